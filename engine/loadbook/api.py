"""The Python interface, for notebooks. It calculates from the project's files, and writes nothing."""

import os
import warnings
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from loadbook.advice.sheets import find_row
from loadbook.base.errors import InputError, nearest
from loadbook.cells.cell import Cell
from loadbook.materials import describe
from loadbook.project.load import load_publication
from loadbook.project.paths import Paths, chosen_publications
from loadbook.publish.compose.load_tables import printed_together
from loadbook.publish.model.book import Book
from loadbook.tables.checks import failures
from loadbook.tables.publication import Publication
from loadbook.tables.solve import calculate
from loadbook.workflow.checking import check_inputs

if TYPE_CHECKING:
    import pandas


@dataclass(frozen=True, kw_only=True)
class SectionProperties:
    """Gross and torsional properties, in inches. The weight is in lb/ft."""

    area: float
    weight: float
    ix: float
    iy: float
    sf: float
    rx: float
    ry: float
    xcg: float
    m: float
    xo: float
    ro: float
    cw: float
    j_torsion: float
    j_mono: float
    ixy: float = 0.0
    ycg: float = 0.0
    yo: float = 0.0


def _refuse_a_failure(book: Book) -> None:
    if failure := next(failures(book.publication, book.cells), None):
        raise InputError(f"{book.publication.name} fails the check: {failure}")


class Project:
    """Get one from `load_project`. Each call reads the files as they are then, and warns as `check` would."""

    def __init__(self, path: Path) -> None:
        self._root = path

    @property
    def publications(self) -> list[str]:
        return chosen_publications(self._root, [])

    def _load(self, publication: str) -> Publication:
        paths = Paths(self._root, chosen_publications(self._root, [publication])[0])
        try:
            loaded = check_inputs(paths)
        except InputError:  # a missing picture is no reason to withhold a number
            loaded = load_publication(paths)
        for warning in loaded.warnings:
            warnings.warn(str(warning), stacklevel=3)
        return loaded.publication

    def _calculated(self, publication: Publication) -> Book:
        book = Book(self._root, publication, *calculate(publication))
        _refuse_a_failure(book)
        return book

    def section(self, publication: str, member: str) -> SectionProperties:
        """A member's section properties, on the corner model that the publication uses."""
        loaded = self._load(publication)
        key = find_row(member, list(loaded.members), publication)
        design = next(each.design(each.members[key]) for each in loaded.volumes if key in each.members)
        properties = describe(design.member).section_properties(design)
        if not properties:
            raise InputError(f"{member} is not a steel section.")
        return SectionProperties(**properties)

    def cells(self, publication: str) -> "pandas.DataFrame":
        """The columns of cells.csv. `value` is a float, NaN for a blank; the rest are text."""
        import pandas

        cells = list(self._calculated(self._load(publication)).cells)
        frame = pandas.DataFrame(cells, columns=list(Cell._fields))
        return frame.assign(value=[float(cell.value or "nan") for cell in cells])

    def table(self, publication: str, id: str) -> "pandas.DataFrame":
        """One table as it is printed, in the first language: text, with its marks, and empty for a blank.

        Its title and notes are in `attrs`. A table that is printed with another comes with it.
        """
        from loadbook.publish.compose.frame import frame_of

        loaded = self._load(publication)
        groups = {plan.table.id: group for _, group in printed_together(Book(self._root, loaded)) for plan in group}
        if id not in groups:
            raise InputError(f"{id!r} is not a table of {loaded.name}. {nearest(id, groups)}")
        volume = loaded.volume_of(id)
        settings = volume.settings.model_copy(update={"tables": [plan.table for plan in groups[id]]})
        book = self._calculated(replace(volume, settings=settings))
        return frame_of(book, book.plans)

    def changes(self, publication: str, against: str | None = None) -> "pandas.DataFrame":
        """The rows of changes.csv, against the named release or the latest. It is empty if there is no release.

        `percent` is a float, NaN where there is none; the rest are text. The report's warnings are Python warnings.
        """
        import pandas

        from loadbook.releases.review import COLUMNS
        from loadbook.workflow.releasing import review_between

        review = review_between(Paths(self._root, self._load(publication).name), against, None)
        _refuse_a_failure(review.book)
        for words in review.warnings if review.comparison.old else [review.headline, *review.warnings]:
            warnings.warn(words[0], stacklevel=2)
        frame = pandas.DataFrame(list(review.rows()), columns=list(COLUMNS), dtype=str)
        return frame.assign(percent=pandas.Series([float(text or "nan") for text in frame["percent"]], dtype=float))


def load_project(path: str | os.PathLike[str] = ".") -> Project:
    """Raises InputError if the folder is not a project."""
    root = Path(path).resolve()
    chosen_publications(root, [])
    return Project(root)
