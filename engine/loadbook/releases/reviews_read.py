"""config/approvals/PUB.reviews/: the review that each approver read, kept until a release takes it."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from loadbook.base import files
from loadbook.project.paths import Paths

LENGTH = 16  # hexadecimal digits


def _name(raw: bytes, suffix: str) -> str:
    """By its content, whichever line endings git gives it."""
    return files.digest(raw.replace(b"\r\n", b"\n"))[:LENGTH] + suffix


def folder_of(paths: Paths) -> Path:
    return paths.root / "config" / "approvals" / f"{paths.publication}.reviews"


def keep(paths: Paths, reviews: Iterable[Path]) -> list[str]:
    """Returns the names under which they are kept."""
    names = []
    for review in reviews:
        raw = review.read_bytes()
        names.append(_name(raw, review.suffix))
        files.write(folder_of(paths) / names[-1], raw)
    return names


def kept(paths: Paths, names: Iterable[str]) -> Iterator[Path]:
    """Those that are still there, and as they were."""
    wanted = set(names)
    for path in sorted((paths.root / "config" / "approvals").glob("*.reviews/*")):
        if path.name in wanted and path.is_file() and _name(path.read_bytes(), path.suffix) == path.name:
            wanted.remove(path.name)
            yield path
