"""The maker's own files: figures, prose and fonts. None may reach outside itself."""

import base64
import io
import re
from pathlib import Path

from loadbook.base import limits
from loadbook.catalog.source import Source

_OUTSIDE = re.compile(r"url\(\s*['\"]?\s*(?!#|data:)[^\s'\"]|@import", re.IGNORECASE)


def content(root: Path, relative: str) -> Source:
    return Source.within(root, f"config/{relative}")


def data_uri(media_type: str, raw: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(raw).decode()}"


def image_uri(source: Source) -> str:
    raw = source.read_bytes()
    if source.path.suffix.lower() == ".svg":
        _check_svg(source, raw)
        return data_uri("image/svg+xml", raw)
    if source.path.suffix.lower() != ".png":
        raise source.error("must be an SVG or PNG file.")
    from PIL import Image

    try:
        with Image.open(io.BytesIO(raw), formats=["PNG"]) as image:
            if image.width * image.height > limits.IMAGE_PIXELS:
                raise Image.DecompressionBombError
            image.verify()
    except Image.DecompressionBombError:
        raise source.error(f"has more than {limits.IMAGE_PIXELS:,} pixels, which is the limit.") from None
    except (OSError, SyntaxError):
        raise source.error("is not a readable PNG file.") from None
    return data_uri("image/png", raw)


def _check_svg(source: Source, raw: bytes) -> None:
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import ParseError, fromstring

    try:
        root = fromstring(raw)
    except (ParseError, DefusedXmlException) as error:
        raise source.error(f"is not a readable SVG file: {error}.") from None
    if root.tag != "{http://www.w3.org/2000/svg}svg":
        raise source.error('is not an SVG file: its root must be <svg xmlns="http://www.w3.org/2000/svg">.')
    for element in root.iter():
        links = [value for name, value in element.attrib.items() if name.endswith("href")]
        styles = [*element.attrib.values(), element.text or "" if element.tag.endswith("style") else ""]
        if element.tag.endswith(("}script", "}foreignObject")):
            raise source.error("holds a script or foreign content. Export it as a plain SVG.")
        if any(not link.startswith(("#", "data:")) for link in links) or any(map(_OUTSIDE.search, styles)):
            raise source.error("refers to another file or address. Embed what it needs.")


def svg_text(source: Source) -> str:
    """The words of a drawing that `image_uri` has passed."""
    from defusedxml.ElementTree import fromstring

    texts = fromstring(source.read_bytes()).iter("{http://www.w3.org/2000/svg}text")
    return "".join(part for text in texts for part in text.itertext())


def font_bytes(source: Source) -> bytes:
    from fontTools.ttLib import TTFont

    raw = source.read_bytes()
    try:
        TTFont(io.BytesIO(raw)).getBestCmap().keys()
    except Exception:  # fontTools raises whatever its parser meets
        raise source.error("is not a readable TrueType or OpenType font.") from None
    return raw
