"""The settings of one table: what it computes, over which grid, and how it is laid out."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import BeforeValidator, Field, SerializeAsAny, model_validator

from loadbook.catalog.model import Identifier, NotNegative, Positive, Printable, Strict, Text, Word, Words
from loadbook.catalog.old_spellings import WithOldSpellings

Value = TypeVar("Value")


class Grid(WithOldSpellings):
    """Every combination of its axes' values. A list of grids is their union. Each kind of table adds its own axes."""

    tag: Word | None = None
    """Only members that also have this tag."""
    from_depth_in: NotNegative | None = None
    """Only members at least this deep."""
    below_depth_in: Positive | None = None
    """Only members shallower than this."""

    def axes(self) -> dict[str, list[float | str]]:
        return {name: values for name, values in self if isinstance(values, list)}


class Options(WithOldSpellings):
    """A table's options. Each kind of table has a model of its own, made from this one."""

    def get(self, name: str, otherwise: Value) -> Value:
        """An option that the table's kind may not have."""
        return getattr(self, name, otherwise)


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

    def column_of(self, quantity: str) -> tuple[str, str]:
        """The declared column of a cell's quantity, and the language that a suffix such as _fr names."""
        if quantity in self.values:
            return quantity, ""
        name, _, language = quantity.rpartition("_")
        return name, language


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, dict) else value


class Table(Strict):
    id: Identifier
    kind: Word
    tag: Word | None = None
    """The members that appear. By default, all that the kind can rate."""
    grid: Annotated[list[SerializeAsAny[Grid]], BeforeValidator(_listed, json_schema_input_type=Grid | list[Grid])] = []
    quantities: list[str] = []
    """By default, the kind's usual ones."""
    pressure: Literal["specified", "factored", "ultimate"] = "specified"
    """What the grid's wind pressures are."""
    options: SerializeAsAny[Options] = Options()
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

    def values_of(self, axis: str) -> list[Any]:
        """What its grids give for an axis, in the unit that the name says. Empty if they do not have that axis."""
        return [value for grid in self.grid for value in grid.axes().get(axis, ())]
