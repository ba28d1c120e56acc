"""The files that one stage leaves for the next. Each carries a checksum, so damage is never built on."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from loadbook.base import files
from loadbook.project.paths import Paths

if TYPE_CHECKING:
    from loadbook.tables.stored_cells import CellsByTable

# The working files from which a book is written or released.
BOOK_FILES = ("members.json", "cells.csv", "cells-index.json", "notes.json")


class DamagedError(Exception):
    """The remedy is to build afresh."""


def _damaged(paths: Paths, path: Path) -> DamagedError:
    return DamagedError(f"{path} is damaged. Delete {paths.work} and build again.")


def put(paths: Paths, name: str, content: Any) -> None:
    files.write(paths.work / name, files.sealed(json.dumps(content).encode()))


def get(paths: Paths, name: str) -> Any:
    path = paths.work / name
    stored = path.read_bytes() if path.is_file() else b""
    if (raw := files.unsealed(stored)) is None:
        raise _damaged(paths, path)
    return json.loads(raw)


def put_cells(paths: Paths, header: str, texts: Iterable[tuple[str, str, int]]) -> int:
    """Write cells.csv from runs of its lines, each with its table and count. Its index holds its checksum."""
    places: dict[str, list[int]] = {}
    with files.replacing(path := paths.work / "cells.csv") as scratch, scratch.open("wb") as stream:
        stream.write(header.encode())
        for table, text, count in texts:
            places.setdefault(table, [stream.tell(), 0])[1] += count
            stream.write(text.encode())
    put(paths, "cells-index.json", {"sha256": files.file_digest(path), "places": places})
    return sum(count for _, count in places.values())


def get_cells(paths: Paths) -> "CellsByTable":
    from loadbook.tables.stored_cells import CellsByTable

    path, index = paths.work / "cells.csv", get(paths, "cells-index.json")
    if not path.is_file() or files.file_digest(path) != index["sha256"]:
        raise _damaged(paths, path)
    return CellsByTable(path, index["places"])
