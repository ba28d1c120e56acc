"""A publication's settings, in which each table has the options and the axes of its own kind."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from loadbook.base.errors import Fault, InputError
from loadbook.catalog.model import Word
from loadbook.catalog.old_spellings import WithOldSpellings
from loadbook.catalog.settings import Settings
from loadbook.catalog.table_settings import Options
from loadbook.catalog.yaml_file import Location, YamlFile
from loadbook.cells.axes import AXES
from loadbook.cells.kind import Kind
from loadbook.kinds import KINDS

Part = TypeVar("Part", bound=WithOldSpellings)
_WORD = TypeAdapter[str](Word)


def read_settings(file: YamlFile) -> Settings:
    """Raises an error with every fault, in the tables' own parts and in the rest."""
    faults: list[Fault] = []
    content = file.content
    if isinstance(content, dict) and isinstance(content.get("tables"), list):
        tables = [_read_table(file, ("tables", at), table, faults) for at, table in enumerate(content["tables"])]
        content = content | {"tables": tables}
    try:
        settings = replace(file, content=content).as_model(Settings)
    except InputError as error:
        raise InputError(error.faults + faults) from None
    if faults:
        raise InputError(faults)
    return settings


def _read_table(file: YamlFile, place: Location, typed: Any, faults: list[Fault]) -> Any:
    """The table as it was typed, but with its options and its grids read by its kind's models."""
    if not isinstance(typed, dict):
        return typed
    kind = _kind_named(typed.get("kind"))
    if kind is None:  # which is reported later, with the kinds that the edition offers
        return typed | {"options": Options(), "grid": []}

    def read(model: type[Part], given: Any, *within: str | int) -> Part:
        if isinstance(given, dict):
            misplaced = dict(_of_other_kinds(kind, model, given))
            faults.extend(file.fault((*place, *within, name), cause) for name, cause in misplaced.items())
            given = {name: value for name, value in given.items() if name not in misplaced}
        try:
            return file.part_as_model(model, given, (*place, *within))
        except InputError as error:
            faults.extend(error.faults)
            return model.model_construct()

    grids = typed.get("grid", [])
    if isinstance(grids, dict):
        grids = [grids]
    if isinstance(grids, list):
        grids = [read(kind.grid, grid, "grid", at) for at, grid in enumerate(grids)]
    return typed | {"grid": grids, "options": read(kind.options, typed.get("options", {}), "options")}


def _kind_named(typed: Any) -> Kind | None:
    try:
        return KINDS.get(_WORD.validate_python(typed))
    except ValidationError:
        return None


def _of_other_kinds(kind: Kind, model: type[WithOldSpellings], given: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """Names that are not misspelt, but belong to another kind of table; and what to say of each."""
    for name in (name for name in given if name not in model.names_read()):
        if model is kind.grid and name in kind.options.model_fields:
            yield name, f"is one figure for the whole of a {kind.name} table. Give it under options."
        elif model is kind.options and name in kind.grid.model_fields:
            yield name, f"means nothing to a {kind.name} table as an option. Give it in the grid."
        elif model is kind.grid and name in AXES:
            own = ", ".join(axis.name for axis in kind.axes) or "none"
            yield name, f"is used by none of the table's quantities. The axes of a {kind.name} table are: {own}."
        elif model is kind.options and any(name in other.options.names_read() for other in KINDS.values()):
            own = ", ".join(model.model_fields) or "none"
            yield name, f"means nothing to a {kind.name} table, which reads: {own}."


def settings_from_json(stored: dict[str, Any]) -> Settings:
    """The settings that a release stored. Earlier versions gave each table the options and axes of every kind."""
    tables = []
    for table in stored.get("tables", []):
        kind = KINDS[table["kind"]]
        options = _own_part(kind.options, table.get("options", {}))
        grids = [_own_part(kind.grid, grid) for grid in table.get("grid", [])]
        tables.append(table | {"options": options, "grid": grids})
    return Settings.model_validate(stored | {"tables": tables})


def _own_part(model: type[Part], stored: dict[str, Any]) -> Part:
    return model.model_validate({name: value for name, value in stored.items() if name in model.names_read()})
