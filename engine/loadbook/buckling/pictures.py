"""What a drawing of a section's buckling needs: its whole signature curve, and the shape of each mode."""

from functools import lru_cache, partial
from typing import NamedTuple

from loadbook.buckling.finite_strip import displacements, load_factors
from loadbook.buckling.memory import recalled
from loadbook.buckling.modes import STEP, gross_modes, lengths_between
from loadbook.buckling.strips import Action, rounded_mesh
from loadbook.sections.outline import Outline, Point


class Signature(NamedTuple):
    curve: list[Point]  # half-wavelengths and loads
    nodes: list[Point]
    moves: list[list[Point]]  # of each node: in the local mode, then in any distortional one


@lru_cache(maxsize=64)
def signature(outline: Outline, action: Action) -> Signature:
    return Signature(*recalled((outline, action, "signature"), partial(_signature, outline, action)))


def _signature(outline: Outline, action: Action) -> Signature:
    mesh, chosen = rounded_mesh(outline), [mode.length for mode in gross_modes(outline, action) if mode]
    stresses = mesh.stresses(action)
    lengths = sorted({*lengths_between(min(chosen) / 3, max(8 * max(chosen), 120), STEP), *chosen})
    curve = list(zip(lengths, load_factors(mesh, stresses, lengths), strict=True))
    return Signature(curve, mesh.nodes, [displacements(mesh, stresses, length) for length in chosen])
