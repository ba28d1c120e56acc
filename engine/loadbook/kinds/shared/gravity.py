"""What the questions of joists, headers, ceilings and roofs share: the loads in service, and their deflections."""

from loadbook.base.expressions import Expression, Term, all_of, any_of, choose, unless
from loadbook.base.units import significant
from loadbook.cells.asked import Asked
from loadbook.cells.demands.fields import (
    BEARING,
    BRIDGING_ROWS,
    DEAD,
    DEPTH,
    GIVEN_TOTAL_LIMIT,
    HAS_WIND,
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
from loadbook.cells.demands.questions import Derived, Names, Requirement
from loadbook.kinds.shared.flexibility import Flexibility
from loadbook.loads.codes import Load
from loadbook.standards.account import LimitState, checked

PRESSURES: dict[Load, Expression] = {"dead": DEAD, "live": LIVE, "snow": SNOW}
OF_A_SPAN = (SPAN, SPANS, DEAD, LIVE, LIMIT, GIVEN_TOTAL_LIMIT, DEPTH, BEARING)
OF_A_JOIST = (*OF_A_SPAN, SPACING, SNOW, STORAGE)
SUITS_A_JOIST = unless(any_of(HAS_WIND, BRIDGING_ROWS))


def passing_load(asked: Asked) -> Expression:
    """The pressure that comes and goes, for deflection."""
    return LIVE + asked.loads.snow_deflection * SNOW


def whole_load(asked: Asked) -> Expression:
    return DEAD + passing_load(asked)


def names_in_service(asked: Asked, with_dead: bool) -> Names:
    factor = asked.loads.snow_deflection
    snow = "S" if factor == 1 else f"{significant(factor)} S"
    dead = "D + " if with_dead else ""
    return [(unless(SNOW), f"{dead}L"), (all_of(LIVE), f"{dead}L + {snow}"), (1, f"{dead}{snow}")]


def long_term_deflection(asked: Asked, flexibility: Flexibility) -> list[Requirement]:
    """O86's 5.4.3, which a table of loads cannot make."""
    limit = asked.design.long_term_limit
    if not limit:
        return []
    pressure = DEAD + choose(STORAGE, then=LIVE, otherwise=0.0)
    allowed = Derived(flexibility.load(SPAN, limit), "long-term deflection", checked(LimitState.LONG_TERM_DEFLECTION))
    return [Requirement("long-term-deflection", pressure * WIDTH_FT, "plf", allowed, when=pressure)]


def stricter_deflections(
    asked: Asked, flexibility: Flexibility, passing: Term, already_met: float
) -> list[Requirement]:
    """The demand's own limits, where they are stricter than the one that the whole load has already met."""

    def deflection(name: str, pressure: Term, limit: Term) -> Requirement:
        allowed = Derived(flexibility.load(SPAN, limit), "deflection", checked(LimitState.DEFLECTION))
        return Requirement(name, pressure * WIDTH_FT, "plf", allowed, when=limit > already_met)

    return [deflection("deflection", passing, LIMIT), deflection("total-deflection", whole_load(asked), TOTAL_LIMIT)]
