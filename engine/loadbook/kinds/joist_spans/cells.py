"""How far a floor joist may span under given dead and live loads."""

from collections.abc import Iterable, Iterator
from functools import partial
from math import sqrt
from typing import NamedTuple

from loadbook.base.units import FOOT_IN
from loadbook.base.working import given, heading, silence, step
from loadbook.catalog.members import Member
from loadbook.cells import uses
from loadbook.cells.diagrams import SpanDiagram
from loadbook.cells.kind import SPANNING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.checks.dead_load import worse_live_shares
from loadbook.checks.limits import governing
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.checks.restraint import Reactions, Restraint
from loadbook.kinds.joist_spans import question
from loadbook.kinds.joist_spans.options import JOIST_SPAN_AXES, JoistSpanOptions
from loadbook.kinds.shared.arrangements import partly_loaded
from loadbook.kinds.shared.in_service import without_long_term_deflection, without_vibration
from loadbook.kinds.shared.results import in_feet, with_bearing_marks
from loadbook.loads.cases import PSF_IN_PER_KIP_PER_IN, Direction, LoadCase, Service
from loadbook.standards.account import NO_ACCOUNT, Account, Left, LimitState, Moot, checked, does_not_apply, left
from loadbook.standards.beam_member import BeamMember, Held
from loadbook.standards.edition import Design
from loadbook.standards.strength import Condition, Conditions, Strength

RUN = 12  # against which a rise is given
SHARE_DECIMALS = 12  # so that loads in one ratio share one analysis of the beam


class Factored(NamedTuple):
    dead: float
    live: float
    service: Service


def _factored(design: Design, context: Context[JoistSpanOptions], at: At, dead: float, live: float) -> list[Factored]:
    """The combination that is the most severe for its duration, then any with more live load."""
    load, _ = context.passing_factor
    spacing = context.service(load, at).spacing
    found = []
    passing = "storage" if at.get("storage") else context.passing
    for each in (*context.loads.cases({"dead": dead, load: live}), *context.loads.cases({"dead": dead})):
        acting = (("dead", dead), (passing, live)) if load in each else (("dead", dead),)
        found.append(Factored(each.get("dead", 0.0), each.get(load, 0.0), Service(acting, spacing)))
    worst = max(found, key=lambda each: (each.dead * dead + each.live * live) / design.duration_factor(each.service))
    return [worst, *(each for each in found if each.live > worst.live)]


def _floor(context: Context[JoistSpanOptions], spans: float, live_share: float) -> BeamProblem:
    options = context.options
    restraint = Restraint(
        top=Held.BY_A_FLOOR,
        bottom=Held.BY_A_FLOOR if options.sheathed else Held.FREE,
        rows=0,
        spacing=options.bridging_in,
    )
    patterned = live_share * options.moving_share if spans > 1 else 0.0
    return BeamProblem(
        equal_spans(spans), restraint=restraint, case=LoadCase(Direction.DOWN, patterned), bearings=Reactions.APART
    )


def _across_the_slope(rise: float, pD: float, pL: float) -> tuple[float, float, float]:
    """Statics: the slope's cosine, and the loads square to it. Dead load is along the slope, and live on plan."""
    if not rise:
        return 1.0, pD, pL
    slope = step(RUN / sqrt(RUN**2 + rise**2))
    pDn = step(pD * slope, "psf")
    pLn = step(pL * slope**2, "psf")
    return slope, pDn, pLn


def _by_stiffness(
    design: Design, context: Context[JoistSpanOptions], at: At, wL: float, wT: float
) -> Iterator[Strength]:
    options = context.options
    s = at["spacing_in"]
    spans = at.get("spans", 1)
    joist = design.beam
    yield _floor(context, spans, 1.0).deflection(joist, at["limit"], "live-deflection").length(wL)
    total_limit = at.get("total_limit", options.total_limit)
    if total_limit:
        floor = _floor(context, spans, round(wL / wT, SHARE_DECIMALS))
        check = floor.deflection(joist, total_limit, "total-deflection", LimitState.TOTAL_DEFLECTION)
        yield check.length(wT)._replace(limit_state="total deflection")
    if design.long_term_limit:
        yield from _under_long_term_load(design, design.long_term_limit, context, at, wL, wT)
    if options.vibration:
        yield design.vibration_span(options.vibration, options.subfloor_mm, s).accounting(checked(LimitState.VIBRATION))


def _under_long_term_load(
    design: Design, limit: float, context: Context[JoistSpanOptions], at: At, wL: float, wT: float
) -> Iterator[Strength]:
    """O86's 5.4.3 is for a load that is mostly long-term. A reader rounds the live load up, so every span takes it."""
    stored = wL if at.get("storage") else 0.0
    if wT - wL + stored <= 0:
        return
    heading("long-term-deflection")
    wlong = given("wlong", wT - wL + stored, "kip/in", "long-term")
    floor = _floor(context, at.get("spans", 1), round(stored / wlong, SHARE_DECIMALS))
    check = floor.deflection(design.beam, limit, "long-term-deflection", LimitState.LONG_TERM_DEFLECTION)
    yield check.length(wlong)._replace(limit_state="long-term deflection", clause="long-term")


def _not_limited(design: Design, context: Context[JoistSpanOptions], at: At) -> Account:
    """The limit states of service that `_by_stiffness` has no limit for."""
    account = NO_ACCOUNT if context.options.vibration else without_vibration(context)
    if not at.get("total_limit", context.options.total_limit):
        account |= left(Left.NOT_HERE, LimitState.TOTAL_DEFLECTION)
    if not design.long_term_limit:
        account |= without_long_term_deflection(design)
    elif not at["dead_psf"]:
        account |= does_not_apply(Moot.NO_SUCH_LOAD, LimitState.LONG_TERM_DEFLECTION)
    return account


def _conditions(context: Context[JoistSpanOptions], spans: float) -> Conditions:
    options = context.options
    found = [Condition("top-braced" if context.passing == "live" and not options.vibration else "top-sheathed")]
    if options.vibration:
        found += [Condition(f"floor-{options.vibration}"), Condition("subfloor", options.subfloor_mm)]
    if spans > 1:
        found += [
            Condition("bottom-sheathed") if options.sheathed else Condition("bottom-bridged", options.bridging_in)
        ]
        found += partly_loaded(options)
    return tuple(found)


def _under_less_dead_load(
    design: Design, context: Context[JoistSpanOptions], at: At, case: Factored, pD: float, pL: float, L: float
) -> Iterator[Strength]:
    """Load factors, on less dead load. A reader rounds that up, so a span must hold under any less than the table's."""
    alpha_D = case.dead
    alpha_L = case.live
    service = case.service
    s = at["spacing_in"]
    floor = partial(_floor, context, at["spans"])
    joist = design.serving(service).beam
    own = alpha_L * pL / (alpha_D * pD + alpha_L * pL)
    for share in worse_live_shares(floor, joist, alpha_L * pL * s / PSF_IN_PER_KIP_PER_IN, own, L):
        heading("less-dead-load")
        pD = given("pD", alpha_L * pL * (1 / share - 1) / alpha_D, "psf")
        w = step((alpha_D * pD + alpha_L * pL) * s / PSF_IN_PER_KIP_PER_IN, "kip/in")
        yield floor(share).greatest_span(joist, w)


class LoadedJoist(NamedTuple):
    floor: BeamProblem
    joist: BeamMember
    w: float  # across the slope


class Sloped(NamedTuple):
    span: Strength  # along the slope
    cosine: float
    loaded: list[LoadedJoist]  # under each combination


def _at_a_rise(design: Design, context: Context[JoistSpanOptions], at: At, rise: float) -> Sloped:
    """Statics: each joist takes its tributary width, under each combination of the load code."""
    options = context.options
    s = at["spacing_in"]
    spans = at.get("spans", 1)
    heading("demand" if rise == options.rise else "level-roof")
    slope, pD, pL = _across_the_slope(rise, at["dead_psf"], at["live_psf"])
    wL = step(pL * s / PSF_IN_PER_KIP_PER_IN, "kip/in")
    wT = step((pD + pL) * s / PSF_IN_PER_KIP_PER_IN, "kip/in")
    cases = _factored(design, context, at, pD, pL)
    by_strength = []
    loaded: list[LoadedJoist] = []
    # A lighter combination may still be the worse, if more of it comes and goes.
    checks_them_all = design.depends_on_duration or (spans > 1 and options.pattern)
    for alpha_D, alpha_L, service in cases if checks_them_all else cases[:1]:
        if loaded:
            heading("demand")
        w = step((alpha_D * pD + alpha_L * pL) * s / PSF_IN_PER_KIP_PER_IN, "kip/in")
        floor = _floor(context, spans, alpha_L * pL / (alpha_D * pD + alpha_L * pL))
        joist = design.serving(service).beam
        by_strength.append(floor.greatest_span(joist, w))
        loaded.append(LoadedJoist(floor, joist, w))
    span = governing("in", [governing("in", by_strength), *_by_stiffness(design, context, at, wL, wT)])
    if spans > 1 and options.pattern and not options.sheathed:
        most_live = max(cases, key=lambda each: each.live)
        span = governing("in", [span, *_under_less_dead_load(design, context, at, most_live, pD, pL, span.value)])
    return Sloped(span, slope, loaded)


def _at_any_lesser_rise(design: Design, context: Context[JoistSpanOptions], at: At, sloped: Sloped) -> Strength:
    """Statics: a slope adds moment for the span on plan, but takes away shear.

    So the worst roof is the steepest, or a level one.
    """
    with silence():
        is_level_worse = _at_a_rise(design, context, at, 0).span.value < sloped.span.value * sloped.cosine
    if not is_level_worse:
        return sloped.span
    level = _at_a_rise(design, context, at, 0).span
    Lplan = level.value
    slope = sloped.cosine
    L = step(Lplan / slope, "in")
    return level.scaled(L)


def _span(design: Design, context: Context[JoistSpanOptions], at: At) -> Result:
    """The span on plan, which by geometry is that along the slope times the slope's cosine."""
    options = context.options
    spans = at.get("spans", 1)
    sloped = _at_a_rise(design, context, at, options.rise)
    span = sloped.span
    slope = sloped.cosine
    loaded = sloped.loaded
    if options.rise:
        span = _at_any_lesser_rise(design, context, at, sloped)
    span = span.assuming(*_conditions(context, spans)).accounting(_not_limited(design, context, at))
    most_severe = loaded[0]
    most_severe.floor.show(design.beam, span.value, most_severe.w)
    bearings = options.bearings
    marks = ""
    for floor, joist, w in loaded if design.depends_on_duration else loaded[:1]:
        span, more = with_bearing_marks(floor, joist, span, w / slope, bearings)  # a reaction is upright
        marks += more
    if options.rise:
        L = span.value
        Lplan = step(L * slope, "in")
        span = span.scaled(Lplan)
    return Result.of(in_feet(span), "".join(sorted(set(marks))))


def _duration_factor(design: Design, context: Context[JoistSpanOptions], at: At) -> float:
    _, pD, pL = _across_the_slope(context.options.rise, at["dead_psf"], at["live_psf"])
    return design.duration_factor(_factored(design, context, at, pD, pL)[-1].service)


def _faults(context: Context[JoistSpanOptions]) -> Iterator[tuple[str, str]]:
    options = context.options
    if options.vibration and (options.live_load != "floor" or options.rise):
        yield "options.vibration", "is for a level floor."
    if "subfloor_mm" in options.model_fields_set and not options.vibration:
        yield "options.subfloor_mm", "is used only with vibration. Give that too, or leave this out."


def _commentary(context: Context[JoistSpanOptions]) -> Iterator[Note]:
    yield Note(_subject(context), {"spacing": Measure(context.options.bridging_in / FOOT_IN, "ft")})


def _subject(context: Context[JoistSpanOptions]) -> str:
    return "joist-spans" if context.passing == "live" else "rafter-spans"


def _notes(context: Context[JoistSpanOptions], members: Iterable[Member]) -> Iterator[Note]:
    options = context.options
    bearing = {"length": Measure(context.options.bearing_in, "in")}
    yield Note("joist-spans" if options.total_limit else "joist-spans-live", {"limit": options.total_limit})
    if context.passing != "live":
        yield Note(f"{context.passing}-load")
    if context.passing_factor[0] == "snow" and context.loads.importance:
        yield Note("importance-applied", {"factor": context.loads.importance})
    if options.rise:
        yield Note("rise", {"rise": options.rise})
    elif context.passing != "live":
        yield Note("on-plan")
    yield Note("stiffen-ends", bearing)
    if context.is_continuous:
        yield Note("stiffen-inner", {"length": Measure(options.inner_bearing_in, "in")})
        yield Note("equal-spans")
        yield Note("patterned" if options.pattern else "not-patterned")


KIND = Kind(
    name="joist-spans",
    use=uses.JOIST,
    subject=_subject,
    diagram=lambda context: SpanDiagram(rise=context.options.rise),
    asks="beams",
    quantities={
        "span": Quantity("ft", compute=_span, axes=("dead_psf", "live_psf", "spacing_in", "limit", "spans"), decimals=1)
    },
    blocks=("dead_psf", "live_psf"),
    columns=("limit", "spans", "spacing_in"),
    options=JoistSpanOptions,
    axes=JOIST_SPAN_AXES,
    faults=_faults,
    duration_factor=_duration_factor,
    optional_axes=("spans",),
    shapes=SPANNING,
    notes=_notes,
    demand=question.ANSWERS,
    commentary=_commentary,
    is_printed_in_canada=False,
)
