"""What a braced moment is wanted for."""

from enum import StrEnum


class Use(StrEnum):
    """The last two are for a table of properties."""

    WALLS = "walls"
    COLUMNS = "columns"
    JOISTS = "joists"
    HEADERS = "headers"
    UNSHEATHED = "unsheathed"
    PERFORATED = "perforated"
    UNPERFORATED = "unperforated"
