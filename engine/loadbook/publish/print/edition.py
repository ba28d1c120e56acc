"""The PDF edition."""

from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from pikepdf import Pdf

from loadbook.publish.compose.document import sections
from loadbook.publish.markup.html import Html
from loadbook.publish.markup.styles import style_sheet
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, LoadTable
from loadbook.publish.model.phrases import Words, on_one_line
from loadbook.publish.print import joining
from loadbook.publish.print.joining import About, Bookmark
from loadbook.publish.print.rendering import Renderer
from loadbook.publish.print.rows import Rows
from loadbook.publish.print.table_pages import TablePages


class Piece(NamedTuple):
    """A part of the document that is rendered alone, and the entries that point at its first page."""

    html: str
    entries: tuple[tuple[Words, int], ...] = ()
    rows: list[Rows] | None = None


def _document(book: Book, body: str) -> str:
    return f'<!doctype html><html lang="{book.say.languages[0]}"><body>{body}</body></html>'


def _pieces(book: Book) -> Iterator[Piece]:
    html, waiting = Html(book), list[Article]()
    for section in (*sections(book), None):
        if isinstance(section, Article):
            waiting.append(section)
            if section.is_short and len(waiting) == 1:
                continue
        if waiting:
            yield Piece("".join(map(html.article, waiting)), tuple((each.title, 0) for each in waiting))
            waiting = []
        if not isinstance(section, LoadTable):
            continue
        for index, part in enumerate(section.parts):
            entries = [(tuple(html.heading_of(section)), 0)] if index == 0 else []
            if any(part.subtitle):
                number = book.say.value(part.number if part.number != section.number else "")
                entries.append((book.say.join((number, part.subtitle), "  "), 1))
            for at, (page, rows) in enumerate(TablePages(book, section, part).pages()):
                yield Piece(page, () if at else tuple(entries), rows)


def _rendered(book: Book, renderer: Renderer, bodies: list[str]) -> list[Pdf]:
    return [joining.opened(pdf) for pdf in renderer.render([_document(book, body) for body in bodies])]


def _footers(book: Book, renderer: Renderer, parts: list[Pdf], first: int) -> Pdf:
    turned = [float(page.mediabox[2]) > float(page.mediabox[3]) for part in parts for page in part.pages]
    return _rendered(book, renderer, [Html(book).render("footers.html", turned=turned, first=first)])[0]


def _about(book: Book, title: Words) -> About:
    return About(on_one_line(title), book.publication.settings.brand.name, book.say.languages[0])


def brochure_pdf(book: Book, cache: Path | None, workers: int) -> tuple[bytes, str]:
    """The file, and a line that says how much had to be rendered."""
    with Renderer(style_sheet(book, "print"), cache, workers) as renderer:
        return _brochure(book, renderer)


def _brochure(book: Book, renderer: Renderer) -> tuple[bytes, str]:
    html, say, pieces = Html(book), book.say, list(_pieces(book))
    parts = _rendered(book, renderer, [piece.html for piece in pieces])
    starts = list(accumulate((len(part.pages) for part in parts), initial=0))
    entries = [
        (words, level, start) for piece, start in zip(pieces, starts, strict=False) for words, level in piece.entries
    ]
    on_cover, length = book.layout.contents_on_cover, 0
    has_contents = "contents" in book.layout.order or on_cover
    front_pages = 2 if has_contents and not on_cover else 1
    while front_pages != length:  # the contents' own length moves the numbers in it
        length = front_pages
        listed = [(words, level, length + start + 1) for words, level, start in entries] if has_contents else []
        body = html.render("front.html", entries=listed, on_cover=on_cover, link=joining.PAGE_LINK)
        (front,) = _rendered(book, renderer, [body])
        front_pages = len(front.pages)
    parts.insert(0, front)
    footers = _footers(book, renderer, parts, first=2)
    renderer.forget_unused()
    title = say.text(book.publication.settings.title)
    bookmarks = [Bookmark(on_one_line(title), 0)]
    if has_contents and not on_cover:
        bookmarks.append(Bookmark(on_one_line(say("title.contents")), 1))
    bookmarks += [Bookmark(on_one_line(words), length + start, level) for words, level, start in entries]
    rows = {length + start: piece.rows or [] for piece, start in zip(pieces, starts, strict=False)}
    whole = joining.join(parts, rows, footers, bookmarks, _about(book, title))
    return whole, f"{len(footers.pages)} pages; rendered {renderer.rendered} of {len(renderer.used)} parts"


def plain_pdf(
    book: Book, title: Words, pieces: list[Piece], styles: tuple[str, ...] = (), cache: Path | None = None
) -> bytes:
    """A short document with no cover: a calculation sheet, or a change report."""
    renderer = Renderer(style_sheet(book, "print", *styles), cache)
    parts = _rendered(book, renderer, [piece.html for piece in pieces])
    starts = accumulate((len(part.pages) for part in parts), initial=0)
    rows = {start: piece.rows or [] for piece, start in zip(pieces, starts, strict=False)}
    footers = _footers(book, renderer, parts, first=1)
    renderer.forget_unused()
    return joining.join(parts, rows, footers, [Bookmark(on_one_line(title), 0)], _about(book, title))


def article_pdf(book: Book, article: Article) -> bytes:
    return plain_pdf(book, article.title, [Piece(Html(book).article(article))])
