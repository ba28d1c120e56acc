"""A steel member whose nominal strengths and stiffness are its maker's. Only the factors are the standard's."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from loadbook.base.working import Line, given, heading, note, step
from loadbook.catalog.members import Member
from loadbook.materials.steel.editions.s100_16.assemblies import SINGLE_WEB
from loadbook.materials.steel.member import CertifiedMember
from loadbook.sections.steel import E
from loadbook.standards.beam_member import (
    SAME_BEARING,
    BeamMember,
    Held,
    LinearInteraction,
    Sheeting,
    Side,
    SpanLayout,
    Stiffness,
)
from loadbook.standards.edition import Basis, Design, Edition, NotRatedError, solved
from loadbook.standards.strength import Condition, Conditions, Factors, Strength, together, when

# The most severe of G5's factors for a fastened C, Z or deck, with one flange loaded.
CRIPPLING = Factors(asd=1.75, lrfd=0.85, lsd=0.75)


class CertifiedDesign(Design):
    member: CertifiedMember
    has_a_rule_for_bridging_rows = False

    def __init__(self, factors: Mapping[str, Factors], member: Member, basis: Basis) -> None:
        super().__init__(member, basis)
        self.factors = {"crippling": CRIPPLING, **{name: factors[name] for name in ("bending", "shear")}}
        self.own_factor = self.member.tested_omega if self.method == "asd" else self.member.tested_phi

    @cached_property
    def beam(self) -> BeamMember:
        return _CertifiedBeam(self)

    @property
    def weight(self) -> float:
        return self.member.weight_lb_ft

    @property
    def sort(self) -> Hashable:
        return "certified"

    def assumptions(self) -> Conditions:
        return (
            Condition("certified", self.member.report),
            *when(self.own_factor, Condition("tested-factor", self.own_factor)),
            *when(self.member.cover_width_in, Condition("sheet-side-laps")),
        )

    def queries(self) -> Iterator[tuple[str, str]]:
        if not self.own_factor and (self.member.tested_omega or self.member.tested_phi):
            field = "tested_omega" if self.method == "asd" else "tested_phi"
            yield field, f"is empty, so {self.member.key} takes the standard's factors by {self.method.upper()}."

    def idle_conventions(self) -> dict[str, str]:
        return dict.fromkeys(self.conventions.stated(), "their values are certified")

    @solved
    def available(self, Rn: float, unit: str, action: str) -> Strength:
        """B3.2: the maker's nominal strength over Ω, or times φ."""
        if not Rn:
            raise NotRatedError(f"no certified {action}")
        heading("certified")
        Rn = given("Rn", Rn, unit)
        state = "web crippling" if action == "crippling" else f"certified {action}"
        if self.method == "asd":
            Omega = self.own_factor or self.factors[action].asd
            Ra = step(Rn / Omega, unit, "factors")
        else:
            phi = self.own_factor or self.factors[action].on_strength(self.method)
            Ra = step(phi * Rn, unit, "factors")
        note(Line("resistance", state, Ra, unit))
        return Strength(Ra, state, factor=Ra / Rn)

    def listed(self, quantity: str) -> Strength | float | None:
        member = self.member
        beam = self.beam
        side = Side.BOTTOM if quantity.endswith("_negative") else Side.TOP
        name = quantity.removesuffix("_negative").removesuffix("_perforated")
        if name == "mrx":
            return beam.bending(side, Held.SIDEWAYS)
        if name in ("va", "vr"):
            return self.available(member.vn_kips, "kip", "shear")
        if name == "ix_deflection":
            return beam.stiffness(side).Ie
        sizes = {"thickness": member.thickness_in, "depth": member.depth_in, "flange": member.flange_in}
        return (sizes | {"fy": member.fy_ksi, "weight": member.weight_lb_ft, "lu": member.lu_in}).get(name) or None

    def is_too_slender(self, L: float) -> bool:
        raise NotRatedError("no certified compression")

    def unsheathed_height(self, w: float, bridging: float, sheathed: Strength) -> Strength:
        raise NotRatedError("no certified lateral buckling")


class _CertifiedBeam(BeamMember):
    """A moment or a stiffness that is not given leaves the cell blank. Shear and crippling are left to the designer."""

    takes_stiffeners = bearing_interacts_with_bending = True

    def __init__(self, design: CertifiedDesign) -> None:
        super().__init__()
        self.design = design
        self.member = design.member
        self.depth = design.member.depth_in
        self.is_same_upside_down = design.member.is_same_upside_down
        self.can_buckle_sideways = self.twists_under_load = not design.member.cover_width_in

    def inverted(self) -> BeamMember:
        return self  # it is used the way up that it was certified

    def thicker(self, t: float) -> BeamMember:
        return self  # which errs low, since its end spans are then no stronger

    def count_in_a_header(self) -> int:
        return 2

    def stiffness(self, side: Side) -> Stiffness:
        Ie = self.member.ix_in4 if side is Side.TOP else self.member.ix_negative_in4
        if not Ie:
            raise NotRatedError("no certified inertia")
        return Stiffness(E, Ie)

    def bending(self, side: Side, held: Held) -> Strength:
        Mn = self.member.mn_kip_in if side is Side.TOP else self.member.mn_negative_kip_in
        return self.design.available(Mn, "kip-in", "bending")

    def unbraced_bending(self, side: Side, Lb: float, Cb: float) -> Strength:
        """Buckling theory: past Lu, no section's elastic moment falls faster than the square of the length."""
        braced = self.bending(side, Held.FREE)
        if not self.can_buckle_sideways or Lb <= self.member.lu_in:
            return braced
        Lu = self.member.lu_in
        if not Lu:
            raise NotRatedError("no certified lateral buckling")
        heading("lateral")
        Mr = braced.value
        Lu = given("Lu", Lu, "in")
        Mr = step(Mr * (Lu / Lb) ** 2, "kip-in")
        return braced._replace(value=Mr, limit_state="lateral-torsional buckling")

    def uplift(self, sheeting: Sheeting, layout: SpanLayout) -> Strength:
        """Eq. I6.2.2-1, with a tested R. Without one, nothing is counted on to brace the span."""
        if not sheeting.tested_share or (self.design.method == "lsd" and not sheeting.is_screwed):
            return self.unbraced_bending(Side.BOTTOM, max(layout.spans), 1.0)
        Mlo = self.bending(Side.BOTTOM, Held.FREE).value
        Ru = given("Ru", sheeting.tested_share)
        Mu = step(Ru * Mlo, "kip-in")
        return Strength(Mu, "uplift on the free flange", conditions=(Condition("tested-uplift", Ru),))

    def shear(self, at_holes: bool) -> Strength | None:
        return self.design.available(self.member.vn_kips, "kip", "shear") if self.member.vn_kips else None

    def _crippling(self, at_an_end: bool) -> float:
        return self.member.tested_end_crippling_kips if at_an_end else self.member.tested_interior_crippling_kips

    def given_bearing(self, at_an_end: bool) -> float:
        return self.member.tested_bearing_in if self._crippling(at_an_end) else 0.0

    def bearing(self, at_an_end: bool, N: float, is_a_stud: bool) -> Strength | None:
        if not self._crippling(at_an_end):
            return None
        if N < self.given_bearing(at_an_end) - SAME_BEARING:
            raise NotRatedError("bearing too short")
        return self.design.available(self._crippling(at_an_end), "kip", "crippling")

    def moment_beside_shear(self, side: Side) -> Strength:
        return self.bending(side, Held.FREE)

    def bending_with_bearing(
        self, side: Side, lapped: BeamMember | None, N: float, bearings: list[Strength]
    ) -> LinearInteraction | None:
        """Eq. H3-1, the most severe of the three, since nothing says what the webs are like."""
        moment = self.bending(side, Held.FREE)
        own = self.design.own_factor
        factor = SINGLE_WEB.factors.on_strength(self.design.method)
        factor = min(factor, moment.factor) if own else factor
        Mn = len(bearings) * moment.value / moment.factor
        Pn = sum(each.value / each.factor for each in bearings)
        return LinearInteraction(Mn, Pn, SINGLE_WEB.kP, SINGLE_WEB.most * factor, together())


def with_certified_members(edition: Edition) -> Edition:
    of_its_own: Callable[[Member, Basis], Design] = edition.new_design

    def design(member: Member, basis: Basis) -> Design:
        if isinstance(member, CertifiedMember):
            return CertifiedDesign(edition.factors, member, basis)
        return of_its_own(member, basis)

    return replace(edition, new_design=design)
