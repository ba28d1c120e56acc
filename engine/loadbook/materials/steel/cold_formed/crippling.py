"""Web crippling of a single web, by the unified equation."""

from math import sqrt
from typing import NamedTuple

from loadbook.base.working import heading, holds, step
from loadbook.sections.web import Web
from loadbook.standards.strength import EXTRAPOLATED, Condition, Conditions, Factors, Strength, when

MOST_H_OVER_T = 200  # of the webs that were tested
# Interior two-flange loading of a single web: from the edge of the bearing to the end of the member, over h.
FASTENED_FROM_THE_END = (Condition("end-distance", 2.5),)
LOOSE_FROM_THE_END = (Condition("end-distance", 1.5),)


class Coefficients(NamedTuple):
    """A row of Tables G5-1 to G5-5."""

    C: float
    CR: float
    CN: float
    Ch: float
    factors: Factors
    most_R_over_t: float
    clause: str = "crippling"
    most_N_over_t: float = 210
    most_N_over_h: float = 2
    conditions: Conditions = ()


class Crippled(NamedTuple):
    nominal: Strength
    factors: Factors


def unified(web: Web, Fy: float, N: float, k: Coefficients, is_tested: bool = True) -> Crippled:
    """Eq. G5-1, the unified equation. `is_tested` is false beyond an edition's own further limits."""
    h = web.h
    t = web.t
    heading("crippling")
    limits = (
        holds(h / t <= MOST_H_OVER_T, k.clause),
        holds(N / t <= k.most_N_over_t, k.clause),
        holds(N / h <= k.most_N_over_h, k.clause),
        holds(web.R / t <= k.most_R_over_t, k.clause),
    )
    Pn = step(
        k.C * t**2 * Fy * (1 - k.CR * sqrt(web.R / t)) * (1 + k.CN * sqrt(N / t)) * (1 - k.Ch * sqrt(h / t)),
        "kip",
        k.clause,
    )
    sine = web.sine
    if sine < 1:
        Pn = step(sine * Pn, "kip", k.clause)
    conditions = when(not (is_tested and all(limits)), EXTRAPOLATED)
    conditions += k.conditions
    return Crippled(Strength(max(Pn, 0.0), "web crippling", k.clause, conditions), k.factors)
