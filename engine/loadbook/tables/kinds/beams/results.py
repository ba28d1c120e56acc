"""From what a beam allows to what a table prints."""

from math import inf

from loadbook.base.working import given, heading, holds, step
from loadbook.checks.problem import BeamProblem
from loadbook.checks.restraint import Bearings
from loadbook.standards.beam_member import BeamMember
from loadbook.standards.edition import Design, NotRatedError
from loadbook.standards.strength import EXTRAPOLATED, Condition, Conditions, Strength, when
from loadbook.tables.cell import CRIPPLING_OR_DEFLECTION, STIFFEN_INNER_SUPPORTS
from loadbook.tables.kind import Context, Result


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


def with_bearing_marks(
    problem: BeamProblem, member: BeamMember, span: Strength, w: float, bearings: Bearings
) -> tuple[Strength, str]:
    """Crippling does not shorten the span. The lack of a mark rests on its conditions, but is not extrapolated."""
    marks, L = "", span.value
    for at_ends, mark in ((True, CRIPPLING_OR_DEFLECTION), (False, STIFFEN_INNER_SUPPORTS)):
        try:
            longest = problem.bearing_span(member, w, bearings, at_ends)
        except NotRatedError:
            span, marks = span.assuming(*when(at_ends, Condition("crippling-unrated"))), marks + mark
            continue
        if longest:
            Lcrippling = longest.value
            if Lcrippling < inf and holds(L > Lcrippling):
                marks += mark
            span = span.assuming(*(each for each in longest.conditions if each != EXTRAPOLATED))
    return span, marks


def marked_for_stiffeners(
    problem: BeamProblem, member: BeamMember, span: Strength, w: float, bearings: Bearings
) -> Result:
    span, marks = with_bearing_marks(problem, member, span, w, bearings)
    return Result.of(in_feet(span), marks)


def in_plf(load: Strength, members: int = 1) -> Result:
    w = load.value
    W = step(members * 12000 * w, "plf")
    return Result.of(load.scaled(W))


def duration_of(design: Design, context: Context) -> Conditions:
    """A table of loads cannot know how much of each is dead, so it says what it has taken."""
    return when(design.depends_on_duration, Condition(f"duration-{context.settings.method}-{context.passing}"))
