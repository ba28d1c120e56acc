"""A comparison in a few lines: for the terminal, and for a book's history of revisions."""

from loadbook.publish.model.phrases import Phrases, Said
from loadbook.releases.by_product import ADDED, CHANGED, WITHDRAWN
from loadbook.releases.findings import causes_of
from loadbook.releases.review import Review
from loadbook.releases.wording import Wording

MOST_PRODUCTS, MOST_TABLES, MOST_NAMED = 5, 12, 8
MOST_IN_BRIEF = 3  # in the terminal: of a table's clauses, and of products that only moved with the whole book


def _some_of(say: Phrases, names: list[Said], between: str = ", ", most: int | None = MOST_NAMED) -> Said:
    shown = names[:most]
    words = say.join(shown, between)
    return words if shown == names else say("history.and-others", names=words, count=len(names) - len(shown))


def clauses_told(review: Review, most: int | None = None) -> list[Said]:
    """For each table that a change of standard moved, the limit states and clauses that did it."""
    say, lines = review.say, []
    for table, movers in review.movers.items():
        told = _some_of(say, [mover.told(say) for mover in movers], "; ", most)
        lines.append(say("standard.table", table=review.wording.table(table), movers=told))
    return lines


def terminal_lines(review: Review) -> list[str]:
    """The headline, the products that fell most, and the clauses behind a change of standard."""
    say, products = review.say, review.products
    shown = products[: MOST_PRODUCTS if any(each.has_its_own_cause for each in products) else MOST_IN_BRIEF]
    details = [each.words for each in shown]
    if shown != products:
        details.append(say("report.other-products", count=len(products) - len(shown)))
    traced = clauses_told(review, MOST_IN_BRIEF)
    details += traced[:MOST_TABLES]
    if len(traced) > MOST_TABLES:
        details.append(say("report.other-tables", count=len(traced) - MOST_TABLES))
    return [review.headline[0], *(f"  {' '.join(words[0].split())}" for words in details)]


def what_changed(review: Review) -> Said:
    """A revision's entry in the history. It is the same before the revision is released as after."""
    say = review.say
    if review.comparison.old is None or review.comparison.old.is_imported:
        return say("history.first")
    wording = Wording(review.book, review.comparison, names_files=False)
    own = [each for each in review.products if each.status == CHANGED and each.has_its_own_cause]
    are_few = len(own) <= MOST_PRODUCTS
    told = {cause for each in own for cause in each.causes} if are_few else set()
    untold = [
        change
        for change in review.real
        if any(cause.text not in told and not cause.text.startswith("member ") for cause in change.causes)
    ]
    causes = [text for text in causes_of(untold) if text not in told and not text.startswith("member ")]
    sentences: list[Said] = []
    if reasons := list(dict.fromkeys(map(wording.cause, [*causes, *review.comparison.idle]))):
        sentences.append(say("product.sentence", words=_some_of(say, reasons, "; ")))
    if are_few:
        sentences += [each.words for each in own]
    else:
        sentences.append(say("history.revised", names=_some_of(say, [say.value(each.name) for each in own])))
    for status in (ADDED, WITHDRAWN):
        if names := [say.value(each.name) for each in review.products if each.status == status]:
            sentences.append(say(f"history.{status}", names=_some_of(say, names)))
    if review.changed_places:
        sentences.append(say("history.reworded", places=_some_of(say, review.changed_places, "; ")))
    if review.falls or review.unsafe:
        sentences.append(say("history.counts", less=len(review.falls), more=len(review.unsafe)))
    elif not review.real:
        sentences.append(say("history.no-values"))
    if not review.was_all_compared:
        sentences.append(say("history.partly"))
    return say.join(sentences, " ")
