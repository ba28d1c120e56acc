"""Rate a publication's members against a demand."""

from dataclasses import dataclass, replace
from math import inf

from loadbook.advice import bearings
from loadbook.base.errors import InputError
from loadbook.catalog.members import Member
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.loads.cases import PSF_IN_PER_KIP_PER_IN, WIND, Direction, LoadCase
from loadbook.standards.edition import Design, MissingValueError, NotRatedError
from loadbook.standards.strength import Condition, Conditions, together, when
from loadbook.tables.cell import NOT_RATED
from loadbook.tables.demands.enquiry import Check, Enquiry
from loadbook.tables.plan import Plan


@dataclass(frozen=True)
class Rating:
    member: Member
    table: str
    weight: float  # lb/ft; of a deck, for a foot of its width
    checks: tuple[Check, ...]
    crippling: tuple[Check, ...]  # at each bearing length tried, up to the first that passes
    stiffeners: bool  # the web needs them, and they then carry the reaction
    marks: Conditions  # those of the member itself
    bridging_rows: int | None = None
    inner: Check | None = None  # crippling at the inner supports, which stiffeners mend

    @property
    def governing(self) -> Check:
        return max(self.counted, key=lambda check: check.utilisation)

    @property
    def counted(self) -> tuple[Check, ...]:
        return self.checks if self.stiffeners else (*self.checks, *self.crippling[-1:])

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
            if fits and graded and member.key not in found and not enquiry.design(member).not_rated:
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


def _rate(enquiry: Enquiry, plan: Plan, member: Member, longer_bearings: bool) -> Rating:
    demand, design = enquiry.demand, enquiry.design(member)
    length = demand.span_ft or demand.height_ft or 0.0
    answers = plan.kind.demand
    assert answers is not None
    assert answers.checks is not None
    checks = tuple(answers.checks(enquiry, plan, member, length))
    marks = plan.member_conditions(design)
    marks += when(enquiry.loads.snow_is_ultimate and (demand.snow_psf or demand.snow_kips), Condition("ultimate-snow"))
    needs_stiffeners = design.needs_stiffeners and not member.cover_width_in
    always_stiffened = demand.use == "header" and not design.bears_by_length
    rating = Rating(
        member, plan.table.id, weight_of(plan, design), checks, (), needs_stiffeners or always_stiffened, marks
    )
    if answers.leaves_supports:
        rating = _with_supports(enquiry, rating, length, longer_bearings)
    if (
        "height_unsheathed" in plan.true_names
        and not demand.sheathed
        and demand.spans == 1
        and design.has_a_rule_for_bridging_rows
    ):
        # The tabulated height was checked with its own rows, so it decides them.
        rows = design.bridging_rows(12 * checks[0].reading.value, plan.table.options.bridging_in)
        return replace(rating, bridging_rows=rows)
    return rating


def _with_supports(enquiry: Enquiry, rating: Rating, length: float, longer_bearings: bool) -> Rating:
    demand = enquiry.demand
    if not (pressure := enquiry.heaviest.gravity if demand.span_ft else demand.wind_psf * enquiry.loads.wind):
        return rating
    patterned = 1 - enquiry.loads.dead * demand.dead_psf / pressure if demand.span_ft and demand.spans > 1 else 0.0
    case = LoadCase(Direction.DOWN, max(patterned, 0.0)) if demand.span_ft else WIND
    problem, w = BeamProblem(equal_spans(demand.spans), case=case), pressure * demand.spacing_in / PSF_IN_PER_KIP_PER_IN
    reaction = problem.end_reaction(w, 12 * length)
    ends = tuple(bearings.at_the_ends(enquiry, rating.member, reaction, longer_bearings))
    # Stiffeners are usual for joists, so their tables do not count crippling.
    stiffened = ends[-1].reading.governs.startswith(NOT_RATED) or bool(demand.span_ft and ends[-1].utilisation > 1)
    inner = bearings.at_inner_supports(enquiry, rating.member, problem, w, length) if demand.spans > 1 else None
    # What has no value to check against is left to the designer, by a condition.
    unchecked = [check for check in (*ends, inner) if check and check.reading.value == inf]
    return replace(
        rating,
        crippling=tuple(check for check in ends if check not in unchecked),
        stiffeners=rating.stiffeners or stiffened,
        inner=None if inner in unchecked else inner,
        marks=together(rating.marks, *(check.reading.conditions for check in unchecked)),
    )
