"""Where a standard, or mechanics, itself breaks a law. docs/laws.md gives each its reason, under the same name."""

from collections.abc import Callable
from math import inf
from typing import NamedTuple

WEAKER = "a_weaker_member_allows_no_more"
CASE = "a_harder_case_allows_no_more"
CONDITION = "a_worse_condition_allows_no_more"
CLIFF = "a_small_change_of_shape_makes_no_cliff"
DEMAND = "select_passes_no_worse_demand"
GRADE = ("fy_ksi", "fu_ksi", "elongation_pct")
HOLE = ("hole_in", "hole_length_in")


class Exemption(NamedTuple):
    name: str
    clause: str
    laws: tuple[str, ...]
    most: float  # the greatest ratio of the two values that it explains
    fits: Callable  # takes the book and the trial

    def covers(self, breach):
        if breach.law not in self.laws or not self.fits(breach.book, breach.trial):
            return False
        if self.most == inf:
            return True
        values = (breach.trial.before.number, breach.trial.after.number)
        return all(values) and max(values) / min(values) <= self.most


def _marks_differ(trial, marks):
    return bool(set(marks) & (set(trial.before.marks) ^ set(trial.after.marks)))


def _at_a_lower_stress(book, trial):
    is_a_stiffness = "deflection" in trial.before.governs or trial.quantity.startswith(("ix_defl", "sx_effective"))
    follows_the_moment = book.conventions.get("deflection_stress") == "allowable-moment"
    return is_a_stiffness and (trial.change in GRADE or (trial.change in HOLE and follows_the_moment))


def _flange_tips(book, trial):
    return trial.change in GRADE and trial.quantity.startswith("mry_lips") and book.member["shape"] in ("track", "U")


def _hole_near_the_axis(book, trial):
    return trial.change == "hole_in"


def _strips_beside_a_hole(book, trial):
    return trial.change == "hole_in" and trial.quantity.startswith(("mcr_local", "pcr_local"))


def _direct_strength_at_a_hole(book, trial):
    is_a_channel = book.member.get("shape") == "C"
    return trial.change == "hole_in" and (
        not is_a_channel or book.conventions.get("local_buckling", "").startswith("direct-strength")
    )


def _web_four_flanges_deep(book, trial):
    ratios = [each.book.member.get("depth_in", 0) / each.book.member.get("flange_in", 1) for each in trial.twin]
    return min(ratios) <= 4 <= max(ratios)


def _lip_of_1996(book, trial):
    return book.settings["standard"] == "aisi-1996" and "lip_in" in book.member


def _shear_at_a_hole(book, trial):
    return trial.change == "thickness_in" and "hole_in" in book.member and "shear" in trial.before.governs


def _stiffened_web(book, trial):
    was_crippling = "crippling" in trial.before.governs or "crippling" in trial.after.governs
    return was_crippling and _marks_differ(trial, "‡*")


def _past_a_limit(book, trial):
    return _marks_differ(trial, "†‡" + "*" * (book.options.get("slender_mark") == "*"))


def _test_stands_in(book, trial):
    return trial.change == "slender_web_shear" and "§" in trial.after.marks


def _free_over_a_support(book, trial):
    counts_gradient = trial.change == "sheathed" and book.conventions.get("distortional_gradient")
    frees_a_flange = trial.change == "sheeting" or counts_gradient
    return frees_a_flange and book.case.get("spans", 1) > 1 and "buckling" in trial.before.governs


def _snow_of_low_importance(book, trial):
    return trial.change == "live_load" and book.settings.get("importance") == "low"


def _gains_a_row(book, trial):
    if trial.quantity != "height_unsheathed":
        return False
    interval = book.options.get("bridging_in", 48) / 12
    return trial.before.number // interval != trial.after.number // interval


def _reduction_for_uplift(book, trial):
    return "uplift on the free flange" in (trial.before.governs, trial.after.governs)


def _pair_acts_as_one(book, trial):
    lengthens_a_bay = trial.change in ("bridging_in", "screw_spacing_in", "height_ft")
    changes_its_radii = trial.change in ("depth_in", "flange_in", "lip_in") and isinstance(trial.twin, tuple)
    return book.kind == "axial-loads" and "pair" in book.member and (lengthens_a_bay or changes_its_radii)


def _thinner_between_thick_ends(book, trial):
    changes_its_inertia = trial.change in ("thickness_in", "deck_inertia")
    return changes_its_inertia and "end_thickness_in" in book.options and book.case["spans"] > 2


def _raises_the_duration_factor(book, trial):
    if book.settings["standard"] != "o86-19" or not trial.change.startswith(("live_", "snow_")):
        return False
    loads, unit = trial.twin if trial.quantity == "select" else trial.twin.case, trial.change.partition("_")[2]
    stored = loads.get(f"live_{unit}", 0) if loads.get("storage") else 0
    return loads.get(f"dead_{unit}", 0) + stored > loads[trial.change]


def _loses_its_cold_work(book, trial):
    one, other = trial.twin
    return "cold-work" in one.conditions ^ other.conditions


def _changes_its_method(book, trial):
    designs = (each.publication.design(next(iter(each.plan.rows.values()))) for each in trial.twin)
    return {type(design).__name__ for design in designs} == {"OutlineDesign", "WidthDesign"}


def _bridged_with_no_symmetry(book, trial):
    is_bridged = book.kind == "axial-loads" and not book.options.get("sheathed")
    return is_bridged and trial.change == "height_ft" and book.member["shape"] in ("outline", "Z", "angle")


def _comes_to_lie_flat(book, trial):
    sizes = [(each.book.member.get("width_in", 0), each.book.member.get("depth_in", 0)) for each in trial.twin]
    return len({width > depth for width, depth in sizes}) == 2


def _hole_becomes_large(book, trial):
    if "hole_in" not in book.member or book.member["shape"] != "C":
        return False
    members = [each.book.member for each in trial.twin]
    shares = [m["hole_in"] / (m["depth_in"] - 2 * (m["thickness_in"] + m["radius_in"])) for m in members]
    return min(shares) <= 0.38 <= max(shares)


def _given_shear_is_factored(book, trial):
    return trial.change == "importance" and book.kind in ("wall-design-chord", "wall-design-posts")


def _against_uplift(book, trial):
    return trial.change == "dead_psf" and trial.twin.get("use") == "roof" and trial.twin.get("wind_psf", 0) > 0


EXCEPTIONS = (
    Exemption("A lower stress leaves more of a section effective", "S100 L1, L2", (WEAKER,), 1.25, _at_a_lower_stress),
    Exemption("Flange tips in compression", "S100 Appendix 1.2", (WEAKER,), 1.1, _flange_tips),
    Exemption("A hole beside the neutral axis", "S100 F3.1", (WEAKER,), 1.015, _hole_near_the_axis),
    Exemption("Narrower strips buckle later", "S100 Appendix 2.2", (WEAKER,), 2, _strips_beside_a_hole),
    Exemption("Direct Strength at a hole", "S100 E3.2.2, F3.2.2", (WEAKER,), 1.25, _direct_strength_at_a_hole),
    Exemption("Shear at a hole", "S100 G3", (WEAKER,), 1.1, _shear_at_a_hole),
    Exemption("A slender web is stiffened", "S100 G5", (WEAKER, CLIFF), inf, _stiffened_web),
    Exemption("The factors change at a limit", "S100 B4.1, A1.2(c)", (CLIFF,), 1.3, _past_a_limit),
    Exemption("A web four times as deep as its flange", "S100 Appendix 1.1.2", (CLIFF,), 1.15, _web_four_flanges_deep),
    Exemption("The lip of 1996", "AISI 1996 B4.2", (CLIFF,), 1.1, _lip_of_1996),
    Exemption("A test stands in beyond a limit", "S100 A1.2(a), K2.1", (CONDITION,), inf, _test_stands_in),
    Exemption("A free flange's gradient", "S100 F2.1.1, 2.3.3.3", (CONDITION,), 1.1, _free_over_a_support),
    Exemption("A taller stud has another row", "S100 F2.1", (CLIFF,), 2, _gains_a_row),
    Exemption("R goes by steps", "S100 I6.2.1", (CLIFF,), inf, _reduction_for_uplift),
    Exemption("A pair acts as one only in a long bay", "S100 I1.2", (CASE, CONDITION, CLIFF), 4, _pair_acts_as_one),
    Exemption("Stiff end spans draw moment", "Elastic analysis", (WEAKER, CONDITION), 1.1, _thinner_between_thick_ends),
    Exemption("More short-term load raises KD", "O86 5.3.2", (CASE, DEMAND), inf, _raises_the_duration_factor),
    Exemption("Cold work is all or nothing", "S100 A3.3.2", (CLIFF,), 1.25, _loses_its_cold_work),
    Exemption("Snow takes the importance factor", "NBC 4.1.6.2", (CONDITION,), 1.25, _snow_of_low_importance),
    Exemption("Effective widths end at a limit", "S100 B4.1", (CLIFF,), 1.3, _changes_its_method),
    Exemption("A bridged column with no symmetry", "S100 Appendix 2.3.1.1", (CASE,), 1.01, _bridged_with_no_symmetry),
    Exemption("Wood that is wider than deep lies flat", "NDS 5.2.4; O86 7.5.3", (CLIFF,), 2, _comes_to_lie_flat),
    Exemption("A hole of 0.38 of the web", "S100 Appendix 1.1.3", (CLIFF,), 1.2, _hole_becomes_large),
    Exemption("A worked wall's shear is factored", "NBC 4.1.3.2", (CONDITION,), 1.6, _given_shear_is_factored),
    Exemption("Dead load holds a roof down", "ASCE 7 2.3, 2.4; NBC 4.1.3.2", (DEMAND,), inf, _against_uplift),
)  # fmt: skip
