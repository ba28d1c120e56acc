"""What the present revision changed, for the history that the book prints."""

from dataclasses import replace

from filelock import FileLock

from loadbook.project.paths import Paths
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Words
from loadbook.workflow import stamps
from loadbook.workflow.handover import DamagedError, get, put

KEPT = "what-changed.json"


def _found(paths: Paths, book: Book) -> Words:
    from loadbook.releases import baseline
    from loadbook.releases.brief import what_changed
    from loadbook.releases.review import Review
    from loadbook.releases.snapshot import snapshot_of
    from loadbook.workflow.digests import calculating_code

    now = snapshot_of(book, calculating_code())
    return what_changed(Review(book, baseline.held_by_customers(paths, now), now))


def with_what_changed(paths: Paths, book: Book) -> Book:
    """It takes a comparison, so the first job that asks keeps the answer for the other formats."""
    if not book.history:
        return replace(book, what_changed=book.say("history.first"))
    made_from = stamps.as_surveyed(paths, ["inputs", "look"])
    with FileLock(paths.work / f"{KEPT}.lock"):
        try:
            kept = get(paths, KEPT)
        except DamagedError:
            kept = {}
        if kept.get("from") != made_from:
            kept = {"from": made_from, "words": _found(paths, book)}
            put(paths, KEPT, kept)
    return replace(book, what_changed=tuple(kept["words"]))
