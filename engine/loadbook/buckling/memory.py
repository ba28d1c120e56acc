"""Each geometry is solved once. A build also keeps the answers in a folder, by content, for its later jobs."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import Any

from loadbook.base import files

_folder: ContextVar[Path | None] = ContextVar("folder", default=None)


@contextmanager
def kept_in(folder: Path) -> Iterator[None]:
    """The folder must belong to one version of the engine."""
    token = _folder.set(folder)
    try:
        yield
    finally:
        _folder.reset(token)


def recalled(question: object, solve: Callable[[], Any]) -> Any:
    """The answer as JSON holds it. The question's repr must say all that it depends on."""
    folder = _folder.get()
    if folder is None:
        return solve()
    path = folder / files.digest(repr(question))[:32]
    with suppress(OSError):
        raw = files.unsealed(path.read_bytes())
        if raw:
            return json.loads(raw)
    answer = solve()
    files.write(path, files.sealed(json.dumps(answer).encode()))
    return answer
