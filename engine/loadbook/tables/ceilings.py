"""Ceiling joists, whose compression flange has no sheathing."""

from collections.abc import Iterable, Iterator

from loadbook.base.roots import largest
from loadbook.base.working import given, heading, holds
from loadbook.catalog.members import SteelMember
from loadbook.standards.cold_formed.design import SteelDesign
from loadbook.standards.strength import least
from loadbook.tables import beams
from loadbook.tables.kind import At, Context, Kind, Note, Quantity, Result


def _span(design: SteelDesign, context: Context, at: At) -> Result:
    p, s, options = at["load_psf"], at["spacing_in"], context.options
    bays = 2 if at.get("bracing") == "midspan" else 1
    Ie, shear, braced = design.deflection_inertia(), design.shear(True), design.moment("unsheathed")
    heading("height-deflection")
    by_deflection = beams.length_by_deflection(Ie, beams.line_load(1, p, s), options.deflection_limit)
    heading("height-strength")
    w = beams.line_load(max(context.loads.dead, context.loads.live), p, s)
    by_shear, longest = beams.length_by_reaction(shear, w), beams.length_by_moment(braced, w).value
    Cb = options.moment_gradient
    L = largest(design.trying(lambda L: w * L**2 / 8 <= design.lateral_moment(L / bays, Cb).value), 1e-3, longest)
    moment = design.lateral_moment(given("L", L, "in") / bays, Cb)
    M = moment.value
    holds(w * L**2 / 8 <= M)
    return Result.of(beams.in_feet(least("in", moment.scaled(L), by_shear, by_deflection)))


def _notes(context: Context, members: Iterable[SteelMember]) -> Iterator[Note]:
    yield Note("ceilings", {"limit": context.options.deflection_limit, "cb": context.options.moment_gradient})
    yield Note("crippling-not-checked")


KIND = Kind(
    name="ceiling-spans",
    material="steel",
    quantities={"span": Quantity("ft", _span, ("load_psf", "spacing_in", "bracing"), 1)},
    columns=("load_psf", "bracing", "spacing_in"),
    options=("deflection_limit", "moment_gradient", "slender_mark"),
    optional_axes=("bracing",),
    shapes=("C",),
    notes=_notes,
)
