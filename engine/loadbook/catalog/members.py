"""What a member of any material has. Each material's own is a frozen dataclass, whose fields a release stores."""

from dataclasses import Field
from typing import Any, ClassVar, Protocol

# Of thin-walled sections, as a list and a kind of table name them.
SHAPES = ("C", "track", "Z", "U", "hat", "angle", "outline")


class Member(Protocol):
    __dataclass_fields__: ClassVar[dict[str, Field[Any]]]

    def __hash__(self) -> int: ...

    @property
    def key(self) -> str:
        """Its designation."""

    @property
    def tags(self) -> tuple[str, ...]:
        """By which a table chooses it."""

    @property
    def carried(self) -> tuple[tuple[str, str], ...]:
        """The headings and texts of the columns that are only printed."""

    @property
    def reread(self) -> tuple[str, ...]:
        """Fields that version 1.0 misread from the same file. A change to one is the engine's, not the user's."""

    @property
    def formerly(self) -> str:
        """Its name in an earlier release."""

    @property
    def shape(self) -> str:
        """A kind of table lists the shapes that it takes."""

    @property
    def pair(self) -> str:
        """How two are joined, if it is made of two."""

    @property
    def size(self) -> tuple[float | str, ...]:
        """Its place in a table. Members of equal size keep the order of their list."""

    @property
    def depth_in(self) -> float:
        """Zero if it has no one depth."""

    @property
    def flange_in(self) -> float:
        """The width of its top."""

    @property
    def fy_ksi(self) -> float:
        """Zero if it does not yield."""

    @property
    def cover_width_in(self) -> float:
        """Zero but for a deck or a panel."""

    @property
    def rated_width_in(self) -> float:
        """The width that a sheet's strength is spread over."""

    @property
    def is_same_upside_down(self) -> bool:
        """Whether it is as strong and as stiff either way up."""
