"""Rate a publication's members against a demand."""

from dataclasses import dataclass, replace
from math import inf

from loadbook.advice import bearings
from loadbook.advice.enquiry import DemandCheck, Enquiry
from loadbook.base.errors import InputError
from loadbook.base.expressions import Evaluator
from loadbook.catalog.members import Member
from loadbook.cells.cell import NOT_RATED
from loadbook.cells.demands.questions import Supports
from loadbook.cells.uses import MemberUse
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.loads.cases import WIND, Direction, LoadCase, Service
from loadbook.standards.account import NO_ACCOUNT, Account
from loadbook.standards.edition import Design, MissingValueError, NotRatedError
from loadbook.standards.strength import Condition, Conditions, together, when
from loadbook.tables.plan import Plan


@dataclass(frozen=True)
class Rating:
    member: Member
    table: str
    use: MemberUse
    weight: float  # lb/ft; of a deck, for a foot of its width
    checks: tuple[DemandCheck, ...]
    crippling: tuple[DemandCheck, ...]  # at each bearing length tried, up to the first that passes
    stiffeners: bool  # the web needs them, and they then carry the reaction
    marks: Conditions  # those of the member itself
    bridging_rows: int | None = None
    inner: DemandCheck | None = None  # crippling at the inner supports, which stiffeners mend
    is_bearing_fixed: bool = False  # the demand gives its length, and the member cannot be stiffened
    unchecked: Account = NO_ACCOUNT  # of supports that had no strength to check against

    @property
    def governing(self) -> DemandCheck:
        return max(self.counted, key=lambda check: check.utilisation)

    @property
    def counted(self) -> tuple[DemandCheck, ...]:
        if self.stiffeners:
            return self.checks
        inner = [self.inner] if self.inner and self.is_bearing_fixed else []
        return (*self.checks, *self.crippling[-1:], *inner)

    @property
    def accounts(self) -> list[Account]:
        made = filter(None, (*self.checks, *self.crippling[-1:], self.inner))
        return [*(check.reading.account for check in made), self.unchecked]

    @property
    def account(self) -> Account:
        return self.use.account_of(self.accounts)

    @property
    def inner_stiffeners(self) -> bool:
        return self.inner is not None and self.inner.utilisation > 1

    @property
    def conditions(self) -> Conditions:
        """All that the answer rests on."""
        return together(*(check.reading.conditions for check in self.counted), self.marks)

    @property
    def passes(self) -> bool:
        return self.governing.utilisation <= 1


def ratings(enquiry: Enquiry, tables: list[Plan], longer_bearings: bool) -> list[Rating]:
    """Lightest first. A member in several tables is rated by the first."""
    demand, found = enquiry.demand, dict[str, Rating]()
    for plan in tables:
        for member in plan.members:
            sizes = ((member.depth_in, demand.depth_in), (member.flange_in, demand.flange_in))
            fits = all(abs(size / wanted - 1) < 0.01 for size, wanted in sizes if wanted)
            graded = abs(member.fy_ksi - (demand.fy_ksi or member.fy_ksi)) < 1
            is_rated = not enquiry.designs.of(member).not_rated and (
                plan.kind.use.takes_sheets or not member.cover_width_in
            )
            if fits and graded and is_rated and member.key not in found:
                try:
                    found[member.key] = _rate(enquiry, plan, member, longer_bearings)
                except NotRatedError:
                    continue
                except MissingValueError as error:  # which the table's own cells, if all are blank, do not need
                    raise InputError(f"{member.key}, {error}: is missing, and this demand needs it.") from None
    return sorted(found.values(), key=lambda r: (round(r.weight, 6) or inf, r.member.fy_ksi, r.member.key))


def weight_of(plan: Plan, design: Design) -> float:
    """Of all the pieces that make one of what is tabulated; of a deck, for a foot of its width."""
    pieces = plan.kind.demand.pieces(design) if plan.kind.demand else 1
    return design.weight * pieces * 12 / (design.member.cover_width_in or 12)


def is_always_stiffened(plan: Plan, design: Design) -> bool:
    """Whatever its reaction."""
    if plan.use == "header" and design.beam.is_stiffened_as_a_header:
        return True
    return design.needs_stiffeners and not design.member.cover_width_in


def _rate(enquiry: Enquiry, plan: Plan, member: Member, longer_bearings: bool) -> Rating:
    demand = enquiry.demand
    design = enquiry.designs.of(member)
    value_of = enquiry.evaluator(member)
    checks = enquiry.checks(plan, member, value_of)
    has_ultimate_snow = plan.context.loads.snow_is_ultimate and (demand.snow_psf or demand.snow_kips)
    rating = Rating(
        member=member,
        table=plan.table.id,
        use=plan.kind.use,
        weight=weight_of(plan, design),
        checks=checks,
        crippling=(),
        stiffeners=is_always_stiffened(plan, design),
        marks=plan.member_conditions(design) + when(has_ultimate_snow, Condition("ultimate-snow")),
    )
    supports = enquiry.question(plan).supports
    if supports and value_of(supports.when):
        rating = _with_supports(enquiry, supports, value_of, rating, longer_bearings)
    if (
        any(plan.quantities[name].counts_rows_of_bridging for name in plan.true_names)
        and not demand.sheathed
        and demand.spans == 1
        and design.has_a_rule_for_bridging_rows
    ):
        # The tabulated height was checked with its own rows, so it decides them.
        rows = design.bridging_rows(12 * checks[0].reading.value, plan.context.options.bridging_in)
        return replace(rating, bridging_rows=rows)
    return rating


def _with_supports(
    enquiry: Enquiry, supports: Supports, value_of: Evaluator, rating: Rating, longer_bearings: bool
) -> Rating:
    demand = enquiry.demand
    design = enquiry.designs.of(rating.member)
    beam = design.beam
    if supports.durations:
        worst = max(supports.durations, key=lambda each: value_of(each.severity))
        beam = design.serving(Service(tuple((load, value_of(size)) for load, size in worst.acting.items()))).beam
    bearing = bearings.Bearing(enquiry.designs, rating.member, beam, supports.is_a_stud, enquiry.printed)
    first = demand.bearing_in or supports.usual_bearing
    lengths = bearing.lengths_to_try(first) if longer_bearings else [first]
    ends = tuple(bearing.at_the_ends(value_of(supports.end_reaction), lengths))
    case = WIND if supports.is_a_stud else LoadCase(Direction.DOWN, value_of(supports.patterned))
    problem = BeamProblem(equal_spans(demand.spans), case=case)
    inner = bearing.at_inner_supports(problem, value_of(supports.line_load), value_of(supports.length), first)
    # Stiffeners, or a longer bearing, are usual for joists, so their tables do not count it.
    stiffened = ends[-1].reading.governs.startswith(NOT_RATED) or (not supports.is_a_stud and ends[-1].utilisation > 1)
    is_bearing_fixed = bool(demand.bearing_in) and not design.beam.takes_stiffeners
    unchecked = [check for check in (*ends, inner) if check.reading.value == inf]
    return replace(
        rating,
        crippling=tuple(check for check in ends if check not in unchecked),
        stiffeners=rating.stiffeners or (stiffened and not is_bearing_fixed),
        inner=None if inner in unchecked else inner,
        is_bearing_fixed=is_bearing_fixed,
        unchecked=NO_ACCOUNT.union(*(check.reading.account for check in unchecked)),
    )
