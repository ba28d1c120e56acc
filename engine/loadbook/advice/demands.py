"""What a demand asks for, and which tables can answer it."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from loadbook.base.units import significant
from loadbook.catalog.load_codes import Load, Loads
from loadbook.catalog.settings import Demand
from loadbook.tables.kinds.wall_heights import MOST_NONSTRUCTURAL_PSF
from loadbook.tables.plan import Plan

SpanUse = Literal["floor", "roof", "header", "ceiling"]
_SYMBOLS = {"dead": "D", "live": "L", "snow": "S", "wind": "W"}
# For each kind of table with a span: what it is for, and the quantities that it must have.
_SPAN_KINDS: dict[str, tuple[SpanUse, set[str]]] = {
    "joist-loads": ("floor", {"load_strength", "load_l360"}),
    "joist-line-loads": ("floor", {"load_total", "load_live"}),
    "joist-spans": ("floor", {"span"}),
    "span-loads": ("roof", {"load_gravity", "load_deflection"}),
    "deck-loads": ("roof", {"load_gravity", "load_deflection"}),
    "header-loads": ("header", {"load"}),
    "ceiling-spans": ("ceiling", {"span"}),
}


class Combined(NamedTuple):
    name: str  # as 1.25 D + 1.5 L
    gravity: float  # factored
    wind: float  # as a share of the fully factored wind


def combination_name(factors: dict[Load, float]) -> str:
    return " + ".join(f"{significant(factor, 3)} {_SYMBOLS[load]}" for load, factor in factors.items())


def combinations(loads: Loads, given: dict[Load, float], storage: bool) -> Iterator[Combined]:
    for factors in loads.cases(given, storage):
        gravity = sum(factor * given[load] for load, factor in factors.items() if load != "wind")
        yield Combined(combination_name(factors), gravity, factors.get("wind", 0.0) / loads.wind)


def has_axial_load(demand: Demand) -> bool:
    return bool(demand.dead_kips or demand.live_kips or demand.snow_kips or demand.axial_kips)


def with_its_use(demand: Demand, tables: Iterable[Plan]) -> Demand:
    """A span is a floor, unless none of these tables is for one."""
    uses = [_SPAN_KINDS[plan.kind.name][0] for plan in tables if plan.kind.name in _SPAN_KINDS]
    if demand.use or not demand.span_ft:
        return demand
    return demand.model_copy(update={"use": "floor" if "floor" in uses or not uses else uses[0]})


def demand_fault(demand: Demand) -> str:
    """What is wrong with a demand, as the rest of a sentence that begins "The demand". Empty if nothing is."""
    if (demand.height_ft is None) == (demand.span_ft is None):
        return "needs a height (for a wall) or a span (for a floor), but not both."
    pressures = demand.dead_psf or demand.live_psf or demand.snow_psf
    if demand.span_ft and has_axial_load(demand):
        return f"is a {demand.use or 'floor'}, which takes no axial load."
    if demand.span_ft and demand.wind_psf and demand.use not in (None, "roof"):
        return f"is a {demand.use}, which takes dead, live and snow loads only. Wind is for a wall or a roof."
    if demand.use == "ceiling" and demand.snow_psf:
        return "is a ceiling, which takes no snow."
    if demand.height_ft and (pressures or demand.use):
        return "is a wall, which takes wind and axial loads only."
    if demand.bridging_rows and (demand.height_ft or demand.use in ("floor", "header")):
        return "has rows of bridging, which are for a roof or a ceiling. Each other table states its own."
    if demand.axial_kips and (demand.dead_kips or demand.live_kips or demand.snow_kips):
        return "must give the axial load either as dead, live and snow, or already combined."
    if not (demand.wind_psf or pressures or has_axial_load(demand)):
        return "has no load."
    return ""


def suits(plan: Plan, demand: Demand) -> bool:
    names = plan.true_names
    if demand.spans not in {count for grid in plan.table.grid for count in grid.spans or [1]}:
        return False
    if demand.span_ft:
        use, needed = _SPAN_KINDS.get(plan.kind.name, ("", set()))
        return use == demand.use and names >= needed and (not demand.wind_psf or "load_uplift" in names)
    if has_axial_load(demand):
        return "axial" in names and (demand.sheathed or not plan.table.options.sheathed)
    if plan.kind.name != "wall-heights":
        return False
    if plan.table.options.nonstructural and demand.wind_psf > 1.005 * MOST_NONSTRUCTURAL_PSF:
        return False
    if limiting_height(plan, demand):
        return True
    strengths = {"height_strength", "height_sheathed"} if demand.sheathed else {"height_unsheathed"}
    return bool(names & {"height", "height_l360"} and names & strengths)


def limiting_height(plan: Plan, demand: Demand) -> str:
    """The quantity that covers both strength and deflection for this wall, if the table has one."""
    usable = ("height", "height_bridged") if demand.sheathed else ("height_bridged",)
    return next((name for name in usable if name in plan.true_names), "")
