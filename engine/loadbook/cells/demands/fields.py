"""What a reader may give: the fields of a demand, with their units. Every load is specified, unless its name says."""

from typing import NamedTuple

from loadbook.base.expressions import Expression, Term, any_of, choose, is_given, named
from loadbook.catalog.settings import Demand


class Field(NamedTuple):
    """Its words are finder.field.NAME in the locales."""

    unit: str = ""
    is_required: bool = False  # in the finder
    is_a_load: bool = False  # a demand needs at least one
    is_factored: bool = False  # it stands in place of the specified loads of its unit
    may_be_zero: bool = False
    is_a_switch: bool = False
    is_a_count: bool = False  # which is one of those that the tables have
    is_unusual: bool = False  # the finder keeps it under "More"
    default: float | None = None


# In the order in which the finder asks for them.
FIELDS: dict[str, Field] = {}


def _field(name: str, field: Field) -> Expression:
    FIELDS[name] = field
    return named(name)


def _load(name: str, unit: str) -> Expression:
    return _field(name, Field(unit, is_a_load=True, may_be_zero=True))


def _factored_load(name: str, unit: str) -> Expression:
    return _field(name, Field(unit, is_a_load=True, is_factored=True, may_be_zero=True, is_unusual=True))


def name_of(field: Expression) -> str:
    return str(field.operands[0])


def or_else(field: Expression, otherwise: Term) -> Expression:
    """The field if it is given, even as zero."""
    found: Expression = choose(is_given(name_of(field)), then=field, otherwise=otherwise)
    return found


USUAL_LIMIT: float = Demand.model_fields["limit"].default
USUAL_TOTAL_LIMIT: float = Demand.model_fields["total_limit"].default

HEIGHT = _field("height_ft", Field("ft", is_required=True))
SPAN = _field("span_ft", Field("ft", is_required=True))
SPACING = _field("spacing_in", Field("in", is_required=True))
SPANS = _field("spans", Field(is_a_count=True, default=1))
BRIDGING_ROWS = _field("bridging_rows", Field(is_a_count=True, default=0))
DEAD = _load("dead_psf", "psf")
LIVE = _load("live_psf", "psf")
SNOW = _load("snow_psf", "psf")
WIND = _load("wind_psf", "psf")
HOURLY_WIND = _load("hourly_wind_psf", "psf")
AXIAL_DEAD = _load("dead_kips", "kip")
AXIAL_LIVE = _load("live_kips", "kip")
AXIAL_SNOW = _load("snow_kips", "kip")
DEAD_ON_THE_WALL = _load("dead_plf", "plf")
SNOW_ON_THE_WALL = _load("snow_plf", "plf")
LIMIT = _field("limit", Field(is_required=True, default=USUAL_LIMIT))
GIVEN_TOTAL_LIMIT = _field("total_limit", Field(is_required=True))
DEPTH = _field("depth_in", Field("in"))
UNSHEATHED = _field("unsheathed", Field(is_a_switch=True))
STORAGE = _field("storage", Field(is_a_switch=True, is_unusual=True))
GIVEN_DOWN_WIND = _field("down_wind_psf", Field("psf", is_a_load=True, may_be_zero=True, is_unusual=True))
DEFLECTION_WIND = _field("deflection_wind_psf", Field("psf", may_be_zero=True, is_unusual=True))
FACTORED_AXIAL = _factored_load("axial_kips", "kip")
FACTORED_ON_THE_WALL = _factored_load("factored_plf", "plf")
BEARING = _field("bearing_in", Field("in", is_unusual=True))

TOTAL_LIMIT = or_else(GIVEN_TOTAL_LIMIT, USUAL_TOTAL_LIMIT)
DOWN_WIND = or_else(GIVEN_DOWN_WIND, WIND)
WIDTH_FT = SPACING / 12  # so that a pressure times this is a load in plf
HAS_WIND = any_of(WIND, GIVEN_DOWN_WIND, DEFLECTION_WIND)
HAS_AXIAL_LOAD = any_of(AXIAL_DEAD, AXIAL_LIVE, AXIAL_SNOW, FACTORED_AXIAL)

# Known only once a value has been read, and so only for `Read.times`.
GOVERNED_BY_DEFLECTION = named("governed_by_deflection")


def values_of(demand: Demand) -> dict[str, object]:
    values = {name: getattr(demand, name, None) for name in FIELDS}
    if "total_limit" not in demand.model_fields_set:
        del values["total_limit"]
    return values
