"""What a material must provide."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from loadbook.catalog.member_list import MemberReader
from loadbook.catalog.members import Member
from loadbook.standards.edition import Edition


@dataclass(frozen=True)
class Material:
    name: str
    reader: type[MemberReader]
    from_fields: Callable[[dict[str, Any]], Member]  # as any release has stored them
    editions: tuple[Edition, ...]

    def stored_member(self, stored: dict[str, Any]) -> Member:
        return self.from_fields({name: _with_tuples(value) for name, value in stored.items()})


def _with_tuples(value: Any) -> Any:
    """JSON gives a list for each tuple."""
    return tuple(map(_with_tuples, value)) if isinstance(value, list) else value
