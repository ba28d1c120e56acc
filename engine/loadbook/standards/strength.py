"""A resistance that knows its limit state, its clause and what it assumes."""

from functools import lru_cache
from typing import Any, NamedTuple

from loadbook.base.working import Line, is_recording, note

OUTSIDE_RANGE, FROM_TESTS = "†", "§"


class Condition(NamedTuple):
    """Something that must be so for a value to hold. Whatever shows the value shows this too."""

    name: str  # its words are note.NAME in the locales, and brief.NAME in short
    figure: float | str = ""


Conditions = tuple[Condition, ...]
EXTRAPOLATED, TESTED = Condition("outside-range"), Condition("tested")


@lru_cache(maxsize=4096)
def together(*groups: Conditions) -> Conditions:
    return tuple(dict.fromkeys(condition for group in groups for condition in group))


class Strength(NamedTuple):
    value: float
    limit_state: str
    clause: str = ""  # a key of the edition's clauses
    conditions: Conditions = ()

    @property
    def marks(self) -> str:
        return OUTSIDE_RANGE * (EXTRAPOLATED in self.conditions) + FROM_TESTS * (TESTED in self.conditions)

    def scaled(self, value: float) -> "Strength":
        """A value that follows from this one, such as the height that a moment allows."""
        return Strength(value, self.limit_state, self.clause, self.conditions)

    def assuming(self, *conditions: Condition) -> "Strength":
        if not conditions:
            return self
        return Strength(self.value, self.limit_state, self.clause, together(self.conditions, conditions))

    @classmethod
    def from_json(cls, stored: list[Any]) -> "Strength":
        value, limit_state, clause, conditions = stored
        return cls(value, limit_state, clause, tuple(Condition(*each) for each in conditions))


def when(applies: object, *conditions: Condition) -> Conditions:
    return conditions if applies else ()


def least(unit: str, *candidates: Strength) -> Strength:
    """The one that governs; the first, in a tie. It has the conditions of all, without which another might be less."""
    governing = candidates[0]
    conditions = governing.conditions
    for candidate in candidates[1:]:
        if candidate.value < governing.value:
            governing = candidate
        if candidate.conditions:
            conditions = together(conditions, candidate.conditions)
    if len(candidates) > 1 and is_recording():
        for each in candidates:
            note(Line("governs" if each is governing else "candidate", each.limit_state, each.value, unit, each.clause))
    return Strength(governing.value, governing.limit_state, governing.clause, conditions)


class Factors(NamedTuple):
    """The safety factor, then the two resistance factors."""

    asd: float
    lrfd: float
    lsd: float
    clause: str = "factors"


# A1.2(c), for what lies beyond the limits of applicability.
RATIONAL_ANALYSIS = Factors(2.00, 0.80, 0.75, "rational")
