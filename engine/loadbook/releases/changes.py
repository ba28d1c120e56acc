"""What differs between two snapshots, and in which direction."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from loadbook.base import units
from loadbook.cells.cell import TEXT, TOO_HIGH_TO_PRINT, Cell, Identity
from loadbook.cells.kind import Note, Quantity
from loadbook.publish.model.nodes import Was
from loadbook.releases import counterparts
from loadbook.releases.counterparts import RowPairing
from loadbook.releases.joining import Joined, join, tables_of
from loadbook.releases.snapshot import Snapshot
from loadbook.releases.text_cells import text_direction
from loadbook.tables.checks import generosity
from loadbook.tables.plan import Plan
from loadbook.tables.publication import Publication

UNSAFE, NEUTRAL, SAFE = "unsafe", "neutral", "safe"
ENGINE = "engine"
# The limit state changed and the printed value did not. It is reported, but is not a row of changes.csv.
GOVERNS = "governs"
TOLERANCE = 0.01
SAME = 1e-9
LARGE_FALL = 10.0  # per cent


class Cause(NamedTuple):
    text: str
    percent: float | None = None  # its share, where there are several

    @property
    def name(self) -> str:
        """The cause without the remark that a misprint carries."""
        return self.text.partition(":")[0]


@dataclass(slots=True)
class Change:
    before: Cell | None
    after: Cell | None
    kind: str
    risk: str
    old: str = ""  # as printed, in the new cell's unit
    percent: float | None = None
    lost_mark: bool = False
    causes: tuple[Cause, ...] = ()
    accepted: str = ""  # the reason
    maybe_renamed: bool = False  # it is gone, but its value may stand under another name, where nothing checks it
    falls_too: bool = False  # it is unsafe in one way, and yet its value fell or it gained a mark
    risk_of_value: str = NEUTRAL  # whatever became of its marks

    @property
    def cell(self) -> Cell:
        cell = self.after or self.before
        assert cell is not None
        return cell

    @property
    def new(self) -> str:
        return self.after.printed if self.after else ""

    @property
    def is_real(self) -> bool:
        return self.kind not in ("rounding", GOVERNS)

    @property
    def is_a_fall(self) -> bool:
        """Whether the earlier brochure promises more than this one."""
        return self.risk == SAFE or self.falls_too

    @property
    def by_engine(self) -> bool:
        return any(cause.text == ENGINE for cause in self.causes)

    @property
    def states(self) -> tuple[str, str] | None:
        """The governing limit state before and after, if it changed."""
        before, after = (cell.governs if cell else "" for cell in (self.before, self.after))
        return (before, after) if before and after and before != after else None

    def risk_of(self, cause: Cause) -> str:
        """The direction in which one cause moved the cell, which may be against the net change."""
        opposes = (cause.percent or 0) * (self.percent or 0) < 0 and not self.lost_mark
        return {UNSAFE: SAFE, SAFE: UNSAFE}.get(self.risk, NEUTRAL) if opposes else self.risk

    @property
    def cause_text(self) -> str:
        return "; ".join(text if share is None else f"{text} ({share:+.2f} %)" for text, share in self.causes)


class TextChange(NamedTuple):
    place: str
    old: str
    new: str


@dataclass
class Comparison:
    old: Snapshot | None
    new: Snapshot
    changes: list[Change] = field(default_factory=list)
    texts: list[TextChange] = field(default_factory=list)
    compared: int = 0
    numbers: int = 0  # against print: how many printed numbers there are, and how many agree
    agreeing: int = 0
    not_compared: int = 0
    texts_accepted: bool = False
    idle: list[str] = field(default_factory=list)  # settings that changed, and moved no cell
    # Reasons, as phrases with their figures, to doubt that the right things were compared. Each trips every gate.
    doubts: list[Note] = field(default_factory=list)
    selves: dict[str, str] = field(default_factory=dict)  # each member's key in the release, by its key today
    readings: dict[str, dict[str, RowPairing]] = field(default_factory=dict)  # by table, then by a change's member
    rows_left: dict[str, dict[str, str]] = field(default_factory=dict)  # by table, then by the product that left it
    printed_in_row: dict[str, dict[str, int]] = field(default_factory=dict)  # by table, then by row

    @property
    def real(self) -> list[Change]:
        return [change for change in self.changes if change.is_real]

    @property
    def texts_changed(self) -> int:
        """A text counts once, in however many languages it changed."""
        return len({change if change.place == "name" else change.place for change in self.texts})

    @property
    def tripping(self) -> dict[str, int]:
        """For each value of --fail-on, how many unaccepted changes would trip it."""
        open_ = [change for change in self.real if not change.accepted]
        texts = 0 if self.texts_accepted else self.texts_changed
        unsafe = sum(change.risk == UNSAFE or change.maybe_renamed for change in open_)
        return {"increase": unsafe, "change": len(open_) + texts}


Quantities = Mapping[tuple[str, str], Quantity]
Measured = tuple[str, str, str]  # a table, a quantity and its unit


def quantities_of(*publications: Publication | None) -> Quantities:
    plans = [Plan(each, table) for each in publications if each for table in each.settings.tables]
    found: dict[tuple[str, str], Quantity] = {}
    for plan in plans:
        for name, quantity in plan.quantities.items():
            # The first to know an unsafe direction keeps it, so that a setting cannot change it along with a value.
            if (plan.table.id, name) not in found or not found[plan.table.id, name].unsafe:
                found[plan.table.id, name] = quantity
    return found


def _follow_members(result: Comparison, old: Publication, new: Publication) -> set[str]:
    """Find each member's earlier self and rows. Returns those that went, and were perhaps only renamed."""
    doubtful: set[str] = set()
    for was, now in counterparts.paired_volumes(old, new):
        own = counterparts.earlier_selves(was, now)
        result.selves |= {key: name for key, name in own.items() if key != name or key not in result.selves}
        result.readings |= counterparts.readings(was, now, own)
        result.rows_left |= counterparts.shared_rows_left(was, now, own)
        doubtful |= counterparts.perhaps_renamed(was, now, own)
    return doubtful


def _weigh_texts(changes: list[Change], old: Publication | None, new: Publication | None) -> None:
    """A text may allow more and may allow less, unless its column says which way is safe."""

    @cache
    def rows_that_stay(table: str) -> set[str]:
        was, now = ({cell.member for cell in side.supplied.get(table, ())} if side else set() for side in (old, new))
        return was & now

    for change in changes:
        before, after = change.before, change.after
        is_text = (before and before.unit == TEXT) or (after and after.unit == TEXT)
        if not is_text or change.old == change.new:
            continue
        if (before and after) or change.cell.member in rows_that_stay(change.cell.table):
            direction = text_direction(old, new, before, after)
            allows_more = direction.allows_more or change.lost_mark
            gains_a_mark = bool(before and after and set(after.flags) - set(before.flags))
            allows_less = direction.allows_less or gains_a_mark
            change.risk = UNSAFE if allows_more else SAFE if allows_less else NEUTRAL
            change.falls_too = allows_more and allows_less


def _judge(result: Comparison, old: Snapshot, joined: Joined, quantities: Quantities) -> None:
    """Add the changes of one table's present cells."""
    against_print = old.is_imported or result.new.is_imported
    rounds_down = bool(old.publication and old.publication.settings.rounding == "down")
    result.compared += joined.compared
    if against_print:
        numbers = joined.old_numbers if old.is_imported else joined.new_numbers
        result.numbers += numbers
        result.agreeing += numbers
    for before, after in joined.differing:
        if before is None:
            if old.is_imported:
                result.not_compared += 1
            elif after.printed or after.flags:
                result.changes.append(Change(None, after, "added", NEUTRAL))
            continue
        pair = _Pair(before, after, quantities.get((after.table, after.quantity)))
        change = pair.against_print(old.is_imported) if against_print else pair.exactly(rounds_down)
        if change is None:
            continue
        result.changes.append(change)
        in_print = before if old.is_imported else after
        if against_print and in_print.value and change.kind not in ("rounding", "flags"):
            result.agreeing -= 1


def compare(old: Snapshot, new: Snapshot, current: Publication) -> Comparison:
    """Compare two snapshots. If both came from print, `current` says which direction is unsafe."""
    result = Comparison(old, new)
    quantities = quantities_of(old.publication, new.publication, current)
    doubtful = _follow_members(result, old.publication, new.publication) if old.publication and new.publication else ()

    removed: list[Cell] = []
    gone: set[Measured] = set()  # the quantities of which no cell has a counterpart
    come: set[Measured] = set()
    for table, old_cells, new_cells in tables_of(old.cells, new.cells):
        joined = join(old_cells, new_cells, result.readings.get(table, {}), old.is_imported or new.is_imported)
        _judge(result, old, joined, quantities)
        result.printed_in_row[table] = joined.printed_in_row
        removed += joined.removed
        removed += _no_longer_read(old_cells, joined.removed, result.rows_left.get(table, {}))
        added = (after for before, after in joined.differing if before is None)
        gone |= _measured(joined.removed, joined.shared_quantities)
        come |= _measured(added, joined.shared_quantities)

    renamed = _perhaps_renamed(gone, come)
    for before in removed:
        if new.is_imported and not old.is_imported:
            result.not_compared += 1
        elif before.printed or before.flags:
            change = Change(before, None, "removed", SAFE if before.printed else NEUTRAL, before.printed)
            change.maybe_renamed = (before.table, before.quantity) in renamed or before.member in doubtful
            result.changes.append(change)
            result.numbers += bool(old.is_imported and before.value)
    _weigh_texts(result.changes, old.publication, new.publication)
    if not result.compared:
        result.doubts.append(Note("nothing-compared", {"release": old.name}))
    if old.publication and new.publication:
        names = (TextChange("name", was, now) for now, was in result.selves.items() if was != now)
        result.texts = [*names, *_grid_changes(old.publication, new.publication)]
    return result


def _no_longer_read(old_cells: list[Cell], removed: list[Cell], rows_left: Mapping[str, str]) -> Iterator[Cell]:
    """What a product has lost by leaving a shared row that stays for others, under the product's own key."""
    if not rows_left:
        return
    staying: dict[str, list[Cell]] = {}
    gone = set(removed)
    for cell in old_cells:
        if cell not in gone:
            staying.setdefault(cell.member, []).append(cell)
    for key, row in rows_left.items():
        yield from (cell._replace(member=key) for cell in staying.get(row, ()))


def _measured(cells: Iterable[Cell], but: set[str]) -> set[Measured]:
    return {(cell.table, cell.quantity, cell.unit) for cell in cells if cell.quantity not in but}


def _perhaps_renamed(gone: set[Measured], come: set[Measured]) -> set[tuple[str, str]]:
    """Old quantities, by table, that lost every cell while another in the same unit came."""
    return {
        (table, quantity)
        for table, quantity, unit in gone
        for other_table, other, other_unit in come
        if other == quantity or (other_table == table and units.factor_between(unit, other_unit))
    }


class _Pair:
    def __init__(self, before: Cell, after: Cell, quantity: Quantity | None) -> None:
        self.before, self.after, self.quantity = before, after, quantity
        self.factor = units.factor_between(before.unit, after.unit)
        self.old = before.printed
        if before.value and before.printed and self.factor not in (None, 1.0):
            self.old = units.significant(float(before.printed) * (self.factor or 1))

    def _change(self, kind: str, risk: str, percent: float | None = None) -> Change:
        # Any mark is a warning. One that goes with its number is no loss.
        lost = bool(self.after.printed and self.before.printed and set(self.before.flags) - set(self.after.flags))
        gained = bool(self.before.printed and set(self.after.flags) - set(self.before.flags) - {TOO_HIGH_TO_PRINT})
        change = Change(self.before, self.after, kind, UNSAFE if lost else risk, self.old, percent, lost)
        change.falls_too = change.risk == UNSAFE and (gained or (risk == SAFE and kind != "flags"))
        change.risk_of_value = NEUTRAL if kind == "flags" else risk
        return change

    def _risk(self, rise: float) -> str:
        direction = self.quantity.unsafe if self.quantity else 1
        return NEUTRAL if not direction or not rise else UNSAFE if rise * direction > 0 else SAFE

    def _without_two_numbers(self) -> Change | None:
        before, after = self.before, self.after
        if after.unit == TEXT or before.unit == TEXT:
            same = (before.printed, before.flags) == (after.printed, after.flags)
            return None if same else self._change("flags", NEUTRAL)
        if not before.printed and not after.printed and before.flags == after.flags:
            return None
        kind = "added" if after.printed else "removed" if before.printed else "flags"
        if self.quantity and not self.quantity.unsafe:
            return self._change(kind, NEUTRAL)
        if before.value and after.value:  # one is a dot, which stands for a value too high to print
            return self._change(kind, self._risk(float(after.value) - float(before.value) * (self.factor or 1)))
        if TOO_HIGH_TO_PRINT in before.flags and after.value:
            return self._change(kind, NEUTRAL)
        was, now = (
            generosity(cell if cell.printed else cell._replace(value=""), self.quantity)
            if self.quantity
            else bool(cell.printed)
            for cell in (before, after)
        )
        return self._change(kind, NEUTRAL if was == now else UNSAFE if now > was else SAFE)

    def _moved(self, old: float, new: float) -> Change:
        percent = 100 * (new - old) / abs(old) if old else None
        return self._change("increased" if new > old else "decreased", self._risk(new - old), percent)

    def _marks(self) -> Change | None:
        return self._change("flags", SAFE) if set(self.before.flags) != set(self.after.flags) else None

    def _has_two_numbers(self) -> bool:
        return bool(self.before.printed and self.after.printed and self.before.value and self.after.value)

    def exactly(self, rounds_down: bool) -> Change | None:
        before, after = self.before, self.after
        if not self._has_two_numbers():
            return self._without_two_numbers()
        if self.factor is None:  # not the same kind of thing any more, so it cannot be called safe
            return self._change("flags", UNSAFE)
        old, new = float(before.printed), float(after.printed)
        if self.factor != 1:
            # Print the new value as the old one was printed, so that a switch of units alone changes nothing.
            value = units.tidy(float(after.value) / self.factor)
            same = abs(value - float(before.value)) <= SAME * abs(value)
            new = old if same else float(units.rounded(value, len(before.printed.partition(".")[2]), rounds_down))
        if new != old:
            return self._moved(old, new)
        shifted = before.governs and after.governs and before.governs != after.governs
        return self._marks() or (self._change(GOVERNS, NEUTRAL) if shifted else None)

    def against_print(self, old_is_print: bool) -> Change | None:
        """The change from a printed value. The tolerance is 1 % or a unit of its last digit; none for a count."""
        if not self._has_two_numbers():
            return self._without_two_numbers()
        if (factor := self.factor) is None:
            return self._change("flags", UNSAFE)
        old, new = float(self.before.printed) * factor, float(self.after.printed)
        if old_is_print:
            in_print, digit = old, factor * 10.0 ** -len(self.before.printed.partition(".")[2])
        else:
            in_print, digit = new, 10.0 ** -len(self.after.printed.partition(".")[2])
        is_exact = self.quantity is not None and self.quantity.is_chosen and factor == 1
        if abs(new - old) > (0 if is_exact else max(TOLERANCE * abs(in_print), digit)) + SAME:
            return self._moved(old, new)
        if marks := self._marks():
            return marks
        percent = 100 * (new - old) / abs(old) if old else None
        return None if abs(new - old) <= SAME else self._change("rounding", NEUTRAL, percent)


def _grid_changes(old: Publication, new: Publication) -> Iterator[TextChange]:
    def grids(publication: Publication) -> dict[str, str]:
        def axis(name: str, values: object) -> str:
            return f"{name}: " + (
                " ".join(f"{v}".removesuffix(".0") for v in sorted(values)) if isinstance(values, list) else f"{values}"
            )

        return {
            table.id: " | ".join(
                sorted(
                    "; ".join(axis(*pair) for pair in (grid.axes() | dict(grid)).items() if pair[1] is not None)
                    for grid in table.grid
                )
            )
            for table in publication.settings.tables
        }

    before, after = grids(old), grids(new)
    for table in sorted(before.keys() & after.keys()):
        if before[table] != after[table]:
            yield TextChange(f"{table}/grid", before[table], after[table])


def _as_it_was(change: Change) -> Was:
    is_large = change.percent is None or abs(change.percent) >= LARGE_FALL
    return Was(
        printed=change.old,
        unsafe=change.risk == UNSAFE,
        marks=change.before.flags if change.before else "",
        large_fall=change.risk_of_value == SAFE and is_large,
    )


def marked_up(changes: Iterable[Change]) -> dict[Identity, Was]:
    return {change.cell.identity: _as_it_was(change) for change in changes if change.after}
