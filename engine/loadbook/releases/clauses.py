"""After a change of standard: the limit state and the clause that moved each table, and what no one checked."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import isclose

from loadbook.base.working import Line, recording
from loadbook.cells.cell import NOT_RATED, Cell
from loadbook.publish.model.phrases import Phrases, Said
from loadbook.releases.causes import UNSOUND, point_of
from loadbook.releases.changes import NEUTRAL, SAFE, Change, Comparison
from loadbook.releases.effects import per_cent
from loadbook.tables.plan import Plan, plans

# The clauses of limit states that a calculation does not record as a resistance.
_CLAUSE_OF = {
    "deflection": "deflection",
    "total deflection": "deflection",
    "vibration": "vibration",
    "slenderness": "compression",
    "plate bearing": "bearing",
    "combined axial and bending": "interaction",
    "bending at bridging": "interaction",
    "combined in mid-bay": "interaction",
    "bending with shear": "bending-shear",
    "bending with web crippling": "bending-crippling",
}
Rule = tuple[str, str]  # a limit state, and the key of its clause. Either may be unknown.


@dataclass
class Mover:
    """A rule of the new standard, and the values of one table that it moved one way."""

    plan: Plan
    rule: Rule
    risk: str
    count: int = 0
    largest: float = 0.0  # per cent, of the standard's own share

    def name(self, say: Phrases) -> Said:
        """Distortional buckling (F4)."""
        state, key = self.rule
        edition = self.plan.publication.edition
        if state:
            words = say.limit_state(state)
        else:
            words = say(f"clause.{key}") if say.has(f"clause.{key}") else say("standard.untraced")
        if key not in edition.clauses:
            return words
        is_unverified = edition.is_unverified(key, self.plan.publication.settings.method)
        number = say.join((say.value(edition.clauses[key]), *[say("unverified")] * is_unverified), " ")
        return say("standard.clause", state=words, number=number)

    def told(self, say: Phrases) -> Said:
        phrase = "standard.less" if self.risk == SAFE else "standard.more"
        words = say(phrase, rule=self.name(say), count=self.count)
        return say("standard.up-to", words=words, size=per_cent(say, self.largest)) if self.largest else words


def _working(plan: Plan, row: str, cell: Cell) -> list[Line]:
    with recording(formulas=False) as working:
        try:
            plan.compute(plan.publication.design(plan.rows[row]), point_of(cell))
        except UNSOUND:  # a release of another version, which today's engine cannot work
            return []
    return working.lines


def _rules_behind(change: Change, risk: str, before: list[Line], after: list[Line]) -> list[Rule]:
    """Set the cell's two workings side by side, and keep the resistances that differ and that matter to it."""
    assert change.before is not None
    assert change.after is not None
    old_states = change.before.governs.split(" + ")
    new_states = change.after.governs.split(" + ")
    if change.after.governs.startswith(NOT_RATED):
        return [(change.after.governs, "limits")]
    # A value falls to the limit state that governs now, and rises because the one that governed has eased.
    governing, others = (new_states, old_states) if risk == SAFE else (old_states, new_states)
    states = [state for state in governing if state not in others] or governing

    def is_as_before(line: Line) -> bool:
        return any(each.symbol == line.symbol and isclose(each.value, line.value, rel_tol=1e-6) for each in before)

    moved = [(line.symbol, line.clause) for line in after if line.kind == "resistance" and not is_as_before(line)]
    chosen = [(line.symbol, line.clause) for line in after if line.kind == "governs"]
    if change.kind == "flags":  # a mark speaks of a check that does not set the value
        return [rule for rule in moved if rule[0] not in new_states] or moved or [("", "")]
    matter = [rule for rule in moved if rule[0] in states]
    if found := [rule for rule in matter if rule in chosen] or matter:
        return found
    if not any(states):  # a step of a worked design has no limit state, and may have a clause
        value = float(change.after.value or "nan")
        return [("", next((line.clause for line in after if line.clause and isclose(line.value, value)), ""))]
    resistances = (line for line in (*before, *after) if line.kind in ("resistance", "governs") and line.clause)
    recorded = {line.symbol: line.clause for line in resistances}
    return [(state, recorded.get(state) or _CLAUSE_OF.get(state, "")) for state in states]


def _under_another_standard(comparison: Comparison) -> Iterator[tuple[Plan, Plan]]:
    """The old and the new plan of each table whose standard changed."""
    old = comparison.old.publication if comparison.old else None
    new = comparison.new.publication
    if old is None or new is None:
        return
    if all(was.edition is now.edition for was in old.volumes for now in new.volumes):
        return
    earlier = {plan.table.id: plan for plan in plans(old)}
    for plan in plans(new):
        was = earlier.get(plan.table.id)
        if was and was.publication.edition is not plan.publication.edition:
            yield was, plan


def movers_of(comparison: Comparison) -> dict[str, list[Mover]]:
    """By table, with what allows less first. Like cells are grouped, and the largest of each group is worked again."""
    pairs = {now.table.id: (was, now) for was, now in _under_another_standard(comparison)}
    groups: dict[tuple[str, ...], list[tuple[float, Change]]] = {}
    for change in comparison.real if pairs else ():
        cause = next((each for each in change.causes if each.text.startswith("standard ")), None)
        if cause is None or change.before is None or change.after is None:
            continue
        risk = change.risk_of(cause)
        if cause.percent is None and change.risk_of_value != NEUTRAL:
            risk = change.risk_of_value
        size = abs(cause.percent or (change.percent if len(change.causes) == 1 else 0) or 0)
        if risk != NEUTRAL:
            like = (change.before.governs, change.after.governs, change.cell.quantity, str(change.kind == "flags"))
            groups.setdefault((change.cell.table, risk, *like), []).append((size, change))

    found: dict[str, dict[tuple[Rule, str], Mover]] = {table: {} for table in pairs}
    for (table, risk, *_), sized in groups.items():
        largest, change = max(sized, key=lambda each: each[0])
        assert change.before is not None
        was, now = pairs[table]
        before = _working(was, change.before.member, change.before)
        after = _working(now, comparison.readings[table][change.cell.member].row, change.cell)
        for rule in dict.fromkeys(_rules_behind(change, risk, before, after)):
            mover = found[table].setdefault((rule, risk), Mover(now, rule, risk))
            mover.count += len(sized)
            mover.largest = max(mover.largest, largest)
    return {
        table: sorted(movers.values(), key=lambda each: (each.risk != SAFE, -each.count))
        for table, movers in found.items()
        if movers
    }


def unchecked_tables(comparison: Comparison) -> list[str]:
    """Supplied tables that keep any value from under the earlier standard."""

    def printed(plan: Plan) -> set[tuple[str, ...]]:
        return {(*cell.identity, cell.printed) for cell in plan.publication.supplied[plan.table.id] if cell.printed}

    supplied = ((was, now) for was, now in _under_another_standard(comparison) if was.table.data and now.table.data)
    return [now.table.id for was, now in supplied if printed(was) & printed(now)]
