"""A table's rows, written straight into the PDF over a page that WeasyPrint has set.

Their places are already known, and they are most of a brochure's text. Keeping them out of the
renderer also means that a page whose numbers alone have changed need not be rendered again.
"""

import re
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from loadbook.publish.model import metrics
from loadbook.publish.model.phrases import NARROW_SPACE, NO_BREAK
from loadbook.publish.model.sizing import MARGIN

FONT_FILE = metrics.FONTS / "RobotoCondensed-Regular.ttf"
FONT_NAME = "/RobotoCondensed-Regular"
ENCODING = "cp1252"
# Signs that tables need and that encoding lacks. They take its unused codes, by their Adobe glyph names.
EXTRA = {
    "′": (0x81, "minute"), "″": (0x8D, "second"), "−": (0x8F, "minus"),
    "⁴": (0x90, "foursuperior"), "⁶": (0x9D, "sixsuperior"), "β": (0x7F, "beta"),
}  # fmt: skip
# The character that each code stands for.
CHARACTERS = {code: bytes([code]).decode(ENCODING, "replace") for code in range(32, 256)}
CHARACTERS |= {code: sign for sign, (code, _) in EXTRA.items()}
_CODES = {ord(sign): code for code, sign in CHARACTERS.items()} | {ord(NO_BREAK): 32, ord(NARROW_SPACE): 32}
# From the middle of a line to its baseline, in ems: half of the font's ascent less its descent.
BASELINE = 0.342
# A speck of this colour holds the place of each block's rows among the page's text, so that they are read in order.
PLACEHOLDER = '<div style="left:0;top:0;width:0.01pt;height:0.01pt;background:rgb(100%,100%,99.21875%)"></div>'
# The rows go in ahead of the speck's clipping box, which would hide them.
_PLACEHOLDER_DRAWN = re.compile(
    rb"(?m)^(?=q\n[-\d. ]+ re\nW\nn\nq\n(?:\S+ gs\n)?1(?:\.0*)? 1(?:\.0*)? 0\.99218\d* rg$)"
)
Pieces = list[tuple[float, str]]


class Rows(NamedTuple):
    """Points, from the top left of the page's frame."""

    top: float
    pitch: float
    size: float
    rows: list[Pieces]

    def can_be_written(self) -> bool:
        text = "".join(text for pieces in self.rows for _, text in pieces)
        return text.isascii() or all(ord(sign) in _CODES for sign in set(text))


def with_rows(page: bytes, blocks: Sequence[Rows], page_height: float) -> bytes:
    """A rendered page's operators, with each block's rows in their place."""
    parts = _PLACEHOLDER_DRAWN.split(page)
    if len(parts) != len(blocks) + 1:  # a project's style sheet has hidden them
        return b"q\n" + page + b"\nQ\n" + _row_operators(blocks, page_height)
    # Out of WeasyPrint's pixels, which run down from the top of the page.
    to_points = f"q {4 / 3:.9f} 0 0 {-4 / 3:.9f} 0 {4 / 3 * page_height:.4f} cm\n".encode()
    written = (to_points + _row_operators([block], page_height) + b"Q\n" for block in blocks)
    return b"".join(chain.from_iterable(zip(parts, [*written, b""], strict=True)))


def _row_operators(blocks: Iterable[Rows], page_height: float) -> bytes:
    """PDF operators that write the rows. A row is one run of text, so it is copied and searched as a line."""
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
    return "\n".join([*lines, "ET\n"]).translate(_CODES).encode("latin-1")
