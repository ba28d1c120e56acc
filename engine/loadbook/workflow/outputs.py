"""Keeping output/ honest: what each file was made from, and whether a build finished."""

import json
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from itertools import count
from pathlib import Path

from filelock import BaseFileLock, FileLock

from loadbook.base import files
from loadbook.project.paths import FORMATS, Paths

UNFINISHED = "UNFINISHED.txt"
SOURCES = ("inputs", "look", "prior")
DATA_SHEETS = "data-sheets"
KEPT = "kept"  # the folder of files that someone signed or edited, which no build touches
# What a build makes only when asked, with the key that asks for it in Snakemake's --config.
EXTRAS = {
    "marked": "marked_up", "notice": "notice", "calculations": "calculations", "review": "review", "press": "press",
    DATA_SHEETS: "data_sheets",
}  # fmt: skip
NEEDING_PANGO = ("press", DATA_SHEETS)
# The stages that write to output/, after the check.
PUBLISHING = ("html", "xlsx", "pdf", "changes", "marked", "notice", "calculations", "review", "press", "data_sheets")
_WARNING = (
    "The last build failed or was stopped. Files in this folder may be from an earlier build. Run: loadbook build\n"
)


def report_formats(formats: Iterable[str]) -> list[str]:
    return ["csv", "html", "md", *(ending for ending in ("xlsx", "pdf") if ending in formats)]


def document_formats(formats: Iterable[str]) -> list[str]:
    """Those of a marked-up brochure, a notice or a package of calculations."""
    return [ending for ending in ("html", "pdf") if ending in formats] or ["html"]


def targets(paths: Paths, formats: Iterable[str], extras: Iterable[str]) -> list[Path]:
    brochures = [ending for ending in FORMATS[1:] if ending in formats]
    endings = {"press": ["pdf"], DATA_SHEETS: []}
    documents = [f"{name}.{ending}" for name in extras for ending in endings.get(name, document_formats(brochures))]
    return [
        paths.output / "cells.csv",
        *map(paths.brochure, (*brochures, *documents)),
        *(paths.output / f"changes.{ending}" for ending in report_formats(brochures)),
        *(paths.output / name for name in extras if name == DATA_SHEETS),
    ]


def _record(paths: Paths, path: Path) -> Path:
    """A file that says that a build made this one, and holds its checksum. It outlives the working files."""
    return paths.root / "output" / ".made" / paths.publication / path.relative_to(paths.output)


def _is_as_made(paths: Paths, path: Path, checksum: str) -> bool:
    record = _record(paths, path)
    if record.is_file() and (recorded := record.read_bytes()):
        return recorded == checksum.encode()
    return is_current(paths, path, {})  # up to version 1.2 a record was empty, and only the stamp had a checksum


def keep_if_edited(paths: Paths, path: Path) -> None:
    """Copy aside a file that is not as a build left it, as when it has been signed or annotated."""
    if not path.is_file() or _is_as_made(paths, path, checksum := files.file_digest(path)):
        return
    first = paths.output / KEPT / path.relative_to(paths.output)
    for number in count(1):
        copy = first if number == 1 else first.with_stem(f"{first.stem}-{number}")
        if not copy.exists():
            files.write(copy, path.read_bytes())
        if copy.is_file() and files.file_digest(copy) == checksum:
            return


@contextmanager
def telling_what_is_kept(publications: list[Paths]) -> Iterator[None]:
    def kept(paths: Paths) -> set[Path]:
        return set(filter(Path.is_file, (paths.output / KEPT).rglob("[!.]*")))

    before = [kept(paths) for paths in publications]
    try:
        yield
    finally:
        for paths, known in zip(publications, before, strict=True):
            for copy in sorted(kept(paths) - known):
                print(
                    "warning: a file was not as Loadbook wrote it, and may have been signed or edited. "
                    f"It is kept as {copy.relative_to(paths.root).as_posix()}",
                    file=sys.stderr,
                )


def claim(paths: Paths, path: Path) -> None:
    """Before a file is written."""
    keep_if_edited(paths, path)
    (record := _record(paths, path)).parent.mkdir(parents=True, exist_ok=True)
    record.touch()


def record_as_made(paths: Paths, path: Path) -> str:
    """After a file is written. Returns its checksum."""
    (record := _record(paths, path)).parent.mkdir(parents=True, exist_ok=True)
    record.write_text(checksum := files.file_digest(path))
    return checksum


def _sheets_made(paths: Paths) -> list[Path]:
    folder = paths.output / DATA_SHEETS
    return [folder / record.name for record in sorted(_record(paths, folder).glob("*"))]


def _digest(paths: Paths, path: Path) -> str:
    if not path.is_dir():
        return files.file_digest(path)
    sheets = filter(Path.is_file, _sheets_made(paths))
    return files.digest("".join(f"{each.name}{files.file_digest(each)}" for each in sheets))


def remove(paths: Paths, path: Path) -> None:
    """Of the folder of data sheets, only what a build put there. Whatever has been edited is kept aside."""
    if path.name == DATA_SHEETS:
        are_as_made = is_current(paths, path, {})  # version 1.2 had one checksum for them all
        for sheet in _sheets_made(paths):
            if are_as_made:
                sheet.unlink(missing_ok=True)
            remove(paths, sheet)
        for folder in (path, _record(paths, path)):
            with suppress(OSError):  # it holds the user's own files
                folder.rmdir()
    else:
        keep_if_edited(paths, path)
        path.unlink(missing_ok=True)
        _record(paths, path).unlink(missing_ok=True)
    _stamp_file(paths, path).unlink(missing_ok=True)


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
    checksum = record_as_made(paths, path) if path.is_file() else _digest(paths, path)
    files.write(_stamp_file(paths, path), json.dumps({"sha256": checksum, "from": made_from}))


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
    return found is not None and path.exists() and found[0] == _digest(paths, path) and was_made_from(paths, path, now)


def written(paths: Paths) -> list[Path]:
    """What builds have left. A file of the user's own is not among them, whatever its name."""
    there = filter(Path.exists, targets(paths, FORMATS, EXTRAS))
    return [path for path in there if _record(paths, path).exists() or _stamp_file(paths, path).exists()]


def begin(paths: Paths) -> None:
    if not (marker := paths.output / UNFINISHED).exists():
        files.write(marker, _WARNING)


def finish(paths: Paths, wanted: Iterable[Path]) -> list[Path]:
    """Returns the files of other formats that were out of date, and so were removed."""
    others = [path for path in written(paths) if path not in set(wanted)]
    now = sums(paths, SOURCES) if others else {}
    stale = [path for path in others if not is_current(paths, path, now)]
    for path in stale:
        remove(paths, path)
    (paths.output / UNFINISHED).unlink(missing_ok=True)
    return stale


def prepare(paths: Paths, wanted: Iterable[Path]) -> None:
    """Before a build: fail early where nothing can be written, and clear what a killed build left."""
    for folder in filter(Path.is_dir, (paths.output, paths.work)):
        for path in folder.rglob(f".*{files.PARTIAL}"):
            with suppress(OSError):
                path.unlink()
        files.write(probe := folder / ".probe", " " * 4096)
        probe.unlink()
    for path in dict.fromkeys([*written(paths), *filter(Path.is_file, wanted)]):
        # Windows will not let a workbook that Excel holds be opened for writing, or replaced.
        if path.is_file():
            path.open("r+b").close()
        if not is_current(paths, path, {}):
            remove(paths, path)
