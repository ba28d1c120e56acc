"""Which way a cell of text has moved. Unless its column says, a change may allow more and may allow less."""

import re
from typing import NamedTuple

from loadbook.catalog.table_settings import DataColumn
from loadbook.cells.cell import Cell
from loadbook.tables.publication import Publication

_NUMBER = re.compile(r"\d+ \d+/[1-9]\d*|\d+/[1-9]\d*|\d+(?:\.\d+)?")


class TextDirection(NamedTuple):
    allows_more: bool
    allows_less: bool


EITHER, NEITHER = TextDirection(True, True), TextDirection(False, False)


def text_direction(
    old: Publication | None, new: Publication | None, before: Cell | None, after: Cell | None
) -> TextDirection:
    """A column's direction counts only as both sides declare it, so that it cannot change along with a text."""
    cell = after or before
    was, now = (each.printed if each else "" for each in (before, after))
    if cell is None or was == now:
        return NEITHER
    columns = [column for side in (old, new) if side and (column := _column(side, cell))]
    found = [_by_column(column, was, now) for column in columns] or [EITHER]
    return TextDirection(any(each.allows_more for each in found), any(each.allows_less for each in found))


def _column(publication: Publication, cell: Cell) -> DataColumn | None:
    table = publication.settings.table(cell.table)
    if table is None or table.data is None:
        return None
    values = table.data.values
    return values.get(cell.quantity) or values.get(cell.quantity.rpartition("_")[0])  # materials_fr is of materials


def _by_column(column: DataColumn, was: str, now: str) -> TextDirection:
    if column.unsafe == "neither":
        return NEITHER
    rise = None if column.unsafe == "either" else _rise(column.order, was, now)
    if not rise:
        return EITHER
    allows_more = (rise > 0) == (column.unsafe == "higher")
    return TextDirection(allows_more, not allows_more)


def _rise(order: list[str], was: str, now: str) -> float | None:
    """By the column's order, or else by the one number in which the texts differ, as 1 hr and 2 hr do."""
    if order:
        return order.index(now) - order.index(was) if was in order and now in order else None
    numbers = [_NUMBER.findall(text) for text in (was, now)]
    if _NUMBER.sub("", was) != _NUMBER.sub("", now) or any(len(each) != 1 for each in numbers):
        return None
    return _amount(numbers[1][0]) - _amount(numbers[0][0])


def _amount(text: str) -> float:
    terms = (term.partition("/") for term in text.split())
    return sum(float(above) / float(below or 1) for above, _, below in terms)
