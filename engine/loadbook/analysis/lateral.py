"""Elastic lateral-torsional buckling of a whole run, by thin-walled beam elements.

u is the sideways movement of the shear centre, and φ the twist. Both are cubic along an element. With M sagging, and
w acting downwards at a height a above the shear centre, the run buckles at the least λ for which

    ∫ E Iy u″² + G J φ′² + E Cw φ″² + S (u′ + h φ′)² + k φ² dx  =  λ ∫ w a φ² − 2 M u″ φ − 2 j M φ′² dx

Supports and bridging hold u and φ. A lap has the stiffness of both its members.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from math import ceil, inf
from typing import NamedTuple

import numpy

from loadbook.analysis.beam import Beam, Segment, solve
from loadbook.analysis.lateral_section import LateralSection
from loadbook.analysis.patterns import Parabola, patterns
from loadbook.buckling.lowest import FIGURES, FREEDOMS, Array, assembled, is_stable, lowest

ELEMENTS_IN_A_SPAN = 16
NEAREST_NODES = 0.002  # of the span: a lap that ends nearer than this to a brace is taken to end there
# The places of u and φ among a node's freedoms. Each is followed by its slope.
U = 0
TWIST = 2
RIGID = 1e8  # times a freedom's own stiffness
_POINTS, _WEIGHTS = numpy.polynomial.legendre.leggauss(4)


class _BeamElement(NamedTuple):
    segment: int
    start: float  # from the start of its segment
    length: float
    spans: tuple[int, ...]  # whose members are there


class _RunMatrices(NamedTuple):
    """Banded matrices for a span of unit length. The first axis is the member's span, or the loaded segment."""

    sway: Array
    torsion: Array
    warping: Array
    sheet_shear: tuple[Array, Array, Array]  # by the power of h
    twist: Array
    moment: Array
    height: Array
    monosymmetry: Array
    held: list[int]


def _nodes(beam: Beam, segment: Segment, rows: int) -> tuple[list[float], list[float]]:
    """Along one segment: its nodes, and those that are held."""
    length = segment.length
    if segment.free_end:
        held = [length if segment.free_end == "left" else 0.0]
        fixed = [0.0, length]
    else:
        held = [length * at / (rows + 1) for at in range(rows + 2)]
        left, right = beam.laps_within(segment.span)
        fixed = sorted(held + [x for x in (left, length - right) if min(abs(x - at) for at in held) > NEAREST_NODES])
    nodes = [0.0]
    for start, end in pairwise(fixed):
        count = ceil(ELEMENTS_IN_A_SPAN * (end - start) / beam.spans[segment.span] - 1e-9)
        nodes += [start + (end - start) * at / count for at in range(1, count)] + [end]
    return nodes, held


def _mesh(beam: Beam, rows: int) -> tuple[list[_BeamElement], list[int]]:
    elements = list[_BeamElement]()
    held_nodes = set[int]()
    for index, segment in enumerate(solve(beam).segments):
        nodes, held = _nodes(beam, segment, rows)
        span = segment.span
        held_nodes.update(len(elements) + nodes.index(x) for x in held)
        left, right = (0.0, 0.0) if segment.free_end else beam.laps_within(span)
        for start, end in pairwise(nodes):
            middle = (start + end) / 2
            spans = [span]
            if middle < left:
                spans.append(span - 1)
            elif middle > segment.length - right:
                spans.append(span + 1)
            elements.append(_BeamElement(index, start, end - start, tuple(spans)))
    return elements, sorted(held_nodes)


def _cubics(h: Array, s: Array, first: int) -> tuple[Array, Array, Array]:
    """What each of an element's eight freedoms does to u or φ, and to its two derivatives, at each Gauss point."""
    values = (1 - 3 * s**2 + 2 * s**3, h * s * (1 - s) ** 2, 3 * s**2 - 2 * s**3, h * s**2 * (s - 1))
    slopes = (6 * s * (s - 1) / h, 1 - 4 * s + 3 * s**2, 6 * s * (1 - s) / h, 3 * s**2 - 2 * s)
    curvatures = ((12 * s - 6) / h**2, (6 * s - 4) / h, (6 - 12 * s) / h**2, (6 * s - 2) / h)
    shapes = numpy.zeros((3, len(h), s.size, 2 * FREEDOMS))
    for order, functions in enumerate((values, slopes, curvatures)):
        for freedom, function in zip((0, 1, FREEDOMS, FREEDOMS + 1), functions, strict=True):
            shapes[order, :, :, first + freedom] = function
    return shapes[0], shapes[1], shapes[2]


@lru_cache(maxsize=64)
def _terms(beam: Beam, rows: int) -> _RunMatrices:
    """Each integral in the energy equation above, by Gauss quadrature over the elements."""
    elements, held = _mesh(beam, rows)
    responses = solve(beam).responses
    h = numpy.array([[each.length] for each in elements])
    s = (_POINTS[None, :] + 1) / 2
    _, du, ddu = _cubics(h, s, U)
    phi, dphi, ddphi = _cubics(h, s, TWIST)

    def integral(factor: Array | float, one: Array, other: Array) -> Array:
        own = numpy.einsum("eg,egi,egj->eij", factor * h * _WEIGHTS / 2, one, other)
        return assembled(own, numpy.arange(len(elements)), len(elements) + 1)

    def moments(loaded: int) -> Array:
        along = [Parabola(r.moments[0], r.shears[0], at == loaded) for at, r in enumerate(responses[loaded])]
        return numpy.array([[along[e.segment].at(e.start + e.length * at) for at in s[0]] for e in elements])

    there = [numpy.array([[float(span in each.spans)] for each in elements]) for span in range(len(beam.spans))]
    under = [numpy.array([[float(each.segment == at)] for each in elements]) for at in range(len(responses))]
    diagrams = [moments(loaded) for loaded in range(len(responses))]
    return _RunMatrices(
        sway=numpy.array([integral(each, ddu, ddu) for each in there]),
        torsion=numpy.array([integral(each, dphi, dphi) for each in there]),
        warping=numpy.array([integral(each, ddphi, ddphi) for each in there]),
        sheet_shear=(integral(1, du, du), integral(2, du, dphi), integral(1, dphi, dphi)),
        twist=integral(1, phi, phi),
        moment=numpy.array([integral(-2 * M, ddu, phi) for M in diagrams]),
        height=numpy.array([integral(each, phi, phi) for each in under]),
        monosymmetry=numpy.array([integral(-2 * M, dphi, dphi) for M in diagrams]),
        held=[FREEDOMS * node + freedom for node in held for freedom in (U, TWIST)],
    )


def buckling_loads(
    beam: Beam,
    patterned: float,
    rows: int,
    sections: Sequence[LateralSection],
    L: float,
    a: float,
    only_lower: bool = False,
) -> list[float]:
    """The load that buckles the run under each of its patterns. `sections` are those of each span.

    With `only_lower`, a pattern that buckles later than an earlier one is not solved, and is given as infinite.
    """
    terms = _terms(beam, rows)
    inner = sections[len(sections) // 2]
    K = inner.k * L * terms.twist
    K += inner.S / L * sum(inner.h**power * term for power, term in enumerate(terms.sheet_shear))
    for span, each in enumerate(sections):
        K += (each.EIy * terms.sway[span] + each.ECw * terms.warping[span]) / L**3 + each.GJ / L * terms.torsion[span]
    K[0, terms.held] *= RIGID
    by_segment = L * (terms.moment + a * terms.height + inner.j * terms.monosymmetry)
    loads = []
    least = inf
    for pattern in patterns(beam, patterned):
        Kg = numpy.asfortranarray(numpy.tensordot(pattern.shares, by_segment, 1))
        load = inf if only_lower and least < inf and is_stable(K, Kg, least) else lowest(K, Kg, min(least, 0.02))[0]
        loads.append(float(f"{load:.{FIGURES}g}"))
        least = min(least, load)
    return loads
