"""The units that a reader may type after a number."""

from loadbook.base.units import FOOT_M, INCH_MM, KIP_KN

_KN = 1000 / KIP_KN  # lb
_KN_PER_M = _KN * FOOT_M  # plf
_KPA = _KN * FOOT_M**2  # psf
# By what is measured, each unit's size. scripts/numbers.js turns words, such as "pieds", into these symbols.
_SIZES: tuple[dict[str, float], ...] = (
    {"in": 1, "ft": 12, "mm": 1 / INCH_MM, "cm": 10 / INCH_MM, "m": 1000 / INCH_MM},
    {"lb": 1, "kip": 1000, "N": _KN / 1000, "kN": _KN},
    {"psf": 1, "lb/ft2": 1, "ksf": 1000, "kip/ft2": 1000}
    | {"Pa": _KPA / 1000, "N/m2": _KPA / 1000, "kPa": _KPA, "kN/m2": _KPA},
    {"plf": 1, "lb/ft": 1, "klf": 1000, "kip/ft": 1000}
    | {"N/m": _KN_PER_M / 1000, "kN/m": _KN_PER_M, "N/mm": _KN_PER_M},
)


def spellings(unit: str) -> dict[str, float]:
    """Each symbol of a unit of the same kind, in lower case, with how many of `unit` it is."""
    sizes = next((each for each in _SIZES if unit in each), {})
    return {symbol.lower(): size / sizes[unit] for symbol, size in sizes.items()}
