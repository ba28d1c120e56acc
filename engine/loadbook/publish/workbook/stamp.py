"""A warning before the title of each sheet of a finished workbook. No cell moves, so formulas still find theirs."""

import io
import re
import zipfile
from shutil import copyfileobj
from xml.sax.saxutils import escape

from loadbook.cells.cell import Cell
from loadbook.publish.workbook.package import STRINGS_PART

_FIRST_CELL = re.compile(rb'<sheetData><row r="1"[^>]*><c s="\d+" t="s"><v>(\d+)</v>')
_STRING = b'<si><t xml:space="preserve">'
_BYTES_BEFORE_THE_ROWS = 2_000_000  # enough for the widths of every column


def stamped(original: bytes, words: str) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(original)) as source, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as target:
        opening, *strings = source.read(STRINGS_PART).split(_STRING)
        titles = set()
        for name in (name for name in source.namelist() if name.startswith("xl/worksheets/sheet")):
            with source.open(name) as sheet:
                if first := _FIRST_CELL.search(sheet.read(_BYTES_BEFORE_THE_ROWS)):
                    titles.add(int(first[1]))
        for at in titles:
            is_the_flat_sheets_heading = strings[at].startswith(f"{Cell._fields[0]}</t>".encode())
            if not is_the_flat_sheets_heading:
                strings[at] = f"{escape(words)} · ".encode() + strings[at]
        for name in source.namelist():
            with source.open(name) as part, target.open(name, "w") as copy:
                if name == STRINGS_PART:
                    copy.write(_STRING.join([opening, *strings]))
                else:
                    copyfileobj(part, copy)
            target.getinfo(name).create_system = 0
    return out.getvalue()
