"""Where things are in a project."""

from dataclasses import dataclass
from pathlib import Path

from loadbook.base.errors import InputError, nearest
from loadbook.base.files import YAML, plain_name, the_file

SETTINGS_FOLDER = "config/publications"

FORMATS = ("csv", "html", "pdf", "xlsx")


def publications(root: Path) -> list[str]:
    return sorted({path.stem for path in (root / SETTINGS_FOLDER).glob("[!.]*") if path.suffix[1:].lower() in YAML})


def chosen_publications(root: Path, names: list[str]) -> list[str]:
    """The named publications, checked to exist. With no names, all of them."""
    known = publications(root)
    if not known:
        raise InputError(
            f"{root} is not a project: it has no {SETTINGS_FOLDER}/*.yaml. "
            "Give --project DIR, or start one with: loadbook init DIR"
        )
    for name in names or known:
        if plain_name(name, "publication") not in known:
            raise InputError(f"{SETTINGS_FOLDER}/{name}.yaml: no such publication. {nearest(name, known)}")
    return list(dict.fromkeys(names)) or known


@dataclass(frozen=True)
class Paths:
    root: Path
    publication: str

    @property
    def settings_file(self) -> str:
        return the_file(self.root, SETTINGS_FOLDER, self.publication, YAML)

    @property
    def accepted_file(self) -> str:
        return the_file(self.root, "config/accepted", self.publication, YAML)

    @property
    def approvals_file(self) -> str:
        return the_file(self.root, "config/approvals", self.publication, YAML)

    @property
    def releases(self) -> Path:
        return self.root / "releases" / self.publication

    @property
    def output(self) -> Path:
        return self.root / "output" / self.publication

    @property
    def work(self) -> Path:
        return self.root / "output" / ".work" / self.publication

    def record_of(self, output: Path) -> Path:
        """A file that says that a build made this one, and holds its checksum. It outlives the working files."""
        return self.root / "output" / ".made" / self.publication / output.relative_to(self.output)

    def brochure(self, ending: str) -> Path:
        return self.output / f"{self.publication}.{ending}"
