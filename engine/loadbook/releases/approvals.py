"""config/approvals/PUB.yaml: who approved a book, when, and exactly what. It is a record, and no signature."""

import json
import re
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple
from unicodedata import combining, normalize

import yaml

from loadbook.base import files, limits
from loadbook.base.errors import InputError
from loadbook.base.version import __version__
from loadbook.catalog.source import Source
from loadbook.project.history import earlier_revisions
from loadbook.project.paths import Paths
from loadbook.publish.model.book import Approver, Book
from loadbook.releases.fingerprint import differences, fingerprint

MOST_CHANGES_NAMED = 6
_FIELDS = ("by", "role", "date", "publication", "loadbook", "approved")
_HEAD = "# Written by `loadbook approve`. An entry that is edited counts for nothing.\n"


class Standing(NamedTuple):
    valid: list[Approver]
    needed: int
    doubts: list[str]  # why each other approval does not count

    @property
    def approvers(self) -> tuple[Approver, ...]:
        """Empty unless there are enough."""
        return tuple(self.valid) if len(self.valid) >= max(self.needed, 1) else ()

    @property
    def told(self) -> str:
        names = ", ".join(each.by for each in self.valid)
        if self.approvers:
            return f"approved by {names}."
        so_far = f" ({names})" if names else ""
        return f"not approved: it has {len(self.valid)} of the {max(self.needed, 1)} approvals needed{so_far}."


def _person(name: str) -> str:
    """One person may be typed in several ways."""
    return re.sub(r"[\W_]", "", "".join(each for each in normalize("NFKD", name.casefold()) if not combining(each)))


def _checksum(entry: dict[str, Any]) -> str:
    return files.digest(json.dumps([entry[name] for name in _FIELDS], sort_keys=True))[:32]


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
    if not isinstance(entry, dict) or entry.keys() != {*_FIELDS, "checksum"} or not isinstance(entry["approved"], dict):
        return False
    texts = [*(entry[name] for name in _FIELDS[:-1]), *entry["approved"].values()]
    return all(isinstance(text, str) for text in texts) and entry["checksum"] == _checksum(entry)


def _why_not(entry: Any, book: Book, now: dict[str, list[str]]) -> str:
    if not _is_whole(entry):
        name = entry.get("by") if isinstance(entry, dict) else None
        return f"an approval{f' by {name}' * isinstance(name, str)} was edited or damaged, and counts as none."
    whose = f"the approval by {entry['by']} ({entry['date']})"
    if entry["publication"] not in (book.publication.name, *book.publication.settings.formerly):
        return f"{whose} is of another publication, {entry['publication']}, and counts as none."
    if not (changes := differences({part: sums.split() for part, sums in entry["approved"].items()}, now)):
        return ""
    more = f"; and {len(changes) - MOST_CHANGES_NAMED} more" * (len(changes) > MOST_CHANGES_NAMED)
    upgrade = f" It was given with Loadbook {entry['loadbook']}, and this is {__version__}." * (
        entry["loadbook"] != __version__
    )
    return f"{whose} has lapsed: {'; '.join(changes[:MOST_CHANGES_NAMED])}{more}.{upgrade}"


def standing_of(paths: Paths, book: Book) -> Standing:
    needed, valid, doubts = book.publication.settings.approvals_needed, dict[str, Approver](), list[str]()
    try:
        source = Source.within(paths.root, paths.approvals_file)
        entries = _entries(source) if source.path.exists() else []
    except InputError as error:
        return Standing([], needed, [f"{error} It counts as no approval."])
    now = fingerprint(book) if entries else {}
    for entry in entries:
        if cause := _why_not(entry, book, now):
            doubts.append(f"{source.name}: {cause}")
        else:
            valid[_person(entry["by"])] = Approver(entry["by"], entry["role"], entry["date"])
    return Standing(list(valid.values()), needed, doubts)


def record_approval(paths: Paths, book: Book, approver: Approver) -> Path | None:
    """It takes the place of that person's last. Returns where a damaged file was put aside, if one was."""
    if not _person(approver.by):
        raise InputError("--by needs a person's name.")
    source, entries, aside = Source.within(paths.root, paths.approvals_file), [], None
    try:
        entries = _entries(source) if source.path.exists() else []
    except InputError:
        aside = next(path for at in count(1) if not (path := source.path.with_suffix(f".damaged-{at}")).exists())
        files.write(aside, source.read_bytes())
    entry: dict[str, Any] = {**approver._asdict(), "publication": paths.publication, "loadbook": __version__}
    entry["approved"] = {part: " ".join(sums) for part, sums in fingerprint(book).items()}
    others = [
        each
        for each in entries
        if not (isinstance(each, dict) and _person(str(each.get("by"))) == _person(approver.by))
    ]
    content = {"approvals": [*others, entry | {"checksum": _checksum(entry)}]}
    files.write(source.path, _HEAD + yaml.safe_dump(content, allow_unicode=True, sort_keys=False, width=200))
    return aside


def as_it_stands(paths: Paths, book: Book) -> tuple[Book, Standing]:
    """The book with its approvals and its earlier revisions."""
    standing, history = standing_of(paths, book), earlier_revisions(paths, book.publication.settings.document.revision)
    return replace(book, approvers=standing.approvers, history=tuple(history)), standing
