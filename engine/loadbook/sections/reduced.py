"""Properties of a section from which straight stretches of the mid-line are taken away."""

from collections.abc import Iterable

from loadbook.base.working import Line, Stretch, given, is_recording, note, step
from loadbook.sections.channel import Channel
from loadbook.sections.gross import Gross


def in_web(s: Channel, start: float, end: float) -> Stretch:
    return (s.t / 2, start, s.t / 2, end)


def hole(s: Channel) -> Stretch:
    return in_web(s, (s.D - s.dh) / 2, (s.D + s.dh) / 2)


def in_top_flange(s: Channel, start: float, end: float) -> Stretch:
    return (start, s.t / 2, end, s.t / 2)


def top_lip_beyond(s: Channel, kept: float) -> Stretch:
    return (s.B - s.t / 2, s.bend + kept, s.B - s.t / 2, s.bend + s.d)


def with_mirror(s: Channel, lost: list[Stretch]) -> list[Stretch]:
    """The lost stretches, with their mirror images in the other half of the section."""
    return lost + [(x0, s.D - y0, x1, s.D - y1) for x0, y0, x1, y1 in lost]


def length(stretch: Stretch) -> float:
    x0, y0, x1, y1 = stretch
    return abs(x1 - x0) + abs(y1 - y0)


def about_major_axis(s: Channel, g: Gross, lost: Iterable[Stretch]) -> tuple[float, float]:
    """The neutral axis, from the top fibre, and the inertia about it, by the parallel-axis theorem."""
    dA, dQ, dI = moments_of(((length(each), each[1], each[3]) for each in lost), s.t, s.D / 2)
    yc = step(s.D / 2 - dQ / (g.A - dA), "in")
    Ie = step(g.Ix - dI - dQ**2 / (g.A - dA), "in4")
    return yc, Ie


def about_minor_axis(s: Channel, g: Gross, lost: Iterable[Stretch]) -> tuple[float, float]:
    """The neutral axis, from the back of the web, and the inertia about it, by the parallel-axis theorem."""
    dA, dQ, dI = moments_of(((length(each), each[0], each[2]) for each in lost), s.t, g.xcg)
    xc = step(g.xcg - dQ / (g.A - dA), "in")
    Ie = step(g.Iy - dI - dQ**2 / (g.A - dA), "in4")
    return xc, Ie


def moments_of(
    parts: Iterable[tuple[float, float, float]], t: float, axis: float, dI: float = 0.0
) -> tuple[float, float, float]:
    """Area, first and second moment of what is lost, about the gross centroid. `dI` is any that is lost besides."""
    dA = dQ = 0.0
    for size, start, end in parts:
        if not size:
            continue
        arm = (start + end) / 2 - axis
        if is_recording() and abs(size) > 1e-9:
            note(Line("lost", "upright" if start != end else "level", size, "in", arm=arm))
        dA += t * size
        dQ += t * size * arm
        dI += t * size * (arm**2 + (end - start) ** 2 / 12)
    return given("dA", dA, "in2"), given("dQ", dQ, "in3"), given("dI", dI, "in4")
