"""Members that would drop out of a table, or be rated in it, for want of something in their rows."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from difflib import get_close_matches

from loadbook.base.errors import Fault
from loadbook.catalog.members import Member
from loadbook.catalog.table_settings import Grid
from loadbook.catalog.tabular import Row
from loadbook.materials import describe, standard_name
from loadbook.tables.plan import Plan
from loadbook.tables.publication import Publication

Rows = list[tuple[Row, Member]]
# Cyrillic and Greek letters that look like Latin ones, in one case or the other.
_LOOK_ALIKES = str.maketrans("авекмнорстухѕіјԁαβεζηικμνορτυχ", "abekmhopctyxsijdabezhikmnoptyx")


def _skeleton(tag: str) -> str:
    letters = unicodedata.normalize("NFKD", tag).casefold().translate(_LOOK_ALIKES)
    return "".join(letter for letter in letters if letter.isalnum())


def _meant(tag: str, selected: Collection[str]) -> str:
    """The selected tag that this one was probably meant for. Others may be the user's own labels."""
    by_skeleton = {_skeleton(each): each for each in sorted(selected)}
    for part in (tag, *re.split(r"[/|+&:·]", tag)):
        if _skeleton(part) in by_skeleton:
            return by_skeleton[_skeleton(part)]
    return next(iter(get_close_matches(tag, selected, n=1, cutoff=0.75)), "")


def tag_warnings(publication: Publication, rows: Rows) -> Iterator[Fault]:
    tables = publication.settings.tables
    selected = {tag for table in tables for tag in (table.tag, *(grid.tag for grid in table.grid)) if tag}
    first_row = {tag: row for row, member in reversed(rows) for tag in member.tags if tag not in selected}
    for tag, row in first_row.items():
        if meant := _meant(tag, selected):
            yield row.fault("tags", f"no table selects {tag!r}. Did you mean {meant}?")
        elif standard_name(tag):
            yield row.fault("tags", f"holds the designator {tag}. A quotation mark may have swallowed its row.")


def _takes_depth(grid: Grid, depth: float) -> bool:
    return (grid.from_depth_in or 0) <= depth < (grid.below_depth_in or depth + 1)


def grid_warnings(publication: Publication, rows: Rows) -> Iterator[Fault]:
    """A table may select a member that no part of its grid takes."""
    row_of = {member.key: row for row, member in rows}
    for table in publication.settings.tables:
        if not table.grid or table.data:
            continue
        missed = [
            member.key
            for member in Plan(publication, table).members
            if not any(grid.tag in (None, *member.tags) and _takes_depth(grid, member.depth_in) for grid in table.grid)
        ]
        if missed:
            cause = (
                f"{missed[0]} has no values in the table {table.id}, since no part of its grid has its tag and "
                f"depth. Such members: {len(missed)}."
            )
            yield row_of[missed[0]].fault("tags", cause)


def missing_depths(publication: Publication, rows: Rows) -> Iterator[Fault]:
    """A certified member need not give its depth, until a table goes by it."""
    row_of = {member.key: row for row, member in rows if describe(member).is_certified and not member.depth_in}
    for table in publication.settings.tables if row_of else ():
        plan = Plan(publication, table)
        use = plan.kind.needs_depth(plan.context)
        if not use and any(grid.from_depth_in or grid.below_depth_in for grid in table.grid):
            use = "choose a part of its grid"
        for member in plan.members if use else ():
            if member.key in row_of:
                yield row_of[member.key].fault("depth_in", f"is missing, and the table {table.id} needs it to {use}.")
