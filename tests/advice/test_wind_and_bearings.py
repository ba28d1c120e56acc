"""No wind that is given is passed over, and a bearing is set against the supports that the span has."""

import pytest

from loadbook.advice.choosing import select
from loadbook.advice.demands import suitable
from loadbook.base.errors import InputError
from loadbook.catalog.settings import Demand
from loadbook.project.load import load_publication
from loadbook.project.paths import Paths
from loadbook.tables.plan import plans
from support import CHECKOUT


@pytest.mark.parametrize("wind", ["down_wind_psf", "deflection_wind_psf"])
@pytest.mark.parametrize(("live_load", "use"), [("floor", "floor"), ("snow", "roof")])
def test_a_table_of_joists_answers_for_no_kind_of_wind(plain, wind, live_load, use):
    grid = {"dead_psf": [10], "live_psf": [40], "spacing_in": [16], "limit": [360]}
    publication = plain.table("joist-spans", grid, options={"live_load": live_load}).book().publication
    given = {"use": use, "span_ft": 8, "spacing_in": 16, "dead_psf": 10}
    assert select(publication, Demand(**given))
    with pytest.raises(InputError):
        select(publication, Demand(**given, **{wind: 500}))


def test_a_loaded_stud_is_held_to_a_wind_that_is_given_only_for_deflection(plain):
    """5 w L^4 / 384 E I is 1.1 in under 300 psf, and L/360 is 0.33 in."""
    grid = {"height_ft": [10], "load_psf": [0], "spacing_in": [16]}
    publication = plain.table("axial-loads", grid).book().publication
    given = {"height_ft": 10, "spacing_in": 16, "dead_kips": 1}
    assert select(publication, Demand(**given, deflection_wind_psf=20))
    assert not select(publication, Demand(**given, deflection_wind_psf=300))
    with pytest.raises(InputError, match="for a roof"):
        select(publication, Demand(**given, down_wind_psf=20))


@pytest.mark.parametrize(("spans", "bearing", "suits"), [(1, 2, True), (1, 1.9, False), (2, 2, False), (2, 4, True)])
def test_a_single_span_of_deck_needs_only_the_tables_end_bearing(spans, bearing, suits):
    """The table is for 2 in at the ends, and 4 in at inner supports."""
    publication = load_publication(Paths(CHECKOUT, "deck")).publication
    table = [plan for plan in plans(publication) if plan.table.id == "roof-spans"]
    demand = Demand(use="roof", span_ft=6, spacing_in=12, down_wind_psf=20, spans=spans, bearing_in=bearing)
    assert bool(suitable(table, demand)) == suits
