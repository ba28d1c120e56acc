"""Whether a purlin, a girt or a deck carries its loads."""

from loadbook.base.expressions import Term, all_of, any_of, choose, figure, greatest, unless
from loadbook.cells.asked import Asked
from loadbook.cells.demands.fields import (
    BEARING,
    BRIDGING_ROWS,
    LIMIT,
    SPACING,
    SPAN,
    SPANS,
    TOTAL_LIMIT,
    WIDTH_FT,
    WIND,
)
from loadbook.cells.demands.questions import ALWAYS, Answers, Names, Question, Read, Requirement
from loadbook.kinds.shared import gravity
from loadbook.kinds.shared.roof_loads import OF_A_ROOF, has_a_short_bearing, roof_loads
from loadbook.kinds.span_loads.arrangement import SHORTEST_LAP
from loadbook.kinds.span_loads.options import as_a_purlin
from loadbook.standards.edition import Design

SAME = 1e-6
IS_A_SHEET = figure("sheet", lambda design: bool(design.member.cover_width_in))


def _differs_upside_down(design: Design) -> bool:
    return not design.member.is_same_upside_down


def _has_room_for_its_ends(asked: Asked) -> Term:
    """A longer span's cell cannot stand for a span that is too short for its laps or its overhangs."""
    options = as_a_purlin(asked.options)
    shortest: Term = 0.0
    if options.laps_ft or options.overhang_ft:
        shortest = min(asked.table.context.values_of("span_ft"))
    if options.lap_share:
        for_its_laps = SHORTEST_LAP * figure("depth", lambda design: design.beam.depth) / 12 / options.lap_share
        shortest = greatest(shortest, choose(SPANS > 1, then=for_its_laps, otherwise=0.0))
    return SPAN + SAME > shortest


def _question(asked: Asked) -> Question | None:
    names, options = asked.table.true_names, asked.options
    prefix = "load" if "load_gravity" in names else "pressure"
    if not {f"{prefix}_gravity", f"{prefix}_deflection"} <= names:
        return None
    unit = asked.table.quantities[f"{prefix}_gravity"].unit
    width = choose(IS_A_SHEET, then=1.0, otherwise=WIDTH_FT) if unit == "plf" else 1.0
    at = {"span_ft": SPAN, "spans": SPANS, "bridging_rows": BRIDGING_ROWS, "spacing_in": SPACING}
    loads = roof_loads(asked)

    is_in_print = all_of(unless(has_a_short_bearing(asked)), _has_room_for_its_ends(asked))
    downward = Read(f"{prefix}_gravity", at | {"bearing_in": BEARING}, is_in_print=is_in_print)
    requirements = [Requirement("gravity", loads.downward.load * width, unit, downward, ALWAYS, loads.downward.name)]

    has_uplift = f"{prefix}_uplift" in names
    if has_uplift:
        upward, net = Read(f"{prefix}_uplift", at), loads.uplift
        requirements.append(Requirement("uplift", net.load * width, unit, upward, net.load > 0, net.name))

    def deflection(name: str, read: Read, pressure: Term, limit: Term, symbols: Names, when: Term) -> Requirement:
        allowed = read._replace(times=options.limit / limit)
        return Requirement(name, pressure * width, unit, allowed, all_of(pressure, when), symbols)

    sagging = Read(f"{prefix}_deflection", at)
    rising = Read(f"{prefix}_deflection_uplift", at, is_wanted_for=_differs_upside_down)
    whole, of_the_whole = gravity.whole_load(asked), gravity.names_in_service(asked, with_dead=True)
    differs = figure("differs-upside-down", _differs_upside_down)
    requirements += [
        deflection("deflection", sagging, loads.passing.load, LIMIT, loads.passing.name, when=ALWAYS),
        deflection("total-deflection", sagging, whole, TOTAL_LIMIT, of_the_whole, when=ALWAYS),
        deflection("uplift-deflection", rising, loads.gusts, LIMIT, [(1, "W")], when=differs),
    ]
    is_of_sheets = all(member.cover_width_in for member in asked.table.rows.values())
    return Question(
        fields=OF_A_ROOF if is_of_sheets else (*OF_A_ROOF, SPACING, BRIDGING_ROWS),
        requirements=requirements,
        applies=any_of(has_uplift, unless(WIND)),
        own_limits={"limit": options.limit, "total_limit": options.limit},
        comes_last=prefix == "pressure",
    )


OF_PURLINS = Answers("roof", _question)
OF_DECKS = Answers("roof", _question, needs_spacing=False)
