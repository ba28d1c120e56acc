"""The rows that the last build worked out, so that one member's edit recalculates one member."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import IO

from loadbook.base import files
from loadbook.project.paths import Paths
from loadbook.standards.account import entry_from
from loadbook.standards.strength import Condition
from loadbook.tables.cell import Cell
from loadbook.tables.plan import FilledRow, Plan
from loadbook.workflow.digests import calculating_code

_KEY_BYTES = 64


class Reuse:
    """A row serves only while the engine, and all that the row depends on, are unchanged.

    The file has a line for each row: a digest of all those, then the sealed row. Only one line is held at a time.
    """

    def __init__(self, earlier: IO[bytes], kept: IO[bytes]) -> None:
        self.earlier, self.kept, self.places, reached = earlier, kept, {}, 0
        for line in earlier:
            self.places[line[:_KEY_BYTES]] = reached + _KEY_BYTES
            reached += len(line)

    def _stored(self, key: bytes) -> bytes | None:
        if key not in self.places:
            return None
        self.earlier.seek(self.places[key])
        raw = files.unsealed(self.earlier.readline().rstrip(b"\n"))
        return raw.removeprefix(key) if raw and raw.startswith(key) else None

    def recall(self, plan: Plan, row: str, work_out: Callable[[], FilledRow]) -> FilledRow:
        key = files.digest(f"{calculating_code()}{plan.basis}{plan.rows[row]!r}").encode()
        if (raw := self._stored(key)) is None:
            raw = json.dumps(found := work_out(), default=sorted).encode()
        else:
            cells, conditions, accounts = json.loads(raw)
            by_quantity = {name: tuple(Condition(*each) for each in own) for name, own in conditions.items()}
            entries = {name: frozenset(map(entry_from, own)) for name, own in accounts.items()}
            found = FilledRow(list(map(Cell._make, cells)), by_quantity, entries)
        self.kept.write(key + files.sealed(key + raw) + b"\n")
        return found


@contextmanager
def reusing(paths: Paths) -> Iterator[Reuse]:
    with files.replacing(path := paths.work / "reuse" / "rows.jsonl") as scratch:
        path.touch()
        with path.open("rb") as earlier, scratch.open("wb") as kept:
            yield Reuse(earlier, kept)
