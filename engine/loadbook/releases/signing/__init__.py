"""What an engineer reads before approving a book: what it covers, what to decide, and worked sheets."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial

from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Heading, Node, Paragraph
from loadbook.publish.model.phrases import Words
from loadbook.releases.approvals import Standing
from loadbook.releases.review import Review
from loadbook.releases.signing.checks import checks_made, unverified_clauses
from loadbook.releases.signing.choices import every_setting, less_cautious_choices
from loadbook.releases.signing.coverage import coverage
from loadbook.releases.signing.given_values import given_values
from loadbook.releases.signing.since import changes_since
from loadbook.releases.signing.worked import worked_sheets
from loadbook.tables.tally import Tally


def review_document(
    review: Review, standing: Standing, warnings: list[str], tallies: Mapping[str, Tally]
) -> tuple[Words, list[Article]]:
    """The book is taken as unapproved, so that it has all of its doubts. `tallies` are by table."""
    book = replace(review.book, approvers=())
    say = book.say
    sheets, index = worked_sheets(book)
    parts = {
        "covers": coverage(book),
        "changes-since": changes_since(review),
        "clauses": _by_chapter(book, partial(unverified_clauses, tallies=tallies)),
        "checks": _by_chapter(book, partial(checks_made, tallies=tallies)),
        "conventions": _by_chapter(book, less_cautious_choices),
        "warnings": _warnings(book, [*standing.doubts, *warnings]),
        "given-values": _by_chapter(book, given_values),
        "settings": _by_chapter(book, every_setting),
        "sheets": index,
    }
    count = {"count": len(standing.valid), "needed": max(standing.needed, 1)}
    nodes: list[Node] = [
        Paragraph(say("signing.standing", **count), strong=True, style="answer"),
        Paragraph(say.join((book.basis, *book.control), " · ")),
        Paragraph(say("signing.what-to-decide")),
    ]
    for number, (name, part) in enumerate(parts.items(), 1):
        nodes += [Heading(say("title.chapter", number=number, title=say(f"signing.{name}"))), *part]
    title = say("signing.title", title=book.title)
    return title, [Article("decisions", title, nodes), *sheets]


def _by_chapter(book: Book, make: Callable[[Book], Iterable[Node]]) -> Iterator[Node]:
    for volume in book.volumes:
        if volume.whole:
            yield Heading(volume.title, 3)
        yield from make(volume)


def _warnings(book: Book, warnings: list[str]) -> Iterator[Node]:
    """Those of one file that say the same of several rows are told once, with all their places."""
    places: dict[tuple[str, str], list[str]] = {}
    for warning in warnings:
        where, _, cause = warning.partition(": ")
        file, _, place = where.partition(", ")
        places.setdefault((file, cause), []).append(place)
    for (file, cause), own in places.items():
        where = ", ".join(filter(None, (file, "; ".join(own))))
        yield Paragraph(book.say.value(": ".join(filter(None, (where, cause)))), "•")
    if not places:
        yield Paragraph(book.say("signing.no-warning"))
