"""What the finder asks of a table of wall studs. It mirrors the checks of wall_demands."""

from math import inf
from typing import TYPE_CHECKING

from loadbook.catalog.members import Member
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
    least,
    power,
    times,
    unless,
)
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.kinds.shared.flexibility import deflection_over_limit, flexibility
from loadbook.loads.cases import WIND
from loadbook.standards.beam_member import Side
from loadbook.standards.edition import Design

if TYPE_CHECKING:
    from loadbook.tables.plan import Plan
    from loadbook.tables.solve import Designs

_SHEATHED, _UNSHEATHED = ("height", "height_strength", "height_sheathed"), ("height_bridged", "height_unsheathed")
_LIMIT = Field("limit", "finder.limit", default=360)


def heights_table(plans: list["Plan"], member: Member, sheathed: bool) -> "Plan | None":
    """Where a load-bearing stud's deflection is read. A limiting height is that of a sheathed stud."""
    for plan in plans:
        names, is_simple = plan.true_names, 1 in plan.span_counts
        has_a_height = sheathed if "height" in names else "height_l360" in names
        if (
            has_a_height
            and is_simple
            and member.key in plan.rows
            and not plan.table.options.get("nonstructural", False)
        ):
            return plan
    return None


def _reactions(plan: "Plan", height: str) -> tuple[tuple[Formula, Formula], ...]:
    found = []
    for count in plan.span_counts:
        share = BeamProblem(equal_spans(count), case=WIND).end_reaction(1, 1)
        reaction = times(share * plan.context.for_strength / 12000, "load_psf", "spacing_in", height)
        found.append((equals("spans", count) if len(plan.span_counts) > 1 else ALWAYS, reaction))
    return tuple(found)


def of_heights(plan: "Plan", designs: "Designs") -> Question:
    names, fields, lookups = plan.true_names, [Field("need0", "quantity.height", "ft")], []
    has_both = not names.isdisjoint(_SHEATHED) and not names.isdisjoint(_UNSHEATHED)
    if has_both:
        fields.append(Field("sheathed", "finder.sheathed", is_a_switch=True))
    for name in (name for name in _SHEATHED if name in names):
        gives_deflection = name == "height" and "height_bridged" not in names
        lookups.append(Lookup(name, "need0", "sheathed" if has_both and not gives_deflection else ALWAYS))
    for name in (name for name in _UNSHEATHED if name in names):
        gives_deflection = name == "height_bridged" and "height" not in names
        lookups.append(Lookup(name, "need0", unless("sheathed") if has_both and not gives_deflection else ALWAYS))
    if "height_l360" in names and names.isdisjoint(("height", "height_bridged")):
        fields.append(_LIMIT)
        stricter = times("limit", 1 / 360)
        # Bending goes as the cube of the height. Shear goes as the height itself, for which the cube root errs high.
        scale = greatest(power(stricter, 1 / 3), times("shears", stricter))
        lookups.append(Lookup("height_l360", times("need0", scale)))

    def figures(design: Design) -> dict[str, float]:
        return {"shears": float(design.beam.stiffness(Side.TOP).K < inf)} if _LIMIT in fields else {}

    return Question(fields, lookups, figures=figures, reactions=_reactions(plan, "need0"))


def of_axial_loads(plan: "Plan", designs: "Designs") -> Question:
    need, names = Field("need0", "quantity.axial", "kip"), plan.true_names
    if "axial" not in names:
        return Question([need], [Lookup("axial_alone", "need0")])
    is_windy = exceeds("load_psf", 0.0)
    lookups = [Lookup("axial", "need0", is_windy if "axial_alone" in names else ALWAYS)]
    lookups += [Lookup("axial_alone", "need0", unless(is_windy))] * ("axial_alone" in names)

    def figures(design: Design) -> dict[str, float]:
        """The factors on the wind are those of the table from which `select` reads the deflection."""
        ways = {True, plan.context.options.sheathed}  # a sheathed stud may use an unsheathed table too
        contexts = ((heights_table(designs.plans, design.member, each) or plan).context for each in ways)
        context = max(contexts, key=lambda each: each.for_deflection(inf) / each.to_specified)
        return flexibility(design, BeamProblem(case=WIND)) | {
            "to_its_pressure": plan.context.to_specified / context.to_specified,
            "reduced": context.for_deflection(inf),
            "unreduced_up_to": context.options.unreduced_up_to_psf,
        }

    pressure = times("load_psf", "to_its_pressure")
    w = times(greatest(times("reduced", pressure), least(pressure, "unreduced_up_to")), "spacing_in", 1 / 12)
    deflection = SecondCheck("deflection", deflection_over_limit(w, "height_ft", "limit"), is_windy)
    return Question([need, _LIMIT], lookups, (deflection,), figures, _reactions(plan, "height_ft"))
