"""The checks of a wall stud."""

from collections.abc import Iterator
from math import inf

from loadbook.advice.checks import Check, Enquiry
from loadbook.advice.demands import Combined, limiting_height
from loadbook.advice.readers import Reading
from loadbook.catalog.members import SteelMember
from loadbook.tables.plan import Plan
from loadbook.tables.spans import beams


def _deflection_wind(enquiry: Enquiry, plan: Plan) -> float:
    """The table's pressure at which to read deflection."""
    context, own = plan.context, enquiry.demand.deflection_wind_psf
    if own is None:
        return enquiry.demand.wind_psf / context.to_specified
    return own / context.for_deflection(inf if own > plan.table.options.unreduced_up_to_psf else own)


def _stiffness(enquiry: Enquiry, plan: Plan, member: SteelMember, height: float) -> Check:
    demand, pressure = enquiry.demand, _deflection_wind(enquiry, plan)
    at = {"spacing_in": demand.spacing_in, "load_psf": pressure, "limit": demand.limit, "spans": demand.spans}
    if name := limiting_height(plan, demand) or ("height" if "height" in plan.true_names else ""):
        at["load_psf"] = max(pressure, demand.wind_psf / plan.context.to_specified)
        return Check("height", height, enquiry.read(plan, member, name, at), "ft")
    reading = enquiry.read(plan, member, "height_l360", at) if pressure else Reading(inf, "")
    return Check("deflection", height, reading._replace(value=reading.value * (360 / demand.limit) ** (1 / 3)), "ft")


def wind_bearing(enquiry: Enquiry, plan: Plan, member: SteelMember, height: float) -> Iterator[Check]:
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


def load_bearing(enquiry: Enquiry, plan: Plan, member: SteelMember, height: float) -> Iterator[Check]:
    demand, cases = enquiry.demand, [Combined("", enquiry.demand.axial_kips, 1.0)]
    if not demand.axial_kips:
        cases = enquiry.combined(demand.dead_kips, demand.live_kips, demand.snow_kips, demand.wind_psf)
    for name, load, share in cases:
        wind = share * demand.wind_psf / plan.context.to_specified
        at = {"height_ft": height, "spacing_in": demand.spacing_in, "load_psf": wind}
        yield Check("axial", load or 1e-9, enquiry.read(plan, member, "axial", at), "kip", name)
    if not demand.wind_psf:
        return
    heights = (p for p in enquiry.plans if p.kind.name == "wall-heights" and member.key in p.rows)
    simple = (p for p in heights if any(1 in (grid.spans or [1]) for grid in p.table.grid))
    usable = (p for p in simple if p.true_names & {"height", "height_l360"} and not p.table.options.nonstructural)
    # A limiting height is that of a sheathed stud.
    if table := next((p for p in usable if demand.sheathed or "height" not in p.true_names), None):
        yield _stiffness(enquiry, table, member, height)
        return
    pressure = _deflection_wind(enquiry, plan)
    w = pressure * plan.context.for_deflection(pressure) * demand.spacing_in / beams.PSF_IN_PER_KIP_PER_IN
    longest = beams.length_by_deflection(enquiry.design(member).reversible_inertia(), w or 1e-12, demand.limit)
    yield Check("deflection", height, Reading(longest.value / 12, "deflection"), "ft")
