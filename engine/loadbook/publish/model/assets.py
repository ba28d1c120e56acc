"""The maker's own files: figures, prose and fonts. None may reach outside itself."""

import base64
import io
import os
import re
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple
from warnings import catch_warnings

from loadbook.base import limits
from loadbook.catalog.picture_names import IN_A_TEMPLATE, places_of
from loadbook.catalog.source import Source

if TYPE_CHECKING:
    from PIL.Image import Image

_ORIENTATION = 0x0112  # in Exif
_OUTSIDE = re.compile(r"url\(\s*['\"]?\s*(?!#|data:)[^\s'\"]|@import", re.IGNORECASE)


def content(root: Path, relative: str) -> Source:
    return Source.within(root, f"config/{relative}")


def data_uri(media_type: str, raw: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(raw).decode()}"


class Picture(NamedTuple):
    uri: str
    pixels: int | None  # across, once it is upright. None for a drawing.


def image_uri(source: Source) -> str:
    return picture(source).uri


def picture(source: Source) -> Picture:
    return _picture(source, source.read_bytes())


@lru_cache(maxsize=16)
def _picture(source: Source, raw: bytes) -> Picture:
    if source.path.suffix.lower() == ".svg":
        _check_svg(source, raw)
        return Picture(data_uri("image/svg+xml", raw), None)
    if source.path.suffix.lower() not in (".png", ".jpg", ".jpeg"):
        raise source.error("must be a JPEG, PNG or SVG file.")
    from PIL import Image, ImageFile

    ImageFile.LOAD_TRUNCATED_IMAGES = False  # WeasyPrint turns it on, and half a picture would then pass
    try:
        with catch_warnings(action="ignore"), Image.open(io.BytesIO(raw), formats=["PNG", "JPEG"]) as image:
            if image.width * image.height > limits.IMAGE_PIXELS:
                raise Image.DecompressionBombError
            image.load()
            return _upright(image, raw)
    except Image.DecompressionBombError:
        raise source.error(f"has more than {limits.IMAGE_PIXELS:,} pixels, which is the limit.") from None
    except (OSError, SyntaxError, ValueError):
        raise source.error("is not a readable PNG or JPEG file.") from None


def _upright(image: "Image", raw: bytes) -> Picture:
    """A camera's orientation is applied, and a printer's CMYK made RGB. Any other picture keeps its own bytes."""
    from PIL import ImageOps

    kind = "PNG" if image.format == "PNG" else "JPEG"
    if image.getexif().get(_ORIENTATION, 1) != 1 or image.mode not in ("RGB", "RGBA", "L", "LA", "P", "1"):
        image = ImageOps.exif_transpose(image)
        if image.mode.startswith("I"):  # sixteen bits of grey
            image = image.convert("I").point(lambda level: level * (1 / 256)).convert("L")
        image = image.convert("RGB") if image.mode == "CMYK" else image
        image.save(out := io.BytesIO(), kind, quality=92, icc_profile=None)
        raw = out.getvalue()
    return Picture(data_uri(f"image/{kind.lower()}", raw), image.width)


def named_in(root: Path, naming: Source, name: str) -> Source:
    """The picture, or the font, that a page or a template names."""
    if re.match(r"[a-zA-Z][a-zA-Z0-9+.-]*:|//", name):
        raise naming.error(f"names {name[:80]}, and a build fetches nothing. Copy the picture into config/.")
    places = places_of(name, naming.path, root / "config")
    if (found := next(filter(Path.is_file, places), None)) is None:
        raise naming.error(f"names {name}, and config/ has no such file.")
    return Source.within(root, os.path.relpath(found, root))


def with_pictures_embedded(root: Path, template: Source) -> str:
    def embedded(found: re.Match[str]) -> str:
        source = named_in(root, template, found[2])
        is_a_font = source.path.suffix.lower() in (".ttf", ".otf")
        return found[1] + (data_uri("font/ttf", font_bytes(source)) if is_a_font else image_uri(source))

    return IN_A_TEMPLATE.sub(
        embedded, re.sub(r"(?s)/\*.*?\*/", lambda c: "\n" * c[0].count("\n"), template.read_text())
    )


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
