"""What the web page's finder needs: published cells, and nothing calculated afresh."""

import json
from typing import Any

from loadbook.advice.bearings import LONGEST_TRACK_LEG
from loadbook.catalog.members import WoodMember
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Words
from loadbook.standards.strength import OUTSIDE_RANGE
from loadbook.tables.axes import AXES, in_base_units
from loadbook.tables.cell import parse_case
from loadbook.tables.kind import Measure
from loadbook.tables.plan import Plan


def finder_data(book: Book, titles: dict[str, Words], states: dict[str, int]) -> list[dict[str, Any]]:
    return [_table(book, plan, titles[plan.table.id], states) for plan in book.plans if _needs(plan)]


def _needs(plan: Plan) -> dict[str, list[str]]:
    return plan.kind.demand.met_by(plan.true_names) if plan.kind.demand else {}


def _table(book: Book, plan: Plan, title: Words, states: dict[str, int]) -> dict[str, Any]:
    say, needs, dimensions = book.say, _needs(plan), Dimensions([plan], book.say, book.layout, {})
    wanted = {name for names in needs.values() for name in names}
    cells = [cell for cell in book.cells_of(plan.table.id) if cell.quantity in wanted]
    points = {point: at for at, point in enumerate(dict.fromkeys((cell.quantity, cell.case) for cell in cells))}
    values: dict[str, list[Any]] = {key: [None] * len(points) for key in plan.rows}
    governs: dict[str, list[int]] = {key: [0] * len(points) for key in plan.rows}
    stiffened: dict[str, dict[int, str]] = {key: {} for key in plan.rows}
    is_continuous = any(count > 1 for grid in plan.table.grid for count in grid.spans or ())
    is_marked = plan.kind.always_marks_crippling or (is_continuous and plan.table.options.mark_crippling)
    for cell in cells:
        at = points[cell.quantity, cell.case]
        if is_marked and (marks := "".join(mark for mark in cell.flags if mark in "*¶")):
            stiffened[cell.member][at] = marks
        values[cell.member][at] = _short(float(cell.printed or cell.value or 0))
        governs[cell.member][at] = states.setdefault(cell.governs, len(states))

    def shown(axis: str, value: float | str) -> float | str:
        if AXES[axis].is_count:
            return f"{value:g}"
        return value if isinstance(value, str) else say.converted(Measure(value, AXES[axis].unit)).value

    crippling = (
        _crippling(book) if plan.kind.takes_wind and "height_crippling" not in wanted and not is_continuous else {}
    )
    members = []
    for key, member in plan.rows.items():
        design, row = (
            book.publication.design(member),
            {"cells": json.dumps([values[key], governs[key]], separators=(",", ":"))},
        )
        about: dict[str, Any] = {"key": key, "name": dimensions.names[key] + plan.member_marks(design)}
        if isinstance(member, WoodMember):
            about |= {"weight": member.width_mm, "deflectionOnly": member.deflection_only}
        else:
            about |= {
                "weight": round(design.weight * 12 / (member.cover_width_in or 12), 5),
                "depth": say.converted(Measure(member.depth_in, "in")).value,
                "stiffeners": design.needs_stiffeners and not member.cover_width_in,
                "crippling": crippling.get(key),
            }
        members.append(about | row | {"marks": stiffened[key]})
    axes = [
        {
            "name": AXES[axis].base,
            "label": dimensions.levels(axis, False)[0].title,
            "toBase": AXES[axis].to_base / _shown_over_given(book, AXES[axis].unit),
            "choices": [
                [shown(axis, v), dimensions.levels(axis, False)[0].label(v)]
                for v in dict.fromkeys(v for grid in plan.table.grid for v in grid.axes()[axis])
                if isinstance(v, str) or AXES[axis].is_count
            ],
        }
        for axis in dimensions.axes
    ]
    members.sort(key=lambda member: float(str(member["weight"])))
    return {
        "title": title,
        "axes": axes,
        "isWood": "depth" in needs,
        "conditions": _conditions(book, plan, wanted, [str(member["key"]) for member in members]),
        "needs": [
            {"label": say.with_unit(_need_name(dimensions, need), plan.formats[names[0]].unit), "quantities": names}
            for need, names in needs.items()
        ],
        "points": [
            [q, *(shown(axis, parse_case(case).get(axis, 0)) for axis in dimensions.axes)] for q, case in points
        ],
        "members": members,
        "wind": plan.context.for_strength if plan.kind.takes_wind and not is_marked else None,
        "feet": 1 / _shown_over_given(book, "ft"),
        "depthLabel": dimensions.levels("depth", False)[0].title,
    }


def _short(value: float) -> float:
    """A whole number without its ".0", which a page has thousands of."""
    return int(value) if value.is_integer() else value


def _need_name(dimensions: Dimensions, need: str) -> Words:
    return dimensions.what(need) if need in dimensions.plan.quantities else dimensions.say(f"quantity.{need}")


def _conditions(book: Book, plan: Plan, wanted: set[str], members: list[str]) -> list[dict[str, Any]]:
    """The table's own notes. Each names the members that it holds for by their places, unless it holds for all."""
    found, place = [], {key: at for at, key in enumerate(members)}
    for note in book.notes[plan.table.id]:
        if note.phrase != "not-rated" and (quantities := [q for q in note.values.get("quantities", ()) if q in wanted]):
            rows = note.values["rows"]
            found.append({
                "brief": book.say.brief(note), "words": book.say.note(note), "quantities": quantities,
                "members": None if len(rows) == len(members) else [place[key] for key in rows],
            })  # fmt: skip
    return found


def _shown_over_given(book: Book, unit: str) -> float:
    return book.say.converted(Measure(1, unit), exact=True).value


def _crippling(book: Book) -> dict[str, list[tuple[float, float, Words, bool]]]:
    """By member, each tabulated bearing length with its load, its words, and whether it is extrapolated."""
    found: dict[str, dict[float, tuple[float, bool]]] = {}
    for plan in book.plans:
        name = plan.kind.end_bearing
        by_row: dict[str, dict[float, tuple[float, bool]]] = {}
        for cell in book.cells_of(plan.table.id) if name in plan.true_names else ():
            if cell.quantity == name and cell.printed:
                at = in_base_units(parse_case(cell.case))
                bearing = float(at.get("bearing_in", plan.table.options.bearing_in))
                if at.get("loading", "eof") == "eof" and bearing <= LONGEST_TRACK_LEG:
                    by_row.setdefault(cell.member, {})[bearing] = (
                        float(cell.printed) / plan.formats[name].factor,
                        OUTSIDE_RANGE in cell.flags,
                    )
        for member in plan.members if by_row else ():
            found.setdefault(member.key, {}).update(by_row.get(plan.row_of(member), {}))
    lengths = {n: book.say.value(Measure(n, "in")) for n in {n for loads in found.values() for n in loads}}
    return {
        key: [(n, loads[n][0], lengths[n], loads[n][1]) for n in sorted(loads)] for key, loads in found.items() if loads
    }
