"""Uniform gravity loads on joists."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from loadbook.base.working import heading, holds, silence, step
from loadbook.catalog.members import Member
from loadbook.cells import uses
from loadbook.cells.cell import TOO_HIGH_TO_PRINT
from loadbook.cells.kind import SPANNING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.checks.problem import BeamProblem
from loadbook.checks.restraint import Restraint
from loadbook.kinds.joist_loads.options import AREA_LOAD_AXES, LINE_LOAD_AXES, AreaLoadOptions, LineLoadOptions
from loadbook.kinds.shared import span_demands
from loadbook.kinds.shared.in_service import without_long_term_deflection, without_vibration
from loadbook.kinds.shared.results import bearing_rate, duration_of, in_inches, in_plf
from loadbook.loads.cases import PSF_IN_PER_KIP_PER_IN
from loadbook.standards.account import (
    Left,
    LimitState,
    left,
)
from loadbook.standards.beam_member import Held
from loadbook.standards.edition import Design
from loadbook.standards.strength import Condition, Strength, least

JOIST = BeamProblem(restraint=Restraint(Held.BY_A_FLOOR))
TOTAL_DEFLECTION = left(Left.NOT_HERE, LimitState.TOTAL_DEFLECTION)  # a table of loads cannot know how much is dead


def _by_strength(design: Design, context: Context, at: At) -> Strength:
    heading("demand")
    joist = design.serving(context.service(context.passing, at))
    found = JOIST.greatest_load(joist.beam, in_inches(at["span_ft"]))
    found = found.assuming(Condition("joist-bracing"), *duration_of(design, context), *bearing_rate(joist))
    return found.accounting(TOTAL_DEFLECTION | without_long_term_deflection(design) | without_vibration(context))


def _by_deflection(design: Design, context: Context, at: At, limit: float = 360) -> Strength:
    heading("demand")
    L = in_inches(at["span_ft"])
    return JOIST.deflection(design.beam, limit, "load-deflection").load(L)


def _area_load(load: Callable[[Design, Context, At], Strength], design: Design, context: Context, at: At) -> Result:
    options, s, found = context.options, at["spacing_in"], load(design, context, at)
    w = found.value
    p = step(144000 * w / s, "psf")
    with silence():
        stiffness = _by_deflection(design, context, at).value * PSF_IN_PER_KIP_PER_IN / 12
        strength = _by_strength(design, context, at).value * PSF_IN_PER_KIP_PER_IN / s
    if (smallest := options.stop_below_psf) and holds(stiffness < smallest):
        return Result(None, "deflection")
    if (greatest := options.dot_above_psf) and holds(strength > greatest):
        return Result(p, found.limit_state, TOO_HIGH_TO_PRINT, False, found.conditions, found.account, found.clause)
    return Result.of(found.scaled(p))


def _total(design: Design, context: Context, at: At) -> Result:
    return in_plf(_by_strength(design, context, at))


def _live(design: Design, context: Context, at: At) -> Result:
    """A specified load, so the strength is shorn of its load factor before the two are compared."""
    strength, factor = _by_strength(design, context, at), context.loads.live
    w = strength.value
    wl = step(w / factor, "kip/in")
    return in_plf(
        least("kip/in", strength.scaled(wl), _by_deflection(design, context, at, context.options.deflection_limit))
    )


def _commentary(context: Context) -> Iterator[Note]:
    yield Note("joist-bridging", {"spacing": Measure(7, "ft")})


def _joist_notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    yield Note("joist-rows")
    yield Note("joist-supports")
    if context.options.stop_below_psf:
        yield Note("joist-blank")


def _line_notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    yield Note("joist-line", {"limit": context.options.deflection_limit})
    yield Note("joist-supports")


_FLOOR, _SPAN = ("span_ft", "spacing_in"), ("span_ft",)
_BUT_DEFLECTION = uses.JOIST.needs - uses.OF_STIFFNESS
KINDS = (
    Kind(
        name="joist-loads",
        use=uses.JOIST,
        asks="beams",
        quantities={
            "load_strength": Quantity("psf", partial(_area_load, _by_strength), _FLOOR, 0, covers=_BUT_DEFLECTION),
            "load_l360": Quantity("psf", partial(_area_load, _by_deflection), _FLOOR, 0, covers=uses.OF_STIFFNESS),
        },
        values="load",
        rows=("span_ft", "quantity"),
        columns=("member", "spacing_in"),
        options=AreaLoadOptions,
        axes=AREA_LOAD_AXES,
        shapes=SPANNING,
        notes=_joist_notes,
        demand=span_demands.JOIST_LOADS,
        commentary=_commentary,
    ),
    Kind(
        name="joist-line-loads",
        use=uses.JOIST,
        asks="beams",
        quantities={
            "load_total": Quantity("plf", _total, _SPAN, 0, covers=_BUT_DEFLECTION),
            "load_live": Quantity("plf", _live, _SPAN, 0),
        },
        values="load",
        rows=("member", "quantity"),
        columns=_SPAN,
        options=LineLoadOptions,
        axes=LINE_LOAD_AXES,
        shapes=SPANNING,
        notes=_line_notes,
        demand=span_demands.JOIST_LINE_LOADS,
        commentary=_commentary,
    ),
)
