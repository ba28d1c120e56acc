"""Which mark of a cell each note explains."""

from loadbook.base.notes import Note
from loadbook.cells.cell import CRIPPLING_OR_DEFLECTION, INADEQUATE, STIFFEN_INNER_SUPPORTS, TOO_HIGH_TO_PRINT
from loadbook.standards.strength import FROM_TESTS, OUTSIDE_RANGE

# Releases store these notes with no mark among their figures.
_OF_A_PHRASE = {
    "crippling-mark": CRIPPLING_OR_DEFLECTION,
    "crippling-unrated": CRIPPLING_OR_DEFLECTION,
    "deflection-mark": CRIPPLING_OR_DEFLECTION,
    "stiffen-ends": CRIPPLING_OR_DEFLECTION,
    "stiffen-inner": STIFFEN_INNER_SUPPORTS,
    "dot": TOO_HIGH_TO_PRINT,
    "inadequate": INADEQUATE,
    "outside-range": OUTSIDE_RANGE,
    "cautions": OUTSIDE_RANGE,
    "not-rated": OUTSIDE_RANGE,
    "uplift-unlapped": OUTSIDE_RANGE,
    "tested": FROM_TESTS,
    "tested-uplift": FROM_TESTS,
}


def mark_of(note: Note) -> str:
    """Empty if it explains none. A new note gives its mark as a figure: `Note("my-note", {"mark": "*"})`."""
    return str(note.values.get("mark") or _OF_A_PHRASE.get(note.phrase, ""))
