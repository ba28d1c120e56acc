"""The words in which a workbook's headings were written, so that it can be read back after they are reworded.

A workbook keeps its own, among its document's properties. Those of versions 1.0 to 1.2 kept none, so the headings of
those versions are in templates/locales/first-headings.json, which is never edited.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from openpyxl.packaging.custom import StringProperty

from loadbook.base import files
from loadbook.base.resources import SHIPPED
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Phrases, locale

Wording = dict[str, dict[str, str]]  # by language, then by phrase
_SECTIONS = ("dimension", "quantity", "symbol", "group", "unit", "value", "kind")
_SINGLE_PHRASES = ("caption", "screw-size", "table-title", "decimal-mark", "workbook.about", "workbook.charts")
_PROPERTY = "Loadbook heading"
_LONGEST_PROPERTY = 255  # which Excel keeps


def _is_a_heading(key: str) -> bool:
    return key.partition(".")[0] in _SECTIONS


def keep_wording(workbook: Any, say: Phrases, headings: Iterable[str]) -> None:
    """Store the phrases that these headings and labels were made of."""
    written = "\n".join(headings)
    for key in (*_SINGLE_PHRASES, *(key for section in _SECTIONS for key in say.keys_in(section))):
        for language, text in zip(say.languages, say(key), strict=True):
            is_used = key in _SINGLE_PHRASES or text in written
            if is_used and text.replace("\u00a0", " ").replace("\u202f", " ").isprintable():
                name = f"{_PROPERTY} {language} {key}"
                workbook.custom_doc_props.append(StringProperty(name=name, value=text[:_LONGEST_PROPERTY]))


def _kept_wording(workbook: Any) -> Wording:
    found: Wording = {}
    for each in workbook.custom_doc_props:
        if each.name.startswith(f"{_PROPERTY} "):
            language, _, key = each.name.removeprefix(f"{_PROPERTY} ").partition(" ")
            found.setdefault(language, {})[key] = str(each.value or "")
    return found


def _with_variants(phrases: Mapping[str, str], variants: Iterable[str]) -> dict[str, str]:
    found = dict(phrases)
    for prefix in (f"{variant}." for variant in variants):
        found |= {key.removeprefix(prefix): text for key, text in phrases.items() if key.startswith(prefix)}
    return found


def _as_in_1_2(book: Book, phrases: Mapping[str, str]) -> dict[str, str]:
    variants = [book.publication.edition.material]
    if book.layout.flows:
        variants.append("trade")
    if book.publication.settings.method != "lsd":
        variants.append("american")
    return _with_variants(phrases, variants)


def _as_in_1_1(book: Book, phrases: Mapping[str, str]) -> dict[str, str]:
    """It had no variants, and spoke of perforation even where no member has a hole. Version 1.0 was the same."""
    groups = {"group.gross": "group.unperforated", "group.effective": "group.perforated"}
    return {**phrases, **{key: phrases[former] for key, former in groups.items() if former in phrases}}


def _first_wordings(book: Book) -> Iterator[Wording]:
    """Each version's, with the project's own phrases and then without, since those may have come later."""
    first: Wording = files.read_json(SHIPPED / "templates/locales/first-headings.json")
    own: Wording = {}
    for language in book.say.languages:
        shipped = locale(SHIPPED, language)
        own[language] = {key: text for key, text in locale(book.root, language).items() if shipped.get(key) != text}
    for as_in_version in (_as_in_1_2, _as_in_1_1):
        yield {language: as_in_version(book, first.get(language, first["en"]) | own[language]) for language in own}
        if any(own.values()):
            yield {language: as_in_version(book, first.get(language, own[language])) for language in own}


class _FormerPhrases(Phrases):
    def __init__(self, book: Book, wording: Wording) -> None:
        super().__init__(book.root, list(wording), book.publication.settings.units == "metric")
        self.wording = wording
        for today, former in zip(self._locales, wording.values(), strict=True):
            today.update(former)
        self.decimal_comma = all(each.get("decimal-mark") == "," for each in self._locales)

    def has(self, key: str) -> bool:
        """A quantity that had no symbol then was headed without one."""
        return key in self.wording[self.languages[0]] if _is_a_heading(key) else super().has(key)


@dataclass(frozen=True)
class _FormerBook(Book):
    wording: Wording = field(default_factory=dict)

    @cached_property
    def say(self) -> Phrases:
        return _FormerPhrases(self, self.wording)


def as_formerly_worded(book: Book, workbook: Any) -> list[Book]:
    """The book in each wording that this workbook may have been written in, the likeliest first."""
    found: list[Book] = []
    for wording in filter(None, (_kept_wording(workbook), *_first_wordings(book))):
        settings = book.publication.settings.model_copy(update={"languages": list(wording)})
        publication = replace(book.publication, settings=settings)
        found.append(_FormerBook(book.root, publication, book.cells, book.notes, wording=wording))
    return found
