"""What an edition of a standard must provide."""

from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping, MutableMapping
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any, NamedTuple, TypeVar, cast

from loadbook.base.working import is_recording
from loadbook.catalog.conventions import Conventions
from loadbook.catalog.members import Member
from loadbook.standards.cold_formed.crippling import Coefficients
from loadbook.standards.strength import Conditions, Factors, Strength

Solved = MutableMapping[tuple[Any, ...], Strength | float | None]
Method = TypeVar("Method", bound=Callable[..., Strength | float | None])

EVERY_METHOD = ("asd", "lrfd", "lsd")
# Rules that belong to no edition, and that no printed value confirms.
UNVERIFIED_EVERYWHERE = ("leg-length",)
# Rules of 2016 that an edition with no clause of that name borrows.
BORROWED = ("bending-shear",)


class NotOfferedError(Exception):
    """The edition, as built here, has no rule for what a table asks."""


class NotRatedError(Exception):
    """The standard does not cover this value of this member, which is left blank. The argument is a phrase key."""


class Exceeded(NamedTuple):
    """A limit past which a member is not rated."""

    field: str
    reason: str  # a phrase key
    detail: str  # for the warning


class Basis(NamedTuple):
    method: str
    conventions: Conventions


class Design:
    """One member under one edition. Each resistance is solved once, and kept in `solved`."""

    def __init__(self, member: Member, basis: Basis) -> None:
        self.method, self.conventions = basis
        self.solved: Solved = {}
        self.kept: dict[Any, Any] = {}  # what tables work out from the resistances, for use in many cells

    def limits_exceeded(self) -> Iterator[Exceeded]:
        return iter(())

    @cached_property
    def not_rated(self) -> str:
        """Why the member has only its gross properties, if that is so."""
        return next((limit.reason for limit in self.limits_exceeded()), "")

    def queries(self) -> Iterator[tuple[str, str]]:
        """The field and the cause, for what was assumed and should be confirmed."""
        return iter(())

    def idle_conventions(self) -> dict[str, str]:
        """The conventions that are set, and mean something in the edition, but not to this member; and why."""
        return {}

    def cautions(self) -> list[str]:
        """Limits of validity that the member passes by too little to go unrated. Its cells are marked."""
        return []

    def assumptions(self) -> Conditions:
        """The conditions that hold for every value of this member."""
        return ()

    def trying(self, passes: Callable[[float], bool]) -> Callable[[float], bool]:
        """Wrap a search's test so that its trials are neither kept nor shown on a sheet."""
        # Outside a recording, trials may keep cached properties, and only their own results are dropped.
        everything = is_recording()

        def trial(value: float) -> bool:
            state, kept = vars(self).copy() if everything else None, self.solved
            self.solved = ChainMap({}, kept)
            try:
                return passes(value)
            finally:
                self.__dict__ = state or self.__dict__
                self.solved = kept

        return trial


def solved(method: Method) -> Method:
    """Keep a method's result by its arguments, which are positional and plain enough for JSON."""
    name = method.__qualname__

    @wraps(method)
    def once(self: Design, *arguments: Any) -> Strength | float | None:
        key = (name, *arguments)
        try:
            return self.solved[key]
        except KeyError:
            result = self.solved[key] = method(self, *arguments)
            return result

    return cast(Method, once)


@dataclass(frozen=True)
class Edition:
    name: str
    title: str
    material: str
    methods: tuple[str, ...]
    design: Callable[[Member, Basis], Design]
    conventions: frozenset[str]  # those that mean something here
    clauses: Mapping[str, str]  # numbers, by the keys that the code uses
    factors: Mapping[str, Factors]  # for the commentary
    unverified: Mapping[str, tuple[str, ...]]  # clause keys, and the methods for which no source confirms them
    required_conventions: tuple[str, ...] = ()
    text_seen: bool = False  # if not, equations are confirmed by print alone, and clause numbers not at all
    reconstructed: bool = False
    crippling: Mapping[tuple[bool, str], Coefficients] = field(default_factory=dict)  # for the headers of tables
    allows_stress_increase: bool = False  # for wind, as a load factor below one

    def is_unverified(self, clause: str, method: str) -> bool:
        is_borrowed = clause in BORROWED and clause not in self.clauses
        return is_borrowed or clause in UNVERIFIED_EVERYWHERE or method in self.unverified.get(clause, ())
