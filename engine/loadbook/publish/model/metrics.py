"""The widths of text, so that tables can be paginated and set without a layout engine."""

import io
from functools import cache, lru_cache
from pathlib import Path

from loadbook.base.files import read_json
from loadbook.base.resources import SHIPPED

FONTS = SHIPPED / "templates" / "fonts"
SHIPPED_EM = 2048


class Face:
    """Widths are in ems. The shipped fonts have no kerning, so these sums are exact."""

    def __init__(self, advances: dict[str, float]) -> None:
        self.advances = advances
        self.width = lru_cache(maxsize=200_000)(self._width)

    def _width(self, text: str) -> float:
        return sum(self.advances.get(character, 1.0) for character in text)

    def wrap(self, text: str, ems: float) -> list[str]:
        lines: list[str] = []
        for word in text.replace("\n", " ").split(" "):
            if lines and self._width(f"{lines[-1]} {word}") <= ems:
                lines[-1] += f" {word}"
                continue
            while len(word) > 1 and self.width(word) > ems + 0.3:
                fits = max(1, int(len(word) * ems / self.width(word)) - 1)
                lines.append(word[:fits])
                word = word[fits:]
            lines.append(word)
        return lines


@cache
def face_of(path: Path) -> Face:
    from fontTools.ttLib import TTFont

    font = TTFont(io.BytesIO(path.read_bytes()), lazy=True)
    em, advances = font["head"].unitsPerEm, font["hmtx"].metrics
    return Face({chr(code): advances[name][0] / em for code, name in font.getBestCmap().items()})


@cache
def face(name: str) -> Face:
    """A shipped font, from a list of its widths, which is far quicker to read than the font."""
    return Face({character: units / SHIPPED_EM for character, units in read_json(FONTS / "widths.json")[name].items()})


def regular() -> Face:
    return face("RobotoCondensed-Regular")


def bold() -> Face:
    return face("RobotoCondensed-Bold")
