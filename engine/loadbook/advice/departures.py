"""Each choice of a publication's, set against its alternative, and what it gains. The choices come from the models."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from math import ceil, inf
from statistics import median
from typing import Any, Literal, NamedTuple, get_args, get_origin

from loadbook.catalog.conventions import Conventions, WoodFamily
from loadbook.catalog.settings import Settings
from loadbook.catalog.table_settings import Table
from loadbook.cells.kind import Note, Point, Quantity, Result
from loadbook.loads.codes import Loads
from loadbook.standards.edition import NotOfferedError
from loadbook.tables.plan import Plan
from loadbook.tables.publication import Publication
from loadbook.tables.solve import Designs

ROWS_TRIED, CELLS_TRIED = 5, 12
# A table of up to this many cells is tried whole, if its material has only closed forms, which are quick.
MOST_TRIED_WHOLE = 1000
SAME = 1e-6
WORDS_OF_A_FAMILY = ("title", "notes")
# An alternative may not go with the table's other options.
_CANNOT_BE_WORKED = (ArithmeticError, AssertionError, LookupError, ValueError, NotOfferedError)
Resolve = Callable[[Settings], Loads]


class Choice(NamedTuple):
    setting: str  # its path
    value: Any
    instead: Any


@dataclass
class Gain:
    choice: Choice
    tables: list[str] = field(default_factory=list)
    tried: int = 0
    is_a_sample: bool = False
    rises: list[float] = field(default_factory=list)  # per cent
    else_blank: int = 0
    else_marked: int = 0  # of those that allow no more

    @property
    def count(self) -> int:
        return len(self.rises) + self.else_blank

    @property
    def typical(self) -> float:
        return median(self.rises)


class Gains(NamedTuple):
    found: list[Gain]
    untried: list[tuple[Choice, str]]  # each with its table


def usual_option(plan: Plan, name: str) -> Any:
    return plan.kind.options.model_fields[name].default


def _other_answers(annotation: Any, value: Any) -> list[Any]:
    if annotation is bool:
        return [not value]
    return [each for each in get_args(annotation) if each != value] if get_origin(annotation) is Literal else []


def _of_a_table(plan: Plan) -> Iterator[tuple[Choice, Table]]:
    """An option is set against its default. A default is a choice too, where it is one of a few answers."""
    table, options = plan.table, plan.table.options
    # Once it has been stored, a table seems to state every option, which some kinds would refuse.
    faults = set(plan.kind.faults(plan.context))
    for name in plan.kind.options_for(plan.publication.edition):
        if plan.kind.options.model_fields[name].is_required():
            continue
        value, usual = getattr(options, name), usual_option(plan, name)
        is_usual = value == usual
        for instead in _other_answers(type(options).model_fields[name].annotation, value) if is_usual else [usual]:
            other = table.model_copy(update={"options": options.model_copy(update={name: instead})})
            if not is_usual or faults.issuperset(plan.kind.faults(plan.publication.context(other))):
                yield Choice(name, value, instead), other
    usual = Table.model_fields["pressure"].default
    if plan.kind.takes_wind and table.pressure != usual:
        yield Choice("pressure", table.pressure, usual), table.model_copy(update={"pressure": usual})


def _of_conventions(publication: Publication) -> Iterator[tuple[Choice, Conventions]]:
    own = publication.basis.conventions
    for name, value in own:
        usual = type(own).model_fields[name].default
        if value != usual and name not in (*publication.edition.required_conventions, "families"):
            yield Choice(name, value, usual), own.model_copy(update={name: usual})
    for key, family in own.families.items():
        for name, value in family:
            usual = getattr(WoodFamily(), name)
            if value != usual and name not in WORDS_OF_A_FAMILY:
                families = own.families | {key: family.model_copy(update={name: usual})}
                choice = Choice(f"conventions.families.{key}.{name}", value, usual)
                yield choice, own.model_copy(update={"families": families})


def _of_the_book(publication: Publication, resolve: Resolve) -> Iterator[tuple[Choice, Publication]]:
    settings = publication.settings
    for choice, conventions in _of_conventions(publication):
        yield choice, replace(publication, settings=settings.model_copy(update={"conventions": conventions}))
    for name in settings.load_factors.model_dump(exclude_none=True):
        factors = settings.load_factors.model_copy(update={name: None})
        loads = resolve(settings.model_copy(update={"load_factors": factors}))
        yield Choice(name, getattr(publication.loads, name), getattr(loads, name)), replace(publication, loads=loads)
    if settings.importance:
        loads = resolve(settings.model_copy(update={"importance": "normal"}))
        if loads != publication.loads:
            yield Choice("importance", settings.importance, "normal"), replace(publication, loads=loads)


class _Tried:
    """The cells of one table that are tried, as the book has them."""

    def __init__(self, designs: Designs, plan: Plan, notes: list[Note]) -> None:
        self.plan, self.points = plan, dict[str, list[Point]]()
        is_whole = plan.publication.material.has_only_closed_forms and plan.most_cells() <= MOST_TRIED_WHOLE
        rows = list(plan.rows) if is_whole else self._some_rows(notes)
        self.is_a_sample = len(rows) < len(plan.rows)
        for row in rows:
            every = plan.points(plan.rows[row], designs.of(plan.rows[row]))
            self.points[row] = every if is_whole else every[:: max(len(every) // CELLS_TRIED, 1) | 1]
            self.is_a_sample |= len(self.points[row]) < len(every)
        self.results = self.worked(designs, plan)

    def _some_rows(self, notes: list[Note]) -> list[str]:
        """Rows spread through the table, and one for each condition that only some of them have."""
        keys = list(self.plan.rows)
        spread = keys[:: max(ceil(len(keys) / ROWS_TRIED), 1)]
        return list(dict.fromkeys([*spread, *(note.values["rows"][0] for note in notes if note.values.get("rows"))]))

    def worked(self, designs: Designs, plan: Plan) -> list[tuple[Quantity, Result]]:
        return [
            (plan.quantities[point.quantity], plan.compute(designs.of(self.plan.rows[row]), point))
            for row, points in self.points.items()
            for point in points
        ]


def _rise(quantity: Quantity, now: Result, then: Result) -> float:
    """How much more the book's value allows, in per cent. It is infinite where one of the two is blank."""
    if not now.value or not then.value:
        allows_more = then.value and not now.value if quantity.blank_is_best else now.value and not then.value
        return inf if allows_more else 0.0
    is_more = quantity.unsafe * (now.value - then.value) > SAME * abs(now.value)
    return 100 * abs(now.value / then.value - 1) if is_more else 0.0


def _loses_a_mark(now: Result, then: Result) -> bool:
    return bool(now.value and now.value == then.value and set(then.flags) - set(now.flags))


def _add(gain: Gain, tried: _Tried, otherwise: list[tuple[Quantity, Result]]) -> None:
    """A table in which the choice gains nothing is left out. So is a bearing that follows from a table's load."""
    pairs = [
        (_rise(quantity, now, then), _loses_a_mark(now, then))
        for (quantity, now), (_, then) in zip(tried.results, otherwise, strict=True)
        if quantity.unsafe and quantity.follows_load and (now.value or quantity.blank_is_best)
    ]
    if any(rise or is_marked for rise, is_marked in pairs):
        gain.tables.append(tried.plan.table.id)
        gain.tried += len(pairs)
        gain.is_a_sample |= tried.is_a_sample
        gain.rises += [rise for rise, _ in pairs if 0 < rise < inf]
        gain.else_blank += sum(rise == inf for rise, _ in pairs)
        gain.else_marked += sum(is_marked and not rise for rise, is_marked in pairs)


def gains(publication: Publication, notes: Mapping[str, list[Note]], resolve: Resolve) -> Gains:
    """With one choice at a time changed. `resolve` gives the loads of some settings."""
    own = Designs(publication)
    tables = [_Tried(own, plan, notes[plan.table.id]) for plan in own.plans if plan.rows and not plan.kind.listed]
    found: dict[str, Gain] = {}
    untried: list[tuple[Choice, str]] = []

    def compare(choice: Choice, tried: _Tried, designs: Designs, table: Table) -> None:
        try:
            otherwise = tried.worked(designs, Plan(designs.publication, table))
        except _CANNOT_BE_WORKED:
            untried.append((choice, table.id))
        else:
            _add(found.setdefault(repr(choice), Gain(choice)), tried, otherwise)

    for choice, variant in _of_the_book(publication, resolve):
        designs = Designs(variant)
        for tried in tables:
            compare(choice, tried, designs, tried.plan.table)
    for tried in tables:
        for choice, table in _of_a_table(tried.plan):
            compare(choice, tried, own, table)
    return Gains([gain for gain in found.values() if gain.tables], untried)
