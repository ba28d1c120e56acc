"""config/publications/PUB.yaml."""

from fnmatch import fnmatchcase
from typing import Annotated, Any, Literal

from pydantic import Field, ValidationInfo, field_validator, model_validator

from loadbook.catalog.conventions import Conventions
from loadbook.catalog.lumber_settings import Lumber
from loadbook.catalog.model import Identifier, Length, Load, Lower, NotNegative, Positive, Strict, Text, Word, Words
from loadbook.catalog.old_spellings import SIZES, UNSHEATHED, WithOldSpellings
from loadbook.catalog.table_settings import Table

Colour = Annotated[str, Field(pattern=r"^#[0-9a-fA-F]{6}$")]
Language = Annotated[str, Lower, Field(pattern=r"^[a-z]{2,3}(-[a-z0-9]{2,8})?$")]
Sizes = Annotated[list[Annotated[int, Field(ge=10, le=3000)]], Field(min_length=1, max_length=100)]
Line = Annotated[Words, Field(max_length=160)]
Method = Literal["asd", "lrfd", "lsd"]
Importance = Literal["low", "normal", "high", "post-disaster"]


class Designators(Strict):
    """What a standard designator stands for, where a maker differs from the standard."""

    lips_in: dict[int, Annotated[float, Field(gt=0, le=3)]] = {}
    """By flange: {250: 0.75}."""
    holes_in: dict[int, Annotated[float, Field(ge=0, le=12)]] = {}
    """By depth: {250: 1.25}."""
    hole_length_in: Annotated[float, Field(gt=0, le=16)] = 4.5


class DesignatorFamily(Strict):
    """Every combination of these sizes, in designator units."""

    style: Literal["S", "T"] = "S"
    depths: Sizes
    flanges: Sizes
    mils: Sizes
    tags: list[Word] = []
    exclude: list[str] = []
    """Designators to leave out; * matches anything, as in 800S*-33."""
    fy_ksi: Positive | None = None
    fy_mpa: Positive | None = None
    fu_ksi: Positive | None = None
    fu_mpa: Positive | None = None
    elongation_pct: NotNegative | None = None
    lip_in: Positive | None = None
    lip_mm: Positive | None = None
    hole_in: NotNegative | None = None
    hole_mm: NotNegative | None = None
    hole_length_in: Positive | None = None
    hole_length_mm: Positive | None = None

    def excludes(self, designator: str) -> bool:
        return any(fnmatchcase(designator, pattern.upper()) for pattern in self.exclude)


class LoadFactors(Strict):
    """Departures from the load code."""

    dead: Annotated[float, Field(ge=1, le=3)] | None = None
    live: Annotated[float, Field(ge=1, le=3)] | None = None
    wind: Annotated[float, Field(ge=1, le=3)] | None = None
    """On the specified pressure, for strength."""
    wind_deflection: Annotated[float, Field(gt=0, le=1)] | None = None
    """On the specified pressure, in tables that reduce it for deflection."""


class Demand(WithOldSpellings):
    """A wall (by its height) or a floor, roof, header or ceiling (by its span) that needs a member."""

    renamed = (UNSHEATHED,)

    use: Literal["floor", "roof", "header", "ceiling"] | None = None
    """What the span is for. By default a floor, or whatever the publication's tables are for."""
    spans: Annotated[int, Field(ge=1, le=5)] = 1
    bridging_rows: Annotated[int, Field(ge=0, le=6)] = 0
    """In each span of a roof or a ceiling."""
    storage: bool = False
    """The live load is storage, and so is mostly there when wind or snow is."""

    height_ft: Length | None = None
    span_ft: Length | None = None
    spacing_in: Length
    limit: Annotated[float, Field(ge=30, le=5000)] = 360
    total_limit: Annotated[float, Field(ge=30, le=5000)] = 240
    """For a floor: L/this under dead and live load together."""
    wind_psf: Load = 0
    down_wind_psf: Load | None = None
    """On a roof: the pressure downwards, where it is not as large as the uplift."""
    deflection_wind_psf: Load | None = None
    """The pressure for deflection, where it is not the one for strength. It is not reduced again."""
    dead_psf: Load = 0
    live_psf: Load = 0
    snow_psf: Load = 0
    dead_kips: Load = 0
    live_kips: Load = 0
    snow_kips: Load = 0
    axial_kips: Load = 0
    """An axial load that is already combined and factored, acting with the full wind."""
    unsheathed: bool = False
    """Only bridging braces the studs."""
    depth_in: Positive | None = None
    flange_in: Positive | None = None
    fy_ksi: Positive | None = None
    bearing_in: Length | None = None
    """Bearing length or track leg. By default, 1 in for a stud and 3.5 in for a joist."""

    @property
    def sheathed(self) -> bool:
        return not self.unsheathed

    @property
    def has_axial_load(self) -> bool:
        return bool(self.dead_kips or self.live_kips or self.snow_kips or self.axial_kips)


class Placed(Strict):
    after: Identifier | None = None
    """The table that this follows. By default, the layout decides."""


class Example(Demand, Placed):
    """A design example, by its givens alone."""

    title: Text
    table: Identifier


class WantedSheet(Placed):
    """A calculation sheet, printed in the brochure."""

    table: Identifier
    member: str
    case: str = ""
    quantity: str


class SignatureCurves(Placed):
    """A member's signature curves and buckled shapes, printed in the brochure."""

    member: str


class Page(Placed):
    """The maker's prose."""

    title: Text
    file: Text
    """Markdown by language, relative to config/."""
    place: Literal["front", "back"] = "front"
    before: Identifier | None = None
    """The table that this introduces."""


class Detail(Placed):
    file: str
    """JPEG, PNG or SVG, relative to config/."""
    caption: Text


class Brand(Strict):
    name: Words = "Example Framing"
    tagline: Text = {}
    logo: str | None = None
    """JPEG, PNG or SVG, relative to config/."""
    seal: str | None = None
    """The engineer's, printed only while the book is approved."""
    colour: Colour | None = None
    accent: Colour | None = None
    font: str | None = None
    """TTF or OTF for titles and prose, relative to config/."""
    bold_font: str | None = None
    contact: list[Words] = []
    engineer: list[Words] = []
    colour_code: dict[Words, Word] = {}
    """Paint colour by thickness, as the maker names each thickness."""


class Document(Strict):
    """Document control. Each prints as it is written."""

    number: Line = ""
    revision: Line = ""
    date: Line = ""
    supersedes: Line = ""


class Cover(Strict):
    image: str | None = None
    """JPEG, PNG or SVG, relative to config/."""


class Specification(Strict):
    """For data sheets."""

    specification: Text = {}
    coating: Text = {}


class Chapter(Strict):
    publication: Words
    title: Text = {}
    """By default, the publication's own."""
    image: str | None = None
    """JPEG, PNG or SVG, relative to config/."""


# What a book of chapters need not give, since each chapter has its own.
FROM_THE_CHAPTERS = {"layout": "plain", "standard": "", "method": "asd", "tables": []}


class Settings(WithOldSpellings):
    renamed = (SIZES,)

    format: Literal[1]
    chapters: list[Chapter] = Field(default=[], max_length=50)
    """Other publications, to bind into one book."""
    title: Text
    subtitle: Text = {}
    layout: Identifier
    standard: Word
    method: Annotated[Method, Lower]
    load_code: Word | None = None
    """By default nbc-2020 for LSD, and ibc-2024 otherwise."""
    load_factors: LoadFactors = LoadFactors()
    importance: Annotated[Importance, Lower] | None = None
    """The tables apply this category's factors on wind and snow. By default, the reader applies them."""
    languages: list[Language] = Field(default=["en"], min_length=1, max_length=3)
    units: Annotated[Literal["imperial", "metric"], Lower] = "imperial"
    feet_and_inches: bool = False
    """Print heights and spans as 14′-7″."""
    rounding: Annotated[Literal["nearest", "down"], Lower] = "nearest"
    conventions: Conventions = Conventions()
    designators: Designators = Designators()
    member_columns: dict[Words, Word] = {}
    """The list's own headings: each is one of our columns (H: depth_in), ignored, or carried and so printed."""
    formerly: list[Words] = []
    """Earlier names of this publication, under which its releases were made."""
    sizes: list[DesignatorFamily] = Field(default=[], max_length=200)
    """Steel members that are made from lists of sizes, beside those of the member list."""
    lumber: list[Lumber] = Field(default=[], max_length=200)
    """Sizes with which the list's grades of wood are crossed."""
    tables: list[Table] = Field(max_length=200)
    examples: list[Example] = []
    sheets: list[WantedSheet] = []
    signature_curves: list[SignatureCurves] = []
    pages: list[Page] = []
    details: list[Detail] = []
    brand: Brand = Brand()
    paper: Annotated[Literal["letter", "a4"], Lower] = "letter"
    draft: bool = False
    """Put a watermark on every page."""
    cover: Cover = Cover()
    document: Document = Document()
    evaluation_reports: list[Line] = Field(default=[], max_length=12)
    material: Specification = Specification()
    approvals_needed: Annotated[int, Field(ge=0, le=20)] = 0
    """How many different people must approve the book before it can be released."""

    @model_validator(mode="before")
    @classmethod
    def _chapters_bring_their_own(cls, given: Any) -> Any:
        return FROM_THE_CHAPTERS | given if isinstance(given, dict) and given.get("chapters") else given

    @field_validator("tables")
    @classmethod
    def _tables_or_chapters(cls, tables: list[Table], known: ValidationInfo) -> list[Table]:
        if "chapters" in known.data and bool(tables) == bool(known.data["chapters"]):
            raise ValueError("belong in a chapter, not beside chapters" if tables else "must have at least 1 item")
        return tables

    def table(self, table_id: str) -> Table | None:
        return next((table for table in self.tables if table.id == table_id), None)
