"""Design values of wood, set against each other. The bounds lie just outside the published grades and products."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from loadbook.catalog.member_list import Doubt
from loadbook.materials.wood.lumber_grades import SOUTHERN_PINE, values_in_a_name, words_of
from loadbook.materials.wood.reader.grading import Grading

Values = Mapping[str, float]  # by their imperial columns; zero if not given


class Share(NamedTuple):
    """Of the mean modulus."""

    usual: float
    likely: float  # at most
    possible: float


# NDS Appendix D, where the modulus varies by 25, 11 and 10 %. O86 Tables 6.4 to 6.8, and 7.5.8.
SHARES = {
    "emin": {
        "visual": Share(0.37, 0.38, 0.43),
        "msr": Share(0.51, 0.52, 0.56),
        "engineered": Share(0.53, 0.54, 0.56),
        "glulam": Share(0.53, 0.54, 0.56),
    },
    "e05": {
        "visual": Share(0.68, 0.76, 0.8),
        "msr": Share(0.82, 0.83, 0.92),
        "engineered": Share(0.87, 0.89, 0.95),
        "glulam": Share(0.87, 0.89, 0.95),
    },
}
_KIND_IN_WORDS = {
    "visual": "visually graded lumber",
    "msr": "machine-rated lumber",
    "engineered": "composite lumber",
    "glulam": "glulam",
}
# Fb over E. An allowable stress lies below it, and a specified strength nearly always above.
BETWEEN_THE_STANDARDS = {"visual": 1.08e-3, "msr": 1.7e-3, "engineered": 1.95e-3, "glulam": 1.6e-3}
WITH_ITS_SIZE_FACTOR = 1.5e-3  # the same, for Southern Pine and the like
OF_THE_OAKS = 1.2e-3
MOST_SPECIFIED_FB_OVER_E = 3.4e-3
_COLUMNS = ("fb_psi", "fv_psi", "fc_psi", "fcp_psi")
MOST_ALLOWABLE_PSI = {
    "visual": (2750, 230, 2100, 900),
    "msr": (3050, 230, 2300, 900),
    "engineered": (3400, 600, 3400, 1100),
    "glulam": (3050, 320, 2500, 850),
}
SPECIFIED_OVER_ALLOWABLE = 2.1  # at most
IN_BEARING_OF_LUMBER = 1.65  # the same, as Douglas fir has 7.0 MPa and 625 psi
SAME_AS_NAMED = 1.08  # a true modulus is about 5 % above the apparent one
BEYOND_ANY_PRODUCT = 1.3  # times the most that is published
MOST_EMIN_OF_A_BEAM_LAYUP = 0.505  # of E, about its weak axis
_SPECIFIED = "It looks like a specified strength of CSA O86. The NDS takes allowable values, which are about half."


def modulus_doubts(kind: str, values: Values, may_be_machine_rated: bool = False) -> Iterator[Doubt]:
    """A list that gives its own size factor may have entered machine-rated lumber as visual."""
    for column, modulus in (("emin_psi", "emin"), ("emin_x_psi", "emin"), ("emin_y_psi", "emin"), ("e05_psi", "e05")):
        share = values.get(column, 0.0) / values["e_psi"]
        if not share:
            continue
        usual, likely, possible = SHARES[modulus][kind]
        if kind == "visual" and may_be_machine_rated:
            possible = SHARES[modulus]["msr"].possible
        told = f"is {share:.2f} of the mean modulus, and {_KIND_IN_WORDS[kind]} has about {usual}."
        if share > likely:
            mistaken = "E05" if modulus == "emin" else "the mean modulus"
            yield Doubt(column, f"{told} It may be {mistaken}, or a stiffer grade's value.", share > possible)
        elif share < 0.7 * usual:
            yield Doubt(column, f"{told} Check that the mean modulus is not a stiffer grade's.")


def _most_allowable_fb_over_e(grading: Grading, has_own_factor: bool) -> float:
    if grading.kind == "visual" and (has_own_factor or grading.species == SOUTHERN_PINE):
        return WITH_ITS_SIZE_FACTOR
    if grading.kind == "visual" and "oak" in words_of(grading.species):
        return OF_THE_OAKS
    return BETWEEN_THE_STANDARDS[grading.kind]


def _as_allowable(grading: Grading, values: Values, has_own_factor: bool) -> Iterator[Doubt]:
    kind = grading.kind
    E = values["e_psi"]
    beyond = [
        Doubt(
            column,
            f"is above any allowable value for {_KIND_IN_WORDS[kind]} ({most:,} psi). It may be a specified strength "
            "of CSA O86, which is about twice as much, or another column's value.",
            is_impossible=values[column] > BEYOND_ANY_PRODUCT * most,
        )
        for column, most in zip(_COLUMNS, MOST_ALLOWABLE_PSI[kind], strict=True)
        if values[column] > most
    ]
    yield from beyond
    if beyond:
        return
    if values["fb_psi"] > _most_allowable_fb_over_e(grading, has_own_factor) * E:
        also = " Or it may have its size factor in it, as Southern Pine has." if kind == "visual" else ""
        yield Doubt("fb_psi", f"is high for its modulus. {_SPECIFIED}{also}")
    elif values["e05_psi"] and not values["emin_psi"]:
        yield Doubt("fb_psi", f"comes with E05 and no Emin. {_SPECIFIED}")


def specified_doubts(kind: str, values: Values) -> Iterator[Doubt]:
    """Under O86."""
    for column, most in zip(_COLUMNS, MOST_ALLOWABLE_PSI[kind], strict=True):
        is_lumber_in_bearing = column == "fcp_psi" and kind != "engineered"
        most_specified = most * (IN_BEARING_OF_LUMBER if is_lumber_in_bearing else SPECIFIED_OVER_ALLOWABLE)
        if values[column] > most_specified:
            cause = f"is above any specified strength of {_KIND_IN_WORDS[kind]}. It may be another column's value."
            yield Doubt(column, cause, is_impossible=values[column] > BEYOND_ANY_PRODUCT * most_specified)
    strain = values["fb_psi"] / values["e_psi"]
    if strain > (1.8e-3 if kind == "visual" else MOST_SPECIFIED_FB_OVER_E):
        yield Doubt("fb_psi", "is high for its modulus. It may be a stronger grade's, or have its factors in it.")
    if kind == "visual":  # its low grades overlap, but no species has a specified fv under 1.0 MPa
        is_allowable = 0 < values["fv_psi"] < 140 or bool(values.get("emin_psi") and not values["e05_psi"])
    else:  # a column's layup has a low fb, and a high fc
        is_allowable = 0 < strain < BETWEEN_THE_STANDARDS[kind] and values["fc_psi"] < 1.9e-3 * values["e_psi"]
    if is_allowable:
        cause = "looks like an allowable value of the NDS, so the tables err low. O86 takes specified strengths."
        yield Doubt("fb_psi", cause)


def rectangle_doubts(grading: Grading, values: Values, is_allowable: bool, has_own_factor: bool) -> Iterator[Doubt]:
    kind = grading.kind
    Fb = values["fb_psi"]
    yield from modulus_doubts(kind, values, has_own_factor)
    if values["emin_y_psi"] > (values["emin_x_psi"] or values["emin_psi"]) > 0:
        yield Doubt("emin_y_psi", "is above the strong axis's value. They may be swapped: the lesser is taken.")
    if values["fb_negative_psi"] > Fb:
        cause = "is above the positive strength, which is taken for both. It may be a slip, or the two may be swapped."
        yield Doubt("fb_negative_psi", cause)
    if values["fb_flat_psi"] > 1.35 * Fb:
        yield Doubt("fb_flat_psi", "is far above the value on edge. It may be another grade's, or another column's.")
    if values["ft_psi"] and kind == "visual" and Fb > 3.5 * values["ft_psi"]:
        yield Doubt("fb_psi", "is over 3.5 times the value in tension, as in no grade. It may have a digit too many.")
    elif is_allowable:
        yield from _as_allowable(grading, values, has_own_factor)
    if not is_allowable:
        yield from specified_doubts(kind, values)
    elif kind == "glulam" and _is_about_the_strong_axis(values):
        cause = (
            "looks like Ex,min, about the strong axis. Columns and free edges buckle about the weak one, so give "
            "Ey,min, which is up to a quarter less for a beam's layup. Or head the column emin_y_psi, if it is that."
        )
        yield Doubt("emin_psi", cause)


def doubts_by_name(words: str, values: Values, is_allowable: bool) -> Iterator[Doubt]:
    """A name such as 1650f-1.5E or 24F-V4 states an allowable Fb, and E."""
    Fb, E = values_in_a_name(words)
    most_Fb = Fb if is_allowable else SPECIFIED_OVER_ALLOWABLE * Fb
    for column, named in (("fb_psi", most_Fb), ("e_psi", E)):
        if named and values[column] > SAME_AS_NAMED * named:
            share = values[column] / named
            cause = f"is {share - 1:.0%} above what the row's grade or name stands for. It may be another grade's."
            yield Doubt(column, cause, is_impossible=share > BEYOND_ANY_PRODUCT)


def _is_about_the_strong_axis(values: Values) -> bool:
    """A layup of one grade throughout is as stiff either way, and is known by its high Fc."""
    is_of_one_grade = values["fc_psi"] > 0.85 * values["fb_psi"] and not values["fb_negative_psi"]
    is_high = values["emin_psi"] > MOST_EMIN_OF_A_BEAM_LAYUP * values["e_psi"]
    return is_high and not values["emin_y_psi"] and not is_of_one_grade


# I-joists. The flange's strain at the moment is M d / 2 EI: published allowable values give 0.8 to 1.15 in a thousand.
LEAST_STRAIN = 0.5e-3
MOST_ALLOWABLE_STRAIN = 1.25e-3
MOST_FACTORED_STRAIN = 2.1e-3
# In lb for each inch of depth.
MOST_ALLOWABLE_SHEAR = 186
MOST_FACTORED_SHEAR = 320
MOST_K = 1.0  # millions of lb for each inch of depth
STIFFEST_FLANGE = 2.5  # millions of psi
WIDEST_FLANGE = 3.5  # in
_FACTORED = "It looks like a factored resistance, of CSA O86. The NDS takes allowable values, which are a third less."


def _stiffness_doubts(values: Values) -> Iterator[Doubt]:
    d = values["depth_in"]
    EI = values["ei_1e6_lb_in2"]
    solid = STIFFEST_FLANGE * (values["width_in"] or WIDEST_FLANGE) * d**3 / 12
    if EI > solid:
        cause = "is more than a solid section of its size would have. It may be in kN·m², under an imperial heading."
        yield Doubt("ei_1e6_lb_in2", cause, is_impossible=True)
    elif EI > 6.5 * d**2 or 6 * values["moment_lb_ft"] * d / (1e6 * EI) < LEAST_STRAIN:
        cause = "is high for its depth and its moment. It may be in kN·m², or be a deeper joist's."
        yield Doubt("ei_1e6_lb_in2", cause)
    if values["k_1e6_lb"] > MOST_K * d:
        yield Doubt("k_1e6_lb", "is high for its depth. It may be in newtons, or from another formula for deflection.")


def _reaction_doubts(values: Values) -> Iterator[Doubt]:
    """A reaction is limited by the web's shear, on one side at an end and on both at an inner support."""
    V = values["shear_lb"]
    for column, most in (("end_reaction_lb", 1.05 * V), ("interior_reaction_lb", 2.3 * V)):
        if values[column] > most:
            cause = "is more than the joist's shear allows. It may be in newtons, factored, or another column's."
            yield Doubt(column, cause, is_impossible=values[column] > 2 * most)
    if values["end_reaction_lb"] > values["interior_reaction_lb"] > 0:
        yield Doubt("end_reaction_lb", "is above the reaction at an inner support. The two may be swapped.")


def i_joist_doubts(values: Values, is_allowable: bool) -> Iterator[Doubt]:
    d = values["depth_in"]
    strain = 6 * values["moment_lb_ft"] * d / (1e6 * values["ei_1e6_lb_in2"])
    shear = values["shear_lb"] / d
    yield from _stiffness_doubts(values)
    if strain > MOST_FACTORED_STRAIN:
        cause = "is more than flanges of this stiffness can take. It may be in lb-in, or the test's ultimate moment."
        yield Doubt("moment_lb_ft", cause, is_impossible=strain > 1.5 * MOST_FACTORED_STRAIN)
    elif is_allowable and strain > MOST_ALLOWABLE_STRAIN:
        yield Doubt("moment_lb_ft", f"is high for its stiffness. {_FACTORED}")
    if shear > MOST_FACTORED_SHEAR:
        cause = "is more than a web of this depth can take. It may be in newtons, or the test's ultimate shear."
        yield Doubt("shear_lb", cause, is_impossible=shear > 1.5 * MOST_FACTORED_SHEAR)
    elif is_allowable and shear > MOST_ALLOWABLE_SHEAR:
        yield Doubt("shear_lb", f"is high for its depth. {_FACTORED}")
    if not is_allowable and strain < MOST_ALLOWABLE_STRAIN and shear < 0.9 * MOST_ALLOWABLE_SHEAR:
        cause = "looks like an allowable value. The tables then err low, since O86 takes factored resistances."
        yield Doubt("moment_lb_ft", cause)
    yield from _reaction_doubts(values)
