"""What a bundle of members weighs."""

from collections.abc import Iterable, Iterator

from loadbook.base.notes import Note
from loadbook.base.working import step
from loadbook.catalog.members import Member
from loadbook.cells import uses
from loadbook.cells.kind import LOWER, At, Context, Kind, Quantity, Result
from loadbook.standards.edition import Design

from .options import CUT_LENGTH, BundleOptions


def _bundle_weight(design: Design, context: Context[BundleOptions], at: At) -> Result:
    """Statics: the weight of all its pieces."""
    weight = design.weight
    cut = at["cut_ft"]
    pieces = context.options.pieces
    bundle = step(pieces * weight * cut, "lb")
    return Result(bundle)


def _notes(context: Context[BundleOptions], members: Iterable[Member]) -> Iterator[Note]:
    yield Note("bundle", {"pieces": context.options.pieces})


KIND = Kind(
    name="bundle-weights",
    use=uses.ONE_FIGURE,
    asks="properties",
    options=BundleOptions,
    axes=(CUT_LENGTH,),
    quantities={"bundle_weight": Quantity("lb", compute=_bundle_weight, axes=("cut_ft",), decimals=0, unsafe=LOWER)},
    columns=("cut_ft",),
    notes=_notes,
)
