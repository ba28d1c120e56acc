"""A wood member, with every default resolved."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from loadbook.base.units import INCH_MM, PSI_MPA
from loadbook.materials.wood.lumber_sizes import is_beam_or_stringer

# What a list of products in several depths gives in MPa, in the order in which it is stored.
STRESSES_OF_A_PRODUCT = ("e", "e05", "fb", "fc", "fv", "fcp", "ft")


@cache
def _in_metric(value: float, factor: float) -> float:
    """A value that was typed in metric comes back exactly as it was typed."""
    return float(f"{value * factor:.14g}")


@dataclass(frozen=True)
class WoodMember:
    """A rectangle with its design values, or an I-joist with its maker's. A value of zero was not given."""

    key: str
    tags: tuple[str, ...]
    name: str
    family: str
    grade: str  # "visual", "msr", "engineered", "glulam" or "i-joist"
    width_in: float
    depth_in: float  # zero for a product that comes in several depths
    weight_lb_ft: float = 0.0
    fb_psi: float = 0.0
    fb_negative_psi: float = 0.0
    fb_flat_psi: float = 0.0
    fv_psi: float = 0.0
    fc_psi: float = 0.0
    fcp_psi: float = 0.0
    e_psi: float = 0.0
    emin_psi: float = 0.0
    e05_psi: float = 0.0
    e_basis: str = ""  # "apparent", or "true" where shear deflection must be added
    size_factor: float = 0.0  # in place of the standard's, but for its reduction of deep members
    size_exponent: float | None = None  # of composite lumber
    ei_1e6_lb_in2: float = 0.0
    k_1e6_lb: float = 0.0
    moment_lb_ft: float = 0.0
    shear_lb: float = 0.0
    end_reaction_lb: float = 0.0
    interior_reaction_lb: float = 0.0
    end_bearing_in: float = 0.0
    interior_bearing_in: float = 0.0
    carried: tuple[tuple[str, str], ...] = ()
    reread: tuple[str, ...] = ()
    formerly: str = ""
    species: str = ""
    commercial_grade: str = ""  # "select", "no1", "no2", "no3", "stud", "construction", "standard", "utility" or "mel"
    plies: int = 1  # side by side: width_in is that of them all
    is_bolted: bool = False  # or else its plies are nailed
    emin_x_psi: float = 0.0  # for buckling in the plane of its depth, where that is more than emin_psi
    # Of a product in several depths, from which a tall wall's table chooses one.
    depths_mm: tuple[float, ...] = ()
    ft_psi: float = 0.0
    deflection_only: bool = False  # it is published with no check of its strength
    not_makers_data: tuple[str, ...] = ()  # the columns whose values were borrowed

    pair = ""
    fy_ksi = cover_width_in = rated_width_in = 0.0

    @property
    def shape(self) -> str:
        if self.depths_mm:
            return "wood"
        return "i-joist" if self.grade == "i-joist" else "timber"

    @property
    def is_sawn(self) -> bool:
        return self.grade in ("visual", "msr")

    @property
    def ply_width_in(self) -> float:
        return self.width_in / self.plies

    @property
    def is_laid_flat(self) -> bool:
        return self.ply_width_in > self.depth_in

    @property
    def is_beam_or_stringer(self) -> bool:
        return self.grade == "visual" and is_beam_or_stringer(self.ply_width_in, self.depth_in)

    @property
    def flange_in(self) -> float:
        return 0.0 if self.depths_mm else self.width_in

    @property
    def size(self) -> tuple[float | str, ...]:
        return ()  # a list of lumber keeps its own order, which is by grade

    @property
    def is_same_upside_down(self) -> bool:
        return self.fb_negative_psi in (0, self.fb_psi)

    @property
    def width_mm(self) -> float:
        return _in_metric(self.width_in, INCH_MM)

    @property
    def e_mpa(self) -> float:
        return _in_metric(self.e_psi, PSI_MPA)

    @property
    def e05_mpa(self) -> float:
        return _in_metric(self.e05_psi, PSI_MPA)

    @property
    def fb_mpa(self) -> float:
        return _in_metric(self.fb_psi, PSI_MPA)

    @property
    def fc_mpa(self) -> float:
        return _in_metric(self.fc_psi, PSI_MPA)

    @property
    def fv_mpa(self) -> float:
        return _in_metric(self.fv_psi, PSI_MPA)

    @property
    def fcp_mpa(self) -> float:
        return _in_metric(self.fcp_psi, PSI_MPA)

    @property
    def ft_mpa(self) -> float:
        return _in_metric(self.ft_psi, PSI_MPA)


def in_several_depths(width_mm: float, **fields: Any) -> WoodMember:
    """From the terms of a list of such products, which is in millimetres and MPa."""
    for name in STRESSES_OF_A_PRODUCT:
        fields[f"{name}_psi"] = fields.pop(f"{name}_mpa") / PSI_MPA
    return WoodMember(width_in=width_mm / INCH_MM, depth_in=0.0, **fields)


def from_stored(fields: dict[str, Any]) -> WoodMember:
    return in_several_depths(**fields) if "depths_mm" in fields else WoodMember(**fields)
