"""HTML to PDF with WeasyPrint: in parallel, offline, and never twice for the same content."""

import gc
import hashlib
import io
import json
import multiprocessing
import os
import re
import signal
import sys
import threading
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import suppress
from functools import cache, cached_property
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple, Self

from pikepdf import Dictionary, Name, Pdf

from loadbook.base import files
from loadbook.base.errors import BuildError
from loadbook.publish.markup.styles import style_sheet
from loadbook.publish.model.book import Book
from loadbook.publish.model.metrics import FONTS
from loadbook.publish.print.fonts import Fonts
from loadbook.publish.print.pango import fonts_unpacked_within_reach, for_fontconfig, import_weasyprint
from loadbook.publish.print.tags import POINTS, tags_of_page

UNTAGGED = "data-untagged"  # on the body of a picture, which whatever places it will tag
_EMBEDDED_FONT = re.compile(r"data:font/ttf;base64,[A-Za-z0-9+/=]+")


@cache
def load_weasyprint() -> Any:
    # With none of the system's fonts in reach, the same inputs give the same pages on every machine.
    os.environ["FONTCONFIG_FILE"] = for_fontconfig(FONTS / "fonts.conf")
    return import_weasyprint()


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
    with fonts_unpacked_within_reach():
        return weasyprint.CSS(string=css, font_config=fonts, url_fetcher=fetcher), fonts, fetcher


class SetPage(NamedTuple):
    height: float
    ends_at: float  # from the top of the paper
    tags: list[Any]


class Rendered:
    """Some HTML, as pages."""

    def __init__(self, key: str, stored: bytes) -> None:
        head, _, self._pdf = stored.partition(b"\n")
        self.key, self.pages = key, [SetPage(*page) for page in json.loads(head)]

    @cached_property
    def pdf(self) -> Pdf:
        """ISO 32000, 9.6.4: different subsets of a font need different tags, and WeasyPrint tags them all alike."""
        opened = Pdf.open(io.BytesIO(self._pdf))
        for font in opened.pages[0].obj.Resources.get("/Font", Dictionary()).as_dict().values():
            inner = font.DescendantFonts[0]
            descriptor = inner.FontDescriptor
            program = descriptor.FontFile2 if "/FontFile2" in descriptor else descriptor.FontFile3
            tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(program.read_raw_bytes()).digest()[:6])
            name = Name(f"/{tag}+{str(descriptor.FontName)[1:].rpartition('+')[2]}")
            font.BaseFont = inner.BaseFont = descriptor.FontName = name
        return opened


def to_pdf(css: str, html: str) -> bytes:
    """A line that describes each page, then the file.

    The shipped fonts are small, and go in whole so that the parts of a document can share one copy.
    """
    weasyprint, (sheet, fonts, fetcher), pages = load_weasyprint(), _prepared(css), list[SetPage]()
    is_tagged = UNTAGGED not in html[:200]

    def describe(pdf: Any, document: Any, version: Any, streams: list[Any]) -> None:
        for page, stream in zip(document.pages, streams, strict=True):
            root, marked = page._page_box.children[0], {box: each["mcid"] for box, each in stream._tags.items()}
            foot = POINTS * (root.position_y + root.margin_height())
            pages.append(SetPage(POINTS * page.height, foot, tags_of_page(page._page_box, marked)))

    weasyprint.pdf.add_tags = describe
    whole = '"Brand"; font-weight' not in css
    document = weasyprint.HTML(string=html, url_fetcher=fetcher).render(stylesheets=[sheet], font_config=fonts)
    made = document.write_pdf(full_fonts=whole, uncompressed_pdf=True, pdf_tags=is_tagged)
    pages = pages or [SetPage(POINTS * page.height, 0.0, []) for page in document.pages]
    return json.dumps(pages).encode() + b"\n" + bytes(made)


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

    def __init__(
        self, book: Book, styles: tuple[str, ...] = (), cache_folder: Path | None = None, workers: int = 1
    ) -> None:
        self.css, self.folder, self.workers = style_sheet(book, "print", *styles), cache_folder, workers
        self.fonts, self.language = Fonts(book), book.say.languages[0]
        code = "".join(files.file_digest(Path(__file__).with_name(name)) for name in ("rendering.py", "tags.py"))
        self.salt = files.digest(self.css + version("weasyprint") + code)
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

    def _document(self, body: str, is_tagged: bool) -> tuple[str, str]:
        html = f'<!doctype html><html lang="{self.language}"><body {"" if is_tagged else UNTAGGED}>{body}</body></html>'
        html = html if html.isascii() else self.fonts.printable(html)
        return files.digest(self.salt + html), html

    def begin(self, body: str) -> None:
        """Have a worker start on a part, if there are workers and it is new."""
        key, html = self._document(body, True)
        if self.pool and key not in self.begun and not (self.folder and (self.folder / key).exists()):
            self.begun[key] = self.pool.submit(_in_worker, html)

    def render(self, body: str, is_tagged: bool = True) -> Rendered:
        key, html = self._document(body, is_tagged)
        self.used.add(key)
        if key in self.begun or (made := self._cached(key)) is None:
            made = self.begun.pop(key).result() if key in self.begun else self._fresh(html)
            self.rendered += 1
            if self.folder:
                files.write(self.folder / key, files.sealed(made))
        return Rendered(key, made)

    def _fresh(self, html: str) -> bytes:
        """Here, and not behind whatever the workers are doing. They were forked before Pango began."""
        return to_pdf(self.css, html)

    def forget_unused(self) -> None:
        for path in self.folder.glob("*") if self.folder else ():
            if path.name not in self.used:
                path.unlink(missing_ok=True)
