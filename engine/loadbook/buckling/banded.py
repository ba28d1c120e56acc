"""The lowest buckling load of a section at any half-wavelength, by a search that cannot miss a mode.

K − λ Kg is positive definite only while λ is below the lowest load. So λ is bisected on whether the banded Cholesky
factorisation succeeds. One that is nearly singular then gives the buckled shape, by inverse iteration.
"""

from collections.abc import Sequence
from math import inf, pi
from typing import NamedTuple

import numpy
from scipy.linalg.blas import dsbmv
from scipy.linalg.lapack import dpbtrf, dpbtrs

from loadbook.buckling.strip_matrices import BANDS, FREEDOMS, Array, X, Y, assemble
from loadbook.buckling.strips import Mesh
from loadbook.sections.outline import Point

FIGURES = 6  # few enough that two processors, whose last digits differ, give the same
CLOSE_ENOUGH, NEAR = 2e-7, 1.07
NEVER_BUCKLES = 1e12


class Buckle(NamedTuple):
    length: float  # the half-wavelength
    load: float  # the factor on the stresses; infinite if the section cannot buckle
    stretching: float  # the share of the strain energy that stretches the flats, and does not bend them


class Solver:
    """One section under one set of stresses. Its ends are simply supported."""

    def __init__(self, mesh: Mesh, stresses: Sequence[float]) -> None:
        self._terms, self._guess = assemble(mesh, stresses), 1.0
        self._start = numpy.cos(numpy.arange(FREEDOMS * len(mesh.nodes)) ** 1.5)  # with some of every mode in it

    def _lowest(self, K: Array, Kg: Array) -> tuple[float, Array]:
        """The lowest load and its shape."""
        low, high, trial, shape = 0.0, inf, self._guess, self._start
        while high > low * (1 + CLOSE_ENOUGH):
            factor, failed = dpbtrf(K - trial * Kg, lower=1, overwrite_ab=1)
            low, high = (low, trial) if failed else (trial, high)
            if low > NEVER_BUCKLES or high < 1 / NEVER_BUCKLES:
                return inf, shape
            trial = 2 * low if high == inf else (low + high) / 2
            if not failed and high < NEAR * low:
                for _ in range(3):
                    shape = dpbtrs(factor, _times(Kg, shape), lower=1)[0]
                    shape /= numpy.abs(shape).max()
                # Rayleigh's quotient is never below the load, and is nearly always all but on it. So try just under.
                quotient = shape @ _times(K, shape) / (shape @ _times(Kg, shape))
                if low < quotient < high:
                    high, trial = quotient, quotient / (1 + CLOSE_ENOUGH / 2)
        if shape is self._start:  # the load lay just above the first trial that was under it
            self._guess = low / NEAR**0.5
            return self._lowest(K, Kg)
        self._guess = low
        return high, shape

    def _solve(self, length: float) -> tuple[Buckle, Array]:
        k, terms = pi / length, self._terms
        membrane = terms.membrane[0] + k * terms.membrane[1] + k**2 * terms.membrane[2]
        K = membrane + terms.bending[0] + k**2 * terms.bending[2] + k**4 * terms.bending[4]
        load, shape = self._lowest(K, k**2 * terms.geometric)
        stretching = shape @ _times(membrane, shape) / (shape @ _times(K, shape))
        return Buckle(length, float(f"{load:.{FIGURES}g}"), round(float(stretching), 4)), shape

    def at(self, length: float) -> Buckle:
        return self._solve(length)[0]

    def displacements(self, length: float) -> list[Point]:
        """How each node moves across the section, in the lowest mode. The largest movement is 1."""
        moves = self._solve(length)[1].reshape(-1, FREEDOMS)[:, [X, Y]]
        largest = max(moves.flat, key=lambda each: round(abs(each) / numpy.abs(moves).max(), 4))
        return [(round(float(x / largest), 3), round(float(y / largest), 3)) for x, y in moves]


def _times(bands: Array, vector: Array) -> Array:
    product: Array = dsbmv(BANDS - 1, 1.0, bands, vector, lower=1)
    return product
