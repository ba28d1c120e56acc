"""The AISI Specification of 1996, by allowable stress, as far as the SSMA technical notes use it."""

from functools import partial
from math import inf, sqrt

from loadbook.base.working import heading, holds, step
from loadbook.materials.steel.any_shape import designs
from loadbook.materials.steel.cold_formed.clauses import Clauses
from loadbook.materials.steel.cold_formed.crippling import Crippled
from loadbook.materials.steel.cold_formed.effective_width_design import CONVENTIONS, EffectiveWidthDesign
from loadbook.materials.steel.cold_formed.shear import KV
from loadbook.materials.steel.cold_formed.widths import EdgeStiffened, effective_width
from loadbook.materials.steel.edition import SteelEdition
from loadbook.sections.channel import Channel
from loadbook.sections.steel import E
from loadbook.sections.web import Web
from loadbook.standards.edition import NotOfferedError
from loadbook.standards.strength import EXTRAPOLATED, Factors, Strength, when

# Only the safety factors are used. Shear yielding may take 1.5, but 1.67 is the one that print confirms.
_FACTORS = {
    "bending": Factors(asd=1.67, lrfd=0, lsd=0),
    "shear": Factors(asd=1.67, lrfd=0, lsd=0),
    "compression": Factors(asd=1.80, lrfd=0, lsd=0),
    "crippling": Factors(asd=1.85, lrfd=0, lsd=0),
}


def lipped_flange(s: Channel, f: float) -> EdgeStiffened:
    """B4.2 of 1996, in its three cases of w/t."""
    heading("flange")
    w = s.w
    t = s.t
    S = step(1.28 * sqrt(E / f), "", "lip")
    if holds(w / t <= S / 3, "lip"):
        return EdgeStiffened(w, 1.0)
    if holds(w / t < S, "lip"):
        Ia = step(399 * t**4 * (w / t / S - sqrt(0.43 / 4)) ** 3, "in4", "lip")
        n = 1 / 2
    else:
        Ia = step(t**4 * (115 * w / t / S + 5), "in4", "lip")
        n = 1 / 3
    C2 = step(min(s.d**3 * t / 12 / Ia, 1), "", "lip")
    ka = step(max(min(5.25 - 5 * s.C / w, 4), 0.43), "", "lip")
    k = step(C2**n * (ka - 0.43) + 0.43, "", "lip")
    return EdgeStiffened(effective_width(w, t, f, k), C2)


def plate_stress(Fy: float) -> float:
    """The customary allowable stress in bending: Fy over the safety factor of C3.1.1, rounded to 0.6 Fy."""
    Fb = step(0.6 * Fy, "ksi")
    return Fb


def shear(h: float, t: float, Fy: float) -> Strength:
    """C3.2 of 1996: the least of yielding, inelastic buckling and elastic buckling."""
    Vy = step(0.6 * Fy * h * t, "kip", "shear")
    Vn = step(min(Vy, 0.6 * t**2 * sqrt(KV * Fy * E), 0.905 * E * KV * t**3 / h), "kip", "shear")
    return Strength(Vn, "shear yielding" if Vn == Vy else "shear buckling", "shear")


def crippling(web: Web, Fy: float, loading: str, N: float) -> Crippled:
    """C3.4 of 1996, for one stiffened flange at an end."""
    if loading != "eof" or not web.lipped:
        raise NotOfferedError("web crippling, other than end one-flange loading of a stud")
    heading("crippling")
    h = web.h
    t = web.t
    R = web.R
    k = step(894 * min(Fy, 66.5) / E, "", "crippling")
    C4 = step(max(min(1.15 - 0.15 * R / t, 1), 0.5), "", "crippling")
    Pn = step(t**2 * k * (1.33 - 0.33 * k) * C4 * (331 - 0.61 * h / t) * (1 + 0.01 * N / t), "kip", "crippling")
    tested = h / t <= 200 and R / t <= 6 and N / t <= 210 and N / h <= 3.5
    return Crippled(Strength(Pn, "web crippling", "crippling", when(not tested, EXTRAPOLATED)), _FACTORS["crippling"])


CLAUSES = Clauses(
    factors=_FACTORS,
    lipped_flange=lipped_flange,
    deep_web_ratio=inf,
    shear=shear,
    crippling=crippling,
    asd_amplification=_FACTORS["compression"].asd,
    plate_stress=plate_stress,
)

EDITION = SteelEdition(
    name="aisi-1996",
    title="AISI 1996",
    material="steel",
    methods=("asd",),
    new_design=designs(partial(EffectiveWidthDesign, CLAUSES)),
    conventions=CONVENTIONS,
    clauses={
        "plate": "B2.1", "web": "B2.3", "unstiffened": "B3.2", "lip": "B4.2", "cold-work": "A7.2",
        "hole-compression": "D4", "deflection": "B2.1(b)", "bending": "C3.1.1", "lateral": "C3.1.2",
        "unsheathed": "C3.1.2", "shear": "C3.2", "crippling": "C3.4", "column": "C4", "compression": "C4",
        "interaction": "C5.2.1", "factors": "A5", "limits": "B1",
    },
    factors=_FACTORS,
    allows_stress_increase=True,
    # The rules for holes are borrowed from the 2001 edition.
    unverified=dict.fromkeys(("hole-bending", "hole-shear", "hole-compression", "interaction"), ("asd",)),
)  # fmt: skip
