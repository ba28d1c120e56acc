"""Things to say, before a language and its units are chosen."""

from collections.abc import Mapping
from typing import Any, NamedTuple


class Measure(NamedTuple):
    value: float
    unit: str


class Note(NamedTuple):
    """A phrase key and its figures, so that the words are chosen later."""

    phrase: str
    values: Mapping[str, Any] = {}
