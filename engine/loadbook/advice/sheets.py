"""The working behind one cell, recorded from the code that makes it."""

from dataclasses import dataclass

from loadbook.base.errors import InputError, nearest
from loadbook.base.units import read_feet_and_inches
from loadbook.base.working import Working, recording
from loadbook.catalog.members import Member
from loadbook.cells.axes import in_base_units
from loadbook.cells.cell import Cell, case_text, parse_case
from loadbook.cells.kind import Point
from loadbook.materials import describe, standard_name
from loadbook.standards.account import NO_ACCOUNT, Account
from loadbook.standards.strength import Conditions, together
from loadbook.tables.plan import Plan, plans
from loadbook.tables.publication import Publication


@dataclass(frozen=True)
class Sheet:
    plan: Plan
    member: Member | None  # None for a supplied cell
    cell: Cell
    working: Working
    result: float | None  # in the units of the working
    conditions: Conditions = ()
    account: Account = NO_ACCOUNT


def explain(
    publication: Publication, table: str, member: str, quantity: str | None, case: str, formulas: bool = True
) -> Sheet:
    every = {plan.table.id: plan for plan in plans(publication)}
    if table not in every:
        raise InputError(f"{table!r} is not a table of {publication.name}. {nearest(table, every)}")
    plan = every[table]
    publication = plan.publication
    if plan.table.data:
        cells = list(plan.supplied_cells())
        key = find_row(member, list(dict.fromkeys(cell.member for cell in cells)), table)
        by_point = {(cell.quantity, cell.case): cell for cell in cells if cell.member == key}
        point = _point([Point(name, text, {}) for name, text in by_point], quantity, case)
        return Sheet(plan, None, by_point[point.quantity, point.case], Working(), None)
    key = find_row(member, list(plan.rows), table)
    found = plan.rows[key]
    trial = publication.design(found)
    point = _point(plan.points(found, trial), quantity, case)
    plan.compute(trial, point)
    design = publication.design(found)  # afresh, so that nothing is already solved and left unshown
    with recording(formulas) as working:
        for properties in ("gross", "torsion"):  # those that the cell needs come first
            if properties in vars(trial):
                getattr(design, properties)
        result = plan.compute(design, point)
    conditions = together(result.conditions, plan.member_conditions(design))
    account = plan.kind.use.account_of([result.account]) if result.account else NO_ACCOUNT
    cell = plan.cell(key, point, result, plan.member_marks(design))
    return Sheet(plan, found, cell, working, result.value, conditions, account)


def find_row(name: str, keys: list[str], table: str) -> str:
    """A designator may leave out its grade where only one is listed."""
    designator = standard_name(name)
    wanted = (designator.spelling if designator else name).casefold()
    matches = [key for key in keys if key.casefold() in (wanted, name.casefold())][:1]
    matches = matches or [key for key in keys if key.casefold().startswith(f"{wanted}-") and key.endswith("ksi")]
    if len(matches) != 1:
        hint = f"It could be {' or '.join(matches)}." if matches else nearest(name, keys)
        raise InputError(f"{name!r} is not a member of {table}. {hint}")
    return matches[0]


def drawn_member(publication: Publication, name: str) -> Member:
    drawn = {key: member for key, member in publication.members.items() if describe(member).outline}
    return drawn[find_row(name, list(drawn), publication.name)]


def _point(points: list[Point], quantity: str | None, case: str) -> Point:
    names = list(dict.fromkeys(point.quantity for point in points))
    if quantity and quantity not in names:
        raise InputError(f"{quantity!r} is not a quantity of this table. {nearest(quantity, names)}")
    pairs = (pair.partition("=") for pair in case.replace(",", ";").split(";") if pair.strip())
    typed = ";".join(f"{axis}={read_feet_and_inches(value) or value}" for axis, _, value in pairs)
    wanted = _comparable(typed.replace(" ", ""))
    points = [point for point in points if point.quantity == (quantity or point.quantity)]
    matches = [point for point in points if _comparable(point.case) == wanted]
    if len(matches) > 1:
        raise InputError(f"Name the quantity: {', '.join(point.quantity for point in matches)}.")
    if not matches:
        example = points[-1].case if points else ""
        if example and not case.strip():
            raise InputError(f"Name the case, such as {example.replace(';', ' ')}.")
        raise InputError(
            f"This table has no case {case!r}. " + (f"One that it has: {example}" if example else "Give none.")
        )
    return matches[0]


def _comparable(case: str) -> str:
    return case_text({k: v if isinstance(v, str) else round(v, 6) for k, v in in_base_units(parse_case(case)).items()})
