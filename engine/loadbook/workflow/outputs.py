"""Keeping output/ honest: which files a build made, which someone has edited since, and whether it finished."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from itertools import count
from pathlib import Path

from filelock import BaseFileLock, FileLock

from loadbook.base import files
from loadbook.project.paths import FORMATS, Paths
from loadbook.workflow import stamps
from loadbook.workflow.stamps import DATA_SHEETS

UNFINISHED = "UNFINISHED.txt"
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


def _is_as_made(paths: Paths, path: Path, checksum: str) -> bool:
    record = paths.record_of(path)
    if record.is_file() and (recorded := record.read_bytes()):
        return recorded == checksum.encode()
    return stamps.is_intact(paths, path)  # up to version 1.2 a record was empty, and only the stamp had a checksum


def keep_if_edited(paths: Paths, path: Path) -> None:
    """Copy aside a file that is not as a build left it, as when it has been signed or annotated."""
    if not path.is_file() or _is_as_made(paths, path, checksum := files.file_digest(path)):
        return
    _keep(path, checksum, paths.output / KEPT / path.relative_to(paths.output))


def _keep(path: Path, checksum: str, first: Path) -> None:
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
    record = paths.record_of(path)
    record.parent.mkdir(parents=True, exist_ok=True)
    record.touch()


def record_as_made(paths: Paths, path: Path) -> None:
    """After a file is written."""
    record = paths.record_of(path)
    record.parent.mkdir(parents=True, exist_ok=True)
    record.write_text(files.file_digest(path))


def write(paths: Paths, path: Path, content: str | bytes | Iterable[bytes]) -> None:
    claim(paths, path)
    files.write(path, content)
    record_as_made(paths, path)


def write_elsewhere(paths: Paths, path: Path, content: str | bytes) -> None:
    """To a place that the user named. A file there that Loadbook did not write, or that was edited, is kept aside."""
    records = paths.record_of(paths.output / ".elsewhere")  # an empty file for each checksum
    if path.is_file() and not (records / (checksum := files.file_digest(path))).exists():
        with telling_what_is_kept([paths]):
            _keep(path, checksum, paths.output / KEPT / path.name)
    files.write(path, content)
    with suppress(OSError):  # the project may be read-only
        records.mkdir(parents=True, exist_ok=True)
        (records / files.file_digest(path)).touch()


def remove(paths: Paths, path: Path) -> None:
    """Of the folder of data sheets, only what a build put there. Whatever has been edited is kept aside."""
    if path.name == DATA_SHEETS:
        are_as_made = stamps.is_intact(paths, path)  # version 1.2 had one checksum for them all
        for sheet in stamps.sheets_made(paths):
            if are_as_made:
                sheet.unlink(missing_ok=True)
            remove(paths, sheet)
        for folder in (path, paths.record_of(path)):
            with suppress(OSError):  # it holds the user's own files
                folder.rmdir()
    else:
        keep_if_edited(paths, path)
        path.unlink(missing_ok=True)
        paths.record_of(path).unlink(missing_ok=True)
    stamps.stamp_file(paths, path).unlink(missing_ok=True)


@cache
def project_lock(root: Path) -> BaseFileLock:
    """The system releases it when its holder dies, so it is never stale."""
    return FileLock(root.resolve() / "output" / ".work" / ".lock")


def stage_lock(paths: Paths, stage: str) -> BaseFileLock:
    """A job that outlives a killed build must end before its successor begins."""
    return FileLock(paths.work / "locks" / stage)


def written(paths: Paths) -> list[Path]:
    """What builds have left. A file of the user's own is not among them, whatever its name."""
    there = filter(Path.exists, targets(paths, FORMATS, EXTRAS))
    return [path for path in there if paths.record_of(path).exists() or stamps.stamp_file(paths, path).exists()]


def begin(paths: Paths) -> None:
    if not (marker := paths.output / UNFINISHED).exists():
        files.write(marker, _WARNING)


def finish(paths: Paths, wanted: Iterable[Path]) -> list[Path]:
    """Returns the files of other formats that were out of date, and so were removed."""
    others = [path for path in written(paths) if path not in set(wanted)]
    now = stamps.as_surveyed(paths) if others else {}
    stale = [path for path in others if not stamps.is_current(paths, path, now)]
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
        if not stamps.is_intact(paths, path):
            remove(paths, path)
