"""The uniform load on a purlin, a girt or a deck, over simple, continuous and lapped spans."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from loadbook.base.working import given, heading, show_beam, step
from loadbook.catalog.members import SteelMember
from loadbook.sections.web import Family
from loadbook.standards.cold_formed.design import SteelDesign, Use
from loadbook.standards.edition import NotRatedError
from loadbook.standards.strength import Condition, Strength, least, when
from loadbook.tables.kind import FRAMING, At, Context, Kind, Measure, Note, Quantity, Result
from loadbook.tables.kinds.decks import per_foot_of_width
from loadbook.tables.spans.arrangements import arrangement_faults, is_lapped, run_along
from loadbook.tables.spans.runs import Named, Run, greatest_load, kept

LONGEST_THROUGH_FASTENED = 33 * 12  # inches
MOST_UNEVEN = 1.2  # adjacent spans, for the R of a continuous beam
Load = Callable[[Run, Context, At, float], Strength]


def _bay(run: Run, at: At, L: float) -> float:
    return float(max(run.beam.spans) * L / (at.get("bridging_rows", 0) + 1))


def _bridged(at: At) -> tuple[Condition, ...]:
    return when(at.get("bridging_rows"), Condition("purlin-bridging"))


def _gravity(run: Run, context: Context, at: At, L: float) -> Strength:
    design, options = run.design, context.options

    def whatever_the_span() -> list[Named]:
        checks = run.under_gravity(Use.UNSHEATHED)
        if options.web_stiffeners or (design.needs_stiffeners and design.family != Family.DECK):
            return checks
        inner = options.interior_bearing_in or options.bearing_in
        return [*checks, *run.bearing(True, options.bearing_in), *run.bearing(False, inner)]

    checks = kept(design, (run, "gravity"), whatever_the_span)
    if design.family == Family.DECK:  # which cannot buckle sideways
        return greatest_load(checks, L)
    bay = _bay(run, at, L)
    checks = [*checks, *run.free_flange(L, bay)]
    if options.sheeting == "standing-seam":
        checks.append(run.sagging(lambda each: each.lateral_moment(bay, 1.0))._replace(heading="between-bridging"))
        return greatest_load(checks, L).assuming(Condition("standing-seam"), *_bridged(at))
    return greatest_load(checks, L).assuming(Condition("top-sheeted"), *(_bridged(at) if run.actions.hogged else ()))


def _through_fastened(run: Run, context: Context, L: float, design: SteelDesign) -> Strength:
    """I6.2.1, or a tested share of the same strength."""
    options, spans, rules = context.options, run.beam.spans, design.assemblies
    if rules is None:
        raise NotRatedError("no rule for uplift")
    if not options.tested_r:
        if options.sheeting != "through-fastened":
            raise NotRatedError("standing seam")
        if rules.beyond_through_fastened(design.member):
            raise NotRatedError("section not through-fastened")
        if max(spans) * L > LONGEST_THROUGH_FASTENED + 1e-6:
            raise NotRatedError("span not through-fastened")
    local = design.upside_down.local_moment(True)
    heading("through-fastened")
    Mlo, clause = local.value, "through-fastened"
    if options.tested_r:
        R, clause = given("R", options.tested_r, "", "tested-uplift"), "tested-uplift"
        conditions: tuple[Condition, ...] = (Condition("tested-uplift", R),)
    else:
        is_continuous = bool(run.beam.laps) and max(spans) <= MOST_UNEVEN * min(spans)
        R = rules.uplift_share(design.member, is_continuous, options.insulation_in)
        conditions = (Condition("through-fastened", options.insulation_in),)
        conditions += when(len(spans) > 1 and not run.beam.laps, Condition("uplift-unlapped"))
    Mu = step(R * Mlo, "kip-in", clause)
    found = Strength(Mu, "uplift on the free flange", clause, local.conditions).assuming(*conditions)
    return least("kip-in", found, design.upside_down.moment(Use.UNSHEATHED)) if options.tested_r else found


def _lifted(run: Run, context: Context, at: At, L: float, design: SteelDesign) -> Strength:
    """The bottom flange in the span: what the sheeting gives it or what the bridging does, whichever is more."""
    if design.family == Family.DECK:
        return design.upside_down.moment(Use.UNSHEATHED)
    if not at.get("bridging_rows"):
        return _through_fastened(run, context, L, design)
    bridged = design.upside_down.lateral_moment(_bay(run, at, L), 1.0).assuming(*_bridged(at))
    try:
        return max(bridged, _through_fastened(run, context, L, design), key=lambda moment: moment.value)
    except NotRatedError:
        return bridged


def _uplift(run: Run, context: Context, at: At, L: float) -> Strength:
    """The diagrams turn over, so the top flange is in compression at the supports."""
    checks = [run.sagging(partial(_lifted, run, context, at, L))]
    supported = run.at_supports(lambda design: design.moment(Use.UNSHEATHED), lambda design: design.local_moment(True))
    checks += kept(run.design, (run, "uplift"), lambda: list(supported))
    if context.options.sheeting == "standing-seam":
        checks += run.free_flange(L, _bay(run, at, L), lifted=True)
    return greatest_load(checks, L).assuming(Condition("uplift-connections"))


def _deflection(run: Run, context: Context, at: At, L: float) -> Strength:
    return greatest_load([run.deflection(context.options.deflection_limit, either_way=True)], L)


def _line_load(load: Load, design: SteelDesign, context: Context, at: At) -> Strength:
    span, is_patterned = at["span_ft"], context.options.pattern and load is not _uplift
    run = run_along(design, context, int(at.get("spans", 1)), span, is_patterned)
    heading("demand")
    L = step(12 * span, "in")
    found = load(run, context, at, L).assuming(*when(run.beam.laps, Condition("lapped")))
    w = found.value
    show_beam(run.actions, L, -w if load is _uplift else w)
    W = step(12000 * w, "plf")
    return found.scaled(W)


def _on_a_member(load: Load, design: SteelDesign, context: Context, at: At) -> Result:
    """A deck's load is for a foot of its width, as its properties are."""
    found = _line_load(load, design, context, at)
    return Result.of(per_foot_of_width(design, found, "plf") if design.member.cover_width_in else found)


def _on_a_deck(load: Load, design: SteelDesign, context: Context, at: At) -> Result:
    if design.family != Family.DECK:
        raise NotRatedError("not a deck")
    return Result.of(per_foot_of_width(design, _line_load(load, design, context, at), "psf"))


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    options = context.options
    yield Note("span-loads", {"limit": options.deflection_limit})
    if context.table.kind == "span-loads" and any(member.cover_width_in for member in members):
        yield Note("per-width")
    if any(count > 1 for grid in context.table.grid for count in grid.spans or ()):
        yield (
            Note("equal-spans") if options.end_span_ratio == 1 else Note("end-spans", {"ratio": options.end_span_ratio})
        )
        yield Note("patterned-all" if options.pattern else "not-patterned")
        if options.lap_share:
            yield Note("lap-share", {"share": 100 * options.lap_share})
        for number, (left, right) in enumerate(options.laps_ft, 1):
            lengths = {"number": number, "left": Measure(left, "ft"), "right": Measure(right, "ft")}
            yield Note("lap-at" if len(options.laps_ft) > 1 else "lap-each", lengths)
        if not is_lapped(options):
            yield Note("one-piece")
    if options.end_thickness_in:
        yield Note("end-thickness", {"thickness": Measure(options.end_thickness_in, "in")})
    if options.overhang_ft:
        yield Note("overhang", {"length": Measure(options.overhang_ft, "ft")})
    inner = options.interior_bearing_in or options.bearing_in
    bearings = {"end": Measure(options.bearing_in, "in"), "inner": Measure(inner, "in")}
    yield Note("cleats") if options.web_stiffeners else Note("bearings", bearings)
    yield Note("checked-by-parts")


_LOADS = {"load_gravity": _gravity, "load_uplift": _uplift, "load_deflection": _deflection}
_OF_BOTH = (
    "deflection_limit", "pattern", "bearing_in", "interior_bearing_in", "overhang_ft", "end_span_ratio", "slender_mark",
)  # fmt: skip
_AXES = ("span_ft", "spans", "bridging_rows")
KINDS = (
    Kind(
        name="span-loads",
        material="steel",
        quantities={name: Quantity("plf", partial(_on_a_member, load), _AXES, 0) for name, load in _LOADS.items()},
        values="load",
        blocks=("spans", "bridging_rows"),
        rows=("member", "quantity"),
        columns=("span_ft",),
        options=(
            *_OF_BOTH, "web_stiffeners", "lap_share", "laps_ft", "end_thickness_in", "sheeting", "insulation_in",
            "tested_r",
        ),
        optional_axes=("spans", "bridging_rows"),
        shapes=FRAMING,
        notes=_notes,
        faults=arrangement_faults,
    ),
    Kind(
        name="deck-loads",
        material="steel",
        quantities={name: Quantity("psf", partial(_on_a_deck, load), _AXES[:2], 0) for name, load in _LOADS.items()},
        values="load",
        rows=("member", "spans", "quantity"),
        columns=("span_ft",),
        options=_OF_BOTH,
        optional_axes=("spans",),
        shapes=("outline",),
        notes=_notes,
        faults=arrangement_faults,
    ),
)  # fmt: skip
