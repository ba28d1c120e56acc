"""The rows of an XLSX workbook, as text, and as its author sees them."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any, NamedTuple
from xml.etree.ElementTree import ParseError

from openpyxl import load_workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.worksheet.cell_range import CellRange

from loadbook.base import limits
from loadbook.base.errors import Fault
from loadbook.catalog.lines import ROWS_ABOVE_HEADER, RawLine
from loadbook.catalog.number_formats import FormattedNumber, as_shown
from loadbook.catalog.source import Source

_DAMAGE = (zipfile.BadZipFile, KeyError, ValueError, TypeError, OSError, EOFError, IndexError, ParseError)
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_EMPTY = FormattedNumber("", "")


class _MergedAndHidden:
    """A sheet's merged and hidden cells, which openpyxl's streaming reader omits. Rows count from 1, columns from 0."""

    def __init__(self, sheet: Any) -> None:
        self.formulas: set[tuple[int, int]] = set()
        self.rich: dict[tuple[int, int], CellRichText] = {}
        with sheet._get_source() as stream:
            parser: Any = WorkSheetParser(stream, sheet._shared_strings, rich_text=True)
            for number, cells in parser.parse():
                for cell in cells:
                    if cell["data_type"] == "f":
                        self.formulas.add((number, cell["column"] - 1))
                    elif isinstance(cell["value"], CellRichText):
                        self.rich[number, cell["column"] - 1] = cell["value"]
        self.hidden_rows = {int(number) for number, row in parser.row_dimensions.items() if _is_hidden(row)}
        self.hidden_columns = {
            at
            for column in filter(_is_hidden, parser.column_dimensions.values())
            for at in range(int(column["min"]) - 1, min(int(column["max"]), limits.COLUMNS))
        }
        self.merged: dict[int, list[CellRange]] = {}
        for merge in parser.merged_cells.mergeCell if parser.merged_cells else ():
            self.merged.setdefault(merge.min_row, []).append(merge)


def _is_hidden(attributes: dict[str, str]) -> bool:
    return attributes.get("hidden") in ("1", "true")


class WorksheetCell(NamedTuple):
    """A worksheet's cell."""

    shown: FormattedNumber
    is_number: bool = False
    fault: str = ""


@contextmanager
def opened_workbook(source: Source) -> Iterator[Any]:
    """Damage that shows only while the workbook is being read is reported too."""
    raw = source.read_bytes()
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > limits.UNZIPPED_BYTES:
                raise source.error(f"unpacks to more than the limit of {limits.UNZIPPED_BYTES / 1e6:.0f} MB.")
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(raw), read_only=True, data_only=True, rich_text=True)
        yield book
    except _DAMAGE as error:
        raise source.error("is not a readable XLSX workbook. Save it again as .xlsx or as CSV.") from error


def sheet_entries(sheet: Any, label_columns: int) -> Iterator[list[WorksheetCell]]:
    """Each row of a sheet. In the first `label_columns`, a merged range gives its text to each row that it spans."""
    layout, above = _MergedAndHidden(sheet), list[WorksheetCell]()
    areas = [area for merged in layout.merged.values() for area in merged if area.min_col <= label_columns]
    repeated = {(row, area.min_col - 1) for area in areas for row in range(area.min_row + 1, area.max_row + 1)}
    sheet.reset_dimensions()  # a wrong stored size would hide rows
    for number, cells in enumerate(sheet.iter_rows(), 1):
        yield (above := [
            above[at] if (number, at) in repeated and at < len(above) else WorksheetCell(
                _text(cell, layout.rich.get((number, at))), isinstance(cell.value, int | float),
                _bad(cell, (number, at) in layout.formulas),
            )
            for at, cell in enumerate(cells)
        ])  # fmt: skip


def workbook_lines(source: Source, is_header: Callable[[list[str]], bool], faults: list[Fault]) -> Iterator[RawLine]:
    """Rows of the one sheet that has a header. With two such sheets there is no telling which is meant."""
    with opened_workbook(source) as book:
        sheets = [
            sheet
            for sheet in book.worksheets
            if any(is_header([_text(cell).exact for cell in row]) for row in islice(_cells(sheet), ROWS_ABOVE_HEADER))
        ]
        sheets = [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets
        if len(sheets) > 1:
            titles = " and ".join(repr(sheet.title) for sheet in sheets)
            raise source.error(f"sheets {titles} both look like the table. Keep one.")
        yield from _lines(source, (sheets or book.worksheets)[0], is_header, faults)


def _lines(
    source: Source, sheet: Any, is_header: Callable[[list[str]], bool], faults: list[Fault]
) -> Iterator[RawLine]:
    layout, header = _MergedAndHidden(sheet), list[str]()
    spreading: list[tuple[CellRange, FormattedNumber]] = []
    for number, cells in enumerate(_cells(sheet), 1):
        texts = [_text(cell, layout.rich.get((number, at))) for at, cell in enumerate(cells)]
        texts += [_EMPTY] * (len(header) - len(texts))
        spreading = [each for each in spreading if each[0].max_row >= number]
        spreading += [
            (area, texts[area.min_col - 1]) for area in layout.merged.get(number, ()) if area.min_col <= len(texts)
        ]
        filled = _fill(texts, spreading, header, number) if any(text.exact for text in texts) else set()
        problems = [
            (at, cause) for at, cell in enumerate(cells) if (cause := _bad(cell, (number, at) in layout.formulas))
        ]
        if header and problems:
            faults += [
                Fault(cause, source.name, f"row {number}", "".join(header[at : at + 1])) for at, cause in problems
            ]
            continue
        exact = [text.exact for text in texts]
        header = exact if is_header(exact) and (not header or _named(exact) > _named(header)) else header
        hidden = range(len(texts)) if number in layout.hidden_rows else layout.hidden_columns
        yield RawLine(number, exact, [text.rounded for text in texts], filled, hidden)


def _named(cells: list[str]) -> int:
    return sum(map(bool, cells))


def _fill(
    texts: list[FormattedNumber], spreading: list[tuple[CellRange, FormattedNumber]], header: list[str], number: int
) -> set[int]:
    """A merged range gives its value to each of its cells that stands under a heading. Returns those columns."""
    filled = set()
    for area, text in spreading:
        for at in range(area.min_col - 1, min(area.max_col, len(header))):
            if header[at] and (number, at + 1) != (area.min_row, area.min_col):
                texts[at] = text
                filled.add(at)
    return filled


def _cells(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # a wrong stored size would hide rows
    rows: Iterator[tuple[Any, ...]] = (row[: limits.COLUMNS + 1] for row in sheet.iter_rows())
    return rows


def _bad(cell: Any, is_formula: bool) -> str:
    if is_formula and cell.value is None and cell.data_type != "str":
        return "is a formula with no stored value. Open the workbook, let it calculate, and save it."
    if cell.data_type == "e":
        return f"holds the error {cell.value}."
    if isinstance(cell.value, datetime.date | datetime.time | datetime.timedelta):
        return "is a date, perhaps a fraction that the spreadsheet changed. Type it as a decimal."
    return ""


def _text(cell: Any, rich: CellRichText | None = None) -> FormattedNumber:
    value = rich or cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        return as_shown(value, cell.number_format)
    if isinstance(value, CellRichText):
        value = "".join(map(_run, value))
    text = "" if value is None else unescape(str(value))
    return FormattedNumber(text, text)


def _run(part: TextBlock | str) -> str:
    """A raised 2 is a footnote, and must not join the number before it. What is struck out is not there."""
    if isinstance(part, str):
        return part
    if part.font.strike:
        return ""
    return part.text.translate(_RAISED) if part.font.vertAlign == "superscript" else part.text
