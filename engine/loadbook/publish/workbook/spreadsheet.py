"""A workbook whose structure openpyxl builds, and whose rows are written directly.

openpyxl is given the sheets, styles, merges, panes, print set-up and charts. It is not given the cells, since even its
write-only mode takes six times as long (bench/write_only.py). A cell here is its few characters of XML.
Text is only ever written as a shared string, so nothing that a user typed can become a formula.
"""

import re
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from tempfile import SpooledTemporaryFile
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.properties import PageSetupProperties

from loadbook.publish.model.book import source_date
from loadbook.publish.workbook.package import packaged

MOST_ROWS = 1_048_576
MOST_COLUMNS = 16_384
MOST_NAME_CHARACTERS = 31
TALLEST_ROW = 409  # points
UNDATED = datetime(2000, 1, 1, tzinfo=UTC)
MOST_BYTES_IN_MEMORY = 4_000_000  # of one sheet's rows
EARLIEST_DATE = datetime(1980, 1, 1, tzinfo=UTC)
MOST_FOOTER_CHARACTERS = 110


class StreamedSheet:
    def __init__(self, worksheet: Any) -> None:
        self.worksheet = worksheet
        self.rows = SpooledTemporaryFile(MOST_BYTES_IN_MEMORY)  # noqa: SIM115 (closed once the workbook is written)
        self.row_count = 0
        self.columns = 1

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
        sheet = self.worksheet
        rows, columns = frozen
        self.columns = len(widths)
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

    def finish(self, footer: str) -> None:
        sheet = self.worksheet
        # From its two corners openpyxl states the sheet's extent, on which some readers rely.
        sheet.cell(1, 1)
        sheet.cell(max(self.row_count, 1), self.columns)
        sheet.merged_cells = _InOrder(sheet.merged_cells.ranges)
        if footer:
            sheet.oddFooter.left.text = footer[:MOST_FOOTER_CHARACTERS].replace("&", "&&")


class Spreadsheet:
    def __init__(self, title: str, author: str, control: Sequence[str] = ()) -> None:
        self.workbook = Workbook()
        self.scratch = self.workbook.worksheets[0]
        self.workbook.remove(self.scratch)
        self.workbook.properties.title, self.workbook.properties.creator = title[:255], author[:255]
        self.control = " · ".join(control)
        self.workbook.properties.subject = self.control[:255] or None
        self.workbook.properties.description = self.control or None
        self.sheets: list[StreamedSheet] = []
        self.strings: dict[str, int] = {}
        self._styles: dict[tuple[Any, ...], int] = {}

    def sheet(self, name: str, but_not: str = "") -> StreamedSheet:
        name = re.sub(r"[\[\]:*?/\\']", " ", name).strip() or "StreamedSheet"
        taken = {"history", but_not, *(existing.lower() for existing in self.workbook.sheetnames)}
        endings = ("" if count == 1 else f" {count}" for count in range(1, 10_000))
        names = (name[: MOST_NAME_CHARACTERS - len(ending)] + ending for ending in endings)
        self.sheets.append(
            StreamedSheet(self.workbook.create_sheet(next(each for each in names if each.lower() not in taken)))
        )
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
        if digits == "":
            return f'<c s="{style}"/>'
        return f'<c s="{style}"><v>{digits}</v></c>'

    def to_bytes(self) -> bytes:
        date = max(source_date() or UNDATED, EARLIEST_DATE)
        self.workbook.properties.created = self.workbook.properties.modified = date.replace(tzinfo=None)
        for sheet in self.sheets:
            sheet.finish(self.control)
        return packaged(self.workbook, [sheet.rows for sheet in self.sheets], self.strings)


class _InOrder(list[CellRange]):
    """openpyxl keeps merged cells in a set, whose order would differ from run to run."""

    def __init__(self, ranges: Iterable[CellRange]) -> None:
        super().__init__(sorted(ranges, key=lambda area: area.bounds))
