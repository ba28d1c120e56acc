"""How the words of two records differ, and whether the project or Loadbook changed them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from pathlib import Path

from loadbook.base.errors import InputError
from loadbook.catalog.model import in_language
from loadbook.cells.kind import Note
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import own_phrases
from loadbook.releases.changes import TextChange
from loadbook.releases.record import LOADBOOK, OWN_WORDING, WORDED, input_sums, part_of
from loadbook.releases.record_words import Texts, composed_words
from loadbook.releases.snapshot import Snapshot
from loadbook.tables.publication import Publication
from loadbook.tables.solve import Calculation

_IN_ORDER = ("pages", "pictures", "chapters")  # where lines that change places say something else
_OF_THE_PROJECT = ("phrases", "templates")


@dataclass
class RecordChanges:
    texts: list[TextChange] = field(default_factory=list)  # by the project
    reworded: list[TextChange] = field(default_factory=list)  # by another version of Loadbook
    uncompared: list[Note] = field(default_factory=list)  # what either side lacks, as phrases with their figures


def compare_records(root: Path, old: Snapshot, new: Snapshot) -> RecordChanges:
    if old.publication is None or new.publication is None:
        printed = (side for side in (old, new) if side.is_imported)
        return RecordChanges(uncompared=[Note("imported", {"release": side.name}) for side in printed])
    found = RecordChanges()
    found.uncompared += [Note("partial", {"release": side.name}) for side in (old, new) if not side.record.sums]
    languages = [language for language in new.texts["title"] if language in old.texts["title"]]
    if not languages:
        found.uncompared.append(Note("languages", {"release": old.name}))
    earlier = old.texts if old.record.sums else _completed(root, old.publication, old.texts)
    later = new.texts if new.record.sums else _completed(root, new.publication, new.texts)
    attribution = _Attribution(root, old, new)
    for place in _places(earlier, later, is_whole=not found.uncompared):
        for language in languages:
            before, after = (side.get(place, {}).get(language, []) for side in (earlier, later))
            if change := _difference(place, before, after):
                own = attribution.by_the_project(change, language, after)
                found.texts += [own] if own else []
                found.reworded += [] if own else [change]
    dropped = {each.place for each in found.texts if each.old}
    retitled = _retitled_columns(old.publication, new.publication, languages)
    found.texts += [each for each in retitled if each.place not in dropped]
    found.texts = list(dict.fromkeys([*found.texts, *_conditions(old, new, {each.place for each in found.texts})]))
    return found


def _completed(root: Path, publication: Publication, texts: Texts) -> Texts:
    """A release that kept only titles and notes still has its settings, which give the project's other words."""
    try:
        composed = composed_words(Book(root, publication, notes={each.id: [] for each in publication.settings.tables}))
    except InputError:  # its layout or its language is gone
        return texts
    return {place: words for place, words in composed.items() if place != "commentary"} | texts


def _places(earlier: Texts, later: Texts, is_whole: bool) -> Iterator[str]:
    """The headings of a table that comes or goes are no news, and neither is what one side never recorded."""
    for place in {**later, **earlier}:
        is_on_both_sides = place in earlier and place in later
        if is_on_both_sides or part_of(place) in ("title", "notes") or (is_whole and "/" not in place):
            yield place


def _difference(place: str, before: list[str], after: list[str]) -> TextChange | None:
    if before == after:
        return None
    if place in _IN_ORDER:
        edits = [each for each in SequenceMatcher(None, before, after, False).get_opcodes() if each[0] != "equal"]
        gone = [line for _, start, end, _, _ in edits for line in before[start:end]]
        come = [line for _, _, _, start, end in edits for line in after[start:end]]
    else:
        gone, come = _lacking(before, after), _lacking(after, before)
    return TextChange(place, "\n".join(gone), "\n".join(come)) if gone or come else None


def _lacking(lines: list[str], others: list[str]) -> list[str]:
    present = set(others)
    return [line for line in lines if line not in present]


def _retitled_columns(old: Publication, new: Publication, languages: list[str]) -> Iterator[TextChange]:
    """Headings are compared in no order, which would miss two supplied columns that exchange their titles."""
    for table in new.settings.tables:
        earlier = old.settings.table(table.id)
        if not (earlier and earlier.data and table.data):
            continue
        for name, column in table.data.values.items():
            was = earlier.data.values.get(name, column)
            for language in languages:
                before, after = in_language(was.title, language), in_language(column.title, language)
                if before != after:
                    yield TextChange(f"{table.id}/headings", before, after)


def _conditions(old: Snapshot, new: Snapshot, changed: set[str]) -> Iterator[TextChange]:
    """A note names only its first few products, so a product may gain or lose one while its words stay."""
    if not (old.publication and new.publication):
        return
    for table, now in new.record.conditions.items():
        if table not in old.record.conditions or f"{table}/notes" in changed:
            continue
        then = old.record.conditions[table]
        if rows := sorted(row for row in then.keys() & now.keys() if then[row] != now[row]):
            yield TextChange(f"{table}/conditions", "", ", ".join(rows))


class _Attribution:
    """Sets aside what another version of Loadbook words differently, by composing the release's words afresh."""

    def __init__(self, root: Path, old: Snapshot, new: Snapshot) -> None:
        self.root, self.old, self.new = root, old, new
        then, now = old.record.sums, new.record.sums
        self.is_one_loadbook = then.get(LOADBOOK) == now.get(LOADBOOK) and old.engine == new.engine
        self.has_new_wording = bool(then and now) and then[OWN_WORDING] != now[OWN_WORDING]
        self._afresh: Texts | None = None

    def by_the_project(self, change: TextChange, language: str, after: list[str]) -> TextChange | None:
        if self.is_one_loadbook or part_of(change.place) not in WORDED:
            return change
        if change.place in _OF_THE_PROJECT:
            return change if self.has_new_wording else None
        afresh = self._composed_afresh().get(change.place, {}).get(language)
        if afresh is None or change.place not in self.old.texts or self.new.name:
            return change
        own = _difference(change.place, afresh, after)
        # The fresh words have today's phrases of the project, so a line in one of those is still the project's doing.
        phrased = [line for line in change.new.splitlines() if self._is_in_a_phrase_of_its_own(line, language)]
        return change if phrased and not own else own

    def _is_in_a_phrase_of_its_own(self, line: str, language: str) -> bool:
        if self.old.record.sums and not self.has_new_wording:
            return False
        pieces = (max(re.split(r"\{\w+\}", text), key=len) for text in own_phrases(self.root, language).values())
        return any(piece.strip() and piece in line for piece in pieces)

    def _composed_afresh(self) -> Texts:
        if self._afresh is None:
            self._afresh = self._compose()
        return self._afresh

    def _compose(self) -> Texts:
        old, new = self.old.publication, self.new.publication
        assert old is not None
        assert new is not None
        if input_sums(old) == input_sums(new) and old.loads == new.loads and list(old.members) == list(new.members):
            return self.new.texts
        try:
            calculation = Calculation(old)
            for _ in calculation.rows():  # only its notes are wanted
                pass
            return composed_words(Book(self.root, old, notes=calculation.notes))
        except InputError:  # its layout or its language is gone, so every difference is shown
            return {}
