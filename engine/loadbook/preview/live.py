"""One publication as its files stand now, or as they last stood without a fault."""

import os
import time
import traceback
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from threading import Lock

from loadbook.base.errors import InputError
from loadbook.preview.recalculating import Recalculated, recalculate
from loadbook.project.paths import Paths, publications
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.model.book import Book
from loadbook.publish.web.edition import web_page_parts
from loadbook.releases import baseline
from loadbook.releases.changes import Comparison, compare, marked_up
from loadbook.releases.snapshot import Snapshot
from loadbook.tables.plan import plans
from loadbook.workflow.checking import check_inputs
from loadbook.workflow.digests import input_files

SOURCES = ("config", "templates", "releases")
# Editors save in several steps. A fault that is mended within this many seconds was only one of those steps.
SAVING = 0.4


def fingerprint(root: Path, also: Iterable[Path] = ()) -> int:
    """It changes whenever a source file is written, renamed or removed."""
    found = []
    usual = (Path(folder, name) for top in SOURCES for folder, _, names in os.walk(root / top) for name in names)
    for path in (*usual, *also):
        try:
            stat = path.stat()
        except OSError:  # an editor's lock, or a scratch file that has just gone
            continue
        found.append((str(path), stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns))
    return hash(frozenset(found))


def message_for(error: Exception) -> str:
    return str(error) if isinstance(error, InputError) else "".join(traceback.format_exception_only(error))


@dataclass
class State:
    """A calculation that has no fault."""

    version: int
    calculation: Recalculated
    before: Recalculated | None  # the last different one that a browser was shown
    warnings: list[str]
    pages: dict[bool, bytes] = field(default_factory=dict)  # by whether it is marked against the release


class Live:
    def __init__(self, paths: Paths) -> None:
        self.paths, self.last_page = paths, b""
        self.state: State | None = None
        self._fault, self._faulty_since, self._seen = "", 0.0, 0
        self.is_busy = False  # files have changed, and are being read
        self._calculating, self._rendering = Lock(), Lock()
        self._named: list[Path] = []  # by the settings and the member list, perhaps outside the usual folders

    @property
    def fault(self) -> str:
        """What is wrong with the files now, once it has lasted longer than a save."""
        return self._fault if self.state is None or time.monotonic() - self._faulty_since > SAVING else ""

    @property
    def is_stale(self) -> bool:
        return bool(self._fault)

    def refresh(self) -> State | None:
        """Bring the state up to date. What was read while a file was changing is read again."""
        with self._calculating:
            while (now := fingerprint(self.paths.root, self._named)) != self._seen:
                state, fault, self.is_busy = self.state, "", True
                try:
                    if (named := input_files(self.paths)) != self._named:
                        self._named = named
                        continue
                    state = self._read()
                except Exception as error:  # whatever a half-saved file leads to, the server carries on
                    fault = message_for(error)
                if fingerprint(self.paths.root, self._named) == now:
                    self._faulty_since = self._faulty_since if self._fault else time.monotonic()
                    self.state, self._fault, self._seen = state, fault, now
            self.is_busy = False
            return self.state

    def _read(self) -> State:
        last, loaded = self.state, check_inputs(self.paths)
        calculation = recalculate(self.paths.root, loaded.publication, last.calculation if last else None)
        before = last.before if last else None
        if last and last.pages and last.calculation.book.cells != calculation.book.cells:
            before = last.calculation
        return State(
            max(time.time_ns() // 1000, last.version + 1 if last else 0),
            calculation,
            before,
            list(map(str, loaded.warnings)),
        )

    def _earlier(self, state: State, against_release: bool) -> Snapshot | None:
        if against_release:
            return baseline.prior(self.paths, None)
        return _snapshot(state.before) if state.before else None

    def page(self, state: State, against_release: bool) -> bytes:
        """The web edition, with the cells that moved marked. Raises for a faulty template or release."""
        with self._rendering:
            if against_release not in state.pages:
                book, old = state.calculation.book, self._earlier(state, against_release)
                comparison = compare(old, _snapshot(state.calculation), book.publication) if old else None
                changes = comparison.real if comparison else []
                markup, removed = marked_up(changes), [change.cell for change in changes if not change.after]
                numbers = {cell.identity: number for number, cell in enumerate(book.cells)}
                book = replace(book, markup=markup or None, cell_numbers=numbers)
                latest = baseline.find(self.paths, None)
                facts = {
                    "name": self.paths.publication, "version": state.version, "moved": len(markup),
                    "release": latest[1] if latest else None, "removedCells": len(removed),
                    "removedMembers": _removed_members(comparison, book) if comparison else [],
                }  # fmt: skip
                state.pages[against_release] = self.last_page = b"".join(web_page_parts(book, preview=facts))
            return state.pages[against_release]


def _removed_members(comparison: Comparison, book: Book) -> list[str]:
    """By the names under which they were printed. One that has a new grade or name is still there."""
    old, present, names = comparison.old, set(comparison.selves.values()), dict[str, str]()
    for plan in plans(old.publication) if old and old.publication else ():
        if not plan.kind.row_key:
            names |= Dimensions([plan], book.say, book.layout, {}).names
    return [name for key, name in names.items() if key not in present]


class Lives:
    """The project's publications, as they come and go."""

    def __init__(self, root: Path) -> None:
        self.root, self._started = root, dict[str, Live]()

    def names(self) -> list[str]:
        try:
            return publications(self.root)
        except (OSError, InputError):  # the publication itself will say what cannot be read
            return list(self._started)

    def get(self, name: str) -> Live | None:
        return self._started.setdefault(name, Live(Paths(self.root, name))) if name in self.names() else None

    def refresh(self) -> None:
        """Only a publication that has been asked for is kept up to date."""
        for live in list(self._started.values()):
            live.refresh()


def _snapshot(calculation: Recalculated) -> Snapshot:
    return Snapshot("", calculation.book.cells, calculation.publication)
