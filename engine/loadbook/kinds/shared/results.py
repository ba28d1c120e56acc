"""From what a beam allows to what a table prints."""

from functools import cache
from math import floor

from loadbook.base.working import given, heading, holds, silence, step
from loadbook.cells.cell import CRIPPLING_OR_DEFLECTION, STIFFEN_INNER_SUPPORTS
from loadbook.cells.kind import Context, Result
from loadbook.checks.problem import BeamProblem
from loadbook.checks.restraint import Bearings
from loadbook.checks.supports import WITH_BENDING, bearing_state, given_bearing
from loadbook.materials import describe
from loadbook.standards.account import (
    Account,
    Status,
    checked,
    marked,
)
from loadbook.standards.beam_member import BeamMember
from loadbook.standards.edition import Design, NotRatedError
from loadbook.standards.strength import EXTRAPOLATED, Condition, Conditions, Strength, when

LONG_BEARING = 6.0  # in: from here on, a bearing's strength is in proportion to its length


def in_feet(length: Strength) -> Strength:
    L = length.value
    Lft = step(L / 12, "ft")
    return length.scaled(Lft)


def in_inches(span: float) -> float:
    L = step(12 * span, "in")
    return L


def per_foot_of_width(design: Design, of_a_sheet: Strength, unit: str, scale: int = 1) -> Strength:
    if not design.member.cover_width_in:
        raise NotRatedError("no cover width")
    heading("per-width")
    X, Bc = of_a_sheet.value, given("Bc", design.member.rated_width_in, "in")
    Xw = step(12000 * X / Bc, unit) if scale == 1000 else step(12 * X / Bc, unit)
    return of_a_sheet.scaled(Xw)


def marked_at(
    at_ends: bool, problem: BeamProblem, member: BeamMember, span: Strength, w: float, bearings: Bearings
) -> tuple[Strength, str]:
    """Bearing does not shorten the span. The lack of a mark rests on its conditions, but is not extrapolated."""
    mark = CRIPPLING_OR_DEFLECTION if at_ends else STIFFEN_INNER_SUPPORTS
    try:
        supports = problem.at_supports(member, bearings, at_ends)
    except NotRatedError:  # nothing shows that the bearing is enough, so it is marked
        span = span.accounting(marked(bearing_state(at_ends), *[WITH_BENDING] * (not at_ends)))
        if length := member.given_bearing(at_ends):
            return span.assuming(given_bearing(at_ends, length)), mark
        return span.assuming(*when(at_ends, Condition("crippling-unrated"))), mark
    span = span.accounting(_by_a_mark(supports.account))
    if not supports.checks:
        return span, ""
    longest = supports.length(w)
    L, Lcrippling = span.value, longest.value
    span = span.assuming(*(each for each in longest.conditions if each != EXTRAPOLATED))
    return span, mark if holds(L > Lcrippling) else ""


@cache
def _by_a_mark(account: Account) -> Account:
    made = [entry.state for entry in account if entry.status is Status.CHECKED]
    return account - checked(*made) | marked(*made)


def with_bearing_marks(
    problem: BeamProblem, member: BeamMember, span: Strength, w: float, bearings: Bearings
) -> tuple[Strength, str]:
    span, at_ends = marked_at(True, problem, member, span, w, bearings)
    span, inside = marked_at(False, problem, member, span, w, bearings)
    return span, at_ends + inside


def on_its_bearings(found: Strength, bearings: Bearings) -> Strength:
    """A value that its bearings limit holds only on bearings of that length."""
    for at_ends, name, length in ((True, "on-end-bearing", bearings.end), (False, "on-inner-bearing", bearings.inner)):
        if length and checked(bearing_state(at_ends)) <= found.account:
            found = found.assuming(Condition(name, length))
    return found


def bearing_rate(design: Design) -> Conditions:
    """The reaction that each inch of bearing takes, where that is what a reader needs to size it."""
    if not design.bears_by_length:
        return ()
    with silence():
        found = design.beam.bearing(True, LONG_BEARING, False)
    rate = 10 * floor(100 * found.value / LONG_BEARING) if found else 0
    return when(rate, Condition("bearing-rate", rate))


def in_plf(load: Strength, members: int = 1) -> Result:
    w = load.value
    W = step(members * 12000 * w, "plf")
    return Result.of(load.scaled(W))


def duration_of(design: Design, context: Context) -> Conditions:
    """A table of loads cannot know how much of each is dead, so it says what it has taken."""
    return when(design.depends_on_duration, Condition(f"duration-{context.settings.method}-{context.passing}"))


def bent_both_ways(design: Design) -> Conditions:
    """Glulam that lists no strength for its bottom is rated as if it were as strong that way too."""
    return when(describe(design.member).may_be_weaker_upside_down, Condition("balanced-layup"))
