"""Resistances by the reconstructed CAN3-S136-M84 method."""

from loadbook.materials.steel.editions.s136_84.beam_column import Stud1984
from loadbook.materials.steel.editions.s136_84.shear_and_crippling import Web1984


class S136v84(Stud1984, Web1984):
    """All the limit states."""
