"""The North American Specification, 2001 edition (CSA S136-01), with its 2004 supplement."""

from functools import partial

from loadbook.materials.steel.any_shape import designs
from loadbook.materials.steel.cold_formed import shear
from loadbook.materials.steel.cold_formed.clauses import Clauses
from loadbook.materials.steel.cold_formed.crippling import FASTENED_FROM_THE_END, Coefficients, Crippled, unified
from loadbook.materials.steel.cold_formed.effective_width_design import CONVENTIONS, EffectiveWidthDesign
from loadbook.materials.steel.edition import SteelEdition
from loadbook.sections.web import Web
from loadbook.standards.edition import EVERY_METHOD
from loadbook.standards.strength import Factors

# LRFD bending takes 0.90 throughout. The 0.95 that braced, stiffened flanges may have had could not be checked.
_FACTORS = {
    "bending": Factors(asd=1.67, lrfd=0.90, lsd=0.90),
    "shear": Factors(asd=1.60, lrfd=0.95, lsd=0.80),
    "compression": Factors(asd=1.80, lrfd=0.85, lsd=0.80),
}
_OTHER = "crippling-factors"
_TRACK = "track-crippling"
# By whether it is lipped. Each row is C, CR, CN and Ch; then Ω, φ by LRFD and φ by LSD; then the greatest R/t.
_CRIPPLING = {
    (True, "eof"): Coefficients(4, 0.14, 0.35, 0.02, Factors(1.75, 0.85, 0.75), 9),
    (True, "iof"): Coefficients(13, 0.23, 0.14, 0.01, Factors(1.65, 0.90, 0.80, _OTHER), 5),
    (True, "etf"): Coefficients(7.5, 0.08, 0.12, 0.048, Factors(1.75, 0.85, 0.75, _OTHER), 12),
    (True, "itf"): Coefficients(
        20, 0.10, 0.08, 0.031, Factors(1.75, 0.85, 0.75, _OTHER), 12, conditions=FASTENED_FROM_THE_END
    ),
    (False, "eof"): Coefficients(4, 0.40, 0.60, 0.03, Factors(1.80, 0.85, 0.70), 2, _TRACK),
    (False, "iof"): Coefficients(13, 0.32, 0.10, 0.01, Factors(1.80, 0.85, 0.70), 1, _TRACK),
    (False, "etf"): Coefficients(2, 0.11, 0.37, 0.01, Factors(2.00, 0.75, 0.65), 1, _TRACK),
    (False, "itf"): Coefficients(13, 0.47, 0.25, 0.04, Factors(1.90, 0.80, 0.65), 1, _TRACK),
}
_SEATED = Coefficients(3.72, 0.19, 0.74, 0.019, Factors(1.70, 0.90, 0.76, "seated-factors"), 9, "seated")


def crippling(web: Web, Fy: float, loading: str, N: float) -> Crippled:
    """C3.4.1, with the coefficients for a single channel."""
    return unified(web, Fy, N, _CRIPPLING[web.lipped, loading])


def seated_stud(web: Web, Fy: float, N: float) -> Crippled | None:
    """Crippling of a stud screwed into its track, or None outside the sizes that were tested."""
    return unified(web, Fy, N, _SEATED) if web.lipped and 0.033 <= web.t <= 0.073 and 3.5 <= web.D <= 6 else None


CLAUSES = Clauses(
    factors=_FACTORS,
    shear=shear.by_slenderness,
    crippling=crippling,
    seated_stud=seated_stud,
    asd_amplification=_FACTORS["compression"].asd,
)

EDITION = SteelEdition(
    name="nas-2001",
    title="AISI NAS-01 / CSA S136-01 (2004)",
    material="steel",
    methods=EVERY_METHOD,
    new_design=designs(partial(EffectiveWidthDesign, CLAUSES)),
    crippling=_CRIPPLING,
    conventions=CONVENTIONS | {"stud_crippling"},
    clauses={
        "plate": "B2.1", "web": "B2.3", "hole-bending": "B2.4", "hole-compression": "D4",
        "unstiffened": "B3.2", "lip": "B4.2", "cold-work": "A7.2", "deflection": "B2.1(b)",
        "bending": "C3.1.1", "lateral": "C3.1.2.1", "unsheathed": "C3.1.2.1", "shear": "C3.2.1",
        "hole-shear": "C3.2.2", "crippling": "C3.4.1", _OTHER: "C3.4.1", _TRACK: "C3.4.1",
        "column": "C4", "compression": "C4", "interaction": "C5.2", "factors": "A4-A6", "limits": "B1",
    },
    factors=_FACTORS | {"crippling": _CRIPPLING[True, "eof"].factors},
    unverified={
        "factors": ("lrfd",), _OTHER: ("lrfd", "lsd"), "seated-factors": ("asd", "lrfd"), _TRACK: EVERY_METHOD,
    },
)  # fmt: skip
