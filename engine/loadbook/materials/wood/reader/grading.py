"""How a row of wood was graded, from its columns and, where they are silent, from its names."""

from typing import NamedTuple

from loadbook.base.errors import Fault, InputError
from loadbook.catalog.settings import Settings
from loadbook.catalog.tabular import Row
from loadbook.materials.wood import lumber_grades
from loadbook.materials.wood.lumber_grades import KINDS, LIGHT_FRAMING, SOUTHERN_PINE

# What the row's carried and ignored columns say of its species, grade and plies. No heading gives this name.
CLUES = "(clues)"
_MADE_OF = {"engineered": "composite lumber", "glulam": "glulam", "i-joist": "an I-joist"}


class Grading(NamedTuple):
    kind: str  # one of KINDS
    species: str = ""
    commercial_grade: str = ""


def is_under_the_nds(settings: Settings) -> bool:
    return str(getattr(settings, "standard", "")).startswith("nds")


def names_of(row: Row) -> str:
    return " ; ".join(row.get(name) for name in ("designation", "name", "family", CLUES))


def stated_grade(row: Row) -> str:
    return " ".join(filter(None, (row.get("commercial_grade"), row.get("grade"))))


def stated_kind(row: Row) -> str:
    """Empty if the row's columns name none."""
    stated = f"{stated_grade(row)} ; {row.get('material')}"
    kind = lumber_grades.kind_named(stated)
    is_only_its_values = kind == "msr" and "msr" not in stated.lower()  # 2600Fb-1.9E
    if is_only_its_values and lumber_grades.kind_in_a_name(names_of(row)) == "engineered":
        return "engineered"
    return kind or ("visual" if lumber_grades.grades_named(stated_grade(row)) else "")


def _kind(row: Row, warnings: list[Fault]) -> str:
    kind = stated_kind(row)
    if not kind:
        cause = f"{stated_grade(row)!r} is not a grade. Give one such as No. 2, or {', '.join(KINDS)}."
        raise InputError(row.fault("grade", cause))
    named = lumber_grades.kind_in_a_name(names_of(row))
    if kind == "visual" and named == "msr":
        cause = "is visual, and the row's name is that of machine-rated lumber. It is read as msr, with no size factor."
        warnings.append(row.fault("grade", cause))
        return "msr"
    if kind in ("visual", "msr") and named in _MADE_OF:
        cause = f"is that of sawn lumber, and the row's name is that of {_MADE_OF[named]}. Correct one of them."
        if kind == "visual" and not row.get("size_factor"):
            raise InputError(row.fault("grade", cause))
        warnings.append(row.fault("grade", cause))
    return kind


def _species(row: Row, takes_its_factor: bool, warnings: list[Fault]) -> str:
    text = row.get("species")
    species = lumber_grades.species_named(text) if text else ""
    if species == SOUTHERN_PINE or lumber_grades.is_southern_pine(stated_grade(row)):
        return SOUTHERN_PINE
    if takes_its_factor and lumber_grades.is_southern_pine(names_of(row)):
        cause = "is read as Southern Pine, by the row's other words. Its values already allow for its width."
        warnings.append(row.fault("species", cause))
        return SOUTHERN_PINE
    if species is None and takes_its_factor:
        cause = f"{text!r} is not known, and takes the usual size factors. If it is Southern Pine, write that."
        warnings.append(row.fault("species", cause))
    return text


def _visual_grade(row: Row, counted: tuple[str, ...], warnings: list[Fault]) -> str:
    """`counted` has the grades that would change this member's values, so that its name is worth reading."""
    stated = lumber_grades.grades_named(stated_grade(row))
    named = lumber_grades.grade_in_a_name(names_of(row))
    if not stated:
        if named in counted and named in ("stud", *LIGHT_FRAMING):
            cause = f"is read as {named.title()}, by the row's name, and takes that grade's size factor."
            warnings.append(row.fault("grade", cause))
        return named if named in counted else ""
    if named and named != "stud" and named not in stated:
        cause = f"is {stated_grade(row)}, and the row's name has another grade. Check which its values are for."
        warnings.append(row.fault("grade", cause))
        return min(named, stated[0], key=lumber_grades.LEAST_FIRST.index)
    return stated[0]


def read_grading(
    row: Row, settings: Settings, warnings: list[Fault], *, is_deep: bool = False, has_a_wide_face: bool = False
) -> Grading:
    kind = _kind(row, warnings)
    if kind != "visual":
        is_mel = kind == "msr" and lumber_grades.is_machine_evaluated(stated_grade(row), names_of(row))
        return Grading(kind, row.get("species"), "mel" if is_mel else "")
    has_own_factor = bool(row.get("size_factor"))
    counted: tuple[str, ...] = ("select", "no2") if has_a_wide_face else ("utility",)
    if not (has_own_factor or has_a_wide_face):
        counted = (*LIGHT_FRAMING, "stud") if is_under_the_nds(settings) else LIGHT_FRAMING
    species = _species(row, is_deep or not has_own_factor, warnings)
    return Grading(kind, species, _visual_grade(row, counted, warnings))
