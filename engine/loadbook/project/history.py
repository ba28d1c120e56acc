"""The revisions that a publication's releases record. Quick to import, since every build asks."""

from contextlib import suppress
from typing import NamedTuple

from loadbook.base import files
from loadbook.project.paths import Paths


class Revision(NamedTuple):
    name: str
    date: str
    changed: int | None  # how many values, since the release before. None if that is not known.
    fell: int


def same_revision(one: str, other: str) -> bool:
    return one.strip().casefold() == other.strip().casefold()


def earlier_revisions(paths: Paths, current: str) -> list[Revision]:
    """Newest first. The current one is left out, so that releasing a book does not change it."""
    found: dict[int, Revision] = {}
    for path in paths.releases.glob("[!.]*/release.json") if current else ():
        with suppress(OSError, ValueError, KeyError, TypeError):  # the check of the releases says what is wrong
            manifest = files.read_json(path)
            issue = manifest.get("issue", {})
            if not (manifest["imported"] or issue.get("draft") or same_revision(issue.get("revision", ""), current)):
                name, date = (
                    issue.get("revision") or manifest["name"],
                    issue.get("document_date") or issue.get("date", ""),
                )
                found[manifest["sequence"]] = Revision(name, date, issue.get("changed"), issue.get("fell", 0))
    first_issues = {found[sequence].name: found[sequence] for sequence in sorted(found, reverse=True)}
    return list(first_issues.values())
