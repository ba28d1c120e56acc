"""What else a reader may type for a member, besides its printed name."""

from loadbook.base.units import METRIC
from loadbook.catalog.members import Member
from loadbook.materials.steel.member import SteelMember


def other_names(member: Member) -> list[str]:
    if not isinstance(member, SteelMember):
        return list(dict.fromkeys((member.key, member.name)))
    if not member.designator:
        return [member.key]
    grades = ("", f"{member.fy_ksi:.0f} ksi", f"{5 * round(member.fy_ksi * METRIC['ksi'].factor / 5)} MPa")
    return [member.key, *(f"{member.designator} {grade} {member.pair}".strip() for grade in grades)]
