"""A few SVG shapes. Styles are attributes, since the PDF renderer does not apply page styles inside SVG."""

import json
from collections.abc import Iterable
from html import escape

from loadbook.publish.model.phrases import Words, on_one_line

Point = tuple[float, float]
INK = "#1a1a1a"


def path_data(points: Iterable[Point]) -> str:
    return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)


def line(points: Iterable[Point], width: float = 0.5, colour: str = INK, dashes: str = "") -> str:
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return f'<path d="{path_data(points)}" fill="none" stroke="{colour}" stroke-width="{width:.2f}"{dashed}/>'


def polygon(points: Iterable[Point], fill: str = INK, stroke: str = "none") -> str:
    return f'<path d="{path_data(points)}Z" fill="{fill}" stroke="{stroke}" stroke-width="0.7"/>'


def rect(x: float, y: float, width: float, height: float, fill: str, stroke: str = "none", radius: float = 0) -> str:
    shape = f'x="{x:.2f}" y="{y:.2f}" width="{width:.2f}" height="{height:.2f}"' + (
        f' rx="{radius:.2f}"' if radius else ""
    )
    return f'<rect {shape} fill="{fill}" stroke="{stroke}" stroke-width="0.6"/>'


def circle(x: float, y: float, r: float, fill: str = "#fff") -> str:
    return f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{r:.2f}" fill="{fill}" stroke="{INK}" stroke-width="0.7"/>'


def translations(words: Words) -> str:
    """An attribute from which the web page takes the language that its reader chooses."""
    return f' data-words="{escape(json.dumps(words, ensure_ascii=False))}"' if len(set(words)) > 1 else ""


class InFirst(Words):
    """Words of which only the first language has room."""


def lines(words: Words) -> list[Words]:
    """A line for each language. Each is empty in the others."""
    if len(set(words)) < 2:
        return [words]
    return [tuple(each if at == line else "" for at, each in enumerate(words)) for line in range(len(words))]


def text(x: float, y: float, words: str | Words, anchor: str = "middle", size: float = 8, upright: bool = False) -> str:
    words = (words,) if isinstance(words, str) else words
    shown = words[0] if isinstance(words, InFirst) else on_one_line(words)
    turned = f' transform="rotate(-90 {x:.2f} {y:.2f})"' if upright else ""
    font = f'font-family="Loadbook Condensed, sans-serif" font-size="{size:g}" fill="{INK}"'
    place = f'x="{x:.2f}" y="{y:.2f}" text-anchor="{anchor}"'
    return f"<text {place} {font}{turned}{translations(words)}>{escape(shown)}</text>"


def dimension(start: Point, end: Point, label: str | Words, offset: Point, anchor: str = "middle") -> list[str]:
    """A line with a slash at each end, as on a drawing."""
    ticks = [line([(x - 2, y + 2), (x + 2, y - 2)], 0.7) for x, y in (start, end)]
    x, y = ((a + b) / 2 + shift for a, b, shift in zip(start, end, offset, strict=True))
    return [line([start, end], 0.4), *ticks, text(x, y, label, anchor)]


def drawing(width: float, height: float, shapes: Iterable[str], label: str, is_sized: bool = True) -> str:
    """In print, a size of its own overrides any that a style gives it."""
    box = f'viewBox="0 0 {width:.0f} {height:.0f}"' + f' width="{width:.0f}pt" height="{height:.0f}pt"' * is_sized
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {box} role="img" aria-label="{escape(label)}">{"".join(shapes)}</svg>'
    )
