"""The ways in which a uniformly loaded member can fail, each solved for the load or for the span. Kips and inches.

Each holds a resistance and the beam's coefficient for it: M = kM w L², V = kV w L and a deflection of kd w L⁴ / EI.
A simple span's equations are written out, so that a sheet shows the familiar ones.
"""

from collections.abc import Iterable, Sequence
from math import inf, sqrt
from typing import NamedTuple, Protocol

from loadbook.base.working import given, heading, silence, step
from loadbook.standards.account import NO_ACCOUNT, Account, LimitState, checked
from loadbook.standards.beam_member import LinearInteraction, Stiffness
from loadbook.standards.strength import Strength, least, together

SAME = 1e-12
# The coefficients of a simple span.
SIMPLE_KM = 1 / 8
SIMPLE_KV = 1 / 2
SIMPLE_KD = 5 / 384


class Limit(Protocol):
    def load(self, L: float) -> Strength: ...
    def length(self, w: float) -> Strength: ...


class Bending(NamedTuple):
    """The moment may reach the resistance."""

    kM: float
    moment: Strength

    def load(self, L: float) -> Strength:
        """Statics: M = kM w L², solved for the load."""
        kM = self.kM
        M = self.moment.value
        if abs(kM - SIMPLE_KM) < SAME:
            w = step(8 * M / L**2, "kip/in")
        else:
            w = step(M / (kM * L**2), "kip/in")
        return self.moment.scaled(w)

    def length(self, w: float) -> Strength:
        """Statics: M = kM w L², solved for the span."""
        kM = self.kM
        M = self.moment.value
        if abs(kM - SIMPLE_KM) < SAME:
            L = step(sqrt(8 * M / w), "in")
        else:
            L = step(sqrt(M / (kM * w)), "in")
        return self.moment.scaled(L)


class Force(NamedTuple):
    """Shear, or a reaction."""

    kV: float
    resistance: Strength
    setback: float = 0.0  # as in NDS 3.4.3.1. It never takes more than two thirds of the shear away.

    def load(self, L: float) -> Strength:
        """Statics: V = w (kV L − x), solved for the load."""
        kV = self.kV
        V = self.resistance.value
        x = self.setback
        if x:
            w = step(V / max(kV * L - x, kV * L / 3), "kip/in")
        elif abs(kV - SIMPLE_KV) < SAME:
            w = step(2 * V / L, "kip/in")
        else:
            w = step(V / (kV * L), "kip/in")
        return self.resistance.scaled(w)

    def length(self, w: float) -> Strength:
        """Statics: V = w (kV L − x), solved for the span."""
        kV = self.kV
        V = self.resistance.value
        x = self.setback
        if x:
            L = step(min(V / w + x, 3 * V / w) / kV, "in")
        elif abs(kV - SIMPLE_KV) < SAME:
            L = step(2 * V / w, "in")
        else:
            L = step(V / (kV * w), "in")
        return self.resistance.scaled(L)


class Deflection(NamedTuple):
    """The deflection may reach the span over `limit`."""

    kd: float
    stiffness: Stiffness
    limit: float
    ks: float  # shear adds ks w L² / K
    account: Account

    def load(self, L: float) -> Strength:
        """Beam theory: kd w L⁴ / EI + ks w L² / K = L / limit, solved for the load."""
        kd = self.kd
        ks = self.ks
        limit = self.limit
        E, Ie, K = self.stiffness
        if K < inf:
            w = step(1 / (limit * (kd * L**3 / (E * Ie) + ks * L / K)), "kip/in", "shear-deflection")
        elif abs(kd - SIMPLE_KD) < SAME:
            w = step(384 * E * Ie / (5 * limit * L**3), "kip/in")
        else:
            w = step(E * Ie / (kd * limit * L**3), "kip/in")
        return Strength(w, "deflection", account=self.account)

    def length(self, w: float) -> Strength:
        """Beam theory: kd w L⁴ / EI + ks w L² / K = L / limit, solved for the span."""
        kd = self.kd
        ks = self.ks
        limit = self.limit
        E, Ie, K = self.stiffness
        if K < inf:  # L³ + cs L = cb, by Cardano's formula
            cs = step(ks * E * Ie / (kd * K), "in2", "shear-deflection")
            cb = step(E * Ie / (kd * limit * w), "in3")
            root = step((cb / 2 + sqrt(cb**2 / 4 + cs**3 / 27)) ** (1 / 3), "in")
            L = step(root - cs / (3 * root), "in")
        elif abs(kd - SIMPLE_KD) < SAME:
            L = step((384 * E * Ie / (5 * limit * w)) ** (1 / 3), "in")
        else:
            L = step((E * Ie / (kd * limit * w)) ** (1 / 3), "in")
        return Strength(L, "deflection", account=self.account)


class BendingWithShear(NamedTuple):
    """(M/Mlo)² + (V/Va)² may reach 1, as in S100's Eq. H2-1."""

    kM: float
    kV: float
    moment: Strength
    shear: Strength

    def _found(self, value: float) -> Strength:
        conditions = together(self.moment.conditions, self.shear.conditions)
        return Strength(value, "bending with shear", "bending-shear", conditions)

    def load(self, L: float) -> Strength:
        """Eq. H2-1, solved for the load."""
        kM = self.kM
        kV = self.kV
        Mlo = self.moment.value
        V = self.shear.value
        w = step(1 / sqrt((kM * L**2 / Mlo) ** 2 + (kV * L / V) ** 2), "kip/in", "bending-shear")
        return self._found(w)

    def length(self, w: float) -> Strength:
        """Eq. H2-1, which is a quadratic in L²."""
        kM = self.kM
        kV = self.kV
        Mlo = self.moment.value
        V = self.shear.value
        cM = step(kM * w / Mlo, "1/in2")
        cV = step((kV * w / V) ** 2, "1/in2")
        L = step(sqrt(2 / (cV + sqrt(cV**2 + 4 * cM**2))), "in", "bending-shear")
        return self._found(L)


class BendingWithBearing(NamedTuple):
    """kP R/Pn + M/Mnlo may reach cH, as in S100's H3."""

    kM: float
    kR: float
    rule: LinearInteraction

    def _found(self, value: float) -> Strength:
        return Strength(value, "bending with web crippling", "bending-crippling", self.rule.conditions)

    def load(self, L: float) -> Strength:
        """Eqs. H3-1 to H3-3, solved for the load."""
        kM = self.kM
        kR = self.kR
        kP = self.rule.kP
        Mnlo = self.rule.Mn
        Pn = self.rule.Pn
        cH = given("cH", self.rule.most, "", "bending-crippling")
        w = step(cH / (kP * kR * L / Pn + kM * L**2 / Mnlo), "kip/in", "bending-crippling")
        return self._found(w)

    def length(self, w: float) -> Strength:
        """Eqs. H3-1 to H3-3, which are quadratics in L."""
        kM = self.kM
        kR = self.kR
        kP = self.rule.kP
        Mnlo = self.rule.Mn
        Pn = self.rule.Pn
        cH = given("cH", self.rule.most, "", "bending-crippling")
        cP = step(kP * kR * w / Pn, "1/in")
        L = step(2 * cH / (cP + sqrt(cP**2 + 4 * cH * kM * w / Mnlo)), "in", "bending-crippling")
        return self._found(L)


class Check(NamedTuple):
    """One limit state, at each of the places where it might govern. A sheet shows only the place that does."""

    heading: str
    places: Sequence[Limit]
    states: tuple[LimitState, ...]  # that it answers for

    def load(self, L: float) -> Strength:
        worst = self.places[0]
        if len(self.places) > 1:
            with silence():
                worst = min(self.places, key=lambda place: place.load(L).value)
        heading(self.heading)
        return worst.load(L)

    def length(self, w: float) -> Strength:
        worst = self.places[0]
        if len(self.places) > 1:
            with silence():
                worst = min(self.places, key=lambda place: place.length(w).value)
        heading(self.heading)
        return worst.length(w)


def governing(unit: str, found: Sequence[Strength]) -> Strength:
    if len(found) == 1:
        return found[0]
    heading("least")
    return least(unit, *found)


Finding = Check | Account  # a check to make, or the reason why one is not made


class Checklist(NamedTuple):
    """Checks, with the account that they give. A value has that account only by passing through them."""

    checks: list[Check]
    account: Account

    @classmethod
    def of(cls, findings: Iterable[Finding]) -> "Checklist":
        checks = []
        account = NO_ACCOUNT
        for finding in findings:
            if isinstance(finding, Check):
                checks.append(finding)
                account |= checked(*finding.states)
            else:
                account |= finding
        return cls(checks, account)

    def with_more(self, findings: Iterable[Finding]) -> "Checklist":
        more = self.of(findings)
        return Checklist([*self.checks, *more.checks], self.account | more.account)

    def load(self, L: float) -> Strength:
        return governing("kip/in", [check.load(L) for check in self.checks]).accounting(self.account)

    def length(self, w: float) -> Strength:
        return governing("in", [check.length(w) for check in self.checks]).accounting(self.account)
