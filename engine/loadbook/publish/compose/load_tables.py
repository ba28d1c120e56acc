"""A table's cells, settings and notes, to its place in the document model."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby
from typing import Any

from loadbook.catalog.members import SteelMember
from loadbook.publish.compose.charts import charts_of
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.pivot import Grid, Pivot
from loadbook.publish.figures.sketches import section_sketch
from loadbook.publish.model import sizing
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Block, Key, LoadTable, Part
from loadbook.publish.model.phrases import Said, Words
from loadbook.tables.cell import TEXT, Cell, marks_text
from loadbook.tables.kind import Note
from loadbook.tables.kinds import supplied
from loadbook.tables.plan import Plan

MOST_STACKED = 4


def printed_together(book: Book) -> list[tuple[str, list[Plan]]]:
    """Each printed table's number, and the tables that it holds."""
    present = {plan.table.id for plan in book.plans}
    groups: dict[str, list[Plan]] = {}
    for plan in book.plans:
        host = plan.table.print_with
        groups.setdefault(host if host in present else plan.table.id, []).append(plan)
    return [(group[0].table.number or str(at), group) for at, group in enumerate(groups.values(), 1)]


def table_numbers(book: Book) -> dict[str, str]:
    return {plan.table.id: number for number, group in printed_together(book) for plan in group}


def title_of(book: Book, plan: Plan) -> Words:
    kind = "wall-design" if plan.kind.listed else plan.kind.name
    if kind == "joist-spans" and plan.use == "roof":
        kind = "rafter-spans"
    return book.say.text(plan.table.title) if plan.table.title else book.say(f"kind.{kind}")


def full_title(book: Book, plan: Plan) -> Said:
    """The title of a table that stands alone. Those that are printed together are told apart by their sheathing."""
    host = next((each for each in book.plans if each.table.id == plan.table.print_with), plan)
    if host is plan and all(each.table.print_with != plan.table.id for each in book.plans):
        return Said(title_of(book, plan))
    which = book.say("value.sheathed" if plan.table.options.sheathed else "value.unsheathed")
    return book.say.join((title_of(book, plan if plan.table.title else host), which), " · ")


def notes_of(book: Book, plans: list[Plan], members: Iterable[str] | None = None, alone: str = "") -> list[Words]:
    """A note about a member stands only on the pages that have it.

    `alone` is the name of a member that is printed by itself, which then gets no condition of any other.
    """
    say, present, notes = book.say, None if members is None else set(members), list[Words]()
    for plan in plans:
        for note in book.notes[plan.table.id]:
            if alone and present and present.isdisjoint(note.values.get("rows", present)):
                continue
            if present is None or note.values.get("member") in (None, *present):
                values: dict[str, Any] = dict(note.values) | ({"names": alone} if alone else {})
                if "clauses" in values:
                    values["clauses"] = say.join(map(book.clause_name, values["clauses"]), "; ")
                notes.append(say.join((say.note(note._replace(values=values)), _scope(book, plan, note)), " "))
        if data := plan.table.data:
            notes += [
                say.join((say.value(marks_text(mark).lstrip()), say.text(text)), " ")
                for mark, text in data.marks.items()
            ]
        families = (getattr(m, "family", "") for key, m in plan.rows.items() if present is None or key in present)
        for name in () if plan.kind.listed else dict.fromkeys(families):
            notes += map(say.text, getattr(plan.context.settings.conventions.families.get(name), "notes", ()))
    notes += [say.text(text) for plan in plans for text in plan.table.notes]
    return list(dict.fromkeys(notes))


def _scope(book: Book, plan: Plan, note: Note) -> Words:
    """Which rows of a load table a condition is for, where the table mixes sheathed and unsheathed ones."""
    own, say = note.values.get("quantities", ()), book.say
    if not own or "height_unsheathed" not in plan.context.sources or len(own) == len(plan.quantities):
        return say.value("")
    dimensions = Dimensions([plan], say, book.layout, {})
    return say("conditions.scope", quantities=say.join(map(dimensions.quantity, own)))


def _cells(book: Book, plans: list[Plan]) -> list[Cell]:
    cells = [cell for plan in plans for cell in book.cells_of(plan.table.id)]
    if data := plans[0].table.data:
        return [cell for cell in cells if supplied.column_of(data, cell.quantity)[1] in ("", *book.say.languages)]
    # A quantity that no member has, such as a distortional moment under an older standard, gets no column.
    if not plans[0].table.grid:
        filled = {cell.quantity for cell in cells if cell.value or cell.flags}
        return [cell for cell in cells if cell.quantity in filled] or cells
    return cells


def load_table(book: Book, plans: list[Plan], number: str, for_worksheet: bool) -> LoadTable:
    plan, table, cells = plans[0], plans[0].table, _cells(book, plans)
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
        notes=notes_of(book, plans),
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

    for index, (page, groups) in enumerate(groupby(pivot.grids(arrangement), lambda group: group[0]), 1):
        blocks = [block for _, key, grid in groups for block in _blocks(book, model, pivot, key, grid)]
        members = {
            cell.member
            for block in blocks
            for row in block.rows
            for cell in row.cells[:: 1 if block.members else max(block.width, 1)]
            if cell
        }
        members |= {row.member for block in blocks for row in block.rows}
        stamped = any(n.phrase == "deflection-only" and n.values["member"] in members for n in book.notes[table.id])
        model.parts.append(
            Part(
                anchor=f"{table.id}--{index}",
                number=f"{number}.{index}" if table.number_pages else number,
                subtitle=pivot.caption(arrangement.pages, page),
                blocks=blocks,
                notes=notes_of(book, plans, members),
                stamp=book.say("deflection-only") if stamped else (),
            )
        )
    first = next(iter(plan.rows.values()), None)
    if (
        isinstance(first, SteelMember)
        and book.layout.sketch_above_properties
        and plan.kind.lists_properties
        and not first.cover_width_in
    ):
        return replace(model, sketch=section_sketch(book, first, with_hole=True))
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
