"""What an edition for steel provides, beyond what every edition does."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from loadbook.materials.steel.cold_formed.crippling import Coefficients
from loadbook.standards.edition import Edition

# Rules that belong to no edition, and that no printed value confirms.
UNVERIFIED_EVERYWHERE = ("leg-length",)
# Rules of 2016 that an edition with no clause of that name borrows.
BORROWED = ("bending-shear",)


@dataclass(frozen=True)
class SteelEdition(Edition):
    offers: frozenset[str] = frozenset({"beams", "properties", "steel"})
    # For the headers of tables: by whether a channel is lipped, and by its loading.
    crippling: Mapping[tuple[bool, str], Coefficients] = field(default_factory=dict)

    def is_unverified(self, clause: str, method: str) -> bool:
        is_borrowed = clause in BORROWED and clause not in self.clauses
        return is_borrowed or clause in UNVERIFIED_EVERYWHERE or super().is_unverified(clause, method)
