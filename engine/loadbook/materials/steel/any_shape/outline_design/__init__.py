"""Any open section, by finite strips and the Direct Strength Method. It counts on no cold work."""

from loadbook.materials.steel.any_shape.outline_design.compression import OutlineCompression
from loadbook.materials.steel.any_shape.outline_design.deflection import OutlineDeflection
from loadbook.materials.steel.any_shape.outline_design.shear_and_crippling import OutlineWebs


class OutlineDesign(OutlineCompression, OutlineDeflection, OutlineWebs):
    """All the chapters."""
