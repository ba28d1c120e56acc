"""Whether a deck spans far enough. Its table puts one factor on the whole load, and holds that load to one limit."""

from loadbook.base.expressions import all_of, any_of, greatest, unless
from loadbook.cells.asked import Asked
from loadbook.cells.demands.fields import LIMIT, SPAN, SPANS, TOTAL_LIMIT, WIND
from loadbook.cells.demands.questions import Answers, Question, Read, Requirement
from loadbook.kinds.shared import gravity
from loadbook.kinds.shared.roof_loads import OF_A_ROOF, has_a_short_bearing, roof_loads
from loadbook.loads.codes import Loads


def gravity_factor(loads: Loads) -> float:
    """The table cannot know what its load is made of, so it takes the greatest factor of any gravity load."""
    cases = loads.cases({"dead": 1.0, "live": 1.0, "snow": 1.0})
    return max(factor for case in cases for factor in case.values())


def _question(asked: Asked) -> Question | None:
    """Enter with the pressure that does as much as the demand, both to strength and to deflection."""
    names, options = asked.table.true_names, asked.options
    if "span_gravity" not in names:
        return None
    loads = roof_loads(asked)
    tabulated_limit = options.limit
    downward = greatest(
        loads.downward.load / gravity_factor(asked.loads),
        loads.passing.load * LIMIT / tabulated_limit,
        gravity.whole_load(asked) * TOTAL_LIMIT / tabulated_limit,
    )
    upward = greatest(loads.uplift.load / asked.loads.wind, loads.gusts * LIMIT / tabulated_limit)
    sagging = Read("span_gravity", {"load_psf": downward, "spans": SPANS})
    requirements = [Requirement("span", SPAN, "ft", sagging, when=downward)]
    has_uplift = "span_uplift" in names
    if has_uplift:
        rising = Read("span_uplift", {"load_psf": upward, "spans": SPANS})
        requirements.append(Requirement("span-in-uplift", SPAN, "ft", rising, when=upward > 0))
    return Question(
        fields=OF_A_ROOF,
        requirements=requirements,
        applies=all_of(any_of(has_uplift, unless(WIND)), unless(has_a_short_bearing(asked))),
        own_limits={"limit": tabulated_limit, "total_limit": tabulated_limit},
        comes_last=True,
    )


ANSWERS = Answers("roof", _question, needs_spacing=False)
