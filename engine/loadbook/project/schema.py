"""The JSON Schema of the settings, which lets an editor complete and explain them."""

import ast
import inspect
import json
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any, get_args

from pydantic.json_schema import models_json_schema

from loadbook.catalog.model import Strict
from loadbook.catalog.old_spellings import WithOldSpellings
from loadbook.catalog.settings import FROM_THE_CHAPTERS, Settings
from loadbook.catalog.table_settings import Grid
from loadbook.cells.kind import Kind
from loadbook.kinds import KINDS


def _models_in(annotation: Any) -> Iterator[type[Strict]]:
    if isinstance(annotation, type) and issubclass(annotation, Strict):
        yield annotation
        for field in annotation.model_fields.values():
            yield from _models_in(field.annotation)
    for argument in get_args(annotation):
        yield from _models_in(argument)


def _descriptions(model: type[Strict]) -> dict[str, str]:
    """The string under each field. pydantic can read these too, but would do so in every job of a build."""
    found = {}
    for owner in reversed(model.__mro__):
        if not issubclass(owner, Strict) or owner.__base__ is Grid:  # a kind's grid is described by its axes
            continue
        (definition,) = ast.parse(inspect.getsource(owner)).body
        assert isinstance(definition, ast.ClassDef)
        for field, after in pairwise(definition.body):
            if isinstance(field, ast.AnnAssign) and isinstance(after, ast.Expr):
                found[ast.unparse(field.target)] = ast.literal_eval(after.value)
    return found


def _add_old_spellings(properties: dict[str, Any], model: type[WithOldSpellings]) -> None:
    """So that an editor accepts them, and says what to write instead."""
    for each in model.renamed:
        properties[each.old] = {"deprecated": True, "description": f"The old spelling of {each.new}."}


def _table_of(kind: Kind, references: Mapping[type[Strict], Any]) -> dict[str, Any]:
    """The options and the grid that a table has, if it is of this kind."""
    grid = references[kind.grid]
    own = {"options": references[kind.options], "grid": {"anyOf": [grid, {"type": "array", "items": grid}]}}
    return {"if": {"properties": {"kind": {"const": kind.name}}, "required": ["kind"]}, "then": {"properties": own}}


def settings_schema() -> str:
    models: list[type[Strict]] = [Settings]
    models += [model for kind in KINDS.values() for model in (kind.options, kind.grid)]
    found, whole = models_json_schema([(model, "validation") for model in dict.fromkeys(models)])
    definitions = whole["$defs"]
    for model in {each for outer in models for each in _models_in(outer)}:
        for name, description in _descriptions(model).items():
            definitions[model.__name__]["properties"][name]["description"] = description
        if issubclass(model, WithOldSpellings):
            _add_old_spellings(definitions[model.__name__]["properties"], model)

    references = {model: found[model, "validation"] for model in models}
    table = definitions["Table"]
    table["properties"]["kind"]["examples"] = list(KINDS)
    table["properties"]["options"] = {"type": "object", "description": "Each kind of table has its own."}
    table["properties"]["grid"] = {"type": ["object", "array"], "description": Grid.__doc__}
    table["allOf"] = [_table_of(kind, references) for kind in KINDS.values()]
    del definitions["Grid"]

    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema"} | definitions.pop("Settings")
    schema["anyOf"] = [{"required": list(FROM_THE_CHAPTERS)}, {"required": ["chapters"]}]
    schema["required"] = [name for name in schema["required"] if name not in FROM_THE_CHAPTERS]
    schema["$defs"] = definitions
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"
