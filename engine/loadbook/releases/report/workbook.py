"""The change report as a workbook."""

from collections.abc import Iterable
from functools import cache

from loadbook.cells.cell import TEXT
from loadbook.publish.model.phrases import on_one_line
from loadbook.publish.workbook.spreadsheet import MOST_ROWS, Spreadsheet
from loadbook.releases.brief import clauses_told
from loadbook.releases.report.rows import HEADS, numbered_rows, tallies
from loadbook.releases.review import RISKS, Review


def xlsx_report(review: Review) -> bytes:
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
    for words in (*clauses_told(review), *(say.join(review.told(finding)[:2], " ") for finding in review.findings)):
        for line in dict.fromkeys(words):
            summary.merge(summary.row_count, 0, 1, 4)
            summary.add([out.text(line, wrapped)], 14 * (len(line) // 150 + 1))
    for name, counted in tallies(review).items():
        summary.add([])
        summary.add(heads((f"report.by-{name}", *(f"risk.{risk}" for risk in RISKS))))
        for words, tally in counted:
            summary.add([out.text(on_one_line(words), wrapped), *map(out.number, tally[1:])])
    summary.add([])
    summary.add(heads(("report.place", "report.old", "report.new")))
    for changed in ([*map(on_one_line, review.wording.text_change(each))] for each in review.comparison.texts):
        summary.add((out.text(each, wrapped) for each in changed), min(400, 14 * (max(map(len, changed)) // 40 + 1)))
    summary.set_up([50, 45, 45, 22], (0, 0), paper, True)

    words_of, rows = numbered_rows(review)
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
                    *(shown[at] for at in row[:5]),
                    *values,
                    percent,
                    shown[row[8]],
                    shown[row[9]],
                    text(" → ".join(marks) if marks[0] != marks[1] else ""),
                ]
            )
        detail.set_up([40, 7, 22, 56, 30, 10, 10, 9, 20, 70, 10], (1, 0), paper, True)
        detail.filter_all()

    if review.products:
        products = out.sheet(say("report.by-product")[0])
        products.add(heads(("report.member", "report.largest-fall", "history.what")))
        for each in review.products:
            told = "\n".join(dict.fromkeys(each.words))
            fall = out.number("" if each.largest_fall is None else f"{each.largest_fall:.1f}")
            height = 14 * sum(len(line) // 110 + 1 for line in told.splitlines())
            products.add([out.text(each.name), fall, out.text(told, wrapped)], min(400, height))
        products.set_up([26, 18, 120], (1, 0), paper, True)
        products.filter_all()
    return out.to_bytes()
