"""The account of checks as notes. Tables, sheets, examples and `select` all take their words from here."""

from collections.abc import Iterable, Iterator, Mapping

from loadbook.cells.kind import Note
from loadbook.standards.account import BY_A_MARK, Account, Entry, Left, LimitState, Status

MOST_NAMED = 8


def named(members: Iterable[str]) -> str:
    names = list(members)
    return ", ".join(names[:MOST_NAMED]) + (", …" if len(names) > MOST_NAMED else "")


def _in_order(entries: Iterable[Entry]) -> list[Entry]:
    order = list(LimitState)
    return sorted(entries, key=lambda entry: (order.index(entry.state), entry))


# Of one member's answer, by the status or the reason. What does not apply is not said.
PHRASE_IN_AN_ANSWER: dict[str, str] = {
    Status.CHECKED: "checked",
    BY_A_MARK: "checked-by-a-mark",
    Left.NO_VALUE: "left-no-value",
    Left.NO_METHOD: "left-no-method",
    Left.NOT_HERE: "left-not-here",
}
_PHRASES = tuple(PHRASE_IN_AN_ANSWER.values())  # in the order in which they are printed


def _phrase(entry: Entry) -> str:
    return PHRASE_IN_AN_ANSWER[entry.why or entry.status]


def account_notes(by_row: Mapping[str, Account]) -> Iterator[Note]:
    """What was checked and what was left. A note names its rows where another row is treated in another way."""
    holders: dict[Entry, list[str]] = {}
    for row, account in by_row.items():
        for entry in account:
            if entry.status is not Status.DOES_NOT_APPLY:
                holders.setdefault(entry, []).append(row)
    groups: dict[tuple[str, tuple[str, ...]], list[Entry]] = {}
    for entry in _in_order(holders):
        differs = any(other.state is entry.state and other != entry for other in holders)
        rows = tuple(holders[entry]) if differs or entry.why == Left.NO_VALUE else ()
        groups.setdefault((_phrase(entry), rows), []).append(entry)
    for phrase, rows in sorted(groups, key=lambda group: (_PHRASES.index(group[0]), bool(group[1]))):
        entries = groups[phrase, rows]
        states = [str(entry.state) for entry in entries]
        if rows:
            yield Note(f"{phrase}-for", {"states": states, "rows": list(rows), "names": named(rows)})
        elif phrase == f"left-{Left.NO_METHOD}":  # with its rows, the finder repeats it beside each member
            held = {row for entry in entries for row in holders[entry]}
            yield Note(phrase, {"states": states, "rows": [row for row in by_row if row in held]})
        else:
            yield Note(phrase, {"states": states})


def _states_in(notes: Iterable[Note], start: str) -> list[str]:
    found = {state for note in notes if note.phrase.startswith(start) for state in note.values.get("states", ())}
    return [str(state) for state in LimitState if state in found]


def were_checked(notes: Iterable[Note]) -> list[str]:
    """The limit states that any of these notes says were checked."""
    return _states_in(notes, "checked")


def left_to_the_designer(notes: Iterable[Note]) -> list[str]:
    return _states_in(notes, "left-")


def moot_states(account: Account) -> dict[str, list[str]]:
    """The limit states that do not apply, by the reason."""
    found: dict[str, list[str]] = {}
    for entry in _in_order(account):
        if entry.status is Status.DOES_NOT_APPLY:
            found.setdefault(entry.why, []).append(str(entry.state))
    return found
