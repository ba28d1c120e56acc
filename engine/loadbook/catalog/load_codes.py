"""Load factors and combinations. They are data (config/load-codes.yaml), apart from any material."""

from functools import cache
from pathlib import Path
from typing import Literal

from loadbook.base.errors import FieldError, nearest
from loadbook.base.files import YAML, the_file
from loadbook.base.resources import SHIPPED
from loadbook.catalog.model import Positive, Strict, Text
from loadbook.catalog.settings import Method, Settings
from loadbook.catalog.source import Source
from loadbook.catalog.yaml_file import read_yaml

FILE = "config/load-codes.yaml"
# No code goes lower on the specified wind. A smaller figure (0.42) has the ultimate-wind 0.6 in it already.
LEAST_DEFLECTION_FACTOR = 0.6
Load = Literal["dead", "live", "snow", "wind"]
Combination = dict[Load, Positive]


class Factors(Strict):
    """On specified loads. The wind in a combination is a share of `wind`, and likewise the others."""

    dead: Positive = 1
    live: Positive = 1
    snow: Positive = 1
    wind: Positive = 1
    combinations: list[Combination] = [{"dead": 1, "live": 1}, {"dead": 1, "live": 1, "wind": 1}]


class LoadCode(Strict):
    title: Text
    methods: list[Method]
    verified: list[Method] = []
    wind_deflection: Positive = 1
    snow_deflection: Positive = 1
    specified_over_ultimate: Positive | None = None
    factored: Factors | None = None
    allowable: Factors = Factors()


class _File(Strict):
    codes: dict[str, LoadCode]


class Loads(Factors):
    """A load code as one publication uses it."""

    code: str
    title: Text
    verified: bool
    calibrated: bool
    """Whether the code is written for the publication's design method."""
    lowered: tuple[str, ...] = ()
    """The publication's own factors that are below the code's."""
    wind_deflection: float
    snow_deflection: float
    specified_over_ultimate: float | None

    def _companion(self, principal: Load, other: Load) -> float:
        shares = (each.get(other, 0.0) for each in self.combinations if each.get(principal) == 1)
        return max(shares, default=0.0) * float(getattr(self, other))

    @property
    def is_reduced(self) -> bool:
        return min(self.dead, self.live, self.snow, self.wind) < 1

    @property
    def snow_with_wind(self) -> float:
        """The factor on snow where wind leads."""
        return self._companion("wind", "snow")

    @property
    def wind_with_snow(self) -> float:
        return self._companion("snow", "wind")


@cache
def _shipped() -> dict[str, LoadCode]:
    return read_yaml(Source(SHIPPED / FILE, FILE)).as_model(_File).codes


def load_codes(root: Path) -> dict[str, LoadCode]:
    """A project's own file adds to the shipped codes."""
    own = Source.within(root, the_file(root, "config", "load-codes", YAML))
    return _shipped() | (read_yaml(own).as_model(_File).codes if own.path.exists() else {})


def code_name(settings: Settings) -> str:
    return settings.load_code or ("nbc-2020" if settings.method == "lsd" else "ibc-2024")


def resolve_loads(settings: Settings, codes: dict[str, LoadCode]) -> Loads:
    name = code_name(settings)
    if name not in codes:
        raise FieldError("load_code", f"{name!r} is unknown. {nearest(name, codes)}")
    code = codes[name]
    factors = code.allowable if settings.method == "asd" else code.factored
    if factors is None:
        raise FieldError("load_code", f"{name} has no load factors for {settings.method.upper()}.")
    own = settings.load_factors.model_dump(exclude_none=True)
    if own.get("wind_deflection", 1) < LEAST_DEFLECTION_FACTOR:
        raise FieldError(
            "load_factors.wind_deflection",
            "this acts on the specified pressure, so it would reduce the wind twice. "
            "For 0.42 of the ultimate pressure, leave it out and give the table pressure: ultimate.",
        )
    kept = code.model_dump(exclude={"methods", "factored", "allowable"})
    standing = {"calibrated": settings.method in code.methods, "verified": settings.method in code.verified}
    of_the_code = factors.model_dump() | kept
    lowered = [factor for factor, value in own.items() if value < of_the_code[factor]]
    return Loads.model_validate(of_the_code | own | standing | {"code": name, "lowered": lowered})
