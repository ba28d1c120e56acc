"""What a drawing of a section's buckling needs: its whole signature curve, and the shape of each mode."""

from functools import lru_cache, partial
from typing import NamedTuple

from loadbook.buckling.curve import lengths_between, solver_for
from loadbook.buckling.memory import recalled
from loadbook.buckling.modes import gross_modes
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
    mesh = rounded_mesh(outline)
    modes = gross_modes(outline, action)
    solver = solver_for(mesh, action)
    chosen = [mode.length for mode in (modes.local, modes.distortional) if mode]
    lengths = sorted({*lengths_between(min(chosen) / 3, max(8 * max(chosen), 120)), *chosen})
    curve = [(length, solver.at(length).load) for length in lengths]
    return Signature(curve, mesh.nodes, [solver.displacements(length) for length in chosen])
