"""The change report, as CSV, Markdown, HTML, PDF and XLSX."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

from loadbook.base import files
from loadbook.cells.cell import csv_rows
from loadbook.releases.report.pages import pdf_report, web_report
from loadbook.releases.report.summary import markdown
from loadbook.releases.report.workbook import xlsx_report
from loadbook.releases.review import COLUMNS, Review

__all__ = ["markdown", "pdf_report", "web_report", "write_report", "xlsx_report"]

ROWS_AT_A_TIME = 10_000


def _csv_in_parts(review: Review) -> Iterator[bytes]:
    yield csv_rows([COLUMNS]).encode()
    rows = review.rows()
    while part := list(islice(rows, ROWS_AT_A_TIME)):
        yield csv_rows(part).encode()


def write_report(review: Review, folder: Path, formats: Iterable[str], cache_folder: Path | None = None) -> list[Path]:
    writers: dict[str, Callable[[], str | bytes | Iterable[bytes]]] = {
        "csv": lambda: _csv_in_parts(review),
        "html": lambda: web_report(review),
        "md": lambda: markdown(review),
        "xlsx": lambda: xlsx_report(review),
        "pdf": lambda: pdf_report(review, cache_folder),
    }
    paths = [folder / f"changes.{ending}" for ending in formats]
    for path in paths:
        files.write(path, writers[path.suffix[1:]]())
    return paths
