"""What an engineer reads before approving a book: what to decide, then a worked sheet for each limit state."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from loadbook.advice.departures import gains
from loadbook.advice.sheets import Sheet, explain
from loadbook.base.working import Line
from loadbook.catalog.members import TimberMember, WoodMember
from loadbook.catalog.settings import LoadFactors
from loadbook.cells.cell import NOT_RATED, Cell
from loadbook.cells.kind import Measure
from loadbook.loads.codes import load_codes, resolve_loads
from loadbook.publish.compose.commentary import edition_doubts
from loadbook.publish.compose.load_tables import table_numbers, title_of
from loadbook.publish.compose.products import material_of
from loadbook.publish.compose.settings_in_words import setting_name, setting_value
from loadbook.publish.compose.sheets.article import sheet_article
from loadbook.publish.compose.sheets.steps import capitalised
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Heading, Listing, Node, Paragraph
from loadbook.publish.model.phrases import Said, Words
from loadbook.releases.approvals import Standing
from loadbook.releases.causes import shown_value
from loadbook.releases.review import Review

MOST_FINDINGS = 10
# Each value that a maker gives in place of a calculated one, and its unit.
_GIVEN = {
    "tested_shear_kips": "kip", "tested_end_crippling_kips": "kip", "tested_interior_crippling_kips": "kip",
    "tested_bearing_in": "in", "tested_omega": "", "tested_phi": "", "ix_in4": "in4", "ix_negative_in4": "in4",
    "mn_kip_in": "kip-in", "mn_negative_kip_in": "kip-in", "vn_kips": "kip", "lu_in": "in",
    "ei_1e6_lb_in2": "1e6 lb-in2", "k_1e6_lb": "", "moment_lb_ft": "lb-ft", "shear_lb": "lb", "end_reaction_lb": "lb",
    "interior_reaction_lb": "lb",
}  # fmt: skip
_OF_THE_EDITION = ("reconstructed", "checked-by-parts", "uncalibrated")


class _Group(NamedTuple):
    """Cells of one table and one quantity, with one limit state."""

    cell: Cell  # the middle one
    size: int
    clauses: set[str]  # on which its governing value rests


def _governing_clauses(lines: Iterable[Line], states: list[str]) -> set[str]:
    """Those of the resistance that governs, and of the steps that led to it. With no such resistance, all."""
    found, since, every = set[str](), set[str](), set[str]()
    for line in lines:
        every.add(line.clause)
        if line.kind in ("resistance", "governs") and line.symbol in states:
            found |= {line.clause, *(since if line.kind == "resistance" else ())}
        since = set() if line.kind == "resistance" else since | {line.clause}
    if any("deflection" in state for state in states):
        found |= every & {"deflection", "shear-deflection", "service-loads"}
    return found - {""} or every


def _groups(book: Book) -> Iterator[_Group]:
    for plan in (each for each in book.plans if not each.table.data):
        alike: dict[tuple[object, ...], list[Cell]] = {}
        sorts = {key: (member.shape, getattr(member, "grade", "")) for key, member in plan.rows.items()}
        for cell in book.cells_of(plan.table.id):
            if cell.governs and not cell.governs.startswith(NOT_RATED):
                alike.setdefault((cell.quantity, cell.governs, sorts[cell.member]), []).append(cell)
        has_doubts = any("clauses" in note.values for note in book.notes[plan.table.id])
        for cells in alike.values():
            shown = [cell for cell in cells if cell.printed] or cells
            cell = shown[len(shown) // 2]
            lines = _sheet(book, cell, formulas=False).working.lines if has_doubts else []
            yield _Group(cell, len(cells), _governing_clauses(lines, cell.governs.split(" + ")))


def _sheet(book: Book, cell: Cell, formulas: bool = True) -> Sheet:
    return explain(book.publication, cell.table, cell.member, cell.quantity, cell.case, formulas)


def _tables(book: Book, ids: Iterable[str]) -> Said:
    numbers = table_numbers(book)
    return book.say.value(", ".join(dict.fromkeys(numbers[table] for table in ids)))


def _unverified(book: Book, groups: list[_Group]) -> Iterator[Node]:
    say, numbers, used = book.say, table_numbers(book), dict[str, list[str]]()
    ids = [plan.table.id for plan in book.plans]
    for table in ids:
        for clause in (clause for note in book.notes[table] for clause in note.values.get("clauses", ())):
            used.setdefault(clause, []).append(table)
    rows: list[list[Words]] = []
    for clause, tables in sorted(used.items()):
        counts = Counter[str]()
        for group in (each for each in groups if clause in each.clauses):
            counts[numbers[group.cell.table]] += group.size
        governed = say.join(
            (say("signing.in-table", count=count, table=table) for table, count in counts.items()), "; "
        )
        rows.append(
            [
                capitalised(book.clause_name(clause)),
                _tables(book, tables),
                governed if counts else say("signing.none-governed"),
            ]
        )
    doubts = [
        *edition_doubts(book),
        *(say.note(note) for table in ids for note in book.notes[table] if note.phrase in _OF_THE_EDITION),
    ]
    doubts += [say("commentary.importance", factor=factor)] if (factor := book.publication.loads.importance) else []
    yield from (Paragraph(words, "•") for words in dict.fromkeys(doubts))
    if rows:
        yield Listing([say("sheet.clause"), say("signing.used-in"), say("signing.governs")], rows)
    else:
        yield Paragraph(say("signing.every-cell" if book.publication.edition.reconstructed else "signing.no-clause"))


def _conventions(book: Book) -> Iterator[Node]:
    say, publication, rows, idle = book.say, book.publication, list[list[Words]](), []
    cautious = (
        resolve_loads(publication.settings.model_copy(update={"load_factors": LoadFactors()}), load_codes(book.root))
        if publication.loads.lowered
        else publication.loads
    )
    for gain in gains(publication, book.notes, cautious):
        value = setting_value(say, gain.setting, shown_value(gain.value))
        choice = say("caption", title=setting_name(say, gain.setting), value=value)
        if not gain.rises:
            idle.append(choice)
            continue
        figures = {"typical": round(gain.typical, 1), "most": round(max(gain.finite, default=0), 1)}
        told = [
            say("signing.gain", count=len(gain.rises), tried=gain.tried),
            *[say("signing.by", **figures)] * bool(gain.finite),
        ]
        told += [say("signing.else-blank", count=blanks)] if (blanks := len(gain.rises) - len(gain.finite)) else []
        rows.append([choice, _tables(book, gain.tables), say.join(told, " ")])
    if rows:
        yield Paragraph(say("signing.sample"), style="lead")
        yield Listing([say("signing.choice"), say("signing.used-in"), say("signing.what-it-gains")], rows)
    if idle:
        yield Paragraph(say("signing.no-gain", choices=say.join(idle, "; ")))
    if not rows and not idle:
        yield Paragraph(say("signing.no-convention"))


def _given_values(book: Book) -> Iterator[Node]:
    say, rows = book.say, list[list[Words]]()
    for member in book.publication.members.values():
        own = [(name, Measure(value, unit)) for name, unit in _GIVEN.items() if (value := getattr(member, name, 0))]
        if isinstance(member, TimberMember | WoodMember):
            named = [(say(f"step.{symbol}"), measure) for symbol, measure in material_of(member).items()]
        else:
            named = []
        values = [
            say("caption", title=title, value=measure)
            for title, measure in (*((setting_name(say, n), m) for n, m in own), *named)
        ]
        if values:
            rows.append([say.value(member.key), say.join((*values, say.value(getattr(member, "report", ""))), "; ")])
    for plan in book.plans:
        table = say("title.table", number=table_numbers(book)[plan.table.id])
        if data := plan.table.data:
            rows.append(
                [
                    say.join((table, title_of(book, plan)), ". "),
                    say("signing.supplied", count=len(book.cells_of(plan.table.id)), file=data.file),
                ]
            )
        if share := plan.table.options.tested_r:
            rows.append([table, say("note.tested-uplift", share=share)])
    yield Listing([say("signing.of"), say("signing.given")], rows) if rows else Paragraph(say("signing.none-given"))


def _changes(review: Review) -> Iterator[Node]:
    say = review.say
    yield Paragraph(review.headline, strong=True)
    yield from (Paragraph(words, "•") for words in review.warnings)
    for finding in review.findings[:MOST_FINDINGS]:
        yield Paragraph(say.join(review.told(finding)[:2], " "), "•")
    places = dict.fromkeys(review.wording.text_change(each)[0] for each in review.comparison.texts)
    yield from [Paragraph(say("signing.reworded", places=say.join(places, "; ")))] if places else []
    yield from [Paragraph(say("signing.see-report"))] if review.real or places else []


def _worked_sheets(book: Book, groups: dict[str, list[_Group]]) -> tuple[list[Article], list[list[Words]]]:
    """The sheets, and the rows of their index. A pair of limit states needs none if other pairs have worked both."""
    say, states = book.say, dict[tuple[str, str], list[_Group]]()
    for volume in book.volumes:
        for group in groups[volume.publication.name]:
            states.setdefault((volume.publication.settings.standard, group.cell.governs), []).append(group)
    sheets, index, worked = list[Article](), list[list[Words]](), dict[object, int]()
    for (standard, governs), same in states.items():
        cell = min(same, key=lambda group: (not group.cell.printed, len(group.cell.case))).cell
        volume = next(each for each in book.volumes if each.publication.settings.table(cell.table))
        state, parts = capitalised(volume.say.limit_state(governs)), governs.split(" + ")
        needed = [(standard, part, len(parts)) for part in parts]
        if not all(each in worked for each in needed):
            number = len(sheets) + 1
            article = sheet_article(book, _sheet(book, cell), f"sheet--{number}")
            title = say("title.chapter", number=number, title=say.join((state, article.title), ". "))
            sheets.append(replace(article, title=title))
            worked |= dict.fromkeys(needed, number)
        numbers = say.value(", ".join(map(str, sorted({worked[each] for each in needed}))))
        tables = _tables(book, (group.cell.table for group in same))
        index.append([numbers, state, say.value(sum(group.size for group in same)), tables])
    return sheets, index


def review_document(review: Review, standing: Standing, warnings: list[str]) -> tuple[Words, list[Article]]:
    """The book is taken as unapproved, so that it has all of its doubts."""
    book = replace(review.book, approvers=())
    say, groups = book.say, {volume.publication.name: list(_groups(volume)) for volume in book.volumes}
    count = {"count": len(standing.valid), "needed": max(standing.needed, 1)}
    nodes: list[Node] = [
        Paragraph(say("signing.standing", **count), strong=True, style="answer"),
        Paragraph(say.join((book.basis, *book.control), " · ")),
    ]
    nodes.append(Paragraph(say("signing.intro")))
    parts = {
        "clauses": lambda each: _unverified(each, groups[each.publication.name]),
        "conventions": _conventions,
        "values": _given_values,
    }
    for number, (name, make) in enumerate(parts.items(), 1):
        nodes.append(Heading(say("title.chapter", number=number, title=say(f"signing.{name}"))))
        for volume in book.volumes:
            nodes += [*[Heading(volume.title, 3)] * bool(volume.whole), *make(volume)]
    nodes.append(Heading(say("title.chapter", number=4, title=say("signing.warnings"))))
    nodes += [Paragraph(say.value(each), "•") for each in _grouped([*standing.doubts, *warnings])] or [
        Paragraph(say("signing.no-warning"))
    ]
    nodes += [Heading(say("title.chapter", number=5, title=say("signing.changes"))), *_changes(review)]
    sheets, index = _worked_sheets(book, groups)
    nodes.append(Heading(say("title.chapter", number=6, title=say("signing.sheets"))))
    nodes.append(
        Listing(
            [say(key) for key in ("calculations.sheet", "sheet.state", "calculations.count", "signing.used-in")], index
        )
    )
    title = say("signing.title", title=book.title)
    return title, [Article("decisions", title, nodes), *sheets]


def _grouped(warnings: list[str]) -> list[str]:
    """Those of one file that say the same of several rows are told once, with all their places."""
    places: dict[tuple[str, str], list[str]] = {}
    for warning in warnings:
        where, _, cause = warning.partition(": ")
        file, _, place = where.partition(", ")
        places.setdefault((file, cause), []).append(place)
    return [
        ": ".join(filter(None, (", ".join(filter(None, (file, "; ".join(own)))), cause)))
        for (file, cause), own in places.items()
    ]
