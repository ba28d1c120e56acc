"""Two Cs, fastened back to back or toe to toe (I1). Each keeps its own local and distortional strength."""

from collections.abc import Iterator
from functools import cached_property
from math import sqrt
from typing import NamedTuple

from loadbook.base.working import given, heading, holds, silence, step
from loadbook.buckling.elastic_loads import ElasticLoads
from loadbook.materials.steel.any_shape.outline_design.general import NO_DIRECT_STRENGTH
from loadbook.materials.steel.cold_formed import buckling
from loadbook.materials.steel.cold_formed.buckling import Stability
from loadbook.materials.steel.cold_formed.clauses import Clauses
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.sections.gross import Gross, completed
from loadbook.sections.torsion import Torsion
from loadbook.sections.web import Family
from loadbook.standards.edition import Basis, Exceeded, NotRatedError, solved
from loadbook.standards.strength import Condition, Conditions, Strength


def _twice(one: float, unit: str) -> float:
    """Statics: two members that are alike share the load equally (I1)."""
    heading("pair")
    both = step(2 * one, unit, "built-up")
    return both


def _both(one: Strength, unit: str) -> Strength:
    return one.scaled(_twice(one.value, unit))


class _BothLoads(NamedTuple):
    one: ElasticLoads

    def local_load(self) -> float:
        return _twice(self.one.local_load(), "kip")

    def distortional_load(self, k_phi: float) -> float | None:
        load = self.one.distortional_load(k_phi)
        return _twice(load, "kip") if load else load

    def local_moment(self, punched: bool) -> float:
        return _twice(self.one.local_moment(punched), "kip-in")

    def distortional_moment(self, k_phi: float, punched: bool) -> float | None:
        moment = self.one.distortional_moment(k_phi, punched)
        return _twice(moment, "kip-in") if moment else moment

    def distortional_length(self) -> float:
        return self.one.distortional_length()


class PairDesign(SteelDesign):
    HAS_MIDDLE_DUCTILITY = True

    def __init__(self, clauses: Clauses | None, single: SteelDesign, basis: Basis) -> None:
        super().__init__(single.member, basis)
        self.clauses = clauses
        self.single = single
        self.usual_factors = single.usual_factors
        self.is_boxed = self.member.pair == "boxed"
        self.assemblies = single.assemblies
        self.asd_amplification = single.asd_amplification

    @property
    def family(self) -> Family:
        return Family.OTHER if self.is_boxed else Family.BACK_TO_BACK

    @cached_property
    def elastic_loads(self) -> ElasticLoads:
        return _BothLoads(self.single.elastic_loads)

    def limits_exceeded(self) -> Iterator[Exceeded]:
        return self.single.limits_exceeded() if self.clauses else iter([NO_DIRECT_STRENGTH._replace(field="pair")])

    def cautions(self) -> list[str]:
        return self.single.cautions()

    def idle_conventions(self) -> dict[str, str]:
        idle = self.single.idle_conventions()
        if self.conventions.member_buckling == "whole-run":
            idle["member_buckling"] = "a pair is checked bay by bay"
        return idle

    def assumptions(self) -> Conditions:
        return (Condition(self.member.pair, self.member.fastener_spacing_in),)

    def _from_the_joint(self, from_the_back: float) -> float:
        return self.member.flange_in - from_the_back if self.is_boxed else from_the_back

    @cached_property
    def gross(self) -> Gross:
        """The parallel-axis theorem, about the joint."""
        one = self.single.gross
        heading("pair")
        x = given("x", self._from_the_joint(one.xcg), "in")
        Iy = step(2 * (one.Iy + one.A * x**2), "in4")
        return completed(
            A=2 * one.A, Ix=2 * one.Ix, Iy=Iy, xcg=self.member.flange_in, Sf=2 * one.Sf, t=self.member.thickness_in
        )

    def _warping(self, one: Stability) -> float:
        """Thin-walled theory: the halves turn as one. No shear flows round a box, since screws do not close it."""
        e = given("e", self._from_the_joint(self.single.gross.xcg - abs(one.xo)), "in")
        Cw = step(2 * (one.Cw + one.Ix * e**2), "in6", "built-up")
        return Cw

    @cached_property
    def torsion(self) -> Torsion:
        Cw = self._warping(Stability.of(self.single.gross, self.single.torsion))
        return Torsion(m=0.0, xo=0.0, Cw=Cw, j=0.0, ro=sqrt(self.gross.rx**2 + self.gross.ry**2))

    def _radii(self) -> tuple[float, float]:
        """Of gyration, about the minor axis: of one member, and of the pair with any holes."""
        one = self.single.column_stability
        g = self.gross
        heading("pair")
        ri = given("ri", self.single.gross.ry, "in")
        ry = given("ry", g.ry * sqrt(min(one.Iy / self.single.gross.Iy, 1)), "in")
        return ri, ry

    def _together(self, Lb: float, ri: float, ry: float) -> Stability:
        """The pair's stability, with the slenderness of I1.2."""
        one = self.single.column_stability
        g = self.gross
        a = self.member.fastener_spacing_in
        Iy = step(g.A * Lb**2 / ((Lb / ry) ** 2 + (a / ri) ** 2), "in4", "built-up")
        return Stability(
            A=g.A, Ix=2 * one.Ix, Iy=Iy, Sf=g.Sf, J=2 * one.J, Cw=self._warping(one), xo=0.0, ro=sqrt(g.rx**2 + g.ry**2)
        )

    @solved
    def local_moment(self, punched: bool) -> Strength:
        return _both(self.single.local_moment(punched), "kip-in")

    @solved
    def distortional_moment(self, sheathed: bool, punched: bool, beta: float = 1.0) -> Strength | None:
        one = self.single.distortional_moment(sheathed, punched, beta)
        return _both(one, "kip-in") if one else None

    def buckling_moment(self, Lb: float, Cb: float) -> Strength:
        """F2.1.1. A bay that is too short for I1.2 at these fasteners is no weaker than the shortest that it allows."""
        one = self.single.stability
        a = self.member.fastener_spacing_in
        ri, ry = self._radii()
        Lpair = step(max(Lb, 2 * a * ry / ri), "in", "built-up")
        together = self._together(Lpair, ri, ry)
        heading("lateral")
        Fe_apart = buckling.lateral_torsional_stress(one, Lb, Cb)
        Fe_together = buckling.lateral_torsional_stress(together, Lpair, Cb)
        Fe = max(Fe_apart, Fe_together)
        return _both(self.single.lateral_moment_at(Fe), "kip-in")

    def braced_length(self) -> float:
        """Lu of a single member, which fastening two together can only lengthen."""
        return self.single.braced_length()

    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        raise NotRatedError("not a channel")

    def effective_modulus(self) -> float:
        return _twice(self.single.effective_modulus(), "in3")

    @solved
    def deflection_inertia(self) -> float:
        return _twice(self.single.deflection_inertia(), "in4")

    def calculated_shear(self, punched: bool) -> Strength:
        return _both(self.single.shear(punched), "kip")

    def calculated_crippling(self, loading: str, N: float) -> Strength:
        """G5: Table G5-1 for webs that are back to back. Those of a box are single webs."""
        assert self.clauses is not None
        web = self.web if self.is_boxed else self.web._replace(family=Family.BACK_TO_BACK)
        return _both(self.available_crippling(self.clauses.crippling(web, self.Fy, loading, N)), "kip")

    @solved
    def global_column(self, L: float, Lb: float | None) -> Strength:
        """E2 with the slenderness of I1.2, and never less than the two would carry apart."""
        if Lb is None:
            return _both(self.single.global_column(L, Lb), "kip")
        a = self.member.fastener_spacing_in
        ri, ry = self._radii()
        if holds(a / ri <= Lb / ry / 2, "built-up"):
            together = self._together(Lb, ri, ry)
            heading("column")
            Fe = buckling.column_stress(together, L, Lb)
            with silence():
                apart = buckling.column_stress(self.single.column_stability, L, Lb)
            if Fe.value > apart.value:
                return _both(self.single.column_at(Fe), "kip")
        return _both(self.single.global_column(L, Lb), "kip")

    @solved
    def distortional_load(self, sheathed: bool) -> Strength | None:
        one = self.single.distortional_load(sheathed)
        return _both(one, "kip") if one else None
