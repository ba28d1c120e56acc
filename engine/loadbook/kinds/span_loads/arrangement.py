"""The beam that a table's options describe."""

from collections.abc import Iterator

from loadbook.analysis.beam import Beam
from loadbook.base.errors import FieldError
from loadbook.base.units import FOOT_IN
from loadbook.cells.axes import values_in
from loadbook.cells.kind import Context
from loadbook.kinds.span_loads.options import PurlinOptions, as_a_purlin
from loadbook.standards.beam_member import BeamMember
from loadbook.standards.edition import NotRatedError

LONGEST_OVERHANG = 1 / 3  # of the span beside it
SHORTEST_LAP = 1.5  # depths, on each side of a support


def beam_of(options: PurlinOptions, spans: int, span_ft: float) -> Beam:
    """The beam that the options describe, in units of the tabulated span."""
    inner = spans - 1
    lengths = options.span_lengths(spans)
    given = options.laps_ft * inner if len(options.laps_ft) == 1 or not inner else options.laps_ft
    laps = [(left / span_ft, right / span_ft) for left, right in given]
    if options.lap_share:
        laps = [(options.lap_share, options.lap_share)] * inner
    overhang = options.overhang_ft / span_ft
    if overhang > LONGEST_OVERHANG * min(lengths):
        raise FieldError("options.overhang_ft", f"is more than a third of an end span, at a span of {span_ft:.4g} ft.")
    try:
        return Beam(lengths, tuple(laps), (overhang, overhang))
    except ValueError as error:
        field = "options.lap_share" if options.lap_share else "options.laps_ft"
        raise FieldError(field, f"with {spans} spans of {span_ft:.4g} ft, {error}") from None


def arrangement_faults(context: Context) -> Iterator[tuple[str, str]]:
    options = as_a_purlin(context.options)
    found = dict[str, str]()
    if options.lap_share and options.laps_ft:
        yield "options.laps_ft", "and lap_share both give the laps. Keep one."
    if options.end_thickness_in and not options.is_lapped:
        yield "options.end_thickness_in", "needs laps, to join members of two thicknesses."
    for grid in context.table.grid:
        for spans in values_in(grid, "spans") or [1]:
            for length in values_in(grid, "span_ft"):
                try:
                    beam_of(options, int(spans), length)
                except FieldError as error:
                    found.setdefault(error.field, str(error))
    yield from found.items()


def beam_for(member: BeamMember, options: PurlinOptions, spans: int, span_ft: float) -> Beam:
    beam = beam_of(options, spans, span_ft)
    if beam.laps and FOOT_IN * span_ft * min(map(min, beam.laps)) < SHORTEST_LAP * member.depth - 1e-6:
        raise NotRatedError("lap too short")
    return beam
