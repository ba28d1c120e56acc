"""Say how far long work has got. Work that is over in a moment says nothing."""

import time
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")
QUIET_SECONDS = 2.0

_listener: ContextVar[Callable[[str], object] | None] = ContextVar("listener", default=None)


@contextmanager
def told_to(listener: Callable[[str], object]) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def counted(items: Collection[Item], what: str) -> Iterator[Item]:
    """The items, with a line such as "120 of 300 members read" every few seconds."""
    last = time.monotonic()
    for done, item in enumerate(items):
        if (listener := _listener.get()) and time.monotonic() - last > QUIET_SECONDS:
            listener(f"{done:,} of {len(items):,} {what}")
            last = time.monotonic()
        yield item
