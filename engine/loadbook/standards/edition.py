"""What an edition of a standard must provide."""

from collections import ChainMap
from collections.abc import Callable, Hashable, Iterator, Mapping, MutableMapping
from copy import copy
from dataclasses import dataclass
from functools import cached_property, partial, wraps
from typing import Any, NamedTuple, Self, TypeVar, cast

from loadbook.catalog.conventions import Conventions
from loadbook.catalog.members import Member
from loadbook.loads.cases import Service
from loadbook.standards.beam_column_member import BeamColumnMember, Post
from loadbook.standards.beam_member import BeamMember
from loadbook.standards.strength import Conditions, Factors, Strength

Solved = MutableMapping[tuple[Any, ...], Strength | float | None]
Method = TypeVar("Method", bound=Callable[..., Strength | float | None])

EVERY_METHOD = ("asd", "lrfd", "lsd")


class NotOfferedError(Exception):
    """The edition, as built here, has no rule for what a table asks."""


class MissingValueError(NotOfferedError):
    """A table needs a value that the member's row does not give. The argument is its column."""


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

    of_another: "Callable[[Member], Design]"  # another member, on the same basis
    depends_on_duration = False
    bears_by_length = ""  # the column of its bearing strength, where a longer bearing takes more in proportion
    long_term_limit: float | None = None  # L/this under the loads that stay, where the edition has such a limit
    has_a_rule_for_bridging_rows = True  # or else an unsheathed stud is any other bridged beam

    def __init__(self, member: Member, basis: Basis) -> None:
        self.member = member
        self.method, self.conventions = basis
        self.solved: Solved = {}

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

    def for_trials(self) -> Self:
        """A copy for a search, so that its trials are neither kept nor missing from a sheet."""
        trial = copy(self)
        trial.solved = ChainMap({}, self.solved)
        return trial

    def serving(self, service: Service) -> Self:
        """The member under loads of one duration, alone or in a system."""
        return self

    def duration_factor(self, service: Service) -> float:
        return 1.0

    @property
    def lacking(self) -> Hashable:
        """Members that lack the same values can fill the same tables."""
        return None

    @property
    def beam(self) -> BeamMember:
        raise NotOfferedError("beams")

    @property
    def weight(self) -> float:
        """In lb/ft."""
        raise NotOfferedError("weight")

    @property
    def needs_stiffeners(self) -> bool:
        return False

    @property
    def sort(self) -> Hashable:
        """Members of one sort use the same clauses."""
        return getattr(self.member, "grade", "")

    @property
    def web_rank(self) -> tuple[float, ...]:
        """Of members that share a row, the least stands for them all."""
        return ()

    def listed(self, quantity: str) -> Strength | float | None:
        """A section property, for a member that is not calculated from its geometry."""
        return None

    def vibration_span(self, floor: str, subfloor: float, spacing: float) -> Strength:
        raise NotOfferedError("floor vibration")

    def crippling(self, loading: str, N: float) -> Strength:
        raise NotOfferedError("web crippling")

    def is_too_slender(self, L: float) -> bool:
        raise NotOfferedError("compression")

    def beam_column(self, L: float, post: Post) -> BeamColumnMember:
        raise NotOfferedError("compression")

    def unsheathed_height(self, w: float, bridging: float, sheathed: Strength) -> Strength:
        raise NotOfferedError("unsheathed heights")

    def bridging_rows(self, L: float, bridging: float) -> int:
        raise NotOfferedError("unsheathed heights")


def solved(method: Method) -> Method:
    """Keep a method's result by its arguments, which are positional."""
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
    new_design: Callable[[Member, Basis], Design]
    conventions: frozenset[str]  # those that mean something here
    clauses: Mapping[str, str]  # numbers, by the keys that the code uses
    factors: Mapping[str, Factors]  # for the commentary
    unverified: Mapping[str, tuple[str, ...]]  # clause keys, and the methods for which no source confirms them
    required_conventions: tuple[str, ...] = ()
    text_seen: bool = False  # if not, equations are confirmed by print alone, and clause numbers not at all
    reconstructed: bool = False
    lacks_only_a_stud_table: bool = False  # Canadian tables in print confirm the rest
    allows_stress_increase: bool = False  # for wind, as a load factor below one
    long_term_limit: float | None = None

    offers: frozenset[str] = frozenset()  # what the kinds of table and their options may ask of its members
    shapes: tuple[str, ...] = ()  # of the members that it rates; by default, all that its material's list can hold

    def design(self, member: Member, basis: Basis) -> Design:
        made = self.new_design(member, basis)
        made.of_another = partial(self.design, basis=basis)
        made.long_term_limit = self.long_term_limit
        return made

    def is_unverified(self, clause: str, method: str) -> bool:
        return method in self.unverified.get(clause, ())
