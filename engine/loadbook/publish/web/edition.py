"""The HTML edition: one self-contained file, with real tables."""

import base64
import hashlib
import json
from collections.abc import Iterator
from itertools import islice, zip_longest
from typing import Any

from markupsafe import Markup

from loadbook.cells.cell import Identity
from loadbook.publish.compose.document import sections
from loadbook.publish.markup.html import Html
from loadbook.publish.markup.styles import style_sheet
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, LoadTable, Opening
from loadbook.publish.model.phrases import Phrases, Said, Words
from loadbook.publish.model.templates import template_sources, template_text
from loadbook.publish.web.finder import finder_data
from loadbook.publish.web.members import TableByRows, member_data

_PHRASES = {
    "conditions": "conditions.title", "decimalMark": "decimal-mark",
}  # fmt: skip
_BOOK_SCRIPTS = (
    "common", "numbers", "names", "address", "place", "tables", "copying", "brochure", "selector", "finder", "answers",
    "members",
)  # fmt: skip
# A browser takes about a second to build this many cells. A larger book's tables are built as they come into view.
MOST_CELLS_AT_ONCE = 40_000
_GAP = Markup("<!--gap-->")


def inline_json(content: Any) -> Markup:
    return Markup(json.dumps(content, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c"))


def page(html: Html, template: str, styles: tuple[str, ...], scripts: tuple[str, ...], **values: Any) -> str:
    """A self-contained web page, whose security policy lets only its own script run and nothing be fetched."""
    book = html.book
    script = "\n".join(template_text(book.root, f"scripts/{name}.js") or "" for name in scripts)
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = (
        f"default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; script-src 'sha256-{digest}'"
    )
    if "preview" in scripts:  # which asks its own server for news
        policy += "; connect-src 'self'"
    return str(
        html.render(template, css=Markup(style_sheet(book, *styles)), script=Markup(script), policy=policy, **values)
    )


def article_page(book: Book, article: Article) -> str:
    html = Html(book)
    return page(html, "page.html", ("web",), (), title=article.title, body=html.article(article))


def articles_page(book: Book, title: Words, articles: list[Article], before_contents: int = 0) -> str:
    html = Html(book)
    texts, contents = (
        list(map(html.article, articles)),
        html.render("contents.html", contents=[(each.anchor, each.title) for each in articles]),
    )
    return page(
        html,
        "page.html",
        ("web",),
        (),
        title=title,
        body=Markup("").join([*texts[:before_contents], contents, *texts[before_contents:]]),
    )


def phrases_of(say: Phrases, *sections: str) -> dict[str, Words]:
    """By their names within the section."""
    return {key.partition(".")[2]: say(key) for section in sections for key in say.keys_in(section)}


def _data(html: Html, printed_at: dict[Identity, int]) -> dict[str, Any]:
    book, say = html.book, html.say
    tables = [TableByRows(book, plan) for plan in book.plans if not plan.kind.listed]
    return {
        "languages": say.languages,
        "finder": finder_data(book, tables, html.states, printed_at),
        "states": [say.limit_state(state) for state in html.states],
        "members": [key for volume in book.volumes for key in volume.publication.members],
        "view": json.dumps(member_data(book, tables), ensure_ascii=False, separators=(",", ":")),  # read when needed
        "phrases": phrases_of(say, "web", "finder", "typed") | {key: say(name) for key, name in _PHRASES.items()},
        "source": say.join((book.title, say.value(book.publication.settings.brand.name), *book.control), " · "),
    }


def _has_its_own_cover(book: Book) -> bool:
    """A copy of the shipped one is not the project's own."""
    return len({source.read_text() for source in template_sources(book.root, "cover.html")}) > 1


def _places(table: LoadTable) -> Iterator[tuple[Identity, int]]:
    cells = (cell for part in table.parts for block in part.blocks for row in block.rows for cell in row.cells)
    return ((cell[:4], at) for at, cell in enumerate(cells) if cell)


def web_page_parts(book: Book, preview: dict[str, Any] | None = None, defer: bool | None = None) -> Iterator[bytes]:
    """The page in pieces, so that the whole is never copied. By default, only a large book defers its tables."""
    html, parts, contents = Html(book), list[bytes](), list[tuple[str, Words]]()
    defer = next(islice(book.cells, MOST_CELLS_AT_ONCE, None), None) is not None if defer is None else defer
    printed_at: dict[Identity, int] = {}
    for volume, section in sections(book):
        own = Html(volume, states=html.states)
        if isinstance(section, Article):
            parts.append(own.article(section, defer).encode())
            contents.append((section.anchor, section.title))
        elif isinstance(section, Opening):
            parts.append(own.opening(section).encode())
            contents.append(
                (section.anchor, book.say("title.chapter", number=section.number, title=Said(section.title)))
            )
        else:
            parts += _table(own, section, defer)
            printed_at.update(_places(section))
            contents.append((section.anchor, own.heading_of(section)))
        del section  # before the next table is made
    scripts: tuple[str, ...]
    data, scripts = _data(html, printed_at), _BOOK_SCRIPTS
    if preview:
        data["preview"] = preview | phrases_of(book.say, "preview")
        scripts += ("preview",)
    values = {
        "parts": [_GAP],
        "contents": contents,
        "has_finder": bool(data["finder"]["purposes"]),
        "data": inline_json(data),
    }
    values["own_cover"] = _has_its_own_cover(book)
    before, _, after = page(html, "web.html", ("web",), scripts, **values).partition(_GAP)
    yield from (before.encode(), *parts, after.encode())


def web_page(book: Book) -> str:
    return b"".join(web_page_parts(book)).decode()


def _table(html: Html, table: LoadTable, defer: bool) -> list[bytes]:
    """The blocks are kept out of the template, which would copy each of them several times."""
    say, parts, blocks = html.say, [], []
    for part in table.parts:
        heading = html.heading_of(table, part)
        names = [say.join(filter(None, (heading, part.subtitle, block.caption)), " · ") for block in part.blocks]
        parts.append((part, [(name, block.caption, _GAP) for name, block in zip(names, part.blocks, strict=True)]))
        blocks += [html.table(table, block, name).encode() for name, block in zip(names, part.blocks, strict=True)]
    frame = html.render("table.html", table=table, heading=html.heading_of(table), parts=parts, defer=defer)
    around = (each.encode() for each in frame.split(_GAP))
    return [each for pair in zip_longest(around, blocks, fillvalue=b"") for each in pair]
