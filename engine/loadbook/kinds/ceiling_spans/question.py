"""Whether a ceiling joist spans far enough. Its table takes the whole load as one."""

from loadbook.base.expressions import choose
from loadbook.cells.asked import Asked
from loadbook.cells.demands.fields import BRIDGING_ROWS, DEAD, LIVE, SPACING, SPAN, SPANS
from loadbook.cells.demands.questions import Answers, Question, Read, Requirement
from loadbook.kinds.shared import gravity, supports
from loadbook.kinds.shared.flexibility import as_the_table_loads_it


def _question(asked: Asked) -> Question | None:
    if "span" not in asked.table.true_names:
        return None
    whole = DEAD + LIVE
    tabulated_limit = asked.options.limit
    bracing = choose(BRIDGING_ROWS, then="midspan", otherwise="none")
    at = {"load_psf": whole, "spacing_in": SPACING, "spans": SPANS, "bracing": bracing}
    return Question(
        fields=(*gravity.OF_A_SPAN, SPACING, BRIDGING_ROWS),
        requirements=[
            Requirement("span", SPAN, "ft", Read("span", at)),
            *gravity.stricter_deflections(asked, as_the_table_loads_it(asked), whole, already_met=tabulated_limit),
        ],
        supports=supports.of_a_span(asked, supports.STUD_BEARING),
        own_limits={"limit": tabulated_limit, "total_limit": tabulated_limit},
        counts={"bridging_rows": [0, 1]},
    )


ANSWERS = Answers("ceiling", _question)
