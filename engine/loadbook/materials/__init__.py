"""A folder for each material: its member, its reader, its description and its editions."""

from loadbook.materials.steel import STEEL
from loadbook.materials.wood import WOOD

MATERIALS = {material.name: material for material in (STEEL, WOOD)}
EDITIONS = {edition.name: edition for material in MATERIALS.values() for edition in material.editions}
