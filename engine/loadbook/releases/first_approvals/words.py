"""The phrases, and the facts of each edition, that Loadbook had then."""

from collections.abc import Mapping
from functools import cache, cached_property
from typing import Any

from loadbook.base import files
from loadbook.base.resources import SHIPPED
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Phrases, Said, Words, own_phrases


@cache
def first() -> dict[str, Any]:
    stored: dict[str, Any] = files.read_json(SHIPPED / "templates/locales/first-approvals.json")
    return stored


class _FirstPhrases(Phrases):
    """A phrase that Loadbook did not have then says nothing."""

    def __init__(self, book: Book) -> None:
        super().__init__(book.root, book.publication.settings.languages)
        variant = f"{book.publication.edition.material}."
        for at, language in enumerate(self.languages):
            words = first().get(language, first()["en"]) | own_phrases(book.root, language)
            words |= {key.removeprefix(variant): text for key, text in words.items() if key.startswith(variant)}
            self._locales[at] = words

    def has(self, key: str) -> bool:
        return key in self._locales[0]

    def _one(self, at: int, key: str, values: Mapping[str, Any]) -> str:
        try:
            return super()._one(at, key, values) if self.has(key) else ""
        except KeyError:  # the phrase has other figures now
            return ""


class FirstBook(Book):
    @cached_property
    def say(self) -> Phrases:
        return _FirstPhrases(self)

    @property
    def facts(self) -> dict[str, Any]:
        """Of its edition."""
        found: dict[str, Any] = first()["editions"][self.publication.settings.standard]
        return found

    def clause_name(self, key: str) -> Words:
        number = self.facts["clauses"].get(key)
        return Said(f"{name} ({number})" if number else name for name in self.say(f"clause.{key}"))
