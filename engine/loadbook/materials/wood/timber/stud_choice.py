"""A product for tall walls, and the choice of its shallowest depth that passes. Newtons and millimetres."""

from collections.abc import Hashable, Iterator
from functools import cache, cached_property
from math import inf
from typing import NamedTuple

from loadbook.base.working import Line, given, heading, is_recording, note, silence, step
from loadbook.catalog.conventions import WoodFamily
from loadbook.catalog.members import Member
from loadbook.checks.beam_column import utilisation, wind_moment
from loadbook.loads.cases import Service
from loadbook.loads.codes import Loads
from loadbook.materials.wood.member import WoodMember
from loadbook.materials.wood.timber.design import MOST_SLENDERNESS
from loadbook.materials.wood.timber.studs import WIDEST_SYSTEM, WallStud, moment_at_mid_height
from loadbook.standards.account import Account, Left, LimitState, checked, left
from loadbook.standards.edition import Basis, Design
from loadbook.standards.strength import Strength

GREATEST_RATIO_SHOWN = 99  # a stud that buckles has no finite ratio to print
_OF_DEFLECTION = checked(LimitState.DEFLECTION)


class StudLoad(NamedTuple):
    """An axial load, in N, and the wind that acts with it, in N/mm."""

    P: float
    w: float


class StudLoads(NamedTuple):
    without_wind: float  # the factored axial load, of which no more is dead than is snow
    with_wind: tuple[StudLoad, ...]  # factored
    in_service: tuple[StudLoad, ...]
    spacing: float


class ServiceCompanions(NamedTuple):
    """The shares of the companion loads, for deflection."""

    snow: float  # where wind leads
    wind: float  # where snow leads


class ChosenDepth(NamedTuple):
    depth: float | None  # None if no depth passes
    deflection_ratio: float
    governs: str  # the check that comes nearest to failing
    account: Account
    clause: str  # of the check that governs


class TallWallDesign(Design):
    """An edition gives a subclass, with its kind of stud and its factor for duration."""

    member: WoodMember
    stud_class: type[WallStud]
    deflects_where_snow_leads: bool  # a table of depths checks that too, besides the case in which wind leads

    def __init__(self, member: Member, basis: Basis) -> None:
        super().__init__(member, basis)
        assert isinstance(member, WoodMember)
        self.member = member
        self.family = self.conventions.families.get(member.family, WoodFamily())
        self.KD_wind = self.duration_factor(Service.under("wind"))
        self.KD_snow = self.duration_factor(Service.under("snow"))
        self._checks_shear = bool(member.fv_mpa)
        self._checks_its_plate = bool(member.fcp_mpa) and self.family.plate_bearing
        self._chosen: dict[tuple[float, StudLoads, float], ChosenDepth] = {}
        self._trial_studs: dict[tuple[float, float, bool], WallStud] = {}

    @property
    def sort(self) -> Hashable:
        return self.member.grade, self.member.width_mm

    def service_companions(self, code: Loads) -> ServiceCompanions:
        return ServiceCompanions(snow=code.snow_with_wind, wind=code.wind_with_snow)

    def stud(self, *, d: float, L: float, plies: int = 1, spacing: float = inf) -> WallStud:
        """It stands alone, unless it has a spacing."""
        in_a_system = spacing <= WIDEST_SYSTEM
        exponent = self.family.size_exponent
        return self.stud_class(self.member, d=d, L=L, plies=plies, in_a_system=in_a_system, size_exponent=exponent)

    def _trial_stud(self, d: float, L: float, spacing: float) -> WallStud:
        """Many cells try the same stud, which keeps its resistances. A sheet works a new one."""
        key = (d, L, spacing <= WIDEST_SYSTEM)
        if key not in self._trial_studs:
            self._trial_studs[key] = self.stud(d=d, L=L, spacing=spacing)
        return self._trial_studs[key]

    def select(self, L: float, loads: StudLoads, limit: float) -> ChosenDepth:
        key = (L, loads, limit)
        if key not in self._chosen:
            self._chosen[key] = self._shallowest(L, loads, limit)
        return self._chosen[key]

    def _shallowest(self, L: float, loads: StudLoads, limit: float) -> ChosenDepth:
        """The method of the Tall Walls Workbook. A sheet shows why each shallower depth fails.

        It then shows the working of the last one that was tried.
        """
        failures = {}
        with silence():
            for d in self.member.depths_mm:
                stud = self._trial_stud(d, L, loads.spacing)
                checks = _until_one_fails(self._checks(stud, loads, limit))
                if checks[-1].value <= 1:
                    break
                failures[d] = checks[-1]
        passes = d not in failures

        if is_recording():
            _show_failures(failures)
            heading("deflection")
            stud = self.stud(d=given("d", d, "mm"), L=L, spacing=loads.spacing)
        if is_recording() or not passes:
            checks = list(self._checks(stud, loads, limit))
        worst = max(checks)
        if is_recording():
            heading("utilisation")
            for check in checks:
                _show(check, governs=check is worst)

        deflection = checks[0].value
        return ChosenDepth(
            depth=d if passes else None,
            deflection_ratio=limit / deflection if deflection else inf,
            governs=worst.limit_state,
            account=_together(self._not_made, *[check.account for check in checks]),
            clause=worst.clause,
        )

    @cached_property
    def _not_made(self) -> Account:
        """The checks that `_checks` passes over."""
        member = self.member
        account = left(Left.NO_METHOD, LimitState.END_FASTENING)
        if member.deflection_only:
            of_strength = (LimitState.COMPRESSION_WITH_BENDING, LimitState.SHEAR, LimitState.SEATING)
            return account | left(Left.NO_VALUE, *of_strength)
        if not member.fv_mpa:
            account |= left(Left.NO_VALUE, LimitState.SHEAR)
        if not member.fcp_mpa:
            account |= left(Left.NO_VALUE, LimitState.SEATING)
        elif not self.family.plate_bearing:
            account |= left(Left.NO_METHOD, LimitState.SEATING)
        return account

    def _checks(self, stud: WallStud, loads: StudLoads, limit: float) -> Iterator[Strength]:
        """Demand over resistance, for each check of one depth. Deflection comes first."""
        yield _deflection(stud, loads, limit)
        yield Strength(stud.L / stud.d / MOST_SLENDERNESS, "slenderness", "compression")
        if self.member.deflection_only:
            return
        yield _without_wind(stud, self.KD_snow, loads.without_wind)
        for load in loads.with_wind:
            yield _with_wind(stud, self.KD_wind, load)
        if self._checks_shear:
            yield _shear(stud, self.KD_wind, wf=max(load.w for load in loads.with_wind))
        if self._checks_its_plate:
            yield _plate_bearing(stud, self.KD_snow, loads.without_wind)


def _deflection(stud: WallStud, loads: StudLoads, limit: float) -> Strength:
    """O86-01 4.5, and O86:19 5.4: the length over the deflection must reach the limit."""
    Delta = max([stud.deflection(ws=load.w, Ps=load.P) for load in loads.in_service])
    if not 0 < Delta < inf:
        return Strength(Delta, "deflection", "deflection", account=_OF_DEFLECTION)
    n = step(stud.L / Delta, "", "deflection")
    return Strength(limit / n, "deflection", "deflection", account=_OF_DEFLECTION)


def _without_wind(stud: WallStud, KD: float, Pf: float) -> Strength:
    """Statics, as the workbook's tables take them: the whole of the end moment acts at mid-height, and is amplified.

    That is on the safe side of a moment at one end, which is at its greatest there and is amplified further down.
    """
    heading("without-wind")
    e = stud.eccentricity
    M = step(Pf * e, "N-mm")
    return utilisation(stud.interaction(KD, Mw=M, e=0.0), Pf)


def _with_wind(stud: WallStud, KD: float, load: StudLoad) -> Strength:
    """Only mid-height needs a check. With no wind, the loaded end has already carried more, for longer."""
    heading("with-wind")
    Mw = wind_moment(load.w, stud.L, "N-mm")
    M = moment_at_mid_height(Mw=Mw, Pf=load.P, e=stud.eccentricity)
    return utilisation(stud.interaction(KD, Mw=M, e=0.0), load.P)


def _shear(stud: WallStud, KD: float, wf: float) -> Strength:
    """Statics: each end takes half of the wind."""
    heading("shear")
    Vf = step(wf * stud.L / 2, "N")
    Vr = stud.shear_resistance(KD)
    ratio = step(Vf / Vr)
    return Strength(ratio, "shear", "shear", account=checked(LimitState.SHEAR))


def _plate_bearing(stud: WallStud, KD: float, Pf: float) -> Strength:
    """O86-01 5.5.7, and O86:19 6.5.6, on a plate of the stud's own grade."""
    heading("plate-bearing")
    area = step(stud.b * stud.d, "mm2")
    Qn = stud.plate_resistance(KD, area=area, KB=stud.plate_length_factor())
    ratio = step(Pf / Qn, "", "bearing")
    return Strength(ratio, "plate bearing", "bearing", account=checked(LimitState.SEATING))


@cache
def _together(first: Account, *others: Account) -> Account:
    return first.union(*others)


def _until_one_fails(checks: Iterator[Strength]) -> list[Strength]:
    made = []
    for check in checks:
        made.append(check)
        if check.value > 1:
            break
    return made


def _show_failures(failures: dict[float, Strength]) -> None:
    """The method of the Tall Walls Workbook tries each depth in turn."""
    if failures:
        heading("shallower")
    for d, check in failures.items():
        given("d", d, "mm")
        _show(check, governs=False)


def _show(check: Strength, governs: bool) -> None:
    ratio = min(check.value, GREATEST_RATIO_SHOWN)
    note(Line("governs" if governs else "candidate", check.limit_state, ratio, "", check.clause))
