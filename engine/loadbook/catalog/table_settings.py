"""The settings of one table: what it computes, over which grid, and how it is laid out."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from loadbook.catalog.model import Identifier, Length, Load, NotNegative, Positive, Printable, Strict, Text, Word, Words


class Grid(Strict):
    """Every combination of these values. A list of grids is their union."""

    load_psf: list[Load] | None = None
    load_kpa: list[Load] | None = None
    dead_psf: list[Load] | None = None
    dead_kpa: list[Load] | None = None
    live_psf: list[Annotated[Load, Field(gt=0)]] | None = None
    live_kpa: list[Annotated[Load, Field(gt=0)]] | None = None
    spacing_in: list[Length] | None = None
    spacing_mm: list[Length] | None = None
    height_ft: list[Length] | None = None
    height_m: list[Length] | None = None
    span_ft: list[Length] | None = None
    span_m: list[Length] | None = None
    bearing_in: list[Length] | None = None
    bearing_mm: list[Length] | None = None
    gap_in: list[Length] | None = None
    gap_mm: list[Length] | None = None
    fy_ksi: list[Annotated[float, Field(ge=20, le=80)]] | None = None
    fy_mpa: list[Annotated[float, Field(ge=138, le=550)]] | None = None
    limit: list[Annotated[float, Field(ge=30, le=5000)]] | None = None
    """Deflection limits: 360 is L/360."""
    loading: list[Literal["eof", "iof", "etf", "itf"]] | None = None
    bracing: list[Literal["none", "midspan"]] | None = None
    spans: list[Annotated[int, Field(ge=1, le=5)]] | None = None
    """How many spans the member is continuous over."""
    bridging_rows: list[Annotated[int, Field(ge=0, le=6)]] | None = None
    """Equally spaced, in each span."""
    screw: list[Literal[6, 8, 10, 12, 14]] | None = None
    """Screw sizes: 10 is a No. 10."""
    length_m: list[Length] | None = None
    axial_kn_m: list[Load] | None = None
    q_kpa: list[Load] | None = None

    tag: Word | None = None
    """Only members that also have this tag."""
    from_depth_in: NotNegative | None = None
    """Only members at least this deep."""
    below_depth_in: Positive | None = None
    """Only members shallower than this."""

    def axes(self) -> dict[str, list[float | str]]:
        return {name: values for name, values in self if isinstance(values, list)}


class Options(Strict):
    """A table's options. Each kind of table reads some of these, and refuses the rest."""

    reduce_for_deflection: bool = False
    """Apply the load code's serviceability factor to the wind, for deflection only."""
    unreduced_up_to_psf: NotNegative = 0
    """Pressures up to this one are never reduced."""
    bearing_in: Positive = 1
    """Bearing length for web crippling."""
    seated_in_track: bool = False
    """The members are wall studs, so the stud_crippling convention applies."""
    mark_crippling: bool = False
    """Put * on a height whose end reaction exceeds the crippling resistance."""
    sheathed: bool = False
    """Sheathing braces the stud against twist and minor-axis buckling."""
    bridging_in: Positive = 48
    """Spacing of bridging."""
    screw_spacing_in: Positive | None = None
    """Of the screws that hold the sheathing. Buckling is then checked over twice this."""
    punched: bool = False
    """Headers may have web holes, so shear is that at a hole."""
    blank_beyond_limit: Positive | None = None
    """Leave an axial cell blank when wind deflection exceeds L/this."""
    mark_beyond_limit: Positive | None = None
    """Put * on an axial cell when wind deflection exceeds L/this."""
    blank_below_kips: NotNegative = 0
    """Leave smaller axial loads blank."""
    deflection_limit: Annotated[float, Field(ge=30, le=5000)] = 360
    """L/this, for tables with no limit in their grid."""
    stop_below_psf: NotNegative = 0
    """End a joist's spans where its deflection load at 12 in falls below this."""
    dot_above_psf: Positive | None = None
    """Print • where a joist's strength load exceeds this."""
    moment_gradient: Annotated[float, Field(ge=1, le=2.3)] = 1
    """Cb, for lateral buckling. No more is used than a uniform load gives: 1.14, or 1.30 with a brace at mid-span."""
    slender_mark: Literal["‡", "*"] = "‡"
    """Mark for members whose web needs bearing stiffeners."""
    total_limit: Annotated[float, Field(ge=30, le=5000)] | None = 240
    """L/this for a joist's span, under dead and live load together; null for no such limit."""
    live_load: Literal["floor", "snow", "roof"] = "floor"
    """What the load that comes and goes is. Its factor and its duration follow."""
    rise: Annotated[float, Field(ge=0, le=24)] = 0
    """A rafter's rise in 12. Its span is still measured on plan."""
    repetitive: bool = True
    """Wood members at up to 24 in (610 mm) share their load through the sheathing."""
    vibration: Literal["strapping", "bridging", "both", "furring", "furring-bridging", "topping"] | None = None
    """What stiffens a floor of sawn joists, for the NBC's limit on vibration."""
    subfloor_mm: Annotated[float, Field(ge=15, le=50)] = 15.5
    """Thickness of the subfloor, for vibration."""
    eccentricity: Annotated[float, Field(ge=0, le=1)] = 0
    """Of the axial load on wood, as a share of the depth; on a column, of whichever side is worse."""
    column: bool = False
    """A wood column that stands alone, with no bracing between its ends."""
    on_plates: bool = False
    """Wood studs stand on plates of their own grade, whose bearing limits the axial load."""
    nonstructural: bool = False
    """The studs are for interior partitions, with no axial load and at most 10 psf."""
    pattern: bool = True
    """Live load may stand on some spans and not on the others."""
    unloaded_share: Annotated[float, Field(ge=0, le=1)] = 0
    """What a span keeps of a load that is patterned."""
    bay_by_bay: bool = False
    """Check this table by segments, though the publication takes whole runs."""
    sheeting_shear_kips: Annotated[float, Field(ge=0, le=10000)] = 225
    """Shear stiffness that through-fastened sheeting gives each member, against the buckling of a whole run."""
    interior_bearing_in: Positive | None = None
    """Bearing length at inner supports, where it is not bearing_in."""
    web_stiffeners: bool = False
    """Stiffeners or cleats take the reactions, so the web cannot cripple."""
    lap_share: Annotated[float, Field(ge=0)] = 0
    """How far each member runs past an inner support, as a share of the span."""
    laps_ft: list[tuple[Positive, Positive]] = []
    """The lap to the left and to the right of each inner support. One pair stands for all of them."""
    overhang_ft: NotNegative = 0
    """Beyond each end support."""
    tip_rise: bool = True
    """Hold the rise of an overhang's tip to the deflection limit, as its fall is."""
    end_span_ratio: Annotated[float, Field(ge=0.5, le=1.5)] = 1
    """The end spans over the tabulated span. Of two spans, the first."""
    end_thickness_in: Annotated[float, Field(ge=0.01, le=0.3)] | None = None
    """Of the lapped members in the end spans, where they are heavier than the tabulated one."""
    sheeting: Literal["through-fastened", "standing-seam"] = "through-fastened"
    """A standing seam roof is not counted on to brace a flange."""
    insulation_in: Annotated[float, Field(ge=0, le=6)] = 0
    """Uncompressed thickness of the blanket between the sheeting and the member."""
    tested_r: Annotated[float, Field(gt=0, le=1)] | None = None
    """The share of its braced strength that the member reached in uplift tests of this roof."""
    head_in: Annotated[float, Field(ge=0.3125, le=0.75)] = 0.3125
    """Diameter of a screw's head or integral washer."""
    givens: dict[str, float | list[float]] = {}
    """The givens of a worked wall design."""


class Chart(Strict):
    """A line chart of one quantity. There is one for each combination of the remaining dimensions."""

    quantity: str
    x: str
    series: str = "member"


class DataColumn(Strict):
    title: Text
    unit: Annotated[str, Field(max_length=20), Printable] | None = None
    """Leave it out for a column of text; use "" for a pure number."""
    feet_and_inches: bool = False
    """Print a value in inches as 12′ 5″."""
    unsafe: Literal["higher", "lower", "neither", "either"] = "higher"
    """Which change allows more. For a column of text it is "either", unless this or `order` is given."""
    order: list[Words] = []
    """The texts of a column, from the lowest to the highest."""

    @model_validator(mode="before")
    @classmethod
    def _a_text_has_no_direction(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        is_text = given.get("unit") is None
        if not is_text and (given.get("order") or given.get("unsafe") == "either"):
            raise ValueError("order, and unsafe: either, are for a column of text, which has no unit")
        return {"unsafe": "either"} | given if is_text and not given.get("order") else given


class Data(Strict):
    """A table that is tested or listed, not computed."""

    file: str
    """CSV or XLSX, relative to config/."""
    key: Identifier = "member"
    """The column that names each row."""
    key_title: Text = {}
    axes: list[Identifier] = []
    """Columns that hold the case, such as load_psf."""
    values: dict[Identifier, DataColumn] = Field(min_length=1)
    marks: dict[Words, Text] = {}
    """What each mark in the file's flags column means."""


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, dict) else value


class Table(Strict):
    id: Identifier
    kind: Word
    tag: Word | None = None
    """The members that appear. By default, all that the kind can rate."""
    grid: Annotated[list[Grid], BeforeValidator(_listed, json_schema_input_type=Grid | list[Grid])] = []
    quantities: list[str] = []
    """By default, the kind's usual ones."""
    pressure: Literal["specified", "factored", "ultimate"] = "specified"
    """What the grid's wind pressures are."""
    options: Options = Options()
    data: Data | None = None
    decimals: dict[str, Annotated[int, Field(ge=0, le=8)]] = {}
    """By quantity, in the units that it is computed in."""

    number: Annotated[Words, Field(max_length=8), BeforeValidator(str)] | None = None
    title: Text = {}
    notes: list[Text] = []
    rows: list[str] | None = None
    """Dimensions down the side: member, quantity, table, depth, or an axis of the grid."""
    columns: list[str] | None = None
    blocks: list[str] = []
    """Dimensions that each get a block of their own."""
    pages: list[str] = []
    """Dimensions that each start a page."""
    number_pages: bool = False
    """Give each of those pages a table number of its own."""
    most_columns: Annotated[int, Field(ge=1)] | None = None
    """Value columns in a block. By default, as many as fit."""
    breaks: list[str] = []
    """Quantities that begin a new block of columns."""
    landscape: bool = False
    print_with: Identifier | None = None
    """Interleave this table with an earlier one."""
    chart: Chart | None = None
