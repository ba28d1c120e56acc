"""A project's copies of what an earlier version shipped, where they no longer fit."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from loadbook.base.errors import Fault, some_of
from loadbook.base.files import digest
from loadbook.base.resources import SHIPPED
from loadbook.publish.model.phrases import own_phrases
from loadbook.publish.model.templates import lacking_page_format


def old_scripts(root: Path) -> Iterator[Fault]:
    for path in sorted(root.glob("templates/scripts/*.js")):
        if line := lacking_page_format(root, f"scripts/{path.name}"):
            cause = (
                "is for an earlier version's web page, so the shipped script is used instead. Delete it, or make your "
                f'changes in a copy of {SHIPPED / "templates/scripts" / path.name}, and keep its line "{line}"'
            )
            yield Fault(cause, f"templates/scripts/{path.name}")


def old_phrases(root: Path, languages: Iterable[str]) -> Iterator[Fault]:
    listed = (SHIPPED / "templates/locales/corrected-phrases.txt").read_text(encoding="utf-8").splitlines()
    for language in languages:
        keys = [key for key, text in own_phrases(root, language).items() if f"{key} {digest(text)[:8]}" in listed]
        if keys:
            cause = (
                f"keeps an earlier version's words for {some_of(keys)}. "
                "They have been corrected since, and yours may now be "
                "untrue. Keep only the phrases that you changed yourself."
            )
            yield Fault(cause, f"templates/locales/{language}.yaml")
