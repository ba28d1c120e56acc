"""The pressures on a purlin, a girt or a deck. Wind lifts it, and also presses it down along with the other loads."""

from typing import NamedTuple

from loadbook.base.expressions import Term, all_of, any_of, choose, greatest
from loadbook.cells.asked import Asked, Worst, worst_of
from loadbook.cells.demands.fields import (
    BEARING,
    DEAD,
    DEFLECTION_WIND,
    DOWN_WIND,
    GIVEN_DOWN_WIND,
    SNOW,
    SPANS,
    STORAGE,
    WIND,
    or_else,
)
from loadbook.kinds.shared import gravity
from loadbook.loads.combinations import combination_name

OF_A_ROOF = (*gravity.OF_A_SPAN, SNOW, STORAGE, WIND, GIVEN_DOWN_WIND, DEFLECTION_WIND)


class RoofLoads(NamedTuple):
    downward: Worst  # factored
    uplift: Worst  # factored, less the dead load that holds the roof down
    gusts: Term  # the wind for deflection
    passing: Worst  # for deflection: the greater of the gusts and the other loads that come and go


def has_a_short_bearing(asked: Asked) -> Term:
    """Shorter than one that the table has taken. A single span with no overhang has only its end bearings."""
    options = asked.options
    longest = max(options.bearing_in, options.interior_bearing_in or 0)
    has_inner_supports = any_of(SPANS > 1, bool(getattr(options, "overhang_ft", 0)))
    return all_of(BEARING, BEARING < choose(has_inner_supports, then=longest, otherwise=options.bearing_in))


def roof_loads(asked: Asked) -> RoofLoads:
    loads = asked.loads
    combinations = asked.combinations(gravity.PRESSURES | {"wind": DOWN_WIND})
    combinations.sort(key=lambda each: each.name, reverse=True)  # so that a tie always has the same name
    downward = worst_of(combinations, lambda each: each.gravity + each.wind_share * loads.wind * DOWN_WIND)

    holding_down = loads.resisting_dead * DEAD
    wind_alone = combination_name({"wind": loads.wind})
    wind_less_dead = f"{wind_alone} − {combination_name({'dead': loads.resisting_dead})}"
    uplift = Worst(loads.wind * WIND - holding_down, [(all_of(holding_down), wind_less_dead), (1, wind_alone)])

    gusts = or_else(DEFLECTION_WIND, loads.wind_deflection * greatest(WIND, DOWN_WIND))
    others = gravity.passing_load(asked)
    names = [(gusts > others, "W"), *gravity.names_in_service(asked, with_dead=False)]
    return RoofLoads(downward, uplift, gusts, Worst(greatest(gusts, others), names))
