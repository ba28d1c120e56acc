"""Deflection under a uniform load, as two figures of a member from which the finder can work any span."""

from loadbook.cells.demands.questions import Formula, plus, power, times
from loadbook.checks.problem import BeamProblem
from loadbook.standards.edition import Design

SHORT, LONG = 8.0, 16.0  # ft


def flexibility(design: Design, problem: BeamProblem, spans: float = 1, pieces: int = 1) -> dict[str, float]:
    """Δ/L = w (a L³ + b L), in plf and feet. Two spans of the one beam check give a and b."""
    check = problem.deflection(design.beam, 360)
    short, long = (1 / (360 * pieces * 12000 * check.load(12 * L).value * L) for L in (SHORT, LONG))
    a = (long - short) / (LONG**2 - SHORT**2)
    return {f"bending{spans:g}": a, f"shear{spans:g}": max(short - a * SHORT**2, 0.0)}


def deflection_over_limit(w: Formula, L: Formula, limit: Formula, spans: float = 1) -> Formula:
    return times(limit, w, plus(times(f"bending{spans:g}", power(L, 3)), times(f"shear{spans:g}", L)))
