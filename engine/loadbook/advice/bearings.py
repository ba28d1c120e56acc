"""The checks of a web at its supports."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import inf

from loadbook.advice.enquiry import BEYOND_THE_TABLE, DemandCheck
from loadbook.advice.readers import Printed, Reading, Worked
from loadbook.base.errors import InputError
from loadbook.catalog.members import Member
from loadbook.cells.axes import in_base_units
from loadbook.cells.cell import NOT_RATED, parse_case
from loadbook.checks.problem import BeamProblem
from loadbook.checks.restraint import Bearings
from loadbook.checks.supports import WITH_BENDING
from loadbook.materials import describe
from loadbook.standards.account import Left, LimitState, Moot, checked, does_not_apply, left
from loadbook.standards.beam_member import BeamMember
from loadbook.standards.edition import NotOfferedError, NotRatedError
from loadbook.tables.plan import Plan
from loadbook.tables.solve import Designs

LONGEST_TRACK_LEG = 2.0  # in


@dataclass(frozen=True)
class Bearing:
    """One member on its supports."""

    designs: Designs
    member: Member
    beam: BeamMember  # under loads of the demand's duration
    is_a_stud: bool
    printed: Printed | None = None

    def lengths_to_try(self, first: float) -> list[float]:
        """After the first, any longer track leg for which the member's crippling is tabulated."""
        tables = (plan for plan in self.designs.plans if plan.kind.row_key and self.member.key in plan.member_keys)
        tabulated = {length for plan in tables for length in plan.context.values_of("bearing_in")}
        return [first, *(length for length in sorted(tabulated) if first < length <= LONGEST_TRACK_LEG)]

    def at_inner_supports(self, problem: BeamProblem, w: float, span: float, length: float) -> DemandCheck:
        """The span at which the web would cripple there, alone or with the moment."""
        try:
            inner = problem.at_supports(self.beam, Bearings(length, length, self.is_a_stud), at_ends=False)
        except NotRatedError as error:
            reading = Reading(0.0, NOT_RATED + str(error), account=checked(LimitState.INNER_BEARING, WITH_BENDING))
        except NotOfferedError:  # the edition has no rule for crippling there
            reading = Reading(inf, "", account=left(Left.NO_METHOD, LimitState.INNER_BEARING, WITH_BENDING))
        else:
            reading = Reading(inf, "", account=inner.account)
            if inner.checks:
                longest = inner.length(w)
                reading = Reading(longest.value / 12, longest.limit_state, None, longest.conditions, inner.account)
        return DemandCheck("inner-crippling", span, reading, "ft", bearing=length)

    def at_the_ends(self, reaction: float, lengths: list[float]) -> Iterator[DemandCheck]:
        """Check crippling at each length in turn, up to the first that passes."""
        for length in lengths:
            reading = self.resistance(length)
            yield DemandCheck("crippling", reaction, reading, "kip", bearing=length)
            if reaction <= reading.value:
                return

    def resistance(self, length: float) -> Reading:
        """Of an end, from a table that has it at this length of bearing, or else calculated."""
        tabulated = (self._tabulated(plan, length) for plan in self.designs.plans if plan.kind.end_bearing)
        reading = next(filter(None, tabulated), None) or self._calculated(length)
        return reading.accounting(checked(LimitState.END_BEARING)) if reading.value < inf else reading

    def _tabulated(self, plan: Plan, length: float) -> Reading | None:
        member, name = self.member, plan.kind.end_bearing
        if name not in plan.true_names or member.key not in plan.member_keys or describe(member).is_certified:
            return None
        reader = self.printed or Worked(self.designs)
        at = {"bearing_in": length, "loading": "eof"}
        if "bearing_in" in plan.quantities[name].axes:
            reading = reader.read(plan, member, name, at)
            is_at_another_length = reading and reading.cell and _bearing_of(reading.cell.case) != round(length, 6)
            return None if is_at_another_length else reading
        options = plan.context.options
        if options.bearing_in != length or (options.seated_in_track and not self.is_a_stud):
            return None
        return reader.read(plan, member, name, at) or BEYOND_THE_TABLE

    def _calculated(self, length: float) -> Reading:
        if self.is_a_stud and not self.beam.bears_as_a_stud:
            return Reading(inf, "", account=does_not_apply(Moot.FASTENED, LimitState.END_BEARING))
        try:
            strength = self.beam.bearing(True, length, self.is_a_stud)
        except NotOfferedError as error:
            raise InputError(f"this standard has no rule here for {error}.") from None
        except NotRatedError as error:
            return Reading(0.0, NOT_RATED + str(error))
        if strength is None:
            return Reading(inf, "", account=left(Left.NO_VALUE, LimitState.END_BEARING))
        return Reading(strength.value, strength.limit_state, None, strength.conditions)


def _bearing_of(case: str) -> float:
    return round(float(in_base_units(parse_case(case))["bearing_in"]), 6)
