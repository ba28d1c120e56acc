"""Choosing a member: for `loadbook select`, and for a design example."""

from typing import NamedTuple

from loadbook.advice.demands import demand_fault, suitable, with_its_use
from loadbook.advice.enquiry import Enquiry
from loadbook.advice.rating import Rating, ratings
from loadbook.advice.readers import Printed
from loadbook.base.errors import FieldError, InputError, nearest
from loadbook.catalog.settings import Demand, Example
from loadbook.cells.axes import in_base_units
from loadbook.cells.cell import parse_case
from loadbook.cells.kind import Point, Result
from loadbook.standards.account import NO_ACCOUNT, Account
from loadbook.standards.strength import Conditions, together
from loadbook.tables.plan import plans
from loadbook.tables.publication import Publication
from loadbook.tables.solve import Designs


class WorkedExample(NamedTuple):
    passing: list[Rating]  # lightest first
    choice: Rating | None
    conditions: Conditions  # of the choice
    account: Account


def select(publication: Publication, demand: Demand, table: str | None = None) -> list[Rating]:
    """The members that pass, lightest first, worked at the demand itself and not at a grid point."""
    every = {plan.table.id: plan for plan in plans(publication)}
    if table and table not in every:
        raise InputError(f"{table!r} is not a table. {nearest(table, every)}")
    named = [plan for name, plan in every.items() if name == (table or name)]
    if fault := demand_fault(demand := with_its_use(demand, named)):
        raise InputError(f"The demand {fault}")
    tables = suitable(named, demand)
    if not tables:
        raise InputError(f"{table or publication.name} has no table for a demand of this kind.")
    try:
        rated = ratings(Enquiry(Designs(publication), demand), tables, longer_bearings=demand.bearing_in is None)
    except FieldError as error:  # the table's laps or overhangs do not fit this span
        raise InputError(f"The span does not suit the table: {error.field} {error}") from None
    return [rating for rating in rated if rating.passes]


def work_example(publication: Publication, example: Example, printed: Printed) -> WorkedExample:
    """Work an example from the printed cells. It prefers the lightest member that needs no stiffeners."""
    tables = [plan for plan in plans(publication) if plan.table.id == example.table]
    enquiry = Enquiry(Designs(publication), with_its_use(example, tables), printed)
    passing = [rating for rating in ratings(enquiry, tables, longer_bearings=True) if rating.passes]
    plain = (rating for rating in passing if example.span_ft or not rating.stiffeners)
    choice = next(plain, passing[0] if passing else None)
    if choice is None:
        return WorkedExample(passing, None, (), NO_ACCOUNT)
    worked = _worked_again(enquiry, choice)
    conditions = together(*(result.conditions for result in worked), choice.conditions)
    account = choice.use.account_of([*(result.account for result in worked), *choice.accounts])
    return WorkedExample(passing, choice, conditions, account)


def _worked_again(enquiry: Enquiry, choice: Rating) -> list[Result]:
    """A printed cell holds neither its conditions nor its account."""
    every, design = enquiry.plans, enquiry.designs.of(choice.member)
    cells = filter(None, (check.reading.cell for check in choice.counted))
    return [every[c.table].compute(design, Point(c.quantity, c.case, in_base_units(parse_case(c.case)))) for c in cells]
