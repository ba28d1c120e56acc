"""What a demand asks for, and which tables can answer it."""

from collections.abc import Iterable, Sequence

from loadbook.base.expressions import Evaluator, Term, all_of, is_among
from loadbook.catalog.settings import Demand
from loadbook.cells.asked import Asked
from loadbook.cells.demands.fields import SPANS, UNSHEATHED, values_of
from loadbook.cells.demands.questions import Question
from loadbook.tables.plan import Plan


def question_of(
    plan: Plan, others: Sequence[Plan] = (), from_print: bool = False, demand: Demand | None = None
) -> Question | None:
    """None if the table cannot answer a demand. Without a demand, the question covers any."""
    if not plan.kind.demand or not plan.members:
        return None
    design = plan.publication.design(plan.members[0])
    asked = Asked(plan, design, others, from_print, values_of(demand) if demand else None)
    question = plan.kind.demand.question(asked)
    return question and question._replace(applies=all_of(is_among(SPANS, plan.span_counts), question.applies))


def precedence(plan: Plan, question: Question) -> Term:
    """A member is rated by the first table that has it: the least of these, and then the first in the book."""
    is_sheathed = plan.table.options.get("sheathed", False)
    is_for_another_wall = UNSHEATHED if is_sheathed else 1 - UNSHEATHED
    return 2 * question.comes_last + is_for_another_wall


def suitable(tables: Iterable[Plan], demand: Demand) -> list[Plan]:
    """The tables that can answer it, in their order of precedence."""
    use = demand.use if demand.span_ft else "wall"
    value_of = Evaluator(values_of(demand))
    ranked: list[tuple[float, Plan]] = []
    for plan in tables:
        if plan.use != use or not plan.kind.demand or not plan.kind.demand.is_for_select:
            continue
        question = question_of(plan, demand=demand)
        if question and value_of(question.applies):
            ranked.append((value_of(precedence(plan, question)), plan))
    return [plan for _, plan in sorted(ranked, key=lambda pair: pair[0])]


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
    has_wind = demand.wind_psf or demand.down_wind_psf or demand.deflection_wind_psf
    if demand.span_ft and has_wind and demand.use not in (None, "roof"):
        return f"is a {demand.use}, which takes dead, live and snow loads only. Wind is for a wall or a roof."
    if demand.use == "ceiling" and demand.snow_psf:
        return "is a ceiling, which takes no snow."
    if demand.height_ft and (pressures or demand.use):
        return "is a wall, which takes wind and axial loads only."
    if demand.height_ft and demand.down_wind_psf:
        return "is a wall, which takes one wind pressure. A wind downwards is for a roof."
    if demand.bridging_rows and (demand.height_ft or demand.use in ("floor", "header")):
        return "has rows of bridging, which are for a roof or a ceiling. Each other table states its own."
    if demand.axial_kips and (demand.dead_kips or demand.live_kips or demand.snow_kips):
        return "must give the axial load either as dead, live and snow, or already combined."
    if not (demand.wind_psf or demand.down_wind_psf or pressures or demand.has_axial_load):
        return "has no load."
    return ""
