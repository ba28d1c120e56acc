"""What the web page needs to show one member, or to compare several: every printed cell, by row."""

from functools import cached_property
from typing import Any

from loadbook.catalog.members import Member
from loadbook.cells.cell import TEXT, marks_text, parse_case
from loadbook.cells.kind import Measure
from loadbook.materials import describe
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.load_tables import full_title, table_numbers
from loadbook.publish.compose.products import name_in_words
from loadbook.publish.compose.table_notes import TableNotes
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Words, among_words
from loadbook.publish.model.sizing import Shown
from loadbook.standards.description import PrintedName
from loadbook.tables.plan import Plan


class TableByRows:
    """A row is its values in the order of `places`."""

    def __init__(self, book: Book, plan: Plan) -> None:
        self.book, self.plan = book.of(plan), plan
        self.dimensions = Dimensions([plan], self.book.say, self.book.layout, {})
        self.title = book.say("table-title", number=table_numbers(book)[plan.table.id], title=full_title(book, plan))

    @cached_property
    def places(self) -> dict[tuple[str, str], int]:
        """By quantity and case."""
        cells = (cell for cell in self.book.cells_of(self.plan.table.id) if cell.unit != TEXT)
        return {point: at for at, point in enumerate(dict.fromkeys((cell.quantity, cell.case) for cell in cells))}

    def _rows(self) -> dict[str, Any]:
        book, places = self.book, self.places
        shown = Shown({}, self.dimensions.in_feet_and_inches, book.say.decimal_comma)
        rows: dict[str, list[str]] = {}
        numbers: dict[str, dict[int, int]] = {}
        earlier: dict[str, dict[int, tuple[str, bool]]] = {}
        for cell in (cell for cell in book.cells_of(self.plan.table.id) if cell.unit != TEXT):
            place = places[cell.quantity, cell.case]
            if cell.member not in rows:
                rows[cell.member] = [""] * len(places)
            if book.cell_numbers:
                numbers.setdefault(cell.member, {})[place] = book.cell_numbers[cell.identity]
            if book.markup and (was := book.markup.get(cell.identity)):
                earlier.setdefault(cell.member, {})[place] = (shown.earlier(cell, was), was.unsafe)
            rows[cell.member][place] = shown.number(cell, cell.printed) + marks_text(cell.flags) or "–"
        return {"rows": {key: "\t".join(row) for key, row in rows.items()}, "numbers": numbers, "earlier": earlier}

    def _notes(self) -> list[dict[str, Any]]:
        """Each says which rows it holds for, by their places, unless it holds for all."""
        place, found = {key: at for at, key in enumerate(self.plan.rows)}, []
        for words, note in TableNotes(self.book, [self.plan]).with_sources():
            values = note.values if note else {}
            rows = [values["member"]] if "member" in values else values.get("rows", place)
            found.append({
                "words": words, "brief": self.book.say.brief(note) if note and "rows" in values else (),
                "quantities": values.get("quantities"),
                "rows": None if len(rows) == len(place) else [place[key] for key in rows if key in place],
            })  # fmt: skip
        return found

    def data(self) -> dict[str, Any]:
        """A point is an index into each axis's labels."""
        dimensions, say = self.dimensions, self.book.say
        points = [(quantity, *map(parse_case(case).get, dimensions.axes)) for quantity, case in self.places]
        values = [_in_order(list(dict.fromkeys(column))) for column in zip(*points, strict=True)]

        def named(quantity: Any) -> Words:
            words = say.join((dimensions.what(quantity), say.value(dimensions.symbol(quantity))))
            return say.with_unit(words, dimensions.unit_of(quantity))

        levels = [(say("dimension.quantity"), named), *(dimensions.levels(axis, False)[0] for axis in dimensions.axes)]
        return {
            "title": self.title,
            "anchor": self.plan.table.print_with or self.plan.table.id,
            "axes": [
                {
                    "title": words,
                    "labels": [say.value("") if value is None else among_words(label(value)) for value in own],
                }
                for (words, label), own in zip(levels, values, strict=False)
            ],
            "points": [[own.index(value) for own, value in zip(values, point, strict=True)] for point in points],
            "keys": list(self.plan.rows),
            "notes": self._notes(),
            **self._rows(),
        }


def _in_order(values: list[Any]) -> list[Any]:
    return values if any(isinstance(each, str) for each in values) else sorted(values, key=lambda each: each or 0)


def _drawing(book: Book, member: Member) -> dict[str, Any]:
    """Its corners, and its depth, width and thickness in words."""
    outline = describe(member).outline
    if outline is None:
        return {}
    sizes = describe(member).overall_sizes
    return {
        "corners": " ".join(f"{round(x, 2):g},{round(-y, 2):g}" for x, y in outline.corners),
        "sizes": book.say.join((book.say.value(Measure(size, "in")) for size in sizes), " × "),
    }


def _with_its_grade(book: Book, member: Member, name: str) -> str:
    """A table leaves the usual grade unsaid. A submittal does not."""
    description = describe(member)
    is_said = description.row_name(member.key, book.layout.member_names).grade is not None
    return name if is_said else name_in_words(book.say, PrintedName(name, description.full_name.grade))


def _material(book: Book, member: Member) -> list[Words]:
    say = book.say
    given = ((symbol, measure) for symbol, measure in describe(member).material_values.items() if measure.value)
    return [say("caption", title=say(f"step.{symbol}"), value=measure) for symbol, measure in given]


def member_data(book: Book, tables: list[TableByRows]) -> dict[str, Any]:
    members: dict[str, dict[str, Any]] = {}
    facts: dict[Words, int] = {}  # each once, since many members share them
    for volume, key, member in ((each, *pair) for each in book.volumes for pair in each.publication.members.items()):
        own = {at: each for at, each in enumerate(tables) if each.book is volume and key in each.plan.member_keys}
        naming = sorted(own.values(), key=lambda each: key not in each.plan.rows)
        name = naming[0].dimensions.name_of(member) if naming else key
        if key not in members:
            members[key] = {"key": key, "name": name, "names": describe(member).other_names, "rows": {}}
            members[key] |= _drawing(volume, member)
            members[key]["fullName"] = _with_its_grade(volume, member, name)
            members[key]["facts"] = [facts.setdefault(each, len(facts)) for each in _material(volume, member)]
        members[key]["rows"] |= {at: each.plan.row_of(member) for at, each in own.items()}
    for at, table in enumerate(tables):  # a maker's own data may name members, too
        for key in members if table.plan.table.data else ():
            members[key]["rows"][at] = key
    return {"members": list(members.values()), "facts": list(facts), "tables": [each.data() for each in tables]}
