"""The stiffness of a chain of finite strips that buckles in one half-wave (Appendix 2.2; Cheung's strips).

Each node moves across the section in two directions, moves along the member, and turns. With k = π/L, the elastic
stiffness is a polynomial in k and the geometric stiffness is k² times a constant, so their terms are assembled once.
Strips join only their neighbours, so each term is kept as the eight lower bands that LAPACK takes.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy

from loadbook.buckling.lowest import FREEDOMS, Array, assembled
from loadbook.buckling.strips import Mesh
from loadbook.sections.steel import MU, E

X, Y, ALONG, TURN = range(FREEDOMS)
RIGID = 1e7  # ksi
_POINTS, _WEIGHTS = numpy.polynomial.legendre.leggauss(4)  # exact for a product of two cubics and a linear stress


class Terms(NamedTuple):
    membrane: dict[int, Array]  # by the power of k
    bending: dict[int, Array]
    geometric: Array


class _Shapes(NamedTuple):
    """What a unit of each of a strip's eight freedoms does at each Gauss point. d is a derivative across the strip."""

    u: Array  # across the strip, in its plane
    du: Array
    v: Array  # along the member
    dv: Array
    w: Array  # out of its plane
    dw: Array
    ddw: Array


def _shapes(b: Array, cos: Array, sin: Array, s: Array) -> _Shapes:
    """`s` runs from 0 to 1 across a strip of width b."""
    zero = 0 * b * s

    def in_plane(first: Array, second: Array) -> Array:
        return numpy.stack([cos * first, sin * first, zero, zero, cos * second, sin * second, zero, zero], axis=-1)

    def along(first: Array, second: Array) -> Array:
        return numpy.stack([zero, zero, first + zero, zero, zero, zero, second + zero, zero], axis=-1)

    def out_of_plane(w1: Array, turn1: Array, w2: Array, turn2: Array) -> Array:
        return numpy.stack([-sin * w1, cos * w1, zero, turn1 + zero, -sin * w2, cos * w2, zero, turn2 + zero], axis=-1)

    return _Shapes(
        u=in_plane(1 - s, s),
        du=in_plane(zero - 1 / b, zero + 1 / b),
        v=along(1 - s, s),
        dv=along(-1 / b, 1 / b),
        w=out_of_plane(1 - 3 * s**2 + 2 * s**3, b * s * (1 - s) ** 2, 3 * s**2 - 2 * s**3, b * s**2 * (s - 1)),
        dw=out_of_plane(6 * s * (s - 1) / b, 1 - 4 * s + 3 * s**2, 6 * s * (1 - s) / b, 3 * s**2 - 2 * s),
        ddw=out_of_plane((12 * s - 6) / b**2, (6 * s - 4) / b, (6 - 12 * s) / b**2, (6 * s - 2) / b),
    )


def assemble(mesh: Mesh, stresses: Sequence[float]) -> Terms:
    """Plate theory: the energy of stretching and of bending in each strip, and the work that the stresses do.

    `stresses` are at the nodes, with compression positive. Each strip runs from one node to the next.
    """
    first = numpy.array([strip.start for strip in mesh.strips])
    assert all(strip.end == strip.start + 1 for strip in mesh.strips)
    nodes = numpy.array(mesh.nodes)
    sigma = numpy.array(stresses)
    s = (_POINTS[None, :] + 1) / 2
    dx, dy = (nodes[first + 1] - nodes[first]).T[:, :, None]
    b = numpy.hypot(dx, dy)
    t = numpy.array([[strip.t] for strip in mesh.strips])
    u, du, v, dv, w, dw, ddw = _shapes(b, dx / b, dy / b, s)

    def banded(*products: tuple[Array, Array, Array]) -> Array:
        """The sum of ∫ factor × one shape × another across each strip, made symmetric and assembled."""
        own = sum(numpy.einsum("sg,sgi,sgj->sij", factor * b * _WEIGHTS / 2, p, q) for factor, p, q in products)
        assert isinstance(own, numpy.ndarray)
        return assembled(own, first, len(nodes))

    Et = E * t / (1 - MU**2)
    Gt = E * t / (2 * (1 + MU))
    D = E * t**3 / (12 * (1 - MU**2))
    force = t * (sigma[first, None] * (1 - s) + sigma[first + 1, None] * s)
    membrane = {
        0: banded((Et, du, du), (Gt, dv, dv)),
        1: banded((-2 * MU * Et, du, v), (2 * Gt, u, dv)),
        2: banded((Et, v, v), (Gt, u, u)),
    }
    bending = {
        0: banded((D, ddw, ddw)),
        2: banded((-2 * MU * D, w, ddw), (2 * (1 - MU) * D, dw, dw)),
        4: banded((D, w, w)),
    }
    for node, k_phi in mesh.springs:
        bending[0][0, FREEDOMS * node + TURN] += k_phi
    for node in mesh.pinned:
        bending[0][0, [FREEDOMS * node + X, FREEDOMS * node + Y]] += RIGID
    for node in (0, len(nodes) - 1) if mesh.is_endless else ():
        bending[0][0, [FREEDOMS * node + X, FREEDOMS * node + TURN]] += RIGID
    return Terms(membrane, bending, banded((force, u, u), (force, v, v), (force, w, w)))
