"""How a table loads its spans."""

from loadbook.cells import uses
from loadbook.cells.kind import Context
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.kinds.shared.options import OnContinuousSpans
from loadbook.loads.cases import Direction, LoadCase
from loadbook.standards.strength import Condition, Conditions, when


def deflecting_beam(context: Context, spans: float) -> BeamProblem:
    """Equal spans as the table loads them, for a limit of deflection other than its own."""
    is_patterned = context.options.get("pattern", False) and spans > 1
    may_hang_either_way_up = context.kind.use is uses.CEILING_JOIST
    direction = Direction.EITHER if may_hang_either_way_up else Direction.DOWN
    return BeamProblem(equal_spans(spans), case=LoadCase(direction, float(is_patterned)))


def partly_loaded(options: OnContinuousSpans) -> Conditions:
    return when(options.pattern and options.unloaded_share, Condition("unloaded-share", 100 * options.unloaded_share))
