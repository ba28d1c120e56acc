"""`loadbook init`."""

import shutil
from collections.abc import Iterator
from pathlib import Path

from loadbook.base import files
from loadbook.base.errors import InputError, nearest
from loadbook.base.resources import SHIPPED
from loadbook.catalog.source import Source
from loadbook.catalog.yaml_file import read_yaml
from loadbook.project.paths import publications
from loadbook.project.schema import settings_schema

STARTER = "starter"
SKELETON = SHIPPED / "templates" / "project"
# Kept under plain names, so that neither git nor the wheel's builder takes them for its own.
_DOTTED = {
    "gitignore": ".gitignore",
    "gitattributes": ".gitattributes",
    "loadbook.yml": ".github/workflows/loadbook.yml",
}


def _files_of(config: Path, example: str) -> Iterator[Path]:
    yield (settings := config / "publications" / f"{example}.yaml")
    yield from (config / "members").glob(f"{example}.csv")
    yield from sorted((config / "content" / example).glob("*"))
    for chapter in read_yaml(Source(settings, settings.name)).content.get("chapters", ()):
        yield from _files_of(config, chapter["publication"])


def start_project(folder: Path, example: str) -> list[Path]:
    """Copy an example into a folder. Nothing is overwritten, so it can also add to a project."""
    known = [STARTER, *publications(SHIPPED)]
    if example not in known:
        raise InputError(f"{example!r} is not an example. {nearest(example, known)}")
    config = (SKELETON if example == STARTER else SHIPPED) / "config"
    copies = {folder / "config" / source.relative_to(config): source for source in _files_of(config, example)}
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file, not a folder.")
    if taken := [str(target) for target in copies if target.exists()]:
        raise InputError(f"{', '.join(taken)} exists already, and is left as it is. Choose another folder.")
    copies |= {folder / name: SKELETON / source for source, name in _DOTTED.items() if not (folder / name).exists()}
    if not (folder / "constraints.txt").exists():  # for the install in CI
        copies[folder / "constraints.txt"] = SHIPPED / "constraints.txt"
    for target, source in copies.items():
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
    files.write(schema := folder / "config" / "publication.schema.json", settings_schema())
    return [*copies, schema]
