"""Writing files so that a crash never leaves half of one under its final name."""

import hashlib
import json
import os
import re
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from io import BufferedReader
from itertools import count
from pathlib import Path
from threading import get_ident
from typing import Any
from unicodedata import normalize

from loadbook.base import windows
from loadbook.base.errors import Fault, InputError

_CHECKSUM_BYTES = 64
PARTIAL = ".partial"
OFFICE_LOCK = "~$"  # begins the name of the file that Excel or Word keeps beside one that it has open
# Windows refuses a rename while a reader has either file open: another job, a virus scanner or the search index.
_SECONDS_BETWEEN_RENAMES = (0.01, 0.03, 0.1, 0.3, 0.6, 1.0) if sys.platform == "win32" else ()
YAML, TABULAR = ("yaml", "yml"), ("csv", "xlsx")
_NAME = re.compile(r"\w(?:[\w.+-]{0,78}\w)?")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def plain_name(name: str, what: str) -> str:
    """The name of a publication or release, if it is safe as a folder on every system."""
    if not _NAME.fullmatch(name) or ".." in name or _WINDOWS_DEVICE.fullmatch(name):
        raise InputError(
            f"{name!r} cannot name a {what}. Use up to 80 letters, digits and . _ + -, "
            "beginning and ending with a letter or digit."
        )
    return name


def spellings(folder: Path, stem: str, endings: Sequence[str]) -> list[Path]:
    """The files of this name in any letter case, as Windows and macOS would find them."""
    wanted = {f"{stem}.{ending}".casefold() for ending in endings}
    return sorted(path for path in folder.glob("*") if path.name.casefold() in wanted)


def the_file(root: Path, folder: str, stem: str, endings: Sequence[str]) -> str:
    """A file's path from the root, in whichever case and ending it has. If there is none, its usual path."""
    found = spellings(root / folder, stem, endings)
    exact = [path for path in found if path.stem == stem] or found
    names = [f"{folder}/{path.name}" for path in exact]
    if len(names) > 1:
        raise InputError(Fault(f"{names[1]} exists too, and there is no telling which is meant. Remove one.", names[0]))
    return names[0] if names else f"{folder}/{stem}.{endings[0]}"


def open_to_read(path: Path) -> BufferedReader:
    """Open a file that Excel may have open too."""
    if sys.platform == "win32":
        return open(os.fspath(path), "rb", opener=windows.open_shared)
    return path.open("rb")


def rename(source: Path, target: Path) -> None:
    """Give a file or a folder its final name, in place of any file that has it."""
    for seconds in _SECONDS_BETWEEN_RENAMES:
        try:
            source.replace(target)
        except PermissionError:
            time.sleep(seconds)
        else:
            return
    source.replace(target)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Give a scratch path to write, which takes the place of `path` only when it is complete."""
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{path.name}.{os.getpid()}-{get_ident()}{PARTIAL}")
    try:
        yield scratch
        rename(scratch, path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        scratch.unlink(missing_ok=True)


def write(path: Path, content: bytes | str | Iterable[bytes]) -> None:
    content = content.encode() if isinstance(content, str) else content
    with replacing(path) as scratch, scratch.open("wb") as stream:
        stream.writelines([content] if isinstance(content, bytes) else content)


def own_file_names(names: Iterable[str]) -> dict[str, str]:
    """For each of a user's names, a different stem that is safe on every system."""
    stems: dict[str, str] = {}
    taken: set[str] = set()
    for name in names:
        plain = re.sub(r"[^\w.+-]+|\.{2,}", "_", name).strip("._+-")[:60].rstrip(".") or "_"
        plain = f"_{plain}" if _WINDOWS_DEVICE.fullmatch(plain) else plain
        candidates = (f"{plain}_{number}" if number > 1 else plain for number in count(1))
        stems[name] = next(each for each in candidates if normalize("NFC", each).casefold() not in taken)
        taken.add(normalize("NFC", stems[name]).casefold())
    return stems


def to_json(content: Any, indent: int | None = None) -> str:
    return json.dumps(content, ensure_ascii=False, indent=indent) + "\n"


def read_json(path: Path) -> Any:
    return json.loads(path.read_bytes())


def digest(content: bytes | str) -> str:
    return hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()


def file_digest(path: Path) -> str:
    with open_to_read(path) as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def sealed(raw: bytes) -> bytes:
    """The content with its checksum in front, for a working file."""
    return digest(raw).encode() + raw


def unsealed(stored: bytes) -> bytes | None:
    """The content of a sealed file, or None if its checksum shows damage."""
    checksum, raw = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
    return raw if digest(raw).encode() == checksum else None
