"""The maker's Markdown, as safe HTML that fits the page."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from loadbook.base import limits
from loadbook.catalog.source import Source
from loadbook.publish.model import assets, metrics

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token

PAGE_EMS = 60.0  # across the narrower paper, at the size of prose
PADDING_EMS = 1.2


def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    is_safe = parser.validateLink
    # A picture at file: must be refused aloud, where the parser would leave it as text.
    parser.validateLink = lambda url: is_safe(url) or url.lower().startswith("file:")  # type: ignore[method-assign]
    return parser


def _images(tokens: list["Token"]) -> Iterator["Token"]:
    return (child for token in tokens for child in token.children or () if child.type == "image")


def pictures_in(root: Path, source: Source) -> list[Source]:
    tokens = _parser().parse(source.read_text(limits.SETTINGS_BYTES))
    return [assets.named_in(root, source, str(image.attrs["src"])) for image in _images(tokens)]


def prose_lines(source: Source) -> Iterator[str]:
    """What it says: a line for each paragraph, heading or item, and for each row of a table."""
    cells: list[str] | None = None
    number = ""
    for token in _parser().parse(source.read_text(limits.SETTINGS_BYTES)):
        if token.type == "tr_open":
            cells = []
        elif token.type == "tr_close":
            yield " | ".join(cells or ())
            cells = None
        elif token.type == "list_item_open":
            number = f"{token.info}." if token.info else "•"
        elif token.type == "inline" and cells is not None:
            cells.append(_plain(token))
        elif token.type in ("inline", "fence", "code_block"):
            yield f"{number} {_plain(token)}".strip()
            number = ""


def _plain(token: "Token") -> str:
    """With the address of each link."""
    parts = (
        f"<{child.attrs['href']}> " if child.type == "link_open" else " " if "break" in child.type else child.content
        for child in token.children or [token]
    )
    return " ".join("".join(parts).split())


def prose_html(root: Path, source: Source, languages: int = 1) -> str:
    """HTML in the source stays text. Languages share the page's width."""
    parser = _parser()
    tokens = parser.parse(source.read_text(limits.SETTINGS_BYTES))
    for image in _images(tokens):
        picture = assets.named_in(root, source, str(image.attrs["src"]))
        image.attrs["src"] = assets.image_uri(picture)
        image.children = image.children or parser.parseInline(picture.path.stem)[0].children
    for link in (child for token in tokens for child in token.children or () if child.type == "link_open"):
        link.attrs["href"] = "" if str(link.attrs["href"]).lower().startswith("file:") else link.attrs["href"]
    top = min((int(token.tag[1]) for token in tokens if token.type == "heading_open"), default=0)
    fitted: list[Token] = []
    start = 0
    for token in tokens:
        if token.type in ("heading_open", "heading_close"):  # below the page's own title
            token.tag = f"h{min(int(token.tag[1]) - top + 3, 6)}"
        start = len(fitted) if token.type == "table_open" else start
        fitted.append(token)
        if token.type == "table_close":
            fitted[start:] = _split(fitted[start:], PAGE_EMS / languages)
    return str(parser.renderer.render(fitted, parser.options, {}))


def _columns(table: list["Token"]) -> Iterator[tuple[int | None, "Token"]]:
    """Each token, and the column that it is in, if any."""
    column = 0
    for token in table:
        column = 0 if token.type == "tr_open" else column
        yield (column if token.type == "inline" or token.tag in ("th", "td") else None), token
        column += token.type in ("th_close", "td_close")


def _split(table: list["Token"], room: float) -> list["Token"]:
    """Split a wide Markdown table into several that fit the page, repeating its first column."""
    face, widths = metrics.face("Roboto-Bold"), dict[int, float]()
    for column, token in _columns(table):
        if column is not None:
            longest = max(map(face.width, token.content.split()), default=0)
            widths[column] = max(widths.get(column, 0), min(longest, room / 2) + PADDING_EMS)
    runs = [[0]]
    for column in list(widths)[1:]:
        if len(runs[-1]) > 1 and sum(widths[each] for each in (*runs[-1], column)) > room:
            runs.append([0])
        runs[-1].append(column)
    return [token for run in runs for column, token in _columns(table) if column is None or column in run]
