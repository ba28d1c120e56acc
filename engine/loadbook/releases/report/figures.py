"""The summary's histogram and heat map."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Hashable
from itertools import pairwise

from loadbook.materials import describe
from loadbook.publish.figures import svg
from loadbook.publish.figures.outline_sketches import overlay
from loadbook.publish.model.nodes import Figure
from loadbook.publish.model.phrases import Phrases, on_one_line
from loadbook.releases.changes import NEUTRAL, SAFE, UNSAFE, Change
from loadbook.releases.review import Review

EDGES = (1, 2, 5, 10, 20, 50)
GREY = "#dddddd"
# Both ways darken alike, so that a large fall stands out as much as a large rise does.
SHADES = {SAFE: ("#c6dbef", "#6baed6", "#1b62a5", "#061d40"), UNSAFE: ("#f3b8b1", "#e2756a", "#a3190f", "#4a0702")}
HEAT_EDGES = (2, 10, 50)
WIDTH = 540.0
MOST_COLUMNS, MOST_ROWS, MOST_OUTLINES = 90, 14, 24


def histogram(review: Review) -> str:
    """What allows less is to the left, and what allows more to the right, whatever its sign."""
    say, sized = review.say, [change for change in review.real if change.percent is not None]
    counts = Counter((change.risk_of_value, bisect_right(EDGES, abs(change.percent or 0))) for change in sized)
    names = [f"< {EDGES[0]}", *(f"{a}–{b}" for a, b in pairwise(EDGES)), f"≥ {EDGES[-1]}"]
    bars = [*((SAFE, at) for at in reversed(range(len(names)))), *((UNSAFE, at) for at in range(len(names)))]
    step, tallest, base = WIDTH / len(bars), max((counts[bar] for bar in bars), default=0) or 1, 56.0
    shapes = [svg.line([(0, base), (WIDTH, base)]), svg.line([(WIDTH / 2, 0), (WIDTH / 2, base + 22)], dashes="2 2")]
    for index, bar in enumerate(bars):
        x, height = (index + 0.5) * step, 44 * counts[bar] / tallest
        shapes.append(svg.text(x, base + 9, f"{names[bar[1]]} %", size=7))
        if counts[bar]:
            shade = SHADES[bar[0]][bisect_right(HEAT_EDGES, (0, *EDGES)[bar[1]])]
            shapes.append(svg.rect(x - 0.42 * step, base - height, 0.84 * step, height, shade, svg.INK))
            shapes.append(svg.text(x, base - height - 3, str(counts[bar]), size=7))
    shapes += [
        svg.text(WIDTH * at, base + 20, on_one_line(say(f"risk.{risk}"))) for at, risk in ((0.25, SAFE), (0.75, UNSAFE))
    ]
    return svg.drawing(WIDTH, base + 24, shapes, on_one_line(say("report.histogram")))


def _heat(change: Change) -> dict[str, int]:
    """For each way that it goes, an index into that way's shades."""
    darkest = len(HEAT_EDGES)
    found = {}
    if change.is_a_fall:
        found[SAFE] = darkest if change.percent is None and change.kind != "flags" else 1
    if change.risk == UNSAFE:
        found[UNSAFE] = darkest
    if change.percent is not None and change.risk_of_value != NEUTRAL:
        found[change.risk_of_value] = bisect_right(HEAT_EDGES, abs(change.percent))
    return found | ({UNSAFE: darkest} if change.lost_mark else {})


def _heat_key(say: Phrases, top: float) -> list[str]:
    sizes = [f"< {HEAT_EDGES[0]} %", *(f"{a}–{b} %" for a, b in pairwise(HEAT_EDGES))]
    lines = (
        (SAFE, [*sizes, on_one_line(say("report.coldest"))]),
        (UNSAFE, [*sizes, on_one_line(say("report.hottest"))]),
        (NEUTRAL, [""]),
    )
    shapes = []
    for line, (risk, names) in enumerate(lines):
        y = top + 10 * line
        shapes.append(svg.text(0, y + 6, on_one_line(say(f"risk.{risk}")), "start", 7))
        for at, (colour, name) in enumerate(zip(SHADES.get(risk, [GREY]), names, strict=True)):
            x = 92 + 50 * at
            shapes += [svg.rect(x, y, 8, 7, colour), svg.text(x + 11, y + 6, name, "start", 7)]
    return shapes


def heat_map(review: Review) -> str:
    """Members across and tables down. With many members, a column shows the worst of several.

    A box with changes both ways is split, so that a small rise cannot hide a large fall.
    """
    tables_of = {change.cell.member: change.cell.table for change in review.real}
    in_order = dict.fromkeys(row for plan in review.book.plans for row in plan.rows) | dict.fromkeys(sorted(tables_of))
    members = [member for member in in_order if member in tables_of]
    tables = [tally.name for tally in review.by_table[:MOST_ROWS]]
    per_column = (len(members) - 1) // MOST_COLUMNS + 1
    column_of = {member: at // per_column for at, member in enumerate(members)}
    worst: dict[tuple[str, int], dict[str, int]] = {}
    for change in review.real:
        box = worst.setdefault((change.cell.table, column_of[change.cell.member]), {})
        for risk, level in _heat(change).items():
            box[risk] = max(box.get(risk, 0), level)

    left = 92.0
    size = 8.5
    step = min(14.0, (WIDTH - left) / ((len(members) - 1) // per_column + 1))
    base = size * len(tables)
    shapes = [
        svg.text(left - 3, size * at + 6.5, on_one_line(review.wording.number(table))[:30], "end", 7)
        for at, table in enumerate(tables)
    ]
    boxes: dict[str, list[str]] = {}  # one path for each colour, which is quick to render
    for (table, column), levels in worst.items():
        colours = [SHADES[risk][levels[risk]] for risk in (UNSAFE, SAFE) if risk in levels] or [GREY]
        height = (size - 0.5) / len(colours)
        for at, colour in enumerate(colours if table in tables else ()):
            corner = f"M{left + step * column:.1f} {size * tables.index(table) + at * height:.1f}"
            boxes.setdefault(colour, []).append(f"{corner}h{step - 0.5:.1f}v{height}h{0.5 - step:.1f}z")
    shapes += [f'<path fill="{colour}" d="{"".join(paths)}"/>' for colour, paths in boxes.items()]
    for member in members[:: per_column * (1 if step > 7 else 2)]:
        name = review.wording.member(tables_of[member], member)[:22]
        shapes.append(svg.text(left + step * (column_of[member] + 0.5) + 2, base + 2, name, "end", 6, upright=True))
    shapes += _heat_key(review.say, base + 62)
    return svg.drawing(WIDTH, base + 92, shapes, on_one_line(review.say("report.heat-map")))


def changed_outlines(review: Review) -> list[Figure]:
    """Old over new, once for each change of drawing."""
    old, new = review.comparison.old, review.comparison.new
    if old is None or old.publication is None or new.publication is None:
        return []
    figures: dict[Hashable, Figure] = {}
    for key, member in new.publication.members.items():
        if key not in old.publication.members or len(figures) == MOST_OUTLINES:
            continue
        before = describe(old.publication.members[key])
        after = describe(member)
        change = (before.drawn_corners, after.drawn_corners)
        if before.drawn_corners != after.drawn_corners and change not in figures and before.outline and after.outline:
            caption = review.say("report.outline", file=after.drawing_file or before.drawing_file)
            figures[change] = overlay(before.outline, after.outline, caption)
    return list(figures.values())
