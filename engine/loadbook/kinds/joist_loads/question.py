"""Whether a joist carries its loads, by a table of pressures or of line loads."""

from loadbook.base.expressions import Term, choose, least
from loadbook.cells.asked import Asked, worst_of
from loadbook.cells.demands.fields import GOVERNED_BY_DEFLECTION, LIMIT, SPACING, SPAN, TOTAL_LIMIT, WIDTH_FT
from loadbook.cells.demands.questions import Answers, Derived, Question, Read, Requirement
from loadbook.kinds.shared import gravity, supports
from loadbook.kinds.shared.flexibility import as_the_table_loads_it
from loadbook.standards.account import LimitState, checked


def _question(asked: Asked, by_strength: str, by_deflection: str, tabulated_limit: float) -> Question | None:
    if not {by_strength, by_deflection} <= asked.table.true_names:
        return None
    unit = asked.table.quantities[by_strength].unit
    width: Term = WIDTH_FT if unit == "plf" else 1.0
    at = {"span_ft": SPAN, "spacing_in": SPACING}
    flexibility = as_the_table_loads_it(asked)

    factored = worst_of(asked.as_tabulated(gravity.PRESSURES))
    strength = Requirement("strength", factored.load * width, unit, Read(by_strength, at), combination=factored.name)

    # A live load that strength has capped says nothing of a looser limit.
    to_the_limit = tabulated_limit / LIMIT
    scale = choose(GOVERNED_BY_DEFLECTION, then=to_the_limit, otherwise=least(to_the_limit, 1.0))
    deflection = Requirement(
        "deflection",
        gravity.passing_load(asked) * width,
        unit,
        Read(by_deflection, at, times=scale),
        combination=gravity.names_in_service(asked, with_dead=False),
    )

    of_the_total = checked(LimitState.TOTAL_DEFLECTION)
    allowed: Read | Derived
    if asked.from_print and unit == "psf":  # strength never caps a printed pressure
        allowed = Read(by_deflection, at, times=tabulated_limit / TOTAL_LIMIT, also_checks=of_the_total)
    else:
        allowed = Derived(flexibility.load(SPAN, TOTAL_LIMIT) / WIDTH_FT * width, "deflection", of_the_total)
    total_deflection = Requirement(
        "total-deflection",
        gravity.whole_load(asked) * width,
        unit,
        allowed,
        combination=gravity.names_in_service(asked, with_dead=True),
    )

    return Question(
        fields=gravity.OF_A_JOIST,
        requirements=[strength, deflection, total_deflection, *gravity.long_term_deflection(asked, flexibility)],
        applies=gravity.SUITS_A_JOIST,
        supports=supports.of_a_span(asked, supports.JOIST_BEARING),
        own_limits={"limit": tabulated_limit},
    )


def _of_pressures(asked: Asked) -> Question | None:
    return _question(asked, "load_strength", "load_l360", tabulated_limit=360.0)


def _of_line_loads(asked: Asked) -> Question | None:
    return _question(asked, "load_total", "load_live", tabulated_limit=asked.options.limit)


BY_PRESSURES = Answers("floor", _of_pressures)
BY_LINE_LOADS = Answers("floor", _of_line_loads)
