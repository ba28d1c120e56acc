"""The checks of a member where it bears on its supports."""

from collections.abc import Iterator

from loadbook.checks.limits import BendingWithBearing, Check, Finding, Force, Limit
from loadbook.checks.restraint import Bearings
from loadbook.checks.run import BeamRun, of_both, those_given, worst_of
from loadbook.standards.account import Left, LimitState, Moot, does_not_apply, left
from loadbook.standards.strength import Condition, when

WITH_BENDING = LimitState.BENDING_WITH_BEARING
GIVEN_BEARINGS = ("given-end-bearing", "given-inner-bearing")


def bearing_state(at_ends: bool) -> LimitState:
    return LimitState.END_BEARING if at_ends else LimitState.INNER_BEARING


def given_bearing(at_ends: bool, length: float) -> Condition:
    """The length of bearing for which the maker gave a reaction."""
    return Condition("given-end-bearing" if at_ends else "given-inner-bearing", length)


def _unchecked(why: Left, run: BeamRun, at_ends: bool, hogs: bool) -> Iterator[Finding]:
    yield left(why, bearing_state(at_ends))
    if not hogs:
        yield does_not_apply(Moot.ONE_SPAN, WITH_BENDING)
    elif run.members[0].bearing_interacts_with_bending:
        yield left(why, WITH_BENDING)
    else:
        yield does_not_apply(Moot.NOT_IN_THE_STANDARD, WITH_BENDING)


def bearing_checks(run: BeamRun, bearings: Bearings, at_ends: bool) -> Iterator[Finding]:
    """On the end supports or on the inner ones, alone and with any moment there."""
    member = run.members[0]
    state = bearing_state(at_ends)
    supports = [each for each in run.actions.supports if each.is_end == at_ends]
    if not supports:
        yield does_not_apply(Moot.ONE_SPAN, state, WITH_BENDING)
        return
    if bearings.of_a_stud and not member.bears_as_a_stud:
        yield does_not_apply(Moot.FASTENED, state, WITH_BENDING)
        return
    hogs = any(each.hogging for each in supports)
    stated = bearings.end if at_ends else bearings.inner
    N = stated or member.given_bearing(at_ends)
    if not N:
        yield from _unchecked(Left.NOT_HERE, run, at_ends, hogs)
        return
    alone: list[Limit] = []
    combined: list[Limit] = []
    for present, kM, kR in worst_of((run.present(each.members), each.hogging, each.reaction) for each in supports):
        strengths = those_given(each.bearing(at_ends, N, bearings.of_a_stud) for each in present)
        if not strengths:
            yield from _unchecked(Left.NO_VALUE, run, at_ends, hogs)
            return
        reaction = of_both(strengths, "kip").assuming(*when(not stated, given_bearing(at_ends, N)))
        alone.append(Force(kR, reaction))
        lapped = present[1] if len(present) > 1 else None
        rule = present[0].bending_with_bearing(run.over_supports, lapped, N, strengths) if kM else None
        if rule:
            combined.append(BendingWithBearing(kM, kR, rule))
    yield Check("end-crippling" if at_ends else "inner-crippling", alone, (state,))
    if combined:
        yield Check("with-crippling", combined, (WITH_BENDING,))
    else:
        yield does_not_apply(Moot.NOT_IN_THE_STANDARD if hogs else Moot.ONE_SPAN, WITH_BENDING)
