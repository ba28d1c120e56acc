"""The site's words on its copy of a released file. The release keeps the original."""

import base64
import hashlib
import posixpath
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from markupsafe import Markup

from loadbook.publish.model.phrases import Phrases, Words, distinct, on_one_line
from loadbook.publish.model.templates import render, template_text
from loadbook.publish.web.edition import inline_json

_BAR = re.compile(rb"(?s)<!--site-->.*?<!--/site-->")


class Caution(NamedTuple):
    word: Words  # Superseded
    sentence: Words
    target: str  # the address that it leads to


def link(start: str, target: str) -> str:
    """From one address of the site to another."""
    return quote(posixpath.relpath(f"/{target}", posixpath.dirname(f"/{start}")))


def script_with_source(root: Path, *names: str) -> tuple[Markup, str]:
    """A script, and what a security policy needs to allow it."""
    script = "\n".join(template_text(root, f"scripts/{name}.js") or "" for name in names)
    return Markup(script), f"'sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}'"


def with_bar(
    root: Path,
    page: bytes,
    say: Phrases,
    links: Sequence[tuple[str, Words]],
    warning: tuple[str, Words] | None = None,
    data: dict[str, Any] | None = None,
) -> bytes:
    """A web page under the site's links, or under a warning that stays in view. Its script follows old anchors."""
    page = _BAR.sub(b"", page)
    bar = render(root, "site-bar.html", links=links, warning=warning, languages=say.languages, label=say("site.links"))
    page = re.sub(rb"<body[^>]*>", lambda body: body[0] + f"<!--site-->{bar}<!--/site-->".encode(), page, count=1)
    if warning:
        page = page.replace(b"</head>", b'<!--site--><meta name="robots" content="noindex"><!--/site--></head>', 1)
    if data is None:
        return page
    script, source = script_with_source(root, "site-bar")
    page = page.replace(b"script-src ", f"script-src {source} ".encode(), 1)
    own = f'<script type="application/json" id="site-data">{inline_json(data)}</script><script>{script}</script>'
    # Before the page's own script, which must find the address already mended.
    return re.sub(rb"<script\b|</body>", lambda tag: f"<!--site-->{own}<!--/site-->".encode() + tag[0], page, count=1)


def with_warning(root: Path, say: Phrases, address: str, raw: bytes, warning: Caution) -> bytes:
    from loadbook.publish.print import stamp as pdf_stamp
    from loadbook.publish.workbook import stamp as workbook_stamp

    target = link(address, warning.target)
    if address.endswith(".pdf"):
        return pdf_stamp.stamped(raw, pdf_stamp.PageStamp(distinct(warning.word), distinct(warning.sentence), target))
    if address.endswith(".xlsx"):
        return workbook_stamp.stamped(raw, on_one_line(warning.word).upper())
    if address.endswith(".html"):
        return with_bar(root, raw, say, [], (target, warning.sentence), {} if b"script-src " in raw else None)
    return raw


def withdrawn_from_the_site(root: Path, say: Phrases, address: str, raw: bytes) -> bytes:
    """A file whose release the project no longer has."""
    return with_warning(root, say, address, raw, Caution(say("site.withdrawn"), say("site.no-longer"), "index.html"))
