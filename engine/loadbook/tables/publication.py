"""A publication's resolved inputs: all that its cells depend on, and what a release stores."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from loadbook.catalog.chapters import as_a_chapter, bound_id
from loadbook.catalog.conventions import Conventions
from loadbook.catalog.members import Member
from loadbook.catalog.settings import Settings
from loadbook.catalog.table_settings import Table
from loadbook.cells.cell import Cell
from loadbook.cells.kind import Context
from loadbook.kinds import KINDS
from loadbook.loads.codes import Loads
from loadbook.materials import EDITIONS, MATERIALS, describe
from loadbook.standards.edition import Basis, Design, Edition
from loadbook.standards.material import Material
from loadbook.tables.settings import settings_from_json


@dataclass(frozen=True)
class Publication:
    name: str
    settings: Settings
    loads: Loads
    members: Mapping[str, Member]
    supplied: Mapping[str, list[Cell]] = field(default_factory=dict)
    chapters: tuple["Publication", ...] = ()  # each as it stands alone

    @classmethod
    def of_chapters(cls, name: str, settings: Settings, chapters: Sequence["Publication"]) -> "Publication":
        """It has all their tables and members, so that it is compared and released as any other is."""
        first, volumes = chapters[0], [each._bound_into(settings) for each in chapters]
        update = {"standard": first.settings.standard, "method": first.settings.method, "units": first.settings.units}
        whole = settings.model_copy(update=update | {"tables": [t for each in volumes for t in each.settings.tables]})
        members: dict[str, Member] = {}
        for each in volumes:
            members |= {key: member for key, member in each.members.items() if key not in members}
        supplied = {table: cells for each in volumes for table, cells in each.supplied.items()}
        return cls(name, whole, first.loads, members, supplied, tuple(chapters))

    def _bound_into(self, whole: Settings) -> "Publication":
        supplied = {
            bound_id(self.name, table): [cell._replace(table=bound_id(self.name, table)) for cell in cells]
            for table, cells in self.supplied.items()
        }
        return replace(self, settings=as_a_chapter(self.settings, self.name, whole), supplied=supplied)

    @cached_property
    def volumes(self) -> list["Publication"]:
        """What its tables are calculated from: each of its chapters, or else itself."""
        return [each._bound_into(self.settings) for each in self.chapters] or [self]

    def volume_of(self, table: str) -> "Publication":
        return next((each for each in self.volumes if each.settings.table(table)), self) if self.chapters else self

    @cached_property
    def edition(self) -> Edition:
        return EDITIONS[self.settings.standard]

    @property
    def material(self) -> Material:
        return MATERIALS[self.edition.material]

    @cached_property
    def idle_conventions(self) -> list[str]:
        """The conventions that are set, but mean nothing in this edition."""
        changed = self.settings.conventions.changed()
        return [name for name in changed if name not in self.edition.conventions]

    @cached_property
    def basis(self) -> Basis:
        defaults = {name: getattr(Conventions(), name) for name in self.idle_conventions}
        return Basis(self.settings.method, self.settings.conventions.model_copy(update=defaults))

    def design(self, member: Member) -> Design:
        return self.edition.design(member, self.basis)

    def context(self, table: Table) -> Context:
        settings = self.settings.model_copy(update={"conventions": self.basis.conventions})
        return Context(settings, table, self.loads, KINDS[table.kind])

    def to_json(self) -> dict[str, Any]:
        if self.chapters:
            settings = self.settings.model_dump(mode="json", exclude={"tables"})
            return {"name": self.name, "settings": settings, "chapters": [each.to_json() for each in self.chapters]}
        return {
            "name": self.name,
            "settings": self.settings.model_dump(mode="json"),
            "loads": self.loads.model_dump(mode="json"),
            "members": [describe(member).stored for member in self.members.values()],
            "supplied": self.supplied,
        }

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Publication":
        if "chapters" in stored:
            chapters = [cls.from_json(each) for each in stored["chapters"]]
            return cls.of_chapters(stored["name"], settings_from_json(stored["settings"]), chapters)
        settings = settings_from_json(stored["settings"])
        material = MATERIALS[EDITIONS[settings.standard].material]
        return cls(
            stored["name"],
            settings,
            Loads.model_validate(stored["loads"]),
            {fields["key"]: material.stored_member(fields) for fields in stored["members"]},
            {table: [Cell(*row) for row in rows] for table, rows in stored["supplied"].items()},
        )
