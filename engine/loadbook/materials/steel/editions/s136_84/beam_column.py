"""A bearing stud, by the reconstructed method of 1984."""

from math import inf, pi

from loadbook.base.roots import largest
from loadbook.base.working import given, heading, step
from loadbook.materials.steel.cold_formed.uses import LIPS_COMPRESSED, PUNCHED, WEB_COMPRESSED
from loadbook.materials.steel.editions.s136_84 import unsheathed
from loadbook.materials.steel.editions.s136_84.compression import Compression1984
from loadbook.materials.steel.editions.s136_84.flexure import Flexure1984
from loadbook.sections.steel import E
from loadbook.standards.beam_column_member import BeamColumnMember, Post
from loadbook.standards.strength import EXTRAPOLATED, Strength, when


class Stud1984(Compression1984, Flexure1984):
    def beam_column(self, L: float, post: Post) -> BeamColumnMember:
        return super().beam_column(L, post) if post.is_sheathed else _UnsheathedStud(self, L, post)


class _UnsheathedStud(BeamColumnMember):
    """The 1984 method for a bridged stud, which stays apart from the usual interaction.

    It has no single resistance in compression or in bending to give. The centroid moves as the web buckles, so that
    even a concentric load bends the stud about its weak axis, and the wind warps it. These are checked together at
    two places, in mid-bay and at a row of bridging, each with its own resistances.
    """

    buckles_between_screws = True

    def __init__(self, design: Stud1984, L: float, post: Post) -> None:
        super().__init__(L, post)
        self.design = design

    def axial_capacity(self, w: float) -> Strength:
        n = unsheathed.bearing_stud_rows(self.L, self.post.braced_at)
        column = _BridgedStud(self.design, self.L, w, n)
        C = largest(lambda C: max(column.mid_bay(C), column.centre_row(C)) <= 1, 0.0, column.Cr)
        heading("interaction")
        given("C", C, "kip", unsheathed.CLAUSE)
        state = "bending at bridging" if column.mid_bay(C) < column.centre_row(C) else "combined in mid-bay"
        conditions = when(n not in (2, 3, 4), EXTRAPOLATED) + self.design.steel.conditions
        return Strength(C, state, unsheathed.CLAUSE, conditions)


class _BridgedStud:
    """An unsheathed bearing stud with n rows of bridging. Its centroid moves as the web buckles."""

    def __init__(self, design: Stud1984, L: float, w: float, n: int) -> None:
        """The reconstructed resistances, with Euler's load of one bay and the statics of a simple span."""
        self.n = n
        self.stud = design.stud
        self.fitted = design.fitted
        Iy = design.gross.Iy
        a = step(L / (n + 1), "in")
        self.Cr = design.column(L, a).value
        self.e = design.centroid_shift(design.column_stress(L, a).value)
        self.Mrx = design.local_moment(PUNCHED).value
        self.Mry_web = design.minor_moment(WEB_COMPRESSED, PUNCHED).value
        self.Mry_lips = design.minor_moment(LIPS_COMPRESSED, PUNCHED).value
        if n == 3:
            Fax = design.column_stress(L, None).value
            self.Crx = design.resistance_at(Fax, "unsheathed-compression")
            self.ex = design.centroid_shift(Fax)
        heading("unsheathed")
        self.Cex = design.euler_load(L)
        Cey = step(pi**2 * E * Iy / a**2, "kip", unsheathed.CLAUSE)
        M = step(w * L**2 / 8, "kip-in")
        self.Cey = Cey
        self.M = M
        self.Fcr, self.Fc = unsheathed.lateral_buckling(self.stud, a, Cb=1.0)
        self.T = unsheathed.warping(self.stud, w, a)

    def _share_of_the_end_moment(self) -> float:
        """Statics: what reaches mid-bay in a continuous beam. Counts of rows that print lacks take the worst."""
        if self.n < 2:
            return 1.0
        if self.n == 3:
            return self.fitted.three_row_share
        return 1 / 19 if self.n == 4 else 1 / 5

    def mid_bay(self, C: float) -> float:
        """Reconstructed: the axial load, the amplified wind moment, and bending about the weak axis or warping."""
        n = self.n
        Sf = self.stud.g.Sf
        Snet = self.stud.Snet
        phi = unsheathed.PHI
        clause = unsheathed.CLAUSE
        heading("mid-bay")
        off_centre = 15 / 16 if n == 3 else 1.0
        Mb = step(off_centre * self.M / (1 - C / self.Cex), "kip-in", clause)
        reserve = step(1 - Mb / (Sf * self.Fcr) - C / self.Cey)
        if reserve <= 0:
            return inf
        share = self._share_of_the_end_moment()
        My = step(share * C * self.e / (1 - C / self.Cey), "kip-in", clause)
        span = 24 if n > 1 else 8
        twist = step(self.T.Tweb / span / reserve, "", clause)
        if n in (2, 3):
            X = step(max(My / self.Mry_lips, twist), "", clause)
        else:
            X = step(My / self.Mry_web + twist, "", clause)
        kb = given("kb", self.fitted.lateral_bending, "", "fitted")
        ratio = step(C / self.Cr + Mb / (phi * Snet * kb * self.Fc) + X, "", clause)
        return ratio

    def centre_row(self, C: float) -> float:
        """Reconstructed. The row holds the stud against all but major-axis buckling.

        Minor-axis bending and warping put their compression in different corners, so only the greater of the two
        counts.
        """
        if self.n != 3:
            return 0.0
        heading("at-a-row")
        X = step(max(C * self.ex / (7 * self.Mry_web), self.T.Tcorner / 12), "", unsheathed.CLAUSE)
        ratio = step(C / self.Crx + self.M / (self.Mrx * (1 - C / self.Cex)) + X, "", unsheathed.CLAUSE)
        return ratio
