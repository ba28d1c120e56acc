"""The uniform load on a header or a beam, and the bearing that it needs."""

from collections.abc import Iterable, Iterator
from functools import partial
from math import ceil

from loadbook.base.units import FOOT_IN
from loadbook.base.working import given, heading, step
from loadbook.catalog.members import Member
from loadbook.cells import uses
from loadbook.cells.diagrams import SpanDiagram
from loadbook.cells.kind import LOWER, SPANNING, At, Context, Kind, Note, Quantity, Result
from loadbook.checks.limits import governing
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.checks.restraint import Bearings, Reactions, Restraint
from loadbook.checks.supports import bearing_state
from loadbook.kinds.header_loads import question
from loadbook.kinds.header_loads.options import HEADER_AXES, HeaderOptions
from loadbook.kinds.shared.in_service import without_long_term_deflection
from loadbook.kinds.shared.results import LONG_BEARING, bearing_rate, duration_of, in_inches, in_plf, notes_on_factoring
from loadbook.loads.cases import Direction, LoadCase
from loadbook.standards.account import Left, LimitState, checked, left
from loadbook.standards.beam_member import Held
from loadbook.standards.edition import Design, MissingValueError, NotOfferedError, NotRatedError, solved
from loadbook.standards.strength import Condition, Strength, when

SHORTEST_END_BEARING = 1.5  # in
SHORTEST_INNER_BEARING = 3.0  # in
ROUNDING_NOISE = 1e-9  # so that a length of whole tenths is not rounded up
_AXES = ("span_ft", "spans")


def _beam(design: Design, context: Context[HeaderOptions], at: At) -> BeamProblem:
    options = context.options
    spans = at.get("spans", 1)
    restraint = Restraint(top=Held.AS_A_HEADER, bottom=Held.AS_A_HEADER if options.sheathed else Held.FREE)
    case = LoadCase(Direction.DOWN, float(options.pattern and spans > 1))
    bearings = Reactions.STIFFENED if design.beam.is_stiffened_as_a_header else Bearings()
    return BeamProblem(
        equal_spans(spans), restraint=restraint, case=case, bearings=bearings, shear_at_holes=options.punched
    )


def _in_service(design: Design, context: Context[HeaderOptions]) -> Design:
    return design.serving(context.service(context.passing, {}))


@solved  # since each length of bearing is for this load
def _by_strength(design: Design, problem: BeamProblem, L: float) -> Strength:
    return problem.greatest_load(design.beam, L)


def _greatest(design: Design, context: Context[HeaderOptions], at: At) -> Strength:
    """The lesser of the loads by strength and by deflection.

    Load factors: the table gives a factored load, so the load by deflection takes the smallest of them.
    """
    design = _in_service(design, context)
    problem = _beam(design, context, at)
    limit = context.options.limit
    heading("demand")
    L = in_inches(at["span_ft"])
    if at.get("by_strength_alone"):  # a demand, which knows its own loads, checks deflection itself
        unchecked = left(Left.NOT_HERE, LimitState.DEFLECTION) | without_long_term_deflection(design)
        return _strength(design, context, at, problem, L).accounting(unchecked)
    deflection = problem.deflection(design.beam, limit, "load-deflection").load(L)
    w = deflection.value
    factor = min(context.loads.dead, context.loads.live)
    wf = step(factor * w, "kip/in")
    found = governing("kip/in", [_strength(design, context, at, problem, L), deflection.scaled(wf)])
    if design.long_term_limit and limit >= design.long_term_limit:  # the whole load meets the limit for a part of it
        return found.accounting(checked(LimitState.LONG_TERM_DEFLECTION))
    return found.accounting(without_long_term_deflection(design))


def _strength(design: Design, context: Context[HeaderOptions], at: At, problem: BeamProblem, L: float) -> Strength:
    found = _by_strength(design, problem, L)
    if not found.value:
        raise NotRatedError("too slender with a free edge")
    return found.assuming(
        Condition("header-bracing"),
        *when(problem.bearings is Reactions.STIFFENED, Condition("header-stiffeners")),
        *when(at.get("spans", 1) > 1 and context.options.sheathed, Condition("bottom-held")),
        *duration_of(design, context),
        *bearing_rate(design),
    )


def _load(design: Design, context: Context[HeaderOptions], at: At) -> Result:
    return in_plf(_greatest(design, context, at), design.beam.count_in_a_header())


def _bearing(at_an_end: bool, design: Design, context: Context[HeaderOptions], at: At) -> Result:
    """The length of bearing for the tabulated load.

    Mechanics: the stress across the grain is uniform, so the strength is in proportion to the length.
    """
    if not design.bears_by_length:
        raise NotOfferedError("the length of a bearing")
    rated = _in_service(design, context).beam.bearing(at_an_end, LONG_BEARING, False)
    if rated is None:
        raise MissingValueError(design.bears_by_length)
    problem = _beam(design, context, at)
    w = _greatest(design, context, at).value
    L = FOOT_IN * at["span_ft"]
    heading("wood-bearing")
    reaction = problem.end_reaction(w, L) if at_an_end else problem.inner_reaction(w, L)
    if not reaction:
        return Result(None)
    Rsupport = given("Rsupport", reaction, "kip")
    Rsix = rated.value
    shortest = SHORTEST_END_BEARING if at_an_end else SHORTEST_INNER_BEARING
    Nneeded = step(max(LONG_BEARING * Rsupport / Rsix, shortest), "in", "bearing")
    to_a_tenth = ceil(10 * Nneeded - ROUNDING_NOISE) / 10
    return Result(to_a_tenth, governs=rated.limit_state, account=checked(bearing_state(at_an_end)), clause=rated.clause)


def _length_of_bearing(at_an_end: bool) -> Quantity:
    return Quantity(
        "in",
        compute=partial(_bearing, at_an_end),
        axes=_AXES,
        decimals=1,
        metric_decimals=0,
        unsafe=LOWER,
        follows_load=False,
        covers=frozenset({bearing_state(at_an_end)}),
    )


def _notes(context: Context[HeaderOptions], members: Iterable[Member]) -> Iterator[Note]:
    phrase = "header-pairs" if any(member.pair for member in members) else "header-loads"
    yield Note(phrase, {"limit": context.options.limit})
    yield from notes_on_factoring(context)
    if context.is_continuous:
        yield Note("equal-spans")
        yield Note("patterned-beam" if context.options.pattern else "not-patterned")
    if context.sources & {"end_bearing", "inner_bearing"}:
        yield Note("bearing-lengths")


KIND = Kind(
    name="header-loads",
    use=uses.HEADER,
    diagram=lambda context: SpanDiagram(),
    asks="beams",
    quantities={
        "load": Quantity("plf", compute=_load, axes=_AXES, decimals=0),
        "end_bearing": _length_of_bearing(at_an_end=True),
        "inner_bearing": _length_of_bearing(at_an_end=False),
    },
    usual=("load",),
    columns=("span_ft",),
    options=HeaderOptions,
    axes=HEADER_AXES,
    optional_axes=("spans",),
    shapes=SPANNING,
    notes=_notes,
    demand=question.ANSWERS,
)
