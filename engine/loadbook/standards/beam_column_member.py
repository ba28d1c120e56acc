"""What the check of a beam-column asks of a member, whatever it is made of. Kips and inches, unless it says not."""

from typing import NamedTuple

from loadbook.standards.strength import Strength

COMBINED = "combined axial and bending"


class Post(NamedTuple):
    """How a stud or a column is held and loaded. Both of its ends are pinned."""

    braced_at: float  # the spacing of its braces about the weak axis: zero where it is sheathed
    screw_spacing: float | None = None  # of the sheathing, where it is known
    eccentricity: float = 0.0  # of the load at its top, as a share of its depth, or of either side of a column
    is_a_column: bool = False
    on_plates: bool = False

    @property
    def is_sheathed(self) -> bool:
        return not self.braced_at


class Interaction:
    """An edition's rule for compression with bending, as it applies to one member under its lateral load.

    The axial load is in the terms that the edition's equation uses, which may be a stress.
    """

    most: float  # the axial load that the member would carry with no bending

    def ratio(self, P: float) -> float:
        """Demand over resistance. It rises with the axial load, and is infinite once the member buckles."""
        raise NotImplementedError

    def root(self) -> float | None:
        """The axial load at which the ratio is one. None where there is no closed form, so that a search finds it."""
        return None

    def capacity(self, P: float) -> Strength:
        """The greatest axial load, once it has been found, in kips and with its limit state."""
        raise NotImplementedError


class BeamColumnMember:
    """A member of one length, held in one way. An edition gives a subclass. Strengths are available ones."""

    buckles_between_screws: bool = False  # the edition has such a check

    def __init__(self, L: float, post: Post) -> None:
        self.L = L
        self.post = post

    def compression(self) -> Strength:
        """With no bending."""
        raise NotImplementedError

    def between_screws(self, spacing: float) -> Strength:
        """The compression that it carries between the screws of its sheathing."""
        raise NotImplementedError

    def bending(self) -> Strength:
        """About the strong axis, under wind from either side. Zero if it is too slender to bend."""
        raise NotImplementedError

    def interactions(self, compression: Strength, bending: Strength, M: float) -> list[Interaction]:
        """One for each side on which the axial load may stand. M is the wind's moment at mid-height."""
        raise NotImplementedError

    def is_too_slender_between_braces(self) -> bool:
        return False

    def seating(self) -> Strength:
        """The axial load that the plates at its ends can bear."""
        raise NotImplementedError

    def axial_capacity(self, w: float) -> Strength | None:
        """Only for a method that does not part compression from bending, and so has no interaction to give."""
        return None
