"""Answering a table's question for one member: for `select`, and for a design example."""

from math import inf
from typing import NamedTuple, TypeVar

from loadbook.advice.demands import question_of
from loadbook.advice.readers import Printed, Reading, Worked
from loadbook.base.expressions import Evaluator, Term
from loadbook.catalog.members import Member
from loadbook.catalog.settings import Demand
from loadbook.cells.demands.fields import values_of
from loadbook.cells.demands.questions import Derived, Question, Read, Requirement
from loadbook.cells.kind import At
from loadbook.tables.plan import Plan
from loadbook.tables.solve import Designs

Chosen = TypeVar("Chosen")
BEYOND_THE_TABLE = Reading(0.0, "beyond the table")


class DemandCheck(NamedTuple):
    name: str  # a phrase key
    needs: float
    reading: Reading
    unit: str
    combination: str = ""
    bearing: float = 0.0

    @property
    def utilisation(self) -> float:
        return self.needs / self.reading.value if self.reading.value > 0 else inf


def heaviest(value_of: Evaluator, weighted: "list[tuple[Term, Chosen]]") -> Chosen:
    return max(weighted, key=lambda pair: value_of(pair[0]))[1]


class Enquiry:
    """A demand, put to a publication's tables. Given their printed cells it reads them, and otherwise it calculates."""

    def __init__(self, designs: Designs, demand: Demand, printed: Printed | None = None) -> None:
        self.designs = designs
        self.demand = demand
        self.printed = printed
        self.worked = Worked(designs)
        self.plans = {plan.table.id: plan for plan in designs.plans}
        self._values = values_of(demand)
        self._questions: dict[str, Question | None] = {}

    def question(self, plan: Plan) -> Question:
        if plan.table.id not in self._questions:
            self._questions[plan.table.id] = question_of(
                plan, self.designs.plans, from_print=bool(self.printed), demand=self.demand
            )
        question = self._questions[plan.table.id]
        assert question is not None  # only a table that suits the demand is asked
        return question

    def evaluator(self, member: Member) -> Evaluator:
        return Evaluator(self._values, self.designs.of(member))

    def checks(self, plan: Plan, member: Member, value_of: Evaluator) -> tuple[DemandCheck, ...]:
        required = (each for each in self.question(plan).requirements if value_of(each.when))
        return tuple(self._check(plan, member, each, value_of) for each in required)

    def _check(self, plan: Plan, member: Member, requirement: Requirement, value_of: Evaluator) -> DemandCheck:
        allowed = requirement.allowed
        if isinstance(allowed, Derived):
            reading = Reading(value_of(allowed.value), allowed.governs, account=allowed.account)
        else:
            reading = self._read(self.plans[allowed.table or plan.table.id], member, allowed, value_of)
        combination = heaviest(value_of, list(requirement.combination)) if requirement.combination else ""
        return DemandCheck(requirement.name, value_of(requirement.needs), reading, requirement.unit, combination)

    def _read(self, plan: Plan, member: Member, read: Read, value_of: Evaluator) -> Reading:
        at: At = {axis: value_of(value) for axis, value in read.at.items()}
        if self.printed and read.quantity in plan.true_names and value_of(read.is_in_print):
            reading = self.printed.read(plan, member, read.quantity, at, read.may_rise_along) or BEYOND_THE_TABLE
        else:
            reading = self.worked.read(plan, member, read.quantity, at)
        times = value_of.knowing(governed_by_deflection=reading.governs == "deflection")(read.times)
        return reading._replace(value=reading.value * times).accounting(read.also_checks)
