"""releases/PUB/NAME/: plain CSV and JSON, written once and whole."""

import csv
import io
import json
import os
import shutil
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from loadbook.base import files
from loadbook.base.errors import Fault, InputError, nearest
from loadbook.base.version import __version__
from loadbook.cells.cell import cells_csv, csv_text, revived
from loadbook.project.paths import Paths, publications
from loadbook.releases.large_books import released_cells
from loadbook.releases.record import Record
from loadbook.releases.snapshot import Snapshot
from loadbook.tables.publication import Publication

FORMAT = 1
MANIFEST, ISSUED, REVIEW = "release.json", "issued", "review"
_RESTORE = "Restore it from version control."


def _seal(manifest: Mapping[str, Any]) -> str:
    return files.digest(json.dumps({k: v for k, v in manifest.items() if k != "checksum"}, sort_keys=True))


def _written(path: Path, raw: bytes) -> str:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as stream:
        stream.write(raw)
        stream.flush()
        os.fsync(stream.fileno())
    return files.digest(raw)


class Releases:
    def __init__(self, paths: Paths) -> None:
        self.paths = paths

    def names(self) -> list[str]:
        folder = self.paths.releases
        return sorted(path.name for path in folder.glob("[!.]*") if path.is_dir())

    def _error(self, name: str, file: str, cause: str) -> InputError:
        return InputError(Fault(cause, f"releases/{self.paths.publication}/{name}/{file}"))

    def _manifest(self, name: str) -> dict[str, Any]:
        try:
            manifest: dict[str, Any] = files.read_json(self.paths.releases / name / MANIFEST)
            if manifest["format"] > FORMAT:
                cause = f"is in format {manifest['format']}, and this Loadbook reads up to {FORMAT}. Upgrade Loadbook."
                raise self._error(name, MANIFEST, cause)
            if manifest["checksum"] == _seal(manifest):
                return manifest
        except (OSError, ValueError, KeyError, TypeError):
            pass
        raise self._error(name, MANIFEST, f"is missing or damaged. {_RESTORE}")

    def latest(self) -> str | None:
        """The newest release, by the sequence number that each release took when it was made."""
        sequences = {name: self._manifest(name)["sequence"] for name in self.names()}
        last = [name for name, number in sequences.items() if number == max(sequences.values())]
        if len(last) > 1:
            raise InputError(
                f"releases/{self.paths.publication}: {' and '.join(last)} were made side by side, so neither is the "
                "latest. Name one (--against NAME), and make a new release to settle it."
            )
        return last[0] if last else None

    def latest_imported(self) -> str | None:
        manifests = {name: self._manifest(name) for name in self.names()}
        imported = [name for name, manifest in manifests.items() if manifest["imported"]]
        return max(imported, key=lambda name: manifests[name]["sequence"], default=None)

    def verified(self, name: str) -> tuple[dict[str, Any], dict[str, bytes]]:
        if files.plain_name(name, "release") not in self.names():
            raise InputError(
                f"releases/{self.paths.publication} has no release {name!r}. {nearest(name, self.names())}"
            )
        manifest, contents = self._manifest(name), {}
        for file, checksum in manifest["files"].items():
            path = self.paths.releases / name / Path(file).name
            raw = path.read_bytes() if path.is_file() else b""
            # git may have changed the line endings, which changes nothing that is stored.
            if files.digest(raw := raw.replace(b"\r\n", b"\n")) != checksum:
                raise self._error(
                    name, file, f"is missing or damaged: its checksum is not the recorded one. {_RESTORE}"
                )
            contents[file] = raw
        return manifest, contents

    def read(self, name: str) -> Snapshot:
        manifest, contents = self.verified(name)
        try:
            made = partial(Snapshot, version=manifest["loadbook"], made_as=(manifest["publication"], manifest["name"]))
            cells = released_cells(self.paths.releases / name / "cells.csv", contents["cells.csv"])
            if manifest["imported"]:
                remarks = csv.reader(io.StringIO(contents.get("remarks.csv", b"").decode()))
                rows = [list(map(revived, row)) for row in remarks][1:]
                return made(name, cells, remarks={(row[0], row[1], row[2], row[3]): row[4] for row in rows})
            publication = Publication.from_json(json.loads(contents["inputs.json"]))
            record = Record(json.loads(contents["texts.json"]), **json.loads(contents.get("record.json", b"{}")))
            return made(name, cells, publication, record, manifest["engine"])
        except (ValidationError, ValueError, KeyError, TypeError) as error:
            cause = f"holds what this Loadbook cannot read. It was made by version {manifest.get('loadbook')}."
            raise self._error(name, "", cause) from error

    def prior(self, name: str | None) -> Snapshot | None:
        """The one named, or else the latest, if there is any."""
        name = self.latest() if name is None else name
        return None if name is None else self.read(name)

    def strays(self) -> list[str]:
        """Folders of releases that belong to no publication, as after a renaming."""
        known = publications(self.paths.root)
        folders = (path for path in self.paths.releases.parent.glob("[!.]*") if any(path.glob(f"*/{MANIFEST}")))
        return sorted(path.name for path in folders if path.name not in known)

    def issued(self, name: str) -> dict[str, Path]:
        """The files that went out with a release, by their names. Raises for one that is not as it was."""
        return self._kept(name, ISSUED)

    def reviews(self, name: str) -> dict[str, Path]:
        """Likewise the reviews that were read for it, which are not for customers."""
        return self._kept(name, REVIEW)

    def _kept(self, name: str, folder: str) -> dict[str, Path]:
        found = {}
        for file, checksum in self._manifest(name).get(folder, {}).items():
            path = found[file] = self.paths.releases / name / folder / file
            raw = (
                path.read_bytes()
                if ".." not in Path(file).parts and not Path(file).is_absolute() and path.is_file()
                else b""
            )
            if checksum not in (files.digest(raw), files.digest(raw.replace(b"\r\n", b"\n"))):
                raise self._error(
                    name, f"{folder}/{file}", f"is missing or damaged: its checksum is not the recorded one. {_RESTORE}"
                )
        return found

    def manifests(self) -> dict[str, dict[str, Any]]:
        """Oldest first."""
        return dict(
            sorted(((name, self._manifest(name)) for name in self.names()), key=lambda each: each[1]["sequence"])
        )

    def free_folder(self, name: str) -> Path:
        target = self.paths.releases / files.plain_name(name, "release")
        if target.exists() or name.casefold() in map(str.casefold, self.names()):
            raise InputError(f"releases/{self.paths.publication}/{name} exists, and a release is never overwritten.")
        return target

    def write(
        self,
        name: str,
        snapshot: Snapshot,
        published: Mapping[str, str],
        issue: Mapping[str, Any] | None = None,
        issued: Iterable[tuple[str, bytes]] = (),
        reviews: Iterable[tuple[str, bytes]] = (),
    ) -> Path:
        """The caller holds the project's lock. `issue` is its date, revision and approvals, and `issued` its files."""
        target, contents = self.free_folder(name), {"cells.csv": cells_csv(snapshot.cells)}
        if snapshot.publication:
            contents["inputs.json"] = files.to_json(snapshot.publication.to_json(), 1)
            contents["texts.json"] = files.to_json(snapshot.texts, 1)
            rest = {"sums": snapshot.record.sums, "conditions": snapshot.record.conditions}
            contents["record.json"] = files.to_json(rest, 1)
        if snapshot.remarks:
            header = ("table", "member", "case", "quantity", "reason")
            contents["remarks.csv"] = csv_text(header, [(*cell, reason) for cell, reason in snapshot.remarks.items()])
        manifest: dict[str, Any] = {
            "format": FORMAT,
            "publication": self.paths.publication,
            "name": name,
            "sequence": 1 + max((self._manifest(each)["sequence"] for each in self.names()), default=0),
            "imported": snapshot.is_imported,
            "loadbook": __version__,
            "engine": snapshot.engine,
            "files": {file: files.digest(text) for file, text in contents.items()},
            "published": dict(published),
        }
        scratch = target.with_name(files.PARTIAL)
        shutil.rmtree(scratch, ignore_errors=True)  # left by a run that was killed
        scratch.mkdir(parents=True)
        try:
            sums = {file: _written(scratch / ISSUED / file, raw) for file, raw in issued}
            manifest |= {"issue": dict(issue), "issued": sums} if issue else {}
            manifest[REVIEW] = {file: _written(scratch / REVIEW / file, raw) for file, raw in reviews}
            contents[MANIFEST] = files.to_json(manifest | {"checksum": _seal(manifest)}, 2)
            for file, text in contents.items():
                _written(scratch / file, text.encode())
            files.rename(scratch, target)
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
        return target
