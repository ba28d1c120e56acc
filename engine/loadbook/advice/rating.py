"""Rate a publication's members against a demand."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from math import inf
from typing import NamedTuple

from loadbook.advice.readers import Reader, Reading
from loadbook.base.errors import InputError
from loadbook.base.units import significant
from loadbook.catalog.members import SteelMember
from loadbook.catalog.settings import Demand
from loadbook.standards.cold_formed.design import SteelDesign
from loadbook.standards.edition import NotOfferedError, NotRatedError
from loadbook.standards.strength import Conditions, together
from loadbook.tables import beams
from loadbook.tables.axes import AXES, in_base_units
from loadbook.tables.cell import NOT_RATED, parse_case
from loadbook.tables.kind import At
from loadbook.tables.plan import Plan, plans
from loadbook.tables.solve import Designs

STUD_BEARING, LONGEST_TRACK_LEG, JOIST_BEARING = 1.0, 2.0, 3.5
_SYMBOLS = {"dead": "D", "live": "L", "wind": "W"}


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


@dataclass(frozen=True)
class Rating:
    member: SteelMember
    table: str
    weight: float  # lb/ft
    checks: tuple[Check, ...]
    crippling: tuple[Check, ...]  # at each bearing length tried, up to the first that passes
    stiffeners: bool  # the web needs them, and they then carry the reaction
    marks: Conditions  # those of the member itself
    bridging_rows: int | None = None

    @property
    def governing(self) -> Check:
        return max(self.counted, key=lambda check: check.utilisation)

    @property
    def counted(self) -> tuple[Check, ...]:
        return self.checks if self.stiffeners else (*self.checks, *self.crippling[-1:])

    @property
    def conditions(self) -> Conditions:
        """All that the answer rests on."""
        return together(*(check.reading.conditions for check in self.counted), self.marks)

    @property
    def passes(self) -> bool:
        return self.governing.utilisation <= 1


def demand_fault(demand: Demand) -> str:
    if (demand.height_ft is None) == (demand.span_ft is None):
        return "needs a height (for a wall) or a span (for a floor), but not both."
    axial = demand.dead_kips or demand.live_kips
    if demand.span_ft and (demand.wind_psf or axial or demand.axial_kips):
        return "is a floor, which takes dead and live loads only."
    if demand.height_ft and (demand.dead_psf or demand.live_psf):
        return "is a wall, which takes wind and axial loads only."
    if axial and demand.axial_kips:
        return "must give the axial load either as dead and live, or already combined."
    if not (demand.wind_psf or axial or demand.axial_kips or demand.dead_psf or demand.live_psf):
        return "has no load."
    return ""


def suits(plan: Plan, demand: Demand) -> bool:
    names = plan.true_names
    if demand.span_ft:
        return names >= {"load_strength", "load_l360"} or names >= {"load_total", "load_live"}
    if demand.dead_kips or demand.live_kips or demand.axial_kips:
        return "axial" in names and (demand.sheathed or not plan.table.options.sheathed)
    if plan.kind.name != "wall-heights" or not names & {"height", "height_l360"}:
        return False
    return bool(
        names & ({"height", "height_strength", "height_sheathed"} if demand.sheathed else {"height_unsheathed"})
    )


class Rater:
    def __init__(self, designs: Designs, reader: Reader, demand: Demand, longer_bearings: bool) -> None:
        self.designs, self.reader, self.demand = designs, reader, demand
        self.loads = designs.publication.loads
        self.plans = plans(designs.publication)
        self.longer_bearings = longer_bearings

    def ratings(self, tables: list[Plan]) -> list[Rating]:
        """Lightest first. A member in several tables is rated by the first."""
        demand, found = self.demand, dict[str, Rating]()
        for plan in tables:
            for member in plan.members:
                assert isinstance(member, SteelMember)
                sizes = ((member.depth_in, demand.depth_in), (member.flange_in, demand.flange_in))
                fits = all(abs(size / (wanted or size) - 1) < 0.01 for size, wanted in sizes)
                graded = abs(member.fy_ksi - (demand.fy_ksi or member.fy_ksi)) < 1
                if fits and graded and member.key not in found and not self._design(member).not_rated:
                    found[member.key] = self._rate(plan, member)
        return sorted(found.values(), key=lambda r: (round(r.weight, 6), r.member.fy_ksi, r.member.key))

    def _design(self, member: SteelMember) -> SteelDesign:
        design = self.designs.of(member)
        assert isinstance(design, SteelDesign)
        return design

    def _read(self, plan: Plan, member: SteelMember, quantity: str, at: At) -> Reading:
        return self.reader.read(plan, member, quantity, at) or Reading(0.0, "beyond the table")

    def _rate(self, plan: Plan, member: SteelMember) -> Rating:
        demand, design = self.demand, self._design(member)
        if demand.span_ft:
            checks = tuple(self._floor(plan, member, demand.span_ft))
            pressure, length = max(p for _, p, _ in self._combined(demand.dead_psf, demand.live_psf)), demand.span_ft
        else:
            length, pressure = demand.height_ft or 0.0, demand.wind_psf * self.loads.wind
            checks = tuple((self._bearing if "axial" in plan.quantities else self._wall)(plan, member, length))
        reaction = pressure * demand.spacing_in / 12 * length / 2 / 1000
        crippling = tuple(self._crippling(member, reaction)) if reaction else ()
        rating = Rating(
            member,
            plan.table.id,
            design.gross.weight,
            checks,
            crippling,
            design.needs_stiffeners,
            plan.member_conditions(design),
        )
        if crippling and crippling[-1].reading.governs.startswith(NOT_RATED):
            rating = replace(rating, stiffeners=True)
        if demand.span_ft and crippling and crippling[-1].utilisation > 1:
            return replace(rating, stiffeners=True)  # usual for joists, so their tables do not count crippling
        if "height_unsheathed" in plan.quantities and not demand.sheathed:
            # The tabulated height was checked with its own rows, so it decides them.
            rows = design.bridging_rows(12 * checks[0].reading.value, plan.table.options.bridging_in)
            return replace(rating, bridging_rows=rows)
        return rating

    def _combined(self, dead: float, live: float) -> Iterator[tuple[str, float, float]]:
        """Each combination's name, its factored gravity load, and its wind as a share of the full one."""
        given: Mapping[str, float] = {"dead": dead, "live": live, "wind": self.demand.wind_psf}
        seen = set()
        for combination in self.loads.combinations:
            factors = {str(k): v * getattr(self.loads, k) for k, v in combination.items() if given.get(k)}
            name = " + ".join(f"{significant(factor, 3)} {_SYMBOLS[load]}" for load, factor in factors.items())
            if name and name not in seen:
                seen.add(name)
                gravity = sum(factor * given[load] for load, factor in factors.items() if load != "wind")
                yield name, gravity, factors.get("wind", 0.0) / self.loads.wind

    def _deflection_wind(self, plan: Plan) -> float:
        """The table's pressure at which to read deflection."""
        context, own = plan.context, self.demand.deflection_wind_psf
        if own is None:
            return self.demand.wind_psf / context.to_specified
        return own / context.for_deflection(inf if own > plan.table.options.unreduced_up_to_psf else own)

    def _wall(self, plan: Plan, member: SteelMember, height: float) -> Iterator[Check]:
        demand, names = self.demand, plan.true_names
        at = {"spacing_in": demand.spacing_in, "load_psf": demand.wind_psf / plan.context.to_specified}
        wanted = ("height_strength", "height_sheathed") if demand.sheathed else ("height_unsheathed",)
        for name in (name for name in wanted if name in names):
            yield Check("strength", height, self._read(plan, member, name, at), "ft")
        yield self._stiffness(plan, member, height)

    def _stiffness(self, plan: Plan, member: SteelMember, height: float) -> Check:
        demand = self.demand
        at = {"spacing_in": demand.spacing_in, "load_psf": self._deflection_wind(plan), "limit": demand.limit}
        if "height" in plan.true_names:
            at["load_psf"] = max(at["load_psf"], demand.wind_psf / plan.context.to_specified)
            return Check("height", height, self._read(plan, member, "height", at), "ft")
        reading = self._read(plan, member, "height_l360", at) if at["load_psf"] else Reading(inf, "")
        return Check(
            "deflection", height, reading._replace(value=reading.value * (360 / demand.limit) ** (1 / 3)), "ft"
        )

    def _bearing(self, plan: Plan, member: SteelMember, height: float) -> Iterator[Check]:
        demand = self.demand
        combinations = [("", demand.axial_kips, 1.0)]
        if not demand.axial_kips:
            combinations = list(self._combined(demand.dead_kips, demand.live_kips))
        for name, load, share in combinations:
            wind = share * demand.wind_psf / plan.context.to_specified
            at = {"height_ft": height, "spacing_in": demand.spacing_in, "load_psf": wind}
            yield Check("axial", load or 1e-9, self._read(plan, member, "axial", at), "kip", name)
        if not demand.wind_psf:
            return
        heights = (p for p in self.plans if p.kind.name == "wall-heights" and member.key in p.rows)
        # A limiting height is that of a sheathed stud.
        usable = (p for p in heights if p.true_names & {"height", "height_l360"})
        if table := next((p for p in usable if demand.sheathed or "height" not in p.true_names), None):
            yield self._stiffness(table, member, height)
        else:
            w = self._deflection_wind(plan) * plan.context.for_deflection(self._deflection_wind(plan))
            w *= demand.spacing_in / beams.PSF_IN_PER_KIP_PER_IN
            longest = beams.length_by_deflection(self._design(member).reversible_inertia(), w or 1e-12, demand.limit)
            yield Check("deflection", height, Reading(longest.value / 12, "deflection"), "ft")

    def _floor(self, plan: Plan, member: SteelMember, span: float) -> Iterator[Check]:
        demand = self.demand
        at = {"span_ft": span, "spacing_in": demand.spacing_in}
        name, total, _ = max(self._combined(demand.dead_psf, demand.live_psf), key=lambda each: each[1])
        if "load_strength" in plan.quantities:
            names, unit, width, limit = ("load_strength", "load_l360"), "psf", 1.0, 360.0
        else:
            names, unit, width = ("load_total", "load_live"), "plf", demand.spacing_in / 12
            limit = plan.table.options.deflection_limit
        yield Check("strength", total * width, self._read(plan, member, names[0], at), unit, name)
        reading = self._read(plan, member, names[1], at)
        # A live load that strength has capped says nothing of a looser limit.
        scale = limit / demand.limit if reading.governs == "deflection" else min(limit / demand.limit, 1)
        yield Check("deflection", demand.live_psf * width, reading._replace(value=reading.value * scale), unit, "L")
        if reading.cell and reading.governs == "deflection":
            reading = reading._replace(value=reading.value * limit / demand.total_limit)
        else:
            w = beams.load_by_deflection(self._design(member).deflection_inertia(), 12 * span, demand.total_limit).value
            reading = Reading(w * beams.PSF_IN_PER_KIP_PER_IN / demand.spacing_in * width, "deflection")
        yield Check("total-deflection", (demand.dead_psf + demand.live_psf) * width, reading, unit, "D + L")

    def _crippling(self, member: SteelMember, reaction: float) -> Iterator[Check]:
        first = self.demand.bearing_in or (JOIST_BEARING if self.demand.span_ft else STUD_BEARING)
        tabulated = {
            float(value) * AXES[axis].to_base
            for plan in self.plans
            for grid in (plan.table.grid if plan.kind.row_key and member.key in plan.member_keys else ())
            for axis, values in grid.axes().items()
            if AXES[axis].base == "bearing_in"
            for value in values
        }
        longer = [length for length in sorted(tabulated) if first < length <= LONGEST_TRACK_LEG]
        for bearing in (first, *longer) if self.longer_bearings else (first,):
            reading = self._resistance(member, bearing)
            yield Check("crippling", reaction, reading, "kip", bearing=bearing)
            if reaction <= reading.value:
                return

    def _resistance(self, member: SteelMember, bearing: float) -> Reading:
        """From a table that has it at this bearing length, or else calculated."""
        at = {"bearing_in": bearing, "loading": "eof"}
        for plan in self.plans:
            if member.key not in plan.member_keys:
                continue
            options = plan.table.options
            if plan.kind.name == "web-crippling" and "load" in plan.true_names:
                reading = self.reader.read(plan, member, "load", at)
                if reading and (not reading.cell or _bearing_of(reading.cell.case) == round(bearing, 6)):
                    return reading
            elif (
                "pr" in plan.true_names
                and options.bearing_in == bearing
                and not (options.seated_in_track and self.demand.span_ft)
            ):
                return self._read(plan, member, "pr", at)
        design = self._design(member)
        try:
            strength = design.crippling("eof", bearing) if self.demand.span_ft else design.stud_crippling(bearing)
        except NotOfferedError as error:
            raise InputError(f"this standard has no rule here for {error}.") from None
        except NotRatedError as error:
            return Reading(0.0, NOT_RATED + str(error))
        return Reading(strength.value, strength.limit_state, None, strength.conditions)


def _bearing_of(case: str) -> float:
    return round(float(in_base_units(parse_case(case))["bearing_in"]), 6)
