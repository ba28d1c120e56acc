"""Templates, styles and locales. A project's templates/ folder overrides the shipped one, file by file."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from loadbook.base.resources import SHIPPED
from loadbook.catalog.source import Source
from loadbook.publish.model.assets import with_pictures_embedded

# The scripts of a page work together, and on its data. Raise a script's format when older copies would not.
_PAGE_FORMAT = re.compile(r"^// Page format \d+\.", re.MULTILINE)


def template_sources(root: Path, name: str) -> list[Source]:
    """The files of this name that exist: the shipped one, then the project's."""
    shipped = Source(SHIPPED / "templates" / name, f"templates/{name}")
    own = Source.within(root, f"templates/{name}")
    both = (shipped,) if own.path.resolve() == shipped.path.resolve() else (shipped, own)
    return [source for source in both if source.path.is_file()]


def lacking_page_format(root: Path, name: str) -> str | None:
    """The line that the shipped script has and the project's own copy lacks. Such a copy is not used."""
    found = template_sources(root, name)
    if len(found) < 2 or not name.endswith(".js"):
        return None
    shipped, own = found
    line = _PAGE_FORMAT.search(shipped.read_text())
    return line[0] if line and line[0] not in own.read_text() else None


def template_text(root: Path, name: str) -> str | None:
    found = template_sources(SHIPPED if lacking_page_format(root, name) else root, name)
    if found and name.endswith((".css", ".html")) and not found[-1].path.is_relative_to(SHIPPED / "templates"):
        return with_pictures_embedded(root, found[-1])
    return found[-1].read_text() if found else None


def names_in(root: Path, folder: str, pattern: str) -> list[Path]:
    return [path for base in (SHIPPED, root) for path in sorted((base / "templates" / folder).glob(pattern))]


@cache
def _environment(root: Path) -> Any:
    from jinja2 import FunctionLoader, StrictUndefined
    from jinja2.sandbox import SandboxedEnvironment

    def load(name: str) -> tuple[str, None, Callable[[], bool]] | None:
        text = template_text(root, name)
        return None if text is None else (text, None, lambda: template_text(root, name) == text)

    return SandboxedEnvironment(
        loader=FunctionLoader(load),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


@contextmanager
def _blaming(root: Path, name: str) -> Iterator[None]:
    from jinja2 import TemplateError

    try:
        yield
    except TemplateError as error:
        line = f"line {number}" if (number := getattr(error, "lineno", None)) else ""
        raise Source(root, f"templates/{getattr(error, 'name', None) or name}").error(f"{error}.", line) from None


def render(root: Path, name: str, **values: Any) -> str:
    with _blaming(root, name):
        return str(_environment(root).get_template(name).render(values))


def compile_ahead() -> None:
    """Compile the current project's templates before they are needed. An edited one is compiled again."""
    for path in (*names_in(Path(), "", "*.html"), *names_in(Path(), "styles", "*.css")):
        _environment(Path()).get_template(path.name if path.suffix == ".html" else f"styles/{path.name}")


def check_syntax(root: Path) -> None:
    """Raise an InputError if one of the project's own templates does not compile."""
    folder = root / "templates"
    for path in () if root.resolve() == SHIPPED else sorted((*folder.rglob("*.html"), *folder.rglob("*.css"))):
        with _blaming(root, name := path.relative_to(folder).as_posix()):
            _environment(root).get_template(name)
