"""A comparison as a reviewer needs it: in order of risk, counted, and in words."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from math import inf
from typing import NamedTuple

from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Was
from loadbook.publish.model.phrases import Said, Words
from loadbook.releases.accepted import Accepted, accept
from loadbook.releases.causes import find_causes
from loadbook.releases.changes import GOVERNS, NEUTRAL, SAFE, UNSAFE, Change, Comparison, compare
from loadbook.releases.snapshot import Snapshot
from loadbook.tables.cell import TEXT, Identity, csv_text, marks_text
from loadbook.tables.kind import Note
from loadbook.tables.publication import Publication

COLUMNS = ("table", "member", "case", "quantity", "old", "new", "percent", "kind", "cause")
RISKS = (UNSAFE, SAFE, NEUTRAL)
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
        if old:
            find_causes(self.comparison)
            accept(self.comparison, accepted)
            self.comparison.changes.sort(key=_rank)
        self.comparison.doubts += _doubts(book.publication, old, new, accepted, strays)
        self.changes = self.comparison.changes
        self.real = self.comparison.real
        self.lapsed = accepted.against if accepted and old and accepted.against != old.name else ""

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
        say, comparison = self.say, self.comparison
        if comparison.old is None:
            return say("report.no-release")
        values = {"release": comparison.old.name, "changed": len(self.real), "unsafe": self.counts[UNSAFE]}
        if comparison.old.is_imported or comparison.new.is_imported:
            share = int(10_000 * comparison.agreeing / max(comparison.numbers, 1)) / 100
            return say(
                "report.against-print", agreeing=comparison.agreeing, numbers=comparison.numbers, share=share, **values
            )
        if not self.real and not comparison.texts:
            return say("report.no-changes", release=comparison.old.name)
        return say("report.changes", compared=comparison.compared, texts=len(comparison.texts), **values)

    @cached_property
    def doubts(self) -> list[Words]:
        return [self.say(f"doubt.{phrase}", **values) for phrase, values in self.comparison.doubts]

    @cached_property
    def verdict(self) -> dict[str, int]:
        """What a gate goes by: the changes that would trip each kind, and the doubts that trip both."""
        return self.comparison.tripping | {"doubts": len(self.doubts), "releases": int(bool(self.comparison.old))}

    @cached_property
    def warnings(self) -> list[Words]:
        say, publication = self.say, self.comparison.new.publication
        found: list[Words] = [*self.doubts]
        if self.counts["engine"]:
            found.append(say("report.engine", count=self.counts["engine"]))
            if self.comparison.old and self.comparison.old.version.startswith("1.0."):
                found.append(say("report.corrected"))
        if renamed := {change.cell.table for change in self.real if change.maybe_renamed and not change.accepted}:
            found.append(say("report.maybe-renamed", tables=", ".join(sorted(renamed))))
        if publication and publication.idle_conventions:
            found.append(say("commentary.idle", names=", ".join(publication.idle_conventions)))
        return found + ([say("report.lapsed", release=self.lapsed)] if self.lapsed else [])

    @cached_property
    def remarks(self) -> list[Words]:
        counts = {**self.counts, "not-compared": self.comparison.not_compared}
        names = ("accepted", "states", "misprints", "rounding", "not-compared")
        found: list[Words] = [
            self.say(f"report.count-{name}", count=counts[name]) for name in names if counts.get(name)
        ]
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
        return self._tallies((cause.name, change.risk_of(cause)) for change in self.real for cause in change.causes)

    @cached_property
    def unsafe(self) -> list[Change]:
        return [change for change in self.real if change.risk == UNSAFE]

    def largest_unsafe(self, count: int) -> list[Change]:
        """Mostly those with a size, but some room is kept for blanks and marks."""
        sized = sorted((c for c in self.unsafe if c.percent is not None), key=lambda c: -abs(c.percent or 0))
        unsized = [change for change in self.unsafe if change.percent is None]
        return (sized[: count - min(len(unsized), count // 4)] + unsized)[:count]

    def cause(self, text: str) -> Said:
        """An input's name is the same in every language."""
        name, colon, rest = text.partition(":")
        return (
            self.say.join((self.say(f"cause.{name}"), self.say.value(rest.strip())), ": " if colon else "")
            if self.say.has(f"cause.{name}")
            else self.say.value(text)
        )

    def row(self, change: Change) -> tuple[str, str, str]:
        """The old value, the new one and the percentage, each with its marks."""
        number = str if change.cell.unit == TEXT else self.say.number
        old, new = (marks_text(cell.flags) if cell else "" for cell in (change.before, change.after))
        percent = "" if change.percent is None else self.say.number(f"{change.percent:+.1f}")
        return (number(change.old) + old) or "–", (number(change.new) + new) or "–", percent

    def note(self, change: Change) -> Said:
        """A change of limit state, and why it was accepted."""
        say, parts = self.say, []
        if states := change.states:
            parts.append(say("report.state", old=say.limit_state(states[0]), new=say.limit_state(states[1])))
        if change.accepted:
            parts.append(say("report.accepted", reason=change.accepted))
        return say.join(parts, "; ")

    def csv(self) -> str:
        rows = [
            (*c.cell.identity, c.old, c.new, "" if c.percent is None else f"{c.percent:.2f}", c.kind, c.cause_text)
            for c in self.changes
            if c.kind != GOVERNS
        ]
        return csv_text(COLUMNS, rows)

    def markup(self) -> dict[Identity, Was]:
        def was(change: Change) -> Was:
            return Was(change.old, change.risk == UNSAFE)

        return {change.cell.identity: was(change) for change in self.real if change.after}
