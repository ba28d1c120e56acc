"""The checks of a member that spans: a floor joist, a header, a ceiling joist, a purlin or a deck."""

from collections.abc import Iterator
from math import inf
from typing import TYPE_CHECKING

from loadbook.base.units import significant
from loadbook.catalog.members import Member
from loadbook.catalog.settings import Demand
from loadbook.cells.demands.answers import Answers
from loadbook.cells.demands.enquiry import Check, Enquiry
from loadbook.cells.demands.readers import Reading, Worked
from loadbook.kinds.shared import span_questions
from loadbook.kinds.shared.arrangements import deflecting_beam
from loadbook.loads.cases import PSF_IN_PER_KIP_PER_IN, Service
from loadbook.loads.combinations import combination_name
from loadbook.standards.account import (
    LimitState,
    checked,
)

if TYPE_CHECKING:
    from loadbook.tables.plan import Plan


def _symbols(enquiry: Enquiry, dead: bool) -> str:
    demand, snow = enquiry.demand, enquiry.loads.snow_deflection
    names = {"D": dead, "L": demand.live_psf or not demand.snow_psf}
    names["S" if snow == 1 else f"{significant(snow)} S"] = demand.snow_psf
    return " + ".join(name for name, is_there in names.items() if is_there)


def _stiff_enough_for(
    enquiry: Enquiry, plan: "Plan", member: Member, span: float, limit: float, state: LimitState
) -> Reading:
    """The load in plf at which the member deflects to the limit, for when no table gives it."""
    design, answers = enquiry.design(member), plan.kind.demand
    w = deflecting_beam(plan.context, enquiry.demand.spans).deflection(design.beam, limit).load(12 * span).value
    plf = w * PSF_IN_PER_KIP_PER_IN / 12 * (answers.pieces(design) if answers else 1)
    return Reading(plf, "deflection", account=checked(state))


def _long_term(enquiry: Enquiry, plan: "Plan", member: Member, span: float) -> Iterator[Check]:
    """O86's 5.4.3, which a table of loads cannot make."""
    demand, limit = enquiry.demand, enquiry.design(member).long_term_limit
    if limit and (pressure := demand.dead_psf + (demand.live_psf if demand.storage else 0.0)):
        reading = _stiff_enough_for(enquiry, plan, member, span, limit, LimitState.LONG_TERM_DEFLECTION)
        reading = reading._replace(governs="long-term deflection")
        yield Check("long-term-deflection", pressure * demand.spacing_in / 12, reading, "plf")


def _joist_loads(enquiry: Enquiry, plan: "Plan", member: Member, span: float) -> Iterator[Check]:
    demand, (name, total, *_) = enquiry.demand, enquiry.worst_for(plan, member)
    at = {"span_ft": span, "spacing_in": demand.spacing_in}
    if "load_strength" in plan.quantities:
        names, unit, width, limit = ("load_strength", "load_l360"), "psf", 1.0, 360.0
    else:
        names, unit, width = ("load_total", "load_live"), "plf", demand.spacing_in / 12
        limit = plan.context.options.deflection_limit
    yield Check("strength", total * width, enquiry.read(plan, member, names[0], at), unit, name)
    reading = enquiry.read(plan, member, names[1], at)
    # A live load that strength has capped says nothing of a looser limit.
    scale = limit / demand.limit if reading.governs == "deflection" else min(limit / demand.limit, 1)
    passing = reading._replace(value=reading.value * scale)
    yield Check("deflection", enquiry.passing_load * width, passing, unit, _symbols(enquiry, False))
    if reading.cell and reading.governs == "deflection":
        reading = reading._replace(value=reading.value * limit / demand.total_limit)
    else:
        reading = _stiff_enough_for(enquiry, plan, member, span, demand.total_limit, LimitState.TOTAL_DEFLECTION)
        reading = reading._replace(value=reading.value * 12 / demand.spacing_in * width)
    whole = (demand.dead_psf + enquiry.passing_load) * width
    yield Check(
        "total-deflection",
        whole,
        reading.accounting(checked(LimitState.TOTAL_DEFLECTION)),
        unit,
        _symbols(enquiry, True),
    )
    yield from _long_term(enquiry, plan, member, span)


def _joist_spans(enquiry: Enquiry, plan: "Plan", member: Member, span: float) -> Iterator[Check]:
    demand, loads, live, total_limit = enquiry.demand, enquiry.loads, enquiry.passing_load, enquiry.total_limit(plan)
    is_stored = demand.live_psf > 0 and enquiry.for_storage(plan, member) > 1
    if demand.snow_psf:  # enter with the live load that does as much, both to strength and to deflection
        design, taken = enquiry.design(member), Service.under("storage" if is_stored else plan.context.passing)
        for each in enquiry.combined(demand.dead_psf, demand.live_psf, demand.snow_psf):
            passing = Service(tuple(load for load in enquiry.service_of(each).loads if load[0] != "dead"))
            longer = max(design.duration_factor(taken) / design.duration_factor(passing), 1.0) if passing.loads else 1.0
            live = max(live, (longer * each.gravity - loads.dead * demand.dead_psf) / plan.context.passing_factor[1])
    at = {
        "dead_psf": demand.dead_psf, "live_psf": live or 1e-9, "spacing_in": demand.spacing_in, "limit": demand.limit,
        "spans": demand.spans, "total_limit": total_limit, "storage": is_stored,
    }  # fmt: skip
    reader = Worked(enquiry.designs) if is_stored else enquiry.reader  # no printed span is for storage
    reading = reader.read(plan, member, "span", at) or Reading(0.0, "beyond the table")
    yield Check("span", span, reading, "ft")
    if reading.cell and (total_limit or 0) > (plan.context.options.total_limit or 0):
        yield Check("total-deflection", span, Worked(enquiry.designs).read(plan, member, "span", at), "ft")


def _stricter_deflections(
    enquiry: Enquiry, plan: "Plan", member: Member, span: float, passing: float, already: float
) -> Iterator[Check]:
    """The demand's own limits, where they are stricter than the one that the whole load has `already` met."""
    demand, width = enquiry.demand, enquiry.demand.spacing_in / 12
    for name, pressure, limit in (
        ("deflection", passing, demand.limit),
        ("total-deflection", demand.dead_psf + enquiry.passing_load, demand.total_limit),
    ):
        if limit > already:
            reading = _stiff_enough_for(enquiry, plan, member, span, limit, LimitState.DEFLECTION)
            yield Check(name, pressure * width, reading, "plf")


def _header(enquiry: Enquiry, plan: "Plan", member: Member, span: float) -> Iterator[Check]:
    """Check a header. The demand's spacing is the width of floor or roof that it carries."""
    demand, (name, total, *_) = enquiry.demand, enquiry.worst_for(plan, member)
    reading = enquiry.read(plan, member, "load", {"span_ft": span, "spans": demand.spans, "by_strength_alone": True})
    already = 0.0
    if reading.cell:
        # A printed load holds its deflection under the smallest load factor, which a code's snow factor may be under.
        total = max(total, min(enquiry.loads.dead, enquiry.loads.live) * (demand.dead_psf + enquiry.passing_load))
        already = plan.context.options.deflection_limit
    yield Check("header", total * demand.spacing_in / 12, reading, "plf", name)
    yield from _stricter_deflections(enquiry, plan, member, span, enquiry.passing_load, already)
    yield from _long_term(enquiry, plan, member, span)


def _ceiling(enquiry: Enquiry, plan: "Plan", member: Member, span: float) -> Iterator[Check]:
    demand, whole = enquiry.demand, enquiry.demand.dead_psf + enquiry.demand.live_psf
    at = {
        "load_psf": whole, "spacing_in": demand.spacing_in, "spans": demand.spans,
        "bracing": "midspan" if demand.bridging_rows else "none",
    }  # fmt: skip
    yield Check("span", span, enquiry.read(plan, member, "span", at), "ft")
    yield from _stricter_deflections(enquiry, plan, member, span, whole, plan.context.options.deflection_limit)


def _roof(enquiry: Enquiry, plan: "Plan", member: Member, span: float) -> Iterator[Check]:
    """Wind lifts a roof, and also presses it down along with the other loads. With none of those this is a girt."""
    demand, loads = enquiry.demand, enquiry.loads
    at = {"span_ft": span, "spans": demand.spans, "bridging_rows": demand.bridging_rows}
    unit, width = plan.quantities["load_gravity"].unit, 1.0 if member.cover_width_in else demand.spacing_in / 12
    down = demand.wind_psf if demand.down_wind_psf is None else demand.down_wind_psf
    cases = enquiry.combined(demand.dead_psf, demand.live_psf, demand.snow_psf, down)
    total, name = max(((each.gravity + each.wind * loads.wind * down, each.name) for each in cases), default=(0.0, ""))
    gravity = enquiry.read(plan, member, "load_gravity", at | {"bearing_in": demand.bearing_in})
    options = plan.context.options
    if gravity.cell and (demand.bearing_in or inf) < max(options.bearing_in, options.interior_bearing_in or 0):
        gravity = Worked(enquiry.designs).read(plan, member, "load_gravity", at | {"bearing_in": demand.bearing_in})
    yield Check("gravity", total * width, gravity, unit, name)
    wind, of_wind = loads.wind * demand.wind_psf, combination_name({"wind": loads.wind})
    if (uplift := wind - loads.resisting_dead * demand.dead_psf) > 0:
        held = f" − {combination_name({'dead': loads.resisting_dead})}" if uplift < wind else ""
        yield Check("uplift", uplift * width, enquiry.read(plan, member, "load_uplift", at), unit, of_wind + held)
    downward, tabulated = enquiry.read(plan, member, "load_deflection", at), plan.context.options.deflection_limit
    gusts = loads.wind_deflection * max(demand.wind_psf, down)
    gusts = gusts if demand.deflection_wind_psf is None else demand.deflection_wind_psf
    passing = (gusts, "W") if gusts > enquiry.passing_load else (enquiry.passing_load, _symbols(enquiry, False))
    checks = [
        ("deflection", downward, *passing, demand.limit),
        (
            "total-deflection",
            downward,
            demand.dead_psf + enquiry.passing_load,
            _symbols(enquiry, True),
            demand.total_limit,
        ),
    ]
    if gusts and not member.is_same_upside_down:
        upward = enquiry.read_or_work(plan, member, "load_deflection_uplift", at)
        checks.append(("uplift-deflection", upward, gusts, "W", demand.limit))
    for check, reading, pressure, symbols, limit in checks:
        if pressure:
            allowed = reading._replace(value=reading.value * tabulated / limit)
            yield Check(check, pressure * width, allowed, unit, symbols)


def _has_no_wind(plan: "Plan", demand: Demand) -> bool:
    return not demand.wind_psf and not demand.bridging_rows


def _each(*names: str) -> dict[str, tuple[str, ...]]:
    return {name: (name,) for name in names}


JOIST_LOADS = Answers(
    "floor",
    _each("load_strength", "load_l360"),
    span_questions.of_joist_loads,
    _joist_loads,
    suits=_has_no_wind,
    leaves_supports=True,
)
JOIST_LINE_LOADS = Answers(
    "floor",
    _each("load_total", "load_live"),
    span_questions.of_joist_loads,
    _joist_loads,
    suits=_has_no_wind,
    leaves_supports=True,
)
JOIST_SPANS = Answers(
    "floor", _each("span"), span_questions.of_joist_spans, _joist_spans, suits=_has_no_wind, leaves_supports=True
)
HEADERS = Answers(
    "header",
    _each("load"),
    span_questions.of_headers,
    _header,
    leaves_supports=True,
    pieces=lambda design: design.beam.count_in_a_header(),
)
CEILINGS = Answers("ceiling", _each("span"), span_questions.of_ceilings, _ceiling, leaves_supports=True)
ROOFS = Answers(
    "roof",
    _each("load_gravity", "load_uplift", "load_deflection"),
    span_questions.of_roofs,
    _roof,
    optional=("load_uplift",),
    suits=lambda plan, demand: not demand.wind_psf or "load_uplift" in plan.true_names,
)
