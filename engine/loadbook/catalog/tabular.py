"""Rows from a CSV file or a workbook, as people and spreadsheets really save them."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain, groupby, islice

from loadbook.base import limits
from loadbook.base.errors import Fault, InputError
from loadbook.base.units import figures_to_decimals, rounded, significant
from loadbook.catalog.headings import ColumnHeading, Columns, clean
from loadbook.catalog.lines import ROWS_ABOVE_HEADER, RawLine
from loadbook.catalog.numbers import decimal_mark, plain_number
from loadbook.catalog.source import Source

_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")

_SUMMARY = re.compile(
    r"(?i)(?:(?:sub|sous|grand)[ -]?)?(?:totals?|totaux|sum|somme|average|avg|mean|moyenne|count)"
    r"(?:[\W\d]|members?|products?|items?|rows?|weight|général|of|all)*"
)


@dataclass(frozen=True)
class Row:
    file: str
    number: int
    fields: dict[str, str]
    rounded: Mapping[str, str] = field(default_factory=dict)  # fields of which a worksheet shows fewer digits
    merged: tuple[str, ...] = ()  # fields that a merged range fills
    hidden: tuple[str, ...] = ()
    converted: Mapping[str, str] = field(default_factory=dict)  # how fields were typed, under headings in other units
    per_foot: tuple[str, ...] = ()  # fields that are for a foot of a sheet's width
    decimal_mark: str = ""  # that of its list, where `with_decimal_mark` has settled it

    def get(self, field: str) -> str:
        return self.fields.get(field, "")

    def shown(self, field: str) -> str:
        """A field as its spreadsheet shows it, for a value that is published and not calculated from."""
        return self.rounded.get(field) or self.get(field)

    def fault(self, field: str, cause: str) -> Fault:
        if field in self.converted:
            cause = f"{cause} It was converted from {self.converted[field]}."
        return Fault(cause, self.file, f"row {self.number}", field)


def read_rows(source: Source, columns: Columns, most: int, faults: list[Fault]) -> list[Row]:
    """The rows under the header. Faults that leave the rest readable are added to `faults`."""
    if source.path.suffix.lower() in (".xlsx", ".xlsm"):
        from loadbook.catalog.workbook import workbook_lines

        lines = workbook_lines(source, lambda cells: columns.score(cells) > 0, faults)
    else:
        lines = _csv_lines(source, columns)
    top = _header(source, lines, columns)
    headings = [columns.name_of(cell) for cell in top.cells]
    below = list(islice((line for line in lines if not _is_blank(map(clean, line.cells))), 1))
    has_units = bool(below) and columns.are_units(headings, below[0].cells)
    layout = _layout(source, columns, top, below[0] if has_units else None, faults)
    header = [heading.name for heading in layout]
    rows: list[Row] = []
    layouts: list[list[ColumnHeading]] = []
    follows_header = False
    for line in lines if has_units else chain(below, lines):
        cells = [clean(cell) for cell in line.cells]
        if _is_blank(cells):
            continue
        if follows_header and columns.are_units(headings, cells):
            layout = _layout(source, columns, top, line, faults)
            header, follows_header = [heading.name for heading in layout], False
            continue
        follows_header = _is_header(columns, headings, cells)
        if follows_header:  # again, as at the top of each printed page
            if "\n".join(map(columns.name_of, cells)).rstrip() != "\n".join(headings).rstrip():
                cause = "begins a table with other columns. Give every row the columns of the first header."
                raise source.error(cause, f"row {line.number}")
            if [columns.read(cell) for cell in cells if cell] != [
                columns.read(cell) for cell in top.cells if clean(cell)
            ]:
                top = line  # the same columns, in other units
                layout = _layout(source, columns, top, None, faults)
                header = [heading.name for heading in layout]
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
            layouts.append(layout)
    if not any(heading.text for each, _ in groupby(layouts) for heading in each):
        return rows
    return [_in_our_units(row, each, faults) for row, each in zip(with_decimal_mark(rows), layouts, strict=True)]


def with_decimal_mark(rows: list[Row]) -> list[Row]:
    """Each row learns which decimal mark its list uses, so that 1,200 can be read."""
    if any(row.converted for row in rows):  # they know it, and no longer show it
        return rows
    mark = decimal_mark(text for row in rows for text in row.fields.values())
    return [replace(row, decimal_mark=mark) for row in rows]


def _in_our_units(row: Row, layout: list[ColumnHeading], faults: list[Fault]) -> Row:
    fields, shown, converted, per_foot = dict(row.fields), dict(row.rounded), {}, []
    for heading in layout:
        name, text = heading.name, row.get(heading.name)
        if not heading.text or not re.search(r"\d", text):
            continue
        per_foot += [name] * heading.is_per_foot
        if re.search(r"[^\W\d]\d?\.?$|[\"″”'′]$", text) and not re.search(r"\de\d$", text, re.IGNORECASE):
            continue  # it has a unit of its own
        try:
            digits = plain_number(text, row.decimal_mark)
        except ValueError as error:
            faults.append(row.fault(name, f"{error} Its heading is {heading.text!r}."))
            fields[name] = ""
            continue
        value = float(digits) * heading.factor
        figures = max(3, len(digits.replace(".", "").lstrip("-0")))
        # Three decimals could be taken for thousands.
        fields[name] = re.sub(r"(\.\d{3})$", r"\g<1>0", significant(value, 10))
        shown[name] = rounded(value, max(0, figures_to_decimals(value, figures)))
        converted[name] = f"{text}, under {heading.text!r}"
    return replace(row, fields=fields, rounded=shown, converted=converted, per_foot=tuple(per_foot))


def sums_up(row: Row) -> bool:
    """Whether its first words are "Total", "Average" or the like."""
    label = next((text for text in row.fields.values() if text), "")
    return _SUMMARY.fullmatch(label) is not None


def hidden_warnings(rows: list[Row]) -> list[Fault]:
    """A filter hides rows that are still meant, so they are read. But their author may have forgotten them."""
    hiding = [row for row in rows if row.hidden]
    cause = f"is hidden in the workbook, and is read all the same. Rows with hidden values: {len(hiding)}."
    return [row.fault(row.hidden[0], cause) for row in hiding[:1]]


def _is_blank(cells: Iterable[str]) -> bool:
    """Dashes alone are a rule across the list, or a row of units that has none."""
    return not any(cell.strip("-–—") for cell in cells)


def _is_header(columns: Columns, headings: list[str], cells: list[str]) -> bool:
    return all(columns.name_of(cell) == name for cell, name in zip(cells[:2], headings, strict=False) if name) and any(
        headings[:2]
    )


def _row(source: Source, header: list[str], line: RawLine, cells: list[str]) -> Row:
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


def _layout(
    source: Source, columns: Columns, top: RawLine, units: RawLine | None, faults: list[Fault]
) -> list[ColumnHeading]:
    """How each column is read, by the header and by any row of units under it."""
    beneath = [*(units.cells if units else ()), *[""] * len(top.cells)]
    layout = [columns.read(cell, unit) for cell, unit in zip(top.cells, beneath, strict=False)]
    faults += _column_faults(source, top, [heading.name for heading in layout], columns)
    for heading, unit in zip(layout, beneath, strict=False):
        if heading.fault:
            number = units.number if units and unit else top.number
            faults.append(Fault(heading.fault, source.name, f"row {number}", heading.name))
    return layout


def _header(source: Source, lines: Iterator[RawLine], columns: Columns) -> RawLine:
    closest = RawLine(1, [])
    for number, cells, *_ in islice(lines, ROWS_ABOVE_HEADER):
        if len(cells) > limits.COLUMNS and any(cells[limits.COLUMNS :]):
            raise source.error(f"has more than {limits.COLUMNS} columns, which is the limit.")
        line = RawLine(number, cells[: limits.COLUMNS])
        if not columns.missing([columns.name_of(cell) for cell in line.cells]):
            return line
        if not any(map(columns.name_of, closest.cells)) or columns.score(cells) > columns.score(closest.cells):
            closest = line
    names = [columns.name_of(cell) for cell in closest.cells]
    place = f"row {closest.number}"
    missing = [Fault("this column is missing.", source.name, place, name) for name in columns.missing(names)]
    raise InputError(missing + (_column_faults(source, closest, names, columns) if len(names) > 1 else []))


def _column_faults(source: Source, top: RawLine, names: list[str], columns: Columns) -> list[Fault]:
    faults, place = [], f"row {top.number}"
    for name in dict.fromkeys(filter(None, names)):
        if name not in columns.known:
            faults.append(Fault(f"unknown column. {columns.offer(name)}".strip(), source.name, place, name))
        elif names.count(name) > 1:
            faults.append(Fault("this column appears twice.", source.name, place, name))
    unknown = [clean(cell) for cell, name in zip(top.cells, names, strict=True) if name and name not in columns.known]
    if unknown and columns.advice:
        faults.append(Fault(columns.advice(unknown, columns.known), source.name, place))
    return faults


def _csv_lines(source: Source, columns: Columns) -> Iterator[RawLine]:
    text = source.read_text()
    top = [line[:5000] for line in text.split("\n", ROWS_ABOVE_HEADER)[:ROWS_ABOVE_HEADER]]
    delimiter = max(",;\t|", key=lambda mark: max(columns.score(line.split(mark)[: limits.COLUMNS]) for line in top))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=False)
    start = 1
    try:
        for cells in reader:
            if reader.line_num > start and any(cell.count(delimiter) > 1 and "\n" in cell for cell in cells):
                raise source.error("a quotation mark opens here and swallows the next rows.", f"row {start}")
            yield RawLine(start, cells)
            start = reader.line_num + 1
    except csv.Error as error:
        raise source.error(f"cannot be read as CSV: {error}.", f"row {start}") from error
