"""The effective section: in bending about either axis, and in compression."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from loadbook.base.working import Stretch, draw, given, heading, holds, is_recording, silence, step
from loadbook.materials.steel.cold_formed.widths import (
    K_STIFFENED,
    K_UNSTIFFENED,
    EdgeStiffened,
    effective_width,
    k_with_gradient,
    web_in_bending,
)
from loadbook.sections import reduced
from loadbook.sections.channel import Channel
from loadbook.sections.gross import Gross

MOST_PASSES = 200
UNDAMPED_PASSES = 20
DAMPING = 0.9
SETTLED = 1e-8
NO_LOSS = 1e-9
SMALL_HOLE = 0.38  # dh/h
Trial = TypeVar("Trial")


class Rules(NamedTuple):
    """The choices that an edition and its conventions make about effective widths."""

    flange: Callable[[Channel, float], EdgeStiffened]
    deep_web_ratio: float  # D/B above which less of the web counts
    mid_thickness: bool
    lip_gradient: bool
    deduct_small_holes: bool


class EffectiveChannel(NamedTuple):
    Se: float
    Ie: float
    flats_whole: bool  # neither flange nor web buckles
    lip_whole: bool


def settled(trial: Callable[[float], tuple[float, Trial]], start: float, symbol: str) -> Trial:
    """Iterate on the neutral axis. Only the last pass is shown on a sheet."""
    with silence():
        axis = start
        damping = 1.0
        for count in range(MOST_PASSES):
            moved, result = trial(axis)
            if abs(moved - axis) <= SETTLED * start:
                break
            # A clause with a step in it can swing the axis to and fro; shrinking moves close in on the step.
            if count > UNDAMPED_PASSES:
                damping *= DAMPING
            axis += damping * (moved - axis)
    return trial(given(symbol, axis, "in"))[1] if is_recording() else result


def _flange_losses(s: Channel, rules: Rules, f: float, f_lip: float, k_lip: float) -> tuple[Stretch, Stretch]:
    """What the flange and its lip lose: by Appendix 1.3, or by Appendix 1.2.1 where there is no lip."""
    if not s.lipped:
        heading("flange")
        kept = effective_width(s.w, s.t, f, K_UNSTIFFENED)
        return reduced.in_top_flange(s, s.bend + kept, s.bend + s.w), reduced.top_lip_beyond(s, 0)
    b, RI = rules.flange(s, f)
    heading("lip")
    d = effective_width(s.d, s.t, f_lip, k_lip)
    ds = step(RI * d, "in", "lip")
    start = s.bend + b * (1 - RI / 2)  # RI b / 2 stays beside the lip, and the rest beside the web
    return reduced.in_top_flange(s, start, start + s.w - b), reduced.top_lip_beyond(s, ds)


def _web_losses(s: Channel, rules: Rules, f1: float, yc: float, punched: bool) -> tuple[Stretch, list[Stretch]]:
    """The stretch of web that buckles (Appendix 1.1.2 and 1.1.3), and those that the hole removes besides."""
    heading("web")
    top = (s.D - s.dh) / 2
    bottom = (s.D + s.dh) / 2
    if punched and holds(s.dh / s.h >= SMALL_HOLE, "hole-bending"):
        strip = step((s.h - s.dh) / 2, "in", "hole-bending")
        k = k_with_gradient(f1, f1 * (yc - top) / (yc - s.bend)) if rules.lip_gradient else K_UNSTIFFENED
        return reduced.in_web(s, s.bend + effective_width(strip, s.t, f1, k), top), [reduced.hole(s)]
    f2 = step(f1 * (s.D - s.bend - yc) / (yc - s.bend), "ksi")
    b1, b2 = web_in_bending(s.h, s.t, f1, f2, deep=s.D / s.B > rules.deep_web_ratio)
    start = s.bend + b1
    end = max(min(yc, s.D - s.bend) - b2, start)
    holes = []
    if punched and rules.deduct_small_holes:
        either_side = [(top, min(bottom, start)), (max(top, end), bottom)]
        holes = [reduced.in_web(s, a, b) for a, b in either_side if b > a]
    return reduced.in_web(s, start, end), holes


def major_axis(s: Channel, g: Gross, rules: Rules, f: float, punched: bool) -> EffectiveChannel:
    """The effective section in bending (F3.1.1 and F3.1.2), with stress f at the compression fibre."""
    caption = "effective-punched" if punched else "effective-unpunched"
    heading(caption)
    given("f", f, "ksi")
    inset = s.t / 2 if rules.mid_thickness else 0.0

    def trial(yc: float) -> tuple[float, EffectiveChannel]:
        """Beam theory: the stress falls in a straight line to the neutral axis, yc from the top."""
        ff = step(f * (yc - inset) / yc, "ksi")
        f1 = step(f * (yc - s.R - s.t) / yc, "ksi")
        gradient = rules.lip_gradient and s.d > 0
        k_lip = k_with_gradient(f1, f * (yc - s.C) / yc) if gradient else K_UNSTIFFENED
        flange, lip = _flange_losses(s, rules, ff, f1, k_lip)
        web, holes = _web_losses(s, rules, f1, yc, punched)
        heading("effective-properties")
        lost = [flange, lip, web, *holes]
        draw(caption, lost)
        yc, Ie = reduced.about_major_axis(s, g, lost)
        Se = step(Ie / max(yc, s.D - yc), "in3")
        whole = reduced.length(flange) + reduced.length(web) < NO_LOSS
        return yc, EffectiveChannel(Se, Ie, flats_whole=whole, lip_whole=reduced.length(lip) < NO_LOSS)

    return settled(trial, s.D / 2, "yc")


def _compressed_web(s: Channel, f: float, punched: bool) -> Stretch:
    """Appendix 1.1, or two unstiffened strips beside a hole (Appendix 1.1.1)."""
    heading("web")
    if punched:
        strip = step((s.h - s.dh) / 2, "in", "hole-compression")
        kept = effective_width(strip, s.t, f, K_UNSTIFFENED)
    else:
        kept = effective_width(s.h, s.t, f, K_STIFFENED) / 2
    return reduced.in_web(s, s.bend + kept, s.D - s.bend - kept)


def effective_area(s: Channel, g: Gross, rules: Rules, f: float) -> float:
    """Ae of E3.1.1: the gross area, less what each element loses at the stress f."""
    heading("effective-compression")
    flange, lip = _flange_losses(s, rules, f, f, K_UNSTIFFENED)
    web = _compressed_web(s, f, punched=s.dh > 0)
    heading("effective-properties")
    draw("effective-compression", [web, *reduced.with_mirror(s, [flange, lip])])
    lost_web = reduced.length(web)
    lost_flange = reduced.length(flange)
    lost_lip = reduced.length(lip)
    Ae = step(g.A - s.t * (lost_web + 2 * (lost_flange + lost_lip)), "in2")
    return Ae


def minor_axis(s: Channel, g: Gross, Fy: float, losses: Callable[[float, float], list[Stretch]]) -> float:
    """The modulus at first yield in either fibre (F3.1). `losses` takes the neutral axis and the stress per inch."""
    heading("effective-minor")

    def trial(xc: float) -> tuple[float, float]:
        """Beam theory: the farther fibre is at Fy, with the neutral axis xc from the back of the web."""
        slope = step(Fy / max(xc, s.B - xc), "ksi/in")
        lost = losses(xc, slope)
        heading("effective-properties")
        draw("effective-minor", lost)
        xc, Ie = reduced.about_minor_axis(s, g, lost)
        Se = step(Ie / max(xc, s.B - xc), "in3")
        return xc, Se

    return settled(trial, g.xcg, "xc")


def web_compressed(s: Channel, punched: bool, xc: float, slope: float) -> list[Stretch]:
    """The web takes a uniform stress, at its back (Appendix 1.1)."""
    f = step(slope * xc, "ksi")
    return [_compressed_web(s, f, punched)]


def edges_compressed(s: Channel, rules: Rules, punched: bool, xc: float, slope: float) -> list[Stretch]:
    """Lipped flanges are under a gradient as a web is (Appendix 1.1.2). The lips are unstiffened (Appendix 1.2.1)."""
    f = step(slope * (s.B - xc), "ksi")
    heading("flange")
    if s.lipped:
        f1 = step(slope * (s.B - s.bend - xc), "ksi")
        f2 = step(slope * (xc - s.bend), "ksi")
        b1, b2 = web_in_bending(s.w, s.t, f1, f2, deep=False) if f1 > 0 else (s.w, s.w)
        start = max(xc, s.bend) + b2
        flange = reduced.in_top_flange(s, start, max(s.B - s.bend - b1, start))
        heading("lip")
        lost = [flange, reduced.top_lip_beyond(s, effective_width(s.d, s.t, f, K_UNSTIFFENED))]
    else:
        # As if the tip's stress were uniform, which errs on the safe side of the gradient clause.
        lost = [reduced.in_top_flange(s, s.bend + effective_width(s.w, s.t, f, K_UNSTIFFENED), s.B)]
    return reduced.with_mirror(s, lost) + ([reduced.hole(s)] if punched else [])
