"""The options of a table of deck properties."""

from loadbook.cells.options import WithSlenderMark


class DeckPropertyOptions(WithSlenderMark):
    pass
