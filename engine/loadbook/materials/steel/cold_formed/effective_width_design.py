"""Design by effective widths, as the North American editions share it from 1996 on."""

from functools import cached_property, partial

from loadbook.base.working import given, heading, silence, step
from loadbook.catalog.members import Member
from loadbook.materials.steel.cold_formed import buckling, effective
from loadbook.materials.steel.cold_formed.clauses import Clauses
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.cold_formed.material import cold_worked_yield
from loadbook.standards.edition import Basis, solved
from loadbook.standards.strength import Condition, Conditions, Factors, Strength, when

CONVENTIONS = frozenset({
    "torsion_corners", "flange_stress", "lip_stress_gradient", "small_holes", "cold_work",
    "deflection_stress", "lateral_buckling_section",
})  # fmt: skip


class EffectiveWidthDesign(SteelDesign):
    def __init__(self, clauses: Clauses, member: Member, basis: Basis) -> None:
        super().__init__(member, basis)
        self.clauses = clauses
        self.usual_factors = clauses.factors
        self.assemblies = clauses.assemblies

    @cached_property
    def rules(self) -> effective.Rules:
        chosen = self.conventions
        return effective.Rules(
            flange=self.clauses.lipped_flange,
            deep_web_ratio=self.clauses.deep_web_ratio,
            mid_thickness=chosen.flange_stress == "mid-thickness",
            lip_gradient=chosen.lip_stress_gradient,
            deduct_small_holes=chosen.small_holes == "deducted",
        )

    def factors(self, action: str, punched: bool) -> Factors:
        return self.usual_factors[action]

    def idle_conventions(self) -> dict[str, str]:
        if self.conventions.cold_work != "none" and not self.member.fu_ksi:
            return {"cold_work": "their tensile strength is not given"}
        return {}

    def bent(self, f: float, punched: bool) -> effective.EffectiveChannel:
        return effective.major_axis(self.section, self.gross, self.rules, f, punched and self.section.dh > 0)

    def usable_cold_work(self, Fya: float, punched: bool) -> float:
        """All of it if the flange and web are whole at Fya, and otherwise none."""
        with silence():
            return Fya if self.for_trials().bent(Fya, punched).flats_whole else self.Fy

    @solved
    def bending_yield(self, punched: bool) -> float:
        if self.conventions.cold_work == "none" or not self.member.fu_ksi or self.Fy < self.member.fy_ksi:
            return self.Fy
        Fya = cold_worked_yield(self.section, self.Fy, self.member.fu_ksi)
        usable = self.usable_cold_work(Fya, punched)
        heading("cold-work-allowed" if usable > self.Fy else "cold-work-barred")
        return given("Fy", usable, "ksi", "cold-work")

    @solved
    def nominal_moment(self, Fc: float, punched: bool) -> Strength:
        """The nominal moment, with the compression fibre at Fc."""
        section = self.bent(Fc, punched)
        Mn = step(section.Se * Fc, "kip-in", "bending")
        state = "yielding" if section.flats_whole and section.lip_whole else "local buckling"
        return Strength(Mn, state, "bending", self._hole_conventions if punched else ())

    @cached_property
    def _hole_conventions(self) -> Conditions:
        s = self.section
        rules = self.rules
        if s.dh / s.h >= effective.SMALL_HOLE:
            return when(rules.lip_gradient, Condition("hole-gradient"))
        return when(s.dh and not rules.deduct_small_holes, Condition("small-holes"))

    def cold_work_conditions(self, Fya: float, punched: bool) -> Conditions:
        return when(Fya > self.Fy, Condition("cold-work"))

    def global_conditions(self) -> Conditions:
        return when(self.conventions.torsion_corners == "square", Condition("square-corners"))

    @solved
    def local_moment(self, punched: bool) -> Strength:
        Fy = self.bending_yield(punched)
        nominal = self.nominal_moment(Fy, punched).assuming(*self.cold_work_conditions(Fy, punched))
        return self.available(nominal, "kip-in", self.factors("bending", punched))

    def nominal_lateral_moment(self, Fe: float, Fy: float, punched: bool) -> Strength:
        Fc = buckling.inelastic_beam_stress(Fe, Fy)
        nominal = self.nominal_moment(Fc, punched)
        return (
            nominal
            if Fc == Fy
            else Strength(nominal.value, "lateral-torsional buckling", "lateral", nominal.conditions)
        )

    def buckling_moment(self, Lb: float, Cb: float) -> Strength:
        stability = self.stability
        self.bending_yield(self.conventions.lateral_buckling_section == "punched")  # so that a sheet shows it first
        heading("lateral")
        return self.lateral_moment_at(buckling.lateral_torsional_stress(stability, Lb, Cb))

    def lateral_moment_at(self, Fe: float) -> Strength:
        punched = self.conventions.lateral_buckling_section == "punched"
        nominal = self.nominal_lateral_moment(Fe, self.bending_yield(punched), punched).assuming(
            *self.global_conditions(), *when(self.section.dh and not punched, Condition("solid-lateral"))
        )
        return self.available(nominal, "kip-in", self.factors("bending", punched))

    @solved
    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        s = self.section
        g = self.gross
        Fy = self.Fy
        holed = punched and self.section.dh > 0

        def modulus(with_hole: bool) -> float:
            if web_compressed:
                return effective.minor_axis(s, g, Fy, partial(effective.web_compressed, s, with_hole))
            return effective.minor_axis(s, g, Fy, partial(effective.edges_compressed, s, self.rules, with_hole))

        with silence():  # a hole moves the neutral axis, which can seem to help
            holed = holed and modulus(True) <= modulus(False)
        Se = modulus(holed)
        Mn = step(Se * Fy, "kip-in", "bending")
        nominal = Strength(Mn, "yielding", "bending")
        return self.available(nominal, "kip-in", self.factors("bending", punched))

    @solved
    def effective_modulus(self) -> float:
        Fy = self.bending_yield(True)
        Mn = self.nominal_moment(Fy, True).value
        Se = step(Mn / Fy, "in3", "bending")
        return Se

    def service_moment(self) -> float:
        Mn = self.nominal_moment(self.bending_yield(True), True).value
        Omega = self.usual_factors["bending"].asd
        Ms = step(Mn / Omega, "kip-in", "deflection")
        return Ms

    @solved
    def deflection_inertia(self) -> float:
        Fy = self.Fy
        if self.conventions.deflection_stress == "0.6fy":
            heading("deflection")
            f = step(0.6 * Fy, "ksi", "deflection")
        else:
            Ms = self.service_moment()
            f = Ms / self.gross.Sf
            with silence():
                for _ in range(effective.MOST_PASSES):
                    before = f
                    f = Ms / self.bent(f, False).Se
                    if abs(f - before) < 1e-7 * Fy:
                        break
            heading("deflection")
        return given("Ie", self.bent(f, False).Ie, "in4", "deflection")

    @solved
    def braced_length(self) -> float:
        Fy = self.bending_yield(True)
        stability = self.stability
        heading("lateral")
        return buckling.braced_length(stability, Fy)

    def calculated_shear(self, punched: bool) -> Strength:
        heading("shear")
        nominal = self.clauses.shear(self.web.h, self.web.t, self.Fy)
        if punched and self.web.dh:
            nominal = self.clauses.shear_at_hole(self.web, self.Fy, nominal)
        return self.available(nominal, "kip", self.factors("shear", punched))

    def calculated_crippling(self, loading: str, N: float) -> Strength:
        return self.available_crippling(self.clauses.crippling(self.web, self.Fy, loading, N))

    @solved
    def stud_crippling(self, N: float) -> Strength:
        seated = self.clauses.seated_stud if self.conventions.stud_crippling == "seated-in-track" else None
        if not seated or not seated(self.web, self.Fy, N):
            return self.crippling("eof", N)

        def in_a_track(length: float) -> Strength:
            found = seated(self.web, self.Fy, length)
            if found:
                return self.available_crippling(found).assuming(Condition("seated"))
            return self.calculated_crippling("eof", length)

        return self.beside_its_test(in_a_track, "eof", N)

    def elastic_column_stress(self, L: float, Lb: float | None) -> Strength:
        return self.clauses.column_stress(self.column_stability, L, Lb)

    def nominal_column(self, Fn: float) -> float:
        Ae = effective.effective_area(self.section, self.gross, self.rules, Fn)
        Pn = step(Ae * Fn, "kip", "compression")
        return Pn

    @solved
    def global_column(self, L: float, Lb: float | None) -> Strength:
        _ = self.column_stability  # so that a sheet shows the section before this heading
        heading("column")
        twists = Lb is not None and self.conventions.column_buckling == "gross"
        return self.column_at(self.elastic_column_stress(L, Lb).assuming(*when(twists, *self.global_conditions())))

    def column_at(self, Fe: Strength) -> Strength:
        Pn = self.nominal_column(buckling.inelastic_column_stress(Fe.value, self.Fy))
        return self.available(Fe.scaled(Pn), "kip", self.factors("compression", True))

    def euler_divisor(self) -> float:
        return self.clauses.asd_amplification if self.method == "asd" else 1.0

    def plate_stress(self, Fy: float) -> float:
        return (self.clauses.plate_stress or super().plate_stress)(Fy)
