"""AISI S100-16, which is also CSA S136-16."""

from functools import partial

from loadbook.materials.steel.any_shape import designs
from loadbook.materials.steel.cold_formed import curves, shear
from loadbook.materials.steel.cold_formed.clauses import Clauses, DirectStrength
from loadbook.materials.steel.cold_formed.effective_width_design import CONVENTIONS
from loadbook.materials.steel.edition import SteelEdition
from loadbook.materials.steel.editions.s100_16 import crippling, distortional
from loadbook.materials.steel.editions.s100_16.assemblies import ASSEMBLIES
from loadbook.materials.steel.editions.s100_16.channel_design import ChannelDesign
from loadbook.standards.edition import EVERY_METHOD
from loadbook.standards.strength import Factors

FACTORS = {
    "bending": Factors(asd=1.67, lrfd=0.90, lsd=0.90),
    "shear": Factors(asd=1.60, lrfd=0.95, lsd=0.80),
    "compression": Factors(asd=1.80, lrfd=0.85, lsd=0.80),
}

CLAUSES = Clauses(
    factors=FACTORS,
    shear=partial(shear.on_a_curve, curves.shear),
    crippling=crippling.of_a_web,
    asd_amplification=1.6,
    assemblies=ASSEMBLIES,
    direct_strength=DirectStrength(
        local_load=curves.local_load,
        distortional_load=curves.column_distortional,
        local_moment=curves.local_moment,
        lateral_moment=curves.lateral_moment,
        distortional_moment=curves.distortional_moment,
        web_in_flexure=distortional.web_in_flexure,
        flange_sways=True,
    ),
)

EDITION = SteelEdition(
    name="s100-16",
    title="AISI S100-16 / CSA S136-16",
    material="steel",
    methods=EVERY_METHOD,
    new_design=designs(partial(ChannelDesign, CLAUSES), CLAUSES),
    crippling=crippling.CHANNELS,
    conventions=CONVENTIONS | {
        "cold_work_gate", "local_buckling", "rotational_stiffness_kip", "sheathing_prevents_distortion",
        "slender_web_shear", "hole_cold_work", "column_buckling", "second_order", "axial_bending", "elastic_buckling",
        "member_buckling", "deck_inertia", "distortional_gradient",
    },
    clauses={
        "plate": "App. 1.1", "web": "App. 1.1.2", "hole-bending": "App. 1.1.3", "hole-compression": "App. 1.1.1",
        "unstiffened": "App. 1.2.2", "lip": "App. 1.3", "cold-work": "A3.3.2", "deflection": "L1, L2",
        "bending": "F3.1", "lateral": "F2.1", "unsheathed": "F2.1", "shear": "G2.1", "hole-shear": "G3",
        "crippling": "G5", "column": "E2", "compression": "E3.1", "interaction": "H1.2", "factors": "B3.2",
        "rational": "A1.2(c)", "limits": "B4.1", "distortional-bending": "F4", "distortional-compression": "E4",
        "distortional-elastic": "App. 2.3", "local-elastic": "App. 2.3", "holes-global": "App. 2.3.2.1",
        "direct-local": "E3.2, F3.2", "finite-strip": "App. 2.2", "built-up": "I1", "tested": "K2.1",
        "lateral-unsymmetric": "App. 2", "bending-shear": "H2", "bending-crippling": "H3",
        "through-fastened": "I6.2.1", "tested-uplift": "I6.2.2", "screws": "J4", "brace-forces": "C2.3",
        "ribbed": "App. 1.4", "full-hard": "A3.1.3",
        "whole-run": "App. 2.2, I6.1.2", "web-flexibility": "I6.1.2",
    },
    factors=FACTORS | {"crippling": crippling.CHANNELS[True, "eof"].factors},
    unverified=dict.fromkeys(
        ("lateral-unsymmetric", "tested-uplift", "full-hard", "whole-run", "web-flexibility"), EVERY_METHOD
    ),
    text_seen=True,
)  # fmt: skip
