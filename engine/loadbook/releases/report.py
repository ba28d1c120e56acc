"""The change report, as Markdown, HTML, PDF and XLSX."""

import re
from collections.abc import Callable, Hashable, Iterable
from functools import cache, lru_cache
from html import escape
from itertools import zip_longest
from pathlib import Path
from typing import Any

from markupsafe import Markup

from loadbook.base import files
from loadbook.publish.markup.html import Html
from loadbook.publish.model import metrics, sizing
from loadbook.publish.model.phrases import Words, on_one_line
from loadbook.publish.print.blocks import Canvas
from loadbook.publish.print.rows import Pieces
from loadbook.publish.web.edition import inline_json, page
from loadbook.releases.changes import Change
from loadbook.releases.report_figures import changed_outlines, heat_map, histogram
from loadbook.releases.review import RISKS, Review, Tally
from loadbook.tables.cell import TEXT

MOST_TALLIES, LARGEST_ON_THE_SUMMARY, LARGEST_IN_MARKDOWN = 8, 8, 20
MOST_TEXTS_IN_MARKDOWN, FIRST_ROWS, MOST_ROWS_IN_PDF = 10, 200, 1000
HEADS = ("table", "member", "case", "quantity", "old", "new", "percent", "risk", "cause")
_PDF_OFFSETS, _PDF_WIDTH = (0, 66, 134, 270, 346, 376, 406, 432, 482), 724  # points
_PDF_SIZE, _PDF_PITCH = 6.2, 8.0


def _fields(review: Review, change: Change) -> list[Words]:
    say, causes = review.say, change.cause_text
    cause = review.cause(causes) if len(change.causes) == 1 else say.value(causes)
    risk = say(f"risk.{change.risk if change.is_real else change.kind}")
    return [
        *map(say.value, (*change.cell.identity, *review.row(change))),
        risk,
        say.join((cause, review.note(change)), "; "),
    ]


def _markdown_text(text: str) -> str:
    """Escape text so that a pull request shows it as typed: no markup, links, mentions or maths."""
    plain = escape(" ".join(text[:200].split()), quote=False).replace("-&gt;", "→")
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

    def tallies(name: str, rows: list[Tally]) -> list[str]:
        heads = [say(f"report.by-{name}")[0], *(say(f"risk.{risk}")[0] for risk in RISKS)]
        return table(heads, ((review.cause(row.name)[0], *row[1:]) for row in rows[: 3 * MOST_TALLIES])) if rows else []

    lines = [f"## {_markdown_text(review.book.publication.name)}", "", _markdown_text(review.headline[0])]
    lines += [f"\n> **{_markdown_text(words[0])}**" for words in review.warnings]
    lines += ["", *(f"- {_markdown_text(words[0])}" for words in review.remarks)] if review.remarks else []
    lines += tallies("table", review.by_table) + tallies("cause", review.by_cause)
    if largest := review.largest_unsafe(LARGEST_IN_MARKDOWN):
        lines += ["", f"### {say('report.largest')[0]}"]
        lines += table(
            (say(f"report.{head}")[0] for head in HEADS),
            ([words[0] for words in _fields(review, each)] for each in largest),
        )
    if texts := review.comparison.texts:
        lines += ["", f"### {say('report.texts')[0]}"]
        lines += table((say(f"report.{head}")[0] for head in ("place", "old", "new")), texts[:MOST_TEXTS_IN_MARKDOWN])
    return "\n".join(lines) + "\n"


def _summary(review: Review, html: Html) -> Markup:
    def capped(rows: list[Tally]) -> list[Tally]:
        shown, rest = rows[: MOST_TALLIES - 1], rows[MOST_TALLIES - 1 :]
        return (
            [*shown, Tally("others", *(sum(counts) for counts in zip(*(row[1:] for row in rest), strict=True)))]
            if len(rest) > 1
            else rows
        )

    return html.render(
        "changes-summary.html",
        review=review,
        tallies={"table": capped(review.by_table), "cause": capped(review.by_cause)},
        risks=RISKS,
        heads=HEADS,
        largest=[_fields(review, change) for change in review.largest_unsafe(LARGEST_ON_THE_SUMMARY)],
        figures=[Markup(draw(review)) for draw in (histogram, heat_map)] if review.real else [],
        outlines=changed_outlines(review),
    )


def _texts(review: Review, html: Html) -> Markup:
    return html.render("changes-texts.html", texts=review.comparison.texts)


@lru_cache(maxsize=1)  # the page and the workbook both ask
def _detail_rows(review: Review) -> tuple[list[Words], list[list[int]]]:
    """Each field as an index into one list of words, since most of them repeat."""
    index: dict[Words, int] = {}
    known: dict[Hashable, int] = {}

    def number(key: Hashable, words: Callable[[], Words]) -> int:
        if key not in known:
            known[key] = index.setdefault(words(), len(index))
        return known[key]

    plain = cache(lambda text: index.setdefault((text,), len(index)))
    rows = []
    for change in review.changes:
        risk = number((change.risk, change.kind), lambda c=change: _fields(review, c)[-2])  # type: ignore[misc]
        cause = number((change.causes, change.states, change.accepted), lambda c=change: _fields(review, c)[-1])  # type: ignore[misc]
        rows.append([*map(plain, (*change.cell.identity, *review.row(change))), risk, cause])
    return list(index), rows


def web_report(review: Review) -> str:
    html, say = Html(review.book), review.say
    words, rows = _detail_rows(review)
    causes = list(dict.fromkeys(cause.name for change in review.changes for cause in change.causes))
    position = {name: at for at, name in enumerate(causes)}
    data: dict[str, Any] = {
        "languages": say.languages,
        "words": words,
        "rows": rows,
        "causes": [review.cause(name) for name in causes],
        "causesOfRows": [[position[cause.name] for cause in change.causes] for change in review.changes],
        "sizes": [-1 if change.percent is None else round(abs(change.percent), 2) for change in review.changes],
        "showing": say("report.showing"),
        "pageRows": FIRST_ROWS,
    }
    first = [[words[at] for at in row] for row in rows[:FIRST_ROWS]]
    values = {"summary": _summary(review, html), "texts": _texts(review, html), "first": first, "heads": HEADS}
    return page(
        html,
        "changes.html",
        ("web", "changes"),
        ("common", "changes"),
        title=review.title,
        data=inline_json(data),
        **values,
    )


def _detail_lines(fields: list[Words]) -> list[Pieces]:
    face, ends = metrics.regular(), (*_PDF_OFFSETS[1:], _PDF_WIDTH)
    columns = [
        face.wrap(words[0], (end - x - 4) / _PDF_SIZE) for words, x, end in zip(fields, _PDF_OFFSETS, ends, strict=True)
    ]
    return [
        [(x + 2, text) for x, text in zip(_PDF_OFFSETS, line, strict=True) if text]
        for line in zip_longest(*columns, fillvalue="")
    ]


def pdf_report(review: Review, cache_folder: Path | None) -> bytes:
    from loadbook.publish.print.edition import Piece, plain_pdf

    book, html, say = review.book, Html(review.book), review.say
    pieces = [Piece(_summary(review, html)), *([Piece(_texts(review, html))] if review.comparison.texts else [])]
    listed, frame = review.real[:MOST_ROWS_IN_PDF], sizing.frame(book.publication.settings.paper, landscape=True)
    note = on_one_line(say("report.listed", count=len(listed), total=len(review.real)))
    heads = _detail_lines([say.value(on_one_line(say(f"report.{name}"))) for name in HEADS])
    lines = [line for change in listed for line in _detail_lines(_fields(review, change))]
    count = int(frame.height / _PDF_PITCH) - len(heads) - 2
    for start in range(0, len(lines), count):
        canvas = Canvas(frame, _PDF_PITCH)
        canvas.fill(book.tint(0.16), 0, 2 * _PDF_PITCH, frame.width, len(heads) * _PDF_PITCH)
        canvas.rows(0, _PDF_SIZE, [[(0, note)], [], *heads, *lines[start : start + count]])
        pieces.append(Piece(canvas.html(), rows=canvas.direct))
    return plain_pdf(book, review.title, pieces, ("changes",), cache_folder)


def xlsx_report(review: Review) -> bytes:
    from loadbook.publish.workbook.spreadsheet import MOST_ROWS, Spreadsheet

    say, book = review.say, review.book
    out, paper = (
        Spreadsheet(on_one_line(review.title), book.publication.settings.brand.name),
        book.publication.settings.paper,
    )
    bold, wrapped, text = out.style(bold=True, fill=book.tint(0.16)), out.style(wrap=True), cache(out.text)

    def heads(names: Iterable[str]) -> Iterable[str]:
        return (out.text(on_one_line(say(name)), bold) for name in names)

    summary = out.sheet(say("report.summary")[0])
    for words in (review.title, review.headline, *review.warnings, *review.remarks):
        for line in dict.fromkeys(words):
            summary.add([out.text(line, out.style(bold=words is review.title))])
    for name, tallies in (("table", review.by_table), ("cause", review.by_cause)):
        summary.add([])
        summary.add(heads((f"report.by-{name}", *(f"risk.{risk}" for risk in RISKS))))
        for tally in tallies:
            summary.add([out.text(on_one_line(review.cause(tally.name))), *map(out.number, tally[1:])])
    summary.add([])
    summary.add(heads(("report.place", "report.old", "report.new")))
    for changed in review.comparison.texts:
        summary.add((out.text(each, wrapped) for each in changed), min(400, 14 * (max(map(len, changed)) // 40 + 1)))
    summary.set_up([50, 45, 45, 22], (0, 0), paper, True)

    words_of, rows = _detail_rows(review)
    shown = [text(on_one_line(words)) for words in words_of]
    for start in range(0, max(len(rows), 1), MOST_ROWS - 1):
        detail = out.sheet(say("report.detail")[0])
        detail.add(heads(f"report.{head}" for head in (*HEADS, "marks")))
        for change, row in zip(review.changes[start : start + MOST_ROWS - 1], rows[start:], strict=False):
            values = [(out.text if change.cell.unit == TEXT else out.number)(each) for each in (change.old, change.new)]
            percent = out.number("" if change.percent is None else f"{change.percent:.2f}")
            marks = [cell.flags if cell else "" for cell in (change.before, change.after)]
            detail.add(
                [
                    *(shown[at] for at in row[:4]),
                    *values,
                    percent,
                    shown[row[7]],
                    shown[row[8]],
                    text(" → ".join(marks) if marks[0] != marks[1] else ""),
                ]
            )
        detail.set_up([20, 22, 42, 20, 10, 10, 9, 20, 70, 10], (1, 0), paper, True)
        detail.filter_all()
    return out.to_bytes()


def write_report(review: Review, folder: Path, formats: Iterable[str], cache_folder: Path | None = None) -> list[Path]:
    writers: dict[str, Callable[[], str | bytes]] = {
        "csv": review.csv,
        "html": lambda: web_report(review),
        "md": lambda: markdown(review),
        "xlsx": lambda: xlsx_report(review),
        "pdf": lambda: pdf_report(review, cache_folder),
    }
    paths = [folder / f"changes.{ending}" for ending in formats]
    for path in paths:
        files.write(path, writers[path.suffix[1:]]())
    return paths
