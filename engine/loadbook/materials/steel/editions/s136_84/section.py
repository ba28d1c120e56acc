"""Section-level rules of the reconstructed CAN3-S136-M84 method."""

from math import pi, sqrt

from loadbook.base.working import Stretch, heading, holds, step
from loadbook.sections import reduced
from loadbook.sections.channel import Channel
from loadbook.sections.gross import Gross
from loadbook.sections.steel import MU, E
from loadbook.sections.torsion import Torsion, about_the_shear_centre, square_lengths, square_monosymmetry

K_UNSTIFFENED = 0.5
K_STIFFENED = 4.0
K = pi**2 * E / (12 * (1 - MU**2))


def manual_torsion(s: Channel, g: Gross) -> Torsion:
    """Thin-walled theory in the design manual's forms: square-corner lengths, with the rounded A, Ix and centroid."""
    heading("torsion-square")
    t = s.t
    A = g.A
    Ix = g.Ix
    a, b, c = square_lengths(s)
    x = step(g.xcg - t / 2, "in")
    m = step(b * t * (6 * c * a**2 + 3 * b * a**2 - 8 * c**3) / (12 * Ix), "in")
    first = step(
        x * A * a**2 / t * (b**2 / 3 + m**2 - m * b)
        + A / (3 * t) * (m**2 * a**3 + b**2 * c**2 * (2 * c + 3 * a))
        - Ix * m**2 / t * (2 * a + 4 * c),
        "in6",
    )
    second = step(
        m * c**2 / 3 * (8 * b**2 * c + 2 * m * (2 * c * (c - a) + b * (2 * c - 3 * a)))
        + b**2 * a**2 / 6 * ((3 * c + b) * (4 * c + a) - 6 * c**2)
        - m**2 * a**4 / 4,
        "in6",
    )
    Cw = step(t**2 / A * (first + second), "in6")
    return about_the_shear_centre(s, g, m, Cw, square_monosymmetry(s, g, (a, b, c), m))


def effective_width(w: float, t: float, f: float, k: float) -> float:
    """Reconstructed. It is Winter's equation, with the constants of 1984."""
    S = step(sqrt(k * E / f), "", "plate")
    if holds(w / t <= 0.644 * S, "plate"):
        return w
    b = step(min(0.95 * t * S * (1 - 0.208 * S * t / w), w), "in", "plate")
    return b


def lost_web(s: Channel, f: float, dh: float) -> Stretch:
    heading("web")
    if dh:
        kept = effective_width((s.h - dh) / 2, s.t, f, K_UNSTIFFENED)
    else:
        kept = effective_width(s.h, s.t, f, K_STIFFENED) / 2
    return reduced.in_web(s, s.bend + kept, s.D - s.bend - kept)


def lost_track_flange(s: Channel, f: float) -> Stretch:
    heading("flange")
    return reduced.in_top_flange(s, s.bend + effective_width(s.w, s.t, f, K_UNSTIFFENED), s.B)


def clear_slenderness(s: Channel) -> float:
    """Geometry: the clear depth between the flanges, over the thickness."""
    H = step((s.D - 2 * s.t) / s.t)
    return H


def web_factor(s: Channel, Fy: float) -> float:
    """Reconstructed: the share of the yield moment that is left once the web has buckled."""
    H = clear_slenderness(s)
    r = step((0.017 * H - 0.79) * (0.561 * Fy / 33 + 0.1), "", "web")
    if not s.lipped:
        r = step(r * (0.84 - 0.019 * s.w / s.t / (0.644 * sqrt(0.5 * E / Fy))), "", "web")
    kw = step(min(1, max(1, r) * 23.9 * K / (H**2 * Fy) * s.D / s.h), "", "web")
    return kw
