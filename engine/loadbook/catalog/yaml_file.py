"""YAML with line numbers, bounded aliases and no silently repeated keys."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar, get_args

import yaml
from pydantic import BaseModel, ValidationError

from loadbook.base import limits
from loadbook.base.errors import Fault, InputError, nearest
from loadbook.catalog.model import WrittenFloat, WrittenInt
from loadbook.catalog.old_spellings import OLD_NAMES
from loadbook.catalog.source import Source

Location = Sequence[str | int]
Model = TypeVar("Model", bound=BaseModel)


class Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """Reads a value as it looks. YAML 1.1 would make 012 ten, 1:30 ninety, `no` false and 2026.10 2026.1."""


def _number(kind: type[WrittenInt | WrittenFloat], loader: Loader, node: yaml.ScalarNode) -> Any:
    text = str(node.value)
    try:
        number = kind(text.lower().replace(".inf", "inf").replace(".nan", "nan"))
    except ValueError:
        return text
    number.text = text
    return number


Loader.add_constructor("tag:yaml.org,2002:int", partial(_number, WrittenInt))
Loader.add_constructor("tag:yaml.org,2002:float", partial(_number, WrittenFloat))
Loader.add_constructor("tag:yaml.org,2002:timestamp", lambda _, node: node.value)
# A setting that is true or false still takes yes, no, on and off.
Loader.add_constructor(
    "tag:yaml.org,2002:bool", lambda _, node: {"true": True, "false": False}.get(node.value.lower(), node.value)
)


@dataclass(frozen=True)
class YamlFile:
    name: str
    content: Any
    root: yaml.Node | None

    def line_of(self, location: Location) -> int:
        return self.find(location)[0]

    def find(self, location: Location) -> tuple[int, Location]:
        """The line, and the location as the file spells it."""
        node, line, typed = self.root, 1, list[str | int]()
        for part in location:
            if isinstance(node, yaml.MappingNode):
                keys = [key.value for key, _ in node.value]
                if part not in keys and OLD_NAMES.get(str(part)) in keys:
                    part = OLD_NAMES[str(part)]
                for key, value in node.value:
                    if key.value == str(part):
                        node, line = value, key.start_mark.line + 1
            elif isinstance(node, yaml.SequenceNode) and isinstance(part, int) and part < len(node.value):
                node = node.value[part]
                line = node.start_mark.line + 1
            typed.append(part)
        return line, typed

    def fault(self, location: Location, cause: str) -> Fault:
        line, typed = self.find(location)
        return Fault(cause, self.name, f"line {line}", ".".join(map(str, typed)))

    def as_model(self, model: type[Model]) -> Model:
        return self.part_as_model(model, self.content, ())

    def part_as_model(self, model: type[Model], part: Any, place: Location) -> Model:
        """`part` is what the file has at that place."""
        try:
            return model.model_validate(part)
        except ValidationError as error:
            raise InputError(self._faults(error, model, place)) from None

    def _faults(self, error: ValidationError, model: type[BaseModel], place: Location) -> Iterable[Fault]:
        for each in error.errors():
            location = each["loc"]
            if each["type"] == "extra_forbidden":
                cause = f"unknown setting. {nearest(str(location[-1]), _keys_at(model, location[:-1]))}"
            elif each["type"] == "missing":
                cause = "is missing."
            elif each["type"] == "model_type":
                cause = "must be a mapping of settings, such as {name: value}."
            else:
                cause = each["msg"].removeprefix("Value error, ").rstrip(".")
                shown = isinstance(each["input"], str | int | float) and each["type"] != "value_error"
                cause += f", not {str(each['input'])[:60]!r}." if shown else "."
            yield self.fault((*place, *location), cause)


def _keys_at(model: type[BaseModel], location: Location) -> Iterable[str]:
    for part in location:
        if isinstance(part, str) and part in model.model_fields:
            model = _model_in(model.model_fields[part].annotation) or model
    return model.model_fields


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)


def read_yaml(source: Source) -> YamlFile:
    text = source.read_text(limits.SETTINGS_BYTES)
    try:
        _check_size(source, text)
        loader = Loader(text)
        root = loader.get_single_node()
        _check_keys(source, root, set())
        return YamlFile(source.name, loader.construct_document(root) if root else None, root)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        cause = f"broken YAML: {', '.join(filter(None, (error.context, error.problem)))}."
        raise source.error(cause, f"line {mark.line + 1}" if mark else "") from None
    except (yaml.YAMLError, ValueError) as error:
        raise source.error(f"broken YAML: {' '.join(str(error).split())}.") from None


def _check_size(source: Source, text: str) -> None:
    """Count what the aliases would expand to, from the event stream, before anything is built."""
    sizes: dict[str, int] = {}
    open_collections: list[tuple[str | None, int]] = []
    count = 0
    for event in yaml.parse(text, Loader):
        if isinstance(event, yaml.AliasEvent):
            is_open = any(anchor == event.anchor for anchor, _ in open_collections)
            count += limits.YAML_NODES if is_open else sizes.get(event.anchor or "", 1)
        elif isinstance(event, yaml.CollectionStartEvent):
            open_collections.append((event.anchor, count))
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, before = open_collections.pop()
            sizes[anchor or ""] = count - before
        count += 1
        if count > limits.YAML_NODES or len(open_collections) > limits.YAML_DEPTH:
            cause = (
                f"is past the limit of {limits.YAML_NODES:,} values (aliases expanded) or {limits.YAML_DEPTH} levels."
            )
            raise source.error(cause, f"line {event.start_mark.line + 1}" if event.start_mark else "")


def _check_keys(source: Source, node: yaml.Node | None, visited: set[int]) -> None:
    if not isinstance(node, yaml.CollectionNode) or id(node) in visited:
        return
    visited.add(id(node))
    children = node.value
    if isinstance(node, yaml.MappingNode):
        seen = set()
        for key, _ in node.value:
            if (name := str(key.value)) in seen:
                raise source.error("is set twice.", f"line {key.start_mark.line + 1}", name)
            seen.add(name)
        children = [value for _, value in node.value]
    for child in children:
        _check_keys(source, child, visited)
