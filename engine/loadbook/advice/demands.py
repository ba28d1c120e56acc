"""What a demand asks for, and which tables can answer it."""

from collections.abc import Iterable

from loadbook.catalog.settings import Demand
from loadbook.tables.plan import Plan


def with_its_use(demand: Demand, tables: Iterable[Plan]) -> Demand:
    """A span is a floor, unless none of these tables is for one."""
    uses = [plan.use for plan in tables if plan.use not in ("", "wall")]
    if demand.use or not demand.span_ft:
        return demand
    return demand.model_copy(update={"use": "floor" if "floor" in uses or not uses else uses[0]})


def demand_fault(demand: Demand) -> str:
    """What is wrong with a demand, as the rest of a sentence that begins "The demand". Empty if nothing is."""
    if (demand.height_ft is None) == (demand.span_ft is None):
        return "needs a height (for a wall) or a span (for a floor), but not both."
    pressures = demand.dead_psf or demand.live_psf or demand.snow_psf
    if demand.span_ft and demand.has_axial_load:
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
    if not (demand.wind_psf or pressures or demand.has_axial_load):
        return "has no load."
    return ""


def suits(plan: Plan, demand: Demand) -> bool:
    answers = plan.kind.demand
    if not answers or not answers.checks or plan.use != (demand.use if demand.span_ft else "wall"):
        return False
    return demand.spans in plan.span_counts and bool(answers.met_by(plan.true_names)) and answers.suits(plan, demand)
