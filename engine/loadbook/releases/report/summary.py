"""The summary of the change report, as Markdown."""

import re
from collections.abc import Iterable
from html import escape

from loadbook.releases.brief import clauses_told
from loadbook.releases.report.rows import MOST_TALLIES, SHORT_HEADS, fields, short_fields, tallies
from loadbook.releases.review import RISKS, Review

MOST_LARGEST, MOST_FINDINGS, MOST_TEXTS, MOST_CHARACTERS = 8, 14, 10, 600
MOST_PRODUCTS = 8


def _markdown_text(text: str) -> str:
    """Escape text so that a pull request shows it as typed: no markup, links, mentions or maths."""
    plain = escape(" ".join(text[:MOST_CHARACTERS].split()), quote=False).replace("-&gt;", "→")
    return re.sub(r"([\\`*\[\]|~$#!{}]|(?<!\w)_|_(?!\w)|(?<=www)\.|:(?=/))", r"\\\1", plain).replace("@", "@\u2060")


def markdown(review: Review) -> str:
    """The summary as Markdown, in the first language, and short enough for a pull request's comment."""
    say = review.say

    def table(heads: Iterable[str], rows: Iterable[Iterable[object]]) -> list[str]:
        names = list(heads)
        return [
            "",
            *(
                "| " + " | ".join(_markdown_text(str(cell)) for cell in row) + " |"
                for row in (names, ["---"] * len(names), *rows)
            ),
        ]

    def heads(names: Iterable[str]) -> Iterable[str]:
        return (say(f"report.{name}")[0] for name in names)

    title = say.text(review.book.publication.settings.title)[0]
    lines = [
        f"## {_markdown_text(f'{title} ({review.book.publication.name})')}",
        "",
        _markdown_text(review.headline[0]),
    ]
    lines += [f"\n> **{_markdown_text(words[0])}**" for words in review.warnings]
    lines += ["", *(f"- {_markdown_text(words[0])}" for words in review.remarks)] if review.remarks else []
    if products := review.products:
        lines += ["", f"### {say('report.by-product')[0]}", ""]
        lines += (f"- {_markdown_text(each.words[0])}" for each in products[:MOST_PRODUCTS])
        if len(products) > MOST_PRODUCTS:
            lines += ["", say("report.other-products", count=len(products) - MOST_PRODUCTS)[0]]
    if traced := clauses_told(review):
        lines += ["", f"### {say('standard.heading')[0]}", ""]
        lines += (f"- {_markdown_text(words[0])}" for words in traced)
    for name, rows in tallies(review, 3 * MOST_TALLIES).items() if review.real else ():
        risks = (say(f"risk.{risk}")[0] for risk in RISKS)
        lines += table([*heads([f"by-{name}"]), *risks], ((words[0], *row[1:]) for words, row in rows))
    for phrase, changes in (("largest", review.unsafe), ("largest-falls", review.falls)):
        if largest := review.largest(changes, MOST_LARGEST):
            shown = ([words[0] for words in (*short_fields(review, c), fields(review, c)[-1])] for c in largest)
            lines += ["", f"### {say(f'report.{phrase}')[0]}", *table(heads((*SHORT_HEADS, "cause")), shown)]
    if findings := list(map(review.told, review.findings[:MOST_FINDINGS])):
        lines += ["", f"### {say('report.findings')[0]}", ""]
        lines += (f"- **{_markdown_text(heading[0])}** {_markdown_text(text[0])}" for heading, text, _ in findings)
        lines += ["", say("report.every-change")[0]]
    if texts := review.comparison.texts:
        shown = ([words[0][:200] for words in review.wording.text_change(each)] for each in texts[:MOST_TEXTS])
        lines += ["", f"### {say('report.texts')[0]}", *table(heads(("place", "old", "new")), shown)]
    return "\n".join(lines) + "\n"
