"""What a kind of table must provide."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from math import inf
from operator import attrgetter
from typing import Any, Generic, NamedTuple, cast

from pydantic import Field, create_model
from typing_extensions import TypeVar

from loadbook.base.notes import Measure as Measure
from loadbook.base.notes import Note as Note
from loadbook.catalog.members import SHAPES, Member
from loadbook.catalog.settings import Settings
from loadbook.catalog.table_settings import Grid, Options, Table
from loadbook.cells.axes import Axis, values_in
from loadbook.cells.cell import Case
from loadbook.cells.demands.questions import Answers
from loadbook.cells.diagrams import SpanDiagram, WallDiagram
from loadbook.cells.options import Needs, WithLiveLoad, WithLoadSharing, WithSlenderMark, WithWind
from loadbook.cells.uses import MemberUse, States
from loadbook.loads.cases import Service
from loadbook.loads.codes import Load, Loads
from loadbook.standards.account import NO_ACCOUNT, Account
from loadbook.standards.edition import Edition
from loadbook.standards.strength import Conditions, Strength

OptionsOfAKind = TypeVar("OptionsOfAKind", bound=Options, default=Any, covariant=True)
At = Mapping[str, Any]  # a case, in the base units of its axes
HIGHER = 1
LOWER = -1
NEITHER = 0
FRAMING = tuple(shape for shape in SHAPES if shape != "track")
SPANNING = (*FRAMING, "certified", "timber", "i-joist")


class Point(NamedTuple):
    quantity: str
    case: str
    at: At


class Result(NamedTuple):
    value: float | None  # None leaves the cell blank
    governs: str = ""
    flags: str = ""
    is_printed: bool = True
    conditions: Conditions = ()
    account: Account = NO_ACCOUNT
    clause: str = ""  # of the strength that governs the value

    @classmethod
    def of(cls, strength: Strength, flags: str = "") -> "Result":
        return cls(
            strength.value,
            governs=strength.limit_state,
            flags=flags + strength.marks,
            conditions=strength.conditions,
            account=strength.account,
            clause=strength.clause,
        )


@dataclass(frozen=True)
class Context(Generic[OptionsOfAKind]):
    """A table in its publication. `Context[ScrewOptions]` says which kind's options it has."""

    settings: Settings
    table: Table
    loads: Loads
    kind: "Kind"

    @cached_property
    def options(self) -> OptionsOfAKind:
        return cast(OptionsOfAKind, self.table.options)

    def values_of(self, base: str) -> list[float]:
        """The figures that the table has along an axis, in its base unit."""
        return [value for grid in self.table.grid for value in values_in(grid, base)]

    @cached_property
    def is_continuous(self) -> bool:
        """Whether any of its members runs over more than one span."""
        return any(count > 1 for count in self.values_of("spans"))

    @cached_property
    def sources(self) -> set[str]:
        """The quantities that the table names, whatever it prints them as."""
        return {entry.rpartition("=")[2] for entry in self.table.quantities}

    @cached_property
    def chosen(self) -> set[str]:
        """The quantities that it has: those that it names, or else its kind's usual ones."""
        return self.sources or set(self.kind.usual or self.kind.quantities)

    @property
    def subject(self) -> str:
        """Its title is the phrase kind.SUBJECT, and a report of changes speaks of it as topic.SUBJECT."""
        return self.kind.subject(self)

    @cached_property
    def slender_mark(self) -> str:
        """An asterisk cannot mean two things in one table."""
        if isinstance(self.options, WithSlenderMark) and not self.options.uses_asterisk:
            return self.options.slender_mark
        return "‡"

    @cached_property
    def to_specified(self) -> float:
        """The factor from the table's wind pressure to the specified one, on which every other factor acts."""
        if self.table.pressure == "ultimate":
            assert self.loads.specified_over_ultimate is not None
            return self.loads.specified_over_ultimate
        return 1 / self.loads.wind if self.table.pressure == "factored" else 1.0

    @cached_property
    def for_strength(self) -> float:
        return self.to_specified * self.loads.wind

    @cached_property
    def companions(self) -> tuple[float, float]:
        """The factors on snow where wind leads, and on wind where snow does."""
        return self.loads.snow_with_wind, self.loads.wind_with_snow

    @cached_property
    def passing(self) -> str:
        """The kind of the table's live load."""
        if isinstance(self.options, WithLiveLoad) and self.options.live_load != "floor":
            return self.options.live_load
        return "live"

    @cached_property
    def passing_factor(self) -> tuple[Load, float]:
        """The load code's name for that load, and its factor. A table's snow is never an ultimate load."""
        is_snow = self.passing == "snow" and not self.loads.snow_is_ultimate
        return ("snow", self.loads.snow) if is_snow else ("live", self.loads.live)

    def service(self, load: str, at: At) -> Service:
        """Under one kind of load. Members share it only where the table gives their spacing."""
        is_shared = isinstance(self.options, WithLoadSharing) and self.options.repetitive
        return Service.under(load, at.get("spacing_in", inf) if is_shared else inf)

    def for_deflection(self, pressure: float) -> float:
        """The factor on the table's pressure for deflection. It never takes it below `unreduced_up_to_psf`."""
        if not isinstance(self.options, WithWind):
            return self.to_specified
        factor = self.to_specified * (self.loads.wind_deflection if self.options.reduce_for_deflection else 1.0)
        return max(factor, min(1.0, self.options.unreduced_up_to_psf / pressure)) if pressure else factor


@dataclass(frozen=True)
class Quantity:
    unit: str
    _: KW_ONLY
    compute: Callable[[Any, Context, At], Result]
    axes: tuple[str, ...] = ()
    decimals: int | None = None  # None prints three significant figures
    metric_decimals: int | None = None
    unsafe: int = HIGHER  # the direction in which a change can mislead
    follows_load: bool = True  # whether more load must never move it the unsafe way
    signed: bool = False
    blank_is_best: bool = False  # a blank means that nothing is required
    label: str = ""  # phrase key, where the name alone is not it
    group: str = ""  # phrase key of a spanning header
    is_chosen: bool = False  # a size or a count, which is compared exactly and never rounded down
    is_geometric: bool = False  # it needs no rule of the standard, so a member beyond its range still has it
    # The limit states that it answers for, where it is one of several values that are read together. By default, all.
    covers: States | None = None
    commentary: str = ""  # phrase key of what the commentary says about reading it
    is_a_height_at_one_limit: bool = False  # by deflection alone, so the commentary gives factors for other limits
    is_braced_apart: bool = False  # otherwise than the quantities beside it, so each condition says which it is for
    counts_rows_of_bridging: bool = False  # it is a height that was checked with its own number of rows


def _no_notes(context: Context, members: Iterable[Member]) -> Iterator[Note]:
    return iter(())


def _no_commentary(context: Context) -> Iterator[Note]:
    return iter(())


def _no_faults(context: Context) -> Iterator[tuple[str, str]]:
    return iter(())


@dataclass(frozen=True)
class Kind:
    name: str
    asks: str  # what an edition must offer; empty for a table that is not calculated
    quantities: Mapping[str, Quantity]
    use: MemberUse  # and so the limit states that each value must account for
    usual: tuple[str, ...] = ()  # by default, all
    blocks: tuple[str, ...] = ()
    rows: tuple[str, ...] = ("member",)
    columns: tuple[str, ...] = ("quantity",)
    values: str = ""  # the quantity whose words head the values, where several quantities run down the side
    options: type[Options] = Options
    axes: tuple[Axis, ...] = ()  # in the order in which its cells are listed
    subject: Callable[[Context], str] = lambda context: context.kind.name
    diagram: Callable[[Context], SpanDiagram | WallDiagram | None] = lambda context: None
    part: str = ""  # of a worked design, which is told in the phrases story.PART
    optional_axes: tuple[str, ...] = ()
    takes_wind: bool = False
    allows_no_load: bool = False
    shapes: tuple[str, ...] = ()  # by default, any
    # Members that give the same key share a row, and the cells then carry no marks of one member.
    row_key: Callable[[Any], str] | None = None
    row_order: Callable[[Any], Any] = attrgetter("depth_in", "thickness_in", "fy_ksi")  # of such rows
    notes: Callable[[Context, Any], Iterator[Note]] = _no_notes
    warnings: Callable[[Context], Iterator[tuple[str, str]]] = _no_faults
    faults: Callable[[Context], Iterator[tuple[str, str]]] = _no_faults
    # For a table with no grid: the quantity and case of each of its cells.
    listed: Callable[[Any, Context], Iterator[tuple[str, Case]]] | None = None
    demand: Answers | None = None  # how it answers `select`, a design example and the finder
    commentary: Callable[[Context], Iterator[Note]] = _no_commentary  # what the designer must supply
    # Of a cell, where its own loads set it. A heavier load may then be the less severe, as under O86's 5.3.2.
    duration_factor: Callable[[Any, Context, At], float] | None = None
    end_bearing: str = ""  # the quantity that is the reaction which an end can bear
    lists_properties: bool = False
    checks_deflection: Callable[[Context], bool] = lambda context: False  # under its wind
    # What holds for every value of a member in this table, given what the member itself assumes.
    assumptions: Callable[[Context, Conditions], Conditions] = lambda context, of_the_member: of_the_member
    needs_depth: Callable[[Context], str] = lambda context: ""  # to do what, where a member need not give its depth
    instead: str = ""  # the kind that serves a material which this one does not
    is_printed_in_canada: bool = True  # whether a Canadian table of this kind was found to compare with

    @cached_property
    def grid(self) -> type[Grid]:
        """The model of its grids: a list of values for each of its axes, in either unit."""
        fields: dict[str, Any] = {}
        for axis in self.axes:
            for each in axis.in_each_unit():
                values = list[each.values] | None  # type: ignore[name-defined]
                fields[each.name] = (values, Field(default=None, description=each.help))
        return create_model(self.name.title().replace("-", "") + "Grid", __base__=Grid, **fields)

    def options_for(self, edition: Edition) -> list[str]:
        """The names of its options that mean something under an edition."""
        return [
            name
            for name, option in self.options.model_fields.items()
            if all(each.offer in edition.offers for each in option.metadata if isinstance(each, Needs))
        ]
