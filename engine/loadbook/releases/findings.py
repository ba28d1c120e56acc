"""Like changes, grouped, so that thousands of them read as a few findings."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from statistics import median

from loadbook.releases.changes import Cause, Change
from loadbook.releases.wording import cause_subject


@dataclass
class Finding:
    """The changes of one table that go one way."""

    table: str
    risk: str
    accepted: str
    changes: list[Change]

    @cached_property
    def sizes(self) -> list[float]:
        return [abs(change.percent) for change in self.changes if change.percent is not None]

    @property
    def typical(self) -> float:
        return median(self.sizes)

    @cached_property
    def largest(self) -> Change:
        return max(self.changes, key=lambda change: abs(change.percent or 0))

    @cached_property
    def members(self) -> list[str]:
        return list(dict.fromkeys(change.cell.member for change in self.changes))


def causes_of(changes: Iterable[Change]) -> list[str]:
    """What pushed these changes the way that they went, weightiest first. Values that differ by member are left out."""
    weights = defaultdict[str, float](float)
    for change in changes:
        whole = 100.0 if change.percent is None and change.kind != "flags" else abs(change.percent or 0)
        for cause in change.causes:
            if change.risk_of(cause) == change.risk:
                weights[cause.text] += whole if cause.percent is None else abs(cause.percent)
    subject, by_subject = cache(lambda text: cause_subject(Cause(text))), dict[str, list[str]]()
    for text in sorted(weights, key=lambda text: -weights[text]):
        by_subject.setdefault(subject(text), []).append(text)
    return [texts[0] if len(texts) == 1 else name for name, texts in by_subject.items()]


def findings_of(changes: Iterable[Change]) -> list[Finding]:
    """In the order of their first changes. What the engine changed, and what was accepted, each stand apart."""
    groups: dict[tuple[str, str, str, bool], list[Change]] = {}
    for change in changes:
        groups.setdefault((change.cell.table, change.risk, change.accepted, change.by_engine), []).append(change)
    return [Finding(table, risk, accepted, same) for (table, risk, accepted, _), same in groups.items()]
