"""The table that a question is written for, and the load code's combinations as that question needs them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import add
from typing import Any, NamedTuple, Protocol, cast

from loadbook.base.expressions import Evaluator, Expression, Term, choose, greatest, is_among, ratio
from loadbook.catalog.members import Member
from loadbook.cells.demands.fields import STORAGE
from loadbook.cells.demands.questions import Names
from loadbook.cells.kind import Context, Quantity
from loadbook.loads.cases import Service
from loadbook.loads.codes import Load, Loads
from loadbook.loads.combinations import combination_name, factor_sets
from loadbook.standards.edition import Design


class Tabulated(Protocol):
    """What a question may know of a table."""

    @property
    def context(self) -> Context: ...
    @property
    def quantities(self) -> Mapping[str, Quantity]: ...
    @property
    def true_names(self) -> set[str]: ...
    @property
    def rows(self) -> Mapping[str, Member]: ...
    @property
    def span_counts(self) -> list[int]: ...
    @property
    def use(self) -> str: ...


class Combined(NamedTuple):
    """One of the load code's combinations."""

    name: str  # as 1.25 D + 1.5 L
    applies: Term  # which depends on the loads that are there
    gravity: Term  # factored
    wind_share: float  # of the fully factored wind
    acting: Mapping[str, Term]  # the specified loads that are in it, named for how long they last


class Worst(NamedTuple):
    load: Term
    name: Names


def worst_of(combinations: Sequence[Combined], load: Callable[[Combined], Term] = lambda each: each.gravity) -> Worst:
    loads = [(choose(each.applies, then=load(each), otherwise=0.0), each.name) for each in combinations]
    return Worst(greatest(0.0, *(size for size, _ in loads)), loads)


@dataclass(frozen=True)
class Asked:
    table: Tabulated
    design: Design  # of any of its members, for what they all take from their standard
    others: Sequence[Tabulated] = ()  # every table of the publication
    from_print: bool = False  # it will be answered from the printed cells
    demand: Mapping[str, Any] | None = None  # if it is known, only its own combinations are listed

    @property
    def options(self) -> Any:
        return self.table.context.options

    @property
    def loads(self) -> Loads:
        return self.table.context.loads

    def duration_factor(self, acting: Mapping[str, Term]) -> Term:
        """An edition writes this with `base.expressions`, so it gives an expression for loads that are expressions."""
        sizes = cast(Mapping[str, float], acting)
        return self.design.duration_factor(Service(tuple(sizes.items())))

    def duration_factor_of(self, load: str) -> float:
        return self.design.duration_factor(Service.under(load))

    def raised_for(self, acting: Mapping[str, Term], tabulated: str) -> Term:
        """The factor on a load that lasts longer than the kind of load for which the table was made."""
        longer = ratio(self.duration_factor_of(tabulated), cast(float, self.duration_factor(acting)))
        return greatest(longer, 1.0)

    def combinations(self, given: Mapping[Load, Expression], of_every_duration: bool = False) -> list[Combined]:
        """Which combinations apply depends on which loads are there, and on storage. Each such state has a number."""
        switches = (*given.values(), STORAGE)
        state = reduce(add, (choose(each, then=2**place, otherwise=0) for place, each in enumerate(switches)))
        states = range(2 ** len(switches)) if self.demand is None else [Evaluator(self.demand)(state)]
        states_of: dict[tuple[tuple[tuple[Load, float], ...], bool], list[int]] = {}
        for number in states:
            *are_there, is_stored = (bool(number & 2**place) for place in range(len(switches)))
            present = tuple(load for load, is_there in zip(given, are_there, strict=True) if is_there)
            for factors in factor_sets(self.loads, present, is_stored, of_every_duration):
                lasts_longer = is_stored and "live" in factors and self.design.depends_on_duration
                states_of.setdefault((tuple(factors.items()), lasts_longer), []).append(number)
        return [
            self._combined(dict(factors), given, is_stored, applies=is_among(state, numbers))
            for (factors, is_stored), numbers in states_of.items()
        ]

    def _combined(
        self, factors: dict[Load, float], given: Mapping[Load, Expression], is_stored: bool, applies: Term
    ) -> Combined:
        """A roof's live load lasts less long than a floor's, and what is stored lasts longer."""
        live = "storage" if is_stored else "roof" if self.table.use == "roof" else "live"
        return Combined(
            name=combination_name(factors),
            applies=applies,
            gravity=sum((factor * given[load] for load, factor in factors.items() if load != "wind"), start=0.0),
            wind_share=factors.get("wind", 0.0) / self.loads.wind,
            acting={live if load == "live" else load: given[load] for load in factors},
        )

    def as_tabulated(self, given: Mapping[Load, Expression]) -> list[Combined]:
        """Each combination, raised where its load lasts longer than the one that the table has taken."""
        if not self.design.depends_on_duration:
            return self.combinations(given)
        found = []
        for each in self.combinations(given, of_every_duration=True):
            tabulated = "wind" if each.wind_share else self.table.context.passing
            found.append(each._replace(gravity=self.raised_for(each.acting, tabulated) * each.gravity))
        return found

    @property
    def for_storage(self) -> float:
        """What raises a load that may all be storage."""
        return self.duration_factor_of(self.table.context.passing) / self.duration_factor_of("storage")
