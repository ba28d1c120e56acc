"""Flexure and deflection, by the reconstructed method of 1984."""

from functools import cached_property

from loadbook.base.working import Stretch, draw, given, heading, step
from loadbook.materials.steel.cold_formed import effective
from loadbook.materials.steel.cold_formed.uses import PUNCHED
from loadbook.materials.steel.editions.s136_84 import section as rules
from loadbook.materials.steel.editions.s136_84 import unsheathed
from loadbook.materials.steel.editions.s136_84.general import FACTORS_1984, General1984
from loadbook.sections import reduced
from loadbook.standards.edition import solved
from loadbook.standards.strength import Conditions, Strength, least


class Flexure1984(General1984):
    @cached_property
    def stud(self) -> unsheathed.Stud:
        """Geometry: the net modulus is that of the inertia for deflection."""
        D = self.section.D
        Ie = self.deflection_inertia()
        Snet = step(2 * Ie / D, "in3")
        return unsheathed.Stud(self.section, self.gross, self.torsion, Snet, self.Fy)

    def _track(self, f: float) -> tuple[float, float]:
        gross = self.gross
        lost = [rules.lost_track_flange(self.section, f)]
        draw("effective-unpunched", lost)
        return reduced.about_major_axis(self.section, gross, lost)

    @solved
    def deflection_inertia(self) -> float:
        """Reconstructed: a stud's gross inertia, or a track's at 0.6 Fy, less that of the hole."""
        s = self.section
        Ix = self.gross.Ix
        heading("deflection")
        inertia = Ix if s.lipped else self._track(0.6 * self.Fy)[1]
        Ie = step(inertia - s.t * s.dh**3 / 12, "in4")
        return Ie

    @solved
    def effective_modulus(self) -> float:
        """Reconstructed: a stud's gross modulus, or a track's at yield."""
        if self.section.lipped:
            return self.gross.Sf
        yc, Ie = self._track(self.Fy)
        Se = step(Ie / yc, "in3")
        return Se

    @solved
    def local_moment(self, punched: bool) -> Strength:
        """Reconstructed: the yield moment, with a fitted factor for holes and one for the web's buckling."""
        Fy = self.Fy
        Se = self.effective_modulus()
        heading("bending")
        kh = given("kh", self.fitted.hole_bending, "", "fitted") if punched and self.section.dh else 1.0
        kw = rules.web_factor(self.section, Fy)
        Mn = step(Fy * Se * kh * kw, "kip-in", "bending")
        nominal = Strength(Mn, "local buckling" if kw < 1 else "yielding", "bending")
        return self.available(nominal, "kip-in", FACTORS_1984["bending"])

    @solved
    def lateral_moment(self, Lb: float, Cb: float) -> Strength:
        """Reconstructed: the net modulus at the lateral buckling stress, and no more than the braced moment."""
        braced = self.local_moment(PUNCHED)
        Snet = self.stud.Snet
        heading("lateral")
        Fc = min(unsheathed.lateral_buckling(self.stud, Lb, Cb)[1], self.Fy)
        Mn = step(Snet * Fc, "kip-in", "lateral")
        nominal = Strength(Mn, "lateral-torsional buckling", "lateral")
        return least("kip-in", braced, self.available(nominal, "kip-in", FACTORS_1984["bending"]))

    def buckling_moment(self, Lb: float, Cb: float) -> Strength:
        return self.lateral_moment(Lb, Cb)

    @solved
    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        """Reconstructed: first yield in either fibre of the effective section."""
        s = self.section
        Fy = self.Fy
        dh = self.section.dh if punched else 0.0

        def losses(xc: float, slope: float) -> list[Stretch]:
            if web_compressed:
                return [rules.lost_web(s, slope * xc, dh)]
            flanges = [] if s.lipped else reduced.with_mirror(s, [rules.lost_track_flange(s, Fy)])
            return flanges + ([reduced.hole(s)] if dh else [])

        Se = effective.minor_axis(s, self.gross, Fy, losses)
        Mn = step(Se * Fy, "kip-in", "bending")
        return self.available(Strength(Mn, "yielding", "bending"), "kip-in", FACTORS_1984["bending"])

    def lateral_conditions(self, Lb: float) -> Conditions:
        return ()

    def unsheathed_utilisation(self, L: float, w: float, rows: int) -> float:
        return unsheathed.wind_utilisation(self.stud, L, w, rows)
