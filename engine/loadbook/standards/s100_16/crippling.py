"""Web crippling (G5)."""

from loadbook.sections.web import Web
from loadbook.standards.cold_formed.crippling import Coefficients, Crippled, unified
from loadbook.standards.strength import Factors

# Table G5-2. Studs have their flanges fastened to the support; tracks do not.
CHANNELS = {
    (True, "eof"): Coefficients(4, 0.14, 0.35, 0.02, Factors(1.75, 0.85, 0.75), 9),
    (True, "iof"): Coefficients(13, 0.23, 0.14, 0.01, Factors(1.65, 0.90, 0.80), 5),
    (True, "etf"): Coefficients(7.5, 0.08, 0.12, 0.048, Factors(1.75, 0.85, 0.75), 12),
    (True, "itf"): Coefficients(20, 0.10, 0.08, 0.031, Factors(1.75, 0.85, 0.75), 12),
    (False, "eof"): Coefficients(4, 0.40, 0.60, 0.03, Factors(1.80, 0.85, 0.70), 2),
    (False, "iof"): Coefficients(13, 0.32, 0.10, 0.01, Factors(1.80, 0.85, 0.70), 1),
    (False, "etf"): Coefficients(2, 0.11, 0.37, 0.01, Factors(2.00, 0.75, 0.65), 1),
    (False, "itf"): Coefficients(13, 0.47, 0.25, 0.04, Factors(1.90, 0.80, 0.65), 1),
}


def of_a_web(web: Web, Fy: float, loading: str, N: float) -> Crippled:
    too_shallow = loading == "itf" and web.lipped and web.D < 4.5
    return unified(web, Fy, N, CHANNELS[web.lipped, loading], N >= 0.75 and not too_shallow)
