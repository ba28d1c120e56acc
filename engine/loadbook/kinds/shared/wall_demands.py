"""The checks of a wall stud."""

from collections.abc import Iterator
from math import inf
from typing import TYPE_CHECKING

from loadbook.catalog.members import Member
from loadbook.catalog.settings import Demand
from loadbook.cells.demands.answers import Answers
from loadbook.cells.demands.enquiry import Check, Enquiry
from loadbook.cells.demands.readers import Reading
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.kinds.shared import wall_questions
from loadbook.loads.cases import PSF_IN_PER_KIP_PER_IN, WIND
from loadbook.loads.combinations import Combined
from loadbook.standards.beam_member import Side

if TYPE_CHECKING:
    from loadbook.tables.plan import Plan

MOST_NONSTRUCTURAL_PSF = 10
_LIMITING, _BY_STRENGTH = ("height", "height_bridged"), ("height_strength", "height_sheathed", "height_unsheathed")


def limiting_height(plan: "Plan", demand: Demand) -> str:
    """The quantity that covers both strength and deflection for this wall, if the table has one."""
    usable = _LIMITING if demand.sheathed else ("height_bridged",)
    return next((name for name in usable if name in plan.true_names), "")


def _deflection_wind(enquiry: Enquiry, plan: "Plan") -> float:
    """The table's pressure at which to read deflection."""
    context, own = plan.context, enquiry.demand.deflection_wind_psf
    if own is None:
        return enquiry.demand.wind_psf / context.to_specified
    return own / context.for_deflection(inf if own > plan.context.options.unreduced_up_to_psf else own)


def _stiffness(enquiry: Enquiry, plan: "Plan", member: Member, height: float) -> Check:
    demand, pressure = enquiry.demand, _deflection_wind(enquiry, plan)
    at = {"spacing_in": demand.spacing_in, "load_psf": pressure, "limit": demand.limit, "spans": demand.spans}
    if name := limiting_height(plan, demand) or ("height" if "height" in plan.true_names else ""):
        at["load_psf"] = max(pressure, demand.wind_psf / plan.context.to_specified)
        return Check("height", height, enquiry.read(plan, member, name, at), "ft")
    reading = enquiry.read(plan, member, "height_l360", at) if pressure else Reading(inf, "")
    if demand.limit > 360 and (beam := enquiry.design(member).beam).stiffness(Side.TOP).K < inf and pressure:
        w = pressure * plan.context.for_deflection(pressure) * demand.spacing_in / PSF_IN_PER_KIP_PER_IN
        longest = BeamProblem(equal_spans(demand.spans), case=WIND).deflection(beam, demand.limit).length(w)
        # The cube root would err high.
        return Check("deflection", height, Reading(longest.value / 12, "deflection", account=longest.account), "ft")
    return Check("deflection", height, reading._replace(value=reading.value * (360 / demand.limit) ** (1 / 3)), "ft")


def wind_bearing(enquiry: Enquiry, plan: "Plan", member: Member, height: float) -> Iterator[Check]:
    demand = enquiry.demand
    at = {
        "spacing_in": demand.spacing_in,
        "load_psf": demand.wind_psf / plan.context.to_specified,
        "spans": demand.spans,
    }
    wanted = ("height_strength", "height_sheathed") if demand.sheathed else ("height_unsheathed",)
    for name in (name for name in wanted if name in plan.true_names):
        yield Check("strength", height, enquiry.read(plan, member, name, at), "ft")
    yield _stiffness(enquiry, plan, member, height)


def load_bearing(enquiry: Enquiry, plan: "Plan", member: Member, height: float) -> Iterator[Check]:
    demand = enquiry.demand
    cases = [Combined("", demand.axial_kips * enquiry.for_storage(plan, member), 1.0)]
    if not demand.axial_kips:
        cases = enquiry.as_tabulated(
            plan,
            member,
            {"dead": demand.dead_kips, "live": demand.live_kips, "snow": demand.snow_kips, "wind": demand.wind_psf},
        )
    for name, load, share, _ in cases:
        wind = share * demand.wind_psf / plan.context.to_specified
        at = {"height_ft": height, "spacing_in": demand.spacing_in, "load_psf": wind}
        yield Check(
            "axial",
            load or 1e-9,
            enquiry.read(plan, member, "axial" if "axial" in plan.true_names else "axial_alone", at),
            "kip",
            name,
        )
    if not demand.wind_psf:
        return
    if table := wall_questions.heights_table(enquiry.plans, member, demand.sheathed):
        yield _stiffness(enquiry, table, member, height)
        return
    pressure = _deflection_wind(enquiry, plan)
    w = pressure * plan.context.for_deflection(pressure) * demand.spacing_in / PSF_IN_PER_KIP_PER_IN
    longest = BeamProblem(case=WIND).deflection(enquiry.design(member).beam, demand.limit).length(w or 1e-12)
    yield Check("deflection", height, Reading(longest.value / 12, "deflection", account=longest.account), "ft")


def _covers_strength_and_deflection(names: set[str]) -> bool:
    return not names.isdisjoint(_LIMITING) or ("height_l360" in names and not names.isdisjoint(_BY_STRENGTH))


def _suits_a_wall(plan: "Plan", demand: Demand) -> bool:
    names, is_too_windy = plan.true_names, demand.wind_psf > 1.005 * MOST_NONSTRUCTURAL_PSF
    if demand.has_axial_load or (plan.context.options.nonstructural and is_too_windy):
        return False
    strengths = {"height_strength", "height_sheathed"} if demand.sheathed else {"height_unsheathed"}
    return bool(limiting_height(plan, demand) or (names & {"height", "height_l360"} and names & strengths))


def _suits_a_loaded_wall(plan: "Plan", demand: Demand) -> bool:
    takes_the_wind = "axial" in plan.true_names or (plan.context.options.column and not demand.wind_psf)
    return demand.has_axial_load and takes_the_wind and (demand.sheathed or not plan.context.options.sheathed)


WIND_BEARING = Answers(
    "wall",
    {"height": (*_LIMITING, *_BY_STRENGTH, "height_l360", "height_crippling")},
    wall_questions.of_heights,
    wind_bearing,
    is_whole=_covers_strength_and_deflection,
    suits=_suits_a_wall,
    leaves_supports=True,
)
LOAD_BEARING = Answers(
    "wall",
    {"axial": ("axial", "axial_alone")},
    wall_questions.of_axial_loads,
    load_bearing,
    suits=_suits_a_loaded_wall,
    leaves_supports=True,
)
