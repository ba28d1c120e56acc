"""What a table may ask of a steel member, under any edition. Strengths are available ones: factored or allowable."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from math import floor, pi
from typing import ClassVar

from loadbook.base.roots import largest
from loadbook.base.units import INCH_MM
from loadbook.base.working import given, heading, step
from loadbook.catalog.members import Member, SteelMember
from loadbook.sections.gross import Gross, gross_properties
from loadbook.sections.steel import E
from loadbook.sections.torsion import Torsion, exact_corners, square_corners
from loadbook.standards.cold_formed.buckling import Stability, axial_with_bending
from loadbook.standards.cold_formed.crippling import Crippled
from loadbook.standards.cold_formed.ductility import DUCTILE, design_yield
from loadbook.standards.edition import Basis, Design, Exceeded, NotOfferedError, solved
from loadbook.standards.strength import Condition, Conditions, Factors, Strength, least, when

STIFFENERS_FROM = 200
RATIONAL = Condition("rational")


class SteelDesign(Design):
    """A subclass is a way of calculating. What differs between editions is in their clauses."""

    usual_factors: Mapping[str, Factors]
    MOST_WEB_SLENDERNESS: ClassVar[float] = 260
    HAS_MIDDLE_DUCTILITY: ClassVar[bool] = False

    def __init__(self, member: Member, basis: Basis) -> None:
        super().__init__(member, basis)
        assert isinstance(member, SteelMember)
        self.member = member
        self.section = member.channel()
        self.steel = design_yield(member, self.HAS_MIDDLE_DUCTILITY)
        self.Fy = self.steel.Fy
        self.clear_of_holes = when(member.hole_in, Condition("crippling-holes"))

    @cached_property
    def gross(self) -> Gross:
        return gross_properties(self.section)

    @cached_property
    def torsion(self) -> Torsion:
        model = square_corners if self.conventions.torsion_corners == "square" else exact_corners
        return model(self.section, self.gross)

    @cached_property
    def stability(self) -> Stability:
        g, t = self.gross, self.torsion
        return Stability(g.A, g.Ix, g.Iy, g.Sf, g.J, t.Cw, t.xo, t.ro)

    @cached_property
    def needs_stiffeners(self) -> bool:
        return self.section.h / self.section.t > STIFFENERS_FROM

    @property
    def reaches_80_ksi(self) -> bool:
        return round(self.member.fy_ksi) >= 80

    def limits_exceeded(self) -> Iterator[Exceeded]:
        s = self.section
        for field, reason, ratio, value, most in (
            ("depth_in", "web too slender", "h/t", s.h / s.t, self.MOST_WEB_SLENDERNESS),
            ("flange_in", "flange too slender", "w/t", s.w / s.t, 90),
            ("lip_in", "lip too long", "lip/flange", s.C / s.B, 0.7),
            ("lip_in", "lip too long", "d/t", s.d / s.t, 60),
            ("radius_in", "bend too large", "R/t", s.R / s.t, 10),
            ("hole_in", "hole too deep", "dh/h", s.dh / s.h, 0.8),
            ("fy_ksi", "steel too strong", "Fy", round(self.member.fy_ksi), 80),
        ):
            if value > most:
                yield Exceeded(
                    field, reason, f"{ratio} is {value:.3g}, beyond the {most:g} up to which this standard is applied."
                )

    def queries(self) -> Iterator[tuple[str, str]]:
        given, taken = self.member.fy_ksi, self.Fy
        if DUCTILE in self.steel.conditions:
            yield (
                "elongation_pct",
                (
                    f"is empty, so this {given:.0f} ksi steel is taken as ductile. Give its specified elongation: "
                    "below 10 % it counts for 0.9 Fy, and below 3 % for 0.75 Fy and at most 60 ksi."
                ),
            )
        elif taken < given and self.member.elongation_pct is None:
            yield (
                "fu_ksi",
                f"is under 1.08 Fy, which is low ductility, so Fy is taken as {taken:.3g} ksi. Give elongation_pct.",
            )

    def cautions(self) -> list[str]:
        s = self.section
        beyond = {
            "h/t > 260": s.h / s.t > 260,
            "w/t > 60": s.w / s.t > 60,
            "lip/w > 0.8": s.C / s.w > 0.8,
            "Fy ≥ 80 ksi": self.reaches_80_ksi,
            "A3.1.3": self.steel.is_brittle,
        }
        return [name for name, is_beyond in beyond.items() if is_beyond] + self.hole_cautions()

    def hole_cautions(self) -> list[str]:
        s = self.section
        beyond = {
            "dh/h > 0.7": s.dh / s.h > 0.7,
            "dh/D > 0.5": s.dh / s.D > 0.5,
            "dh > 2.5 in": s.dh > 2.5,
            "dh ≤ 9/16 in": s.dh <= 14.35 / INCH_MM,  # 9/16 in, or the 14.3 mm that stands for it
            "Lh > 4.5 in": self.member.hole_length_in > 4.5,
            "c/t < 5": (s.h - s.dh) / (2 * s.t) < 5,
        }
        return [name for name, is_beyond in beyond.items() if is_beyond and s.dh]

    def available(self, nominal: Strength, unit: str, factors: Factors) -> Strength:
        Rn = nominal.value
        if self.method == "asd":
            Omega = factors.asd
            Ra = step(Rn / Omega, unit, factors.clause)
        else:
            phi = factors.lsd if self.method == "lsd" else factors.lrfd
            Ra = step(phi * Rn, unit, factors.clause)
        return nominal.scaled(Ra).assuming(*self.steel.conditions, *when(factors.clause == "rational", RATIONAL))

    def available_crippling(self, found: Crippled) -> Strength:
        return self.available(found.nominal.assuming(*self.clear_of_holes), "kip", found.factors)

    def local_moment(self, punched: bool) -> Strength:
        """Fully braced, about the major axis."""
        raise NotOfferedError("bending")

    def distortional_moment(self, sheathed: bool, punched: bool) -> Strength | None:
        """None where the edition, or the shape, has no such check."""
        return None

    def moment(self, use: str) -> Strength:
        """The least braced moment. `use` is "walls", "joists", "headers", "columns", "unsheathed",
        or, for a table of properties, "perforated" or "unperforated"."""
        return self.local_moment(use != "unperforated")

    def lateral_moment(self, Lb: float, Cb: float) -> Strength:
        """Unsheathed, between braces Lb apart."""
        raise NotOfferedError("lateral buckling")

    def minor_moment(self, web_compressed: bool, punched: bool) -> Strength:
        raise NotOfferedError("minor-axis bending")

    def effective_modulus(self) -> float:
        raise NotOfferedError("the effective section modulus")

    def deflection_inertia(self) -> float:
        raise NotOfferedError("deflection")

    def braced_length(self) -> float:
        raise NotOfferedError("Lu")

    def shear(self, punched: bool) -> Strength:
        raise NotOfferedError("shear")

    def crippling(self, loading: str, N: float) -> Strength:
        raise NotOfferedError("web crippling")

    def stud_crippling(self, N: float) -> Strength:
        return self.crippling("eof", N)

    def global_column(self, L: float, Lb: float | None) -> Strength:
        """Without distortional buckling. With no bay length Lb, the stud is sheathed."""
        raise NotOfferedError("compression")

    def distortional_load(self, sheathed: bool) -> Strength | None:
        """None where the edition, or the shape, has no such check."""
        return None

    @solved
    def column(self, L: float, Lb: float | None) -> Strength:
        local, other = self.global_column(L, Lb), self.distortional_load(Lb is None)
        return least("kip", local, other) if other else local

    def plate_stress(self, Fy: float) -> float:
        """For a flat plate in bending, such as a track's leg."""
        return self.available(Strength(Fy, "yielding"), "ksi", self.usual_factors["bending"]).value

    def euler_divisor(self) -> float:
        return 1.0

    @solved
    def euler_load(self, L: float) -> float:
        Ix, alpha = self.gross.Ix, self.euler_divisor()
        Pe = step(pi**2 * E * Ix / (alpha * L**2), "kip", "interaction")
        return Pe

    def axial_capacity(self, L: float, w: float, bridging: float | None, screws: float | None = None) -> Strength:
        """The axial load that is left beside a factored line load w. With no bridging, the stud is sheathed."""
        Lb = None if bridging is None else min(bridging, L)
        column = self.column(L, Lb)
        if Lb is None and screws:  # one screw may have missed, so the stud buckles over two spacings
            column = least("kip", column, self.global_column(L, min(2 * screws, L)))
        if not w:
            return column
        if self.conventions.axial_bending == "braced":
            bending = self.local_moment(True).assuming(Condition("braced-bending"))
        else:
            bending = self.moment("columns") if Lb is None else self.lateral_moment(Lb, 1.0)
        heading("interaction")
        Pr, Mr = column.value, bending.value
        M = step(w * L**2 / 8, "kip-in")
        if is_amplified := self.conventions.second_order == "amplified":
            P = axial_with_bending(Pr, self.euler_load(L), M, Mr)
        else:
            P = step(Pr * (1 - M / Mr), "kip", "interaction")
        combined = Strength(P, f"{column.limit_state} + {bending.limit_state}", "interaction", column.conditions)
        return combined.assuming(*bending.conditions, *when(not is_amplified, Condition("first-order")))

    def bridging_rows(self, L: float, bridging: float) -> int:
        """A wind stud has one row for each full interval of its own height."""
        rows = step(floor(L / bridging))
        return int(rows)

    def unsheathed_utilisation(self, L: float, w: float, rows: int) -> float:
        Mr = self.lateral_moment(L / (rows + 1), 1.0).value
        ratio = step(w * L**2 / 8 / Mr)
        return ratio

    def unsheathed_height(self, w: float, bridging: float, sheathed: Strength) -> Strength:
        """The tallest, up to the sheathed height, that passes with its own number of rows."""
        heading("unsheathed")
        for rows in range(floor(sheathed.value / bridging), -1, -1):
            low, high = max(rows * bridging, 1e-3), min((rows + 1) * bridging - 1e-6, sheathed.value)
            L = self._tallest(w, rows, low, high)
            if L > low:
                break
        self.bridging_rows(given("L", L, "in", "unsheathed"), bridging)
        self.unsheathed_utilisation(L, w, rows)
        height = sheathed if L == sheathed.value else Strength(L, "lateral-torsional buckling", "unsheathed")
        lateral = self.lateral_conditions(L / (rows + 1))
        return height._replace(conditions=(Condition("unsheathed-heights", bridging), *lateral))

    def lateral_conditions(self, Lb: float) -> Conditions:
        return self.lateral_moment(Lb, 1.0).conditions

    def _tallest(self, w: float, rows: int, low: float, high: float) -> float:
        return largest(self.trying(lambda L: self.unsheathed_utilisation(L, w, rows) <= 1), low, high)
