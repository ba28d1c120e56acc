"""What the finder asks of a table of members that span. It mirrors the checks of span_demands."""

from functools import partial
from typing import TYPE_CHECKING

from loadbook.cells.demands.questions import (
    ALWAYS,
    Field,
    Formula,
    Lookup,
    Question,
    SecondCheck,
    equals,
    exceeds,
    greatest,
    plus,
    times,
    unless,
)
from loadbook.cells.kind import Note
from loadbook.kinds.shared.arrangements import deflecting_beam
from loadbook.kinds.shared.flexibility import deflection_over_limit, flexibility
from loadbook.standards.edition import Design

if TYPE_CHECKING:
    from loadbook.tables.plan import Plan
    from loadbook.tables.solve import Designs

_SPAN = Field("need0", "quantity.span", "ft")
_AS_PRESSURES = equals("loads", "pressure")


def _limit(default: float) -> Field:
    return Field("limit", "finder.limit", default=default)


def _loads(plan: "Plan", quantities: list[str], width: str = "dimension.spacing_in") -> tuple[list[Field], Formula]:
    """A field for each load, and the factor to the table's unit. A line load may be given as a pressure."""
    unit, is_optional = plan.quantities[quantities[0]].unit, len(quantities) > 2
    needs = [Field(f"need{at}", name, unit, is_optional=is_optional and at > 0) for at, name in enumerate(quantities)]
    if unit != "plf" or any(member.cover_width_in for member in plan.members):
        return needs, 1.0
    ways = (("line", Note("finder.as-line-loads")), ("pressure", Note("finder.as-pressures")))
    fields = [
        Field("loads", "finder.loads", choices=ways),
        *(need._replace(when=unless(_AS_PRESSURES)) for need in needs),
        *(need._replace(unit="psf", when=_AS_PRESSURES) for need in needs),
        Field("width", width, "ft" if width == "finder.width" else "in", when=_AS_PRESSURES),
    ]
    in_feet = times("width", 1.0 if fields[-1].unit == "ft" else 1 / 12)
    return fields, plus(unless(_AS_PRESSURES), times(_AS_PRESSURES, in_feet))


def _flexibilities(plan: "Plan", design: Design) -> dict[str, float]:
    assert plan.kind.demand is not None
    pieces, found = plan.kind.demand.pieces(design), dict[str, float]()
    for count in plan.span_counts:
        found |= flexibility(design, deflecting_beam(plan.context, count), count, pieces)
    return found


def _stricter_deflections(plan: "Plan", w: Formula, L: Formula) -> tuple[SecondCheck, ...]:
    """The table holds the whole load to its own limit, which may be looser than the reader's."""
    is_stricter, counts = exceeds("limit", plan.context.options.deflection_limit), plan.span_counts
    return tuple(
        SecondCheck(
            "deflection",
            deflection_over_limit(w, L, "limit", count),
            times(is_stricter, equals("spans", count) if len(counts) > 1 else ALWAYS),
        )
        for count in counts
    )


def of_joist_loads(plan: "Plan", designs: "Designs") -> Question:
    loads, in_psf = plan.context.loads, "load_strength" in plan.quantities
    total, live = ("load_strength", "load_l360") if in_psf else ("load_total", "load_live")
    fields, factor = _loads(plan, [total, live])
    limit = 360.0 if in_psf else plan.context.options.deflection_limit
    on_live = plan.context.passing_factor[1]
    # Strength may have capped the tabulated live load, so it must hold under a looser limit too.
    factored = greatest("need0", times(on_live, "need1"))
    lookups = [Lookup(total, times(factored, factor)), Lookup(live, times("need1", factor, "limit", 1 / limit))]
    to_plf = times("spacing_in", 1 / 12) if in_psf else factor
    dead = times(greatest(plus("need0", times(-on_live, "need1")), 0.0), 1 / loads.dead)
    whole = deflection_over_limit(times(plus(dead, "need1"), to_plf), "span_ft", "total_limit")
    return Question(
        [*fields, _limit(limit), Field("total_limit", "finder.total-limit", default=240)],
        lookups,
        (SecondCheck("total-deflection", whole),),
        partial(_flexibilities, plan),
        ((ALWAYS, times("need0", to_plf, "span_ft", 1 / 2000)),),
    )


def of_joist_spans(plan: "Plan", designs: "Designs") -> Question:
    return Question([_SPAN], [Lookup("span", "need0")])


def of_headers(plan: "Plan", designs: "Designs") -> Question:
    (fields, factor), loads = _loads(plan, ["load"], "finder.width"), plan.context.loads
    in_service = times("need0", factor, 1 / min(loads.dead, loads.live))
    return Question(
        [*fields, _limit(plan.context.options.deflection_limit)],
        [Lookup("load", times("need0", factor))],
        _stricter_deflections(plan, in_service, "span_ft"),
        partial(_flexibilities, plan),
    )


def of_ceilings(plan: "Plan", designs: "Designs") -> Question:
    return Question(
        [_SPAN, _limit(plan.context.options.deflection_limit)],
        [Lookup("span", "need0")],
        _stricter_deflections(plan, times("load_psf", "spacing_in", 1 / 12), "need0"),
        partial(_flexibilities, plan),
    )


def of_roofs(plan: "Plan", designs: "Designs") -> Question | None:
    names, limit = plan.true_names, plan.context.options.deflection_limit
    prefix = "load" if "load_gravity" in names else "pressure"
    gravity, uplift, downward, upward = (
        f"{prefix}_{name}" for name in ("gravity", "uplift", "deflection", "deflection_uplift")
    )
    if not {gravity, downward} <= names:
        return None
    quantities = [name for name in (gravity, uplift, downward, upward) if name in names]
    fields, factor = _loads(plan, quantities)
    needs = {name: times(f"need{at}", factor) for at, name in enumerate(quantities)}
    needs |= {name: times(needs[name], "limit", 1 / limit) for name in (downward, upward) if name in needs}
    lookups = [Lookup(name, need, ALWAYS if name == gravity else exceeds(need, 0.0)) for name, need in needs.items()]
    if upward in names or uplift not in names:
        return Question([*fields, _limit(limit)], lookups)

    def figures(design: Design) -> dict[str, float]:
        """How much more it deflects upwards than downwards, at worst."""
        if design.member.is_same_upside_down:
            return {"upwards": 0.0}
        cases = [point.at for point in plan.points(design.member, design) if point.quantity == downward]
        down, up = (
            [plan.kind.quantities[q].compute(design, plan.context, at).value for at in cases]
            for q in (downward, upward)
        )
        return {"upwards": max((a / b for a, b in zip(down, up, strict=True) if a and b), default=0.0)}

    is_lifted = exceeds(times(needs[uplift], needs[downward], "upwards"), 0.0)
    lifted = SecondCheck("uplift-deflection", times(needs[downward], "upwards"), is_lifted, share_of=downward)
    return Question([*fields, _limit(limit)], lookups, (lifted,), figures)


def of_deck_spans(plan: "Plan", designs: "Designs") -> Question:
    ways = {way: f"span_{way}" for way in ("gravity", "uplift") if f"span_{way}" in plan.true_names}
    if len(ways) == 1:
        return Question([_SPAN], [Lookup(name, "need0") for name in ways.values()])
    choices = tuple((way, Note(f"finder.acts-{way}")) for way in ("either", *ways))
    either = equals("acts", "either")
    lookups = [Lookup(name, "need0", plus(either, equals("acts", way))) for way, name in ways.items()]
    return Question([_SPAN, Field("acts", "finder.acts", choices=choices)], lookups)
