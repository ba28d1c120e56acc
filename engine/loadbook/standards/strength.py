"""A resistance that knows its limit state and clause."""

from typing import NamedTuple

from loadbook.base.working import Line, is_recording, note

OUTSIDE_RANGE = "†"


class Strength(NamedTuple):
    value: float
    limit_state: str
    clause: str = ""  # a key of the edition's clauses
    marks: str = ""

    def scaled(self, value: float) -> "Strength":
        """A value that follows from this one, such as the height that a moment allows."""
        return Strength(value, self.limit_state, self.clause, self.marks)


def least(unit: str, *candidates: Strength) -> Strength:
    """The one that governs. The first wins a tie."""
    governing = candidates[0]
    for candidate in candidates[1:]:
        if candidate.value < governing.value:
            governing = candidate
    if len(candidates) > 1 and is_recording():
        for each in candidates:
            note(Line("governs" if each is governing else "candidate", each.limit_state, each.value, unit, each.clause))
    return governing


class Factors(NamedTuple):
    """The safety factor, then the two resistance factors."""

    asd: float
    lrfd: float
    lsd: float
    clause: str = "factors"
