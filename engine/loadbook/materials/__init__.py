"""A folder for each material: its member, its reader, its description and its editions."""

from loadbook.catalog.members import Member
from loadbook.materials.steel import STEEL
from loadbook.materials.wood import WOOD
from loadbook.standards.description import Description
from loadbook.standards.material import StandardName

MATERIALS = {material.name: material for material in (STEEL, WOOD)}
EDITIONS = {edition.name: edition for material in MATERIALS.values() for edition in material.editions}
_DESCRIPTIONS = {model: each for material in MATERIALS.values() for model, each in material.descriptions.items()}


def describe(member: Member) -> Description:
    """Whatever prints or compares a member asks this, and never what the member is made of."""
    return _DESCRIPTIONS[type(member)](member)


def standard_name(text: str) -> StandardName | None:
    """None unless the text is a designator of some material."""
    for material in MATERIALS.values():
        if name := material.standard_name(text):
            return name
    return None
