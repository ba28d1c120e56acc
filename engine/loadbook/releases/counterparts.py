"""Which member of a release each of today's members was, though its grade or its name has changed."""

from collections.abc import Callable, Hashable
from dataclasses import fields

from loadbook.catalog.members import Member
from loadbook.tables.plan import Plan
from loadbook.tables.publication import Publication

_NAMING = {"key", "tags", "designator", "name", "outline", "carried", "reread", "formerly", "not_makers_data"}
_OF_THE_STEEL = {"fy_ksi", "fu_ksi", "elongation_pct"}
Likeness = Callable[[Member], Hashable]


def paired_volumes(old: Publication, new: Publication) -> list[tuple[Publication, Publication]]:
    """Two chapters may each have a member of one name, so each is set against its own earlier self."""
    if not (old.chapters and new.chapters):
        return [(old, new)]
    return [(was, now) for now in new.volumes for was in old.volumes if was.name == now.name]


def _all_but(left_out: set[str]) -> Likeness:
    return lambda member: tuple(getattr(member, each.name) for each in fields(member) if each.name not in left_out)


def _name_without_grade(member: Member) -> str:
    return getattr(member, "designator", "") or member.key


def _nearest_in_grade(member: Member, candidates: list[Member]) -> Member:
    return min(candidates, key=lambda other: abs(getattr(other, "fy_ksi", 0) - getattr(member, "fy_ksi", 0)))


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
    for likeness in (_all_but(_NAMING), _name_without_grade, _all_but(_NAMING | _OF_THE_STEEL)):
        taken, gone = set(found.values()), dict[Hashable, list[Member]]()
        for member in old.members.values():
            if member.key not in taken:
                gone.setdefault(likeness(member), []).append(member)
        for key, member in new.members.items():
            if key not in found and (alike := gone.get(likeness(member))):
                alike.remove(earlier := _nearest_in_grade(member, alike))
                found[key] = earlier.key
    return found


def earlier_rows(old: Publication, new: Publication, selves: dict[str, str]) -> dict[tuple[str, str], str]:
    """By table and row, the release's row where that has another key. It is empty if the name was another member's."""
    found: dict[tuple[str, str], str] = {}
    before = {table.id: Plan(old, table) for table in old.settings.tables}
    for now in (Plan(new, table) for table in new.settings.tables if table.id in before):
        was = before[now.table.id]
        for member in now.members:
            row, earlier = now.row_of(member), selves.get(member.key)
            old_row = was.row_of(old.members[earlier]) if earlier in was.member_keys else ""
            if now.kind.row_key:  # a shared row is renamed only if nothing is left in the old one
                is_free = old_row not in now.rows and old_row not in (
                    v for k, v in found.items() if k[0] == now.table.id
                )
                if old_row and row not in was.rows and is_free:
                    found[now.table.id, row] = old_row
            elif old_row != row:
                found[now.table.id, row] = old_row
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
    return bool(getattr(member, "designator", ""))
