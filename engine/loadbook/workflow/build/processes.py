"""Ending Snakemake and its jobs with the build that started them, however that ends."""

import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from loadbook.base import windows

BUILD_PROCESS = "LOADBOOK_BUILD_PROCESS"
SECONDS_TO_CANCEL = 2  # in which Snakemake withdraws the jobs that it has sent to a cluster
SECONDS_BETWEEN_LOOKS = 0.1


def _is_alive(process: Any) -> bool:
    import psutil

    with suppress(psutil.Error):
        return bool(process.is_running() and process.status() != psutil.STATUS_ZOMBIE)
    return False


def _kill_jobs(snakemake: Any) -> None:
    import psutil

    with suppress(psutil.Error):
        for job in snakemake.children(recursive=True):
            with suppress(psutil.Error):
                job.kill()


def end_snakemake(number: int) -> None:
    """It is interrupted, since on being told to terminate it would wait for its jobs."""
    import psutil

    with suppress(psutil.Error):
        snakemake = psutil.Process(number)
        _kill_jobs(snakemake)
        if sys.platform != "win32":
            snakemake.send_signal(signal.SIGINT)
            deadline = time.monotonic() + SECONDS_TO_CANCEL
            while _is_alive(snakemake) and time.monotonic() < deadline:
                time.sleep(SECONDS_BETWEEN_LOOKS)
            _kill_jobs(snakemake)
        snakemake.kill()


@contextmanager
def leaving_in_order() -> Iterator[None]:
    """Turn the signals of `timeout`, of a cancelled CI job and of a closed terminal into an exception."""

    def leave(number: int, frame: object) -> None:
        for each in numbers:  # `timeout` sends it twice
            signal.signal(each, signal.SIG_IGN)
        raise SystemExit(128 + number)

    is_main = threading.current_thread() is threading.main_thread()
    known = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if is_main and hasattr(signal, name)]
    numbers = [number for number in known if signal.getsignal(number) == signal.SIG_DFL]
    for number in numbers:
        signal.signal(number, leave)
    try:
        yield
    finally:
        for number in numbers:
            signal.signal(number, signal.SIG_DFL)


def end_with_the_build() -> None:
    """In Snakemake's process, for a build that is killed outright and so can end nothing."""
    import psutil

    def watch() -> None:
        with suppress(psutil.Error):
            build = psutil.Process(number)
            while _is_alive(build):
                time.sleep(SECONDS_BETWEEN_LOOKS)
        end_snakemake(os.getpid())

    if sys.platform == "win32":
        windows.end_descendants_with_this_process()
    if number := int(os.environ.pop(BUILD_PROCESS, 0)):
        threading.Thread(target=watch, daemon=True).start()
