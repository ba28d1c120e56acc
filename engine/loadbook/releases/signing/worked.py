"""A worked sheet for each limit state that governs anywhere, and for each sort of member."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from loadbook.advice.sheets import explain
from loadbook.cells.cell import NOT_RATED, Cell
from loadbook.materials import describe
from loadbook.publish.compose.sheets.article import sheet_article
from loadbook.publish.compose.sheets.steps import capitalised
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Listing, Node
from loadbook.publish.model.phrases import Said, Words
from loadbook.releases.signing.words import Sort, sort_named, tables_named


class _Alike(NamedTuple):
    """Cells of one table and one quantity, with one limit state, of one sort of member."""

    volume: Book
    sort: Sort
    cell: Cell  # one that can stand on a sheet
    size: int
    rates_a_use: bool  # or else it is a property

    @property
    def standard(self) -> str:
        return self.volume.publication.settings.standard

    @property
    def works_its_member(self) -> bool:
        """A property has one strength at most, and a blank may be decided before any."""
        return self.rates_a_use and bool(self.cell.printed)

    @property
    def state(self) -> Said:
        return Said(capitalised(self.volume.say.limit_state(self.cell.governs)))


def _alike(volume: Book) -> Iterator[_Alike]:
    for plan in (each for each in volume.plans if not each.table.data):
        sorts = {row: describe(member).sort for row, member in plan.rows.items()}
        groups: dict[tuple[Sort, str, str], list[Cell]] = {}
        for cell in volume.cells_of(plan.table.id):
            if (cell.governs or cell.value) and not cell.governs.startswith(NOT_RATED):
                groups.setdefault((sorts[cell.member], cell.quantity, cell.governs), []).append(cell)
        for (sort, _, _), cells in groups.items():
            shown = [cell for cell in cells if cell.printed] or cells
            yield _Alike(volume, sort, shown[len(shown) // 2], len(cells), bool(plan.kind.use.needs))


class _Sheets:
    def __init__(self, book: Book) -> None:
        self.book, self.articles = book, list[Article]()
        self._numbers: dict[Cell, int] = {}
        self.of_sorts: dict[tuple[str, Sort], list[int]] = {}  # by standard and sort
        self.of_states: dict[tuple[str, str, int], int] = {}  # by standard, limit state, and how many govern together

    def add(self, group: _Alike) -> int:
        say, cell, number = self.book.say, group.cell, len(self.articles) + 1
        sheet = explain(self.book.publication, cell.table, cell.member, cell.quantity, cell.case)
        article = sheet_article(self.book, sheet, f"sheet--{number}")
        title = say("title.chapter", number=number, title=say.join((group.state, article.title), ". "))
        self._numbers[cell] = number
        self.articles.append(replace(article, title=title))
        if group.works_its_member:
            self.of_sorts.setdefault((group.standard, group.sort), []).append(number)
        return number

    def for_a_state(self, groups: list[_Alike]) -> list[int]:
        """A pair of limit states needs no sheet if other pairs have worked both. A new sort of member is preferred."""
        standard, states = groups[0].standard, groups[0].cell.governs.split(" + ")
        needed = [(standard, state, len(states)) for state in states]

        def rank(group: _Alike) -> tuple[bool, bool, int]:
            is_a_new_sort = group.works_its_member and (standard, group.sort) not in self.of_sorts
            return not group.cell.printed, not is_a_new_sort, len(group.cell.case)

        if not all(each in self.of_states for each in needed):
            self.of_states |= dict.fromkeys(needed, self.add(min(groups, key=rank)))
        return sorted({self.of_states[each] for each in needed})

    def _worth(self, group: _Alike) -> tuple[int, ...]:
        cell = group.cell
        return bool(cell.printed), group.rates_a_use, cell in self._numbers, bool(cell.governs), group.size

    def for_a_sort(self, groups: list[_Alike]) -> list[int]:
        key = groups[0].standard, groups[0].sort
        if key not in self.of_sorts:
            best = max(groups, key=self._worth)
            self.of_sorts[key] = [self._numbers.get(best.cell) or self.add(best)]
        return self.of_sorts[key]


def worked_sheets(book: Book) -> tuple[list[Article], list[Node]]:
    """The sheets, and their index."""
    say, sheets = book.say, _Sheets(book)
    by_state: dict[tuple[str, str], list[_Alike]] = {}
    by_sort: dict[tuple[str, Sort], list[_Alike]] = {}
    for group in (group for volume in book.volumes for group in _alike(volume)):
        by_sort.setdefault((group.standard, group.sort), []).append(group)
        if group.cell.governs:
            by_state.setdefault((group.standard, group.cell.governs), []).append(group)

    def row(numbers: list[int], name: Words, groups: list[_Alike]) -> list[Words]:
        tables = tables_named(book, (group.cell.table for group in groups))
        return [say.value(", ".join(map(str, numbers))), name, say.value(sum(group.size for group in groups)), tables]

    def listing(heading: str, rows: list[list[Words]]) -> Listing:
        return Listing(
            [say(key) for key in ("calculations.sheet", heading, "signing.head.cells", "signing.used-in")], rows
        )

    states = [row(sheets.for_a_state(groups), groups[0].state, groups) for groups in by_state.values()]
    sorts = [row(sheets.for_a_sort(groups), sort_named(say, groups[0].sort), groups) for groups in by_sort.values()]
    index = {"sheet.state": states, "signing.head.sort": sorts}
    return sheets.articles, [listing(heading, rows) for heading, rows in index.items() if rows]
