"""Uniform gravity loads on joists."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from loadbook.base.working import heading, holds, silence, step
from loadbook.catalog.members import Member
from loadbook.checks.problem import BeamProblem
from loadbook.checks.restraint import Restraint
from loadbook.loads.cases import PSF_IN_PER_KIP_PER_IN
from loadbook.standards.beam_member import Held
from loadbook.standards.edition import Design
from loadbook.standards.strength import Condition, Strength, least
from loadbook.tables.cell import TOO_HIGH_TO_PRINT
from loadbook.tables.kind import SPANNING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.tables.kinds.beams import span_demands
from loadbook.tables.kinds.beams.results import duration_of, in_inches, in_plf

JOIST = BeamProblem(restraint=Restraint(Held.BY_A_FLOOR))


def _by_strength(design: Design, context: Context, at: At) -> Strength:
    heading("demand")
    joist = design.serving(context.service(context.passing, at)).beam
    found = JOIST.greatest_load(joist, in_inches(at["span_ft"]))
    return found.assuming(Condition("joist-bracing"), *duration_of(design, context))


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
        return Result(p, found.limit_state, TOO_HIGH_TO_PRINT, False, found.conditions)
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
    yield Note("total-deflection")
    if context.options.stop_below_psf:
        yield Note("joist-blank")


def _line_notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    yield Note("joist-line", {"limit": context.options.deflection_limit})
    yield Note("total-deflection")


_FLOOR, _SPAN = ("span_ft", "spacing_in"), ("span_ft",)
KINDS = (
    Kind(
        name="joist-loads",
        asks="beams",
        quantities={
            "load_strength": Quantity("psf", partial(_area_load, _by_strength), _FLOOR, 0),
            "load_l360": Quantity("psf", partial(_area_load, _by_deflection), _FLOOR, 0),
        },
        values="load",
        rows=("span_ft", "quantity"),
        columns=("member", "spacing_in"),
        options=("stop_below_psf", "dot_above_psf", "slender_mark", "live_load", "repetitive"),
        shapes=SPANNING,
        notes=_joist_notes,
        demand=span_demands.JOIST_LOADS,
        commentary=_commentary,
    ),
    Kind(
        name="joist-line-loads",
        asks="beams",
        quantities={"load_total": Quantity("plf", _total, _SPAN, 0), "load_live": Quantity("plf", _live, _SPAN, 0)},
        values="load",
        rows=("member", "quantity"),
        columns=_SPAN,
        options=("deflection_limit", "slender_mark", "live_load"),
        shapes=SPANNING,
        notes=_line_notes,
        demand=span_demands.JOIST_LINE_LOADS,
        commentary=_commentary,
    ),
)
