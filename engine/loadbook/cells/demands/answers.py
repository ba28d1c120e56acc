"""How a kind of table answers a demand. `select`, the design examples and the finder all read this."""

from collections.abc import Callable, Iterator, Mapping
from typing import TYPE_CHECKING, NamedTuple

from loadbook.catalog.members import Member
from loadbook.catalog.settings import Demand
from loadbook.cells.demands.enquiry import Check, Enquiry
from loadbook.cells.demands.questions import Question
from loadbook.standards.edition import Design

if TYPE_CHECKING:
    from loadbook.tables.plan import Plan
    from loadbook.tables.solve import Designs

Checks = Callable[[Enquiry, "Plan", Member, float], Iterator[Check]]  # from the span or the height, in feet


class Answers(NamedTuple):
    use: str  # "wall", "floor", "roof", "header" or "ceiling"
    # What the reader asks for, and the quantities that must each reach it, where the table has them.
    needs: Mapping[str, tuple[str, ...]]
    question: Callable[["Plan", "Designs"], Question | None]  # the same demand as data, for the finder
    checks: Checks | None = None  # None if only the finder can use it
    optional: tuple[str, ...] = ()  # needs that a table may leave out
    is_whole: Callable[[set[str]], bool] = lambda quantities: True  # half an answer would be an unsafe one
    suits: Callable[["Plan", Demand], bool] = lambda plan, demand: True
    leaves_supports: bool = False  # to another table, or to a mark
    needs_spacing: bool = True
    pieces: Callable[[Design], int] = lambda design: 1  # how many members make one of what is tabulated

    def can_be_asked(self, quantities: set[str]) -> bool:
        """Pressures at a given spacing answer the finder as the line loads do."""
        return bool(self.met_by({name.replace("pressure_", "load_") for name in quantities}))

    def met_by(self, quantities: set[str]) -> dict[str, list[str]]:
        """The needs that a table of these quantities can answer. Empty unless it can answer all that it must."""
        met = {need: [name for name in names if name in quantities] for need, names in self.needs.items()}
        met = {need: names for need, names in met.items() if names or need not in self.optional}
        return met if all(met.values()) and self.is_whole(quantities) else {}
