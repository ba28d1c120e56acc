"""Two sides' cells, joined with pandas a table at a time, to find the few that need a closer look."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from loadbook.cells.cell import Cell
from loadbook.releases.counterparts import RowPairing
from loadbook.tables.stored_cells import CellsByTable

if TYPE_CHECKING:
    import pandas


class Joined(NamedTuple):
    """One table. The cells of a product that moved to another shared row bear the product's own key."""

    differing: list[tuple[Cell | None, Cell]]  # before and after, in today's order. A new cell has no before.
    removed: list[Cell]
    compared: int
    shared_quantities: set[str]  # those of which any cell has a counterpart
    printed_in_row: dict[str, int]  # how many compared cells printed anything before
    old_numbers: int = 0  # how many compared cells have a number on each side
    new_numbers: int = 0


def _by_table(cells: Iterable[Cell]) -> tuple[list[str], Callable[[str], list[Cell]]]:
    """The tables, and a way to read one of them that leaves the rest where they are stored."""
    if isinstance(cells, CellsByTable):
        return list(cells.places), cells.of
    grouped: dict[str, list[Cell]] = {}
    for table, same in groupby(cells, lambda cell: cell.table):
        grouped.setdefault(table, []).extend(same)
    return list(grouped), lambda table: grouped.get(table, [])


def tables_of(old: Iterable[Cell], new: Iterable[Cell]) -> Iterator[tuple[str, list[Cell], list[Cell]]]:
    """Each table of either side, with its old cells and its new ones."""
    old_tables, read_old = _by_table(old)
    new_tables, read_new = _by_table(new)
    for table in dict.fromkeys([*new_tables, *old_tables]):
        yield table, read_old(table), read_new(table)


def _frame(cells: list[Cell]) -> "pandas.DataFrame":
    import pandas  # only when something differs, since most jobs never need it

    frame = pandas.DataFrame(cells, columns=list(Cell._fields), dtype=object)
    return frame.drop(columns="table").assign(position=range(len(cells)))


def _as_read(new: list[Cell], readings: Mapping[str, RowPairing]) -> "pandas.DataFrame":
    """Today's cells, each with the row that it is set against. A product that moved has a copy of its new row."""
    import pandas

    frame = _frame(new)
    every = [(row, row, readings[row].earlier_row if row in readings else row) for row in frame["member"].unique()]
    every += [(reading.row, key, reading.earlier_row) for key, reading in readings.items() if key != reading.row]
    rows = pandas.DataFrame(every, columns=["member", "label", "earlier_row"], dtype=object)
    return frame.merge(rows, on="member", how="left")


def _is_worth_a_look(pairs: "pandas.DataFrame", against_print: bool) -> "pandas.Series[bool]":
    def differs(*columns: str) -> "pandas.Series[bool]":
        earlier = pairs[[f"{name}_old" for name in columns]].set_axis(list(columns), axis="columns")
        return (pairs[list(columns)] != earlier).any(axis="columns")

    had_number = pairs["value_old"] != ""
    has_number = pairs["value"] != ""
    looks_different = differs("printed", "flags", "unit")
    if against_print:  # which knows neither the limit state nor the unrounded value
        return looks_different | (differs("value", "governs") & ~(had_number & has_number))
    return looks_different | differs("governs") | (had_number != has_number)


def join(old: list[Cell], new: list[Cell], readings: Mapping[str, RowPairing], against_print: bool) -> Joined:
    """`readings` say which rows are not simply set against the old row of their own name."""
    if not (old and new):
        return Joined([(None, cell) for cell in new], old, 0, set(), {})
    if not against_print and old == new and all(each.row == each.earlier_row for each in readings.values()):
        return Joined([], [], len(new), {cell.quantity for cell in new}, {})

    earlier = _frame(old).rename(columns={"member": "earlier_row"})
    pairs = _as_read(new, readings).merge(
        earlier, on=["earlier_row", "case", "quantity"], how="left", suffixes=("", "_old")
    )
    is_matched = pairs["position_old"].notna()
    matched = pairs[is_matched]
    is_added = ~is_matched & (pairs["label"] == pairs["member"])
    wanted = pairs[is_added | (is_matched & _is_worth_a_look(pairs, against_print))]

    differing: list[tuple[Cell | None, Cell]] = []
    old_positions = wanted["position_old"].fillna(-1).astype(int).tolist()
    for was_at, at, label in zip(old_positions, wanted["position"].tolist(), wanted["label"].tolist(), strict=True):
        after = new[at] if new[at].member == label else new[at]._replace(member=label)
        differing.append((old[was_at] if was_at >= 0 else None, after))
    unmatched = earlier.loc[~earlier["position"].isin(matched["position_old"]), "position"]
    printed = matched.loc[matched["printed_old"] != "", "label"].value_counts()
    return Joined(
        differing=differing,
        removed=[old[at] for at in unmatched.tolist()],
        compared=len(matched),
        shared_quantities=set(matched["quantity"].unique()),
        printed_in_row={str(label): count for label, count in printed.items()},
        old_numbers=int((matched["value_old"] != "").sum()),
        new_numbers=int((matched["value"] != "").sum()),
    )
