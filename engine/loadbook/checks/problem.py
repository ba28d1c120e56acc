"""A beam, what holds it and how it is loaded. Any member can be set against it, for its greatest load or span."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from loadbook.analysis.beam import Beam
from loadbook.analysis.envelopes import actions_of
from loadbook.base.roots import longest
from loadbook.base.working import given, is_recording, show_beam, silence
from loadbook.checks import stability
from loadbook.checks.limits import Check, Checklist, Deflection, Finding
from loadbook.checks.restraint import Bearings, Reactions, Restraint
from loadbook.checks.run import BeamRun, lesser_stiffness
from loadbook.checks.supports import bearing_checks
from loadbook.loads.cases import GRAVITY, Direction, LoadCase
from loadbook.standards.account import AT_SUPPORTS, LimitState, Moot, checked, does_not_apply
from loadbook.standards.beam_member import BeamMember, Side
from loadbook.standards.strength import Strength

ROUNDING = 1e-12  # so that a flange which the braced strength just suits is not found short


@lru_cache(maxsize=16)
def equal_spans(count: float) -> Beam:
    return Beam((1.0,) * int(count))


class BeamProblem(NamedTuple):
    """Spans are in inches, and loads in kips an inch. A member keeps the checks that hold at any span."""

    beam: Beam = equal_spans(1)
    restraint: Restraint = Restraint()
    case: LoadCase = GRAVITY
    bearings: Bearings | Reactions = Bearings()
    shear_at_holes: bool = True
    end_thickness: float = 0.0  # of the members in the end spans, where they are heavier
    limits_tip_rise: bool = True

    def _along(self, member: BeamMember) -> tuple[Beam, list[BeamMember]]:
        """The beam with its stiffnesses, and the member of each span."""
        count = len(self.beam.spans)
        outer = member.thicker(self.end_thickness) if count > 2 else member
        if outer is member:
            return self.beam, [member] * count
        ratio = lesser_stiffness(outer).Ie / lesser_stiffness(member).Ie
        inner = count - 2
        return replace(self.beam, stiffnesses=(ratio, *[1.0] * inner, ratio)), [outer, *[member] * inner, outer]

    def _runs(self, member: BeamMember) -> list[BeamRun]:
        """One for each way that the load may act, unless the two are alike."""
        direction = self.case.direction
        restraint = self.restraint
        lifted = [direction is Direction.UP]
        if direction is Direction.EITHER and not (member.is_same_upside_down and restraint.top is restraint.bottom):
            lifted.append(True)
        return [BeamRun(*self._along(member), restraint, is_lifted, self.case.patterned) for is_lifted in lifted]

    def _at_the_supports(self, run: BeamRun) -> Iterator[Finding]:
        if self.bearings is Reactions.APART:
            return
        if self.bearings is Reactions.FASTENED:
            yield does_not_apply(Moot.FASTENED, *AT_SUPPORTS)
        elif self.bearings is Reactions.STIFFENED or run.members[0].needs_stiffeners:
            yield does_not_apply(Moot.STIFFENED, *AT_SUPPORTS)
        else:
            yield from bearing_checks(run, self.bearings, at_ends=True)
            yield from bearing_checks(run, self.bearings, at_ends=False)

    def _of_the_section(self, run: BeamRun) -> Iterator[Finding]:
        has_its_own_rule = run.is_lifted and self.restraint.sheeting and stability.is_free_in_the_span(run)
        if not has_its_own_rule:
            yield from run.span_checks
        yield run.restraint_of_the_span()
        yield from run.support_checks(self.shear_at_holes)
        yield from self._at_the_supports(run)

    def _checks(self, member: BeamMember) -> tuple[Checklist, list[BeamRun]]:
        """The checks of its cross-section, and the runs that have a free flange to check as well."""
        found = member.runs.get(self)
        if found is None:
            runs = self._runs(member)
            free = [run for run in runs if stability.is_free_in_the_span(run) or stability.is_free_over_supports(run)]
            checks = Checklist.of(each for run in runs for each in self._of_the_section(run))
            found = (checks, free)
            member.runs[self] = found
        return found

    def greatest_load(self, member: BeamMember, L: float) -> Strength:
        """By strength."""
        checks, free = self._checks(member.of_length(max(self.beam.spans) * L, sum(self.beam.spans) * L))
        if free:
            checks = checks.with_more(check for run in free for check in stability.stability_checks(run, L))
        return checks.load(L)

    def greatest_span(self, member: BeamMember, w: float) -> Strength:
        """By strength. A free flange takes a search, since its strength depends on the span."""
        if member.depends_on_its_length:
            return self._span_by_search(member, w)
        checks, free = self._checks(member)
        braced = checks.length(w)
        if not free:
            return braced

        def stable_load(runs: list[BeamRun], L: float) -> Strength:
            return Checklist.of(check for run in runs for check in stability.stability_checks(run, L)).load(L)

        with silence():
            trials = self._runs(member.for_trials())
        L = longest(lambda L: stable_load(trials, L).value / w + ROUNDING, braced.value)
        lateral = stable_load(free, given("L", L, "in"))
        found = braced if L == braced.value else lateral.scaled(L)
        return found.assuming(*braced.conditions, *lateral.conditions).accounting(braced.account | lateral.account)

    def _span_by_search(self, member: BeamMember, w: float) -> Strength:
        with silence():
            trial = member.for_trials()
            at_its_strongest = self._checks(trial.of_length(member.depth, member.depth))[0].length(w).value
            L = longest(lambda L: self.greatest_load(trial, L).value / w + ROUNDING, at_its_strongest)
        return self.greatest_load(member, given("L", L, "in")).scaled(L)

    def at_supports(self, member: BeamMember, bearings: Bearings, at_ends: bool) -> Checklist:
        """The checks of the end supports, or of the inner ones. There may be none, and its account then says why."""
        key = (self, bearings, at_ends)
        checks: Checklist | None = member.runs.get(key)
        if checks is None:
            findings = (each for run in self._runs(member) for each in bearing_checks(run, bearings, at_ends))
            checks = member.runs[key] = Checklist.of(findings)
        return checks

    def deflection(
        self, member: BeamMember, limit: float, name: str = "span-deflection", state: LimitState = LimitState.DEFLECTION
    ) -> Check:
        """Where it bends both ways, it takes the lesser of its two stiffnesses."""
        key = (self, limit, name)
        check: Check | None = member.runs.get(key)
        if check:
            return check
        actions = actions_of(self._along(member)[0], self.case.patterned)
        if actions.hogs or self.case.direction is Direction.EITHER:
            stiffness = lesser_stiffness(member)
        else:
            stiffness = member.stiffness(Side.TOP if self.case.direction is Direction.DOWN else Side.BOTTOM)
        # Shear also eases the moment over a support, and so lets the span sag further.
        ks = 1 + 1.5 * max(support.hogging for support in actions.supports)
        kd = actions.deflection_ratio(self.limits_tip_rise)
        check = member.runs[key] = Check(
            name, [Deflection(kd=kd, stiffness=stiffness, limit=limit, ks=ks, account=checked(state))], (state,)
        )
        return check

    def end_reaction(self, w: float, L: float) -> float:
        return actions_of(self.beam, self.case.patterned).supports[0].reaction * w * L

    def inner_reaction(self, w: float, L: float) -> float:
        supports = actions_of(self.beam, self.case.patterned).supports
        return max((support.reaction for support in supports if not support.is_end), default=0.0) * w * L

    def show(self, member: BeamMember, L: float, w: float) -> None:
        """Put its diagrams on the sheet."""
        if is_recording():
            with silence():
                actions = actions_of(self._along(member)[0], self.case.patterned)
            show_beam(actions, L, -w if self.case.direction is Direction.UP else w)
