"""A simple span under a uniform load, solved for its length or for its load. Kips and inches."""

from math import sqrt

from loadbook.base.working import step
from loadbook.sections.steel import E
from loadbook.standards.strength import Strength

PSF_IN_PER_KIP_PER_IN = 144_000


def line_load(factor: float, p: float, s: float) -> float:
    """The load in kips an inch, from a pressure in psf, at a spacing in inches."""
    w = step(factor * p * s / 144000, "kip/in")
    return w


def length_by_moment(moment: Strength, w: float) -> Strength:
    M = moment.value
    L = step(sqrt(8 * M / w), "in")
    return moment.scaled(L)


def length_by_reaction(resistance: Strength, w: float) -> Strength:
    V = resistance.value
    L = step(2 * V / w, "in")
    return resistance.scaled(L)


def length_by_deflection(Ie: float, w: float, limit: float) -> Strength:
    L = step((384 * E * Ie / (5 * limit * w)) ** (1 / 3), "in")
    return Strength(L, "deflection")


def load_by_moment(moment: Strength, L: float) -> Strength:
    M = moment.value
    w = step(8 * M / L**2, "kip/in")
    return moment.scaled(w)


def load_by_reaction(resistance: Strength, L: float) -> Strength:
    V = resistance.value
    w = step(2 * V / L, "kip/in")
    return resistance.scaled(w)


def load_by_deflection(Ie: float, L: float, limit: float) -> Strength:
    w = step(384 * E * Ie / (5 * limit * L**3), "kip/in")
    return Strength(w, "deflection")


def span_over_deflection(Ie: float, L: float, w: float) -> float:
    n = step(384 * E * Ie / (5 * w * L**3))
    return n


def in_feet(length: Strength) -> Strength:
    L = length.value
    Lft = step(L / 12, "ft")
    return length.scaled(Lft)
