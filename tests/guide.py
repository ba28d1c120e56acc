"""The models of the Direct Strength Method Design Guide (2006), from github.com/thinwalled/cufsm-git (MIT)."""

from collections import defaultdict
from functools import cache

from loadbook.buckling.strips import Mesh, Strip
from support import CHECKOUT, read_csv

OUTLINES = CHECKOUT / "tests/data/outlines"


@cache
def by_model(name):
    grouped = defaultdict(list)
    for row in read_csv(OUTLINES / f"guide-{name}.csv"):
        grouped[row["model"]].append(row)
    return grouped


def dips_of(model):
    """Half-wavelengths and load factors, short of the numerical noise at great lengths."""
    found = [(float(row["half_wavelength_in"] or "inf"), row["load_factor"]) for row in by_model("minima")[model]]
    return [(length, float(factor)) for length, factor in found if length < 1000]


def free_models():
    """Those with a dip, and with no spring or constraint. Two store another model's curve."""
    held = ("has_springs", "has_constraints", "fixed_dofs")
    free = [model for model, rows in by_model("minima").items() if all(rows[0][each] == "0" for each in held)]
    return [model for model in free if dips_of(model) and model not in ("zwlip_mod_webstonly", "sigma_P_D")]


def mesh_of(model):
    """The mesh, and the stress at each node."""
    nodes = by_model("nodes")[model]
    index = {row["node"]: at for at, row in enumerate(nodes)}
    strips = [
        Strip(index[row["node_i"]], index[row["node_j"]], float(row["t_in"]), None)
        for row in by_model("elements")[model]
    ]
    points = [(float(row["x_in"]), float(row["z_in"])) for row in nodes]
    return Mesh(points, strips), [float(row["stress_ksi"]) for row in nodes]


def centre_line(mesh):
    """The nodes in order, from one free edge to the other."""
    beside = defaultdict(set)
    for strip in mesh.strips:
        beside[strip.start].add(strip.end)
        beside[strip.end].add(strip.start)
    order = [min(node for node, others in beside.items() if len(others) == 1)]
    while ahead := beside[order[-1]] - set(order[-2:]):
        order.append(ahead.pop())
    return [mesh.nodes[at] for at in order]
