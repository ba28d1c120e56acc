"""The one test of whether a built file is current. Builds, `release` and `approve` all ask it.

1. A build begins by taking three digests of its sources, by content (`survey`).
2. When a job ends, each file that it made gets a stamp: the file's checksum, and the digests in the stamps of the
   files that it was made from. So the rules' inputs are the only statement of what depends on what.
3. A file is current while it has that checksum, and the sources have those digests (`is_current`).

Snakemake is told to remake the files that are not current, and puts the jobs in order. It may rerun a job for reasons
of its own, such as a newer input, but a file's time never makes it pass for current.
"""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from loadbook.base import files
from loadbook.project.paths import Paths
from loadbook.workflow.digests import SOURCES, Sums, sums_now

DATA_SHEETS = "data-sheets"
# The rule's output in place of that folder, in which Snakemake would leave a file of its own.
DATA_SHEETS_MARKER = f"{DATA_SHEETS}.ok"
_UNKNOWN = "unknown"  # which is no source's digest


class Stamp(NamedTuple):
    checksum: str
    made_from: Sums


def source_file(paths: Paths, source: str) -> Path:
    """It holds the digest of one group of sources, and stands for them as a rule's input."""
    return paths.work / f"{source}.sum"


def survey(paths: Paths, against: str) -> Sums:
    now = sums_now(paths, against)
    for source, total in now.items():
        path = source_file(paths, source)
        if not is_current(paths, path, now):
            files.write(path, total)
            stamp(paths, path, {source: total})
    return now


def as_surveyed(paths: Paths, sources: Iterable[str] = SOURCES) -> Sums:
    """The digests as they stood when the build began."""
    return sources_of(paths, [source_file(paths, source) for source in sources])


def sources_of(paths: Paths, inputs: Iterable[Path]) -> Sums:
    """What a job's inputs were made from. If they disagree, or one has no stamp, nothing made of them is current."""
    found: Sums = {}
    for path in inputs:
        stamped = _read(paths, path)
        made_from = stamped.made_from if stamped else dict.fromkeys(SOURCES, _UNKNOWN)
        for source, total in made_from.items():
            found[source] = total if found.get(source, total) == total else _UNKNOWN
    return found


def stamp(paths: Paths, path: Path, made_from: Sums) -> None:
    path = _stood_for(paths, path)
    files.write(stamp_file(paths, path), json.dumps({"sha256": _checksum(paths, path), "from": made_from}))


def was_made_from(paths: Paths, path: Path, now: Sums) -> bool:
    """It may have been edited since. A source that `now` leaves out is not asked about."""
    stamped = _read(paths, path)
    return stamped is not None and all(now.get(source, total) == total for source, total in stamped.made_from.items())


def is_intact(paths: Paths, path: Path) -> bool:
    """Whether the file is as its job left it."""
    path = _stood_for(paths, path)
    stamped = _read(paths, path)
    return stamped is not None and path.exists() and stamped.checksum == _checksum(paths, path)


def is_current(paths: Paths, path: Path, now: Sums) -> bool:
    return was_made_from(paths, path, now) and is_intact(paths, path)


def stamp_file(paths: Paths, path: Path) -> Path:
    path = _stood_for(paths, path)
    folder = "stamps/work" if path.parent == paths.work else "stamps"
    return paths.work / folder / f"{path.name}.json"


def _read(paths: Paths, path: Path) -> Stamp | None:
    try:
        stored = files.read_json(stamp_file(paths, path))
        return Stamp(stored["sha256"], dict(stored["from"]))
    except (OSError, ValueError, KeyError, TypeError):
        return None


def _stood_for(paths: Paths, path: Path) -> Path:
    return paths.output / DATA_SHEETS if path.name == DATA_SHEETS_MARKER else path


def sheets_made(paths: Paths) -> list[Path]:
    """The data sheets that a build wrote. Their folder may also hold the user's own files."""
    folder = paths.output / DATA_SHEETS
    return [folder / record.name for record in sorted(paths.record_of(folder).glob("*"))]


def _checksum(paths: Paths, path: Path) -> str:
    if not path.is_dir():
        return files.file_digest(path)
    sheets = filter(Path.is_file, sheets_made(paths))
    return files.digest("".join(f"{each.name}{files.file_digest(each)}" for each in sheets))
