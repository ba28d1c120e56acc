"""Faults in what the user supplied, gathered so that one message can list them all."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

MOST_FAULTS_SHOWN = 200


@dataclass(frozen=True)
class Fault:
    """One thing to mend, and where it is: `place` reads "row 14" or "line 7"."""

    cause: str
    file: str = ""
    place: str = ""
    field: str = ""

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place, self.field) if part)
        return f"{where}: {self.cause}" if where else self.cause


class InputError(Exception):
    """Bad input. The message lists every fault with its file, row and field."""

    def __init__(self, faults: Iterable[Fault] | Fault | str) -> None:
        if isinstance(faults, str):
            faults = Fault(faults)
        self.faults = [faults] if isinstance(faults, Fault) else list(dict.fromkeys(faults))
        lines = [str(fault) for fault in self.faults[:MOST_FAULTS_SHOWN]]
        if len(self.faults) > MOST_FAULTS_SHOWN:
            lines.append(f"... and {len(self.faults) - MOST_FAULTS_SHOWN} more")
        super().__init__("\n".join(lines))


class FieldError(ValueError):
    """A fault in one field, raised by code that does not know the file or the row."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(cause)
        self.field = field


class BuildError(Exception):
    """A failure that is not the input's fault: a full disk, a missing library, a failed check."""


def nearest(name: str, known: Iterable[str], likeness: float = 0.5) -> str:
    """A sentence that offers the closest known name, or else lists them."""
    names = sorted(known)
    if close := get_close_matches(name.lower(), names, n=1, cutoff=likeness):
        return f"Did you mean {close[0]}?"
    return f"Known: {', '.join(names[:30]) or 'none'}."


def some_of(names: Sequence[str], most: int = 5) -> str:
    """The first few, and how many more there are."""
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more
