"""The axes of a grid. A metric axis is another way to give an imperial one."""

from typing import NamedTuple

from loadbook.base.units import METRIC, as_meant
from loadbook.cells.cell import Case


class Axis(NamedTuple):
    base: str  # the name that kinds of table use
    unit: str
    is_load: bool = False  # more of it never allows more
    to_base: float = 1.0
    is_count: bool = False  # no value of it stands in for another

    def in_base(self, value: float) -> float:
        return as_meant(value * self.to_base)


def _with_twin(name: str, unit: str, twin: str, is_load: bool = False) -> dict[str, Axis]:
    metric = METRIC[unit]
    return {name: Axis(name, unit, is_load), twin: Axis(name, metric.unit, is_load, 1 / metric.factor)}


AXES: dict[str, Axis] = {
    **_with_twin("load_psf", "psf", "load_kpa", is_load=True),
    **_with_twin("dead_psf", "psf", "dead_kpa", is_load=True),
    **_with_twin("live_psf", "psf", "live_kpa", is_load=True),
    **_with_twin("spacing_in", "in", "spacing_mm", is_load=True),
    **_with_twin("height_ft", "ft", "height_m"),
    **_with_twin("span_ft", "ft", "span_m", is_load=True),
    **_with_twin("bearing_in", "in", "bearing_mm"),
    **_with_twin("gap_in", "in", "gap_mm"),
    **_with_twin("fy_ksi", "ksi", "fy_mpa"),
    "limit": Axis("limit", "", is_load=True),
    "loading": Axis("loading", ""),
    "bracing": Axis("bracing", ""),
    "spans": Axis("spans", "", is_count=True),
    "bridging_rows": Axis("bridging_rows", "", is_count=True),
    "screw": Axis("screw", "", is_count=True),
    "length_m": Axis("length_m", "m"),
    "axial_kn_m": Axis("axial_kn_m", "kN/m", is_load=True),
    "q_kpa": Axis("q_kpa", "kPa", is_load=True),
}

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
