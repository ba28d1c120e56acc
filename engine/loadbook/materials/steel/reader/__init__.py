"""Reads steel members: a list of designators, dimensions, drawings or makers' values, and the settings' sizes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from loadbook.base import limits
from loadbook.base.errors import Fault, InputError
from loadbook.catalog.headings import Columns
from loadbook.catalog.member_list import AsRead, MemberReader
from loadbook.catalog.members import Member
from loadbook.catalog.tabular import Row
from loadbook.materials.steel.drawings.library import Drawings
from loadbook.materials.steel.reader import certified_rows, rows
from loadbook.materials.steel.reader.drawing_clues import PICTURE, doubts_about
from loadbook.materials.steel.reader.values import SPELLINGS

_USUAL_NAMES = {
    **dict.fromkeys(("flange_width", "flange_size", "leg", "semelle"), "flange"),
    **dict.fromkeys(("lip_length", "return_lip", "stiffening_lip"), "lip"),
    **dict.fromkeys(("t", "design_thickness", "t_design", "base_thickness", "epaisseur"), "thickness"),
    **dict.fromkeys(("inside_radius", "bend_radius", "inside_bend_radius", "corner_radius", "rayon"), "radius"),
    **dict.fromkeys(("hole_depth", "punchout", "punchout_depth"), "hole"),
    **dict.fromkeys(("yield", "yield_strength", "yield_stress", "grade"), "fy"),
    **dict.fromkeys(("tensile", "tensile_strength"), "fu"),
    "punchout_length": "hole_length",
    "elongation": "elongation_pct",
    "lip_angle": "lip_angle_deg",
    "lip_angle_degrees": "lip_angle_deg",
    "top_flange": "flange",
    "gage": "gauge",
    "ga": "gauge",
    "mil": "mils",
    "thickness_mil": "mils",
    "thickness_mils": "mils",
}
# Ma, Mr, φMn and Vn/Ω have had their factors applied.
_NOT_NOMINAL = re.compile(
    r"(?i)allow|admissible|factored|pondér|\b(?:asd|lrfd|lsd)\b|\bphi|[φϕω]|\b[mvpr]_?[ar](?![a-z])"
)


@dataclass(frozen=True)
class _FamilyRow(Row):
    """A member of a family, whose faults point at the settings."""

    entry: str = ""  # such as sizes.0

    def fault(self, field: str, cause: str) -> Fault:
        where = f"{self.entry} ({self.get('designation')}), {field}"
        return Fault(cause, self.file, f"line {self.number}", where)


class SteelReader(MemberReader):
    columns = (*rows.COLUMNS, *certified_rows.COLUMNS)
    usual_names = _USUAL_NAMES
    once_unknown = frozenset(
        ("depth_in", "depth_mm", "tested_omega", "tested_phi", *SPELLINGS["pitch_in"], *certified_rows.COLUMNS)
    )

    @cached_property
    def drawings(self) -> Drawings:
        return Drawings(self.source.path.parents[2])

    @property
    def needs_a_list(self) -> bool:
        return not self.settings.sizes

    def adapted(self, columns: Columns) -> Columns:
        return replace(columns, per_width=certified_rows.PER_WIDTH)

    def doubt_about_heading(self, heading: str, column: str) -> str:
        if column in certified_rows.NOMINAL and _NOT_NOMINAL.search(heading):
            return (
                f"sounds like an allowable or factored value. {column} is nominal, and is reduced again by the factor."
            )
        return ""

    def member_rows(self, listed: list[Row]) -> list[Row]:
        if self.settings.lumber:
            self.faults.append(self.file.fault(("lumber",), "means nothing to steel. Leave it out."))
        return [*listed, *islice(self._family_rows(), limits.MEMBERS + 1)]

    def _family_rows(self) -> Iterator[Row]:
        for index, family in enumerate(self.settings.sizes):
            line, typed = self.file.find(("sizes", index))
            for fields in rows.family_members(family):
                yield _FamilyRow(self.file.name, line, fields, entry=f"{typed[0]}.{index}")

    def member(self, row: Row) -> Member:
        if certified_rows.is_certified(row):
            return certified_rows.certified_member(row, self.warnings)
        return rows.steel_member(row, self.settings, self.warnings, self.drawings)

    def check_together(self) -> None:
        """Sets each drawing against all the members that use it."""
        for users in self.drawings.users.values():
            try:
                self.warnings += doubts_about(users)
            except InputError as error:
                self.faults += error.faults
        for index, warning in enumerate(self.warnings):
            if warning.file in self.drawings.users:
                self.warnings[index] = replace(warning, cause=f"{warning.cause} {PICTURE}")
                break

    def as_read(self) -> list[AsRead]:
        found = []
        for users in self.drawings.users.values():
            for user in users:
                drawing = user.drawing
                lines = [[(x1, y1), (x2, y2)] for x1, y1, x2, y2 in drawing.lines]
                corners = [corner.point for corner in drawing.corners]  # all that a table of corners has
                found.append(AsRead(user.member.key, drawing.file, lines or [corners], user.member.centre_line()))
        return found
