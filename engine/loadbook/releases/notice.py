"""The revision notice that a manufacturer sends out: which products and tables fell, by how much, and why."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import groupby
from statistics import median

from loadbook.publish.model.nodes import Article, Heading, Listing, Node, Paragraph
from loadbook.publish.model.phrases import NO_BREAK, Phrases, Said, Words
from loadbook.releases.by_product import CHANGED, WITHDRAWN, ProductChange
from loadbook.releases.changes import SAFE, Change
from loadbook.releases.effects import as_told, per_cent
from loadbook.releases.findings import causes_of
from loadbook.releases.review import Review
from loadbook.releases.wording import Wording

BANDS = (2, 5, 10, 20, 50)  # per cent
# These keep a notice to about two pages when a whole book moves.
FEW_PRODUCTS = 12  # each has its own sentence, whatever moved it
MOST_TOLD = 40  # of those that changed themselves
MOST_NAMED = 260  # with more, those of one series are named together


def _answer(review: Review) -> Said:
    say, old = review.say, review.comparison.old
    if old is None:
        return say("report.no-release")
    fallen = sum(each.allows_less for each in review.products)
    if review.falls:
        phrase = "fell"
    elif fallen:
        phrase = "only-withdrawn"
    elif review.designs_stand:
        phrase = "nothing-fell"
    elif review.doubts or not review.was_all_compared or any(change.maybe_renamed for change in review.real):
        phrase = "unsure"
    else:
        phrase = "check-conditions"
    return say(
        f"notice.of-revision.{phrase}" if old.revision else f"notice.{phrase}",
        brand=review.book.publication.settings.brand.name,
        release=old.name,
        revision=old.revision,
        count=len(review.falls),
        products=fallen,
    )


def _figure(say: Phrases, size: float) -> Said:
    """A percentage in a table, which has one set of numbers for all its languages."""
    return say.value(f"{say.number(f'{as_told(size):g}')}{NO_BREAK}%")


def _tables(review: Review) -> Listing:
    say = review.say
    by_table: dict[str, list[Change]] = {plan.table.id: [] for plan in review.book.plans}
    for change in review.falls:
        by_table.setdefault(change.cell.table, []).append(change)
    rows: list[list[Words]] = []
    for table, falls in by_table.items():
        if not falls:
            continue
        sizes = [abs(each.percent) for each in falls if each.percent is not None and each.risk_of_value == SAFE]
        typical = _figure(say, median(sizes)) if sizes else say.value("–")
        largest = _figure(say, max(sizes)) if sizes else say.value("–")
        products = sum(table in each.fell_in for each in review.products)
        counts = [say.value(say.number(str(each))) for each in (products, len(falls), len(falls) - len(sizes))]
        rows.append([review.wording.table(table), *counts[:2], typical, largest, counts[2]])
    heads = (say(f"notice.{name}") for name in ("products", "values", "typical", "most", "lost"))
    return Listing([say("dimension.table"), *heads], rows)


def _why(review: Review, wording: Wording) -> Iterator[Paragraph]:
    say = review.say
    yield from (Paragraph(why, "•") for why in dict.fromkeys(map(wording.cause, causes_of(review.falls))))
    # Tables that the same clauses lowered are named together.
    tables: dict[Said, list[Said]] = {}
    for table, movers in review.movers.items():
        if names := [mover.name(say) for mover in movers if mover.risk == SAFE]:
            tables.setdefault(say.join(names), []).append(wording.number(table))
    for rules, numbers in tables.items():
        yield Paragraph(say("notice.clauses", tables=say.join(dict.fromkeys(numbers)), rules=rules), "•")


def _largest_falls(say: Phrases, products: list[ProductChange]) -> list[tuple[float, Said]]:
    """Each product's, or each series', largest first. It is zero where nothing fell by a percentage."""
    if len(products) <= MOST_NAMED:
        return [(each.largest_fall or 0, say.value(each.name)) for each in products]
    series: dict[str, list[float]] = {}
    for each in products:
        series.setdefault(each.name.partition("-")[0], []).append(each.largest_fall or 0)
    return [(max(falls), say("notice.series", series=name, count=len(falls))) for name, falls in series.items()]


def _products(say: Phrases, products: list[ProductChange]) -> Listing:
    """A row for each band of sizes. Within it, each name has its own percentage."""
    rows: list[list[Words]] = []
    falls = _largest_falls(say, products)
    for _, in_band in groupby(falls, lambda fall: bisect_right(BANDS, fall[0]) if fall[0] else None):
        band = list(in_band)
        if not band[0][0]:
            rows.append([say("notice.only-marks"), say.join(name for _, name in band)])
            continue
        most, least = per_cent(say, band[0][0]), per_cent(say, band[-1][0])
        span = most if most == least else say("notice.between", least=least, most=most)
        names = (f"{name[0]}:{NO_BREAK}{_figure(say, size)[0]}" for size, name in band)
        rows.append([span, say.value("; ".join(names))])
    return Listing([say("notice.most"), say("notice.products")], rows)


def _by_product(review: Review) -> tuple[list[ProductChange], list[ProductChange]]:
    """The products that are told in sentences, and the others that fell."""
    changed = [each for each in review.products if each.status == CHANGED]
    fallen = [each for each in changed if each.allows_less]
    are_few = len(fallen) <= FEW_PRODUCTS
    told = [each for each in changed if each.has_its_own_cause or (are_few and each.allows_less)][:MOST_TOLD]
    return told, [each for each in fallen if each not in told]


def _withdrawn(review: Review, wording: Wording) -> list[Said]:
    tables = (change.cell.table for change in review.real if change.causes[0].text == "table removed")
    products = [review.say.value(each.name) for each in review.products if each.status == WITHDRAWN]
    return products + [wording.table(table) for table in dict.fromkeys(tables)]


def revision_notice(review: Review) -> Article:
    say, settings = review.say, review.book.publication.settings
    wording = Wording(review.book, review.comparison, names_files=False)  # a customer has none of the project's files
    nodes: list[Node] = [Paragraph(words, strong=True) for words in review.doubts]
    nodes.append(Paragraph(_answer(review), strong=True, style="answer"))
    if withdrawn := _withdrawn(review, wording):
        nodes.append(Paragraph(say("notice.withdrawn", names=say.join(withdrawn))))
    if review.changed_places:
        nodes.append(Paragraph(say("notice.changed-places", places=say.join(review.changed_places, "; "))))
    nodes += map(Paragraph, (*review.carried_over_told, *review.unchecked_told, *review.uncompared))

    told, others = _by_product(review)
    if told:
        nodes += [Heading(say("notice.by-product")), *(Paragraph(each.words) for each in told)]
    if review.falls:
        nodes += [Heading(say("notice.tables")), _tables(review)]
        nodes += [Heading(say("notice.why")), *_why(review, wording)]
    if others:
        nodes += [Heading(say("notice.which-others" if told else "notice.which")), _products(say, others)]
        nodes += [Paragraph(say("notice.by-series"))] * (len(others) > MOST_NAMED)
    nodes.append(Paragraph(say("notice.basis", basis=review.book.basis)))
    nodes.append(
        Paragraph(say.value(" · ".join((settings.brand.name, *settings.brand.contact, *settings.brand.engineer))))
    )
    return Article("notice", say("notice.title", title=say.text(settings.title)), nodes)
