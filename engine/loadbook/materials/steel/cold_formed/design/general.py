"""Chapters A, B and K: the steel, the limits of applicability, the factors, and strengths from tests."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import suppress
from typing import ClassVar

from loadbook.base.working import Line, given, heading, note, step
from loadbook.catalog.members import Member
from loadbook.materials.steel.cold_formed import channel_limits, tested
from loadbook.materials.steel.cold_formed.clauses import Assemblies
from loadbook.materials.steel.cold_formed.design.cross_section import SteelSection
from loadbook.materials.steel.cold_formed.ductility import DUCTILE, design_yield
from loadbook.materials.steel.member import SteelMember
from loadbook.standards.edition import Basis, Exceeded, NotRatedError
from loadbook.standards.strength import EXTRAPOLATED, RATIONAL, Condition, Conditions, Factors, Strength, least, when


class SteelGeneral(SteelSection):
    usual_factors: Mapping[str, Factors]
    assemblies: Assemblies | None = None  # where the edition has them here
    MOST_WEB_SLENDERNESS: ClassVar[float] = 260
    HAS_MIDDLE_DUCTILITY: ClassVar[bool] = False
    INCLUDES_TORSION: ClassVar[bool] = False  # in its rules for an unsheathed stud

    def __init__(self, member: Member, basis: Basis) -> None:
        super().__init__(member, basis)
        assert isinstance(member, SteelMember)
        self.member = member
        self.steel = design_yield(member, self.HAS_MIDDLE_DUCTILITY)
        self.Fy = self.steel.Fy
        self.clear_of_holes = when(member.hole_in, Condition("crippling-holes"))

    @property
    def sort(self) -> Hashable:
        member = self.member
        return member.shape, member.pair, self.family, bool(self.asymmetry.Ixy), member.is_tested, bool(member.hole_in)

    @property
    def web_rank(self) -> tuple[float, ...]:
        member = self.member
        sizes = (member.thickness_in, self.Fy, -member.radius_in, -member.depth_in)
        return (*sizes, bool(self.not_rated), not member.hole_in, member.flange_in)

    def limits_exceeded(self) -> Iterator[Exceeded]:
        return channel_limits.exceeded(self.member, self.MOST_WEB_SLENDERNESS)

    def cautions(self) -> list[str]:
        brittle = ["A3.1.3"] if self.steel.is_brittle else []
        return channel_limits.cautions(self.member) + brittle + channel_limits.hole_cautions(self.web)

    def assumptions(self) -> Conditions:
        """A sheet is taken not to buckle sideways, nor to spread, because its neighbours hold it."""
        side_laps = "side-laps" if self.member.pitch_in else "sheet-side-laps"
        return when(self.member.cover_width_in, Condition(side_laps))

    def queries(self) -> Iterator[tuple[str, str]]:
        given = self.member.fy_ksi
        taken = self.Fy
        if self.member.is_tested and not tested.own_factors(self.member, self.method):
            yield (
                "tested_omega" if self.method == "asd" else "tested_phi",
                f"is empty, so {self.member.key} takes the factor of K2.1 for three tests that scatter by 10 %.",
            )
        if DUCTILE in self.steel.conditions:
            yield (
                "elongation_pct",
                (
                    f"is empty, so this {given:.0f} ksi steel is taken as ductile. Give its specified elongation: "
                    "below 10 % it counts for 0.9 Fy, and below 3 % for 0.75 Fy and at most 60 ksi."
                ),
            )
        elif taken < given and self.member.elongation_pct is None:
            yield (
                "fu_ksi",
                f"is under 1.08 Fy, which is low ductility, so Fy is taken as {taken:.3g} ksi. Give elongation_pct.",
            )

    def available(self, nominal: Strength, unit: str, factors: Factors) -> Strength:
        """B3.2: the nominal strength over Ω by ASD, or times φ by LRFD and LSD."""
        Rn = nominal.value
        if self.method == "asd":
            Omega = factors.asd
            Ra = step(Rn / Omega, unit, factors.clause)
        else:
            phi = factors.lsd if self.method == "lsd" else factors.lrfd
            Ra = step(phi * Rn, unit, factors.clause)
        note(Line("resistance", nominal.limit_state, Ra, unit, nominal.clause))
        found = Strength(Ra, nominal.limit_state, nominal.clause, nominal.conditions, factors.on_strength(self.method))
        return found.assuming(*self.steel.conditions, *when(factors.clause == "rational", RATIONAL))

    def or_tested(self, calculate: Callable[[], Strength], Rn: float, state: str) -> Strength:
        """K2.1: a test stands in where the standard has no rule, or is past its limits. Otherwise the lesser holds."""
        if not Rn:
            return calculate()
        found = []
        with suppress(NotRatedError):
            by_rule = calculate()
            if EXTRAPOLATED not in by_rule.conditions and RATIONAL not in by_rule.conditions:
                found.append(by_rule)
        heading("tested")
        factors, conditions = tested.factors_of(self.member, self.method)
        nominal = Strength(given("Rn", Rn, "kip"), state, "tested", conditions)
        return least("kip", *found, self.available(nominal, "kip", factors))
