"""A solid section as a beam-column: what is the same under every standard. Kips and inches."""

from loadbook.materials.wood.timber.design import RectangleDesign, is_past_slenderness
from loadbook.standards.beam_column_member import BeamColumnMember, Post
from loadbook.standards.beam_member import Side
from loadbook.standards.strength import Strength


class RectangleBeamColumn(BeamColumnMember):
    def __init__(self, design: RectangleDesign, L: float, post: Post) -> None:
        super().__init__(L, post)
        self.design = design
        self.member = design.member
        self.unbraced = min(post.braced_at, L)  # about the weak axis: zero where it is sheathed
        can_buckle_sideways = self.member.depth_in > self.member.width_in
        self.free_edge = self.unbraced if can_buckle_sideways else 0.0

    @property
    def may_bend_sideways(self) -> bool:
        """A column's load may stand off its centre towards either side."""
        return self.post.is_a_column and self.post.eccentricity > 0

    def bending(self) -> Strength:
        top = self.design.moment(Side.TOP, self.free_edge, self.L)
        bottom = self.design.moment(Side.BOTTOM, self.free_edge, self.L)
        return top if top.value <= bottom.value else bottom

    def is_too_slender_between_braces(self) -> bool:
        return self.unbraced > 0 and is_past_slenderness(self.unbraced, self.member.width_in)
