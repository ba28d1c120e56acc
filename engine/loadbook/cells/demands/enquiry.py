"""One check of a member against a demand, and what every such check starts from."""

from math import inf
from typing import TYPE_CHECKING, NamedTuple

from loadbook.catalog.members import Member
from loadbook.catalog.settings import Demand
from loadbook.cells.demands.readers import Reader, Reading
from loadbook.cells.kind import At
from loadbook.loads.cases import Service
from loadbook.loads.codes import Load
from loadbook.loads.combinations import Combined, combinations, of_every_duration
from loadbook.standards.beam_member import BeamMember
from loadbook.standards.edition import Design

if TYPE_CHECKING:
    from loadbook.tables.plan import Plan
    from loadbook.tables.solve import Designs


class Check(NamedTuple):
    name: str  # a phrase key
    needs: float
    reading: Reading
    unit: str
    combination: str = ""
    bearing: float = 0.0

    @property
    def utilisation(self) -> float:
        return self.needs / self.reading.value if self.reading.value > 0 else inf


class Enquiry:
    """A demand, put to a publication's tables."""

    def __init__(self, designs: "Designs", reader: Reader, demand: Demand) -> None:
        self.designs, self.reader, self.demand = designs, reader, demand
        self.loads = designs.publication.loads
        self.plans = designs.plans

    def design(self, member: Member) -> Design:
        return self.designs.of(member)

    def read(self, plan: "Plan", member: Member, quantity: str, at: At) -> Reading:
        return self.reader.read(plan, member, quantity, at) or Reading(0.0, "beyond the table")

    def read_or_work(self, plan: "Plan", member: Member, quantity: str, at: At) -> Reading:
        """A quantity that the table's kind has, and the table may not print."""
        if quantity in plan.true_names:
            return self.read(plan, member, quantity, at)
        return Reading.of(plan.kind.quantities[quantity].compute(self.design(member), plan.context, at))

    def combined(self, dead: float, live: float, snow: float, wind: float = 0.0) -> list[Combined]:
        return list(
            combinations(self.loads, {"dead": dead, "live": live, "snow": snow, "wind": wind}, self.demand.storage)
        )

    def service_of(self, combination: Combined) -> Service:
        """A roof's live load lasts less long than a floor's, and what is stored lasts longer."""
        renamed = {"live": "roof"} if self.demand.use == "roof" else {}
        if self.demand.storage:
            renamed = {"live": "storage"}
        return Service(tuple((renamed.get(load, load), size) for load, size in combination.acting))

    def as_tabulated(self, plan: "Plan", member: Member, given: dict[Load, float]) -> list[Combined]:
        """Each combination, raised where its load lasts longer than the one that the table has taken."""
        design = self.design(member)
        if not design.depends_on_duration:
            return list(combinations(self.loads, given, self.demand.storage))
        found = []
        for each in of_every_duration(self.loads, given, self.demand.storage):
            taken = design.duration_factor(Service.under("wind" if each.wind else plan.context.passing))
            longer = max(taken / design.duration_factor(self.service_of(each)), 1.0)
            found.append(each._replace(gravity=longer * each.gravity))
        return found

    def for_storage(self, plan: "Plan", member: Member) -> float:
        """What raises a load that is given only as a total, if it may all be storage."""
        design = self.design(member)
        if not (self.demand.storage and design.depends_on_duration):
            return 1.0
        taken = design.duration_factor(Service.under(plan.context.passing))
        return taken / design.duration_factor(Service.under("storage"))

    def worst_for(self, plan: "Plan", member: Member) -> Combined:
        demand = self.demand
        found = self.as_tabulated(
            plan, member, {"dead": demand.dead_psf, "live": demand.live_psf, "snow": demand.snow_psf}
        )
        return max(found, key=lambda each: each.gravity, default=Combined("", 0.0, 0.0))

    def total_limit(self, plan: "Plan") -> float | None:
        """A table with no limit under total load is held to one only if the demand gives it."""
        is_given = "total_limit" in self.demand.model_fields_set
        return self.demand.total_limit if is_given or plan.table.options.get("total_limit", True) else None

    def at_supports(self, member: Member) -> BeamMember:
        """Under the combination that is the most severe for its duration."""
        demand, design = self.demand, self.design(member)
        given: dict[Load, float] = {"dead": demand.dead_psf, "live": demand.live_psf, "snow": demand.snow_psf}
        heaviest = self.heaviest.gravity

        def for_the_heaviest(each: Combined) -> float:
            return design.duration_factor(self.service_of(each)) * heaviest / each.gravity

        cases = of_every_duration(self.loads, given, demand.storage) if design.depends_on_duration else []
        return design.serving(self.service_of(min(cases, key=for_the_heaviest))).beam if cases else design.beam

    @property
    def heaviest(self) -> Combined:
        """The governing combination of the pressures on a span."""
        found = self.combined(self.demand.dead_psf, self.demand.live_psf, self.demand.snow_psf)
        return max(found, key=lambda each: each.gravity, default=Combined("", 0.0, 0.0))

    @property
    def passing_load(self) -> float:
        """The pressure that comes and goes, for deflection."""
        return self.demand.live_psf + self.loads.snow_deflection * self.demand.snow_psf
