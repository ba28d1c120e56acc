"""A comparison told product by product: what changed about each, and what that did to its values."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path

from loadbook.materials import describe
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Said
from loadbook.releases.causes import find_causes, member_steps
from loadbook.releases.changes import Change, Comparison, compare
from loadbook.releases.counterparts import members_by_name, rows_that_became_members
from loadbook.releases.effects import Effects
from loadbook.releases.findings import causes_of
from loadbook.releases.snapshot import Snapshot
from loadbook.releases.wording import Wording
from loadbook.tables.plan import Plan, plans
from loadbook.tables.publication import Publication

CHANGED, ADDED, WITHDRAWN = "changed", "added", "withdrawn"
MOST_CAUSES = 5


@dataclass(frozen=True)
class ProductChange:
    key: str  # today's, or the release's if it is withdrawn. A supplied row that names no member counts as a product.
    earlier_key: str  # empty for a new one
    name: str
    status: str
    words: Said
    allows_less: bool = False
    largest_fall: float | None = None  # per cent
    allows_more: bool = False
    fell_in: frozenset[str] = frozenset()  # tables
    causes: frozenset[str] = frozenset()  # as changes.csv has them
    has_its_own_cause: bool = False  # it changed itself, and not only with the whole book or table


@dataclass
class _Product:
    """Its changes, by table and row."""

    rows: dict[tuple[str, str], list[Change]] = field(default_factory=dict)
    shared: set[tuple[str, str]] = field(default_factory=set)


def _readers(side: Publication | None, former_names: Mapping[str, list[str]]) -> dict[str, dict[str, list[str]]]:
    """By table and row, the products that read it. A supplied row may still have a member's former name."""
    found: dict[str, dict[str, list[str]]] = {}
    for plan in plans(side) if side else ():
        rows = found[plan.table.id] = {}
        for member in plan.members:
            rows.setdefault(plan.row_of(member), []).append(member.key)
        if cells := plan.publication.supplied.get(plan.table.id):
            named = {**former_names, **members_by_name(plan.publication)}
            rows |= {cell.member: named.get(cell.member.casefold(), [cell.member]) for cell in cells}
    return found


def _keys(readers: dict[str, dict[str, list[str]]]) -> dict[str, None]:
    return dict.fromkeys(key for rows in readers.values() for keys in rows.values() for key in keys)


class _Teller:
    def __init__(self, book: Book, comparison: Comparison, wording: Wording) -> None:
        assert comparison.old is not None
        self.say = book.say
        self.comparison = comparison
        self.wording = wording
        self.old = comparison.old.publication
        self.new = comparison.new.publication or book.publication
        self.readers = _readers(self.new, self._bearers_of_former_names())
        self.former_readers = _readers(self.old, {})
        self.once_rows = rows_that_became_members(self.old, self.new, comparison.selves) if self.old else {}
        self.plans: dict[str, Plan] = {
            plan.table.id: plan for side in (self.old, self.new) if side for plan in plans(side)
        }
        self.present = _keys(self.readers)
        self.former = {} if comparison.new.is_imported else _keys(self.former_readers)
        self.earlier_keys = {key: earlier for key in self.present if (earlier := self._earlier_key(key))}
        self.successors: dict[str, list[str]] = {}  # several, where only one chapter has regraded it
        for key, earlier in self.earlier_keys.items():
            self.successors.setdefault(earlier, []).append(key)
        self.rows_of: dict[str, list[tuple[str, str]]] = {}
        for table, rows in self.readers.items():
            for row in comparison.readings.get(table, {}) | rows:
                for key in self._products_of(table, row):
                    self.rows_of.setdefault(key, []).append((table, row))

    def _bearers_of_former_names(self) -> dict[str, list[str]]:
        """Today's keys of the members that had each name in the release. There are none if they are withdrawn."""
        today = {earlier: key for key, earlier in self.comparison.selves.items()}
        named = members_by_name(self.old) if self.old else {}
        return {name: [today[key] for key in keys if key in today] for name, keys in named.items()}

    def _products_of(self, table: str, row: str) -> list[str]:
        reading = self.comparison.readings.get(table, {}).get(row)
        return list(reading.products) if reading else self.readers.get(table, {}).get(row, [row])

    def _earlier_key(self, key: str) -> str:
        """Empty for a new product. Print has no list of products, so against it none is new."""
        if self.old is None or self.comparison.new.is_imported:
            return key
        earlier = self.comparison.selves.get(key, self.once_rows.get(key, "")) if key in self.new.members else key
        return earlier if earlier in self.former else ""

    def _successor(self, key: str, table: str) -> str:
        """Today's key of a product that a table of the release had. Empty if it is withdrawn."""
        keys = self.successors.get(key, [""])
        return next((each for each in keys if any(table == own for own, _ in self.rows_of.get(each, ()))), keys[0])

    def _gathered(self) -> tuple[dict[str, _Product], dict[str, set[str]]]:
        """Today's products that have changes; and those that are withdrawn, with the tables that lost their rows."""
        by_row: dict[tuple[str, str, bool], list[Change]] = {}
        for change in self.comparison.real:
            by_row.setdefault((change.cell.table, change.cell.member, change.after is None), []).append(change)
        products: dict[str, _Product] = {}
        withdrawn: dict[str, set[str]] = {key: set() for key in self.former if key not in self.successors}
        for (table, row, is_removed), changes in by_row.items():
            keys = self._products_of(table, row)
            if is_removed:
                former = self.former_readers.get(table, {}).get(row, keys)
                keys = [self._successor(key, table) for key in former if key in self.successors]
                for key in former:
                    if key not in self.successors:
                        withdrawn.setdefault(key, set()).add(table)
            for key in keys:
                product = products.setdefault(key, _Product())
                product.rows.setdefault((table, row), []).extend(changes)
                if table in self.plans and self.plans[table].kind.row_key:
                    product.shared.add((table, row))
        return products, withdrawn

    def _causes(self, key: str, earlier_key: str, product: _Product) -> tuple[list[str], bool]:
        """What moved its values, and whether any of that is its own."""
        before = self.old.members.get(earlier_key) if self.old else None
        after = self.new.members.get(key)
        every = causes_of(change for changes in product.rows.values() for change in changes)
        if before is None or after is None:
            return every, "supplied data" in every

        def is_of_a_member(text: str) -> bool:
            return text.partition(" ")[0] in {each.name for each in fields(after)}

        own = [step.label for step in member_steps(before, after)]
        in_own_rows = causes_of(
            c for row, changes in product.rows.items() if row not in product.shared for c in changes
        )
        # A shared row is worked for one of its products, whose dimensions say nothing about the others.
        kept = [text for text in every if not is_of_a_member(text) or text in in_own_rows or text in own]
        named = {text.partition(" ")[0] for text in kept}
        kept += [text for text in own if text.partition(" ")[0] in set(every) - named]
        changed = {text.partition(" ")[0] for text in kept}
        implied = describe(before).implied_fields.items() & describe(after).implied_fields.items()
        unsaid = {name for name, leader in implied if leader in changed}
        kept = [text for text in kept if text.partition(" ")[0] not in unsaid]
        return kept or ["shared row"] * bool(every), any(map(is_of_a_member, kept)) or "supplied data" in kept

    def _changed(self, key: str, earlier_key: str, product: _Product) -> ProductChange:
        say = self.say
        name = self.wording.product(key)
        causes, is_its_own = self._causes(key, earlier_key, product)
        reasons = [self.wording.cause_in_passing(text) for text in causes[:MOST_CAUSES]]
        if len(causes) > MOST_CAUSES:
            reasons.append(say("product.other-causes", count=len(causes) - MOST_CAUSES))
        if earlier_key != key:
            former = self.wording.product(earlier_key, as_released=True)
            designator = describe(self.new.members[key]).designator if key in self.new.members else ""
            before = self.old.members.get(earlier_key) if self.old else None
            is_regraded = before and designator and designator == describe(before).designator
            if is_regraded and any(text.startswith("fy_ksi ") for text in causes):
                name = name.partition(" (")[0]
            elif former != name:
                reasons.insert(0, say("product.renamed", name=former))

        effects = Effects(self.wording, self.plans)
        for (table, _), changes in product.rows.items():
            effects.add(table, changes)
        for table, row in self.rows_of.get(key, ()):
            effects.expect(table, self.comparison.printed_in_row.get(table, {}).get(row))
        why = say.join(reasons, "; ") if reasons else say("product.revised")
        opening = say("product.changed", name=name, causes=why, since=self.wording.old_title)
        return ProductChange(
            key=key,
            earlier_key=earlier_key,
            name=name,
            status=CHANGED,
            words=say.join((opening, *effects.sentences()), " "),
            allows_less=bool(effects.fell_in),
            largest_fall=effects.largest_fall,
            allows_more=effects.allows_more,
            fell_in=frozenset(effects.fell_in),
            causes=frozenset(c.text for changes in product.rows.values() for change in changes for c in change.causes),
            has_its_own_cause=is_its_own or earlier_key != key,
        )

    def products(self) -> Iterator[ProductChange]:
        say, since = self.say, self.wording.old_title
        products, withdrawn = self._gathered()
        for key in self.present:
            earlier_key = self.earlier_keys.get(key, "")
            if not earlier_key:
                name = self.wording.product(key)
                yield ProductChange(key, "", name, ADDED, say("product.added", name=name, since=since))
            elif key in products or earlier_key != key:
                yield self._changed(key, earlier_key, products.get(key, _Product()))
        for key in withdrawn:
            name = self.wording.product(key, as_released=True)
            words = say("product.withdrawn", name=name, since=since)
            yield ProductChange(key, key, name, WITHDRAWN, words, allows_less=True, fell_in=frozenset(withdrawn[key]))


def product_changes(book: Book, comparison: Comparison, wording: Wording) -> list[ProductChange]:
    """Those that allow less come first, by their largest fall. The comparison has its causes."""
    if comparison.old is None:
        return []
    found = _Teller(book, comparison, wording).products()
    return sorted(found, key=lambda each: (not each.allows_less, -(each.largest_fall or 0), not each.allows_more))


def changes_between(root: Path, old: Snapshot, new: Snapshot) -> list[ProductChange]:
    """Between two stored releases, for customers, in the languages of the newer."""
    assert new.publication is not None
    book = Book(root, new.publication)
    comparison = compare(old, new, new.publication)
    find_causes(comparison)
    return product_changes(book, comparison, Wording(book, comparison, names_files=False))
