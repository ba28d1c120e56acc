"""A steel member in the numerical solution of lateral buckling that Appendix 2.2 and I6.1.2 allow."""

from functools import lru_cache
from math import sqrt

from loadbook.analysis.lateral_section import LateralSection
from loadbook.base.working import step
from loadbook.materials.steel.cold_formed.buckling import Stability
from loadbook.sections.outline import Outline
from loadbook.sections.profile import Profile, profile_of
from loadbook.sections.steel import MU, E, G
from loadbook.sections.web import Family

LSD_WITH_SHEETING = 0.85  # I6.1.2's φ
HOLDS_A_ZED = 25  # kips: the least shear stiffness of a sheeting that is counted on to keep a Z from bending sideways


def free(p: Stability, profile: Profile) -> LateralSection:
    """The section as it is, and free to bend sideways. A Z allows for that afterwards, in `zed_stress`."""
    height = profile.outline.box.top - profile.gross.y - p.yo
    Iy = p.Iy if profile.family == Family.Z else p.Iy - p.Ixy**2 / p.Ix
    return LateralSection(EIy=E * Iy, GJ=G * p.J, ECw=E * p.Cw, h=height, j=p.j)


def zed_stress(p: Stability, Mcre: float) -> float:
    """F2.1.3: a Z that can bend sideways takes half the stress of a C, or less if its axes lean very far."""
    Ix = p.Ix
    Iy = p.Iy
    Ixy = p.Ixy
    Sf = p.Sf
    Fe = step(min(0.5, sqrt(1 - Ixy**2 / (Ix * Iy))) * Mcre / Sf, "ksi", "lateral")
    return Fe


@lru_cache(maxsize=1024)
def as_a_channel(zed: Profile) -> LateralSection:
    """A Z that is kept from bending sideways acts as the C of the same dimensions."""
    corners = zed.outline.corners
    foot = zed.anatomy.webs[0].last + 1
    turned = (*corners[:foot], *((2 * corners[foot][0] - x, y) for x, y in corners[foot:]))
    p = profile_of(Outline(turned, zed.outline.radii, zed.outline.t), None).gross
    return LateralSection(EIy=E * p.Iy, GJ=G * p.J, ECw=E * p.Cw, h=zed.outline.box.top - p.y - p.yo, j=p.jx)


def twist_restraint(profile: Profile, k_phi: float) -> float:
    """Mechanics: the sheeting's kφ is a spring in series with the bending of the web and of half a flange."""
    if not k_phi or profile.family not in (Family.C, Family.Z):
        return 0.0
    t = profile.outline.t
    d = profile.outline.box.depth
    b = max(edge.flange.overall for edge in profile.anatomy.edges)
    k_web = E * t**3 / (4 * (1 - MU**2) * (d + b / 2))
    return 1 / (1 / k_phi + 1 / k_web)
