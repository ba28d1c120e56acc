"""From what a beam allows to what a table prints."""

from functools import cache
from math import floor

from loadbook.base.units import FOOT_IN, KIP_LB
from loadbook.base.working import given, heading, holds, silence, step
from loadbook.cells.cell import CRIPPLING_OR_DEFLECTION, STIFFEN_INNER_SUPPORTS
from loadbook.cells.kind import Context, Note, Result
from loadbook.checks.problem import BeamProblem
from loadbook.checks.restraint import Bearings
from loadbook.checks.supports import WITH_BENDING, bearing_state, given_bearing
from loadbook.loads.cases import PLF_PER_KIP_PER_IN
from loadbook.materials import describe
from loadbook.standards.account import Account, LimitState, Status, checked, marked
from loadbook.standards.beam_member import BeamMember
from loadbook.standards.edition import Design, NotRatedError
from loadbook.standards.strength import EXTRAPOLATED, Condition, Conditions, Strength, when

LONG_BEARING = 6.0  # in: from here on, a bearing's strength is in proportion to its length
RATE_STEP = 10  # lb/in, to which the strength of an inch of bearing is rounded down


def in_feet(length: Strength) -> Strength:
    """A change of units."""
    L = length.value
    Lft = step(L / FOOT_IN, "ft")
    return length.scaled(Lft)


def in_inches(span: float) -> float:
    """A change of units."""
    L = step(FOOT_IN * span, "in")
    return L


def per_foot_of_width(design: Design, of_a_sheet: Strength, unit: str, *, kips_to_pounds: bool = False) -> Strength:
    """Geometry: a whole sheet's value, shared over the width that the sheet covers."""
    if not design.member.cover_width_in:
        raise NotRatedError("no cover width")
    heading("per-width")
    X = of_a_sheet.value
    Bc = given("Bc", design.member.rated_width_in, "in")
    if kips_to_pounds:
        Xw = step(PLF_PER_KIP_PER_IN * X / Bc, unit)
    else:
        Xw = step(FOOT_IN * X / Bc, unit)
    return of_a_sheet.scaled(Xw)


def states_of_a_support(at_ends: bool) -> tuple[LimitState, ...]:
    """Only an inner support has a moment beside its reaction."""
    return (bearing_state(at_ends),) if at_ends else (bearing_state(at_ends), WITH_BENDING)


def marked_at(
    at_ends: bool, problem: BeamProblem, member: BeamMember, span: Strength, w: float, bearings: Bearings
) -> tuple[Strength, str]:
    """Bearing does not shorten the span. The lack of a mark rests on its conditions, but is not extrapolated."""
    mark = CRIPPLING_OR_DEFLECTION if at_ends else STIFFEN_INNER_SUPPORTS
    try:
        supports = problem.at_supports(member, bearings, at_ends)
    except NotRatedError:  # nothing shows that the bearing is enough, so it is marked
        span = span.accounting(marked(*states_of_a_support(at_ends)))
        length = member.given_bearing(at_ends)
        if length:
            return span.assuming(given_bearing(at_ends, length)), mark
        return span.assuming(*when(at_ends, Condition("crippling-unrated"))), mark
    span = span.accounting(_by_a_mark(supports.account))
    if not supports.checks:
        return span, ""
    longest = supports.length(w)
    L = span.value
    Lcrippling = longest.value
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
    if not found:
        return ()
    rate = RATE_STEP * floor(KIP_LB / RATE_STEP * found.value / LONG_BEARING)
    return when(rate, Condition("bearing-rate", rate))


def in_plf(load: Strength, members: int = 1) -> Result:
    """A change of units, for members that share the load equally."""
    w = load.value
    W = step(members * PLF_PER_KIP_PER_IN * w, "plf")
    return Result.of(load.scaled(W))


def notes_on_factoring(context: Context) -> list[Note]:
    """For a table whose one load is factored, which a reader could take for a specified one."""
    return [] if context.settings.method == "asd" else [Note("loads-factored")]


def duration_of(design: Design, context: Context) -> Conditions:
    """A table of loads cannot know how much of each is dead, so it says what it has taken."""
    return when(design.depends_on_duration, Condition(f"duration-{context.settings.method}-{context.passing}"))


def bent_both_ways(design: Design) -> Conditions:
    """Glulam that lists no strength for its bottom is rated as if it were as strong that way too."""
    return when(describe(design.member).may_be_weaker_upside_down, Condition("balanced-layup"))
