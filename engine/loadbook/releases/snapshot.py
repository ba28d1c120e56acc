"""One side of a comparison: a release, or the publication as it stands."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from loadbook.base.version import __version__
from loadbook.publish.compose.load_tables import title_of
from loadbook.publish.compose.table_notes import notes_of
from loadbook.publish.model.book import Book
from loadbook.tables.cell import Cell, Identity
from loadbook.tables.publication import Publication

# By place ("title", "stud-heights/notes"), then by language.
Texts = dict[str, dict[str, list[str]]]


@dataclass(frozen=True)
class Snapshot:
    name: str  # empty for a build that is not released
    cells: Iterable[Cell]  # which can be gone through more than once
    publication: Publication | None = None  # None if it was imported from print
    texts: Texts = field(default_factory=dict)
    engine: str = ""  # a digest of the code that calculated it
    remarks: Mapping[Identity, str] = field(default_factory=dict)  # why a printed value is doubted
    version: str = __version__  # of the Loadbook that made it
    made_as: tuple[str, str] | None = None  # the publication and the name that its own record gives

    @property
    def is_imported(self) -> bool:
        return self.publication is None


def snapshot_of(book: Book, engine: str) -> Snapshot:
    settings = book.publication.settings
    places = {"title": [book.say.text(settings.title)]}
    for plain in (volume.for_the_record for volume in book.volumes):
        for plan in plain.plans:
            places[f"{plan.table.id}/title"] = [plain.say.join([title_of(plain, plan)])]
            places[f"{plan.table.id}/notes"] = [plain.say.join([note]) for note in notes_of(plain, [plan])]
    texts = {
        place: {language: [words[at] for words in listed] for at, language in enumerate(settings.languages)}
        for place, listed in places.items()
    }
    return Snapshot("", book.cells, book.publication, texts, engine)
