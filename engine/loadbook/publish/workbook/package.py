"""The ZIP file that an XLSX is: openpyxl's parts, with our rows in its sheets and our table of strings."""

import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from shutil import copyfileobj
from typing import IO
from xml.sax.saxutils import escape

from openpyxl import Workbook
from openpyxl.writer.excel import ExcelWriter

MOST_CHARACTERS = 32_767  # in a cell
STRINGS_PART = "xl/sharedStrings.xml"
_QUICKEST_COMPRESSION = 1
# Some versions of openpyxl write strings inline, and so declare no table of them.
_DECLARATIONS = {
    "[Content_Types].xml": f'<Override PartName="/{STRINGS_PART}" ContentType="application/'
    'vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"/>',
    "xl/_rels/workbook.xml.rels": '<Relationship Id="strings" Target="sharedStrings.xml" Type="http://'
    'schemas.openxmlformats.org/officeDocument/2006/relationships/sharedStrings"/>',
}


def packaged(workbook: Workbook, rows: Sequence[IO[bytes]], strings: Iterable[str]) -> bytes:
    """`rows` has the XML of each sheet's rows. The same content always gives the same bytes."""
    parts = _parts_of(workbook)
    parts[STRINGS_PART] = _table_of(strings)
    for name, declaration in _DECLARATIONS.items():
        if b"sharedStrings" not in parts[name]:
            start, _, closing = parts[name].rpartition(b"</")
            parts[name] = start + declaration.encode() + b"</" + closing
    rows_of = {f"xl/worksheets/sheet{number}.xml": each for number, each in enumerate(rows, 1)}
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=_QUICKEST_COMPRESSION) as archive:
        for name, content in parts.items():
            with archive.open(name, "w") as part:  # which dates it 1980, and not now
                if name in rows_of:
                    _write_sheet(part, content, rows_of[name])
                else:
                    part.write(content)
            archive.getinfo(name).create_system = 0  # which would differ on Windows
    return out.getvalue()


def _parts_of(workbook: Workbook) -> dict[str, bytes]:
    saved = io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(saved, "w")).save()  # Workbook.save would put in the time
    with zipfile.ZipFile(saved) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _write_sheet(part: IO[bytes], without_rows: bytes, rows: IO[bytes]) -> None:
    part.write(without_rows[: without_rows.index(b"<sheetData>")] + b"<sheetData>")
    with rows:
        rows.seek(0)
        copyfileobj(rows, part)
    part.write(without_rows[without_rows.index(b"</sheetData>") :])


def _table_of(strings: Iterable[str]) -> bytes:
    items = "".join(f'<si><t xml:space="preserve">{_as_xml(text)}</t></si>' for text in strings)
    return f'<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">{items}</sst>'.encode()


def _as_xml(text: str) -> str:
    # Excel would read _x0041_ as an escape.
    literal = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text[:MOST_CHARACTERS])
    literal = re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", " ", literal)  # XML has no way to hold these
    return escape(literal)
