"""The options of a worked wall design."""

from loadbook.catalog.table_settings import Options
from loadbook.kinds.wall_design.givens import Givens


class WallDesignOptions(Options):
    givens: Givens
    """The dimensions, loads and handbook capacities from which the wall is designed."""
