"""The unbraced length of a hogging flange, and the credit for its moment's gradient (S100's F2.1.1)."""

from typing import NamedTuple

from loadbook.analysis.patterns import Hogged

# A point of inflection counts fully as a brace once the span beyond it sags by this share of the hogging moment.
FULL_REVERSAL = 0.1
STRAIGHT_TO_NOTHING = 5 / 3  # the Cb of a moment that falls to zero in a straight line
MOST_GRADIENT = 2.3  # Cb


class Bay(NamedTuple):
    kM: float
    Lb: float  # in the beam's own unit
    Cb: float

    def is_as_bad_as(self, other: "Bay") -> bool:
        """Within any limit on slenderness, no strength falls faster than its Cb, or than the square of its length."""
        return self.kM * min(other.Cb / self.Cb, 1) * min(self.Lb / other.Lb, 1) ** 2 >= other.kM


def _to_the_next_brace(stretch: Hogged, bay: float, most_Cb: float) -> Bay:
    """Eq. F2.1.1-2."""
    moment = stretch.moment
    Lb = min(stretch.room, bay)
    hogging = -moment.trough(0, Lb)
    Mmax = max(hogging, moment.peak(0, Lb))
    MA = abs(moment.at(0.25 * Lb))
    MB = abs(moment.at(0.5 * Lb))
    MC = abs(moment.at(0.75 * Lb))
    Cb = 12.5 * Mmax / (2.5 * Mmax + 3 * MA + 4 * MB + 3 * MC)
    return Bay(kM=hogging, Lb=Lb, Cb=min(Cb, most_Cb))


def _to_the_inflection(stretch: Hogged, Li: float, bay: float) -> Bay:
    """Eq. F2.1.1-2, for a moment that falls in a straight line. The true one falls faster."""
    Lb = min(Li, bay)
    return Bay(kM=-stretch.moment.M, Lb=Lb, Cb=12.5 / (12.5 - 5 * Lb / Li))


def bay_of(stretch: Hogged, bay: float, other_flange_is_held: bool) -> Bay:
    """`bay` is the distance between braces. A point of inflection braces nothing unless the other flange is held."""
    if stretch.is_overhang:  # no bridging holds its tip, so it buckles as a span of twice its length
        return Bay(kM=-stretch.moment.M, Lb=2 * stretch.room, Cb=1.0)
    if not other_flange_is_held:
        return _to_the_next_brace(stretch, bay, MOST_GRADIENT)._replace(Lb=bay)
    whole = _to_the_next_brace(stretch, bay, STRAIGHT_TO_NOTHING)
    Li = stretch.inflection
    if Li is None:
        return whole
    # A moment that only just reverses holds nothing, so the length shortens by degrees.
    reversal = max(stretch.moment.peak(Li, stretch.room), 0) / -stretch.moment.M
    share = min(reversal / FULL_REVERSAL, 1.0)
    short = _to_the_inflection(stretch, Li, bay)
    return Bay(*(share * own + (1 - share) * other for own, other in zip(short, whole, strict=True)))
