"""Ceiling joists, whose compression flange has no sheathing."""

from collections.abc import Iterable, Iterator

from loadbook.base.roots import largest
from loadbook.base.working import given, heading, holds, show_beam
from loadbook.catalog.members import SteelMember
from loadbook.sections.web import Family
from loadbook.standards.cold_formed.design import SteelDesign, Use
from loadbook.standards.strength import Condition, Strength, least, when
from loadbook.tables.kind import FRAMING, At, Context, Kind, Note, Quantity, Result
from loadbook.tables.spans import beams
from loadbook.tables.spans.runs import greatest_length, greatest_load, run_of

# Cb of a uniform load (F2.1.1), by the number of bays.
MOST_GRADIENT = {1: 1.14, 2: 1.30}


def _either_way_up(design: SteelDesign, context: Context, at: At, bays: int) -> Result:
    """The span of a continuous or braced member, or of a hat, which may hang either way up."""
    p, s, run = at["load_psf"], at["spacing_in"], run_of(design, at.get("spans", 1))
    checks = run.under_wind(lambda each: least("kip-in", *(way.moment(Use.UNSHEATHED) for way in each.both_ways)))
    stiffness = run.deflection(context.options.deflection_limit, either_way=True)
    heading("demand")
    w = beams.line_load(max(context.loads.dead, context.loads.live), p, s)
    braced = least("in", greatest_length(checks, w), greatest_length([stiffness], beams.line_load(1, p, s)))

    if context.options.sheathed:
        show_beam(run.actions, braced.value, w)
        return Result.of(beams.in_feet(braced.assuming(Condition("ceiling-boarded"))))

    def lateral(L: float) -> Strength:
        return greatest_load([run.sagging(lambda each: each.reversible_moment(L / bays, 1.0))], L)

    L = largest(design.trying(lambda L: lateral(L).value >= w), 1e-3, braced.value)
    found = lateral(given("L", L, "in"))
    span = (braced if L == braced.value else found.scaled(L)).assuming(*braced.conditions, *found.conditions)
    show_beam(run.actions, L, w)
    return Result.of(beams.in_feet(span.assuming(*when(design.family != Family.HAT, Condition("no-torsion")))))


def _span(design: SteelDesign, context: Context, at: At) -> Result:
    p, s, options = at["load_psf"], at["spacing_in"], context.options
    bays = 2 if at.get("bracing") == "midspan" else 1
    if at.get("spans", 1) > 1 or design.family == Family.HAT or options.sheathed:
        return _either_way_up(design, context, at, bays)
    Ie, shear, braced = design.deflection_inertia(), design.shear(True), design.moment(Use.UNSHEATHED)
    heading("height-deflection")
    by_deflection = beams.length_by_deflection(Ie, beams.line_load(1, p, s), options.deflection_limit)
    heading("height-strength")
    w = beams.line_load(max(context.loads.dead, context.loads.live), p, s)
    by_shear, longest = beams.length_by_reaction(shear, w), beams.length_by_moment(braced, w).value
    Cb = min(options.moment_gradient, MOST_GRADIENT[bays])
    L = largest(design.trying(lambda L: w * L**2 / 8 <= design.lateral_moment(L / bays, Cb).value), 1e-3, longest)
    moment = design.lateral_moment(given("L", L, "in") / bays, Cb)
    M = moment.value
    holds(w * L**2 / 8 <= M)
    return Result.of(
        beams.in_feet(least("in", moment.scaled(L).assuming(Condition("no-torsion")), by_shear, by_deflection))
    )


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    gradients = _gradients(context)
    yield Note(
        "ceilings-boarded" if context.options.sheathed else "ceilings",
        {"limit": context.options.deflection_limit, "cb": gradients[0]},
    )
    if not context.options.sheathed and any(count > 1 for grid in context.table.grid for count in grid.spans or ()):
        yield Note("ceilings-continuous")
    if len(gradients) > 1 and not context.options.sheathed:
        yield Note("ceilings-braced", {"cb": gradients[1]})
    yield Note("crippling-not-checked")


def _gradients(context: Context) -> list[float]:
    """The values of Cb that the table uses, least first."""
    bays = {2 if each == "midspan" else 1 for grid in context.table.grid for each in grid.bracing or ["none"]}
    return sorted({min(context.options.moment_gradient, MOST_GRADIENT[each]) for each in bays})


def _warnings(context: Context) -> Iterator[tuple[str, str]]:
    if context.options.moment_gradient > (used := _gradients(context))[0]:
        yield "options.moment_gradient", f"is more than a uniform load gives, so Cb is {' and '.join(map(str, used))}."


KIND = Kind(
    name="ceiling-spans",
    material="steel",
    quantities={"span": Quantity("ft", _span, ("load_psf", "spacing_in", "bracing", "spans"), 1)},
    columns=("load_psf", "bracing", "spans", "spacing_in"),
    options=("deflection_limit", "moment_gradient", "sheathed", "slender_mark"),
    optional_axes=("bracing", "spans"),
    shapes=FRAMING,
    notes=_notes,
    warnings=_warnings,
)
