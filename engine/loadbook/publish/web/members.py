"""What the web page needs to show one member, or to compare several: every printed cell, by row."""

from typing import Any

from loadbook.catalog.members import Member, SteelMember
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.table_notes import notes_of
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Words
from loadbook.publish.model.sizing import Shown
from loadbook.tables.cell import TEXT, parse_case
from loadbook.tables.kind import Measure
from loadbook.tables.plan import Plan


def _table(book: Book, dimensions: Dimensions, title: Words) -> dict[str, Any]:
    """A row is its values with tabs between, in the order of `points`. A point is an index into each axis's labels."""
    plan, say = dimensions.plan, book.say
    cells = [cell for cell in book.cells_of(plan.table.id) if cell.unit != TEXT]
    shown = Shown({}, dimensions.in_feet_and_inches, say.decimal_comma)
    places = {point: at for at, point in enumerate(dict.fromkeys((cell.quantity, cell.case) for cell in cells))}
    rows = {key: [""] * len(places) for key in dict.fromkeys(cell.member for cell in cells)}
    numbers: dict[str, dict[int, int]] = {}
    for cell in cells:
        if book.cell_numbers:
            numbers.setdefault(cell.member, {})[places[cell.quantity, cell.case]] = book.cell_numbers[cell.identity]
        text = shown.number(cell, cell.printed) + (shown.marks(cell) if cell.flags else "")
        rows[cell.member][places[cell.quantity, cell.case]] = text or "–"
    points = [(quantity, *map(parse_case(case).get, dimensions.axes)) for quantity, case in places]
    values = [list(dict.fromkeys(column)) for column in zip(*points, strict=True)]

    def named(quantity: Any) -> Words:
        words = say.join((dimensions.what(quantity), say.value(dimensions.symbol(quantity))))
        return say.with_unit(words, dimensions.unit_of(quantity))

    levels = [(say("dimension.quantity"), named), *(dimensions.levels(axis, False)[0] for axis in dimensions.axes)]
    return {
        "title": title,
        "anchor": plan.table.print_with or plan.table.id,
        "axes": [
            {"title": words, "labels": [say.value("") if value is None else label(value) for value in own]}
            for (words, label), own in zip(levels, values, strict=False)
        ],
        "points": [[own.index(value) for own, value in zip(values, point, strict=True)] for point in points],
        "rows": {key: "\t".join(row) for key, row in rows.items()},
        "numbers": numbers,
        "notes": notes_of(book, [plan]),
    }


def _drawing(book: Book, member: Member) -> dict[str, Any]:
    """Its corners, and its depth, width and thickness in words."""
    if not isinstance(member, SteelMember):
        return {}
    outline = member.centre_line()
    sizes = (member.depth_in, outline.box.width, member.thickness_in)
    return {
        "corners": " ".join(f"{round(x, 2):g},{round(-y, 2):g}" for x, y in outline.corners),
        "sizes": [book.say.value(Measure(size, "in"))[0] for size in sizes],
    }


def member_data(book: Book, titles: dict[str, Words]) -> dict[str, Any]:
    plans: list[Plan] = [plan for plan in book.plans if not plan.kind.listed]
    every = [Dimensions([plan], book.say, book.layout, {}) for plan in plans]
    members = [
        {
            "key": key,
            "name": next((each.names[key] for each in every if key in each.names), key),
            # Its row in each table that it shares with other members.
            "shared": {at: p.row_of(member) for at, p in enumerate(plans) if p.kind.row_key and key in p.member_keys},
            **_drawing(book, member),
        }
        for key, member in book.publication.members.items()
    ]
    return {"members": members, "tables": [_table(book, each, titles[each.plan.table.id]) for each in every]}
