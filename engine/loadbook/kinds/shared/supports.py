"""What a member's bearings must take."""

from loadbook.base.expressions import Term, all_of, choose, figure, greatest
from loadbook.cells.asked import Asked, worst_of
from loadbook.cells.demands.fields import DEAD, HEIGHT, SPACING, SPAN, SPANS, WIND
from loadbook.cells.demands.questions import ALWAYS, Duration, Supports
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.kinds.shared.flexibility import by_span_count
from loadbook.kinds.shared.gravity import PRESSURES
from loadbook.loads.cases import PSF_IN_PER_KIP_PER_IN, Direction, LoadCase

STUD_BEARING = 1.0  # in
JOIST_BEARING = 3.5


def _end_share(asked: Asked, patterned: Term) -> Term:
    """An end's reaction over w L. By superposition, it is linear in the share of the load that comes and goes."""

    def share(count: int) -> Term:
        steady, moving = (
            BeamProblem(equal_spans(count), case=LoadCase(Direction.DOWN, each)).end_reaction(1, 1) for each in (0, 1)
        )
        return steady + patterned * (moving - steady)

    return by_span_count(asked.table.span_counts, share)


def _durations(asked: Asked) -> list[Duration]:
    if not asked.design.depends_on_duration:
        return []
    found = []
    for each in asked.combinations(PRESSURES, of_every_duration=True):
        factor = asked.duration_factor(each.acting)
        found.append(Duration(choose(each.applies, then=each.gravity / factor, otherwise=0.0), each.acting, factor))
    return found


def of_a_span(asked: Asked, usual_bearing: float, when: Term = ALWAYS, slope_over_plan: float = 1.0) -> Supports:
    """A rafter's dead load lies along its slope."""
    answers = asked.table.context.kind.demand
    assert answers is not None
    dead = DEAD * slope_over_plan
    pressure = worst_of(asked.combinations(PRESSURES | {"dead": dead})).load
    patterned = choose(SPANS > 1, then=greatest(1 - asked.loads.dead * dead / pressure, 0.0), otherwise=0.0)
    w = pressure * SPACING / PSF_IN_PER_KIP_PER_IN / figure("pieces", answers.pieces)
    return Supports(
        when=all_of(when, pressure),
        length=SPAN,
        line_load=w,
        patterned=patterned,
        end_reaction=_end_share(asked, patterned) * w * (12 * SPAN),
        usual_bearing=usual_bearing,
        is_a_stud=False,
        durations=_durations(asked),
    )


def of_a_stud(asked: Asked) -> Supports:
    w = WIND * asked.loads.wind * SPACING / PSF_IN_PER_KIP_PER_IN
    return Supports(
        when=WIND,
        length=HEIGHT,
        line_load=w,
        patterned=0.0,
        end_reaction=_end_share(asked, 0.0) * w * (12 * HEIGHT),
        usual_bearing=STUD_BEARING,
        is_a_stud=True,
    )
