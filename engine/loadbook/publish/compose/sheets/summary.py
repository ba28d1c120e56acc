"""The half page that opens a sheet: the result, the givens, each limit state, and the conditions."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from loadbook.advice.sheets import Sheet
from loadbook.base.units import feet_and_inches
from loadbook.base.working import Line
from loadbook.cells.account_notes import account_notes, moot_states
from loadbook.cells.cell import TEXT, marks_text
from loadbook.cells.kind import Measure
from loadbook.materials import describe
from loadbook.publish.compose.sheets.notation import entry_for
from loadbook.publish.compose.sheets.steps import Steps, capitalised
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Facts, Listing, Node, Paragraph
from loadbook.publish.model.phrases import NO_BREAK, Said, Words
from loadbook.tables.notes import condition_note, mark_notes

# The units in which limit states are compared once they have been solved for a length, a load or a ratio.
_SOLVED_FOR = ("in", "kip/in", "")


def member_facts(sheet: Sheet, steps: Steps) -> Facts:
    """The member's dimensions and material, in the units of the working. These claim their symbols first."""
    assert sheet.member is not None
    scope, values = describe(sheet.member).sheet_facts(sheet.plan.publication.design(sheet.member))
    entries = ((name, value, entry_for(name, (scope,))) for name, value in values.items() if value)
    return Facts([steps.stated(name, value, entry, entry.unit or "") for name, value, entry in entries if entry])


def published(book: Book, sheet: Sheet) -> Said:
    say, cell = book.say, sheet.cell
    if not cell.printed:
        return say.value(marks_text(cell.flags)) if cell.flags else say("sheet.blank")
    if sheet.plan.formats[cell.quantity].to_the_inch:
        return say.value(feet_and_inches(float(cell.printed)) + marks_text(cell.flags))
    if cell.unit == TEXT:
        return say.value(cell.printed + marks_text(cell.flags))
    return say.join((say.figure(cell.printed + marks_text(cell.flags)), say.unit(cell.unit)), NO_BREAK)


def amount(steps: Steps, value: float, unit: str, figures: int = 4) -> Said:
    say = steps.say
    value, unit = say.converted(Measure(value, unit), exact=True)
    return say.join((say.figure(steps.number(value, figures)), say.unit(unit)), NO_BREAK)


def _least_of_each(lines: Iterable[Line]) -> list[Line]:
    found: dict[tuple[str, str], Line] = {}
    for line in lines:
        if (key := (line.symbol, line.unit)) not in found or line.value < found[key].value:
            found[key] = line
    return list(found.values())


def _solved(sheet: Sheet) -> tuple[list[Line], Line | None]:
    """The comparison that decided the cell, as the length, load or ratio that each limit state gives."""
    runs = groupby(sheet.working.lines, lambda line: line.kind in ("candidate", "governs"))
    groups = [lines for is_comparison, run in runs if is_comparison and (lines := list(run))[0].unit in _SOLVED_FOR]
    for at, group in reversed(list(enumerate(groups))):
        governing = next((line for line in group if line.kind == "governs"), None)
        if governing and (governing.symbol == sheet.cell.governs or not governing.unit):
            earlier = [line for each in groups[:at] for line in each if line.unit == governing.unit == "in"]
            return (_least_of_each([*earlier, *group]) if governing.unit else group), governing
    return [], None


def limit_states(book: Book, sheet: Sheet, steps: Steps) -> Iterator[Listing]:
    say, cell, unit = book.say, sheet.cell, sheet.plan.quantities[sheet.cell.quantity].unit
    states = cell.governs.split(" + ")

    def listing(heading: str, rows: list[tuple[Line, Said, bool]]) -> Listing:
        header: list[Words] = [say(f"sheet.{name}") for name in ("state", "clause", heading, "part")]
        body: list[list[Words]] = [
            [
                capitalised(say("sheet.which-governs", state=state) if governs else state),
                book.clause(line.clause or line.symbol), value, say.value(steps.part_of(line.value)),
            ]
            for line, value, governs in rows
            for state in [say.limit_state(line.symbol)]
        ]  # fmt: skip
        return Listing(header, body, tuple(at for at, row in enumerate(rows) if row[2]))

    solved, governing = _solved(sheet)
    resistances = _least_of_each(line for line in sheet.working.lines if line.kind == "resistance")
    if governing and not governing.unit:
        yield listing("utilisation", [(line, amount(steps, line.value, ""), line is governing) for line in solved])
    elif governing and sheet.result:
        scale = sheet.result / governing.value
        rows = [(line, amount(steps, scale * line.value, unit), line.symbol == governing.symbol) for line in solved]
        yield listing("allows", rows)
    elif cell.governs and sheet.result and sheet.result not in {line.value for line in resistances}:
        clause = "interaction" if len(states) > 1 else next((r.clause for r in resistances if r.symbol in states), "")
        line = Line(
            "governs", "combined axial and bending" if len(states) > 1 else cell.governs, sheet.result, unit, clause
        )
        yield listing("allows", [(line, amount(steps, sheet.result, unit), True)])
    if resistances:
        rows = [(line, amount(steps, line.value, line.unit), line.value == sheet.result) for line in resistances]
        yield listing("strength", rows)


def _account(book: Book, sheet: Sheet, name: str) -> Iterator[Node]:
    say = book.say
    for note in account_notes({name: sheet.account}):
        is_of_a_part = note.phrase == "left-not-here" and len(sheet.plan.quantities) > 1
        yield Paragraph(say.note(note._replace(phrase="left-by-this-value") if is_of_a_part else note))
    reasons = [
        say("sheet.moot-because", states=say.limit_states(states), why=say(f"moot.{why}"))
        for why, states in moot_states(sheet.account).items()
    ]
    if reasons:
        yield Paragraph(say("sheet.moot", states=say.join(reasons, "; ")))


def caveats(book: Book, sheet: Sheet, name: str) -> Iterator[Node]:
    say, edition = book.say, book.publication.edition
    yield from (Paragraph(say.note(note)) for note in mark_notes(sheet.plan, sheet.cell.flags))
    yield from _account(book, sheet, name)
    if sheet.conditions:
        yield Paragraph(say("conditions.title"))
        yield from (Paragraph(say.note(condition_note(each, [name])), "•") for each in sheet.conditions)
    if not edition.text_seen and any(
        doubt := say("note.reconstructed" if edition.reconstructed else "commentary.text-not-seen")
    ):
        yield Paragraph(doubt)
