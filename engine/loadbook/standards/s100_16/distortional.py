"""Elastic distortional buckling of a lipped channel (Appendix 2.3), with square corners and no bracing."""

from collections.abc import Callable
from math import pi
from typing import NamedTuple

from loadbook.base.working import heading, step
from loadbook.sections.channel import Channel
from loadbook.standards.cold_formed.material import MU, E, G

CLAUSE = "distortional-elastic"


class Flange(NamedTuple):
    """The flange and its lip, turning about their junction with the web."""

    Q: float
    Jf: float
    polar: float
    sway: float  # the e²n² term, which S100-24 drops in bending


class WebTerms(NamedTuple):
    kwe: float
    kwg: float


def flange_properties(s: Channel) -> Flange:
    heading("distortional-flange")
    t = s.t
    b = step(s.B - t, "in")
    d = step(s.C - t / 2, "in")
    Af = step((b + d) * t, "in2", CLAUSE)
    Jf = step((b + d) * t**3 / 3, "in4", CLAUSE)
    Ixf = step(t * (t**2 * b**2 + 4 * b * d**3 + t**2 * b * d + d**4) / (12 * (b + d)), "in4", CLAUSE)
    Iyf = step(t * (b**4 + 4 * d * b**3) / (12 * (b + d)), "in4", CLAUSE)
    Ixyf = step(t * b**2 * d**2 / (4 * (b + d)), "in4", CLAUSE)
    xof = step(b**2 / (2 * (b + d)), "in", CLAUSE)
    hxf = step(-(b**2 + 2 * d * b) / (2 * (b + d)), "in", CLAUSE)
    yof = step(-(d**2) / (2 * (b + d)), "in", CLAUSE)
    e = step(xof - hxf, "in")
    n = step(Ixyf / Iyf)
    Q = step(e**2 * (Ixf - n * Ixyf), "in6", CLAUSE)
    polar = step(Af * (hxf**2 + yof**2 - 2 * yof * e * n) + Ixf + Iyf, "in4", CLAUSE)
    sway = step(Af * e**2 * n**2, "in4", CLAUSE)
    return Flange(Q, Jf, polar, sway)


def _web_thickness(s: Channel, Lh: float, L: float) -> float:
    """A hole softens the web. One longer than the buckle leaves the flange to stand alone."""
    tr = step(s.t * max(1 - Lh / L, 0) ** (1 / 3), "in", CLAUSE)
    return tr


def _buckling_stress(f: Flange, web: WebTerms, L: float, k_phi: float) -> float:
    kfe = step((pi / L) ** 4 * E * f.Q + (pi / L) ** 2 * G * f.Jf, "kip", CLAUSE)
    kfg = step((pi / L) ** 2 * (f.polar + f.sway), "in2", CLAUSE)
    Fcrd = step((kfe + web.kwe + k_phi) / (kfg + web.kwg), "ksi", CLAUSE)
    return Fcrd


def in_compression(s: Channel, f: Flange, Lh: float, k_phi: float) -> float:
    ho = s.D
    L = step((6 * pi**4 * ho * (1 - MU**2) * f.Q / s.t**3) ** 0.25, "in", CLAUSE)
    tr = _web_thickness(s, Lh, L)
    kwe = step(E * tr**3 / (6 * ho * (1 - MU**2)), "kip", CLAUSE)
    kwg = step((pi / L) ** 2 * tr * ho**3 / 60, "in2", CLAUSE)
    return _buckling_stress(f, WebTerms(kwe, kwg), L, k_phi)


def web_in_flexure(ho: float, tr: float, L: float) -> WebTerms:
    """In pure bending, so ξ = 2."""
    xi = 2
    r = step(L / ho)
    kwe = step(
        E * tr**3 / (12 * (1 - MU**2)) * (3 / ho + 19 * ho * (pi / L) ** 2 / 60 + ho**3 * (pi / L) ** 4 / 240),
        "kip",
        CLAUSE,
    )
    waves = step((45360 * (1 - xi) + 62160) * r**2 + 448 * pi**2 + (53 + 3 * (1 - xi)) * pi**4 / r**2)
    kwg = step(ho * tr * pi**2 / 13440 * waves / (pi**4 + 28 * pi**2 * r**2 + 420 * r**4), "in2", CLAUSE)
    return WebTerms(kwe, kwg)


def in_flexure(
    s: Channel, f: Flange, Lh: float, k_phi: float, web: Callable[[float, float, float], WebTerms] = web_in_flexure
) -> float:
    ho = s.D
    L = step((4 * pi**4 * ho * (1 - MU**2) * f.Q / s.t**3 + pi**4 * ho**4 / 720) ** 0.25, "in", CLAUSE)
    return _buckling_stress(f, web(ho, _web_thickness(s, Lh, L), L), L, k_phi)
