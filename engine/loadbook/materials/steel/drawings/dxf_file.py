"""Open a DXF file. One that the library would have to mend by dropping something is refused."""

import io
import logging
import re
from typing import Any

from loadbook.catalog.source import Source


def open_drawing(source: Source, raw: bytes) -> Any:
    from ezdxf import recover
    from ezdxf.filemanagement import readfile

    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    if raw.startswith(b"AutoCAD Binary DXF"):
        document = readfile(source.path)
        _refuse_losses(source, document.audit())
        return document
    if raw.startswith(b"AC10"):
        raise ValueError("it is a DWG file")
    text = source.read_text().encode() if b"\0" in raw[:40] else raw.removeprefix(b"\xef\xbb\xbf")
    text = (text if b"\n" in text else text.replace(b"\r", b"\n")).strip(b"\r\n\x1a")
    if not re.search(rb"\n\s*EOF\s*$", text[-2000:], re.MULTILINE):  # what is left might pass for a smaller section
        raise ValueError("it is cut short")
    _refuse_bad_numbers(source, text)
    document, auditor = recover.read(io.BytesIO(text))
    _refuse_losses(source, auditor)
    return document


def _refuse_bad_numbers(source: Source, text: bytes) -> None:
    """The library would keep only the digits before the fault, and so read 1,625 as 1."""
    lines = text.split(b"\n")
    for number, (code, value) in enumerate(zip(lines[::2], lines[1::2], strict=False), 1):
        if code.strip().isdigit() and 10 <= int(code) <= 79:  # coordinates, lengths, angles, flags and counts
            try:
                float(value)
            except ValueError:
                shown = value.strip().decode(errors="replace")[:30]
                advice = "with a decimal point" if "," in shown else "from the CAD program"
                raise source.error(
                    f"{shown!r} is not a number. Save it again {advice}.", f"line {2 * number}"
                ) from None


def _refuse_losses(source: Source, auditor: Any) -> None:
    for entry in (*auditor.errors, *auditor.fixes):
        if re.search(r"(?i)(delet|remov|ignor).*(INSERT|LINE|ARC|CIRCLE|SPLINE|ELLIPSE|VERTEX)\b", entry.message):
            raise source.error(f"is damaged, and would lose part of its drawing ({entry.message}) Save it again.")
