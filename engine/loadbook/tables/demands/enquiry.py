"""One check of a member against a demand, and what every such check starts from."""

from math import inf
from typing import TYPE_CHECKING, NamedTuple

from loadbook.catalog.members import Member
from loadbook.catalog.settings import Demand
from loadbook.loads.combinations import Combined, combinations
from loadbook.standards.edition import Design
from loadbook.tables.demands.readers import Reader, Reading
from loadbook.tables.kind import At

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
        found = plan.kind.quantities[quantity].compute(self.design(member), plan.context, at)
        return Reading(found.value or 0.0, found.governs, None, found.conditions)

    def combined(self, dead: float, live: float, snow: float, wind: float = 0.0) -> list[Combined]:
        return list(
            combinations(self.loads, {"dead": dead, "live": live, "snow": snow, "wind": wind}, self.demand.storage)
        )

    @property
    def heaviest(self) -> Combined:
        """The governing combination of the pressures on a span."""
        found = self.combined(self.demand.dead_psf, self.demand.live_psf, self.demand.snow_psf)
        return max(found, key=lambda each: each.gravity, default=Combined("", 0.0, 0.0))

    @property
    def passing_load(self) -> float:
        """The pressure that comes and goes, for deflection."""
        return self.demand.live_psf + self.loads.snow_deflection * self.demand.snow_psf
