"""A publication's releases in order, and the revisions that they record. Quick to import, since every build asks."""

from contextlib import suppress
from typing import Any, NamedTuple

from loadbook.base import files
from loadbook.project.as_typed import settings_as_typed, typed
from loadbook.project.paths import Paths


class ReleaseEntry(NamedTuple):
    """One release, by its release.json."""

    paths: Paths  # of the folder that holds it, which may have a former name of the publication
    name: str
    manifest: dict[str, Any]

    @property
    def issue(self) -> dict[str, Any]:
        """Empty for an import, and for a release from before files were kept."""
        return dict(self.manifest.get("issue", {}))

    @property
    def revision(self) -> str:
        return str(self.issue.get("revision", ""))

    @property
    def is_issued(self) -> bool:
        """Whether it went out to customers: it is neither imported print nor a draft."""
        if self.manifest["imported"]:
            return False
        if self.issue:
            return not self.issue.get("draft")
        with suppress(OSError, ValueError):  # the check of the releases says what is wrong
            return not typed(files.read_json(self.paths.releases / self.name / "inputs.json"), "settings", "draft")
        return True


class Revision(NamedTuple):
    name: str
    date: str
    changed: int | None  # how many values, since the revision before. None if that is not known.
    fell: int
    what_changed: dict[str, str]  # by language, as it was printed. Empty for an early release.


def same_revision(one: str, other: str) -> bool:
    return one.strip().casefold() == other.strip().casefold()


def _entries(paths: Paths) -> list[ReleaseEntry]:
    found: list[tuple[int, ReleaseEntry]] = []
    for path in sorted(paths.releases.glob("[!.]*/release.json")):
        with suppress(OSError, ValueError, KeyError, TypeError):  # the check of the releases says what is wrong
            manifest = files.read_json(path)
            if isinstance(manifest["imported"], bool) and isinstance(manifest.get("issue", {}), dict):
                found.append((int(manifest["sequence"]), ReleaseEntry(paths, path.parent.name, manifest)))
    return [entry for _, entry in sorted(found, key=lambda pair: pair[0])]


def former_names(paths: Paths) -> list[str]:
    """Its earlier names that still have a folder of releases, oldest first, by its settings and its releases."""
    folders = {path.name for path in paths.releases.parent.glob("[!.]*")} - {paths.publication}
    if not folders:
        return []
    settings = settings_as_typed(paths)
    if settings is None:
        named = [name for entry in _entries(paths) for name in entry.issue.get("formerly", ())]
    else:
        named = typed(settings, "formerly") or []
    names = [name for name in dict.fromkeys(map(str, named)) if name in folders]

    def age(name: str) -> tuple[str, int]:
        issues = [entry.issue for entry in _entries(Paths(paths.root, name))] or [{}]
        return max(each.get("date", "") for each in issues), max(len(each.get("formerly", ())) for each in issues)

    return sorted(names, key=age)


def lineage(paths: Paths) -> list[ReleaseEntry]:
    """Every release, oldest first: those under its former names, and then its own."""
    folders = [*(Paths(paths.root, name) for name in former_names(paths)), paths]
    return [entry for folder in folders for entry in _entries(folder)]


def earlier_revisions(paths: Paths, current: str) -> list[Revision]:
    """Newest first, each as first issued. The current one is left out, so that releasing a book does not change it."""
    found: dict[str, Revision] = {}
    for entry in lineage(paths) if current else ():
        issue = entry.issue
        if entry.is_issued and not issue.get("reprint_of") and not same_revision(entry.revision, current):
            name = entry.revision or entry.name
            date = issue.get("document_date") or issue.get("date", "")
            revision = Revision(name, date, issue.get("changed"), issue.get("fell", 0), issue.get("what_changed", {}))
            found.setdefault(name.strip().casefold(), revision)
    return list(reversed(found.values()))
