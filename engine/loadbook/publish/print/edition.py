"""Documents as PDF: the brochure, and shorter ones."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from pikepdf import Page, Pdf

from loadbook.publish.compose.document import sections
from loadbook.publish.markup.html import Html
from loadbook.publish.markup.styles import style_sheet
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, LoadTable, Section
from loadbook.publish.model.page_index import Contents, Stored
from loadbook.publish.model.phrases import Words, on_one_line
from loadbook.publish.print import joining
from loadbook.publish.print.joining import About, Bookmark
from loadbook.publish.print.rendering import Renderer
from loadbook.publish.print.table_pages import Piece, TablePages

PIECES_AT_A_TIME = 150  # which bounds the memory that rendered parts and their rows take


class Printed(NamedTuple):
    content: bytes
    remark: str  # how much had to be rendered
    pages: Stored


@dataclass
class _Body:
    """A document's pages, without its front or its footers. Pages are counted from zero."""

    pages: list[Page] = field(default_factory=list)
    entries: list[tuple[Words, int, int]] = field(default_factory=list)  # words, level and page
    index: Stored = field(default_factory=dict)
    sources: list[Pdf] = field(default_factory=list)  # which must stay open while their pages are in use


def _table_pieces(book: Book, html: Html, table: LoadTable) -> Iterator[Piece]:
    for index, part in enumerate(table.parts):
        entries = [(tuple(html.heading_of(table)), 0)] if index == 0 else []
        if any(part.subtitle):
            number = book.say.value(part.number if part.number != table.number else "")
            entries.append((book.say.join((number, part.subtitle), "  "), 1))
        for at, page in enumerate(TablePages(book, table, part).pages()):
            yield page._replace(entries=() if at else tuple(entries))


def _pieces(book: Book, listed: Iterable[Section]) -> Iterator[Piece]:
    """Articles run on from one another where the first is short, or where both are parts of one story."""
    html, waiting = Html(book, for_print=True), list[Article]()

    def together() -> Piece:
        entries = tuple((each.title, 0) for at, each in enumerate(waiting) if not at or each.style != "story")
        told: Contents = {each.anchor: ([], []) for each in waiting if each.style == "story"}
        return Piece("".join(map(html.article, waiting)), entries, None, told)

    for section in listed:
        runs_on = isinstance(section, Article) and waiting and waiting[0].is_short and len(waiting) == 1
        runs_on = runs_on or (isinstance(section, Article) and waiting and waiting[0].style == section.style == "story")
        if waiting and not runs_on:
            yield together()
            waiting = []
        if isinstance(section, Article):
            waiting.append(section)
        else:
            yield from _table_pieces(book, html, section)
        del section  # before the next table is made
    if waiting:
        yield together()


def _document(book: Book, body: str) -> str:
    return f'<!doctype html><html lang="{book.say.languages[0]}"><body>{body}</body></html>'


def rendered(book: Book, renderer: Renderer, bodies: Iterable[str]) -> list[Pdf]:
    return list(map(joining.opened, renderer.render(_document(book, body) for body in bodies)))


def _body(book: Book, renderer: Renderer, pieces: Iterable[Piece]) -> _Body:
    def begun(piece: Piece) -> Piece:
        renderer.begin(_document(book, piece.html))
        return piece

    body, waiting = _Body(), map(begun, pieces)
    while batch := list(islice(waiting, PIECES_AT_A_TIME)):
        parts, pages, rows = rendered(book, renderer, (piece.html for piece in batch)), list[Page](), {}
        for piece, part in zip(batch, parts, strict=True):
            start, rows[len(pages)] = len(body.pages) + len(pages), piece.rows or []
            body.entries += [(words, level, start) for words, level in piece.entries]
            for table, contents in (piece.contents or {}).items():
                body.index.setdefault(table, []).append((start, *contents))
            pages += part.pages
        gathering = joining.gathered(pages, rows)
        body.sources += [joining.compacted(gathering)] if len(batch) == PIECES_AT_A_TIME else [*parts, gathering]
        body.pages += body.sources[-1].pages
    return body


def about(book: Book, title: Words) -> About:
    return About(on_one_line(title), book.publication.settings.brand.name, book.say.languages[0])


def _footers(book: Book, pages: list[Page], front_pages: int) -> list[str]:
    """The HTML of every page's footer, in batches. A front's first page is the cover, which has none."""
    html, turned = Html(book), [False] * front_pages + [float(p.mediabox[2]) > float(p.mediabox[3]) for p in pages]
    return [
        html.render("footers.html", turned=turned[at : at + PIECES_AT_A_TIME], first=1 + bool(front_pages), before=at)
        for at in range(0, len(turned), PIECES_AT_A_TIME)
    ]


def _finished(book: Book, pages: list[Page], footers: list[Pdf], marks: list[Bookmark], title: Words) -> bytes:
    whole, each = joining.gathered(pages, {}), [page for part in footers for page in part.pages]
    return joining.finished(whole, each, [Bookmark(on_one_line(title), 0), *marks], about(book, title))


def _with_cover(book: Book, listed: Iterable[Section], title: Words, cache: Path | None, workers: int) -> Printed:
    html, say, on_cover = Html(book, for_print=True), book.say, book.layout.contents_on_cover
    with Renderer(style_sheet(book, "print"), cache, workers) as renderer:
        body, length = _body(book, renderer, _pieces(book, listed)), 0
        has_contents = "contents" in book.layout.order or on_cover
        front_pages = 2 if has_contents and not on_cover else 1
        while front_pages != length:  # the contents' own length moves the numbers in it
            length = front_pages
            entries = [(words, level, length + start + 1) for words, level, start in body.entries if has_contents]
            text = html.render("front.html", title=title, entries=entries, on_cover=on_cover, link=joining.PAGE_LINK)
            front, *footers = rendered(book, renderer, [text, *_footers(book, body.pages, length)])
            front_pages = len(front.pages)
        marks = [Bookmark(on_one_line(say("title.contents")), 1)] if has_contents and not on_cover else []
        marks += [Bookmark(on_one_line(words), length + start, level) for words, level, start in body.entries]
        renderer.forget_unused()
        content = _finished(book, [*front.pages, *body.pages], footers, marks, title)
    index = {
        table: [(length + at + 1, names, points) for at, names, points in pages] for table, pages in body.index.items()
    }
    remark = f"{length + len(body.pages)} pages; rendered {renderer.rendered} of {len(renderer.used)} parts"
    return Printed(content, remark, index)


def brochure_pdf(book: Book, cache: Path | None, workers: int) -> Printed:
    return _with_cover(book, sections(book), book.say.text(book.publication.settings.title), cache, workers)


def articles_pdf(book: Book, title: Words, articles: list[Article], cache: Path | None, workers: int) -> Printed:
    """A document of articles alone, with a cover and contents."""
    return _with_cover(book, articles, title, cache, workers)


def plain_pdf(
    book: Book, title: Words, pieces: Iterable[Piece], styles: tuple[str, ...] = (), cache: Path | None = None
) -> bytes:
    """A short document with no cover: a calculation sheet, a notice or a change report."""
    renderer = Renderer(style_sheet(book, "print", *styles), cache)
    body = _body(book, renderer, pieces)
    footers = rendered(book, renderer, _footers(book, body.pages, 0))
    renderer.forget_unused()
    return _finished(book, body.pages, footers, [], title)


def article_pdf(book: Book, article: Article) -> bytes:
    return plain_pdf(book, article.title, [Piece(Html(book, for_print=True).article(article))])
