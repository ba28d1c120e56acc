"""HTML to PDF with WeasyPrint: in parallel, offline, and never twice for the same content."""

import gc
import multiprocessing
import os
import re
import signal
import sys
import threading
from collections.abc import Iterable
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import redirect_stdout, suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any, Self

from loadbook.base import files
from loadbook.base.errors import BuildError
from loadbook.publish.model.metrics import FONTS
from loadbook.publish.print.pango import install_command

_EMBEDDED_FONT = re.compile(r"data:font/ttf;base64,[A-Za-z0-9+/=]+")


@cache
def load_weasyprint() -> Any:
    # With none of the system's fonts in reach, the same inputs give the same pages on every machine.
    os.environ["FONTCONFIG_FILE"] = str(FONTS / "fonts.conf")
    try:
        with redirect_stdout(None):
            import weasyprint
    except OSError as error:
        raise BuildError(f"PDF needs the Pango library. Install it with:\n    {install_command()}") from error
    return weasyprint


@cache
def _prepared(css: str) -> tuple[Any, Any, Any]:
    weasyprint = load_weasyprint()
    # The parser reads a letter at a time, so it gets short names in place of the embedded fonts.
    embedded = {f"data:,font{at}": uri for at, uri in enumerate(_EMBEDDED_FONT.findall(css))}
    for name, uri in embedded.items():
        css = css.replace(uri, name, 1)

    class Offline(weasyprint.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            return super().fetch(embedded.get(url, url), headers)

    fetcher, fonts = Offline(allowed_protocols=("data",)), weasyprint.text.fonts.FontConfiguration()
    return weasyprint.CSS(string=css, font_config=fonts, url_fetcher=fetcher), fonts, fetcher


def to_pdf(css: str, html: str) -> bytes:
    """The shipped fonts are small, and go in whole so that the parts of a document can share one copy.

    Nothing is compressed until the parts are joined.
    """
    sheet, fonts, fetcher = _prepared(css)
    document = load_weasyprint().HTML(string=html, url_fetcher=fetcher)
    whole = '"Brand"; font-weight' not in css
    return bytes(document.write_pdf(stylesheets=[sheet], font_config=fonts, full_fonts=whole, uncompressed_pdf=True))


_worker_css = ""


def _start_worker(css: str) -> None:
    global _worker_css
    _worker_css = css
    gc.freeze()  # or a collection would copy every page of memory that is shared with the parent

    def leave_with_the_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
        os._exit(1)

    threading.Thread(target=leave_with_the_parent, daemon=True).start()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(BuildError):  # the first part will raise it again, where the parent can hear
        _prepared(css)


def _in_worker(html: str) -> bytes:
    return to_pdf(_worker_css, html)


class Renderer:
    """Keeps each rendered part under a digest of all that went into it."""

    def __init__(self, css: str, cache_folder: Path | None = None, workers: int = 1) -> None:
        self.css, self.folder, self.workers = css, cache_folder, workers
        self.salt = files.digest(css + version("weasyprint") + files.file_digest(Path(__file__)))
        self.used: set[str] = set()
        self.rendered = 0
        self.begun: dict[str, Future[bytes]] = {}
        self.pool: ProcessPoolExecutor | None = None

    def __enter__(self) -> Self:
        """Start the workers now, so that they load WeasyPrint while the pages are still being made."""
        # Pango's threads do not survive a fork, so a process that has used it renders alone.
        if self.workers > 1 and not _prepared.cache_info().currsize:
            context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
            self.pool = ProcessPoolExecutor(self.workers, context, _start_worker, (self.css,))
            self.pool.submit(os.getpid)
        return self

    def __exit__(self, *_: object) -> None:
        if self.pool:
            self.pool.shutdown(wait=False, cancel_futures=True)

    def _cached(self, key: str) -> bytes | None:
        try:
            return files.unsealed((self.folder / key).read_bytes()) if self.folder else None
        except OSError:
            return None

    def begin(self, html: str) -> str:
        """Have a worker start on a part, if there are workers and it is new. Returns its key."""
        key = files.digest(self.salt + html)
        if self.pool and key not in self.begun and not (self.folder and (self.folder / key).exists()):
            self.begun[key] = self.pool.submit(_in_worker, html)
        return key

    def render(self, documents: Iterable[str]) -> list[bytes]:
        """Each is begun as it comes, so the workers render one while the next is being made."""
        keyed, found = [(self.begin(html), html) for html in documents], dict[str, bytes]()
        for key, html in dict(keyed).items():
            self.used.add(key)
            if key in self.begun or (pdf := self._cached(key)) is None:
                pdf = self.begun.pop(key).result() if key in self.begun else self._fresh(html)
                self.rendered += 1
                if self.folder:
                    files.write(self.folder / key, files.sealed(pdf))
            found[key] = pdf
        return [found[key] for key, _ in keyed]

    def _fresh(self, html: str) -> bytes:
        return self.pool.submit(_in_worker, html).result() if self.pool else to_pdf(self.css, html)

    def forget_unused(self) -> None:
        for path in self.folder.iterdir() if self.folder else ():
            if path.name not in self.used:
                path.unlink(missing_ok=True)
