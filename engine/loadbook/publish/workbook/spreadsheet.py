"""A workbook whose structure openpyxl builds, and whose rows are written directly.

openpyxl makes an object for each cell, which for a whole publication costs more than the PDF. So it is
given the sheets, styles, merges, panes, print set-up and charts, and the rows are spliced in afterwards.
Text is only ever written as a shared string, so nothing that a user typed can become a formula.
"""

import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from shutil import copyfileobj
from tempfile import SpooledTemporaryFile
from typing import IO, Any
from xml.sax.saxutils import escape

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.writer.excel import ExcelWriter

from loadbook.publish.model.book import source_date

MOST_ROWS = 1_048_576
MOST_COLUMNS = 16_384
MOST_CHARACTERS = 32_767
MOST_NAME_CHARACTERS = 31
TALLEST_ROW = 409  # points
UNDATED = datetime(2000, 1, 1, tzinfo=UTC)
MOST_BYTES_IN_MEMORY = 4_000_000  # of one sheet's rows
EMPTY = "<c/>"
_SHEET_DATA = re.compile(rb"<sheetData\s*/>|<sheetData>\s*</sheetData>")
_DIMENSION = re.compile(rb'<dimension ref="[^"]*"')
_STRINGS = '<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">{}</sst>'
STRINGS_PART = "xl/sharedStrings.xml"
# Some versions of openpyxl write strings inline, and so declare no table of them.
_DECLARATIONS = {
    "[Content_Types].xml": f'<Override PartName="/{STRINGS_PART}" ContentType="application/'
    'vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"/>',
    "xl/_rels/workbook.xml.rels": '<Relationship Id="strings" Target="sharedStrings.xml" Type="http://'
    'schemas.openxmlformats.org/officeDocument/2006/relationships/sharedStrings"/>',
}


class Sheet:
    def __init__(self, worksheet: Any) -> None:
        self.worksheet = worksheet
        self.rows = SpooledTemporaryFile(MOST_BYTES_IN_MEMORY)  # noqa: SIM115 (closed once the workbook is written)
        self.row_count, self.columns = 0, 1

    def add(self, cells: Iterable[str], height: float | None = None) -> None:
        sized = f' ht="{min(height, TALLEST_ROW)}" customHeight="1"' if height else ""
        self.row_count += 1
        self.rows.write(f'<row r="{self.row_count}"{sized}>{"".join(cells)}</row>'.encode())

    def merge(self, row: int, column: int, down: int, across: int) -> None:
        """Counted from zero."""
        if down > 1 or across > 1:
            area = CellRange(min_row=row + 1, min_col=column + 1, max_row=row + down, max_col=column + across)
            self.worksheet.merged_cells.ranges.add(area)

    def set_up(
        self, widths: list[float], frozen: tuple[int, int], paper: str, landscape: bool, pages_across: int = 1
    ) -> None:
        """The frozen rows and columns are also those that repeat in print."""
        sheet, (rows, columns), self.columns = self.worksheet, frozen, len(widths)
        for at, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(at)].width = round(width, 1)
        if rows:
            sheet.freeze_panes = f"{get_column_letter(columns + 1)}{rows + 1}"
            sheet.print_title_rows = f"1:{rows}"
        if columns and pages_across > 1:
            sheet.print_title_cols = f"A:{get_column_letter(columns)}"
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.paperSize = 9 if paper == "a4" else 1
        sheet.page_setup.orientation = "landscape" if landscape else "portrait"
        sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = pages_across, 0
        sheet.page_margins.left = sheet.page_margins.right = 0.5
        sheet.oddFooter.center.text = "&A  ·  &P / &N"

    def filter_all(self) -> None:
        self.worksheet.auto_filter.ref = f"A1:{get_column_letter(self.columns)}{self.row_count}"


class Spreadsheet:
    def __init__(self, title: str, author: str, control: Sequence[str] = ()) -> None:
        self.workbook = Workbook()
        self.scratch = self.workbook.worksheets[0]
        self.workbook.remove(self.scratch)
        self.workbook.properties.title, self.workbook.properties.creator = title[:255], author[:255]
        self.control = " · ".join(control)
        self.workbook.properties.subject = self.control[:255] or None
        self.workbook.properties.description = self.control or None
        self.sheets: list[Sheet] = []
        self.strings: dict[str, int] = {}
        self._styles: dict[tuple[Any, ...], int] = {}

    def sheet(self, name: str, but_not: str = "") -> Sheet:
        name = re.sub(r"[\[\]:*?/\\']", " ", name).strip() or "Sheet"
        taken = {"history", but_not, *(existing.lower() for existing in self.workbook.sheetnames)}
        endings = ("" if count == 1 else f" {count}" for count in range(1, 10_000))
        names = (name[: MOST_NAME_CHARACTERS - len(ending)] + ending for ending in endings)
        self.sheets.append(Sheet(self.workbook.create_sheet(next(each for each in names if each.lower() not in taken))))
        return self.sheets[-1]

    def style(
        self, number: str = "General", *, bold: bool = False, size: int = 10, colour: str = "#000000", fill: str = "",
        align: str = "general", wrap: bool = False, rule: str = "",
    ) -> int:  # fmt: skip
        key = (number, bold, size, colour, fill, align, wrap, rule)
        if key not in self._styles:
            cell = Cell(self.scratch, 1, 1)
            cell.number_format = number
            cell.font = Font(name="Arial", size=size, bold=bold, color="FF" + colour[1:])
            cell.alignment = Alignment(horizontal=align, vertical="center", wrap_text=wrap)
            if fill:
                cell.fill = PatternFill("solid", fgColor="FF" + fill[1:])
            if rule:
                side = Side("thin", color="FF" + rule[1:])
                cell.border = Border(side, side, side, side)
            self._styles[key] = cell.style_id
        return self._styles[key]

    def text(self, text: str, style: int = 0) -> str:
        if not text:
            return f'<c s="{style}"/>'
        return f'<c s="{style}" t="s"><v>{self.strings.setdefault(text, len(self.strings))}</v></c>'

    @staticmethod
    def number(digits: str | float, style: int = 0) -> str:
        return f'<c s="{style}"><v>{digits}</v></c>' if digits != "" else f'<c s="{style}"/>'

    def to_bytes(self) -> bytes:
        date = max(source_date() or UNDATED, datetime(1980, 1, 1, tzinfo=UTC))
        self.workbook.properties.created = self.workbook.properties.modified = date.replace(tzinfo=None)
        skeleton, out = io.BytesIO(), io.BytesIO()
        for sheet in self.sheets:  # a set, whose order would differ from run to run
            sheet.worksheet.merged_cells = _InOrder(sheet.worksheet.merged_cells.ranges)
            if self.control:
                sheet.worksheet.oddFooter.left.text = self.control[:110].replace("&", "&&")
        ExcelWriter(self.workbook, zipfile.ZipFile(skeleton, "w")).save()
        bodies = {f"xl/worksheets/sheet{at}.xml": sheet for at, sheet in enumerate(self.sheets, 1)}
        with zipfile.ZipFile(skeleton) as source, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, True, 1) as target:
            for name in dict.fromkeys([*source.namelist(), STRINGS_PART]):
                if name == STRINGS_PART:
                    content = _STRINGS.format("".join(map(_shared_string, self.strings))).encode()
                else:
                    content = source.read(name)
                if name in _DECLARATIONS and b"sharedStrings" not in content:
                    start, _, closing = content.rpartition(b"</")
                    content = start + _DECLARATIONS[name].encode() + b"</" + closing
                with target.open(name, "w") as part:  # which dates it 1980, so that the bytes never differ
                    if name in bodies:
                        _write_with_rows(part, content, bodies[name])
                    else:
                        part.write(content)
                target.getinfo(name).create_system = 0
        return out.getvalue()


class _InOrder(list[CellRange]):
    def __init__(self, ranges: Iterable[CellRange]) -> None:
        super().__init__(sorted(ranges, key=lambda area: area.bounds))


def _shared_string(text: str) -> str:
    # Excel would read _x0041_ as an escape.
    literal = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text[:MOST_CHARACTERS])
    literal = re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", " ", literal)  # XML has no way to hold these
    return f'<si><t xml:space="preserve">{escape(literal)}</t></si>'


def _write_with_rows(part: IO[bytes], skeleton: bytes, sheet: Sheet) -> None:
    extent = f'<dimension ref="A1:{get_column_letter(sheet.columns)}{max(sheet.row_count, 1)}"'
    before, after = _SHEET_DATA.split(_DIMENSION.sub(extent.encode(), skeleton))
    part.write(before + b"<sheetData>")
    with sheet.rows as rows:
        rows.seek(0)
        copyfileobj(rows, part)
    part.write(b"</sheetData>" + after)
