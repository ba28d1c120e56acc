"""Keeping output/ honest: what each file was made from, and whether a build finished."""

import json
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from filelock import BaseFileLock, FileLock

from loadbook.base import files
from loadbook.project.paths import FORMATS, Paths

UNFINISHED = "UNFINISHED.txt"
SOURCES = ("inputs", "look", "prior")
_WARNING = (
    "The last build failed or was stopped. Files in this folder may be from an earlier build. Run: loadbook build\n"
)


def report_formats(formats: Iterable[str]) -> list[str]:
    return ["csv", "html", "md", *(ending for ending in ("xlsx", "pdf") if ending in formats)]


def marked_formats(formats: Iterable[str]) -> list[str]:
    return [ending for ending in ("html", "pdf") if ending in formats] or ["html"]


def targets(paths: Paths, formats: Iterable[str], marked_up: bool) -> list[Path]:
    brochures = [ending for ending in FORMATS[1:] if ending in formats]
    marked = [f"marked.{ending}" for ending in marked_formats(brochures) if marked_up]
    return [
        paths.output / "cells.csv",
        *map(paths.brochure, (*brochures, *marked)),
        *(paths.output / f"changes.{ending}" for ending in report_formats(brochures)),
    ]


@cache
def project_lock(root: Path) -> BaseFileLock:
    """The system releases it when its holder dies, so it is never stale."""
    return FileLock(root.resolve() / "output" / ".work" / ".lock")


def stage_lock(paths: Paths, stage: str) -> BaseFileLock:
    """A job that outlives a killed build must end before its successor begins."""
    return FileLock(paths.work / "locks" / stage)


def _stamp_file(paths: Paths, path: Path) -> Path:
    return paths.work / "stamps" / f"{path.name}.json"


def sums(paths: Paths, names: Iterable[str]) -> dict[str, str]:
    """The digests of the named sources, as they stood when the build began."""
    return {name: (paths.work / f"{name}.sum").read_text() for name in names}


def stamp(paths: Paths, path: Path, made_from: dict[str, str]) -> None:
    files.write(_stamp_file(paths, path), json.dumps({"sha256": files.file_digest(path), "from": made_from}))


def _stamp(paths: Paths, path: Path) -> tuple[str, dict[str, str]] | None:
    try:
        stored = files.read_json(_stamp_file(paths, path))
        return stored["sha256"], dict(stored["from"])
    except (OSError, ValueError, KeyError, TypeError):
        return None


def was_made_from(paths: Paths, path: Path, now: dict[str, str]) -> bool:
    found = _stamp(paths, path)
    return found is not None and all(now.get(name, total) == total for name, total in found[1].items())


def is_current(paths: Paths, path: Path, now: dict[str, str]) -> bool:
    """Whether the file is as it was written, from the sources that there are now."""
    found = _stamp(paths, path)
    return (
        found is not None and path.is_file() and found[0] == files.file_digest(path) and was_made_from(paths, path, now)
    )


def written(paths: Paths) -> list[Path]:
    return [path for path in targets(paths, FORMATS, marked_up=True) if path.is_file()]


def begin(paths: Paths) -> None:
    files.write(paths.output / UNFINISHED, _WARNING)


def finish(paths: Paths, wanted: Iterable[Path]) -> list[Path]:
    """Returns the files of other formats that were out of date, and so were removed."""
    others = [path for path in written(paths) if path not in set(wanted)]
    now = sums(paths, SOURCES) if others else {}
    stale = [path for path in others if not is_current(paths, path, now)]
    for path in stale:
        path.unlink()
    (paths.output / UNFINISHED).unlink(missing_ok=True)
    return stale


def prepare(paths: Paths) -> None:
    """Before a build: fail early where nothing can be written, and clear what a killed build left."""
    for folder in filter(Path.is_dir, (paths.output, paths.work)):
        for path in folder.rglob(f".*{files.PARTIAL}"):
            with suppress(OSError):
                path.unlink()
        files.write(probe := folder / ".probe", " " * 4096)
        probe.unlink()
    for path in written(paths):
        # Windows will not let a workbook that Excel holds be opened for writing, or replaced.
        with path.open("r+b"):
            pass
        if not is_current(paths, path, {}):
            path.unlink()
