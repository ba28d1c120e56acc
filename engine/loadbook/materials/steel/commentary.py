"""What a book's commentary says of its steel."""

from collections.abc import Callable, Collection, Iterator
from functools import cached_property

from loadbook.base.notes import Measure, Note
from loadbook.base.units import OF_WOOD_ALONE
from loadbook.materials.steel.any_shape.outline_design import OutlineDesign
from loadbook.materials.steel.any_shape.width_design import WidthDesign
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.designators import MINIMUM_OVER_DESIGN_THICKNESS, THICKNESS_BY_MILS
from loadbook.materials.steel.member import SteelMember
from loadbook.sections.steel import E, G
from loadbook.standards.commentary import MaterialCommentary, StandardSizes

MOST_SIZES_LISTED = 4
HOLE_SPACING = Measure(24, "in")
HOLE_END_DISTANCE = Measure(12, "in")
WEBS = (1.625, 2.5, 3.5, 3.625, 4, 5.5, 6, 8, 10, 12)
FLANGES = (1, 1.25, 1.375, 1.5, 1.625, 2, 2.5)


def _sizes(values: set[float], unit: str = "in") -> Note | list[Measure]:
    """Each of them, or their range if there are many."""
    measures = [Measure(value, unit) for value in sorted(values)]
    if len(measures) > MOST_SIZES_LISTED:
        return Note("commentary.range", {"least": measures[0], "most": measures[-1]})
    return measures


def _is_rated_as_an_outline(design: SteelDesign) -> bool:
    """A pair is rated as its halves are."""
    return isinstance(getattr(design, "single", design), OutlineDesign)


class SteelCommentary(MaterialCommentary):
    unused_units = OF_WOOD_ALONE

    @cached_property
    def sections(self) -> list[SteelMember]:
        """The members that are rated from their shapes."""
        return [member for member in self.members if isinstance(member, SteelMember)]

    @cached_property
    def designs(self) -> list[SteelDesign]:
        return [design for design in map(self.design, self.sections) if isinstance(design, SteelDesign)]

    def products(self, table_notes: Collection[str]) -> Iterator[Note]:
        if not self.sections:
            return
        grades = _sizes({member.fy_ksi for member in self.sections}, "ksi")
        yield Note("commentary.steel", {"grades": grades, "E": Measure(E, "ksi"), "G": Measure(G, "ksi")})
        lowered = {design.Fy for design in self.designs if design.Fy < design.member.fy_ksi}
        if lowered:
            yield Note("commentary.design-yield", {"grades": _sizes(lowered, "ksi")})
        yield from self._lips()
        radii = {round(radius, 4) for member in self.sections for radius in member.centre_line().radii}
        yield Note("commentary.radii", {"radii": _sizes(radii)})
        yield from self._holes(table_notes)
        if any(member.shape == "track" for member in self.sections):
            yield Note("commentary.track")

    def _lips(self) -> Iterator[Note]:
        by_flange: dict[float, set[float]] = {}
        for member in self.sections:
            if member.lip_in and member.shape == "C" and member.designator:
                by_flange.setdefault(member.flange_in, set()).add(member.lip_in)
        lips = [
            Note("commentary.lip", {"flange": Measure(flange, "in"), "lip": _sizes(by_flange[flange])})
            for flange in sorted(by_flange)
        ]
        if lips:
            yield Note("commentary.lips", {"lips": lips})

    def _holes(self, table_notes: Collection[str]) -> Iterator[Note]:
        punched = [member for member in self.sections if member.hole_in]
        if not punched:
            return
        figures = {
            "depths": _sizes({member.hole_in for member in punched}),
            "length": Measure(max(member.hole_length_in for member in punched), "in"),
            "apart": HOLE_SPACING,
            "end": HOLE_END_DISTANCE,
        }
        yield Note("commentary.holes", figures)
        if "no-holes" in table_notes:
            yield Note("commentary.header-holes")

    def methods(self, conventions: list[Note], has: Callable[[str], bool], is_for_the_record: bool) -> Iterator[Note]:
        if not self.designs:
            return
        outlines = [design for design in self.designs if _is_rated_as_an_outline(design)]
        by_widths = [design.member for design in outlines if isinstance(design, WidthDesign)]
        if by_widths:
            yield Note("commentary.outline-widths")
        endless_sheets = [member for member in by_widths if member.pitch_in]
        if len(endless_sheets) < len(outlines):
            yield Note("commentary.finite-strips")
        if len(outlines) == len(self.designs):
            sheets = [member for member in by_widths if member.cover_width_in]
            is_plain = not has("small_holes") and not is_for_the_record
            yield from self._conventions_of_outlines(are_sheets=len(sheets) == len(outlines), is_plain=is_plain)
            return
        if outlines:
            yield Note("commentary.channels-only")
        yield from conventions
        yield from self._figures_of_closed_forms(has_punched_columns=has("column") and has("small_holes"))

    @property
    def _rotational_stiffness(self) -> Measure:
        return Measure(self.basis.conventions.rotational_stiffness_kip, "kip")

    def _conventions_of_outlines(self, *, are_sheets: bool, is_plain: bool) -> Iterator[Note]:
        """The other conventions are for closed forms."""
        chosen = self.basis.conventions
        if chosen.rotational_stiffness_kip:
            yield Note("note.rotational-stiffness", {"stiffness": self._rotational_stiffness})
        if chosen.member_buckling == "whole-run":
            yield Note("convention.member_buckling.whole-run")
        stress = "allowable-moment" if are_sheets else chosen.deflection_stress.replace(".", "")
        yield Note(f"commentary.deflection-{stress}" if is_plain else f"convention.deflection_stress.{stress}")

    def _figures_of_closed_forms(self, *, has_punched_columns: bool) -> Iterator[Note]:
        if "rotational_stiffness_kip" in self.edition.conventions:
            phrase = "commentary.distortional" if has_punched_columns else "commentary.distortional-plain"
            yield Note(phrase, {"stiffness": self._rotational_stiffness})
        fitted = self.basis.conventions.fitted
        if fitted:
            figures = {
                "bending": fitted.hole_bending,
                "lateral": fitted.lateral_bending,
                "slope": fitted.hole_shear_slope,
            }
            yield Note("commentary.fitted", figures)

    def beyond_the_tables(self, has_columns: bool) -> Iterator[Note]:
        yield Note("commentary.beyond-columns" if has_columns else "commentary.beyond")

    def standard_sizes(self) -> StandardSizes | None:
        if not any(member.designator for member in self.sections):
            return None
        return StandardSizes(THICKNESS_BY_MILS, MINIMUM_OVER_DESIGN_THICKNESS, webs=WEBS, flanges=FLANGES)
