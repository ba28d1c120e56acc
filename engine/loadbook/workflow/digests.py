"""What a build depends on, by content.

Snakemake goes by file times, and sees neither the engine nor the templates. A file that comes back with an
older time (an unpacked archive, `cp -p`) would leave a stale table standing. So each group of sources is
summed into one small file, rewritten only when the sum changes, and the rules depend on that.

The Snakefile imports this module, so it must stay quick to import.
"""

import hashlib
import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from loadbook.base import files, limits
from loadbook.base.resources import PACKAGE, SHIPPED
from loadbook.project.paths import Paths, publications

_CALCULATING = ("base", "sections", "buckling", "analysis", "catalog", "standards", "tables")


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


def _under(folder: Path, pattern: str = "*") -> list[Path]:
    return sorted(path for path in folder.rglob(pattern) if path.is_file())


@cache
def calculating_code() -> str:
    """Releases record it. Where it is the same, no change can be the engine's."""
    return _sum(path for package in _CALCULATING for path in _under(PACKAGE / package, "*.py"))


@cache
def _engine() -> str:
    return _sum([*_under(PACKAGE, "*.py"), SHIPPED / "config" / "load-codes.yaml"])


@cache
def _shipped_look() -> str:
    from importlib.metadata import version

    return _sum(_under(SHIPPED / "templates"), *map(version, ("weasyprint", "openpyxl", "pikepdf")))


def _files_named_in(paths: Paths) -> Iterator[Path]:
    """The files that the settings name: data tables, figures, prose and fonts."""
    import yaml

    from loadbook.catalog.source import Source

    with suppress(Exception):  # validation will say what is wrong with the settings
        text = Source(paths.root / paths.settings_file, "").read_text(limits.SETTINGS_BYTES)
        for event in yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
            if isinstance(event, yaml.ScalarEvent) and not event.value.replace(".", "").isdigit():
                with suppress(OSError, ValueError):
                    if (path := paths.root / "config" / event.value).is_file():
                        yield path


def inputs_sum(paths: Paths) -> str:
    from loadbook.catalog.member_columns import outlines_named
    from loadbook.catalog.source import Source

    config = paths.root / "config"
    lists = files.spellings(config / "members", paths.publication, files.TABULAR)
    found = [
        *files.spellings(config / "publications", paths.publication, files.YAML),
        *lists,
        *(paths.root / name for path in lists for name in outlines_named(Source(path, ""))),
        *files.spellings(config, "load-codes", files.YAML),
    ]
    return _sum([*found, *_files_named_in(paths)], _engine())


def look_sum(paths: Paths) -> str:
    own = [] if paths.root.resolve() == SHIPPED else _under(paths.root / "templates")
    return _sum(own, _shipped_look(), os.environ.get("SOURCE_DATE_EPOCH", ""))


def prior_sum(paths: Paths, against: str) -> str:
    released = [path for path in _under(paths.releases) if files.PARTIAL not in path.parts]
    accepted = files.spellings(paths.root / "config" / "accepted", paths.publication, files.YAML)
    neighbours = sorted(path.name for path in paths.releases.parent.glob("[!.]*"))
    # Each release's name is in its files' paths. With none, the report looks for signs of one that was lost.
    return _sum([*released, *accepted], against, *(() if released else (*neighbours, "", *publications(paths.root))))


def sums_now(paths: Paths, against: str) -> dict[str, str]:
    return {"inputs": inputs_sum(paths), "look": look_sum(paths), "prior": prior_sum(paths, against)}


def watched(paths: Paths, name: str, against: str = "") -> str:
    """The path of one group's sum, brought up to date."""
    total = prior_sum(paths, against) if name == "prior" else {"inputs": inputs_sum, "look": look_sum}[name](paths)
    path = paths.work / f"{name}.sum"
    if not path.is_file() or path.read_bytes() != total.encode():
        files.write(path, total)
    return path.as_posix()
