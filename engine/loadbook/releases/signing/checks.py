"""Which limit states were checked for how many values, and how many values rest on each unverified clause."""

from collections import Counter
from collections.abc import Iterator, Mapping

from loadbook.advice.clause_reach import ClauseReach
from loadbook.publish.compose.commentary import edition_doubts
from loadbook.publish.compose.load_tables import full_title, table_numbers
from loadbook.publish.compose.sheets.steps import capitalised
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Listing, Node, Paragraph
from loadbook.publish.model.phrases import Phrases, Said, Words
from loadbook.releases.signing.words import tables_named
from loadbook.standards.account import Entry, LimitState, Status
from loadbook.tables.tally import Tally, by_entry, by_governing_clause

_OF_THE_EDITION = ("reconstructed", "checked-by-parts", "uncalibrated")
ByTable = dict[str, Counter[str]]  # counts of values, by clause


def _of_one_status(say: Phrases, counts: Counter[Entry], status: Status) -> Words:
    """Limit states that have the same count for the same reason are named together."""
    groups: dict[tuple[str, int], list[str]] = {}
    for state in LimitState:
        for entry, count in counts.items():
            if entry.state is state and entry.status is status:
                groups.setdefault((entry.why, count), []).append(state)
    told = []
    for (why, count), states in sorted(groups.items(), key=lambda group: (group[0][0], -group[0][1])):
        phrase = "signing.since" if status is Status.DOES_NOT_APPLY else f"signing.how.{why or 'limits'}"
        reason = say(f"moot.{why}") if status is Status.DOES_NOT_APPLY else ""
        told.append(capitalised(say(phrase, states=say.limit_states(states), count=count, why=reason)))
    return say.join(told, " ") if told else say.value("–")


def checks_made(book: Book, tallies: Mapping[str, Tally]) -> Iterator[Node]:
    say, numbers = book.say, table_numbers(book)
    statuses = (Status.CHECKED, Status.LEFT, Status.DOES_NOT_APPLY)
    rows: list[list[Words]] = []
    without: list[str] = []
    for plan in book.plans:
        if counts := by_entry(tallies[plan.table.id]):
            table = say("title.chapter", number=numbers[plan.table.id], title=full_title(book, plan))
            rows.append([table, *(_of_one_status(say, counts, status) for status in statuses)])
        else:
            without.append(plan.table.id)
    if rows:
        yield Paragraph(say("signing.checks-counted"), style="lead")
        yield Listing([say(f"signing.head.{name}") for name in ("table", *statuses)], rows)
    if without:
        yield Paragraph(say("signing.no-account", tables=tables_named(book, without)))


def _doubts(book: Book) -> list[Words]:
    say = book.say
    notes = (note for plan in book.plans for note in book.notes[plan.table.id])
    doubts = [*edition_doubts(book), *(say.note(note) for note in notes if note.phrase in _OF_THE_EDITION)]
    if factor := book.publication.loads.importance:
        doubts.append(say("commentary.importance", factor=factor))
    return list(dict.fromkeys(doubts))


def _entered(book: Book, unverified: list[str], named: dict[str, list[str]], governed: ByTable) -> ByTable:
    reach = ClauseReach(book.publication, unverified)
    return {
        plan.table.id: reach.of(plan, book.cells_of(plan.table.id), named[plan.table.id])
        for plan in book.plans
        if named[plan.table.id] or any(governed[plan.table.id][clause] for clause in unverified)
    }


def _in_tables(book: Book, counts: ByTable, clause: str) -> Said:
    say, numbers = book.say, table_numbers(book)
    by_number = Counter[str]()
    for table, own in counts.items():
        by_number[numbers[table]] += own[clause]
    parts = [say("signing.in-table", count=count, table=number) for number, count in by_number.items() if count]
    if len(parts) > 1:
        return say("caption", title=say.value(by_number.total()), value=say.join(parts, "; "))
    return parts[0] if parts else say.value(0)


def unverified_clauses(book: Book, tallies: Mapping[str, Tally]) -> Iterator[Node]:
    say, edition, method = book.say, book.publication.edition, book.publication.settings.method
    yield from (Paragraph(words, "•") for words in _doubts(book))
    if edition.reconstructed:
        yield Paragraph(say("signing.every-cell"))
        return
    tables = [plan.table.id for plan in book.plans]
    named = {table: [key for note in book.notes[table] for key in note.values.get("clauses", ())] for table in tables}
    governed = {table: by_governing_clause(tallies[table]) for table in tables}
    known = {*edition.clauses, *(key for table in tables for key in (*named[table], *governed[table]))}
    unverified = sorted(key for key in known if edition.is_unverified(key, method))
    columns = {"governs": governed}
    is_all_unverified = set(unverified) == known
    if not is_all_unverified:
        columns["enters"] = _entered(book, unverified, named, governed)
    rows: list[list[Words]] = []
    for clause in unverified:
        counted = {table for counts in columns.values() for table, own in counts.items() if own[clause]}
        if used := [table for table in tables if table in counted or clause in named[table]]:
            figures = [_in_tables(book, counts, clause) for counts in columns.values()]
            rows.append([capitalised(book.clause_name(clause)), tables_named(book, used), *figures])
    if not rows:
        yield Paragraph(say("signing.no-clause"))
        return
    yield Paragraph(say("signing.all-unverified" if is_all_unverified else "signing.governs-or-enters"), style="lead")
    yield Listing([say("sheet.clause"), say("signing.used-in"), *(say(f"signing.head.{n}") for n in columns)], rows)
