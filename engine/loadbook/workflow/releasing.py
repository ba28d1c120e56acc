"""`loadbook release`, `blank` and `diff`."""

from contextlib import suppress
from pathlib import Path

from loadbook.base import files
from loadbook.base.errors import Fault, InputError
from loadbook.catalog.source import Source
from loadbook.project.load import load_publication
from loadbook.project.paths import FORMATS, Paths
from loadbook.publish.model.book import Book
from loadbook.publish.model.page_index import PageIndex
from loadbook.releases.accepted import read_accepted
from loadbook.releases.imported import import_cells
from loadbook.releases.review import Review
from loadbook.releases.snapshot import snapshot_of
from loadbook.releases.store import Releases
from loadbook.tables.solve import calculate
from loadbook.workflow import digests, outputs
from loadbook.workflow.build.run import holding
from loadbook.workflow.handover import DamagedError, get
from loadbook.workflow.jobs.stages import built_book


def release_build(paths: Paths, name: str) -> Path:
    files.plain_name(name, "release")
    again = f"Run: loadbook build {paths.publication}"
    with holding(paths.root):
        if (paths.output / outputs.UNFINISHED).exists():
            raise InputError(f"The last build of {paths.publication} failed or was stopped. {again}")
        if not (cells := paths.output / "cells.csv").exists():
            raise InputError(f"{paths.publication} has not been built. {again}")
        published = [cells, *(path for ending in FORMATS[1:] if (path := paths.brochure(ending)).exists())]
        now = {"inputs": digests.inputs_sum(paths), "look": digests.look_sum(paths)}
        if stale := [path.name for path in published if not outputs.is_current(paths, path, now)]:
            raise InputError(
                f"The build is stale: {', '.join(stale)} did not come from the inputs as they are now. {again}"
            )
        try:
            snapshot = snapshot_of(built_book(paths), digests.calculating_code())
        except DamagedError as error:
            raise InputError(str(error)) from None
        return Releases(paths).write(name, snapshot, {path.name: files.file_digest(path) for path in published})


def release_printed(paths: Paths, name: str, file: Path) -> Path:
    files.plain_name(name, "release")
    snapshot = import_cells(Source(file, str(file)), load_publication(paths).publication)
    with holding(paths.root):
        return Releases(paths).write(name, snapshot, {})


def _calculated(paths: Paths) -> Book:
    publication = load_publication(paths).publication
    return Book(paths.root, publication, *calculate(publication))


def release_workbook(paths: Paths, name: str, file: Path) -> tuple[Path, list[Fault]]:
    """The release's folder, and warnings."""
    from loadbook.releases.imported_workbook import import_workbook

    files.plain_name(name, "release")
    snapshot, warnings = import_workbook(Source(file, str(file)), _calculated(paths))
    with holding(paths.root):
        return Releases(paths).write(name, snapshot, {}), warnings


def write_blank(paths: Paths, file: Path) -> None:
    from loadbook.publish.workbook.edition import blank_workbook

    if file.suffix.lower() != ".xlsx":
        raise InputError(f"{file}: a workbook is written as .xlsx.")
    if file.exists():
        raise InputError(f"{file} exists, and may hold what you have typed. Give another name with --output.")
    files.write(file, blank_workbook(_calculated(paths)))


def review_between(paths: Paths, old: str | None, new: str | None) -> Review:
    """Compare two releases. With no newer one named, the publication as it stands is calculated afresh."""
    releases, publication = Releases(paths), load_publication(paths).publication
    if new is not None:
        book, newer = Book(paths.root, publication), releases.read(new)
    else:
        book = Book(paths.root, publication, *calculate(publication))
        newer = snapshot_of(book, digests.calculating_code())
    review = Review(book, releases.prior(old), newer, read_accepted(paths), releases.strays())
    now = {"inputs": digests.inputs_sum(paths), "look": digests.look_sum(paths)}
    if new is None and outputs.is_current(paths, paths.brochure("pdf"), now):
        with suppress(DamagedError):  # the report can do without page numbers
            review.pages = PageIndex(get(paths, "pages.json"))
    return review
