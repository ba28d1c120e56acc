"""Everything that a writer starts from."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import cached_property
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from loadbook.base.errors import InputError
from loadbook.cells.cell import Cell, Identity
from loadbook.cells.kind import Note
from loadbook.project.history import Revision
from loadbook.publish.model.layout import Layout, read_layout
from loadbook.publish.model.nodes import Markup
from loadbook.publish.model.phrases import AMERICAN, Phrases, Said, Words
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


class Approver(NamedTuple):
    by: str
    role: str
    date: str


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

    approvers: tuple[Approver, ...] = ()  # empty unless enough of them have approved it as it stands
    history: tuple[Revision, ...] = ()
    what_changed: Words = ()  # in the present revision
    whole: "Book | None" = None  # which this is a chapter of
    number: int = 0  # of that chapter
    is_for_the_record: bool = False

    @cached_property
    def say(self) -> Phrases:
        settings, variants = self.publication.settings, [self.publication.edition.material]
        if not self.is_for_the_record:
            variants += ["trade"] * self.layout.flows + [AMERICAN] * (settings.method != "lsd")
            variants += ["reported"] * bool(settings.evaluation_reports) + ["approved"] * bool(self.approvers)
        say = Phrases(self.root, settings.languages, settings.units == "metric", variants)
        if self.approvers:
            each = (say.value(", ".join(filter(None, approver))) for approver in self.approvers)
            say.fill("review", names=say.join(each, "; "))
            say.fill("review-short", names=", ".join(approver.by for approver in self.approvers))
        return say

    @property
    def for_the_record(self) -> "Book":
        """As a release and an approval know it. Its words do not change with its units, its pages or its approval."""
        settings = self.publication.settings.model_copy(update={"units": "imperial"})
        publication = replace(self.publication, settings=settings)
        return replace(self, publication=publication, approvers=(), is_for_the_record=True)

    @cached_property
    def chapters(self) -> list["Book"]:
        volumes = self.publication.volumes if self.publication.chapters else []
        return [replace(self, publication=each, whole=self, number=at) for at, each in enumerate(volumes, 1)]

    @property
    def volumes(self) -> list["Book"]:
        return self.chapters or [self]

    def of(self, plan: Plan) -> "Book":
        """The chapter that has a table, or else the book itself."""
        return next((each for each in self.chapters if each.publication.settings.table(plan.table.id)), self)

    @cached_property
    def title(self) -> Said:
        own = self.whole.publication.settings.chapters[self.number - 1].title if self.whole else None
        return self.say.text(own or self.publication.settings.title)

    def anchor(self, name: str) -> str:
        return f"{self.publication.name}--{name}" if self.whole else name

    @cached_property
    def control(self) -> list[Said]:
        """Its number, revision and date, what it supersedes, and its evaluation reports."""
        say, settings = self.say, self.publication.settings
        lines = [say(f"document.{name}", value=value) for name, value in settings.document if value]
        return lines + [say.value(report) for report in settings.evaluation_reports]

    @cached_property
    def layout(self) -> Layout:
        return read_layout(self.root, self.publication.settings.layout)

    @cached_property
    def plans(self) -> list[Plan]:
        return [plan for each in self.chapters for plan in each.plans] or plans(self.publication)

    @cached_property
    def _by_table(self) -> dict[str, list[Cell]]:
        return {table: list(cells) for table, cells in groupby(self.cells, lambda cell: cell.table)}

    def cells_of(self, table: str) -> list[Cell]:
        if self.whole:
            return self.whole.cells_of(table)
        return self.cells.of(table) if isinstance(self.cells, CellsByTable) else self._by_table.get(table, [])

    @property
    def colour(self) -> str:
        return self.publication.settings.brand.colour or (self.whole or self).layout.colour

    @property
    def accent(self) -> str:
        return self.publication.settings.brand.accent or (self.whole or self).layout.accent

    def tint(self, strength: float) -> str:
        """The brand's colour, thinned with white."""
        channels = (int(self.colour[at : at + 2], 16) for at in (1, 3, 5))
        return "#" + "".join(f"{round(255 - strength * (255 - channel)):02x}" for channel in channels)

    @cached_property
    def basis(self) -> Said:
        say, codes = self.say, dict[Said, list[Said]]()
        for each in self.publication.volumes:
            standard = say.join((say.value(each.edition.title), say(f"method.{each.settings.method}")), " · ")
            codes.setdefault(standard, []).append(say.text(each.loads.title))
        return say.join((say.join((key, say.join(dict.fromkeys(own))), " · ") for key, own in codes.items()), "; ")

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
