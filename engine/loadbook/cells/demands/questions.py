"""A demand in a table's own terms, as data. The web page evaluates it, and so needs no engineering of its own."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from loadbook.catalog.members import Member
from loadbook.cells.kind import Note
from loadbook.standards.edition import Design

# A number; the name of a field or of a member's figure; or an operator with its operands.
Formula = float | str | tuple[Any, ...]
ALWAYS = 1.0


def times(*factors: Formula) -> Formula:
    return ("*", *factors)


def plus(*terms: Formula) -> Formula:
    return ("+", *terms)


def power(base: Formula, exponent: float) -> Formula:
    return ("^", base, exponent)


def greatest(*values: Formula) -> Formula:
    return ("max", *values)


def least(*values: Formula) -> Formula:
    return ("min", *values)


def exceeds(value: Formula, other: Formula) -> Formula:
    """1 or 0, as are `equals` and `unless`."""
    return (">", value, other)


def equals(choice: str, value: float | str) -> Formula:
    return ("is", choice, value)


def unless(condition: Formula) -> Formula:
    return exceeds(1.0, condition)


class Field(NamedTuple):
    """What the reader gives, besides a value for each of the table's axes."""

    name: str
    label: str  # one of the table's quantities, or else a phrase key
    unit: str = ""
    default: float | None = None
    is_optional: bool = False  # and then counts as zero
    choices: tuple[tuple[str, Note], ...] = ()
    is_a_switch: bool = False
    when: Formula = ALWAYS


class Lookup(NamedTuple):
    """A printed value that must reach what is needed."""

    quantity: str
    needs: Formula
    when: Formula = ALWAYS


class Allowance(NamedTuple):
    value: float
    remarks: tuple[Note, ...] = ()


class SecondCheck(NamedTuple):
    """What the table's value leaves out. It takes the first of a member's allowances that is enough."""

    name: str  # its reason and its remedy are the phrases finder.check.NAME and finder.remedy.NAME
    needs: Formula
    when: Formula = ALWAYS
    allowances: Callable[[Member], Sequence[Allowance]] | None = None  # without them, `needs` is a utilisation
    share_of: str = ""  # or else a quantity of the table is what is allowed
    rules_out: bool = True  # or else the member passes, with the remedy as a remark


class Question(NamedTuple):
    fields: list[Field]
    lookups: list[Lookup]
    second_checks: tuple[SecondCheck, ...] = ()
    figures: Callable[[Design], Mapping[str, float]] = lambda design: {}
    # The reaction at an end in kips, by the condition under which it holds, where the table does not check it.
    reactions: tuple[tuple[Formula, Formula], ...] = ()
    chooses_a_size: bool = False  # the table gives the least size that will do, and so nothing is compared
