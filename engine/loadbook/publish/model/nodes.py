"""The document model. Every layout is made of these, and every writer reads only these."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from loadbook.cells.cell import Cell, Identity
from loadbook.publish.model.maths import Term
from loadbook.publish.model.phrases import Words


class Heading(NamedTuple):
    words: Words
    level: int = 2


class Paragraph(NamedTuple):
    words: Words
    label: str = ""  # a clause number
    strong: bool = False
    explains_figures: bool = False  # and so is left out where they are
    style: str = ""


class Prose(NamedTuple):
    """The maker's Markdown, already made into safe HTML, by language."""

    html: Words


class Figure(NamedTuple):
    caption: Words
    svg: str = ""  # drawn by Loadbook, and safe inline
    uri: str = ""  # the user's file, which is only ever shown as an image


class Figures(NamedTuple):
    figures: list[Figure]
    across: int = 2


class Listing(NamedTuple):
    """A small table of words, in running text."""

    header: list[Words]
    rows: list[list[Words]]
    strong: tuple[int, ...] = ()


class Facts(NamedTuple):
    """Symbols with their values, run together in a paragraph."""

    lines: list["Equation"]


class Equation(NamedTuple):
    style: str  # "input", "step", "condition", "candidate" or "governs"
    words: Words  # all of it, as plain text
    clause: Words
    says: Words = ()  # what the step finds
    sides: tuple[Term, ...] = ()  # each equal to the next; in a condition, the symbols and then the numbers
    unit: Words = ()


class Equations(NamedTuple):
    lines: list[Equation]


Node = Heading | Paragraph | Prose | Figures | Listing | Equations | Facts


@dataclass(frozen=True)
class Article:
    """Running text, which the PDF renderer paginates."""

    anchor: str
    title: Words
    nodes: list[Node]
    style: str = "article"


@dataclass(frozen=True)
class Opening:
    """The page that begins a chapter."""

    anchor: str
    number: int
    title: Words
    subtitle: Words
    basis: Words
    picture: Figure
    tables: list[tuple[str, Words]]  # anchors and headings


Key = tuple[Hashable, ...]  # of a row or a column: its value in each dimension


class Header(NamedTuple):
    words: Words
    row: int
    column: int  # counted from the first of the stub's
    across: int = 1
    down: int = 1
    symbol: str = ""


class TableRow(NamedTuple):
    labels: tuple[Words, ...]
    cells: list[Cell | None]
    opens: int  # the first label that differs from the row above; zero begins a group
    member: str = ""
    band: Words = ()
    shaded: bool = False


@dataclass(frozen=True)
class Block:
    caption: Words
    stub: int  # how many columns hold labels
    headers: list[Header]
    rows: list[TableRow]
    rules: list[int]  # value columns that begin a group
    members: list[str]  # those that head its columns
    member_level: int | None = None  # the column of labels that names the members, if one does
    stacked: bool = False  # it has the rows of the block before, and stays under them on each page

    @property
    def depth(self) -> int:
        return max(header.row + header.down for header in self.headers)

    @property
    def width(self) -> int:
        return len(self.rows[0].cells)


class Series(NamedTuple):
    name: Words
    points: list[tuple[float, float]]


class LineChart(NamedTuple):
    title: Words
    x_title: Words
    y_title: Words
    series: list[Series]
    x_labels: list[str]  # where x is not a number

    @property
    def logarithmic(self) -> bool:
        values = [y for series in self.series for _, y in series.points]
        return min(values) > 0 and max(values) > 20 * min(values)


@dataclass(frozen=True)
class Part:
    """A part of a table that begins on a page of its own."""

    anchor: str
    number: str
    subtitle: Words
    blocks: list[Block]
    notes: list[Words]
    stamp: Words = ()  # a warning that stands on each of its pages
    figures: list[Figure] = field(default_factory=list)  # small ones, in a row above it: its profiles and its spans
    notes_for: Callable[[list[TableRow]], list[Words]] | None = None  # those that apply to some of its rows


@dataclass(frozen=True)
class LoadTable:
    anchor: str
    number: str
    title: Words
    parts: list[Part]
    whole: Block | None  # every cell under one header, for a worksheet
    notes: list[Words]
    landscape: bool
    has_text: bool
    # By table and member: marks that the member's name carries, in place of each of its cells.
    name_marks: Mapping[tuple[str, str], str]
    feet_and_inches: frozenset[str]
    sketch: Figure | None = None
    charts: list[LineChart] = field(default_factory=list)


class Fact(NamedTuple):
    """A line of a data sheet. With no value, it heads those that follow."""

    words: Words
    symbol: str = ""
    value: str = ""


@dataclass(frozen=True)
class DataSheet:
    """One product."""

    name: str
    sketch: Figure | None
    facts: list[Fact]
    tables: list[LoadTable]  # each with its cells under one header, and a caption
    notes: list[Words]


class Was(NamedTuple):
    """A changed cell, in a marked-up brochure."""

    printed: str
    unsafe: bool
    marks: str = ""
    large_fall: bool = False  # it allows less by a tenth or more, or was withdrawn


Section = Article | LoadTable | Opening
Markup = Mapping[Identity, Was]
