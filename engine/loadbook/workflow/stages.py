"""What each rule does. A stage imports only what it uses, since each runs in a process of its own."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

from loadbook.base import files
from loadbook.base.errors import BuildError
from loadbook.project.paths import Paths
from loadbook.workflow import outputs
from loadbook.workflow.handover import get, put

if TYPE_CHECKING:
    from loadbook.publish.model.book import Book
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


def built_book(paths: Paths) -> "Book":
    from loadbook.publish.model.book import Book
    from loadbook.tables.cell import parse_cells
    from loadbook.tables.notes import notes_from_json

    return Book(
        paths.root, _publication(paths), parse_cells(get(paths, "cells.csv")), notes_from_json(get(paths, "notes.json"))
    )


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
    files.write(job.paths.work / "templates.ok", outputs.sums(job.paths, ["look"])["look"])
    return "sound"


def releases(job: Job) -> str:
    from loadbook.workflow.checking import check_releases

    check_releases(job.paths, job.against)
    files.write(job.paths.work / "releases.ok", outputs.sums(job.paths, ["prior"])["prior"])
    return "sound"


def sections(job: Job) -> str:
    from loadbook.standards.cold_formed.design import SteelDesign

    publication = _publication(job.paths)
    designs = map(publication.design, publication.members.values())
    gross = {design.member.key: design.gross for design in designs if isinstance(design, SteelDesign)}
    put(job.paths, "sections.json", gross)
    return f"{len(gross)} steel sections"


def capacities(job: Job) -> str:
    from loadbook.workflow.calculating import solve_capacities

    return f"{solve_capacities(job.paths, job.threads)} resistances"


def cells(job: Job) -> str:
    from loadbook.workflow.calculating import fill_grids

    return f"{fill_grids(job.paths)} cells"


def check(job: Job) -> str:
    from loadbook.tables.cell import parse_cells
    from loadbook.tables.checks import failures

    outputs.begin(job.paths)
    text = get(job.paths, "cells.csv")
    if found := list(failures(_publication(job.paths), parse_cells(text))):
        more = [f"... and {len(found) - MOST_FAILURES_NAMED} more"] if len(found) > MOST_FAILURES_NAMED else []
        raise BuildError(
            "\n".join(
                [f"{len(found)} cells fail the check, so nothing is published:", *found[:MOST_FAILURES_NAMED], *more]
            )
        )
    _publish(job, "cells.csv", text, "inputs")
    return "every value is finite, and none rises with load"


def _publish(job: Job, name: str, made: str | bytes, *sources: str) -> str:
    files.write(path := job.paths.output / name, made)
    outputs.stamp(job.paths, path, outputs.sums(job.paths, sources))
    return name


def html(job: Job) -> str:
    from loadbook.publish.web.edition import web_page

    return _publish(job, job.paths.brochure("html").name, web_page(built_book(job.paths)), "inputs", "look")


def xlsx(job: Job) -> str:
    from loadbook.publish.workbook.edition import workbook

    return _publish(job, job.paths.brochure("xlsx").name, workbook(built_book(job.paths)), "inputs", "look")


def pdf(job: Job) -> str:
    from loadbook.publish.print.edition import brochure_pdf

    made, remark = brochure_pdf(built_book(job.paths), job.paths.work / "pdf-parts", job.threads)
    _publish(job, job.paths.brochure("pdf").name, made, "inputs", "look")
    return remark


def _review(job: Job) -> "Review":
    from loadbook.releases.accepted import read_accepted
    from loadbook.releases.review import Review
    from loadbook.releases.snapshot import snapshot_of
    from loadbook.releases.store import Releases
    from loadbook.workflow.watching import calculating_code

    book, stored = built_book(job.paths), Releases(job.paths)
    now = snapshot_of(book, calculating_code())
    return Review(book, stored.prior(job.against or None), now, read_accepted(job.paths), stored.strays())


def changes(job: Job) -> str:
    from loadbook.releases.report import write_report

    review, made_from = _review(job), outputs.sums(job.paths, outputs.SOURCES)
    for path in write_report(review, job.paths.output, job.formats, job.paths.work / "report-parts"):
        outputs.stamp(job.paths, path, made_from)
    summary: dict[str, Any] = {"line": review.headline[0], "warnings": [words[0] for words in review.warnings]}
    put(job.paths, "changes.json", summary | {"verdict": review.verdict, "from": made_from, "against": job.against})
    return f"{len(review.real)} changed cells"


def marked(job: Job) -> str:
    from loadbook.publish.print.edition import brochure_pdf
    from loadbook.publish.web.edition import web_page

    review = _review(job)
    old = review.comparison.old
    book = replace(review.book, markup=review.markup(), marked_against=old.name if old else "–")
    for ending in job.formats:
        made = (
            web_page(book) if ending == "html" else brochure_pdf(book, job.paths.work / "marked-parts", job.threads)[0]
        )
        _publish(job, job.paths.brochure(f"marked.{ending}").name, made, "inputs", "look", "prior")
    return f"{len(book.markup or ())} cells marked"


STAGES: dict[str, Callable[[Job], str]] = {
    stage.__name__: stage
    for stage in (
        members,
        content,
        templates,
        releases,
        sections,
        capacities,
        cells,
        check,
        html,
        xlsx,
        pdf,
        changes,
        marked,
    )
}
