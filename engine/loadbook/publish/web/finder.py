"""What the web page's finder needs: each table's question in words, and the published cells that answer it."""

import json
from collections.abc import Mapping
from itertools import pairwise
from math import floor, inf, log10
from typing import Any

from loadbook.advice.questions import question_of
from loadbook.advice.rating import weight_of
from loadbook.catalog.members import Member
from loadbook.cells.axes import AXES, in_base_units
from loadbook.cells.cell import Cell, Identity, parse_case
from loadbook.cells.demands.questions import ALWAYS, Field, Question, SecondCheck
from loadbook.cells.kind import Measure, Note
from loadbook.materials import describe
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Said, Words
from loadbook.publish.web.members import TableByRows
from loadbook.publish.web.typed_units import spellings
from loadbook.standards.edition import NotRatedError
from loadbook.tables.notes import mark_notes
from loadbook.tables.solve import Designs

_MARKS_IN_BRIEF = {
    "crippling-mark": "finder.end-stiffeners", "stiffen-ends": "finder.end-stiffeners",
    "stiffen-inner": "finder.inner-stiffeners", "deflection-mark": "finder.deflection-mark",
}  # fmt: skip


def finder_data(
    book: Book, tables: list[TableByRows], states: dict[str, int], printed_at: Mapping[Identity, int]
) -> list[dict[str, Any]]:
    """`printed_at` counts each cell's place among those of its printed table."""
    found = []
    for volume in book.volumes:
        designs = Designs(volume.publication)
        for at, table in enumerate(tables):
            if table.book is volume and (question := question_of(table.plan, designs)):
                found.append({"view": at, **_Finder(table, question, designs).data(states, printed_at)})
    return found


def _short(value: float) -> float:
    """A whole number without its ".0", which a page has thousands of."""
    return int(value) if value.is_integer() else value


def _rounded_down(value: float) -> float:
    decimals = max(3 - floor(log10(value)), 0)
    return _short(floor(value * 10.0**decimals + 1e-6) / 10.0**decimals)


class _Finder:
    def __init__(self, table: TableByRows, question: Question, designs: Designs) -> None:
        self.table, self.question, self.designs = table, question, designs
        self.plan, self.say, self.dimensions = table.plan, table.book.say, table.dimensions
        self.quantities = {lookup.quantity for lookup in question.lookups}
        self.remarks: dict[Words, int] = {}

    def _measured(self, unit: str) -> dict[str, Any]:
        """A field is typed in the book's unit, and `toBase` gives the one that formulas use."""
        factor, shown = self.say.converted(Measure(1, unit), exact=True)
        return {"unit": self.say.unit(shown), "toBase": 1 / factor, "units": spellings(shown)}

    def _field(self, field: Field) -> dict[str, Any]:
        say = self.say
        label = self.dimensions.what(field.label) if field.label in self.plan.quantities else say(field.label)
        return {
            "name": field.name, "label": say.with_unit(label, say.converted(Measure(1, field.unit)).unit),
            "default": field.default, "isOptional": field.is_optional, "isSwitch": field.is_a_switch,
            "mayBeZero": field.is_optional or field.name == "need1", "when": field.when,
            "choices": [(value, say(note.phrase)) for value, note in field.choices], **self._measured(field.unit),
        }  # fmt: skip

    def _axis(self, name: str) -> dict[str, Any]:
        axis, level, field = AXES[name], self.dimensions.levels(name, False)[0], self._measured(AXES[name].unit)
        values = list(dict.fromkeys(value for grid in self.plan.table.grid for value in grid.axes()[name]))
        numbers = [] if axis.is_count else [value for value in values if not isinstance(value, str)]
        return field | {
            "name": axis.base,
            "label": self.say("finder.limit") if name == "limit" else level.title,
            "when": ALWAYS,
            "toBase": field["toBase"] * axis.to_base,
            "mayBeZero": 0 in numbers or axis.base == "dead_psf",
            "choices": []
            if numbers
            else [(v if isinstance(v, str) else _short(float(v)), level.label(v)) for v in values],
            # A heading that was rounded on its way into the book's units stands for its own grid point.
            "headings": [(self.say.converted(Measure(v, axis.unit)).value, v * axis.to_base) for v in numbers],
            "isBracketed": axis.base == "height_ft",
        }

    def _remark(self, note: Note) -> int:
        if not note.phrase.startswith("finder."):
            words: Words = self.say.brief(note)
        elif figure := note.values.get("#"):
            words = tuple(a.replace("#", b) for a, b in zip(self.say(note.phrase), self.say.value(figure), strict=True))
        else:
            words = self.say(note.phrase, **note.values)
        return self.remarks.setdefault(words, len(self.remarks))

    def _allowances(self, check: SecondCheck, member: Member) -> list[tuple[float | None, list[int]]] | None:
        if check.allowances is None:
            return None
        return [(None if v == inf else v, list(map(self._remark, notes))) for v, notes in check.allowances(member)]

    def _member(self, member: Member) -> dict[str, Any] | None:
        design = self.designs.of(member)
        if design.not_rated:
            return None
        try:
            figures = self.question.figures(design)
            allowances = [self._allowances(check, member) for check in self.question.second_checks]
        except NotRatedError:
            return None
        remarks = []
        if "depths_mm" in (stored := describe(member).stored):
            weight, depth, remarks = (
                stored["width_mm"],
                0.0,
                [Note("finder.deflection-only")] * stored["deflection_only"],
            )
        else:
            weight, depth = round(weight_of(self.plan, design), 6), member.depth_in
            remarks = [Note("finder.stiffeners")] * (design.needs_stiffeners and not member.cover_width_in)
        return {
            "key": member.key, "name": self.dimensions.names[member.key] + self.plan.member_marks(design),
            "weight": weight, "depth": depth, "figures": figures, "allowances": allowances,
            "remarks": list(map(self._remark, remarks)),
        }  # fmt: skip

    def _values(self, cell: Cell) -> tuple[float, float]:
        """As printed; and before rounding, where that is less, or else zero."""
        printed, exact = float(cell.printed or cell.value or 0), float(cell.value or 0)
        if self.plan.formats[cell.quantity].to_the_inch:
            printed = round(round(12 * printed) / 12, 10)
        is_rounded_up = printed > exact * (1 + 1e-9) and not self.question.chooses_a_size
        return _short(printed), _rounded_down(exact) if is_rounded_up else 0

    def _cells(self, states: dict[str, int], printed_at: Mapping[Identity, int]) -> dict[str, Any]:
        points = [point for point in self.table.places if point[0] in self.quantities]
        rows = {key: dict.fromkeys(points) for key in self.plan.rows}
        for cell in self.table.book.cells_of(self.plan.table.id):
            if cell.quantity in self.quantities:
                rows[cell.member][cell.quantity, cell.case] = cell
        members: list[dict[str, Any]] = []
        for about in filter(None, map(self._member, self.plan.rows.values())):
            cells: list[Cell | None] = list(rows[about["key"]].values())
            values = [self._values(cell) if cell else (None, 0) for cell in cells]
            places = [printed_at.get(cell[:4], 0) if cell else 0 for cell in cells]
            members.append(about | {
                "printed": [printed for printed, _ in values], "exact": [exact for _, exact in values],
                "governs": [states.setdefault(cell.governs, len(states)) if cell else 0 for cell in cells],
                "steps": [after - before for before, after in pairwise([0, *places])],
            })  # fmt: skip
        members.sort(key=lambda member: member["weight"] or inf)
        described = [
            {"quantity": quantity, "at": in_base_units(parse_case(case)), "place": self.table.places[quantity, case]}
            for quantity, case in points
        ]
        return {"points": described, "members": members}

    def _marks(self) -> dict[str, int]:
        notes = ((mark, note) for mark in "*¶" for note in mark_notes(self.plan, mark))
        return {mark: self._remark(Note(_MARKS_IN_BRIEF[note.phrase], note.values)) for mark, note in notes}

    def data(self, states: dict[str, int], printed_at: Mapping[Identity, int]) -> dict[str, Any]:
        say, question, formats = self.say, self.question, self.plan.formats
        own = list(map(self._field, question.fields))
        first = [field for field in own if field["name"].startswith(("need", "loads", "width"))]
        fields = [*first, *map(self._axis, self.dimensions.axes), *(field for field in own if field not in first)]
        if not question.chooses_a_size:
            depth = self._field(Field("depth", "dimension.depth", "in", is_optional=True))
            fields.append(depth | {"label": say.join((Said(depth["label"]), say("finder.depth")), " ")})
        cells, marks = self._cells(states, printed_at), self._marks()
        return {
            "id": self.plan.table.id,
            "title": self.table.title,
            "fields": fields,
            "lookups": [lookup._asdict() for lookup in question.lookups],
            "quantities": {
                name: {"label": self.dimensions.what(name), "unit": say.unit(form.unit), "perBase": form.factor}
                | {"isInFeetAndInches": form.to_the_inch}
                for name, form in formats.items()
                if name in self.quantities
            },
            "checks": [
                {"needs": check.needs, "when": check.when, "shareOf": check.share_of, "rulesOut": check.rules_out}
                | {"reason": say(f"finder.check.{check.name}"), "remedy": say(f"finder.remedy.{check.name}")}
                for check in question.second_checks
            ],
            "choosesASize": question.chooses_a_size,
            "marks": marks,
            "remarks": list(self.remarks),
            "cells": json.dumps(cells, ensure_ascii=False, separators=(",", ":")),  # read when first needed
        }
