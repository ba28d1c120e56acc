"""A static site of what has been released. It reads only releases, so it can hold no draft.

`shelf` reads them, `fates` follows products and tables through them, `addresses` says what stands at each address that
was ever published, `marks` puts the site's words on a released file, `pages` makes its own, and `folder` writes it all.
"""

from collections.abc import Callable
from itertools import chain
from pathlib import Path

from loadbook.base.errors import InputError, some_of
from loadbook.project.paths import publications
from loadbook.releases.site.addresses import Addresses
from loadbook.releases.site.folder import SiteFolder
from loadbook.releases.site.marks import withdrawn_from_the_site
from loadbook.releases.site.pages import BookPages, home_page, home_phrases
from loadbook.releases.site.shelf import ReleaseSeries, shelf

_FORMATS = {"pdf": "PDF", "html": "web edition", "xlsx": "workbook"}


def _refuse_the_projects_own(root: Path, folder: Path) -> None:
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file, not a folder.")
    is_within = any(folder.resolve().is_relative_to(root / name) for name in ("config", "releases", "templates"))
    if is_within or folder.resolve() == root / "output":
        raise InputError(f"{folder} holds the project's own files. Choose another folder.")


def _warn_of(root: Path, series: ReleaseSeries, warn: Callable[[str], object]) -> None:
    current = series.current
    lost = [
        words
        for ending, words in _FORMATS.items()
        if not current.file_for(ending) and any(issue.file_for(ending) for issue in series.issues)
    ]
    if lost:
        warn(
            f"release {current.name} of {series.name} has no {' or '.join(lost)}, so the site keeps the earlier "
            "files, marked as superseded. Build every format, and release again under a new name."
        )
    if series.name not in publications(root):
        warn(
            f"releases/{series.name} belongs to no publication, and the site shows it as current. "
            f"If it was renamed, list {series.name} under `formerly` in the new settings."
        )


def write_site(root: Path, folder: Path, warn: Callable[[str], object] = lambda words: None) -> int:
    """Returns how many books it has."""
    _refuse_the_projects_own(root, folder)
    books, site = shelf(root), SiteFolder(folder)
    site.refuse_another_projects(books)
    lost = site.lost_releases(books)
    pages = [BookPages(root, series) for series in books]
    addresses = [Addresses(each) for each in pages]
    # A book's own addresses come first, in case another book once had its name.
    contents = chain(
        *(each.own() for each in addresses),
        *(each.former() for each in addresses),
        [("index.html", home_page(root, pages))],
    )
    say = home_phrases(root, pages)
    withdrawn = site.write(contents, books, lambda name, raw: withdrawn_from_the_site(root, say, name, raw))
    if lost:
        warn(f"the site had {', '.join(lost)}, which this project does not. If your copy is behind, update it.")
    if withdrawn:
        warn(
            f"the project no longer has the release that published {some_of(withdrawn)}. "
            "The site keeps such files, marked as withdrawn. Restore the release, or delete them by hand."
        )
    for series in books:
        _warn_of(root, series, warn)
    return len(books)
