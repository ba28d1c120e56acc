"""Words in a publication's languages. They live in templates/locales."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from loadbook.base import units
from loadbook.base.errors import Fault, InputError, nearest
from loadbook.base.resources import SHIPPED
from loadbook.catalog.model import in_language
from loadbook.catalog.source import Source
from loadbook.catalog.yaml_file import read_yaml
from loadbook.cells.cell import NOT_RATED
from loadbook.cells.kind import Measure, Note
from loadbook.publish.model.kind_words import of_the_kinds
from loadbook.publish.model.templates import names_in, template_sources

# The same thing said in each of the publication's languages, in their order.
Words = tuple[str, ...]
NO_BREAK, NARROW_SPACE = "\u00a0", "\u202f"
_THOUSANDS = re.compile(r"(?<![\w.,/])[1-9]\d{3,}(?![^\W²³⁴])")
_SUM = re.compile(r"[\d.]+( \+ [\d.]+)+")
_FIELD = re.compile(r"\{(\w+)\}")
AMERICAN = "american"
_SPELLINGS = {
    "entre": "enter",
    "olour": "olor",
    "torey": "tory",
    "fibre": "fiber",
    "metre": "meter",
    "neighbour": "neighbor",
}
_BRITISH = re.compile(r"(?<=[Cc])entre(?!d)|olour|(?<=[Ss])torey(?!s)|fibre|metre|neighbour")
_loaded: dict[tuple[object, ...], dict[str, str]] = {}


class Said(Words):
    """Words as a value for another phrase."""


class SharedNumber(Said):
    """Printed once for all the languages where it stands alone. Among words, it takes each language's decimal mark."""

    own: Said

    @classmethod
    def of(cls, shared: Words, own: Words) -> "SharedNumber":
        number = cls(shared)
        number.own = Said(own)
        return number


def among_words(words: Words) -> Said:
    return words.own if isinstance(words, SharedNumber) else Said(words)


def _flat(tree: Any, prefix: str = "") -> Iterable[tuple[str, str]]:
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", str(value)


def _of_the_kinds(language: str) -> dict[str, str]:
    return {key: text for tree in of_the_kinds(language) for key, text in _flat(tree)}


def locale(root: Path, language: str) -> dict[str, str]:
    """A project's file needs only the phrases that it changes, unless its language is new."""
    sources = template_sources(root, f"locales/{language}.yaml")
    return _of_the_kinds(language) | _merged(sources)


def _merged(sources: list[Source]) -> dict[str, str]:
    key = tuple((source.path, source.path.stat().st_mtime_ns) for source in sources)
    if key not in _loaded:
        phrases: dict[str, str] = {}
        for source in sources:
            if not isinstance(content := read_yaml(source).content, dict):
                raise source.error("must be a mapping of phrases.")
            phrases.update(_flat(content))
        _loaded[key] = phrases
    return _loaded[key]


def own_phrases(root: Path, language: str) -> dict[str, str]:
    """Those of the project's own file."""
    sources = template_sources(root, f"locales/{language}.yaml")
    own = [source for source in sources if not source.path.resolve().is_relative_to(SHIPPED / "templates")]
    return _merged(own)


@cache
def _english() -> dict[str, str]:
    sources = [Source(SHIPPED / "templates/locales/en.yaml", "en.yaml")]
    return _of_the_kinds("en") | _merged(sources)


@cache
def _first_phrases() -> frozenset[str]:
    return frozenset((SHIPPED / "templates/locales/first-phrases.txt").read_text(encoding="utf-8").splitlines()[1:])


@cache
def _retired_phrases() -> frozenset[str]:
    return frozenset((SHIPPED / "templates/locales/retired-phrases.txt").read_text(encoding="utf-8").splitlines()[1:])


@cache
def _of_variant(variant: str) -> list[str]:
    return [key for key in _english() if key.startswith(f"{variant}.")]


@cache
def _shipped_words() -> frozenset[str]:
    return frozenset(_english().values())


def _american(text: str) -> str:
    return _BRITISH.sub(lambda word: _SPELLINGS[word[0]], text)


def untranslated(root: Path, language: str) -> list[str]:
    """Phrases that were added after a project translated the rest. They are printed in English."""
    own = locale(root, language)
    return [key for key in _english() if key not in own and key not in _first_phrases()]


def grouped(text: str) -> str:
    """Put a narrow space between thousands, as languages with a decimal comma do."""
    return _THOUSANDS.sub(lambda digits: f"{int(digits[0]):_}".replace("_", NARROW_SPACE), text)


def read_ahead() -> None:
    """Load the current project's locales before they are needed. An edited file is read again."""
    for path in names_in(Path(), "locales", "*.yaml"):
        locale(Path(), path.stem)
    _english()


def locale_faults(root: Path, language: str) -> list[Fault]:
    file = f"templates/locales/{language}.yaml"
    if not (own := locale(root, language)):
        return [Fault("no such file. To add a language, copy en.yaml there and translate it.", file)]
    english, first = _english(), _first_phrases()
    faults = [Fault("has no translation.", file, field=key) for key in english if key not in own and key in first]
    for key, text in own.items():
        if key not in english:
            if key not in first | _retired_phrases():  # one that is no longer printed does no harm
                faults.append(Fault(f"is not a phrase. {nearest(key, english)}", file, field=key))
        elif unknown := set(_FIELD.findall(text)) - set(_FIELD.findall(english[key])):
            faults.append(Fault(f"{{{min(unknown)}}} is not a figure of this phrase.", file, field=key))
    return faults


class Phrases:
    def __init__(
        self, root: Path, languages: Sequence[str], metric: bool = False, variants: Sequence[str] = ()
    ) -> None:
        """A variant's own words, such as wood.note.axial, stand in for the usual ones."""
        self.languages, self.metric = tuple(languages), metric
        self._locales = [dict(locale(root, language)) for language in languages]
        for own in self._locales:
            for key in (key for variant in variants for key in _of_variant(variant)):
                own[key.partition(".")[2]] = own.get(key, _english()[key])
        if AMERICAN in variants and "en" in self.languages:
            own = self._locales[self.languages.index("en")]
            own |= {
                key: _american(text) for key, text in own.items() if _BRITISH.search(text) and text in _shipped_words()
            }
        # A table has one set of numbers for all its languages, so a comma needs them all to agree.
        self.decimal_comma = all(each.get("decimal-mark") == "," for each in self._locales)

    def fill(self, key: str, **values: Any) -> None:
        """Put figures into a phrase for good, so that whatever says it need not know them."""
        for own, text in zip(self._locales, self(key, **values), strict=True):
            own[key] = text

    def keys_in(self, section: str) -> list[str]:
        return _of_variant(section)

    def has(self, key: str) -> bool:
        return key in self._locales[0] or key in _english()

    def __call__(self, key: str, /, **values: Any) -> Said:
        return Said(self._one(at, key, values) for at in range(len(self.languages)))

    def _figures(self, note: Note) -> dict[str, Any]:
        """Those that are names of phrases become their words."""
        values = dict(note.values)
        if "reason" in values:
            values["reason"] = self(f"reason.{values['reason']}")
        if "states" in values:
            values["states"] = self.limit_states(values["states"])
        sums = (name for name, value in values.items() if isinstance(value, str) and _SUM.fullmatch(value))
        return values | {name: self.figure(values[name]) for name in sums}

    def note(self, note: Note) -> Said:
        return self(f"note.{note.phrase}", **self._figures(note))

    def brief(self, condition: Note) -> Said:
        """A condition in a few words, for a row of a list. Empty if the row says it in another way."""
        key = f"brief.{condition.phrase}"
        return self(key, **self._figures(condition)) if self.has(key) else self.value("")

    def limit_states(self, names: Sequence[str]) -> Said:
        *most, last = (self(f"limit-state.{name}") for name in names)
        return self("limit-states", most=self.join(most), last=last) if most else last

    def _one(self, at: int, key: str, values: Mapping[str, Any]) -> str:
        if (text := self._locales[at].get(key)) is None and (text := _english().get(key)) is None:
            raise InputError(Fault("has no translation.", f"templates/locales/{self.languages[at]}.yaml", field=key))
        return _FIELD.sub(lambda field: self._value(at, values[field[1]]), text) if values else text

    def _value(self, at: int, value: Any) -> str:
        if isinstance(value, SharedNumber):
            return value.own[at]
        if isinstance(value, Said):
            return value[at]
        if isinstance(value, Measure):
            number, unit = self.converted(value)
            return f"{self._value(at, number)}{NO_BREAK}{self.unit(unit)[at]}".strip(NO_BREAK)
        if isinstance(value, int | float):
            text, mark = units.significant(value), self._locales[at]["decimal-mark"]
            return grouped(text).replace(".", mark) if mark == "," else text.replace(".", mark)
        return str(value)

    def converted(self, measure: Measure, exact: bool = False) -> Measure:
        if self.metric and (twin := units.METRIC.get(measure.unit)):
            value = measure.value * twin.factor
            return Measure(value if exact else float(units.significant(value, 3)), twin.unit)
        return measure

    def value(self, value: Any) -> Said:
        """A number, a measure or plain text, as each language writes it."""
        return Said(self._value(at, value) for at in range(len(self.languages)))

    def unit(self, unit: str) -> Said:
        return self(f"unit.{unit}") if self.has(f"unit.{unit}") else self.value(unit)

    def text(self, text: Mapping[str, str]) -> Said:
        """The user's own, from the settings."""
        return Said(in_language(dict(text), language) if text else "" for language in self.languages)

    def number(self, printed: str) -> str:
        return grouped(printed).replace(".", ",") if self.decimal_comma else printed

    def figure(self, printed: str) -> Said:
        """A number that is already rounded, as words."""
        shared = self.value(self.number(printed))
        own = Said(shared[0].replace(".", each["decimal-mark"]) for each in self._locales)
        return shared if own == shared else SharedNumber.of(shared, own)

    def join(self, parts: Iterable[Words], between: str = ", ") -> Said:
        listed = list(parts)
        joined = self._joined(listed, between)
        if not any(isinstance(part, SharedNumber) for part in listed):
            return joined
        own = self._joined([among_words(part) for part in listed], between)
        return own if len(set(joined)) > 1 else SharedNumber.of(joined, own)

    def _joined(self, parts: Sequence[Words], between: str) -> Said:
        return Said(between.join(filter(None, (part[at] for part in parts))) for at in range(len(self.languages)))

    def with_unit(self, words: Words, unit: str) -> Said:
        return Said(f"{a} ({b})" for a, b in zip(words, self.unit(unit), strict=True)) if unit else Said(words)

    def limit_state(self, governs: str) -> Said:
        if governs.startswith(NOT_RATED):
            return self("state.not rated", reason=self(f"reason.{governs.removeprefix(NOT_RATED)}"))
        parts = [self(f"state.{part}") for part in governs.split(" + ") if part]
        return self.join(parts, " + ")


def distinct(words: Words) -> list[str]:
    return [text for text in dict.fromkeys(words) if text]


def on_one_line(words: Words) -> str:
    return " / ".join(distinct(words))
