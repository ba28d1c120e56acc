"""The options and axes of a table of deck spans."""

from loadbook.catalog.model import Positive
from loadbook.cells.axes import LOAD, SPANS
from loadbook.cells.options import WithSlenderMark
from loadbook.kinds.shared.options import OnContinuousSpans, WithOneLimit

DECK_SPAN_AXES = (LOAD, SPANS)


class DeckSpanOptions(WithSlenderMark, OnContinuousSpans, WithOneLimit):
    bearing_in: Positive = 1.5
    """The length of bearing at each support."""
