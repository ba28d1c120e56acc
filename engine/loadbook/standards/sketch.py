"""A member's section as it is to be drawn: its geometry, with nothing of the page. Sizes are in inches unless named."""

from typing import NamedTuple

from loadbook.sections.channel import Channel
from loadbook.sections.outline import Outline
from loadbook.sections.profile import Profile


class ChannelSketch(NamedTuple):
    """A stud or a track, whose dimensions are lettered."""

    name: str
    section: Channel
    depth: float  # as it is listed: a track's is inside its flanges
    hole_length: float
    centroid: float  # from the outside of the web
    shear_centre: float  # likewise, and so negative


class OutlineSketch(NamedTuple):
    """Any thin-walled section, or a pair of them."""

    name: str
    halves: tuple[Outline, ...]  # one, unless it is a pair
    profile: Profile  # of one half
    depth: float
    thickness: float
    lip_angle_deg: float
    pitch: float  # zero unless it is one pitch of an endless sheet
    cover_width: float


class SolidSketch(NamedTuple):
    name: str
    width: float  # zero if it was not given
    depth: float
    is_i_shaped: bool = False
    layers: int = 1  # one above another
    veneers: int = 1  # side by side


class DepthsSketch(NamedTuple):
    """A product of one width, in each depth that it comes in."""

    name: str
    width_mm: float
    depths_mm: tuple[float, ...]


Sketch = ChannelSketch | OutlineSketch | SolidSketch | DepthsSketch
