"""The one check of a pinned member under axial load and wind, whatever it is made of.

The statics, the search and the account are here. An edition gives its resistances and its interaction.
"""

from functools import lru_cache
from typing import NamedTuple

from loadbook.base.roots import longest
from loadbook.base.working import heading, silence, step
from loadbook.checks.limits import governing
from loadbook.loads.cases import Service
from loadbook.standards.account import Account, Left, LimitState, Moot, checked, does_not_apply, left
from loadbook.standards.beam_column_member import COMBINED, BeamColumnMember, Interaction, Post
from loadbook.standards.edition import Design, solved
from loadbook.standards.strength import Strength, least

TOO_SLENDER = Strength(0.0, "slenderness")
_OF_THE_INTERACTION = checked(LimitState.COMPRESSION_WITH_BENDING)


def wind_moment(w: float, L: float, unit: str) -> float:
    """Statics: the moment at mid-height of a simple span under a uniform load."""
    M = step(w * L**2 / 8, unit)
    return M


def utilisation(interaction: Interaction, P: float) -> Strength:
    """Demand over resistance under a known axial load, which is in the interaction's own terms."""
    return Strength(interaction.ratio(P), COMBINED, "interaction", account=_OF_THE_INTERACTION)


def axial_capacity(
    design: Design, L: float, w: float, post: Post, *, without_wind: Service, with_wind: Service
) -> Strength:
    """The axial load, in kips, that a member L inches long carries beside a factored line load w.

    Where strength depends on a load's duration, the axial load must also be carried after the wind has dropped.
    """
    if not design.depends_on_duration:
        return _capacity(design.beam_column(L, post), w)
    alone = _with_no_wind(design.serving(without_wind), L, post)
    if not w:
        return alone
    beside_the_wind = _capacity(design.serving(with_wind).beam_column(L, post), w)
    return governing("kip", [alone, beside_the_wind])._replace(account=beside_the_wind.account)


@solved
def _with_no_wind(design: Design, L: float, post: Post) -> Strength:
    return _capacity(design.beam_column(L, post), w=0.0)


class _PostChecks(NamedTuple):
    """The checks to make besides compression, and the account that they give."""

    screw_spacing: float | None  # over which to check buckling
    checks_bending: bool
    checks_seating: bool
    account: Account


@lru_cache(maxsize=256)
def _checks_of(post: Post, has_wind: bool, buckles_between_screws: bool) -> _PostChecks:
    account = checked(LimitState.COMPRESSION)

    screw_spacing = None
    if not buckles_between_screws:
        account |= does_not_apply(Moot.NOT_IN_THE_STANDARD, LimitState.BUCKLING_BETWEEN_SCREWS)
    elif not post.is_sheathed:
        account |= does_not_apply(Moot.NOT_SHEATHED, LimitState.BUCKLING_BETWEEN_SCREWS)
    elif not post.screw_spacing:
        account |= left(Left.NO_METHOD, LimitState.BUCKLING_BETWEEN_SCREWS)
    else:
        screw_spacing = post.screw_spacing
        account |= checked(LimitState.BUCKLING_BETWEEN_SCREWS)

    bends = has_wind or post.eccentricity > 0
    if bends:
        account |= _OF_THE_INTERACTION
    else:
        account |= does_not_apply(Moot.NO_SUCH_LOAD, LimitState.COMPRESSION_WITH_BENDING)

    account |= checked(LimitState.SEATING) if post.on_plates else left(Left.NO_METHOD, LimitState.SEATING)
    return _PostChecks(
        screw_spacing=screw_spacing, checks_bending=bends, checks_seating=post.on_plates, account=account
    )


def _capacity(member: BeamColumnMember, w: float) -> Strength:
    """Under loads of one duration."""
    checks = _checks_of(member.post, has_wind=bool(w), buckles_between_screws=member.buckles_between_screws)
    found = member.axial_capacity(w)
    if found is None:
        found = _by_interaction(member, w, checks)
    return found.accounting(checks.account)


def _by_interaction(member: BeamColumnMember, w: float, checks: _PostChecks) -> Strength:
    seating = member.seating() if checks.checks_seating else None
    found = member.compression()
    if checks.screw_spacing:
        found = least("kip", found, member.between_screws(checks.screw_spacing))
    interactions = []
    if checks.checks_bending:
        bending = member.bending()
        if not bending.value:
            return TOO_SLENDER
        heading("interaction")
        M = wind_moment(w, member.L, "kip-in") if w else 0.0
        interactions = member.interactions(found, bending, M)
    if member.is_too_slender_between_braces():
        return TOO_SLENDER
    if interactions:
        found = _least_capacity(interactions)
    return least("kip", found, seating) if seating else found


def _least_capacity(interactions: list[Interaction]) -> Strength:
    loads = [_greatest_load(each) for each in interactions]
    P = min(loads)
    return interactions[loads.index(P)].capacity(P)


def _greatest_load(interaction: Interaction) -> float:
    """The axial load at which the ratio reaches one. A search errs low, and gives zero if bending alone is too much."""
    root = interaction.root()
    if root is not None:
        return root
    with silence():
        if not interaction.most or interaction.ratio(0.0) >= 1:
            return 0.0
    return longest(lambda P: 1 / interaction.ratio(P), interaction.most)
