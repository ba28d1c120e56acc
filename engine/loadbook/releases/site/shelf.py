"""The releases that went out to customers, book by book."""

import json
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from pathlib import Path, PurePosixPath
from typing import Any

from loadbook.catalog.settings import Settings
from loadbook.project.history import ReleaseEntry, former_names, lineage, same_revision
from loadbook.project.paths import Paths
from loadbook.publish.model.phrases import Phrases, Said
from loadbook.publish.model.templates import template_sources
from loadbook.releases.snapshot import Snapshot
from loadbook.releases.store import MANIFEST, Releases
from loadbook.tables.publication import Publication

NOTICES = ("notice.html", "notice.pdf")


def phrases_for(root: Path, settings: Settings) -> Phrases:
    """In those of its languages that the project still has."""
    languages = [each for each in settings.languages if template_sources(root, f"locales/{each}.yaml")]
    return Phrases(root, languages or ["en"], settings.units == "metric")


class Issue:
    """One release."""

    def __init__(self, entry: ReleaseEntry) -> None:
        self.entry = entry
        self.name = entry.name
        self.folder = entry.paths.publication
        self.issued_as = str(entry.manifest["publication"])
        self.facts: dict[str, Any] = entry.issue  # empty for a release from before files were kept
        self.releases = Releases(entry.paths)
        self.publication = Publication.from_json(json.loads(self.releases.verified(self.name)[1]["inputs.json"]))
        self.settings = self.publication.settings
        self.files = self.releases.issued(self.name)
        self.is_a_reprint = False

    @cached_property
    def say(self) -> Phrases:
        return phrases_for(self.entry.paths.root, self.settings)

    def snapshot(self) -> Snapshot:
        return self.releases.read(self.name)

    def label(self, say: Phrases) -> Said:
        """As a sentence names it. A reprint goes by its release, since its revision would not tell it apart."""
        revision = self.settings.document.revision
        if revision and not self.is_a_reprint:
            return say("site.named-revision", name=revision)
        return say("site.named-release", name=self.name)

    def role_of(self, file: str) -> str:
        """Such as "pdf" or "notice.html", whatever the book was called. Empty for a data sheet."""
        return "" if "/" in file else file.removeprefix(f"{self.issued_as}.")

    def file_for(self, role: str) -> str:
        return file if (file := f"{self.issued_as}.{role}") in self.files else ""

    @cached_property
    def sheets(self) -> dict[str, str]:
        """Each data sheet's file, by its product's key."""
        stems = {file: PurePosixPath(file).stem for file in self.files if "/" in file}
        return {self.facts.get("products", {}).get(stem, stem): file for file, stem in stems.items()}

    def follow(self, before: "Issue") -> None:
        """A reprint has the words and values of the release before, whose files stand in for any that it lacks."""
        if "reprint_of" in self.facts:
            first = self.facts["reprint_of"]
            self.is_a_reprint = bool(first) and first in (before.name, before.facts.get("reprint_of"))
        else:
            ours, theirs = self.entry.manifest["files"], before.entry.manifest["files"]
            is_alike = all(ours[file] == theirs[file] for file in ("cells.csv", "texts.json"))
            self.is_a_reprint = is_alike and same_revision(self.entry.revision, before.entry.revision)
        if not self.is_a_reprint:
            return
        self.facts["products"] = before.facts.get("products", {}) | self.facts.get("products", {})
        for file, path in before.files.items():
            role = before.role_of(file)
            own = f"{self.issued_as}.{role}" if role else file
            # Version 1.2 compared a reprint with the first printing, and so told customers that nothing had changed.
            if own not in self.files or (role in NOTICES and "reprint_of" not in self.facts):
                self.files[own] = path


@dataclass(frozen=True)
class ReleaseSeries:
    """A book's releases under all its names, oldest first."""

    issues: list[Issue]

    @property
    def current(self) -> Issue:
        return self.issues[-1]

    @property
    def name(self) -> str:
        return self.current.folder

    def is_current(self, issue: Issue) -> bool:
        """Whether its revision is, though it may have been reprinted."""
        return all(later.is_a_reprint for later in self.issues[self.issues.index(issue) + 1 :])

    def after(self, issue: Issue) -> Issue:
        return self.issues[self.issues.index(issue) + 1]


def _series(paths: Paths) -> ReleaseSeries:
    for name in (*former_names(paths), paths.publication):
        Releases(Paths(paths.root, name)).latest()  # which refuses one that is damaged, or two made side by side
    entries = {entry.manifest["checksum"]: entry for entry in lineage(paths)}  # a folder may have been copied
    issues = [Issue(entry) for entry in entries.values() if entry.is_issued]
    issues = [issue for issue in issues if not issue.settings.draft]
    for before, issue in pairwise(issues):
        issue.follow(before)
    return ReleaseSeries(issues)


def shelf(root: Path) -> list[ReleaseSeries]:
    """A book that was renamed is one series, from its first release under the new name."""
    folders = sorted({path.parents[1].name for path in root.glob(f"releases/[!.]*/[!.]*/{MANIFEST}")})
    found = {name: _series(Paths(root, name)) for name in folders}
    books = {name: series for name, series in found.items() if series.issues and series.name == name}
    for name in sorted(books, key=lambda name: -len(books[name].issues)):
        for former in former_names(Paths(root, name)) if name in books else ():
            books.pop(former, None)
    return list(books.values())
