"""A table's cells, settings and notes, to its place in the document model."""

from dataclasses import replace
from itertools import groupby

from loadbook.cells.cell import TEXT, Cell
from loadbook.materials import describe
from loadbook.publish.compose.charts import charts_of
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.pivot import Grid, Pivot
from loadbook.publish.compose.table_figures import figures_above
from loadbook.publish.compose.table_notes import TableNotes
from loadbook.publish.figures.sketches import sketch_of
from loadbook.publish.model import sizing
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Block, Key, LoadTable, Part, TableRow
from loadbook.publish.model.phrases import Said, Words
from loadbook.tables.plan import Plan

MOST_STACKED = 4


def printed_together(book: Book) -> list[tuple[str, list[Plan]]]:
    """Each printed table's number, and the tables that it holds."""
    if book.chapters:
        return [each for chapter in book.chapters for each in printed_together(chapter)]
    present, prefix = {plan.table.id for plan in book.plans}, f"{book.number}." if book.whole else ""
    groups: dict[str, list[Plan]] = {}
    for plan in book.plans:
        host = plan.table.print_with
        groups.setdefault(host if host in present else plan.table.id, []).append(plan)
    return [(prefix + (group[0].table.number or str(at)), group) for at, group in enumerate(groups.values(), 1)]


def table_numbers(book: Book) -> dict[str, str]:
    return {plan.table.id: number for number, group in printed_together(book) for plan in group}


def title_of(book: Book, plan: Plan) -> Words:
    book = book.of(plan)
    return book.say.text(plan.table.title) if plan.table.title else book.say(f"kind.{plan.context.subject}")


def full_title(book: Book, plan: Plan) -> Said:
    """The title of a table that stands alone. Those that are printed together are told apart by their sheathing."""
    host = next((each for each in book.plans if each.table.id == plan.table.print_with), plan)
    if host is plan and all(each.table.print_with != plan.table.id for each in book.plans):
        return Said(title_of(book, plan))
    which = book.say("value.sheathed" if plan.table.options.get("sheathed", False) else "value.unsheathed")
    return book.say.join((title_of(book, plan if plan.table.title else host), which), " · ")


def printed_cells(book: Book, plans: list[Plan]) -> list[Cell]:
    cells = [cell for plan in plans for cell in book.cells_of(plan.table.id)]
    if data := plans[0].table.data:
        return [cell for cell in cells if data.column_of(cell.quantity)[1] in ("", *book.say.languages)]
    # A quantity that no member has, such as a distortional moment under an older standard, gets no column.
    if not plans[0].table.grid:
        filled = {cell.quantity for cell in cells if cell.value or cell.flags}
        return [cell for cell in cells if cell.quantity in filled] or cells
    return cells


def _members_of(rows: list[TableRow]) -> set[str]:
    return {row.member for row in rows if row.member} or {cell.member for row in rows for cell in row.cells if cell}


def load_table(book: Book, plans: list[Plan], number: str, for_worksheet: bool) -> LoadTable:
    book = book.of(plans[0])
    plan, table, cells, notes = plans[0], plans[0].table, printed_cells(book, plans), TableNotes(book, plans)
    marks = {
        (each.table.id, key): found
        for each in plans
        for key, member in each.rows.items()
        if (found := each.member_marks(book.publication.design(member)))
    }
    dimensions = Dimensions(plans, book.say, book.layout, marks, plain_inches=for_worksheet)
    pivot = Pivot(dimensions, cells)
    arrangement = pivot.arrangement
    if "member" not in (*arrangement.pages, *arrangement.blocks, *arrangement.rows, *arrangement.columns):
        marks.clear()
    model = LoadTable(
        anchor=table.id,
        number=number,
        title=title_of(book, plan),
        parts=[],
        whole=None,
        notes=notes.of(),
        landscape=table.landscape,
        has_text=any(cell.unit == TEXT for cell in cells[:200]) or plan.kind.listed is not None,
        name_marks=marks,
        feet_and_inches=dimensions.in_feet_and_inches,
        charts=charts_of(pivot) if table.chart else [],
    )
    if for_worksheet:
        flat = arrangement.under_one_header()
        _, _, grid = next(pivot.grids(flat))
        return replace(model, whole=pivot.block(flat, (), grid, pivot.columns(flat, grid)))

    def notes_for(rows: list[TableRow]) -> list[Words]:
        present = _members_of(rows)
        flags = {cell.flags for row in rows for cell in row.cells if cell}
        return notes.of(present, "".join({*flags, *(mark for (_, key), mark in marks.items() if key in present)}))

    for index, (page, groups) in enumerate(groupby(pivot.grids(arrangement), lambda group: group[0]), 1):
        blocks = [block for _, key, grid in groups for block in _blocks(book, model, pivot, key, grid)]
        rows = [row for block in blocks for row in block.rows]
        members = _members_of(rows)
        stamped = any(n.phrase == "deflection-only" and n.values["member"] in members for n in book.notes[table.id])
        model.parts.append(
            Part(
                anchor=f"{table.id}--{index}",
                number=f"{number}.{index}" if table.number_pages else number,
                subtitle=pivot.caption(arrangement.pages, page),
                blocks=blocks,
                notes=notes_for(rows),
                notes_for=notes_for,
                figures=figures_above(book, plan, [plan.rows[key] for key in plan.rows if key in members], rows),
                stamp=book.say("deflection-only") if stamped else (),
            )
        )
    first = next(iter(plan.rows.values()), None)
    if (
        first is not None
        and book.layout.sketch_above_properties
        and plan.kind.lists_properties
        and describe(first).outline
        and not first.cover_width_in
    ):
        return replace(model, sketch=sketch_of(book, first, with_hole=True))
    return model


def _blocks(book: Book, model: LoadTable, pivot: Pivot, key: Key, grid: Grid) -> list[Block]:
    arrangement, table = pivot.arrangement, pivot.dimensions.plan.table
    caption, columns = pivot.caption(arrangement.blocks, key), pivot.columns(arrangement, grid)
    whole = pivot.block(arrangement, caption, grid, columns)
    if model.has_text:
        return [whole]
    widths = sizing.natural_widths(whole, sizing.Shown.of(model, book.say.decimal_comma))
    room = sizing.frame(book.publication.settings.paper, table.landscape).width - sum(widths[: whole.stub])
    runs = sizing.split_columns(
        columns,
        widths[whole.stub :],
        room,
        table.most_columns or len(columns),
        lambda key: any(v in table.breaks for v in key),
    )
    if len(runs) == 1:
        return [whole]
    blocks = [pivot.block(arrangement, caption, grid, run) for run in runs]
    # A member's properties belong on one page, however many blocks they take.
    if not table.grid and len(blocks) <= MOST_STACKED and all(len(each.rows) == len(whole.rows) for each in blocks):
        return [replace(block, stacked=at > 0) for at, block in enumerate(blocks)]
    return blocks
