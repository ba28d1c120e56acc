"""A long list of cells, to pages and blocks with spanning headers."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter
from typing import Any

from loadbook.cells.axes import OF_THE_MEMBER
from loadbook.cells.cell import Cell
from loadbook.publish.compose.dimensions import Dimensions, Level
from loadbook.publish.model.nodes import Block, Header, Key, TableRow
from loadbook.publish.model.phrases import Words

Grid = dict[Key, dict[Key, Cell]]  # by row, then by column


@dataclass(frozen=True)
class Arrangement:
    pages: tuple[str, ...]
    blocks: tuple[str, ...]
    rows: tuple[str, ...]
    columns: tuple[str, ...]

    def under_one_header(self) -> "Arrangement":
        """A worksheet freezes its header, so pages and blocks become outer rows, or outer columns."""
        outer = (*self.pages, *self.blocks)
        across = tuple(name for name in outer if name in OF_THE_MEMBER and "member" in self.columns)
        return Arrangement(
            (), (), (*(name for name in outer if name not in across), *self.rows), (*across, *self.columns)
        )


class Pivot:
    def __init__(self, dimensions: Dimensions, cells: list[Cell]) -> None:
        self.dimensions, self.cells, self.say = dimensions, cells, dimensions.say
        table, kind = dimensions.plan.table, dimensions.plan.kind
        self.keys = list(dict.fromkeys(cell.member for cell in cells))
        self.points = list(dict.fromkeys((cell.table, cell.quantity, cell.case) for cell in cells))
        self.quantities = list(dict.fromkeys(quantity for _, quantity, _ in self.points))
        named = [*table.pages, *table.blocks, *(table.rows or ()), *(table.columns or ())]
        self.backwards = {dimensions.resolve(name[1:]) for name in named if name.startswith("-")}
        self.arrangement = self._complete([
            table.pages, table.blocks or kind.blocks, kind.rows if table.rows is None else table.rows,
            kind.columns if table.columns is None else table.columns,
        ], {dimensions.resolve(name.removeprefix("-")) for name in named})  # fmt: skip
        self._ranks: dict[str, dict[Hashable, int]] = {}

    def values(self, name: str) -> list[Hashable]:
        if name in OF_THE_MEMBER:
            found = (self.dimensions.of_member(name, key) for key in self.keys)
        else:
            found = (self.dimensions.of_point(name, *point) for point in self.points)
        return [value for value in dict.fromkeys(found) if value is not None]

    def _complete(self, wanted: list[Any], explicit: set[str]) -> Arrangement:
        """Drop what the table lacks, and place what the settings left out, so that no two cells collide."""
        dimensions, table = self.dimensions, self.dimensions.plan.table
        are_own = [True, bool(table.blocks), table.rows is not None, table.columns is not None]
        pages, blocks, rows, columns = (
            [
                name
                for name in (dimensions.resolve(each.removeprefix("-")) for each in names)
                if self.values(name) and (is_own or name not in explicit)
            ]
            for names, is_own in zip(wanted, are_own, strict=True)
        )
        placed = [*pages, *blocks, *rows, *columns]
        told_apart = {tuple(dimensions.of_member(n, key) for n in placed if n in OF_THE_MEMBER) for key in self.keys}
        if len(told_apart) < len(self.keys) or not set(placed) & set(OF_THE_MEMBER):
            if set(columns) & set(OF_THE_MEMBER):
                columns.append("member")
            else:
                rows.insert(0, "member")
        if len(dimensions.plans) > 1 and "table" not in placed:
            rows.append("table")
        if "case" not in placed:
            columns += [axis for axis in dimensions.axes if axis not in placed]
        if len(self.quantities) > 1 and "quantity" not in placed:
            columns.insert(0, "quantity")
        elif len(self.quantities) == 1 and "quantity" in columns:
            columns.remove("quantity")
        return Arrangement(tuple(pages), tuple(blocks), tuple(rows), tuple(columns))

    def _rank(self, name: str) -> dict[Hashable, int]:
        if name not in self._ranks:
            values, order = self.values(name), self.dimensions.rank(name)
            if name == "quantity" and self.dimensions.plan.kind.listed is None:
                values = [each for each in self.dimensions.plan.quantities if each in values]
            values = sorted(values, key=order) if order else values
            values = values[::-1] if name in self.backwards else values
            self._ranks[name] = {None: -1} | {value: at for at, value in enumerate(values)}
        return self._ranks[name]

    def ordered(self, names: tuple[str, ...], keys: Iterable[Key]) -> list[Key]:
        ranks = [self._rank(name) for name in names]
        return sorted(keys, key=lambda key: [rank[value] for rank, value in zip(ranks, key, strict=True)])

    def _keyer(self, names: tuple[str, ...]) -> Callable[[Cell], Key]:
        """Look-ups made once a member and once a case, since this runs for every cell."""
        dimensions = self.dimensions
        own = [name for name in names if name in OF_THE_MEMBER]
        rest = [name for name in names if name not in OF_THE_MEMBER]
        by_member = {key: tuple(dimensions.of_member(name, key) for name in own) for key in self.keys}
        by_point = {point: tuple(dimensions.of_point(name, *point) for name in rest) for point in self.points}
        point_of = itemgetter(0, 3, 2)
        if not own:
            return lambda cell: by_point[point_of(cell)]
        if list(names) == own + rest:
            return lambda cell: by_member[cell[1]] + by_point[point_of(cell)]
        reorder = itemgetter(*map((own + rest).index, names))
        return lambda cell: reorder(by_member[cell[1]] + by_point[point_of(cell)])

    def grids(self, arrangement: Arrangement) -> Iterator[tuple[Key, Key, Grid]]:
        """The page, the block and its cells."""
        outer = (*arrangement.pages, *arrangement.blocks)
        group_of, row_of, column_of = map(self._keyer, (outer, arrangement.rows, arrangement.columns))
        groups: dict[Key, Grid] = {}
        for cell in self.cells:
            groups.setdefault(group_of(cell), {}).setdefault(row_of(cell), {})[column_of(cell)] = cell
        for key in self.ordered(outer, groups):
            yield key[: len(arrangement.pages)], key[len(arrangement.pages) :], groups[key]

    def caption(self, names: tuple[str, ...], key: Key) -> Words:
        pairs = zip(names, key, strict=True)
        return self.say.join(
            (self.dimensions.caption(name, value) for name, value in pairs if value is not None), " · "
        )

    def columns(self, arrangement: Arrangement, grid: Grid) -> list[Key]:
        return self.ordered(arrangement.columns, set().union(*grid.values()))

    def block(self, arrangement: Arrangement, caption: Words, grid: Grid, columns: list[Key]) -> Block:
        dimensions, wanted = self.dimensions, set(columns)
        keys = self.ordered(arrangement.rows, (key for key, row in grid.items() if not wanted.isdisjoint(row)))
        units = {dimensions.unit_of(quantity) for quantity in self.quantities}
        in_rows = "quantity" in arrangement.rows and len(units) > 1
        stub = [self._stub_level(name, in_rows) for name in arrangement.rows] or [
            Level(self.say.value(""), lambda _: ())
        ]
        rows = list(self._rows(arrangement.rows, stub, keys, grid, columns))
        samples = [next(filter(None, (row.cells[at] for row in rows))) for at in range(len(columns))]
        headers = self._headers(arrangement, stub, columns, samples, show_units=not in_rows)
        rules = sorted(
            {h.column - len(stub) for h in headers if h.column >= len(stub) and (h.across > 1 or h.down > 1)}
        )
        members = [cell.member for cell in samples] if set(arrangement.columns) & set(OF_THE_MEMBER) else []
        level = arrangement.rows.index("member") if "member" in arrangement.rows else None
        return Block(caption, len(stub), headers, rows, rules, list(dict.fromkeys(members)), level)

    def _stub_level(self, name: str, with_units: bool) -> Level:
        level = self.dimensions.levels(name, False)[0]
        if name != "quantity" or not with_units:
            return level
        return level._replace(label=lambda q: self.say.with_unit(level.label(q), self.dimensions.unit_of(q)))

    def _rows(
        self, names: tuple[str, ...], stub: list[Level], keys: list[Key], grid: Grid, columns: list[Key]
    ) -> Iterator[TableRow]:
        blank, labels = self.say.value(""), dict[tuple[int, Hashable], Words]()
        banded = self.dimensions.layout.depth_bands and names[:1] == ("member",)
        before: Key | None = None
        depth, group = None, -1
        for key in keys:
            for at, value in enumerate(key):
                if (at, value) not in labels:
                    labels[at, value] = blank if value is None else stub[at].label(value)
            opens = 0 if before is None else next(at for at, value in enumerate(key) if value != before[at])
            group += opens == 0
            member = str(key[names.index("member")]) if "member" in names else ""
            band: Words = ()
            if banded and (own := self.dimensions.of_member("depth", member)) != depth:
                band, depth = self.dimensions.caption("depth", own), own
            # Interleaved tables are told apart by shading; otherwise it alternates by group.
            shaded = self._rank("table")[key[names.index("table")]] % 2 if "table" in names else group % 2
            cells = list(map(grid[key].get, columns))
            yield TableRow(
                tuple(labels[pair] for pair in enumerate(key)) or (blank,), cells, opens, member, band, bool(shaded)
            )
            before = key

    def _headers(
        self, arrangement: Arrangement, stub: list[Level], columns: list[Key], samples: list[Cell], show_units: bool
    ) -> list[Header]:
        """A row for each level, with its title over the stub, and a last row for what the values are."""
        dimensions, headers, names = self.dimensions, list[Header](), arrangement.columns
        levels = [(at, level) for at, name in enumerate(names) for level in dimensions.levels(name, True)]
        stub_from = max((row + 1 for row, (_, level) in enumerate(levels) if level.title), default=0)
        for row, (at, level) in enumerate(levels):
            if row < stub_from:
                headers.append(Header(level.title, row, 0, len(stub)))
            is_group = row + 1 < len(levels) and levels[row + 1][0] == at and names[at] == "quantity"

            def span_of(key: Key, at: int = at, level: Level = level, is_group: bool = is_group) -> Hashable:
                return (key[:at], level.label(key[at])) if is_group else key[: at + 1]

            start = len(stub)
            for _, run in groupby(columns, span_of):
                across, key = len(listed := list(run)), listed[0]
                if key[at] is not None:
                    later = [key[below] for below, _ in levels[row + 1 :]]
                    down = 1 + next((n for n, value in enumerate(later) if value is not None), len(later))
                    symbol = dimensions.symbol(str(key[at])) if names[at] == "quantity" and not is_group else ""
                    headers.append(Header(level.label(key[at]), row, start, across, down, symbol))
                elif all(value is None for value in key[:at]):
                    headers.append(Header((), row, start, across))
                start += across
        headers += [Header(level.title, stub_from, at, 1, len(levels) + 1 - stub_from) for at, level in enumerate(stub)]
        start, is_named = len(stub), "quantity" in (*arrangement.rows, *names)
        for quantity, same in groupby(samples, lambda cell: cell.quantity if "quantity" in names else ""):
            across, quantity = len(listed_cells := list(same)), quantity or listed_cells[0].quantity
            unit = dimensions.unit_of(quantity) if show_units else ""
            words = self.say.with_unit(dimensions.quantity(quantity), unit)
            if "quantity" in arrangement.rows and dimensions.plan.kind.values and show_units:
                words = self.say.with_unit(self.say(f"quantity.{dimensions.plan.kind.values}"), unit)
            elif is_named:
                words = self.say.unit(unit)
            headers.append(Header(words, len(levels), start, across))
            start += across
        return sorted(headers, key=lambda header: (header.row, header.column))
