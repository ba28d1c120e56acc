"""A static site of what has been released. It reads only releases, so it can hold no draft."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from html import escape
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple
from urllib.parse import quote

from loadbook.base import files
from loadbook.base.errors import Fault, InputError
from loadbook.catalog.settings import Settings
from loadbook.project.paths import Paths
from loadbook.publish.model.phrases import Phrases, on_one_line
from loadbook.publish.model.templates import render, template_sources
from loadbook.releases.store import MANIFEST, Releases

LEDGER = ".loadbook-site.json"  # what the site is made of, so that nothing else is ever replaced
Content = bytes | Path


class Issue(NamedTuple):
    name: str
    settings: Settings
    facts: dict[str, Any]  # empty for a release from before files were kept
    kept: dict[str, Path]


def _issues(paths: Paths) -> list[Issue]:
    """Newest first."""
    releases, found = Releases(paths), []
    releases.latest()  # which refuses two that were made side by side
    for name, manifest in releases.manifests().items():
        if not manifest["imported"]:
            settings = Settings.model_validate(json.loads(releases.verified(name)[1]["inputs.json"])["settings"])
            found += [] if settings.draft else [Issue(name, settings, manifest.get("issue", {}), releases.issued(name))]
    return found[::-1]


def _phrases(root: Path, settings: Settings) -> Phrases:
    return Phrases(
        root, [each for each in settings.languages if template_sources(root, f"locales/{each}.yaml")] or ["en"]
    )


def _told(say: Phrases, issue: Issue, folder: str) -> dict[str, Any]:
    """What the pages say of one release."""
    lines = [say(f"document.{name}", value=value) for name, value in issue.settings.document if value]
    lines.append(
        say("site.released", name=issue.name, date=issue.facts["date"])
        if issue.facts
        else say("site.release", name=issue.name)
    )
    lines += map(say.value, issue.settings.evaluation_reports)
    if approvals := issue.facts.get("approvals"):
        lines.append(say("approved.review-short", names=", ".join(each["by"] for each in approvals)))
    books, sheets = [], []
    for file in issue.kept:
        address, path = quote(folder + file), PurePosixPath(file)
        if len(path.parts) > 1:
            sheets.append((address, issue.facts["products"].get(path.stem, path.stem)))
        elif say.has(key := f"site.{'notice-' * path.stem.endswith('.notice')}{path.suffix[1:]}"):
            books.append((address, on_one_line(say(key))))
    return {"facts": [on_one_line(line) for line in lines], "books": books, "sheets": sheets}


def _marked_as_superseded(page: bytes, words: str) -> bytes:
    banner = f'<p class="review strong" role="note"><a href="../../index.html">{escape(words)}</a></p>'
    return re.sub(rb"<body[^>]*>", lambda body: body[0] + banner.encode(), page, count=1)


def _of_a_publication(root: Path, name: str, issues: list[Issue]) -> Iterator[tuple[str, Content]]:
    current, *earlier = issues
    say, common = _phrases(root, current.settings), {"brand": current.settings.brand}
    common_words = {"say": lambda key: on_one_line(say(key)), "language": say.languages[0], **common}
    title = on_one_line(say.text(current.settings.title))
    yield from ((f"{name}/{file}", path) for file, path in current.kept.items())
    for issue in earlier:
        folder = f"{name}/superseded/{issue.name}/"
        for file, path in issue.kept.items():
            is_a_page = file.endswith(".html")
            yield (
                folder + file,
                _marked_as_superseded(path.read_bytes(), on_one_line(say("site.see-current"))) if is_a_page else path,
            )
    older = [_told(say, issue, f"superseded/{issue.name}/") for issue in earlier]
    page = render(root, "site-book.html", title=title, current=_told(say, current, ""), earlier=older, **common_words)
    yield f"{name}/index.html", page.encode()


def _contents(root: Path) -> dict[str, Content]:
    folders = sorted({path.parents[1].name for path in root.glob(f"releases/[!.]*/[!.]*/{MANIFEST}")})
    released = {name: issues for name in folders if (issues := _issues(Paths(root, name)))}
    found: dict[str, Content] = {}
    books = []
    for name, issues in released.items():
        found.update(_of_a_publication(root, name, issues))
        say = _phrases(root, issues[0].settings)
        title = on_one_line(say.text(issues[0].settings.title))
        books.append({"title": title, "page": quote(f"{name}/index.html"), **_told(say, issues[0], f"{name}/")})
    first = next((issues[0].settings for issues in released.values()), Settings.model_construct())
    say = _phrases(root, first)
    values = {"say": lambda key: on_one_line(say(key)), "language": say.languages[0], "brand": first.brand}
    return found | {"index.html": render(root, "site.html", title=first.brand.name, books=books, **values).encode()}


def _ledger(folder: Path) -> dict[str, list[str]]:
    if not (path := folder / LEDGER).exists():
        return {}
    with suppress(ValueError, TypeError, AttributeError):
        return {name: list(sums) for name, sums in files.read_json(path).items()}
    raise InputError(
        Fault("is damaged, so there is no telling which files are the site's. Choose an empty folder.", str(path))
    )


def write_site(root: Path, folder: Path) -> int:
    """Returns how many books it has. The ledger is written first, so that a kill leaves no file unclaimed."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file, not a folder.")
    if (
        any(folder.resolve().is_relative_to(root / name) for name in ("config", "releases", "templates"))
        or folder.resolve() == root / "output"
    ):
        raise InputError(f"{folder} holds the project's own files. Choose another folder.")
    contents, ours = _contents(root), _ledger(folder)
    sums = {
        name: files.digest(each) if isinstance(each, bytes) else files.file_digest(each)
        for name, each in contents.items()
    }

    def is_ours(name: str) -> bool:
        path = folder / name
        is_inside = path.resolve().is_relative_to(folder.resolve()) and not path.is_symlink()
        return is_inside and path.is_file() and files.file_digest(path) in ours.get(name, ())

    def is_free(name: str) -> bool:
        path = folder / name
        is_blocked = any(each.is_file() for each in path.parents) or path.exists() or path.is_symlink()
        return not is_blocked and path.resolve().is_relative_to(folder.resolve())

    if theirs := [name for name in contents if not (is_ours(name) or is_free(name))]:
        cause = "is there already, and is not as the site made it. Move it, or choose another folder."
        raise InputError(Fault(cause, str(folder / name)) for name in theirs)
    both = {name: sorted({*ours.get(name, ()), *filter(None, [sums.get(name)])}) for name in (*ours, *sums)}
    files.write(folder / LEDGER, files.to_json(both))
    for scratch in folder.rglob(f".*{files.PARTIAL}"):  # which a kill left
        if scratch.with_name(scratch.name[1:].rsplit(".", 2)[0]).relative_to(folder).as_posix() in both:
            scratch.unlink()
    for name, content in contents.items():  # each page comes after the files that it leads to
        files.write(folder / name, content if isinstance(content, bytes) else content.read_bytes())
    for name in (name for name in ours if name not in contents and is_ours(name)):
        (folder / name).unlink()
    files.write(folder / LEDGER, files.to_json({name: [checksum] for name, checksum in sums.items()}))
    return sum(name.endswith("/index.html") for name in contents)
