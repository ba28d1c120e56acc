"""Supplied and tested values that stayed as they were, though the member that they were found for did not."""

import re
from collections.abc import Iterator
from math import isclose
from typing import NamedTuple

from loadbook.catalog.members import Member
from loadbook.cells.cell import Cell, parse_case
from loadbook.materials import describe
from loadbook.releases import counterparts
from loadbook.tables.publication import Publication


class CarriedOver(NamedTuple):
    table: str  # empty for a value in the list of members
    row: str
    product: str
    accepted: str = ""  # the reason
    is_withdrawn: bool = False


def carried_over(old: Publication, new: Publication) -> list[CarriedOver]:
    found: list[CarriedOver] = []
    altered: dict[str, list[tuple[Member, Member | None]]] = {}  # by each name that a row may call it
    for was, now in counterparts.paired_volumes(old, new):
        successors = {then: now.members[key] for key, then in counterparts.earlier_selves(was, now).items()}
        for key, member in was.members.items():
            successor = successors.get(key)
            if successor is not None and not _differs(member, successor):
                continue
            if successor is not None and _keeps_a_makers_value(member, successor):
                found.append(CarriedOver("", successor.key, successor.key))
            for name in counterparts.names_of(member) | counterparts.names_of(successor or member):
                altered.setdefault(name, []).append((member, successor))
    if altered:
        found += _in_supplied_tables(old, new, altered)
    return list(dict.fromkeys(found))


def unchecked_products(old: Publication, new: Publication) -> list[str]:
    """Those that keep a tested or certified value from under an earlier standard."""
    found: list[str] = []
    for was, now in counterparts.paired_volumes(old, new):
        if was.edition is not now.edition:
            selves = counterparts.earlier_selves(was, now)
            found += [key for key, then in selves.items() if _keeps_a_makers_value(was.members[then], now.members[key])]
    return list(dict.fromkeys(found))


def _differs(member: Member, successor: Member) -> bool:
    """In its shape or its material."""
    description = describe(member)
    before = description.stored
    after = describe(successor).stored
    if before.keys() != after.keys():
        return True
    left_out = {
        *description.naming_fields,
        *description.source_fields,
        *description.makers_fields,
        *description.test_fields,
        *successor.reread,
    }
    return not all(_is_same(before[name], after[name]) for name in before if name not in left_out)


def _is_same(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_is_same, one, other))
    return one == other


def _keeps_a_makers_value(member: Member, successor: Member) -> bool:
    before = describe(member).stored
    after = describe(successor).stored
    given = [name for name in describe(member).makers_fields if before.get(name)]
    return any(_is_same(before[name], after.get(name)) for name in given)


def _named_by(cell: Cell) -> set[str]:
    """A row may name its product alone, beside other words, or on an axis."""
    texts = [cell.member, *(value for value in parse_case(cell.case).values() if isinstance(value, str))]
    return {name.casefold() for text in texts for name in (text, *re.split(r"[\s,;()]+", text))}


def _in_supplied_tables(
    old: Publication, new: Publication, altered: dict[str, list[tuple[Member, Member | None]]]
) -> Iterator[CarriedOver]:
    for table, cells in new.supplied.items():
        earlier = {cell[1:4]: cell.value or cell.printed for cell in old.supplied.get(table, ())}
        for cell in (each for each in cells if each.printed):
            for member, successor in (pair for name in sorted(_named_by(cell)) for pair in altered.get(name, ())):
                rows = (cell.member, member.key, describe(member).designator)  # the row may follow a new name
                if any(earlier.get((row, cell.case, cell.quantity)) == (cell.value or cell.printed) for row in rows):
                    yield CarriedOver(table, cell.member, (successor or member).key, is_withdrawn=successor is None)
