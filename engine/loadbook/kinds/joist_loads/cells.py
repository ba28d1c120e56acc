"""Uniform gravity loads on joists."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from loadbook.base.working import heading, holds, silence, step
from loadbook.catalog.members import Member
from loadbook.cells import uses
from loadbook.cells.cell import TOO_HIGH_TO_PRINT
from loadbook.cells.diagrams import SpanDiagram
from loadbook.cells.kind import SPANNING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.checks.problem import BeamProblem
from loadbook.checks.restraint import Restraint
from loadbook.kinds.joist_loads import question
from loadbook.kinds.joist_loads.options import AREA_LOAD_AXES, LINE_LOAD_AXES, AreaLoadOptions, LineLoadOptions
from loadbook.kinds.shared.in_service import without_long_term_deflection, without_vibration
from loadbook.kinds.shared.results import bearing_rate, duration_of, in_inches, in_plf
from loadbook.loads.cases import PSF_IN_PER_KIP_PER_IN
from loadbook.standards.account import Left, LimitState, left
from loadbook.standards.beam_member import Held
from loadbook.standards.edition import Design
from loadbook.standards.strength import Condition, Strength, least

TABULATED_LIMIT = 360
CLOSEST_SPACING = 12  # in, at which a joist is judged for stop_below_psf
BRIDGING_SPACING = Measure(7, "ft")
JOIST = BeamProblem(restraint=Restraint(top=Held.BY_A_FLOOR))
TOTAL_DEFLECTION = left(Left.NOT_HERE, LimitState.TOTAL_DEFLECTION)  # a table of loads cannot know how much is dead


def _by_strength(design: Design, context: Context, at: At) -> Strength:
    heading("demand")
    joist = design.serving(context.service(context.passing, at))
    found = JOIST.greatest_load(joist.beam, in_inches(at["span_ft"]))
    found = found.assuming(Condition("joist-bracing"), *duration_of(design, context), *bearing_rate(joist))
    return found.accounting(TOTAL_DEFLECTION | without_long_term_deflection(design) | without_vibration(context))


def _by_deflection(design: Design, context: Context, at: At, limit: float = TABULATED_LIMIT) -> Strength:
    heading("demand")
    L = in_inches(at["span_ft"])
    return JOIST.deflection(design.beam, limit, "load-deflection").load(L)


def _area_load(
    load: Callable[[Design, Context, At], Strength], design: Design, context: Context[AreaLoadOptions], at: At
) -> Result:
    """Statics: the load on one joist, spread over its tributary width."""
    options = context.options
    s = at["spacing_in"]
    found = load(design, context, at)
    w = found.value
    p = step(PSF_IN_PER_KIP_PER_IN * w / s, "psf")
    with silence():
        stiffness = _by_deflection(design, context, at).value * PSF_IN_PER_KIP_PER_IN / CLOSEST_SPACING
        strength = _by_strength(design, context, at).value * PSF_IN_PER_KIP_PER_IN / s
    smallest = options.stop_below_psf
    if smallest and holds(stiffness < smallest):
        return Result(None, governs="deflection")
    greatest = options.dot_above_psf
    if greatest and holds(strength > greatest):
        return Result(
            p,
            governs=found.limit_state,
            flags=TOO_HIGH_TO_PRINT,
            is_printed=False,
            conditions=found.conditions,
            account=found.account,
            clause=found.clause,
        )
    return Result.of(found.scaled(p))


def _total(design: Design, context: Context, at: At) -> Result:
    return in_plf(_by_strength(design, context, at))


def _live(design: Design, context: Context[LineLoadOptions], at: At) -> Result:
    """Load factors: this is a specified load, so the strength is shorn of its factor before the two are compared."""
    strength = _by_strength(design, context, at)
    factor = context.loads.live
    w = strength.value
    wl = step(w / factor, "kip/in")
    by_deflection = _by_deflection(design, context, at, context.options.limit)
    return in_plf(least("kip/in", strength.scaled(wl), by_deflection))


def _commentary(context: Context) -> Iterator[Note]:
    yield Note("joist-bridging", {"spacing": BRIDGING_SPACING})


def _joist_notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    yield Note("joist-rows")
    yield Note("joist-supports")
    if context.options.stop_below_psf:
        yield Note("joist-blank")


def _line_notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    yield Note("joist-line", {"limit": context.options.limit})
    yield Note("joist-supports")


_FLOOR = ("span_ft", "spacing_in")
_SPAN = ("span_ft",)
_BUT_DEFLECTION = uses.JOIST.needs - uses.OF_STIFFNESS
KINDS = (
    Kind(
        name="joist-loads",
        use=uses.JOIST,
        diagram=lambda context: SpanDiagram(),
        asks="beams",
        quantities={
            "load_strength": Quantity(
                "psf", compute=partial(_area_load, _by_strength), axes=_FLOOR, decimals=0, covers=_BUT_DEFLECTION
            ),
            "load_l360": Quantity(
                "psf",
                compute=partial(_area_load, _by_deflection),
                commentary="joist-limits",
                axes=_FLOOR,
                decimals=0,
                covers=uses.OF_STIFFNESS,
            ),
        },
        values="load",
        rows=("span_ft", "quantity"),
        columns=("member", "spacing_in"),
        options=AreaLoadOptions,
        axes=AREA_LOAD_AXES,
        shapes=SPANNING,
        notes=_joist_notes,
        demand=question.BY_PRESSURES,
        commentary=_commentary,
    ),
    Kind(
        name="joist-line-loads",
        use=uses.JOIST,
        diagram=lambda context: SpanDiagram(),
        asks="beams",
        quantities={
            "load_total": Quantity("plf", compute=_total, axes=_SPAN, decimals=0, covers=_BUT_DEFLECTION),
            "load_live": Quantity("plf", compute=_live, axes=_SPAN, decimals=0),
        },
        values="load",
        rows=("member", "quantity"),
        columns=_SPAN,
        options=LineLoadOptions,
        axes=LINE_LOAD_AXES,
        shapes=SPANNING,
        notes=_line_notes,
        demand=question.BY_LINE_LOADS,
        commentary=_commentary,
    ),
)
