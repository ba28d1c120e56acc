"""What the web page's finder needs: each table's question, with its words, and the printed cells that answer it."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from loadbook.advice.demands import precedence, question_of
from loadbook.advice.for_the_finder import STANDARD_TERM
from loadbook.base.expressions import Term, all_of
from loadbook.cells.account_notes import PHRASE_IN_AN_ANSWER
from loadbook.cells.axes import AXES
from loadbook.cells.cell import CRIPPLING_OR_DEFLECTION, STIFFEN_INNER_SUPPORTS, Identity
from loadbook.cells.demands import fields
from loadbook.cells.demands.questions import NEVER, Derived, Question, Read, Requirement, Supports
from loadbook.cells.kind import Measure
from loadbook.checks.supports import WITH_BENDING
from loadbook.publish.compose.load_tables import table_numbers
from loadbook.publish.compose.table_notes import TableNotes
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Phrases, Said, Words
from loadbook.publish.web.finder_cells import FinderCells, FinderPage
from loadbook.publish.web.finder_steps import FinderSteps, account_text, short
from loadbook.publish.web.members import TableByRows
from loadbook.publish.web.typed_units import spellings
from loadbook.standards.account import IN_AN_ANSWER, Left, LimitState, Status
from loadbook.tables.notes import mark_notes
from loadbook.tables.plan import Plan
from loadbook.tables.solve import Designs

PURPOSES = ("wall", "tall-wall", "floor", "header", "ceiling", "roof", "deck")
# A header carries a width of floor, which nobody gives in inches.
_OWN_UNITS = {("header", "spacing_in"): "ft"}
_INCHES_IN_A_FOOT = 12
_MARKS_IN_BRIEF = {
    "crippling-mark": "end-stiffeners",
    "stiffen-ends": "end-stiffeners",
    "stiffen-inner": "inner-stiffeners",
    "deflection-mark": "deflection-mark",
}
# A table's notes are for all its cases. These hold for only some, and an answer leaves them out of the others.
_OF_CONTINUOUS_SPANS = (
    "bottom-bridged", "bottom-sheathed", "bottom-held", "unloaded-share", "lapped", "nested-bolts", "on-inner-bearing",
    "given-inner-bearing", "equal-spans", "end-spans", "patterned", "patterned-all", "patterned-beam", "not-patterned",
    "stiffen-inner", "lap-share", "lap-at", "lap-each", "one-piece", "end-thickness", "ceilings-continuous",
)  # fmt: skip
_NOTE_HOLDS: dict[str, Term] = dict.fromkeys(_OF_CONTINUOUS_SPANS, fields.SPANS > 1)
_NOTE_HOLDS["purlin-bridging"] = fields.BRIDGING_ROWS
# These say how to enter the table, which the finder has done. Beside its specified loads they would mislead.
_OF_ENTERING = ("pressure-factored", "pressure-ultimate", "importance-given", "deflection-factor", "deflection-above")
_NOTE_HOLDS |= dict.fromkeys(_OF_ENTERING, NEVER)


def finder_data(
    book: Book, tables: list[TableByRows], states: dict[str, int], printed_at: Mapping[Identity, int]
) -> dict[str, Any]:
    """`printed_at` counts each cell's place among those of its printed table."""
    steps, page, say = FinderSteps(), FinderPage(states, printed_at), book.say
    found = []
    for chapter, volume in enumerate(book.volumes):
        designs = Designs(volume.publication)
        own = {at: table for at, table in enumerate(tables) if table.book is volume}
        questions = {at: question_of(table.plan, designs.plans, from_print=True) for at, table in own.items()}
        reads = _reads_by_table({own[at].plan.table.id: question for at, question in questions.items() if question})
        for at, table in own.items():
            if table.plan.table.id in reads:
                cells = FinderCells(table, questions[at], reads[table.plan.table.id], designs, page)
                about = _FinderTable(table, steps, page).data(questions[at], cells)
                found.append({"view": at, "chapter": chapter, **about})
    purposes = [purpose for purpose in PURPOSES if any(table.get("purpose") == purpose for table in found)]
    asked = {name for table in found for name in table.get("fields", ())}
    units = {"", "mm", "plf", "kip", "ft", *(field.unit for field in fields.FIELDS.values())}
    return {
        "tables": found,
        "steps": steps.listed,
        "deflection": page.state("deflection"),
        "purposes": [[purpose, say(f"finder.use.{purpose}"), dict(_own_fields(say, purpose))] for purpose in purposes],
        "fields": [_field(say, name) for name, field in fields.FIELDS.items() if field.is_a_count or name in asked],
        "units": {unit: _unit(say, unit) for unit in sorted(units)},
        "account": _words_of_the_account(say),
    }


def _reads_by_table(questions: Mapping[str, Question]) -> dict[str, dict[str, Read]]:
    found: dict[str, dict[str, Read]] = {}
    for table, question in questions.items():
        for read in (each.allowed for each in question.requirements if isinstance(each.allowed, Read)):
            found.setdefault(read.table or table, {}).setdefault(read.quantity, read)
    return found


def _unit(say: Phrases, unit: str) -> dict[str, Any]:
    """A field is typed in the book's unit. `perBase` is how many of those make the one that expressions use."""
    factor, shown = say.converted(Measure(1, unit), exact=True)
    return {"words": say.unit(shown), "perBase": factor, "spellings": spellings(shown)}


def _label(say: Phrases, key: str, unit: str) -> Said:
    return say.with_unit(say(key), say.converted(Measure(1, unit)).unit)


def _field(say: Phrases, name: str) -> dict[str, Any]:
    field = fields.FIELDS[name]
    return {
        "name": name,
        "label": _label(say, f"finder.field.{name}", field.unit),
        "unit": field.unit,
        "scale": 1,
        "default": field.default,
        "isRequired": field.is_required,
        "isALoad": field.is_a_load,
        "isFactored": field.is_factored,
        "mayBeZero": field.may_be_zero,
        "isSwitch": field.is_a_switch,
        "isCount": field.is_a_count,
        "isUnusual": field.is_unusual,
    }


def _own_fields(say: Phrases, purpose: str) -> Iterator[tuple[str, dict[str, Any]]]:
    """The fields that have other words, or another unit, for this purpose."""
    for name, field in fields.FIELDS.items():
        key = f"finder.field-of-{purpose}.{name}"
        if say.has(key):
            unit = _OWN_UNITS.get((purpose, name), field.unit)
            scale = 1 if unit == field.unit else _INCHES_IN_A_FOOT
            yield name, {"label": _label(say, key, unit), "unit": unit, "scale": scale}


def _words_of_the_account(say: Phrases) -> dict[str, Any]:
    """`entries` are in the order of an account's digits. In each sentence, # stands for the limit states."""
    entries = [
        {
            "sentence": say(f"note.{PHRASE_IN_AN_ANSWER[each]}", states="#") if each in PHRASE_IN_AN_ANSWER else None,
            "isLeft": isinstance(each, Left),
        }
        for each in IN_AN_ANSWER
    ]
    return {
        "states": [say(f"limit-state.{state}") for state in LimitState],
        "last": say("limit-states", most="#", last="@"),
        "entries": entries,
        "notHere": IN_AN_ANSWER.index(Left.NOT_HERE),
        "moot": IN_AN_ANSWER.index(Status.DOES_NOT_APPLY),
        "ofInnerSupports": [list(LimitState).index(state) for state in (LimitState.INNER_BEARING, WITH_BENDING)],
    }


def _purpose(plan: Plan, question: Question) -> str:
    """What the reader says the member is for. A deck has no spacing, and a tall wall has other loads."""
    if question.thickness:
        return "tall-wall"
    is_of_sheets = all(member.cover_width_in for member in plan.members)
    return "deck" if plan.use == "roof" and is_of_sheets else plan.use


class _FinderTable:
    def __init__(self, table: TableByRows, steps: FinderSteps, page: FinderPage) -> None:
        self.table = table
        self.plan = table.plan
        self.say = table.book.say
        self.steps = steps
        self.page = page

    def _requirement(self, requirement: Requirement) -> dict[str, Any]:
        say, written, allowed = self.say, self.steps.of, requirement.allowed
        key = f"check.{requirement.name}"
        found = {
            "label": f"{key}-ft" if requirement.unit == "ft" and say.has(f"{key}-ft") else key,
            "needs": written(requirement.needs),
            "unit": requirement.unit,
            "when": written(requirement.when),
            "names": [[written(weight), name] for weight, name in requirement.combination],
        }
        if isinstance(allowed, Derived):
            governs = self.page.state(allowed.governs)
            return found | {
                "value": written(allowed.value),
                "governs": governs,
                "account": account_text(allowed.account),
            }
        return found | {
            "table": allowed.table,
            "quantity": allowed.quantity,
            "at": {axis: written(value) for axis, value in allowed.at.items()},
            "times": written(allowed.times),
            "inPrint": written(allowed.is_in_print),
            "mayRise": allowed.may_rise_along,
            "account": account_text(allowed.also_checks),
        }

    def _supports(self, supports: Supports) -> dict[str, Any]:
        written = self.steps.of
        design = self.plan.publication.design(self.plan.members[0])
        standard = design.duration_factor(STANDARD_TERM)
        return {
            "when": written(supports.when),
            "reaction": written(supports.end_reaction),
            "bearing": written(fields.BEARING),
            "isAStud": supports.is_a_stud,
            "durations": [[written(each.severity), written(each.factor / standard)] for each in supports.durations],
            # The table's marks at inner supports are for its own bearing, and the finder does not work them again.
            "leavesInner": written(all_of(fields.BEARING, fields.SPANS > 1)),
        }

    def _limits(self, question: Question) -> dict[str, float]:
        """Those that the form starts with."""
        tabulated = self.plan.context.values_of("limit") or [fields.USUAL_LIMIT]
        limit = fields.USUAL_LIMIT if fields.USUAL_LIMIT in tabulated else max(tabulated)
        limits = {"limit": limit, "total_limit": fields.USUAL_TOTAL_LIMIT, **question.own_limits}
        return {name: short(value) for name, value in limits.items()}

    def _counts(self, question: Question) -> dict[str, list[int]]:
        rows = question.counts.get("bridging_rows") or self.plan.context.values_of("bridging_rows") or [0]
        return {"spans": self.plan.span_counts, "bridging_rows": sorted({int(count) for count in rows})}

    def _about_its_loads(self, asked: list[str]) -> list[Words]:
        say, loads = self.say, self.plan.context.loads
        found: list[Words] = [say("finder.specified", code=say.text(loads.title))]
        if "dead_psf" in asked:
            found.append(say("finder.own-weight"))
        if self.plan.use == "roof" and "wind_psf" not in asked:
            found.append(say("finder.no-wind"))
        if "storage" in asked and self.plan.publication.design(self.plan.members[0]).depends_on_duration:
            found.append(say("finder.own-durations"))
        if loads.specified_over_ultimate and "wind_psf" in asked:
            found.append(say("finder.service-wind", factor=loads.specified_over_ultimate))
        if loads.snow_is_ultimate and not {"snow_psf", "snow_kips"}.isdisjoint(asked):
            found.append(say("note.ultimate-snow"))
        if loads.importance:
            found.append(say("finder.importance", factor=loads.importance))
        if "snow_plf" in asked:
            found.append(say("finder.equal-parts"))
        return found

    def _notes_that_may_not_hold(self) -> dict[int, Any]:
        """By their places among the table's notes. An answer has its own account, in place of the table's."""
        found = {}
        for at, (_, note) in enumerate(TableNotes(self.table.book, [self.plan]).with_sources()):
            if note and "states" in note.values:
                found[at] = 0
            elif note and note.phrase in _NOTE_HOLDS:
                found[at] = self.steps.of(_NOTE_HOLDS[note.phrase])
        return found

    def _marks(self) -> dict[str, Any]:
        found = {}
        for mark in (CRIPPLING_OR_DEFLECTION, STIFFEN_INNER_SUPPORTS):
            for note in mark_notes(self.plan, mark):
                brief = _MARKS_IN_BRIEF[note.phrase]
                found[mark] = {
                    "words": self.say(f"finder.{brief}", **note.values),
                    "isOfTheEnds": brief == "end-stiffeners",
                }
        return found

    def _question(self, question: Question) -> dict[str, Any]:
        plan, written = self.plan, self.steps.of
        asked = list(map(fields.name_of, question.fields))
        requirements = list(map(self._requirement, question.requirements))
        return {
            "use": "tall-wall" if question.thickness else plan.use,
            "purpose": _purpose(plan, question),
            "fields": asked,
            "counts": self._counts(question),
            "limits": self._limits(question),
            "aboutLoads": self._about_its_loads(asked),
            "applies": written(question.applies),
            "precedence": written(precedence(plan, question)),
            "requirements": requirements,
            "labels": {each["label"]: self.say(each["label"]) for each in requirements},
            "supports": question.supports and self._supports(question.supports),
            "needs": [at for at, state in enumerate(LimitState) if state in plan.kind.use.needs],
            "choosesASize": bool(question.thickness),
        }

    def data(self, question: Question | None, cells: FinderCells) -> dict[str, Any]:
        book, plan, dimensions = self.table.book, self.plan, self.table.dimensions
        quantities = []
        for name in cells.reads:
            form = plan.formats.get(name) if name in plan.true_names else None
            unit = self.say.unit(form.unit if form else "")
            is_to_the_inch = bool(form and form.to_the_inch)
            quantities.append(
                {"name": name, "unit": unit, "perBase": form.factor if form else 1, "isToTheInch": is_to_the_inch}
            )
        return {
            "id": plan.table.id,
            "title": self.table.title,
            "name": self.say("finder.table", number=table_numbers(book.whole or book)[plan.table.id]),
            "quantities": quantities,
            "axisTitles": {AXES[name].base: dimensions.levels(name, False)[0].title for name in dimensions.axes},
            "marks": self._marks(),
            "noteHolds": self._notes_that_may_not_hold(),
            "cells": json.dumps(cells.data(), ensure_ascii=False, separators=(",", ":")),  # read when first needed
            **(self._question(question) if question else {}),
        }
