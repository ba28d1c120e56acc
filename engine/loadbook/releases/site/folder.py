"""The folder that a site is written to. Its ledger says which files are the site's, so that no other is replaced."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from loadbook.base import files
from loadbook.base.errors import Fault, InputError
from loadbook.releases.site.shelf import ReleaseSeries

LEDGER = ".loadbook-site.json"
FORMAT = 2  # The first was only the mapping of files to their checksums.


def _checksums_of(path: Path) -> set[str]:
    """A page's with either line ending, since git may have changed them."""
    if path.suffix != ".html":
        return {files.file_digest(path)}
    raw = path.read_bytes()
    plain = raw.replace(b"\r\n", b"\n")
    return set(map(files.digest, (raw, plain, plain.replace(b"\n", b"\r\n"))))


def _releases_of(books: list[ReleaseSeries]) -> dict[str, str]:
    issues = (issue for series in books for issue in series.issues)
    return {issue.entry.manifest["checksum"]: f"releases/{issue.folder}/{issue.name}" for issue in issues}


class SiteFolder:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.sums: dict[str, list[str]] = {}
        self.releases: dict[str, str] | None = None  # those that it was made from, by their checksums
        self.withdrawn: dict[str, str] = {}  # the checksum of each file that has been marked so
        if (folder / LEDGER).exists():
            self._read_ledger()

    def _read_ledger(self) -> None:
        cause = "is damaged, so there is no telling which files are the site's. Choose an empty folder."
        with suppress(ValueError, TypeError, AttributeError, KeyError):
            stored = files.read_json(self.folder / LEDGER)
            if stored.get("format", 1) > FORMAT:
                cause = "was written by a later Loadbook. Upgrade this one."
            else:
                if "format" in stored:
                    self.releases, self.withdrawn = dict(stored["releases"]), dict(stored["withdrawn"])
                self.sums = {name: list(sums) for name, sums in stored.get("files", stored).items()}
                return
        raise InputError(Fault(cause, str(self.folder / LEDGER)))

    def _write_ledger(self) -> None:
        ledger = {"format": FORMAT, "releases": self.releases, "withdrawn": self.withdrawn, "files": self.sums}
        files.write(self.folder / LEDGER, files.to_json(ledger, 1))

    def lost_releases(self, books: list[ReleaseSeries]) -> list[str]:
        """Those that the site was made from, and that the project does not have."""
        present = _releases_of(books)
        return [name for checksum, name in (self.releases or {}).items() if checksum not in present]

    def _is_of(self, books: list[ReleaseSeries]) -> bool:
        issues = [issue for series in books for issue in series.issues]
        if self.releases is not None:
            return not self.releases or len(self.lost_releases(books)) < len(self.releases)
        # The first ledger names no release. But its files were copied as issued, except for superseded pages.
        names = {name.partition("/")[0] for name in self.sums if "/" in name}
        copied = {
            checksum
            for name, sums in self.sums.items()
            for checksum in sums
            if not name.endswith("index.html") and not (name.endswith(".html") and "/superseded/" in name)
        }
        if not copied:
            return not names or any({issue.folder, issue.issued_as} & names for issue in issues)
        originals = (path for issue in issues for path in issue.releases.issued(issue.name).values())
        return any(_checksums_of(path) & copied for path in originals)

    def refuse_another_projects(self, books: list[ReleaseSeries]) -> None:
        if not self._is_of(books):
            cause = (
                "holds a site made from releases that this project does not have, which may be another project's. "
                "Choose another folder, such as one inside it, or empty this one."
            )
            raise InputError(Fault(cause, str(self.folder)))

    def _is_inside(self, path: Path) -> bool:
        return path.resolve().is_relative_to(self.folder.resolve()) and not path.is_symlink()

    def _is_ours(self, name: str) -> bool:
        path = self.folder / name
        if name not in self.sums or not self._is_inside(path) or not path.is_file():
            return False
        return not _checksums_of(path).isdisjoint(self.sums[name])

    def _is_free(self, name: str) -> bool:
        path = self.folder / name
        return self._is_inside(path) and not path.exists() and not any(each.is_file() for each in path.parents)

    def write(
        self, contents: Iterable[tuple[str, bytes]], books: list[ReleaseSeries], withdraw: Callable[[str, bytes], bytes]
    ) -> list[str]:
        """The first content for an address stands. Returns the files that no release has any more, newly marked."""
        with TemporaryDirectory(prefix="loadbook-") as scratch:
            made: dict[str, str] = {}

            def put_by(name: str, raw: bytes) -> None:
                made[name] = files.digest(raw)
                Path(scratch, made[name]).write_bytes(raw)

            for name, raw in contents:
                if name not in made:
                    put_by(name, raw)
            if theirs := [name for name in made if not (self._is_ours(name) or self._is_free(name))]:
                cause = "is there already, and is not as the site made it. Move it, or choose another folder."
                raise InputError(Fault(cause, str(self.folder / name)) for name in theirs)
            left = [name for name in self.sums if name not in made and self._is_ours(name)]
            newly = [name for name in left if self.withdrawn.get(name) not in _checksums_of(self.folder / name)]
            for name in left:
                raw = (self.folder / name).read_bytes()
                raw = raw.replace(b"\r\n", b"\n") if name.endswith(".html") else raw
                put_by(name, withdraw(name, raw) if name in newly else raw)
            self.withdrawn = {name: made[name] for name in left}
            self._replace(made, Path(scratch), _releases_of(books))
        return newly

    def _replace(self, made: dict[str, str], scratch: Path, releases: dict[str, str]) -> None:
        """The ledger is written first, so that a kill leaves no file unclaimed."""
        for name, checksum in made.items():
            self.sums[name] = sorted({*self.sums.get(name, ()), checksum})
        self.releases = (self.releases or {}) | releases
        self._write_ledger()
        for partial in self.folder.rglob(f".*{files.PARTIAL}"):  # which a kill left
            if partial.with_name(partial.name[1:].rsplit(".", 2)[0]).relative_to(self.folder).as_posix() in self.sums:
                partial.unlink()
        # Each page comes after the files that it leads to.
        for name in sorted(made, key=lambda name: (name.endswith(".html"), -name.count("/"))):
            path = self.folder / name
            if not path.exists() or made[name] not in _checksums_of(path):
                files.write(path, (scratch / made[name]).read_bytes())
        self.sums = {name: [checksum] for name, checksum in sorted(made.items())}
        self.releases = releases
        self._write_ledger()
