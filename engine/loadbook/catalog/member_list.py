"""A publication's members, from its list. Each material's reader makes a row into a member."""

import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from loadbook.base import limits
from loadbook.base.errors import Fault, InputError
from loadbook.base.files import TABULAR, the_file
from loadbook.base.progress import counted
from loadbook.catalog.headings import Columns, clean, column_name, narrow, stem_and_unit
from loadbook.catalog.member_columns import USUAL_NAMES, advice_on, guessable
from loadbook.catalog.members import Member
from loadbook.catalog.settings import Settings
from loadbook.catalog.source import Source
from loadbook.catalog.tabular import Row, hidden_warnings, read_rows, sums_up, with_decimal_mark
from loadbook.catalog.yaml_file import YamlFile
from loadbook.sections.outline import Outline, Point

# Columns that plainly hold no dimension.
_REMARKS = (
    "remark", "remarks", "remarques", "note", "notes", "comment", "comments", "description", "coating",
    "part", "part_no", "part_number", "product_code", "sku",
)  # fmt: skip
# Columns of the user's own text, which is kept as it is typed.
_TEXTS = ("designation", "name", "family", "species", "report", "outline", "outline_layer", "formerly")


class Doubt(NamedTuple):
    """About one value of a row. It is a warning, unless the value is impossible."""

    column: str
    cause: str
    is_impossible: bool = False


class AsRead(NamedTuple):
    """A member that came from a drawing: the file's own lines, and the outline that is rated."""

    key: str
    file: str
    lines: Sequence[Sequence[Point]]
    outline: Outline


def member_file(root: Path, publication: str) -> Source:
    return Source.within(root, the_file(root, "config/members", publication, TABULAR))


def tags_of(row: Row) -> tuple[str, ...]:
    return tuple(sorted(set(filter(None, re.split(r"[\s,;、]+", narrow(row.get("tags")).lower())))))


def _as_read(row: Row, own: dict[str, str]) -> Row:
    """The fields that the member is calculated from."""
    fields = {name: text if name in _TEXTS else narrow(text) for name, text in row.fields.items() if name not in own}
    return replace(row, fields=fields)


class MemberReader(ABC):
    """Reads one list, and adds to the faults and the warnings that it is given."""

    columns: tuple[str, ...]  # that members are calculated from
    # Those that came after the first release. A list that carries or ignores one of these names goes on doing so.
    once_unknown: Collection[str]
    usual_names: Mapping[str, str]  # the trade's headings, less their units, to the names of those columns
    telltale_headings: tuple[str, ...] = ()  # which no list of another material has
    needs_conventions = False  # so that its rows cannot be judged while those are at fault

    def __init__(
        self, source: Source, file: YamlFile, settings: Settings, faults: list[Fault], warnings: list[Fault]
    ) -> None:
        self.source = source
        self.file = file
        self.settings = settings
        self.faults = faults
        self.warnings = warnings
        # By its name, the heading of each column that is only carried or ignored.
        self.own_columns = {
            column_name(heading): heading
            for heading, use in settings.member_columns.items()
            if use in ("carried", "ignored")
        }

    @abstractmethod
    def adapted(self, columns: Columns) -> Columns:
        """The columns, with this material's own rules for reading a heading."""

    @abstractmethod
    def member_rows(self, listed: list[Row]) -> list[Row]:
        """A row for each member: those of the list, and those that the settings make."""

    @abstractmethod
    def member(self, row: Row) -> Member:
        """Raises an InputError with the row's faults."""

    @property
    def needs_a_list(self) -> bool:
        """Or else the settings may give all the members."""
        return True

    def doubt_about_heading(self, heading: str, column: str) -> str:
        """Why a heading may not hold what its column does. Empty if there is no doubt."""
        return ""

    def check_together(self) -> None:
        """Adds what can be seen only once every row is read."""
        return

    def as_read(self) -> list[AsRead]:
        """Once the list is read, the members that came from drawings."""
        return []

    def read(self) -> list[tuple[Row, Member]]:
        rows = self._rows()
        found: dict[str, tuple[Row, Member]] = {}
        for row in counted(rows, "members read"):
            try:
                member = self._with_its_texts(row)
            except InputError as error:
                self.faults += error.faults
                continue
            first, _ = found.setdefault(member.key.casefold(), (row, member))
            if first is not row:
                where = first.fault("", "")
                cause = f"{member.key} is a duplicate of {where.file}, {where.place}."
                self.faults.append(row.fault("designation", cause))
        # One row may make several members, and its faults are told once.
        self.faults[:] = dict.fromkeys(self.faults)
        self.warnings[:] = dict.fromkeys(self.warnings)
        self.check_together()
        if not rows and not self.faults:
            raise self.source.error("lists no members.")
        return list(found.values())

    def _rows(self) -> list[Row]:
        columns = self.adapted(self._columns())
        rows: list[Row] = []
        if self.source.path.exists() or self.needs_a_list:
            for row in with_decimal_mark(read_rows(self.source, columns, limits.MEMBERS, self.faults)):
                if sums_up(row):
                    self.warnings.append(row.fault("", "sums up other rows, and is not read as a member."))
                else:
                    rows.append(row)
            self.warnings += hidden_warnings(rows)
            self.warnings += self._doubts_about_mapping(columns)
        rows = self.member_rows(rows)
        cause = "is not read. To print it, or to end this warning, name it under member_columns as carried or ignored."
        for name in _REMARKS:
            if name not in self.own_columns and any(row.get(name) for row in rows):
                self.warnings.append(Fault(cause, self.source.name, field=name))
        if len(rows) > limits.MEMBERS:
            cause = f"more than {limits.MEMBERS:,} members, which is the limit."
            raise InputError(self.file.fault(("sizes",), cause))
        return rows

    def _columns(self) -> Columns:
        calculated = (*self.columns, "formerly")
        usual = Columns([], calculated, {**USUAL_NAMES, **self.usual_names}, guessed=guessable(calculated))
        mapped = {}
        for heading, use in self.settings.member_columns.items():
            place = ("member_columns", heading)
            if use in ("carried", "ignored"):
                if column_name(heading) in self.columns and column_name(heading) not in self.once_unknown:
                    self.faults.append(self.file.fault(place, "is a column that members are calculated from."))
            elif usual.name_of(use) in calculated and not usual.read(use).text:
                mapped[clean(heading)] = usual.name_of(use)
            else:
                cause = f"{use!r} is not carried, ignored, or a column of a member list. {usual.offer(use)}"
                self.faults.append(self.file.fault(place, cause.strip()))
        known = {*calculated, *self.own_columns, *_REMARKS}
        return replace(usual, required=["designation"], known=known, mapped=mapped, advice=advice_on)

    def _doubts_about_mapping(self, columns: Columns) -> Iterator[Fault]:
        """A heading may itself say that it holds something other than the column that it is mapped to."""
        unmapped = replace(columns, mapped={})
        stems = {stem for stem, unit in map(stem_and_unit, columns.known) if unit}
        for heading, column in columns.mapped.items():
            ours = stem_and_unit(column)[0]
            theirs = stem_and_unit(unmapped.name_of(heading))[0]
            if {ours, theirs} <= stems and not ours.startswith(theirs) and not ours.endswith(theirs):
                cause = f"is read as {column}, though its heading usually means {theirs}. Check it."
            else:
                cause = self.doubt_about_heading(heading, column)
            if cause:
                yield self.file.fault(("member_columns", heading), cause)

    def _with_its_texts(self, row: Row) -> Member:
        """The row's member, with the columns that it carries and the name that it once had."""
        if not row.get("designation"):
            cause = "is empty. Name the member, or remove the row if it holds totals, units or a remark."
            raise InputError(row.fault("designation", cause))
        if len(row.get("designation")) > limits.NAME_CHARACTERS:
            raise InputError(row.fault("designation", f"must have 1 to {limits.NAME_CHARACTERS} characters."))
        carried = tuple(
            (heading, row.get(name))
            for name, heading in self.own_columns.items()
            if self.settings.member_columns[heading] == "carried"
        )
        formerly = "" if "formerly" in self.own_columns else row.get("formerly")
        return replace(self.member(_as_read(row, self.own_columns)), carried=carried, formerly=formerly)
