"""A comparison as a reviewer needs it: in order of risk, counted, and in words."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from heapq import nlargest
from math import inf
from typing import NamedTuple

from loadbook.base.units import feet_and_inches
from loadbook.cells.cell import TEXT, Identity, csv_text, marks_text
from loadbook.cells.kind import Note
from loadbook.publish.compose.settings_in_words import setting_names
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Was
from loadbook.publish.model.page_index import PageIndex
from loadbook.publish.model.phrases import Said, Words
from loadbook.releases.accepted import Accepted, accept
from loadbook.releases.by_product import ProductChange, product_changes
from loadbook.releases.carried_over import CarriedOver, carried_over, unchecked_products
from loadbook.releases.causes import find_causes
from loadbook.releases.changes import (
    GOVERNS,
    NEUTRAL,
    SAFE,
    UNSAFE,
    Cause,
    Change,
    Comparison,
    TextChange,
    compare,
    marked_up,
    quantities_of,
)
from loadbook.releases.clauses import Mover, movers_of, unchecked_tables
from loadbook.releases.findings import Finding, causes_of, findings_of
from loadbook.releases.record_changes import RecordChanges, compare_records
from loadbook.releases.snapshot import Snapshot
from loadbook.releases.wording import Wording, cause_subject
from loadbook.tables.publication import Publication

COLUMNS = ("table", "member", "case", "quantity", "old", "new", "percent", "kind", "cause")
RISKS = (UNSAFE, SAFE, NEUTRAL)
MOST_ALWAYS_NAMED = 8
CORRECTED_SINCE = ("1.0.", "1.1.")  # the versions whose results docs/corrections.md lists
_WORDS_OF_A_TABLE = ("title", "headings", "notes", "conditions")
_ORDER = {UNSAFE: 0, NEUTRAL: 1, SAFE: 2}


class Tally(NamedTuple):
    name: str
    unsafe: int
    safe: int
    neutral: int


def _rank(change: Change) -> tuple[bool, bool, bool, int, float]:
    size = inf if change.percent is None and change.risk == UNSAFE else abs(change.percent or 0)
    return not change.by_engine, not change.is_real, bool(change.accepted), _ORDER[change.risk], -size


def _doubts(
    current: Publication, old: Snapshot | None, new: Snapshot, accepted: Accepted | None, strays: Sequence[str]
) -> Iterator[Note]:
    """Reasons to doubt that the right release was compared, or that there is really none."""
    for side in (old, new):
        if side and side.made_as:
            publication, name = side.made_as
            if publication not in (current.name, *current.settings.formerly):
                yield Note("other-publication", {"release": side.name, "publication": publication})
            elif name != side.name:
                yield Note("other-name", {"release": side.name, "name": name})
    if old is None and accepted:
        yield Note("lost-release", {"release": accepted.against})
    elif old is None and strays:
        yield Note("stray-releases", {"folders": ", ".join(strays)})


def _carried_over(old: Snapshot | None, new: Snapshot, accepted: Accepted | None) -> list[CarriedOver]:
    if old is None or old.publication is None or new.publication is None:
        return []
    found = carried_over(old.publication, new.publication)
    if accepted is None or accepted.against != old.name:
        return found
    return [each._replace(accepted=accepted.reason_to_carry_over(each.product)) for each in found]


class Review:
    def __init__(
        self,
        book: Book,
        old: Snapshot | None,
        new: Snapshot,
        accepted: Accepted | None = None,
        strays: Sequence[str] = (),
    ) -> None:
        self.book, self.say = book, book.say
        self.comparison = compare(old, new, book.publication) if old else Comparison(None, new)
        record = compare_records(book.root, old, new) if old else RecordChanges()
        self.comparison.texts += record.texts
        self.reworded, self._uncompared = record.reworded, record.uncompared
        self.carried_over = _carried_over(old, new, accepted)
        if old:
            find_causes(self.comparison)
            accept(self.comparison, accepted)
            self.comparison.changes.sort(key=_rank)
        self.comparison.doubts += _doubts(book.publication, old, new, accepted, strays)
        self.changes, self.pages = self.comparison.changes, PageIndex()
        self.real = self.comparison.real
        self.lapsed = accepted.against if accepted and old and accepted.against != old.name else ""

    @cached_property
    def wording(self) -> Wording:
        return Wording(self.book, self.comparison)

    @cached_property
    def findings(self) -> list[Finding]:
        return findings_of(self.real)

    @cached_property
    def products(self) -> list[ProductChange]:
        return product_changes(self.book, self.comparison, self.wording)

    @cached_property
    def movers(self) -> dict[str, list[Mover]]:
        """By table, the rules of a new standard that moved it."""
        return movers_of(self.comparison)

    @cached_property
    def unchecked_told(self) -> list[Words]:
        """Of supplied tables, and tested or certified values, that a change of standard left as they were."""
        say, old, new = self.say, self.comparison.old, self.comparison.new
        told: list[Words] = []
        if tables := [self.wording.table(table) for table in unchecked_tables(self.comparison)]:
            told.append(say("standard.unchecked", tables=say.join(tables, "; ")))
        if old and old.publication and new.publication:
            names = ", ".join(map(self.wording.product, unchecked_products(old.publication, new.publication)))
            told += [say("standard.unchecked-products", names=names)] if names else []
        return told

    def provenance(self) -> dict[str, Said]:
        """For each member, which release its values are, for a document that leaves the brochure behind."""
        say, old, title = self.say, self.comparison.old, self.say.text(self.book.publication.settings.title)
        members = self.book.publication.members
        if old is None or old.is_imported:
            return dict.fromkeys(members, say("data-sheet.never-released", title=title))
        rows, places = {change.cell[:2] for change in self.real}, {each.place for each in self.comparison.texts}
        differing = set(members) if self.doubts or any("/" not in each for each in places - {"name"}) else set()
        differing |= {each.new for each in self.comparison.texts if each.place == "name"}
        for plan in self.book.plans:
            is_reworded = not places.isdisjoint(f"{plan.table.id}/{part}" for part in _WORDS_OF_A_TABLE)
            differing |= {m.key for m in plan.members if is_reworded or (plan.table.id, plan.row_of(m)) in rows}
        same, other = (say(f"data-sheet.{name}", title=title, release=old.name) for name in ("release", "unreleased"))
        return {key: other if key in differing else same for key in members}

    @cached_property
    def title(self) -> Said:
        return self.say("report.title", title=self.say.text(self.book.publication.settings.title))

    @cached_property
    def counts(self) -> Counter[str]:
        counts = Counter(change.risk for change in self.real)
        counts.update(change.kind for change in self.changes if not change.is_real)
        counts["engine"] = sum(change.by_engine for change in self.real)
        counts["accepted"] = sum(bool(change.accepted) for change in self.real)
        counts["states"] = sum(change.states is not None for change in self.changes)
        counts["misprints"] = sum(change.causes[0].text.startswith("misprint") for change in self.changes)
        return counts

    @cached_property
    def headline(self) -> Said:
        say, old = self.say, self.comparison.old
        if old is None:
            return say("report.no-release")
        added = sum(not change.before for change in self.real)
        withdrawn = sum(not change.after for change in self.real)
        sentences = [self._outcome(old, added + withdrawn)]
        if self.falls:
            sentences.append(say("report.falls", release=old.name, count=len(self.falls)))
        if (added or withdrawn) and not (old.is_imported or self.comparison.new.is_imported):
            sentences.append(say("report.come-and-gone", added=added, withdrawn=withdrawn))
        return say.join(sentences, " ")

    def _outcome(self, old: Snapshot, come_and_gone: int) -> Said:
        say, comparison = self.say, self.comparison
        release = say.value(old.name)
        if old.revision:
            release = say("report.release-and-revision", release=old.name, revision=old.revision)
        values = {"release": release, "changed": len(self.real), "unsafe": self.counts[UNSAFE]}
        if old.is_imported or comparison.new.is_imported:
            share = int(10_000 * comparison.agreeing / max(comparison.numbers, 1)) / 100
            return say(
                "report.against-print", agreeing=comparison.agreeing, numbers=comparison.numbers, share=share, **values
            )
        if not self.real and not comparison.texts:
            is_partly = comparison.idle or self._uncompared or self.reworded or self.products
            return say("report.no-values" if is_partly else "report.no-changes", release=release)
        values["changed"] = len(self.real) - come_and_gone
        return say("report.changes", compared=comparison.compared, texts=comparison.texts_changed, **values)

    @cached_property
    def doubts(self) -> list[Words]:
        return [self.say(f"doubt.{phrase}", **values) for phrase, values in self.comparison.doubts]

    @cached_property
    def verdict(self) -> dict[str, int]:
        """What a gate goes by: the changes that would trip each kind, and the doubts that trip both."""
        return self.comparison.tripping | {
            "doubts": len(self.doubts),
            "carried-over": len({each.product for each in self.carried_over if not each.accepted}),
            "releases": int(bool(self.comparison.old)),
        }

    @cached_property
    def uncompared(self) -> list[Words]:
        """What a side lacks of the record, in sentences."""
        return [self.say(f"record.{phrase}", **values) for phrase, values in self._uncompared]

    @property
    def was_all_compared(self) -> bool:
        comparison = self.comparison
        if comparison.old is None or self._uncompared or comparison.doubts or comparison.not_compared:
            return False
        return not any(change.maybe_renamed for change in self.real)

    @property
    def designs_stand(self) -> bool:
        """Only if the whole record was compared, and nothing that a design could rest on has moved against it."""
        if not self.was_all_compared or self.falls or any(not each.accepted for each in self.carried_over):
            return False
        if self.unchecked_told or self._has_turned_a_direction or any(each.allows_less for each in self.products):
            return False
        has_no_direction = any(change.risk == NEUTRAL and change.before and change.old for change in self.real)
        has_other_text = any(change.cell.unit == TEXT and change.before for change in self.real)
        # A new title, a new name or another table takes nothing from a design.
        return not (has_no_direction or has_other_text or self.changed_places)

    @property
    def _has_turned_a_direction(self) -> bool:
        """Whether a value changed in a column whose `unsafe` did too. It was weighed by the release's direction."""
        old = self.comparison.old
        before = quantities_of(old.publication if old else None)
        after = quantities_of(self.comparison.new.publication)
        moved = {(change.cell.table, change.cell.quantity) for change in self.real if change.before}
        return any(before[each].unsafe != after[each].unsafe for each in moved & before.keys() & after.keys())

    @cached_property
    def _changes_of_substance(self) -> list[TextChange]:
        old = self.comparison.old
        found = []
        for change in self.comparison.texts:
            table, _, part = change.place.rpartition("/")
            is_of_a_new_table = table and old and f"{table}/title" not in old.texts
            only_adds_headings = part == "headings" and not change.old
            if not (change.place in ("title", "name") or part == "grid" or is_of_a_new_table or only_adds_headings):
                found.append(change)
        return found

    @cached_property
    def changed_places(self) -> list[Said]:
        """Where words that a design could rest on have changed. Loadbook's rewording counts as one place."""
        places = dict.fromkeys(place for each in self._changes_of_substance for place in self.wording.places(each))
        return [*places, self.say("record.reworded-place")] if self.reworded else list(places)

    @cached_property
    def carried_over_told(self) -> list[Words]:
        say, wording = self.say, self.wording
        groups: dict[tuple[str, bool, str], list[str]] = {}
        for each in self.carried_over:
            groups.setdefault((each.table, each.is_withdrawn, each.accepted), []).append(wording.product(each.product))
        told: list[Words] = []
        for (table, is_withdrawn, reason), names in groups.items():
            phrase = "tested" if not table else "withdrawn" if is_withdrawn else "supplied"
            words = say(f"record.carried-{phrase}", table=wording.table(table), names=", ".join(dict.fromkeys(names)))
            told.append(say.join((words, say("record.still-holds", reason=reason)), " ") if reason else words)
        return told

    @cached_property
    def warnings(self) -> list[Words]:
        say, publication = self.say, self.comparison.new.publication
        found: list[Words] = [*self.doubts, *self.carried_over_told, *self.unchecked_told]
        if self.counts["engine"]:
            found.append(say("report.engine", count=self.counts["engine"]))
            if self.comparison.old and self.comparison.old.version.startswith(CORRECTED_SINCE):
                found.append(say("report.corrected"))
        if renamed := {change.cell.table for change in self.real if change.maybe_renamed and not change.accepted}:
            found.append(say("report.maybe-renamed", tables=say.join(map(self.wording.table, sorted(renamed)), "; ")))
        if publication and publication.idle_conventions:
            found.append(say("commentary.idle", names=setting_names(say, publication.idle_conventions)))
        return found + ([say("report.lapsed", release=self.lapsed)] if self.lapsed else [])

    @cached_property
    def remarks(self) -> list[Words]:
        counts = {**self.counts, "not-compared": self.comparison.not_compared}
        names = ("accepted", "states", "misprints", "rounding", "not-compared")
        found: list[Words] = [
            self.say(f"report.count-{name}", count=counts[name]) for name in names if counts.get(name)
        ]
        found += self.uncompared
        if self.reworded:
            found.append(self.say("record.reworded", count=len({each.place for each in self.reworded})))
        if idle := self.comparison.idle:
            found.append(self.say("report.moved-nothing", causes=self.say.join(map(self.wording.cause, idle), "; ")))
        return found + (
            [self.say("report.newer", release=self.comparison.new.name)] if self.comparison.new.name else []
        )

    @staticmethod
    def _tallies(pairs: Iterable[tuple[str, str]]) -> list[Tally]:
        counts = Counter(pairs)
        tallies = [
            Tally(name, *(counts[name, risk] for risk in RISKS)) for name in dict.fromkeys(name for name, _ in counts)
        ]
        return sorted(tallies, key=lambda tally: (tally.name != "engine", -tally.unsafe, -tally.safe, tally.name))

    @cached_property
    def by_table(self) -> list[Tally]:
        return self._tallies((change.cell.table, change.risk) for change in self.real)

    @cached_property
    def by_cause(self) -> list[Tally]:
        """A cause whose values differ from member to member is counted once, by its subject."""
        pairs = Counter((cause.text, change.risk_of(cause)) for change in self.real for cause in change.causes)
        subjects = {text: cause_subject(Cause(text)) for text, _ in pairs}
        counts = Counter(subjects.values())
        names = {text: subject if counts[subject] > 1 else text for text, subject in subjects.items()}
        return self._tallies((names[text], risk) for text, risk in pairs.elements())

    @cached_property
    def unsafe(self) -> list[Change]:
        return [change for change in self.real if change.risk == UNSAFE]

    @cached_property
    def falls(self) -> list[Change]:
        """Those for which the earlier brochure promises too much."""
        return [change for change in self.real if change.is_a_fall]

    @staticmethod
    def largest(changes: list[Change], count: int) -> list[Change]:
        """A value that comes or goes is as large as any, and has half of the room. A mere mark comes last."""
        sized = nlargest(count, (c for c in changes if c.percent is not None), key=lambda c: abs(c.percent or 0))
        whole = [change for change in changes if change.percent is None and change.kind != "flags"]
        marks = [change for change in changes if change.percent is None and change.kind == "flags"]
        return (whole[: max(count // 2, count - len(sized))] + sized + marks)[:count]

    def where(self, change: Change) -> Said:
        """Table 3, page 12."""
        table, page = self.wording.number(change.cell.table), self.pages.page_of(change.cell)
        return self.say("report.on-page", table=table, page=page) if page else table

    def row(self, change: Change) -> tuple[str, str, str]:
        """The old value, the new one and the percentage, each with its marks."""

        def number(printed: str) -> str:
            if printed and change.cell.unit == "ft" and self.wording.is_to_the_inch(change.cell):
                return feet_and_inches(float(printed))
            return printed if change.cell.unit == TEXT else self.say.number(printed)

        old, new = (marks_text(cell.flags) if cell else "" for cell in (change.before, change.after))
        percent = "" if change.percent is None else self.say.number(f"{change.percent:+.1f}")
        return (number(change.old) + old) or "–", (number(change.new) + new) or "–", percent

    def _readers(self, table: str, row: str) -> list[str]:
        """The products that read a row, which they may share."""
        reading = self.comparison.readings.get(table, {}).get(row)
        if reading and reading.products not in ((), (row,)):
            return [self.wording.product(key) for key in reading.products]
        return [self.wording.member(table, row)]

    def told(self, finding: Finding) -> tuple[Said, Said, Said]:
        """A finding's heading, what happened and why, and its products."""
        say, wording, largest, count = self.say, self.wording, finding.largest, len(finding.changes)
        parts = []
        if sizes := finding.sizes:
            parts.append(say("report.sizes", typical=round(finding.typical, 1), most=round(max(sizes), 1)))
            parts += [say("report.unsized", count=count - len(sizes))] if len(sizes) < count else []
        parts.append(say("report.why", causes=say.join(map(wording.cause, causes_of(finding.changes)), "; ")))
        if sizes:
            (old, new, _), member = self.row(largest), wording.member(*largest.cell[:2])
            what = say.join(
                (wording.what(largest.cell), say.join((say.value("("), self.where(largest), say.value(")")), "")), " "
            )
            parts.append(say("report.for-example", member=member, what=what, old=old, new=new))
        if finding.accepted:
            parts.append(say("report.accepted", reason=finding.accepted))
        names = sorted({name for row in finding.members for name in self._readers(finding.table, row)})
        is_all = len(names) == wording.products_in(finding.table) > MOST_ALWAYS_NAMED and finding.risk != NEUTRAL
        products = say(
            "report.every-product" if is_all else "report.products", count=len(names), names=", ".join(names)
        )
        return (
            say(f"report.finding-{finding.risk}", table=wording.table(finding.table), count=count),
            say.join(parts, " "),
            products,
        )

    def note(self, change: Change) -> Said:
        """A change of limit state, and why it was accepted."""
        say, parts = self.say, []
        if states := change.states:
            parts.append(say("report.state", old=say.limit_state(states[0]), new=say.limit_state(states[1])))
        if change.accepted:
            parts.append(say("report.accepted", reason=change.accepted))
        return say.join(parts, "; ")

    def rows(self) -> Iterator[tuple[str, ...]]:
        """Under COLUMNS."""
        for change in self.changes:
            if change.kind != GOVERNS:
                percent = "" if change.percent is None else f"{change.percent:.2f}"
                yield (*change.cell.identity, change.old, change.new, percent, change.kind, change.cause_text)

    def csv(self) -> str:
        return csv_text(COLUMNS, self.rows())

    def markup(self) -> dict[Identity, Was]:
        return marked_up(self.real)
