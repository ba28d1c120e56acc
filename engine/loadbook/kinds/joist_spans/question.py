"""Whether a joist or a rafter spans far enough."""

from math import hypot

from loadbook.base.expressions import Term, all_of, choose, greatest, least, unless
from loadbook.cells.asked import Asked, Combined, worst_of
from loadbook.cells.demands.fields import (
    DEAD,
    GIVEN_TOTAL_LIMIT,
    LIMIT,
    LIVE,
    SNOW,
    SPACING,
    SPAN,
    SPANS,
    STORAGE,
    TOTAL_LIMIT,
    WIDTH_FT,
)
from loadbook.cells.demands.questions import Answers, Derived, Question, Read, Requirement
from loadbook.kinds.shared import gravity, supports
from loadbook.kinds.shared.flexibility import as_the_table_loads_it
from loadbook.standards.account import LimitState, checked

LEAST_LIVE_LOAD = 1e-9  # psf: a span is not defined with none


def _live_load(asked: Asked, is_stored: Term) -> Term:
    """A table has one passing load. With snow, enter with the live load that does as much to strength and stiffness."""
    context = asked.table.context
    _, live_factor = context.passing_factor

    def as_a_live_load(each: Combined) -> Term:
        passing = {load: size for load, size in each.acting.items() if load != "dead"}
        raised: Term = 1.0
        if passing:
            if_stored = asked.raised_for(passing, "storage")
            raised = choose(is_stored, then=if_stored, otherwise=asked.raised_for(passing, context.passing))
        return (raised * each.gravity - asked.loads.dead * DEAD) / live_factor

    for_strength = worst_of(asked.combinations(gravity.PRESSURES), as_a_live_load).load
    return greatest(gravity.passing_load(asked), choose(SNOW, then=for_strength, otherwise=0.0), LEAST_LIVE_LOAD)


def _span_by_total_deflection(asked: Asked, live: Term, cosine: float) -> Derived:
    """On plan. Dead load lies along the slope, and the roof may be as flat as level."""
    flexibility = as_the_table_loads_it(asked)
    span = flexibility.length((DEAD + live) * WIDTH_FT, TOTAL_LIMIT)
    if cosine < 1:
        across_the_slope = (DEAD * cosine + live * cosine**2) * WIDTH_FT
        span = least(span, cosine * flexibility.length(across_the_slope, TOTAL_LIMIT))
    return Derived(span, "total deflection", checked(LimitState.TOTAL_DEFLECTION))


def _question(asked: Asked) -> Question | None:
    if "span" not in asked.table.true_names:
        return None
    options = asked.options
    slope_over_plan = hypot(12, options.rise) / 12
    is_stored = all_of(asked.for_storage > 1, STORAGE, LIVE)
    live = _live_load(asked, is_stored)
    # A table with no limit under total load is held to one only if the demand gives it.
    total_limit = TOTAL_LIMIT if options.total_limit else GIVEN_TOTAL_LIMIT
    at = {
        "dead_psf": DEAD,
        "live_psf": live,
        "spacing_in": SPACING,
        "limit": LIMIT,
        "spans": SPANS,
        "total_limit": total_limit,
        "storage": is_stored,
    }
    requirements = [Requirement("span", SPAN, "ft", Read("span", at, is_in_print=unless(is_stored)))]
    if asked.from_print:  # a printed span has met only the table's own limit under total load
        is_stricter = all_of(unless(is_stored), total_limit > (options.total_limit or 0))
        allowed = _span_by_total_deflection(asked, live, cosine=1 / slope_over_plan)
        requirements.append(Requirement("total-deflection", SPAN, "ft", allowed, when=is_stricter))
    return Question(
        fields=gravity.OF_A_JOIST,
        requirements=requirements,
        applies=gravity.SUITS_A_JOIST,
        supports=supports.of_a_span(asked, supports.JOIST_BEARING, slope_over_plan=slope_over_plan),
        own_limits={"total_limit": options.total_limit} if options.total_limit else {},
    )


ANSWERS = Answers("floor", _question)
