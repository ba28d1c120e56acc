"""The ways in which a uniformly loaded member can fail, each solved for the load or for the span. Kips and inches.

Each holds a resistance and the beam's coefficient for it: M = kM w L², V = kV w L and a deflection of kd w L⁴ / EI.
"""

from math import sqrt
from typing import NamedTuple, Protocol

from loadbook.base.working import given, step
from loadbook.sections.steel import E
from loadbook.standards.strength import Conditions, Strength, together
from loadbook.tables.spans import beams


class Limit(Protocol):
    def load(self, L: float) -> Strength: ...

    def length(self, w: float) -> Strength: ...


def _is(coefficient: float, of_a_simple_span: float) -> bool:
    return abs(coefficient - of_a_simple_span) < 1e-12


class Bending(NamedTuple):
    kM: float
    moment: Strength

    def load(self, L: float) -> Strength:
        if _is(kM := self.kM, 1 / 8):
            return beams.load_by_moment(self.moment, L)
        M = self.moment.value
        w = step(M / (kM * L**2), "kip/in")
        return self.moment.scaled(w)

    def length(self, w: float) -> Strength:
        if _is(kM := self.kM, 1 / 8):
            return beams.length_by_moment(self.moment, w)
        M = self.moment.value
        L = step(sqrt(M / (kM * w)), "in")
        return self.moment.scaled(L)


class Force(NamedTuple):
    """Shear, or a reaction."""

    kV: float
    resistance: Strength

    def load(self, L: float) -> Strength:
        if _is(kV := self.kV, 1 / 2):
            return beams.load_by_reaction(self.resistance, L)
        V = self.resistance.value
        w = step(V / (kV * L), "kip/in")
        return self.resistance.scaled(w)

    def length(self, w: float) -> Strength:
        if _is(kV := self.kV, 1 / 2):
            return beams.length_by_reaction(self.resistance, w)
        V = self.resistance.value
        L = step(V / (kV * w), "in")
        return self.resistance.scaled(L)


class Deflection(NamedTuple):
    kd: float
    Ie: float
    limit: float

    def load(self, L: float) -> Strength:
        kd, Ie, limit = self
        if _is(kd, 5 / 384):
            return beams.load_by_deflection(Ie, L, limit)
        w = step(E * Ie / (kd * limit * L**3), "kip/in")
        return Strength(w, "deflection")

    def length(self, w: float) -> Strength:
        kd, Ie, limit = self
        if _is(kd, 5 / 384):
            return beams.length_by_deflection(Ie, w, limit)
        L = step((E * Ie / (kd * limit * w)) ** (1 / 3), "in")
        return Strength(L, "deflection")


class BendingWithShear(NamedTuple):
    """H2: (M/Mlo)² + (V/Va)² may reach 1."""

    kM: float
    kV: float
    moment: Strength
    shear: Strength

    def _found(self, value: float) -> Strength:
        conditions = together(self.moment.conditions, self.shear.conditions)
        return Strength(value, "bending with shear", "bending-shear", conditions)

    def load(self, L: float) -> Strength:
        kM, kV, Mlo, V = self.kM, self.kV, self.moment.value, self.shear.value
        w = step(1 / sqrt((kM * L**2 / Mlo) ** 2 + (kV * L / V) ** 2), "kip/in", "bending-shear")
        return self._found(w)

    def length(self, w: float) -> Strength:
        kM, kV, Mlo, V = self.kM, self.kV, self.moment.value, self.shear.value
        cM = step(kM * w / Mlo, "1/in2")
        cV = step((kV * w / V) ** 2, "1/in2")
        L = step(sqrt(2 / (cV + sqrt(cV**2 + 4 * cM**2))), "in", "bending-shear")
        return self._found(L)


class BendingWithCrippling(NamedTuple):
    """H3, on nominal strengths: kP R/Pn + M/Mnlo may reach `most`."""

    kM: float
    kR: float
    Mnlo: float
    Pn: float
    kP: float
    most: float
    conditions: Conditions

    def _found(self, value: float) -> Strength:
        return Strength(value, "bending with web crippling", "bending-crippling", self.conditions)

    def load(self, L: float) -> Strength:
        kM, kR, Mnlo, Pn, kP = self[:5]
        cH = given("cH", self.most, "", "bending-crippling")
        w = step(cH / (kP * kR * L / Pn + kM * L**2 / Mnlo), "kip/in", "bending-crippling")
        return self._found(w)

    def length(self, w: float) -> Strength:
        kM, kR, Mnlo, Pn, kP = self[:5]
        cH = given("cH", self.most, "", "bending-crippling")
        cP = step(kP * kR * w / Pn, "1/in")
        L = step(2 * cH / (cP + sqrt(cP**2 + 4 * cH * kM * w / Mnlo)), "in", "bending-crippling")
        return self._found(L)
