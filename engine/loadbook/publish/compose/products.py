"""A material's plain data about its members, put into words."""

from collections.abc import Iterable
from typing import Any

from loadbook.base.notes import Note
from loadbook.catalog.members import Member
from loadbook.materials import describe
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import NO_BREAK, Phrases, Said
from loadbook.standards.commentary import MaterialCommentary
from loadbook.standards.description import PrintedName


def tabled_members(book: Book) -> list[Member]:
    return list({member.key: member for plan in book.plans for member in plan.members}.values())


def material_commentary(book: Book) -> MaterialCommentary:
    publication = book.publication
    return publication.material.commentary(tabled_members(book), publication.edition, publication.basis)


def typical(members: list[Member]) -> Member:
    """The one nearest to an everyday member, or else the middle one."""
    if not describe(members[0]).oddness:
        return members[len(members) // 2]
    return min(members, key=lambda member: describe(member).oddness)


def designator_example(members: Iterable[Member]) -> Member | None:
    designated = [member for member in members if describe(member).designator_parts]
    return typical(designated) if designated else None


def name_in_words(say: Phrases, name: PrintedName) -> str:
    text = say.number(name.text) if name.is_a_size else name.text
    if name.grade is None:
        return text
    grade = say.value(name.grade)[0]
    return f"{text} ({grade.replace(NO_BREAK, '') if name.is_grade_closed_up else grade})"


def sentence(say: Phrases, note: Note) -> Said:
    """A material's note, whose phrase is a whole key."""
    return say(note.phrase, **{name: _figure(say, value) for name, value in note.values.items()})


def _figure(say: Phrases, value: Any) -> Said:
    if isinstance(value, Note):
        return sentence(say, value)
    if isinstance(value, list):
        return say.join((_figure(say, each) for each in value), "; ")
    return say.value(value)
