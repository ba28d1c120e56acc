"""What steel tells of a member, to whatever prints or compares it."""

from collections.abc import Hashable, Iterator, Mapping
from typing import Any

from loadbook.base import units
from loadbook.base.notes import Measure, Note
from loadbook.catalog.members import SHAPES
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.designators import MINIMUM_OVER_DESIGN_THICKNESS, TENSILE_BY_YIELD, parse_designator
from loadbook.materials.steel.edition import SteelEdition
from loadbook.materials.steel.member import CertifiedMember, SteelMember
from loadbook.sections.channel import Channel
from loadbook.sections.outline import Outline, Point
from loadbook.sections.steel import MU, E, G
from loadbook.standards.description import LABELS, Description, Difference, PrintedName, SheetFacts
from loadbook.standards.edition import Design, Edition
from loadbook.standards.material import StandardName
from loadbook.standards.sketch import ChannelSketch, OutlineSketch, Sketch

UNSTATED_GRADE_KSI = 33  # which a row's name leaves out
# A 600S162-54, in inches.
EVERYDAY_DEPTH = 6
EVERYDAY_FLANGE = 1.625
EVERYDAY_THICKNESS = 0.0566
_TESTED = ("tested_shear_kips", "tested_end_crippling_kips", "tested_interior_crippling_kips")
_OF_AN_OUTLINE = (
    "shape", "outline", "corners", "hemmed", "depth_in", "flange_in", "lip_in", "lip_angle_deg", "bottom_flange_in",
)  # fmt: skip


def standard_name(text: str) -> StandardName | None:
    designator = parse_designator(text)
    if designator is None:
        return None
    return StandardName(designator.key, spelling=designator.key if designator.grade else str(designator))


class SteelDescription(Description):
    member: SteelMember | CertifiedMember

    grade_fields = ("fy_ksi", "fu_ksi", "elongation_pct")
    test_fields = ("tested_bearing_in", "tested_omega", "tested_phi")
    told_quantities = ("thickness", "fy", "hole", "hole_length")

    def specification(self, design: Design, stated: Mapping[str, Any]) -> dict[str, Any]:
        member = self.member
        lines = dict(stated) if member.fy_ksi else {}
        if member.thickness_in:
            lines["least-thickness"] = Measure(round(MINIMUM_OVER_DESIGN_THICKNESS * member.thickness_in, 4), "in")
        return lines

    def assumed(self) -> Iterator[Note]:
        yield Note("signing.steel-taken", {"e": Measure(E, "ksi"), "g": Measure(G, "ksi"), "poisson": MU})


class CertifiedDescription(SteelDescription):
    member: CertifiedMember

    source_fields = ("report",)
    makers_fields = (*_TESTED, "ix_in4", "ix_negative_in4", "mn_kip_in", "mn_negative_kip_in", "vn_kips", "lu_in")
    is_certified = True

    @property
    def report(self) -> str:
        return self.member.report

    @property
    def sort(self) -> tuple[str, ...]:
        return ("certified", "sheet") if self.member.cover_width_in else ("certified",)

    def along(self, dimension: str) -> Hashable:
        member = self.member
        return {
            "series": member.depth_in,
            "depth": member.depth_in,
            "thickness": (member.thickness_in, member.fy_ksi, ""),
            "design_thickness": member.thickness_in,
        }.get(dimension)

    @property
    def material_values(self) -> Mapping[str, Measure]:
        member = self.member
        return {
            "Fy": Measure(member.fy_ksi, "ksi"),
            "t": Measure(member.thickness_in, "in"),
            "D": Measure(member.depth_in, "in"),
        }

    def sheet_facts(self, design: Design) -> SheetFacts:
        member = self.member
        return SheetFacts("", {"D": member.depth_in, "t": member.thickness_in, "Fy": member.fy_ksi, "E": E})


class SectionDescription(SteelDescription):
    """Of a member that is rated from its shape."""

    member: SteelMember

    naming_fields = (*LABELS, "designator", "outline")
    makers_fields = _TESTED

    @property
    def designator(self) -> str:
        return self.member.designator

    @property
    def designator_parts(self) -> Mapping[str, str | int]:
        name = parse_designator(self.designator)
        if name is None or self.member.shape not in ("C", "track"):
            return {}
        return {"depth": name.depth, "style": name.style, "flange": name.flange, "mils": name.mils}

    @property
    def other_names(self) -> list[str]:
        member = self.member
        if not member.designator:
            return [member.key]
        to_the_nearest_five_mpa = 5 * round(member.fy_ksi * units.METRIC["ksi"].factor / 5)
        grades = ("", f"{member.fy_ksi:.0f} ksi", f"{to_the_nearest_five_mpa} MPa")
        return [member.key, *(f"{member.designator} {grade} {member.pair}".strip() for grade in grades)]

    @property
    def full_name(self) -> PrintedName:
        if not self.designator:
            return PrintedName(self.name)
        return PrintedName(self.designator, grade=Measure(self.member.fy_ksi, "ksi"))

    def row_name(self, row: str, style: str) -> PrintedName:
        member = self.member
        name = parse_designator(member.designator)
        if name is None and style == "size":
            return PrintedName(
                f"{units.fraction(member.depth_in)} × {units.gauge(member.thickness_in)}", is_a_size=True
            )
        if name is None:
            return PrintedName(row)
        if row.endswith("mil"):
            return PrintedName(f"{name.mils} mil")
        grade = None if round(member.fy_ksi) == UNSTATED_GRADE_KSI else Measure(member.fy_ksi, "ksi")
        if "mil-" in row:
            return PrintedName(f"{name.mils} mil", grade)
        if name.style not in "ST":
            return PrintedName(str(name), grade)
        flange = name.flange if row == member.key else ""  # a shared row holds for every flange
        if style == "spaced":
            return PrintedName(f"{name.depth} {name.style}{flange}-{name.mils:03}", grade, is_grade_closed_up=True)
        return PrintedName(f"{name.depth}{name.style}{flange}-{name.mils}", grade)

    @property
    def sort(self) -> tuple[str, ...]:
        member = self.member
        parts = (
            member.shape,
            "sheet" if member.cover_width_in else "",
            member.pair,
            "tested" if member.is_tested else "",
        )
        return tuple(part for part in parts if part)

    def along(self, dimension: str) -> Hashable:
        member = self.member
        series, _, mils = member.designator.partition("-")
        return {
            "series": series or member.depth_in,
            "depth": member.depth_in,
            "thickness": (member.thickness_in, member.fy_ksi, mils),
            "design_thickness": member.thickness_in,
            "radius": member.radius_in,
        }.get(dimension)

    @property
    def is_punched(self) -> bool:
        return bool(self.member.hole_in)

    @property
    def _hole_length(self) -> float:
        return self.member.hole_length_in if self.is_punched else 0.0

    def crippling_terms(self, edition: Edition, method: str) -> Mapping[str, Mapping[str, float]]:
        member = self.member
        if not isinstance(edition, SteelEdition) or not member.is_channel or member.pair:
            return {}
        factor = "Ω" if method == "asd" else "φ"
        return {
            loading: {factor: getattr(k.factors, method), "C": k.C, "CR": k.CR, "CN": k.CN, "Ch": k.Ch}
            for (is_lipped, loading), k in edition.crippling.items()
            if is_lipped == (member.shape == "C")
        }

    @property
    def material_values(self) -> Mapping[str, Measure]:
        member = self.member
        return {
            "Fy": Measure(member.fy_ksi, "ksi"),
            "Fu": Measure(member.fu_ksi, "ksi"),
            "t": Measure(member.thickness_in, "in"),
            "dh": Measure(member.hole_in, "in"),
            "Lh": Measure(self._hole_length, "in"),
        }

    def specification(self, design: Design, stated: Mapping[str, Any]) -> dict[str, Any]:
        assert isinstance(design, SteelDesign)
        lines = super().specification(design, stated)
        if design.Fy < self.member.fy_ksi:
            lines["design-yield"] = Measure(design.Fy, "ksi")
        if self.member.elongation_pct is not None:
            lines["elongation"] = Measure(self.member.elongation_pct, "%")
        return lines

    def sheet_facts(self, design: Design) -> SheetFacts:
        assert isinstance(design, SteelDesign)
        member = self.member
        if section := self.channel:
            values = {"D": section.D, "B": section.B, "C": section.C, "t": section.t, "R": section.R}
        else:
            values = {"D": member.depth_in, "t": member.thickness_in}
        values |= {"dh": member.hole_in, "Lh": self._hole_length, "Fy": design.Fy}
        if design.Fy < member.fy_ksi:
            values["Fsy"] = member.fy_ksi
        return SheetFacts("", values | {"Fu": member.fu_ksi, "E": E, "G": G, "MU": MU})

    def section_properties(self, design: Design) -> Mapping[str, float]:
        assert isinstance(design, SteelDesign)
        gross = design.gross
        torsion = design.torsion
        asymmetry = design.asymmetry
        return {
            "area": gross.A, "weight": gross.weight, "ix": gross.Ix, "iy": gross.Iy, "sf": gross.Sf,
            "rx": gross.rx, "ry": gross.ry, "xcg": gross.xcg, "j_torsion": gross.J,
            "m": torsion.m, "xo": torsion.xo, "ro": torsion.ro, "cw": torsion.Cw, "j_mono": torsion.j,
            "ixy": asymmetry.Ixy, "ycg": asymmetry.ycg, "yo": asymmetry.yo,
        }  # fmt: skip

    @property
    def outline(self) -> Outline:
        return self.member.centre_line()

    @property
    def channel(self) -> Channel | None:
        return self.member.channel() if self.member.is_channel else None

    @property
    def drawing_file(self) -> str:
        return self.member.outline

    @property
    def drawn_corners(self) -> Hashable:
        return self.member.corners

    @property
    def overall_sizes(self) -> tuple[float, ...]:
        member = self.member
        width = member.flange_in if member.is_channel else member.pitch_in or round(self.outline.box.width, 2)
        return member.depth_in, width, member.thickness_in

    @property
    def silhouette(self) -> list[Point]:
        """An endless sheet shows two of its pitches."""
        corners = list(self.outline.corners)
        if not self.member.pitch_in:
            return corners
        pitch = corners[-1][0] - corners[0][0]
        return corners + [(x + pitch, y) for x, y in corners]

    def sketch(self, design: Design) -> Sketch:
        assert isinstance(design, SteelDesign)
        member = self.member
        name = member.designator or member.key
        if member.shape in ("C", "track") and member.is_channel and not member.pair:
            return ChannelSketch(
                name,
                section=design.section,
                depth=member.depth_in,
                hole_length=member.hole_length_in,
                centroid=design.gross.xcg,
                shear_centre=design.gross.xcg - design.torsion.xo,
            )
        return OutlineSketch(
            name,
            halves=self._halves(),
            profile=member.profile(),
            depth=member.depth_in,
            thickness=member.thickness_in,
            lip_angle_deg=member.lip_angle_deg,
            pitch=member.pitch_in,
            cover_width=member.cover_width_in,
        )

    def _halves(self) -> tuple[Outline, ...]:
        one = self.outline
        if not self.member.pair:
            return (one,)
        joint = one.box.right if self.member.pair == "boxed" else one.box.left
        mirrored = tuple((2 * joint - x, y) for x, y in one.corners)
        return one, Outline(mirrored, one.radii, one.t)

    @property
    def series(self) -> Hashable:
        member = self.member
        return member.shape, member.is_channel, member.pair, member.corners

    @property
    def series_order(self) -> int:
        return SHAPES.index(self.member.shape)

    @property
    def oddness(self) -> tuple[float, ...]:
        member = self.member
        return (
            abs(member.depth_in - EVERYDAY_DEPTH),
            abs(member.flange_in - EVERYDAY_FLANGE),
            abs(member.thickness_in - EVERYDAY_THICKNESS),
        )

    @property
    def implied_fields(self) -> Mapping[str, str]:
        is_usual = self.member.fu_ksi == TENSILE_BY_YIELD.get(self.member.fy_ksi)
        return {"fu_ksi": "fy_ksi"} if is_usual else {}

    def differences(self, newer: Description) -> Iterator[Difference]:
        """A new drawing is one cause, however many of its dimensions it moves."""
        assert isinstance(newer, SectionDescription)
        old = self.member
        new = newer.member
        if old.corners != new.corners:
            drawn = {name: getattr(new, name) for name in _OF_AN_OUTLINE}
            yield Difference("outline", (new.outline or old.outline,), drawn)
        # Which member stands for a shared row may change, but only having a designator or not is calculated from.
        if bool(old.designator) != bool(new.designator):
            yield Difference("designator", (old.designator, new.designator), {"designator": new.designator})
        is_drawn = bool(old.corners or new.corners)
        for difference in super().differences(newer):
            if not (is_drawn and difference.name in _OF_AN_OUTLINE):
                yield difference
