"""What became of one product's values, by what they are for: web crippling fell by 34 %, and screws by 31 %."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from loadbook.cells.cell import TEXT
from loadbook.publish.model.phrases import Phrases, Said
from loadbook.releases.changes import NEUTRAL, SAFE, UNSAFE, Change
from loadbook.releases.wording import Wording
from loadbook.tables.plan import Plan

# By its risk and whether the number rose. A required depth or force allows less when it rises.
_WAYS = {(SAFE, False): "fell", (SAFE, True): "needs-more", (UNSAFE, True): "rose", (UNSAFE, False): "needs-less"}
ONE_FIGURE = 1.0  # percentages that lie this close together differ only by the rounding of print
MOST_TEXTS = 4


def as_told(size: float) -> float:
    """34 or 2.5. What moved at all is never called 0 %, nor what is still there 100 %."""
    if size < 10:
        return max(round(size, 1), 0.1)
    return min(round(size), 99) if size < 100 else round(size)


def per_cent(say: Phrases, size: float) -> Said:
    return say("per-cent", size=as_told(size))


def capitalised(words: Said) -> Said:
    return Said(text[:1].upper() + text[1:] for text in words)


def listed(say: Phrases, items: list[Said]) -> Said:
    return say("product.and", others=say.join(items[:-1]), last=items[-1]) if len(items) > 1 else items[0]


def reworded_cell(wording: Wording, change: Change) -> Said:
    """Fire rating: from “1 hr” to “2 hr”."""
    say = wording.say
    old, new = (say("product.quoted", text=text) if text else say("report.blank") for text in (change.old, change.new))
    return say("product.text", what=capitalised(wording.what(change.cell)), old=old, new=new)


def is_reworded(change: Change) -> bool:
    return change.cell.unit == TEXT and change.old != change.new and (change.risk != NEUTRAL or bool(change.old))


class Effects:
    def __init__(self, wording: Wording, plans: Mapping[str, Plan]) -> None:
        self.wording = wording
        self.say = wording.say
        self.plans = plans
        self.fell_in: set[str] = set()  # tables
        self.allows_more = False
        self._sizes: dict[str, dict[Said, list[float]]] = {way: {} for way in _WAYS.values()}
        self._unsized: dict[str, dict[Said, None]] = {way: {} for way in ("restricted", "eased", "extended", "other")}
        self._texts: list[Change] = []
        self._printed = Counter[Said]()
        self._partly_unchanged: set[Said] = set()

    def _topic(self, table: str) -> Said:
        """Tables of one kind are one topic. A table that its kind does not describe goes by its title."""
        plan = self.plans.get(table)
        if plan and self.say.has(f"topic.{plan.context.subject}"):
            return self.say(f"topic.{plan.context.subject}")
        return self.say("product.table", title=self.wording.title(table))

    def add(self, table: str, changes: Iterable[Change]) -> None:
        usual = self._topic(table)
        is_supplied = table in self.plans and self.plans[table].table.data
        apart = {} if is_supplied else {key.partition(".")[2]: key for key in self.say.keys_in("topic-of")}
        for change in changes:
            quantity = change.cell.quantity
            topic = self.say(apart[quantity]) if quantity in apart else usual
            if change.is_a_fall:
                self.fell_in.add(table)
            self.allows_more |= change.risk == UNSAFE
            if is_reworded(change):
                self._texts.append(change)
                continue
            told = change.risk_of_value if change.percent is not None else NEUTRAL
            if change.percent is not None and told != NEUTRAL:
                self._sizes[_WAYS[told, change.percent > 0]].setdefault(topic, []).append(abs(change.percent))
            if change.is_a_fall and told != SAFE:
                self._unsized["restricted"][topic] = None
            if change.lost_mark or (change.risk == UNSAFE and told != UNSAFE):
                self._unsized["eased"][topic] = None
            if change.risk == NEUTRAL:
                self._unsized["other" if change.before else "extended"][topic] = None

    def expect(self, table: str, printed: int | None) -> None:
        """How many values the product has in a table, or None if nothing in that table changed."""
        if printed is None:
            self._partly_unchanged.add(self._topic(table))
        else:
            self._printed[self._topic(table)] += printed

    @property
    def largest_fall(self) -> float | None:
        falls = (max(sizes) for way in ("fell", "needs-more") for sizes in self._sizes[way].values())
        return max(falls, default=None)

    def _by_how_much(self, topic: Said, sizes: list[float]) -> Said:
        """A plain percentage only where every value of the topic moved by that much."""
        are_all = len(sizes) == self._printed[topic] and topic not in self._partly_unchanged
        are_alike = max(sizes) - min(sizes) <= ONE_FIGURE
        phrase = "product.by" if are_all and are_alike else "product.by-up-to"
        return self.say(phrase, size=per_cent(self.say, max(sizes)))

    def _moved(self, way: str) -> Iterator[Said]:
        topics = sorted(self._sizes[way].items(), key=lambda each: -max(each[1]))
        parts = [
            self.say("product.likewise" if at else f"product.{way}", topic=topic, by=self._by_how_much(topic, sizes))
            for at, (topic, sizes) in enumerate(topics)
        ]
        if parts:
            yield capitalised(self.say("product.sentence", words=listed(self.say, parts)))

    def _without_a_size(self, way: str) -> Iterator[Said]:
        if topics := self._unsized[way]:
            yield self.say(f"product.{way}", topics=self.say.join(topics))

    def sentences(self) -> Iterator[Said]:
        """What allows less comes first."""
        yield from self._moved("fell")
        yield from self._moved("needs-more")
        yield from self._without_a_size("restricted")
        yield from (reworded_cell(self.wording, change) for change in self._texts[:MOST_TEXTS])
        if len(self._texts) > MOST_TEXTS:
            yield self.say("product.other-texts", count=len(self._texts) - MOST_TEXTS)
        yield from self._moved("rose")
        yield from self._moved("needs-less")
        yield from self._without_a_size("eased")
        yield from self._without_a_size("extended")
        if not (self.fell_in or self.allows_more):
            yield from self._without_a_size("other")
