"""A data sheet: one product's material, properties, and rows of the load tables."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, groupby

from loadbook.catalog.members import Member
from loadbook.cells.axes import OF_THE_MEMBER
from loadbook.cells.cell import TEXT, Cell, marks_text
from loadbook.materials import describe
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.load_tables import full_title, table_numbers
from loadbook.publish.compose.pivot import Arrangement, Pivot
from loadbook.publish.compose.table_notes import TableNotes
from loadbook.publish.figures.sketches import sketch_of
from loadbook.publish.model import sizing
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Block, DataSheet, Fact, LoadTable
from loadbook.publish.model.phrases import NO_BREAK, Said, Words, on_one_line
from loadbook.tables.plan import Plan, plan_of_gross_properties

TO_FILL_IN = "_" * 14
HEADER_ROW = 1.3  # a row of headers, over a row of values


def ranges(numbers: list[int]) -> str:
    """1–3, 7."""
    runs = ([n for _, n in run] for _, run in groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0]))
    return ", ".join("–".join(map(str, dict.fromkeys((run[0], run[-1])))) for run in runs)


class DataSheets:
    def __init__(self, book: Book) -> None:
        self.book, self.say, self.numbers = book, book.say, table_numbers(book)
        self.plans = [plan for plan in book.plans if not plan.kind.listed]  # a worked example is not a product's
        self.gross = plan_of_gross_properties(book.publication)
        self.dimensions = {p.table.id: Dimensions([p], book.say, book.layout, {}) for p in (*self.plans, self.gross)}
        self.width = sizing.frame(book.publication.settings.paper, landscape=False).width
        self.notes = {plan.table.id: TableNotes(book, [plan]) for plan in self.plans}
        self._arrangements: dict[tuple[object, ...], Arrangement] = {}

    def of(self, members: list[Member]) -> list[DataSheet]:
        """Several at once, so that each table is read only once for them."""
        cells: dict[tuple[str, str], list[Cell]] = {}
        for plan in self.plans:
            wanted = {self._row(plan, member) for member in members}
            for cell in self.book.cells_of(plan.table.id):
                if cell.member in wanted and cell.unit != TEXT:
                    cells.setdefault(cell[:2], []).append(cell)
        return [
            self._sheet(
                member, [(p, own) for p in self.plans if (own := cells.get((p.table.id, self._row(p, member))))]
            )
            for member in members
        ]

    @staticmethod
    def _row(plan: Plan, member: Member) -> str:
        if plan.table.data:
            return member.key
        return plan.row_of(member) if member.key in plan.member_keys else ""

    def _sheet(self, member: Member, own: list[tuple[Plan, list[Cell]]]) -> DataSheet:
        say, numbered, tables = self.say, dict[Words, int](), list[LoadTable]()
        plans = sorted((plan for plan, _ in own), key=lambda plan: member.key not in plan.rows)
        name = self.dimensions[plans[0].table.id].name_of(member) if plans else member.key
        if member.pair:  # in words, since its sign alone could be taken for a lost letter
            name = f"{name.rstrip('[]').rstrip()}, {on_one_line(say(f'choice.{member.pair}'))}"
        facts = [Fact(say("data-sheet.material")), *self._material(member)]
        shown: set[tuple[str, ...]] = set()
        for plan, cells in own:
            notes = self.notes[plan.table.id].of([cells[0].member], "".join({cell.flags for cell in cells}), name)
            numbers = [numbered.setdefault(note, len(numbered) + 1) for note in notes]
            see = f"[{ranges(numbers)}]" if numbers else ""
            title = say.join((say.value(f"{self.numbers[plan.table.id]}."), full_title(self.book, plan)), " ")
            if any(cell.case for cell in cells):
                tables.append(self._table(plan, cells, title, see))
            else:
                # A member that is both a stud and a joist has most of its properties in two tables.
                fresh = [cell for cell in cells if cell[3:] not in shown]
                shown.update(cell[3:] for cell in cells)
                facts += [Fact(say.join((title, say.value(see)), " ")), *self._properties(member, plan, fresh)]
        if not shown and describe(member).outline:  # no table has its properties, so give the gross ones
            facts += self._properties(
                member, self.gross, self.gross.fill(member.key, self.book.publication.design(member)).cells
            )
        return DataSheet(name, sketch_of(self.book, member), facts, tables, list(numbered))

    def _material(self, member: Member) -> Iterator[Fact]:
        say = self.say
        publication = self.book.publication
        description = describe(member)
        stated = {name: on_one_line(say.text(text)) or TO_FILL_IN for name, text in publication.settings.material}
        for name, value in description.specification(publication.design(member), stated).items():
            yield Fact(say(f"data-sheet.{name}"), "", say.value(value)[0])
        for symbol, measure in description.material_values.items():
            if measure.value:
                yield Fact(say(f"step.{symbol}"), symbol.rpartition(".")[2].removesuffix("psi"), say.value(measure)[0])
        yield from (Fact(say.value(heading), "", text) for heading, text in member.carried if text)

    def _properties(self, member: Member, plan: Plan, cells: list[Cell]) -> Iterator[Fact]:
        say, dimensions = self.say, self.dimensions[plan.table.id]
        told = describe(member).told_quantities
        filled = (
            cell for cell in cells if (cell.printed or cell.flags) and dimensions.source(cell.quantity) not in told
        )
        for group, same in groupby(filled, lambda cell: dimensions.group(cell.quantity)):
            yield from [Fact(group)] if any(group) else []
            for cell in same:
                value = f"{say.number(cell.printed)}{marks_text(cell.flags)}{NO_BREAK}{say.unit(cell.unit)[0]}"
                yield Fact(dimensions.quantity(cell.quantity), dimensions.symbol(cell.quantity), value.strip(NO_BREAK))

    def _table(self, plan: Plan, cells: list[Cell], title: Words, see: str) -> LoadTable:
        dimensions = self.dimensions[plan.table.id]
        in_feet = dimensions.in_feet_and_inches
        table, pivot = (
            LoadTable(plan.table.id, see, title, [], None, [], False, False, {}, in_feet),
            Pivot(dimensions, cells),
        )
        if (key := tuple(pivot.points)) not in self._arrangements:
            self._arrangements[key] = min(
                _ways_to_arrange(pivot), key=lambda way: self._room(table, _block(pivot, way))
            )
        return replace(table, whole=_block(pivot, self._arrangements[key]))

    def _room(self, table: LoadTable, block: Block) -> tuple[bool, float]:
        """Whether it is too wide for the page, then its area. A narrow block still needs room for its title."""
        width = sum(sizing.natural_widths(block, sizing.Shown.of(table, self.say.decimal_comma)))
        return width > self.width, max(width, self.width / 3) * (len(block.rows) + HEADER_ROW * (block.depth + 2))


def _ways_to_arrange(pivot: Pivot) -> Iterator[Arrangement]:
    """Each sharing of one member's dimensions between rows and columns. One with a single value goes in the caption."""
    given = pivot.arrangement
    names = [n for n in (*given.pages, *given.blocks, *given.rows, *given.columns) if n not in OF_THE_MEMBER]
    varying = [name for name in names if len(pivot.values(name)) > 1]
    fixed = tuple(name for name in names if name not in (*varying, "quantity"))
    for count in range(len(varying) + 1):
        for columns in combinations(varying, count):
            yield Arrangement((), fixed, tuple(name for name in varying if name not in columns), columns)


def _block(pivot: Pivot, arrangement: Arrangement) -> Block:
    _, key, grid = next(pivot.grids(arrangement))
    caption = Said(pivot.caption(arrangement.blocks, key))
    return pivot.block(arrangement, caption, grid, pivot.columns(arrangement, grid))
