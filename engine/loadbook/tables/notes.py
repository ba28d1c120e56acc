"""The notes under a table, as phrase keys with their figures."""

from collections.abc import Iterable, Iterator
from typing import Any

from loadbook.base.working import recording
from loadbook.catalog.members import Member
from loadbook.standards.strength import OUTSIDE_RANGE
from loadbook.tables.cell import INADEQUATE, TOO_HIGH_TO_PRINT, Cell
from loadbook.tables.kind import Measure, Note
from loadbook.tables.plan import Plan, plans
from loadbook.tables.publication import Publication

MOST_NAMED = 8
_MARK_NOTES = {OUTSIDE_RANGE: "outside-range", INADEQUATE: "inadequate", TOO_HIGH_TO_PRINT: "dot"}


def all_notes(publication: Publication, cells: Iterable[Cell]) -> dict[str, list[Note]]:
    flags = {(cell.table, cell.flags) for cell in cells}
    return {
        plan.table.id: table_notes(plan, (marks for table, marks in flags if table == plan.table.id))
        for plan in plans(publication)
    }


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


def table_notes(plan: Plan, flags: Iterable[str]) -> list[Note]:
    """`flags` are those that the table's cells carry: a mark is explained only where it is used."""
    notes = [*_wind(plan), *plan.kind.notes(plan.context, plan.members)]
    if plan.table.data:
        return notes
    marks = set("".join(flags))
    designs = [plan.publication.design(member) for member in plan.rows.values()]
    if any(plan.table.options.slender_mark in plan.member_marks(design) for design in designs):
        notes.append(Note("stiffeners", {"mark": plan.table.options.slender_mark}))
    notes += [Note(phrase) for mark, phrase in _MARK_NOTES.items() if mark in marks]
    beyond: dict[str, list[str]] = {}
    for key, design in zip(plan.rows, designs, strict=True):
        if not plan.kind.row_key and (cautions := design.cautions()):
            beyond.setdefault("; ".join(cautions), []).append(key)
    for limits, keys in beyond.items():
        names = ", ".join([*keys[:MOST_NAMED], *(["…"] if len(keys) > MOST_NAMED else [])])
        notes.append(Note("cautions", {"names": names, "limits": limits}))
    return notes + list(_basis(plan))


def _wind(plan: Plan) -> Iterator[Note]:
    context, options = plan.context, plan.table.options
    if not plan.kind.takes_wind or not any(grid.load_psf or grid.load_kpa for grid in plan.table.grid):
        return
    is_plain = plan.table.pressure == "specified" and context.for_strength == 1
    yield Note("pressure-service" if is_plain else f"pressure-{plan.table.pressure}", {"factor": context.for_strength})
    checks_deflection = options.blank_beyond_limit or options.mark_beyond_limit
    if checks_deflection or plan.quantities.keys() & {"height_l360"} or any(g.limit for g in plan.table.grid):
        values = {"factor": context.for_deflection(1e9), "above": Measure(options.unreduced_up_to_psf, "psf")}
        reduced = "deflection-above" if options.unreduced_up_to_psf else "deflection-factor"
        yield Note("deflection-full" if values["factor"] == 1 else reduced, values)


def _basis(plan: Plan) -> Iterator[Note]:
    publication = plan.publication
    edition, conventions = publication.edition, publication.basis.conventions
    used = clauses_used(plan)
    if conventions.rotational_stiffness_kip and "distortional-elastic" in used:
        yield Note("rotational-stiffness", {"stiffness": Measure(conventions.rotational_stiffness_kip, "kip")})
    if conventions.cold_work_gate == "local" and "cold-work" in used:
        yield Note("loose-cold-work")
    if "rational" in used:
        yield Note("rational")
    if edition.reconstructed:
        yield Note("reconstructed")
    elif unverified := sorted(key for key in used if edition.is_unverified(key, publication.settings.method)):
        yield Note("unverified", {"clauses": unverified})
    if not publication.loads.calibrated:
        yield Note("uncalibrated")


def clauses_used(plan: Plan) -> set[str]:
    """From working one member of each sort afresh, so that the list cannot drift from the code."""
    publication, used = plan.publication, set()
    sorts: dict[object, Member] = {}
    for member in plan.rows.values():
        design = publication.design(member)
        sort = [getattr(member, field, "") for field in ("shape", "grade")]
        sorts.setdefault((*sort, bool(getattr(member, "hole_in", 0)), plan.member_marks(design)), member)
    for member in sorts.values():
        points = plan.points(member, publication.design(member))
        design = publication.design(member)
        with recording(formulas=False) as working:
            for point in {
                (p.quantity, p.at.get("loading"), not p.at.get("load_psf")): p for p in points[::-1]
            }.values():
                plan.compute(design, point)
        used |= {line.clause for line in working.lines}
    return used
