"""Any open section, by finite strips and the Direct Strength Method. It counts on no cold work."""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from math import atan2, inf

from loadbook.base.roots import largest
from loadbook.base.working import given, heading, silence, step
from loadbook.buckling.strip_loads import StripLoads
from loadbook.buckling.strips import Action
from loadbook.catalog.members import Member
from loadbook.materials.steel.any_shape import global_buckling, limits, properties, webs
from loadbook.materials.steel.cold_formed import buckling, curves
from loadbook.materials.steel.cold_formed.channel_limits import hole_cautions
from loadbook.materials.steel.cold_formed.clauses import BentSection, Clauses, DirectStrength
from loadbook.materials.steel.cold_formed.design import STIFFENERS_FROM, SteelDesign
from loadbook.materials.steel.cold_formed.uses import Use
from loadbook.sections.elements import Role
from loadbook.sections.gross import Asymmetry, Gross
from loadbook.sections.profile import Profile, profile_of
from loadbook.sections.thin_walled import plastic_modulus
from loadbook.sections.torsion import Torsion
from loadbook.sections.web import Family
from loadbook.standards.edition import Basis, Exceeded, NotRatedError, solved
from loadbook.standards.strength import RATIONAL_ANALYSIS, Condition, Conditions, Factors, Strength, least, when

NO_DIRECT_STRENGTH = Exceeded(
    "shape", "no direct strength", "needs s100-16 or later: older editions rate single plain channels only."
)
LONGEST_BAY = 2400.0  # inches


class OutlineDesign(SteelDesign):
    HAS_MIDDLE_DUCTILITY = True
    stays_with_strips: Sequence[str] = ()  # why, where effective widths were asked for

    def __init__(
        self,
        clauses: Clauses | None,
        member: Member,
        basis: Basis,
        side: Action = Action.TOP,
        profile: Profile | None = None,
    ) -> None:
        """`side` is the one that bending compresses."""
        super().__init__(member, basis)
        self._clauses = clauses
        self.basis = basis
        self.side = side
        self.profile = profile or self.member.profile()
        self.usual_factors = clauses.factors if clauses else {}
        self.assemblies = clauses.assemblies if clauses else None

    @property
    def clauses(self) -> Clauses:
        assert self._clauses is not None
        return self._clauses

    @property
    def curves(self) -> DirectStrength:
        assert self.clauses.direct_strength is not None
        return self.clauses.direct_strength

    def facing(self, side: Action, profile: Profile | None = None) -> "OutlineDesign":
        return type(self)(self._clauses, self.member, self.basis, side, profile or self.profile)

    @property
    def upside_down(self) -> SteelDesign:
        return self if self.profile.is_same_upside_down else self._turned_over

    @cached_property
    def _turned_over(self) -> SteelDesign:
        return self.facing(Action.BOTTOM if self.side == Action.TOP else Action.TOP)

    @property
    def family(self) -> Family:
        return self.profile.family

    @cached_property
    def gross(self) -> Gross:
        return properties.gross_of(self.profile)

    @cached_property
    def torsion(self) -> Torsion:
        return properties.torsion_of(self.profile, self.gross)

    @property
    def asymmetry(self) -> Asymmetry:
        p = self.profile.gross
        return Asymmetry(p.y - self.profile.outline.box.bottom, p.Ixy, p.yo)

    @cached_property
    def stability(self) -> buckling.Stability:
        return properties.stability_of(self.profile, self.gross, self.torsion, self.side)

    @cached_property
    def elastic_loads(self) -> StripLoads:
        return StripLoads(
            self.profile.in_strips(self.side != Action.BOTTOM), self.profile.hole, self.side, self.profile.repeats
        )

    @cached_property
    def needs_stiffeners(self) -> bool:
        return any(web.h / web.t > STIFFENERS_FROM for web in self.profile.webs)

    @property
    def has_only_flange_distortion(self) -> bool:
        return self.family in (Family.C, Family.Z) and not any(each.ribs for each in self.profile.anatomy.elements)

    @cached_property
    def _beyond(self) -> list[str]:
        return limits.beyond(self.profile, self.member.fy_ksi, self.profile.elements)

    def _is_beyond(self, action: str) -> bool:
        if not self._beyond or action == "compression":
            return bool(self._beyond)
        elements = limits.compressed(self.profile, self.side)
        elements = [each for each in elements if action == "bending" or each.role == Role.WEB]
        return bool(limits.beyond(self.profile, self.member.fy_ksi, elements))

    def limits_exceeded(self) -> Iterator[Exceeded]:
        if self._clauses is None:
            yield NO_DIRECT_STRENGTH
        elif (hole := self.profile.hole) and (ratio := hole.depth / self.profile.webs[0].h) > 0.8:
            yield Exceeded("hole_in", "hole too deep", f"dh/h is {ratio:.3g}, beyond the 0.8 up to which it is rated.")

    def cautions(self) -> list[str]:
        brittle = ["A3.1.3"] if self.steel.is_brittle and self.family != Family.DECK else []
        return self._beyond + brittle + [each for web in self.profile.webs[:1] for each in hole_cautions(web)]

    def sheathing(self, sheathed: bool) -> float:
        return super().sheathing(sheathed) if any(edge.stiffener for edge in self.profile.anatomy.edges) else 0.0

    def conventions_in_use(self) -> set[str]:
        own = {"deflection_stress", "second_order", "axial_bending", "member_buckling", "outline_strength"}
        own |= {"deck_inertia"} if self.member.cover_width_in else {"distortional_gradient"}
        if self.sheathing(True):
            own.add("rotational_stiffness_kip")
        return own | {"sheathing_prevents_distortion"} if self.has_only_flange_distortion else own

    def idle_conventions(self) -> dict[str, str]:
        as_asked = {"local_buckling": "direct-strength", "elastic_buckling": "finite-strip", "cold_work": "none"}
        as_asked |= {"torsion_corners": "exact", "column_buckling": "net"}
        chosen = self.conventions
        unused = self.conventions.stated() - self.conventions_in_use()
        idle = {name: "it is not for such shapes" for name in unused if getattr(chosen, name) != as_asked.get(name)}
        if "local_buckling" in idle:
            idle["local_buckling"] = "it is for plain channels, and outline_strength is for other shapes"
        if self.stays_with_strips:
            idle["outline_strength"] = f"finite strips rate them, since {'; '.join(self.stays_with_strips)}"
        return idle

    def assumptions(self) -> Conditions:
        member = self.member
        p = self.profile.gross
        leans = abs(p.Ixy) > 0.01 * (p.Ix * p.Iy) ** 0.5 and not member.cover_width_in
        return (
            *when(leans, Condition("restrained")),
            *when(member.hemmed, Condition("hems")),
            *super().assumptions(),
            *when(self._averages_inertia, Condition("averaged-inertia")),
        )

    def factors(self, action: str, punched: bool) -> Factors:
        slender_at_hole = punched and self.profile.hole and self.needs_stiffeners
        return RATIONAL_ANALYSIS if self._is_beyond(action) or slender_at_hole else self.usual_factors[action]

    def euler_divisor(self) -> float:
        return self.clauses.asd_amplification if self.method == "asd" else 1.0

    def bending(self, punched: bool) -> BentSection:
        outline = self.profile.outline
        gross = self.profile.gross
        side = self.side
        hole = self.profile.hole if punched else None
        Sf = Snet = given("Sf", properties.modulus(outline, gross, side), "in3")
        if hole:
            Snet = given("Snet", min(Sf, properties.modulus(outline, self.profile.net, side)), "in3")
        compressed, stretched = properties.fibres(outline, gross, side)

        def plastic_moduli() -> tuple[float, float]:
            Z, Znet = (plastic_modulus(outline, each, side.is_about_x) for each in (None, hole))
            return given("Z", Z, "in3"), given("Znet", Znet, "in3")

        return BentSection(self.Fy, Sf, Snet, plastic_moduli, skew=round(2 * compressed / (compressed + stretched), 4))

    @solved
    def nominal_local_moment(self, punched: bool) -> Strength:
        Mcrl = self.elastic_loads.local_moment(punched)
        heading("bending")
        b = self.bending(punched)
        My = step(b.Sf * b.Fy, "kip-in")
        return Strength(self.curves.local_moment(b, My, Mcrl), curves.local_state(My, Mcrl), "direct-local")

    @solved
    def local_moment(self, punched: bool) -> Strength:
        return self.available(self.nominal_local_moment(punched), "kip-in", self.factors("bending", punched))

    @solved
    def distortional_moment(self, sheathed: bool, punched: bool, beta: float = 1.0) -> Strength | None:
        Mcrd = self.elastic_loads.distortional_moment(self.sheathing(sheathed), punched)
        if Mcrd is None:
            return None
        heading("distortional-bending")
        Mnd = self.curves.distortional_moment(self.bending(punched), curves.with_gradient(Mcrd, beta))
        nominal = Strength(Mnd, "distortional buckling", "distortional-bending", self.restraint(sheathed))
        return self.available(nominal, "kip-in", self.factors("bending", punched))

    def _beam_stress(self, Lb: float, Cb: float) -> float:
        p = self.stability
        if p.Ixy or p.j:
            return global_buckling.beam_stress(p, Lb, Cb, self.family == Family.Z)
        return buckling.lateral_torsional_stress(p, Lb, Cb)

    def buckling_moment(self, Lb: float, Cb: float) -> Strength:
        _ = self.stability  # so that a sheet shows the section before this heading
        heading("lateral")
        return self.free_moment_at(self._beam_stress(Lb, Cb))

    def free_moment_at(self, Fe: float) -> Strength:
        if not self.stability.Ixy or self.family == Family.Z:
            return self.lateral_moment_at(Fe)
        # Between its braces it bends sideways too, so a moment stresses it more. F2.1.3 allows for that in a Z.
        braced = self.moment(Use.UNSHEATHED)
        Sf = self.gross.Sf
        Sfree = given("Sfree", min(Sf, properties.free_modulus(self.profile.outline, self.profile.gross)), "in3")
        Fe = step(Fe * Sf / Sfree, "ksi", "lateral-unsymmetric")
        found = least("kip-in", braced, self.lateral_moment_at(Fe))
        Mr = found.value
        Mr = step(Sfree / Sf * Mr, "kip-in", "lateral-unsymmetric")
        return found.scaled(Mr)

    def sideways_moment(self, share: float) -> Strength:
        local = self.local_moment(True)
        Sf = self.gross.Sf
        Su = properties.partly_free_modulus(self.profile.outline, self.profile.gross, share)
        heading("sideways")
        Sfree = given("Sfree", min(Sf, Su), "in3")
        Mr = local.value
        Mr = step(Sfree / Sf * Mr, "kip-in", "lateral-unsymmetric")
        return local.scaled(Mr)._replace(limit_state="sideways bending", clause="lateral-unsymmetric")

    @cached_property
    def _punched_bending(self) -> tuple[BentSection, float]:
        with silence():  # the braced moment has shown these
            b = self.bending(True)
            return b._replace(plastic_moduli=cache(b.plastic_moduli)), self.elastic_loads.local_moment(True)

    def lateral_moment_at(self, Fe: float) -> Strength:
        b, Mcrl = self._punched_bending
        return self.available(self.curves.lateral_moment(b, Fe, Mcrl), "kip-in", self.factors("bending", True))

    @solved
    def braced_length(self) -> float:
        if self.member.pitch_in:
            raise NotRatedError("a sheet")
        Fy = self.Fy
        _ = self.stability
        heading("lateral")
        Lu = largest(lambda Lb: self._beam_stress(Lb, 1.0) >= 2.78 * Fy, 0.01, LONGEST_BAY)
        self._beam_stress(Lu, 1.0)
        return Lu

    @solved
    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        if self.family != Family.C:
            raise NotRatedError("not a channel")
        side = Action.LEFT if web_compressed == self.profile.opens_right else Action.RIGHT
        return self.facing(side).braced_moment(Use.UNSHEATHED, punched)

    @solved
    def effective_modulus(self) -> float:
        Mn = self.nominal_local_moment(True).value
        Fy = self.Fy
        Se = step(Mn / Fy, "in3", "bending")
        return Se

    @property
    def _averages_inertia(self) -> bool:
        return self.conventions.deck_inertia == "averaged" and self.member.cover_width_in > 0

    @solved
    def deflection_inertia(self) -> float:
        Ie = self.service_inertia()
        Ix = self.gross.Ix
        if self._averages_inertia:
            Ie = step((2 * Ie + Ix) / 3, "in4")
        return Ie

    def service_inertia(self) -> float:
        """L2."""
        Fy = self.Fy
        g = self.gross
        Mn = self.nominal_local_moment(True).value if self.conventions.deflection_stress != "0.6fy" else 0.0
        Mcrl = self.elastic_loads.local_moment(False)
        Mcrd = self.elastic_loads.distortional_moment(0.0, False)
        heading("deflection")
        if Mn:
            Omega = self.usual_factors["bending"].asd
            Ms = step(Mn / Omega, "kip-in", "deflection")
        else:
            Ms = step(0.6 * Fy * g.Sf, "kip-in", "deflection")
        return curves.service_inertia(g.Ix, Ms, Mcrl, Mcrd)

    def calculated_shear(self, punched: bool) -> Strength:
        nominal = webs.shear(self.clauses, self.profile, self.side, self.Fy, punched)
        return self.available(nominal, "kip", self.factors("shear", punched))

    def calculated_crippling(self, loading: str, N: float) -> Strength:
        return self.available_crippling(webs.crippling(self.clauses, self.profile, self.side, self.Fy, loading, N))

    def crippling_either_way(self, loading: str, N: float) -> Strength:
        if all(web.reaches_bottom and web.reaches_top for web in self.profile.webs):
            return self.crippling(loading, N)
        return least("kip", *(each.crippling(loading, N) for each in self.both_ways))

    @solved
    def global_column(self, L: float, Lb: float | None) -> Strength:
        if self.member.pitch_in:
            raise NotRatedError("a sheet")
        p = self.stability
        heading("column")
        if Lb is not None and (p.Ixy or p.yo):
            return self.column_at(global_buckling.column_stress(p, L, Lb))
        return self.column_at(self.clauses.column_stress(p, L, Lb))

    def column_at(self, Fe: Strength) -> Strength:
        A = self.gross.A
        Fy = self.Fy
        Fn = buckling.inelastic_column_stress(Fe.value, self.Fy)
        Pne = step(A * Fn, "kip", "column")
        Pn = self.curves.local_load(
            Pne, self.elastic_loads.local_load(), self.profile.net.A * Fy, bool(self.profile.hole)
        )
        return self.available(Fe.scaled(Pn), "kip", self.factors("compression", True))

    @solved
    def distortional_load(self, sheathed: bool) -> Strength | None:
        return self.distortional_column(inf, sheathed)

    def distortional_column(self, L: float, sheathed: bool) -> Strength | None:
        Pcrd = self.elastic_loads.distortional_load(self.sheathing(sheathed), L)
        if Pcrd is None:
            return None
        heading("distortional-compression")
        A = self.gross.A
        Anet = given("Anet", self.profile.net.A, "in2")
        Fy = self.Fy
        Py = step(A * Fy, "kip")
        Pynet = step(Anet * Fy, "kip")
        Pnd = (
            self.curves.distortional_load(Py, Pynet, Pcrd)
            if self.profile.hole
            else self.curves.distortional_load(Py, Py, Pcrd)
        )
        nominal = Strength(Pnd, "distortional buckling", "distortional-compression", self.restraint(sheathed))
        return self.available(nominal, "kip", self.factors("compression", True))

    @solved
    def column(self, L: float, Lb: float | None) -> Strength:
        found = super().column(L, Lb)
        if not self.profile.is_an_angle:
            return found
        # H1.2: an angle also takes PL/1000 about its minor principal axis, whichever way is worse.
        p = self.profile.gross
        turned = profile_of(self.profile.outline.turned(atan2(2 * p.Ixy, p.Ix - p.Iy) / 2), None)
        sides = (self.facing(side, turned).braced_moment(Use.UNSHEATHED, False) for side in (Action.LEFT, Action.RIGHT))
        Pr = found.value
        Mry = least("kip-in", *sides).value
        heading("angle")
        P = step(1 / (1 / Pr + L / (1000 * Mry)), "kip", "interaction")
        return found.scaled(P)
