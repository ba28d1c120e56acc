"""Sections down the pages of a document, each beneath the last where there is room."""

from collections.abc import Callable

from loadbook.publish.model.book import Book
from loadbook.publish.model.page_index import Contents, Stored
from loadbook.publish.model.phrases import Words
from loadbook.publish.model.sizing import MARGIN
from loadbook.publish.print.binding import Binder, BoundPage
from loadbook.publish.print.canvas import Canvas, PlacedPage
from loadbook.publish.print.rendering import Rendered, Renderer

BETWEEN = 18.0  # points, between two sections
FULL_ENOUGH = 0.6  # of a page. What does not fit beneath this much begins the next page.


class Flow:
    """Pages are counted from zero, and from the first after any cover and contents."""

    def __init__(self, book: Book, renderer: Renderer, binder: Binder) -> None:
        self.renderer, self.binder, self.paper = renderer, binder, book.publication.settings.paper
        self.pages: list[BoundPage] = []
        self.heads: list[Words] = []  # the running head of each page
        self.head: Words = ()
        self.entries: list[tuple[Words, int, int]] = []  # of the contents: words, level and page
        self.index: Stored = {}
        self.canvas: Canvas | None = None
        self.y = 0.0
        self._waiting: Canvas | None = None  # the first page, until what heads it is known

    def leave_room_for(self, part: Rendered) -> None:
        """At the head of the first page, which `head_with` then fills."""
        self._waiting, self.y = self.page(), part.pages[-1].ends_at - MARGIN + BETWEEN

    def head_with(self, part: Rendered) -> None:
        """With its last page."""
        assert self._waiting is not None
        self._waiting.place(placed := PlacedPage(part, len(part.pages) - 1, 0.0, 0.0))
        self._waiting.operators.insert(0, self._waiting.operators.pop())
        self._waiting.structure.insert(0, placed)
        self.pages.insert(0, self.binder.add(self._waiting))

    def end_page(self) -> None:
        if self.canvas and self.canvas is not self._waiting:
            self.pages.append(self.binder.add(self.canvas))
        self.canvas, self.y = None, 0.0

    def page(self, landscape: bool = False) -> Canvas:
        """The page that is being filled."""
        if self.canvas and self.canvas.landscape != landscape:
            self.end_page()
        if self.canvas is None:
            self.canvas = Canvas(self.renderer.fonts, self.paper, landscape)
            self.heads.append(self.head)
        return self.canvas

    def room(self, landscape: bool = False) -> float:
        """What is left of the page. Zero if none has been begun."""
        return self.canvas.frame.height - self.y if self.canvas and self.canvas.landscape == landscape else 0.0

    @property
    def is_full_enough(self) -> bool:
        return self.canvas is None or self.y - BETWEEN > FULL_ENOUGH * self.canvas.frame.height

    def enter(self, words: Words, level: int) -> None:
        self.entries.append((words, level, len(self.heads) - bool(self.canvas)))

    def holds(self, contents: Contents) -> None:
        for table, held in contents.items():
            self.index.setdefault(table, []).append((len(self.heads) - 1, *held))

    def _place(self, part: Rendered, at: int, top: float = 0.0) -> None:
        canvas = self.page()
        canvas.place(placed := PlacedPage(part, at, 0.0, top))
        canvas.structure.append(placed)
        self.y = top + part.pages[at].ends_at - MARGIN + BETWEEN

    def text(self, html: str, begun: Callable[[], None] = lambda: None, on_a_new_page: bool = False) -> None:
        """Running text, which WeasyPrint paginates. `begun` is called on its first page."""
        part, top = self.renderer.render(html), 0.0
        if on_a_new_page or not self.room():
            self.end_page()
        elif len(part.pages) == 1 and part.pages[0].ends_at - MARGIN <= self.room():
            top = self.y
        elif self.is_full_enough:
            self.end_page()
        else:
            part = self.renderer.render(f'<div style="height:{self.y:.0f}pt"></div>{html}')
        first = next((at for at, page in enumerate(part.pages) if page.tags), 0)
        for at in range(first, len(part.pages)):
            if at:
                self.end_page()
            self._place(part, at, top)
            if at == first:
                begun()

    def whole_pages(self, part: Rendered, count: int) -> None:
        for at in range(count):
            self._place(part, at)
            self.end_page()
