"""The uniform load on a header or a beam, and the bearing that it needs."""

from collections.abc import Iterable, Iterator
from functools import partial
from math import ceil

from loadbook.base.working import given, heading, step
from loadbook.catalog.members import Member
from loadbook.cells import uses
from loadbook.cells.kind import LOWER, SPANNING, At, Context, Kind, Note, Quantity, Result
from loadbook.checks.limits import governing
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.checks.restraint import Bearings, Reactions, Restraint
from loadbook.checks.supports import bearing_state
from loadbook.kinds.header_loads.options import HEADER_AXES, HeaderOptions
from loadbook.kinds.shared import span_demands
from loadbook.kinds.shared.in_service import without_long_term_deflection
from loadbook.kinds.shared.results import LONG_BEARING, bearing_rate, duration_of, in_inches, in_plf
from loadbook.loads.cases import Direction, LoadCase
from loadbook.standards.account import (
    Left,
    LimitState,
    checked,
    left,
)
from loadbook.standards.beam_member import Held
from loadbook.standards.edition import Design, MissingValueError, NotOfferedError, NotRatedError, solved
from loadbook.standards.strength import Condition, Strength, when

SHORTEST_BEARING = {True: 1.5, False: 3.0}  # in, at an end and at an inner support


def _beam(design: Design, context: Context, at: At) -> BeamProblem:
    options, spans = context.options, at.get("spans", 1)
    restraint = Restraint(Held.AS_A_HEADER, Held.AS_A_HEADER if options.sheathed else Held.FREE)
    case = LoadCase(Direction.DOWN, float(options.pattern and spans > 1))
    bearings = Reactions.STIFFENED if design.beam.is_stiffened_as_a_header else Bearings()
    return BeamProblem(equal_spans(spans), restraint, case, bearings, shear_at_holes=options.punched)


def _in_service(design: Design, context: Context) -> Design:
    return design.serving(context.service(context.passing, {}))


@solved  # since each length of bearing is for this load
def _by_strength(design: Design, problem: BeamProblem, L: float) -> Strength:
    return problem.greatest_load(design.beam, L)


def _greatest(design: Design, context: Context, at: At) -> Strength:
    """The load is factored, so deflection takes the smallest load factor."""
    design = _in_service(design, context)
    problem, limit = _beam(design, context, at), context.options.deflection_limit
    heading("demand")
    L = in_inches(at["span_ft"])
    if at.get("by_strength_alone"):  # a demand, which knows its own loads, checks deflection itself
        unchecked = left(Left.NOT_HERE, LimitState.DEFLECTION) | without_long_term_deflection(design)
        return _strength(design, context, at, problem, L).accounting(unchecked)
    deflection = problem.deflection(design.beam, limit, "load-deflection").load(L)
    w, factor = deflection.value, min(context.loads.dead, context.loads.live)
    wf = step(factor * w, "kip/in")
    found = governing("kip/in", [_strength(design, context, at, problem, L), deflection.scaled(wf)])
    if design.long_term_limit and limit >= design.long_term_limit:  # the whole load meets the limit for a part of it
        return found.accounting(checked(LimitState.LONG_TERM_DEFLECTION))
    return found.accounting(without_long_term_deflection(design))


def _strength(design: Design, context: Context, at: At, problem: BeamProblem, L: float) -> Strength:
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


def _load(design: Design, context: Context, at: At) -> Result:
    return in_plf(_greatest(design, context, at), design.beam.count_in_a_header())


def _bearing(at_an_end: bool, design: Design, context: Context, at: At) -> Result:
    """Under the tabulated load."""
    if not design.bears_by_length:
        raise NotOfferedError("the length of a bearing")
    rated = _in_service(design, context).beam.bearing(at_an_end, LONG_BEARING, False)
    if rated is None:
        raise MissingValueError(design.bears_by_length)
    problem, w, L = _beam(design, context, at), _greatest(design, context, at).value, 12 * at["span_ft"]
    heading("wood-bearing")
    if not (reaction := problem.end_reaction(w, L) if at_an_end else problem.inner_reaction(w, L)):
        return Result(None)
    Rsupport, Rsix, shortest = given("Rsupport", reaction, "kip"), rated.value, SHORTEST_BEARING[at_an_end]
    Nneeded = step(max(6 * Rsupport / Rsix, shortest), "in", "bearing")
    to_a_tenth = ceil(10 * Nneeded - 1e-9) / 10
    return Result(to_a_tenth, rated.limit_state, account=checked(bearing_state(at_an_end)), clause=rated.clause)


def _notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    phrase = "header-pairs" if any(member.pair for member in members) else "header-loads"
    yield Note(phrase, {"limit": context.options.deflection_limit})
    if context.is_continuous:
        yield Note("equal-spans")
        yield Note("patterned-beam" if context.options.pattern else "not-patterned")
    if context.sources & {"end_bearing", "inner_bearing"}:
        yield Note("bearing-lengths")


_AXES = ("span_ft", "spans")
KIND = Kind(
    name="header-loads",
    use=uses.HEADER,
    asks="beams",
    quantities={
        "load": Quantity("plf", _load, _AXES, 0),
        "end_bearing": Quantity(
            "in",
            partial(_bearing, True),
            _AXES,
            1,
            0,
            LOWER,
            follows_load=False,
            covers=frozenset({LimitState.END_BEARING}),
        ),
        "inner_bearing": Quantity(
            "in",
            partial(_bearing, False),
            _AXES,
            1,
            0,
            LOWER,
            follows_load=False,
            covers=frozenset({LimitState.INNER_BEARING}),
        ),
    },
    usual=("load",),
    columns=("span_ft",),
    options=HeaderOptions,
    axes=HEADER_AXES,
    optional_axes=("spans",),
    shapes=SPANNING,
    notes=_notes,
    demand=span_demands.HEADERS,
)
