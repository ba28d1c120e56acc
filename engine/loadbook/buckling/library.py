"""The one module that calls the finite strip library, cufsm-rs: for pure distortion, and as the tests' second route."""

from collections.abc import Sequence
from math import cos, inf, isfinite, sin
from typing import Any, Literal

from loadbook.buckling.strips import Mesh
from loadbook.sections.steel import MU, E

FIGURES = 6  # as the banded solver rounds
TILT = 0.3217  # radians
Pure = Literal["D"]


def _solve(mesh: Mesh, stresses: Sequence[float], lengths: Sequence[float], pure: Pure | None) -> Any:
    import cufsm_rs  # here, so as not to slow the jobs that need neither
    import numpy

    # For pure modes the library tells a fold from a flat by comparing bearings, which jump by a whole turn along a
    # level flat with the least error of rounding. Tilted, no flat is level, and the loads are the same.
    nodes = (
        [(x * cos(TILT) - y * sin(TILT), x * sin(TILT) + y * cos(TILT)) for x, y in mesh.nodes] if pure else mesh.nodes
    )
    model = cufsm_rs.Model(
        prop=[[1, E, E, MU, MU, E / (2 * (1 + MU))]],
        node=[
            [at + 1, *node, 1, 1, 1, 1, stress] for at, (node, stress) in enumerate(zip(nodes, stresses, strict=True))
        ],
        elem=[[at + 1, strip.start + 1, strip.end + 1, strip.t, 1] for at, strip in enumerate(mesh.strips)],
    )
    return cufsm_rs.strip(model, numpy.array(lengths), neigs=1, spaces=pure)


def load_factors(
    mesh: Mesh, stresses: Sequence[float], lengths: Sequence[float], pure: Pure | None = None
) -> list[float]:
    """The factor on the stresses that buckles the section, at each half-wavelength. Infinite if it cannot."""
    found = _solve(mesh, stresses, lengths, pure).load_factors
    factors = [float(row[0]) if len(row) else inf for row in found] or [inf] * len(lengths)
    return [float(f"{factor:.{FIGURES}g}") if isfinite(factor) and factor > 0 else inf for factor in factors]
