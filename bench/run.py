"""Loadbook's speed, as ratios within one run on two cores: python bench/run.py [--repeats N] [GROUP...]. Linux only."""

import argparse
import csv
import os
import tempfile
import time
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from pathlib import Path
from random import Random
from statistics import median

import baseline
import everyday
import strips
import write_only
from harness import build, cold_build, largest_job, members, project, rewrite_members, run
from loadbook.analysis import beam, envelopes
from loadbook.base.resources import SHIPPED
from loadbook.project.load import load_publication
from loadbook.project.paths import Paths
from loadbook.sections.channel import Channel
from loadbook.sections.gross import gross_properties
from loadbook.sections.torsion import exact_corners
from loadbook.tables.solve import calculate

BASELINE_PAGES = 4
# The stud whose edit costs most: it is in nearly every table, the design examples and the sketches.
COSTLIEST = "600S162-54"
# A rule with no files at all would run as a job, and Snakemake would wait a second for it.
EMPTY_WORKFLOW = 'rule all:\n    input: "Snakefile"\n'


def seconds_after_edit(folder: Path, designation: str, lip: float) -> float:
    rewrite_members(folder, lambda row: [row | {"lip_in": f"{lip:.2f}"} if row["designation"] == designation else row])
    return build(folder)


def published(folder: Path, name: str) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in (folder / "output" / name).iterdir()}


def publication_figures(scratch: Path, name: str, repeats: int) -> Iterator[tuple[str, str]]:
    folder, empty = project(scratch, name), Path(tempfile.mkdtemp(dir=scratch))
    (empty / "Snakefile").write_text(EMPTY_WORKFLOW)
    speeds, edits, costliest, idles, engines = [], [], [], [], []
    studs = sorted({row["designation"] for row in members(folder)[1] if "S" in row["designation"]})
    megabytes = largest_job(folder)
    for repeat, stud in enumerate(Random(0).sample(studs, repeats)):
        edit, worst = seconds_after_edit(folder, stud, 0.53), seconds_after_edit(folder, COSTLIEST, 0.55 + repeat / 100)
        after_edit = published(folder, name)
        yardstick, cold = baseline.seconds_for(BASELINE_PAGES), cold_build(folder)
        if published(folder, name) != after_edit:
            raise RuntimeError("a rebuild and a cold build differ")
        printed = sum(bool(row["printed"]) for row in csv.DictReader(after_edit["cells.csv"].decode().splitlines()))
        speeds.append(printed / cold / (BASELINE_PAGES * baseline.CELLS_A_PAGE / yardstick))
        edits.append(edit / cold)
        costliest.append(worst / cold)
        idles.append(build(folder) / run("snakemake", "--cores", "2", folder=empty))
        engines.append(engine_seconds(folder, name) / yardstick)
    yield f"{name}: printed cells a second, cold, over the baseline's", f"{median(speeds):.1f}"
    yield f"{name}: rebuild after a random stud's edit, over a cold build", f"{median(edits):.2f}"
    yield f"{name}: the same for {COSTLIEST}", f"{median(costliest):.2f}"
    yield f"{name}: nothing changed, over Snakemake on an empty workflow", f"{median(idles):.2f}"
    yield f"{name}: members to cells, over {BASELINE_PAGES} baseline pages", f"{median(engines):.2f}"
    yield f"{name}: largest job, MB", megabytes


def engine_seconds(folder: Path, name: str) -> float:
    start = time.process_time()
    calculate(load_publication(Paths(folder, name)).publication)
    return time.process_time() - start


def scaling_figures(scratch: Path) -> Iterator[tuple[str, str]]:
    folder = project(scratch, "cssbi-58")
    once = cold_build(folder)

    def ten_depths(row: dict[str, str]) -> list[dict[str, str]]:
        style = "S" if "S" in row["designation"] else "T"
        depth, rest = row["designation"].split(style)
        return [row | {"designation": f"{int(depth) - less}{style}{rest}"} for less in range(10)]

    rewrite_members(folder, ten_depths)
    tenfold = cold_build(folder)
    yield "ten times the members, over the time for cssbi-58", f"{tenfold / once:.1f}"
    yield "ten times the members: largest job, MB", largest_job(folder)


def example_figures(scratch: Path, repeats: int) -> Iterator[tuple[str, str]]:
    folders = {name: project(scratch, name) for name in ("cssbi-58", "purlins", "deck")}
    times = [{name: cold_build(folder) for name, folder in folders.items()} for _ in range(repeats)]
    for name in ("purlins", "deck"):
        yield f"{name}, cold, over cssbi-58", f"{median(each[name] / each['cssbi-58'] for each in times):.2f}"
    yield "purlins: largest job, MB", largest_job(folders["purlins"])


def per_cell_figures(repeats: int) -> Iterator[tuple[str, str]]:
    """Each beam is solved again every time."""

    def for_a_cell(name: str) -> float:
        for solved in (beam.solve, envelopes.actions_of):
            solved.cache_clear()
        return engine_seconds(SHIPPED, name) / counts[name]

    names = ("cssbi-58", "wood-us", "wood-canada", "tall-walls-current")
    counts = {name: len(calculate(load_publication(Paths(SHIPPED, name)).publication).cells) for name in names}
    for name in names[1:]:
        ratio = median(for_a_cell(name) / for_a_cell("cssbi-58") for _ in range(repeats))
        yield f"{name}: members to cells, for each cell, over cssbi-58's", f"{ratio:.1f}"


def section_figures() -> Iterator[tuple[str, str]]:
    from sectionproperties.analysis.section import Section
    from sectionproperties.pre.library.steel_sections import cee_section

    shapes = [Channel(D, 1.625, 0.5, t, 1.5 * t) for D, t in ((3.625, 0.0451), (6, 0.0566), (10, 0.1017))]
    start, theirs = time.process_time(), []
    for s in shapes:
        section = Section(cee_section(s.D, s.B, s.C, s.t, s.bend, 10).create_mesh([0]))
        section.calculate_geometric_properties()
        section.calculate_warping_properties()
        theirs.append((section.get_area(), *section.get_ic()[:2], section.get_gamma()))
    slow, start = time.process_time() - start, time.process_time()
    for _ in range(1000):
        ours = [(g := gross_properties(s), exact_corners(s, g)) for s in shapes]
    quick = (time.process_time() - start) / 1000
    pairs = (
        pair
        for (g, t), other in zip(ours, theirs, strict=True)
        for pair in zip((g.A, g.Ix, g.Iy, t.Cw), other, strict=True)
    )
    yield "sections a second, over sectionproperties'", f"{slow / quick:.0f}"
    yield "greatest difference from it in A, Ix, Iy and Cw, %", f"{100 * max(abs(a / b - 1) for a, b in pairs):.2f}"


def outline_figures(scratch: Path) -> Iterator[tuple[str, str]]:
    folder = project(scratch, "custom-sections")

    def thicknesses(row: dict[str, str]) -> list[dict[str, str]]:
        """No two members share a geometry."""
        name, t = row["designation"], float(row["thickness_in"])
        others = ({"designation": f"{name}-{at}", "thickness_in": f"{t + at / 5000:.4f}"} for at in range(1, 20))
        return [row, *(row | other for other in others)]

    rewrite_members(folder, thicknesses)
    ratio = cold_build(folder) / cold_build(project(scratch, "cssbi-58"))
    yield "200 outline members, cold, over cssbi-58", f"{ratio:.1f}"
    yield "200 outline members: largest job, MB", largest_job(folder)


def diff_figures(scratch: Path) -> Iterator[tuple[str, str]]:
    """With its causes, and told by product. The import of pandas is included."""
    from loadbook.publish.model.book import Book
    from loadbook.releases.review import Review
    from loadbook.releases.snapshot import snapshot_of

    paths, books = Paths(project(scratch, "esr-2054"), "esr-2054"), []
    settings = paths.root / paths.settings_file
    settings.write_text(settings.read_text().replace("[12, 16, 24]", "[12, 16, 19.2, 24]"))
    for _ in range(2):
        publication, start = load_publication(paths).publication, time.process_time()
        books.append(Book(paths.root, publication, *calculate(publication)))
        computing = time.process_time() - start
        text = settings.read_text().replace("cold_work: bending", "cold_work: none")
        settings.write_text(text + "load_factors: {wind: 1.1}\n")
    released = replace(snapshot_of(books[0], "same"), name="r")
    start = time.process_time()
    review = Review(books[1], released, snapshot_of(books[1], "same"))
    changed, products = len(review.real), len(review.products)
    ratio = (time.process_time() - start) / computing
    yield (
        f"diff of {review.comparison.compared:,} cells ({changed:,} changed, {products} products), over computing them",
        f"{ratio:.1f}",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("groups", nargs="*", help="by default, all")
    given = parser.parse_args()
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    with tempfile.TemporaryDirectory() as name:
        scratch, repeats = Path(name), given.repeats
        groups = {
            "cssbi-58": publication_figures(scratch, "cssbi-58", repeats),
            "esr-2054": publication_figures(scratch, "esr-2054", repeats),
            "examples": example_figures(scratch, repeats),
            "catalogue": everyday.catalogue_figures(scratch, repeats),
            "review": everyday.review_figures(scratch, repeats),
            "preview": everyday.preview_figures(scratch, repeats),
            "web": chain(*(everyday.web_figures(scratch, each, repeats) for each in ("esr-2054", "catalogue"))),
            "cells": per_cell_figures(repeats),
            "sections": section_figures(),
            "strips": strips.figures(scratch, repeats),
            "diff": diff_figures(scratch),
            "large-diff": everyday.large_diff_figures(scratch),
            "data-sheets": everyday.data_sheet_figures(scratch),
            "match": everyday.match_figures(scratch),
            "helpers": everyday.helper_figures(scratch, repeats),
            "write-only": write_only.figures(scratch, repeats),
            "large": chain(scaling_figures(scratch), outline_figures(scratch), everyday.large_book_figures(scratch)),
        }
        if unknown := set(given.groups) - groups.keys():
            parser.error(f"{min(unknown)} is not one of: {', '.join(groups)}")
        for label, figure in chain(*(groups[each] for each in given.groups or groups)):
            print(f"{figure:>8}  {label}", flush=True)


if __name__ == "__main__":
    main()
