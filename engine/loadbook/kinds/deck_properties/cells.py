"""The properties of a deck or a cladding panel, for a unit of the width that it covers."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

from loadbook.base.working import step
from loadbook.cells import uses
from loadbook.cells.kind import At, Context, Kind, Note, Quantity, Result
from loadbook.kinds.deck_properties.options import DeckPropertyOptions
from loadbook.kinds.section_properties.cells import QUANTITIES
from loadbook.kinds.shared.results import per_foot_of_width
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.member import SteelMember
from loadbook.standards.strength import Strength

# The unit of a whole sheet's value, and that of a foot's.
_PER_FOOT = {"lb/ft": "psf", "in3": "in3/ft", "in4": "in4/ft", "kip-in": "kip-in/ft", "kip": "plf"}


def _scaled(whole: Quantity, design: SteelDesign, context: Context, at: At) -> Result:
    """Geometry: for a foot of width. The steel of a side lap is not rated, but it still weighs."""
    found = whole.compute(design, context, at)
    if found.value is None:
        return found
    of_a_sheet = Strength(found.value, "")
    W = per_foot_of_width(design, of_a_sheet, _PER_FOOT[whole.unit], kips_to_pounds=whole.unit == "kip").value
    Br = design.member.rated_width_in
    Bc = design.member.cover_width_in
    if whole.unit == "lb/ft" and Br != Bc:
        W = step(W * Br / Bc, "psf")
    return found._replace(value=W)


def _per_foot(name: str) -> Quantity:
    whole = QUANTITIES[name]
    if whole.unit not in _PER_FOOT:
        return replace(whole, group="")
    return replace(whole, unit=_PER_FOOT[whole.unit], compute=partial(_scaled, whole), group="")


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    yield Note("deck-properties")
    yield Note("which-way-up")


_NAMES = (
    "thickness", "depth", "fy", "weight", "ix", "ix_deflection", "ix_deflection_negative", "sx_effective",
    "sx_effective_negative", "mrx", "mrx_negative", "va",
)  # fmt: skip
KIND = Kind(
    name="deck-properties",
    use=uses.ONE_FIGURE,
    asks="steel",
    quantities={name: _per_foot(name) for name in _NAMES},
    rows=("member", "carried"),
    options=DeckPropertyOptions,
    shapes=("outline", "certified"),
    notes=_notes,
    lists_properties=True,
)
