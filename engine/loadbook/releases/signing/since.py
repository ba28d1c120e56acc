"""What has changed since the revision that customers hold, product by product."""

from collections.abc import Iterator

from loadbook.publish.model.nodes import Node, Paragraph
from loadbook.releases.review import Review

MOST_PRODUCTS = 25


def changes_since(review: Review) -> Iterator[Node]:
    say = review.say
    if review.comparison.old:
        yield Paragraph(say("signing.against", old=review.wording.old_title))
    yield Paragraph(review.headline, strong=True)
    if review.designs_stand:
        yield Paragraph(say("signing.designs-stand"))
    yield from (Paragraph(words, "•") for words in (*review.warnings, *review.uncompared))
    # The engineer answers for what now allows more, so that comes first.
    products = sorted(review.products, key=lambda each: (not each.allows_more, not each.has_its_own_cause))
    yield from (Paragraph(each.words, "•") for each in products[:MOST_PRODUCTS])
    if others := products[MOST_PRODUCTS:]:
        more = sum(each.allows_more for each in others)
        less = sum(each.allows_less for each in others)
        yield Paragraph(say("signing.other-products", count=len(others), more=more, less=less))
    for table, movers in review.movers.items():
        told = say.join((mover.told(say) for mover in movers), "; ")
        yield Paragraph(say("caption", title=review.wording.table(table), value=told), "•")
    places = dict.fromkeys(review.wording.text_change(each)[0] for each in review.comparison.texts)
    if places:
        yield Paragraph(say("signing.reworded", places=say.join(places, "; ")))
    if review.real or places:
        yield Paragraph(say("signing.see-report"))
