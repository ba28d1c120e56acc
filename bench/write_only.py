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
from loadbook.project.paths import Paths
from loadbook.publish.workbook.edition import workbook
from loadbook.workflow.jobs.stages import built_book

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


def our_seconds(paths: Paths) -> float:
    """It includes reading the cells and laying the tables out, which write-only mode would also need."""
    book = built_book(paths)
    start = time.process_time()
    workbook(book)
    return time.process_time() - start


def write_only_seconds(source: Any) -> float:
    """At its quickest: the values are ready, no style is looked up twice, and an unstyled value is given bare."""
    sheets = [
        [[(cell.value, cell._style if cell.has_style else None) for cell in row] for row in sheet.iter_rows()]
        for sheet in source
    ]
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
    paths = Paths(project(scratch, "cssbi-58"), "cssbi-58")
    cold = median(cold_build_seconds(paths.root) for _ in range(repeats))
    gc.set_threshold(200_000, 50, 100)  # as in a job
    ours = median(our_seconds(paths) for _ in range(repeats))
    source = openpyxl.load_workbook(paths.brochure("xlsx"))
    theirs = median(write_only_seconds(source) for _ in range(repeats))
    library = "with lxml" if openpyxl.LXML else "without lxml"
    yield "the workbook of cssbi-58, over its cold build, in processor time", f"{ours / cold:.2f}"
    yield f"the least that write-only mode would add to that build, {library}", f"{(theirs - ours) / cold:.2f}"
