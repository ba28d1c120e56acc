"""The units that a reader may type after a number."""

from loadbook.base.units import FOOT_M, INCH_MM, KIP_KN

_KN = 1000 / KIP_KN  # lb
# By what is measured, each unit's size and its spellings, in lower case and without spaces or full stops.
_SIZES: tuple[dict[str, tuple[float, str]], ...] = (
    {
        "in": (1, 'in " inch inches po pouce pouces'),
        "ft": (12, "ft ' foot feet pi pied pieds"),
        "mm": (1 / INCH_MM, "mm"),
        "cm": (10 / INCH_MM, "cm"),
        "m": (1000 / INCH_MM, "m"),
    },
    {"lb": (1, "lb lbs lbf #"), "kip": (1000, "k kip kips"), "N": (_KN / 1000, "n"), "kN": (_KN, "kn")},
    {
        "psf": (1, "psf lb/ft2 lbs/ft2 lb/sqft lb/pi2"),
        "Pa": (_KN * FOOT_M**2 / 1000, "pa n/m2"),
        "kPa": (_KN * FOOT_M**2, "kpa kn/m2"),
    },
    {
        "plf": (1, "plf lb/ft lbs/ft lb/pi"),
        "klf": (1000, "klf k/ft kip/ft kips/ft kips/pi"),
        "N/m": (_KN * FOOT_M / 1000, "n/m"),
        "kN/m": (_KN * FOOT_M, "kn/m"),
    },
)


def spellings(unit: str) -> dict[str, float]:
    """Each way to write a unit of the same kind, with how many of `unit` it is."""
    sizes = next((each for each in _SIZES if unit in each), {})
    return {word: size / sizes[unit][0] for size, words in sizes.values() for word in words.split()}
