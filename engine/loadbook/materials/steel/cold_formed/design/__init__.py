"""What a table may ask of a steel member, under any edition. Strengths are available ones: factored or allowable.

Each file is a chapter of the standard, and says which of its limit states governs. A way of calculating (effective
widths, a channel from 2016 on, any outline, the method of 1984) extends `SteelDesign`, in files of the same names.
What differs between editions is in their clauses.
"""

from loadbook.materials.steel.cold_formed.design.beam import BeamDesign
from loadbook.materials.steel.cold_formed.design.beam_column import StudDesign
from loadbook.materials.steel.cold_formed.design.unsheathed import SteelUnsheathed


class SteelDesign(BeamDesign, StudDesign, SteelUnsheathed):
    """All the chapters."""
