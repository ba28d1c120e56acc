"""What openpyxl's write-only mode would add to a cold build, in processor time. It is why rows are written directly."""

import ctypes
import gc
import io
import os
import resource
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from statistics import median
from typing import Any

import openpyxl
from openpyxl.cell import WriteOnlyCell

from harness import cold_build, project
from loadbook.publish.workbook.spreadsheet import Spreadsheet

PR_SET_CHILD_SUBREAPER = 36


def cold_build_seconds(folder: Path) -> float:
    """Of every process. A helper outlives its parent, so this process adopts it, to be told its time."""

    def used_by_children() -> float:
        used = resource.getrusage(resource.RUSAGE_CHILDREN)
        return used.ru_utime + used.ru_stime

    ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1)
    before = used_by_children()
    cold_build(folder)
    with suppress(ChildProcessError):
        while True:
            os.wait()
    return used_by_children() - before


def _values_and_styles(source: Any) -> list[list[list[tuple[Any, Any]]]]:
    return [
        [[(cell.value, cell._style if cell.has_style else None) for cell in row] for row in sheet.iter_rows()]
        for sheet in source
    ]


def our_seconds(source: Any) -> float:
    """To write the same cells. A style is a number here, so which one it is costs nothing."""
    sheets = _values_and_styles(source)
    start = time.process_time()
    out = Spreadsheet("", "")
    for rows in sheets:
        sheet = out.sheet("")
        for row in rows:
            sheet.add(out.number(value) if isinstance(value, int | float) else out.text(value) for value, _ in row)
    out.to_bytes()
    return time.process_time() - start


def write_only_seconds(source: Any) -> float:
    """At its quickest: no style is looked up twice, and an unstyled value is given bare."""
    sheets = _values_and_styles(source)
    start = time.process_time()
    out = openpyxl.Workbook(write_only=True)
    for styles in ("_fonts", "_fills", "_borders", "_alignments", "_number_formats"):
        setattr(out, styles, getattr(source, styles))
    for rows in sheets:
        sheet = out.create_sheet()
        for row in rows:
            sheet.append([value if style is None else _styled(sheet, value, style) for value, style in row])
    out.save(io.BytesIO())
    return time.process_time() - start


def _styled(sheet: Any, value: Any, style: Any) -> Any:
    cell: Any = WriteOnlyCell(sheet, value)
    cell._style = style
    return cell


def figures(scratch: Path, repeats: int) -> Iterator[tuple[str, str]]:
    folder = project(scratch, "cssbi-58")
    cold = median(cold_build_seconds(folder) for _ in range(repeats))
    gc.set_threshold(200_000, 50, 100)  # as in a job
    sources = [openpyxl.load_workbook(path) for path in (folder / "output" / "cssbi-58").glob("*.xlsx")]
    ours = median(sum(map(our_seconds, sources)) for _ in range(repeats))
    theirs = median(sum(map(write_only_seconds, sources)) for _ in range(repeats))
    library = "with lxml" if openpyxl.LXML else "without lxml"
    yield f"write-only mode, {library}, over our writing of the same cells", f"{theirs / ours:.1f}"
    yield "what it would add to a cold cssbi-58, in processor time", f"{(theirs - ours) / cold:.2f}"
