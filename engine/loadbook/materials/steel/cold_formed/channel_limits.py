"""The range of proportions within which a channel is rated by closed forms."""

from collections.abc import Iterator

from loadbook.base.units import INCH_MM
from loadbook.materials.steel.member import SteelMember
from loadbook.sections.web import Web
from loadbook.standards.edition import Exceeded

DEEPEST_HOLE = 0.8  # dh/h


def reaches_80_ksi(member: SteelMember) -> bool:
    """Table B4.1-1 allows effective widths only below this yield stress."""
    return round(member.fy_ksi) >= 80


def exceeded(member: SteelMember, most_web_slenderness: float) -> Iterator[Exceeded]:
    """The proportions past which a channel is not rated at all."""
    s = member.channel()
    for field, reason, ratio, value, most in (
        ("depth_in", "web too slender", "h/t", s.h / s.t, most_web_slenderness),
        ("flange_in", "flange too slender", "w/t", s.w / s.t, 90),
        ("lip_in", "lip too long", "lip/flange", s.C / s.B, 0.7),
        ("lip_in", "lip too long", "d/t", s.d / s.t, 60),
        ("radius_in", "bend too large", "R/t", s.R / s.t, 10),
        ("hole_in", "hole too deep", "dh/h", s.dh / s.h, DEEPEST_HOLE),
        ("fy_ksi", "steel too strong", "Fy", round(member.fy_ksi), 80),
    ):
        if value > most:
            yield Exceeded(
                field, reason, f"{ratio} is {value:.3g}, beyond the {most:g} up to which this standard is applied."
            )


def cautions(member: SteelMember) -> list[str]:
    """The proportions that pass Table B4.1-1, or the lip's limit in Appendix 1.3, by too little to go unrated."""
    s = member.channel()
    beyond = {
        "h/t > 260": s.h / s.t > 260,
        "w/t > 60": s.w / s.t > 60,
        "lip/w > 0.8": s.C / s.w > 0.8,
        "Fy ≥ 80 ksi": reaches_80_ksi(member),
    }
    return [name for name, is_beyond in beyond.items() if is_beyond]


def hole_cautions(s: Web) -> list[str]:
    """The limits on a hole that it passes: those of Appendix 1.1.1, Appendix 1.1.3 and G3."""
    beyond = {
        "dh/h > 0.7": s.dh / s.h > 0.7,
        "dh/D > 0.5": s.dh / s.D > 0.5,
        "dh > 2.5 in": s.dh > 2.5,
        "dh ≤ 9/16 in": s.dh <= 14.35 / INCH_MM,  # 9/16 in, or the 14.3 mm that stands for it
        "Lh > 4.5 in": s.Lh > 4.5,
        "c/t < 5": (s.h - s.dh) / (2 * s.t) < 5,
    }
    return [name for name, is_beyond in beyond.items() if is_beyond and s.dh]
