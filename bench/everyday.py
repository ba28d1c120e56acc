"""The preview, the web page, data sheets, matching, the review, the catalogue, the helpers, and a very large book."""

import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from itertools import cycle
from pathlib import Path
from statistics import median
from urllib.request import ProxyHandler, build_opener

import yaml

from harness import build, cold_build, largest_job, project, rewrite_members, run, seconds_and_megabytes
from loadbook.project.load import load_publication
from loadbook.project.paths import Paths
from loadbook.publish.model.book import Book
from loadbook.publish.web.edition import web_page_parts
from loadbook.tables.solve import calculate

Figures = Iterator[tuple[str, str]]
UNTIL_PAINTED = "() => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))"


def set_settings(folder: Path, name: str, **values: object) -> None:
    path = folder / Paths(folder, name).settings_file
    path.write_text(yaml.safe_dump(yaml.safe_load(path.read_text()) | values))


def set_lip(folder: Path, lip: float) -> None:
    rewrite_members(folder, lambda row: [row | {"lip_in": f"{lip:.2f}"} if row["designation"] == "600S162-54" else row])


def preview_figures(scratch: Path, repeats: int) -> Figures:
    folder, direct = project(scratch, "cssbi-58"), build_opener(ProxyHandler({}))
    cold, to_cells, to_page = median(cold_build(folder) for _ in range(3)), [], []
    command = [sys.executable, "-m", "loadbook", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout is not None
        try:
            address = server.stdout.readline().split()[-1]
            cells = direct.open(f"{address}cells.csv").read()
            direct.open(address).read()
            for repeat in range(repeats):
                set_lip(folder, 0.55 + repeat / 100)
                start, before, cells = time.perf_counter(), cells, direct.open(f"{address}cells.csv").read()
                to_cells.append(time.perf_counter() - start)
                direct.open(address).read()
                to_page.append(time.perf_counter() - start)
                if cells == before:
                    raise RuntimeError("the preview missed an edit")
        finally:
            server.terminate()
    yield "preview: from saving 600S162-54 to its cells, over a cold cssbi-58", f"{median(to_cells) / cold:.3f}"
    yield "the same, to the whole new page", f"{median(to_page) / cold:.2f}"


def web_figures(scratch: Path, name: str, repeats: int) -> Figures:
    from playwright.sync_api import sync_playwright

    folder, times = project(scratch, name), dict[bool, list[float]]()
    publication = load_publication(Paths(folder, name)).publication
    book = Book(folder, publication, *calculate(publication))
    for defer in (True, False):
        (folder / f"{defer}.html").write_bytes(b"".join(web_page_parts(book, defer=defer)))
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium") or shutil.which("google-chrome"))
        for defer in (True, False) * repeats:
            page = browser.new_page()
            page.goto((folder / f"{defer}.html").as_uri())
            times.setdefault(defer, []).append(page.evaluate(UNTIL_PAINTED))
            page.close()
    ratio = median(times[True]) / median(times[False])
    yield f"{name}'s web page ready for input, over the same with every table built first", f"{ratio:.2f}"


def data_sheet_figures(scratch: Path) -> Figures:
    folder = project(scratch, "esr-2054")
    cold = cold_build(folder)
    yield "712 data sheets, over a cold esr-2054", f"{build(folder, '--data-sheets') / cold:.1f}"
    yield "the same: largest job, MB", largest_job(folder, "--formats", "csv", "--data-sheets")


def match_figures(scratch: Path) -> Figures:
    for name in ("cssbi-58", "esr-2054"):
        set_settings(folder := project(scratch, name), name, conventions={})
        ratio = run("loadbook", "match", name, folder=folder) / cold_build(folder)
        yield f"{name}: match from the default conventions, over a cold build", f"{ratio:.1f}"


def helper_figures(scratch: Path, repeats: int) -> Figures:
    """Any argument for Snakemake turns the helpers off. This one changes nothing else."""
    folder = project(scratch, "cssbi-58")
    ratios = (cold_build(folder, "--", "--keep-going") / cold_build(folder) for _ in range(repeats))
    yield "cssbi-58, cold, without the helpers, over with them", f"{median(ratios):.2f}"


def _large_book(scratch: Path, count: int) -> Path:
    """cssbi-58's studs in axial tables of about 63,000 cells each."""
    folder = project(scratch, "cssbi-58")
    shutil.rmtree(folder / "releases")
    grid = {"height_ft": list(range(8, 26)), "load_psf": list(range(5, 105, 5)), "spacing_in": [12, 16, 19.2, 24]}
    tables = [
        {
            "id": f"axial-{at}",
            "kind": "axial-loads",
            "tag": "stud",
            "grid": grid,
            "options": {"bridging_in": 30 + at},
        }
        for at in range(count)
    ]
    set_settings(folder, "cssbi-58", tables=tables, examples=[])
    return folder


def large_diff_figures(scratch: Path) -> Figures:
    """Every third stud gets a longer lip. Computing is timed by the same command, before there is a release."""
    folder = _large_book(scratch, 32)
    command = ("loadbook", "diff", "cssbi-58", "--formats", "csv")
    computing, _ = seconds_and_megabytes(*command, folder=folder)
    build(folder, "--formats", "csv")
    run("loadbook", "release", "cssbi-58", "first", folder=folder)
    turns = cycle((True, False, False))
    rewrite_members(folder, lambda row: [row | {"lip_in": "0.7"} if "S" in row["designation"] and next(turns) else row])
    seconds, megabytes = seconds_and_megabytes(*command, folder=folder)
    cells, changed = (_rows_in(folder / "output/cssbi-58" / name) for name in ("cells.csv", "diff/changes.csv"))
    yield f"loadbook diff of {cells:,} cells ({changed:,} changed): MB", f"{megabytes:.0f}"
    yield "the same: comparing and reporting, over computing", f"{(seconds - computing) / computing:.1f}"


def _rows_in(path: Path) -> int:
    with path.open("rb") as lines:
        return sum(1 for _ in lines) - 1


def large_book_figures(scratch: Path) -> Figures:
    per_cell = []
    for count in (3, 32):
        folder = _large_book(scratch, count)
        start, megabytes = time.perf_counter(), largest_job(folder)
        seconds = time.perf_counter() - start
        cells = _rows_in(folder / "output/cssbi-58/cells.csv")
        per_cell.append(seconds / cells)
        yield f"{cells:,} cells: largest job, MB", megabytes
    yield "time for each cell of the larger, over the smaller", f"{per_cell[1] / per_cell[0]:.2f}"


def review_figures(scratch: Path, repeats: int) -> Figures:
    for name in ("cssbi-58", "us-current"):
        folder = project(scratch, name)
        added = median(cold_build(folder, "--review") / cold_build(folder) - 1 for _ in range(repeats))
        yield f"{name}: what --review adds to a cold build, over it", f"{added:.2f}"


def catalogue_figures(scratch: Path, repeats: int) -> Figures:
    folder = project(scratch, "catalogue")
    chapters = [each.name for each in load_publication(Paths(folder, "catalogue")).publication.chapters]
    ratios = (
        cold_build(folder, "catalogue") / sum(cold_build(folder, each) for each in chapters) for _ in range(repeats)
    )
    yield "catalogue, cold, over its chapters built apart", f"{median(ratios):.2f}"
    yield "catalogue: largest job, MB", largest_job(folder, "catalogue")
