"""What differs between two snapshots, and in which direction."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from loadbook.base import units
from loadbook.publish.model.nodes import Was
from loadbook.releases import counterparts
from loadbook.releases.snapshot import Snapshot
from loadbook.tables.cell import TEXT, TOO_HIGH_TO_PRINT, Cell, Identity
from loadbook.tables.checks import generosity
from loadbook.tables.kind import Note, Quantity
from loadbook.tables.plan import Plan
from loadbook.tables.publication import Publication

UNSAFE, NEUTRAL, SAFE = "unsafe", "neutral", "safe"
ENGINE = "engine"
# The limit state changed and the printed value did not. It is reported, but is not a row of changes.csv.
GOVERNS = "governs"
TOLERANCE = 0.01
SAME = 1e-9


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


def quantities_of(*publications: Publication | None) -> Quantities:
    plans = [Plan(each, table) for each in publications if each for table in each.settings.tables]
    found: dict[tuple[str, str], Quantity] = {}
    for plan in plans:
        for name, quantity in plan.quantities.items():
            # The first to know an unsafe direction keeps it, so that a setting cannot change it along with a value.
            if (plan.table.id, name) not in found or not found[plan.table.id, name].unsafe:
                found[plan.table.id, name] = quantity
    return found


class _Earlier:
    """The older side's cells, read only as far as the newer side has reached, so that few are held at once."""

    def __init__(self, cells: Iterable[Cell]) -> None:
        self.unread_in_row = Counter(cell[:2] for cell in cells)
        self.unread, self.waiting = iter(cells), dict[tuple[str, ...], Cell]()

    def take(self, like: Cell, row: str) -> Cell | None:
        while self.unread_in_row.get((like.table, row)):
            cell = next(self.unread)
            self.unread_in_row[cell[:2]] -= 1
            self.waiting[cell[:4]] = cell
        return self.waiting.pop((like.table, row, like.case, like.quantity), None)

    def rest(self) -> list[Cell]:
        return [*self.waiting.values(), *self.unread]


def compare(old: Snapshot, new: Snapshot, current: Publication) -> Comparison:
    """Compare two snapshots. If both came from print, `current` says which direction is unsafe."""
    result, quantities = Comparison(old, new), quantities_of(old.publication, new.publication, current)
    against_print = old.is_imported or new.is_imported
    earlier = _Earlier(old.cells)
    rounds_down = bool(old.publication and old.publication.settings.rounding == "down")
    selves, rows, doubtful = dict[str, str](), dict[tuple[str, str], str](), set[str]()
    if old.publication and new.publication:
        for was, now in counterparts.paired_volumes(old.publication, new.publication):
            own = counterparts.earlier_selves(was, now)
            selves |= {key: name for key, name in own.items() if key != name or key not in selves}
            rows |= counterparts.earlier_rows(was, now, own)
            doubtful |= counterparts.perhaps_renamed(was, now, own)
    for after in new.cells:
        before = earlier.take(after, rows.get(after[:2], after.member))
        if before is None:
            if old.is_imported:
                result.not_compared += 1
            elif after.printed or after.flags:
                result.changes.append(Change(None, after, "added", NEUTRAL))
            continue
        result.compared += 1
        change = None
        if before != after and not (against_print and _print_alike(before, after)):
            pair = _Pair(before, after, quantities.get((after.table, after.quantity)))
            change = pair.against_print(old.is_imported) if against_print else pair.exactly(rounds_down)
        if against_print and (before if old.is_imported else after).value:
            result.numbers += 1
            result.agreeing += change is None or change.kind in ("rounding", "flags")
        if change:
            result.changes.append(change)
    removed = earlier.rest()
    unmatched = _without_counterpart(old, new, removed) if removed else set()
    for before in removed:
        if new.is_imported and not old.is_imported:
            result.not_compared += 1
        elif before.printed or before.flags:
            result.changes.append(Change(before, None, "removed", SAFE if before.printed else NEUTRAL, before.printed))
            result.changes[-1].maybe_renamed = (before.table, before.quantity) in unmatched or before.member in doubtful
            result.numbers += bool(old.is_imported and before.value)
    if not result.compared:
        result.doubts.append(Note("nothing-compared", {"release": old.name}))
    if old.publication and new.publication:
        names = (TextChange("name", was, now) for now, was in selves.items() if was != now)
        result.texts = [*names, *_grid_changes(old.publication, new.publication), *_text_changes(old, new)]
    return result


def _without_counterpart(old: Snapshot, new: Snapshot, removed: list[Cell]) -> set[tuple[str, str]]:
    """Old quantities, by table, that lost every cell while another in the same unit came: a renaming, perhaps."""
    shared = Counter((c.table, c.quantity) for c in old.cells) - Counter((c.table, c.quantity) for c in removed)
    gone, come = (
        {(c.table, c.quantity, c.unit) for c in side.cells if (c.table, c.quantity) not in shared}
        for side in (old, new)
    )
    return {
        (table, quantity)
        for table, quantity, unit in gone
        for other_table, other, other_unit in come
        if other == quantity or (other_table == table and units.factor_between(unit, other_unit))
    }


def _print_alike(before: Cell, after: Cell) -> bool:
    same = before.printed == after.printed and before.flags == after.flags and before.unit == after.unit
    return same and bool(before.value and after.value)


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
                sorted("; ".join(axis(*pair) for pair in grid if pair[1] is not None) for grid in table.grid)
            )
            for table in publication.settings.tables
        }

    before, after = grids(old), grids(new)
    for table in sorted(before.keys() & after.keys()):
        if before[table] != after[table]:
            yield TextChange(f"{table}/grid", before[table], after[table])


def _text_changes(old: Snapshot, new: Snapshot) -> Iterator[TextChange]:
    """Changed titles and notes, in the languages that both sides have."""
    languages = [language for language in new.texts["title"] if language in old.texts["title"]]
    for place in dict.fromkeys([*new.texts, *old.texts]):
        for language in languages:
            before, after = (side.texts.get(place, {}).get(language, []) for side in (old, new))
            gone, come = [text for text in before if text not in after], [text for text in after if text not in before]
            if gone or come:
                yield TextChange(place, "\n".join(gone), "\n".join(come))


def marked_up(changes: Iterable[Change]) -> dict[Identity, Was]:
    return {
        change.cell.identity: Was(change.old, change.risk == UNSAFE, change.before.flags if change.before else "")
        for change in changes
        if change.after
    }
