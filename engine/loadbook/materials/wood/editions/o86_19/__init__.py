"""CSA O86:19, by limit states design.

The standard's text was not read. Its clause numbers are those that other people's programs give, down to 6.5.9
and the like. Finer numbers, and those of glulam, are from memory. O86 does not number its equations.
"""

from loadbook.catalog.members import Member
from loadbook.materials.wood.editions.o86_19.design import O86v19Design
from loadbook.materials.wood.editions.o86_19.equations import PHI_BENDING, PHI_COMPRESSION, PHI_SHEAR
from loadbook.materials.wood.editions.o86_19.factors import duration_factor
from loadbook.materials.wood.editions.o86_19.walls import O86v19Walls
from loadbook.materials.wood.timber.i_joist import IJoistDesign
from loadbook.standards.edition import Basis, Design, Edition
from loadbook.standards.strength import Factors


def _design(member: Member, basis: Basis) -> Design:
    if member.shape == "wood":
        return O86v19Walls(member, basis)
    if member.shape == "i-joist":
        return IJoistDesign(member, basis, duration_factor)
    return O86v19Design(member, basis)


EDITION = Edition(
    name="o86-19",
    title="CSA O86:19",
    material="wood",
    offers=frozenset({"beams", "properties", "wood", "floor-vibration", "stud-depths", "wall-design"}),
    methods=("lsd",),
    lacks_only_a_stud_table=True,
    long_term_limit=360,  # 5.4.3
    new_design=_design,
    conventions=frozenset({"families", "lengths"}),
    clauses={
        "duration": "5.3.2", "system": "6.4.4", "size": "6.4.5", "bending": "6.5.3", "lateral": "7.5.6.4",
        "lateral-support": "6.5.3", "shear": "6.5.4", "compression": "6.5.5", "bearing": "6.5.6", "tension": "6.5.8",
        "interaction": "6.5.9", "eccentric": "6.5.9", "deflection": "5.4", "volume": "7.5.6.5",
        "glulam-shear": "7.5.7", "glulam-compression": "7.5.8", "other-sizes": "6.4.5",
        "vibration": "NBC A-9.23.4.2.(2)", "wide-face": "Table 6.6", "built-up": "6.5.5.4", "long-term": "5.4.3",
    },
    factors={
        "bending": Factors(asd=0, lrfd=0, lsd=PHI_BENDING),
        "shear": Factors(asd=0, lrfd=0, lsd=PHI_SHEAR),
        "compression": Factors(asd=0, lrfd=0, lsd=PHI_COMPRESSION),
    },
    unverified=dict.fromkeys(
        (
            "engineered-size", "engineered-system", "fasteners", "bearing", "shear", "lateral", "lateral-support",
            "volume", "eccentric", "i-joist", "other-sizes", "shear-deflection", "tension", "service-loads",
            "wide-face", "built-up", "long-term",
        ),
        ("lsd",),
    ),
)  # fmt: skip
