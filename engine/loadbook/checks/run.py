"""A member along a beam, under a load in one direction: the checks of its cross-section, which hold at any span."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from math import inf
from typing import TypeVar

from loadbook.analysis.beam import Beam
from loadbook.analysis.envelopes import Members, actions_of
from loadbook.analysis.patterns import hogged_stretches
from loadbook.base.working import heading, step
from loadbook.checks.limits import Bending, BendingWithBearing, BendingWithShear, Check, Force, Limit
from loadbook.checks.restraint import Bearings, Restraint
from loadbook.standards.beam_member import BeamMember, Held, Side, Stiffness
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import Strength

Present = tuple[BeamMember, ...]  # at one place: two, within a lap
Item = TypeVar("Item")


def worst_of(places: Iterable[tuple[Item, float, float]]) -> list[tuple[Item, float, float]]:
    """Drop each place that another, with the same members, exceeds in both of its actions."""
    kept: list[tuple[Item, float, float]] = []
    for place in sorted(places, key=lambda place: (-round(place[1], 9), -place[2])):
        if not any(other[0] == place[0] and other[2] >= place[2] - 1e-9 for other in kept):
            kept.append(place)
    return kept


def _of_both(strengths: Sequence[Strength], unit: str) -> Strength:
    """Within a lap, the two members act as one."""
    first, *others = strengths
    if not others or first.value == inf:
        return first
    heading("lap")
    R1, R2 = first.value, others[0].value
    Rlap = step(R1 + R2, unit)
    return first.scaled(Rlap).assuming(*others[0].conditions)


def lesser_stiffness(member: BeamMember) -> Stiffness:
    return min(member.stiffness(Side.TOP), member.stiffness(Side.BOTTOM))


class Run:
    """The beam's unit of length is the tabulated span. Sagging and hogging are as they would be under gravity."""

    def __init__(
        self, beam: Beam, members: Sequence[BeamMember], restraint: Restraint, is_lifted: bool, patterned: float
    ) -> None:
        """`members` are those of each span."""
        self.beam, self.members, self.restraint, self.is_lifted = beam, members, restraint, is_lifted
        self.actions, self.patterned = actions_of(beam, patterned), patterned
        self.in_the_span, self.over_supports = (Side.BOTTOM, Side.TOP) if is_lifted else (Side.TOP, Side.BOTTOM)

    @property
    def counts_gradient(self) -> bool:
        """A member that hogs is then checked with its span, since the gradient depends on that."""
        member, restraint = self.members[0], self.restraint
        is_free = member.can_buckle_sideways and restraint.of(self.over_supports) is Held.FREE
        return is_free and not restraint.is_bridged_alone and member.counts_gradient(restraint.sheeting is not None)

    def _present(self, spans: Members) -> Present:
        """The inner member first, since those of the end spans may be heavier."""
        ends = (0, len(self.members) - 1)
        return tuple(self.members[span] for span in sorted(spans, key=lambda span: span in ends))

    def _moment(self, member: BeamMember, side: Side) -> Strength:
        if self.restraint.is_bridged_alone:
            if not (moment := member.unbraced_bending(side, self.restraint.spacing, 1.0)).value:
                raise NotRatedError("too slender between its bridging")
            return moment
        return member.bending(side, self.restraint.of(side))

    def sagging(self, name: str, moment: Callable[[BeamMember], Strength]) -> Check:
        spans = worst_of((member, kM, 0.0) for member, kM in zip(self.members, self.actions.sagging, strict=True))
        return Check(name, [Bending(kM, moment(member)) for member, kM, _ in spans if kM])

    @cached_property
    def span_checks(self) -> list[Check]:
        return [self.sagging("in-the-span", lambda member: self._moment(member, self.in_the_span))]

    def hogging_in_laps(self, moment: Callable[[BeamMember], Strength]) -> Iterator[Limit]:
        places = ((self._present(each.members), each.hogging, 0.0) for each in self.actions.places)
        for present, kM, _ in worst_of(place for place in places if len(place[0]) > 1 and place[1]):
            yield Bending(kM, _of_both([moment(member) for member in present], "kip-in"))

    def support_checks(self, at_holes: bool) -> Iterator[Check]:
        """Beside each support and where each lap ends: shear, and any hogging alone and with shear."""
        side = self.over_supports
        places = worst_of((self._present(each.members), each.hogging, each.shear) for each in self.actions.places)
        shears = {present: _of_both([m.shear(at_holes) for m in present], "kip") for present, _, _ in places}
        yield Check(
            "shear-at-supports", [Force(kV, shears[present], present[0].shear_setback) for present, _, kV in places]
        )
        alone, with_shear = list[Limit](), list[Limit]()
        for present, kM, kV in (place for place in places if place[1]):
            if not self.counts_gradient or not hogged_stretches(self.beam, self.patterned):
                alone.append(Bending(kM, _of_both([self._moment(member, side) for member in present], "kip-in")))
            if moments := [moment for member in present if (moment := member.moment_beside_shear(side))]:
                with_shear.append(BendingWithShear(kM, kV, _of_both(moments, "kip-in"), shears[present]))
        ends_of_laps = (each for each in self.actions.places if each.sagging and len(each.members) == 1)
        for member, kM, kV in worst_of((self.members[p.members[0]], p.sagging, p.shear) for p in ends_of_laps):
            if self.beam.laps and (moment := member.moment_beside_shear(self.in_the_span)):
                with_shear.append(BendingWithShear(kM, kV, moment, member.shear(at_holes)))
        if alone:
            yield Check("over-a-support", alone)
        if with_shear:
            yield Check("with-shear", with_shear)

    def bearing_checks(self, bearings: Bearings, at_ends: bool) -> Iterator[Check]:
        """On the end supports or on the inner ones, alone and with any moment there."""
        N, supports = bearings.end if at_ends else bearings.inner, self.actions.supports
        chosen = ((self._present(s.members), s.hogging, s.reaction) for s in supports if s.is_end == at_ends)
        alone, combined = list[Limit](), list[Limit]()
        for present, kM, kR in worst_of(chosen):
            strengths = [member.bearing(at_ends, N, bearings.of_a_stud) for member in present]
            alone.append(Force(kR, _of_both(strengths, "kip")))
            lapped = present[1] if len(present) > 1 else None
            if kM and (rule := present[0].bending_with_bearing(self.over_supports, lapped, N, strengths)):
                combined.append(BendingWithBearing(kM, kR, rule))
        if alone:
            yield Check("end-crippling" if at_ends else "inner-crippling", alone)
        if combined:
            yield Check("with-crippling", combined)
