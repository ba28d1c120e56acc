"""Chapter L, deflection: the service moment, and the stress under it."""

from collections.abc import Callable

from loadbook.base.working import silence, step
from loadbook.materials.steel.cold_formed.design.general import SteelGeneral
from loadbook.materials.steel.cold_formed.effective import MOST_PASSES
from loadbook.standards.edition import NotOfferedError

SETTLED_STRESS = 1e-7  # of Fy


class SteelDeflection(SteelGeneral):
    def deflection_inertia(self) -> float:
        """The effective inertia under service loads (L1 or L2)."""
        raise NotOfferedError("deflection")

    def service_moment(self, Mn: float) -> float:
        """For L1 and L2: the allowable moment of B3.2.1, whatever the book's own method."""
        Omega = self.usual_factors["bending"].asd
        Ms = step(Mn / Omega, "kip-in", "deflection")
        return Ms

    def stress_under(self, Ms: float, modulus_at: Callable[[float], float], Fy: float) -> float:
        """Beam theory: f = Ms / Se. The effective modulus depends on that stress, so the two are iterated."""
        f = Ms / self.gross.Sf
        with silence():
            for _ in range(MOST_PASSES):
                before = f
                f = Ms / modulus_at(before)
                if abs(f - before) < SETTLED_STRESS * Fy:
                    break
        return f
