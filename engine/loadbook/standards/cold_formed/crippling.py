"""Web crippling of a single web, by the unified equation."""

from math import sqrt
from typing import NamedTuple

from loadbook.base.working import step
from loadbook.sections.channel import Channel
from loadbook.standards.strength import Factors


class Coefficients(NamedTuple):
    C: float
    CR: float
    CN: float
    Ch: float
    factors: Factors
    most_R_over_t: float
    clause: str = "crippling"


def nominal_crippling(s: Channel, Fy: float, N: float, k: Coefficients) -> float:
    t = s.t
    Pn = step(
        k.C * t**2 * Fy * (1 - k.CR * sqrt(s.R / t)) * (1 + k.CN * sqrt(N / t)) * (1 - k.Ch * sqrt(s.h / t)),
        "kip",
        k.clause,
    )
    return max(Pn, 0.0)


def within_tested_range(s: Channel, N: float, k: Coefficients) -> bool:
    return s.h / s.t <= 200 and N / s.t <= 210 and N / s.h <= 2 and s.R / s.t <= k.most_R_over_t
