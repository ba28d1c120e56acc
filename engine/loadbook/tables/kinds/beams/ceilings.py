"""Ceiling joists, whose compression flange has no sheathing."""

from collections.abc import Iterable, Iterator

from loadbook.base.working import heading
from loadbook.catalog.members import Member
from loadbook.checks.limits import governing
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.checks.restraint import Restraint
from loadbook.loads import cases
from loadbook.loads.cases import line_load
from loadbook.standards.beam_member import BeamMember, Held
from loadbook.standards.edition import Design
from loadbook.standards.strength import Condition, when
from loadbook.tables.kind import FRAMING, At, Context, Kind, Note, Quantity, Result
from loadbook.tables.kinds.beams import span_demands
from loadbook.tables.kinds.beams.results import in_feet

# Cb of a uniform load (F2.1.1), by the number of bays.
MOST_GRADIENT = {1: 1.14, 2: 1.30}


def _ceiling(member: BeamMember, context: Context, at: At) -> BeamProblem:
    options, spans, bays = context.options, at.get("spans", 1), 2 if at.get("bracing") == "midspan" else 1
    if options.sheathed:
        return BeamProblem(equal_spans(spans), Restraint(Held.SIDEWAYS, Held.SIDEWAYS), cases.WIND)
    if spans > 1 or member.may_hang_either_way_up:
        return BeamProblem(equal_spans(spans), Restraint(rows=bays - 1), cases.WIND)
    return BeamProblem(restraint=Restraint(rows=bays - 1, Cb=min(options.moment_gradient, MOST_GRADIENT[bays])))


def _span(design: Design, context: Context, at: At) -> Result:
    p, s, joist = at["load_psf"], at["spacing_in"], design.beam
    ceiling = _ceiling(joist, context, at)
    heading("demand")
    w = line_load(max(context.loads.dead, context.loads.live), p, s)
    by_strength = ceiling.greatest_span(joist, w)
    stiffness = ceiling.deflection(joist, context.options.deflection_limit, "height-deflection")
    heading("height-deflection")
    span = governing("in", [by_strength, stiffness.length(line_load(1, p, s))])
    ceiling.show(joist, span.value, w)
    if context.options.sheathed:
        return Result.of(in_feet(span.assuming(Condition("ceiling-boarded"))))
    return Result.of(in_feet(span.assuming(*when(not joist.may_hang_either_way_up, Condition("no-torsion")))))


def _notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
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
    asks="beams",
    quantities={"span": Quantity("ft", _span, ("load_psf", "spacing_in", "bracing", "spans"), 1)},
    columns=("load_psf", "bracing", "spans", "spacing_in"),
    options=("deflection_limit", "moment_gradient", "sheathed", "slender_mark"),
    optional_axes=("bracing", "spans"),
    shapes=FRAMING,
    notes=_notes,
    demand=span_demands.CEILINGS,
    warnings=_warnings,
)
