"""The AISI Specification of 1996, by allowable stress, as far as the SSMA technical notes use it."""

from functools import cached_property
from math import inf, sqrt

from loadbook.base.working import heading, holds, step
from loadbook.sections.channel import Channel
from loadbook.sections.steel import E
from loadbook.standards.cold_formed import effective
from loadbook.standards.cold_formed.effective_width_design import CONVENTIONS, KV, EffectiveWidthDesign
from loadbook.standards.cold_formed.widths import EdgeStiffened, effective_width
from loadbook.standards.edition import Edition, NotOfferedError, solved
from loadbook.standards.strength import EXTRAPOLATED, Factors, Strength, when

# Only the safety factors are used. Shear yielding may take 1.5, but 1.67 is the one that print confirms.
_FACTORS = {
    "bending": Factors(1.67, 0, 0),
    "shear": Factors(1.67, 0, 0),
    "compression": Factors(1.80, 0, 0),
    "crippling": Factors(1.85, 0, 0),
}


def lipped_flange(s: Channel, f: float) -> EdgeStiffened:
    heading("flange")
    w, t = s.w, s.t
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


class Aisi1996(EffectiveWidthDesign):
    FACTORS = _FACTORS

    @cached_property
    def rules(self) -> effective.Rules:
        return super().rules._replace(flange=lipped_flange, deep_web_ratio=inf)

    def plate_stress(self, Fy: float) -> float:
        Fb = step(0.6 * Fy, "ksi")
        return Fb

    def nominal_shear(self) -> Strength:
        h, t, Fy = self.section.h, self.section.t, self.Fy
        Vy = step(0.6 * Fy * h * t, "kip", "shear")
        Vn = step(min(Vy, 0.6 * t**2 * sqrt(KV * Fy * E), 0.905 * E * KV * t**3 / h), "kip", "shear")
        return Strength(Vn, "shear yielding" if Vn == Vy else "shear buckling", "shear")

    @solved
    def crippling(self, loading: str, N: float) -> Strength:
        s, Fy = self.section, self.Fy
        if loading != "eof" or not s.lipped:
            raise NotOfferedError("web crippling, other than end one-flange loading of a stud")
        heading("crippling")
        k = step(894 * min(Fy, 66.5) / E, "", "crippling")
        C4 = step(max(min(1.15 - 0.15 * s.R / s.t, 1), 0.5), "", "crippling")
        Pn = step(
            s.t**2 * k * (1.33 - 0.33 * k) * C4 * (331 - 0.61 * s.h / s.t) * (1 + 0.01 * N / s.t), "kip", "crippling"
        )
        tested = s.h / s.t <= 200 and s.R / s.t <= 6 and N / s.t <= 210 and N / s.h <= 3.5
        nominal = Strength(Pn, "web crippling", "crippling", when(not tested, EXTRAPOLATED) + self.clear_of_holes)
        return self.available(nominal, "kip", _FACTORS["crippling"])


EDITION = Edition(
    name="aisi-1996",
    title="AISI 1996",
    material="steel",
    methods=("asd",),
    design=Aisi1996,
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
