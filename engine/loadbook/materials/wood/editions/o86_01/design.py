"""A tall-wall stud: pinned, sheathed on both faces, under wind and an eccentric roof load."""

from collections.abc import Hashable, Iterator
from functools import cache, cached_property
from math import inf
from typing import NamedTuple

from loadbook.base.working import Line, given, heading, is_recording, note, silence, step
from loadbook.catalog.conventions import WoodFamily
from loadbook.catalog.members import Member
from loadbook.loads.codes import Loads
from loadbook.materials.wood.editions.o86_01 import member as wood
from loadbook.materials.wood.editions.o86_01.member import KD_WIND, Timber
from loadbook.materials.wood.member import WoodMember
from loadbook.materials.wood.timber.canadian_lumber import SYSTEM_BENDING, THICKEST_DIMENSION_LUMBER, visual_size_factor
from loadbook.standards.account import (
    Account,
    Left,
    LimitState,
    checked,
    left,
)
from loadbook.standards.edition import Basis, Design
from loadbook.standards.strength import Strength

WIDEST_SYSTEM = 610.1  # mm: studs that are further apart share no load (5.4.4)
# A stud on a 38 mm plate: the factors for a short bearing and for the plate's size.
KB_PLATE, KZCP_PLATE = 1.25, 1.15
# What each of a stud's checks answers for.
STATES = {
    "deflection": (LimitState.DEFLECTION,),
    "combined axial and bending": (LimitState.COMPRESSION_WITH_BENDING,),
    "shear": (LimitState.SHEAR,),
    "plate bearing": (LimitState.SEATING,),
}


class Action(NamedTuple):
    """A factored axial load (N) with a factored wind (N/mm)."""

    Pf: float
    wf: float


class StudLoads(NamedTuple):
    strength: tuple[Action, ...]  # the first has no wind
    service: tuple[tuple[float, float], ...]  # each axial load with its wind
    spacing: float  # mm


class Selection(NamedTuple):
    depth: float | None  # None if no depth passes
    deflection_ratio: float
    governs: str  # the check that comes nearest to failing
    account: Account
    clause: str  # of the check that governs


class WoodDesign(Design):
    member: WoodMember
    is_current = False  # under O86:19

    def __init__(self, member: Member, basis: Basis) -> None:
        super().__init__(member, basis)
        assert isinstance(member, WoodMember)
        self.member = member
        self.family = self.conventions.families.get(member.family, WoodFamily())
        self._selections: dict[tuple[float, StudLoads, float], Selection] = {}

    @property
    def sort(self) -> Hashable:
        return self.member.grade, self.member.width_mm

    def service_companions(self, code: Loads) -> tuple[float, float]:
        """For deflection: the share of the snow where wind leads, and of the wind where snow does."""
        if self.is_current and code.code == "nbc-2020":  # Table 4.1.3.4
            return given("cS", 0.35, "", "service-loads"), given("cW", 0.3, "", "service-loads")
        return code.snow_with_wind, code.wind_with_snow

    def timber(self, d: float, L: float, plies: int = 1, spacing: float = inf) -> Timber:
        """A stud that stands alone, unless it has a spacing."""
        m, sawn = self.member, self.member.grade != "engineered"
        Kzb, Kzc = 1.0, 1.0
        if sawn:
            Kzc = step(min(1.3, 6.3 * (d * L) ** -0.13), "", "size")
        if m.grade == "visual":
            Kzb = visual_size_factor(m, m.width_mm, d)
        elif not sawn:
            n = self.family.size_exponent
            Kzb = step((305 / d) ** n, "", "engineered-size")
        in_system = spacing <= WIDEST_SYSTEM and m.width_mm <= THICKEST_DIMENSION_LUMBER
        KHb, KHc = (SYSTEM_BENDING[m.grade], 1.1 if sawn else 1.0) if in_system else (1.0, 1.0)
        strengths = (m.e_mpa, m.e05_mpa, m.fb_mpa, m.fc_mpa, m.fv_mpa, m.ft_mpa)
        return Timber(plies * m.width_mm, d, *strengths, KHb, KHc, Kzb, Kzc, self.is_current)

    def select(self, L: float, loads: StudLoads, limit: float) -> Selection:
        """The shallowest depth that passes. A sheet shows why each shallower one fails, then that one's working."""
        if (L, loads, limit) not in self._selections:
            failures = []
            with silence():
                for d in self.member.depths_mm:
                    checks = _until_one_fails(self._checks(d, L, loads, limit))
                    failure = checks[-1] if checks[-1].value > 1 else None
                    if failure is None:
                        break
                    failures.append((d, failure))
            if failures:
                heading("shallower")
            for depth, check in failures:
                given("d", depth, "mm")
                _note(check, governs=False)
            if failure or is_recording():
                checks = list(self._checks(d, L, loads, limit))
            worst = max(checks)
            heading("utilisation")
            for check in checks if is_recording() else ():
                _note(check, governs=check is worst)
            ratio = limit / checks[0].value if checks[0].value else inf
            account = _account(self._not_made, tuple(check.limit_state for check in checks))
            chosen = None if failure else d
            self._selections[L, loads, limit] = Selection(chosen, ratio, worst.limit_state, account, worst.clause)
        return self._selections[L, loads, limit]

    @cached_property
    def _not_made(self) -> Account:
        """The checks that `_checks` passes over."""
        member, account = self.member, left(Left.NO_METHOD, LimitState.END_FASTENING)
        if member.deflection_only:
            return account | left(
                Left.NO_VALUE, LimitState.COMPRESSION_WITH_BENDING, LimitState.SHEAR, LimitState.SEATING
            )
        if not member.fv_mpa:
            account |= left(Left.NO_VALUE, LimitState.SHEAR)
        if not member.fcp_mpa:
            account |= left(Left.NO_VALUE, LimitState.SEATING)
        elif not self.family.plate_bearing:
            account |= left(Left.NO_METHOD, LimitState.SEATING)
        return account

    def _checks(self, d: float, L: float, loads: StudLoads, limit: float) -> Iterator[Strength]:
        """Demand over resistance, for each check of one depth. Deflection comes first."""
        heading("deflection")
        m = self.timber(given("d", d, "mm"), L, spacing=loads.spacing)
        PE = wood.euler_load(m, L)
        Delta = max(wood.amplified(wood.wall_deflection(m, L, ws, Ps), Ps, PE, "mm") for Ps, ws in loads.service)
        if 0 < Delta < inf:
            n = step(L / Delta, "", "deflection")
            yield Strength(limit / n, "deflection", "deflection")
        else:
            yield Strength(Delta, "deflection", "deflection")
        yield Strength(L / d / wood.MOST_SLENDERNESS, "slenderness", "compression")
        if self.member.deflection_only:
            return
        PE = wood.euler_load_for_strength(m, L) if self.is_current else PE
        for case, (Pf, wf) in enumerate(loads.strength):
            heading("with-wind" if case else "without-wind")
            KD, share = (KD_WIND, 0.5) if case else (1.0, 1.0)  # alone, the full end moment decides
            M = step(wf * L**2 / 8 + share * Pf * d / 6, "N-mm")
            Pr, Mr = wood.axial_resistance(m, KD, L), wood.moment_resistance(m, KD)
            ratio = wood.compression_with_bending(m, Pf, Pr, wood.amplified(M, Pf, PE, "N-mm"), Mr)
            yield Strength(ratio, "combined axial and bending", "interaction")
        if m.fv:
            Vf = max(action.wf for action in loads.strength) * L / 2
            yield Strength(Vf / wood.shear_resistance(m, KD_WIND), "shear", "shear")
        if self.member.fcp_mpa and self.family.plate_bearing:
            heading("plate-bearing")
            KB = min(KB_PLATE, wood.bearing_length_factor(m.b))
            Qr = wood.bearing_resistance(self.member.fcp_mpa, m.b * d, KB, KZCP_PLATE)
            Pf = loads.strength[0].Pf
            ratio = step(Pf / (2 / 3 * Qr), "", "bearing")
            yield Strength(ratio, "plate bearing", "bearing")


@cache
def _account(not_made: Account, made: tuple[str, ...]) -> Account:
    return not_made.union(*(checked(*STATES.get(name, ())) for name in made))


def _until_one_fails(checks: Iterator[Strength]) -> list[Strength]:
    made = []
    for check in checks:
        made.append(check)
        if check.value > 1:
            break
    return made


def _note(check: Strength, governs: bool) -> None:
    # A stud that buckles has no finite ratio to print.
    note(Line("governs" if governs else "candidate", check.limit_state, min(check.value, 99), "", check.clause))
