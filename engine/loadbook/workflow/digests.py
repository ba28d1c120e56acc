"""What a build depends on, by content.

File times will not do: a file that comes back with an older one (an unpacked archive, `cp -p`) would leave a stale
table standing. So each group of sources has a digest, which `stamps` sets against what each file was made from.

The Snakefile imports this module, so it must stay quick to import.
"""

import hashlib
import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from loadbook.base import files, limits
from loadbook.base.resources import PACKAGE, SHIPPED
from loadbook.catalog.picture_names import pictures_named_in
from loadbook.project.as_typed import chapters_named, settings_as_typed, typed
from loadbook.project.history import earlier_revisions, former_names
from loadbook.project.paths import Paths, publications

SOURCES = ("inputs", "look", "prior")
Sums = dict[str, str]  # a digest for each of those
_CALCULATING = (
    "base",
    "sections",
    "buckling",
    "analysis",
    "catalog",
    "loads",
    "standards",
    "checks",
    "materials",
    "cells",
    "kinds",
    "tables",
)


# Libraries whose upgrade could move a value: they solve for it, or read what it comes from.
_CALCULATING_LIBRARIES = ("cufsm-rs-py", "scipy", "numpy", "ezdxf", "openpyxl", "pydantic", "pyyaml")
_NOT_PROSE = (".png", ".jpg", ".jpeg", ".svg", ".ttf", ".otf", ".csv", ".xlsx", ".dxf", ".yaml", ".js")
_PUBLISHING_LIBRARIES = ("weasyprint", "pikepdf", "jinja2", "markdown-it-py", "fonttools", "pillow", "executing")


def _versions(libraries: Iterable[str]) -> list[str]:
    from importlib.metadata import version

    return [f"{name} {version(name)}" for name in libraries]


def _content(path: Path) -> str:
    if path.suffix == ".py":  # git may check the same engine out with either line ending
        return files.digest(path.read_bytes().replace(b"\r\n", b"\n"))
    size = path.stat().st_size
    # What is past the limit will be refused unread.
    return files.file_digest(path) if size <= 20 * limits.FILE_BYTES and path.is_file() else str(size)


def _sum(paths: Iterable[Path], *extras: str) -> str:
    total = hashlib.sha256("\0".join(extras).encode())
    for path in paths:
        with suppress(OSError):
            total.update(f"{path.parent.name}/{path.name}\0{_content(path)}".encode(errors="replace"))
    return total.hexdigest()


def _counts(path: Path) -> bool:
    return path.is_file() and not path.name.startswith(files.OFFICE_LOCK)


def _under(folder: Path, pattern: str = "*") -> list[Path]:
    return sorted(path for path in folder.rglob(pattern) if _counts(path))


@cache
def calculating_code() -> str:
    """Releases record it. Where it is the same, no change can be the engine's."""
    code = (path for package in _CALCULATING for path in _under(PACKAGE / package, "*.py"))
    return _sum(code, *_versions(_CALCULATING_LIBRARIES))


@cache
def _engine() -> str:
    return _sum([*_under(PACKAGE, "*.py"), SHIPPED / "config" / "load-codes.yaml"], *_versions(_CALCULATING_LIBRARIES))


@cache
def _shipped_look() -> str:
    return _sum(
        [*_under(SHIPPED / "templates"), *_under(PACKAGE / "kinds", "*.yaml")], *_versions(_PUBLISHING_LIBRARIES)
    )


def _scalars(settings: Any) -> Iterator[str]:
    """What an alias repeats is read once."""
    waiting, seen = [settings], set[int]()
    while waiting:
        if isinstance(node := waiting.pop(), str):
            yield node
        elif node and id(node) not in seen:
            seen.add(id(node))
            waiting += node.values() if isinstance(node, dict) else node


def _files_named_in(settings: Any, config: Path) -> Iterator[Path]:
    """The files that the settings name: data tables, figures, prose and fonts."""
    for text in _scalars(settings):
        with suppress(OSError, ValueError):
            if not text.replace(".", "").isdigit() and (path := config / text).is_file():
                yield path


def _with_pictures(named: Iterable[Path], config: Path) -> Iterator[Path]:
    for path in named:
        yield path
        with suppress(OSError, ValueError):
            if path.suffix.lower() not in _NOT_PROSE and path.stat().st_size <= limits.SETTINGS_BYTES:
                yield from pictures_named_in(path, config)


def input_files(paths: Paths, within: tuple[str, ...] = ()) -> list[Path]:
    """Every file that the publication reads, wherever it lies."""
    from loadbook.catalog.member_columns import outlines_named
    from loadbook.catalog.source import Source

    config, settings = paths.root / "config", settings_as_typed(paths)
    lists = files.spellings(config / "members", paths.publication, files.TABULAR)
    columns = settings.get("member_columns") if isinstance(settings, dict) else None
    mapped = {name: str(use) for name, use in columns.items()} if isinstance(columns, dict) else {}
    bound = [name for name in chapters_named(paths, settings) if name not in within]
    return [
        *(path for name in bound for path in input_files(Paths(paths.root, name), (*within, name))),
        *files.spellings(config / "publications", paths.publication, files.YAML),
        *lists,
        *(paths.root / name for path in lists for name in outlines_named(Source(path, ""), mapped)),
        *files.spellings(config, "load-codes", files.YAML),
        *_with_pictures(_files_named_in(settings, config), config),
    ]


def inputs_sum(paths: Paths) -> str:
    return _sum(input_files(paths), _engine())


def look_sum(paths: Paths) -> str:
    """What a book shows besides its inputs: the templates, its approvals and its earlier revisions."""
    own = [] if paths.root.resolve() == SHIPPED else _under(paths.root / "templates")
    approvals = files.spellings(paths.root / "config" / "approvals", paths.publication, files.YAML)
    revision = typed(settings_as_typed(paths), "document", "revision") if paths.releases.parent.is_dir() else ""
    history = earlier_revisions(paths, revision if isinstance(revision, str) else "")
    sources = [*_with_pictures(own, paths.root / "config"), *approvals]
    return _sum(sources, _shipped_look(), os.environ.get("SOURCE_DATE_EPOCH", ""), repr(history))


def prior_sum(paths: Paths, against: str) -> str:
    folders = (paths.releases.with_name(name) for name in (paths.publication, *former_names(paths)))
    released = sorted(path for folder in folders for path in folder.glob("[!.]*/*") if _counts(path))
    accepted = files.spellings(paths.root / "config" / "accepted", paths.publication, files.YAML)
    neighbours = sorted(path.name for path in paths.releases.parent.glob("[!.]*"))
    # Each release's name is in its files' paths. With none, the report looks for signs of one that was lost.
    return _sum([*released, *accepted], against, *(() if released else (*neighbours, "", *publications(paths.root))))


def sums_now(paths: Paths, against: str) -> Sums:
    return {"inputs": inputs_sum(paths), "look": look_sum(paths), "prior": prior_sum(paths, against)}
