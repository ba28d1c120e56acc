"""The National Design Specification for Wood Construction, 2018, by allowable stress design.

The standard's text was not read. Its clause numbers are those that other people's programs give. The numbers of its
equations and tables, and of the clauses that `unverified` lists, are from memory.
"""

from loadbook.catalog.members import Member
from loadbook.materials.wood.editions.nds_2018.design import NdsDesign
from loadbook.materials.wood.editions.nds_2018.factors import duration_factor
from loadbook.materials.wood.timber.i_joist import IJoistDesign
from loadbook.standards.edition import Basis, Design, Edition


def _design(member: Member, basis: Basis) -> Design:
    return IJoistDesign(member, basis, duration_factor) if member.shape == "i-joist" else NdsDesign(member, basis)


EDITION = Edition(
    name="nds-2018",
    title="NDS 2018",
    material="wood",
    offers=frozenset({"beams", "properties", "wood"}),
    shapes=("timber", "i-joist"),
    methods=("asd",),
    new_design=_design,
    conventions=frozenset(),
    clauses={
        "duration": "2.3.2", "long-and-short": "2.3.2", "size": "4.3.6", "other-sizes": "4.3.6", "system": "4.3.9",
        "bending": "3.3.2", "lateral": "3.3.3", "shear": "3.4.2", "compression": "3.7.1", "interaction": "3.9.2",
        "eccentric": "15.4.1", "bearing": "3.10.2", "bearing-area": "3.10.4", "volume": "5.3.6",
        "engineered-size": "8.3.6", "engineered-system": "8.3.7", "i-joist": "7.3", "shear-deflection": "3.5.1",
        "effective-length": "Table 3.3.3", "wide-face": "Supplement Table 4D", "grade-sizes": "Supplement Table 4A",
        "built-up": "15.3.2",
    },
    factors={},
    unverified=dict.fromkeys(
        (
            "long-and-short", "interaction", "volume", "engineered-system", "bearing", "bearing-area", "other-sizes",
            "effective-length", "shear-deflection", "wide-face", "grade-sizes", "built-up",
        ),
        ("asd",),
    ),
)  # fmt: skip
