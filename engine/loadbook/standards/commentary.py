"""What a material has to say in a book's commentary."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from loadbook.base.notes import Note
from loadbook.catalog.members import Member
from loadbook.standards.edition import Basis, Design, Edition


class StandardSizes(NamedTuple):
    """For the page of metric conversions, in inches."""

    thickness_by_mils: Mapping[int, float]
    least_share_of_thickness: float
    webs: tuple[float, ...]
    flanges: tuple[float, ...]


class MaterialCommentary:
    """Each note is a paragraph, by its phrase's whole key. One of its figures may be a note, or a list of figures."""

    unused_units: Collection[str] = ()  # which the page of conversions leaves out

    def __init__(self, members: Sequence[Member], edition: Edition, basis: Basis) -> None:
        """`members` are those that the book's tables have."""
        self.members = members
        self.edition = edition
        self.basis = basis

    def design(self, member: Member) -> Design:
        return self.edition.design(member, self.basis)

    def products(self, table_notes: Collection[str]) -> Iterator[Note]:
        """`table_notes` are the phrases that are printed under the tables."""
        return iter(())

    def factors(self) -> Iterator[Note]:
        """What follows the list of safety or resistance factors."""
        return iter(())

    def methods(self, conventions: list[Note], has: Callable[[str], bool], is_for_the_record: bool) -> Iterator[Note]:
        """How the resistances were found. `conventions` state the edition's, and `has` says if a subject applies."""
        return iter(conventions)

    def beyond_the_tables(self, has_columns: bool) -> Iterator[Note]:
        return iter(())

    def standard_sizes(self) -> StandardSizes | None:
        return None
