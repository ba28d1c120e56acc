"""A warning on every page of a finished PDF. It is appended to the file, so a large book is never taken apart."""

import io
import re
from collections.abc import Sequence
from html import escape
from math import atan2, cos, hypot, sin
from typing import Any, NamedTuple

import pikepdf

from loadbook.publish.print.canvas import rgb
from loadbook.publish.print.fonts import Font, shipped_font
from loadbook.publish.print.pdf_file import PdfUpdate, as_written, string

RED = "#9c1c12"
SIZE, LINE, PADDING = 11.0, 14.0, 7.0
LARGEST_WORD = 90.0
# The stamp has no place among the file's tags, so the copy no longer claims to be PDF/UA.
_CLAIM = re.compile(rb"<pdfuaid:part>\d</pdfuaid:part>")
_TITLE = re.compile(rb"(?s)<dc:title>.*?<rdf:li[^>]*>")


class PageStamp(NamedTuple):
    words: Sequence[str]  # a word in each language, which is set across the page
    lines: Sequence[str]  # a sentence in each language, in a band that is added above it, and so hides nothing
    link: str

    @property
    def height(self) -> float:
        return LINE * len(self.lines) + 2 * PADDING


def _text(font: Font, text: str, largest: float, room: float, middle: float) -> str:
    """Centred on the origin, and made smaller if it needs more room."""
    text = "".join(letter if letter in font.letters else " " if letter.isspace() else "?" for letter in text)
    ems = sum(font.advances[letter] for letter in text)
    size = min(largest, room / max(ems, 1))
    start = f"{-size * ems / 2:.2f} {middle - size / 3:.2f}"
    return f"BT /Stamp {size:.2f} Tf {start} Td <{text.translate(font.codes)}> Tj ET"


def _drawing(stamp: PageStamp, font: Font, width: float, height: float) -> bytes:
    drawn = [f"q {rgb(RED)} rg 0 {height:g} {width:g} {stamp.height:g} re f 1 1 1 rg 1 0 0 1 {width / 2:g} 0 cm"]
    for at, line in enumerate(stamp.lines):
        middle = height + stamp.height - PADDING - (at + 0.5) * LINE
        drawn.append(_text(font, line, SIZE, width - 2 * LINE, middle))
    angle = atan2(height, width)
    turn = f"{cos(angle):.4f} {sin(angle):.4f} {-sin(angle):.4f} {cos(angle):.4f}"
    drawn.append(f"Q q /Faint gs {rgb(RED)} rg {turn} {width / 2:g} {height / 2:g} cm")
    for at, word in enumerate(stamp.words):
        middle = LARGEST_WORD * ((len(stamp.words) - 1) / 2 - at)
        drawn.append(_text(font, word.upper(), LARGEST_WORD, 0.7 * hypot(width, height), middle))
    return "\n".join([*drawn, "Q"]).encode()


def _changed(dictionary: Any, **entries: str) -> str:
    """A dictionary of the original file, with some entries replaced."""
    kept = {as_written(pikepdf.Name(key)): as_written(value) for key, value in dictionary.items()}
    both = kept | {f"/{key}": value for key, value in entries.items()}
    return f"<<{''.join(f'{key} {value}' for key, value in both.items())}>>"


def _listed(item: Any) -> str:
    return " ".join(map(as_written, item if isinstance(item, pikepdf.Array) else [item]))


def _stamp_page(file: PdfUpdate, page: Any, stamp: PageStamp, font: Font, resources: str) -> None:
    left, foot, right, top = map(float, page.get("/CropBox", page.MediaBox))
    width, height = right - left, top - foot
    placing = f"/BBox[0 0 {width:g} {height + stamp.height:g}]/Matrix[1 0 0 1 {left:g} {foot:g}]"
    form = file.stream(
        f"/Type/XObject/Subtype/Form{placing}/Resources{resources}", _drawing(stamp, font, width, height)
    )
    name = f"Stamp{form.split()[0]}"
    before, after = file.stream("", b"q"), file.stream("", f"Q /Artifact BMC /{name} Do EMC".encode())
    link = file.add(
        f"<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect[{left:g} {top:g} {right:g} {top + stamp.height:g}]"
        f"/Contents{string(' '.join(stamp.lines))}/A<</S/URI/URI<{stamp.link.encode().hex()}>>>>>"
    )
    box = f"[{left:g} {foot:g} {right:g} {top + stamp.height:g}]"
    forms = _changed(page.Resources.get("/XObject", {}), **{name: form})
    changes = {
        "MediaBox": box,
        "CropBox": box,
        "Contents": f"[{before} {_listed(page.Contents)} {after}]",
        "Resources": _changed(page.Resources, XObject=forms),
        "Annots": f"[{_listed(page.get('/Annots', pikepdf.Array()))} {link}]",
    }
    file.put(page.objgen[0], _changed(page, **changes))


def stamped(original: bytes, stamp: PageStamp) -> bytes:
    """Its title, which a viewer shows in its tab, begins with the stamp too."""
    font, prefix = shipped_font("RobotoCondensed-Bold"), f"{' / '.join(stamp.words)} · "
    with pikepdf.open(io.BytesIO(original)) as pdf:
        file = PdfUpdate(original, int(pdf.trailer.Size))
        resources = f"<</Font<</Stamp {font.embed(file, set())}>>/ExtGState<</Faint<</ca 0.13>>>>>>"
        for page in pdf.pages:
            _stamp_page(file, page.obj, stamp, font, resources)
        facts = _CLAIM.sub(b"", pdf.Root.Metadata.read_bytes())
        facts = _TITLE.sub(lambda opening: opening[0] + escape(prefix).encode(), facts, count=1)
        metadata = file.stream("/Type/Metadata/Subtype/XML", facts, compress=False)
        root = file.put(pdf.Root.objgen[0], _changed(pdf.Root, Metadata=metadata))
        info = file.add(_changed(pdf.docinfo, Title=string(f"{prefix}{pdf.docinfo.Title}")))
        return file.finish(root, info)
