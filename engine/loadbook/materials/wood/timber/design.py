"""Wood of one size, under loads of one duration. An edition gives its strengths."""

from collections.abc import Hashable, Iterator
from copy import copy
from functools import cached_property
from math import inf
from typing import NamedTuple, Self

from loadbook.base.units import FOOT_IN, KIP_LB
from loadbook.base.working import Line, given, heading, holds, note, step
from loadbook.catalog.members import Member
from loadbook.loads.cases import Service
from loadbook.materials.wood.member import WoodMember
from loadbook.standards.beam_member import BeamMember, Held, Side, Stiffness
from loadbook.standards.edition import Basis, Design, MissingValueError, solved
from loadbook.standards.strength import Condition, Conditions, Strength, when

WIDEST_SYSTEM = 24.02  # in: 610 mm
DENSITY_PCF = 35
MILLION_LB_KIP = 1000
MOST_SLENDERNESS = 50
# Of composite lumber whose maker gives none. It takes strength from a deep member, and adds none to a shallow one.
SEVERE_SIZE_EXPONENT = 0.2
REFERENCE_DEPTH = 12  # in: at which composite lumber has its listed strength
# A piece that is thicker or deeper than this takes size factors that print does not confirm.
CONFIRMED_WIDTH = 2.6
CONFIRMED_DEPTH = 11.3

BUILT_UP_COLUMN = {"nailed": 0.6, "bolted": 0.75}  # NDS 15.3.2 and O86 6.5.5.4


class WideFace(NamedTuple):
    """What a beam or stringer keeps of its values under a load on its wide face, for which it was not graded."""

    bending: float
    stiffness: float


def resistance(value: float, unit: str, state: str, clause: str, *conditions: Condition) -> Strength:
    note(Line("resistance", state, value, unit, clause))
    return Strength(value, state, clause, conditions)


def _in_pound_feet(moment: Strength) -> Strength:
    """A change of units, from kip-in."""
    Mr = moment.value
    Mlbft = step(KIP_LB * Mr / FOOT_IN, "lb-ft")
    return moment.scaled(Mlbft)


def _in_pounds(shear: Strength) -> Strength:
    """A change of units, from kips."""
    V = shear.value
    Vlb = step(KIP_LB * V, "lb")
    return shear.scaled(Vlb)


def is_past_slenderness(Lcolumn: float, across: float) -> bool:
    """NDS 3.7.1.4 and O86 6.5.5: its unbraced length over the side across which it would buckle. Inches."""
    slenderness = step(Lcolumn / across, "", "compression")
    slenderness = round(slenderness, 9)  # a length in metres may be the limit, but for its last digit
    return holds(slenderness > MOST_SLENDERNESS, "compression")


class WoodInService(Design):
    """Until it is told its service, it stands alone under a permanent load, which is the worst."""

    member: WoodMember
    depends_on_duration = True
    has_a_rule_for_bridging_rows = False
    scope: str  # of its symbols, in templates/notation.yaml

    def __init__(self, member: Member, basis: Basis) -> None:
        super().__init__(member, basis)
        self.service = Service()
        self.in_a_system = False
        self._by_service: dict[Hashable, Self] = {}

    def serving(self, service: Service) -> Self:
        in_a_system = service.spacing <= WIDEST_SYSTEM
        key = (self.duration_factor(service), in_a_system)
        if key not in self._by_service:
            served = copy(self)
            vars(served).pop("beam", None)
            served.service = service
            served.in_a_system = in_a_system
            served.solved = {}
            self._by_service[key] = served
        return self._by_service[key]

    @property
    def sort(self) -> Hashable:
        member = self.member
        return (
            member.grade,
            member.e_basis,
            member.commercial_grade,
            member.plies > 1,
            member.ply_width_in > CONFIRMED_WIDTH,
            member.depth_in > CONFIRMED_DEPTH,
            member.is_beam_or_stringer,
            member.is_laid_flat,
        )

    def facts(self) -> dict[str, float]:
        """Its sizes and design values by their symbols, in the units of its standard."""
        raise NotImplementedError

    def listed(self, quantity: str) -> Strength | float | None:
        """For one member under a floor's load, with its compression edge held."""
        beam = self.serving(Service.under("live")).beam
        side = Side.BOTTOM if quantity.endswith("_negative") else Side.TOP
        name = quantity.removesuffix("_negative").removesuffix("_perforated")
        if name in ("mrx", "moment"):
            moment = beam.bending(side, Held.SIDEWAYS)
            return _in_pound_feet(moment) if name == "moment" else moment
        if name in ("va", "vr", "shear"):
            shear = beam.shear(at_holes=False)
            assert shear is not None  # no wood is read without its shear
            return _in_pounds(shear) if name == "shear" else shear
        return self._properties(beam.stiffness(side)).get(name) or None

    def _properties(self, stiffness: Stiffness) -> dict[str, float]:
        member = self.member
        known = {
            "depth": member.depth_in,
            "flange": member.width_in,
            "weight": self.weight,
            "ei": stiffness.E * stiffness.Ie / MILLION_LB_KIP,
            "fb": member.fb_psi,
            "fv": member.fv_psi,
            "fc": member.fc_psi,
            "fcp": member.fcp_psi,
            "e": member.e_psi,
        }
        if member.shape == "timber":
            b = member.width_in
            d = member.depth_in
            known |= {"area": b * d, "sf": b * d**2 / 6, "ix": stiffness.Ie, "ix_deflection": stiffness.Ie}
        return known


class RectangleDesign(WoodInService):
    stress_columns: str  # the ending of the columns in which its users give stresses
    wide_face_by_grade: dict[str, WideFace]  # a grade that is not there takes the factors of No. 1, which are the least

    def __init__(self, member: Member, basis: Basis) -> None:
        super().__init__(member, basis)
        self.bears_by_length = f"fcp_{self.stress_columns}"

    def needed(self, name: str) -> float:
        """A design value, in psi."""
        value = getattr(self.member, f"{name}_psi")
        if not value:
            raise MissingValueError(f"{name}_{self.stress_columns}")
        return float(value)

    @property
    def lacking(self) -> Hashable:
        member = self.member
        empty_fields = tuple(name for name, value in vars(member).items() if not value)
        return member.grade, member.depth_in > member.width_in, empty_fields

    @cached_property
    def beam(self) -> BeamMember:
        return RectangleBeam(self)

    @property
    def weight(self) -> float:
        return self.member.weight_lb_ft or DENSITY_PCF * self.member.width_in * self.member.depth_in / FOOT_IN**2

    def assumptions(self) -> Conditions:
        member = self.member
        built_up = Condition("plies-bolted" if member.is_bolted else "plies-nailed")
        return Condition("dry-untreated"), *when(member.plies > 1, built_up)

    def queries(self) -> Iterator[tuple[str, str]]:
        member = self.member
        if member.grade == "engineered" and member.size_exponent is None and member.depth_in > REFERENCE_DEPTH + 0.01:
            yield "size_exponent", f"is empty, so {member.key} takes {SEVERE_SIZE_EXPONENT}, which is severe."

    @property
    def size_exponent(self) -> float:
        """A maker's gain for shallow members is for loads on the edge."""
        member = self.member
        if member.depth_in <= REFERENCE_DEPTH and (member.size_exponent is None or member.is_laid_flat):
            return 0.0
        return SEVERE_SIZE_EXPONENT if member.size_exponent is None else member.size_exponent

    @property
    def wide_face(self) -> WideFace:
        if not self.member.is_beam_or_stringer:
            return WideFace(bending=1.0, stiffness=1.0)
        return self.wide_face_by_grade.get(self.member.commercial_grade, self.wide_face_by_grade["no1"])

    def modulus(self, listed: float, sideways: bool) -> float:
        """For bending in the plane of its width, or else of its depth. NDS Supplement Table 4D, and O86 Table 6.6."""
        if self.wide_face.stiffness == 1 or sideways == self.member.is_laid_flat:
            return listed
        return given("CwideE", self.wide_face.stiffness, "", "wide-face") * listed

    def _flat_bending_value(self) -> float:
        """In psi. The wide face is NDS Supplement Table 4D, and O86 Table 6.6."""
        member = self.member
        if member.fb_flat_psi or not member.is_sawn:
            return self.needed("fb_flat")
        if self.wide_face.bending == 1:
            return member.fb_psi
        return given("Cwide", self.wide_face.bending, "", "wide-face") * member.fb_psi

    def sideways_bending_value(self) -> float:
        """In psi, on the whole section's modulus. Plies slip, so that each bends alone."""
        member = self.member
        if member.is_sawn and member.is_laid_flat:
            return member.fb_psi
        return self._flat_bending_value() / member.plies

    def built_up_factor(self) -> float:
        """NDS 15.3.2 and O86 6.5.5.4, on a column that buckles across its plies."""
        return given("Kf", BUILT_UP_COLUMN["bolted" if self.member.is_bolted else "nailed"], "", "built-up")

    def bending_value(self, side: Side) -> tuple[float, Conditions]:
        """In psi. A glulam beam may have weaker laminations on top."""
        Fb, conditions = self._edgewise_bending_value(side)
        member = self.member
        if member.is_laid_flat and (member.is_sawn or member.fb_flat_psi):
            return min(Fb, self._flat_bending_value()), conditions
        return Fb, conditions

    def _edgewise_bending_value(self, side: Side) -> tuple[float, Conditions]:
        member = self.member
        if side is Side.TOP:
            return member.fb_psi, when(not member.is_same_upside_down, Condition("this-side-up"))
        if member.fb_negative_psi:
            return member.fb_negative_psi, ()
        return member.fb_psi, when(member.grade == "glulam", Condition("balanced-layup"))

    @property
    def shear_setback(self) -> float:
        return 0.0

    @solved
    def shear_stiffness(self) -> float:
        """Mechanics: a rectangle under a uniform load deflects in shear by w L² / K, where K = 8 (5/6) G A.

        A true modulus leaves that out. G is a sixteenth of it, so that K = E A / 2.4.
        """
        if self.member.e_basis != "true":
            return inf
        heading("deflection")
        Eksi = self.member.e_psi / KIP_LB
        width = self.member.width_in
        depth = self.member.depth_in
        K = step(Eksi * width * depth / 2.4, "kip", "shear-deflection")
        return K

    def moment(self, side: Side, Lb: float, span: float) -> Strength:
        """With its compression edge free over Lb, which is zero where it is held. Inches."""
        raise NotImplementedError

    def shear(self, length: float) -> Strength:
        raise NotImplementedError

    def bearing(self, at_an_end: bool, N: float) -> Strength:
        raise NotImplementedError

    def is_too_slender(self, L: float) -> bool:
        self.needed("fc")  # a missing value is reported even for a cell that is too slender to need it
        return is_past_slenderness(L, self.member.depth_in)


class RectangleBeam(BeamMember):
    """A span of zero stands for one that is not known, and earns no gain for being short."""

    bears_as_a_stud = False

    def __init__(self, design: RectangleDesign, span: float = 0.0, whole: float = 0.0) -> None:
        super().__init__()
        member = design.member
        self.design = design
        self.span = span
        self.whole = whole
        self.depth = member.depth_in
        self.is_same_upside_down = member.is_same_upside_down
        self.shear_setback = design.shear_setback
        self.can_buckle_sideways = member.depth_in > member.width_in
        self.depends_on_its_length = member.grade == "glulam" and not span

    def for_trials(self) -> Self:
        return type(self)(self.design.for_trials(), self.span, self.whole)

    def of_length(self, span: float, whole: float) -> BeamMember:
        return RectangleBeam(self.design, span, whole) if self.depends_on_its_length else self

    def stiffness(self, side: Side) -> Stiffness:
        member = self.design.member
        E = self.design.modulus(member.e_psi, sideways=False)
        Ie = member.width_in * member.depth_in**3 / 12
        return Stiffness(E=E / KIP_LB, Ie=Ie, K=self.design.shear_stiffness())

    def bending(self, side: Side, held: Held) -> Strength:
        return self.design.moment(side, 0.0, self.span)

    def unbraced_bending(self, side: Side, Lb: float, Cb: float) -> Strength:
        """The effective length is that for any loading, so the moment's gradient earns nothing more."""
        return self.design.moment(side, Lb if self.can_buckle_sideways else 0.0, self.span)

    def shear(self, at_holes: bool) -> Strength:
        return self.design.shear(self.whole)

    def bearing(self, at_an_end: bool, N: float, is_a_stud: bool) -> Strength | None:
        return self.design.bearing(at_an_end, N) if self.design.member.fcp_psi else None
