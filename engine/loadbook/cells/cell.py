"""The cell, and cells.csv."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from sys import intern
from typing import NamedTuple

from loadbook.base.units import shortest

Case = Mapping[str, float | str]
Identity = tuple[str, str, str, str]
TEXT = "text"
CRIPPLING_OR_DEFLECTION = "*"
STIFFEN_INNER_SUPPORTS = "¶"
TOO_HIGH_TO_PRINT = "•"
INADEQUATE = "×"
NOT_RATED = "not rated: "  # begins `governs` where the standard does not cover the value
_SIGNS = frozenset("*†‡§¶•×#")  # marks that no one could take for part of a number or a unit
# A spreadsheet would run text that begins with one of these. An apostrophe in front keeps it text.
_ACTIVE = ("=", "+", "-", "@", "\t", "\r", "'")
_NEGATIVE = re.compile(r"-\d+(\.\d+)?(e[-+]\d+)?")


class Cell(NamedTuple):
    """A row of cells.csv. Every field is text, exactly as the file has it."""

    table: str
    member: str
    case: str
    quantity: str
    value: str
    unit: str
    printed: str
    flags: str
    governs: str

    @property
    def identity(self) -> Identity:
        return self[:4]


def marks_text(flags: str) -> str:
    """Marks as they follow a number. One that could be read as part of it, such as 2 or k, goes in brackets."""
    return flags if _SIGNS.issuperset(flags) else f"\u00a0[{flags}]"


def case_text(case: Case) -> str:
    return ";".join(f"{k}={v if isinstance(v, str) else shortest(v)}" for k, v in sorted(case.items()))


@lru_cache(maxsize=65536)
def parse_case(text: str) -> dict[str, float | str]:
    """Callers share the result, so they must not change it."""
    case: dict[str, float | str] = {}
    for pair in filter(None, text.split(";")):
        key, _, value = pair.partition("=")
        try:
            case[key] = float(value)
        except ValueError:
            case[key] = value
    return case


def inert(text: str) -> str:
    return "'" + text if text.startswith(_ACTIVE) and not _NEGATIVE.fullmatch(text) else text


def revived(text: str) -> str:
    return text[1:] if text.startswith("'") and text[1:].startswith(_ACTIVE) else text


def csv_rows(rows: Sequence[Sequence[str]]) -> str:
    out = io.StringIO()
    active = {text for text in set[str]().union(*rows) if text.startswith(_ACTIVE)}
    safe = (row if active.isdisjoint(row) else [inert(text) for text in row] for row in rows)
    csv.writer(out, lineterminator="\n").writerows(safe)
    return out.getvalue()


def csv_text(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return csv_rows([header, *rows])


def cells_csv(cells: Iterable[Cell]) -> str:
    return csv_text(Cell._fields, cells)


def read_cells(lines: Iterable[bytes]) -> Iterator[Cell]:
    """The cells in some lines of cells.csv. Fields that repeat are shared, which halves their memory."""
    for row in csv.reader(map(bytes.decode, lines)):
        table, member, case, name, value, unit, shown, flags, why = map(revived, row) if "'" in "".join(row) else row
        yield Cell(
            intern(table), intern(member), intern(case), intern(name), value,
            intern(unit), intern(shown), intern(flags), intern(why),
        )  # fmt: skip


def stream_cells(raw: bytes) -> Iterator[Cell]:
    """The cells of a whole cells.csv, one at a time."""
    lines = io.BytesIO(raw)
    if lines.readline().decode().strip() != ",".join(Cell._fields):
        raise ValueError("its header is not that of cells.csv")
    return read_cells(lines)


def parse_cells(text: str) -> list[Cell]:
    return list(stream_cells(text.encode()))
