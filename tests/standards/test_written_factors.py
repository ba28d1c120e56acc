"""A load code's combinations, written with its own factors."""

import json

import pytest

from loadbook.base.errors import InputError
from loadbook.loads.codes import load_codes
from support import CHECKOUT

OWN = "codes: {ours: {title: Ours, methods: [lsd], factored: {dead: 1.25, live: 1.5, %s}}}"


def test_the_codes_own_factors_give_the_very_shares_that_releases_hold():
    shares = load_codes(CHECKOUT)["nbc-2020"].factored.as_shares().combinations
    assert json.dumps(shares) == (
        '[{"dead": 1.12}, {"dead": 1.0, "live": 1.0, "snow": 1.0}, '
        '{"dead": 1.0, "wind": 1.0, "live": 0.333333333333, "snow": 0.333333333333}, '
        '{"dead": 1.0, "live": 1.0, "snow": 1.0, "wind": 0.285714285714}]'
    )


@pytest.mark.parametrize(
    "written", ["combinations: [{dead: 1, live: 1}]", "combination_factors: [{dead: 1.25, live: 1.5}]"]
)
def test_a_projects_own_file_may_give_shares_or_factors(plain, written):
    plain.put("config/load-codes.yaml", OWN % written)
    assert load_codes(plain.root)["ours"].factored.as_shares().combinations == [{"dead": 1, "live": 1}]


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("combination_factors: [{dead: 1, live: 1}]", "its greatest factor"),
        ("combinations: [{live: 1}], combination_factors: [{live: 1.5}]", "not both"),
    ],
)
def test_shares_are_never_taken_for_factors(plain, written, cause):
    plain.put("config/load-codes.yaml", OWN % written)
    with pytest.raises(InputError, match=cause):
        load_codes(plain.root)
