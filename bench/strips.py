"""The finite strip solver against the library, and what a panel of many corners costs a build."""

import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from harness import cold_build
from loadbook.buckling.curve import solver_for
from loadbook.buckling.library import load_factors
from loadbook.buckling.strips import Action, rounded_mesh
from loadbook.sections.outline import Outline

PITCH = (
    (0.55, 1.2), (1.55, 0), (3.45, 0), (3.65, 0.2), (4.35, 0.2), (4.55, 0), (7.45, 0), (7.65, 0.2), (8.35, 0.2),
    (8.55, 0), (10.45, 0), (11.45, 1.2),
)  # fmt: skip
PANEL = ((0.0, 1.2), *((x + 12 * at, y) for at in range(3) for x, y in PITCH), (36.0, 1.2))
SETTINGS = """\
format: 1
title: One member
layout: plain
standard: s100-16
method: asd
tables: [{id: p, kind: section-properties, quantities: [area, ix, mrx, mrx_negative]}]
"""


def _project(scratch: Path, members: str) -> Path:
    folder = Path(tempfile.mkdtemp(dir=scratch))
    corners = "x_in,y_in\n" + "".join(f"{x:.2f},{y}\n" for x, y in PANEL)
    for name, text in {"publications/t.yaml": SETTINGS, "members/t.csv": members, "panel.csv": corners}.items():
        (path := folder / "config" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    return folder


def figures(scratch: Path, repeats: int) -> Iterator[tuple[str, str]]:
    mesh = rounded_mesh(Outline(PANEL, (0.09,) * (len(PANEL) - 2), 0.019))
    lengths, solver = [0.5 * 1.3**at for at in range(20)], solver_for(mesh, Action.TOP)
    start = time.process_time()
    theirs = load_factors(mesh, mesh.stresses(Action.TOP), lengths)
    slow, start = time.process_time() - start, time.process_time()
    solver = solver_for(mesh, Action.TOP)
    ours = [solver.at(length).load for length in lengths]
    yield "a curve of the 38-corner panel, over the library's time", f"{(time.process_time() - start) / slow:.4f}"
    yield (
        "greatest difference from it, %",
        f"{100 * max(abs(a / b - 1) for a, b in zip(ours, theirs, strict=True)):.2f}",
    )
    stud = _project(scratch, "designation,fy_ksi\n600S162-54,50\n")
    panel = _project(scratch, "designation,outline,thickness_in,radius_in,fy_ksi\nP,panel.csv,0.019,0.09,50\n")
    yield "that panel, cold, over a stud", f"{median(cold_build(panel) / cold_build(stud) for _ in range(repeats)):.2f}"
