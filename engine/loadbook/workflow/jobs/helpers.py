"""Let a local build's jobs skip their imports, which are half of a small rebuild.

While Snakemake starts, two helpers import what the calculating and the writing stages need. A job then asks
its helper, over a socket in a private folder, to fork and do the work. Snakemake still decides what runs and
when. With no helper (plain `snakemake`, a cluster, or a system other than Linux) a job does the work itself.
"""

import json
import os
import socket
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress

FOLDER = "LOADBOOK_HELPERS"
_WRITING = ("html", "xlsx", "pdf", "changes", "marked", "notice", "calculations", "review", "press", "data_sheets")
_IMPORTS = {
    "calculating": ("workflow.jobs.job", "tables.solve", "workflow.checking"),
    "writing": (
        "releases.report",
        "releases.approvals",
        "workflow.jobs.history",
        "publish.workbook.edition",
        "publish.print.edition",
    ),
}


def hand_over(words: Sequence[str], tell: Callable[[str], object]) -> tuple[int, str] | None:
    """The job's outcome, or None if there is no helper to take it."""
    if not (folder := os.environ.get(FOLDER)):
        return None
    with suppress(OSError), socket.socket(socket.AF_UNIX) as connection:
        connection.connect(f"{folder}/{'writing' if words[0] in _WRITING else 'calculating'}")
        connection.sendall(json.dumps(words).encode() + b"\n")
        for status, message in map(json.loads, connection.makefile("rb")):
            if status is not None:
                return status, message
            tell(message)
    return None


@contextmanager
def started(root: os.PathLike[str], environment: dict[str, str], with_pdf: bool) -> Iterator[dict[str, str]]:
    """Start the helpers. Yields what to add to the jobs' environment."""
    import subprocess
    import tempfile

    with ExitStack() as stack:
        found: dict[str, str] = {}
        with suppress(OSError), ExitStack() as listening:  # a temporary folder's path may be too long for a socket
            folder = stack.enter_context(tempfile.TemporaryDirectory(prefix="loadbook-"))
            listeners = [socket.create_server(f"{folder}/{group}", family=socket.AF_UNIX) for group in _IMPORTS]
            numbers = [listening.enter_context(listener).fileno() for listener in listeners]
            helper = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__, *map(str, (*numbers, int(with_pdf)))], cwd=root, env=environment,
                pass_fds=numbers, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
            )  # fmt: skip
            stack.enter_context(helper)
            stack.callback(helper.kill)
            found = {FOLDER: folder}
        yield found


def _work(connection: socket.socket) -> None:
    import threading

    from loadbook.workflow.jobs.job import run_job

    def reply(status: int | None, message: str) -> None:
        connection.sendall(json.dumps((status, message)).encode() + b"\n")

    def leave_with_the_job() -> None:
        with suppress(OSError):
            connection.recv(1)
        os._exit(1)

    words = json.loads(connection.makefile("rb").readline())
    threading.Thread(target=leave_with_the_job, daemon=True).start()
    reply(*run_job(words, lambda message: reply(None, message)))


def _prepare(calculating: socket.socket, writing: socket.socket, with_pdf: bool) -> socket.socket:
    """Import what the stages need, and fork into the calculating and the writing helper. Returns each one's socket."""
    from importlib import import_module
    from pathlib import Path

    for name in _IMPORTS["calculating"]:
        import_module(f"loadbook.{name}")
    import_module("loadbook.catalog.settings").Settings.model_rebuild()
    import_module("loadbook.workflow.digests").calculating_code()
    with suppress(Exception):  # a job will meet it again, and say what is wrong
        import_module("loadbook.publish.model.phrases").read_ahead()
    if os.fork():
        writing.close()
        return calculating
    calculating.close()
    for name in _IMPORTS["writing"]:
        import_module(f"loadbook.{name}")
    with suppress(Exception):
        if with_pdf:
            import_module("loadbook.publish.print.rendering").load_weasyprint()
        import_module("loadbook.publish.model.templates").compile_ahead()
        if Path("releases").is_dir():  # the comparison comes last, and a core is idle while cells are calculated
            import_module("pandas")
    return writing


def _serve(calculating: int, writing: int, with_pdf: int) -> None:
    import gc
    import select

    gc.disable()
    listener = _prepare(socket.socket(fileno=calculating), socket.socket(fileno=writing), bool(with_pdf))
    gc.freeze()
    gc.enable()
    # The build holds the other end of standard input, so it closes however the build ends.
    while sys.stdin not in select.select([listener, sys.stdin], [], [])[0]:
        with listener.accept()[0] as connection:
            if os.fork() == 0:
                try:
                    listener.close()
                    _work(connection)
                finally:
                    os._exit(0)
        with suppress(ChildProcessError):
            while os.waitpid(-1, os.WNOHANG)[0]:
                pass


if __name__ == "__main__":
    _serve(*map(int, sys.argv[1:]))
    os._exit(0)
