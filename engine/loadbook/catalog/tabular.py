"""Rows from a CSV file or a workbook, as people and spreadsheets really save them."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from itertools import islice

from loadbook.base import limits
from loadbook.base.errors import Fault, InputError, nearest
from loadbook.catalog.headings import UNITS, Columns, clean, unit_name
from loadbook.catalog.lines import ROWS_ABOVE_HEADER, Line
from loadbook.catalog.source import Source

_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Row:
    file: str
    number: int
    fields: dict[str, str]
    rounded: Mapping[str, str] = field(default_factory=dict)  # fields of which a worksheet shows fewer digits
    merged: tuple[str, ...] = ()  # fields that a merged range fills
    hidden: tuple[str, ...] = ()

    def get(self, field: str) -> str:
        return self.fields.get(field, "")

    def shown(self, field: str) -> str:
        """A field as its spreadsheet shows it, for a value that is published and not calculated from."""
        return self.rounded.get(field) or self.get(field)

    def fault(self, field: str, cause: str) -> Fault:
        return Fault(cause, self.file, f"row {self.number}", field)


def read_rows(source: Source, columns: Columns, most: int, faults: list[Fault]) -> list[Row]:
    """The rows under the header. Faults that leave the rest readable are added to `faults`."""
    if source.path.suffix.lower() in (".xlsx", ".xlsm"):
        from loadbook.catalog.workbook import workbook_lines

        lines = workbook_lines(source, lambda cells: columns.score(cells) > 0, faults)
    else:
        lines = _csv_lines(source, columns)
    header = headings = _header(source, lines, columns, faults)
    rows: list[Row] = []
    follows_header = True
    for line in lines:
        if not any(cells := [clean(cell) for cell in line.cells]):
            continue
        if follows_header and columns.are_units(headings, cells):
            header, follows_header = _with_units(source, line, headings, columns, faults), False
            continue
        follows_header = _is_header(columns, headings, cells)
        if follows_header:  # again, as at the top of each printed page
            if "\n".join(map(columns.name_of, cells)).rstrip() != "\n".join(headings).rstrip():
                cause = "begins a table with other columns. Give every row the columns of the first header."
                raise source.error(cause, f"row {line.number}")
            continue
        if len(rows) == most:
            raise source.error(f"has more than {most:,} rows, which is the limit.")
        row = _row(source, header, line, cells)
        stray = [cell for at, cell in enumerate(cells) if cell and (at >= len(header) or not header[at])]
        if stray:
            cause = f"{stray[0][:40]!r} is under no heading. Put quotes round a value that holds a comma."
            faults.append(row.fault("", cause))
        elif bad := [name for name, cell in row.fields.items() if _unfit(cell)]:
            cause = f"holds a control character, or more than {limits.TEXT_CHARACTERS:,} characters."
            faults.append(row.fault(bad[0], cause))
        else:
            rows.append(row)
    return rows


def hidden_warnings(rows: list[Row]) -> list[Fault]:
    """A filter hides rows that are still meant, so they are read. But their author may have forgotten them."""
    hiding = [row for row in rows if row.hidden]
    cause = f"is hidden in the workbook, and is read all the same. Rows with hidden values: {len(hiding)}."
    return [row.fault(row.hidden[0], cause) for row in hiding[:1]]


def _is_header(columns: Columns, headings: list[str], cells: list[str]) -> bool:
    return all(columns.name_of(cell) == name for cell, name in zip(cells[:2], headings, strict=False) if name) and any(
        headings[:2]
    )


def _row(source: Source, header: list[str], line: Line, cells: list[str]) -> Row:
    fields = {name: cell for name, cell in zip(header, cells, strict=False) if name}
    if not line.rounded:
        return Row(source.name, line.number, fields)
    given = [(at, name) for at, name in enumerate(header) if fields.get(name)]
    return Row(
        source.name,
        line.number,
        fields,
        {name: clean(line.rounded[at]) for at, name in given if line.rounded[at] != line.cells[at]},
        tuple(name for at, name in given if at in line.merged),
        tuple(name for at, name in given if at in line.hidden),
    )


def _unfit(cell: str) -> bool:
    return len(cell) > limits.TEXT_CHARACTERS or _CONTROL.search(cell) is not None


def _with_units(source: Source, line: Line, header: list[str], columns: Columns, faults: list[Fault]) -> list[str]:
    named = list(header)
    for at, (name, text) in enumerate(zip(header, line.cells, strict=False)):
        unit, expected = unit_name(text), columns.unit_of(name)
        if f"{name}_{unit}" in columns.known:
            named[at] = f"{name}_{unit}"
        elif (
            unit in UNITS
            and unit != expected
            and (expected or f"{name}_in" in columns.known or f"{name}_ksi" in columns.known)
        ):
            cause = f"is not read in {clean(text)}. Convert the values, or correct the unit."
            faults.append(Fault(cause, source.name, f"row {line.number}", name))
    faults += _column_faults(source, line.number, [name for name in named if name in columns.known], columns)
    return named


def _header(source: Source, lines: Iterator[Line], columns: Columns, faults: list[Fault]) -> list[str]:
    closest: tuple[int, list[str], list[str]] = (1, [], [])
    for number, cells, *_ in islice(lines, ROWS_ABOVE_HEADER):
        if len(cells) > limits.COLUMNS and any(cells[limits.COLUMNS :]):
            raise source.error(f"has more than {limits.COLUMNS} columns, which is the limit.")
        names = [columns.name_of(cell) for cell in cells[: limits.COLUMNS]]
        if not columns.missing(names):
            faults += _column_faults(source, number, names, columns) + _advice(source, number, cells, columns)
            return names
        if not any(closest[1]) or columns.score(cells) > columns.score(closest[2]):
            closest = (number, names, cells)
    number, names, cells = closest
    missing = [Fault("this column is missing.", source.name, f"row {number}", name) for name in columns.missing(names)]
    unknown = _column_faults(source, number, names, columns) + _advice(source, number, cells, columns)
    raise InputError(missing + (unknown if len(names) > 1 else []))


def _advice(source: Source, number: int, cells: list[str], columns: Columns) -> list[Fault]:
    unknown = [clean(cell) for cell in cells if (name := columns.name_of(cell)) and name not in columns.known]
    if not unknown or columns.advice is None:
        return []
    return [Fault(columns.advice(unknown, columns.known), source.name, f"row {number}")]


def _column_faults(source: Source, number: int, names: list[str], columns: Columns) -> list[Fault]:
    faults = []
    for name in dict.fromkeys(filter(None, names)):
        if name not in columns.known:
            # Where a mapping will be suggested, only a slip of the pen is worth a guess of its own.
            is_guessed = not columns.advice or get_close_matches(name, columns.known, 1, 0.85)
            cause = f"unknown column. {nearest(name, columns.known, 0.7)}" if is_guessed else "unknown column."
            faults.append(Fault(cause, source.name, f"row {number}", name))
        elif names.count(name) > 1:
            faults.append(Fault("this column appears twice.", source.name, f"row {number}", name))
    return faults


def _csv_lines(source: Source, columns: Columns) -> Iterator[Line]:
    text = source.read_text()
    top = [line[:5000] for line in text.split("\n", ROWS_ABOVE_HEADER)[:ROWS_ABOVE_HEADER]]
    delimiter = max(",;\t|", key=lambda mark: max(columns.score(line.split(mark)[: limits.COLUMNS]) for line in top))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=False)
    start = 1
    try:
        for cells in reader:
            if reader.line_num > start and any(cell.count(delimiter) > 1 and "\n" in cell for cell in cells):
                raise source.error("a quotation mark opens here and swallows the next rows.", f"row {start}")
            yield Line(start, cells)
            start = reader.line_num + 1
    except csv.Error as error:
        raise source.error(f"cannot be read as CSV: {error}.", f"row {start}") from error
