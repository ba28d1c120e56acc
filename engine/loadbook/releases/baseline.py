"""Which release a book is set against."""

from loadbook.catalog.model import in_language
from loadbook.project.history import ReleaseEntry, former_names, lineage, same_revision
from loadbook.project.paths import Paths
from loadbook.publish.compose.prose import prose_html
from loadbook.publish.model import assets
from loadbook.releases.accepted import Accepted, read_accepted
from loadbook.releases.record import cell_sums, changed_parts, in_words, input_sums
from loadbook.releases.record_changes import compare_records
from loadbook.releases.snapshot import Snapshot
from loadbook.releases.store import Releases


def read(entry: ReleaseEntry) -> Snapshot:
    return Releases(entry.paths).read(entry.name)


def find(paths: Paths, name: str | None) -> tuple[Paths, str] | None:
    """The folder and name of the release that is named, or else of the latest of any kind, even under a former name."""
    for folder in (paths, *(Paths(paths.root, former) for former in reversed(former_names(paths)))):
        releases = Releases(folder)
        found = releases.latest() if name is None else name
        if found is not None and found in releases.names():
            return folder, found
    return None if name is None else (paths, name)


def prior(paths: Paths, name: str | None) -> Snapshot | None:
    """What the change report and the gate go by."""
    found = find(paths, name)
    return Releases(found[0]).read(found[1]) if found else None


def issued(paths: Paths) -> list[ReleaseEntry]:
    """What has gone out to customers, newest first."""
    return [entry for entry in reversed(lineage(paths)) if entry.is_issued]


def last_issue(paths: Paths) -> Snapshot | None:
    entries = issued(paths)
    return read(_first_printing(entries)) if entries else None


def cautions(paths: Paths) -> list[str]:
    """For a change report against the latest release, where customers hold another."""
    entries, out = lineage(paths), issued(paths)
    if not out or entries[-1] == out[0]:
        return []
    latest = (
        f"The latest release, {entries[-1].name}, is {'imported' if entries[-1].manifest['imported'] else 'a draft'}"
    )
    return [f"{latest}. Customers hold {out[0].name}: to compare with that, give --against {out[0].name}."]


def departures(entry: ReleaseEntry, now: Snapshot) -> list[str]:
    """How a book differs from a release, in words. Empty if it is the same book, whatever its looks."""
    release = read(entry)
    if release.record.sums:
        then, today = release.checksums, now.checksums
        return in_words(changed_parts(then, today), then, today)
    assert release.publication is not None
    then, today = cell_sums(release.cells) | input_sums(release.publication), now.checksums
    places = [place for place in then if then[place] != today.get(place)]
    places = places or [each.place for each in compare_records(entry.paths.root, release, now).texts]
    if not places and not _has_the_pages_of(entry, now):
        return ["its pages and pictures cannot be shown to be the same"]
    return in_words(dict.fromkeys(places), then, today)


def _has_the_pages_of(entry: ReleaseEntry, now: Snapshot) -> bool:
    """A release from before the record may still have them in its web page."""
    assert now.publication is not None
    root, wanted = entry.paths.root, list[str]()
    for settings in (each.settings for each in (now.publication, *now.publication.chapters)):
        wanted += [assets.image_uri(assets.content(root, detail.file)) for detail in settings.details]
        for page in settings.pages:
            names = {in_language(page.file, language) for language in now.publication.settings.languages}
            wanted += [f">{prose_html(root, assets.content(root, name), len(names))}</div>" for name in names]
    if not wanted:
        return True
    path = Releases(entry.paths).issued(entry.name).get(f"{entry.manifest['publication']}.html")
    text = path.read_text(encoding="utf-8") if path else ""
    return all(each in text for each in wanted)


def printings(paths: Paths, now: Snapshot) -> list[ReleaseEntry]:
    """The latest issues that this book only prints again, newest first."""
    found: list[ReleaseEntry] = []
    for entry in issued(paths):
        if not same_revision(entry.revision, now.revision) or departures(entry, now):
            break
        found.append(entry)
    return found


def _first_printing(entries: list[ReleaseEntry]) -> ReleaseEntry:
    """Of the first of these issues, which are newest first."""
    return next((entry for entry in entries if not entry.issue.get("reprint_of")), entries[-1])


def accepted_for_customers(paths: Paths) -> Accepted | None:
    """What was accepted against a reprint was accepted against its first printing."""
    accepted = read_accepted(paths)
    for entry in issued(paths):
        if accepted and entry.name == accepted.against and entry.issue.get("reprint_of"):
            return accepted.model_copy(update={"against": entry.issue["reprint_of"]})
    return accepted


def held_by_customers(paths: Paths, now: Snapshot) -> Snapshot | None:
    """The last issue before this one. A draft, an import or a reprint does not displace it.

    Until a book has been issued with Loadbook, customers hold the brochure that was imported, if there is one.
    """
    again = printings(paths, now)
    if earlier := issued(paths)[len(again) :]:
        return read(_first_printing(earlier))
    entries = lineage(paths)
    before = entries[: entries.index(again[-1])] if again else entries
    imported = [entry for entry in before if entry.manifest["imported"]]
    return read(imported[-1]) if imported else None
