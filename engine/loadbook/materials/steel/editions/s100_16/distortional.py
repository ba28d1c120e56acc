"""Elastic distortional buckling of a lipped channel (Appendix 2.3), with square corners and no bracing."""

from collections.abc import Callable
from math import pi
from typing import NamedTuple

from loadbook.base.working import given, heading, silence, step
from loadbook.materials.steel.cold_formed.clauses import WebTerms
from loadbook.sections.channel import Channel
from loadbook.sections.steel import MU, E, G

CLAUSE = "distortional-elastic"


class FlangeWithLip(NamedTuple):
    """The flange and its lip, turning about their junction with the web."""

    Q: float
    Jf: float
    polar: float
    Af: float
    ef: float
    nf: float


def flange_properties(s: Channel) -> FlangeWithLip:
    """Table 2.3.1.3-1, for a square lip. Q and `polar` are the terms that Eqs. 2.3.1.3-3 and 2.3.1.3-5 take from it."""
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
    ef = step(xof - hxf, "in")
    nf = step(Ixyf / Iyf)
    Q = step(ef**2 * (Ixf - nf * Ixyf), "in6", CLAUSE)
    polar = step(Af * (hxf**2 + yof**2 - 2 * yof * ef * nf) + Ixf + Iyf, "in4", CLAUSE)
    return FlangeWithLip(Q, Jf, polar, Af, ef, nf)


def _web_thickness(s: Channel, Lh: float, Lcrd: float) -> float:
    """Appendix 2.3.2.3 and Eq. 2.3.4.3-1: a hole softens the web.

    One longer than the buckle leaves the flange to stand alone.
    """
    if not Lh:
        return given("tr", s.t, "in")
    tr = step(s.t * max(1 - Lh / Lcrd, 0) ** (1 / 3), "in", CLAUSE)
    return tr


def _buckling_stress(f: FlangeWithLip, web: WebTerms, Lcrd: float, k_phi: float, sways: bool = True) -> float:
    """Eq. 2.3.3.3-2 without its β, which is the form for a column too. kfe and kfg are Eqs. 2.3.1.3-3 and 2.3.1.3-5."""
    kfe = step((pi / Lcrd) ** 4 * E * f.Q + (pi / Lcrd) ** 2 * G * f.Jf, "kip", CLAUSE)
    if sways:
        kfg = step((pi / Lcrd) ** 2 * (f.polar + f.Af * f.ef**2 * f.nf**2), "in2", CLAUSE)
    else:  # as S100-24 has it in bending
        kfg = step((pi / Lcrd) ** 2 * f.polar, "in2", CLAUSE)
    Fcrd = step((kfe + web.kwe + k_phi) / (kfg + web.kwg), "ksi", CLAUSE)
    return Fcrd


def _no_gain_from_hole(stress: Callable[[float], float], Lh: float) -> float:
    """Thinning a web lessens its own push to buckle too, which can raise the stress. A hole never strengthens."""
    with silence():
        gains = Lh and stress(Lh) > stress(0.0)
    return stress(0.0 if gains else Lh)


def in_compression(s: Channel, f: FlangeWithLip, Lh: float, k_phi: float) -> float:
    """Fcrd of Appendix 2.3.1.3, at the length of Eq. 2.3.1.3-7."""
    ho = s.D
    Lcrd = step((6 * pi**4 * ho * (1 - MU**2) * f.Q / s.t**3) ** 0.25, "in", CLAUSE)

    def stress(hole_length: float) -> float:
        """The web's elastic stiffness (Appendix 2.3.1.3), and its geometric one (Eq. 2.3.1.3-6)."""
        tr = _web_thickness(s, hole_length, Lcrd)
        kwe = step(E * tr**3 / (6 * ho * (1 - MU**2)), "kip", CLAUSE)
        kwg = step((pi / Lcrd) ** 2 * tr * ho**3 / 60, "in2", CLAUSE)
        return _buckling_stress(f, WebTerms(kwe, kwg), Lcrd, k_phi)

    return _no_gain_from_hole(stress, Lh)


def web_in_flexure(ho: float, tr: float, Lcrd: float) -> WebTerms:
    """Eqs. 2.3.3.3-5 and 2.3.3.3-6: the web's rotational stiffnesses. The bending is pure, so ξ = 2."""
    xi = 2
    r = step(Lcrd / ho)
    kwe = step(
        E * tr**3 / (12 * (1 - MU**2)) * (3 / ho + 19 * ho * (pi / Lcrd) ** 2 / 60 + ho**3 * (pi / Lcrd) ** 4 / 240),
        "kip",
        CLAUSE,
    )
    waves = step((45360 * (1 - xi) + 62160) * r**2 + 448 * pi**2 + (53 + 3 * (1 - xi)) * pi**4 / r**2)
    kwg = step(ho * tr * pi**2 / 13440 * waves / (pi**4 + 28 * pi**2 * r**2 + 420 * r**4), "in2", CLAUSE)
    return WebTerms(kwe, kwg)


def length_in_flexure(s: Channel, f: FlangeWithLip) -> float:
    """Eq. 2.3.3.3-4."""
    ho = s.D
    Lcrd = step((4 * pi**4 * ho * (1 - MU**2) * f.Q / s.t**3 + pi**4 * ho**4 / 720) ** 0.25, "in", CLAUSE)
    return Lcrd


def in_flexure(
    s: Channel,
    f: FlangeWithLip,
    Lh: float,
    k_phi: float,
    web: Callable[[float, float, float], WebTerms] = web_in_flexure,
    sways: bool = True,
) -> float:
    """Eq. 2.3.3.3-2."""
    ho = s.D
    Lcrd = length_in_flexure(s, f)

    def stress(hole_length: float) -> float:
        tr = _web_thickness(s, hole_length, Lcrd)
        return _buckling_stress(f, web(ho, tr, Lcrd), Lcrd, k_phi, sways)

    return _no_gain_from_hole(stress, Lh)
