"""What a table may ask of a steel member, under any edition. Strengths are available ones: factored or allowable."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property, partial
from math import floor, inf, pi
from typing import ClassVar

from loadbook.base.roots import longest
from loadbook.base.working import Line, given, heading, holds, note, silence, step
from loadbook.buckling.elastic_loads import ElasticLoads
from loadbook.buckling.strip_loads import StripLoads
from loadbook.catalog.members import Member
from loadbook.materials.steel.cold_formed import channel_limits, tested
from loadbook.materials.steel.cold_formed.beam import SteelBeam
from loadbook.materials.steel.cold_formed.beam_column import SteelBeamColumn
from loadbook.materials.steel.cold_formed.buckling import Stability
from loadbook.materials.steel.cold_formed.clauses import Assemblies
from loadbook.materials.steel.cold_formed.crippling import Crippled
from loadbook.materials.steel.cold_formed.ductility import DUCTILE, design_yield
from loadbook.materials.steel.cold_formed.uses import Use
from loadbook.materials.steel.member import SteelMember
from loadbook.sections.channel import Channel
from loadbook.sections.gross import Asymmetry, Gross, gross_properties
from loadbook.sections.steel import E
from loadbook.sections.torsion import Torsion, exact_corners, square_corners
from loadbook.sections.web import Family, Web
from loadbook.standards.beam_column_member import BeamColumnMember, Post
from loadbook.standards.beam_member import SAME_BEARING, BeamMember
from loadbook.standards.edition import Basis, Design, Exceeded, NotOfferedError, NotRatedError, solved
from loadbook.standards.strength import EXTRAPOLATED, RATIONAL, Condition, Conditions, Factors, Strength, least, when

STIFFENERS_FROM = 200


class SteelDesign(Design):
    """A subclass is a way of calculating. What differs between editions is in their clauses."""

    member: SteelMember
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

    @cached_property
    def beam(self) -> BeamMember:
        return SteelBeam(self)

    @property
    def weight(self) -> float:
        return self.gross.weight

    @property
    def sort(self) -> Hashable:
        member = self.member
        return member.shape, member.pair, self.family, bool(self.asymmetry.Ixy), member.is_tested, bool(member.hole_in)

    @property
    def web_rank(self) -> tuple[float, ...]:
        member = self.member
        sizes = (member.thickness_in, self.Fy, -member.radius_in, -member.depth_in)
        return (*sizes, bool(self.not_rated), not member.hole_in, member.flange_in)

    @cached_property
    def section(self) -> Channel:
        """The member as a plain channel. A subclass for other shapes replaces the properties that use this."""
        return self.member.channel()

    @cached_property
    def web(self) -> Web:
        return self.section.web(self.member.hole_length_in)

    @property
    def family(self) -> Family:
        return Family.C

    @property
    def asymmetry(self) -> Asymmetry:
        return Asymmetry(self.section.D / 2)

    @cached_property
    def elastic_loads(self) -> ElasticLoads:
        return StripLoads(self.section.outline, self.section.hole(self.member.hole_length_in))

    @property
    def upside_down(self) -> "SteelDesign":
        """Bending is with the top in compression. This is the same member with its bottom in compression."""
        return self

    @property
    def both_ways(self) -> tuple["SteelDesign", ...]:
        return (self,) if self.upside_down is self else (self, self.upside_down)

    @cached_property
    def gross(self) -> Gross:
        return gross_properties(self.section)

    @cached_property
    def torsion(self) -> Torsion:
        model = square_corners if self.conventions.torsion_corners == "square" else exact_corners
        return model(self.section, self.gross)

    @cached_property
    def stability(self) -> Stability:
        g = self.gross
        t = self.torsion
        return Stability(g.A, g.Ix, g.Iy, g.Sf, g.J, t.Cw, t.xo, t.ro)

    @cached_property
    def column_stability(self) -> Stability:
        return self.stability

    @cached_property
    def needs_stiffeners(self) -> bool:
        return self.section.h / self.section.t > STIFFENERS_FROM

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

    def available_crippling(self, found: Crippled) -> Strength:
        return self.available(found.nominal.assuming(*self.clear_of_holes), "kip", found.factors)

    def local_moment(self, punched: bool) -> Strength:
        """Fully braced, about the major axis."""
        raise NotOfferedError("bending")

    def distortional_moment(self, sheathed: bool, punched: bool, beta: float = 1.0) -> Strength | None:
        """F4, or None where the edition or the shape has no such check. β is for the moment's gradient."""
        return None

    def sheathing(self, sheathed: bool) -> float:
        """kφ. Nothing lies on a sheet to restrain it."""
        return self.conventions.rotational_stiffness_kip if sheathed and not self.member.cover_width_in else 0.0

    def restraint(self, sheathed: bool) -> Conditions:
        return when(k_phi := self.sheathing(sheathed), Condition("rotational-stiffness", k_phi))

    def graded_moment(self, Lm: float, kept: float) -> Strength:
        """The braced moment of a free flange, where the moment falls to a share `kept` of itself over Lm."""
        braced = self.moment(Use.UNSHEATHED)
        if braced.limit_state != "distortional buckling":
            return braced
        Lcrd = self.elastic_loads.distortional_length()
        clause = "distortional-elastic"
        heading("gradient")
        beta_m = step(min(1 + 0.4 * (min(Lcrd, Lm) / Lm) ** 0.7 * (1 - kept) ** 0.7, 1.3), "", clause)  # Eq. 2.3.3.3-3
        distortional = self.distortional_moment(False, True, beta_m)
        assert distortional is not None
        return least("kip-in", self.local_moment(True), distortional)

    @solved
    def moment(self, use: Use) -> Strength:
        """The least braced moment. Walls and columns take the weaker way up."""
        punched = use != Use.UNPERFORATED
        found = [
            each.braced_moment(use, punched)
            for each in (self.both_ways if use in (Use.WALLS, Use.COLUMNS) else (self,))
        ]
        return least("kip-in", *found)

    def braced_moment(self, use: Use, punched: bool) -> Strength:
        local = self.local_moment(punched)
        if use in self.conventions.sheathing_prevents_distortion and self.has_only_flange_distortion:
            return local.assuming(*when(self.member.lip_in, Condition("no-distortional")))
        other = self.distortional_moment(use not in (Use.UNSHEATHED, Use.HEADERS), punched)
        return least("kip-in", local, other) if other else local

    @property
    def has_only_flange_distortion(self) -> bool:
        """Sheathing cannot keep a rib in the web from buckling."""
        return True

    @solved
    def lateral_moment(self, Lb: float, Cb: float) -> Strength:
        """Unsheathed, between braces Lb apart."""
        return least("kip-in", self.moment(Use.UNSHEATHED), self.buckling_moment(Lb, Cb))

    def buckling_moment(self, Lb: float, Cb: float) -> Strength:
        """F2.1 with F3, before distortional buckling limits it."""
        raise NotOfferedError("lateral buckling")

    def lateral_moment_at(self, Fe: float) -> Strength:
        """The moment by lateral buckling at an elastic stress Fe, before the braced moment limits it."""
        raise NotOfferedError("lateral buckling")

    def free_moment_at(self, Fe: float) -> Strength:
        """As `lateral_moment_at`, where nothing keeps it from bending sideways."""
        return self.lateral_moment_at(Fe)

    def sideways_moment(self, share: float) -> Strength:
        """With this share of the sideways bending that it would have with no braces."""
        raise NotOfferedError("lateral buckling")

    @cached_property
    def sideways_stiffness(self) -> float:
        """Iy over Ix."""
        if self.member.pitch_in:
            return inf
        with silence():
            p = gross_properties(self.section) if self.member.is_channel else self.member.profile().gross
        return p.Iy / p.Ix

    @solved
    def reversible_moment(self, Lb: float, Cb: float) -> Strength:
        """As `lateral_moment`, under wind from either side."""
        return least("kip-in", *(each.lateral_moment(Lb, Cb) for each in self.both_ways))

    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        raise NotOfferedError("minor-axis bending")

    def effective_modulus(self) -> float:
        raise NotOfferedError("the effective section modulus")

    def deflection_inertia(self) -> float:
        raise NotOfferedError("deflection")

    def braced_length(self) -> float:
        raise NotOfferedError("Lu")

    def calculated_shear(self, punched: bool) -> Strength:
        raise NotOfferedError("shear")

    def calculated_crippling(self, loading: str, N: float) -> Strength:
        raise NotOfferedError("web crippling")

    def _or_tested(self, calculate: Callable[[], Strength], Rn: float, state: str) -> Strength:
        """A test stands in where the standard has no rule, or is beyond its limits. Otherwise the lesser governs."""
        if not Rn:
            return calculate()
        found = []
        with suppress(NotRatedError):
            found = [each for each in (calculate(),) if not {EXTRAPOLATED, RATIONAL} & set(each.conditions)]
        heading("tested")
        factors, conditions = tested.factors_of(self.member, self.method)
        nominal = Strength(given("Rn", Rn, "kip"), state, "tested", conditions)
        return least("kip", *found, self.available(nominal, "kip", factors))

    @solved
    def shear(self, punched: bool) -> Strength:
        return self._or_tested(partial(self.calculated_shear, punched), self.member.tested_shear_kips, "shear")

    def beside_its_test(self, calculate: Callable[[float], Strength], loading: str, N: float) -> Strength:
        """A test holds from its own bearing up. On a shorter one, the rule keeps any shortfall that the test showed."""
        member = self.member
        tests = {"eof": member.tested_end_crippling_kips, "iof": member.tested_interior_crippling_kips}
        Rn = tests.get(loading, 0.0)
        Ntested = member.tested_bearing_in
        if not Rn or N >= Ntested - SAME_BEARING:
            return self._or_tested(partial(calculate, N), Rn, "web crippling")
        with silence():
            by_rule = calculate(Ntested)
            by_test = self._or_tested(partial(calculate, Ntested), Rn, "web crippling")
        found = calculate(N)
        if by_test.value >= by_rule.value:
            return found
        Ra = found.value
        shortfall = given("shortfall", by_test.value / by_rule.value, "", "tested")
        Rshort = step(shortfall * Ra, "kip", "tested")
        note(Line("resistance", found.limit_state, Rshort, "kip", "tested"))
        return found.scaled(Rshort).assuming(*by_test.conditions)

    @solved
    def crippling(self, loading: str, N: float) -> Strength:
        return self.beside_its_test(partial(self.calculated_crippling, loading), loading, N).assuming(
            *self.clear_of_holes
        )

    def crippling_either_way(self, loading: str, N: float) -> Strength:
        """With whichever face on the support gives less."""
        return self.crippling(loading, N)

    def stud_crippling(self, N: float) -> Strength:
        return self.crippling_either_way("eof", N)

    def global_column(self, L: float, Lb: float | None) -> Strength:
        """The axial strength without distortional buckling. With no bay length Lb, the stud is sheathed."""
        raise NotOfferedError("compression")

    def column_at(self, Fe: Strength) -> Strength:
        """The axial strength without distortional buckling, from the elastic buckling stress."""
        raise NotOfferedError("compression")

    def distortional_load(self, sheathed: bool) -> Strength | None:
        """The axial strength by distortional buckling, or None where there is no such check."""
        return None

    def distortional_column(self, L: float, sheathed: bool) -> Strength | None:
        """As `distortional_load`, of a column whose length is known."""
        return self.distortional_load(sheathed)

    @solved
    def column(self, L: float, Lb: float | None) -> Strength:
        local = self.global_column(L, Lb)
        other = self.distortional_column(L, Lb is None)
        return least("kip", local, other) if other else local

    def plate_stress(self, Fy: float) -> float:
        """The available stress for a flat plate in bending, such as a track's leg."""
        return self.available(Strength(Fy, "yielding"), "ksi", self.usual_factors["bending"]).value

    def euler_divisor(self) -> float:
        return 1.0

    @solved
    def euler_load(self, L: float) -> float:
        Ix = self.gross.Ix
        alpha = self.euler_divisor()
        Pe = step(pi**2 * E * Ix / (alpha * L**2), "kip", "interaction")
        return Pe

    def is_too_slender(self, L: float) -> bool:
        """The L/r of 200 that the Commentary advises."""
        rx = self.gross.rx
        return holds(L / rx > 200)

    def beam_column(self, L: float, post: Post) -> BeamColumnMember:
        return SteelBeamColumn(self, L, post)

    def bridging_rows(self, L: float, bridging: float) -> int:
        """A wind stud has one row for each full interval of its own height."""
        rows = step(floor(L / bridging))
        return int(rows)

    def unsheathed_utilisation(self, L: float, w: float, rows: int) -> float:
        Mr = self.reversible_moment(L / (rows + 1), 1.0).value
        ratio = step(w * L**2 / 8 / Mr)
        return ratio

    def unsheathed_height(self, w: float, bridging: float, sheathed: Strength) -> Strength:
        """The tallest, up to the sheathed height, that passes with its own number of rows."""
        heading("unsheathed")
        for rows in range(floor(sheathed.value / bridging), -1, -1):
            low = max(rows * bridging, 1e-3)
            high = min((rows + 1) * bridging - 1e-6, sheathed.value)
            L = self._tallest(w, rows, low, high)
            if L > low:
                break
        self.bridging_rows(given("L", L, "in", "unsheathed"), bridging)
        self.unsheathed_utilisation(L, w, rows)
        height = sheathed if L == sheathed.value else Strength(L, "lateral-torsional buckling", "unsheathed")
        lateral = self.lateral_conditions(L / (rows + 1))
        return height._replace(conditions=(Condition("unsheathed-heights", bridging), *lateral))

    def lateral_conditions(self, Lb: float) -> Conditions:
        return self.reversible_moment(Lb, 1.0).conditions

    def _tallest(self, w: float, rows: int, low: float, high: float) -> float:
        trial = self.for_trials()
        with silence():
            if trial.unsheathed_utilisation(low, w, rows) > 1:
                return low
        return longest(lambda L: 1 / trial.unsheathed_utilisation(max(L, low), w, rows), high)
