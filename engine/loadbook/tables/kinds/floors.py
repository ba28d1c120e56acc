"""Uniform gravity loads on joists and headers."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from loadbook.base.working import heading, holds, silence, step
from loadbook.catalog.members import SteelMember
from loadbook.sections.web import Family
from loadbook.standards.cold_formed.design import SteelDesign, Use
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import Condition, Strength, least, when
from loadbook.tables.cell import TOO_HIGH_TO_PRINT
from loadbook.tables.kind import FRAMING, At, Context, Kind, Note, Quantity, Result
from loadbook.tables.spans import beams


def _span(at: At) -> float:
    span = at["span_ft"]
    L = step(12 * span, "in")
    return L


def _by_strength(design: SteelDesign, at: At) -> Strength:
    moment, shear = design.moment(Use.JOISTS).assuming(Condition("joist-bracing")), design.shear(True)
    heading("load-strength")
    L = _span(at)
    return least("kip/in", beams.load_by_moment(moment, L), beams.load_by_reaction(shear, L))


def _by_deflection(design: SteelDesign, at: At, limit: float = 360) -> Strength:
    Ie = design.deflection_inertia()
    heading("load-deflection")
    return beams.load_by_deflection(Ie, _span(at), limit)


def _area_load(load: Callable[[SteelDesign, At], Strength], design: SteelDesign, context: Context, at: At) -> Result:
    options, s, found = context.options, at["spacing_in"], load(design, at)
    w = found.value
    p = step(144000 * w / s, "psf")
    with silence():
        stiffness = _by_deflection(design, at).value * beams.PSF_IN_PER_KIP_PER_IN / 12
        strength = _by_strength(design, at).value * beams.PSF_IN_PER_KIP_PER_IN / s
    if (smallest := options.stop_below_psf) and holds(stiffness < smallest):
        return Result(None, "deflection")
    if (greatest := options.dot_above_psf) and holds(strength > greatest):
        return Result(p, found.limit_state, TOO_HIGH_TO_PRINT, False, found.conditions)
    return Result.of(found.scaled(p))


def _in_plf(load: Strength, members: int = 1) -> Result:
    w = load.value
    W = step(members * 12000 * w, "plf")
    return Result.of(load.scaled(W))


def _total(design: SteelDesign, context: Context, at: At) -> Result:
    return _in_plf(_by_strength(design, at))


def _live(design: SteelDesign, context: Context, at: At) -> Result:
    """A specified load, so the strength is shorn of its load factor before the two are compared."""
    strength, factor = _by_strength(design, at), context.loads.live
    w = strength.value
    wl = step(w / factor, "kip/in")
    return _in_plf(least("kip/in", strength.scaled(wl), _by_deflection(design, at, context.options.deflection_limit)))


def _header(design: SteelDesign, context: Context, at: At) -> Result:
    """A pair, or two members back to back. The load is factored, so deflection takes the smallest load factor."""
    if design.family != Family.C and not design.member.pair:
        raise NotRatedError("not a channel")
    punched, factor = context.options.punched, min(context.loads.dead, context.loads.live)
    moment = design.moment(Use.HEADERS).assuming(Condition("header-bracing"))
    shear = design.shear(punched).assuming(*when(design.member.hole_in and not punched, Condition("no-holes")))
    deflection = _by_deflection(design, at, context.options.deflection_limit)
    w = deflection.value
    wf = step(factor * w, "kip/in")
    heading("load-strength")
    L = _span(at)
    candidates = beams.load_by_moment(moment, L), beams.load_by_reaction(shear, L), deflection.scaled(wf)
    return _in_plf(least("kip/in", *candidates), members=1 if design.member.pair else 2)


def _joist_notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    yield Note("joist-rows")
    yield Note("total-deflection")
    if context.options.stop_below_psf:
        yield Note("joist-blank")


def _line_notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    yield Note("joist-line", {"limit": context.options.deflection_limit})
    yield Note("total-deflection")


def _header_notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    yield Note(
        "header-pairs" if any(member.pair for member in members) else "header-loads",
        {"limit": context.options.deflection_limit},
    )


_FLOOR, _SPAN = ("span_ft", "spacing_in"), ("span_ft",)
KINDS = (
    Kind(
        name="joist-loads",
        material="steel",
        quantities={
            "load_strength": Quantity("psf", partial(_area_load, _by_strength), _FLOOR, 0),
            "load_l360": Quantity("psf", partial(_area_load, _by_deflection), _FLOOR, 0),
        },
        values="load",
        rows=("span_ft", "quantity"),
        columns=("member", "spacing_in"),
        options=("stop_below_psf", "dot_above_psf", "slender_mark"),
        shapes=FRAMING,
        notes=_joist_notes,
    ),
    Kind(
        name="joist-line-loads",
        material="steel",
        quantities={"load_total": Quantity("plf", _total, _SPAN, 0), "load_live": Quantity("plf", _live, _SPAN, 0)},
        values="load",
        rows=("member", "quantity"),
        columns=_SPAN,
        options=("deflection_limit", "slender_mark"),
        shapes=FRAMING,
        notes=_line_notes,
    ),
    Kind(
        name="header-loads",
        material="steel",
        quantities={"load": Quantity("plf", _header, _SPAN, 0)},
        columns=_SPAN,
        options=("deflection_limit", "punched", "slender_mark"),
        shapes=FRAMING,
        notes=_header_notes,
    ),
)
