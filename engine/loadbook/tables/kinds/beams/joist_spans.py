"""How far a floor joist may span under given dead and live loads."""

from collections.abc import Iterable, Iterator

from loadbook.base.working import heading, step
from loadbook.catalog.members import Member
from loadbook.checks.limits import governing
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.checks.restraint import Bearings, Restraint
from loadbook.loads.cases import Direction, LoadCase
from loadbook.standards.beam_member import Held
from loadbook.standards.edition import Design
from loadbook.standards.strength import Condition
from loadbook.tables.kind import SPANNING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.tables.kinds.beams import span_demands
from loadbook.tables.kinds.beams.arrangements import partly_loaded
from loadbook.tables.kinds.beams.results import marked_for_stiffeners


def factored(context: Context, dead: float, live: float) -> list[tuple[float, float]]:
    """The factors on dead and on live load: of the heaviest combination, then of any with more live load."""
    cases = context.loads.cases({"dead": dead, "live": live})
    pairs = [(each.get("dead", 0.0), each.get("live", 0.0)) for each in cases]
    heaviest = max(pairs, key=lambda factors: factors[0] * dead + factors[1] * live)
    return [heaviest, *(pair for pair in pairs if pair[1] > heaviest[1])]


def _floor(context: Context, spans: float, live_share: float) -> BeamProblem:
    options = context.options
    restraint = Restraint(Held.BY_A_FLOOR, Held.BY_A_FLOOR if options.sheathed else Held.FREE, 0, options.bridging_in)
    patterned = live_share * (1 - options.unloaded_share) if options.pattern and spans > 1 else 0.0
    return BeamProblem(equal_spans(spans), restraint, LoadCase(Direction.DOWN, patterned))


def _span(design: Design, context: Context, at: At) -> Result:
    options, pD, pL, s, spans = context.options, at["dead_psf"], at["live_psf"], at["spacing_in"], at.get("spans", 1)
    joist, ((alpha_D, alpha_L), *lighter) = design.beam, factored(context, pD, pL)
    heading("demand")
    w = step((alpha_D * pD + alpha_L * pL) * s / 144000, "kip/in")
    wL = step(pL * s / 144000, "kip/in")
    wT = step((pD + pL) * s / 144000, "kip/in")
    floor = _floor(context, spans, alpha_L * pL / (alpha_D * pD + alpha_L * pL))
    by_strength = floor.greatest_span(joist, w)
    # A lighter combination may still be the worse, if more of it comes and goes.
    for alpha_D, alpha_L in lighter if floor.beam != equal_spans(1) and options.pattern else ():
        heading("demand")
        wf = step((alpha_D * pD + alpha_L * pL) * s / 144000, "kip/in")
        other = _floor(context, spans, alpha_L * pL / (alpha_D * pD + alpha_L * pL)).greatest_span(joist, wf)
        by_strength = governing("in", [by_strength, other])
    by_live = _floor(context, spans, 1.0).deflection(joist, at["limit"], "live-deflection").length(wL)
    total_limit = at.get("total_limit", options.total_limit)
    by_total = _floor(context, spans, pL / (pD + pL)).deflection(joist, total_limit, "total-deflection").length(wT)
    span = governing("in", [by_strength, by_live, by_total._replace(limit_state="total deflection")])
    span = span.assuming(Condition("top-braced"))
    if spans > 1:
        below = Condition("bottom-sheathed") if options.sheathed else Condition("bottom-bridged", options.bridging_in)
        span = span.assuming(below, *partly_loaded(options))
    floor.show(joist, span.value, w)
    return marked_for_stiffeners(floor, joist, span, w, Bearings(options.bearing_in, options.bearing_in))


def _commentary(context: Context) -> Iterator[Note]:
    yield Note("joist-spans", {"spacing": Measure(context.options.bridging_in / 12, "ft")})


def _notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    options, bearing = context.options, {"length": Measure(context.options.bearing_in, "in")}
    yield Note("joist-spans", {"limit": options.total_limit})
    yield Note("stiffen-ends", bearing)
    if any(count > 1 for grid in context.table.grid for count in grid.spans or ()):
        yield Note("stiffen-inner", bearing)
        yield Note("equal-spans")
        yield Note("patterned" if options.pattern else "not-patterned")


KIND = Kind(
    name="joist-spans",
    asks="beams",
    quantities={"span": Quantity("ft", _span, ("dead_psf", "live_psf", "spacing_in", "limit", "spans"), 1)},
    blocks=("dead_psf", "live_psf"),
    columns=("limit", "spans", "spacing_in"),
    options=("total_limit", "pattern", "unloaded_share", "bearing_in", "bridging_in", "sheathed", "slender_mark"),
    optional_axes=("spans",),
    shapes=SPANNING,
    notes=_notes,
    usual_options={"bearing_in": 3.5, "bridging_in": 84},
    demand=span_demands.JOIST_SPANS,
    commentary=_commentary,
    always_marks_crippling=True,
    is_printed_in_canada=False,
)
