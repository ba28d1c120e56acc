"""A resistance that knows its limit state, its clause and what it assumes."""

from functools import lru_cache
from math import inf
from typing import NamedTuple

from loadbook.base.working import Line, is_recording, note
from loadbook.standards.account import NO_ACCOUNT, Account

OUTSIDE_RANGE, FROM_TESTS = "†", "§"


class Condition(NamedTuple):
    """Something that must be so for a value to hold. Whatever shows the value shows this too."""

    name: str  # its words are note.NAME in the locales, and brief.NAME in short
    figure: float | str = ""


Conditions = tuple[Condition, ...]
EXTRAPOLATED, RATIONAL = Condition("outside-range"), Condition("rational")


@lru_cache(maxsize=4096)
def together(*groups: Conditions) -> Conditions:
    return tuple(dict.fromkeys(condition for group in groups for condition in group))


@lru_cache(maxsize=4096)
def _marks(conditions: Conditions) -> str:
    names = {condition.name for condition in conditions}
    is_outside = bool(names & {"outside-range", "uplift-unlapped"})
    return OUTSIDE_RANGE * is_outside + FROM_TESTS * bool(names & {"tested", "tested-uplift"})


class Strength(NamedTuple):
    value: float
    limit_state: str
    clause: str = ""  # a key of the edition's clauses
    conditions: Conditions = ()
    factor: float = 1.0  # an available strength over its nominal one
    account: Account = NO_ACCOUNT  # of the checks that a load or a span has passed

    @property
    def marks(self) -> str:
        return _marks(self.conditions)

    def scaled(self, value: float) -> "Strength":
        """A value that follows from this one, such as the height that a moment allows."""
        return Strength(value, self.limit_state, self.clause, self.conditions, self.factor, self.account)

    def assuming(self, *conditions: Condition) -> "Strength":
        if not conditions:
            return self
        conditions = together(self.conditions, conditions)
        return Strength(self.value, self.limit_state, self.clause, conditions, self.factor, self.account)

    def accounting(self, more: Account) -> "Strength":
        account = self.account | more if self.account else more
        return Strength(self.value, self.limit_state, self.clause, self.conditions, self.factor, account)


def when(applies: object, *conditions: Condition) -> Conditions:
    return conditions if applies else ()


def least(unit: str, *candidates: Strength) -> Strength:
    """The one that governs; the first, in a tie. It has the conditions of all, and the account of all."""
    governing = candidates[0]
    conditions, account = governing.conditions, governing.account
    for candidate in candidates[1:]:
        if candidate.value < governing.value:
            governing = candidate
        if candidate.conditions:
            conditions = together(conditions, candidate.conditions)
        if candidate.account:
            account |= candidate.account
    if len(candidates) > 1 and is_recording():
        for each in (each for each in candidates if each.value < inf):
            note(Line("governs" if each is governing else "candidate", each.limit_state, each.value, unit, each.clause))
    return Strength(governing.value, governing.limit_state, governing.clause, conditions, governing.factor, account)


class Factors(NamedTuple):
    """The safety factor, then the two resistance factors."""

    asd: float
    lrfd: float
    lsd: float
    clause: str = "factors"

    def on_strength(self, method: str) -> float:
        return 1 / self.asd if method == "asd" else self.lsd if method == "lsd" else self.lrfd


# A1.2(c), for what lies beyond the limits of applicability.
RATIONAL_ANALYSIS = Factors(2.00, 0.80, 0.75, "rational")
