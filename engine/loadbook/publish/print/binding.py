"""Pages, to one tagged PDF with its links and bookmarks."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from loadbook.publish.print.canvas import Canvas, PlacedPage
from loadbook.publish.print.fonts import Font
from loadbook.publish.print.metadata import About, described
from loadbook.publish.print.pdf_file import PdfFile, string
from loadbook.publish.print.tags import PAGE_LINK, Tag

BLEED, SLUG = 9.0, 27.0  # points beyond the trim: of ink, and of paper


class Bookmark(NamedTuple):
    title: str
    page: int  # from zero
    level: int = 0


class _Link(NamedTuple):
    number: int
    entries: str
    target: str


@dataclass
class BoundPage:
    number: int  # of its object
    size: tuple[float, ...]
    landscape: bool
    contents: list[str] = field(default_factory=list)
    parts: str = ""
    key: int = 0  # of its marked pieces, in the tree of parents
    elements: list[str] = field(default_factory=list)
    links: list[_Link] = field(default_factory=list)


class _Stream(NamedTuple):
    """Where the marked pieces of some tags are."""

    page: BoundPage
    parents: dict[int, int]
    form: int = 0  # the number of its object, if it is a part that WeasyPrint set
    left: float = 0.0
    top: float = 0.0


class Binder:
    """Each page is written as it comes, and their order is settled at the end."""

    def __init__(self, level: int = 0) -> None:
        """`level` is that of the heading before its first page."""
        self.file, self.level = PdfFile(), level
        self._document, self._tree, self._fonts = (self.file.reserve() for _ in range(3))
        self._parents: list[str] = []
        self._used: dict[Font, set[str]] = defaultdict(set)
        self._copied: dict[str, dict[tuple[int, int], str]] = {}

    def _key(self, parents: str = "") -> int:
        self._parents.append(parents)
        return len(self._parents) - 1

    def _close(self, key: int, stream: _Stream) -> None:
        self._parents[key] = self.file.add(
            f"[{' '.join(f'{stream.parents[at]} 0 R' for at in sorted(stream.parents))}]"
        )

    def _element(self, tag: Sequence[Any], parent: int, stream: _Stream) -> str:
        kind, kids, language, alt, attributes, link = tag
        number, written, more = self.file.reserve(), [], ""
        if kind[0] == "H":  # no level may be skipped
            self.level = min(int(kind[1]), self.level + 1)
            kind = f"H{self.level}"
        for kid in kids:
            if isinstance(kid, int):
                stream.parents[kid] = number
                written.append(f"<</Type/MCR/Stm {stream.form} 0 R/MCID {kid}>>" if stream.form else str(kid))
            else:
                written.append(self._element(kid, number, stream))
        if link:
            written.append(f"<</Type/OBJR/Obj {self._link(link, alt, number, stream)} 0 R>>")
        if language or alt or attributes:
            more = (
                f"/Lang({language})" * bool(language)
                + f"/Alt{string(alt)}" * bool(alt)
                + f"/A<<{attributes}>>" * bool(attributes)
            )
        return self.file.put(
            number, f"<</S/{kind}/P {parent} 0 R/Pg {stream.page.number} 0 R/K[{' '.join(written)}]{more}>>"
        )

    def _link(self, link: Sequence[Any], words: str, element: int, stream: _Stream) -> int:
        target, left, top, right, foot = link
        x, y = stream.left, stream.page.size[1] - stream.top
        entries = f"/Rect[{x + left:.1f} {y - foot:.1f} {x + right:.1f} {y - top:.1f}]/Contents{string(words)}"
        stream.page.links.append(
            _Link(self.file.reserve(), f"{entries}/StructParent {self._key(f'{element} 0 R')}", target)
        )
        return stream.page.links[-1].number

    def _form(self, placed: PlacedPage, key: int | None) -> str:
        source, copied = placed.part.pdf.pages[placed.page].obj, self._copied.setdefault(placed.part.key, {})
        box, resources = (self.file.copy(source[name], copied) for name in ("/MediaBox", "/Resources"))
        entries = f"/Type/XObject/Subtype/Form/BBox{box}/Resources {resources}" + f"/StructParents {key}" * (
            key is not None
        )
        return self.file.stream(entries, source.Contents.read_bytes())

    def _draw(self, page: BoundPage, canvas: Canvas) -> None:
        page.contents.append(self.file.stream("", canvas.content().encode()))
        for font, letters in canvas.used.items():
            self._used[font] |= letters

    def add(self, canvas: Canvas) -> BoundPage:
        page = BoundPage(self.file.reserve(), canvas.size, canvas.landscape, key=self._key())
        own, forms = _Stream(page, {}), dict[PlacedPage, str]()
        for item in canvas.structure:
            if isinstance(item, Tag):
                page.elements.append(self._element(item, self._document, own))
                continue
            forms[item] = self._form(item, key := self._key())
            stream = _Stream(page, {}, int(forms[item].split()[0]), item.left, item.top)
            page.elements += [self._element(tag, self._document, stream) for tag in item.part.pages[item.page].tags]
            self._close(key, stream)
        self._close(page.key, own)
        page.parts = "".join(
            f"/Part{at} {forms.get(each) or self._form(each, None)}" for at, each in enumerate(canvas.placed)
        )
        self._draw(page, canvas)
        return page

    def _page(self, page: BoundPage, pages: Sequence[BoundPage], for_press: bool) -> str:
        for number, entries, target in page.links:
            if target.startswith(PAGE_LINK):
                index = int(digits) if (digits := target.removeprefix(PAGE_LINK)).isdecimal() else 1
                action = f"/Dest[{pages[min(max(index, 1), len(pages)) - 1].number} 0 R/Fit]"
            else:
                action = f"/A<</S/URI/URI<{target.encode().hex()}>>>"
            self.file.put(number, f"<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]{entries}{action}>>")
        width, height = page.size
        media, bleed, trim = (f"[{-by:g} {-by:g} {width + by:g} {height + by:g}]" for by in (SLUG, BLEED, 0))
        boxes = (
            f"/MediaBox{media}/BleedBox{bleed}/TrimBox{trim}" if for_press else f"/MediaBox[0 0 {width:g} {height:g}]"
        )
        contents = [*page.contents, *([self.file.stream("", _crop_marks(width, height))] if for_press else [])]
        links = f"/Annots[{' '.join(f'{link.number} 0 R' for link in page.links)}]" * bool(page.links)
        resources = f"/Font {self._fonts} 0 R/XObject<<{page.parts}>>/ExtGState<</Faint<</ca 0.13>>>>"
        return self.file.put(
            page.number,
            f"<</Type/Page/Parent {self._tree} 0 R{boxes}/Contents[{' '.join(contents)}]/Resources<<{resources}>>"
            f"/StructParents {page.key}/Tabs/S{links}>>",
        )

    def _outline(self, marks: Sequence[Bookmark], pages: Sequence[BoundPage], parent: int, level: int) -> str:
        starts = [at for at, mark in enumerate(marks) if mark.level <= level or not at]
        numbers = [self.file.reserve() for _ in starts]
        for at, (start, end) in enumerate(zip(starts, [*starts[1:], len(marks)], strict=True)):
            title, page, _ = marks[start]
            entries = f"/Title{string(title)}/Dest[{pages[page].number} 0 R/Fit]/Parent {parent} 0 R"
            entries += f"/Prev {numbers[at - 1]} 0 R" * bool(at) + "".join(
                f"/Next {n} 0 R" for n in numbers[at + 1 : at + 2]
            )
            if below := marks[start + 1 : end]:
                entries += self._outline(below, pages, numbers[at], level + 1)
            self.file.put(numbers[at], f"<<{entries}>>")
        return f"/First {numbers[0]} 0 R/Last {numbers[-1]} 0 R/Count {-len(numbers) if level else len(numbers)}"

    def finish(
        self,
        pages: Sequence[BoundPage],
        about: About,
        marks: Sequence[Bookmark] = (),
        margins: Callable[[int, BoundPage], Canvas] | None = None,
        for_press: bool = False,
    ) -> bytes:
        """`margins` draws what stands around a page, once its number is known."""
        file = self.file
        for at, page in enumerate(pages) if margins else ():
            assert margins is not None
            self._draw(page, margins(at, page))
        kids = " ".join(self._page(page, pages, for_press) for page in pages)
        file.put(self._tree, f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>")
        file.put(
            self._fonts, f"<<{''.join(f'/{font.name} {font.embed(file, used)}' for font, used in self._used.items())}>>"
        )
        root, elements = file.reserve(), " ".join(element for page in pages for element in page.elements)
        file.put(self._document, f"<</Type/StructElem/S/Document/P {root} 0 R/K[{elements}]>>")
        parents = file.add(f"<</Nums[{' '.join(f'{key} {each}' for key, each in enumerate(self._parents))}]>>")
        file.put(
            root,
            f"<</Type/StructTreeRoot/K[{self._document} 0 R]/ParentTree {parents}>>",
        )
        entries, info = described(file, about)
        if marks:
            top = file.reserve()
            entries += f"/Outlines {file.put(top, f'<</Type/Outlines{self._outline(marks, pages, top, 0)}>>')}"
        return file.finish(
            file.add(f"<</Type/Catalog/Pages {self._tree} 0 R/StructTreeRoot {root} 0 R{entries}>>"), info
        )


def _crop_marks(width: float, height: float) -> bytes:
    lines = []
    for x, outwards in ((0.0, -1), (width, 1)):
        for y, upwards in ((0.0, -1), (height, 1)):
            lines.append(f"{x + outwards * (BLEED + 2):g} {y:g} m {x + outwards * SLUG:g} {y:g} l")
            lines.append(f"{x:g} {y + upwards * (BLEED + 2):g} m {x:g} {y + upwards * SLUG:g} l")
    return f"/Artifact BMC q 0 0 0 RG 0.25 w {' '.join(lines)} S Q EMC".encode()
