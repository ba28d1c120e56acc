"""Chapter F, flexure: which of its limit states governs. The top is in compression."""

from loadbook.base.working import heading, step
from loadbook.materials.steel.cold_formed.design.general import SteelGeneral
from loadbook.materials.steel.cold_formed.uses import PUNCHED, UNSHEATHED, Use
from loadbook.standards.edition import NotOfferedError, solved
from loadbook.standards.strength import Condition, Strength, least, when


class SteelFlexure(SteelGeneral):
    @solved
    def moment(self, use: Use) -> Strength:
        """F1: the least braced moment. Walls and columns take the weaker way up."""
        punched = use != Use.UNPERFORATED
        ways_up = self.both_ways if use in (Use.WALLS, Use.COLUMNS) else (self,)
        found = [each.braced_moment(use, punched) for each in ways_up]
        return least("kip-in", *found)

    def braced_moment(self, use: Use, punched: bool) -> Strength:
        """The lesser of F3 and F4, this way up."""
        local = self.local_moment(punched)
        if use in self.conventions.sheathing_prevents_distortion and self.has_only_flange_distortion:
            return local.assuming(*when(self.member.lip_in, Condition("no-distortional")))
        sheathed = use not in (Use.UNSHEATHED, Use.HEADERS)
        distortional = self.distortional_moment(sheathed, punched)
        return least("kip-in", local, distortional) if distortional else local

    def local_moment(self, punched: bool) -> Strength:
        """F3 at Fy: fully braced, about the major axis."""
        raise NotOfferedError("bending")

    def distortional_moment(self, sheathed: bool, punched: bool, beta: float = 1.0) -> Strength | None:
        """F4, or None where the edition or the shape has no such check. β is for the moment's gradient."""
        return None

    def graded_moment(self, Lm: float, kept: float) -> Strength:
        """F4 with the β of Eq. 2.3.3.3-3: the braced moment of a free flange.

        The moment falls to a share `kept` of itself over Lm.
        """
        braced = self.moment(Use.UNSHEATHED)
        if braced.limit_state != "distortional buckling":
            return braced
        Lcrd = self.elastic_loads.distortional_length()
        clause = "distortional-elastic"
        heading("gradient")
        beta_m = step(min(1 + 0.4 * (min(Lcrd, Lm) / Lm) ** 0.7 * (1 - kept) ** 0.7, 1.3), "", clause)
        distortional = self.distortional_moment(UNSHEATHED, PUNCHED, beta_m)
        assert distortional is not None
        return least("kip-in", self.local_moment(PUNCHED), distortional)

    @solved
    def lateral_moment(self, Lb: float, Cb: float) -> Strength:
        """The least of F2 to F4: unsheathed, between braces Lb apart."""
        return least("kip-in", self.moment(Use.UNSHEATHED), self.buckling_moment(Lb, Cb))

    @solved
    def reversible_moment(self, Lb: float, Cb: float) -> Strength:
        """As `lateral_moment`, under wind from either side."""
        return least("kip-in", *(each.lateral_moment(Lb, Cb) for each in self.both_ways))

    def buckling_moment(self, Lb: float, Cb: float) -> Strength:
        """F2.1 with F3, before distortional buckling limits it."""
        raise NotOfferedError("lateral buckling")

    def lateral_moment_at(self, Fe: float) -> Strength:
        """F2.1 with F3, from an elastic buckling stress Fe, before the braced moment limits it."""
        raise NotOfferedError("lateral buckling")

    def free_moment_at(self, Fe: float) -> Strength:
        """As `lateral_moment_at`, where nothing keeps it from bending sideways."""
        return self.lateral_moment_at(Fe)

    def sideways_moment(self, share: float) -> Strength:
        """With this share of the sideways bending that it would have with no braces."""
        raise NotOfferedError("lateral buckling")

    def braced_length(self) -> float:
        """Lu: the longest bay in which F2.1 takes nothing off the yield moment."""
        raise NotOfferedError("Lu")

    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        """F3 and F4 about the minor axis, fully braced."""
        raise NotOfferedError("minor-axis bending")

    def effective_modulus(self) -> float:
        """The Se of Eq. F3.1-1, at yield."""
        raise NotOfferedError("the effective section modulus")

    def plate_stress(self, Fy: float) -> float:
        """The available stress for a flat plate in bending, such as a track's leg."""
        return self.available(Strength(Fy, "yielding"), "ksi", self.usual_factors["bending"]).value
