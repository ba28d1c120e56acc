"""The rows of an XLSX workbook, as text."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any
from xml.etree.ElementTree import ParseError

from openpyxl import load_workbook

from loadbook.base import limits
from loadbook.base.errors import Fault
from loadbook.catalog.source import Source

ROWS_SEARCHED = 30
_DAMAGE = (zipfile.BadZipFile, KeyError, ValueError, TypeError, OSError, EOFError, IndexError, ParseError)


def workbook_rows(
    source: Source, is_header: Callable[[list[str]], bool], faults: list[Fault]
) -> Iterator[tuple[int, list[str]]]:
    """Rows of the one sheet that has a header. With two such sheets there is no telling which is meant."""
    raw = source.read_bytes()
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > limits.UNZIPPED_BYTES:
                raise source.error(f"unpacks to more than the limit of {limits.UNZIPPED_BYTES / 1e6:.0f} MB.")
        with warnings.catch_warnings(action="ignore"):
            stored, typed = (load_workbook(io.BytesIO(raw), True, data_only=only) for only in (True, False))
        titles = [
            sheet.title
            for sheet in stored.worksheets
            if any(is_header([_text(cell) for cell in row]) for row in islice(_cells(sheet), ROWS_SEARCHED))
        ]
        if len(titles) > 1:
            raise source.error(f"sheets {' and '.join(map(repr, titles))} both look like the table. Keep one.")
        title = titles[0] if titles else stored.sheetnames[0]
        header: list[str] = []
        for number, pair in enumerate(zip(_cells(stored[title]), _cells(typed[title]), strict=True), 1):
            texts = [_text(cell) for cell in pair[0]]
            problems = [(at, cause) for at, both in enumerate(zip(*pair, strict=True)) if (cause := _bad(*both))]
            if header and problems:
                faults += [
                    Fault(cause, source.name, f"row {number}", "".join(header[at : at + 1])) for at, cause in problems
                ]
                continue
            header = header or (texts if is_header(texts) else [])
            yield number, texts
    except _DAMAGE as error:
        raise source.error("is not a readable XLSX workbook. Save it again as .xlsx or as CSV.") from error


def _cells(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # a wrong stored size would hide rows
    rows: Iterator[tuple[Any, ...]] = (row[: limits.COLUMNS + 1] for row in sheet.iter_rows())
    return rows


def _bad(stored: Any, typed: Any) -> str:
    if typed.data_type == "f" and stored.value is None and stored.data_type != "str":
        return "is a formula with no stored value. Open the workbook, let it calculate, and save it."
    if stored.data_type == "e":
        return f"holds the error {stored.value}."
    if isinstance(stored.value, datetime.date | datetime.time):
        return "is a date, perhaps a fraction that the spreadsheet changed. Type it as a decimal."
    return ""


def _text(cell: Any) -> str:
    """A number keeps the decimals that its format shows, since they are a printed value's precision."""
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        whole, _, decimals = cell.number_format.partition(".")
        if whole == "0" and decimals and not decimals.strip("0") and round(value, len(decimals)) == value:
            return f"{value:.{len(decimals)}f}"
        return f"{value:.12g}"
    return "" if value is None else str(value)
