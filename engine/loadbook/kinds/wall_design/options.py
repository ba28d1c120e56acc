"""The options of a worked wall design."""

from loadbook.catalog.table_settings import Options


class WallDesignOptions(Options):
    givens: dict[str, float | list[float]] = {}
    """The dimensions, loads and handbook capacities from which the wall is designed."""
