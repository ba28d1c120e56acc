"""The setting that crosses a list of grades with sizes."""

from pydantic import Field

from loadbook.catalog.model import Strict, Word, Words


class Lumber(Strict):
    """Each of these sizes, in each grade of the list that has no size of its own."""

    sizes: list[Words] = Field(min_length=1, max_length=200)
    """As 2x10, (2) 2x10 or 130 x 456."""
    species: list[Words] = []
    """Only these species, as the list spells them. By default, all."""
    grades: list[Words] = []
    """Only these grades, as the list spells them. By default, all."""
    exclude: list[Words] = []
    """Not these rows, each named as its members would be, but with no size: Baldcypress No. 2."""
    tags: list[Word] = []
