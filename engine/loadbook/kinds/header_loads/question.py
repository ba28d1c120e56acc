"""Whether a header or a beam carries its loads. The demand's spacing is the width of floor or roof on it."""

from loadbook.base.expressions import all_of, figure, greatest, unless
from loadbook.cells.asked import Asked, worst_of
from loadbook.cells.demands.fields import BEARING, SPAN, SPANS, WIDTH_FT
from loadbook.cells.demands.questions import Answers, Question, Read, Requirement
from loadbook.kinds.shared import gravity, supports
from loadbook.kinds.shared.flexibility import as_the_table_loads_it

IS_ALWAYS_STIFFENED = figure("stiffened", lambda design: design.beam.is_stiffened_as_a_header)


def _question(asked: Asked) -> Question | None:
    if "load" not in asked.table.true_names:
        return None
    loads = asked.loads
    flexibility = as_the_table_loads_it(asked)
    factored = worst_of(asked.as_tabulated(gravity.PRESSURES))
    pressure = factored.load
    limit_already_met = 0.0
    if asked.from_print:
        # A printed load holds its deflection under the smallest load factor, which a code's snow factor may be under.
        pressure = greatest(pressure, min(loads.dead, loads.live) * gravity.whole_load(asked))
        limit_already_met = asked.options.limit
    load = Read("load", {"span_ft": SPAN, "spans": SPANS, "by_strength_alone": True})
    # A header has no usual bearing. Without one, its conditions say how to size it.
    has_a_bearing = all_of(BEARING, unless(IS_ALWAYS_STIFFENED))
    return Question(
        fields=gravity.OF_A_JOIST,
        requirements=[
            Requirement("header", pressure * WIDTH_FT, "plf", load, combination=factored.name),
            *gravity.stricter_deflections(asked, flexibility, gravity.passing_load(asked), limit_already_met),
            *gravity.long_term_deflection(asked, flexibility),
        ],
        supports=supports.of_a_span(asked, supports.STUD_BEARING, when=has_a_bearing),
        own_limits={"limit": asked.options.limit},
    )


ANSWERS = Answers("header", _question, pieces=lambda design: design.beam.count_in_a_header())
