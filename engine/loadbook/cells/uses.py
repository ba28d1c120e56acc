"""What a member is used for, and the limit states that each use needs."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from loadbook.standards.account import AT_SUPPORTS, Account, Left, LimitState, left, of_an_answer

States = frozenset[LimitState]

OF_THE_SPAN: States = frozenset(
    {
        LimitState.BENDING,
        LimitState.LATERAL_BUCKLING,
        LimitState.TORSION,
        LimitState.SHEAR,
        LimitState.BENDING_WITH_SHEAR,
    }
)
OF_THE_SUPPORTS: States = frozenset(AT_SUPPORTS)
OF_STRENGTH: States = OF_THE_SPAN | OF_THE_SUPPORTS
OF_STIFFNESS: States = frozenset({LimitState.DEFLECTION})


class ForgottenCheckError(Exception):
    """A fault in Loadbook itself: a value says nothing of a limit state that it must cover."""


class MemberUse(NamedTuple):
    name: str
    needs: States
    takes_sheets: bool = False  # a sheet carries its own width, so a table of members at a spacing cannot rate it

    def confirm(self, account: Account, covers: States | None) -> None:
        """`covers` is the part of the needs that the value answers for; by default, all of them."""
        needed = self.needs if covers is None else covers
        forgotten = needed - {entry.state for entry in account}
        if forgotten:
            raise ForgottenCheckError(f"A value for a {self.name} does not account for {', '.join(sorted(forgotten))}.")

    def account_of(self, values: Iterable[Account]) -> Account:
        """One entry for each need, from values that are read together. What none of them covers is the designer's."""
        return _completed(self.needs, frozenset(values))


@lru_cache(maxsize=1024)
def _completed(needs: States, values: frozenset[Account]) -> Account:
    found = frozenset(entry for entry in of_an_answer(values) if entry.state in needs)
    return found | left(Left.NOT_HERE, *sorted(needs - {entry.state for entry in found}))


JOIST = MemberUse(
    "joist",
    OF_STRENGTH | OF_STIFFNESS | {LimitState.TOTAL_DEFLECTION, LimitState.LONG_TERM_DEFLECTION, LimitState.VIBRATION},
)
HEADER = MemberUse("header", OF_STRENGTH | OF_STIFFNESS | {LimitState.LONG_TERM_DEFLECTION})
CEILING_JOIST = MemberUse("ceiling joist", OF_STRENGTH | OF_STIFFNESS)
PURLIN_OR_SHEET = MemberUse(
    "purlin or sheet", OF_STRENGTH | OF_STIFFNESS | {LimitState.HOLDING_DOWN}, takes_sheets=True
)
WIND_STUD = MemberUse("wind-bearing stud", OF_STRENGTH | OF_STIFFNESS | {LimitState.END_FASTENING})
LOADED_STUD = MemberUse(
    "load-bearing stud",
    frozenset({
        LimitState.COMPRESSION, LimitState.COMPRESSION_WITH_BENDING, LimitState.BUCKLING_BETWEEN_SCREWS,
        LimitState.TORSION, LimitState.SHEAR, LimitState.END_BEARING, LimitState.SEATING, LimitState.DEFLECTION,
        LimitState.END_FASTENING,
    }),
)  # fmt: skip
TALL_WALL_STUD = MemberUse(
    "tall-wall stud",
    frozenset({
        LimitState.COMPRESSION_WITH_BENDING, LimitState.SHEAR, LimitState.SEATING, LimitState.DEFLECTION,
        LimitState.END_FASTENING,
    }),
)  # fmt: skip
# These give one property, resistance or demand, and so do not say that a member is fit for anything.
ONE_FIGURE = MemberUse("figure", frozenset(), takes_sheets=True)
FIGURE_OF_A_STUD = MemberUse("figure of a stud", frozenset())
