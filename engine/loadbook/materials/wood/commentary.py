"""What a book's commentary says of its wood. The tall walls' tables bring their own."""

from collections.abc import Collection, Iterator
from functools import cached_property

from loadbook.base.notes import Note
from loadbook.materials.wood.member import WoodMember
from loadbook.standards.commentary import MaterialCommentary


class WoodCommentary(MaterialCommentary):
    @cached_property
    def of_one_size(self) -> list[WoodMember]:
        return [member for member in self.members if isinstance(member, WoodMember) and not member.depths_mm]

    def products(self, table_notes: Collection[str]) -> Iterator[Note]:
        if self.of_one_size:
            yield Note("commentary.wood-values")
        for grade in dict.fromkeys(member.grade for member in self.of_one_size):
            yield Note(f"commentary.grade-{grade}")

    def factors(self) -> Iterator[Note]:
        if self.of_one_size:
            yield Note(f"commentary.wood-factors-{self.basis.method}")

    def beyond_the_tables(self, has_columns: bool) -> Iterator[Note]:
        if self.of_one_size:
            yield Note("commentary.beyond-wood")
