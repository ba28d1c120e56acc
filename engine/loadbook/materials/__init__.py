"""A folder for each material, with its editions: from a member to its resistances."""

from loadbook.materials.steel.certified import with_certified_members
from loadbook.materials.steel.editions import aisi_1996, nas_2001, s100_16, s100_16_s3, s100_24, s136_84
from loadbook.materials.wood.editions import nds_2018, o86_01, o86_19
from loadbook.standards.edition import Edition

EDITIONS: dict[str, Edition] = {
    package.EDITION.name: with_certified_members(package.EDITION)
    for package in (s136_84, aisi_1996, nas_2001, s100_16, s100_16_s3, s100_24, o86_01, o86_19, nds_2018)
}
