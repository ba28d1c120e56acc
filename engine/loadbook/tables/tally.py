"""How many values each check was made for, and how many each clause governs. It is counted as cells are filled."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import lru_cache

from loadbook.cells.uses import MemberUse
from loadbook.standards.account import Account, Entry, Left, entry_from

# Counts of values, under keys that JSON can hold: a clause, or an entry of the account with its parts joined.
Tally = dict[str, int]
_JOIN = "/"


@lru_cache(maxsize=1024)
def _keys(use: MemberUse, of_the_value: Account, of_its_row: Account) -> list[str]:
    """What one value does not cover is left to the designer only if no other value of its row covers it."""
    own = use.account_of([of_the_value])
    return [_JOIN.join(entry) for entry in sorted(own) if entry.why != Left.NOT_HERE or entry in of_its_row]


def tally_of_a_row(use: MemberUse, accounts: Iterable[Account], values: Iterable[tuple[Account, str, int]]) -> Tally:
    """`accounts` are the row's, by quantity. Each of `values` is an account, a governing clause, and a count."""
    tally: Tally = {}
    of_the_row = use.account_of(accounts)
    for account, clause, count in values:
        if clause:
            tally[clause] = tally.get(clause, 0) + count
        for key in _keys(use, account, of_the_row) if account else ():
            tally[key] = tally.get(key, 0) + count
    return tally


def by_entry(tally: Mapping[str, int]) -> Counter[Entry]:
    return Counter({entry_from(key.split(_JOIN)): count for key, count in tally.items() if _JOIN in key})


def by_governing_clause(tally: Mapping[str, int]) -> Counter[str]:
    return Counter({key: count for key, count in tally.items() if _JOIN not in key})
