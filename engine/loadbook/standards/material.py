"""What a material must provide."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from loadbook.catalog.member_list import MemberReader
from loadbook.catalog.members import Member
from loadbook.standards.commentary import MaterialCommentary
from loadbook.standards.description import Description
from loadbook.standards.edition import Edition


class StandardName(NamedTuple):
    """A name that the whole trade uses, however it was typed."""

    key: str  # of the member, in its usual grade if none was typed
    spelling: str  # with a grade only if one was typed


@dataclass(frozen=True)
class Material:
    name: str
    reader: type[MemberReader]
    from_fields: Callable[[dict[str, Any]], Member]  # as any release has stored them
    descriptions: Mapping[type, Callable[[Any], Description]]  # by the class of the member
    commentary: type[MaterialCommentary]
    editions: tuple[Edition, ...]
    standard_name: Callable[[str], StandardName | None] = lambda _: None
    has_only_closed_forms: bool = False  # so that a whole table is quick to calculate

    def stored_member(self, stored: dict[str, Any]) -> Member:
        return self.from_fields({name: _with_tuples(value) for name, value in stored.items()})


def _with_tuples(value: Any) -> Any:
    """JSON gives a list for each tuple."""
    return tuple(map(_with_tuples, value)) if isinstance(value, list) else value
