"""Uniform gravity loads on joists and headers."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from loadbook.base.working import heading, holds, silence, step
from loadbook.catalog.members import Member
from loadbook.checks.limits import governing
from loadbook.checks.problem import BeamProblem
from loadbook.checks.restraint import Restraint
from loadbook.loads.cases import PSF_IN_PER_KIP_PER_IN
from loadbook.standards.beam_member import Held
from loadbook.standards.edition import Design
from loadbook.standards.strength import Condition, Strength, least
from loadbook.tables.cell import TOO_HIGH_TO_PRINT
from loadbook.tables.kind import SPANNING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.tables.kinds.beams import span_demands
from loadbook.tables.kinds.beams.results import in_inches

JOIST = BeamProblem(restraint=Restraint(Held.BY_A_FLOOR))
HEADER = BeamProblem(restraint=Restraint(Held.AS_A_HEADER))


def _by_strength(design: Design, at: At) -> Strength:
    heading("demand")
    return JOIST.greatest_load(design.beam, in_inches(at["span_ft"])).assuming(Condition("joist-bracing"))


def _by_deflection(design: Design, at: At, limit: float = 360) -> Strength:
    heading("demand")
    L = in_inches(at["span_ft"])
    return JOIST.deflection(design.beam, limit, "load-deflection").load(L)


def _area_load(load: Callable[[Design, At], Strength], design: Design, context: Context, at: At) -> Result:
    options, s, found = context.options, at["spacing_in"], load(design, at)
    w = found.value
    p = step(144000 * w / s, "psf")
    with silence():
        stiffness = _by_deflection(design, at).value * PSF_IN_PER_KIP_PER_IN / 12
        strength = _by_strength(design, at).value * PSF_IN_PER_KIP_PER_IN / s
    if (smallest := options.stop_below_psf) and holds(stiffness < smallest):
        return Result(None, "deflection")
    if (greatest := options.dot_above_psf) and holds(strength > greatest):
        return Result(p, found.limit_state, TOO_HIGH_TO_PRINT, False, found.conditions)
    return Result.of(found.scaled(p))


def _in_plf(load: Strength, members: int = 1) -> Result:
    w = load.value
    W = step(members * 12000 * w, "plf")
    return Result.of(load.scaled(W))


def _total(design: Design, context: Context, at: At) -> Result:
    return _in_plf(_by_strength(design, at))


def _live(design: Design, context: Context, at: At) -> Result:
    """A specified load, so the strength is shorn of its load factor before the two are compared."""
    strength, factor = _by_strength(design, at), context.loads.live
    w = strength.value
    wl = step(w / factor, "kip/in")
    return _in_plf(least("kip/in", strength.scaled(wl), _by_deflection(design, at, context.options.deflection_limit)))


def _header(design: Design, context: Context, at: At) -> Result:
    """A pair, or two members back to back. The load is factored, so deflection takes the smallest load factor."""
    members, factor = design.beam.count_in_a_header(), min(context.loads.dead, context.loads.live)
    deflection = _by_deflection(design, at, context.options.deflection_limit)
    w, L = deflection.value, 12 * at["span_ft"]
    wf = step(factor * w, "kip/in")
    strength = HEADER._replace(shear_at_holes=context.options.punched).greatest_load(design.beam, L)
    return _in_plf(
        governing("kip/in", [strength.assuming(Condition("header-bracing")), deflection.scaled(wf)]), members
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


def _header_notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    yield Note(
        "header-pairs" if any(member.pair for member in members) else "header-loads",
        {"limit": context.options.deflection_limit},
    )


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
        options=("stop_below_psf", "dot_above_psf", "slender_mark"),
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
        options=("deflection_limit", "slender_mark"),
        shapes=SPANNING,
        notes=_line_notes,
        demand=span_demands.JOIST_LINE_LOADS,
        commentary=_commentary,
    ),
    Kind(
        name="header-loads",
        asks="beams",
        quantities={"load": Quantity("plf", _header, _SPAN, 0)},
        columns=_SPAN,
        options=("deflection_limit", "punched", "slender_mark"),
        shapes=SPANNING,
        notes=_header_notes,
        demand=span_demands.HEADERS,
    ),
)
