"""The account of a value: for each limit state, whether it was checked, does not apply, or is left to the designer.

An entry is made by the code that makes the check, or that decides against it. It then travels with the value.
"""

from collections.abc import Iterable
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple


class LimitState(StrEnum):
    """In the order in which a reader is told them. The words of each are limit-state.NAME in the locales."""

    COMPRESSION = "compression"
    COMPRESSION_WITH_BENDING = "compression-with-bending"
    BUCKLING_BETWEEN_SCREWS = "buckling-between-screws"
    BENDING = "bending"
    LATERAL_BUCKLING = "lateral-buckling"
    TORSION = "torsion"
    SHEAR = "shear"
    BENDING_WITH_SHEAR = "bending-with-shear"
    END_BEARING = "end-bearing"  # of a steel member, web crippling
    INNER_BEARING = "inner-bearing"
    BENDING_WITH_BEARING = "bending-with-bearing"
    SEATING = "seating"  # what the ends of a stud or a column bear on
    DEFLECTION = "deflection"
    TOTAL_DEFLECTION = "total-deflection"
    LONG_TERM_DEFLECTION = "long-term-deflection"
    VIBRATION = "vibration"
    END_FASTENING = "end-fastening"
    HOLDING_DOWN = "holding-down"


AT_SUPPORTS = (LimitState.END_BEARING, LimitState.INNER_BEARING, LimitState.BENDING_WITH_BEARING)


class Status(StrEnum):
    CHECKED = "checked"
    DOES_NOT_APPLY = "does-not-apply"
    LEFT = "left"  # to the designer


class Left(StrEnum):
    """Why a check is left to the designer."""

    NO_VALUE = "no-value"  # the maker gave nothing for it
    NO_METHOD = "no-method"  # no table here calculates it
    NOT_HERE = "not-here"  # this value does not cover it, though another value of the answer may


class Moot(StrEnum):
    """Why a limit state does not apply. The words of each are moot.NAME in the locales."""

    ONE_SPAN = "one-span"
    HELD = "held"
    OF_THE_SHAPE = "of-the-shape"
    NOT_IN_THE_STANDARD = "not-in-the-standard"
    STIFFENED = "stiffened"
    FASTENED = "fastened"
    NO_SUCH_LOAD = "no-such-load"
    NOT_A_FLOOR = "not-a-floor"
    NOT_SHEATHED = "not-sheathed"


BY_A_MARK = "by-a-mark"  # the check does not limit the value, and a mark shows where it fails


class Entry(NamedTuple):
    state: LimitState
    status: Status
    why: str = ""


Account = frozenset[Entry]
NO_ACCOUNT: Account = frozenset()


@lru_cache(maxsize=1024)
def _entries(status: Status, why: str, states: tuple[LimitState, ...]) -> Account:
    return frozenset(Entry(state, status, why) for state in states)


def checked(*states: LimitState) -> Account:
    return _entries(Status.CHECKED, "", states)


def marked(*states: LimitState) -> Account:
    return _entries(Status.CHECKED, BY_A_MARK, states)


def does_not_apply(why: Moot, *states: LimitState) -> Account:
    return _entries(Status.DOES_NOT_APPLY, why, states)


def left(why: Left, *states: LimitState) -> Account:
    return _entries(Status.LEFT, why, states)


# For values that are read together, from the status or reason that prevails to the one that gives way.
IN_AN_ANSWER = (Left.NO_VALUE, Left.NO_METHOD, Status.CHECKED, BY_A_MARK, Left.NOT_HERE, Status.DOES_NOT_APPLY)


def precedence_in(order: tuple[str, ...], entry: Entry) -> int:
    return order.index(entry.why if entry.why in order else entry.status)


def _one_for_each_state(entries: Iterable[Entry], order: tuple[str, ...]) -> Account:
    """`order` runs from the status or reason that prevails to the one that gives way."""
    kept: dict[LimitState, Entry] = {}
    for entry in sorted(entries, key=lambda entry: (precedence_in(order, entry), entry.why)):
        kept.setdefault(entry.state, entry)
    return frozenset(kept.values())


def of_one_quantity(accounts: Iterable[Account]) -> Account:
    """Of one value, or of the cases of one quantity. What any part leaves unchecked is not checked."""
    order = (Left.NO_VALUE, Left.NO_METHOD, Left.NOT_HERE, BY_A_MARK, Status.CHECKED, Status.DOES_NOT_APPLY)
    return _one_for_each_state(NO_ACCOUNT.union(*accounts), order)


def of_an_answer(accounts: Iterable[Account]) -> Account:
    """Of values that are read together, such as a strength and a deflection. One may check what another does not."""
    return _one_for_each_state(NO_ACCOUNT.union(*(of_one_quantity([each]) for each in accounts)), IN_AN_ANSWER)


def entry_from(stored: Iterable[str]) -> Entry:
    state, status, why = stored
    return Entry(LimitState(state), Status(status), why)
