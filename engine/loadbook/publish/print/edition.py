"""Documents as PDF: the brochure, and shorter ones."""

from collections.abc import Callable, Iterable
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from loadbook.publish.compose.document import Pending, outline
from loadbook.publish.markup.html import Html
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, LoadTable, Opening, Section
from loadbook.publish.model.page_index import Stored
from loadbook.publish.model.phrases import Said, Words, on_one_line
from loadbook.publish.print.binding import Binder, Bookmark, BoundPage
from loadbook.publish.print.canvas import Canvas
from loadbook.publish.print.flow import FULL_ENOUGH, Flow
from loadbook.publish.print.margins import draw_margins
from loadbook.publish.print.metadata import About
from loadbook.publish.print.product_index import draw_index
from loadbook.publish.print.rendering import Rendered, Renderer
from loadbook.publish.print.table_pages import TablePages
from loadbook.publish.print.tags import PAGE_LINK

Listed = Iterable[tuple[Book, Section | Pending]]


class PrintedBook(NamedTuple):
    content: bytes
    remark: str  # how much had to be rendered
    pages: Stored


def about(book: Book, title: Words) -> About:
    control = " · ".join(line[0] for line in book.control)
    return About(on_one_line(title), book.publication.settings.brand.name, book.say.languages[0], control)


def _articles(flow: Flow, book: Book, articles: list[Article], html: str, apart: bool) -> None:
    def begun() -> None:
        flow.enter(articles[0].title, int(bool(book.whole)))
        flow.holds({each.anchor: ([], []) for each in articles if each.style == "story"})

    if flow.head and not book.whole:  # the chapters have ended
        flow.end_page()
        flow.head = ()
    flow.text(html, begun, apart)


def _opening(flow: Flow, book: Book, opening: Opening, html: str) -> None:
    title = book.say("title.chapter", number=opening.number, title=Said(opening.title))
    flow.end_page()
    flow.head = ()
    flow.text(html, partial(flow.enter, title, 0))
    flow.end_page()
    flow.head = title


def _table(flow: Flow, book: Book, pending: Pending) -> None:
    for section in pending.make():
        if isinstance(section, Article):
            _articles(flow, book, [section], Html(book, for_print=True).article(section), False)
        elif isinstance(section, LoadTable):
            for part in section.parts:
                TablePages(book, section, part).set_in(flow)


def _steps(flow: Flow, listed: Listed, apart: bool) -> list[Callable[[], None]]:
    """The workers begin on every text at once, and set it while the tables are drawn. The parts of a story run on."""

    def run(numbered: tuple[int, tuple[Book, Section | Pending]]) -> object:
        at, (book, section) = numbered
        return book.publication.name if isinstance(section, Article) and section.style == "story" else at

    steps, texts = list[Callable[[], None]](), list[str]()
    for _, same in groupby(enumerate(listed), run):
        books, sections = zip(*(each for _, each in same), strict=True)
        book, first, html = books[0], sections[0], Html(books[0], for_print=True)
        if isinstance(first, Pending):
            steps.append(partial(_table, flow, book, first))
        elif isinstance(first, Opening):
            texts.append(html.opening(first))
            steps.append(partial(_opening, flow, book, first, texts[-1]))
        else:
            texts.append("".join(map(html.article, sections)))
            steps.append(partial(_articles, flow, book, list(sections), texts[-1], apart and first.style == "sheet"))
    # With no table to draw meanwhile, the longest go first, so that the workers finish together.
    for text in sorted(texts, key=len, reverse=True) if apart else texts:
        flow.renderer.begin(text)
    return steps


def _front(book: Book, renderer: Renderer, title: Words, entries: list[tuple[Words, int, int]]) -> Rendered:
    """The cover, and any contents."""
    on_cover = book.layout.contents_on_cover and not book.chapters
    values = {"on_cover": on_cover, "link": PAGE_LINK, "has_chapters": bool(book.chapters)}
    return renderer.render(Html(book, for_print=True).render("front.html", title=title, entries=entries, **values))


def _short_contents(book: Book, renderer: Renderer, title: Words, listed: Listed) -> Rendered | None:
    """The front without its numbers, if its contents leave room beneath them for the first section."""
    titles = [words for _, each in listed for words in (each.titles if isinstance(each, Pending) else [each.title])]
    if book.chapters or not book.layout.flows or book.layout.contents_on_cover or "contents" not in book.layout.order:
        return None
    front = _front(book, renderer, title, [(words, 0, 0) for words in titles]) if len(titles) < 40 else None
    is_short = front and len(front.pages) == 2 and front.pages[1].ends_at < FULL_ENOUGH * front.pages[1].height
    return front if is_short else None


def _finished(
    book: Book, flow: Flow, front: list[BoundPage], title: Words, marks: list[Bookmark], for_press: bool
) -> bytes:
    def margins(at: int, page: BoundPage) -> Canvas:
        canvas = Canvas(flow.renderer.fonts, flow.paper, page.landscape)
        head = flow.heads[at - len(front)] if at >= len(front) else ()
        return draw_margins(canvas, book, at + 1 if at or not front else None, head)

    flow.renderer.forget_unused()
    marks = [Bookmark(on_one_line(title), 0), *marks]
    return flow.binder.finish([*front, *flow.pages], about(book, title), marks, margins, for_press)


def _with_cover(
    book: Book, listed: Listed, title: Words, renderer: Renderer, is_the_book: bool, for_press: bool = False
) -> PrintedBook:
    flow, say, listed = Flow(book, renderer, Binder(level=1)), book.say, list(listed)
    steps = _steps(flow, listed, apart=not is_the_book)
    if shared := _short_contents(book, renderer, title, listed):
        flow.leave_room_for(shared)
    for step in steps:
        step()
    has_index = is_the_book and bool(book.chapters)
    if not has_index or flow.head or flow.is_full_enough or not flow.room():
        flow.end_page()
    if has_index:
        flow.head = ()
        flow.enter(say("title.index"), 0)
    on_cover = book.layout.contents_on_cover and not book.chapters
    has_own_contents = ("contents" in book.layout.order or bool(book.chapters)) and not on_cover
    levels = 1 if on_cover or shared else 2 * has_own_contents
    length, pages = 0, 1 + (has_own_contents and not shared)
    while pages != length:  # the contents' own length moves the numbers in it
        length = pages
        entries = [(words, level, length + start + 1) for words, level, start in flow.entries if level < levels]
        front = _front(book, renderer, title, entries)
        pages = max(len(front.pages) - bool(shared), 1)
    if has_index:
        draw_index(flow, book, length)
        flow.end_page()
    opening, flow.binder.level = Flow(book, renderer, flow.binder), 0
    opening.whole_pages(front, length)
    if shared:
        flow.head_with(front)
    marks = [Bookmark(on_one_line(say("title.contents")), 1)] * has_own_contents
    marks += [Bookmark(on_one_line(words), length + start, level) for words, level, start in flow.entries]
    content = _finished(book, flow, opening.pages, title, marks, for_press)
    index = {
        table: [(length + at + 1, rows, points) for at, rows, points in pages] for table, pages in flow.index.items()
    }
    remark = f"{length + len(flow.pages)} pages; rendered {renderer.rendered} of {len(renderer.used)} parts"
    return PrintedBook(content, remark, index)


def brochure_pdf(book: Book, cache: Path | None, workers: int, for_press: bool = False) -> PrintedBook:
    with Renderer(book, (), cache, workers) as renderer:
        return _with_cover(book, outline(book), book.title, renderer, True, for_press)


def articles_pdf(book: Book, title: Words, articles: list[Article], cache: Path | None, workers: int) -> PrintedBook:
    """A document of articles alone, with a cover and contents. Each calculation sheet begins a page."""
    with Renderer(book, (), cache, workers) as renderer:
        return _with_cover(book, ((book, each) for each in articles), title, renderer, False)


def plain_pdf(book: Book, title: Words, fill: Callable[[Flow], None], renderer: Renderer) -> bytes:
    """A document with no cover: a calculation sheet, a notice, a review or a change report."""
    fill(flow := Flow(book, renderer, Binder()))
    flow.end_page()
    return _finished(
        book, flow, [], title, [Bookmark(on_one_line(w), at, level) for w, level, at in flow.entries], False
    )


def article_pdf(book: Book, article: Article) -> bytes:
    html = Html(book, for_print=True).article(article)
    return plain_pdf(book, article.title, lambda flow: flow.text(html), Renderer(book))


def bare_articles_pdf(book: Book, title: Words, articles: list[Article], cache: Path | None, workers: int) -> bytes:
    def fill(flow: Flow) -> None:
        for step in _steps(flow, ((book, each) for each in articles), apart=True):
            step()

    with Renderer(book, (), cache, workers) as renderer:
        return plain_pdf(book, title, fill, renderer)
