"""CSA O86-01, as far as the Canadian Wood Council's Tall Walls Workbook uses it.

The standard's text was not read. Print confirms the equations, and the clause numbers are from memory.
"""

from loadbook.materials.wood.editions.o86_01.design import PHI_BENDING, PHI_COMPRESSION, PHI_SHEAR, O86v01Walls
from loadbook.standards.edition import Edition
from loadbook.standards.strength import Factors

EDITION = Edition(
    name="o86-01",
    title="CSA O86-01",
    material="wood",
    offers=frozenset({"stud-depths", "wall-design"}),
    shapes=("wood",),
    methods=("lsd",),
    new_design=O86v01Walls,
    conventions=frozenset({"families", "lengths"}),
    clauses={
        "bending": "5.5.4", "shear": "5.5.5", "compression": "5.5.6", "bearing": "5.5.7", "tension": "5.5.9",
        "interaction": "5.5.10", "size": "5.4.5", "other-sizes": "5.4.5", "deflection": "4.5",
    },
    factors={
        "bending": Factors(asd=0, lrfd=0, lsd=PHI_BENDING),
        "shear": Factors(asd=0, lrfd=0, lsd=PHI_SHEAR),
        "compression": Factors(asd=0, lrfd=0, lsd=PHI_COMPRESSION),
    },
    unverified=dict.fromkeys(("engineered-size", "bearing", "fasteners", "other-sizes"), ("lsd",)),
)  # fmt: skip
