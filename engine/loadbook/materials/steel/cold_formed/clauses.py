"""What an edition of the North American standard is made of. Each edition lists one function for each of these."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from loadbook.materials.steel.cold_formed import buckling, widths
from loadbook.materials.steel.cold_formed.crippling import Crippled
from loadbook.materials.steel.cold_formed.shear import at_hole
from loadbook.materials.steel.member import SteelMember
from loadbook.sections.channel import Channel
from loadbook.sections.web import Web
from loadbook.standards.beam_member import Sheeting, SpanLayout
from loadbook.standards.strength import Conditions, Factors, Strength


class BentSection(NamedTuple):
    """A section in bending, as the Direct Strength Method sees it."""

    Fy: float  # with any cold work
    Sf: float
    Snet: float
    plastic_moduli: Callable[[], tuple[float, float]]  # gross and net
    is_cold_worked: bool = False
    skew: float = 1.0  # the distance to the compression fibre, over half the depth


class WebTerms(NamedTuple):
    """The web's elastic and geometric stiffness against distortion."""

    kwe: float
    kwg: float


class DirectStrength(NamedTuple):
    """An edition's curves from elastic buckling to nominal strength, for closed forms and finite strips alike."""

    local_load: Callable[[float, float, float, bool], float]  # from Pne, Pcrl, Pynet, and whether there is a hole
    distortional_load: Callable[[float, float, float], float]  # from Py, Pynet and Pcrd
    local_moment: Callable[[BentSection, float, float], float]  # from Mne and Mcrl
    lateral_moment: Callable[[BentSection, float, float], Strength]  # from Fe and Mcrl
    distortional_moment: Callable[[BentSection, float], float]  # from Mcrd
    # For the closed form of distortional buckling:
    web_in_flexure: Callable[[float, float, float], WebTerms]
    flange_sways: bool


class CripplingInteraction(NamedTuple):
    """kP P/Pn + M/Mn may reach `most`, times the factor."""

    kP: float
    most: float
    factors: Factors
    conditions: Conditions = ()


class Assemblies(NamedTuple):
    """The clauses for a member as part of a building: over a support, under sheeting, screwed and braced."""

    # From the member, the thickness of any that is lapped with it, and N. None where no check is asked for.
    bending_with_crippling: Callable[[SteelMember, float, float], CripplingInteraction | None]
    uplift: Callable[[SteelMember, Sheeting, SpanLayout, Callable[[], Strength]], Strength]  # from the local moment
    screw_shear: Callable[[float, float, float], Strength]  # these three from t, Fu and a diameter
    screw_pull_out: Callable[[float, float, float], Strength]
    screw_pull_over: Callable[[float, float, float], Strength]
    screw_factors: Factors
    brace_force: Callable[[float], float]
    brace_stiffness: Callable[[float, int, float, str], float]  # from the load, the rows, their spacing and the method


@dataclass(frozen=True)
class Clauses:
    factors: Mapping[str, Factors]
    shear: Callable[[float, float, float], Strength]  # from h, t and Fy
    crippling: Callable[[Web, float, str, float], Crippled]  # from Fy, the loading and N
    asd_amplification: float  # on the axial load, in the amplifier of a moment
    # The rest are as most editions have them.
    lipped_flange: Callable[[Channel, float], widths.EdgeStiffened] = widths.lipped_flange
    deep_web_ratio: float = widths.DEEP_WEB_RATIO
    shear_at_hole: Callable[[Web, float, Strength], Strength] = at_hole
    column_stress: Callable[[buckling.Stability, float, float | None], Strength] = buckling.column_stress
    seated_stud: Callable[[Web, float, float], Crippled | None] | None = None  # from Fy and N
    plate_stress: Callable[[float], float] | None = None  # where it is not Fy with the factor for bending
    direct_strength: DirectStrength | None = None
    assemblies: Assemblies | None = None
