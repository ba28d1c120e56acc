"""The options that mean the same to every kind of table that has them, and what an option may need."""

from typing import Annotated, Literal, NamedTuple

from loadbook.catalog.model import NotNegative
from loadbook.catalog.table_settings import Options


class Needs(NamedTuple):
    """What an edition must offer for an option to mean anything. It goes in the option's annotation."""

    offer: str


FOR_STEEL = Needs("steel")
FOR_WOOD = Needs("wood")


class WithSlenderMark(Options):
    slender_mark: Annotated[Literal["‡", "*"], FOR_STEEL] = "‡"
    """The mark for members whose web needs bearing stiffeners."""

    @property
    def uses_asterisk(self) -> bool:
        """Whether the table has another meaning for an asterisk."""
        return False


class WithWind(Options):
    reduce_for_deflection: bool = False
    """Apply the load code's serviceability factor to the wind, for deflection only."""
    unreduced_up_to_psf: NotNegative = 0
    """Pressures up to this one are never reduced."""


class WithLiveLoad(Options):
    live_load: Literal["floor", "snow", "roof"] = "floor"
    """What the load that comes and goes is. Its factor and its duration follow."""


class WithLoadSharing(Options):
    repetitive: Annotated[bool, FOR_WOOD] = True
    """Wood members at up to 24 in (610 mm) share their load through the sheathing."""
