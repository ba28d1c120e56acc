"""The XLSX edition: a sheet for each table, its charts, and one flat sheet for look-ups."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from itertools import chain, groupby, islice, zip_longest
from math import ceil
from textwrap import wrap

from openpyxl.chart import Reference, ScatterChart, Series

from loadbook.base.errors import InputError
from loadbook.cells.cell import TEXT, Cell
from loadbook.publish.compose import front
from loadbook.publish.compose.commentary import commentary
from loadbook.publish.compose.document import worksheets
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Block, Heading, LineChart, Listing, LoadTable, Paragraph
from loadbook.publish.model.phrases import NARROW_SPACE, Said, Words, distinct, on_one_line
from loadbook.publish.model.sizing import Shown
from loadbook.publish.workbook.spreadsheet import MOST_COLUMNS, MOST_ROWS, Spreadsheet, StreamedSheet
from loadbook.publish.workbook.wording import keep_wording

FLAT = "data"  # users' formulas refer to this sheet by name
TITLE_ROWS = 2
NAME_MARKS = "*†‡"  # that a member's name may carry
MOST_LINES = 24  # in a row; with more, Excel would cut the text off
LINE = 13.5
COLUMNS_ON_A_PAGE = 32
CHART_ROWS = 20
_MARKERS = ("circle", "square", "triangle", "diamond", "x", "star")
_DASHES = ("solid", "dash", "sysDot", "dashDot", "sysDash", "lgDash")


def workbook(book: Book) -> bytes:
    settings = book.publication.settings
    out = Spreadsheet(
        on_one_line(book.say.text(settings.title)), settings.brand.name, [line[0] for line in book.control]
    )
    _about(book, out)
    charted = []
    for volume in book.volumes:
        for table in worksheets(volume):
            _TableSheet(volume, out, table).write()
            charted += [replace(table, whole=None)] if table.charts else []
            del table  # before the next one is made
    keep_wording(out.workbook, book.say, out.strings)
    for table in charted:
        _charts(book, out, table)
    cells = iter(book.cells)
    for first in cells:
        _flat(book, out, chain([first], islice(cells, MOST_ROWS - 2)))
    return out.to_bytes()


def blank_workbook(book: Book) -> bytes:
    """The tables' headers and rows with no value or mark, for a user to fill in from an old brochure."""
    settings = book.publication.settings
    out = Spreadsheet(on_one_line(book.say.text(settings.title)), settings.brand.name)
    sheet, style = out.sheet(book.say("workbook.about")[0]), out.style(wrap=True)
    for phrase in ("fill-in", "fill-in-values", "fill-in-blanks", "fill-in-then"):
        sheet.add(
            (out.text(text, style) for text in book.say(f"workbook.{phrase}", name=book.publication.name)), 4 * LINE
        )
    sheet.set_up([80] * len(book.say.languages), (0, 0), settings.paper, False)
    for table in worksheets(book):
        _TableSheet(book, out, table, is_blank=True).write()
    keep_wording(out.workbook, book.say, out.strings)
    return out.to_bytes()


def sheet_names(book: Book, anchors: Iterable[str]) -> list[str]:
    """The name of each table's sheet, which Excel's rules may have shortened."""
    out = Spreadsheet("", "")
    out.sheet(book.say("workbook.about")[0])
    return [out.sheet(anchor, but_not=FLAT).worksheet.title for anchor in anchors]


def _rowfuls(text: str, per_line: float) -> list[str]:
    most = int(MOST_LINES * per_line)
    return [text] if len(text) <= most else wrap(text, most)


def _about(book: Book, out: Spreadsheet) -> None:
    say, settings, sheet = book.say, book.publication.settings, out.sheet(book.say("workbook.about")[0])

    def add(words: Words, style: int, per_line: int = 80) -> None:
        for row in zip_longest(*(_rowfuls(text, per_line) for text in words), fillvalue=""):
            sheet.add(
                (out.text(text, style) for text in row), LINE * max(ceil(len(text) / per_line) for text in row) + 5
            )

    plain, strong = out.style(wrap=True), out.style(bold=True, wrap=True, colour=book.colour)
    add(say.text(settings.title), out.style(bold=True, size=12, wrap=True, colour=book.colour), 45)
    if settings.draft:
        add(say("draft"), strong)
    for line in (settings.brand.name, *settings.brand.contact, *settings.brand.engineer):
        add((line,), plain)
    for words in (*book.control, book.basis):
        add(words, plain)
    add(say("workbook.data-note"), plain)
    for volume in book.volumes:
        if volume.whole:
            chapter = front.opening(volume)
            add(
                say("title.chapter", number=chapter.number, title=volume.title),
                out.style(bold=True, size=12, wrap=True),
                45,
            )
            for _, heading in chapter.tables:
                add(heading, plain)
        for node in commentary(volume).nodes:
            if isinstance(node, Heading):
                add(node.words, strong)
            elif isinstance(node, Paragraph):
                add(say.join((say.value(node.label), node.words), "  "), plain)
    if revisions := front.history(book):
        add(revisions.title, strong)
        for row in (row for node in revisions.nodes if isinstance(node, Listing) for row in node.rows):
            add(say.join(row, " · "), plain)
    sheet.set_up([80] * len(say.languages), (0, 0), settings.paper, len(say.languages) > 1)


class _TableSheet:
    def __init__(self, book: Book, out: Spreadsheet, table: LoadTable, is_blank: bool = False) -> None:
        assert table.whole is not None
        self.is_blank = is_blank
        self.book, self.out, self.table, self.block = book, out, table, table.whole
        self.sheet, self.shown, self.rule = (
            out.sheet(table.anchor, but_not=FLAT),
            Shown.of(table, False),
            book.tint(0.35),
        )
        self.number_style = cache(self._number_style)

    def write(self) -> None:
        book, out, sheet, block, say = self.book, self.out, self.sheet, self.block, self.book.say
        if block.stub + block.width > MOST_COLUMNS or len(block.rows) > MOST_ROWS - 1000:
            raise InputError(
                f"Table {self.table.anchor} is too large for a worksheet. Swap its rows and columns, or split it."
            )
        heading = say("table-title", number=self.table.number, title=Said(self.table.title))
        sheet.add([out.text(on_one_line(heading), out.style(bold=True, size=12, colour=book.colour))], 20)
        warnings = [say("draft")] if book.publication.settings.draft else []
        sheet.add([out.text(on_one_line(say.join((*warnings, book.basis, *book.control), " · ")), out.style(size=9))])
        widths = self._widths(block)
        self._headers(block, widths)
        self._rows(block)
        sheet.add([])
        across = min(len(widths), COLUMNS_ON_A_PAGE // 2)
        room = sum(widths[:across])
        for number, words in enumerate([] if self.is_blank else self.table.notes, 1):
            for text in (part for whole in distinct(words) for part in _rowfuls(f"{number}. {whole}", room)):
                sheet.merge(sheet.row_count, 0, 1, across)
                sheet.add([out.text(text, out.style(size=9, wrap=True))], 12.5 * ceil((len(text) + 1) / room))
        landscape = self.table.landscape or sum(widths) > 130
        frozen = (TITLE_ROWS + block.depth, block.stub)
        sheet.set_up(widths, frozen, book.publication.settings.paper, landscape, ceil(block.width / COLUMNS_ON_A_PAGE))

    def _widths(self, block: Block) -> list[float]:
        labels = zip(*{row.labels for row in block.rows}, strict=True)
        widths = [min(60.0, max(len(on_one_line(label)) for label in column) + 2.0) for column in labels]
        for column in zip(*(row.cells for row in block.rows), strict=True):
            widths.append(min(70.0, max(len(cell.printed) for cell in column if cell) + 3.0))
        for header in block.headers:
            longest = max((len(word) for text in header.words for word in text.split(" ")), default=0)
            for at in range(header.column, header.column + header.across):
                widths[at] = max(widths[at], (longest + 2) / header.across)
        return widths

    def _headers(self, block: Block, widths: list[float]) -> None:
        out = self.out
        style = out.style(bold=True, size=9, fill=self.book.tint(0.16), align="center", wrap=True, rule=self.rule)
        for row, headers in groupby(block.headers, lambda header: header.row):
            cells, lines = [out.text("", style)] * len(widths), 1
            for header in headers:
                texts = [*distinct(header.words), *filter(None, [header.symbol])]
                texts = [text.rstrip(NAME_MARKS) for text in texts] if self.is_blank else texts
                cells[header.column] = out.text("\n".join(texts), style)
                self.sheet.merge(TITLE_ROWS + row, header.column, header.down, header.across)
                room = sum(widths[header.column : header.column + header.across]) - 1
                lines = max(lines, ceil(sum(ceil(len(text) / room) for text in texts) / header.down))
            self.sheet.add(cells, 12.5 * lines + 3)

    def _number_style(self, decimals: int, marks: str, shaded: bool) -> int:
        """A mark is part of the format, so that the cell stays a number."""
        # A spreadsheet groups thousands as its own language does.
        digits = ("#,##0" if self.book.say.decimal_comma else "0") + ("." + "0" * decimals if decimals else "")
        marked = digits + "".join(f"\\{mark}" for mark in marks)
        return self.out.style(marked, fill=self.book.tint(0.07) if shaded else "", align="right", rule=self.rule)

    def _rows(self, block: Block) -> None:
        out, style_of, marks_of = self.out, self.number_style, self.shown.marks
        for row in block.rows:
            shaded = row.shaded
            label = out.style(fill=self.book.tint(0.07) if shaded else "", wrap=self.table.has_text, rule=self.rule)
            texts = [on_one_line(words).rstrip(NAME_MARKS if self.is_blank else "") for words in row.labels]
            cells, lines = [self._label(text, label, row.member) for text in texts], 1
            for cell in row.cells:
                if cell is None:
                    cells.append(out.text("", out.style(fill="#dddddd") if self.is_blank else label))
                elif self.is_blank:  # as text, so that the spreadsheet keeps 12.50 and makes no date of 12-5
                    cells.append(out.text("", out.style("@", align="right", rule=self.rule)))
                elif cell.unit == TEXT:
                    cells.append(out.text(cell.printed + marks_of(cell), label))
                    lines = max(lines, ceil(len(cell.printed) / 66))
                elif cell.printed:
                    style = style_of(len(cell.printed.partition(".")[2]), marks_of(cell), shaded)
                    cells.append(out.number(cell.printed, style))
                else:
                    cells.append(out.text(marks_of(cell), style_of(0, "", shaded)))
            self.sheet.add(cells, LINE * lines if lines > 1 else None)

    def _label(self, text: str, style: int, member: str) -> str:
        """A name stays text, whatever it looks like."""
        if text == member:
            return self.out.text(text, style)
        digits = text.replace(NARROW_SPACE, "").replace(",", ".") if self.book.say.decimal_comma else text
        is_number = digits.replace(".", "", 1).isdigit() and digits.isascii() and f"{float(digits):g}" == digits
        return self.out.number(digits, style) if is_number else self.out.text(text, style)


def _charts(book: Book, out: Spreadsheet, table: LoadTable) -> None:
    sheet = out.sheet(f"{book.say('workbook.charts')[0]} {table.anchor}")
    for chart in table.charts:
        top = sheet.row_count + 1
        sheet.add([out.text(on_one_line(chart.title), out.style(bold=True, colour=book.colour))])
        names = [on_one_line(series.name) or on_one_line(chart.y_title) for series in chart.series]
        sheet.add(
            (out.text(text, out.style(bold=True, wrap=True)) for text in (on_one_line(chart.x_title), *names)), 42
        )
        xs = sorted({x for series in chart.series for x, _ in series.points})
        lines = [dict(series.points) for series in chart.series]
        for x in xs:
            label = [out.text(chart.x_labels[int(x) - 1])] if chart.x_labels else []
            sheet.add([out.number(x), *(out.number(line.get(x, "")) for line in lines), *label])
        sheet.worksheet.add_chart(_native(sheet, chart, top + 1, len(xs)), f"I{top}")
        for _ in range(max(CHART_ROWS - len(xs) - 2, 1)):
            sheet.add([])
    sheet.set_up([14] * 8, (0, 0), book.publication.settings.paper, True)


def _native(sheet: StreamedSheet, chart: LineChart, header_row: int, count: int) -> ScatterChart:
    native = ScatterChart(scatterStyle="lineMarker")
    native.title, native.width, native.height = on_one_line(chart.title) or on_one_line(chart.y_title), 18, 9.5
    for axis, title in ((native.x_axis, chart.x_title), (native.y_axis, chart.y_title)):
        axis.title, axis.delete = on_one_line(title), False
    if chart.logarithmic:
        native.y_axis.scaling.logBase = 10
    xs = Reference(sheet.worksheet, 1, header_row + 1, 1, header_row + count)
    for at in range(len(chart.series)):
        series = Series(
            Reference(sheet.worksheet, at + 2, header_row, at + 2, header_row + count), xs, title_from_data=True
        )
        series.smooth, series.marker.symbol = False, _MARKERS[at]
        series.marker.graphicalProperties.solidFill = "000000"
        line = series.graphicalProperties.line
        line.solidFill, line.dashStyle, line.width = "000000", _DASHES[at], 12700
        native.series.append(series)
    return native


def _flat(book: Book, out: Spreadsheet, cells: Iterable[Cell]) -> None:
    """The columns of cells.csv."""
    sheet, text = out.sheet(FLAT), cache(out.text)
    sheet.add(out.text(name, out.style(bold=True, fill=book.tint(0.16))) for name in Cell._fields)
    for table, member, case, quantity, value, unit, printed, flags, governs in cells:
        shown = text(printed) if unit == TEXT or not printed else out.number(printed)
        identity = map(text, (table, member, case, quantity))
        sheet.add((*identity, out.number(value), text(unit), shown, text(flags), text(governs)))
    sheet.set_up([20, 22, 44, 22, 15, 9, 10, 7, 40], (1, 0), book.publication.settings.paper, True)
    sheet.filter_all()
