"""A member as the rest of the engine knows it, with every default resolved."""

from dataclasses import dataclass
from typing import Any

from loadbook.sections.channel import Channel


@dataclass(frozen=True)
class SteelMember:
    key: str
    tags: tuple[str, ...]
    designator: str  # empty for a member that has a name of its own
    shape: str  # "C" or "track"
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

    def channel(self) -> Channel:
        t, R = self.thickness_in, self.radius_in
        depth = self.depth_in
        if self.shape == "track":
            # A standard track also clears the stud's corner; one given by dimensions has its true inside depth.
            depth += 2 * t + (R if self.designator else 0)
        return Channel(depth, self.flange_in, self.lip_in, t, R, self.hole_in)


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


Member = SteelMember | WoodMember


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


def member_from_json(fields: dict[str, Any]) -> Member:
    values: dict[str, Any] = {name: _frozen(value) for name, value in fields.items()}
    return WoodMember(**values) if "depths_mm" in values else SteelMember(**values)
