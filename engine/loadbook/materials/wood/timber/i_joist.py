"""An I-joist, from its maker's stiffness, moment, shear and reactions. Only the load's duration is the standard's."""

from collections.abc import Callable
from functools import cached_property

from loadbook.base.units import FOOT_IN, KIP_LB
from loadbook.base.working import given, heading, step
from loadbook.catalog.members import Member
from loadbook.loads.cases import Service
from loadbook.materials.wood.timber.design import MILLION_LB_KIP, WoodInService, resistance
from loadbook.standards.beam_member import SAME_BEARING, BeamMember, Held, Side, Stiffness
from loadbook.standards.edition import Basis, NotRatedError, solved
from loadbook.standards.strength import Condition, Conditions, Strength

USUAL_INNER_BEARING = 3.5  # in


class IJoistDesign(WoodInService):
    scope = "i_joist"

    def __init__(self, member: Member, basis: Basis, duration: Callable[[Service], float]) -> None:
        super().__init__(member, basis)
        self._duration = duration

    def duration_factor(self, service: Service) -> float:
        return self._duration(service)

    @cached_property
    def beam(self) -> BeamMember:
        return _IJoist(self)

    @property
    def weight(self) -> float:
        return self.member.weight_lb_ft

    def facts(self) -> dict[str, float]:
        return {"d": self.member.depth_in}

    def assumptions(self) -> Conditions:
        return Condition("dry-untreated"), Condition("i-joist")

    def is_too_slender(self, L: float) -> bool:
        raise NotRatedError("no certified compression")

    @solved
    def adjusted(self, value: float, unit: str, state: str) -> Strength:
        """NDS 7.3: the maker's value, times the factor for the load's duration. The same is assumed of O86."""
        heading("makers-value")
        Rmaker = given("Rmaker", value, unit)
        duration = given("duration", self._duration(self.service), "", "duration")
        Radjusted = step(duration * Rmaker, unit, "i-joist")
        return resistance(Radjusted, unit, state, "i-joist")


class _IJoist(BeamMember):
    def __init__(self, design: IJoistDesign) -> None:
        super().__init__()
        self.design = design
        self.member = design.member
        self.depth = design.member.depth_in

    def stiffness(self, side: Side) -> Stiffness:
        """Only the product EI is known, so it is shared out as if E were 1,000 ksi."""
        return Stiffness(E=1000.0, Ie=self.member.ei_1e6_lb_in2, K=MILLION_LB_KIP * self.member.k_1e6_lb)

    def bending(self, side: Side, held: Held) -> Strength:
        return self.design.adjusted(FOOT_IN * self.member.moment_lb_ft / KIP_LB, "kip-in", "bending")

    def unbraced_bending(self, side: Side, Lb: float, Cb: float) -> Strength:
        raise NotRatedError("no certified lateral buckling")

    def shear(self, at_holes: bool) -> Strength:
        return self.design.adjusted(self.member.shear_lb / KIP_LB, "kip", "shear")

    def _reaction(self, at_an_end: bool) -> float:
        return self.member.end_reaction_lb if at_an_end else self.member.interior_reaction_lb

    def given_bearing(self, at_an_end: bool) -> float:
        if not self._reaction(at_an_end):
            return 0.0
        if at_an_end:
            return self.member.end_bearing_in
        return self.member.interior_bearing_in or USUAL_INNER_BEARING

    def bearing(self, at_an_end: bool, N: float, is_a_stud: bool) -> Strength | None:
        if not self._reaction(at_an_end):
            return None
        if N < self.given_bearing(at_an_end) - SAME_BEARING:
            raise NotRatedError("bearing too short")
        return self.design.adjusted(self._reaction(at_an_end) / KIP_LB, "kip", "bearing")
