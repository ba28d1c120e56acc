"""A change in the brochure's own words: its table, product, case and cause."""

import re
from dataclasses import replace
from functools import cache

from loadbook.catalog.members import Member
from loadbook.cells.axes import AXES
from loadbook.cells.cell import Cell
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.load_tables import full_title, table_numbers
from loadbook.publish.compose.settings_in_words import setting_name, setting_value
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import NO_BREAK, Said
from loadbook.releases.changes import Cause, Change, Comparison, TextChange

_FROM_TO = re.compile(r"([\w.+-]+) (.*) -> (.*)", re.DOTALL)
_AND_ANOTHER = re.compile(r" and (?=engine$|outline |[a-z][\w.+-]* .* -> |conventions\.)")


def cause_subject(cause: Cause) -> str:
    """A cause without its values, so that like changes to different members have the same one."""
    parts = _AND_ANOTHER.split(cause.name if cause.text.startswith("misprint") else cause.text)
    return " and ".join(found[1] if (found := _FROM_TO.fullmatch(part)) else part for part in parts)


def _in_lower_case(words: Said) -> Said:
    return Said(text[:1].lower() + text[1:] for text in words)


def _without_unit(first: str, second: str) -> str:
    """The first of two measures, where the second has the same unit."""
    number, _, unit = first.partition(NO_BREAK)
    return number if number[-1:].isdigit() and unit == second.partition(NO_BREAK)[2] else first


class Wording:
    """The newer side names what it has, and the older side what has gone."""

    def __init__(self, book: Book, comparison: Comparison, *, names_files: bool = True) -> None:
        self.say, self._codes = book.say, dict[str, Said]()
        self._outline_phrase = "cause.outline" if names_files else "notice.redrawn"
        self._tables: dict[str, list[tuple[Said, Said, Dimensions]]] = {}  # each side's number, title and dimensions
        self._products: dict[tuple[str, bool], tuple[Dimensions, Member]] = {}  # by key, and whether of the release
        self._page_titles: list[Said] = []
        old = comparison.old.publication if comparison.old else None
        for publication in filter(None, (comparison.new.publication or book.publication, old, book.publication)):
            # In today's languages and units, whatever those of the release were.
            shown = {name: getattr(book.publication.settings, name) for name in ("languages", "units", "layout")}
            side = Book(book.root, replace(publication, settings=publication.settings.model_copy(update=shown)))
            for loads in (volume.loads for volume in publication.volumes):
                self._codes.setdefault(loads.code, self.say.text(loads.title))
            for part in (publication, *publication.chapters):
                self._page_titles += [self.say.text(page.title) for page in part.settings.pages]
            numbers, phrase = table_numbers(side), "report.former-table" if publication is old else "title.table"
            for plan in side.plans:
                number, dimensions = (
                    self.say(phrase, number=numbers[plan.table.id]),
                    Dimensions([plan], side.of(plan).say, side.of(plan).layout, {}),
                )
                self._tables.setdefault(plan.table.id, []).append((number, full_title(side, plan), dimensions))
                for member in plan.members:
                    self._products.setdefault((member.key, publication is old), (dimensions, member))
        self._old = comparison.old
        self.member, self.case = cache(self._member), cache(self._case)
        self.quantity, self.cause = cache(self._quantity), cache(self._cause)

    def _sides(self, table: str) -> list[Dimensions]:
        return [dimensions for *_, dimensions in self._tables.get(table, ())]

    def number(self, table: str) -> Said:
        """Table 3."""
        return self._tables[table][0][0] if table in self._tables else self.say.value(table)

    def table(self, table: str) -> Said:
        """Table 3. Wall heights."""
        return self.say.join(self._tables[table][0][:2], ". ") if table in self._tables else self.say.value(table)

    def products_in(self, table: str) -> int:
        return next((len(each.plan.members) for each in self._sides(table)), 0)

    def _member(self, table: str, key: str) -> str:
        return next((each.names[key] for each in self._sides(table) if key in each.names), "") or self.product(key)

    def product(self, key: str, *, as_released: bool = False) -> str:
        """A member's printed name, even if it only shares its rows."""
        found = self._products.get((key, as_released)) or self._products.get((key, not as_released))
        return found[0].name_of(found[1]) if found else key

    def title(self, table: str) -> Said:
        """Wall heights."""
        return self._tables[table][0][1] if table in self._tables else self.say.value(table)

    @property
    def old_title(self) -> Said:
        """What the older side is called: revision A, or else release 2026."""
        assert self._old is not None
        revision = self._old.revision
        return self.say("since.revision", name=revision) if revision else self.say("since.release", name=self._old.name)

    def _case(self, table: str, case: str) -> Said:
        return next((each.case_in_words(case) for each in self._sides(table)), self.say.value(case))

    def _quantity(self, table: str, quantity: str, unit: str) -> Said:
        side = next((each for each in self._sides(table) if quantity in each.plan.quantities), None)
        if side is None:
            return self.say.value(quantity.replace("_", " "))
        return self.say.with_unit(side.what(quantity), "" if side.unit_of(quantity) in ("", "ft-in") else unit)

    def is_to_the_inch(self, cell: Cell) -> bool:
        sides = (each for each in self._sides(cell.table) if cell.quantity in each.plan.quantities)
        return cell.unit == "ft" and next((each.plan.formats[cell.quantity].to_the_inch for each in sides), False)

    def what(self, cell: Cell) -> Said:
        """Height (ft), spacing 16 in."""
        return self.say.join((self.quantity(cell.table, cell.quantity, cell.unit), self.case(cell.table, cell.case)))

    def _cause(self, text: str) -> Said:
        """A cause of changes.csv, or its subject, as a phrase."""
        say, (name, _, remark) = self.say, text.partition(":")
        if say.has(f"cause.{name}") and name != "outline":
            return say("caption", title=say(f"cause.{name}"), value=remark.strip()) if remark else say(f"cause.{name}")
        if len(parts := _AND_ANOTHER.split(text) if " " in text.replace(" and ", "") else text.split(" and ")) > 1:
            return say.join(map(self.cause, parts), " + ")
        if text.startswith("outline "):
            return say(self._outline_phrase, file=text.removeprefix("outline "))
        path, *values = found.groups() if (found := _FROM_TO.fullmatch(text)) else (text,)
        if not values or "{" in text or path in ("tag", "tags"):
            return say("cause.changed", setting=setting_name(say, path))
        old, new = (setting_value(say, path, each, self._codes) for each in values)
        return say("cause.from-to", setting=setting_name(say, path), old=old, new=new)

    def cause_in_passing(self, text: str) -> Said:
        """A cause within a product's sentence: steel from 50 to 33 ksi."""
        say = self.say
        if len(parts := _AND_ANOTHER.split(text)) > 1:
            return say.join(map(self.cause_in_passing, parts), "; ")
        found = _FROM_TO.fullmatch(text)
        if found and "{" not in text and found[1] not in ("tag", "tags"):
            path = found[1]
            old, new = (setting_value(say, path, each, self._codes) for each in (found[2], found[3]))
            setting = say("product.steel") if path == "fy_ksi" else _in_lower_case(setting_name(say, path))
            return say("product.from-to", setting=setting, old=Said(map(_without_unit, old, new)), new=new)
        name = "outline" if text.startswith("outline") else text.partition(":")[0]
        return say(f"in-passing.{name}") if say.has(f"in-passing.{name}") else _in_lower_case(self.cause(text))

    def causes(self, change: Change) -> Said:
        say = self.say
        shares = (
            "" if cause.percent is None else f"({say.number(f'{cause.percent:+.1f}')} %)" for cause in change.causes
        )
        pairs = zip(change.causes, shares, strict=True)
        return say.join((say.join((self.cause(cause.text), say.value(share)), " ") for cause, share in pairs), "; ")

    def text_change(self, change: TextChange) -> tuple[Said, Said, Said]:
        """Where it is, and its old and new words."""
        say, (table, _, part) = self.say, change.place.rpartition("/")
        place = say.join(filter(None, (self.number(table) if table else (), say(f"report.place-{part}"))), " · ")
        if part == "name":
            return place, say.value(self.product(change.old, as_released=True)), say.value(self.product(change.new))
        old, new = (self._grid(table, text) if part == "grid" else say.value(text) for text in change[1:])
        return place, old, new

    def places(self, change: TextChange) -> list[Said]:
        """Where a reader finds it. A page goes by its title, with which each of its lines begins in the record."""
        lines = f"{change.old}\n{change.new}".splitlines() if change.place == "pages" else []
        titles = [
            title
            for title in self._page_titles
            if any(line == text or line.startswith(f"{text}: ") for text in title for line in lines)
        ]
        return [self.say("record.page", title=title) for title in titles] or [self.text_change(change)[0]]

    def _grid(self, table: str, text: str) -> Said:
        say, sides = self.say, self._sides(table)

        def axis(pair: str) -> Said:
            name, _, values = pair.partition(": ")
            title = sides[0].levels(name, False)[0].title if sides and name in AXES else say("dimension.member")
            return say("caption", title=Said(title), value=say.number(values))

        return say.join((say.join(map(axis, grid.split("; ")), "; ") for grid in text.split(" | ") if grid), "\n")
