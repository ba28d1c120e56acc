"""A steel member set against the actions of a beam: the one set of checks for joists, walls, purlins and deck."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache, partial
from typing import NamedTuple, TypeVar

from loadbook.analysis.beam import Beam
from loadbook.analysis.envelopes import Actions, Members, actions_of
from loadbook.base.working import given, heading, is_recording, silence, step
from loadbook.standards.cold_formed.design import SteelDesign, Use
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import RATIONAL_ANALYSIS, Condition, Strength, least, together, when
from loadbook.tables.cell import CRIPPLING_OR_DEFLECTION, STIFFEN_INNER_SUPPORTS
from loadbook.tables.spans.limits import Bending, BendingWithCrippling, BendingWithShear, Deflection, Force, Limit

Resistance = Callable[[SteelDesign], Strength]
Item = TypeVar("Item")


class Named(NamedTuple):
    """One check, at each of the places where it might govern."""

    heading: str
    limits: Sequence[Limit]

    def solve(self, solved: Callable[[Limit], Strength]) -> Strength:
        """A sheet shows only the place that governs."""
        limit = self.limits[0]
        if len(self.limits) > 1:
            with silence():
                limit = min(self.limits, key=lambda each: solved(each).value)
        heading(self.heading)
        return solved(limit)


def greatest_load(checks: Iterable[Named], L: float) -> Strength:
    return _governing("kip/in", [check.solve(lambda limit: limit.load(L)) for check in checks])


def greatest_length(checks: Iterable[Named], w: float) -> Strength:
    return _governing("in", [check.solve(lambda limit: limit.length(w)) for check in checks])


def _governing(unit: str, found: list[Strength]) -> Strength:
    if len(found) > 1:
        heading("least")
    return least(unit, *found)


def _worst(items: Iterable[tuple[Item, float, float]]) -> list[tuple[Item, float, float]]:
    """Drop each item that another with the same members exceeds in both of its actions."""
    kept: list[tuple[Item, float, float]] = []
    for item in sorted(items, key=lambda item: (-round(item[1], 9), -item[2])):
        if not any(other[0] == item[0] and other[2] >= item[2] - 1e-9 for other in kept):
            kept.append(item)
    return kept


@lru_cache(maxsize=16)
def equal_spans(count: int) -> Beam:
    return Beam((1.0,) * count)


class Run:
    """A member along a beam, whose unit of length is the tabulated span. `outer` is a heavier one for the end spans."""

    def __init__(self, design: SteelDesign, beam: Beam, patterned: float, outer: SteelDesign | None = None) -> None:
        self.design, self.beam, self.outer = design, beam, outer or design
        self.actions: Actions = actions_of(beam, patterned)

    def member(self, span: int) -> SteelDesign:
        return self.outer if span in (0, len(self.beam.spans) - 1) else self.design

    def _present(self, members: Members) -> tuple[SteelDesign, ...]:
        return tuple(sorted(map(self.member, members), key=lambda design: design.member.thickness_in))

    @cached_property
    def _places(self) -> list[tuple[tuple[SteelDesign, ...], float, float]]:
        return _worst((self._present(place.members), place.hogging, place.shear) for place in self.actions.places)

    def _summed(self, present: Sequence[SteelDesign], resistance: Resistance, unit: str) -> Strength:
        first, *others = map(resistance, present)
        if not others:
            return first
        heading("lap")
        R1, R2 = first.value, others[0].value
        Rlap = step(R1 + R2, unit)
        return first.scaled(Rlap).assuming(*others[0].conditions)

    def sagging(self, moment: Resistance) -> Named:
        worst = _worst((self.member(span), kM, 0.0) for span, kM in enumerate(self.actions.sagging))
        return Named("in-the-span", [Bending(kM, moment(design)) for design, kM, _ in worst if kM])

    def at_supports(self, moment: Resistance, local: Resistance) -> Iterator[Named]:
        """Shear; and where the beam hogs, bending alone and with shear. `local` leaves distortion out, as H2 does."""
        places = self._places
        shears = {present: self._summed(present, lambda design: design.shear(True), "kip") for present, *_ in places}
        yield Named("shear-at-supports", [Force(kV, shears[present]) for present, _, kV in places])
        if hogging := [place for place in places if place[1]]:
            groups = dict.fromkeys(present for present, *_ in hogging)
            moments, locals_ = ({p: self._summed(p, each, "kip-in") for p in groups} for each in (moment, local))
            yield Named("over-a-support", [Bending(kM, moments[present]) for present, kM, _ in hogging])
            yield Named("with-shear", [BendingWithShear(kM, kV, locals_[p], shears[p]) for p, kM, kV in hogging])

    def under_gravity(self, use: Use) -> list[Named]:
        """The checks under gravity load, with both flanges braced."""
        sagging = self.sagging(lambda design: design.moment(use))
        hogging = self.at_supports(lambda d: d.upside_down.moment(use), lambda d: d.upside_down.local_moment(True))
        return [sagging, *hogging]

    def under_wind(self, moment: Resistance) -> list[Named]:
        """The checks under wind from either side."""

        def local(design: SteelDesign) -> Strength:
            return least("kip-in", *(each.local_moment(True) for each in design.both_ways))

        return [self.sagging(moment), *self.at_supports(moment, local)]

    def free_flange(self, L: float, bay: float, lifted: bool = False) -> Iterator[Named]:
        """The compressed flange, from a support or the end of a lap to the point of inflection, or else to a brace."""
        limits: list[Limit] = []
        for (design, dies_out), kM, reach in self._hogged:
            heading("free-flange")
            Li = given("Li", reach * L, "in")
            Lb = step(min(Li, bay), "in") if bay < Li else Li
            # F2.1.1, for a moment that falls in a straight line. The true one falls faster.
            Cb = step(12.5 / (12.5 - 5 * Lb / Li), "", "lateral") if dies_out else 1.0
            limits.append(Bending(kM, (design if lifted else design.upside_down).lateral_moment(Lb, Cb)))
        if limits:
            yield Named("free-flange", limits)

    @cached_property
    def _hogged(self) -> list[tuple[tuple[SteelDesign, bool], float, float]]:
        return _worst(((self.member(h.span), h.dies_out), h.hogging, h.length) for h in self.actions.hogged)

    def bearing(self, at_ends: bool, N: float, end_strength: Resistance | None = None) -> Iterator[Named]:
        """Crippling at the end supports or at the inner ones, alone and with any moment there."""
        supports = [support for support in self.actions.supports if support.is_end == at_ends]
        strength = end_strength or (lambda design: design.crippling("eof" if at_ends else "iof", N))
        alone: list[Limit] = []
        combined: list[Limit] = []
        for present, kM, kR in _worst((self._present(s.members), s.hogging, s.reaction) for s in supports):
            if kM and present[0].assemblies is None:
                raise NotRatedError("no rule at a support")
            alone.append(Force(kR, self._summed(present, strength, "kip")))
            combined += _with_crippling(present, kM, kR, N, strength) if kM else []
        named = ("end-crippling" if at_ends else "inner-crippling", alone), ("with-crippling", combined)
        yield from (Named(name, limits) for name, limits in named if limits)

    def deflection(self, limit: float, either_way: bool = False) -> Named:
        design, is_simple = self.design, not self.actions.hogged
        Ie = design.deflection_inertia() if is_simple and not either_way else design.reversible_inertia()
        return Named("span-deflection", [Deflection(self.actions.deflection_ratio, Ie, limit)])

    def stiffener_marks(
        self, span: Strength, w: float, N: float, end: Resistance | None = None
    ) -> tuple[Strength, str]:
        """Crippling does not shorten the span. It is returned with the conditions that its marks rest on."""
        marks = ""
        for at_ends, mark in ((True, CRIPPLING_OR_DEFLECTION), (False, STIFFEN_INNER_SUPPORTS)):
            try:
                checks: list[Named] = kept(
                    self.design,
                    (self, at_ends, N, bool(end)),
                    partial(list, self.bearing(at_ends, N, end if at_ends else None)),
                )
            except NotRatedError:
                span, marks = span.assuming(*when(at_ends, Condition("crippling-unrated"))), marks + mark
                continue
            if checks:
                longest = greatest_length(checks, w)
                marks += mark * (span.value > longest.value)
                span = span.assuming(*(each for each in longest.conditions if each.name != "outside-range"))
        return span, marks


def _with_crippling(
    present: Sequence[SteelDesign], kM: float, kR: float, N: float, crippling: Resistance
) -> list[Limit]:
    design = present[0]
    assert design.assemblies is not None
    rule = design.assemblies.bending_with_crippling(design.member, sum(d.member.thickness_in for d in present[1:]), N)
    if rule is None:
        return []
    moments, loads = [each.upside_down.local_moment(True) for each in present], list(map(crippling, present))
    conditions = together(*(each.conditions for each in (*moments, *loads)))
    factors = (rule.factors, *[RATIONAL_ANALYSIS][: Condition("rational") in conditions])
    most = rule.most * min(each.on_strength(design.method) for each in factors)
    Mnlo, Pn = (sum(each.value / each.factor for each in group) for group in (moments, loads))
    return [BendingWithCrippling(kM, kR, Mnlo, Pn, rule.kP, most, conditions)]


def kept(design: SteelDesign, key: object, make: Callable[[], Item]) -> Item:
    """Work something out once for a member and keep it, unless a sheet is being recorded."""
    if is_recording():
        return make()
    if key not in design.kept:
        design.kept[key] = make()
    found: Item = design.kept[key]
    return found


def run_of(design: SteelDesign, spans: float, patterned: float = 0.0) -> Run:
    """Over equal spans, with no lap."""
    return kept(design, (spans, patterned), lambda: Run(design, equal_spans(int(spans)), patterned))
