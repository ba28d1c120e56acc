"""Web crippling (G5)."""

from functools import partial

from loadbook.materials.steel.cold_formed.crippling import (
    FASTENED_FROM_THE_END,
    LOOSE_FROM_THE_END,
    Coefficients,
    Crippled,
    unified,
)
from loadbook.sections.web import Family, Web
from loadbook.standards.strength import Condition, Factors

# Each row is C, CR, CN and Ch; then Ω, φ by LRFD and φ by LSD; then the greatest R/t.
# Table G5-2, by whether it is lipped. Studs have their flanges fastened to the support; tracks do not.
CHANNELS = {
    (True, "eof"): Coefficients(4, 0.14, 0.35, 0.02, Factors(1.75, 0.85, 0.75), 9),
    (True, "iof"): Coefficients(13, 0.23, 0.14, 0.01, Factors(1.65, 0.90, 0.80), 5),
    (True, "etf"): Coefficients(7.5, 0.08, 0.12, 0.048, Factors(1.75, 0.85, 0.75), 12),
    (True, "itf"): Coefficients(20, 0.10, 0.08, 0.031, Factors(1.75, 0.85, 0.75), 12, conditions=FASTENED_FROM_THE_END),
    (False, "eof"): Coefficients(4, 0.40, 0.60, 0.03, Factors(1.80, 0.85, 0.70), 2),
    (False, "iof"): Coefficients(13, 0.32, 0.10, 0.01, Factors(1.80, 0.85, 0.70), 1),
    (False, "etf"): Coefficients(2, 0.11, 0.37, 0.01, Factors(2.00, 0.75, 0.65), 1),
    (False, "itf"): Coefficients(13, 0.47, 0.25, 0.04, Factors(1.90, 0.80, 0.65), 1, conditions=LOOSE_FROM_THE_END),
}


# Table G5-3: Zs with lips, fastened to the support. Without lips they are as channels.
ZEDS = {
    "eof": Coefficients(4, 0.14, 0.35, 0.02, Factors(1.75, 0.85, 0.75), 9),
    "iof": Coefficients(13, 0.23, 0.14, 0.01, Factors(1.65, 0.90, 0.80), 5.5),
    "etf": Coefficients(9, 0.05, 0.16, 0.052, Factors(1.75, 0.85, 0.75), 12),
    "itf": Coefficients(24, 0.07, 0.07, 0.04, Factors(1.85, 0.80, 0.70), 12, conditions=FASTENED_FROM_THE_END),
}
# The rest are for each web. Table G5-1: where it has no fastened case, the unfastened one.
_built_up = partial(Coefficients, most_N_over_h=1)
BACK_TO_BACK = {
    "eof": _built_up(10, 0.14, 0.28, 0.001, Factors(2.00, 0.75, 0.60), 5),
    "iof": _built_up(20.5, 0.17, 0.11, 0.001, Factors(1.75, 0.85, 0.75), 5),
    "etf": _built_up(15.5, 0.09, 0.08, 0.04, Factors(2.00, 0.75, 0.65), 3),
    "itf": _built_up(36, 0.14, 0.08, 0.04, Factors(2.00, 0.75, 0.65), 3),
}
# Table G5-4, fastened.
_hat = partial(Coefficients, most_N_over_t=200)
HATS = {
    "eof": _hat(4, 0.25, 0.68, 0.04, Factors(2.00, 0.75, 0.65), 5),
    "iof": _hat(17, 0.13, 0.13, 0.04, Factors(1.80, 0.85, 0.70), 10),
    "etf": _hat(9, 0.10, 0.07, 0.03, Factors(1.75, 0.85, 0.75), 10),
    "itf": _hat(10, 0.14, 0.22, 0.02, Factors(1.80, 0.85, 0.75), 10),
}
# Table G5-5, fastened.
_deck = partial(Coefficients, most_N_over_h=3, conditions=(Condition("deck-fasteners"),))
DECKS = {
    "eof": _deck(4, 0.04, 0.25, 0.025, Factors(1.70, 0.90, 0.80), 20),
    "iof": _deck(8, 0.10, 0.17, 0.004, Factors(1.75, 0.85, 0.75), 20),
    "etf": _deck(9, 0.12, 0.14, 0.040, Factors(1.80, 0.85, 0.70), 10),
    "itf": _deck(10, 0.11, 0.21, 0.020, Factors(1.75, 0.85, 0.75), 10),
}
_TABLES = {Family.Z: ZEDS, Family.BACK_TO_BACK: BACK_TO_BACK, Family.HAT: HATS, Family.DECK: DECKS}
LEAST_BEARING = 0.75  # inches
UPRIGHT = 0.999  # the sine of a web's slope
LEAST_DEPTH_FOR_ITF = 4.5  # inches, of a single web that is fastened


def of_a_web(web: Web, Fy: float, loading: str, N: float) -> Crippled:
    """Eq. G5-1, with the row of Tables G5-1 to G5-5 that suits the web."""
    is_single = web.family in (Family.C, Family.Z)
    as_channel = web.family == Family.C or (is_single and not web.lipped)
    too_shallow = loading == "itf" and is_single and web.lipped and web.D < LEAST_DEPTH_FOR_ITF
    is_tested = N >= LEAST_BEARING and not too_shallow and (web.sine > UPRIGHT or web.family == Family.DECK)
    coefficients = CHANNELS[web.lipped, loading] if as_channel else _TABLES[web.family][loading]
    return unified(web, Fy, N, coefficients, is_tested)
