"""What wood tells of a member, to whatever prints or compares it."""

from collections.abc import Hashable, Iterator, Mapping
from typing import Any

from loadbook.base.notes import Measure, Note
from loadbook.materials.wood.member import STRESSES_OF_A_PRODUCT, WoodMember, from_stored
from loadbook.materials.wood.timber.design import DENSITY_PCF, SEVERE_SIZE_EXPONENT, WoodInService
from loadbook.standards.description import LABELS, Description, SheetFacts
from loadbook.standards.edition import Design, Edition
from loadbook.standards.sketch import DepthsSketch, Sketch, SolidSketch

# As they are drawn.
LAMINATION_IN = 1.5
VENEERS = 5

# Each kind of list is stored in its own terms, so that a comparison names the column that the user changed.
_ONLY_OF_SEVERAL_DEPTHS = ("depths_mm", "ft_psi", "deflection_only", "not_makers_data")
_REQUIRED_OF_SEVERAL_DEPTHS = (
    "key", "tags", "name", "family", "grade", "width_mm", "depths_mm",
    *(f"{name}_mpa" for name in STRESSES_OF_A_PRODUCT), "deflection_only", "not_makers_data",
)  # fmt: skip
_OPTIONAL_OF_SEVERAL_DEPTHS = ("carried", "reread", "formerly", "species", "commercial_grade")


class WoodDescription(Description):
    member: WoodMember

    naming_fields = (*LABELS, "name", "not_makers_data")
    source_fields = ("family", "species")
    makers_fields = (
        "ei_1e6_lb_in2", "k_1e6_lb", "moment_lb_ft", "shear_lb", "end_reaction_lb", "interior_reaction_lb",
        "hole_shear_lb",
    )  # fmt: skip
    test_fields = ("end_bearing_in", "interior_bearing_in")
    told_quantities = ("depth", "flange", "fb", "fv", "fc", "fcp", "e")

    @property
    def name(self) -> str:
        return self.member.name

    @property
    def family(self) -> str:
        return self.member.family

    @property
    def sort(self) -> tuple[str, ...]:
        return (self.member.grade, "built-up") if self.member.plies > 1 else (self.member.grade,)

    def with_stored(self, new_fields: Mapping[str, Any]) -> WoodMember:
        return from_stored({**self.stored, **new_fields})


class OneSizeDescription(WoodDescription):
    def along(self, dimension: str) -> Hashable:
        return {"family": self.family, "series": self.family, "depth": self.member.depth_in}.get(dimension)

    @property
    def deflects_in_shear(self) -> bool:
        return bool(self.member.k_1e6_lb) or self.member.e_basis == "true"

    @property
    def may_be_weaker_upside_down(self) -> bool:
        return self.member.grade == "glulam" and not self.member.fb_negative_psi

    def unsuited_to(self, edition: Edition) -> Iterator[tuple[str, str]]:
        if edition.shapes and self.member.shape not in edition.shapes:
            yield "depths_mm", f"is empty. {edition.name} takes products of several depths: for one size, use o86-19."

    @property
    def material_values(self) -> Mapping[str, Measure]:
        member = self.member
        return {
            "nds_2018.Fb": Measure(member.fb_psi, "psi"),
            "nds_2018.Fv": Measure(member.fv_psi, "psi"),
            "nds_2018.Fc": Measure(member.fc_psi, "psi"),
            "nds_2018.Fcp": Measure(member.fcp_psi, "psi"),
            "nds_2018.Epsi": Measure(member.e_psi, "psi"),
            "nds_2018.Emin": Measure(member.emin_psi, "psi"),
            "E05": Measure(member.e05_psi, "psi"),
            "nds_2018.b": Measure(member.width_in, "in"),
            "nds_2018.d": Measure(member.depth_in, "in"),
        }

    def sheet_facts(self, design: Design) -> SheetFacts:
        assert isinstance(design, WoodInService)
        return SheetFacts(design.scope, design.facts())

    def sketch(self, design: Design) -> Sketch:
        member = self.member
        return SolidSketch(
            member.name,
            width=member.width_in,
            depth=member.depth_in,
            is_i_shaped=member.grade == "i-joist",
            layers=max(round(member.depth_in / LAMINATION_IN), 1) if member.grade == "glulam" else 1,
            veneers=VENEERS if member.grade == "engineered" else 1,
        )

    @property
    def series(self) -> Hashable:
        return self.member.grade

    @property
    def stored(self) -> dict[str, Any]:
        return {name: value for name, value in super().stored.items() if name not in _ONLY_OF_SEVERAL_DEPTHS}

    def assumed(self) -> Iterator[Note]:
        member = self.member
        if member.grade != "i-joist" and not member.weight_lb_ft:
            yield Note("signing.density-taken", {"density": DENSITY_PCF})
        if member.grade == "engineered" and member.size_exponent is None:
            yield Note("signing.exponent-taken", {"exponent": SEVERE_SIZE_EXPONENT})


class SeveralDepthsDescription(WoodDescription):
    is_worked_in_metric = True

    def along(self, dimension: str) -> Hashable:
        return self.family if dimension == "family" else None

    def unsuited_to(self, edition: Edition) -> Iterator[tuple[str, str]]:
        if edition.shapes and self.member.shape not in edition.shapes:
            yield "depths_mm", f"lists several depths, and {edition.name} takes one size in each row."

    @property
    def _stresses(self) -> dict[str, float]:
        """By symbol, in MPa."""
        member = self.member
        return {
            "E": member.e_mpa, "E05": member.e05_mpa, "fb": member.fb_mpa, "fc": member.fc_mpa,
            "fv": member.fv_mpa, "fcp": member.fcp_mpa, "ft": member.ft_mpa,
        }  # fmt: skip

    @property
    def material_values(self) -> Mapping[str, Measure]:
        return {symbol: Measure(value, "MPa") for symbol, value in self._stresses.items()}

    def sheet_facts(self, design: Design) -> SheetFacts:
        return SheetFacts("o86_01", {"b": self.member.width_mm, **self._stresses})

    def sketch(self, design: Design) -> Sketch:
        return DepthsSketch(self.name, self.member.width_mm, self.member.depths_mm)

    @property
    def stored(self) -> dict[str, Any]:
        names = (*_REQUIRED_OF_SEVERAL_DEPTHS, *_OPTIONAL_OF_SEVERAL_DEPTHS)
        return {name: getattr(self.member, name) for name in names}

    @property
    def defaults(self) -> dict[str, Any]:
        return {name: value for name, value in super().defaults.items() if name in _OPTIONAL_OF_SEVERAL_DEPTHS}


def describe_wood(member: WoodMember) -> WoodDescription:
    return SeveralDepthsDescription(member) if member.depths_mm else OneSizeDescription(member)
