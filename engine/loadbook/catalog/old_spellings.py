"""Settings that have been renamed. An old spelling is read as the new one, and gives the same values.

What Loadbook stores keeps the old spelling, so that the checksums of releases and approvals still hold.
"""

import re
from collections.abc import Callable
from typing import Any, ClassVar, NamedTuple

from pydantic import SerializerFunctionWrapHandler, TypeAdapter, ValidationError, model_serializer, model_validator

from loadbook.catalog.model import Strict


class Renamed(NamedTuple):
    old: str
    new: str
    to_new: Callable[[Any], Any] = lambda value: value  # as it was typed, so perhaps not valid
    to_old: Callable[[Any], Any] = lambda value: value


def _opposite(typed: Any) -> Any:
    try:
        return not TypeAdapter(bool).validate_python(typed)
    except ValidationError:  # the setting itself will refuse it
        return typed


# Of a publication. `families` is now only the tall walls' conventions, which a member's `family` names.
SIZES = Renamed(old="families", new="sizes")
# Of a table's options. It is `limit` in a grid, an example and `select` too.
LIMIT = Renamed(old="deflection_limit", new="limit")
# Of an example. `sheathed` is now only a table's option, and each of the two is false unless it is given.
UNSHEATHED = Renamed(old="sheathed", new="unsheathed", to_new=_opposite, to_old=_opposite)

OLD_NAMES = {each.new: each.old for each in (SIZES, LIMIT, UNSHEATHED)}


def as_first_spelt(cause: str) -> str:
    """The cause of a change, as an acceptance from before an option was renamed would name it."""
    return re.sub(r"(?<=\boptions\.)\w+", lambda name: OLD_NAMES.get(name[0], name[0]), cause)


class WithOldSpellings(Strict):
    renamed: ClassVar[tuple[Renamed, ...]] = ()

    @classmethod
    def names_read(cls) -> set[str]:
        return {*cls.model_fields, *(each.old for each in cls.renamed)}

    @model_validator(mode="before")
    @classmethod
    def _read_old_spellings(cls, given: Any) -> Any:
        for each in cls.renamed:
            if isinstance(given, dict) and each.old in given:
                if each.new in given:
                    raise ValueError(f"{each.old} is the old spelling of {each.new}. Give only {each.new}")
                given = _replaced(given, each.old, each.new, each.to_new)
        return given

    @model_serializer(mode="wrap")
    def _store_old_spellings(self, dump: SerializerFunctionWrapHandler) -> Any:
        stored = dump(self)
        for each in self.renamed:
            if each.new in stored:
                stored = _replaced(stored, each.new, each.old, each.to_old)
        return stored


def _replaced(settings: dict[str, Any], name: str, other: str, convert: Callable[[Any], Any]) -> dict[str, Any]:
    """The setting keeps its place among the rest."""
    converted = settings | {name: convert(settings[name])}
    return {other if key == name else key: value for key, value in converted.items()}
