"""The design of one tall wall from its givens, by section 3 of the Canadian Wood Council's Tall Walls Workbook.

Each part is a function that yields its values as it reaches them. Loads are in kN, m and kPa. The studs are worked in
newtons and millimetres.
"""

from collections.abc import Callable, Iterator

from loadbook.kinds.wall_design.tall_wall import fastening, framing, racking
from loadbook.kinds.wall_design.tall_wall.wall import TallWall, WallValue, loads

PARTS: dict[str, Callable[[TallWall], Iterator[WallValue]]] = {
    "loads": loads,
    "stud": framing.stud,
    "connection": fastening.connection,
    "shearwall": racking.shearwall,
    "chord": framing.chord,
    "anchor": fastening.anchor,
    "drag_strut": racking.drag_strut,
    "lintel": framing.lintel,
    "posts": framing.posts,
}
