"""The axes of a grid. A metric axis is another way to give an imperial one."""

from dataclasses import dataclass, replace
from typing import Annotated, Any

from pydantic import Field

from loadbook.base.units import METRIC, as_meant
from loadbook.catalog.model import Length, Load
from loadbook.catalog.table_settings import Grid
from loadbook.cells.cell import Case

DeflectionRatio = Annotated[float, Field(ge=30, le=5000)]  # 360 is L/360


@dataclass(frozen=True, kw_only=True)
class Axis:
    name: str
    help: str
    values: Any  # the type of one value, with its range
    unit: str = ""
    is_load: bool = False  # more of it never allows more
    is_count: bool = False  # no value of it stands in for another
    metric_name: str = ""  # of the axis that gives the same thing in metric units
    metric_values: Any = None  # where the range differs in those units
    stands_for: str = ""  # of such a metric axis: the imperial one
    to_base: float = 1.0

    @property
    def base(self) -> str:
        """The name by which a kind of table reads it."""
        return self.stands_for or self.name

    def in_each_unit(self) -> list["Axis"]:
        if not self.metric_name:
            return [self]
        metric = METRIC[self.unit]
        twin = replace(
            self,
            name=self.metric_name,
            values=self.metric_values or self.values,
            unit=metric.unit,
            metric_name="",
            stands_for=self.name,
            to_base=1 / metric.factor,
        )
        return [self, twin]

    def in_base(self, value: float) -> float:
        """1.8288 m is exactly 6 ft. A hair under it would lose a row of bridging that 6 ft has."""
        return as_meant(value * self.to_base)


# The axes that several kinds of table have. A kind declares any other beside its options.
LOAD = Axis(name="load_psf", help="Uniform pressures.", values=Load, unit="psf", is_load=True, metric_name="load_kpa")
SPACING = Axis(
    name="spacing_in",
    help="Spacings of the members, centre to centre.",
    values=Length,
    unit="in",
    is_load=True,
    metric_name="spacing_mm",
)
HEIGHT = Axis(name="height_ft", help="Heights between supports.", values=Length, unit="ft", metric_name="height_m")
SPAN = Axis(
    name="span_ft", help="Spans between supports.", values=Length, unit="ft", is_load=True, metric_name="span_m"
)
LIMIT = Axis(name="limit", help="Deflection limits: 360 is L/360.", values=DeflectionRatio, is_load=True)
SPANS = Axis(
    name="spans",
    help="How many spans the member is continuous over.",
    values=Annotated[int, Field(ge=1, le=5)],
    is_count=True,
)

# Every kind's axes, by name, since a name means the same in any cell's case. `kinds` fills it.
AXES: dict[str, Axis] = {}

# What else a table may be arranged by.
OF_THE_MEMBER = ("member", "depth", "series", "thickness", "family", "design_thickness", "radius", "carried")
OF_THE_CELL = ("quantity", "table", "case")


def in_base_units(case: Case) -> dict[str, float | str]:
    converted: dict[str, float | str] = {}
    for name, value in case.items():
        axis = AXES.get(name)
        if axis and not isinstance(value, str):
            converted[axis.base] = axis.in_base(value)
        else:
            converted[name] = value
    return converted


def values_in(grid: Grid, base: str) -> list[float]:
    """The figures that a grid gives for an axis, in the base unit, whichever unit they were given in."""
    return [
        AXES[name].in_base(float(value))
        for name, values in grid.axes().items()
        if AXES[name].base == base
        for value in values
    ]
