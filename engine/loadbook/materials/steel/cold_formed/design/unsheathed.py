"""A wind stud that only its bridging braces. The number of rows depends on its height, so the height takes a search."""

from math import floor

from loadbook.base.roots import longest
from loadbook.base.working import given, heading, silence, step
from loadbook.materials.steel.cold_formed.design.flexure import SteelFlexure
from loadbook.materials.steel.cold_formed.uses import UNIFORM_MOMENT
from loadbook.standards.strength import Condition, Conditions, Strength

SHORTEST_STUD = 1e-3  # inches
JUST_UNDER = 1e-6  # inches short of the height that earns another row


class SteelUnsheathed(SteelFlexure):
    def bridging_rows(self, L: float, bridging: float) -> int:
        """Geometry: a wind stud has one row for each full interval of its own height."""
        rows = step(floor(L / bridging))
        return int(rows)

    def unsheathed_utilisation(self, L: float, w: float, rows: int) -> float:
        """Statics: the moment at mid-height, over the strength of F2 to F4 between rows. Cb is taken as 1."""
        Mr = self.reversible_moment(L / (rows + 1), UNIFORM_MOMENT).value
        ratio = step(w * L**2 / 8 / Mr)
        return ratio

    def unsheathed_height(self, w: float, bridging: float, sheathed: Strength) -> Strength:
        """The tallest, up to the sheathed height, that passes with its own number of rows."""
        heading("unsheathed")
        for rows in range(floor(sheathed.value / bridging), -1, -1):
            low = max(rows * bridging, SHORTEST_STUD)
            high = min((rows + 1) * bridging - JUST_UNDER, sheathed.value)
            L = self._tallest(w, rows, low, high)
            if L > low:
                break
        self.bridging_rows(given("L", L, "in", "unsheathed"), bridging)
        self.unsheathed_utilisation(L, w, rows)
        height = sheathed if L == sheathed.value else Strength(L, "lateral-torsional buckling", "unsheathed")
        lateral = self.lateral_conditions(L / (rows + 1))
        return height._replace(conditions=(Condition("unsheathed-heights", bridging), *lateral))

    def lateral_conditions(self, Lb: float) -> Conditions:
        return self.reversible_moment(Lb, UNIFORM_MOMENT).conditions

    def _tallest(self, w: float, rows: int, low: float, high: float) -> float:
        trial = self.for_trials()
        with silence():
            if trial.unsheathed_utilisation(low, w, rows) > 1:
                return low
        return longest(lambda L: 1 / trial.unsheathed_utilisation(max(L, low), w, rows), high)
