"""A package for each edition: section and material to resistances."""

from loadbook.standards import aisi_1996, nas_2001, nds_2018, o86_01, o86_19, s100_16, s100_16_s3, s100_24, s136_84
from loadbook.standards.certified import with_certified_members
from loadbook.standards.edition import Edition

EDITIONS: dict[str, Edition] = {
    package.EDITION.name: with_certified_members(package.EDITION)
    for package in (s136_84, aisi_1996, nas_2001, s100_16, s100_16_s3, s100_24, o86_01, o86_19, nds_2018)
}
