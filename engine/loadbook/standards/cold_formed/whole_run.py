"""A steel member in the numerical solution of lateral buckling that Appendix 2.2 and I6.1.2 allow."""

from functools import lru_cache

from loadbook.analysis.lateral_section import LateralSection
from loadbook.sections.outline import Outline
from loadbook.sections.profile import Profile, profile_of
from loadbook.sections.steel import MU, E, G
from loadbook.sections.web import Family
from loadbook.standards.cold_formed.buckling import Stability

LSD_WITH_SHEETING = 0.85  # I6.1.2's φ


def free(p: Stability, profile: Profile) -> LateralSection:
    """The section as it is, and free to bend sideways."""
    height = profile.outline.box.top - profile.gross.y - p.yo
    return LateralSection(E * (p.Iy - p.Ixy**2 / p.Ix), G * p.J, E * p.Cw, height, p.j)


@lru_cache(maxsize=1024)
def as_a_channel(zed: Profile) -> LateralSection:
    """A Z that is kept from bending sideways acts as the C of the same dimensions."""
    corners, foot = zed.outline.corners, zed.anatomy.webs[0].last + 1
    turned = (*corners[:foot], *((2 * corners[foot][0] - x, y) for x, y in corners[foot:]))
    p = profile_of(Outline(turned, zed.outline.radii, zed.outline.t), None).gross
    return LateralSection(E * p.Iy, G * p.J, E * p.Cw, zed.outline.box.top - p.y - p.yo, p.jx)


def twist_restraint(profile: Profile, k_phi: float) -> float:
    """The sheeting's kφ, in series with the bending of the web and of half a flange."""
    if not k_phi or profile.family not in (Family.C, Family.Z):
        return 0.0
    t, d, b = profile.outline.t, profile.outline.box.depth, max(edge.flange.overall for edge in profile.anatomy.edges)
    k_web = E * t**3 / (4 * (1 - MU**2) * (d + b / 2))
    return 1 / (1 / k_phi + 1 / k_web)
