"""The uniform load on a header or a beam, and the bearing that it needs."""

from collections.abc import Iterable, Iterator
from functools import partial
from math import ceil, floor, inf

from loadbook.base.working import given, heading, silence, step
from loadbook.catalog.members import Member
from loadbook.checks.limits import governing
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.checks.restraint import Restraint
from loadbook.loads.cases import Direction, LoadCase
from loadbook.standards.beam_member import Held
from loadbook.standards.edition import Design, MissingValueError, NotOfferedError, solved
from loadbook.standards.strength import Condition, Conditions, Strength, when
from loadbook.tables.kind import LOWER, SPANNING, At, Context, Kind, Note, Quantity, Result
from loadbook.tables.kinds.beams import span_demands
from loadbook.tables.kinds.beams.results import duration_of, in_inches, in_plf

LONG_BEARING = 6.0  # in: from here on, a bearing's strength is in proportion to its length
SHORTEST_BEARING = {True: 1.5, False: 3.0}  # in, at an end and at an inner support


def _beam(context: Context, at: At) -> BeamProblem:
    options, spans = context.options, at.get("spans", 1)
    restraint = Restraint(Held.AS_A_HEADER, Held.AS_A_HEADER if options.sheathed else Held.FREE)
    case = LoadCase(Direction.DOWN, float(options.pattern and spans > 1))
    return BeamProblem(equal_spans(spans), restraint, case, shear_at_holes=options.punched)


def _in_service(design: Design, context: Context) -> Design:
    return design.serving(context.service(context.passing, {}))


def _bearing_rate(design: Design) -> Conditions:
    """The reaction that each inch of bearing takes, where that is what a reader needs to size it."""
    if not design.bears_by_length:
        return ()
    with silence():
        found = design.beam.bearing(True, LONG_BEARING, False)
    rate = 10 * floor(100 * found.value / LONG_BEARING) if found.value < inf else 0
    return (Condition("bearing-rate", rate),) if rate else found.conditions


@solved  # since each length of bearing is for this load
def _by_strength(design: Design, problem: BeamProblem, L: float) -> Strength:
    return problem.greatest_load(design.beam, L)


def _greatest(design: Design, context: Context, at: At) -> Strength:
    """The load is factored, so deflection takes the smallest load factor."""
    design, problem, factor = (
        _in_service(design, context),
        _beam(context, at),
        min(context.loads.dead, context.loads.live),
    )
    heading("demand")
    L = in_inches(at["span_ft"])
    deflection = problem.deflection(design.beam, context.options.deflection_limit, "load-deflection").load(L)
    w = deflection.value
    wf = step(factor * w, "kip/in")
    strength = _by_strength(design, problem, L).assuming(
        Condition("header-bracing"),
        *when(at.get("spans", 1) > 1 and context.options.sheathed, Condition("bottom-held")),
        *duration_of(design, context),
        *_bearing_rate(design),
    )
    return governing("kip/in", [strength, deflection.scaled(wf)])


def _load(design: Design, context: Context, at: At) -> Result:
    return in_plf(_greatest(design, context, at), design.beam.count_in_a_header())


def _bearing(at_an_end: bool, design: Design, context: Context, at: At) -> Result:
    """Under the tabulated load."""
    if not design.bears_by_length:
        raise NotOfferedError("the length of a bearing")
    if (rated := _in_service(design, context).beam.bearing(at_an_end, LONG_BEARING, False)).value == inf:
        raise MissingValueError(design.bears_by_length)
    problem, w, L = _beam(context, at), _greatest(design, context, at).value, 12 * at["span_ft"]
    heading("wood-bearing")
    if not (reaction := problem.end_reaction(w, L) if at_an_end else problem.inner_reaction(w, L)):
        return Result(None)
    Rsupport, Rsix, shortest = given("Rsupport", reaction, "kip"), rated.value, SHORTEST_BEARING[at_an_end]
    Nneeded = step(max(6 * Rsupport / Rsix, shortest), "in", "bearing")
    return Result(ceil(10 * Nneeded - 1e-9) / 10, rated.limit_state)


def _notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    phrase = "header-pairs" if any(member.pair for member in members) else "header-loads"
    yield Note(phrase, {"limit": context.options.deflection_limit})
    if any(count > 1 for grid in context.table.grid for count in grid.spans or ()):
        yield Note("equal-spans")
        yield Note("patterned-beam" if context.options.pattern else "not-patterned")
    if context.sources & {"end_bearing", "inner_bearing"}:
        yield Note("bearing-lengths")


_AXES = ("span_ft", "spans")
KIND = Kind(
    name="header-loads",
    asks="beams",
    quantities={
        "load": Quantity("plf", _load, _AXES, 0),
        "end_bearing": Quantity("in", partial(_bearing, True), _AXES, 1, 0, LOWER, follows_load=False),
        "inner_bearing": Quantity("in", partial(_bearing, False), _AXES, 1, 0, LOWER, follows_load=False),
    },
    usual=("load",),
    columns=("span_ft",),
    options=("deflection_limit", "punched", "slender_mark", "live_load", "pattern", "sheathed"),
    optional_axes=("spans",),
    shapes=SPANNING,
    notes=_notes,
    demand=span_demands.HEADERS,
)
