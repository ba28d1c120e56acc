"""Read a publication, and report every fault at once."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from pydantic import ValidationError

from loadbook.base import limits
from loadbook.base.errors import Fault, FieldError, InputError, nearest, some_of
from loadbook.base.progress import counted
from loadbook.catalog.chapters import with_chapters_standing
from loadbook.catalog.member_list import AsRead, MemberReader, member_file
from loadbook.catalog.members import Member
from loadbook.catalog.settings import Chapter, Settings
from loadbook.catalog.source import Source
from loadbook.catalog.tabular import Row
from loadbook.catalog.yaml_file import YamlFile, read_yaml
from loadbook.cells.cell import Cell
from loadbook.kinds.supplied.cells import read_supplied
from loadbook.loads.codes import load_codes, resolve_loads
from loadbook.materials import EDITIONS, MATERIALS, describe
from loadbook.project import membership, table_rules
from loadbook.project.paths import Paths, publications
from loadbook.standards.edition import Design
from loadbook.tables.plan import plans
from loadbook.tables.publication import Publication
from loadbook.tables.settings import read_settings

_OF_A_CHAPTER = (
    "load_code", "load_factors", "importance", "conventions", "designators", "member_columns", "sizes", "families",
    "examples", "sheets", "signature_curves", "feet_and_inches", "rounding",
)  # fmt: skip


class Loaded(NamedTuple):
    publication: Publication
    file: YamlFile
    warnings: list[Fault]
    drawn: list[AsRead]  # the members that were read from drawings
    chapters: tuple["Loaded", ...] = ()


def load_publication(paths: Paths, within: tuple[str, ...] = ()) -> Loaded:
    """`within` are the books that it is being read as a chapter of."""
    faults: list[Fault] = []
    warnings: list[Fault] = []
    file = YamlFile(paths.settings_file, None, None)
    try:
        file = read_yaml(Source.within(paths.root, paths.settings_file))
        _check_format(file)
        settings = read_settings(file)
    except InputError as error:
        raise InputError(error.faults + _member_faults_alone(paths, file)) from None

    if settings.chapters:
        return _with_chapters(paths, file, settings, (*within, paths.publication))
    edition_faults = _edition_faults(file, settings)
    rows, drawn = _members(paths, file, settings, faults, warnings)
    faults += edition_faults
    try:
        loads = resolve_loads(settings, load_codes(paths.root))
    except FieldError as error:
        raise InputError([*faults, file.fault(error.field.split("."), str(error))]) from None
    if not edition_faults and loads.is_reduced and not EDITIONS[settings.standard].allows_stress_increase:
        cause = f"{loads.code} has a load factor below one, which {settings.standard} does not allow."
        if max(loads.dead, loads.live, loads.snow, loads.wind) > 1:  # the usual code might then ask for less
            faults.append(file.fault(("load_code",), f"{cause} Choose another load code."))
        else:
            loads = resolve_loads(settings.model_copy(update={"load_code": None}), load_codes(paths.root))
            warnings.append(file.fault(("load_code",), f"{cause} The tables use {loads.code} instead, and say so."))
    supplied = _supplied(paths, settings, faults, warnings)
    publication = Publication(paths.publication, settings, loads, {m.key: m for _, m in rows}, supplied)
    if settings.standard in EDITIONS:
        faults += [file.fault(*each) for each in table_rules.settings_faults(publication)]
        faults += _unsuited_members(publication, rows)
    if not faults:
        faults += membership.missing_depths(publication, rows)
        row_of = {member.key: row for row, member in rows}
        for place, cause in table_rules.content_faults(publication):
            is_a_member = place[0] == "members"
            faults.append(
                row_of[str(place[1])].fault(str(place[2]), cause) if is_a_member else file.fault(place, cause)
            )
    if faults:
        raise InputError(faults)
    return Loaded(publication, file, warnings + _warnings(publication, file, rows), drawn)


def _with_chapters(paths: Paths, file: YamlFile, settings: Settings, within: tuple[str, ...]) -> Loaded:
    """A chapter that has chapters of its own stands for them."""
    cause = "belongs in a chapter. A book of chapters has none of its own."
    faults = [file.fault((name,), cause) for name in _OF_A_CHAPTER if name in file.content]
    known, found, entries = publications(paths.root), dict[str, Loaded](), list[Chapter]()
    bound: list[Settings] = []
    for at, chapter in enumerate(settings.chapters):
        place, name = ("chapters", at, "publication"), chapter.publication
        if name not in known:
            faults.append(file.fault(place, f"{name!r} is not a publication. {nearest(name, known)}"))
        elif name in within:
            faults.append(file.fault(place, f"{name} would contain itself: {' has '.join((*within, name))}."))
        else:
            try:
                loaded = load_publication(Paths(paths.root, name), within)
            except InputError as error:
                faults += error.faults
                continue
            bound.append(loaded.publication.settings)
            entries += loaded.publication.settings.chapters or [chapter]
            for part in loaded.chapters or (loaded,):
                if found.setdefault(part.publication.name, part) is not part:
                    faults.append(file.fault(place, f"{part.publication.name} is a chapter twice."))
    if faults:
        raise InputError(faults)
    parts, settings = tuple(found.values()), settings.model_copy(update={"chapters": entries})
    settings = with_chapters_standing(settings, bound)
    whole = Publication.of_chapters(paths.publication, settings, [part.publication for part in parts])
    count = sum(plan.most_cells() for part in parts for plan in plans(part.publication))
    if count > limits.CELLS:
        cause = f"would make {count:,} cells together, and the limit is {limits.CELLS:,}."
        raise InputError(file.fault(("chapters",), cause))
    warnings = [warning for part in parts for warning in part.warnings]
    return Loaded(whole, file, warnings, [read for part in parts for read in part.drawn], parts)


def _unsuited_members(publication: Publication, rows: list[tuple[Row, Member]]) -> Iterator[Fault]:
    for row, member in rows:
        for column, cause in describe(member).unsuited_to(publication.edition):
            yield row.fault(column, cause)


def _check_format(file: YamlFile) -> None:
    if not isinstance(file.content, dict):
        raise InputError(file.fault((), "must be a mapping of settings, beginning with format: 1."))
    if isinstance(number := file.content.get("format"), int) and number > 1:
        raise InputError(file.fault(("format",), f"format {number} needs a newer Loadbook. This one reads format 1."))


def _members(
    paths: Paths, file: YamlFile, settings: Settings, faults: list[Fault], warnings: list[Fault]
) -> tuple[list[tuple[Row, Member]], list[AsRead]]:
    if settings.standard not in EDITIONS:
        faults += _member_faults_alone(paths, file)
        return [], []
    try:
        source = member_file(paths.root, paths.publication)
        reader = MATERIALS[EDITIONS[settings.standard].material].reader(source, file, settings, faults, warnings)
        return reader.read(), reader.as_read()
    except InputError as error:
        faults += error.faults
        return [], []


def _member_faults_alone(paths: Paths, file: YamlFile) -> list[Fault]:
    """Though the settings are at fault, the member list can be read with as much of them as is sound."""
    content: dict[str, Any] = file.content if isinstance(file.content, dict) else {}
    sound: dict[str, Any] = {}
    for name in ("designators", "conventions"):
        with suppress(ValidationError):
            sound[name] = type(Settings.model_fields[name].default).model_validate(content.get(name, {}))
    if isinstance(own := content.get("member_columns"), dict):
        sound["member_columns"] = {str(heading): str(use).lower() for heading, use in own.items()}
    faults: list[Fault] = []
    try:
        source = member_file(paths.root, paths.publication)
        if not source.path.exists():
            return []
        edition = EDITIONS.get(str(content.get("standard")).lower())
        reader = MATERIALS[edition.material].reader if edition else _likeliest_reader(source)
        if not reader.needs_conventions or (content and "conventions" in sound):
            reader(source, file, Settings.model_construct(**sound), faults, []).read()
    except InputError as error:
        faults += error.faults
    return faults


def _likeliest_reader(source: Source) -> type[MemberReader]:
    """By the list's headings, where the standard is unknown. The first material is the usual one."""
    readers = [material.reader for material in MATERIALS.values()]
    headings = source.read_bytes()[:2000]
    for reader in readers:
        if any(heading.encode() in headings for heading in reader.telltale_headings):
            return reader
    return readers[0]


def _edition_faults(file: YamlFile, settings: Settings) -> list[Fault]:
    if not (edition := EDITIONS.get(settings.standard)):
        return [file.fault(("standard",), f"{settings.standard!r} is unknown. {nearest(settings.standard, EDITIONS)}")]
    faults = [
        file.fault(("conventions", name), f"is missing, and {edition.name} needs it.")
        for name in edition.required_conventions
        if getattr(settings.conventions, name) is None
    ]
    if settings.method not in edition.methods:
        faults.append(file.fault(("method",), f"{edition.name} offers only {' and '.join(edition.methods)}."))
    return faults


def _supplied(paths: Paths, settings: Settings, faults: list[Fault], warnings: list[Fault]) -> dict[str, list[Cell]]:
    supplied = {}
    for table in settings.tables:
        if table.data:
            try:
                source = Source.within(paths.root, f"config/{table.data.file}")
                supplied[table.id] = read_supplied(source, table, settings, warnings)
            except InputError as error:
                faults += error.faults
    return supplied


def _warnings(publication: Publication, file: YamlFile, rows: list[tuple[Row, Member]]) -> list[Fault]:
    settings = publication.settings
    warnings = [
        file.fault(("conventions", name), f"has no meaning in {settings.standard}, and is not applied.")
        for name in publication.idle_conventions
    ]
    if not publication.loads.calibrated:
        cause = f"{publication.loads.code} is not written for {settings.method.upper()}. The tables say so."
        warnings.append(file.fault(("load_code",), cause))
    warnings += [
        file.fault(("load_factors", name), f"is below the factor of {publication.loads.code}. The tables say so.")
        for name in publication.loads.lowered
    ]
    warnings += [file.fault(*each) for each in table_rules.settings_warnings(publication)]
    empty, placed = table_rules.coverage(publication)
    warnings += [
        file.fault(("tables", at), f"{settings.tables[at].id} has no members, and is left out.") for at in empty
    ]
    warnings += [*membership.tag_warnings(publication, rows), *membership.grid_warnings(publication, rows)]
    unmoved: dict[tuple[str, str], list[str]] = {}
    for row, member in counted(rows, "members checked"):
        if member.key not in placed:
            warnings.append(row.fault("tags", f"{member.key} appears in no table."))
            continue
        design = publication.design(member)
        warnings += [row.fault(*each) for each in _member_warnings(member.key, design)]
        for convention in design.idle_conventions().items():
            unmoved.setdefault(convention, []).append(member.key)
    for (name, reason), keys in sorted(unmoved.items()):
        cause = f"has no effect on {some_of(keys)}: {reason}."
        warnings.append(file.fault(("conventions", name), cause))
    return warnings


def _member_warnings(key: str, design: Design) -> Iterator[tuple[str, str]]:
    for field, _, detail in design.limits_exceeded():
        yield field, f"{detail} {key} has its gross properties, and its resistances are left blank."
    if not design.not_rated:
        if cautions := design.cautions():
            yield "designation", f"{key} is outside the standard's range ({'; '.join(cautions)}), and is marked †."
        yield from design.queries()
