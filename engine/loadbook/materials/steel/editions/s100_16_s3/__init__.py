"""S100-16 with Supplement 3 (2022), which changes shear. Known only from other implementations."""

from dataclasses import replace
from functools import partial

from loadbook.materials.steel.any_shape import designs
from loadbook.materials.steel.cold_formed.curves import Curve, on_curve
from loadbook.materials.steel.cold_formed.shear import on_a_curve
from loadbook.materials.steel.editions import s100_16
from loadbook.materials.steel.editions.s100_16.channel_design import ChannelDesign
from loadbook.standards.edition import EVERY_METHOD
from loadbook.standards.strength import Factors

SHEAR_FACTORS = {"shear": Factors(asd=1.67, lrfd=0.90, lsd=0.75, clause="shear")}
_SHEAR = Curve(lam_0=0.587, c=0.25, p=0.65, clause="shear")


def shear_curve(Vy: float, Vcr: float) -> float:
    """G2.1 of Supplement 3, which is unverified."""
    return on_curve(_SHEAR, Vy, Vcr, "kip")


CLAUSES = replace(s100_16.CLAUSES, factors=s100_16.FACTORS | SHEAR_FACTORS, shear=partial(on_a_curve, shear_curve))

EDITION = replace(
    s100_16.EDITION,
    name="s100-16-s3",
    title="AISI S100-16 (2020) w/S3-22",
    new_design=designs(partial(ChannelDesign, CLAUSES), CLAUSES),
    factors={**s100_16.EDITION.factors, **SHEAR_FACTORS},
    unverified={**s100_16.EDITION.unverified, **dict.fromkeys(("shear", "hole-shear"), EVERY_METHOD)},
)
