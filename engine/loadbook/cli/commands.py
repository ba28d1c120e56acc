"""A function for each command. Each imports what it needs, so that an idle build stays quick."""

import sys
from argparse import Namespace
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from loadbook.base import files
from loadbook.base.errors import Fault, InputError
from loadbook.project.paths import FORMATS, Paths, chosen_publications

if TYPE_CHECKING:
    from loadbook.project.load import Loaded

TRIPPED = 3


def _paths(given: Namespace) -> Paths:
    root = given.project.resolve()
    return Paths(root, chosen_publications(root, [given.publication])[0])


def _gate(fail_on: str | None, verdicts: Mapping[str, Mapping[str, int]]) -> int:
    status = 0
    for name, verdict in verdicts.items() if fail_on else ():
        said = []
        if count := verdict[fail_on or ""]:
            what = "changes that allow more" if fail_on == "increase" else "changes"
            said.append(f"has {count} {what} that config/accepted/{name}.yaml does not accept")
        if count := verdict["carried-over"]:
            said.append(
                f"keeps supplied or tested values for products that changed ({count}). Renew the values, or "
                f"give a reason under carried_over in config/accepted/{name}.yaml"
            )
        if verdict["doubts"]:
            said.append("may not have been compared with its own release: see the warnings")
        status = TRIPPED if said else status
        for words in said or ([] if verdict["releases"] else ["has no release yet, so there is nothing to check"]):
            print(f"--fail-on {fail_on}: {name} {words}.", file=sys.stderr)
    return status


def _unapproved(root: Path, verdicts: Mapping[str, Mapping[str, int]]) -> list[str]:
    """The approval of a book is that of its chapters too, where they are built together."""
    from loadbook.project.as_typed import chapters_named, settings_as_typed

    covered = [name for name, verdict in verdicts.items() if verdict["approved"]]
    for name in covered:  # which grows, so that the chapters of a chapter are reached
        paths = Paths(root, name)
        covered += [each for each in chapters_named(paths, settings_as_typed(paths)) if each not in covered]
    return [name for name in verdicts if name not in covered]


def init(given: Namespace) -> int:
    from loadbook.workflow.new_project import start_project

    print("Wrote:", *start_project(given.folder, given.example), sep="\n  ")
    print("Next, in that folder: loadbook build")
    return 0


def _write_pictures(paths: Paths, folder: Path, loaded: "Loaded") -> None:
    from loadbook.publish.figures.as_read import picture_as_read
    from loadbook.workflow.outputs import write_elsewhere

    stems = files.own_file_names([read.key for read in loaded.drawn])
    for read in loaded.drawn:
        write_elsewhere(paths, path := folder / f"{stems[read.key]}.svg", picture_as_read(read))
        print(f"Wrote {path}")


def check(given: Namespace) -> int:
    from loadbook.workflow.checking import check_every_release, check_publication

    root, faults = given.project.resolve(), list[Fault]()
    for name in chosen_publications(root, given.publications):
        try:
            loaded = check_publication(Paths(root, name))
            loaded.warnings.extend(check_every_release(Paths(root, name), loaded.publication.settings))
        except InputError as error:
            faults += error.faults
            continue
        for warning in loaded.warnings:
            print(f"warning: {warning}", file=sys.stderr)
        if given.pictures:
            _write_pictures(Paths(root, name), given.pictures / name, loaded)
        members, tables = len(loaded.publication.members), len(loaded.publication.settings.tables)
        print(f"{name}: {members} members and {tables} tables are sound.")
    if faults:
        raise InputError(faults)
    return 0


def build(given: Namespace) -> int:
    from loadbook.workflow import outputs
    from loadbook.workflow.build import run

    root = given.project.resolve()
    names = chosen_publications(root, given.publications)
    against = "" if given.against is None else files.plain_name(given.against, "release")
    extras = [name for name, flag in outputs.EXTRAS.items() if getattr(given, flag)]
    request = run.Request(root, names, given.formats, given.cores, against, extras, given.snakemake)
    if (given.fail_on or given.require_approval) and request.only_looks:
        flag = "--fail-on" if given.fail_on else "--require-approval"
        raise InputError(f"{flag} needs a build, and the arguments after -- ask Snakemake only to look.")
    status = _gate(given.fail_on, verdicts := run.build(request))
    for name in _unapproved(root, verdicts) if given.require_approval else ():
        print(f"--require-approval: {name} is not approved as it stands.", file=sys.stderr)
        status = TRIPPED
    return status


def approve(given: Namespace) -> int:
    from datetime import date

    from loadbook.publish.model.book import Approver
    from loadbook.workflow import releasing

    paths = _paths(given)
    standing, warnings = releasing.approve(paths, Approver(given.by, given.role, str(given.date or date.today())))
    print("".join(f"warning: {each}\n" for each in (*warnings, *standing.doubts)), end="", file=sys.stderr)
    what = "it, with the review that is kept beside it," if standing.reviews else "it,"
    print(f"Wrote {paths.approvals_file}. Commit {what} and build again.\n{paths.publication}: {standing.told}")
    return 0


def site(given: Namespace) -> int:
    from loadbook.releases.site import write_site
    from loadbook.workflow.build.run import holding

    root = given.project.resolve()
    chosen_publications(root, [])
    with holding(root):
        count = write_site(root, given.folder, lambda words: print(f"warning: {words}", file=sys.stderr))
    if not count:
        print(
            "warning: nothing has been released but drafts and imported values, so the site is empty.", file=sys.stderr
        )
    print(f"Wrote {given.folder / 'index.html'}. Books: {count}.")
    return 0


def release(given: Namespace) -> int:
    from loadbook.workflow import releasing

    paths = _paths(given)
    if given.from_csv:
        folder = releasing.release_printed(paths, given.name, given.from_csv)
    elif given.from_workbook:
        folder, warnings = releasing.release_workbook(paths, given.name, given.from_workbook)
        print("".join(f"warning: {warning}\n" for warning in warnings), end="", file=sys.stderr)
    else:
        folder = releasing.release_build(paths, given.name)
    print(f"Wrote {folder.relative_to(paths.root).as_posix()}. Commit it: later builds are compared with it.")
    return 0


def blank(given: Namespace) -> int:
    from loadbook.workflow import releasing

    paths = _paths(given)
    file = given.output or given.project / f"{paths.publication}-printed.xlsx"
    releasing.write_blank(paths, file)
    print(f"Wrote {file}. Fill it in, then run: loadbook release {paths.publication} printed --from-workbook FILE")
    return 0


def match(given: Namespace) -> int:
    from loadbook.cli.matching import as_csv, as_text, printed_release
    from loadbook.releases import matching
    from loadbook.releases.store import Releases
    from loadbook.workflow.releasing import one_publication

    paths = _paths(given)
    publication, printed = one_publication(paths), printed_release(Releases(paths), given.against)
    found = matching.match(publication, printed)
    print(as_csv(found) if given.csv else as_text(paths.root, publication, printed, found), end="")
    return 0


def serve(given: Namespace) -> int:
    from loadbook.preview import server

    root = given.project.resolve()
    names = chosen_publications(root, [given.publication] if given.publication else [])
    server.serve(root, names, given.port, not given.no_browser)
    return 0


def diff(given: Namespace) -> int:
    from loadbook.releases.report import markdown, write_report
    from loadbook.workflow.outputs import keep_if_edited, record_as_made, report_formats, telling_what_is_kept
    from loadbook.workflow.releasing import review_between

    paths = _paths(given)
    review = review_between(paths, given.old, given.new)
    folder = paths.output / "diff"
    with telling_what_is_kept([paths]):
        for path in (folder / f"changes.{ending}" for ending in report_formats(FORMATS)):
            keep_if_edited(paths, path)
            path.unlink(missing_ok=True)
    written = write_report(review, folder, report_formats(given.formats))
    for path in written:
        record_as_made(paths, path)
    print(markdown(review))
    print("Wrote:", *(path.relative_to(paths.root).as_posix() for path in written), sep="\n  ")
    return _gate(given.fail_on, {paths.publication: review.verdict})


def explain(given: Namespace) -> int:
    from loadbook.advice import sheets
    from loadbook.project.load import load_publication
    from loadbook.publish.compose.sheets.article import as_plain_text, sheet_article
    from loadbook.publish.model.book import Book

    paths, quantities = _paths(given), [word for word in given.cell if word and "=" not in word]
    if len(quantities) > 1:
        raise InputError(f"Give one quantity, not {' and '.join(quantities)}. A case reads like load_psf=20.")
    if given.output and given.output.suffix.lower() not in (".html", ".pdf"):
        raise InputError(f"{given.output}: a sheet is written as .html or .pdf.")
    book, case = Book(paths.root, load_publication(paths).publication), ";".join(w for w in given.cell if "=" in w)
    article = sheet_article(
        book, sheets.explain(book.publication, given.table, given.member, next(iter(quantities), None), case)
    )
    if not given.output:
        print(as_plain_text(article))
        return 0
    from loadbook.publish.print.edition import article_pdf
    from loadbook.publish.web.edition import article_page
    from loadbook.workflow.outputs import write_elsewhere

    is_pdf = given.output.suffix.lower() == ".pdf"
    write_elsewhere(paths, given.output, article_pdf(book, article) if is_pdf else article_page(book, article))
    print(f"Wrote {given.output}")
    return 0


def select(given: Namespace) -> int:
    from loadbook.advice import choosing
    from loadbook.cli.selection import demand_of, listing, with_importance
    from loadbook.project.load import load_publication
    from loadbook.publish.model.phrases import Phrases

    paths = _paths(given)
    publication = load_publication(paths).publication.volume_of(given.table or "")
    if names := [each.name for each in publication.chapters]:
        raise InputError(
            f"{paths.publication} is a book of chapters. Name a table, or one of them: {', '.join(names)}."
        )
    publication = with_importance(publication, given.importance, paths.root)
    ratings = choosing.select(publication, demand_of(given, publication), given.table)
    print(listing(ratings, Phrases(paths.root, ["en"], variants=[publication.edition.material]), given.csv), end="")
    return 0
