"""Effective widths of single elements."""

from math import inf, sqrt
from typing import NamedTuple

from loadbook.base.working import heading, holds, step
from loadbook.materials.steel.cold_formed.material import plate_buckling
from loadbook.sections.channel import Channel
from loadbook.sections.steel import E

K_STIFFENED = 4.0
K_UNSTIFFENED = 0.43
DEEP_WEB_RATIO = 4  # depth over flange, above which less of a web counts (Appendix 1.1.2)


class EdgeStiffened(NamedTuple):
    b: float  # what the flange keeps
    RI: float  # share of its own effective width that the lip keeps


def effective_width(w: float, t: float, f: float, k: float) -> float:
    """Winter's equation: Eqs. 1.1-1 to 1.1-3."""
    if w <= 0 or f <= 0:
        return max(w, 0.0)
    Fcr = plate_buckling(k, w, t)
    lam = step(sqrt(f / Fcr), "", "plate")
    if holds(lam <= 0.673, "plate"):
        return w
    b = step(min((1 - 0.22 / lam) / lam, 1) * w, "in", "plate")
    return b


def k_with_gradient(f1: float, f2: float) -> float:
    """Eq. 1.2.2-2, for an unstiffened element whose compression falls from f1 at its support to f2 at its free edge."""
    psi = step(max(f2, 0) / f1, "", "unstiffened")
    k = step(0.578 / (psi + 0.34), "", "unstiffened")
    return k


def compressed_at_its_tip(w: float, t: float, f1: float, f2: float) -> float:
    """Appendix 1.2.2: the width that an unstiffened element keeps, with a compression f1 at its free edge.

    f2 is the lesser stress at its support, and is negative in tension.
    """
    psi = step(abs(f2 / f1), "", "unstiffened")
    if f2 >= 0:
        k = step(0.57 - 0.21 * psi + 0.07 * psi**2, "", "unstiffened")  # Eq. 1.2.2-3
        return effective_width(w, t, f1, k)
    # Eq. 1.2.2-5. Eq. 1.2.2-4 is Winter's with λ over 1 + ψ, which is the same as k times its square.
    k = step((0.57 + 0.21 * psi + 0.07 * psi**2) * (1 + psi) ** 2, "", "unstiffened")
    return effective_width(w, t, f1, k)


def flange_with_lip(w: float, t: float, d: float, C: float, sine: float, f: float) -> tuple[float, float]:
    """Appendix 1.3: k (Table 1.3-1) and RI. The lip has a flat d, an overall length C, and this sine of its slope.

    k is infinite where the flange is so stocky that it needs no lip.
    """
    S = step(1.28 * sqrt(E / f), "", "lip")
    if holds(w / t <= 0.328 * S, "lip"):
        return inf, 1.0
    Ia = step(min(399 * t**4 * (w / t / S - 0.328) ** 3, t**4 * (115 * w / t / S + 5)), "in4", "lip")
    if sine < 1:
        RI = step(min(d**3 * t * sine**2 / 12 / Ia, 1), "", "lip")
    else:
        RI = step(min(d**3 * t / 12 / Ia, 1), "", "lip")
    n = step(max(0.582 - w / t / (4 * S), 1 / 3), "", "lip")
    if holds(C / w <= 0.25, "lip"):
        k = step(min(3.57 * RI**n + 0.43, 4), "", "lip")
    else:
        k = step(min(max(4.82 - 5 * C / w, 0) * RI**n + 0.43, 4), "", "lip")
    return k, RI


def lipped_flange(s: Channel, f: float) -> EdgeStiffened:
    """Appendix 1.3, for a channel's square lip."""
    heading("flange")
    k, RI = flange_with_lip(s.w, s.t, s.d, s.C, sine=1.0, f=f)
    return EdgeStiffened(s.w if k == inf else effective_width(s.w, s.t, f, k), RI)


def web_in_bending(w: float, t: float, f1: float, f2: float, deep: bool) -> tuple[float, float]:
    """Appendix 1.1.2: what stays effective at each end of the compressed part. f1 is compression, and f2 tension."""
    psi = step(abs(f2 / f1), "", "web")
    k = step(4 + 2 * (1 + psi) ** 3 + 2 * (1 + psi), "", "web")
    be = effective_width(w, t, f1, k)
    b1 = step(be / (3 + psi), "in", "web")
    if deep:
        b2 = step(be / (1 + psi) - b1, "in", "web")
    elif holds(psi > 0.236, "web"):
        b2 = step(be / 2, "in", "web")
    else:
        b2 = step(be - b1, "in", "web")
    return b1, b2
