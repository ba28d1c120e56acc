"""Whether a wind-bearing stud is strong and stiff enough for its height."""

from math import inf

from loadbook.base.expressions import Term, all_of, any_of, choose, figure, greatest, is_given, least, unless
from loadbook.cells.asked import Asked, Tabulated
from loadbook.cells.demands.fields import (
    BEARING,
    DEFLECTION_WIND,
    DEPTH,
    HAS_AXIAL_LOAD,
    HEIGHT,
    LIMIT,
    SPACING,
    SPANS,
    UNSHEATHED,
    WIDTH_FT,
    WIND,
)
from loadbook.cells.demands.questions import ALWAYS, Answers, Derived, Question, Read, Requirement
from loadbook.cells.kind import Context
from loadbook.checks.problem import BeamProblem, equal_spans
from loadbook.kinds.shared import supports
from loadbook.kinds.shared.flexibility import Flexibility
from loadbook.loads import cases
from loadbook.standards.account import LimitState, checked
from loadbook.standards.beam_member import Side

MOST_NONSTRUCTURAL_PSF = 10
ROUNDED_IN_KPA = 1.005  # 0.48 kPa is a little over 10 psf
LEAST_PRESSURE = 1e-9  # psf: a height is not defined with none
OF_A_WALL = (HEIGHT, SPACING, SPANS, WIND, LIMIT, DEPTH, UNSHEATHED, DEFLECTION_WIND, BEARING)
SHEATHED = unless(UNSHEATHED)
_BY_SHEATHED_STRENGTH = ("height_strength", "height_sheathed")
_DEFLECTS_IN_SHEAR = figure("deflects-in-shear", lambda design: design.beam.stiffness(Side.TOP).K < inf)


def _pressure_for_deflection(context: Context) -> Term:
    """The table's pressure at which to read deflection. The demand's own wind for deflection is not reduced again."""
    reduced = context.for_deflection(inf)
    is_reduced = DEFLECTION_WIND > context.options.unreduced_up_to_psf
    own = DEFLECTION_WIND / choose(is_reduced, then=reduced, otherwise=max(reduced, 1.0))
    pressure: Term = choose(is_given("deflection_wind_psf"), then=own, otherwise=WIND / context.to_specified)
    return pressure


def derived_deflection(context: Context, span_counts: list[int], when: Term) -> Requirement:
    """With the wind reduced as that table reduces it."""
    pressure = _pressure_for_deflection(context)
    deflecting = greatest(
        context.for_deflection(inf) * pressure, least(pressure, context.options.unreduced_up_to_psf), LEAST_PRESSURE
    )
    flexibility = Flexibility(span_counts, lambda count: BeamProblem(equal_spans(count), case=cases.WIND))
    height = flexibility.length(deflecting * WIDTH_FT, LIMIT)
    return Requirement("deflection", HEIGHT, "ft", Derived(height, "deflection", checked(LimitState.DEFLECTION)), when)


def stiffness(table: Tabulated, when: Term = ALWAYS) -> list[Requirement]:
    """By a table of heights. A limiting height covers strength too."""
    context, names = table.context, table.true_names
    pressure = _pressure_for_deflection(context)
    at = {"spacing_in": SPACING, "load_psf": pressure, "limit": LIMIT, "spans": SPANS}

    def limiting(quantity: str, wall: Term) -> Requirement:
        for_both = at | {"load_psf": greatest(pressure, WIND / context.to_specified)}
        return Requirement("height", HEIGHT, "ft", Read(quantity, for_both, table=context.table.id), all_of(when, wall))

    if {"height", "height_bridged"} <= names:
        return [limiting("height", SHEATHED), limiting("height_bridged", UNSHEATHED)]
    if found := names & {"height", "height_bridged"}:
        return [limiting(min(found), ALWAYS)]
    # Bending goes as the cube of the height. Shear goes as the height itself, for which the cube root errs high.
    root_errs = all_of(LIMIT > 360, _DEFLECTS_IN_SHEAR)
    scaled = Read("height_l360", at, times=(360 / LIMIT) ** (1 / 3), table=context.table.id)
    return [
        Requirement("deflection", HEIGHT, "ft", scaled, when=all_of(when, pressure, unless(root_errs))),
        derived_deflection(context, table.span_counts, when=all_of(when, any_of(unless(pressure), root_errs))),
    ]


def _question(asked: Asked) -> Question | None:
    context, names = asked.table.context, asked.table.true_names
    gives_deflection = not names.isdisjoint(("height", "height_l360"))
    rates_a_sheathed_wall = not names.isdisjoint(("height", "height_bridged")) or (
        gives_deflection and not names.isdisjoint(_BY_SHEATHED_STRENGTH)
    )
    rates_an_unsheathed_wall = "height_bridged" in names or (gives_deflection and "height_unsheathed" in names)
    if not (rates_a_sheathed_wall or rates_an_unsheathed_wall):
        return None
    at = {"spacing_in": SPACING, "load_psf": WIND / context.to_specified, "spans": SPANS}
    walls = dict.fromkeys(_BY_SHEATHED_STRENGTH, SHEATHED) | {"height_unsheathed": UNSHEATHED}
    printed = [name for name in walls if name in names]
    strengths = [Requirement("strength", HEIGHT, "ft", Read(name, at), when=walls[name]) for name in printed]
    is_too_windy = all_of(asked.options.nonstructural, WIND > ROUNDED_IN_KPA * MOST_NONSTRUCTURAL_PSF)
    return Question(
        fields=OF_A_WALL,
        requirements=[*strengths, *stiffness(asked.table)],
        applies=all_of(
            unless(HAS_AXIAL_LOAD),
            unless(is_too_windy),
            choose(UNSHEATHED, then=rates_an_unsheathed_wall, otherwise=rates_a_sheathed_wall),
        ),
        supports=supports.of_a_stud(asked),
    )


ANSWERS = Answers("wall", _question)
