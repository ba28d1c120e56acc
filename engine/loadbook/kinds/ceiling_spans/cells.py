"""Ceiling joists, whose compression flange has no sheathing."""

from collections.abc import Iterable, Iterator

from loadbook.base.working import heading
from loadbook.catalog.members import Member
from loadbook.cells import uses
from loadbook.cells.diagrams import SpanDiagram
from loadbook.cells.kind import SPANNING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.checks.limits import governing
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.checks.restraint import Bearings, Reactions, Restraint
from loadbook.kinds.ceiling_spans import question
from loadbook.kinds.ceiling_spans.options import CEILING_AXES, CeilingOptions
from loadbook.kinds.shared.results import in_feet, marked_at, states_of_a_support
from loadbook.loads.cases import WIND, line_load
from loadbook.materials.steel.member import SteelMember
from loadbook.standards.account import Left, left
from loadbook.standards.beam_member import BeamMember, Held
from loadbook.standards.edition import Design, NotOfferedError
from loadbook.standards.strength import Condition, Strength

# Cb of a uniform load (F2.1.1), by the number of bays.
MOST_GRADIENT = {1: 1.14, 2: 1.30}


def _ceiling(member: BeamMember, context: Context[CeilingOptions], at: At) -> BeamProblem:
    """A board holds only the flange that it is screwed to. A hat's brims and crown are so close that it holds both."""
    options = context.options
    spans = at.get("spans", 1)
    bays = _braces(at) + 1
    is_hat = member.may_hang_either_way_up
    board = Held.SIDEWAYS if options.sheathed else Held.FREE
    Cb = min(options.moment_gradient, MOST_GRADIENT[bays])
    if spans > 1 or is_hat:
        Cb = 1.0
    elif options.sheathed:  # the load then hangs from the bottom flange, so all of its gradient counts
        Cb = MOST_GRADIENT[bays]
    restraint = Restraint(top=board if is_hat else Held.FREE, bottom=board, rows=bays - 1, Cb=Cb)
    return BeamProblem(equal_spans(spans), restraint=restraint, bearings=Reactions.APART)


def _one_way_up(joist: BeamMember, context: Context[CeilingOptions], at: At, w: float) -> Strength:
    ceiling = _ceiling(joist, context, at)
    by_strength = ceiling.greatest_span(joist, w)
    stiffness = ceiling.deflection(joist, context.options.limit, "height-deflection")
    heading("height-deflection")
    return governing("in", [by_strength, stiffness.length(line_load(1, at["load_psf"], at["spacing_in"]))])


def _span(design: Design, context: Context[CeilingOptions], at: At) -> Result:
    joist = design.beam
    is_boarded = context.options.sheathed
    N = context.options.bearing_in
    is_hat = joist.may_hang_either_way_up
    ceiling = _ceiling(joist, context, at)
    ways = [joist]
    if not joist.is_same_upside_down and (is_hat or is_boarded or at.get("spans", 1) > 1):
        ways.append(joist.inverted())
    heading("demand")
    w = line_load(max(context.loads.dead, context.loads.live), at["load_psf"], at["spacing_in"])
    span = governing("in", [_one_way_up(each, context, at, w) for each in ways])
    if is_boarded:
        span = span.assuming(Condition("ceiling-boarded" if is_hat else "board-below"))
    elif not is_hat:
        span = span.assuming(Condition("no-torsion"))
    ceiling.show(joist, span.value, w)
    either_way_up = ceiling._replace(case=WIND) if len(ways) > 1 else ceiling
    marks = ""
    for at_ends in (True, False):
        try:
            span, mark = marked_at(at_ends, either_way_up, joist, span, w, Bearings(N, N))
            marks += mark
        except NotOfferedError:  # the edition has no rule for crippling there
            span = span.accounting(left(Left.NO_METHOD, *states_of_a_support(at_ends)))
    return Result.of(in_feet(span), marks)


def _as_whole_runs(context: Context[CeilingOptions], by_bays: list[Member]) -> Iterator[Note]:
    options = context.options
    gradients = _gradients(context)
    yield Note("ceilings-boarded" if options.sheathed else "ceilings-bare", {"limit": options.limit})
    yield Note("ceilings-whole-run")
    if by_bays:
        Cb = max(MOST_GRADIENT.values()) if options.sheathed else gradients[-1]
        yield Note("ceilings-by-bays", {"cb": Cb, "names": ", ".join(member.key for member in by_bays)})


def _bay_by_bay(context: Context[CeilingOptions], members: list[Member]) -> Iterator[Note]:
    gradients = _gradients(context)
    yield Note(
        "ceilings-boarded" if context.options.sheathed else "ceilings",
        {"limit": context.options.limit, "cb": gradients[0]},
    )
    if not context.options.sheathed and context.is_continuous:
        yield Note("ceilings-continuous")
    if len(gradients) > 1 and not context.options.sheathed:
        yield Note("ceilings-braced", {"cb": gradients[1]})
    if gradients[-1] > 1 and any(isinstance(each, SteelMember) and not each.is_same_upside_down for each in members):
        yield Note("ceilings-unsymmetric")


def _braces(case: At) -> int:
    return 1 if case.get("bracing") == "midspan" else 0


def _notes(context: Context[CeilingOptions], members: Iterable[Member]) -> Iterator[Note]:
    listed = list(members)
    has_runs = context.settings.conventions.member_buckling == "whole-run"
    by_bays = [each for each in listed if not has_runs or not isinstance(each, SteelMember) or each.pair]
    if len(by_bays) < len(listed):
        yield from _as_whole_runs(context, by_bays)
    else:
        yield from _bay_by_bay(context, listed)
    bearing = {"length": Measure(context.options.bearing_in, "in")}
    yield Note("stiffen-ends", bearing)
    if context.is_continuous:
        yield Note("stiffen-inner", bearing)


def _gradients(context: Context[CeilingOptions]) -> list[float]:
    """The values of Cb that the table uses, least first."""
    bays = {2 if each == "midspan" else 1 for each in context.table.values_of("bracing") or ["none"]}
    return sorted({min(context.options.moment_gradient, MOST_GRADIENT[each]) for each in bays})


def _warnings(context: Context[CeilingOptions]) -> Iterator[tuple[str, str]]:
    used = _gradients(context)
    if context.options.moment_gradient > 1 and context.settings.conventions.member_buckling == "whole-run":
        yield "options.moment_gradient", "has no effect on a member that buckles as a whole run, with its own gradient."
    elif context.options.moment_gradient > used[0]:
        yield "options.moment_gradient", f"is more than a uniform load gives, so Cb is {' and '.join(map(str, used))}."


KIND = Kind(
    name="ceiling-spans",
    use=uses.CEILING_JOIST,
    diagram=lambda context: SpanDiagram(braces=_braces),
    asks="steel",
    instead="joist-spans",
    quantities={"span": Quantity("ft", compute=_span, axes=("load_psf", "spacing_in", "bracing", "spans"), decimals=1)},
    columns=("load_psf", "bracing", "spans", "spacing_in"),
    options=CeilingOptions,
    axes=CEILING_AXES,
    optional_axes=("bracing", "spans"),
    shapes=SPANNING,
    notes=_notes,
    demand=question.ANSWERS,
    warnings=_warnings,
)
