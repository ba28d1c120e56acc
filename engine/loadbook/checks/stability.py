"""The checks of a flange that nothing holds but the supports and the bridging. They depend on the span."""

from collections.abc import Iterator

from loadbook.base.working import given, heading, step
from loadbook.checks.limits import Bending, Check, Limit
from loadbook.checks.run import Run, worst_of
from loadbook.standards.beam_member import BeamMember, Held, Layout, Sheeting
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import Condition, Strength


def _bay(run: Run, L: float) -> float:
    return min(max(run.beam.spans) * L / (run.restraint.rows + 1), run.restraint.spacing)


def _can_buckle(run: Run) -> bool:
    return run.members[0].can_buckle_sideways and not run.restraint.is_bridged_alone


def is_free_in_the_span(run: Run) -> bool:
    return _can_buckle(run) and run.restraint.of(run.in_the_span) is Held.FREE


def is_free_over_supports(run: Run) -> bool:
    return _can_buckle(run) and bool(run.actions.hogged) and run.restraint.of(run.over_supports) is Held.FREE


def _lifted(run: Run, L: float, sheeting: Sheeting, member: BeamMember) -> Strength:
    """What the sheeting gives the bottom flange or what the bridging does, whichever is more."""
    layout = Layout(tuple(L * span for span in run.beam.spans), bool(run.beam.laps))
    if not run.restraint.rows:
        return member.uplift(sheeting, layout)
    bridged = member.unbraced_bending(run.in_the_span, _bay(run, L), 1.0).assuming(Condition("purlin-bridging"))
    try:
        return max(bridged, member.uplift(sheeting, layout), key=lambda moment: moment.value)
    except NotRatedError:
        return bridged


def _in_the_span(run: Run, L: float) -> Check:
    if run.is_lifted and (sheeting := run.restraint.sheeting):
        return run.sagging("in-the-span", lambda member: _lifted(run, L, sheeting, member))
    Lb, Cb = _bay(run, L), run.restraint.Cb
    return run.sagging("between-bridging", lambda member: member.unbraced_bending(run.in_the_span, Lb, Cb))


def _beside_supports(run: Run, L: float) -> Check:
    """From a support or the end of a lap, to the point of inflection or else to a brace."""
    bay, limits = _bay(run, L), list[Limit]()
    stretches = worst_of(((run.members[h.span], h.dies_out), h.hogging, h.length) for h in run.actions.hogged)
    for (member, dies_out), kM, reach in stretches:
        heading("free-flange")
        Li = given("Li", reach * L, "in")
        Lb = step(min(Li, bay), "in") if bay < Li else Li
        # F2.1.1, for a moment that falls in a straight line. The true one falls faster.
        Cb = step(12.5 / (12.5 - 5 * Lb / Li), "", "lateral") if dies_out else 1.0
        limits.append(Bending(kM, member.unbraced_bending(run.over_supports, Lb, Cb)))
    return Check("free-flange", limits)


def stability_checks(run: Run, L: float) -> Iterator[Check]:
    if is_free_over_supports(run):
        yield _beside_supports(run, L)
    if is_free_in_the_span(run):
        yield _in_the_span(run, L)
