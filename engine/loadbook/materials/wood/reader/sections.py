"""The section of a row of wood: its actual width and depth, and its plies."""

import re
from typing import NamedTuple

from loadbook.base.errors import Fault
from loadbook.base.units import fraction
from loadbook.catalog.tabular import Row
from loadbook.materials.wood import lumber_sizes
from loadbook.materials.wood.lumber_sizes import THICKEST_DIMENSION_LUMBER, THINNEST_PLY, Size
from loadbook.materials.wood.reader.grading import names_of

MOST_PLIES = 5  # NDS 15.3.1 and O86 6.5.5.4
# In inches. Each is what a size is called, and no product is made to it.
_NOMINAL_WIDTHS = {"engineered": (2, 4, 6, 8), "glulam": (4, 6, 8, 10, 12)}
_NOMINAL_DEPTHS = {"engineered": (4, 6, 8, 10, 12), "glulam": ()}


class WoodSection(NamedTuple):
    width: float  # of all its plies
    depth: float
    plies: int = 1


class SectionReader:
    """Faults are told of `size` where the row has one, and else of `width_column`."""

    def __init__(self, row: Row, kind: str, width_column: str, faults: list[Fault], warnings: list[Fault]) -> None:
        self.row = row
        self.kind = kind
        self.faults = faults
        self.warnings = warnings
        self.is_sawn = kind in ("visual", "msr")
        self.column = "size" if row.get("size") else width_column

    def _refuse(self, column: str, cause: str) -> None:
        self.faults.append(self.row.fault(column, cause))

    def _warn(self, column: str, cause: str) -> None:
        self.warnings.append(self.row.fault(column, cause))

    def _counted_plies(self) -> int:
        """Zero if the column is empty."""
        text = self.row.get("plies")
        if not text:
            return 0
        if found := re.fullmatch(r"(?i)\(?([1-9])\)?(?:[.,]0+)?(?:[ -]?(?:ply|plies|plis?))?", text):
            return int(found[1])
        self._refuse("plies", f"must be a whole number from 1 to {MOST_PLIES}, and is {text!r}.")
        return 0

    def _holds(self, size: Size, plies: int) -> bool:
        """Whether a width could be that of all the plies."""
        if size.is_settled and self.is_sawn:
            return False
        ply = size.width / plies
        return ply >= THINNEST_PLY[self.is_sawn] and (not self.is_sawn or lumber_sizes.is_dressed(ply))

    def _implied_plies(self, size: Size) -> int:
        """A piece 4 1/2 in wide has three, if it is called built-up or a 2x6. Zero if nothing implies any."""
        if size.is_settled or not self.is_sawn:
            return 0
        is_named_so = re.search(r"(?i)\bbuilt[- ]?up\b|(?<![\d./])(2|38) ?[x×] ?\d", names_of(self.row))
        return lumber_sizes.plies_that_fit(size.width, size.depth) if is_named_so else 0

    def _with_plies(self, size: Size) -> WoodSection:
        counted = self._counted_plies()
        if size.plies and counted and size.plies != counted:
            self._refuse("plies", f"is {counted}, and the row's size has {size.plies}.")
        if size.plies:
            return WoodSection(size.plies * size.width, size.depth, size.plies)
        if counted > 1 and self._holds(size, counted):
            if not self.is_sawn and size.width <= THICKEST_DIMENSION_LUMBER:
                self._warn("plies", f"{fraction(size.width)} in is taken as the width of all {counted} plies together.")
            return WoodSection(size.width, size.depth, counted)
        if counted:
            return WoodSection(counted * size.width, size.depth, counted)
        named = lumber_sizes.plies_in(names_of(self.row)) or self._implied_plies(size)
        if named > 1 and self._holds(size, named):  # a name never adds to a section
            return WoodSection(size.width, size.depth, named)
        if named > 1:
            self._warn("designation", f"names {named} plies, and the row's size is rated as one piece.")
        return WoodSection(size.width, size.depth)

    def _one_sawn_piece(self, piece: Size, is_alone: bool) -> Size:
        actual = lumber_sizes.half_nominal(piece.width, piece.depth)
        plies = lumber_sizes.plies_that_fit(piece.width, piece.depth) if is_alone else 0
        if actual and self.column == "size":
            self._warn("size", f"is half nominal, and is read as {lumber_sizes.in_words(*actual)}.")
            return Size(*actual, is_settled=True)
        if plies:
            cause = f"is that of {plies} plies, and is rated as one piece. A built-up column is weaker: give its plies."
            self._warn(self.column, cause)
        elif actual:
            cause = f"is half nominal, and sizes here are actual: {lumber_sizes.in_words(*actual)}."
            is_no_product = lumber_sizes.nominal_of(piece.width) in (2, 4)
            (self._refuse if is_no_product else self._warn)(self.column, cause)
        return piece

    def _question_a_made_piece(self, piece: Size) -> None:
        for side, nominal in ((piece.width, _NOMINAL_WIDTHS[self.kind]), (piece.depth, _NOMINAL_DEPTHS[self.kind])):
            if side in nominal or (side == piece.width and lumber_sizes.nominal_of(side) == 2):
                cause = f"has a side of {side:.3g} in, which looks nominal, and is rated so. Give the actual size."
                self._warn(self.column, cause)
                return

    def section(self, size: Size) -> WoodSection:
        if self.kind == "i-joist":
            if size.plies > 1 or self._counted_plies() > 1:
                self._refuse("plies", "is for a solid section. List one I-joist, with its maker's values.")
            return WoodSection(size.width, size.depth)
        width, depth, plies = self._with_plies(size)
        piece = Size(width / plies, depth)
        if not size.is_settled and self.is_sawn:
            piece = self._one_sawn_piece(piece, is_alone=plies == 1 and not self.row.get("plies"))
        elif not size.is_settled:
            self._question_a_made_piece(piece)
        if plies > MOST_PLIES:
            self._refuse("plies", f"is {plies}, and the standards cover no more than {MOST_PLIES}.")
        elif plies > 1 and self.is_sawn and piece.width > THICKEST_DIMENSION_LUMBER:
            self._refuse("plies", f"makes each ply {fraction(piece.width)} in thick. Give the size of one ply.")
        return WoodSection(plies * piece.width if plies > 1 else piece.width, piece.depth, plies)
