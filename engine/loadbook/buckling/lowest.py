"""The lowest load at which K − λ Kg buckles, by a search that cannot miss a mode.

The matrix is positive definite only while λ is below that load. So λ is bisected on whether the banded Cholesky
factorisation succeeds. One that is nearly singular then gives the buckled shape, by inverse iteration.
"""

from functools import lru_cache
from math import inf

import numpy
from numpy.typing import NDArray
from scipy.linalg.blas import dsbmv
from scipy.linalg.lapack import dpbtrf, dpbtrs

Array = NDArray[numpy.float64]
FREEDOMS = 4  # at each node of a chain
BANDS = 8  # the lower ones, as LAPACK takes them
FIGURES = 6  # few enough that two processors, whose last digits differ, give the same
CLOSE_ENOUGH = 2e-7
NEAR = 1.07
NEVER_BUCKLES = 1e12


def times(bands: Array, vector: Array) -> Array:
    product: Array = dsbmv(BANDS - 1, 1.0, bands, vector, lower=1)
    return product


def assembled(own: Array, first: NDArray[numpy.int_], nodes: int) -> Array:
    """The bands of a chain, from each link's 8 × 8 matrix and its first node. Each is made symmetric."""
    bands = numpy.zeros((BANDS, FREEDOMS * nodes), order="F")
    for row in range(BANDS):
        for column in range(row + 1):
            bands[row - column, FREEDOMS * first + column] += (own[:, row, column] + own[:, column, row]) / 2
    return bands


@lru_cache(maxsize=64)
def _with_some_of_every_mode(size: int) -> Array:
    shape: Array = numpy.cos(numpy.arange(size) ** 1.5)
    return shape


def is_stable(K: Array, Kg: Array, load: float) -> bool:
    return not dpbtrf(K - load * Kg, lower=1, overwrite_ab=1)[1]


def lowest(K: Array, Kg: Array, guess: float) -> tuple[float, Array]:
    """The load and its shape. The load is infinite if nothing can buckle."""
    start = _with_some_of_every_mode(K.shape[1])
    low = 0.0
    high = inf
    trial = guess
    shape = start
    while high > low * (1 + CLOSE_ENOUGH):
        factor, failed = dpbtrf(K - trial * Kg, lower=1, overwrite_ab=1)
        low, high = (low, trial) if failed else (trial, high)
        if low > NEVER_BUCKLES or high < 1 / NEVER_BUCKLES:
            return inf, shape
        trial = 2 * low if high == inf else (low + high) / 2
        if not failed and high < NEAR * low:
            for _ in range(3):
                shape = dpbtrs(factor, times(Kg, shape), lower=1)[0]
                shape /= numpy.abs(shape).max()
            # Rayleigh's quotient is never below the load, and is nearly always all but on it. So try just under.
            quotient = float(shape @ times(K, shape) / (shape @ times(Kg, shape)))
            if low < quotient < high:
                high = quotient
                trial = quotient / (1 + CLOSE_ENOUGH / 2)
    if shape is start:  # the load lay just above the first trial that was under it
        return lowest(K, Kg, low / NEAR**0.5)
    return high, shape
