"""The series of a design chart, from any table's cells."""

from collections.abc import Hashable

from loadbook.cells.axes import AXES
from loadbook.cells.kind import Measure
from loadbook.publish.compose.pivot import Arrangement, Pivot
from loadbook.publish.model.nodes import LineChart, Series
from loadbook.publish.model.phrases import Phrases, on_one_line

MOST_SERIES = 6


def charts_of(pivot: Pivot) -> list[LineChart]:
    dimensions, say = pivot.dimensions, pivot.say
    wanted = dimensions.plan.table.chart
    assert wanted is not None
    x, series = dimensions.resolve(wanted.x), dimensions.resolve(wanted.series)
    cells = [cell for cell in pivot.cells if cell.quantity == wanted.quantity and cell.printed and cell.value]
    if not cells:
        return []
    own = Pivot(dimensions, cells)
    others = [name for name in ("member", *dimensions.axes) if name not in (x, series)]
    if len(dimensions.plans) > 1:
        others.append("table")
    if series == "member" != x and len(own.keys) > MOST_SERIES and not dimensions.plan.kind.row_key:
        others.insert(0, "depth")
    arrangement = Arrangement((), tuple(others), () if x == series else (series,), (x,))
    x_level, y_title = dimensions.levels(x, False)[0], dimensions.quantity(wanted.quantity)
    charts = []
    for _, key, grid in own.grids(arrangement):
        columns = own.columns(arrangement, grid)
        is_numeric = not any(isinstance(column[0], str) for column in columns)
        place = {c: _position(say, x, c[0]) if is_numeric else float(at) for at, c in enumerate(columns, 1)}
        lines = [
            Series(
                own.caption(arrangement.rows, row),
                sorted((place[c], float(cell.printed)) for c, cell in grid[row].items()),
            )
            for row in own.ordered(arrangement.rows, grid)
        ]
        labels = [] if is_numeric else [on_one_line(x_level.label(column[0])) for column in columns]
        titles = (own.caption(arrangement.blocks, key), x_level.title, say.with_unit(y_title, cells[0].unit))
        charts += [LineChart(*titles, lines[at : at + MOST_SERIES], labels) for at in range(0, len(lines), MOST_SERIES)]
    return charts


def _position(say: Phrases, axis: str, value: Hashable) -> float:
    assert isinstance(value, float)
    return say.converted(Measure(value, AXES[axis].unit if axis in AXES else "")).value
