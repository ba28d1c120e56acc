"""config/accepted/PUB.yaml: changes that were reviewed, so that the gate passes on those and on nothing else."""

from fnmatch import fnmatchcase
from typing import Annotated, Self

from pydantic import BeforeValidator, StringConstraints, model_validator

from loadbook.catalog.model import NotNegative, Strict, Words
from loadbook.catalog.old_spellings import as_first_spelt
from loadbook.catalog.source import Source
from loadbook.catalog.yaml_file import read_yaml
from loadbook.project.paths import Paths
from loadbook.releases.changes import ENGINE, Change, Comparison

Reason = Annotated[Words, StringConstraints(strip_whitespace=True, min_length=1)]


class Acceptance(Strict):
    cause: str | None = None
    """A whole cause, or just the input's name."""
    member: str | None = None
    table: str | None = None
    up_to_percent: NotNegative
    blanks_and_marks: bool = False
    """Also accept what has no percentage: a blank that gains a value, or a mark that goes."""
    reason: Reason

    @model_validator(mode="after")
    def _selects_something(self) -> Self:
        if not (self.cause or self.member or self.table):
            raise ValueError("name a cause, a member or a table")
        return self

    def bounds(self, change: Change) -> bool:
        cell = change.cell
        if not all(_matches(text, pattern) for text, pattern in ((cell.member, self.member), (cell.table, self.table))):
            return False
        if (change.percent is None or change.lost_mark) and not self.blanks_and_marks:
            return False
        return abs(change.percent or 0) <= self.up_to_percent + 1e-9

    def covers(self, cause: str) -> bool:
        """A change by the engine is accepted only by name."""
        if cause.partition(" ")[0] == ENGINE and self.cause != ENGINE:
            return False
        return self._names(cause) or all(map(self._names, as_first_spelt(cause)))

    def _names(self, cause: str) -> bool:
        return _matches(cause, self.cause) or (" and " not in cause and _matches(cause.partition(" ")[0], self.cause))


def _matches(text: str, pattern: str | None) -> bool:
    return pattern is None or text == pattern or fnmatchcase(text, pattern)


class Accepted(Strict):
    against: Annotated[str, BeforeValidator(str)]
    """The release that the changes were reviewed against. Against any other, nothing is accepted."""
    changes: list[Acceptance] = []
    texts: Words = ""
    """A reason that accepts the changed words: titles, headings, notes, grids, pages and pictures."""
    carried_over: dict[Words, Reason] = {}
    """By product, why its supplied or tested values still hold, though it has changed. * matches anything."""

    def reason_to_carry_over(self, product: str) -> str:
        return next((reason for pattern, reason in self.carried_over.items() if _matches(product, pattern)), "")


def read_accepted(paths: Paths) -> Accepted | None:
    source = Source.within(paths.root, paths.accepted_file)
    return read_yaml(source).as_model(Accepted) if source.path.exists() else None


def accept(comparison: Comparison, accepted: Accepted | None) -> None:
    """A change with several causes needs every one of them covered."""
    if accepted is None or comparison.old is None or accepted.against != comparison.old.name:
        return
    comparison.texts_accepted = bool(accepted.texts)
    for change in comparison.real:
        within = [entry for entry in accepted.changes if entry.bounds(change)]
        reasons = [next((entry.reason for entry in within if entry.covers(cause.text)), "") for cause in change.causes]
        if all(reasons):
            change.accepted = "; ".join(dict.fromkeys(reasons))
