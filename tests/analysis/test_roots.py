import pytest
from scipy.optimize import minimize_scalar

from loadbook.base.roots import bottom_of_dip


@pytest.mark.parametrize(
    ("height", "bottom"),
    [
        (lambda x: (x - 0.3) ** 2, 0.3),
        (lambda x: max(5 * (0.8 - x), x - 0.8), 0.8),
        (lambda x: x, 0.1),
        (lambda x: -x, 0.9),
    ],
)
def test_the_bottom_of_a_dip_is_found_whether_it_is_round_or_sharp_or_at_an_end(height, bottom):
    assert bottom_of_dip(height, 0.1, 0.9, within=1e-6) == pytest.approx(bottom, abs=1e-6)


def test_scipy_finds_the_same_bottom():
    def height(x):
        return x**4 + 1 / x

    theirs = minimize_scalar(height, bounds=(0.1, 2), method="bounded", options={"xatol": 1e-9})
    assert bottom_of_dip(height, 0.1, 2, within=1e-7) == pytest.approx(theirs.x, abs=1e-6)
