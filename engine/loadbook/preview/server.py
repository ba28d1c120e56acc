"""Run the preview: listen on loopback, and watch the project's files."""

import gc
import socket
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote

import uvicorn
from watchfiles import watch

from loadbook.base.errors import InputError
from loadbook.preview.live import SOURCES, Lives
from loadbook.preview.routes import application

LOOPBACK, USUAL_PORT = "127.0.0.1", 8765
QUIET_MS = 20  # how long the files must rest before they are read
# Network drives and some containers report no changes, so the files are also looked at this often.
LOOK_AGAIN_MS = 1000


def _listening(port: int | None) -> socket.socket:
    if port is None:
        with suppress(OSError):
            return socket.create_server((LOOPBACK, USUAL_PORT))
    try:
        return socket.create_server((LOOPBACK, port or 0))
    except (OSError, OverflowError) as error:
        raise InputError(f"--port {port} cannot be used: {error}. Give another, or leave it out.") from None


def _follow(lives: Lives, stop: threading.Event) -> None:
    while not stop.is_set():
        with suppress(Exception):  # a folder that cannot be read, or is swapped, leaves only the slower way
            folders = [lives.root / name for name in SOURCES if (lives.root / name).is_dir()]
            for _ in watch(
                *folders, watch_filter=None, step=QUIET_MS, stop_event=stop, rust_timeout=LOOK_AGAIN_MS,
                yield_on_timeout=True, raise_interrupt=False, ignore_permission_denied=True,
            ):  # fmt: skip
                lives.refresh()
        lives.refresh()
        stop.wait(LOOK_AGAIN_MS / 1000)


def serve(root: Path, publications: list[str], port: int | None, open_browser: bool) -> None:
    """Until Ctrl-C."""
    lives, listener, stop = Lives(root), _listening(port), threading.Event()
    gc.set_threshold(200_000, 50, 100)  # a full collection would take as long as an edit does
    port = listener.getsockname()[1]
    address = f"http://{LOOPBACK}:{port}/" + (f"{quote(publications[0])}/" if len(publications) == 1 else "")
    server = uvicorn.Server(
        uvicorn.Config(application(lives, port), log_level="error", lifespan="off", proxy_headers=False)
    )
    watcher = threading.Thread(target=_follow, args=(lives, stop), daemon=True)
    watcher.start()
    print(f"Previewing at {address}\nSave a file to see the result. Press Ctrl-C to stop.", flush=True)
    if open_browser:
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    try:
        with suppress(KeyboardInterrupt):
            server.run([listener])
    finally:
        stop.set()
        watcher.join(2)
