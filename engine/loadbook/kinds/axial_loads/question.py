"""Whether a stud or a column carries its axial load beside the wind."""

from loadbook.base.expressions import Term, all_of, any_of, choose, figure, greatest, is_among, unless
from loadbook.cells.asked import Asked, Tabulated
from loadbook.cells.demands.fields import (
    AXIAL_DEAD,
    AXIAL_LIVE,
    AXIAL_SNOW,
    FACTORED_AXIAL,
    HAS_AXIAL_LOAD,
    HAS_WIND,
    HEIGHT,
    SPACING,
    STORAGE,
    UNSHEATHED,
    WIND,
)
from loadbook.cells.demands.questions import Answers, Question, Read, Requirement
from loadbook.kinds.shared import supports
from loadbook.kinds.wall_heights.question import OF_A_WALL, SHEATHED, derived_deflection, stiffness
from loadbook.standards.edition import Design

LEAST_LOAD = 1e-9  # kips, so that a blank cell fails under wind alone
NO_TABLE = -1


def _gives_deflection(table: Tabulated, sheathed: bool) -> bool:
    """A limiting height is that of a sheathed stud."""
    if table.use != "wall" or 1 not in table.span_counts or table.context.options.get("nonstructural", False):
        return False
    return sheathed if "height" in table.true_names else "height_l360" in table.true_names


def _deflection(asked: Asked) -> list[Requirement]:
    """It is read in the first table of heights that has the stud, and otherwise derived."""
    tables = [table for table in asked.others if _gives_deflection(table, sheathed=True)]

    def first_table(design: Design, sheathed: bool) -> int:
        has_it = [_gives_deflection(table, sheathed) and design.member.key in table.rows for table in tables]
        return has_it.index(True) if any(has_it) else NO_TABLE

    place = choose(
        UNSHEATHED,
        then=figure("unsheathed-heights", lambda design: first_table(design, sheathed=False)),
        otherwise=figure("sheathed-heights", lambda design: first_table(design, sheathed=True)),
    )
    found = [derived_deflection(asked.table.context, [1], when=all_of(HAS_WIND, is_among(place, [NO_TABLE])))]
    for at, table in enumerate(tables):
        found += stiffness(table, when=all_of(HAS_WIND, is_among(place, [at])))
    return found


def _question(asked: Asked) -> Question | None:
    names, options = asked.table.true_names, asked.options
    if names.isdisjoint(("axial", "axial_alone")):
        return None
    takes_wind = "axial" in names

    def axial(load: Term, wind_share: float, when: Term, name: str) -> Requirement:
        wind = wind_share * WIND / asked.table.context.to_specified
        at = {"height_ft": HEIGHT, "spacing_in": SPACING, "load_psf": wind}
        # A taller stud may have more rows of bridging, and so carry more.
        allowed = Read("axial" if takes_wind else "axial_alone", at, may_rise_along="height_ft")
        return Requirement("axial", greatest(load, LEAST_LOAD), "kip", allowed, when, [(1, name)])

    already_combined = FACTORED_AXIAL * choose(STORAGE, then=asked.for_storage, otherwise=1.0)
    requirements = [axial(already_combined, wind_share=1.0, when=FACTORED_AXIAL, name="")]
    for each in asked.as_tabulated({"dead": AXIAL_DEAD, "live": AXIAL_LIVE, "snow": AXIAL_SNOW, "wind": WIND}):
        applies = all_of(unless(FACTORED_AXIAL), each.applies)
        requirements.append(axial(each.gravity, each.wind_share, when=applies, name=each.name))
    return Question(
        fields=(*OF_A_WALL, AXIAL_DEAD, AXIAL_LIVE, AXIAL_SNOW, FACTORED_AXIAL, STORAGE),
        requirements=[*requirements, *(_deflection(asked) if takes_wind else [])],
        applies=all_of(HAS_AXIAL_LOAD, any_of(takes_wind, unless(HAS_WIND)), any_of(SHEATHED, not options.sheathed)),
        supports=supports.of_a_stud(asked) if takes_wind else None,
        comes_last=not (takes_wind or options.column),
    )


ANSWERS = Answers("wall", _question)
