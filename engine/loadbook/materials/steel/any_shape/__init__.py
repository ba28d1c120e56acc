"""Members that are not one plain channel: any outline by the Direct Strength Method, and pairs of Cs."""

from collections.abc import Callable
from dataclasses import replace
from math import sin

from loadbook.catalog.members import Member
from loadbook.materials.steel.any_shape import plates
from loadbook.materials.steel.any_shape.outline_design import OutlineDesign
from loadbook.materials.steel.any_shape.pair_design import PairDesign
from loadbook.materials.steel.any_shape.width_design import WidthDesign
from loadbook.materials.steel.cold_formed.clauses import Clauses
from loadbook.materials.steel.cold_formed.design import SteelDesign
from loadbook.materials.steel.member import SteelMember
from loadbook.sections.profile import profile_of
from loadbook.sections.web import Family
from loadbook.standards.edition import Basis, Design

SAME_SIZE = 2e-3  # inches


def _as_a_plain_channel(member: SteelMember) -> SteelMember:
    """An outline that is a plain C or U becomes one, so that it has the values that it has by name."""
    if not member.corners or member.cover_width_in or member.profile().family != Family.C:
        return member
    outline = member.centre_line()
    is_lipped = len(member.corners) == 6
    shape, lip = ("C", member.lip_in) if is_lipped else ("U", 0.0)
    named = replace(member, shape=shape, corners=(), lip_in=lip, radius_in=outline.radii[0])
    own = named.centre_line()
    if len(own.flats) != len(outline.flats) or max(outline.radii) - min(outline.radii) > SAME_SIZE:
        return member
    is_square = all(abs(sin(2 * flat.heading)) < SAME_SIZE for flat in outline.flats)
    is_alike = all(abs(a.width - b.width) < SAME_SIZE for a, b in zip(own.flats, outline.flats, strict=True))
    return named if is_square and is_alike and len({turn > 0 for turn in outline.turns}) == 1 else member


def _by_its_outline(clauses: Clauses | None, member: SteelMember, basis: Basis) -> OutlineDesign:
    design = OutlineDesign(clauses, member, basis)
    if clauses is None or not basis.conventions.other_shapes_take_widths or member.is_channel:
        return design
    # A3.1.3 covers full-hard sheet, at a lesser stress.
    Fy = design.Fy if design.steel.is_brittle and design.family == Family.DECK else member.fy_ksi
    design.stays_with_strips = plates.beyond(design.profile, Fy)
    return design if design.stays_with_strips else WidthDesign(clauses, member, basis)


def designs(
    of_a_channel: Callable[[Member, Basis], SteelDesign], clauses: Clauses | None = None
) -> Callable[[Member, Basis], Design]:
    """An edition's way to design each member. Without the Direct Strength Method, it rates only single channels."""

    def design(member: Member, basis: Basis) -> Design:
        assert isinstance(member, SteelMember)
        chosen = basis.conventions
        by_strips = chosen.channels_take_direct_strength and chosen.elastic_buckling == "finite-strip"
        if chosen.local_buckling == "effective-width-all-shapes":
            named = _as_a_plain_channel(member)
            if named.is_channel and not plates.beyond(profile_of(member.centre_line(), None), member.fy_ksi):
                member = named
        single = of_a_channel(member, basis) if member.is_channel and not by_strips else None
        # A channel beyond the closed forms is left unrated, unless its maker has tested its web.
        if single is None or (clauses and member.is_tested and single.not_rated):
            single = _by_its_outline(clauses, member, basis)
        return PairDesign(clauses, single, basis) if member.pair else single

    return design
