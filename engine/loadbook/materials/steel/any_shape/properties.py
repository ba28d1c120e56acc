"""An outline's properties, in the form that tables and calculation sheets take them."""

from functools import lru_cache
from math import sqrt

from loadbook.base.working import given, heading, step
from loadbook.buckling.strips import Action
from loadbook.materials.steel.cold_formed.buckling import HOLE_SPACING, Stability
from loadbook.sections.gross import Gross, completed
from loadbook.sections.outline import Outline
from loadbook.sections.profile import Profile
from loadbook.sections.thin_walled import Properties
from loadbook.sections.torsion import Torsion
from loadbook.sections.web import Family


def fibres(outline: Outline, p: Properties, action: Action) -> tuple[float, float]:
    """The distances from the neutral axis to the extreme fibres in compression and in tension."""
    box = outline.box
    ends = (box.top - p.y, p.y - box.bottom) if action.is_about_x else (box.right - p.x, p.x - box.left)
    return ends if action in (Action.TOP, Action.RIGHT) else ends[::-1]


def modulus(outline: Outline, p: Properties, action: Action) -> float:
    """The section modulus at first yield, in either fibre."""
    return (p.Ix if action.is_about_x else p.Iy) / max(fibres(outline, p, action))


def free_modulus(outline: Outline, p: Properties) -> float:
    """Beam theory for unsymmetric bending: about the horizontal axis, where nothing keeps it from bending sideways."""
    farthest = max(abs((y - p.y) - (x - p.x) * p.Ixy / p.Iy) for x, y in outline.faces)
    return (p.Ix - p.Ixy**2 / p.Iy) / farthest


@lru_cache(maxsize=4096)
def partly_free_modulus(outline: Outline, p: Properties, share: float) -> float:
    """Where braces leave it only this share of its sideways bending: one way between them, and the other at them."""
    greatest = 0.0
    for x, y in outline.faces:
        held = (y - p.y) / p.Ix
        free = ((y - p.y) * p.Iy - (x - p.x) * p.Ixy) / (p.Ix * p.Iy - p.Ixy**2)
        greatest = max(greatest, abs(held) + share * abs(free - held))
    return max(1 / greatest, free_modulus(outline, p))


def gross_of(profile: Profile) -> Gross:
    """Geometry: integrals along the centre line. Sf is to the farther fibre."""
    heading("gross-outline")
    p = profile.gross
    box = profile.outline.box
    A = given("A", p.A, "in2")
    Ix = given("Ix", p.Ix, "in4")
    Iy = given("Iy", p.Iy, "in4")
    if p.Ixy:
        given("Ixy", p.Ixy, "in4")
    from_right = profile.family == Family.C and not profile.opens_right  # so that it is from the back of the web
    xcg = given("xcg", box.right - p.x if from_right else p.x - box.left, "in")
    given("ycg", p.y - box.bottom, "in")
    c = given("c", max(fibres(profile.outline, p, Action.TOP)), "in")
    Sf = step(Ix / c, "in3")
    return completed(A, Ix, Iy, xcg, Sf, profile.outline.t)


def torsion_of(profile: Profile, g: Gross) -> Torsion:
    """The shear centre and Cw, by thin-walled theory. ro is Eq. E2.2-4, with yo as well."""
    heading("torsion-exact")
    p = profile.gross
    m = given("m", abs(p.x + p.xo - profile.web_x), "in") if profile.family == Family.C else 0.0
    xo = given("xo", abs(p.xo), "in")
    yo = given("yo", p.yo, "in")
    ro = step(sqrt(g.rx**2 + g.ry**2 + xo**2 + yo**2), "in")
    return Torsion(m, xo, given("Cw", p.Cw, "in6"), given("j", abs(p.jy), "in"), ro)


def stability_of(profile: Profile, g: Gross, tor: Torsion, action: Action) -> Stability:
    """Properties for global buckling. With holes: the averages of Table 2.3.2-1, the net Cw and the gross area."""
    p = profile.gross
    clause = "holes-global"
    # Between braces it bends sideways too, so its monosymmetry is that under the stresses of free bending.
    j = (p.jx * p.Ix - p.jy * p.Ixy) / (p.Ix - p.Ixy**2 / p.Iy) * (1 if action == Action.TOP else -1)
    if profile.hole is None:
        return Stability(g.A, g.Ix, g.Iy, g.Sf, g.J, p.Cw, p.xo, tor.ro, p.Ixy, p.yo, j)
    heading("holes-global")
    share = profile.hole.length / HOLE_SPACING
    mean = Properties(*(gross + share * (net - gross) for gross, net in zip(p, profile.net, strict=True)))
    Aavg = given("Aavg", mean.A, "in2", clause)
    J = given("J", mean.J, "in4", clause)
    Ix = given("Ix", mean.Ix, "in4", clause)
    Iy = given("Iy", mean.Iy, "in4", clause)
    xo = given("xo", mean.xo, "in", clause)
    yo = given("yo", mean.yo, "in", clause)
    ro = step(sqrt(xo**2 + yo**2 + (Ix + Iy) / Aavg), "in", clause)
    return Stability(g.A, Ix, Iy, g.Sf, J, given("Cw", profile.net.Cw, "in6", clause), xo, ro, mean.Ixy, yo, j)
