"""A publication's members: its list, and the families in its settings."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from pathlib import Path

from loadbook.base import limits
from loadbook.base.errors import Fault, InputError
from loadbook.base.files import TABULAR, the_file
from loadbook.base.progress import counted
from loadbook.catalog import certified_list, lumber_list, steel_list, timber_list, wood_list
from loadbook.catalog.drawings.clues import PICTURE, doubts_about
from loadbook.catalog.drawings.library import Drawings
from loadbook.catalog.headings import Columns, clean, column_name, narrow, stem_and_unit
from loadbook.catalog.member_columns import USUAL_NAMES, advice_on, guessable
from loadbook.catalog.members import Member
from loadbook.catalog.settings import Settings
from loadbook.catalog.source import Source
from loadbook.catalog.steel_values import SPELLINGS
from loadbook.catalog.tabular import Row, hidden_warnings, read_rows, sums_up, with_decimal_mark
from loadbook.catalog.yaml_file import YamlFile

Reader = Callable[[Row, Settings, list[Fault]], Member]


def _of_wood(row: Row, settings: Settings, warnings: list[Fault]) -> Member:
    if timber_list.is_of_one_size(row):
        return timber_list.timber_member(row, settings, warnings)
    if column := next((name for name in _OF_ONE_SIZE if row.get(name)), None):
        raise InputError(row.fault(column, "is for a member of one size, and this row has several, in depths_mm."))
    return wood_list.wood_member(row, settings, warnings)


_OF_ONE_SIZE = [name for name in timber_list.COLUMNS if name not in wood_list.COLUMNS]
MATERIALS: dict[str, tuple[tuple[str, ...], Reader]] = {
    "steel": ((*steel_list.COLUMNS, *certified_list.COLUMNS), steel_list.steel_member),
    "wood": ((*wood_list.COLUMNS, *_OF_ONE_SIZE, *lumber_list.COLUMNS), _of_wood),
}


# Columns that came after the first release. A list that carries or ignores one of these names goes on doing so.
_ONCE_UNKNOWN = {
    "formerly",
    "tested_omega",
    "tested_phi",
    *SPELLINGS["pitch_in"],
    *certified_list.COLUMNS,
    *_OF_ONE_SIZE,
    *lumber_list.COLUMNS,
}
# Columns that plainly hold no dimension.
_REMARKS = (
    "remark", "remarks", "remarques", "note", "notes", "comment", "comments", "description", "coating",
    "part", "part_no", "part_number", "product_code", "sku",
)  # fmt: skip
# Columns of the user's own text, which is kept as it is typed.
_TEXTS = ("designation", "name", "family", "species", "report", "outline", "outline_layer", "formerly")
# Ma, Mr, φMn and Vn/Ω have had their factors applied.
_NOT_NOMINAL = re.compile(
    r"(?i)allow|admissible|factored|pondér|\b(?:asd|lrfd|lsd)\b|\bphi|[φϕω]|\b[mvpr]_?[ar](?![a-z])"
)


@dataclass(frozen=True)
class _FamilyRow(Row):
    """A member of a family, whose faults point at the settings."""

    family: int = 0

    def fault(self, field: str, cause: str) -> Fault:
        where = f"families.{self.family} ({self.get('designation')}), {field}"
        return Fault(cause, self.file, f"line {self.number}", where)


def member_file(root: Path, publication: str) -> Source:
    return Source.within(root, the_file(root, "config/members", publication, TABULAR))


def _of_steel(drawings: Drawings, row: Row, settings: Settings, warnings: list[Fault]) -> Member:
    if certified_list.is_certified(row):
        return certified_list.certified_member(row, warnings)
    return steel_list.steel_member(row, settings, warnings, drawings)


def _columns(
    file: YamlFile, settings: Settings, calculated: tuple[str, ...], faults: list[Fault]
) -> tuple[Columns, dict[str, str]]:
    """The list's columns, and the headings of those that are only carried or ignored."""
    own, mapped = {}, {}
    usual = Columns([], calculated, USUAL_NAMES, guessed=guessable(calculated))
    for heading, use in settings.member_columns.items():
        place, ours = ("member_columns", heading), usual.name_of(use)
        if use in ("carried", "ignored"):
            own[column_name(heading)] = heading
            if column_name(heading) in calculated and column_name(heading) not in _ONCE_UNKNOWN:
                faults.append(file.fault(place, "is a column that members are calculated from."))
        elif ours in calculated and not usual.read(use).text:
            mapped[clean(heading)] = ours
        else:
            cause = f"{use!r} is not carried, ignored, or a column of a member list. {usual.offer(use)}"
            faults.append(file.fault(place, cause.strip()))
    columns = replace(
        usual,
        required=["designation"],
        known={*calculated, *own, *_REMARKS},
        mapped=mapped,
        advice=advice_on,
        per_width=certified_list.PER_WIDTH,
    )
    return columns, own


def _doubts_about_mapping(file: YamlFile, columns: Columns) -> Iterator[Fault]:
    """A heading may itself say that it holds something other than the column that it is mapped to."""
    unmapped = replace(columns, mapped={})
    stems = {stem for stem, unit in map(stem_and_unit, columns.known) if unit}
    for heading, column in columns.mapped.items():
        place = ("member_columns", heading)
        ours, theirs = stem_and_unit(column)[0], stem_and_unit(unmapped.name_of(heading))[0]
        if ours != theirs and {ours, theirs} <= stems and not ours.startswith(theirs) and not ours.endswith(theirs):
            yield file.fault(place, f"is read as {column}, though its heading usually means {theirs}. Check it.")
        elif column in certified_list.NOMINAL and _NOT_NOMINAL.search(heading):
            cause = (
                f"sounds like an allowable or factored value. {column} is nominal, and is reduced again by the factor."
            )
            yield file.fault(place, cause)


def _as_read(row: Row, own: dict[str, str]) -> Row:
    """The fields that the member is calculated from."""
    fields = {name: text if name in _TEXTS else narrow(text) for name, text in row.fields.items() if name not in own}
    return replace(row, fields=fields)


def read_members(
    source: Source,
    file: YamlFile,
    settings: Settings,
    material: str,
    faults: list[Fault],
    warnings: list[Fault],
    drawings: Drawings | None = None,
) -> list[tuple[Row, Member]]:
    calculated, read = MATERIALS[material]
    calculated, drawings = (*calculated, "formerly"), drawings or Drawings(source.path.parents[2])
    if material == "steel":
        read = partial(_of_steel, drawings)
    columns, own = _columns(file, settings, calculated, faults)
    if material == "wood":
        columns = lumber_list.LumberColumns.like(columns)
        faults += lumber_list.mapping_faults(file, columns)
    carried = {name: heading for name, heading in own.items() if settings.member_columns[heading] == "carried"}
    rows = list(islice(_family_rows(file, settings), limits.MEMBERS + 1))
    if source.path.exists() or not settings.families:
        listed = with_decimal_mark(read_rows(source, columns, limits.MEMBERS, faults))
        warnings += [
            row.fault("", "sums up other rows, and is not read as a member.") for row in filter(sums_up, listed)
        ]
        rows = [row for row in listed if not sums_up(row)] + rows
        warnings += [*hidden_warnings(rows), *_doubts_about_mapping(file, columns)]
    if material == "wood":
        rows = lumber_list.member_rows(rows, own, file, settings, faults)
    elif settings.lumber:
        faults.append(file.fault(("lumber",), "means nothing to steel. Leave it out."))
    if unread := [name for name in _REMARKS if name not in own and any(row.get(name) for row in rows)]:
        cause = "is not read. To print it, or to end this warning, name it under member_columns as carried or ignored."
        warnings += [Fault(cause, source.name, field=name) for name in unread]
    if len(rows) > limits.MEMBERS:
        raise InputError(file.fault(("families",), f"more than {limits.MEMBERS:,} members, which is the limit."))
    found: dict[str, tuple[Row, Member]] = {}
    for row in counted(rows, "members read"):
        if not row.get("designation"):
            cause = "is empty. Name the member, or remove the row if it holds totals, units or a remark."
            faults.append(row.fault("designation", cause))
            continue
        if len(row.get("designation")) > limits.NAME_CHARACTERS:
            faults.append(row.fault("designation", f"must have 1 to {limits.NAME_CHARACTERS} characters."))
            continue
        try:
            member = read(_as_read(row, own), settings, warnings)
        except InputError as error:
            faults += error.faults
            continue
        if carried:
            member = replace(member, carried=tuple((heading, row.get(name)) for name, heading in carried.items()))
        if row.get("formerly") and "formerly" not in own:
            member = replace(member, formerly=row.get("formerly"))
        first, _ = found.setdefault(member.key.casefold(), (row, member))
        if first is not row:
            where = first.fault("", "")
            faults.append(row.fault("designation", f"{member.key} is a duplicate of {where.file}, {where.place}."))
    # A grade has a member in each size, and its faults are told once.
    faults[:] = dict.fromkeys(faults)
    warnings[:] = dict.fromkeys(warnings)
    for users in drawings.users.values():
        try:
            warnings += doubts_about(users)
        except InputError as error:
            faults += error.faults
    if told := [each for each in warnings if each.file in drawings.users]:
        warnings[warnings.index(told[0])] = replace(told[0], cause=f"{told[0].cause} {PICTURE}")
    if not rows and not faults:
        raise source.error("lists no members.")
    return list(found.values())


def _family_rows(file: YamlFile, settings: Settings) -> Iterator[Row]:
    for index, family in enumerate(settings.families):
        line = file.line_of(("families", index))
        for fields in steel_list.family_members(family):
            yield _FamilyRow(file.name, line, fields, family=index)
