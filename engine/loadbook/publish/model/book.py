"""Everything that a writer starts from."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property
from itertools import groupby
from pathlib import Path

from loadbook.base.errors import InputError
from loadbook.publish.model.layout import Layout, read_layout
from loadbook.publish.model.nodes import Markup
from loadbook.publish.model.phrases import Phrases, Said, Words
from loadbook.tables.cell import Cell, Identity
from loadbook.tables.kind import Note
from loadbook.tables.plan import Plan, plans
from loadbook.tables.publication import Publication
from loadbook.tables.stored_cells import CellsByTable


def source_date() -> datetime | None:
    """Files carry no date of their own, so that the same inputs give the same bytes."""
    if not (text := os.environ.get("SOURCE_DATE_EPOCH")):
        return None
    try:
        return datetime.fromtimestamp(int(text), UTC)
    except (ValueError, OverflowError, OSError):
        raise InputError(f"SOURCE_DATE_EPOCH must be a count of seconds, not {text!r}.") from None


@dataclass(frozen=True)
class Book:
    root: Path
    publication: Publication
    cells: Iterable[Cell] = field(default_factory=list)
    notes: Mapping[str, list[Note]] = field(default_factory=dict)
    markup: Markup | None = None
    marked_against: str = ""
    # In a live preview, each cell's place in cells.csv, by which the page asks for its sheet.
    cell_numbers: Mapping[Identity, int] | None = None

    @cached_property
    def say(self) -> Phrases:
        settings = self.publication.settings
        return Phrases(self.root, settings.languages, settings.units == "metric", self.publication.edition.material)

    @cached_property
    def layout(self) -> Layout:
        return read_layout(self.root, self.publication.settings.layout)

    @cached_property
    def plans(self) -> list[Plan]:
        return plans(self.publication)

    @cached_property
    def _by_table(self) -> dict[str, list[Cell]]:
        return {table: list(cells) for table, cells in groupby(self.cells, lambda cell: cell.table)}

    def cells_of(self, table: str) -> list[Cell]:
        return self.cells.of(table) if isinstance(self.cells, CellsByTable) else self._by_table.get(table, [])

    @property
    def colour(self) -> str:
        return self.publication.settings.brand.colour or self.layout.colour

    @property
    def accent(self) -> str:
        return self.publication.settings.brand.accent or self.layout.accent

    def tint(self, strength: float) -> str:
        """The brand's colour, thinned with white."""
        channels = (int(self.colour[at : at + 2], 16) for at in (1, 3, 5))
        return "#" + "".join(f"{round(255 - strength * (255 - channel)):02x}" for channel in channels)

    @cached_property
    def basis(self) -> Said:
        publication = self.publication
        method = self.say(f"method.{publication.settings.method}")
        return self.say.join(
            (self.say.value(publication.edition.title), method, self.say.text(publication.loads.title)), " · "
        )

    def clause(self, key: str) -> Said:
        """A clause's number, marked as unverified where no source confirms it."""
        edition = self.publication.edition
        number = self.say.value(edition.clauses.get(key, ""))
        is_unverified = edition.is_unverified(key, self.publication.settings.method)
        return self.say.join((number, self.say("unverified")), " ") if is_unverified else number

    def clause_name(self, key: str) -> Words:
        number = self.publication.edition.clauses.get(key)
        name = self.say(f"clause.{key}")
        return self.say.join((name, self.say.value(f"({number})")), " ") if number else name
