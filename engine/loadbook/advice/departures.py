"""Each choice of a publication's that is less cautious than the default, and what it gains."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import ceil, inf
from statistics import median
from typing import Any, NamedTuple

from loadbook.catalog.conventions import Conventions
from loadbook.catalog.table_settings import Options
from loadbook.cells.kind import Note, Result
from loadbook.loads.codes import Loads
from loadbook.tables.plan import Plan
from loadbook.tables.publication import Publication
from loadbook.tables.solve import Designs

ROWS_TRIED, CELLS_TRIED = 5, 12
SAME = 1e-6
# Options that ask less of a member than the default does.
_EASING = (
    "pattern",
    "unloaded_share",
    "tip_rise",
    "moment_gradient",
    "reduce_for_deflection",
    "web_stiffeners",
    "tested_r",
    "total_limit",
)


class Gain(NamedTuple):
    setting: str
    value: Any
    tried: int
    rises: list[float]  # per cent; infinite where there would be no value
    tables: list[str]

    @property
    def finite(self) -> list[float]:
        return [rise for rise in self.rises if rise < inf]

    @property
    def typical(self) -> float:
        return median(self.finite or [0.0])


def _variants(publication: Publication, cautious: Loads) -> Iterator[tuple[str, Any, Publication]]:
    settings = publication.settings
    for name, value in publication.basis.conventions:
        default = getattr(Conventions(), name)
        if value != default and name not in (*publication.edition.required_conventions, "families"):
            conventions = settings.conventions.model_copy(update={name: default})
            yield name, value, replace(publication, settings=settings.model_copy(update={"conventions": conventions}))
    for name in _EASING:
        default = getattr(Options(), name)
        if values := [value for table in settings.tables if (value := getattr(table.options, name)) != default]:
            tables = [
                t.model_copy(update={"options": t.options.model_copy(update={name: default})}) for t in settings.tables
            ]
            yield name, values[0], replace(publication, settings=settings.model_copy(update={"tables": tables}))
    for name in publication.loads.lowered:
        loads = publication.loads.model_copy(update={name: getattr(cautious, name)})
        yield name, getattr(publication.loads, name), replace(publication, loads=loads)


def _sample(plan: Plan, notes: list[Note]) -> list[str]:
    """Rows spread through the table, and one for each condition that only some of them have."""
    keys = list(plan.rows)
    spread = keys[:: max(ceil(len(keys) / ROWS_TRIED), 1)]
    return list(dict.fromkeys([*spread, *(note.values["rows"][0] for note in notes if "rows" in note.values)]))


def _results(designs: Designs, plan: Plan, rows: list[str]) -> Iterator[tuple[int, Result]]:
    for key in rows:
        points = plan.points(plan.rows[key], design := designs.of(plan.rows[key]))
        for point in points[:: max(len(points) // CELLS_TRIED, 1) | 1]:
            yield plan.quantities[point.quantity].unsafe, plan.compute(design, point)


def gains(publication: Publication, notes: Mapping[str, list[Note]], cautious: Loads) -> Iterator[Gain]:
    """On a sample of the cells, with one setting at a time put back. `cautious` is the load code as it is written."""
    own = Designs(publication)
    rows = {plan.table.id: _sample(plan, notes[plan.table.id]) for plan in own.plans if not plan.kind.listed}
    as_it_is = {
        plan.table.id: list(_results(own, plan, rows[plan.table.id])) for plan in own.plans if plan.table.id in rows
    }
    for name, value, variant in _variants(publication, cautious):
        is_an_option, other, tried = name in _EASING, Designs(variant), 0
        rises, tables = list[float](), list[str]()
        for plan in (each for each in other.plans if each.table.id in rows):
            if is_an_option and plan.table == publication.settings.table(plan.table.id):
                continue
            found = zip(
                as_it_is[plan.table.id],
                _results(own if is_an_option else other, plan, rows[plan.table.id]),
                strict=True,
            )
            pairs = [(way, now.value, then.value or 0.0) for (way, now), (_, then) in found if now.value and way]
            higher = [
                100 * abs(now / then - 1) if then else inf
                for way, now, then in pairs
                if way * (now - then) > SAME * abs(now)
            ]
            rises, tried, tables = rises + higher, tried + len(pairs), tables + [plan.table.id] * bool(higher)
        yield Gain(name, value, tried, rises, tables)
