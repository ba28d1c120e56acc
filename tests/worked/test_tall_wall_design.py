"""The worked design of a tall wall, where its loads or its lumber differ from the workbook's, by arithmetic here."""

from math import log10, pi

import pytest
import yaml

from support import CHECKOUT

_TABLES = yaml.safe_load((CHECKOUT / "config/publications/tall-walls.yaml").read_text("utf-8"))["tables"]
GIVENS = next(table["options"]["givens"] for table in _TABLES if "options" in table)
SPF = {"e_mpa": 9500, "e05_mpa": 6500, "fb_mpa": 11.8, "fc_mpa": 11.5, "fv_mpa": 1.5, "fcp_mpa": 5.3, "ft_mpa": 5.5}
DEAD = (0.718 * 20.9 + 0.4 * 7.72 / 2) * 0.61  # kN on a stud
LOAD_CODES = {"o86-01": "nbc-2005", "o86-19": "nbc-2020"}


def designed(project, standard, part, depth=235, **givens):
    project.set(standard=standard, method="lsd", load_code=LOAD_CODES[standard], units="metric")
    project.listing(designation="m", grade="visual", width_mm=38, depths_mm=depth, **SPF)
    cells = project.table(f"wall-design-{part}", options={"givens": GIVENS | givens}).book().cells
    return {(cell.quantity, cell.case): float(cell.value or "inf") for cell in cells}


def test_o86_19_checks_the_loaded_end_of_a_short_stud(plain):
    """6.5.9: at 2.4 m, P is far below PE, so the whole moment at the end exceeds half of it amplified."""
    Pf = 1000 * (1.25 * DEAD + 1.5 * 2.6 * 20.9 * 0.61)
    F = 11.5 * 1.1 * 6.3 * (235 * 2400) ** -0.13
    Pr = 0.8 * F * 38 * 235 / (1 + F * (2400 / 235) ** 3 / (35 * 6500))
    Mr = 0.9 * 11.8 * 1.4 * 1.1 * 38 * 235**2 / 6
    assert Pf < pi**2 * 6500 * 38 * 235**3 / 12 / 2400**2 / 2
    found = designed(plain, "o86-19", "stud", stud_length_m=2.4)
    assert found["interaction", "principal=none"] == pytest.approx((Pf / Pr) ** 2 + Pf * 235 / 6 / Mr)


@pytest.mark.parametrize("standard", LOAD_CODES)
@pytest.mark.parametrize("snow", [0.4, 0.0])
def test_a_dead_load_above_the_snow_lowers_the_factor_for_duration(plain, standard, snow):
    """KD = 1 - 0.5 log(D/S), and at least 0.65. With no snow, 1.4 D is the greater load."""
    S = snow * 20.9 * 0.61
    KD = 1 - 0.5 * log10(DEAD / S) if S else 0.65
    found = designed(plain, standard, "lintel", ground_snow_kpa=0, rain_kpa=snow)
    Mr = 0.9 * 11.8 * KD * 1.1 * 76 * 235**2 / 6
    assert found["moment_resistance_kn_m", "part=header"] == pytest.approx(Mr / 1e6)
    assert found["shear_kn", "part=header"] == pytest.approx(max(1.4 * DEAD, 1.25 * DEAD + 1.5 * S) / 2)


@pytest.mark.parametrize(
    ("standard", "depth", "Kz"), [("o86-01", 235, 1), ("o86-01", 337, 0.9), ("o86-19", 235, 1.1), ("o86-19", 337, 0.9)]
)
def test_lumber_takes_its_size_factor_in_shear(plain, standard, depth, Kz):
    found = designed(plain, standard, "lintel", depth)
    Vr = 0.9 * 1.5 * Kz * 2 / 3 * 76 * depth
    assert found["shear_resistance_kn", "part=header"] == pytest.approx(Vr / 1000)


def test_a_jack_post_under_o86_19_takes_the_size_factor_of_its_own_length(plain):
    F = 11.5 * 6.3 * (235 * 1880) ** -0.13
    Pr = 0.8 * F * 38 * 235 / (1 + F * (1880 / 235) ** 3 / (35 * 6500))
    assert designed(plain, "o86-19", "posts")["axial_resistance_kn", "part=jack"] == pytest.approx(Pr / 1000)


@pytest.mark.parametrize("standard", LOAD_CODES)
@pytest.mark.parametrize(("depth", "Kzt"), [(286, 1.0), (337, 0.9), (387, 0.8)])
def test_deep_lumber_takes_its_reduction_in_tension(plain, standard, depth, Kzt):
    found = designed(plain, standard, "stud", depth)
    (Tr,) = (value for (quantity, _), value in found.items() if quantity == "tension_resistance_kn")
    assert Tr == pytest.approx(0.9 * 5.5 * 1.15 * Kzt * 38 * (depth - GIVENS["bolt_hole_mm"]) / 1000)
