"""The uniform load on a purlin, a girt or a deck, over simple, continuous and lapped spans."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from loadbook.base.units import FOOT_IN
from loadbook.base.working import heading, step
from loadbook.catalog.members import Member
from loadbook.cells import uses
from loadbook.cells.diagrams import SpanDiagram
from loadbook.cells.kind import SPANNING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.checks.restraint import Bearings, Reactions, Restraint
from loadbook.kinds.shared.arrangements import partly_loaded
from loadbook.kinds.shared.results import in_inches, on_its_bearings, per_foot_of_width
from loadbook.kinds.span_loads import question
from loadbook.kinds.span_loads.arrangement import arrangement_faults, beam_for
from loadbook.kinds.span_loads.options import (
    DECK_LOAD_AXES,
    PURLIN_AXES,
    DeckLoadOptions,
    PurlinOptions,
    RoofOptions,
    as_a_purlin,
)
from loadbook.loads.cases import PLF_PER_KIP_PER_IN, UPLIFT, Direction, LoadCase
from loadbook.standards.account import Left, LimitState, Moot, does_not_apply, left
from loadbook.standards.beam_member import BeamMember, Held, Sheeting
from loadbook.standards.edition import Design, NotRatedError
from loadbook.standards.strength import Condition, Conditions, Strength, when

Capacity = Callable[[BeamMember, BeamProblem, PurlinOptions, float], Strength]


def _roof(member: BeamMember, options: PurlinOptions, at: At) -> BeamProblem:
    """Under gravity. The sheeting lies on the top flange."""
    is_screwed = options.sheeting == "through-fastened"
    sheeting = Sheeting(
        is_screwed=is_screwed,
        insulation=options.insulation_in,
        tested_share=options.tested_r,
        shear_stiffness=options.sheeting_shear_kips,
    )
    top = Held.BY_A_FLOOR if sheeting.is_screwed else Held.FREE
    bearings = options.bearings
    if at.get("bearing_in"):  # a demand has its own
        bearings = Bearings(end=at["bearing_in"], inner=at["bearing_in"])
    return BeamProblem(
        beam_for(member, options, int(at.get("spans", 1)), at["span_ft"]),
        restraint=Restraint(
            top=top,
            rows=int(at.get("bridging_rows", 0)),
            sheeting=sheeting,
            bay_by_bay=options.member_buckling == "segments",
        ),
        case=LoadCase(Direction.DOWN, options.moving_share),
        bearings=Reactions.STIFFENED if options.web_stiffeners else bearings,
        end_thickness=options.end_thickness_in or 0.0,
        limits_tip_rise=options.tip_rise,
    )


def _gravity(member: BeamMember, roof: BeamProblem, options: PurlinOptions, L: float) -> Strength:
    found = roof.greatest_load(member, L).accounting(does_not_apply(Moot.NO_SUCH_LOAD, LimitState.HOLDING_DOWN))
    roof.show(member, L, found.value)
    if isinstance(roof.bearings, Bearings):
        found = on_its_bearings(found, roof.bearings)
    else:
        found = found.assuming(Condition("cleats"))
    if not member.can_buckle_sideways:
        return found
    is_sheeted = roof.restraint.top is not Held.FREE
    is_simple = roof.beam == equal_spans(1)
    bridging = when(roof.restraint.rows and not (is_sheeted and is_simple), Condition("purlin-bridging"))
    return found.assuming(Condition("top-sheeted" if is_sheeted else "standing-seam"), *bridging)


def _uplift(member: BeamMember, roof: BeamProblem, options: PurlinOptions, L: float) -> Strength:
    """Wind lifts every span at once, and the fasteners take the reactions."""
    lifted = roof._replace(case=UPLIFT, bearings=Reactions.FASTENED)
    found = lifted.greatest_load(member, L)
    lifted.show(member, L, found.value)
    return found.accounting(left(Left.NO_METHOD, LimitState.HOLDING_DOWN))


def _deflection(member: BeamMember, roof: BeamProblem, options: PurlinOptions, L: float) -> Strength:
    found = roof.deflection(member, options.limit).load(L)
    if roof.restraint.top is Held.FREE and not roof.restraint.rows:
        found = member.with_no_braces(found)
    roof.show(member, L, found.value)
    return found


def _deflection_in_uplift(member: BeamMember, roof: BeamProblem, options: PurlinOptions, L: float) -> Strength:
    return _deflection(member, roof._replace(case=UPLIFT), options, L)


def _line_load(load: Capacity, design: Design, context: Context, at: At) -> Strength:
    """A change of units, of what the beam allows."""
    options = as_a_purlin(context.options)
    roof = _roof(design.beam, options, at)
    heading("demand")
    found = load(design.beam, roof, options, in_inches(at["span_ft"]))
    w = found.value
    W = step(PLF_PER_KIP_PER_IN * w, "plf")
    is_patterned = load in (_gravity, _deflection) and roof.beam != equal_spans(1)
    return found.scaled(W).assuming(
        *when(roof.beam.laps, Condition("lapped")), *when(is_patterned, *partly_loaded(context.options))
    )


def _on_a_member(load: Capacity, design: Design, context: Context, at: At) -> Result:
    """A deck's load is for a foot of its width, as its properties are."""
    found = _line_load(load, design, context, at)
    return Result.of(per_foot_of_width(design, found, "plf") if design.member.cover_width_in else found)


def _on_the_roof(load: Capacity, design: Design, context: Context, at: At) -> Result:
    """Statics: the load on one member, spread over its tributary width."""
    if design.member.cover_width_in:
        return _on_a_deck(load, design, context, at)
    found = _line_load(load, design, context, at)
    s = at["spacing_in"]
    W = found.value
    p = step(FOOT_IN * W / s, "psf")
    return Result.of(found.scaled(p))


def _on_a_deck(load: Capacity, design: Design, context: Context, at: At) -> Result:
    if design.beam.can_buckle_sideways:
        raise NotRatedError("not a deck")
    return Result.of(per_foot_of_width(design, _line_load(load, design, context, at), "psf"))


def _diagram(context: Context[RoofOptions]) -> SpanDiagram:
    options = as_a_purlin(context.options)
    return SpanDiagram(
        end_span_ratio=options.end_span_ratio,
        has_overhang=bool(options.overhang_ft),
        is_lapped=options.is_lapped,
        lap_share=options.lap_share,
        braces=lambda case: int(case.get("bridging_rows", 0)),
    )


def _notes(in_plf: bool, context: Context, members: Iterable[Member]) -> Iterator[Note]:
    options = as_a_purlin(context.options)
    yield Note("span-loads", {"limit": options.limit})
    if in_plf and any(member.cover_width_in for member in members):
        yield Note("per-width")
    is_downward_only = context.sources.isdisjoint(("load_deflection_uplift", "pressure_deflection_uplift"))
    if is_downward_only and not all(member.is_same_upside_down for member in members):
        yield Note("deflection-downward")
    if context.is_continuous:
        if options.end_span_ratio == 1:
            yield Note("equal-spans")
        else:
            yield Note("end-spans", {"ratio": options.end_span_ratio})
        yield Note("patterned-all" if options.pattern else "not-patterned")
        if options.lap_share:
            yield Note("lap-share", {"share": 100 * options.lap_share})
        for number, (before, after) in enumerate(options.laps_ft, 1):
            lengths = {"number": number, "left": Measure(before, "ft"), "right": Measure(after, "ft")}
            yield Note("lap-at" if len(options.laps_ft) > 1 else "lap-each", lengths)
        if not options.is_lapped:
            yield Note("one-piece")
    if options.member_buckling == "segments":
        yield Note("bay-by-bay")
    if options.end_thickness_in:
        yield Note("end-thickness", {"thickness": Measure(options.end_thickness_in, "in")})
    if options.overhang_ft:
        yield Note("overhang", {"length": Measure(options.overhang_ft, "ft")})
        if not options.tip_rise:
            yield Note("tip-rise")
    yield Note("checked-by-parts")


def _warnings(context: Context[PurlinOptions]) -> Iterator[tuple[str, str]]:
    options = context.options
    is_whole = context.settings.conventions.member_buckling == "whole-run"
    if options.tested_r and options.sheeting == "standing-seam" and context.settings.method == "lsd":
        yield (
            "options.tested_r",
            "is not applied: Appendix B has no such method for a standing seam, and asks for braces.",
        )
    if "sheeting_shear_kips" in options.model_fields_set and not (is_whole and options.sheeting == "through-fastened"):
        yield (
            "options.sheeting_shear_kips",
            "has no effect without through-fastened sheeting and member_buckling: whole-run.",
        )
    if options.unloaded_share and not options.pattern:
        yield "options.unloaded_share", "has no effect, since pattern is false."


def _assumptions(context: Context, of_the_member: Conditions) -> Conditions:
    """A standing seam holds nothing, as the values allow for."""
    if context.options.sheeting != "standing-seam":
        return of_the_member
    return tuple(Condition("bends-sideways") if each.name == "restrained" else each for each in of_the_member)


def _needs_depth(context: Context) -> str:
    return "check the length of its laps" if context.options.is_lapped else ""


_LOADS = {
    "load_gravity": _gravity,
    "load_uplift": _uplift,
    "load_deflection": _deflection,
    "load_deflection_uplift": _deflection_in_uplift,
}
_COVERS = {
    name: uses.OF_STIFFNESS if "deflection" in name else uses.PURLIN_OR_SHEET.needs - uses.OF_STIFFNESS
    for name in _LOADS
}
_USUAL = ("load_gravity", "load_uplift", "load_deflection")
_AXES = ("span_ft", "spans", "bridging_rows")
_AREA = (*_AXES, "spacing_in")
_SHEET = ("span_ft", "spans")
_LINE_LOADS = {
    name: Quantity("plf", compute=partial(_on_a_member, load), axes=_AXES, decimals=0, covers=_COVERS[name])
    for name, load in _LOADS.items()
}
_PRESSURES = {
    name.replace("load", "pressure"): Quantity(
        "psf", compute=partial(_on_the_roof, load), axes=_AREA, decimals=0, label=name, covers=_COVERS[name]
    )
    for name, load in _LOADS.items()
}
_DECK_LOADS = {
    name: Quantity("psf", compute=partial(_on_a_deck, load), axes=_SHEET, decimals=0, covers=_COVERS[name])
    for name, load in _LOADS.items()
}
KINDS = (
    Kind(
        name="span-loads",
        use=uses.PURLIN_OR_SHEET,
        diagram=_diagram,
        asks="steel",
        quantities=_LINE_LOADS | _PRESSURES,
        values="load",
        blocks=("spans", "bridging_rows"),
        rows=("member", "quantity"),
        columns=("span_ft",),
        options=PurlinOptions,
        axes=PURLIN_AXES,
        optional_axes=("spans", "bridging_rows"),
        usual=_USUAL,
        warnings=_warnings,
        assumptions=_assumptions,
        needs_depth=_needs_depth,
        shapes=SPANNING,
        notes=partial(_notes, True),
        demand=question.OF_PURLINS,
        is_printed_in_canada=False,
        faults=arrangement_faults,
    ),
    Kind(
        name="deck-loads",
        use=uses.PURLIN_OR_SHEET,
        diagram=_diagram,
        asks="steel",
        quantities=_DECK_LOADS,
        values="load",
        rows=("member", "spans", "quantity"),
        columns=("span_ft",),
        options=DeckLoadOptions,
        axes=DECK_LOAD_AXES,
        optional_axes=("spans",),
        usual=_USUAL,
        shapes=("outline", "certified"),
        notes=partial(_notes, False),
        demand=question.OF_DECKS,
        is_printed_in_canada=False,
        faults=arrangement_faults,
    ),
)
