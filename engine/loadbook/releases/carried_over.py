"""Supplied and tested values that stayed as they were, though the member that they were found for did not."""

import re
from collections.abc import Iterator
from dataclasses import fields
from math import isclose
from typing import NamedTuple

from loadbook.catalog.members import Member
from loadbook.cells.cell import Cell, parse_case
from loadbook.releases import counterparts
from loadbook.tables.publication import Publication

_NAMING = ("key", "tags", "designator", "name", "family", "species", "report", "outline", "carried", "formerly")
_OF_ITS_READING = ("reread", "not_makers_data")
_TESTED = ("tested_shear_kips", "tested_end_crippling_kips", "tested_interior_crippling_kips")
_OF_THE_TEST = ("tested_bearing_in", "tested_omega", "tested_phi", "end_bearing_in", "interior_bearing_in")
# What the maker of a certified product or an I-joist gives, in place of a calculation.
_RATED = (
    "ix_in4", "ix_negative_in4", "mn_kip_in", "mn_negative_kip_in", "vn_kips", "lu_in",
    "ei_1e6_lb_in2", "k_1e6_lb", "moment_lb_ft", "shear_lb", "end_reaction_lb", "interior_reaction_lb", "hole_shear_lb",
)  # fmt: skip
_GIVEN = (*_TESTED, *_RATED)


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
            if successor is not None and any(_stays(member, successor, name) for name in _GIVEN):
                found.append(CarriedOver("", successor.key, successor.key))
            for name in _names(member) | (_names(successor) if successor else set()):
                altered.setdefault(name, []).append((member, successor))
    if altered:
        found += _in_supplied_tables(old, new, altered)
    return list(dict.fromkeys(found))


def _differs(member: Member, successor: Member) -> bool:
    """In its shape or its material."""
    if type(member) is not type(successor):
        return True
    left_out = {*_NAMING, *_OF_ITS_READING, *_GIVEN, *_OF_THE_TEST, *successor.reread}
    names = (each.name for each in fields(member) if each.name not in left_out)
    return not all(_is_same(getattr(member, name), getattr(successor, name)) for name in names)


def _is_same(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_is_same, one, other))
    return one == other


def _stays(member: Member, successor: Member, name: str) -> bool:
    value = getattr(member, name, 0)
    return bool(value) and _is_same(value, getattr(successor, name, 0))


def _names(member: Member) -> set[str]:
    names = (member.key, getattr(member, "designator", ""), getattr(member, "name", ""))
    return {name.casefold() for name in names if name}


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
                rows = (cell.member, member.key, getattr(member, "designator", ""))  # the row may follow a new name
                if any(earlier.get((row, cell.case, cell.quantity)) == (cell.value or cell.printed) for row in rows):
                    yield CarriedOver(table, cell.member, (successor or member).key, is_withdrawn=successor is None)
