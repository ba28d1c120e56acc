"""Members that are not one plain channel: any outline by the Direct Strength Method, and pairs of Cs."""

from collections.abc import Callable

from loadbook.catalog.members import Member, SteelMember
from loadbook.standards.any_shape.outline_design import OutlineDesign
from loadbook.standards.any_shape.pair_design import PairDesign
from loadbook.standards.cold_formed.clauses import Clauses
from loadbook.standards.cold_formed.design import SteelDesign
from loadbook.standards.edition import Basis, Design


def designs(
    of_a_channel: Callable[[Member, Basis], SteelDesign], clauses: Clauses | None = None
) -> Callable[[Member, Basis], Design]:
    """An edition's way to design each member. Without the Direct Strength Method, it rates only single channels."""

    def design(member: Member, basis: Basis) -> Design:
        assert isinstance(member, SteelMember)
        chosen = basis.conventions
        by_strips = (chosen.local_buckling, chosen.elastic_buckling) == ("direct-strength", "finite-strip")
        single = of_a_channel(member, basis) if member.is_channel and not by_strips else None
        # A channel beyond the closed forms is left unrated, unless its maker has tested its web.
        if single is None or (clauses and member.is_tested and single.not_rated):
            single = OutlineDesign(clauses, member, basis)
        return PairDesign(clauses, single, basis) if member.pair else single

    return design
