"""Why each cell changed: walk from the old inputs to the new, one at a time, and see which steps move it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from math import inf
from typing import Any, NamedTuple

from pydantic import BaseModel

from loadbook.base import units
from loadbook.catalog.members import Member
from loadbook.catalog.settings import Settings
from loadbook.catalog.table_settings import Table
from loadbook.cells.axes import in_base_units
from loadbook.cells.cell import Cell, parse_case
from loadbook.cells.kind import Point
from loadbook.loads.codes import Loads
from loadbook.materials import describe
from loadbook.releases.changes import ENGINE, SAME, Cause, Change, Comparison
from loadbook.standards.edition import Design, NotOfferedError
from loadbook.tables.plan import Plan
from loadbook.tables.publication import Publication

_NOT_CALCULATED_FROM = {"name", "title", "notes", "code", "verified", "calibrated", "lowered"}
# Half-way between two sound sets of inputs there may be an unsound one, such as a hole deeper than its web.
UNSOUND = (ArithmeticError, ValueError, TypeError, AssertionError, LookupError, AttributeError, NotOfferedError)


@dataclass(frozen=True)
class Inputs:
    """All that a table's cells depend on, but the member."""

    settings: Settings
    loads: Loads
    table: Table


class Step(NamedTuple):
    label: str
    apply: Callable[[Any], Any]


class CellState(NamedTuple):
    """A cell at one point of the walk, in the new cell's unit."""

    value: float | None
    flags: str
    governs: str


def shown_value(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return units.significant(value, 6)
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(shown_value, value))}]"
    return "none" if value is None else str(value)


def _label(name: str, old: Any, new: Any) -> str:
    return (
        name
        if isinstance(old, BaseModel) or isinstance(new, BaseModel)
        else f"{name} {shown_value(old)} -> {shown_value(new)}"
    )


def _differences(old: Any, new: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any, Any]]:
    if old == new:
        return
    if isinstance(old, BaseModel) and isinstance(new, BaseModel):
        old, new = dict(old), dict(new)
    if isinstance(old, dict) and isinstance(new, dict) and all(isinstance(key, str) for key in old | new):
        for key in (key for key in old | new if key not in _NOT_CALCULATED_FROM):
            yield from _differences(old.get(key), new.get(key), (*path, key))
    else:
        yield path, old, new


def _with(path: tuple[str, ...], value: Any, holder: Any) -> Any:
    if not path:
        return value
    if isinstance(holder, dict):
        changed = holder | {path[0]: _with(path[1:], value, holder.get(path[0]))}
        return {key: each for key, each in changed.items() if each is not None}
    update = {path[0]: _with(path[1:], value, getattr(holder, path[0]))}
    return holder.model_copy(update=update) if isinstance(holder, BaseModel) else replace(holder, **update)


def _steps(prefix: tuple[str, ...], old: Any, new: Any, named: str = "") -> Iterator[Step]:
    for path, before, after in _differences(old, new):
        name = ".".join(filter(None, (named, *path)))
        yield Step(_label(name, before, after), partial(_with, (*prefix, *path), after))


def _required(plan: Plan) -> dict[str, Any]:
    """Its options that have no default."""
    return {name: value for name, value in plan.table.options if plan.kind.options.model_fields[name].is_required()}


def _table_steps(old: Plan, new: Plan) -> Iterator[Step]:
    a, b = old.publication, new.publication
    yield from _steps(("settings", "standard"), a.settings.standard, b.settings.standard, "standard")
    # A code, or a method, brings all its factors at once. The publication's own departures follow singly.
    own = {
        *a.settings.load_factors.model_dump(exclude_none=True),
        *b.settings.load_factors.model_dump(exclude_none=True),
    }
    moved = a.loads.code != b.loads.code or a.settings.method != b.settings.method
    loads = b.loads.model_copy(update={name: getattr(a.loads, name) for name in own}) if moved else a.loads
    if a.settings.method != b.settings.method:
        with_method = loads if a.loads.code == b.loads.code else a.loads
        label = _label("method", a.settings.method, b.settings.method)
        yield Step(
            label, lambda inputs: replace(_with(("settings", "method"), b.settings.method, inputs), loads=with_method)
        )
    if a.loads.code != b.loads.code:
        yield Step(_label("load_code", a.loads.code, b.loads.code), partial(_with, ("loads",), loads))
    if a.settings.importance != b.settings.importance:
        loads = loads.model_copy(update={name: getattr(b.loads, name) for name in ("importance", "wind", "snow")})
        yield Step(
            _label("importance", a.settings.importance, b.settings.importance), partial(_with, ("loads",), loads)
        )
    yield from _steps(("loads",), loads, b.loads, "load_factors")
    for step in _steps(("settings", "conventions"), a.settings.conventions, b.settings.conventions, "conventions"):
        if step.label.split(" ")[0].split(".")[1] in b.edition.conventions:
            yield step
    options = old.table.options
    if old.table.kind != new.table.kind:  # the new kind keeps any option that the old one had too
        shared = {name: value for name, value in options if name in new.kind.options.model_fields}
        options = new.kind.options.model_construct(**_required(new) | shared)
        table = old.table.model_copy(update={"kind": new.table.kind, "options": options})
        yield Step(_label("kind", old.table.kind, new.table.kind), partial(_with, ("table",), table))
    yield from _steps(("table", "pressure"), old.table.pressure, new.table.pressure, "pressure")
    yield from _steps(("table", "options"), options, new.table.options, "options")
    if any(old.quantities[name] is not new.quantities[name] for name in old.quantities.keys() & new.quantities.keys()):
        yield Step("quantities", partial(_with, ("table", "quantities"), new.table.quantities))


def _with_stored(new_fields: Mapping[str, Any], member: Member) -> Member:
    return describe(member).with_stored(new_fields)


def member_steps(old: Member, new: Member) -> Iterator[Step]:
    if describe(old).stored.keys() != describe(new).stored.keys():
        yield Step(_label("shape", old.shape, new.shape), lambda _: new)
        return
    for difference in describe(old).differences(describe(new)):
        label = f"{difference.name} {' -> '.join(map(shown_value, difference.shown))}"
        yield Step(label, partial(_with_stored, difference.new_fields))


def point_of(cell: Cell) -> Point:
    return Point(cell.quantity, cell.case, in_base_units(parse_case(cell.case)))


class _TableWalk:
    def __init__(
        self, old: Plan, new: Plan, same_engine: bool, was_misread: bool, designs: dict[tuple[Any, ...], Design]
    ) -> None:
        self.old, self.new, self.same_engine, self.designs = old, new, same_engine, designs
        self.was_misread = was_misread
        self.steps = list(_table_steps(old, new))
        inputs = [Inputs(old.publication.settings, old.publication.loads, old.table)]
        for step in self.steps:
            inputs.append(step.apply(inputs[-1]))
        self.plans = [Plan(Publication("", each.settings, each.loads, {}), each.table) for each in inputs]
        self.bases = [
            (each.settings.standard, each.settings.method, each.settings.conventions.model_dump_json())
            for each in inputs
        ]
        self.points: dict[tuple[str, str], Point] = {}
        self.alone: dict[str, tuple[Cause]] = {}  # shared by all the cells that have that one cause

    def _states(self, at: int, member: Member, cells: list[Cell]) -> list[CellState] | None:
        plan, key = self.plans[at], (self.bases[at], member)
        try:
            design = self.designs.get(key) or self.designs.setdefault(key, plan.publication.design(member))
            marks, states = plan.member_marks(design), []
            for cell in cells:
                if (point := self.points.get(cell[2:4])) is None:
                    point = self.points[cell[2:4]] = point_of(cell)
                value, governs, flags, *_ = plan.compute(design, point)
                scaled = None if value is None else float(value * self.new.formats[cell.quantity].factor)
                states.append(CellState(scaled, flags if value is None else flags + marks, governs))
        except UNSOUND:
            return None
        return states

    def attribute(self, key: str, changes: list[Change]) -> None:
        assert changes[0].before is not None
        member, cells = self.old.rows[changes[0].before.member], [change.cell for change in changes]
        if self.was_misread:  # what the engine now reads otherwise, from the same file, is the engine's change
            now = describe(self.new.rows[key]).stored
            reread = [name for name in self.new.rows[key].reread if name in describe(member).stored]
            member = _with_stored({name: now[name] for name in reread}, member)
        start = member
        path = [(step.label, at, member) for at, step in enumerate(self.steps, 1)]
        for step in member_steps(member, self.new.rows[key]):
            path.append((step.label, len(self.steps), member := step.apply(member)))
        if not (self.same_engine and path):
            path.insert(0, (ENGINE, 0, start))
        walk: list[tuple[str, list[CellState]]] = [
            ("", [_state(change.before, change.cell.unit) for change in changes])
        ]
        held: list[str] = []
        for index, (label, at, member) in enumerate(path, 1):
            held.append(label)
            is_last = index == len(path)
            states = [_state(cell, cell.unit) for cell in cells] if is_last else self._states(at, member, cells)
            if states is not None:
                walk.append((" and ".join(held), states))
                held = []
        for index, change in enumerate(changes):
            change.causes = self._causes(change, [(label, states[index]) for label, states in walk])

    def _causes(self, change: Change, walk: list[tuple[str, CellState]]) -> tuple[Cause, ...]:
        start, moves, shifts = walk[0][1].value, list[Cause](), list[Cause]()
        for (_, a), (label, b) in pairwise(walk):
            if a.value is None or b.value is None:
                moved, share = a.value != b.value, None
            else:
                moved = abs(b.value - a.value) > SAME * abs(a.value)
                share = 100 * (b.value - a.value) / abs(start) if start and moved else None
            if moved or set(a.flags) != set(b.flags):
                moves.append(Cause(label, share))
            elif a.governs != b.governs:
                shifts.append(Cause(label))
        moves += self._by_rounding(change)
        if len(moves) == 1:
            return self.alone.setdefault(moves[0].text, (Cause(moves[0].text),))
        moves.sort(
            key=lambda cause: -inf if cause.percent is None and change.percent is None else -abs(cause.percent or 0)
        )
        return tuple(moves or shifts) or (Cause(ENGINE),)

    def _by_rounding(self, change: Change) -> Iterator[Cause]:
        cell = change.cell
        before, after = self.old.formats[cell.quantity], self.new.formats[cell.quantity]
        if before == after or not cell.printed or before.unit != after.unit:
            return
        value = float(cell.value)
        if float(after._replace(down=before.down).printed(value)) != float(cell.printed):
            yield Cause(
                _label("rounding", self.old.publication.settings.rounding, self.new.publication.settings.rounding)
            )
        if before.to_the_inch != after.to_the_inch and before.printed(value) != cell.printed:
            yield Cause(_label("feet_and_inches", before.to_the_inch, after.to_the_inch))
        if float(after._replace(decimals=before.decimals).printed(value)) != float(cell.printed):
            yield Cause(_label("decimals", before.decimals, after.decimals))


def _state(cell: Cell | None, unit: str) -> CellState:
    assert cell is not None
    factor = units.factor_between(cell.unit, unit) or 1.0
    return CellState(float(cell.value) * factor if cell.value else None, cell.flags, cell.governs)


def _structural(change: Change, old: Plan | None, new: Plan | None, renamed: set[tuple[str, str]]) -> str:
    """The cause for a cell that only one side has."""
    key, way = change.cell.member, "added" if change.after else "removed"
    if old is None or new is None:
        return f"table {way}"
    if (key in old.rows and key in new.rows) or (change.cell.table, key) in renamed:
        return "grid" if change.cell.quantity in old.quantities.keys() & new.quantities.keys() else "quantities"
    before, after = old.publication.members.get(key), new.publication.members.get(key)
    if before and after and before.tags != after.tags:
        return _label("tags", before.tags, after.tags)
    return _label("tag", old.table.tag, new.table.tag) if before and after else f"member {way}"


def _is_reread(change: Change) -> bool:
    """Whether a supplied value is the same one, but now with its spreadsheet's decimals or per cent."""
    old, new = (float(cell.value) if cell and cell.value else None for cell in (change.before, change.after))
    return old is not None and new is not None and change.kind != "flags" and new in (old, units.tidy(100 * old))


def find_causes(comparison: Comparison) -> None:
    old, new = comparison.old, comparison.new
    assert old is not None
    if old.publication is None or new.publication is None:
        remarks, plain = {**old.remarks, **new.remarks}, (Cause("imported"),)
        for change in comparison.changes:
            remark = remarks.get(change.cell.identity) if remarks else None
            change.causes = (Cause(f"misprint: {remark}"),) if remark else plain
        return
    before, after = ({t.id: Plan(side, t) for t in side.settings.tables} for side in (old.publication, new.publication))
    rows: dict[str, dict[str, list[Change]]] = {}
    renamed = {
        (table, row)
        for table, readings in comparison.readings.items()
        for reading in readings.values()
        for row in (reading.row, reading.earlier_row)
        if reading.earlier_row not in ("", reading.row)
    }
    was_misread = old.version.startswith("1.0.") and not new.version.startswith("1.0.")
    for change in comparison.changes:
        table = change.cell.table
        plans = before.get(table), after.get(table)
        if all(plans) and any(plan and plan.table.data for plan in plans):
            change.causes = (Cause(ENGINE if was_misread and _is_reread(change) else "supplied data"),)
        elif change.before is None or change.after is None:
            change.causes = (Cause(_structural(change, *plans, renamed)),)
        else:
            rows.setdefault(table, {}).setdefault(change.cell.member, []).append(change)
    designs: dict[tuple[Any, ...], Design] = {}
    for table, by_member in rows.items():
        walk = _TableWalk(
            before[table], after[table], bool(old.engine) and old.engine == new.engine, was_misread, designs
        )
        for key, changes in by_member.items():
            walk.attribute(comparison.readings[table][key].row, changes)
    named = {part for change in comparison.changes for cause in change.causes for part in cause.text.split(" and ")}
    steps = (step for table in before.keys() & after.keys() for step in _table_steps(before[table], after[table]))
    comparison.idle = sorted({step.label for step in steps} - named - {"quantities"})
