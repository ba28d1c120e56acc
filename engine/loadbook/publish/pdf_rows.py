"""A table's rows, written straight into the PDF over a page that WeasyPrint has set.

Their places are already known, and they are most of a brochure's text. Keeping them out of the
renderer also means that a page whose numbers alone have changed need not be rendered again.
"""

from collections.abc import Iterable
from typing import NamedTuple

from loadbook.publish import metrics
from loadbook.publish.sizing import MARGIN

FONT_FILE = metrics.FONTS / "RobotoCondensed-Regular.ttf"
FONT_NAME = "/RobotoCondensed-Regular"
ENCODING = "cp1252"
# From the middle of a line to its baseline, in ems: half of the font's ascent less its descent.
BASELINE = 0.342
Pieces = list[tuple[float, str]]


class Rows(NamedTuple):
    """Points, from the top left of the page's frame."""

    top: float
    pitch: float
    size: float
    rows: list[Pieces]

    def can_be_written(self) -> bool:
        text = "".join(text for pieces in self.rows for _, text in pieces)
        return text.isascii() or text.encode(ENCODING, "ignore").decode(ENCODING) == text


def row_operators(blocks: Iterable[Rows], page_height: float) -> bytes:
    """Each row is one run, with a space between its pieces, so that it is copied and searched as a line."""
    width, lines = metrics.regular().width, ["BT 0.102 g"]
    space = width(" ")
    for top, pitch, size, rows in blocks:
        lines.append(f"/Rows {size} Tf")
        for at, pieces in enumerate(rows):
            if not pieces:
                continue
            baseline = page_height - MARGIN - top - (at + 0.5) * pitch - BASELINE * size
            run, reached = [], pieces[0][0] / size
            for x, text in pieces:
                escaped = text.replace("\\", "\\\\").replace("(", "\\(").replace(")", "\\)")
                run.append(f"{round(1000 * (reached - x / size))}({escaped} )")
                reached = x / size + width(text) + space
            lines.append(f"1 0 0 1 {MARGIN + pieces[0][0]:.2f} {baseline:.2f} Tm[{''.join(run)}]TJ")
    return "\n".join([*lines, "ET\n"]).replace("\u00a0", " ").encode(ENCODING)
