"""The factors on web crippling that a book's tables take. They differ with the section and with the case."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial

from loadbook.cells.account_notes import were_checked
from loadbook.cells.kind import Note
from loadbook.standards.account import LimitState
from loadbook.standards.edition import Design, NotOfferedError, NotRatedError
from loadbook.standards.strength import Strength
from loadbook.tables.plan import Plan

UNSTATED_BEARING = 1.0  # in. A factor does not depend on it.


def _strengths(plan: Plan, notes: list[Note], design: Design) -> Iterator[Callable[[], Strength | None]]:
    """Each crippling strength that the table takes of this member."""
    states, is_a_stud = were_checked(notes), plan.use == "wall" or plan.table.options.get("seated_in_track", False)
    loadings = set(plan.table.values_of("loading"))
    bearing = plan.table.options.get("bearing_in", UNSTATED_BEARING)
    if not loadings and plan.kind.end_bearing and (plan.kind.end_bearing in plan.true_names or plan.kind.row_key):
        states = [*states, LimitState.END_BEARING]
    for at_an_end, state in ((True, LimitState.END_BEARING), (False, LimitState.INNER_BEARING)):
        if state in states:
            N = design.beam.given_bearing(at_an_end) or bearing
            yield partial(design.beam.bearing, at_an_end, N, is_a_stud)
    for loading in loadings:
        yield partial(design.crippling, loading, design.beam.given_bearing(loading == "eof") or bearing)


def crippling_factors(plans: list[Plan], notes: Mapping[str, list[Note]]) -> list[float]:
    """Safety or resistance factors, least first."""
    found: set[float] = set()
    for plan in plans:
        designs = (plan.publication.design(member) for member in plan.rows.values())
        for design in {design.sort: design for design in designs if not design.not_rated}.values():
            for strength in _strengths(plan, notes.get(plan.table.id, []), design):
                with suppress(NotRatedError, NotOfferedError):
                    if each := strength():
                        found.add(round(1 / each.factor if design.method == "asd" else each.factor, 3))
    return sorted(found)
