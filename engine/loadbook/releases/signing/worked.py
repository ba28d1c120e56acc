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
from loadbook.releases.signing.words import Sort, count_in_a_column, sort_named, tables_named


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
    def __init__(self, book: Book, groups: list[_Alike]) -> None:
        self._in_use = {(group.standard, group.sort) for group in groups if group.works_its_member}
        self.book, self.articles = book, list[Article]()
        self.of_sorts: dict[tuple[str, Sort], list[int]] = {}  # by standard and sort
        self.of_states: dict[tuple[str, str, int], int] = {}  # by standard, limit state, and how many govern together

    def _serves_its_sort(self, group: _Alike) -> bool:
        """A property will do for a sort that has no load or span."""
        has_only_properties = (group.standard, group.sort) not in self._in_use
        return group.works_its_member or (has_only_properties and bool(group.cell.printed))

    def add(self, group: _Alike) -> int:
        say, cell, number = self.book.say, group.cell, len(self.articles) + 1
        sheet = explain(self.book.publication, cell.table, cell.member, cell.quantity, cell.case)
        article = sheet_article(self.book, sheet, f"sheet--{number}")
        title = say("title.chapter", number=number, title=say.join((group.state, article.title), ". "))
        self.articles.append(replace(article, title=title))
        if self._serves_its_sort(group):
            self.of_sorts.setdefault((group.standard, group.sort), []).append(number)
        return number

    def for_a_state(self, groups: list[_Alike]) -> list[int]:
        """A pair of limit states needs no sheet if other pairs have worked both. A new sort of member is preferred."""
        standard, states = groups[0].standard, groups[0].cell.governs.split(" + ")
        needed = [(standard, state, len(states)) for state in states]

        def rank(group: _Alike) -> tuple[bool, bool, int]:
            is_a_new_sort = self._serves_its_sort(group) and (standard, group.sort) not in self.of_sorts
            return not group.cell.printed, not is_a_new_sort, len(group.cell.case)

        if not all(each in self.of_states for each in needed):
            self.of_states |= dict.fromkeys(needed, self.add(min(groups, key=rank)))
        return sorted({self.of_states[each] for each in needed})

    @staticmethod
    def _worth(group: _Alike) -> tuple[int, ...]:
        cell = group.cell
        return bool(cell.printed), group.rates_a_use, bool(cell.governs), group.size

    def for_a_sort(self, groups: list[_Alike]) -> list[int]:
        key = groups[0].standard, groups[0].sort
        if key not in self.of_sorts:
            best = max(groups, key=self._worth)
            self.of_sorts[key] = [self.add(best)]
        return self.of_sorts[key]


def worked_sheets(book: Book) -> tuple[list[Article], list[Node]]:
    """The sheets, and their index."""
    every = [group for volume in book.volumes for group in _alike(volume)]
    say, sheets = book.say, _Sheets(book, every)
    by_state: dict[tuple[str, str], list[_Alike]] = {}
    by_sort: dict[tuple[str, Sort], list[_Alike]] = {}
    for group in every:
        by_sort.setdefault((group.standard, group.sort), []).append(group)
        if group.cell.governs:
            by_state.setdefault((group.standard, group.cell.governs), []).append(group)

    def row(numbers: list[int], name: Words, groups: list[_Alike]) -> list[Words]:
        tables = tables_named(book, (group.cell.table for group in groups))
        count = count_in_a_column(say, sum(group.size for group in groups))
        return [say.value(", ".join(map(str, numbers))), name, count, tables]

    def listing(heading: str, rows: list[list[Words]]) -> Listing:
        return Listing(
            [say(key) for key in ("calculations.sheet", heading, "signing.head.cells", "signing.used-in")], rows
        )

    # Those that only a load can show come first. They work most sorts, so the rest can have a property's short sheet.
    in_order = sorted(by_state.values(), key=lambda groups: not all(group.rates_a_use for group in groups))
    states = [row(sheets.for_a_state(groups), groups[0].state, groups) for groups in in_order]
    sorts = [row(sheets.for_a_sort(groups), sort_named(say, groups[0].sort), groups) for groups in by_sort.values()]
    index = {"sheet.state": states, "signing.head.sort": sorts}
    return sheets.articles, [listing(heading, rows) for heading, rows in index.items() if rows]
