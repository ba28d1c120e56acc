"""Reads wood members: a list of sizes, of grades to cross with sizes, or of products in several depths."""

from types import MappingProxyType

from loadbook.base.errors import InputError
from loadbook.catalog.headings import Columns
from loadbook.catalog.member_list import MemberReader
from loadbook.catalog.members import Member
from loadbook.catalog.tabular import Row
from loadbook.materials.wood.reader import lumber_list, one_size, several_depths

_OF_ONE_SIZE = [name for name in one_size.COLUMNS if name not in several_depths.COLUMNS]


class WoodReader(MemberReader):
    columns = (*several_depths.COLUMNS, *_OF_ONE_SIZE, *lumber_list.COLUMNS)
    usual_names = MappingProxyType({**dict.fromkeys(("fc_perp", "fcperp", "fc_perpendicular"), "fcp"), "e_min": "emin"})
    once_unknown = frozenset((*_OF_ONE_SIZE, *lumber_list.COLUMNS))
    telltale_headings = ("depths_mm", "fb_psi", "fb_mpa")
    needs_conventions = True  # for its families

    def adapted(self, columns: Columns) -> Columns:
        of_lumber = lumber_list.LumberColumns.like(columns)
        self.faults += lumber_list.mapping_faults(self.file, of_lumber)
        return of_lumber

    def member_rows(self, listed: list[Row]) -> list[Row]:
        if self.settings.sizes:
            cause = "makes steel members. To cross grades of wood with sizes, use lumber."
            self.faults.append(self.file.fault(("sizes",), cause))
        return lumber_list.member_rows(listed, self.own_columns, self.file, self.settings, self.faults)

    def member(self, row: Row) -> Member:
        if one_size.is_of_one_size(row):
            return one_size.member_of(row, self.settings, self.warnings)
        for column in _OF_ONE_SIZE:
            if row.get(column):
                cause = "is for a member of one size, and this row has several, in depths_mm."
                raise InputError(row.fault(column, cause))
        return several_depths.member_of(row, self.settings, self.warnings)
