"""What a braced moment is wanted for."""

from enum import StrEnum

# Names for the flags of a design's methods. Those keep their results by position, and so take no keywords.
PUNCHED = True  # the section through a hole, if the member has any
UNPUNCHED = False
UNSHEATHED = False
WEB_COMPRESSED = True  # in bending about the minor axis
LIPS_COMPRESSED = False
UNIFORM_MOMENT = 1.0  # Cb


class Use(StrEnum):
    """The last two are for a table of properties."""

    WALLS = "walls"
    COLUMNS = "columns"
    JOISTS = "joists"
    HEADERS = "headers"
    UNSHEATHED = "unsheathed"
    PERFORATED = "perforated"
    UNPERFORATED = "unperforated"
