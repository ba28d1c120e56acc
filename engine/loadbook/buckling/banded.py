"""The lowest buckling load of a section, at any half-wavelength."""

from collections.abc import Sequence
from math import isfinite, pi
from typing import NamedTuple

import numpy

from loadbook.buckling.lowest import FIGURES, FREEDOMS, NEAR, Array, lowest, times
from loadbook.buckling.strip_matrices import X, Y, assemble
from loadbook.buckling.strips import Mesh
from loadbook.sections.outline import Point


class Buckle(NamedTuple):
    length: float  # the half-wavelength
    load: float  # the factor on the stresses; infinite if the section cannot buckle
    stretching: float  # the share of the strain energy that stretches the flats, and does not bend them


class Solver:
    """One section under one set of stresses. Its ends are simply supported."""

    def __init__(self, mesh: Mesh, stresses: Sequence[float]) -> None:
        self._terms = assemble(mesh, stresses)
        self._guess = 1.0

    def _solve(self, length: float) -> tuple[Buckle, Array]:
        k = pi / length
        terms = self._terms
        membrane = terms.membrane[0] + k * terms.membrane[1] + k**2 * terms.membrane[2]
        K = membrane + terms.bending[0] + k**2 * terms.bending[2] + k**4 * terms.bending[4]
        load, shape = lowest(K, k**2 * terms.geometric, self._guess)
        self._guess = load / NEAR**0.1 if isfinite(load) else 1.0
        stretching = shape @ times(membrane, shape) / (shape @ times(K, shape))
        return Buckle(length, float(f"{load:.{FIGURES}g}"), round(float(stretching), 4)), shape

    def at(self, length: float) -> Buckle:
        return self._solve(length)[0]

    def displacements(self, length: float) -> list[Point]:
        """How each node moves across the section, in the lowest mode. The largest movement is 1."""
        moves = self._solve(length)[1].reshape(-1, FREEDOMS)[:, [X, Y]]
        largest = max(moves.flat, key=lambda each: round(abs(each) / numpy.abs(moves).max(), 4))
        return [(round(float(x / largest), 3), round(float(y / largest), 3)) for x, y in moves]
