"""Which member of a release each of today's members was, though its grade or its name has changed."""

from collections import Counter
from collections.abc import Hashable
from typing import NamedTuple

from loadbook.catalog.members import Member
from loadbook.materials import describe
from loadbook.tables.plan import Plan
from loadbook.tables.publication import Publication


class RowPairing(NamedTuple):
    """A row of today, the row of the release that it is set against, and the products that read both."""

    row: str
    earlier_row: str  # empty if there was none
    products: tuple[str, ...]


def paired_volumes(old: Publication, new: Publication) -> list[tuple[Publication, Publication]]:
    """Two chapters may each have a member of one name, so each is set against its own earlier self."""
    if not (old.chapters and new.chapters):
        return [(old, new)]
    return [(was, now) for now in new.volumes for was in old.volumes if was.name == now.name]


def _all_but_its_names(member: Member) -> Hashable:
    description = describe(member)
    return tuple(value for name, value in description.stored.items() if name not in description.naming_fields)


def _all_but_its_names_and_grade(member: Member) -> Hashable:
    description = describe(member)
    left_out = (*description.naming_fields, *description.grade_fields)
    return tuple(value for name, value in description.stored.items() if name not in left_out)


def _name_without_grade(member: Member) -> str:
    return describe(member).designator or member.key


def _nearest_in_grade(member: Member, candidates: list[Member]) -> Member:
    return min(candidates, key=lambda other: abs(other.fy_ksi - member.fy_ksi))


def _as_declared(old: Publication, new: Publication) -> dict[str, str]:
    """By `formerly`. One that the release itself already had speaks of an earlier release still."""
    found: dict[str, str] = {}
    for key, member in new.members.items():
        if not member.formerly or (key in old.members and old.members[key].formerly == member.formerly):
            continue
        name = member.formerly.casefold()
        named = [m for m in old.members.values() if name in (m.key.casefold(), _name_without_grade(m).casefold())]
        if free := [each for each in named if each.key not in found.values()]:
            found[key] = _nearest_in_grade(member, free).key
    return found


def earlier_selves(old: Publication, new: Publication) -> dict[str, str]:
    """The old key of each member that the release had, by its key today."""
    found = _as_declared(old, new)
    taken = set(found.values())
    found |= {key: key for key in new.members if key not in found and key in old.members and key not in taken}
    for likeness in (_all_but_its_names, _name_without_grade, _all_but_its_names_and_grade):
        taken, gone = set(found.values()), dict[Hashable, list[Member]]()
        for member in old.members.values():
            if member.key not in taken:
                gone.setdefault(likeness(member), []).append(member)
        for key, member in new.members.items():
            if key not in found and (alike := gone.get(likeness(member))):
                alike.remove(earlier := _nearest_in_grade(member, alike))
                found[key] = earlier.key
    return found


def _readings_of(was: Plan, now: Plan, selves: dict[str, str]) -> dict[str, RowPairing]:
    came_from: dict[str, dict[str, str]] = {}  # by today's row, the earlier row of each product that reads it
    for member in now.members:
        earlier = selves.get(member.key, "")
        earlier_row = was.row_of(was.publication.members[earlier]) if earlier in was.member_keys else ""
        came_from.setdefault(now.row_of(member), {})[member.key] = earlier_row
    old_rows = {was.row_of(member) for member in was.members}

    found: dict[str, RowPairing] = {}
    for row, origins in came_from.items():
        is_its_own = list(origins) == [row]
        if row in old_rows and not is_its_own:
            earlier_row = row
        else:
            commonest = Counter(filter(None, origins.values())).most_common(1)
            earlier_row = commonest[0][0] if commonest else ""
        found[row] = RowPairing(
            row, earlier_row, tuple(key for key, origin in origins.items() if origin == earlier_row)
        )
        for key, origin in origins.items():
            if origin and origin != earlier_row:
                found[key] = RowPairing(row, origin, (key,))
    return found


def readings(old: Publication, new: Publication, selves: dict[str, str]) -> dict[str, dict[str, RowPairing]]:
    """By table, then by row. A product that moved to a row which has another past is there under its own key."""
    before = {table.id: Plan(old, table) for table in old.settings.tables}
    return {
        table.id: _readings_of(before[table.id], Plan(new, table), selves)
        for table in new.settings.tables
        if table.id in before
    }


def shared_rows_left(old: Publication, new: Publication, selves: dict[str, str]) -> dict[str, dict[str, str]]:
    """By table, the shared row that each product read before it left that table, by the product's old key."""
    found: dict[str, dict[str, str]] = {}
    for table in old.settings.tables:
        was = Plan(old, table)
        today = new.settings.table(table.id)
        if today and was.kind.row_key:
            staying = Plan(new, today).member_keys
            left = (then for key, then in selves.items() if then in was.member_keys and key not in staying)
            found[table.id] = {key: was.row_of(old.members[key]) for key in left}
    return found


def names_of(member: Member) -> set[str]:
    """What a supplied table may call it, in lower case."""
    description = describe(member)
    return {name.casefold() for name in (member.key, description.designator, description.name) if name}


def members_by_name(publication: Publication) -> dict[str, list[str]]:
    """The keys of the members that a supplied row of each name belongs to. A designator stands for all its grades."""
    found: dict[str, list[str]] = {}
    for key, member in publication.members.items():
        for name in names_of(member):
            found.setdefault(name, []).append(key)
    return found


def rows_that_became_members(old: Publication, new: Publication, selves: dict[str, str]) -> dict[str, str]:
    """The supplied row that stood for each new member before it was listed, by the member's key."""
    before = members_by_name(old)
    after = members_by_name(new)
    found: dict[str, str] = {}
    for row in dict.fromkeys(cell.member for cells in old.supplied.values() for cell in cells):
        newcomers = [key for key in after.get(row.casefold(), ()) if key not in selves and key not in found]
        if newcomers and row.casefold() not in before:
            found[newcomers[0]] = row
    return found


def perhaps_renamed(old: Publication, new: Publication, selves: dict[str, str]) -> set[str]:
    """Members that went while others came, where nothing tells whether they are the same.

    Two standard designators name two products. A maker's own name may stand for anything.
    """
    taken = set(selves.values())
    come = [member for key, member in new.members.items() if key not in selves]
    return {
        key
        for key, member in old.members.items()
        if key not in taken and any(not (_is_standard(member) and _is_standard(other)) for other in come)
    }


def _is_standard(member: Member) -> bool:
    return bool(describe(member).designator)
