"""The summary's histogram and heat map."""

from bisect import bisect_right
from collections import Counter
from itertools import pairwise

from loadbook.catalog.members import SteelMember
from loadbook.publish.figures import svg
from loadbook.publish.figures.outline_sketches import overlay
from loadbook.publish.model.nodes import Figure
from loadbook.publish.model.phrases import on_one_line
from loadbook.releases.changes import SAFE, UNSAFE
from loadbook.releases.review import Review

EDGES = (1, 2, 5, 10, 20, 50)
RED, BLUE, GREY = "#a3190f", "#b9cfe4", "#dddddd"
HEAT = ("#f3b8b1", "#e2756a", RED, "#4a0702")
HEAT_EDGES = (2, 10, 50)
WIDTH = 540.0
MOST_COLUMNS, MOST_ROWS, MOST_OUTLINES = 90, 14, 24


def histogram(review: Review) -> str:
    """Safe moves to the left, and unsafe ones to the right, whatever their sign."""
    say, sized = review.say, [change for change in review.real if change.percent is not None]
    counts = Counter((change.risk, bisect_right(EDGES, abs(change.percent or 0))) for change in sized)
    names = [f"< {EDGES[0]}", *(f"{a}–{b}" for a, b in pairwise(EDGES)), f"≥ {EDGES[-1]}"]
    bars = [*((SAFE, at) for at in reversed(range(len(names)))), *((UNSAFE, at) for at in range(len(names)))]
    step, tallest, base = WIDTH / len(bars), max((counts[bar] for bar in bars), default=0) or 1, 56.0
    shapes = [svg.line([(0, base), (WIDTH, base)]), svg.line([(WIDTH / 2, 0), (WIDTH / 2, base + 22)], dashes="2 2")]
    for index, bar in enumerate(bars):
        x, height = (index + 0.5) * step, 44 * counts[bar] / tallest
        shapes.append(svg.text(x, base + 9, f"{names[bar[1]]} %", size=7))
        if counts[bar]:
            shapes.append(
                svg.rect(
                    x - 0.42 * step, base - height, 0.84 * step, height, RED if bar[0] == UNSAFE else BLUE, svg.INK
                )
            )
            shapes.append(svg.text(x, base - height - 3, str(counts[bar]), size=7))
    shapes += [
        svg.text(WIDTH * at, base + 20, on_one_line(say(f"risk.{risk}"))) for at, risk in ((0.25, SAFE), (0.75, UNSAFE))
    ]
    return svg.drawing(WIDTH, base + 24, shapes, on_one_line(say("report.histogram")))


def heat_map(review: Review) -> str:
    """Members across and tables down. With many members, a column shows the worst of several."""
    tables_of = {change.cell.member: change.cell.table for change in review.real}
    touched, names_of = set(tables_of), {key: review.wording.member(table, key) for key, table in tables_of.items()}
    every = dict.fromkeys(cell.member for cell in review.comparison.new.cells) | dict.fromkeys(sorted(touched))
    members = [member for member in every if member in touched]
    tables = [tally.name for tally in review.by_table[:MOST_ROWS]]
    per_column = (len(members) - 1) // MOST_COLUMNS + 1
    column_of = {member: at // per_column for at, member in enumerate(members)}
    worst: dict[tuple[str, int], int] = {}
    for change in review.real:
        level = 0 if change.risk == SAFE else -1
        if change.risk == UNSAFE:
            level = 1 + (len(HEAT_EDGES) if change.percent is None else bisect_right(HEAT_EDGES, abs(change.percent)))
        place = (change.cell.table, column_of[change.cell.member])
        worst[place] = max(worst.get(place, -1), level)
    left, size, colours = 92.0, 8.5, (GREY, BLUE, *HEAT)
    step, base = min(14.0, (WIDTH - left) / ((len(members) - 1) // per_column + 1)), size * len(tables)
    shapes = [
        svg.text(left - 3, size * at + 6.5, on_one_line(review.wording.number(table))[:30], "end", 7)
        for at, table in enumerate(tables)
    ]
    for level, colour in enumerate(colours, -1):  # one path for each colour, which is quick to render
        boxes = (
            f"M{left + step * x:.1f} {size * tables.index(t):.1f}h{step - 0.5:.1f}v{size - 0.5}h{0.5 - step:.1f}z"
            for (t, x), found in worst.items()
            if found == level and t in tables
        )
        shapes.append(f'<path fill="{colour}" d="M0 0{"".join(boxes)}"/>')
    every_nth = per_column * (1 if step > 7 else 2)
    shapes += [
        svg.text(left + step * (column_of[m] + 0.5) + 2, base + 2, names_of[m][:22], "end", 6, upright=True)
        for m in members[::every_nth]
    ]
    say, x = review.say, 0.0
    names = [
        on_one_line(say("risk.neutral")),
        on_one_line(say("risk.safe")),
        "< 2 %",
        "2–10 %",
        "10–50 %",
        on_one_line(say("report.hottest")),
    ]
    for colour, name in zip(colours, names, strict=True):
        shapes += [svg.rect(x, base + 58, 8, 7, colour), svg.text(x + 11, base + 64, name, "start", 7)]
        x += 22 + 3.1 * len(name)
    return svg.drawing(WIDTH, base + 68, shapes, on_one_line(say("report.heat-map")))


def changed_outlines(review: Review) -> list[Figure]:
    """Old over new, once for each change of drawing."""
    old, new = review.comparison.old, review.comparison.new
    if old is None or old.publication is None or new.publication is None:
        return []
    pairs = {
        (before.corners, after.corners): (before, after)
        for key, after in new.publication.members.items()
        if isinstance(before := old.publication.members.get(key), SteelMember)
        and isinstance(after, SteelMember)
        and before.corners != after.corners
    }
    return [
        overlay(
            before.centre_line(),
            after.centre_line(),
            review.say("report.outline", file=after.outline or before.outline),
        )
        for before, after in list(pairs.values())[:MOST_OUTLINES]
    ]
