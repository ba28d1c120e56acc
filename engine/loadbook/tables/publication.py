"""A publication's resolved inputs: all that its cells depend on, and what a release stores."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from loadbook.catalog.conventions import Conventions
from loadbook.catalog.members import Member, member_from_json
from loadbook.catalog.settings import Settings
from loadbook.catalog.table_settings import Table
from loadbook.loads.codes import Loads
from loadbook.standards import EDITIONS
from loadbook.standards.edition import Basis, Design, Edition
from loadbook.tables.cell import Cell
from loadbook.tables.kind import Context
from loadbook.tables.kinds import KINDS


@dataclass(frozen=True)
class Publication:
    name: str
    settings: Settings
    loads: Loads
    members: Mapping[str, Member]
    supplied: Mapping[str, list[Cell]] = field(default_factory=dict)

    @cached_property
    def edition(self) -> Edition:
        return EDITIONS[self.settings.standard]

    @cached_property
    def idle_conventions(self) -> list[str]:
        """The conventions that are set, but mean nothing in this edition."""
        changed = self.settings.conventions.model_dump(exclude_defaults=True)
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
        return {
            "name": self.name,
            "settings": self.settings.model_dump(mode="json"),
            "loads": self.loads.model_dump(mode="json"),
            "members": [vars(member) for member in self.members.values()],
            "supplied": self.supplied,
        }

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Publication":
        return cls(
            stored["name"],
            Settings.model_validate(stored["settings"]),
            Loads.model_validate(stored["loads"]),
            {fields["key"]: member_from_json(fields) for fields in stored["members"]},
            {table: [Cell(*row) for row in rows] for table, rows in stored["supplied"].items()},
        )
