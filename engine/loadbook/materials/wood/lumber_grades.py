"""Species and grades of wood, as the trade spells them."""

import re
import unicodedata
from difflib import get_close_matches
from functools import lru_cache

SOUTHERN_PINE = "Southern Pine"
KINDS = ("visual", "msr", "engineered", "glulam", "i-joist")
LIGHT_FRAMING = ("construction", "standard", "utility")  # graded only up to 4 in wide

_SOUTHERN = re.compile(
    r"\b(m?sy?p|s y p|southern|so(uth|u)? ?(yellow |yel |y )?pine|s (yellow )?pine|yellow pine|loblolly|longleaf"
    r"|shortleaf|slash pine|pin (jaune )?du sud)\b(?! f\b)"
)
_OTHER_SPECIES = re.compile(
    r"fir|spruce|hem|cedar|larch|cypress|oak|maple|aspen|poplar|beech|birch|hickory|cottonwood|redwood|tamarack|doug"
    r"|northern|western|eastern|(white|red|jack|ponderosa|lodgepole|sugar|radiata|scots) pine|epinette|sapin|pruche"
    r"|meleze|nordique|\b(s ?p ?f ?s?|d ?f ?l? ?[ns]?|h ?f ?n?|e ?p ?s|ns)\b"
)
# The first that fits counts, since LVL is also named as 2600Fb-1.9E.
_KINDS = {
    "i-joist": re.compile(r"\bi ?joists?\b"),
    "engineered": re.compile(r"\b(engineered|lvl|psl|lsl|osl|scl)\b"),
    "glulam": re.compile(r"\b(glu ?lam|glb|lamelle colle|\d\d ?[ftc] (ex?|[ve] \d+|\d \d e))\b"),
    "msr": re.compile(r"\b(msr|mel|\d{3,4} ?(fb?)? \d \d e|\d{4} f)\b"),
    "visual": re.compile(r"\b(visual|sawn)\b"),
}
_MEL_GRADE = re.compile(r"\bm \d\d?\b")  # M-19, which in a name may be only a member's mark
_NUMBER = r"(?:\b(?:no|num|number|n) ?|# ?)"
# Of several in one name, the first counts: it has the least size factor, or the weakest wide face.
_GRADES = {
    "utility": re.compile(r"\butil(ity|ite)?\b"),
    "standard": re.compile(r"\b(standard|stand|std)\b"),
    "construction": re.compile(r"\b(construction|const|constr|cons|cst)\b"),
    "stud": re.compile(r"\bstuds?\b"),
    "no1": re.compile(rf"{_NUMBER}1\b(?! x\b)|^1\b|\bdense structural\b"),
    "no2": re.compile(rf"{_NUMBER}2\b(?! x\b)|^2\b"),
    "no3": re.compile(rf"{_NUMBER}3\b(?! x\b)|^3\b"),
    "select": re.compile(r"\b(select|sel|d?ss|clear structural)\b"),
}
_SIGNS = str.maketrans("–—‑°×", "   ox")
LEAST_FIRST = tuple(_GRADES)
_STRUCTURAL = ("no1", "no2", "no3", "select")


@lru_cache(maxsize=4096)
def words_of(text: str) -> str:
    """Both "No.1/No.2" and "NO1 - NO2" give "no 1 no 2"."""
    plain = unicodedata.normalize("NFKD", text.translate(_SIGNS)).encode("ascii", "ignore").decode()
    return " ".join(re.findall(r"[a-z]+|\d+|#", plain.lower()))


def is_southern_pine(text: str) -> bool:
    return bool(_SOUTHERN.search(words_of(text)))


def species_named(text: str) -> str | None:
    """A species column's meaning. None if it is not known."""
    words = words_of(text)
    if is_southern_pine(text):
        return SOUTHERN_PINE
    if _OTHER_SPECIES.search(words):
        return text
    is_a_slip = get_close_matches(words, ("southern pine", "southern yellow pine"), 1, 0.8)
    return SOUTHERN_PINE if is_a_slip else None


def kind_in_a_name(text: str) -> str:
    """One of KINDS, or empty."""
    words = words_of(text)
    return next((kind for kind, pattern in _KINDS.items() if pattern.search(words)), "")


def kind_named(grade: str) -> str:
    kind = kind_in_a_name(grade)
    return "msr" if kind in ("", "visual") and _MEL_GRADE.search(words_of(grade)) else kind


def is_machine_evaluated(grade: str, name: str) -> bool:
    return bool(_MEL_GRADE.search(words_of(grade))) or "mel" in words_of(f"{grade} {name}").split()


def is_unbalanced_layup(text: str) -> bool:
    """24f-E has a weaker top than 24f-EX, and 24F-V4 than 24F-V8."""
    return bool(re.search(r"\b\d\d f (e(?! \d)|v [134])\b", words_of(text)))


def values_in_a_name(text: str) -> tuple[float, float]:
    """Fb and E in psi, each zero if it is not named: 1650f-1.5E has both, and 24F-V4 the first."""
    strengths = [float(psi) for psi in re.findall(r"(?i)(?<![\w.])((?:9|[123]\d)[05]0) ?fb?(?![a-z])", text)]
    layups = re.findall(r"(?i)(?<![\w.])(1[68]|2[02468]|30)f ?- ?(?:[ve]|\d\.\de)", text)
    strengths += [100 * float(hundreds) for hundreds in layups]
    moduli = [1e6 * float(millions) for millions in re.findall(r"(?<![\d.])([012]\.\d\d?)E\b", text)]
    return max(strengths, default=0.0), max(moduli, default=0.0)


def grades_named(text: str) -> list[str]:
    """The visual grades in a grade column."""
    words = words_of(text)
    return [grade for grade, pattern in _GRADES.items() if pattern.search(words)]


def grade_in_a_name(name: str) -> str:
    """In "2x6 No. 2 stud", a stud is the member's use."""
    found = grades_named(f"name {name}")
    structural = [grade for grade in found if grade in _STRUCTURAL]
    if structural and found[0] == "stud" and not re.search(r"(?i)/ ?stud", name):
        return structural[0]
    if structural and found[0] in ("standard", "construction"):
        return structural[0]
    return found[0] if found else ""
