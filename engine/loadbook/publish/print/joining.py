"""Rendered parts, to one PDF with its footers, links and bookmarks."""

import hashlib
import io
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import pikepdf
from pikepdf import Array, Dictionary, Name, OutlineItem, Pdf

from loadbook.base.version import __version__
from loadbook.publish.model import metrics
from loadbook.publish.model.book import source_date
from loadbook.publish.print.rows import CHARACTERS, EXTRA, FONT_FILE, FONT_NAME, Rows, with_rows

# Parts are rendered apart, so a link between them is written with this scheme and resolved here.
PAGE_LINK = "page:"


class Bookmark(NamedTuple):
    title: str
    page: int  # from zero
    level: int = 0


class About(NamedTuple):
    title: str
    author: str
    language: str


def opened(pdf: bytes) -> Pdf:
    return Pdf.open(io.BytesIO(pdf))


def _row_font(pdf: Pdf) -> pikepdf.Object:
    raw, face = FONT_FILE.read_bytes(), metrics.regular()
    differences = Array([each for code, glyph in sorted(EXTRA.values()) for each in (code, Name(f"/{glyph}"))])
    encoding = Dictionary(Type=Name.Encoding, BaseEncoding=Name.WinAnsiEncoding, Differences=differences)
    descriptor = Dictionary(
        Type=Name.FontDescriptor, FontName=Name(FONT_NAME), Flags=32, FontBBox=Array([-700, -271, 1100, 1056]),
        ItalicAngle=0, Ascent=928, Descent=-244, CapHeight=711, StemV=80,
        FontFile2=pdf.make_stream(raw, Length1=len(raw)),
    )  # fmt: skip
    font = Dictionary(
        Type=Name.Font, Subtype=Name.TrueType, BaseFont=Name(FONT_NAME), Encoding=encoding,
        FirstChar=32, LastChar=255, Widths=Array([round(1000 * face.width(each)) for each in CHARACTERS.values()]),
        FontDescriptor=pdf.make_indirect(descriptor),
    )  # fmt: skip
    return pdf.make_indirect(font)


def _add_resource(page: pikepdf.Page, kind: str, name: str, resource: pikepdf.Object) -> None:
    """Give one page a font or an image. The dictionaries are copied, since a part's pages share them."""
    resources = page.obj.Resources = Dictionary(dict(page.obj.Resources.items()))
    resources[kind] = Dictionary({**dict(resources.get(kind, Dictionary()).items()), name: resource})


def gathered(pages: Iterable[pikepdf.Page], rows: Mapping[int, list[Rows]]) -> Pdf:
    """The pages in one document, with the rows of their tables written in. `rows` are keyed by page, from zero."""
    whole = Pdf.new()
    whole.pages.extend(pages)
    font = _row_font(whole) if any(rows.values()) else None
    for at, page in enumerate(whole.pages):
        if font is not None and rows.get(at):
            _add_resource(page, "/Font", "/Rows", font)
            page.contents_coalesce()
            written = with_rows(page.obj.Contents.read_bytes(), rows[at], float(page.mediabox[3]))
            page.obj.Contents = whole.make_stream(written)
    return whole


def compacted(gathering: Pdf) -> Pdf:
    """The same pages, freed from the parts that they came from and from those parts' copies of the fonts."""
    _share_fonts(gathering)
    gathering.save(out := io.BytesIO(), deterministic_id=True)
    return opened(out.getvalue())


def finished(whole: Pdf, footers: Sequence[pikepdf.Page], bookmarks: Sequence[Bookmark], about: About) -> bytes:
    """The file, with a footer on each page if there are any."""
    pages = list(whole.pages)
    for page, footer in zip(pages, footers, strict=True) if footers else ():
        _add_resource(page, "/XObject", "/Footer", whole.copy_foreign(footer.as_form_xobject()))
        page.contents_add(b"q\n", prepend=True)
        page.contents_add(b"\nQ\n/Footer Do\n")
    _share_fonts(whole)
    _tag_subsets(whole)
    _resolve_links(pages)
    with whole.open_outline() as outline:
        for mark in bookmarks:
            (outline.root[-1].children if mark.level else outline.root).append(OutlineItem(mark.title, mark.page))
    whole.Root.Lang = about.language
    whole.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)
    whole.docinfo = whole.make_indirect(
        Dictionary(Title=about.title, Author=about.author, Producer=f"Loadbook {__version__}")
    )
    if date := source_date():
        whole.docinfo.CreationDate = whole.docinfo.ModDate = date.strftime("D:%Y%m%d%H%M%SZ")
    out = io.BytesIO()
    whole.save(out, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate, min_version="1.7")
    return out.getvalue()


def _share_fonts(whole: Pdf) -> None:
    """Every part brings its own copy of each font file, and of its list of widths. Keep one of each."""
    seen: dict[bytes, pikepdf.Object] = {}
    for item in (item for item in whole.objects if isinstance(item, Dictionary)):
        if "/FontFile2" in item:
            item.FontFile2 = seen.setdefault(hashlib.sha256(item.FontFile2.read_raw_bytes()).digest(), item.FontFile2)
        elif "/CIDSystemInfo" in item and "/W" in item:
            if (widths := item.W.unparse(resolved=True)) not in seen:
                seen[widths] = item.W if item.W.is_indirect else whole.make_indirect(item.W)
            item.W = seen[widths]


def _tag_subsets(whole: Pdf) -> None:
    """ISO 32000, 9.6.4: different subsets of a font need different tags. Each part has tagged its own alike."""
    for font in whole.objects:
        if not isinstance(font, Dictionary) or "/DescendantFonts" not in font:
            continue
        inner = font.DescendantFonts[0]
        descriptor = inner.FontDescriptor
        program = descriptor.get("/FontFile2", descriptor.get("/FontFile3"))
        if program is not None and "+" in (name := str(descriptor.FontName)):
            tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(program.read_raw_bytes()).digest()[:6])
            font.BaseFont = inner.BaseFont = descriptor.FontName = Name(f"/{tag}+{name.partition('+')[2]}")


def _resolve_links(pages: list[pikepdf.Page]) -> None:
    for page in pages:
        for link in page.obj.get("/Annots", Array()).as_list():
            target = str(link.get("/A", Dictionary()).get("/URI", ""))
            number = target.removeprefix(PAGE_LINK)
            if target.startswith(PAGE_LINK) and number.isdigit() and 0 < int(number) <= len(pages):
                del link["/A"]
                link.Dest = Array([pages[int(number) - 1].obj, Name.Fit])
