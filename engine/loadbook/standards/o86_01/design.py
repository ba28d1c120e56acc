"""A tall-wall stud: pinned, sheathed on both faces, under wind and an eccentric roof load."""

from math import inf
from typing import NamedTuple

from loadbook.base.working import given, heading, step
from loadbook.catalog.conventions import WoodFamily
from loadbook.catalog.members import Member, WoodMember
from loadbook.standards.edition import Basis, Design
from loadbook.standards.o86_01 import member as wood
from loadbook.standards.o86_01.member import KD_WIND, Timber
from loadbook.standards.strength import Strength

SYSTEM_BENDING = {"visual": 1.4, "msr": 1.2, "engineered": 1.04}
VISUAL_SIZE_FACTORS = ((89, 1.7), (140, 1.4), (184, 1.2), (235, 1.1), (286, 1.0), (337, 0.9), (inf, 0.8))
# A stud on a 38 mm plate: the factors for a short bearing and for the plate's size.
KB_PLATE, KZCP_PLATE = 1.25, 1.15


class Action(NamedTuple):
    """A factored axial load (N) with a factored wind (N/mm)."""

    Pf: float
    wf: float


class StudLoads(NamedTuple):
    strength: tuple[Action, ...]  # the first has no wind
    Ps: float
    ws: float


class WoodDesign(Design):
    def __init__(self, member: Member, basis: Basis) -> None:
        super().__init__(member, basis)
        assert isinstance(member, WoodMember)
        self.member = member
        self.family = self.conventions.families.get(member.family, WoodFamily())
        self.selections: dict[tuple[object, ...], tuple[float | None, float, str]] = {}

    def timber(self, d: float, L: float, plies: int = 1, in_system: bool = True) -> Timber:
        m, sawn = self.member, self.member.grade != "engineered"
        Kzb, Kzc = 1.0, 1.0
        if sawn:
            Kzc = step(min(1.3, 6.3 * (d * L) ** -0.13), "", "size")
        if m.grade == "visual":
            Kzb = given("Kzb", next(factor for depth, factor in VISUAL_SIZE_FACTORS if d <= depth), "", "size")
        elif not sawn:
            n = self.family.size_exponent
            Kzb = step((305 / d) ** n, "", "engineered-size")
        KHb, KHc = (SYSTEM_BENDING[m.grade], 1.1 if sawn else 1.0) if in_system else (1.0, 1.0)
        strengths = (m.e_mpa, m.e05_mpa, m.fb_mpa, m.fc_mpa, m.fv_mpa, m.ft_mpa)
        return Timber(plies * m.width_mm, d, *strengths, KHb, KHc, Kzb, Kzc)

    def deflection_ratio(self, d: float, L: float, loads: StudLoads) -> float:
        m = self.timber(d, L)
        heading("deflection")
        first_order = wood.wall_deflection(m, L, loads.ws, loads.Ps)
        Delta = wood.amplified(first_order, loads.Ps, wood.euler_load(m, L), "mm")
        if Delta in (0, inf):
            return inf if Delta == 0 else 0.0
        n = step(L / Delta, "", "deflection")
        return n

    def utilisations(self, d: float, L: float, loads: StudLoads, limit: float) -> list[Strength]:
        """Demand over resistance, for each check of one depth."""
        given("d", d, "mm")
        n = self.deflection_ratio(d, L, loads)
        checks = [
            Strength(limit / n if n else inf, "deflection", "deflection"),
            Strength(L / d / wood.MOST_SLENDERNESS, "slenderness", "compression"),
        ]
        if self.member.deflection_only:
            return checks
        m = self.timber(d, L)
        PE = wood.euler_load(m, L)
        for case, (Pf, wf) in enumerate(loads.strength):
            heading("with-wind" if case else "without-wind")
            KD, share = (KD_WIND, 0.5) if case else (1.0, 1.0)  # alone, the full end moment decides
            M = step(wf * L**2 / 8 + share * Pf * d / 6, "N-mm")
            Pr, Mr = wood.axial_resistance(m, KD, L), wood.moment_resistance(m, KD)
            ratio = wood.interaction(Pf, Pr, wood.amplified(M, Pf, PE, "N-mm"), Mr)
            checks.append(Strength(ratio, "combined axial and bending", "interaction"))
        if m.fv:
            Vf = max(action.wf for action in loads.strength) * L / 2
            checks.append(Strength(Vf / wood.shear_resistance(m, KD_WIND), "shear", "shear"))
        if self.member.fcp_mpa and self.family.plate_bearing:
            heading("plate-bearing")
            Qr = wood.bearing_resistance(self.member.fcp_mpa, m.b * d, KB_PLATE, KZCP_PLATE)
            Pf = loads.strength[0].Pf
            ratio = step(Pf / (2 / 3 * Qr), "", "bearing")
            checks.append(Strength(ratio, "plate bearing", "bearing"))
        return checks
