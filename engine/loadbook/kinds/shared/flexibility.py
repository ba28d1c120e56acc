"""Deflection under a uniform load, from two figures of a member. It is for a limit that no printed cell has."""

from collections.abc import Callable, Sequence
from functools import partial

from loadbook.base.expressions import Term, choose, figure, is_among
from loadbook.cells.asked import Asked
from loadbook.cells.demands.fields import SPANS
from loadbook.checks.problem import BeamProblem
from loadbook.kinds.shared.arrangements import deflecting_beam
from loadbook.standards.edition import Design

SHORT, LONG = 8.0, 16.0  # ft
PLF_PER_KIP_PER_IN = 12_000
ANY_LIMIT = 360
NOISE = 1e-9


def by_span_count(counts: Sequence[int], value_for: Callable[[int], Term]) -> Term:
    found = value_for(counts[0])
    for count in counts[1:]:
        found = choose(is_among(SPANS, [count]), then=value_for(count), otherwise=found)
    return found


class Flexibility:
    """By beam theory, Δ/L = w (a L³ + b L), in plf and feet. `a` is for bending, and `b` for any shear."""

    def __init__(
        self,
        counts: Sequence[int],
        beam: Callable[[int], BeamProblem],
        pieces: Callable[[Design], int] = lambda design: 1,
    ) -> None:
        self._beam = beam
        self._pieces = pieces
        self.a = by_span_count(counts, lambda count: figure(f"bending-{count}", partial(self._bending, count)))
        self.b = by_span_count(counts, lambda count: figure(f"shear-{count}", partial(self._shear, count)))

    def _at(self, count: int, design: Design, L: float) -> float:
        """a L² + b, from the one beam check."""
        w = self._beam(count).deflection(design.beam, ANY_LIMIT).load(12 * L).value
        return 1 / (ANY_LIMIT * self._pieces(design) * PLF_PER_KIP_PER_IN * w * L)

    def _bending(self, count: int, design: Design) -> float:
        return (self._at(count, design, LONG) - self._at(count, design, SHORT)) / (LONG**2 - SHORT**2)

    def _shear(self, count: int, design: Design) -> float:
        whole = self._at(count, design, SHORT)
        shear = whole - self._bending(count, design) * SHORT**2
        return shear if shear > NOISE * whole else 0.0

    def load(self, L: Term, limit: Term) -> Term:
        """The load at which the member deflects to the limit."""
        return 1 / (limit * (self.a * L**3 + self.b * L))

    def length(self, w: Term, limit: Term) -> Term:
        """The span at which it does so: L³ + p L = q, by Cardano's formula."""
        p = self.b / self.a
        q = 1 / (self.a * limit * w)
        root = (q / 2 + (q**2 / 4 + p**3 / 27) ** 0.5) ** (1 / 3)
        found: Term = root - p / (3 * root)
        return found


def as_the_table_loads_it(asked: Asked) -> Flexibility:
    context = asked.table.context
    assert context.kind.demand is not None
    return Flexibility(asked.table.span_counts, partial(deflecting_beam, context), context.kind.demand.pieces)
