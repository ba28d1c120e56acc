"""Approvals from before the record, which hold checksums of a book in the words that Loadbook had then.

Those words are kept in templates/locales/first-approvals.json. The book is said in them again, leaving out what
Loadbook has added since, so that such an approval holds for as long as the project itself is unchanged.
"""

from collections.abc import Iterator, Mapping
from dataclasses import MISSING, fields, replace
from functools import cache, cached_property
from itertools import combinations
from typing import Any

from loadbook.base import files
from loadbook.base.resources import SHIPPED
from loadbook.catalog.members import Member
from loadbook.catalog.settings import Material
from loadbook.publish.compose.commentary import commentary, timber_members
from loadbook.publish.compose.load_tables import title_of
from loadbook.publish.compose.prose import pictures_in
from loadbook.publish.compose.table_notes import notes_of
from loadbook.publish.model import assets
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Paragraph
from loadbook.publish.model.phrases import Phrases, Words, own_phrases
from loadbook.releases.record import Sums, cell_sums, checksum, in_words
from loadbook.tables.kind import Measure, Note
from loadbook.tables.plan import Plan

OF_THE_BOOK = "(general)"  # no table's id has brackets
_OF_A_TABLE = ("values", "marks", "notes")
_GENERAL = ("commentary", "members", "examples", "pages and details")
# What Loadbook said then, and now says in another way or in other places. A table may have had any few of them.
_REPLACED_NOTES = ("crippling-not-checked", "deflection-not-checked", "total-deflection", "bearings", "cleats")
_REPLACED_CONDITIONS = (
    "bearing-not-checked", "crippling-not-certified", "crippling-not-checked", "crippling-unrated",
    "end-bearing-not-checked", "screws-unchecked", "shear-not-certified", "stud-fastening", "uplift-connections",
)  # fmt: skip
_REPLACED = {*_REPLACED_NOTES, *_REPLACED_CONDITIONS, "bearing-rate", "header-stiffeners"}
MOST_REPLACED = 4


@cache
def _first() -> dict[str, Any]:
    stored: dict[str, Any] = files.read_json(SHIPPED / "templates/locales/first-approvals.json")
    return stored


class _FirstPhrases(Phrases):
    """A phrase that Loadbook did not have then says nothing."""

    def __init__(self, book: Book) -> None:
        super().__init__(book.root, book.publication.settings.languages)
        variant = f"{book.publication.edition.material}."
        for at, language in enumerate(self.languages):
            words = _first().get(language, _first()["en"]) | own_phrases(book.root, language)
            words |= {key.removeprefix(variant): text for key, text in words.items() if key.startswith(variant)}
            self._locales[at] = words

    def has(self, key: str) -> bool:
        return key in self._locales[0]

    def _one(self, at: int, key: str, values: Mapping[str, Any]) -> str:
        try:
            return super()._one(at, key, values) if self.has(key) else ""
        except KeyError:  # the phrase has other figures now
            return ""


class _FirstBook(Book):
    @cached_property
    def say(self) -> Phrases:
        return _FirstPhrases(self)


def lapses(approved: Mapping[str, str], book: Book) -> list[str]:
    """What has changed since the approval, in words."""
    then: Sums = {}
    for table, sums in approved.items():
        names = _GENERAL if table == OF_THE_BOOK else [f"{table}/{part}" for part in _OF_A_TABLE]
        then |= zip(names, sums.split(), strict=False)
    volumes = [_as_first_said(each) for each in book.volumes]
    now = cell_sums(book.cells) | dict(zip(_GENERAL, _general(book, volumes), strict=True))
    for volume in volumes:
        for plan in volume.plans:
            place = f"{plan.table.id}/notes"
            now[place] = next((each for each in _possible_notes(volume, plan) if each == then.get(place)), "")
    return in_words([place for place in {**now, **then} if then.get(place) != now.get(place)], then, now)


def _as_first_said(volume: Book) -> Book:
    plain = volume.for_the_record
    notes = {table: [*filter(None, map(_as_first_noted, listed))] for table, listed in plain.notes.items()}
    return _FirstBook(plain.root, plain.publication, notes=notes, whole=plain.whole, is_for_the_record=True)


def _as_first_noted(note: Note) -> Note | None:
    known, values = _first()["en"], dict(note.values)
    if "rows" in values:
        values["names"] = ""
    if "clauses" in values:
        values["clauses"] = [key for key in values["clauses"] if f"clause.{key}" in known]
    is_known = f"note.{note.phrase}" in known and values.get("clauses") != []
    return note._replace(values=values) if is_known else None


def _possible_notes(book: Book, plan: Plan) -> Iterator[str]:
    """The checksums that its notes may have had. The project's own words are in every one."""
    table, options = plan.table.id, plan.table.options
    inner = options.interior_bearing_in or options.bearing_in
    bearings = {"end": Measure(options.bearing_in, "in"), "inner": Measure(inner, "in")}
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


def _commentary(book: Book) -> list[Words]:
    """It ended with what the tables leave out, which the account of checks now tells."""
    say, publication = book.say, book.publication
    paragraphs = [node.words for node in commentary(book).nodes if isinstance(node, Paragraph)]
    if publication.edition.reconstructed:
        ending = say("commentary.left-out-reconstructed")
    elif timber_members(book):
        ending = say("commentary.left-out")
    elif publication.edition.material == "steel":
        has = {
            "vibration": any(plan.use == "floor" for plan in book.plans),
            "eccentricity": any(plan.use == "wall" and "height" not in plan.kind.quantities for plan in book.plans),
            "torsion": not all(member.cover_width_in for member in publication.members.values()),
            "connections": True,
        }
        ending = say("commentary.leaves-out", what=say.join(say(f"left-out.{name}") for name in has if has[name]))
    else:
        return paragraphs
    return [*(words for words in paragraphs if words != ending), ending]


def _general(book: Book, volumes: list[Book]) -> Iterator[str]:
    settings = [each.publication.settings for each in volumes]
    yield checksum(words for each in volumes for words in _commentary(each))
    members = sorted(_given(member) for each in volumes for member in each.publication.members.values())
    yield checksum([*members, *(each.material for each in settings if each.material != Material())])
    items = (item for each in settings for item in (*each.examples, *each.sheets))
    yield checksum(item.model_dump_json(exclude_defaults=True) for item in items)
    yield checksum(part for each in (*book.chapters, book) for part in _content(each))


def _given(member: Member) -> str:
    values = ((each, getattr(member, each.name)) for each in fields(member) if each.name in _first()["fields"])
    own = ((each.name, value) for each, value in values if each.default is MISSING or value != each.default)
    return repr([(name, f"{value:.9g}" if isinstance(value, float) else value) for name, value in own])


def _content(book: Book) -> Iterator[object]:
    settings, root = book.publication.settings, book.root
    for page in settings.pages:
        for source in (assets.content(root, file) for file in book.say.text(page.file)):
            yield from (book.say.text(page.title), source.read_text())
            yield from (picture.read_bytes().replace(b"\r\n", b"\n") for picture in pictures_in(root, source))
    for detail in settings.details:
        yield book.say.text(detail.caption)
        yield assets.content(root, detail.file).read_bytes().replace(b"\r\n", b"\n")
