"""The change report as a web page and as a PDF, which share their summary and their findings."""

from pathlib import Path
from typing import Any

from markupsafe import Markup

from loadbook.catalog.members import Member
from loadbook.materials import describe
from loadbook.publish.markup.html import Html
from loadbook.publish.model import metrics
from loadbook.publish.model.phrases import Words, on_one_line
from loadbook.publish.print.canvas import Canvas, Style
from loadbook.publish.print.edition import plain_pdf
from loadbook.publish.print.flow import Flow
from loadbook.publish.print.rendering import Renderer
from loadbook.publish.print.tags import Tag, cell_attributes
from loadbook.publish.web.edition import inline_json, page, phrases_of
from loadbook.releases.brief import clauses_told
from loadbook.releases.changes import Cause, TextChange
from loadbook.releases.report.figures import changed_outlines, heat_map, histogram
from loadbook.releases.report.rows import HEADS, MOST_TALLIES, SHORT_HEADS, fields, numbered_rows, short_fields, tallies
from loadbook.releases.review import RISKS, Review
from loadbook.releases.wording import cause_subject

LARGEST_ON_THE_SUMMARY, FIRST_ROWS = 5, 200
PRODUCTS_ON_THE_SUMMARY, PRODUCTS_IN_PRINT, PRODUCTS_THAT_MOVED_ALIKE = 2, 30, 6
# The findings cover every change. The PDF also lists them one by one, if they are few enough to be read that way.
FEW_CHANGES = 300
_PDF_OFFSETS, _PDF_WIDTH = (0, 100, 120, 190, 330, 410, 440, 470, 496, 546), 724  # points
_PDF_SIZE, _PDF_PITCH = 6.2, 8.0


def _summary(review: Review, html: Html) -> Markup:
    largest = {
        phrase: [short_fields(review, change) for change in review.largest(changes, LARGEST_ON_THE_SUMMARY)]
        for phrase, changes in (("largest", review.unsafe), ("largest-falls", review.falls))
    }
    return html.render(
        "changes-overview.html",
        review=review,
        tallies=tallies(review, MOST_TALLIES),
        risks=RISKS,
        heads=SHORT_HEADS,
        largest=largest,
        histogram=Markup(histogram(review)),
        products=[each.words for each in review.products if each.has_its_own_cause][:PRODUCTS_ON_THE_SUMMARY],
        outlines=changed_outlines(review),
    )


def _findings(review: Review, html: Html) -> Markup:
    drawing = Markup(heat_map(review) if review.real else "")
    findings = list(map(review.told, review.findings))
    return html.render("changes-findings.html", findings=findings, clauses=clauses_told(review), heat_map=drawing)


def _products(review: Review, html: Html, most: int | None = None) -> Markup:
    told = [each.words for each in review.products]
    shown = told[:most]
    return html.render("changes-products.html", products=shown, others=len(told) - len(shown), open=PRODUCTS_IN_PRINT)


def _texts(review: Review, html: Html) -> Markup:
    """The project's own changes, and then Loadbook's rewording."""
    parts = []
    for heading, changes in (("report.texts", review.comparison.texts), ("report.own-rewording", review.reworded)):
        worded = [TextChange(*map(on_one_line, review.wording.text_change(each))) for each in changes]
        parts.append(html.render("changes-texts.html", texts=worded, heading=heading))
    return Markup("").join(parts)


def _members(review: Review, words: list[Words]) -> list[dict[str, Any]]:
    """Each member's names, and the table and name of each of its rows, as indexes into the words."""
    index, wording, found = {each: at for at, each in enumerate(words)}, review.wording, dict[Member, dict[str, Any]]()
    for plan, member in ((each, member) for each in review.book.plans for member in each.members):
        table, row = plan.table.id, plan.row_of(member)
        own = found.setdefault(member, {"name": member.key, "names": describe(member).other_names, "rows": []})
        name = wording.member(table, row)
        if row == member.key:
            own["name"] = name
        if wording.table(table) in index and (name,) in index:
            own["rows"].append((index[wording.table(table)], index[(name,)]))
    return list(found.values())


def web_report(review: Review) -> str:
    html, say = Html(review.book), review.say
    words, rows = numbered_rows(review)
    texts = dict.fromkeys(cause.text for change in review.changes for cause in change.causes)
    subjects = {text: cause_subject(Cause(text)) for text in texts}
    causes = list(dict.fromkeys(subjects.values()))
    position = {text: causes.index(subject) for text, subject in subjects.items()}
    data: dict[str, Any] = {
        "languages": say.languages,
        "words": words,
        "rows": rows,
        "causes": [review.wording.cause(name) for name in causes],
        "causesOfRows": [[position[cause.text] for cause in change.causes] for change in review.changes],
        "sizes": [-1 if change.percent is None else round(abs(change.percent), 2) for change in review.changes],
        "showing": say("report.showing"),
        "pageRows": FIRST_ROWS,
        "members": _members(review, words),
        "phrases": phrases_of(say, "typed") | {"decimalMark": say("decimal-mark")},
    }
    first = [[words[at] for at in row] for row in rows[:FIRST_ROWS]]
    values = {
        "summary": _summary(review, html),
        "texts": _findings(review, html) + _products(review, html) + _texts(review, html),
        "first": first,
        "heads": HEADS,
    }
    return page(
        html,
        "changes.html",
        ("web", "changes"),
        ("common", "address", "numbers", "names", "changes"),
        title=review.title,
        data=inline_json(data),
        **values,
    )


def _detail_row(canvas: Canvas, y: float, row: list[list[str]], is_the_header: bool) -> Tag:
    kind, style = ("TH", Style("bold", _PDF_SIZE)) if is_the_header else ("TD", Style("regular", _PDF_SIZE))
    attributes = cell_attributes("Column" * is_the_header)
    cells = (
        canvas.lines(x + 2, y, filter(None, lines), style, _PDF_PITCH)
        for x, lines in zip(_PDF_OFFSETS, row, strict=True)
    )
    return Tag("TR", [Tag(kind, [*kids], attributes=attributes) for kids in cells])


def _wrapped(row: list[Words]) -> list[list[str]]:
    face, ends = metrics.regular(), (*_PDF_OFFSETS[1:], _PDF_WIDTH)
    return [
        face.wrap(words[0], (end - x - 4) / _PDF_SIZE) for words, x, end in zip(row, _PDF_OFFSETS, ends, strict=True)
    ]


def _list_each(flow: Flow, review: Review) -> None:
    say, rows = review.say, [_wrapped(fields(review, change)) for change in review.real]
    heads = _wrapped([say.value(on_one_line(say(f"report.{name}"))) for name in HEADS])
    while rows:
        flow.end_page()
        canvas, y = flow.page(landscape=True), (2 + max(map(len, heads))) * _PDF_PITCH
        canvas.paragraph(0, 0, [on_one_line(say("report.detail"))], Style("bold", 8), _PDF_PITCH, "H2")
        canvas.fill(review.book.tint(0.16), 0, 2 * _PDF_PITCH, canvas.frame.width, y - 2 * _PDF_PITCH)
        table = [_detail_row(canvas, 2 * _PDF_PITCH, heads, True)]
        while rows and (len(table) == 1 or y + _PDF_PITCH * max(map(len, rows[0])) <= canvas.frame.height):
            table.append(_detail_row(canvas, y, row := rows.pop(0), False))
            y += _PDF_PITCH * max(map(len, row))
        canvas.structure.append(Tag("Table", table))


def pdf_report(review: Review, cache_folder: Path | None) -> bytes:
    html = Html(review.book)

    def fill(flow: Flow) -> None:
        flow.text(_summary(review, html))
        has_own_causes = any(each.has_its_own_cause for each in review.products)
        most = PRODUCTS_IN_PRINT if has_own_causes else PRODUCTS_THAT_MOVED_ALIKE
        rest = _findings(review, html) + _products(review, html, most) + _texts(review, html)
        if rest.strip():
            flow.text(rest, on_a_new_page=True)
        if len(review.real) <= FEW_CHANGES:
            _list_each(flow, review)

    return plain_pdf(review.book, review.title, fill, Renderer(review.book, ("changes",), cache_folder))
