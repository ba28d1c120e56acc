"""Cold-formed steel."""

from loadbook.materials.steel.certified import with_certified_members
from loadbook.materials.steel.commentary import SteelCommentary
from loadbook.materials.steel.description import CertifiedDescription, SectionDescription, standard_name
from loadbook.materials.steel.editions import aisi_1996, nas_2001, s100_16, s100_16_s3, s100_24, s136_84
from loadbook.materials.steel.member import CertifiedMember, SteelMember, from_stored
from loadbook.materials.steel.reader import SteelReader
from loadbook.standards.material import Material

STEEL = Material(
    name="steel",
    reader=SteelReader,
    from_fields=from_stored,
    descriptions={SteelMember: SectionDescription, CertifiedMember: CertifiedDescription},
    commentary=SteelCommentary,
    standard_name=standard_name,
    editions=tuple(
        with_certified_members(package.EDITION)
        for package in (s136_84, aisi_1996, nas_2001, s100_16, s100_16_s3, s100_24)
    ),
)
