"""A kind's question, as data: what a member needs, and where to find what it allows."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from loadbook.base.expressions import Expression, Term
from loadbook.standards.account import NO_ACCOUNT, Account
from loadbook.standards.edition import Design

ALWAYS = 1.0
NEVER = 0.0
# Names, each with a weight. The first of the heaviest is the one that holds.
Names = Sequence[tuple[Term, str]]


class Read(NamedTuple):
    """A table's value at a case. `select` calculates it there. The others read the next harder printed cell."""

    quantity: str
    at: Mapping[str, Term | str]
    times: Term = 1.0
    table: str = ""  # by default, the one that is asked
    is_in_print: Term = ALWAYS  # where no printed cell can stand for the case, the finder gives no answer
    may_rise_along: str = ""  # an axis along which more is not always harder, so the lesser neighbour counts
    also_checks: Account = NO_ACCOUNT
    is_wanted_for: Callable[[Design], bool] = lambda design: True  # of a quantity that the table does not print


class Derived(NamedTuple):
    """A value that follows from the member's figures, and so needs no cell."""

    value: Term
    governs: str
    account: Account


class Requirement(NamedTuple):
    name: str  # its words are check.NAME in the locales
    needs: Term
    unit: str
    allowed: Read | Derived
    when: Term = ALWAYS
    combination: Names = ()


class Duration(NamedTuple):
    """How long one combination of loads lasts, for wood's bearing."""

    severity: Term  # the first of the most severe is taken
    acting: Mapping[str, Term]
    factor: Term


class Supports(NamedTuple):
    """What the member's bearings must take, where its table leaves that to another table or to a mark."""

    when: Term
    length: Term  # the span or the height, in feet
    line_load: Term  # factored, on one piece, in kips an inch
    patterned: Term  # the share of it that comes and goes
    end_reaction: Term  # kips
    usual_bearing: float  # in
    is_a_stud: bool  # whose end must bear. A joist may be stiffened instead.
    durations: Sequence[Duration] = ()


class Question(NamedTuple):
    fields: Sequence[Expression]
    requirements: Sequence[Requirement]
    applies: Term = ALWAYS  # whether the table suits the demand
    supports: Supports | None = None
    own_limits: Mapping[str, float] = {}  # the table's limits of deflection, which the finder offers for it
    comes_last: bool = False  # it reads less exactly than another kind of table would
    counts: Mapping[str, Sequence[int]] = {}  # what a count may be, where the table has no axis of that name
    rounding_of_headings: Mapping[str, float] = {}  # by axis: how far a heading's other unit may lie above it
    thickness: Callable[[Design], float] | None = None  # given if the table chooses a depth, and so compares nothing


class Answers(NamedTuple):
    """How a kind of table answers a demand."""

    use: str  # "wall", "floor", "roof", "header" or "ceiling"
    question: Callable[[Any], Question | None]  # of an `Asked`. None if the table prints only half an answer.
    needs_spacing: bool = True
    pieces: Callable[[Design], int] = lambda design: 1  # how many members make one of what is tabulated
    is_for_select: bool = True  # or else a `Demand` does not have its fields, and only the finder asks it
