"""The shape: a lipped channel, or a track (a channel with no lips). Inches throughout."""

from dataclasses import dataclass
from functools import cached_property

from loadbook.sections.outline import Hole, Outline
from loadbook.sections.web import Web


@dataclass(frozen=True)
class Channel:
    """Outside dimensions. x runs from the back of the web, y down from the top of the section."""

    D: float  # depth
    B: float  # flange
    C: float  # lip; zero for a track
    t: float  # design thickness
    R: float  # inside radius
    dh: float = 0.0  # depth of the web hole, at mid-depth

    @cached_property
    def lipped(self) -> bool:
        return self.C > 0

    @cached_property
    def bend(self) -> float:
        """The distance from an outer face to where the next flat begins."""
        return self.R + self.t

    @cached_property
    def h(self) -> float:
        """Flat of the web."""
        return self.D - 2 * self.bend

    @cached_property
    def w(self) -> float:
        """Flat of the flange."""
        return self.B - (2 if self.lipped else 1) * self.bend

    @cached_property
    def d(self) -> float:
        """Flat of the lip."""
        return max(self.C - self.bend, 0.0)

    @cached_property
    def outline(self) -> Outline:
        """The centre line, from the top flange's edge. The origin is the bottom of the back of the web."""
        t = self.t
        back = t / 2
        top = self.D - t / 2
        bottom = t / 2
        if not self.lipped:
            return Outline(((self.B, top), (back, top), (back, bottom), (self.B, bottom)), (self.R,) * 2, t)
        front = self.B - t / 2
        lip = self.bend + self.d
        corners = ((front, self.D - lip), (front, top), (back, top), (back, bottom), (front, bottom), (front, lip))
        return Outline(corners, (self.R,) * 4, t)

    def hole(self, length: float) -> Hole | None:
        return Hole(2 if self.lipped else 1, self.dh, length) if self.dh else None

    def web(self, hole_length: float) -> Web:
        return Web(self.h, self.t, self.R, self.D, self.B, self.lipped, self.dh, hole_length if self.dh else 0.0)
