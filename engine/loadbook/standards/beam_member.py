"""What the check of a beam asks of a member, whatever it is made of. Kips and inches; strengths are available ones."""

from enum import StrEnum, auto
from math import inf
from typing import Any, NamedTuple, Self

from loadbook.analysis.lateral_section import LateralSection
from loadbook.standards.strength import Conditions, Strength

SAME_BEARING = 0.03  # in: a length that is given in whole millimetres stands for the one in inches


class Side(StrEnum):
    """The edge, or flange, that bending compresses."""

    TOP = auto()
    BOTTOM = auto()


class Held(StrEnum):
    """What holds one edge all along its length."""

    FREE = auto()  # nothing: only the supports and any bridging
    SIDEWAYS = auto()  # something that keeps it in line, and does no more
    BY_A_WALL = auto()
    BY_A_FLOOR = auto()
    AS_A_HEADER = auto()


class Stiffness(NamedTuple):
    E: float
    Ie: float
    K: float = inf  # against shear, which adds w L² / K to a simple span's deflection


class Sheeting(NamedTuple):
    """The roof or the cladding on a member's top flange."""

    is_screwed: bool  # or else it is a standing seam, which holds nothing
    insulation: float = 0.0
    tested_share: float | None = None
    shear_stiffness: float = 0.0


class SpanLayout(NamedTuple):
    """As much of a beam as a rule for uplift depends on."""

    spans: tuple[float, ...]  # inches
    is_lapped: bool


class LinearInteraction(NamedTuple):
    """kP R/Pn + M/Mn may reach `most`."""

    Mn: float
    Pn: float
    kP: float
    most: float
    conditions: Conditions


class BeamMember:
    """An edition gives a subclass. A strength that it cannot give raises NotRatedError.

    Shear and bearing may instead be None, but only where the maker gave nothing for them. They are then the designer's.
    """

    depth: float
    is_same_upside_down: bool = True
    can_buckle_sideways: bool = True
    is_wider_than_deep: bool = False  # in stiffness, so that it needs no sheeting to stay upright
    buckles_as_a_whole: bool = False  # or else bay by bay
    needs_stiffeners: bool = False  # which then take the reactions
    takes_stiffeners: bool = False  # which mend a web that is too weak at a support
    bearing_interacts_with_bending: bool = False
    bears_as_a_stud: bool = True  # or else the fasteners at its ends take the wind
    twists_under_load: bool = False  # as an open section does, whose shear centre is off the line of the load
    includes_torsion: bool = False  # in the edition's own rule for an unsheathed stud
    may_hang_either_way_up: bool = False
    depends_on_its_length: bool = False
    shear_setback: float = 0.0  # the load within this distance of a support goes straight into it

    def __init__(self) -> None:
        self.runs: dict[Any, Any] = {}  # the checks that have been made of it, which many cells share

    def for_trials(self) -> Self:
        """A copy for a search, so that its trials are neither kept nor missing from a sheet."""
        return self

    def of_length(self, span: float, whole: float) -> "BeamMember":
        """With its longest span and its whole length, where its strength falls with its volume."""
        return self

    def inverted(self) -> "BeamMember":
        return self

    def thicker(self, t: float) -> "BeamMember":
        """The same section from thicker material, or itself if it is thick enough."""
        return self

    @property
    def is_stiffened_as_a_header(self) -> bool:
        """Stiffeners take a steel header's reactions, unless its maker gave strengths for them."""
        return self.takes_stiffeners and not (self.given_bearing(at_an_end=True) or self.given_bearing(at_an_end=False))

    def count_in_a_header(self) -> int:
        """How many of it make one header."""
        return 1

    def stiffness(self, side: Side) -> Stiffness:
        raise NotImplementedError

    def bending(self, side: Side, held: Held) -> Strength:
        """With no lateral buckling."""
        raise NotImplementedError

    def unbraced_bending(self, side: Side, Lb: float, Cb: float) -> Strength:
        """Between braces Lb apart. It is never more than `bending`."""
        raise NotImplementedError

    def lateral_buckling(self, side: Side, Lb: float, Cb: float) -> Strength:
        """As `unbraced_bending`, where the cross-section has a check of its own."""
        return self.unbraced_bending(side, Lb, Cb)

    def counts_gradient(self, is_a_purlin: bool) -> bool:
        """Whether `graded_bending` stands in for `bending`, where a free flange hogs."""
        return False

    def graded_bending(self, side: Side, Lm: float, kept: float) -> Strength:
        """Where the moment falls to a share `kept` of itself, over a length Lm."""
        raise NotImplementedError

    def lateral_section(self, sheeting: Sheeting | None) -> LateralSection:
        """Its stiffness against the buckling of a whole run."""
        raise NotImplementedError

    def sideways_bending(self, side: Side, share: float) -> Strength | None:
        """Where its axes lean, and its braces leave this share of its sideways bending. None if it needs no check."""
        return None

    def with_no_braces(self, by_deflection: Strength) -> Strength:
        """What is left of the load that deflection allows, where nothing keeps it from bending sideways."""
        return by_deflection

    def bending_at(self, side: Side, Mcre: float, sheeting: Sheeting | None) -> Strength:
        """By lateral buckling, from the elastic moment of a whole run."""
        raise NotImplementedError

    def uplift(self, sheeting: Sheeting, layout: SpanLayout) -> Strength:
        """The moment in the span, with the free bottom flange in compression and no bridging."""
        raise NotImplementedError

    def shear(self, at_holes: bool) -> Strength | None:
        raise NotImplementedError

    def bearing(self, at_an_end: bool, N: float, is_a_stud: bool) -> Strength | None:
        """The reaction on a bearing N long."""
        raise NotImplementedError

    def given_bearing(self, at_an_end: bool) -> float:
        """The length of bearing for which the maker gave a reaction. Zero if they gave none."""
        return 0.0

    def moment_beside_shear(self, side: Side) -> Strength | None:
        """The moment that shares a circle with the shear. None if the two do not interact."""
        return None

    def bending_with_bearing(
        self, side: Side, lapped: "BeamMember | None", N: float, bearings: list[Strength]
    ) -> LinearInteraction | None:
        """Over a support, with any member that is lapped with it there. None if the two do not interact."""
        return None
