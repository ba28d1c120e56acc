"""Design by effective widths, as the North American editions share it from 1996 on."""

from loadbook.materials.steel.cold_formed.effective_width_design.compression import CompressionByWidths
from loadbook.materials.steel.cold_formed.effective_width_design.deflection import DeflectionByWidths
from loadbook.materials.steel.cold_formed.effective_width_design.shear_and_crippling import WebOfAChannel

CONVENTIONS = frozenset({
    "torsion_corners", "flange_stress", "lip_stress_gradient", "small_holes", "cold_work",
    "deflection_stress", "lateral_buckling_section",
})  # fmt: skip


class EffectiveWidthDesign(CompressionByWidths, DeflectionByWidths, WebOfAChannel):
    """All the chapters."""
