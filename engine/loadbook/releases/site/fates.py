"""What became of each product and table, from release to release."""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from loadbook.base import files
from loadbook.catalog.members import Member
from loadbook.catalog.table_settings import Table
from loadbook.materials import describe
from loadbook.publish.compose.products import name_in_words
from loadbook.publish.model.phrases import Phrases, Said, on_one_line
from loadbook.releases.counterparts import earlier_selves, members_by_name, paired_volumes, rows_that_became_members
from loadbook.releases.site.shelf import Issue, ReleaseSeries
from loadbook.tables.publication import Publication


@dataclass(eq=False)
class Lineage:
    """One product or table, by its key in each release that has it, oldest first."""

    keys: dict[Issue, str] = field(default_factory=dict)

    @property
    def last(self) -> Issue:
        return next(reversed(self.keys))

    @property
    def key(self) -> str:
        return self.keys[self.last]


class Fate(NamedTuple):
    """Of one key."""

    line: Lineage
    last: Issue  # that has this key


def _fates(series: ReleaseSeries, keys: list[list[str]], earlier: list[dict[str, str]]) -> dict[str, Fate]:
    """`earlier` gives, for each release, its keys' counterparts in the release before."""
    found: dict[str, Fate] = {}
    before: dict[str, Lineage] = {}
    for issue, own, counterparts in zip(series.issues, keys, earlier, strict=True):
        now = {key: before[counterparts[key]] for key in own if counterparts.get(key) in before}
        continued = set(now.values())
        for key in own:
            if key not in now:
                is_back = key in found and found[key].line not in continued and found[key].line.key == key
                now[key] = found[key].line if is_back else Lineage()
            now[key].keys[issue] = key
            found[key] = Fate(now[key], issue)
        before = now
    return found


def _supplied_rows(series: ReleaseSeries) -> dict[Issue, dict[str, str]]:
    """Each row of a supplied table that names no member, present or withdrawn, with its table."""
    found: dict[Issue, dict[str, str]] = {}
    names: set[str] = set()
    for issue in series.issues:
        names |= members_by_name(issue.publication).keys()
        cells = (cell for table in issue.publication.supplied.values() for cell in table)
        found[issue] = {cell.member: cell.table for cell in cells if cell.member.casefold() not in names}
    return found


def _earlier_products(old: Publication, new: Publication) -> dict[str, str]:
    found: dict[str, str] = {}
    for was, now in paired_volumes(old, new):
        found = earlier_selves(was, now) | found
    by_former_key = {former: key for key, former in found.items()}
    return {key: former for former, key in by_former_key.items()} | rows_that_became_members(old, new, found)


def _earlier_tables(old: Publication, new: Publication) -> dict[str, str]:
    """A table with a new id is the one that went, if only one of those has its kind, members and title or cases."""

    def is_alike(was: Table, now: Table) -> bool:
        has_its_title = bool(was.title) and was.title == now.title
        has_its_cases = (was.grid, was.quantities, was.data) == (now.grid, now.quantities, now.data)
        return (was.kind, was.tag) == (now.kind, now.tag) and (has_its_title or has_its_cases)

    gone = [table for table in old.settings.tables if not new.settings.table(table.id)]
    found: dict[str, str] = {}
    for table in new.settings.tables:
        alike = [each for each in gone if is_alike(each, table)]
        if len(alike) == 1 and not old.settings.table(table.id):
            found[table.id] = alike[0].id
            gone.remove(alike[0])
    return found


def in_natural_order(name: str) -> list[tuple[int, str]]:
    """362S162 before 1000S162."""
    return [(int(digits or 0), rest) for digits, rest in re.findall(r"(\d{0,9})(\D*)", name.casefold())]


class Fates:
    def __init__(self, series: ReleaseSeries) -> None:
        self.series = series
        books = [issue.publication for issue in series.issues]
        pairs = list(pairwise(books))
        self.supplied = _supplied_rows(series)
        products = [[*issue.publication.members, *self.supplied[issue]] for issue in series.issues]
        self.products = _fates(series, products, [{}, *(_earlier_products(*pair) for pair in pairs)])
        tables = [[table.id for table in book.settings.tables] for book in books]
        self.tables = _fates(series, tables, [{}, *(_earlier_tables(*pair) for pair in pairs)])
        self.stems = files.own_file_names(self.products)  # in order of first appearance, so that none ever changes

    def is_current(self, fate: Fate) -> bool:
        return fate.last is self.series.current

    def successor(self, fate: Fate) -> str:
        """Its key in the current release. Empty if it is withdrawn."""
        return fate.line.keys.get(self.series.current, "")

    def member(self, key: str) -> Member | None:
        return self.products[key].last.publication.members.get(key)

    def page(self, key: str) -> str:
        """From the book's folder."""
        return f"products/{self.stems[key]}.html"

    def name(self, key: str, say: Phrases) -> str:
        """Always with its grade, which a table may leave out, since a regrading changes nothing else in it."""
        member = self.member(key)
        if member is None:
            return key
        name = name_in_words(say, describe(member).full_name)
        if member.pair and describe(member).designator:
            return f"{name}, {on_one_line(say(f'choice.{member.pair}'))}"
        return name

    def names(self, key: str) -> list[str]:
        """All that a reader may type for it."""
        member = self.member(key)
        return list(
            dict.fromkeys([self.name(key, self.series.current.say), *(describe(member).other_names if member else ())])
        )

    def of_a_former_product(self, key: str, say: Phrases) -> Said:
        fate, name = self.products[key], self.name(key, say)
        if successor := self.successor(fate):
            since = self.series.after(fate.last).label(say)
            return say("site.is-now", name=name, successor=self.name(successor, say), since=since)
        return say("site.was-withdrawn", name=name, since=self.series.after(fate.line.last).label(say))

    def of_a_former_table(self, key: str, say: Phrases) -> Said:
        fate = self.tables[key]
        table = fate.last.settings.table(key)
        assert table is not None
        kind = say(f"kind.{table.kind}") if say.has(f"kind.{table.kind}") else say.value(key)
        title = say.text(table.title) if table.title else kind
        if self.successor(fate):
            return say("site.table-moved", title=title, since=self.series.after(fate.last).label(say))
        return say("site.table-withdrawn", title=title, since=self.series.after(fate.line.last).label(say))
