"""The outlines that a member list names. Each file is read once, however many members it serves."""

from pathlib import Path
from typing import NamedTuple

from loadbook.base.errors import InputError
from loadbook.catalog.member_columns import outline_path
from loadbook.catalog.source import Source
from loadbook.catalog.tabular import Row
from loadbook.materials.steel.drawings.corner_table import read_corner_table
from loadbook.materials.steel.drawings.corners import Drawing
from loadbook.materials.steel.drawings.dxf import read_dxf
from loadbook.materials.steel.member import SteelMember


class User(NamedTuple):
    """A member that is rolled to a drawing."""

    drawing: Drawing
    row: Row
    member: SteelMember


class Drawings:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.known = dict[tuple[str, str, str], Drawing | InputError]()
        self.users: dict[str, list[User]] = {}  # by file

    def read(self, name: str, units: str, layer: str) -> Drawing:
        key = (name, units, layer)
        if key not in self.known:
            try:
                self.known[key] = _read(Source.within(self.root, outline_path(name)), units, layer)
            except InputError as error:
                self.known[key] = error
        found = self.known[key]
        if isinstance(found, InputError):
            raise found
        return found


def _read(source: Source, units: str, layer: str) -> Drawing:
    ending = source.path.suffix.lower()
    if ending == ".dxf":
        return read_dxf(source, units, layer)
    if ending in (".csv", ".tsv", ".txt", ".xlsx", ".xlsm"):
        return read_corner_table(source, units)
    raise source.error("is not a kind of file that an outline is read from. Save it as DXF, CSV or XLSX.")
