"""One side of a comparison: a release, or the publication as it stands."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from loadbook.base.version import __version__
from loadbook.cells.cell import Cell, Identity
from loadbook.publish.model.book import Book
from loadbook.releases.record import Record, Sums, record_of
from loadbook.releases.record_words import Texts
from loadbook.tables.publication import Publication


@dataclass(frozen=True)
class Snapshot:
    name: str  # empty for a build that is not released
    cells: Iterable[Cell]  # which can be gone through more than once
    publication: Publication | None = None  # None if it was imported from print
    record: Record = field(default_factory=Record)
    engine: str = ""  # a digest of the code that calculated it
    remarks: Mapping[Identity, str] = field(default_factory=dict)  # why a printed value is doubted
    version: str = __version__  # of the Loadbook that made it
    made_as: tuple[str, str] | None = None  # the publication and the name that its own record gives

    @property
    def is_imported(self) -> bool:
        return self.publication is None

    @property
    def revision(self) -> str:
        return self.publication.settings.document.revision if self.publication else ""

    @property
    def texts(self) -> Texts:
        return self.record.texts

    @cached_property
    def checksums(self) -> Sums:
        return self.record.checksums(self.cells)


def snapshot_of(book: Book, engine: str) -> Snapshot:
    return Snapshot("", book.cells, book.publication, record_of(book), engine)
