"""HTML to PDF with WeasyPrint: in parallel, offline, and never twice for the same content."""

import multiprocessing
import os
import sys
import threading
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import redirect_stdout
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from loadbook.base import files
from loadbook.base.errors import BuildError
from loadbook.publish.metrics import FONTS
from loadbook.publish.pango import install_command

CHECKSUM_BYTES = 64
WORTH_A_PROCESS = 4


@cache
def _weasyprint() -> Any:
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
    weasyprint = _weasyprint()
    fetcher, fonts = weasyprint.URLFetcher(allowed_protocols=("data",)), weasyprint.text.fonts.FontConfiguration()
    return weasyprint.CSS(string=css, font_config=fonts, url_fetcher=fetcher), fonts, fetcher


def to_pdf(css: str, html: str) -> bytes:
    """The shipped fonts are small, and go in whole so that the parts of a document can share one copy."""
    sheet, fonts, fetcher = _prepared(css)
    document = _weasyprint().HTML(string=html, url_fetcher=fetcher)
    whole = '"Brand"; font-weight' not in css
    return bytes(document.write_pdf(stylesheets=[sheet], font_config=fonts, full_fonts=whole))


_worker_css = ""


def _start_worker(css: str) -> None:
    global _worker_css
    _worker_css = css

    def leave_with_the_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
        os._exit(1)

    threading.Thread(target=leave_with_the_parent, daemon=True).start()


def _in_worker(html: str) -> bytes:
    return to_pdf(_worker_css, html)


class Renderer:
    """Keeps each rendered part under a digest of all that went into it."""

    def __init__(self, css: str, cache_folder: Path | None = None, workers: int = 1) -> None:
        self.css, self.folder, self.workers = css, cache_folder, workers
        self.salt = files.digest(css + version("weasyprint") + files.file_digest(Path(__file__)))
        self.used: set[str] = set()
        self.rendered = 0

    def _cached(self, key: str) -> bytes | None:
        try:
            stored = (self.folder / key).read_bytes() if self.folder else b""
        except OSError:
            return None
        pdf = stored[CHECKSUM_BYTES:]
        return pdf if files.digest(pdf).encode() == stored[:CHECKSUM_BYTES] else None

    def render(self, documents: Sequence[str]) -> list[bytes]:
        keys = [files.digest(self.salt + html) for html in documents]
        self.used.update(keys)
        found = {key: pdf for key in keys if (pdf := self._cached(key))}
        missing = {key: html for key, html in zip(keys, documents, strict=True) if key not in found}
        longest_first = sorted(missing, key=lambda key: -missing[key].count("<"))
        for key, pdf in zip(longest_first, self._fresh([missing[key] for key in longest_first]), strict=True):
            found[key] = pdf
            self.rendered += 1
            if self.folder:
                files.write(self.folder / key, files.digest(pdf).encode() + pdf)
        return [found[key] for key in keys]

    def _fresh(self, documents: list[str]) -> list[bytes]:
        # Pango's threads do not survive a fork, so a process that has used it renders alone.
        if self.workers < 2 or len(documents) < WORTH_A_PROCESS or _prepared.cache_info().currsize:
            return [to_pdf(self.css, html) for html in documents]
        _weasyprint()
        context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
        with ProcessPoolExecutor(self.workers, context, _start_worker, (self.css,)) as pool:
            return list(pool.map(_in_worker, documents))

    def forget_unused(self) -> None:
        for path in self.folder.iterdir() if self.folder else ():
            if path.name not in self.used:
                path.unlink(missing_ok=True)
