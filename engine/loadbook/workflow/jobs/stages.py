"""What each rule does. A stage imports only what it uses, since each runs in a process of its own."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

from loadbook.base import files
from loadbook.base.errors import BuildError
from loadbook.project.paths import Paths
from loadbook.workflow import outputs
from loadbook.workflow.handover import get, get_cells, put, put_cells
from loadbook.workflow.stamps import DATA_SHEETS, DATA_SHEETS_MARKER

if TYPE_CHECKING:
    from loadbook.publish.model.book import Book
    from loadbook.releases.approvals import Standing
    from loadbook.releases.review import Review
    from loadbook.tables.publication import Publication

MOST_FAILURES_NAMED = 50


class Job(NamedTuple):
    paths: Paths
    threads: int = 1
    against: str = ""
    formats: tuple[str, ...] = ()


def _publication(paths: Paths) -> "Publication":
    from loadbook.tables.publication import Publication

    return Publication.from_json(get(paths, "members.json"))


def book_and_standing(paths: Paths) -> tuple["Book", "Standing"]:
    from loadbook.publish.model.book import Book
    from loadbook.releases.approvals import as_it_stands
    from loadbook.tables.notes import notes_from_json

    book = Book(paths.root, _publication(paths), get_cells(paths), notes_from_json(get(paths, "notes.json")))
    return as_it_stands(paths, book)


def built_book(paths: Paths) -> "Book":
    return book_and_standing(paths)[0]


def _book_to_print(paths: Paths) -> "Book":
    from loadbook.workflow.jobs.history import with_what_changed

    return with_what_changed(paths, built_book(paths))


def members(job: Job) -> str:
    from loadbook.project.load import load_publication

    publication = load_publication(job.paths).publication
    put(job.paths, "members.json", publication.to_json())
    return f"{len(publication.members)} members"


def content(job: Job) -> str:
    from loadbook.workflow.checking import check_inputs

    put(job.paths, "warnings.json", list(map(str, check_inputs(job.paths).warnings)))
    return "figures and texts are sound"


def templates(job: Job) -> str:
    from loadbook.workflow.checking import check_templates

    check_templates(job.paths)
    files.write(job.paths.work / "templates.ok", "")
    return "sound"


def releases(job: Job) -> str:
    from loadbook.workflow.checking import check_releases

    check_releases(job.paths, job.against)
    files.write(job.paths.work / "releases.ok", "")
    return "sound"


def cells(job: Job) -> str:
    from loadbook.cells.cell import Cell, csv_rows
    from loadbook.tables.notes import notes_to_json
    from loadbook.tables.row_cache import cache_in_file
    from loadbook.tables.solve import Calculation
    from loadbook.workflow.digests import calculating_code

    with cache_in_file(job.paths.work / "reuse" / "rows.jsonl", calculating_code()) as cache:
        calculation = Calculation(_publication(job.paths), cache)
        texts = ((table, row.csv, len(row.cells)) for table, row in calculation.rows())
        total = put_cells(job.paths, csv_rows([Cell._fields]), texts)
    put(job.paths, "notes.json", notes_to_json(calculation.notes))
    put(job.paths, "tallies.json", calculation.tallies)
    return f"{total} cells"


def check(job: Job) -> str:
    from loadbook.tables.checks import failures

    outputs.begin(job.paths)
    stored = get_cells(job.paths)
    if found := list(failures(_publication(job.paths), stored)):
        more = [f"... and {len(found) - MOST_FAILURES_NAMED} more"] if len(found) > MOST_FAILURES_NAMED else []
        raise BuildError(
            "\n".join(
                [f"{len(found)} cells fail the check, so nothing is published:", *found[:MOST_FAILURES_NAMED], *more]
            )
        )
    with stored.path.open("rb") as lines:
        _publish(job, "cells.csv", lines)
    return "every value is finite, and none rises with load"


def _publish(job: Job, name: str, made: str | bytes | Iterable[bytes]) -> str:
    outputs.write(job.paths, job.paths.output / name, made)
    return name


def html(job: Job) -> str:
    from loadbook.publish.web.edition import web_page_parts

    return _publish(job, job.paths.brochure("html").name, web_page_parts(_book_to_print(job.paths)))


def xlsx(job: Job) -> str:
    from loadbook.publish.workbook.edition import workbook

    return _publish(job, job.paths.brochure("xlsx").name, workbook(_book_to_print(job.paths)))


def pdf(job: Job) -> str:
    from loadbook.publish.print.edition import brochure_pdf

    made, remark, pages = brochure_pdf(_book_to_print(job.paths), job.paths.work / "pdf-parts", job.threads)
    put(job.paths, "pages.json", pages)
    _publish(job, job.paths.brochure("pdf").name, made)
    return remark


def _review(job: Job, book: "Book | None" = None, *, for_customers: bool = False) -> "Review":
    """Against the release that was named. By default, against the latest, or else what customers hold."""
    from loadbook.releases import baseline
    from loadbook.releases.accepted import read_accepted
    from loadbook.releases.review import Review
    from loadbook.releases.snapshot import snapshot_of
    from loadbook.releases.store import Releases
    from loadbook.workflow.digests import calculating_code

    book = book or built_book(job.paths)
    now = snapshot_of(book, calculating_code())
    if for_customers and not job.against:
        old = baseline.held_by_customers(job.paths, now) or baseline.last_issue(job.paths)
        accepted = baseline.accepted_for_customers(job.paths)
    else:
        old = baseline.prior(job.paths, job.against or None)
        accepted = read_accepted(job.paths)
    return Review(book, old, now, accepted, Releases(job.paths).strays())


def changes(job: Job) -> str:
    from loadbook.publish.model.page_index import PageIndex
    from loadbook.releases import baseline
    from loadbook.releases.brief import terminal_lines
    from loadbook.releases.report import write_report

    book, standing = book_and_standing(job.paths)
    review = _review(job, book)
    if "pdf" in job.formats:
        review.pages = PageIndex(get(job.paths, "pages.json"))
    for ending in job.formats:  # each is recorded at once, or after a kill it would pass for one that was edited
        for path in write_report(review, job.paths.output, [ending], job.paths.work / "report-parts"):
            outputs.record_as_made(job.paths, path)
    summary: dict[str, Any] = {"line": "\n".join(terminal_lines(review))}
    summary["warnings"] = [words[0] for words in review.warnings]
    summary["warnings"] += standing.cautions if standing.approvers else standing.doubts
    summary["warnings"] += [] if job.against else baseline.cautions(job.paths)
    settings = book.publication.settings
    summary["standing"] = (
        standing.told if standing.valid or standing.doubts or standing.needed or settings.brand.seal else ""
    )
    verdict = review.verdict | {"approved": int(bool(standing.approvers))}
    put(job.paths, "changes.json", summary | {"verdict": verdict})
    return f"{len(review.real)} changed cells"


def marked(job: Job) -> str:
    from loadbook.publish.print.edition import brochure_pdf
    from loadbook.publish.web.edition import web_page

    review = _review(job, _book_to_print(job.paths))
    old = review.comparison.old
    book = replace(review.book, markup=review.markup(), marked_against=old.name if old else "–")
    for ending in job.formats:
        made = (
            web_page(book) if ending == "html" else brochure_pdf(book, job.paths.work / "marked-parts", job.threads)[0]
        )
        _publish(job, job.paths.brochure(f"marked.{ending}").name, made)
    return f"{len(book.markup or ())} cells marked"


def notice(job: Job) -> str:
    from loadbook.publish.print.edition import article_pdf
    from loadbook.publish.web.edition import article_page
    from loadbook.releases.notice import revision_notice

    article = revision_notice(review := _review(job, for_customers=True))
    for ending in job.formats:
        made = (article_page if ending == "html" else article_pdf)(review.book, article)
        _publish(job, job.paths.brochure(f"notice.{ending}").name, made)
    return f"{len(review.falls)} values allow less"


def calculations(job: Job) -> str:
    from loadbook.publish.compose.sheets import package
    from loadbook.publish.print.edition import articles_pdf
    from loadbook.publish.web.edition import articles_page

    book, cache = built_book(job.paths), job.paths.work / "calculation-parts"
    title, articles = package.title_of(book), package.calculations(book)
    for ending in job.formats:
        is_pdf = ending == "pdf"
        made = (
            articles_pdf(book, title, articles, cache, job.threads)[0]
            if is_pdf
            else articles_page(book, title, articles)
        )
        _publish(job, job.paths.brochure(f"calculations.{ending}").name, made)
    return f"{sum(article.style == 'sheet' for article in articles)} sheets"


def review(job: Job) -> str:
    from loadbook.publish.print.edition import bare_articles_pdf
    from loadbook.publish.web.edition import articles_page
    from loadbook.releases.signing import review_document

    book, standing = book_and_standing(job.paths)
    warnings, tallies = get(job.paths, "warnings.json"), get(job.paths, "tallies.json")
    title, articles = review_document(_review(job, book, for_customers=True), standing, warnings, tallies)
    for ending in job.formats:
        is_pdf, cache = ending == "pdf", job.paths.work / "review-parts"
        made = (
            bare_articles_pdf(book, title, articles, cache, job.threads)
            if is_pdf
            else articles_page(book, title, articles, 1)
        )
        _publish(job, job.paths.brochure(f"review.{ending}").name, made)
    return f"{len(articles) - 1} sheets"


def press(job: Job) -> str:
    from loadbook.publish.print.edition import brochure_pdf

    made = brochure_pdf(_book_to_print(job.paths), job.paths.work / "press-parts", job.threads, for_press=True)
    _publish(job, job.paths.brochure("press.pdf").name, made.content)
    return made.remark


def data_sheets(job: Job) -> str:
    from loadbook.publish.print.data_sheets import data_sheet_pdfs

    review, folder = _review(job), job.paths.output / DATA_SHEETS
    book, sources, stems = review.book, review.provenance(), files.own_file_names(review.book.publication.members)
    del review  # and with it the release's cells
    outputs.remove(job.paths, folder)
    for key, made in data_sheet_pdfs(book, sources):
        outputs.write(job.paths, folder / f"{stems[key]}.pdf", made)
    files.write(job.paths.work / DATA_SHEETS_MARKER, "")
    return f"{len(stems)} data sheets"


STAGES: dict[str, Callable[[Job], str]] = {
    stage.__name__: stage
    for stage in (
        members,
        content,
        templates,
        releases,
        cells,
        check,
        html,
        xlsx,
        pdf,
        changes,
        marked,
        notice,
        calculations,
        review,
        press,
        data_sheets,
    )
}
