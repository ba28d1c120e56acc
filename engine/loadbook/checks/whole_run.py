"""Lateral buckling of a whole run. Under each pattern, the greatest moment at buckling goes into the member's curve."""

from collections.abc import Iterator
from math import inf

from loadbook.analysis.patterns import greatest_moments, patterns
from loadbook.base.working import given, heading, is_recording, silence, step
from loadbook.checks.limits import Bending, Check, Limit
from loadbook.checks.run import BeamRun, worst_of
from loadbook.standards.account import LimitState
from loadbook.standards.beam_member import BeamMember, Side

NEVER_BUCKLES = 1e6  # kip/in: stands for an infinite load
Buckled = tuple[tuple[BeamMember, Side], float, float]  # a member's flange, its kM, and minus the buckling load


def _buckled(run: BeamRun, L: float) -> Iterator[Buckled]:
    from loadbook.analysis.lateral import buckling_loads  # here, so that SciPy slows only the books that need it

    sheeting = run.restraint.sheeting
    sections = [member.lateral_section(sheeting) for member in run.members]
    height = max(each.h for each in sections) if sheeting else 0.0  # a roof bears on the top flange
    # With one strength throughout, a pattern with less moment matters only if it buckles sooner.
    is_uniform = len(set(run.members)) == 1 and run.members[0].is_same_upside_down
    loads = buckling_loads(run.beam, run.patterned, run.restraint.rows, sections, L, height, is_uniform)
    for pattern, wcr in zip(patterns(run.beam, run.patterned), loads, strict=True):
        if wcr == inf and loads[0] < inf:  # it buckles later than a pattern with more moment
            continue
        for span, sagging, hogging in greatest_moments(run.beam, pattern):
            member = run.members[span]
            yield (member, Side.TOP), sagging, -wcr
            yield (member, Side.TOP if member.is_same_upside_down else Side.BOTTOM), hogging, -wcr


def _limit(run: BeamRun, L: float, member: BeamMember, side: Side, kM: float, load: float) -> Limit:
    """Statics: Mcre is the moment under the load that buckles the run, which Appendix 2.2 lets a model find."""
    heading("whole-run")
    section = member.lateral_section(run.restraint.sheeting)
    given("EIy", section.EIy, "kip-in2")
    given("GJ", section.GJ, "kip-in2")
    given("ECw", section.ECw, "kip-in4")
    if section.S:
        given("Ssheet", section.S, "kip", "whole-run")
    if section.k:
        given("ktwist", section.k, "kip", "web-flexibility")
    wcr = given("wcr", min(load, NEVER_BUCKLES), "kip/in", "whole-run")
    Mcre = step(kM * wcr * L**2, "kip-in", "whole-run")
    return Bending(kM, member.bending_at(side, Mcre, run.restraint.sheeting))


def whole_run(run: BeamRun, L: float) -> Check:
    with silence():
        places = [(member, side, kM, -load) for (member, side), kM, load in worst_of(_buckled(run, L)) if kM > 1e-9]
    if is_recording():  # a sheet shows only the pattern that governs
        with silence():
            places = [min(places, key=lambda at: _limit(run, L, at[0].for_trials(), *at[1:]).load(L).value)]
    return Check("whole-run", [_limit(run, L, *place) for place in places], (LimitState.LATERAL_BUCKLING,))
