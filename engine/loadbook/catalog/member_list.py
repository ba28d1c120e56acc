"""A publication's members: its list, and the families in its settings."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from loadbook.base import limits
from loadbook.base.errors import Fault, InputError
from loadbook.catalog import steel_list, wood_list
from loadbook.catalog.members import Member
from loadbook.catalog.settings import Settings
from loadbook.catalog.source import Source
from loadbook.catalog.tabular import Row, read_rows
from loadbook.catalog.yaml_file import YamlFile

Reader = Callable[[Row, Settings, list[Fault]], Member]
MATERIALS: dict[str, tuple[tuple[str, ...], Reader]] = {
    "steel": (steel_list.COLUMNS, steel_list.steel_member),
    "wood": (wood_list.COLUMNS, wood_list.wood_member),
}


@dataclass(frozen=True)
class _FamilyRow(Row):
    """A member of a family, whose faults point at the settings."""

    family: int = 0

    def fault(self, field: str, cause: str) -> Fault:
        where = f"families.{self.family} ({self.get('designation')}), {field}"
        return Fault(cause, self.file, f"line {self.number}", where)


def member_file(root: Path, publication: str) -> Source:
    csv, xlsx = (Source.within(root, f"config/members/{publication}.{end}") for end in ("csv", "xlsx"))
    if csv.path.exists() and xlsx.path.exists():
        raise csv.error(f"{xlsx.name} exists too, and there is no telling which is meant. Remove one.")
    return xlsx if xlsx.path.exists() else csv


def read_members(
    source: Source, file: YamlFile, settings: Settings, material: str, faults: list[Fault], warnings: list[Fault]
) -> list[tuple[Row, Member]]:
    columns, read = MATERIALS[material]
    rows = list(islice(_family_rows(file, settings), limits.MEMBERS + 1))
    if source.path.exists() or not settings.families:
        rows = read_rows(source, ["designation"], columns, limits.MEMBERS, faults) + rows
    if len(rows) > limits.MEMBERS:
        raise InputError(file.fault(("families",), f"more than {limits.MEMBERS:,} members, which is the limit."))
    found: dict[str, tuple[Row, Member]] = {}
    for row in rows:
        if not 0 < len(row.get("designation")) <= limits.NAME_CHARACTERS:
            faults.append(row.fault("designation", f"must have 1 to {limits.NAME_CHARACTERS} characters."))
            continue
        try:
            member = read(row, settings, warnings)
        except InputError as error:
            faults += error.faults
            continue
        first, _ = found.setdefault(member.key.casefold(), (row, member))
        if first is not row:
            where = first.fault("", "")
            faults.append(row.fault("designation", f"{member.key} is a duplicate of {where.file}, {where.place}."))
    if not rows and not faults:
        raise source.error("lists no members.")
    return list(found.values())


def _family_rows(file: YamlFile, settings: Settings) -> Iterator[Row]:
    for index, family in enumerate(settings.families):
        line = file.line_of(("families", index))
        for fields in steel_list.family_members(family):
            yield _FamilyRow(file.name, line, fields, index)
