"""The clauses and the conventions that effective widths follow."""

from functools import cached_property

from loadbook.catalog.members import Member
from loadbook.materials.steel.cold_formed import effective
from loadbook.materials.steel.cold_formed.clauses import Clauses
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.standards.edition import Basis
from loadbook.standards.strength import Condition, Conditions, Factors, when


class ByWidths(SteelDesign):
    def __init__(self, clauses: Clauses, member: Member, basis: Basis) -> None:
        super().__init__(member, basis)
        self.clauses = clauses
        self.usual_factors = clauses.factors
        self.assemblies = clauses.assemblies
        self.asd_amplification = clauses.asd_amplification

    @cached_property
    def rules(self) -> effective.Rules:
        chosen = self.conventions
        return effective.Rules(
            flange=self.clauses.lipped_flange,
            deep_web_ratio=self.clauses.deep_web_ratio,
            mid_thickness=chosen.flange_stress == "mid-thickness",
            lip_gradient=chosen.lip_stress_gradient,
            deduct_small_holes=chosen.small_holes == "deducted",
        )

    def factors(self, action: str, punched: bool) -> Factors:
        return self.usual_factors[action]

    def idle_conventions(self) -> dict[str, str]:
        if self.conventions.cold_work != "none" and not self.member.fu_ksi:
            return {"cold_work": "their tensile strength is not given"}
        return {}

    def global_conditions(self) -> Conditions:
        return when(self.conventions.torsion_corners == "square", Condition("square-corners"))
