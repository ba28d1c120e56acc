"""Design by effective widths, as the North American editions share it from 1996 on."""

from collections.abc import Mapping
from functools import cached_property, partial
from math import sqrt
from typing import ClassVar

from loadbook.base.working import given, heading, holds, silence, step
from loadbook.sections.steel import E
from loadbook.standards.cold_formed import buckling, effective
from loadbook.standards.cold_formed.crippling import Coefficients, nominal_crippling, within_tested_range
from loadbook.standards.cold_formed.design import SteelDesign
from loadbook.standards.cold_formed.material import cold_worked_yield
from loadbook.standards.cold_formed.widths import lipped_flange
from loadbook.standards.edition import solved
from loadbook.standards.strength import EXTRAPOLATED, Condition, Conditions, Factors, Strength, least, when

KV = 5.34
CONVENTIONS = frozenset({
    "torsion_corners", "flange_stress", "lip_stress_gradient", "small_holes", "cold_work",
    "deflection_stress", "lateral_buckling_section",
})  # fmt: skip


class EffectiveWidthDesign(SteelDesign):
    CRIPPLING: ClassVar[Mapping[tuple[bool, str], Coefficients]]  # by whether it is lipped, and the loading

    @cached_property
    def rules(self) -> effective.Rules:
        chosen = self.conventions
        return effective.Rules(
            flange=lipped_flange,
            deep_web_ratio=4,
            mid_thickness=chosen.flange_stress == "mid-thickness",
            lip_gradient=chosen.lip_stress_gradient,
            deduct_small_holes=chosen.small_holes == "deducted",
        )

    def factors(self, action: str, punched: bool) -> Factors:
        return self.FACTORS[action]

    def bent(self, f: float, punched: bool) -> effective.Bent:
        return effective.major_axis(self.section, self.gross, self.rules, f, punched and self.section.dh > 0)

    def usable_cold_work(self, Fya: float, punched: bool) -> float:
        """All of it if the flange and web are whole at Fya, and otherwise none."""
        gate = self.trying(lambda stress: self.bent(stress, punched).flats_whole)
        with silence():
            return Fya if gate(Fya) else self.Fy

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
        """With the compression fibre at Fc."""
        section = self.bent(Fc, punched)
        Mn = step(section.Se * Fc, "kip-in", "bending")
        state = "yielding" if section.flats_whole and section.lip_whole else "local buckling"
        return Strength(Mn, state, "bending", self._hole_conventions if punched else ())

    @cached_property
    def _hole_conventions(self) -> Conditions:
        s, rules = self.section, self.rules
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

    @solved
    def lateral_moment(self, Lb: float, Cb: float) -> Strength:
        braced = self.moment("unsheathed")
        punched = self.conventions.lateral_buckling_section == "punched"
        Fy, stability = self.bending_yield(punched), self.stability
        heading("lateral")
        nominal = self.nominal_lateral_moment(buckling.lateral_torsional_stress(stability, Lb, Cb), Fy, punched)
        nominal = nominal.assuming(
            *self.global_conditions(), *when(self.section.dh and not punched, Condition("solid-lateral"))
        )
        return least("kip-in", braced, self.available(nominal, "kip-in", self.factors("bending", punched)))

    @solved
    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        s, g, Fy, holed = self.section, self.gross, self.Fy, punched and self.section.dh > 0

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
        Mn, Omega = self.nominal_moment(self.bending_yield(True), True).value, self.FACTORS["bending"].asd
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
                    before, f = f, Ms / self.bent(f, False).Se
                    if abs(f - before) < 1e-7 * Fy:
                        break
            heading("deflection")
        return given("Ie", self.bent(f, False).Ie, "in4", "deflection")

    @solved
    def braced_length(self) -> float:
        Fy, stability = self.bending_yield(True), self.stability
        heading("lateral")
        return buckling.braced_length(stability, Fy)

    def nominal_shear(self) -> Strength:
        h, t, Fy = self.section.h, self.section.t, self.Fy
        stocky = step(sqrt(E * KV / Fy), "", "shear")
        if holds(h / t <= stocky, "shear"):
            Vn = step(0.6 * Fy * h * t, "kip", "shear")
            return Strength(Vn, "shear yielding", "shear")
        if holds(h / t <= 1.51 * stocky, "shear"):
            Vn = step(0.6 * sqrt(E * KV * Fy) * t**2, "kip", "shear")
        else:
            Vn = step(0.904 * E * KV * t**3 / h, "kip", "shear")
        return Strength(Vn, "shear buckling", "shear")

    def shear_at_hole(self, plain: Strength) -> Strength:
        s, Vn = self.section, plain.value
        qs = step(min((s.h - s.dh) / 2 / (54 * s.t), 1), "", "hole-shear")
        Vnh = step(qs * Vn, "kip", "hole-shear")
        return Strength(Vnh, "shear at hole", "hole-shear") if qs < 1 else plain

    @solved
    def shear(self, punched: bool) -> Strength:
        heading("shear")
        nominal = self.nominal_shear()
        if punched and self.section.dh:
            nominal = self.shear_at_hole(nominal)
        return self.available(nominal, "kip", self.factors("shear", punched))

    def crippling_in_range(self, loading: str, N: float, coefficients: Coefficients) -> bool:
        return within_tested_range(self.section, N, coefficients)

    def crippling_by(self, loading: str, N: float, coefficients: Coefficients) -> Strength:
        s = self.section
        heading("crippling")
        holds(s.h / s.t <= 200, coefficients.clause)
        holds(N / s.t <= 210, coefficients.clause)
        holds(N / s.h <= 2, coefficients.clause)
        conditions = when(not self.crippling_in_range(loading, N, coefficients), EXTRAPOLATED) + self.clear_of_holes
        Pn = nominal_crippling(s, self.Fy, N, coefficients)
        return self.available(
            Strength(Pn, "web crippling", coefficients.clause, conditions), "kip", coefficients.factors
        )

    @solved
    def crippling(self, loading: str, N: float) -> Strength:
        return self.crippling_by(loading, N, self.CRIPPLING[self.section.lipped, loading])

    @cached_property
    def column_stability(self) -> buckling.Stability:
        return self.stability

    def elastic_column_stress(self, L: float, Lb: float | None) -> Strength:
        return buckling.column_stress(self.column_stability, L, Lb)

    def nominal_column(self, Fn: float) -> float:
        Ae = effective.effective_area(self.section, self.gross, self.rules, Fn)
        Pn = step(Ae * Fn, "kip", "compression")
        return Pn

    def column(self, L: float, Lb: float | None) -> Strength:
        return self.global_column(L, Lb)

    @solved
    def global_column(self, L: float, Lb: float | None) -> Strength:
        _ = self.column_stability  # so that a sheet shows the section before this heading
        heading("column")
        Fe = self.elastic_column_stress(L, Lb)
        Pn = self.nominal_column(buckling.inelastic_column_stress(Fe.value, self.Fy))
        twists = Lb is not None and self.conventions.column_buckling == "gross"
        return self.available(
            Fe.scaled(Pn).assuming(*when(twists, *self.global_conditions())), "kip", self.factors("compression", True)
        )

    def euler_divisor(self) -> float:
        return self.FACTORS["compression"].asd if self.method == "asd" else 1.0
