"""One check of a member against a demand, and what every such check starts from."""

from math import inf
from typing import NamedTuple

from loadbook.advice.demands import Combined, combinations
from loadbook.advice.readers import Reader, Reading
from loadbook.catalog.members import SteelMember
from loadbook.catalog.settings import Demand
from loadbook.standards.cold_formed.design import SteelDesign
from loadbook.tables.kind import At
from loadbook.tables.plan import Plan, plans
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

    def __init__(self, designs: Designs, reader: Reader, demand: Demand) -> None:
        self.designs, self.reader, self.demand = designs, reader, demand
        self.loads = designs.publication.loads
        self.plans = plans(designs.publication)

    def design(self, member: SteelMember) -> SteelDesign:
        design = self.designs.of(member)
        assert isinstance(design, SteelDesign)
        return design

    def read(self, plan: Plan, member: SteelMember, quantity: str, at: At) -> Reading:
        return self.reader.read(plan, member, quantity, at) or Reading(0.0, "beyond the table")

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
