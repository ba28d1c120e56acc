"""What a stage worked out for each member last time, so that one member's edit recalculates one member."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Lock
from typing import IO, Any

from loadbook.base import files
from loadbook.project.paths import Paths
from loadbook.workflow.digests import calculating_code

_KEY_BYTES = 64


class Reuse:
    """An entry serves only while the engine, every setting and the member itself are all unchanged.

    The file has a line for each entry: a digest of all those, then the sealed result. Only one line is held at a time.
    """

    def __init__(self, earlier: IO[bytes], kept: IO[bytes], resolved: dict[str, Any]) -> None:
        self.earlier, self.kept, self.lock = earlier, kept, Lock()
        self.basis = files.digest(calculating_code() + json.dumps([resolved["settings"], resolved["loads"]]))
        self.members = {member["key"]: json.dumps(member) for member in resolved["members"]}
        self.places, reached = {}, 0
        for line in earlier:
            self.places[line[:_KEY_BYTES]] = reached + _KEY_BYTES
            reached += len(line)

    def _stored(self, key: bytes) -> bytes | None:
        if key not in self.places:
            return None
        with self.lock:
            self.earlier.seek(self.places[key])
            raw = files.unsealed(self.earlier.readline().rstrip(b"\n"))
        return raw.removeprefix(key) if raw and raw.startswith(key) else None

    def get(self, purpose: str, member: str, work_out: Callable[[], Any]) -> Any:
        key = files.digest(self.basis + purpose + self.members[member]).encode()
        if (raw := self._stored(key)) is None:
            raw = json.dumps(found := work_out()).encode()
        else:
            found = json.loads(raw)
        with self.lock:
            self.kept.write(key + files.sealed(key + raw) + b"\n")
        return found


@contextmanager
def reusing(paths: Paths, stage: str, resolved: dict[str, Any]) -> Iterator[Reuse]:
    with files.replacing(path := paths.work / "reuse" / f"{stage}.jsonl") as scratch:
        path.touch()
        with path.open("rb") as earlier, scratch.open("wb") as kept:
            yield Reuse(earlier, kept, resolved)
