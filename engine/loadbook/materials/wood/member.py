"""A wood member, with every default resolved."""

from dataclasses import dataclass
from typing import Any

from loadbook.materials.wood.lumber_sizes import is_beam_or_stringer


@dataclass(frozen=True)
class WoodMember:
    """A product in one grade, offered in several depths. A strength of zero is one that was not given."""

    key: str
    tags: tuple[str, ...]
    name: str
    family: str
    grade: str  # "visual", "msr" or "engineered"
    width_mm: float
    depths_mm: tuple[float, ...]
    e_mpa: float
    e05_mpa: float
    fb_mpa: float
    fc_mpa: float
    fv_mpa: float
    fcp_mpa: float
    ft_mpa: float
    deflection_only: bool
    not_makers_data: tuple[str, ...]
    carried: tuple[tuple[str, str], ...] = ()
    reread: tuple[str, ...] = ()
    formerly: str = ""
    species: str = ""
    commercial_grade: str = ""

    # What any member has. These are not its own, since it comes in several depths.
    shape, pair, size, is_same_upside_down = "wood", "", (), True
    depth_in = flange_in = fy_ksi = cover_width_in = rated_width_in = 0.0


@dataclass(frozen=True)
class TimberMember:
    """Wood of one size: a rectangle with its design values, or an I-joist with its maker's. Zero was not given."""

    key: str
    tags: tuple[str, ...]
    name: str
    family: str
    grade: str  # "visual", "msr", "engineered", "glulam" or "i-joist"
    width_in: float
    depth_in: float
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
    pair = ""
    fy_ksi = cover_width_in = rated_width_in = 0.0

    @property
    def shape(self) -> str:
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
        return self.width_in

    @property
    def size(self) -> tuple[float | str, ...]:
        return ()  # a list of lumber keeps its own order, which is by grade

    @property
    def is_same_upside_down(self) -> bool:
        return self.fb_negative_psi in (0, self.fb_psi)


def from_stored(fields: dict[str, Any]) -> WoodMember | TimberMember:
    return WoodMember(**fields) if "depths_mm" in fields else TimberMember(**fields)
