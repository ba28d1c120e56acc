"""Chapter F, flexure, by effective widths."""

from functools import cached_property, partial

from loadbook.base.working import given, heading, silence, step
from loadbook.materials.steel.cold_formed import buckling, effective
from loadbook.materials.steel.cold_formed.effective_width_design.general import ByWidths
from loadbook.materials.steel.cold_formed.material import cold_worked_yield
from loadbook.materials.steel.cold_formed.uses import PUNCHED
from loadbook.standards.edition import solved
from loadbook.standards.strength import Condition, Conditions, Strength, when


class FlexureByWidths(ByWidths):
    def bent(self, f: float, punched: bool) -> effective.EffectiveChannel:
        """The effective section (Appendix 1), with a stress f at the compression fibre."""
        return effective.major_axis(self.section, self.gross, self.rules, f, punched and self.section.dh > 0)

    def usable_cold_work(self, Fya: float, punched: bool) -> float:
        """A7.2 of 2001: all of it if the flange and web are whole at Fya, and otherwise none."""
        with silence():
            return Fya if self.for_trials().bent(Fya, punched).flats_whole else self.Fy

    @solved
    def bending_yield(self, punched: bool) -> float:
        """Fy, with any cold work of forming that A3.3.2 allows."""
        if self.conventions.cold_work == "none" or not self.member.fu_ksi or self.Fy < self.member.fy_ksi:
            return self.Fy
        Fya = cold_worked_yield(self.section, self.Fy, self.member.fu_ksi)
        usable = self.usable_cold_work(Fya, punched)
        heading("cold-work-allowed" if usable > self.Fy else "cold-work-barred")
        return given("Fy", usable, "ksi", "cold-work")

    def cold_work_conditions(self, Fya: float, punched: bool) -> Conditions:
        return when(Fya > self.Fy, Condition("cold-work"))

    @solved
    def nominal_moment(self, Fc: float, punched: bool) -> Strength:
        """Eq. F3.1-1, with the compression fibre at Fc."""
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

    def braced_nominal_moment(self) -> float:
        """F3 at yield, through any hole."""
        return self.nominal_moment(self.bending_yield(PUNCHED), PUNCHED).value

    @solved
    def local_moment(self, punched: bool) -> Strength:
        Fy = self.bending_yield(punched)
        nominal = self.nominal_moment(Fy, punched).assuming(*self.cold_work_conditions(Fy, punched))
        return self.available(nominal, "kip-in", self.factors("bending", punched))

    @solved
    def effective_modulus(self) -> float:
        """Eq. F3.1-1, solved for Se."""
        Fy = self.bending_yield(PUNCHED)
        Mn = self.braced_nominal_moment()
        Se = step(Mn / Fy, "in3", "bending")
        return Se

    def buckling_moment(self, Lb: float, Cb: float) -> Strength:
        """F2.1.1, and then F3."""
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

    def nominal_lateral_moment(self, Fe: float, Fy: float, punched: bool) -> Strength:
        """Eq. F3.1-1, at the stress that F2.1 allows."""
        Fc = buckling.inelastic_beam_stress(Fe, Fy)
        nominal = self.nominal_moment(Fc, punched)
        if Fc == Fy:
            return nominal
        return Strength(nominal.value, "lateral-torsional buckling", "lateral", nominal.conditions)

    @solved
    def braced_length(self) -> float:
        Fy = self.bending_yield(PUNCHED)
        stability = self.stability
        heading("lateral")
        return buckling.braced_length(stability, Fy)

    @solved
    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        """Eq. F3.1-1 about the minor axis, at first yield in either fibre."""
        s = self.section
        g = self.gross
        Fy = self.Fy
        holed = punched and self.section.dh > 0

        def modulus(with_hole: bool) -> float:
            if web_compressed:
                return effective.minor_axis(s, g, Fy, partial(effective.web_compressed, s, with_hole))
            return effective.minor_axis(s, g, Fy, partial(effective.edges_compressed, s, self.rules, with_hole))

        with silence():  # a hole moves the neutral axis, which can seem to help
            holed = holed and modulus(with_hole=True) <= modulus(with_hole=False)
        Se = modulus(holed)
        Mn = step(Se * Fy, "kip-in", "bending")
        nominal = Strength(Mn, "yielding", "bending")
        return self.available(nominal, "kip-in", self.factors("bending", punched))

    def plate_stress(self, Fy: float) -> float:
        if self.clauses.plate_stress:
            return self.clauses.plate_stress(Fy)
        return super().plate_stress(Fy)
