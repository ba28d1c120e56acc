"""What a project's own phrases and templates say, apart from how they look."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from loadbook.base import files
from loadbook.base.resources import SHIPPED
from loadbook.catalog.source import Source
from loadbook.publish.model.phrases import locale, own_phrases
from loadbook.publish.model.templates import template_text

# The sections of phrases, and the templates, that are printed in no book.
_OTHER_PHRASES = ("report.", "notice.", "site.", "signing.", "preview.", "cause.", "doubt.", "risk.", "record.")
_OTHER_TEMPLATES = ("changes", "site", "project/", "styles/changes.", "scripts/changes.", "scripts/preview.")

_JINJA = re.compile(r"\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)
_COMMENT = re.compile(r"\{#.*?#\}", re.DOTALL)
_TAG = re.compile(r"</?[a-zA-Z][^<>]*>")
# A tag that shows a picture, holds a script, or keeps its content from the reader is more than looks.
_TELLING_TAG = re.compile(r"</?(img|script|noscript|template|del|s)\b|\shidden\b|display\s*:\s*none", re.IGNORECASE)
_RULE = re.compile(r"([^{}]*)\{([^{}]*)\}")
_TELLING_DECLARATION = re.compile(
    r"(?<![\w-])(?:content\s*:\s*(?:\"[^\"]*\"|'[^']*'|[^;])+|display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)"
    r"|(?:opacity|font-size)\s*:\s*0(?![.\d])|color\s*:\s*transparent)",
    re.IGNORECASE,
)
_COLOUR_OF_A_LAYOUT = re.compile(r"^\s*(#|colour:|accent:).*", re.MULTILINE)
MOST_QUOTED = 300  # characters of a template's words


class Own(NamedTuple):
    line: str
    is_as_shipped: bool  # a copy of Loadbook's, which changes nothing


def phrases(root: Path, language: str) -> Iterator[Own]:
    shipped = locale(SHIPPED, language)
    for key, text in sorted(own_phrases(root, language).items()):
        if not key.startswith(_OTHER_PHRASES):
            yield Own(f"{key}: {text}".strip(), text == shipped.get(key))


def templates(root: Path) -> Iterator[Own]:
    """A line for each, with its words and a checksum of all that decides which words it prints."""
    folder = root / "templates"
    for path in () if root.resolve() == SHIPPED else sorted(folder.rglob("[!.]*")):
        name = path.relative_to(folder).as_posix()
        is_a_template = path.suffix in (".html", ".css", ".js") or path.name == "layout.yaml"
        if not path.is_file() or not is_a_template or name.startswith(_OTHER_TEMPLATES):
            continue
        text = template_text(root, name) if path.suffix == ".html" else Source(path, f"templates/{name}").read_text()
        said = _said(path.suffix, text or "")
        shipped = _said(path.suffix, template_text(SHIPPED, name) or "")
        if said or shipped:
            words = "" if path.suffix == ".js" else _on_a_line([_TAG.sub(" ", _JINJA.sub(" ", said))])
            yield Own(_on_a_line([f"{name}:", words[:MOST_QUOTED], f"[{files.digest(said)[:8]}]"]), said == shipped)


def _on_a_line(parts: Iterable[str]) -> str:
    return " ".join(" ".join(parts).split())


def _said(suffix: str, text: str) -> str:
    if suffix == ".css":
        return _on_a_line(_said_by_styles(text))
    if suffix == ".html":
        return _on_a_line([_said_by_markup(text)])
    return _on_a_line([_COLOUR_OF_A_LAYOUT.sub("", text) if suffix == ".yaml" else text])


def _said_by_styles(text: str) -> Iterator[str]:
    """The rules that add words or hide them."""
    plain = re.sub(r"(?s)/\*.*?\*/", "", _JINJA.sub("", text))
    for selector, declarations in _RULE.findall(plain):
        if telling := _TELLING_DECLARATION.findall(declarations):
            yield f"{selector} ({'; '.join(telling)})"


def _said_by_markup(text: str) -> str:
    """Its words and its logic, without the tags and styles that only dress them."""

    def undressed(tag: re.Match[str]) -> str:
        return tag[0] if _TELLING_TAG.search(tag[0]) else " ".join(["", *_JINJA.findall(tag[0]), ""])

    def styles(found: re.Match[str]) -> str:
        return " ".join(["", *_said_by_styles(found[1]), ""])

    text = re.sub(r"(?is)<style[^>]*>(.*?)</style>", styles, _COMMENT.sub("", text))
    return _TAG.sub(undressed, text)
