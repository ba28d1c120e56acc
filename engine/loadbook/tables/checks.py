"""What must be true of every cell before anything is published."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby, pairwise
from math import inf, isfinite

from loadbook.cells.axes import AXES, in_base_units
from loadbook.cells.cell import INADEQUATE, NOT_RATED, TEXT, Cell, case_text, parse_case
from loadbook.cells.kind import Quantity
from loadbook.kinds.supplied.cells import SUPPLIED
from loadbook.standards.strength import OUTSIDE_RANGE
from loadbook.tables.plan import Plan, plans
from loadbook.tables.publication import Publication

# Searches stop within a billionth, so that neighbours on a plateau may differ by this much.
SEARCH_NOISE = 1e-7


def generosity(cell: Cell, quantity: Quantity) -> float:
    """How much the cell allows, on a scale where higher is the unsafe way."""
    if cell.value:
        return float(cell.value) * quantity.unsafe
    return inf if quantity.blank_is_best and not {INADEQUATE, OUTSIDE_RANGE} & set(cell.flags) else -inf


def name_of(cell: Cell) -> str:
    return ", ".join(filter(None, cell.identity))


def _rows(cells: Iterable[Cell]) -> Iterator[tuple[str, str, list[Cell]]]:
    """Each member's cells of each quantity, with the table and the quantity. Only a supplied table can mix members."""
    for (table, _), group in groupby(cells, lambda cell: (cell.table, cell.governs == SUPPLIED or cell.member)):
        rows: dict[tuple[str, str], list[Cell]] = defaultdict(list)
        for cell in group:
            rows[cell.member, cell.quantity].append(cell)
        yield from ((table, name, row) for (_, name), row in rows.items())


def failures(publication: Publication, cells: Iterable[Cell]) -> Iterator[str]:
    by_id = {plan.table.id: plan for plan in plans(publication)}
    for table, name, row in _rows(cells):
        quantity = by_id[table].quantities[name]
        if quantity.unit == TEXT:
            continue
        if unfit := list(_unfit(row, quantity)):
            yield from unfit
        elif quantity.unsafe and quantity.follows_load:
            allowed = [generosity(cell, quantity) for cell in row]
            for light, heavy, axis in _neighbours(tuple(cell.case for cell in row)):
                if row[light].governs.startswith(NOT_RATED):  # which says nothing of what it would carry
                    continue
                noise = SEARCH_NOISE * min(abs(allowed[heavy]), abs(allowed[light]), 1e9)
                if allowed[heavy] - allowed[light] > noise and not _lasts_less(by_id[table], row[light], row[heavy]):
                    yield (
                        f"{name_of(row[heavy])}: {row[heavy].value or 'blank'} allows more than the "
                        f"{row[light].value or 'blank'} at a lower {axis} ({row[light].case})."
                    )


def _lasts_less(plan: Plan, light: Cell, heavy: Cell) -> bool:
    """Whether the heavier load earns a factor for its duration that is higher by as much as the value is."""
    if not (plan.kind.duration_factor and light.value and heavy.value):
        return False
    design = plan.publication.design(plan.rows[light.member])
    before, after = (
        plan.kind.duration_factor(design, plan.context, in_base_units(parse_case(cell.case))) for cell in (light, heavy)
    )
    return float(heavy.value) / float(light.value) < after / before


def _unfit(row: list[Cell], quantity: Quantity) -> Iterator[str]:
    for cell in row:
        if cell.value and not isfinite(value := float(cell.value)):
            yield f"{name_of(cell)}: {cell.value} is not a finite number."
        elif cell.value and value < 0 and not quantity.signed:
            yield f"{name_of(cell)}: {cell.value} is negative."


@cache
def _neighbours(cases: tuple[str, ...]) -> list[tuple[int, int, str]]:
    """Pairs of cases that differ only by one step along a load axis."""
    lines: dict[tuple[str, str], list[tuple[float, int]]] = defaultdict(list)
    for index, text in enumerate(cases):
        case = parse_case(text)
        for axis, value in case.items():
            if axis in AXES and AXES[axis].is_load and not isinstance(value, str):
                lines[axis, case_text({k: v for k, v in case.items() if k != axis})].append((value, index))
    return [(a[1], b[1], axis) for (axis, _), line in lines.items() for a, b in pairwise(sorted(line))]
