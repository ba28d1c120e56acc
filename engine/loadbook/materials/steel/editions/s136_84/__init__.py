"""CAN3-S136-M84. Its text was not available: the method is worked back from Bailey's tables."""

from loadbook.materials.steel.any_shape import designs
from loadbook.materials.steel.edition import SteelEdition
from loadbook.materials.steel.editions.s136_84.design import S136v84
from loadbook.materials.steel.editions.s136_84.general import FACTORS_1984

EDITION = SteelEdition(
    name="s136-84",
    title="CAN3-S136-M84",
    material="steel",
    methods=("lsd",),
    new_design=designs(S136v84),
    conventions=frozenset({"fitted"}),
    required_conventions=("fitted",),
    clauses={},
    factors=FACTORS_1984,
    unverified=dict.fromkeys(
        (
            "plate", "web", "bending", "lateral", "shear", "crippling", "column", "compression", "interaction",
            "unsheathed", "fitted",
        ),
        ("lsd",),
    ),
    reconstructed=True,
)  # fmt: skip
