"""The rows that the last calculation worked out, so that one member's edit recalculates one member."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import fields
from pathlib import Path
from typing import IO, Protocol

from loadbook.base import files
from loadbook.cells.cell import Cell
from loadbook.standards.account import entry_from
from loadbook.standards.strength import Condition
from loadbook.tables.plan import FilledRow, Plan

_KEY_BYTES = 64


class Rows(Protocol):
    """Where rows are kept: a dict in the preview, and a file in a build, which cannot hold a large book in memory."""

    def get(self, key: str, /) -> FilledRow | None: ...

    def __setitem__(self, key: str, row: FilledRow, /) -> None: ...


class RowCache:
    """Every row that is asked for goes into `kept`, and no other, so the cache never outgrows the book."""

    def __init__(self, earlier: Rows, kept: Rows, engine: str = "") -> None:
        """`engine` is a digest of the code, for rows that outlive the process."""
        self._earlier = earlier
        self._kept = kept
        self._engine = engine

    def recall(self, plan: Plan, row: str, work_out: Callable[[], FilledRow]) -> FilledRow:
        """A row serves only while all that it depends on is unchanged."""
        key = files.digest(f"{self._engine}{plan.basis}{plan.rows[row]!r}")
        filled = self._earlier.get(key) or work_out()
        self._kept[key] = filled
        return filled


class _RowFile:
    """A line for each row: its key, then the row, sealed with a checksum. A damaged row is as good as absent."""

    def __init__(self, stream: IO[bytes]) -> None:
        self._stream = stream
        self._places: dict[bytes, int] = {}
        reached = 0
        for line in stream:
            self._places[line[:_KEY_BYTES]] = reached + _KEY_BYTES
            reached += len(line)

    def get(self, key: str) -> FilledRow | None:
        if key.encode() not in self._places:
            return None
        self._stream.seek(self._places[key.encode()])
        raw = files.unsealed(self._stream.readline().rstrip(b"\n"))
        if raw is None or not raw.startswith(key.encode()):
            return None
        return _from_json(raw[_KEY_BYTES:])

    def __setitem__(self, key: str, row: FilledRow) -> None:
        self._stream.write(key.encode() + files.sealed(key.encode() + _to_json(row)) + b"\n")


def _to_json(row: FilledRow) -> bytes:
    return json.dumps([getattr(row, field.name) for field in fields(row)], default=sorted).encode()


def _from_json(raw: bytes) -> FilledRow:
    cells, conditions, accounts, tally = json.loads(raw)
    return FilledRow(
        cells=list(map(Cell._make, cells)),
        conditions={name: tuple(Condition(*each) for each in own) for name, own in conditions.items()},
        accounts={name: frozenset(map(entry_from, own)) for name, own in accounts.items()},
        tally=tally,
    )


@contextmanager
def cache_in_file(path: Path, engine: str) -> Iterator[RowCache]:
    """The file is replaced only when the calculation has ended."""
    with files.replacing(path) as scratch:
        path.touch()
        with path.open("rb") as earlier, scratch.open("w+b") as kept:
            yield RowCache(_RowFile(earlier), _RowFile(kept), engine)
