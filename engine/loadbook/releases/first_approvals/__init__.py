"""Approvals from before the record, which hold checksums of a book in the words that Loadbook had then.

Those words are kept in templates/locales/first-approvals.json. The book is said in them again, leaving out what
Loadbook has added since, so that such an approval holds for as long as the project itself is unchanged.
"""

from collections.abc import Iterator, Mapping

from loadbook.catalog.members import Member
from loadbook.catalog.settings import Specification
from loadbook.materials import describe
from loadbook.publish.compose.prose import pictures_in
from loadbook.publish.model import assets
from loadbook.publish.model.book import Book
from loadbook.releases.first_approvals.commentary import paragraphs
from loadbook.releases.first_approvals.notes import as_first_noted, possible_notes
from loadbook.releases.first_approvals.words import FirstBook, first
from loadbook.releases.record import Sums, cell_sums, checksum, in_words

OF_THE_BOOK = "(general)"  # no table's id has brackets
_OF_A_TABLE = ("values", "marks", "notes")
_GENERAL = ("commentary", "members", "examples", "pages and details")


def lapses(approved: Mapping[str, str], book: Book) -> list[str]:
    """What has changed since the approval, in words."""
    then: Sums = {}
    for table, sums in approved.items():
        names = _GENERAL if table == OF_THE_BOOK else [f"{table}/{part}" for part in _OF_A_TABLE]
        then |= zip(names, sums.split(), strict=False)
    if any(each.settings.standard not in first()["editions"] for each in book.publication.volumes):
        return ["the standard changed"]
    volumes = [as_first_noted(each) for each in book.volumes]
    now = cell_sums(book.cells) | dict(zip(_GENERAL, _general(book, volumes), strict=True))
    for volume in volumes:
        for plan in volume.plans:
            place = f"{plan.table.id}/notes"
            now[place] = next((each for each in possible_notes(volume, plan) if each == then.get(place)), "")
    return in_words([place for place in {**now, **then} if then.get(place) != now.get(place)], then, now)


def _general(book: Book, volumes: list[FirstBook]) -> Iterator[str]:
    settings = [each.publication.settings for each in volumes]
    yield checksum(words for each in volumes for words in paragraphs(each))
    members = sorted(_given(member) for each in volumes for member in each.publication.members.values())
    yield checksum([*members, *(each.material for each in settings if each.material != Specification())])
    items = (item for each in settings for item in (*each.examples, *each.sheets))
    yield checksum(item.model_dump_json(exclude_defaults=True) for item in items)
    yield checksum(part for each in (*book.chapters, book) for part in _content(each))


def _given(member: Member) -> str:
    own = ((name, value) for name, value in describe(member).given.items() if name in first()["fields"])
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
