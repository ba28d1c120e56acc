"""A steel member, with every default resolved: one with a shape, or one with its maker's values."""

from dataclasses import dataclass
from typing import Any

from loadbook.sections import shapes
from loadbook.sections.channel import Channel
from loadbook.sections.outline import Hole, Outline
from loadbook.sections.pitch import pitch_of
from loadbook.sections.profile import Profile, flat_for_a_hole, profile_of

WIDEST_SIDE_LAP = 0.15  # of a sheet's own width
# x and y; its own radius, if it has one; and whether that is the inside radius, or the centre line's.
DrawnCorner = tuple[float, float, float | None, bool]


@dataclass(frozen=True)
class SteelMember:
    key: str
    tags: tuple[str, ...]
    designator: str  # empty for a member that has a name of its own
    shape: str  # one of SHAPES
    depth_in: float  # a track's is nominal: inside its flanges
    flange_in: float
    lip_in: float
    thickness_in: float
    radius_in: float
    hole_in: float
    hole_length_in: float
    fy_ksi: float
    fu_ksi: float  # zero if unknown, which rules out cold work
    elongation_pct: float | None = None  # the specified minimum, in 2 in
    carried: tuple[tuple[str, str], ...] = ()  # headings and texts that are only printed
    # Fields that version 1.0 misread from the same file. A change to one of them is the engine's, not the user's.
    reread: tuple[str, ...] = ()
    lip_angle_deg: float = 90.0  # through which a lip turns from its flange, or a hat's brim from its web
    bottom_flange_in: float = 0.0  # zero if it is as the top one
    outline: str = ""  # the file that the corners came from
    corners: tuple[DrawnCorner, ...] = ()
    hemmed: bool = False  # and drawn without its hems
    cover_width_in: float = 0.0  # of a deck or panel
    pair: str = ""  # "back-to-back" or "boxed"
    fastener_spacing_in: float = 0.0  # along a pair
    # Nominal strengths from tests, where they are given.
    tested_shear_kips: float = 0.0
    tested_end_crippling_kips: float = 0.0
    tested_interior_crippling_kips: float = 0.0
    tested_bearing_in: float = 0.0
    tested_omega: float = 0.0  # the factors that the test report gives
    tested_phi: float = 0.0
    formerly: str = ""  # its name in an earlier release
    pitch_in: float = 0.0  # the outline is one pitch of an endless sheet, which is then its cover too

    @property
    def size(self) -> tuple[float | str, ...]:
        """Its place in a table."""
        return self.depth_in, self.flange_in, self.thickness_in, self.fy_ksi, self.key

    @property
    def is_same_upside_down(self) -> bool:
        return self.is_channel or self.profile().is_same_upside_down

    @property
    def is_tested(self) -> bool:
        return bool(self.tested_shear_kips or self.tested_end_crippling_kips or self.tested_interior_crippling_kips)

    @property
    def rated_width_in(self) -> float:
        """The width that a sheet's strength is spread over. A wide lap earns nothing for its second thickness."""
        width = self.pitch_in or self.centre_line().box.width
        return width if self.cover_width_in < (1 - WIDEST_SIDE_LAP) * width else self.cover_width_in

    @property
    def is_channel(self) -> bool:
        """Whether the closed forms describe it, or each half of it."""
        return self.shape in ("C", "track", "U") and self.lip_angle_deg == 90 and not self.bottom_flange_in

    def centre_line(self) -> Outline:
        """The member's outline; for a pair, that of one of its two halves."""
        D = self.depth_in
        B = self.flange_in
        t = self.thickness_in
        R = self.radius_in
        lip = self.lip_in
        degrees = self.lip_angle_deg
        if self.shape == "outline":
            radii = (
                R if radius is None else radius - (0 if is_inside else t / 2) for *_, radius, is_inside in self.corners
            )
            return Outline(tuple(corner[:2] for corner in self.corners), tuple(radii)[1:-1], t)
        if self.is_channel:
            return self.channel().outline
        if self.shape == "hat":
            return shapes.hat(D, B, lip, degrees, t, R)
        if self.shape == "angle":
            return shapes.angle(D, B, lip, degrees, t, R)
        return shapes.cee_or_zed(self.shape == "Z", D, (B, self.bottom_flange_in or B), lip, degrees, t, R)

    def profile(self) -> Profile:
        outline = self.centre_line()
        if self.pitch_in:
            return pitch_of(outline)
        flat = flat_for_a_hole(outline) if self.hole_in else None
        return profile_of(outline, None if flat is None else Hole(flat, self.hole_in, self.hole_length_in))

    def channel(self) -> Channel:
        t = self.thickness_in
        R = self.radius_in
        depth = self.depth_in
        if self.shape == "track":
            # A standard track also clears the stud's corner; one given by dimensions has its true inside depth.
            depth += 2 * t + (R if self.designator else 0)
        return Channel(depth, self.flange_in, self.lip_in, t, R, self.hole_in)


@dataclass(frozen=True)
class CertifiedMember:
    """A steel product with its maker's nominal values, and no outline. A value of zero is one that was not given."""

    key: str
    tags: tuple[str, ...]
    report: str  # the source of the values
    cover_width_in: float = 0.0  # of a deck or a panel: the width that the values are for
    depth_in: float = 0.0
    flange_in: float = 0.0
    thickness_in: float = 0.0
    fy_ksi: float = 0.0
    weight_lb_ft: float = 0.0
    ix_in4: float = 0.0
    ix_negative_in4: float = 0.0
    mn_kip_in: float = 0.0
    mn_negative_kip_in: float = 0.0
    vn_kips: float = 0.0
    lu_in: float = 0.0  # the unbraced length up to which it does not buckle sideways
    tested_end_crippling_kips: float = 0.0
    tested_interior_crippling_kips: float = 0.0
    tested_bearing_in: float = 0.0
    tested_omega: float = 0.0
    tested_phi: float = 0.0
    carried: tuple[tuple[str, str], ...] = ()
    reread: tuple[str, ...] = ()
    formerly: str = ""

    shape = "certified"
    pair = ""

    @property
    def name(self) -> str:
        return self.key

    @property
    def rated_width_in(self) -> float:
        return self.cover_width_in

    @property
    def size(self) -> tuple[float | str, ...]:
        return self.depth_in, self.flange_in, self.thickness_in, self.fy_ksi, self.key

    @property
    def is_same_upside_down(self) -> bool:
        return (self.ix_in4, self.mn_kip_in) == (self.ix_negative_in4, self.mn_negative_kip_in)


def from_stored(fields: dict[str, Any]) -> SteelMember | CertifiedMember:
    return CertifiedMember(**fields) if "report" in fields else SteelMember(**fields)
