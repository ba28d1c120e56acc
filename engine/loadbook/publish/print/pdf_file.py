"""A PDF file, written as it is made.

A tagged table has an object for every cell, which a library that holds the whole file cannot afford for a large book.
"""

import hashlib
import io
import re
import zlib
from itertools import groupby

import pikepdf

OBJECTS_IN_A_STREAM = 4000
# A stream's length is written afresh, and PDF/A forbids a picture to ask for smoothing.
_NOT_COPIED = ("/Length", "/Interpolate")


def string(text: str) -> str:
    return f"<FEFF{text.encode('utf-16-be', 'replace').hex()}>"


def as_written(item: object) -> str:
    """An object of a file that pikepdf has read, with its references left as they are."""
    return pikepdf.Array([item]).unparse().decode("latin-1")[1:-1].strip()


class PdfFile:
    def __init__(self) -> None:
        self._out = io.BytesIO(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
        self._out.seek(0, io.SEEK_END)
        self._places = bytearray(b"\0\0\0\0\0\xff\xff")  # the cross-reference stream: seven bytes for each object
        self._waiting: list[tuple[int, str]] = []
        self._shared: dict[bytes, str] = {}

    def reserve(self) -> int:
        self._places += bytes(7)
        return len(self._places) // 7 - 1

    def _record(self, number: int, kind: int, where: int, index: int) -> None:
        self._places[7 * number : 7 * number + 7] = (kind << 48 | where << 16 | index).to_bytes(7)

    def put(self, number: int, content: str) -> str:
        self._waiting.append((number, content))
        if len(self._waiting) >= OBJECTS_IN_A_STREAM:
            self._flush()
        return f"{number} 0 R"

    def add(self, content: str) -> str:
        return self.put(self.reserve(), content)

    def _flush(self) -> None:
        holder, index, offset = self.reserve(), [], 0
        for at, (number, content) in enumerate(self._waiting):
            self._record(number, 2, holder, at)
            index.append(f"{number} {offset} ")
            offset += len(content) + 1
        head, body = "".join(index), "\n".join(content for _, content in self._waiting)
        entries = f"/Type/ObjStm/N {len(index)}/First {len(head)}/Filter/FlateDecode"
        self._write(holder, entries, zlib.compress((head + body).encode("latin-1")))
        self._waiting = []

    def _write(self, number: int, entries: str, data: bytes) -> str:
        self._record(number, 1, self._out.tell(), 0)
        self._out.write(f"{number} 0 obj\n<<{entries}/Length {len(data)}>>\nstream\n".encode("latin-1"))
        self._out.write(data + b"\nendstream\nendobj\n")
        return f"{number} 0 R"

    def stream(self, entries: str, data: bytes, compress: bool = True) -> str:
        """One that the file already has, such as a font, is not written again."""
        if (key := hashlib.sha256(entries.encode() + data).digest()) not in self._shared:
            entries, data = (f"{entries}/Filter/FlateDecode", zlib.compress(data)) if compress else (entries, data)
            self._shared[key] = self._write(self.reserve(), entries, data)
        return self._shared[key]

    def copy(self, item: object, copied: dict[tuple[int, int], str]) -> str:
        """An object of another file, with all that it refers to. `copied` is kept for as long as that file is."""
        if not isinstance(item, pikepdf.Object):
            return as_written(item)
        if not item.is_indirect:
            return self._copy_of(item, copied)
        if item.objgen not in copied:
            content = self._copy_of(item, copied)
            if not isinstance(item, pikepdf.Stream):
                key = hashlib.sha256(content.encode()).digest()
                content = self._shared.get(key) or self._shared.setdefault(key, self.add(content))
            copied[item.objgen] = content
        return copied[item.objgen]

    def _copy_of(self, item: pikepdf.Object, copied: dict[tuple[int, int], str]) -> str:
        if isinstance(item, pikepdf.Stream | pikepdf.Dictionary):
            pairs = ((key, value) for key, value in item.items() if key not in _NOT_COPIED)
            entries = "".join(
                f"{pikepdf.Name(key).unparse().decode()} {self.copy(value, copied)}" for key, value in pairs
            )
            if isinstance(item, pikepdf.Stream):
                return self.stream(entries, item.read_raw_bytes(), compress="/Filter" not in item)
            return f"<<{entries}>>"
        plain = item.unparse(resolved=True).decode("latin-1")
        if isinstance(item, pikepdf.Array) and " 0 R" in plain:
            return f"[{' '.join(self.copy(each, copied) for each in item.as_list())}]"
        return plain

    def _cross_references(self) -> tuple[str, bytes]:
        """Any more entries for their stream, and its content."""
        return "", bytes(self._places)

    def finish(self, root: str, info: str) -> bytes:
        if self._waiting:
            self._flush()
        number, start = self.reserve(), self._out.tell()
        self._record(number, 1, start, 0)
        identity = hashlib.sha256(self._out.getbuffer()).hexdigest()[:32]
        entries = f"/Type/XRef/W[1 4 2]/Size {number + 1}/Root {root}/Info {info}/ID[<{identity}><{identity}>]"
        more, places = self._cross_references()
        self._write(number, f"{entries}{more}/Filter/FlateDecode", zlib.compress(places))
        self._out.write(f"startxref\n{start}\n%%EOF\n".encode())
        return self._out.getvalue()


class PdfUpdate(PdfFile):
    """Objects that are appended to a finished file, and replace any of the same number (ISO 32000, 7.5.6)."""

    def __init__(self, original: bytes, size: int) -> None:
        super().__init__()
        self._out = io.BytesIO()
        self._out.write(original + b"\n")
        self._places = bytearray(7 * size)
        self._previous = int(re.findall(rb"startxref\s+(\d+)", original[-1024:])[-1])

    def _cross_references(self) -> tuple[str, bytes]:
        """Of the objects that were written, in runs of consecutive numbers."""
        index, places, start = [], bytearray(), 0
        for is_written, run in groupby(self._places[::7], bool):
            count = len(list(run))
            if is_written:
                index.append(f"{start} {count}")
                places += self._places[7 * start : 7 * (start + count)]
            start += count
        return f"/Prev {self._previous}/Index[{' '.join(index)}]", bytes(places)
