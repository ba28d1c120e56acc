"""A user's file, kept inside the project and within the stated limits."""

import codecs
import re
from dataclasses import dataclass
from pathlib import Path

from loadbook.base import files, limits
from loadbook.base.errors import Fault, InputError

# Almost any bytes can be read as Windows-1252. These mean damaged UTF-8, or another alphabet's code page.
_NOT_WINDOWS_1252 = re.compile(rb"\A\xef\xbb\xbf|[\xc2\xc3][\x80-\xbf]|\xe2\x80|[\xa1-\xff]{4}")


@dataclass(frozen=True)
class Source:
    path: Path
    name: str  # as messages show it

    @classmethod
    def within(cls, root: Path, relative: str) -> "Source":
        """Links are followed first, so that none can lead out of the project."""
        source = cls(root / relative, Path(relative).as_posix())
        if "\0" in relative or not source.path.resolve().is_relative_to(root.resolve()):
            raise source.error("lies outside the project. Copy it into config/.")
        return source

    def error(self, cause: str, place: str = "", field: str = "") -> InputError:
        return InputError(Fault(cause, self.name, place, field))

    def read_bytes(self, limit: int = limits.FILE_BYTES) -> bytes:
        try:
            if not self.path.is_file():
                raise self.error("no such file.")
            if (size := self.path.stat().st_size) > limit:
                raise self.error(f"is {size / 1e6:.1f} MB, and the limit is {limit / 1e6:.0f} MB.")
            with files.open_to_read(self.path) as stream:
                return stream.read()
        except PermissionError as error:
            raise self.error(f"cannot be read: {error.strerror}. If another program has it open, close it.") from error
        except OSError as error:
            raise self.error(f"cannot be read: {error.strerror}.") from error

    def read_text(self, limit: int = limits.FILE_BYTES) -> str:
        raw = self.read_bytes(limit)
        try:
            text = _decode(raw)
        except UnicodeDecodeError as error:
            line = raw.count(b"\n", 0, error.start) + 1
            cause = "is not UTF-8, UTF-16 or Windows-1252 text. Save it as UTF-8."
            raise self.error(cause, f"line {line}") from error
        if "\0" in text:
            raise self.error("is not a text file. Save it as UTF-8.")
        return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _decode(raw: bytes) -> str:
    if raw.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return raw.decode("utf-32")
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16")
    start = raw[:400]
    if start.count(0) > len(start) / 4:
        return raw.decode("utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        if _NOT_WINDOWS_1252.search(raw):
            raise
        return raw.decode("cp1252")
