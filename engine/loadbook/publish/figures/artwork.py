"""A picture of a book's own profiles, for a cover or a chapter that has no photograph."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import dist

from loadbook.catalog.members import Member
from loadbook.materials import describe
from loadbook.publish.figures import svg
from loadbook.publish.model.book import Book

WIDTH, HEIGHT, MOST = 630.0, 300.0, 4
AWAY = (62.0, -46.0)  # how a length of the member runs into the picture


def _length_of(book: Book, member: Member, left: float, room: float) -> Iterator[str]:
    section = describe(member).silhouette
    xs, ys = zip(*section, strict=True)
    scale = min((room - AWAY[0] - 20) / max(max(xs) - min(xs), 0.1), 170 / max(max(ys) - min(ys), 0.1))
    left += (room - AWAY[0] - scale * (max(xs) - min(xs))) / 2
    base = (HEIGHT - AWAY[1] + scale * (max(ys) - min(ys))) / 2
    front = [(left + scale * (x - min(xs)), base - scale * (y - min(ys))) for x, y in section]
    # The farthest faces first: the eye is above and to the right.
    for a, b in sorted(pairwise(front), key=lambda ends: sum(x * AWAY[0] + y * AWAY[1] for x, y in ends)):
        shade = 0.22 + 0.4 * abs(b[1] - a[1]) / (dist(a, b) or 1)
        yield svg.polygon([a, b, *((x + AWAY[0], y + AWAY[1]) for x, y in (b, a))], book.tint(shade), book.tint(0.7))
    yield (
        svg.polygon(front, book.tint(0.12), book.colour) if front[0] == front[-1] else svg.line(front, 2.6, book.colour)
    )


def artwork(book: Book, members: Sequence[Member], label: str) -> str:
    shown = members[:MOST]
    room = (WIDTH - 80) / max(len(shown), 1)
    lengths = (shape for at, each in enumerate(shown) for shape in _length_of(book, each, 40 + at * room, room))
    return svg.drawing(WIDTH, HEIGHT, lengths, label, is_sized=False)
