"""config/approvals/PUB.yaml: who approved a book, when, and exactly what. It is a record, and no signature."""

import json
from collections.abc import Iterable
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from loadbook.base import files, limits
from loadbook.base.errors import InputError
from loadbook.base.version import __version__
from loadbook.catalog.source import Source
from loadbook.project.history import earlier_revisions
from loadbook.project.paths import Paths
from loadbook.publish.model.book import Approver, Book
from loadbook.releases import first_approvals, reviews_read
from loadbook.releases.people import may_be_one_person, spelling
from loadbook.releases.record import LOADBOOK, PRESENTATION, changed_parts, in_words
from loadbook.releases.snapshot import Snapshot, snapshot_of

MOST_CHANGES_NAMED = 6
_FIELDS = ("by", "role", "date", "publication", "loadbook", "approved")
_REVIEWS = "reviews"  # the files that were read, where there are any
_HEAD = "# Written by `loadbook approve`. An entry that is edited counts for nothing.\n"
_IN_FULL = "If they are two, give each name in full."
_BEFORE_THE_RECORD = (
    "is from before Loadbook recorded the project's own templates and all its phrases. Approve again to cover them."
)


class Standing(NamedTuple):
    valid: list[Approver]
    needed: int
    doubts: list[str]  # why each other approval does not count
    cautions: tuple[str, ...] = ()  # what a valid one does not cover
    reviews: tuple[str, ...] = ()  # the names of those that its approvers read

    @property
    def approvers(self) -> tuple[Approver, ...]:
        """Empty unless there are enough."""
        return tuple(self.valid) if len(self.valid) >= max(self.needed, 1) else ()

    @property
    def told(self) -> str:
        names = ", ".join(each.by for each in self.valid)
        if self.approvers:
            return f"approved by {names.removesuffix('.')}."
        so_far = f" ({names})" if names else ""
        return f"not approved: it has {len(self.valid)} of the {max(self.needed, 1)} approvals needed{so_far}."


def _checksum(entry: dict[str, Any]) -> str:
    return files.digest(json.dumps([entry[name] for name in (*_FIELDS, _REVIEWS) if name in entry], sort_keys=True))[
        :32
    ]


def _entries(source: Source) -> list[Any]:
    """Raises InputError for a file that is no list of approvals."""
    try:
        content = yaml.load(source.read_text(limits.SETTINGS_BYTES), yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError):
        content = None
    if not isinstance(content, dict) or not isinstance(entries := content.get("approvals"), list):
        raise source.error("is damaged.")
    return entries


def _is_whole(entry: Any) -> bool:
    if not isinstance(entry, dict) or entry.keys() - {_REVIEWS} != {*_FIELDS, "checksum"}:
        return False
    if not isinstance(entry["approved"], dict):
        return False
    texts = [*(entry[name] for name in _FIELDS[:-1]), entry.get(_REVIEWS, ""), *entry["approved"].values()]
    return all(isinstance(text, str) for text in texts) and entry["checksum"] == _checksum(entry)


def _is_from_before_the_record(entry: dict[str, Any]) -> bool:
    return first_approvals.OF_THE_BOOK in entry["approved"]


def _lapses(entry: dict[str, Any], book: Book, now: Snapshot) -> list[str]:
    then = entry["approved"]
    if _is_from_before_the_record(entry):
        return first_approvals.lapses(then, book)
    return in_words(changed_parts(then, now.checksums), then, now.checksums)


def _why_not(entry: Any, book: Book, now: Snapshot) -> str:
    if not _is_whole(entry):
        name = entry.get("by") if isinstance(entry, dict) else None
        return f"an approval{f' by {name}' * isinstance(name, str)} was edited or damaged, and counts as none."
    whose = f"the approval by {entry['by']} ({entry['date']})"
    if entry["publication"] not in (book.publication.name, *book.publication.settings.formerly):
        return f"{whose} is of another publication, {entry['publication']}, and counts as none."
    if not (changes := _lapses(entry, book, now)):
        return ""
    more = f"; and {len(changes) - MOST_CHANGES_NAMED} more" * (len(changes) > MOST_CHANGES_NAMED)
    upgrade = f" It was given with Loadbook {entry['loadbook']}, and this is {__version__}." * (
        entry["loadbook"] != __version__
    )
    return f"{whose} has lapsed: {'; '.join(changes[:MOST_CHANGES_NAMED])}{more}.{upgrade}"


def standing_of(paths: Paths, book: Book) -> Standing:
    needed = book.publication.settings.approvals_needed
    try:
        source = Source.within(paths.root, paths.approvals_file)
        entries = _entries(source) if source.path.exists() else []
    except InputError as error:
        return Standing([], needed, [f"{error} It counts as no approval."])
    if not entries:
        return Standing([], needed, [])
    now = snapshot_of(book, "")
    valid: list[dict[str, Any]] = []
    doubts: list[str] = []
    for entry in entries:
        if cause := _why_not(entry, book, now):
            doubts.append(f"{source.name}: {cause}")
            continue
        for other in [each for each in valid if may_be_one_person(each["by"], entry["by"])]:
            valid.remove(other)
            doubts.append(f"{source.name}: {other['by']} and {entry['by']} count as one person. {_IN_FULL}")
        valid.append(entry)
    has_own_words = any(lines for place in ("phrases", "templates") for lines in now.texts[place].values())
    cautions = tuple(
        f"{source.name}: the approval by {entry['by']} ({entry['date']}) {_BEFORE_THE_RECORD}"
        for entry in valid
        if has_own_words and _is_from_before_the_record(entry)
    )
    reviews = tuple(name for entry in valid for name in entry.get(_REVIEWS, "").split())
    approvers = [Approver(entry["by"], entry["role"], entry["date"]) for entry in valid]
    return Standing(approvers, needed, doubts, cautions, reviews)


def record_approval(paths: Paths, book: Book, approver: Approver, reviews: Iterable[Path] = ()) -> Path | None:
    """It takes the place of the last by that name. Returns where a damaged file was put aside, if one was."""
    if not spelling(approver.by):
        raise InputError("--by needs a person's name.")
    source, entries, aside = Source.within(paths.root, paths.approvals_file), [], None
    try:
        entries = _entries(source) if source.path.exists() else []
    except InputError:
        aside = next(path for at in count(1) if not (path := source.path.with_suffix(f".damaged-{at}")).exists())
        files.write(aside, source.read_bytes())
    entry: dict[str, Any] = {**approver._asdict(), "publication": paths.publication, "loadbook": __version__}
    sums = snapshot_of(book, "").checksums
    entry["approved"] = {part: sums[part] for part in sorted(sums) if part not in (PRESENTATION, LOADBOOK)}
    if names := reviews_read.keep(paths, reviews):
        entry[_REVIEWS] = " ".join(names)
    others = [
        each
        for each in entries
        if not (isinstance(each, dict) and spelling(str(each.get("by"))) == spelling(approver.by))
    ]
    content = {"approvals": [*others, entry | {"checksum": _checksum(entry)}]}
    files.write(source.path, _HEAD + yaml.safe_dump(content, allow_unicode=True, sort_keys=False, width=200))
    return aside


def as_it_stands(paths: Paths, book: Book) -> tuple[Book, Standing]:
    """The book with its approvals and its earlier revisions."""
    standing, history = standing_of(paths, book), earlier_revisions(paths, book.publication.settings.document.revision)
    return replace(book, approvers=standing.approvers, history=tuple(history)), standing
