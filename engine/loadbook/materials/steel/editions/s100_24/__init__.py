"""AISI S100-24. Its text was not seen: every clause is second-hand, or carried over from 2016."""

from dataclasses import replace
from functools import partial

from loadbook.materials.steel.any_shape import designs
from loadbook.materials.steel.cold_formed import shear
from loadbook.materials.steel.cold_formed.clauses import DirectStrength
from loadbook.materials.steel.editions import s100_16_s3
from loadbook.materials.steel.editions.s100_16.channel_design import ChannelDesign
from loadbook.materials.steel.editions.s100_24 import equations
from loadbook.standards.edition import EVERY_METHOD

CLAUSES = replace(
    s100_16_s3.CLAUSES,
    shear=partial(shear.on_a_curve, equations.shear_curve),
    shear_at_hole=equations.shear_at_hole,
    column_stress=equations.column_stress,
    direct_strength=DirectStrength(
        local_load=equations.local_load,
        distortional_load=equations.distortional_load,
        local_moment=equations.local_moment,
        lateral_moment=equations.lateral_moment,
        distortional_moment=equations.distortional_moment,
        web_in_flexure=equations.web_in_flexure,
        flange_sways=False,
    ),
)

EDITION = replace(
    s100_16_s3.EDITION,
    name="s100-24",
    title="AISI S100-24",
    new_design=designs(partial(ChannelDesign, CLAUSES), CLAUSES),
    text_seen=False,
    unverified=dict.fromkeys(s100_16_s3.EDITION.clauses, EVERY_METHOD),
)
