"""CSA O86-01, as far as the Canadian Wood Council's Tall Walls Workbook uses it."""

from loadbook.materials.wood.editions.o86_01.design import WoodDesign
from loadbook.materials.wood.editions.o86_01.member import PHI_BENDING, PHI_COMPRESSION, PHI_SHEAR
from loadbook.standards.edition import Edition
from loadbook.standards.strength import Factors

EDITION = Edition(
    name="o86-01",
    title="CSA O86-01",
    material="wood",
    offers=frozenset({"stud-depths", "wall-design"}),
    shapes=("wood",),
    methods=("lsd",),
    new_design=WoodDesign,
    conventions=frozenset({"families", "lengths"}),
    clauses={
        "bending": "5.5.4", "shear": "5.5.5", "compression": "5.5.6", "bearing": "5.5.7", "tension": "5.5.9",
        "interaction": "5.5.10", "size": "5.4.5", "other-sizes": "5.4.5", "deflection": "4.5",
    },
    factors={
        "bending": Factors(0, 0, PHI_BENDING),
        "shear": Factors(0, 0, PHI_SHEAR),
        "compression": Factors(0, 0, PHI_COMPRESSION),
    },
    unverified=dict.fromkeys(("engineered-size", "bearing", "fasteners", "other-sizes"), ("lsd",)),
)  # fmt: skip
