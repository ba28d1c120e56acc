"""What all settings have in common."""

import re
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from loadbook.base import limits
from loadbook.catalog.headings import clean, narrow

ANY_LANGUAGE = "*"


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


class _Written:
    """A number that remembers its spelling, for settings that take it as a name."""

    text: str

    def __str__(self) -> str:
        return self.text


class WrittenInt(_Written, int):
    pass


class WrittenFloat(_Written, float):
    pass


def _as_written(value: Any) -> Any:
    return value.text if isinstance(value, _Written) else value


def _lower(value: Any) -> Any:
    value = _as_written(value)
    return narrow(clean(value)).lower() if isinstance(value, str) else value


def _by_language(value: Any) -> Any:
    return {ANY_LANGUAGE: value} if isinstance(value, str | _Written) else value


def _printable(text: str) -> str:
    if re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", text):
        raise ValueError("holds a control character")
    return text


Lower = BeforeValidator(_lower)
Word = Annotated[str, Lower]
Printable = AfterValidator(_printable)
Words = Annotated[str, Field(max_length=limits.TEXT_CHARACTERS), BeforeValidator(_as_written), Printable]
Identifier = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9_-]{0,59}$")]
Positive = Annotated[float, Field(gt=0, le=1e6)]
NotNegative = Annotated[float, Field(ge=0, le=1e6)]


def _none_or_enough(load: float) -> float:
    if 0 < load < 1e-6:
        raise ValueError("is too small to be a load. Give 0 for none")
    return load


Length = Annotated[float, Field(ge=1e-3, le=1e6)]
Load = Annotated[NotNegative, AfterValidator(_none_or_enough)]
# Text by language. A bare string serves for every language.
Text = Annotated[dict[str, Words], BeforeValidator(_by_language, json_schema_input_type=str | dict[str, str])]


def in_language(text: dict[str, str], language: str) -> str:
    """Validation sees that settings have every language. A load code's name may fall back on English."""
    return text.get(language) or text.get(ANY_LANGUAGE) or text.get("en", "")
