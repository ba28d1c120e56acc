"""The HTML edition: one self-contained file, with real tables."""

import base64
import hashlib
import json
from typing import Any

from markupsafe import Markup

from loadbook.publish.compose.document import sections
from loadbook.publish.compose.load_tables import printed_together
from loadbook.publish.markup.html import Html
from loadbook.publish.markup.styles import style_sheet
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, LoadTable
from loadbook.publish.model.phrases import Words
from loadbook.publish.model.templates import template_text
from loadbook.publish.web.finder import finder_data

_FINDER_PHRASES = (
    "none",
    "count",
    "member",
    "utilisation",
    "governs",
    "remarks",
    "stiffeners",
    "bearing",
    "unchecked",
    "beyond",
    "sheathed",
    "depth",
    "limit",
    "end-stiffeners",
    "inner-stiffeners",
)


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
    return str(
        html.render(template, css=Markup(style_sheet(book, *styles)), script=Markup(script), policy=policy, **values)
    )


def article_page(book: Book, article: Article) -> str:
    html = Html(book)
    return page(html, "page.html", ("web",), (), title=article.title, body=html.article(article))


def articles_page(book: Book, title: Words, articles: list[Article]) -> str:
    html = Html(book)
    contents = html.render("contents.html", contents=[(each.anchor, each.title) for each in articles])
    return page(
        html, "page.html", ("web",), (), title=title, body=Markup("").join([contents, *map(html.article, articles)])
    )


def web_page(book: Book) -> str:
    html, say, parts, contents = Html(book), book.say, [], []
    for section in sections(book):
        if isinstance(section, Article):
            parts.append(html.article(section))
            contents.append((section.anchor, section.title))
        else:
            parts.append(_table(html, section))
            contents.append((section.anchor, html.heading_of(section)))
    headings = dict(contents)
    titles = {}
    for _, group in printed_together(book):
        for plan in group:
            which = (
                say("value.sheathed" if plan.table.options.sheathed else "value.unsheathed") if len(group) > 1 else ()
            )
            titles[plan.table.id] = tuple(say.join(filter(None, (headings[group[0].table.id], which))))
    tables = finder_data(book, titles, html.states)
    data = {
        "languages": say.languages,
        "tables": tables,
        "states": [say.limit_state(state) for state in html.states],
        "phrases": {name: say(f"finder.{name}") for name in _FINDER_PHRASES}
        | {
            "conditions": say("conditions.title"),
            "extrapolated": say("brief.outside-range"),
            "noHole": say("brief.crippling-holes"),
        },
    }
    scripts = ("common", "brochure", "finder")
    return page(
        html,
        "web.html",
        ("web",),
        scripts,
        parts=parts,
        contents=contents,
        has_finder=bool(tables),
        data=inline_json(data),
    )


def _table(html: Html, table: LoadTable) -> Markup:
    say, parts = html.say, []
    for part in table.parts:
        heading = html.heading_of(table, part)
        blocks = [
            (
                name := say.join(filter(None, (heading, part.subtitle, block.caption)), " · "),
                block.caption,
                html.table(table, block, name),
            )
            for block in part.blocks
        ]
        parts.append((part, blocks))
    return html.render("table.html", table=table, heading=html.heading_of(table), parts=parts)
