"""The files that one stage leaves for the next. Each carries a checksum, so damage is never built on."""

import json
from typing import Any

from loadbook.base import files
from loadbook.project.paths import Paths


class DamagedError(Exception):
    """The remedy is to build afresh."""


def put(paths: Paths, name: str, content: Any) -> None:
    raw = (content if name.endswith(".csv") else json.dumps(content)).encode()
    files.write(paths.work / name, files.sealed(raw))


def get(paths: Paths, name: str) -> Any:
    path = paths.work / name
    stored = path.read_bytes() if path.is_file() else b""
    if (raw := files.unsealed(stored)) is None:
        raise DamagedError(f"{path} is damaged. Delete {paths.work} and build again.")
    return raw.decode() if name.endswith(".csv") else json.loads(raw)
