"""Lumber, composite lumber, glulam and I-joists."""

from loadbook.materials.wood.commentary import WoodCommentary
from loadbook.materials.wood.description import describe_wood
from loadbook.materials.wood.editions import nds_2018, o86_01, o86_19
from loadbook.materials.wood.member import WoodMember, from_stored
from loadbook.materials.wood.reader import WoodReader
from loadbook.standards.material import Material

WOOD = Material(
    name="wood",
    reader=WoodReader,
    from_fields=from_stored,
    descriptions={WoodMember: describe_wood},
    commentary=WoodCommentary,
    has_only_closed_forms=True,
    editions=(o86_01.EDITION, o86_19.EDITION, nds_2018.EDITION),
)
