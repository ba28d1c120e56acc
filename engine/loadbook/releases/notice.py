"""The revision notice that a manufacturer sends out: which products and tables fell, by how much, and why."""

from bisect import bisect_right
from collections import Counter

from loadbook.publish.model.nodes import Article, Heading, Listing, Node, Paragraph
from loadbook.publish.model.phrases import Said, Words
from loadbook.releases.changes import NEUTRAL, SAFE
from loadbook.releases.findings import Finding, causes_of
from loadbook.releases.review import Review
from loadbook.releases.wording import Wording

BANDS = (2, 5, 10, 20)  # per cent
MOST_NAMED = 260  # With more products than this, those of one series are named together, to stay within two pages.


def _tables(review: Review) -> Listing:
    say, by_table = review.say, {plan.table.id: Finding(plan.table.id, SAFE, "", []) for plan in review.book.plans}
    for change in review.falls:
        by_table.setdefault(change.cell.table, Finding(change.cell.table, SAFE, "", [])).changes.append(change)
    rows: list[list[Words]] = []
    for each in (finding for finding in by_table.values() if finding.changes):
        sizes = (
            [f"{say.number(f'{size:.1f}')} %" for size in (each.typical, max(each.sizes))] if each.sizes else ["–"] * 2
        )
        figures = (len(each.members), len(each.changes), *sizes, len(each.changes) - len(each.sizes))
        rows.append([review.wording.table(each.table), *(say.value(say.number(str(each))) for each in figures)])
    heads = (say(f"notice.{name}") for name in ("products", "values", "typical", "most", "lost"))
    return Listing([say("dimension.table"), *heads], rows)


def _named(review: Review, names: list[str], by_series: bool) -> Said:
    say = review.say
    if not by_series:
        return say.value(", ".join(sorted(names, key=lambda name: (len(name.partition("-")[0]), name))))
    series = Counter(name.partition("-")[0] for name in names)
    return say.join(
        say("notice.series", series=name, count=series[name]) for name in sorted(series, key=lambda s: (len(s), s))
    )


def _products(review: Review, worst: dict[str, float | None]) -> Listing:
    say, bands = review.say, dict[int, list[str]]()
    for name, size in worst.items():
        bands.setdefault(-1 if size is None else bisect_right(BANDS, size), []).append(name)
    rows: list[list[Words]] = []
    for band in sorted(bands, reverse=True):
        phrase = "notice.band" if band > 0 else "notice.small" if band == 0 else "notice.only-marks"
        names = _named(review, bands[band], len(worst) > MOST_NAMED)
        rows.append([say(phrase, least=BANDS[band - 1], most=BANDS[0]), names])
    return Listing([say("notice.most"), say("notice.products")], rows)


def _reworded(review: Review) -> list[str]:
    """The tables whose notes, and so perhaps whose conditions, are not those of the release."""
    old = review.comparison.old
    places = (change.place for change in review.comparison.texts if old and change.place in old.texts)
    return list(dict.fromkeys(place.removesuffix("/notes") for place in places if place.endswith("/notes")))


def _without_a_fall(review: Review) -> str:
    """Designs stand only if all was compared, and nothing that they could rest on has changed."""
    if review.doubts or any(change.maybe_renamed for change in review.real):
        return "notice.unsure"
    has_other_changes = any(change.risk == NEUTRAL and change.before and change.old for change in review.real)
    return "notice.check-conditions" if has_other_changes or _reworded(review) else "notice.nothing-fell"


def revision_notice(review: Review) -> Article:
    say, old, settings = review.say, review.comparison.old, review.book.publication.settings
    wording = Wording(review.book, review.comparison, names_files=False)  # a customer has none of the project's files
    worst: dict[str, float | None] = {}
    for change in review.falls:
        name = wording.member(*change.cell[:2])
        size = abs(change.percent) if change.percent and change.risk == SAFE else None
        worst[name] = max(filter(None, (size, worst.get(name))), default=None)
    nodes: list[Node] = [Paragraph(words, strong=True) for words in review.doubts]
    if old is None:
        nodes.append(Paragraph(say("report.no-release"), strong=True, style="answer"))
    else:
        figures = {
            "brand": settings.brand.name,
            "release": old.name,
            "count": len(review.falls),
            "products": len(worst),
        }
        answer = say("notice.fell" if worst else _without_a_fall(review), **figures)
        nodes.append(Paragraph(answer, strong=True, style="answer"))
    if worst:
        nodes += [Heading(say("notice.tables")), _tables(review), Heading(say("notice.why"))]
        nodes += [Paragraph(why, "•") for why in dict.fromkeys(map(wording.cause, causes_of(review.falls)))]
        nodes += [Heading(say("notice.which")), _products(review, worst)]
        nodes += [Paragraph(say("notice.by-series"))] * (len(worst) > MOST_NAMED)
    gone = (change for change in review.real if change.causes[0].text in ("member removed", "table removed"))
    withdrawn = dict.fromkeys(
        say.value(wording.member(*c.cell[:2])) if c.causes[0].text == "member removed" else wording.table(c.cell.table)
        for c in gone
    )
    nodes += [Paragraph(say("notice.withdrawn", names=say.join(withdrawn)))] if withdrawn else []
    if reworded := _reworded(review):
        nodes.append(Paragraph(say("notice.reworded", tables=say.join(map(wording.table, reworded), "; "))))
    nodes.append(Paragraph(say("notice.basis", basis=review.book.basis)))
    nodes.append(
        Paragraph(say.value(" · ".join((settings.brand.name, *settings.brand.contact, *settings.brand.engineer))))
    )
    return Article("notice", say("notice.title", title=say.text(settings.title)), nodes)
