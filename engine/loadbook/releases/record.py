"""The record of a book: all that a reader relies on, after the project's own templates and phrases.

Its parts are named "title" or "stud-heights/notes". A part is either words, which a comparison shows, or a
checksum. An approval, the check on a revision and the comparison with a release all read this, and nothing else.
"""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import groupby
from typing import Any

from loadbook.base import files
from loadbook.base.resources import PACKAGE, SHIPPED
from loadbook.catalog.members import Member
from loadbook.catalog.settings import Settings
from loadbook.catalog.table_settings import Options
from loadbook.cells.cell import Cell
from loadbook.cells.kind import Note
from loadbook.materials import describe
from loadbook.publish.model import kind_words
from loadbook.publish.model.book import Book
from loadbook.releases import own_wording
from loadbook.releases.record_words import Texts, words_of
from loadbook.tables.publication import Publication

LENGTH = 16  # hexadecimal digits
Sums = dict[str, str]

# Parts that hold Loadbook's own words. They follow from the others, so where those stand, only Loadbook has changed.
WORDED = frozenset({"title", "headings", "notes", "commentary", "examples", "products", "phrases", "templates"})
OWN_WORDING = "own-wording"  # all the project's phrases and templates, even those that repeat Loadbook's
# The maker's name and pictures, document control and the arrangement of the pages. A reprint may change these.
PRESENTATION = "presentation"
LOADBOOK = "loadbook"  # which words and code of Loadbook's the record was made with

# Every setting is relied on unless it is named here, so that a new one cannot be overlooked.
_ARRANGEMENT = ("rows", "columns", "blocks", "pages", "most_columns", "breaks", "landscape", "chart")
_PRESENTING: dict[str, Any] = {
    "brand": {"name", "tagline", "logo", "seal", "colour", "accent", "font", "bold_font", "contact", "engineer"},
    "chapters": {"__all__": {"image"}},
    **dict.fromkeys(("paper", "draft", "cover", "document"), True),
}
# These are never printed, or are recorded by what they lead to: the members, and the contents of files.
_UNPRINTED: dict[str, Any] = {
    **dict.fromkeys(("formerly", "approvals_needed", "member_columns", "designators", "tables"), True),
    **dict.fromkeys(("sizes", "lumber"), True),
    **{name: {"__all__": {"file"}} for name in ("pages", "details")},
}
_UNPRINTED_OF_A_TABLE: dict[str, Any] = {"data": {"file": True, "values": {"__all__": {"unsafe", "order"}}}}
# Stored checksums leave these options out at these values, whatever the default of the table's kind.
_RECORDED_UNLESS = {"bearing_in": 1, "bridging_in": 48}
_UNPRINTED_OF_A_MEMBER = ("tags", "reread", "formerly", "outline")


@dataclass(frozen=True)
class Record:
    """Its values and marks are the book's cells, which are too many to hold twice."""

    texts: Texts = field(default_factory=dict)
    sums: Sums = field(default_factory=dict)  # empty for a release that kept only titles and notes
    conditions: dict[str, Sums] = field(default_factory=dict)  # by table and row

    def checksums(self, cells: Iterable[Cell]) -> Sums:
        """Of every part."""
        words = {place: checksum([json.dumps(text, sort_keys=True)]) for place, text in self.texts.items()}
        conditions = {f"{table}/conditions": checksum(sorted(rows.items())) for table, rows in self.conditions.items()}
        return cell_sums(cells) | conditions | words | self.sums


def record_of(book: Book) -> Record:
    sums = input_sums(book.publication)
    own = [*own_wording.templates(book.root)]
    own += [each for language in book.say.languages for each in own_wording.phrases(book.root, language)]
    sums[OWN_WORDING] = checksum(each.line for each in own)
    if files.spellings(book.root / "config", "load-codes", files.YAML) and book.root.resolve() != SHIPPED:
        sums["loads"] = checksum(each.loads.model_dump_json(exclude_defaults=True) for each in book.publication.volumes)
    sums[PRESENTATION] = checksum(_presentation(book))
    sums[LOADBOOK] = _loadbook()
    conditions = {plan.table.id: _conditions(book.notes.get(plan.table.id, [])) for plan in book.plans}
    return Record(words_of(book), sums, conditions)


def checksum(parts: Iterable[object]) -> str:
    total = hashlib.sha256()
    for part in parts:
        total.update(f"{part}\n".encode(errors="replace"))
    return total.hexdigest()[:LENGTH]


def cell_sums(cells: Iterable[Cell]) -> Sums:
    """Of each table's values and marks, in no order of their own, so that a list may be sorted."""
    found = {}
    for table, group in groupby(cells, lambda cell: cell.table):
        own = list(group)
        found[f"{table}/values"] = checksum(sorted("\t".join((*c[1:4], c.printed, c.unit)) for c in own))
        found[f"{table}/marks"] = checksum(sorted("\t".join((*c[1:4], c.flags)) for c in own if c.flags))
    return found


def input_sums(publication: Publication) -> Sums:
    """Of the members and the settings. Defaults are left out, so that a field which is added later changes nothing."""
    found = {}
    for table in publication.settings.tables:
        left_out = _UNPRINTED_OF_A_TABLE | dict.fromkeys(_ARRANGEMENT, True)
        given = table.model_dump(mode="json", exclude_defaults=True, exclude=left_out | {"options": True})
        options = _options_given(table.options)
        found[f"{table.id}/settings"] = _of_json(given | {"options": options} if options else given)
    books = (publication, *publication.chapters)
    found["settings"] = _of_json([_relied_on(each.settings) for each in books])
    found["members"] = checksum(
        line for volume in publication.volumes for line in sorted(map(_given, volume.members.values()))
    )
    return found


def _options_given(options: Options) -> dict[str, Any]:
    usual = {name: option.default for name, option in type(options).model_fields.items()} | _RECORDED_UNLESS
    return options.model_dump(mode="json", include={name for name, value in options if value != usual[name]})


def _of_json(content: object) -> str:
    return checksum([json.dumps(content, sort_keys=True)])


def _relied_on(settings: Settings) -> dict[str, Any]:
    given = settings.model_dump(mode="json", exclude_defaults=True, exclude=_PRESENTING | _UNPRINTED)
    return {name: value for name, value in given.items() if value} | {"tables": [t.id for t in settings.tables]}


def _rounded(value: object) -> object:
    """So that two machines agree."""
    if isinstance(value, tuple):
        return [_rounded(each) for each in value]
    return f"{round(value, 9) + 0.0:.9g}" if type(value) in (float, int) and isinstance(value, float | int) else value


def _given(member: Member) -> str:
    given = describe(member).given
    return repr([(name, _rounded(given[name])) for name in sorted(given) if name not in _UNPRINTED_OF_A_MEMBER])


def _conditions(notes: list[Note]) -> Sums:
    """What each row's values rest on, by name and figure, whatever the words."""
    by_row: dict[str, list[str]] = {}
    for phrase, values in notes:
        figures = {name: _rounded(value) for name, value in values.items() if name not in ("names", "rows")}
        for row in values.get("rows", ()):
            by_row.setdefault(row, []).append(json.dumps([phrase, figures], sort_keys=True, default=str))
    return {row: checksum(sorted(each))[:8] for row, each in by_row.items()}


def _presentation(book: Book) -> Iterator[object]:
    yield book.publication.settings.model_dump_json(include=_PRESENTING | {"tables": {"__all__": set(_ARRANGEMENT)}})
    for volume in book.volumes:
        yield list(volume.publication.members)


@cache
def _loadbook() -> str:
    code = (path for name in ("publish/compose", "publish/model", "tables") for path in (PACKAGE / name).rglob("*.py"))
    paths = sorted((*code, *kind_words.FILES, *(SHIPPED / "templates/locales").rglob("*.yaml")))
    return checksum(files.digest(path.read_bytes().replace(b"\r\n", b"\n")) for path in paths)


def part_of(place: str) -> str:
    return place.rpartition("/")[2]


def changed_parts(then: Mapping[str, str], now: Mapping[str, str]) -> list[str]:
    """The parts that differ in a way that matters to a reader. Empty if only the looks, or Loadbook's words, do."""
    differing = [place for place in {**now, **then} if then.get(place) != now.get(place)]
    places = [place for place in differing if place not in (PRESENTATION, LOADBOOK, OWN_WORDING)]
    is_reworded = OWN_WORDING in differing and not {"phrases", "templates"}.isdisjoint(places)
    return places if is_reworded or any(part_of(place) not in WORDED for place in places) else []


def in_words(places: Iterable[str], then: Mapping[str, str], now: Mapping[str, str]) -> list[str]:
    """For a message: "the values and notes of heights changed"."""
    by_table: dict[str, list[str]] = {}
    for place in places:
        table, _, part = place.rpartition("/")
        by_table.setdefault(table, []).append(part)
    found = []
    for table, parts in by_table.items():
        was, stays = (any(place.startswith(f"{table}/") for place in side) for side in (then, now))
        if table and not (was and stays):
            found.append(f"the table {table} was {'added' if stays else 'removed'}")
        else:
            found.append(f"the {' and '.join(parts)}{f' of {table}' if table else ''} changed")
    return found
