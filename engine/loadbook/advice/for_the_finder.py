"""What the finder needs of each member besides its printed cells: it is worked out when the page is made."""

from collections.abc import Hashable, Iterable, Mapping
from math import inf
from typing import NamedTuple

from loadbook.advice.bearings import Bearing
from loadbook.advice.readers import Reading, Worked
from loadbook.base.errors import InputError
from loadbook.base.units import INCH_MM
from loadbook.catalog.members import Member
from loadbook.cells.demands.questions import Supports
from loadbook.cells.kind import At, Note
from loadbook.loads.cases import Service
from loadbook.standards.account import Account, Left, LimitState, left
from loadbook.tables.plan import Plan
from loadbook.tables.solve import Designs

# The finder reads the longest of these that the given bearing reaches.
BEARINGS_IN = {
    "imperial": (1.0, 1.25, 1.5, 2.0, 3.0, 3.5, 5.5),
    "metric": tuple(length / INCH_MM for length in (25, 32, 38, 50, 75, 89, 140)),
}
STANDARD_TERM = Service.under("live")


class EndBearing(NamedTuple):
    length: float
    reading: Reading  # under a load of the standard term
    is_tried: bool  # where the demand gives no bearing
    follows_duration: bool


def end_bearings(designs: Designs, member: Member, supports: Supports) -> list[EndBearing]:
    """Shortest first."""
    design = designs.of(member)
    beam = design.serving(STANDARD_TERM).beam if supports.durations else design.beam
    bearing = Bearing(designs, member, beam, supports.is_a_stud)
    tried = bearing.lengths_to_try(supports.usual_bearing)
    lengths = {*tried, *BEARINGS_IN[designs.publication.settings.units], beam.given_bearing(True) or tried[0]}
    found = []
    for length in sorted(lengths):
        try:
            reading = bearing.resistance(length)
        except InputError:  # the standard has no rule for it
            reading = Reading(inf, "", account=left(Left.NO_METHOD, LimitState.END_BEARING))
        follows_duration = False
        if supports.durations and reading.value < inf:
            lasting = Bearing(designs, member, design.serving(Service.under("dead")).beam, supports.is_a_stud)
            follows_duration = lasting.resistance(length).value < reading.value
        found.append(EndBearing(length, reading, length in tried, follows_duration))
    return found


def sort_of_case(quantity: str, at: At) -> Hashable:
    """Cases of one sort have the same checks made."""
    return quantity, at.get("spans", 1) > 1, bool(at.get("load_psf")), bool(at.get("bridging_rows")), at.get("bracing")


class Accounts:
    """A printed cell does not hold its account. So one cell is worked again for each sort of member and of case."""

    def __init__(self, designs: Designs, plan: Plan, notes: Iterable[Note]) -> None:
        self._designs = designs
        self._plan = plan
        self._treated_apart = [set(note.values["rows"]) for note in notes if {"states", "rows"} <= set(note.values)]
        self.by_sort: dict[Hashable, dict[Hashable, Account]] = {}

    def add(self, member: Member, rated_cases: Mapping[Hashable, tuple[str, At]]) -> int:
        """Gives the place of the member's sort. `rated_cases` has one that is not blank, for each sort of case."""
        design = self._designs.of(member)
        in_the_notes = tuple(member.key in rows for rows in self._treated_apart)
        sort = (design.sort, design.lacking, design.needs_stiffeners, in_the_notes)
        known = self.by_sort.setdefault(sort, {})
        for case, (quantity, at) in rated_cases.items():
            if case not in known:
                known[case] = Worked(self._designs).read(self._plan, member, quantity, at).account
        return list(self.by_sort).index(sort)
