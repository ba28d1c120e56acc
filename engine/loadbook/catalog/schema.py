"""The JSON Schema of the settings, which lets an editor complete and explain them."""

import ast
import inspect
import json
from collections.abc import Iterator
from itertools import pairwise

from loadbook.catalog.model import Strict
from loadbook.catalog.settings import FROM_THE_CHAPTERS, Settings


def _models(base: type[Strict]) -> Iterator[type[Strict]]:
    for model in base.__subclasses__():
        yield model
        yield from _models(model)


def _descriptions(model: type[Strict]) -> Iterator[tuple[str, str]]:
    """The string under each field. pydantic can read these too, but would do so in every job of a build."""
    for owner in (each for each in model.__mro__ if issubclass(each, Strict)):
        (definition,) = ast.parse(inspect.getsource(owner)).body
        assert isinstance(definition, ast.ClassDef)
        for field, after in pairwise(definition.body):
            if isinstance(field, ast.AnnAssign) and isinstance(after, ast.Expr):
                yield ast.unparse(field.target), ast.literal_eval(after.value)


def settings_schema() -> str:
    schema = Settings.model_json_schema()
    schema["anyOf"] = [{"required": list(FROM_THE_CHAPTERS)}, {"required": ["chapters"]}]
    schema["required"] = [name for name in schema["required"] if name not in FROM_THE_CHAPTERS]
    described = {"Settings": schema, **schema["$defs"]}
    for model in (model for model in _models(Strict) if model.__name__ in described and "catalog" in model.__module__):
        for name, description in _descriptions(model):
            described[model.__name__]["properties"][name]["description"] = description
    return (
        json.dumps({"$schema": "https://json-schema.org/draft/2020-12/schema"} | schema, indent=1, ensure_ascii=False)
        + "\n"
    )
