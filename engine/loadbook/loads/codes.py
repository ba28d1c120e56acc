"""Load factors and combinations. They are data (config/load-codes.yaml), apart from any material."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Literal, Self

from pydantic import model_validator

from loadbook.base.errors import FieldError, nearest
from loadbook.base.files import YAML, the_file
from loadbook.base.resources import SHIPPED
from loadbook.catalog.model import NotNegative, Positive, Strict, Text
from loadbook.catalog.settings import Importance, Method, Settings
from loadbook.catalog.source import Source
from loadbook.catalog.yaml_file import read_yaml

FILE = "config/load-codes.yaml"
# No code goes lower on the specified wind. A smaller figure (0.42) has the ultimate-wind 0.6 in it already.
LEAST_DEFLECTION_FACTOR = 0.6
SHARE_DECIMALS = 12  # releases and approvals hold the shares, rounded so
Load = Literal["dead", "live", "snow", "wind"]
Combination = dict[Load, Positive]


class CodeFactors(Strict):
    """Factors on specified loads. A combination holds shares of them: its wind is a share of `wind`."""

    dead: Positive = 1
    live: Positive = 1
    snow: Positive = 1
    wind: Positive = 1
    combinations: list[Combination] = [{"dead": 1, "live": 1}, {"dead": 1, "live": 1, "wind": 1}]
    # Those for a load case with snow. In the file they are the factors themselves, and in Loads shares.
    with_snow: list[Combination] = []
    resisting_dead: NotNegative = 0
    """On the dead load that holds a roof down."""


class WrittenFactors(CodeFactors):
    """As a file gives them. It may have `combination_factors`, as the code prints them, in place of the shares."""

    combination_factors: list[Combination] = []

    @model_validator(mode="after")
    def _has_each_factor_in_full(self) -> Self:
        """A load leads a combination where it has its full factor, and is a companion elsewhere."""
        if self.combination_factors and "combinations" in self.model_fields_set:
            raise ValueError("give combination_factors or combinations, but not both")
        for load in ("live", "snow", "wind"):
            factors = [each[load] for each in self.combination_factors if load in each]
            if factors and max(factors) != getattr(self, load):
                raise ValueError(f"{load} must be {max(factors):g}, its greatest factor in combination_factors")
        return self

    def as_shares(self) -> CodeFactors:
        shares = [
            {load: round(factor / getattr(self, load), SHARE_DECIMALS) for load, factor in each.items()}
            for each in self.combination_factors
        ]
        given = self.model_dump(exclude={"combination_factors"})
        return CodeFactors.model_validate(given | {"combinations": shares or self.combinations})


class LoadCode(Strict):
    title: Text
    methods: list[Method]
    verified: list[Method] = []
    wind_deflection: Positive = 1
    snow_deflection: Positive = 1
    specified_over_ultimate: Positive | None = None
    snow_is_ultimate: bool = False
    storage_companion: NotNegative = 0
    """Added to the factor on a live load of storage, where another load leads."""
    importance: dict[Importance, Positive] = {}
    """On wind and snow, for strength. Empty where the code's loads already have it."""
    factored: WrittenFactors | None = None
    allowable: WrittenFactors = WrittenFactors()


class _File(Strict):
    codes: dict[str, LoadCode]


def _is_covered(shares: Combination, others: list[Combination]) -> bool:
    return any(all(share <= other.get(load, 0) + 1e-9 for load, share in shares.items()) for other in others)


class Loads(CodeFactors):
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
    snow_is_ultimate: bool = False
    storage_companion: float = 0.0
    importance: float | None = None
    """The factor that `wind` and `snow` already have in them."""

    def cases(self, given: Mapping[Load, float], storage: bool = False) -> list[Combination]:
        """The factors of each distinct combination, on the loads that are there."""
        combinations = self.combinations
        if given.get("snow"):  # a code that lists none for snow takes it as a live load too
            combinations = self.with_snow or [{"snow": each.get("live", 0.0), **each} for each in combinations]
            # Snow takes no combination away.
            without: list[Combination] = [{k: v for k, v in each.items() if k != "snow"} for each in self.combinations]
            combinations = [*combinations, *(each for each in without if not _is_covered(each, combinations))]
        found: list[Combination] = []
        for shares in combinations:
            factors = {load: share * getattr(self, load) for load, share in shares.items() if share and given.get(load)}
            if storage and "live" in factors and shares["live"] < 1:
                factors["live"] += self.storage_companion
            if factors and factors not in found:
                found.append(factors)
        return found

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
    kept = code.model_dump(exclude={"methods", "factored", "allowable", "importance"})
    standing = {"calibrated": settings.method in code.methods, "verified": settings.method in code.verified}
    of_the_code = factors.as_shares().model_dump() | kept
    lowered = [factor for factor, value in own.items() if value < of_the_code[factor]]
    with_snow = [{load: factor / of_the_code[load] for load, factor in each.items()} for each in factors.with_snow]
    resolved = of_the_code | own | standing | {"code": name, "lowered": lowered, "with_snow": with_snow}
    if settings.importance:
        factor = _importance(settings, name, code)
        resolved |= {"importance": factor, "wind": factor * factors.wind, "snow": factor * factors.snow}
    return Loads.model_validate(resolved)


def _importance(settings: Settings, name: str, code: LoadCode) -> float:
    """The importance factor. It is refused beside any other factor that may include it already."""
    if settings.importance not in code.importance or settings.method not in code.methods:
        cause = (
            f"{name} has no importance factor to apply by {settings.method.upper()}: its loads already allow for it."
        )
        raise FieldError("importance", f"{cause} Leave this out.")
    if settings.load_factors.wind is not None or settings.load_factors.wind_deflection is not None:
        raise FieldError("importance", "load_factors sets a factor on wind too, which could count it twice. Keep one.")
    return code.importance[settings.importance]
