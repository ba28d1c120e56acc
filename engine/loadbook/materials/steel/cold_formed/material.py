"""The steel."""

from math import pi

from loadbook.base.working import heading, holds, step
from loadbook.sections.channel import Channel
from loadbook.sections.steel import MU, E


def plate_buckling(k: float, w: float, t: float, clause: str = "plate") -> float:
    """Eq. 1.1-4: the elastic buckling stress of a plate. With kv for k, it is Eq. G2.3-2."""
    Fcr = step(k * pi**2 * E / (12 * (1 - MU**2)) * (t / w) ** 2, "ksi", clause)
    return Fcr


def cold_worked_yield(s: Channel, Fy: float, Fu: float) -> float:
    """A3.3.2: the average yield stress of the flange, or Fy where the clause does not apply."""
    heading("cold-work")
    if not (holds(Fu / Fy >= 1.2, "cold-work") and holds(s.R / s.t <= 7, "cold-work")):
        return Fy
    corners = 2 if s.lipped else 1
    m = step(0.192 * Fu / Fy - 0.068, "", "cold-work")
    Bc = step(3.69 * Fu / Fy - 0.819 * (Fu / Fy) ** 2 - 1.79, "", "cold-work")
    Fyc = step(Bc * Fy / (s.R / s.t) ** m, "ksi", "cold-work")
    u = step(corners * pi * (s.R + s.t / 2) / 2, "in")
    Cc = step(u / (u + s.w), "", "cold-work")
    Fya = step(max(min(Cc * Fyc + (1 - Cc) * Fy, Fu), Fy), "ksi", "cold-work")
    return Fya
