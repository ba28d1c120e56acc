"""The factors by which a load code combines specified loads."""

from itertools import combinations as subsets

from loadbook.base.units import significant
from loadbook.loads.codes import Combination, Load, Loads

_SYMBOLS = {"dead": "D", "live": "L", "snow": "S", "wind": "W"}


def combination_name(factors: Combination) -> str:
    return " + ".join(f"{significant(factor, 3)} {_SYMBOLS[load]}" for load, factor in factors.items())


def factor_sets(loads: Loads, present: tuple[Load, ...], storage: bool, of_every_duration: bool) -> list[Combination]:
    """The factors of each combination of the loads that are present.

    In wood, a lighter load that lasts longer may be the worse. So `of_every_duration` also leaves out each passing
    load in turn.
    """
    passing = [load for load in present if load != "dead"] if of_every_duration else []
    found: list[Combination] = []
    for count in range(len(passing) + 1):
        for absent in subsets(passing, count):
            acting = {load: 1.0 for load in present if load not in absent}
            found += [factors for factors in loads.cases(acting, storage) if factors not in found]
    return found
