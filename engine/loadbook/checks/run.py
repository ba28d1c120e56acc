"""A member along a beam, under a load in one direction: the checks of its cross-section, which hold at any span."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import TypeVar

from loadbook.analysis.beam import Beam
from loadbook.analysis.envelopes import Members, actions_of
from loadbook.analysis.patterns import hogged_stretches
from loadbook.base.working import heading, step
from loadbook.checks.limits import Bending, BendingWithShear, Check, Finding, Force, Limit
from loadbook.checks.restraint import Restraint
from loadbook.standards.account import NO_ACCOUNT, Account, Left, LimitState, Moot, does_not_apply, left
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


def those_given(strengths: Iterable[Strength | None]) -> list[Strength]:
    return [each for each in strengths if each is not None]


def of_both(strengths: Sequence[Strength], unit: str) -> Strength:
    """Statics: within a lap the two members act as one, so their strengths add."""
    first, *others = strengths
    if not others:
        return first
    heading("lap")
    R1 = first.value
    R2 = others[0].value
    Rlap = step(R1 + R2, unit)
    return first.scaled(Rlap).assuming(*others[0].conditions)


def lesser_stiffness(member: BeamMember) -> Stiffness:
    return min(member.stiffness(Side.TOP), member.stiffness(Side.BOTTOM))


class BeamRun:
    """The beam's unit of length is the tabulated span. Sagging and hogging are as they would be under gravity."""

    def __init__(
        self, beam: Beam, members: Sequence[BeamMember], restraint: Restraint, is_lifted: bool, patterned: float
    ) -> None:
        """`members` are those of each span."""
        self.beam = beam
        self.members = members
        self.restraint = restraint
        self.is_lifted = is_lifted
        self.actions = actions_of(beam, patterned)
        self.patterned = patterned
        # The side that is compressed at each place.
        self.in_the_span = Side.BOTTOM if is_lifted else Side.TOP
        self.over_supports = Side.TOP if is_lifted else Side.BOTTOM

    @property
    def counts_gradient(self) -> bool:
        """A member that hogs is then checked with its span, since the gradient depends on that."""
        member = self.members[0]
        restraint = self.restraint
        is_free = member.can_buckle_sideways and restraint.of(self.over_supports) is Held.FREE
        return is_free and not restraint.is_bridged_alone and member.counts_gradient(restraint.sheeting is not None)

    def present(self, spans: Members) -> Present:
        """The inner member first, since those of the end spans may be heavier."""
        ends = (0, len(self.members) - 1)
        return tuple(self.members[span] for span in sorted(spans, key=lambda span: span in ends))

    def _moment(self, member: BeamMember, side: Side) -> Strength:
        if self.restraint.is_bridged_alone:
            moment = member.unbraced_bending(side, self.restraint.spacing, Cb=1.0)
            if not moment.value:
                raise NotRatedError("too slender between its bridging")
            return moment
        return member.bending(side, self.restraint.of(side))

    @property
    def hogs(self) -> bool:
        """Whether a single member, outside any lap, has a hogging moment."""
        return bool(hogged_stretches(self.beam, self.patterned))

    @property
    def _of_a_moment(self) -> tuple[LimitState, ...]:
        """What `_moment` answers for."""
        if self.restraint.is_bridged_alone and self.members[0].can_buckle_sideways:
            return LimitState.BENDING, LimitState.LATERAL_BUCKLING
        return (LimitState.BENDING,)

    def sagging(self, name: str, moment: Callable[[BeamMember], Strength], states: tuple[LimitState, ...]) -> Check:
        spans = worst_of((member, kM, 0.0) for member, kM in zip(self.members, self.actions.sagging, strict=True))
        return Check(name, [Bending(kM, moment(member)) for member, kM, _ in spans if kM], states)

    @cached_property
    def span_checks(self) -> list[Check]:
        return [self.sagging("in-the-span", lambda member: self._moment(member, self.in_the_span), self._of_a_moment)]

    def hogging_in_laps(self, moment: Callable[[BeamMember], Strength]) -> Iterator[Limit]:
        places = ((self.present(each.members), each.hogging, 0.0) for each in self.actions.places)
        for present, kM, _ in worst_of(place for place in places if len(place[0]) > 1 and place[1]):
            yield Bending(kM, of_both([moment(member) for member in present], "kip-in"))

    def restraint_of_the_span(self) -> Account:
        """What its bracing settles. A free flange has checks of its own, which prevail over this."""
        member = self.members[0]
        restraint = self.restraint
        if not member.can_buckle_sideways:
            lateral = does_not_apply(Moot.OF_THE_SHAPE, LimitState.LATERAL_BUCKLING)
        elif restraint.of(self.in_the_span) is Held.FREE or (
            self.hogs and restraint.of(self.over_supports) is Held.FREE
        ):
            lateral = NO_ACCOUNT
        else:
            lateral = does_not_apply(Moot.HELD, LimitState.LATERAL_BUCKLING)
        if not member.twists_under_load:
            return lateral | does_not_apply(Moot.OF_THE_SHAPE, LimitState.TORSION)
        if restraint.top is restraint.bottom is Held.FREE:
            return lateral | left(Left.NO_METHOD, LimitState.TORSION)
        return lateral | does_not_apply(Moot.HELD, LimitState.TORSION)

    def support_checks(self, at_holes: bool) -> Iterator[Finding]:
        """Beside each support and where each lap ends: shear, and any hogging alone and with shear."""
        side = self.over_supports
        places = worst_of((self.present(each.members), each.hogging, each.shear) for each in self.actions.places)
        shears: dict[Present, Strength] = {}
        for present, _, _ in places:
            strengths = those_given(member.shear(at_holes) for member in present)
            if strengths:
                shears[present] = of_both(strengths, "kip")
        if shears:
            forces = [Force(kV, shears[present], present[0].shear_setback) for present, _, kV in places]
            yield Check("shear-at-supports", forces, (LimitState.SHEAR,))
        else:
            yield left(Left.NO_VALUE, LimitState.SHEAR)
        alone: list[Limit] = []
        with_shear: list[Limit] = []
        interacts = False
        for present, kM, kV in (place for place in places if place[1]):
            if not self.counts_gradient or not self.hogs:
                alone.append(Bending(kM, of_both([self._moment(member, side) for member in present], "kip-in")))
            moments = those_given(member.moment_beside_shear(side) for member in present)
            if moments:
                interacts = True
                if shears:
                    with_shear.append(BendingWithShear(kM, kV, of_both(moments, "kip-in"), shears[present]))
        if self.beam.laps:
            with_shear += self._with_shear_at_the_ends_of_laps(at_holes)
        if alone:
            yield Check("over-a-support", alone, self._of_a_moment)
        if with_shear:
            yield Check("with-shear", with_shear, (LimitState.BENDING_WITH_SHEAR,))
        elif interacts:
            yield left(Left.NO_VALUE, LimitState.BENDING_WITH_SHEAR)
        else:
            why = Moot.NOT_IN_THE_STANDARD if self.actions.hogs else Moot.ONE_SPAN
            yield does_not_apply(why, LimitState.BENDING_WITH_SHEAR)

    def _with_shear_at_the_ends_of_laps(self, at_holes: bool) -> Iterator[Limit]:
        places = (each for each in self.actions.places if each.sagging and len(each.members) == 1)
        for member, kM, kV in worst_of((self.members[each.members[0]], each.sagging, each.shear) for each in places):
            moment = member.moment_beside_shear(self.in_the_span)
            shear = member.shear(at_holes)
            if moment and shear:
                yield BendingWithShear(kM, kV, moment, shear)
