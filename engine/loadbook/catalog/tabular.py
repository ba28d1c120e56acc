"""Rows from a CSV file or a workbook, as people and spreadsheets really save them."""

import csv
import io
import re
import unicodedata
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import islice

from loadbook.base import limits
from loadbook.base.errors import Fault, InputError, nearest
from loadbook.catalog.source import Source

ROWS_ABOVE_HEADER = 30
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\u00ad]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f\ufffe\uffff]")
Numbered = tuple[int, list[str]]


@dataclass(frozen=True)
class Row:
    file: str
    number: int
    fields: dict[str, str]

    def get(self, field: str) -> str:
        return self.fields.get(field, "")

    def fault(self, field: str, cause: str) -> Fault:
        return Fault(cause, self.file, f"row {self.number}", field)


def clean(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def column_name(heading: str) -> str:
    """ "Depth (in)" and "DEPTH_IN" are both depth_in."""
    return re.sub(r"[\W_]+", "_", clean(heading).lower().replace("é", "e")).strip("_")


def read_rows(
    source: Source, required: Collection[str], known: Collection[str], most: int, faults: list[Fault]
) -> list[Row]:
    """The rows under the header. Faults that leave the rest readable are added to `faults`."""
    if source.path.suffix.lower() in (".xlsx", ".xlsm"):
        from loadbook.catalog.workbook import workbook_rows

        lines = workbook_rows(source, lambda cells: _score(cells, known) > 0, faults)
    else:
        lines = _csv_rows(source, known)
    number, header = _header(source, lines, required, known, faults)
    rows: list[Row] = []
    for number, cells in lines:
        if not any(cells := [clean(cell) for cell in cells]) or list(map(column_name, cells[:2])) == header[:2]:
            continue
        if len(rows) == most:
            raise source.error(f"has more than {most:,} rows, which is the limit.")
        row = Row(source.name, number, {name: cell for name, cell in zip(header, cells, strict=False) if name})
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


def _unfit(cell: str) -> bool:
    return len(cell) > limits.TEXT_CHARACTERS or _CONTROL.search(cell) is not None


def _score(cells: list[str], known: Collection[str]) -> int:
    return sum(column_name(cell) in known for cell in cells[: limits.COLUMNS])


def _header(
    source: Source,
    lines: Iterator[Numbered],
    required: Collection[str],
    known: Collection[str],
    faults: list[Fault],
) -> Numbered:
    closest: Numbered = (1, [])
    for number, cells in islice(lines, ROWS_ABOVE_HEADER):
        if len(cells) > limits.COLUMNS and any(cells[limits.COLUMNS :]):
            raise source.error(f"has more than {limits.COLUMNS} columns, which is the limit.")
        names = [column_name(cell) for cell in cells[: limits.COLUMNS]]
        if set(required) <= set(names):
            faults += _column_faults(source, number, names, known)
            return number, names
        if not any(closest[1]) or _score(names, known) > _score(closest[1], known):
            closest = (number, names)
    number, names = closest
    missing = [
        Fault("this column is missing.", source.name, f"row {number}", name) for name in required if name not in names
    ]
    raise InputError(missing + (_column_faults(source, number, names, known) if len(names) > 1 else []))


def _column_faults(source: Source, number: int, names: list[str], known: Collection[str]) -> list[Fault]:
    faults = []
    for name in dict.fromkeys(filter(None, names)):
        if name not in known:
            faults.append(Fault(f"unknown column. {nearest(name, known)}", source.name, f"row {number}", name))
        elif names.count(name) > 1:
            faults.append(Fault("this column appears twice.", source.name, f"row {number}", name))
    return faults


def _csv_rows(source: Source, known: Collection[str]) -> Iterator[Numbered]:
    text = source.read_text()
    top = [line[:5000] for line in text.split("\n", ROWS_ABOVE_HEADER)[:ROWS_ABOVE_HEADER]]
    delimiter = max(",;\t|", key=lambda mark: max(_score(line.split(mark), known) for line in top))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=False)
    start = 1
    try:
        for cells in reader:
            if reader.line_num > start and any(cell.count(delimiter) > 1 and "\n" in cell for cell in cells):
                raise source.error("a quotation mark opens here and swallows the next rows.", f"row {start}")
            yield start, cells
            start = reader.line_num + 1
    except csv.Error as error:
        raise source.error(f"cannot be read as CSV: {error}.", f"row {start}") from error
