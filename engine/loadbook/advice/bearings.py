"""The checks of a web at its supports."""

from collections.abc import Iterator
from math import inf

from loadbook.base.errors import InputError
from loadbook.catalog.members import Member
from loadbook.cells.axes import AXES, in_base_units
from loadbook.cells.cell import NOT_RATED, parse_case
from loadbook.cells.demands.enquiry import Check, Enquiry
from loadbook.cells.demands.readers import Reading
from loadbook.checks.problem import BeamProblem
from loadbook.checks.restraint import Bearings
from loadbook.checks.supports import WITH_BENDING
from loadbook.materials import describe
from loadbook.standards.account import (
    Left,
    LimitState,
    Moot,
    checked,
    does_not_apply,
    left,
)
from loadbook.standards.edition import NotOfferedError, NotRatedError

STUD_BEARING, LONGEST_TRACK_LEG, JOIST_BEARING = 1.0, 2.0, 3.5


def _first_bearing(enquiry: Enquiry) -> float:
    return enquiry.demand.bearing_in or (JOIST_BEARING if enquiry.demand.use in ("floor", "roof") else STUD_BEARING)


def at_inner_supports(enquiry: Enquiry, member: Member, problem: BeamProblem, w: float, length: float) -> Check:
    """The span at which the web would cripple there, alone or with the moment."""
    bearing = _first_bearing(enquiry)
    try:
        inner = problem.at_supports(
            enquiry.at_supports(member), Bearings(bearing, bearing, not enquiry.demand.span_ft), at_ends=False
        )
    except NotRatedError as error:
        reading = Reading(0.0, NOT_RATED + str(error), account=checked(LimitState.INNER_BEARING, WITH_BENDING))
    except NotOfferedError:  # the edition has no rule for crippling there
        reading = Reading(inf, "", account=left(Left.NO_METHOD, LimitState.INNER_BEARING, WITH_BENDING))
    else:
        reading = Reading(inf, "", account=inner.account)
        if inner.checks:
            longest = inner.length(w)
            reading = Reading(longest.value / 12, longest.limit_state, None, longest.conditions, inner.account)
    return Check("inner-crippling", length, reading, "ft", bearing=bearing)


def at_the_ends(enquiry: Enquiry, member: Member, reaction: float, longer_bearings: bool) -> Iterator[Check]:
    """Check crippling at each bearing length in turn, up to the first that passes."""
    first = _first_bearing(enquiry)
    tabulated = {
        float(value) * AXES[axis].to_base
        for plan in enquiry.plans
        for grid in (plan.table.grid if plan.kind.row_key and member.key in plan.member_keys else ())
        for axis, values in grid.axes().items()
        if AXES[axis].base == "bearing_in"
        for value in values
    }
    longer = [length for length in sorted(tabulated) if first < length <= LONGEST_TRACK_LEG]
    for bearing in (first, *longer) if longer_bearings else (first,):
        reading = _resistance(enquiry, member, bearing)
        if reading.value < inf:
            reading = reading.accounting(checked(LimitState.END_BEARING))
        yield Check("crippling", reaction, reading, "kip", bearing=bearing)
        if reaction <= reading.value:
            return


def _resistance(enquiry: Enquiry, member: Member, bearing: float) -> Reading:
    """The crippling strength, from a table that has it at this bearing length, or else calculated."""
    at = {"bearing_in": bearing, "loading": "eof"}
    for plan in enquiry.plans:
        options, name = plan.context.options, plan.kind.end_bearing
        if member.key not in plan.member_keys or name not in plan.true_names or describe(member).is_certified:
            continue
        if "bearing_in" in plan.quantities[name].axes:
            reading = enquiry.reader.read(plan, member, name, at)
            if reading and (not reading.cell or _bearing_of(reading.cell.case) == round(bearing, 6)):
                return reading
        elif options.bearing_in == bearing and not (options.seated_in_track and enquiry.demand.span_ft):
            return enquiry.read(plan, member, name, at)
    beam, is_a_stud = enquiry.at_supports(member), not enquiry.demand.span_ft
    if is_a_stud and not beam.bears_as_a_stud:
        return Reading(inf, "", account=does_not_apply(Moot.FASTENED, LimitState.END_BEARING))
    try:
        strength = beam.bearing(True, bearing, is_a_stud)
    except NotOfferedError as error:
        raise InputError(f"this standard has no rule here for {error}.") from None
    except NotRatedError as error:
        return Reading(0.0, NOT_RATED + str(error))
    if strength is None:
        return Reading(inf, "", account=left(Left.NO_VALUE, LimitState.END_BEARING))
    return Reading(strength.value, strength.limit_state, None, strength.conditions)


def _bearing_of(case: str) -> float:
    return round(float(in_base_units(parse_case(case))["bearing_in"]), 6)
