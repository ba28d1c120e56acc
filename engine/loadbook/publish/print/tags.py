"""The structure of a page, as a screen reader follows it (ISO 14289)."""

from collections.abc import Iterator
from typing import Any, NamedTuple

# Parts are rendered apart, so a link to a page is written with this scheme.
PAGE_LINK = "page:"
_KINDS = {
    "p": "P", "pre": "P", "figcaption": "P", "table": "Table", "caption": "Caption", "tr": "TR", "th": "TH", "td": "TD",
    "ul": "L", "ol": "L", "li": "LI", "a": "Link", **{f"h{level}": f"H{level}" for level in range(1, 7)},
}  # fmt: skip
POINTS = 0.75  # in a CSS pixel


class Tag(NamedTuple):
    kind: str
    kids: list[Any]  # other tags, and the numbers of marked pieces of the page
    language: str = ""
    alt: str = ""
    attributes: str = ""  # as the PDF has them
    link: tuple[str, float, float, float, float] | None = None  # its target, and its box from the page's top left


def cell_attributes(scope: str = "", across: int = 1, down: int = 1) -> str:
    spans = f"/ColSpan {across}" * (across > 1) + f"/RowSpan {down}" * (down > 1)
    return f"/O/Table{f'/Scope/{scope}' if scope else ''}{spans}" if scope or spans else ""


def tags_of_page(page_box: Any, marked: dict[Any, int]) -> list[Tag]:
    """From WeasyPrint's boxes. Its own tags leave out languages and the scope of a header."""
    return _in_paragraphs([*_walk(page_box, None, marked, False), *marked.values()])


def _in_paragraphs(kids: list[Tag | int]) -> list[Tag]:
    return [kid if isinstance(kid, Tag) and kid.kind != "Span" else Tag("P", [kid]) for kid in kids]


def _walk(box: Any, parent: Any, marked: dict[Any, int], is_for_layout: bool) -> Iterator[Tag | int]:
    box = getattr(box, "_box", box)  # of one that is placed absolutely
    element = box.element
    if box in marked:
        number = marked.pop(box)
        alt = element.get("alt") or element.get("aria-label") or "–"
        yield number if hasattr(box, "text") else Tag("Figure", [number], alt=alt)
        return
    is_its_own = element is not None and element is not parent and box.element_tag == element.tag
    kind = _KINDS.get(element.tag, "") if is_its_own else ""
    if kind == "Table":
        is_for_layout = element.get("role") == "presentation"
    if is_for_layout:
        kind = {"Table": "", "TR": "P", "TD": ""}.get(kind, kind)
    within = parent if element is None else element
    kids = [kid for child in box.children for kid in _walk(child, within, marked, is_for_layout)]
    language = element.get("lang", "") if is_its_own and element.tag != "html" else ""
    if kind in ("TH", "TD"):
        scope = "" if kind == "TD" else "Row" if element.get("scope", "").startswith("row") else "Column"
        yield Tag(
            kind, kids, language, "", cell_attributes(scope, getattr(box, "colspan", 1), getattr(box, "rowspan", 1))
        )
    elif not kids:
        return
    elif kind == "Link" and element.get("href", "").startswith((PAGE_LINK, "http://", "https://", "mailto:")):
        x, y, width, height = (POINTS * each for each in box.hit_area())
        yield Tag(
            kind,
            kids,
            language,
            " ".join(" ".join(element.itertext()).split()),
            "",
            (element.get("href"), x, y, x + width, y + height),
        )
    elif kind == "LI":
        yield Tag(kind, [Tag("LBody", kids)], language)
    elif kind and kind != "Link":
        yield Tag(kind, kids, language)
    elif language:
        yield Tag("Span", kids, language) if element.tag == "span" else Tag("Div", _in_paragraphs(kids), language)
    else:
        yield from kids
