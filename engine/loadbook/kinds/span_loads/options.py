"""The options and axes of the tables of loads on purlins, girts and deck."""

from typing import Annotated, Literal

from pydantic import Field

from loadbook.catalog import old_spellings
from loadbook.catalog.model import NotNegative, Positive
from loadbook.cells.axes import SPACING, SPAN, SPANS, Axis
from loadbook.cells.options import WithSlenderMark
from loadbook.kinds.shared.options import OnContinuousSpans, WithOneLimit

BRIDGING_ROWS = Axis(
    name="bridging_rows",
    help="Rows of bridging, equally spaced in each span.",
    values=Annotated[int, Field(ge=0, le=6)],
    is_count=True,
)
PURLIN_AXES = (SPACING, SPAN, SPANS, BRIDGING_ROWS)
DECK_LOAD_AXES = (SPAN, SPANS)


class RoofOptions(WithSlenderMark, OnContinuousSpans, WithOneLimit):
    """What purlins and deck have in common."""

    overhang_ft: NotNegative = 0
    """How far the member runs beyond each end support."""
    tip_rise: bool = True
    """Hold the rise of an overhang's tip to the deflection limit, as its fall is."""
    end_span_ratio: Annotated[float, Field(ge=0.5, le=1.5)] = 1
    """The end spans over the tabulated span. Of two spans, the first."""

    def span_lengths(self, count: int) -> tuple[float, ...]:
        """Over the tabulated span."""
        if count == 1:
            return (1.0,)
        if count == 2:
            return (self.end_span_ratio, 1.0)
        inner = [1.0] * (count - 2)
        return (self.end_span_ratio, *inner, self.end_span_ratio)


class DeckLoadOptions(RoofOptions):
    bearing_in: Positive = 1.5
    """The length of bearing at each support."""


class PurlinOptions(RoofOptions):
    renamed = (*RoofOptions.renamed, old_spellings.MEMBER_BUCKLING)

    web_stiffeners: bool = False
    """Stiffeners or cleats take the reactions, so the web cannot cripple."""
    lap_share: Annotated[float, Field(ge=0)] = 0
    """How far each member runs past an inner support, as a share of the span."""
    laps_ft: list[tuple[Positive, Positive]] = []
    """The lap to the left and to the right of each inner support. One pair stands for all of them."""
    end_thickness_in: Annotated[float, Field(ge=0.01, le=0.3)] | None = None
    """The thickness of the lapped members in the end spans, where they are heavier than the tabulated one."""
    sheeting: Literal["through-fastened", "standing-seam"] = "through-fastened"
    """How the roof is fixed. A standing seam is not counted on to brace a flange."""
    insulation_in: Annotated[float, Field(ge=0, le=6)] = 0
    """The uncompressed thickness of the blanket between the sheeting and the member."""
    tested_r: Annotated[float, Field(gt=0, le=1)] | None = None
    """The share of its braced strength that the member reached in uplift tests of this roof."""
    sheeting_shear_kips: Annotated[float, Field(ge=0, le=10000)] = 225
    """The shear stiffness that through-fastened sheeting gives each member, against the buckling of a whole run."""
    member_buckling: Literal["as-the-publication", "segments"] = "as-the-publication"
    """segments checks this table by segments, though the publication takes whole runs."""

    @property
    def is_lapped(self) -> bool:
        return bool(self.lap_share or self.laps_ft)


def as_a_purlin(options: RoofOptions) -> PurlinOptions:
    """A deck is worked as a purlin that takes the default of every option that a deck lacks."""
    return options if isinstance(options, PurlinOptions) else PurlinOptions.model_construct(**dict(options))
