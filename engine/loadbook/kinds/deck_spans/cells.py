"""The greatest span of a deck or a panel, under a given load."""

from collections.abc import Iterable, Iterator

from loadbook.base.working import given, heading, step
from loadbook.catalog.members import Member
from loadbook.cells import uses
from loadbook.cells.diagrams import SpanDiagram
from loadbook.cells.kind import At, Context, Kind, Note, Quantity, Result
from loadbook.checks.limits import governing
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.checks.restraint import Reactions, Restraint
from loadbook.kinds.deck_spans import question
from loadbook.kinds.deck_spans.options import DECK_SPAN_AXES, DeckSpanOptions
from loadbook.kinds.shared.arrangements import partly_loaded
from loadbook.kinds.shared.results import in_feet, on_its_bearings
from loadbook.loads.cases import PSF_IN_PER_KIP_PER_IN, UPLIFT, Direction, LoadCase
from loadbook.standards.account import Left, LimitState, Moot, does_not_apply, left
from loadbook.standards.beam_member import Held
from loadbook.standards.edition import Design, NotRatedError
from loadbook.standards.strength import Strength, when

SHEET = Restraint(top=Held.SIDEWAYS, bottom=Held.SIDEWAYS)


def _greatest(
    design: Design, problem: BeamProblem, context: Context[DeckSpanOptions], p: float, factor: float
) -> Strength:
    """Statics: a sheet carries the pressure on its own width, as specified for deflection and factored for strength."""
    if not design.member.cover_width_in:
        raise NotRatedError("no cover width")
    if design.beam.can_buckle_sideways:
        raise NotRatedError("not a deck")
    heading("demand")
    Bc = given("Bc", design.member.rated_width_in, "in")
    wT = step(p * Bc / PSF_IN_PER_KIP_PER_IN, "kip/in")
    w = step(factor * wT, "kip/in")
    by_deflection = problem.deflection(design.beam, context.options.limit).length(wT)
    span = governing("in", [problem.greatest_span(design.beam, w), by_deflection])
    problem.show(design.beam, span.value, w)
    return in_feet(span)


def _under_gravity(design: Design, context: Context[DeckSpanOptions], at: At) -> Result:
    options = context.options
    loads = context.loads
    spans = at.get("spans", 1)
    case = LoadCase(Direction.DOWN, options.moving_share)
    bearings = options.bearings
    factor = question.gravity_factor(loads)
    problem = BeamProblem(equal_spans(spans), restraint=SHEET, case=case, bearings=bearings)
    span = _greatest(design, problem, context, at["load_psf"], factor)
    span = on_its_bearings(span, bearings).accounting(does_not_apply(Moot.NO_SUCH_LOAD, LimitState.HOLDING_DOWN))
    return Result.of(span.assuming(*when(spans > 1, *partly_loaded(options))))


def _under_uplift(design: Design, context: Context[DeckSpanOptions], at: At) -> Result:
    problem = BeamProblem(equal_spans(at.get("spans", 1)), restraint=SHEET, case=UPLIFT, bearings=Reactions.FASTENED)
    span = _greatest(design, problem, context, at["load_psf"], context.loads.wind)
    return Result.of(span.accounting(left(Left.NO_METHOD, LimitState.HOLDING_DOWN)))


def _notes(context: Context[DeckSpanOptions], members: Iterable[Member]) -> Iterator[Note]:
    options = context.options
    yield Note("deck-spans", {"limit": options.limit})
    if context.loads.importance:
        yield Note("importance-applied", {"factor": context.loads.importance})
    if context.is_continuous:
        yield Note("equal-spans")
        yield Note("patterned-all" if options.pattern else "not-patterned")


KIND = Kind(
    name="deck-spans",
    use=uses.PURLIN_OR_SHEET,
    diagram=lambda context: SpanDiagram(),
    asks="steel",
    quantities={
        "span_gravity": Quantity("ft", compute=_under_gravity, axes=("load_psf", "spans"), decimals=1),
        "span_uplift": Quantity("ft", compute=_under_uplift, axes=("load_psf", "spans"), decimals=1),
    },
    values="span",
    rows=("member", "spans", "quantity"),
    columns=("load_psf",),
    options=DeckSpanOptions,
    axes=DECK_SPAN_AXES,
    optional_axes=("spans",),
    shapes=("outline", "certified"),
    notes=_notes,
    demand=question.ANSWERS,
    is_printed_in_canada=False,
)
