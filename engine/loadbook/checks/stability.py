"""The checks of a flange that nothing holds but the supports and the bridging. They depend on the span."""

from collections.abc import Iterator
from functools import cache, partial
from math import inf

from loadbook.analysis.patterns import Hogged, hogged_stretches
from loadbook.base.working import given, heading, is_recording, silence
from loadbook.checks.bays import Bay, bay_of
from loadbook.checks.limits import Bending, Check, Limit
from loadbook.checks.part_loads import FreeLength, dips_beside, part_loaded_lengths
from loadbook.checks.run import BeamRun, worst_of
from loadbook.checks.whole_run import whole_run
from loadbook.standards.account import LimitState
from loadbook.standards.beam_member import BeamMember, Held, Sheeting, Side, SpanLayout
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import Condition, Strength, when

MOST_GAIN = 1.3  # from a gradient, so a moment that is less by more than this cannot govern
UNBRACED = (LimitState.BENDING, LimitState.LATERAL_BUCKLING)


def _bay(run: BeamRun, L: float) -> float:
    return min(max(run.beam.spans) * L / (run.restraint.rows + 1), run.restraint.spacing)


def _can_buckle(run: BeamRun) -> bool:
    return run.members[0].can_buckle_sideways and not run.restraint.is_bridged_alone


def is_free_in_the_span(run: BeamRun) -> bool:
    return _can_buckle(run) and run.restraint.of(run.in_the_span) is Held.FREE


def is_free_over_supports(run: BeamRun) -> bool:
    is_free = _can_buckle(run) and run.restraint.of(run.over_supports) is Held.FREE
    return is_free and run.hogs


def _lifted(run: BeamRun, L: float, sheeting: Sheeting, member: BeamMember) -> Strength:
    """What the sheeting gives the bottom flange or what the bridging does, whichever is more."""
    layout = SpanLayout(tuple(L * span for span in run.beam.spans), bool(run.beam.laps))
    if not run.restraint.rows and not member.is_wider_than_deep:
        return member.uplift(sheeting, layout)
    bridged = member.unbraced_bending(run.in_the_span, _bay(run, L), Cb=1.0)
    bridged = bridged.assuming(*when(run.restraint.rows, Condition("purlin-bridging")))
    try:
        return max(bridged, member.uplift(sheeting, layout), key=lambda moment: moment.value)
    except NotRatedError:
        return bridged


def _in_the_span(run: BeamRun, L: float) -> Check:
    sheeting = run.restraint.sheeting
    if run.is_lifted and sheeting:
        return run.sagging("in-the-span", lambda member: _lifted(run, L, sheeting, member), UNBRACED)
    Lb = _bay(run, L)
    Cb = run.restraint.Cb
    return run.sagging("between-bridging", lambda member: member.unbraced_bending(run.in_the_span, Lb, Cb), UNBRACED)


def _free_lengths(run: BeamRun, bay: float) -> list[FreeLength]:
    """Under every pattern. Where both flanges are free, the length is always a bay, and whole loads are the worst."""
    is_held = run.restraint.of(run.in_the_span) is not Held.FREE
    stretches = hogged_stretches(run.beam, run.patterned)
    lengths = []
    if is_held and run.patterned:
        stretches = [each for each in stretches if each.is_overhang]
        lengths = part_loaded_lengths(run.beam, run.patterned, bay)
    return lengths + [FreeLength(each.span, bay_of(each, bay, is_held), []) for each in stretches]


def _worst_lengths(run: BeamRun, bay: float) -> list[FreeLength]:
    """Without any that cannot govern."""
    kept: list[FreeLength] = []
    lengths = sorted(_free_lengths(run, bay), key=lambda each: -each.bay.kM)
    for length in lengths:
        member = run.members[length.span]
        if not any(run.members[other.span] is member and other.bay.is_as_bad_as(length.bay) for other in kept):
            kept.append(length)
    longest = max(lengths, key=lambda each: each.bay.Lb)  # which a limit on slenderness may rule out, under any moment
    if all(each.bay.Lb < longest.bay.Lb for each in kept):
        kept.append(longest)
    return kept


def _beside_supports(run: BeamRun, L: float) -> Check:
    def limit(member: BeamMember, bay: Bay) -> Limit:
        heading("free-flange")
        Cb = given("Cb", bay.Cb, "", "lateral")
        return Bending(bay.kM, member.lateral_buckling(run.over_supports, bay.Lb * L, Cb))

    is_shown = is_recording()  # a sheet shows only the length that governs
    between_braces = round(_bay(run, L) / L, 12)

    @cache
    def tried(member: BeamMember, bay: Bay) -> Limit:
        return limit(member.for_trials() if is_shown else member, bay)

    def load(member: BeamMember, bay: Bay) -> float:
        return tried(member, bay).load(L).value

    with silence():
        worst = min(_worst_lengths(run, between_braces), key=lambda each: load(run.members[each.span], each.bay))
        member = run.members[worst.span]
        dips = dips_beside(worst, between_braces, partial(load, member))
        bay = min((worst.bay, *dips), key=partial(load, member))
    return Check(
        "free-flange", [limit(member, bay) if is_shown else tried(member, bay)], (LimitState.LATERAL_BUCKLING,)
    )


def _fall(stretch: Hogged) -> tuple[float, float]:
    """The length over which a hogging moment falls, and the share of it that is left there."""
    Lm = stretch.inflection or stretch.room
    return Lm, round(min(max(stretch.moment.at(Lm) / stretch.moment.M, 0.0), 1.0), 9)


def _with_gradient(run: BeamRun, L: float) -> Check:
    """A single member where it hogs most, with the length over which that moment falls."""

    def limit(member: BeamMember, stretch: Hogged) -> Limit:
        Lm, kept = _fall(stretch)
        return Bending(-stretch.moment.M, member.graded_bending(run.over_supports, Lm * L, kept))

    places = [(run.members[each.span], each) for each in hogged_stretches(run.beam, run.patterned)]
    most = {member: min(s.moment.M for other, s in places if other is member) for member, _ in places}
    places = [(member, each) for member, each in places if MOST_GAIN * each.moment.M < most[member]]
    if is_recording():
        with silence():
            places = [min(places, key=lambda each: limit(each[0].for_trials(), each[1]).load(L).value)]
    return Check("over-a-support", [limit(*each) for each in places], (LimitState.BENDING,))


def _in_laps_with_gradient(run: BeamRun, L: float) -> Iterator[Check]:
    """Over a support, with the gentlest fall of any: along the longest lap, and on past its end."""
    stretches = [each for each in hogged_stretches(run.beam, run.patterned) if not each.is_overhang]
    falls = [_fall(each) for each in stretches] or [(0.0, 0.0)]
    Lm = max(map(max, run.beam.laps)) + max(Lm for Lm, _ in falls)
    kept = max(kept for _, kept in falls)
    places = list(run.hogging_in_laps(lambda member: member.graded_bending(run.over_supports, Lm * L, kept)))
    if places:
        yield Check("over-a-support", places, (LimitState.BENDING,))


def _bent_sideways(run: BeamRun) -> Iterator[Check]:
    """A Z with no sheeting bends sideways between its braces, as a continuous beam on them would, and yields sooner."""
    beam = run.beam
    rows = run.restraint.rows
    between_braces = inf  # the kM of its sideways bending
    if rows:
        in_a_bay = (max(beam.spans) / (rows + 1)) ** 2 / 8
        in_an_overhang = max(beam.overhangs) ** 2 / 2
        between_braces = max(in_a_bay, in_an_overhang)
    moments = [((member, Side.TOP), kM, 0.0) for member, kM in zip(run.members, run.actions.sagging, strict=True)]
    for place in run.actions.places:
        moments += [((run.members[at], Side.BOTTOM), place.hogging / len(place.members), 0.0) for at in place.members]
    limits: list[Limit] = []
    for (member, side), kM, _ in worst_of(moments):
        moment = member.sideways_bending(side, share=min(between_braces / kM, 1.0)) if kM else None
        if moment:
            limits.append(Bending(kM, moment))
    if limits:
        yield Check("sideways", limits, (LimitState.BENDING,))


def stability_checks(run: BeamRun, L: float) -> Iterator[Check]:
    """Uplift twists a member from the start, and so is never a whole run's buckling."""
    if run.counts_gradient and is_free_over_supports(run):
        yield _with_gradient(run, L)
        if run.beam.laps:
            yield from _in_laps_with_gradient(run, L)
    as_a_whole = run.members[0].buckles_as_a_whole and not run.restraint.bay_by_bay
    as_a_whole = as_a_whole and not run.is_lifted and run.restraint.spacing == inf
    # Between rows of bridging, F2.1.3 is the standard's own allowance for sideways bending.
    is_an_unbridged_purlin = run.restraint.sheeting is not None and not run.restraint.rows and not run.is_lifted
    if is_free_in_the_span(run) and (as_a_whole or is_an_unbridged_purlin):
        yield from _bent_sideways(run)
    if as_a_whole:
        yield whole_run(run, L)
        return
    if is_free_over_supports(run):
        yield _beside_supports(run, L)
    if is_free_in_the_span(run):
        yield _in_the_span(run, L)
