"""`loadbook approve`, `release`, `blank` and `diff`."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from loadbook.base import files
from loadbook.base.errors import Fault, InputError
from loadbook.catalog.source import Source
from loadbook.project.history import same_revision
from loadbook.project.load import load_publication
from loadbook.project.paths import FORMATS, Paths
from loadbook.publish.model.book import Approver, Book, source_date
from loadbook.publish.model.page_index import PageIndex
from loadbook.releases import baseline, reviews_read
from loadbook.releases.accepted import read_accepted
from loadbook.releases.approvals import MOST_CHANGES_NAMED, Standing, record_approval, standing_of
from loadbook.releases.brief import what_changed
from loadbook.releases.imported import import_cells
from loadbook.releases.large_books import calculated_book
from loadbook.releases.review import Review
from loadbook.releases.snapshot import Snapshot, snapshot_of
from loadbook.releases.store import Releases
from loadbook.tables.checks import failures
from loadbook.tables.publication import Publication
from loadbook.tables.solve import calculate
from loadbook.workflow import digests, outputs, stamps
from loadbook.workflow.build.run import holding
from loadbook.workflow.checking import check_inputs
from loadbook.workflow.handover import BOOK_FILES, DamagedError, get
from loadbook.workflow.jobs.stages import book_and_standing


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
        if stale := [path.name for path in published if not stamps.is_current(paths, path, now)]:
            raise InputError(
                f"The build is stale: {', '.join(stale)} did not come from the inputs as they are now. {again}"
            )
        if not all(stamps.is_current(paths, paths.work / name, now) for name in BOOK_FILES):
            raise InputError(f"The working files of {paths.publication} are stale or damaged. {again}")
        book, standing = book_and_standing(paths)
        if standing.needed and not standing.approvers:
            raise InputError(
                [Fault(f"{paths.publication} is {standing.told} Run: loadbook approve"), *map(Fault, standing.doubts)]
            )
        return issue_book(paths, name, book, standing, published)


def _refuse_a_revision_that_is_out(paths: Paths, now: Snapshot) -> None:
    """It may be printed again, in other looks."""
    for entry in baseline.issued(paths) if now.revision else ():
        if same_revision(entry.revision, now.revision) and (changes := baseline.departures(entry, now)):
            since = "; ".join(changes[:MOST_CHANGES_NAMED])
            cause = f"revision {now.revision} is already out, as release {entry.name}, and {since}. Give a new one."
            raise InputError(Fault(cause, paths.settings_file, field="document.revision"))


def _reviews_built(paths: Paths) -> list[Path]:
    """From the inputs as they are. One that its reader has signed or annotated is still that review."""
    now = {"inputs": digests.inputs_sum(paths)}
    built = (paths.brochure(f"review.{ending}") for ending in ("html", "pdf"))
    return [path for path in built if path.is_file() and stamps.was_made_from(paths, path, now)]


def _reviews_read(paths: Paths, standing: Standing) -> Iterator[tuple[str, bytes]]:
    """Those that the approvers read, or else the one that was built."""
    counts = Counter[str]()
    for path in list(reviews_read.kept(paths, standing.reviews)) or _reviews_built(paths):
        counts[path.suffix] += 1
        number = f"-{counts[path.suffix]}" if counts[path.suffix] > 1 else ""
        yield f"{paths.publication}{number}.review{path.suffix}", path.read_bytes()


def _issued_files(
    name: str, review: Review, published: list[Path], stems: dict[str, str]
) -> Iterator[tuple[str, bytes]]:
    """The book as it was built. Its notice and data sheets are made now, so that they name this release."""
    from loadbook.publish.print.data_sheets import data_sheet_pdfs
    from loadbook.publish.print.edition import article_pdf
    from loadbook.publish.web.edition import article_page
    from loadbook.releases.notice import revision_notice

    book, has_pdf = review.book, any(path.suffix == ".pdf" for path in published)
    yield from ((path.name, path.read_bytes()) for path in published if path.suffix != ".csv")
    if review.comparison.old:
        yield f"{book.publication.name}.notice.html", article_page(book, notice := revision_notice(review)).encode()
        if has_pdf:
            yield f"{book.publication.name}.notice.pdf", article_pdf(book, notice)
    sources = dict.fromkeys(stems, book.say("data-sheet.release", title=book.title, release=name))
    for key, made in data_sheet_pdfs(book, sources) if has_pdf else ():
        yield f"{stamps.DATA_SHEETS}/{stems[key]}.pdf", made


def issue_book(paths: Paths, name: str, book: Book, standing: Standing, published: list[Path]) -> Path:
    """Release a book, with the files that were built from it."""
    releases, settings = Releases(paths), book.publication.settings
    releases.free_folder(name)
    snapshot, stems = snapshot_of(book, digests.calculating_code()), files.own_file_names(book.publication.members)
    _refuse_a_revision_that_is_out(paths, snapshot)
    printings = baseline.printings(paths, snapshot)
    review = Review(book, baseline.held_by_customers(paths, snapshot), snapshot, baseline.accepted_for_customers(paths))
    issue = {
        "date": f"{source_date() or datetime.now():%Y-%m-%d}",
        "revision": settings.document.revision,
        "document_date": settings.document.date,
        "draft": settings.draft,
        "against": review.comparison.old.name if review.comparison.old else None,
        "reprint_of": printings[-1].name if printings else None,
        "formerly": settings.formerly,
        "approvals": [each._asdict() for each in book.approvers],
        "changed": len(review.real) if review.comparison.old else None,
        "fell": len(review.falls),
        "what_changed": dict(zip(settings.languages, what_changed(review), strict=True)),
        "products": {stem: key for key, stem in stems.items() if stem != key},
    }
    sums = {path.name: files.file_digest(path) for path in published}
    issued = _issued_files(name, review, published, stems)
    return releases.write(name, snapshot, sums, issue, issued, _reviews_read(paths, standing))


def approve(paths: Paths, approver: Approver) -> tuple[Standing, list[str]]:
    """Approve the publication as its files stand. Returns its standing then, and warnings."""
    with holding(paths.root):
        publication, warnings = check_inputs(paths).publication, []
        book = Book(paths.root, publication, *calculate(publication))
        if failure := next(failures(publication, book.cells), None):
            raise InputError(f"{paths.publication} fails the check, so there is no book to approve: {failure}")
        reviews = _reviews_built(paths)
        if not reviews:
            warnings.append("no review document was built from these inputs. To read one: loadbook build --review")
        if aside := record_approval(paths, book, approver, reviews):
            warnings.append(f"{paths.approvals_file} was damaged. It is kept as {aside.name}.")
        return standing_of(paths, book), warnings


def release_printed(paths: Paths, name: str, file: Path) -> Path:
    files.plain_name(name, "release")
    snapshot = import_cells(Source(file, str(file)), one_publication(paths))
    with holding(paths.root):
        return Releases(paths).write(name, snapshot, {})


def one_publication(paths: Paths) -> Publication:
    """For the commands that work on the tables of one standard."""
    publication = load_publication(paths).publication
    if names := [each.name for each in publication.chapters]:
        raise InputError(f"{paths.publication} is a book of chapters. Name one of them: {', '.join(names)}.")
    return publication


def _calculated(paths: Paths) -> Book:
    publication = one_publication(paths)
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
        book, newer = Book(paths.root, publication), baseline.prior(paths, new)
        assert newer is not None
    else:
        book = calculated_book(paths.root, publication)
        newer = snapshot_of(book, digests.calculating_code())
    review = Review(book, baseline.prior(paths, old), newer, read_accepted(paths), releases.strays())
    now = {"inputs": digests.inputs_sum(paths), "look": digests.look_sum(paths)}
    if new is None and stamps.is_current(paths, paths.work / "pages.json", now):
        with suppress(DamagedError):  # the report can do without page numbers
            review.pages = PageIndex(get(paths, "pages.json"))
    return review
