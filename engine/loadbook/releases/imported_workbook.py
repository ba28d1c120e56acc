"""A copy of our workbook that holds a user's printed values, to a release."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from openpyxl.utils import get_column_letter

from loadbook.base.errors import Fault, InputError, nearest
from loadbook.base.units import shortest
from loadbook.catalog.headings import clean
from loadbook.catalog.number_formats import FormattedNumber
from loadbook.catalog.numbers import decimal_mark
from loadbook.catalog.source import Source
from loadbook.catalog.workbook import WorksheetCell, opened_workbook, sheet_entries
from loadbook.cells.cell import TEXT, TOO_HIGH_TO_PRINT, Cell, marks_text
from loadbook.publish.compose.load_tables import load_table, printed_together, title_of
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Block, TableRow
from loadbook.publish.model.phrases import distinct, on_one_line
from loadbook.publish.workbook.edition import FLAT, NAME_MARKS, TITLE_ROWS, sheet_names
from loadbook.publish.workbook.wording import as_formerly_worded
from loadbook.releases.printed_values import printed_number, without_marks
from loadbook.releases.snapshot import Snapshot

UNREADABLE = "?"
MOST_TYPED_FIGURES = 5  # A number with more came from a formula, and print had only those that its format shows.


class _Typed(NamedTuple):
    ours: Cell
    entry: WorksheetCell
    name_marks: str  # that stand after its member's name
    place: str


def _text(entries: list[WorksheetCell], at: int) -> str:
    return clean(entries[at].shown.exact) if at < len(entries) else ""


def _comparable(label: str) -> str:
    """A label without its marks, spaces or letter case, and with a number in one form however it was saved."""
    plain = "".join(clean(label).split()).rstrip(NAME_MARKS).casefold()
    plain = re.sub(r"(?<=\d),(?=\d)", ".", plain)
    return shortest(float(plain.replace(",", "."))) if re.fullmatch(r"\d*[.,]?\d+", plain, re.ASCII) else plain


class _SheetReader:
    def __init__(self, source: Source, title: str, rows: list[list[WorksheetCell]], block: Block) -> None:
        self.source, self.title, self.rows, self.block = source, title, rows, block
        self.faults: list[Fault] = []
        self.headers_read = 0
        self.header_marks: dict[int, str] = {}

    def _place(self, row: int, column: int) -> str:
        return f"sheet {self.title}, cell {get_column_letter(column + 1)}{row}"

    def _fault(self, row: int, column: int, cause: str) -> None:
        self.faults.append(Fault(cause, self.source.name, self._place(row, column)))

    def headers_stand(self) -> bool:
        for header in self.block.headers:
            row, wanted = TITLE_ROWS + header.row, " ".join((*distinct(header.words), header.symbol)).strip()
            found = _text(self.rows[row], header.column) if row < len(self.rows) else ""
            if _comparable(found) != _comparable(wanted):
                cause = f"should be the header {wanted!r}, but is {repr(found) if found else 'empty'}."
                self._fault(row + 1, header.column, f"{cause} Put the headers back, or start from: loadbook blank")
                return False
            self.headers_read += 1
            if marks := found[len(found.rstrip(NAME_MARKS)) :]:
                self.header_marks |= dict.fromkeys(range(header.column, header.column + header.across), marks)
        return True

    def _filled_rows(self) -> Iterator[tuple[int, TableRow, list[WorksheetCell]]]:
        stub, seen = self.block.stub, dict[tuple[str, ...], int]()
        ours = {tuple(_comparable(on_one_line(words)) for words in row.labels): row for row in self.block.rows}
        top = TITLE_ROWS + self.block.depth
        for number, entries in enumerate(self.rows[top:], top + 1):
            if not any(entry.fault or entry.shown.exact.strip() for entry in entries[stub:]):
                continue  # a note, or a row that was not typed
            key = tuple(_comparable(_text(entries, at)) for at in range(stub))
            if key not in ours:
                at = next(n for n in range(stub) if all(known[: n + 1] != key[: n + 1] for known in ours))
                known = {on_one_line(row.labels[at]) for each, row in ours.items() if each[:at] == key[:at]}
                self._fault(
                    number,
                    at,
                    f"{_text(entries, at)!r} is not a row of this table. {nearest(_text(entries, at), known)}",
                )
            elif seen.setdefault(key, number) != number:
                self._fault(number, 0, f"is the same row as row {seen[key]}.")
            else:
                yield number, ours[key], entries

    def typed(self) -> Iterator[_Typed]:
        """An empty cell is a blank in print only if both its row and its column have entries."""
        stub, filled = self.block.stub, list(self._filled_rows())
        columns = {
            at
            for _, _, entries in filled
            for at in range(stub, len(entries))
            if _text(entries, at) or entries[at].fault
        }
        for number, row, entries in filled:
            name = "" if self.block.member_level is None else _text(entries, self.block.member_level)
            for at in sorted(columns):
                ours = row.cells[at - stub] if at - stub < len(row.cells) else None
                entry = entries[at] if at < len(entries) else WorksheetCell(FormattedNumber("", ""))
                if entry.fault:
                    self._fault(number, at, entry.fault)
                elif ours is None and _text(entries, at).strip("-–—"):
                    self._fault(
                        number, at, "holds a value where the table has no cell. Clear it, or add its case to the grid."
                    )
                elif ours is not None and _text(entries, at) != UNREADABLE:
                    marks = name[len(name.rstrip(NAME_MARKS)) :] + self.header_marks.get(at, "")
                    yield _Typed(ours, entry, marks, self._place(number, at))


def _cell(book: Book, typed: _Typed, mark: str) -> Cell:
    """Raises a ValueError for what is not a value."""
    ours, (exact, rounded), table = typed.ours, typed.entry.shown, book.publication.settings.table(typed.ours.table)
    is_long = typed.entry.is_number and len(re.sub(r"\D", "", exact).strip("0")) > MOST_TYPED_FIGURES
    text = clean(rounded if is_long else exact)
    if ours.unit == TEXT:
        flags = ours.flags if ours.flags and text == clean(ours.printed + marks_text(ours.flags)) else ""
        return ours._replace(printed=ours.printed if flags else text, flags=flags, governs="")
    digits, flags = without_marks(text, table.data.marks if table and table.data else ())
    printed = printed_number(digits, ours.unit, "." if typed.entry.is_number else mark)
    flags = "".join(dict.fromkeys(flags + typed.name_marks)) if printed or TOO_HIGH_TO_PRINT in flags else flags
    return ours._replace(value=printed and shortest(float(printed)), printed=printed, flags=flags, governs="")


def _sheets(books: list[Book], workbook: Any, source: Source, warnings: list[Fault]) -> Iterator[tuple[Any, int]]:
    """Each sheet, and the place of its table in the book. It is known by its name or, if renamed, by its title."""
    tables, taken = printed_together(books[0]), set[int]()
    others = (FLAT, *(book.say(f"workbook.{name}")[0] for book in books for name in ("about", "charts")))
    names = sheet_names(books[0], (plans[0].table.id for _, plans in tables))
    named = {name.casefold(): at for at, name in enumerate(names)}
    titled: dict[str, int] = {}
    for book in books:
        for at, (number, plans) in enumerate(printed_together(book)):
            heading = book.say("table-title", number=number, title=book.say.join([title_of(book, plans[0])]))
            titled.setdefault(_comparable(on_one_line(heading)), at)
    for sheet in workbook.worksheets:
        title = next((str(row[0]) for row in sheet.iter_rows(max_row=1, max_col=1, values_only=True) if row), "")
        place = named.get(sheet.title.strip().casefold(), titled.get(_comparable(title)))
        if place in taken:
            raise source.error(f"is a second sheet for Table {tables[place][0]}. Keep one.", f"sheet {sheet.title}")
        if place is not None:
            taken.add(place)
            yield sheet, place
        elif not sheet.title.startswith(others):
            warnings.append(
                Fault("is not a table of this publication, and is not read.", source.name, f"sheet {sheet.title}")
            )


def _read(source: Source, sheet: Any, books: list[Book], place: int, faults: list[Fault]) -> list[_Typed]:
    """A sheet, in the first wording that fits it. If none does, the faults are those of the nearest."""
    rows: list[list[WorksheetCell]] = []
    misfits = []
    for book in books:
        number, plans = printed_together(book)[place]
        block = load_table(book, plans, number, for_worksheet=True).whole
        assert block is not None
        rows = rows or list(sheet_entries(sheet, block.stub))
        reader = _SheetReader(source, sheet.title, rows, block)
        typed = list(reader.typed()) if reader.headers_stand() else []
        if not reader.faults:
            return typed
        misfits.append((reader, typed))
    reader, typed = max(misfits, key=lambda misfit: (misfit[0].headers_read, -len(misfit[0].faults)))
    faults += reader.faults
    return typed


def import_workbook(source: Source, book: Book) -> tuple[Snapshot, list[Fault]]:
    """The release, and warnings. `book` has today's cells, whose layout the workbook must have."""
    faults, warnings, by_sheet = list[Fault](), list[Fault](), dict[str, list[_Typed]]()
    with opened_workbook(source) as workbook:
        books = [book, *as_formerly_worded(book, workbook)]
        for sheet, place in _sheets(books, workbook, source, warnings):
            by_sheet[sheet.title] = _read(source, sheet, books, place, faults)
    texts = (each.entry.shown.exact for typed in by_sheet.values() for each in typed if not each.entry.is_number)
    mark, cells = decimal_mark(without_marks(clean(text))[0] for text in texts), list[Cell]()
    for title, typed in by_sheet.items():
        start = len(cells)
        for each in typed:
            try:
                cells.append(_cell(book, each, mark))
            except ValueError as error:
                faults.append(Fault(str(error), source.name, each.place))
        if typed and [cell.printed for cell in cells[start:]] == [each.ours.printed for each in typed]:
            cause = "has exactly Loadbook's own values. If they are not yours, import again without this sheet."
            warnings.append(Fault(cause, source.name, f"sheet {title}"))
    if faults or not cells:
        raise InputError(faults or Fault("has no value in any table of this publication.", source.name))
    return Snapshot("", cells), warnings
