"""The whole brochure, in its layout's order."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeVar

from loadbook.advice.sheets import drawn_member, explain
from loadbook.base.errors import InputError
from loadbook.catalog.settings import Detail, Page, Placed, SignatureCurves
from loadbook.materials import describe
from loadbook.publish.compose import front, reference_pages
from loadbook.publish.compose.commentary import commentary
from loadbook.publish.compose.examples import ExampleWriter
from loadbook.publish.compose.load_tables import load_table, printed_together, table_numbers, title_of
from loadbook.publish.compose.prose import prose_html
from loadbook.publish.compose.sheets.article import sheet_article
from loadbook.publish.compose.wall_story import wall_story
from loadbook.publish.figures import buckling_figures
from loadbook.publish.figures.charts import chart_figure
from loadbook.publish.model import assets
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Figure, Figures, LoadTable, Node, Paragraph, Prose, Section
from loadbook.publish.model.phrases import Said, Words
from loadbook.tables.plan import Plan

Item = TypeVar("Item", bound=Placed)
_REFERENCE: dict[str, Callable[[Book], Article | None]] = {
    "commentary": commentary,
    "symbols": reference_pages.symbols,
    "sketches": reference_pages.sketches,
    "key": reference_pages.key,
    "designator": reference_pages.designator,
    "colour-code": reference_pages.colour_code,
    "conversions": reference_pages.conversions,
}
# Whatever the layout, the maker's own content and the basis of the tables are never left out.
_ALWAYS = ("front-pages", "commentary", "tables", "examples", "sheets", "details", "back-pages")


def worksheets(book: Book) -> Iterator[LoadTable]:
    return (load_table(book, group, number, for_worksheet=True) for number, group in printed_together(book))


class Pending(NamedTuple):
    """A table that is made only when it is asked for, so that a writer need hold only one at a time."""

    make: Callable[[], Iterator[Section]]
    titles: list[Words]  # of its sections


def outline(book: Book) -> Iterator[tuple[Book, Section | Pending]]:
    """Each section, with the chapter that it belongs to."""
    whole = _Assembly(book)
    yield from (
        (book, each) for each in whole.slots(("front-pages",) if book.chapters else (*book.layout.order, *_ALWAYS))
    )
    for chapter in book.chapters:
        yield chapter, front.opening(chapter)
        for each in _Assembly(chapter).slots((*chapter.layout.order, *_ALWAYS)):
            is_its_own = isinstance(each, Article) and each.style != "story"
            yield (
                chapter,
                replace(each, anchor=chapter.anchor(each.anchor)) if isinstance(each, Article) and is_its_own else each,
            )
    yield from ((book, each) for each in whole.slots(("details", "back-pages") if book.chapters else ()))
    if revisions := front.history(book):
        yield book, revisions


def sections(book: Book) -> Iterator[tuple[Book, Section]]:
    for chapter, each in outline(book):
        for section in each.make() if isinstance(each, Pending) else (each,):
            yield chapter, section
            del section  # before the next table is made


class _Assembly:
    def __init__(self, book: Book) -> None:
        self.book, self.say, self.settings = book, book.say, book.publication.settings
        self.tables = printed_together(book)
        self.numbers = {} if book.chapters else table_numbers(book)
        self.examples = ExampleWriter(book, self.numbers) if self.settings.examples else None

    def slots(self, order: Sequence[str]) -> Iterator[Section | Pending]:
        for slot in dict.fromkeys(order):
            if slot in _REFERENCE:
                yield from filter(None, [_REFERENCE[slot](self.book)])
            elif slot == "tables":
                yield from self._tables()
            elif slot in ("front-pages", "back-pages"):
                pages = self._placed(self.settings.pages, [])
                yield from (
                    self._page(at, p) for at, p in pages if p.before not in self.numbers and slot.startswith(p.place)
                )
            else:
                yield from self._extras(slot, [])

    def _placed(self, items: Sequence[Item], after: list[str]) -> list[tuple[int, Item]]:
        """The items that follow the given tables. With no tables given, the items that follow none."""
        numbered = enumerate(items, 1)
        return [
            (at, item) for at, item in numbered if (item.after in after if after else item.after not in self.numbers)
        ]

    def _tables(self) -> Iterator[Section | Pending]:
        for number, group in self.tables:
            ids = [plan.table.id for plan in group]
            yield from (self._page(at, page) for at, page in enumerate(self.settings.pages, 1) if page.before in ids)
            if group[0].kind.listed and self.book.markup is None:  # a marked-up copy needs its values as cells
                first = next(plan for plan in self.book.plans if plan.kind.listed)
                yield from (wall_story(self.book, plan, number, with_sketch=plan is first) for plan in group)
            else:
                named = {"number": number, "title": Said(title_of(self.book, group[0]))}
                phrases = ("table-title", "title.charts")[: 1 + bool(group[0].table.chart)]
                yield Pending(partial(self._table, number, group), [self.say(each, **named) for each in phrases])
            for slot in ("examples", "sheets", "details"):
                yield from self._extras(slot, ids)
            yield from (self._page(at, page) for at, page in self._placed(self.settings.pages, ids) if not page.before)

    def _table(self, number: str, group: list[Plan]) -> Iterator[Section]:
        yield (table := load_table(self.book, group, number, for_worksheet=False))
        if table.charts:
            figures = [chart_figure(self.book, chart) for chart in table.charts]
            title = self.say("title.charts", number=number, title=self.say.join([table.title]))
            nodes: list[Node] = [Paragraph(self.say("charts-note", number=number), style="lead"), Figures(figures, 1)]
            yield Article(f"{table.anchor}--charts", title, nodes)

    def _extras(self, slot: str, after: list[str]) -> Iterator[Article]:
        say, settings = self.say, self.settings
        if slot == "examples" and self.examples and (examples := self._placed(settings.examples, after)):
            nodes = [node for at, example in examples for node in self.examples.nodes(at, example)]
            yield Article(
                f"examples--{examples[0][0]}", say("title.examples" if len(examples) > 1 else "title.example"), nodes
            )
        if slot == "sheets":
            for at, wanted in self._placed(settings.sheets, after):
                try:
                    sheet = explain(self.book.publication, wanted.table, wanted.member, wanted.quantity, wanted.case)
                except InputError:  # its cell has left the publication, which validation has warned of
                    continue
                yield sheet_article(self.book, sheet, f"sheet--{at}")
            if curves := [f for _, each in self._placed(settings.signature_curves, after) for f in self._curves(each)]:
                anchor = f"buckling--{'-'.join(after)}"
                yield Article(anchor, say("title.buckling"), buckling_figures.with_legend(self.book, curves))
        if slot == "details" and (details := self._placed(settings.details, after)):
            figures = [self._figure(at, detail) for at, detail in details]
            yield Article(f"details--{details[0][0]}", say("title.details"), [Figures(figures)])

    def _curves(self, wanted: SignatureCurves) -> list[Figure]:
        try:
            member = drawn_member(self.book.publication, wanted.member)
        except InputError:  # it has left the publication, which validation has warned of
            return []
        return buckling_figures.of_member(self.book, member, describe(member).designator or member.key)

    def _figure(self, number: int, detail: Detail) -> Figure:
        caption = self.say("figure", number=number, caption=self.say.text(detail.caption))
        return Figure(caption, uri=assets.image_uri(assets.content(self.book.root, detail.file)))

    def _page(self, number: int, page: Page) -> Article:
        files = self.say.text(page.file)
        html = tuple(
            prose_html(self.book.root, assets.content(self.book.root, file), len(set(files))) for file in files
        )
        return Article(f"page--{number}", self.say.text(page.title), [Prose(html)])
