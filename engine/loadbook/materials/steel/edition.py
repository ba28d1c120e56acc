"""What an edition for steel provides, beyond what every edition does."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from loadbook.materials.steel.cold_formed.crippling import Coefficients
from loadbook.standards.edition import Edition


@dataclass(frozen=True)
class SteelEdition(Edition):
    # For the headers of tables: by whether a channel is lipped, and by its loading.
    crippling: Mapping[tuple[bool, str], Coefficients] = field(default_factory=dict)
