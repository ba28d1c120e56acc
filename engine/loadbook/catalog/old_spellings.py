"""Settings that have been renamed. An old spelling is read as the new one, and gives the same values.

What Loadbook stores keeps the old spelling, so that the checksums of releases and approvals still hold.
"""

import re
from collections.abc import Callable
from typing import Any, ClassVar, NamedTuple

from pydantic import (
    SerializationInfo,
    SerializerFunctionWrapHandler,
    TypeAdapter,
    ValidationError,
    model_serializer,
    model_validator,
)

from loadbook.catalog.model import Strict


class Renamed(NamedTuple):
    old: str
    new: str
    to_new: Callable[[Any], Any] = lambda value: value  # as it was typed, so perhaps not valid
    to_old: Callable[[Any], Any] = lambda value: value

    def read(self, given: dict[str, Any]) -> dict[str, Any]:
        if self.new in given:
            raise ValueError(f"{self.old} is the old spelling of {self.new}. Give only {self.new}")
        return _replaced(given, self.old, self.new, self.to_new)


class Merged(NamedTuple):
    """Two settings that are now one, under the name of the first."""

    old: str  # the second
    new: str
    pairs: dict[str, tuple[str, str]]  # for each value, those that the two had. The default comes first.
    stored_after: str

    def read(self, given: dict[str, Any]) -> dict[str, Any]:
        default = next(iter(self.pairs))
        pair = (given.get(self.new, default), given[self.old])
        value = next((value for value, each in self.pairs.items() if each == pair), None)
        if value is None:
            raise ValueError(f"{self.old} is now part of {self.new}. Give only {self.new}: {', '.join(self.pairs)}")
        rest = {key: each for key, each in given.items() if key != self.old}
        return rest if value == default else rest | {self.new: value}

    def store(self, dumped: dict[str, Any], fields: list[str], without_defaults: bool) -> dict[str, Any]:
        """Each of the two has the place that it had among the fields, since a checksum depends on that."""
        defaults = next(iter(self.pairs.values()))
        stored = dict(dumped)
        for name, value, default in zip((self.new, self.old), self.pairs[stored.pop(self.new)], defaults, strict=True):
            if value != default or not without_defaults:
                stored[name] = value
        after = fields.index(self.stored_after) + 1
        return {name: stored[name] for name in (*fields[:after], self.old, *fields[after:]) if name in stored}


def _by_segments(typed: Any) -> Any:
    try:
        return "segments" if TypeAdapter(bool).validate_python(typed) else "as-the-publication"
    except ValidationError:  # the setting itself will refuse it
        return typed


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
# Of a table's options. It has the name of the convention that it departs from.
MEMBER_BUCKLING = Renamed(
    old="bay_by_bay", new="member_buckling", to_new=_by_segments, to_old=lambda value: value == "segments"
)
# Of the conventions. One setting was for plain channels, and one for other shapes.
LOCAL_BUCKLING = Merged(
    old="outline_strength",
    new="local_buckling",
    pairs={
        "effective-width": ("effective-width", "direct-strength"),
        "effective-width-all-shapes": ("effective-width", "effective-width"),
        "direct-strength": ("direct-strength", "direct-strength"),
        "direct-strength-channels-only": ("direct-strength", "effective-width"),
    },
    stored_after="member_buckling",
)

OLD_NAMES = {each.new: each.old for each in (SIZES, LIMIT, UNSHEATHED, MEMBER_BUCKLING, LOCAL_BUCKLING)}


def as_first_spelt(cause: str) -> list[str]:
    """The cause of a change, as an acceptance from before a setting was renamed would name it. It may have been two."""
    change = re.fullmatch(r"conventions\.local_buckling (\S+) -> (\S+)", cause)
    if change:
        names = (LOCAL_BUCKLING.new, LOCAL_BUCKLING.old)
        parts = zip(names, LOCAL_BUCKLING.pairs[change[1]], LOCAL_BUCKLING.pairs[change[2]], strict=True)
        return [f"conventions.{name} {before} -> {after}" for name, before, after in parts if before != after]
    if "options.member_buckling" in cause:
        cause = cause.replace("as-the-publication -> segments", "false -> true")
        cause = cause.replace("segments -> as-the-publication", "true -> false")
    return [re.sub(r"(?<=\boptions\.)\w+", lambda name: OLD_NAMES.get(name[0], name[0]), cause)]


class WithOldSpellings(Strict):
    renamed: ClassVar[tuple[Renamed | Merged, ...]] = ()

    @classmethod
    def names_read(cls) -> set[str]:
        return {*cls.model_fields, *(each.old for each in cls.renamed)}

    @model_validator(mode="before")
    @classmethod
    def _read_old_spellings(cls, given: Any) -> Any:
        for each in cls.renamed:
            if isinstance(given, dict) and each.old in given:
                given = each.read(given)
        return given

    @model_serializer(mode="wrap")
    def _store_old_spellings(self, dump: SerializerFunctionWrapHandler, info: SerializationInfo) -> Any:
        stored = dump(self)
        for each in self.renamed:
            if each.new not in stored:
                continue
            if isinstance(each, Merged):
                stored = each.store(stored, list(type(self).model_fields), info.exclude_defaults)
            else:
                stored = _replaced(stored, each.new, each.old, each.to_old)
        return stored


def _replaced(settings: dict[str, Any], name: str, other: str, convert: Callable[[Any], Any]) -> dict[str, Any]:
    """The setting keeps its place among the rest."""
    converted = settings | {name: convert(settings[name])}
    return {other if key == name else key: value for key, value in converted.items()}
