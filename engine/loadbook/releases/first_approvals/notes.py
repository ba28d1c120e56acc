"""The notes that a table had then, found from those that it has now."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from loadbook.cells.kind import Measure, Note
from loadbook.publish.compose.load_tables import title_of
from loadbook.publish.compose.table_notes import notes_of
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Words
from loadbook.releases.first_approvals.words import FirstBook, first
from loadbook.releases.record import checksum
from loadbook.tables.plan import Plan

# What Loadbook said then, and now says in another way or in other places. A table may have had any few of them.
_REPLACED_NOTES = ("crippling-not-checked", "deflection-not-checked", "total-deflection", "bearings", "cleats")
_REPLACED_CONDITIONS = (
    "bearing-not-checked", "crippling-not-certified", "crippling-not-checked", "crippling-unrated",
    "end-bearing-not-checked", "screws-unchecked", "shear-not-certified", "stud-fastening", "uplift-connections",
)  # fmt: skip
_REPLACED = {*_REPLACED_NOTES, *_REPLACED_CONDITIONS, "bearing-rate", "header-stiffeners"}
MOST_REPLACED = 4


def as_first_noted(volume: Book) -> FirstBook:
    plain = volume.for_the_record
    book = FirstBook(plain.root, plain.publication, whole=plain.whole, is_for_the_record=True)
    notes = {table: [*filter(None, (_noted(book, note) for note in listed))] for table, listed in plain.notes.items()}
    return replace(book, notes=notes)


def _noted(book: FirstBook, note: Note) -> Note | None:
    values = dict(note.values)
    if "rows" in values:
        values["names"] = ""
    if "clauses" in values:
        unverified = book.facts["unverified"][book.publication.settings.method]
        values["clauses"] = [key for key in values["clauses"] if key in unverified]
    is_known = f"note.{note.phrase}" in first()["en"] and values.get("clauses") != []
    return note._replace(values=values) if is_known else None


def possible_notes(book: Book, plan: Plan) -> Iterator[str]:
    """The checksums that its notes may have had. The project's own words are in every one."""
    table, options = plan.table.id, plan.table.options
    end = options.get("bearing_in", 1)
    inner = options.get("interior_bearing_in", None) or end
    bearings = {"end": Measure(end, "in"), "inner": Measure(inner, "in")}
    unrated = {row for note in book.notes[table] if note.phrase == "not-rated" for row in note.values["rows"]}
    certain = [note for note in book.notes[table] if note.phrase not in _REPLACED]
    optional = [note for note in book.notes[table] if note.phrase in _REPLACED]
    optional += [Note(phrase, bearings) for phrase in _REPLACED_NOTES]
    for rows in {frozenset(plan.rows), frozenset(plan.rows.keys() - unrated)}:
        values = {"names": "", "rows": list(rows), "quantities": list(plan.quantities)}
        optional += [Note(phrase, values) for phrase in _REPLACED_CONDITIONS]

    def said(notes: list[Note]) -> tuple[set[Words], list[tuple[str, list[str]]]]:
        holders = [(note.phrase, sorted(note.values["rows"])) for note in notes if "rows" in note.values]
        return set(notes_of(replace(book, notes={table: notes}), [plan])), holders

    head = [title_of(book, plan), plan.table.pressure]
    always, perhaps = said(certain), [said([note]) for note in optional]
    for count in range(MOST_REPLACED + 1):
        for chosen in combinations(perhaps, count):
            lines = {line for words, _ in (always, *chosen) for line in words}
            holders = [holder for _, held in (always, *chosen) for holder in held]
            yield checksum([*head, *sorted(lines), *sorted(holders)])
