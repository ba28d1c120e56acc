"""A table's notes in words, with only those that apply to what is printed."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from loadbook.cells.cell import marks_text
from loadbook.cells.kind import Note
from loadbook.cells.marks import mark_of
from loadbook.materials import describe
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Said, Words
from loadbook.tables.plan import Plan

_LED_BY_A_MARK = re.compile("[*†‡§¶•×][ \u00a0]")


def _own(words: Words) -> tuple[Words, bool]:
    """A note of the publisher's has only its text to show that it explains a mark."""
    return words, bool(_LED_BY_A_MARK.match(words[0]))


def _with_its_rows(note: Note, earlier: Note | None) -> Note:
    """Several members may each have a note of the same words, which then holds for them all."""
    if "member" not in note.values:
        return note
    values = dict(note.values)
    rows = [*(earlier.values.get("rows", ()) if earlier else ()), values.pop("member")]
    return Note(note.phrase, values | {"rows": rows})


class TableNotes:
    def __init__(self, book: Book, plans: list[Plan]) -> None:
        self.book, self.plans = book.of(plans[0]), plans
        self.say = self.book.say
        self.dimensions = {plan.table.id: Dimensions([plan], self.say, self.book.layout, {}) for plan in plans}

    def of(self, members: Iterable[str] | None = None, marks: str | None = None, alone: str = "") -> list[Words]:
        """For these members and marks; by default, all. `alone` names a member that is printed by itself."""
        present = None if members is None else set(members)
        explains_a_mark = dict(each for plan in self.plans for each in self._of_table(plan, present, marks, alone))
        explains_a_mark |= (_own(self.say.text(text)) for plan in self.plans for text in plan.table.notes)
        notes = [words for words in explains_a_mark if any(words)]
        if self.book.layout.flows and not self.book.is_for_the_record:
            notes.sort(key=lambda words: not explains_a_mark[words])
        return notes

    def with_sources(self) -> list[tuple[Words, Note | None]]:
        """Every note of one table, with what it was made from. A page picks from them those that apply."""
        plan = self.plans[0]
        sources: dict[Words, Note] = {}
        for note in (*self.book.notes[plan.table.id], *self._of_families(plan)):
            words = note.values.get("words") or self._words(plan, note, list(plan.rows), "")
            sources[words] = _with_its_rows(note, earlier=sources.get(words))
        return [(words, sources.get(Said(words))) for words in self.of()]

    def _of_families(self, plan: Plan) -> Iterator[Note]:
        """The publisher's own notes on a family, once for each of its members."""
        families = plan.context.settings.conventions.families
        for key, member in plan.rows.items():
            for text in getattr(families.get(describe(member).family), "notes", ()):
                yield Note("of-a-family", {"member": key, "words": self.say.text(text)})

    def _words(self, plan: Plan, note: Note, here: list[str], alone: str) -> Said:
        words = self.say.note(note._replace(values=self._figures(plan, note, here, alone)))
        return self.say.join((words, self._scope(plan, note)), " ") if any(words) else words

    def _of_table(
        self, plan: Plan, present: set[str] | None, marks: str | None, alone: str
    ) -> Iterator[tuple[Words, bool]]:
        """Each note's words, and whether they explain a mark."""
        say, here = self.say, [key for key in plan.rows if present is None or key in present]
        for note in self.book.notes[plan.table.id]:
            is_for_others = present and present.isdisjoint(note.values.get("rows", present))
            if is_for_others or (present is not None and note.values.get("member") not in (None, *present)):
                continue
            note = note._replace(values=self._figures(plan, note, here, alone))
            words = say.note(note)
            mark = mark_of(note)
            if marks is not None and self.book.layout.flows and mark not in marks:
                mark = ""
                # The lack of a mark may itself rest on something, such as a length of bearing.
                words = (
                    say(f"unmarked.{note.phrase}", **note.values)
                    if say.has(f"unmarked.{note.phrase}")
                    else say.value("")
                )
            if any(words):
                yield say.join((words, self._scope(plan, note)), " "), bool(mark)
        for mark, text in plan.table.data.marks.items() if plan.table.data else ():
            yield _own(say.join((say.value(marks_text(mark).lstrip()), say.text(text)), " "))
        for name in () if plan.kind.listed else dict.fromkeys(describe(plan.rows[key]).family for key in here):
            yield from (
                _own(say.text(text))
                for text in getattr(plan.context.settings.conventions.families.get(name), "notes", ())
            )

    def _figures(self, plan: Plan, note: Note, here: list[str], alone: str) -> dict[str, Any]:
        values = dict(note.values)
        if "clauses" in values:
            values["clauses"] = self.say.join(map(self.book.clause_name, values["clauses"]), "; ")
        if "rows" in values and not self.book.is_for_the_record:
            rows, names = set(values["rows"]), self.dimensions[plan.table.id].names
            held = [names[key] for key in here if key in rows]
            is_all = len(held) == len(here) > 2
            values["names"] = alone or (self.say("conditions.every-member") if is_all else ", ".join(held))
        return values

    def _scope(self, plan: Plan, note: Note) -> Words:
        """Which rows of a load table a condition is for, where the table mixes sheathed and unsheathed ones."""
        own, say = note.values.get("quantities", ()), self.say
        is_mixed = any(quantity.is_braced_apart for quantity in plan.quantities.values())
        if not own or not is_mixed or len(own) == len(plan.quantities):
            return say.value("")
        return say("conditions.scope", quantities=say.join(map(self.dimensions[plan.table.id].quantity, own)))


def notes_of(book: Book, plans: list[Plan]) -> list[Words]:
    return TableNotes(book, plans).of()
