"""How far a floor joist may span under given dead and live loads."""

from collections.abc import Iterable, Iterator

from loadbook.base.roots import largest
from loadbook.base.working import heading, show_beam, step
from loadbook.catalog.members import SteelMember
from loadbook.standards.cold_formed.design import SteelDesign, Use
from loadbook.standards.strength import Condition, Strength, least
from loadbook.tables.kind import FRAMING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.tables.spans import beams
from loadbook.tables.spans.runs import Run, greatest_length, greatest_load, kept, run_of


def factored(context: Context, dead: float, live: float) -> tuple[float, float]:
    """The factors on dead and on live load, of the heaviest combination."""
    cases = (
        (each.get("dead", 0.0), each.get("live", 0.0)) for each in context.loads.cases({"dead": dead, "live": live})
    )
    return max(cases, key=lambda factors: factors[0] * dead + factors[1] * live)


def _with_free_flange(run: Run, context: Context, w: float, braced: Strength) -> Strength:
    if not run.actions.hogged or context.options.sheathed:
        return braced
    bay, design = context.options.bridging_in, run.design
    passes = design.trying(lambda L: greatest_load(run.free_flange(L, bay), L).value >= w)
    L = largest(passes, 1.0, braced.value)
    lateral = greatest_load(run.free_flange(L, bay), L)
    found = braced if L == braced.value else lateral.scaled(L)
    return found.assuming(*braced.conditions, *lateral.conditions, Condition("bottom-bridged", bay))


def _span(design: SteelDesign, context: Context, at: At) -> Result:
    options, pD, pL, s, spans = context.options, at["dead_psf"], at["live_psf"], at["spacing_in"], at.get("spans", 1)
    alpha_D, alpha_L = factored(context, pD, pL)

    def run(live_share: float) -> Run:
        return run_of(design, spans, live_share if options.pattern and spans > 1 else 0.0)

    strong = run(alpha_L * pL / (alpha_D * pD + alpha_L * pL))
    checks = kept(design, strong, lambda: strong.under_gravity(Use.JOISTS))
    stiff = run(1.0).deflection(at["limit"]), run(pL / (pD + pL)).deflection(at.get("total_limit", options.total_limit))
    heading("demand")
    w = step((alpha_D * pD + alpha_L * pL) * s / 144000, "kip/in")
    wL = step(pL * s / 144000, "kip/in")
    wT = step((pD + pL) * s / 144000, "kip/in")
    by_strength = greatest_length(checks, w)
    by_live = greatest_length([stiff[0]._replace(heading="live-deflection")], wL)
    by_total = greatest_length([stiff[1]._replace(heading="total-deflection")], wT)
    heading("least")
    span = least("in", by_strength, by_live, by_total._replace(limit_state="total deflection"))
    span = _with_free_flange(strong, context, w, span.assuming(Condition("top-braced")))
    if spans > 1 and options.sheathed:
        span = span.assuming(Condition("bottom-sheathed"))
    span, marks = strong.stiffener_marks(span, w, options.bearing_in)
    show_beam(strong.actions, span.value, w)
    return Result.of(beams.in_feet(span), marks)


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    options, bearing = context.options, {"length": Measure(context.options.bearing_in, "in")}
    yield Note("joist-spans", {"limit": options.total_limit})
    yield Note("stiffen-ends", bearing)
    if any(count > 1 for grid in context.table.grid for count in grid.spans or ()):
        yield Note("stiffen-inner", bearing)
        yield Note("equal-spans")
        yield Note("patterned" if options.pattern else "not-patterned")


KIND = Kind(
    name="joist-spans",
    material="steel",
    quantities={"span": Quantity("ft", _span, ("dead_psf", "live_psf", "spacing_in", "limit", "spans"), 1)},
    blocks=("dead_psf", "live_psf"),
    columns=("limit", "spans", "spacing_in"),
    options=("total_limit", "pattern", "bearing_in", "bridging_in", "sheathed", "slender_mark"),
    optional_axes=("spans",),
    shapes=FRAMING,
    notes=_notes,
)
