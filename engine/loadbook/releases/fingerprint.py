"""Exactly what an approval is of: a short checksum of each part of a book that an engineer answers for."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import MISSING, fields, replace

from loadbook.catalog.members import Member
from loadbook.catalog.settings import Material
from loadbook.publish.compose.commentary import commentary
from loadbook.publish.compose.load_tables import title_of
from loadbook.publish.compose.prose import pictures_in
from loadbook.publish.compose.table_notes import notes_of
from loadbook.publish.model import assets
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Paragraph
from loadbook.tables.cell import Cell
from loadbook.tables.kind import Note

LENGTH = 16  # hexadecimal digits
OF_A_TABLE = ("values", "marks", "notes")
GENERAL = ("commentary", "members", "examples", "pages and details")
OF_THE_BOOK = "(general)"  # no table's id has brackets
_NOT_TECHNICAL = ("tags", "reread", "formerly", "outline")


def _sum(parts: Iterable[object]) -> str:
    total = hashlib.sha256()
    for part in parts:
        total.update(f"{part}\n".encode(errors="replace"))
    return total.hexdigest()[:LENGTH]


def _values(cells: list[Cell]) -> Iterator[str]:
    """In no order of their own, so that a list may be sorted."""
    return iter(sorted("\t".join((*cell[1:4], cell.printed, cell.unit)) for cell in cells))


def _marks(cells: list[Cell]) -> Iterator[str]:
    return iter(sorted("\t".join((*cell[1:4], cell.flags)) for cell in cells if cell.flags))


def values_sum(book: Book) -> str:
    """Of all its printed values and marks."""
    tables = sorted(plan.table.id for plan in book.plans)
    return _sum((table, _sum(_values(cells := book.cells_of(table))), _sum(_marks(cells))) for table in tables)


def _given(member: Member) -> str:
    """Without its defaults, so that a field which a later version adds changes nothing."""
    values = ((each, getattr(member, each.name)) for each in fields(member) if each.name not in _NOT_TECHNICAL)
    own = ((each.name, value) for each, value in values if each.default is MISSING or value != each.default)
    return repr(
        [(name, f"{value:.9g}" if isinstance(value, float) else value) for name, value in own if name != "corners"]
    )


def _content(book: Book) -> Iterator[object]:
    settings, root = book.publication.settings, book.root
    for page in settings.pages:
        for source in (assets.content(root, file) for file in book.say.text(page.file)):
            yield from (book.say.text(page.title), source.read_text())
            yield from (picture.read_bytes().replace(b"\r\n", b"\n") for picture in pictures_in(root, source))
    for detail in settings.details:
        yield from (
            book.say.text(detail.caption),
            assets.content(root, detail.file).read_bytes().replace(b"\r\n", b"\n"),
        )


def fingerprint(book: Book) -> dict[str, list[str]]:
    """By table, then for the book as a whole: a checksum of each of its parts."""
    found, volumes = {}, [each.for_the_record for each in book.volumes]
    for volume in volumes:
        for plan in volume.plans:
            cells, notes = book.cells_of(plan.table.id), volume.notes[plan.table.id]
            holders = [(note.phrase, sorted(note.values["rows"])) for note in notes if "rows" in note.values]
            unlisted = replace(volume, notes={plan.table.id: [_without_names(note) for note in notes]})
            words = [title_of(volume, plan), plan.table.pressure, *sorted(notes_of(unlisted, [plan])), *sorted(holders)]
            found[plan.table.id] = [_sum(_values(cells)), _sum(_marks(cells)), _sum(words)]
    settings = [each.publication.settings for each in volumes]
    found[OF_THE_BOOK] = [
        _sum(node.words for each in volumes for node in commentary(each).nodes if isinstance(node, Paragraph)),
        _sum(
            [
                *sorted(_given(m) for each in volumes for m in each.publication.members.values()),
                *(s.material for s in settings if s.material != Material()),
            ]
        ),
        _sum(
            item.model_dump_json(exclude_defaults=True) for each in settings for item in (*each.examples, *each.sheets)
        ),
        _sum(part for each in (*book.chapters, book) for part in _content(each)),
    ]
    return found


def _without_names(note: Note) -> Note:
    return note._replace(values={**note.values, "names": ""}) if "rows" in note.values else note


def differences(approved: dict[str, list[str]], now: dict[str, list[str]]) -> list[str]:
    found = [
        f"the table {table} was {'added' if table in now else 'removed'}"
        for table in sorted(approved.keys() ^ now.keys())
    ]
    for table in (table for table in now if table in approved):
        names = GENERAL if table == OF_THE_BOOK else OF_A_TABLE
        changed = [name for name, old, new in zip(names, approved[table], now[table], strict=False) if old != new]
        if changed:
            found.append(f"the {' and '.join(changed)}{'' if table == OF_THE_BOOK else f' of {table}'} changed")
    return found
