"""The notes under a table, as phrase keys with their figures."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import inf
from typing import Any

from loadbook.base.working import recording
from loadbook.catalog.members import Member
from loadbook.cells.account_notes import account_notes, named
from loadbook.cells.cell import INADEQUATE, TOO_HIGH_TO_PRINT
from loadbook.cells.kind import Measure, Note
from loadbook.cells.marks import mark_of
from loadbook.standards.account import Account
from loadbook.standards.strength import Condition, Conditions
from loadbook.tables.plan import Plan

_MARK_NOTES = {INADEQUATE: "inadequate", TOO_HIGH_TO_PRINT: "dot"}
# For each condition that has a figure: its name in the phrase, and its unit.
_FIGURES = {
    "axial-unsheathed": ("bridging", "in"), "unsheathed-heights": ("bridging", "in"), "screws": ("spacing", "in"),
    "rotational-stiffness": ("stiffness", "kip"), "stiffeners": ("mark", ""), "cautions": ("limits", ""),
    "not-rated": ("reason", ""), "back-to-back": ("spacing", "in"), "boxed": ("spacing", "in"),
    "bridged": ("bridging", "in"), "bottom-bridged": ("bridging", "in"), "blanket": ("insulation", "in"),
    "tested-uplift": ("share", ""), "tested-factor": ("factor", ""), "end-distance": ("times", ""),
    "certified": ("source", ""), "bearing-rate": ("rate", "lb/in"), "eccentric": ("share", ""),
    "subfloor": ("thickness", "mm"), "given-end-bearing": ("length", "in"), "given-inner-bearing": ("length", "in"),
    "on-end-bearing": ("length", "in"), "on-inner-bearing": ("length", "in"), "checked-bearing": ("length", "in"),
    "roof-shear": ("stiffness", "kip"), "roof-twist": ("stiffness", "kip"), "unloaded-share": ("share", ""),
}  # fmt: skip


def condition_note(condition: Condition, members: Sequence[str]) -> Note:
    """The one source of a condition's words, for tables, sheets, examples, the finder and `select`."""
    values: dict[str, Any] = {"names": named(members)}
    if condition.name in _FIGURES:
        name, unit = _FIGURES[condition.name]
        values[name] = Measure(float(condition.figure), unit) if unit else condition.figure
    return Note(condition.name, values)


def notes_to_json(notes: dict[str, list[Note]]) -> dict[str, Any]:
    def plain(value: Any) -> Any:
        return value._asdict() if isinstance(value, Measure) else value

    return {
        table: [(phrase, {k: plain(v) for k, v in values.items()}) for phrase, values in listed]
        for table, listed in notes.items()
    }


def notes_from_json(stored: dict[str, Any]) -> dict[str, list[Note]]:
    def typed(value: Any) -> Any:
        return Measure(**value) if isinstance(value, dict) else value

    return {
        table: [Note(phrase, {k: typed(v) for k, v in values.items()}) for phrase, values in listed]
        for table, listed in stored.items()
    }


def table_notes(
    plan: Plan,
    flags: Iterable[str],
    conditions: Mapping[str, Mapping[str, Conditions]],
    accounts: Mapping[str, Account],
) -> list[Note]:
    """Only the marks in `flags` are explained. `conditions` are by row and quantity, and `accounts` by row."""
    notes = [*_wind(plan), *plan.kind.notes(plan.context, plan.members)]
    if plan.table.data:
        return notes
    marks = set("".join(flags))
    notes += account_notes(accounts)
    notes += _conditions(conditions)
    notes += [Note(phrase) for mark, phrase in _MARK_NOTES.items() if mark in marks]
    return notes + list(_basis(plan))


def mark_notes(plan: Plan, flags: str) -> list[Note]:
    """What one cell's marks mean, but for those that its conditions explain."""
    of_kind = (note for note in plan.kind.notes(plan.context, plan.members) if mark_of(note) in set(flags))
    return [*of_kind, *(Note(phrase) for mark, phrase in _MARK_NOTES.items() if mark in flags)]


def _conditions(by_row: Mapping[str, Mapping[str, Conditions]]) -> Iterator[Note]:
    """A note for each condition, with the rows and quantities that it holds for. Marks come last."""
    holders: dict[Condition, tuple[dict[str, None], dict[str, None]]] = {}
    for row, by_quantity in by_row.items():
        for quantity, conditions in by_quantity.items():
            for condition in conditions:
                rows, quantities = holders.setdefault(Condition(*condition), ({}, {}))
                rows[row] = quantities[quantity] = None
    last = {"stiffeners": 1, "outside-range": 2, "cautions": 3, "not-rated": 4}
    for condition in sorted(holders, key=lambda condition: last.get(condition.name, 0)):
        rows, quantities = holders[condition]
        phrase, values = condition_note(condition, list(rows))
        yield Note(phrase, {**values, "rows": list(rows), "quantities": list(quantities)})


def _wind(plan: Plan) -> Iterator[Note]:
    context = plan.context
    if not plan.kind.takes_wind or not context.values_of("load_psf"):
        return
    is_plain = plan.table.pressure == "specified" and context.for_strength == 1
    yield Note("pressure-service" if is_plain else f"pressure-{plan.table.pressure}", {"factor": context.for_strength})
    if plan.kind.checks_deflection(context):
        options = context.options
        values = {"factor": context.for_deflection(inf), "above": Measure(options.unreduced_up_to_psf, "psf")}
        reduced = "deflection-above" if options.unreduced_up_to_psf else "deflection-factor"
        yield Note("deflection-full" if values["factor"] == 1 else reduced, values)


def _basis(plan: Plan) -> Iterator[Note]:
    publication = plan.publication
    edition, used = publication.edition, clauses_used(plan)
    if edition.reconstructed:
        yield Note("reconstructed")
    elif unverified := sorted(key for key in used if edition.is_unverified(key, publication.settings.method)):
        yield Note("unverified", {"clauses": unverified})
    if not publication.loads.calibrated:
        yield Note("uncalibrated")
    if (importance := publication.loads.importance) and plan.kind.takes_wind:
        phrase = "importance-given" if plan.table.pressure == "factored" else "importance-applied"
        yield Note(phrase, {"factor": importance})
    if publication.loads.lowered and not plan.kind.lists_properties:
        yield Note("lowered-factors")


def clauses_used(plan: Plan) -> set[str]:
    """The clauses that a table uses, found by working one member of each sort with a recording on."""
    publication, used = plan.publication, set()
    sorts: dict[object, Member] = {}
    for member in plan.rows.values():
        design = publication.design(member)
        sorts.setdefault((design.sort, plan.member_marks(design), design.not_rated), member)
    for member in sorts.values():
        points = plan.points(member, publication.design(member))
        design = publication.design(member)
        with recording(formulas=False) as working:
            for point in {
                (p.quantity, p.at.get("loading"), p.at.get("spans"), not p.at.get("load_psf")): p for p in points[::-1]
            }.values():
                plan.compute(design, point)
        used |= {line.clause for line in working.lines}
    return used
