"""The worked design of a wood wall, told in sentences, with its checks."""

from collections.abc import Iterator

from loadbook.base.units import significant
from loadbook.catalog.members import Member
from loadbook.cells.cell import INADEQUATE, Cell, case_text, parse_case
from loadbook.kinds.wall_design.cells import items
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.load_tables import title_of
from loadbook.publish.compose.table_notes import notes_of
from loadbook.publish.figures.wall_sketch import wall_sketch
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Figures, Listing, Node, Paragraph
from loadbook.publish.model.phrases import NO_BREAK, Said, Words
from loadbook.tables.plan import Plan

_LEADS = {"wind": "wind-leads", "snow": "snow-leads", "none": "without-wind"}


def _sentence_for(part: str, case: dict[str, float | str]) -> str:
    """The phrase that tells the values of one case."""
    if "principal" in case:
        return f"{part}-no-wind" if case["principal"] == "none" else f"{part}-principal"
    if "kd" in case:
        return f"{part}-standard-term" if float(case["kd"]) <= 1 else f"{part}-short-term"
    return "-".join([part, *(str(value) if name == "part" else name for name, value in case.items())])


class _Story:
    def __init__(self, book: Book, plan: Plan, member: Member) -> None:
        self.book, self.say, self.plan, self.member = book, book.say, plan, member
        self.part = plan.kind.part
        self.dimensions = Dimensions([plan], book.say, book.layout, {})
        self.by_case: dict[str, dict[str, Cell]] = {}
        for cell in (cell for cell in book.cells_of(plan.table.id) if cell.member == member.key):
            self.by_case.setdefault(cell.case, {})[cell.quantity] = cell

    def _value(self, cell: Cell, unit: bool = True) -> Said:
        say = self.say
        number = say.figure((cell.printed.replace("-", "−") or "∞") + cell.flags)
        return say.join((number, say.unit(cell.unit if unit else "")), NO_BREAK)

    def _subjects(self, case: dict[str, float | str]) -> dict[str, object]:
        subjects: dict[str, object] = {"segment": case.get("segment", "")}
        if "principal" in case:
            subjects["lead"] = self.say(f"story.{_LEADS[str(case['principal'])]}")
        if "load" in case:
            subjects["load"] = self.say(f"story.for-{case['load']}")
        return subjects

    def sentences(self) -> Iterator[Node]:
        segments: list[list[Words]] = []
        for text, cells in self.by_case.items():
            if "option" in (case := parse_case(text)):
                name = self.say("story.all-segments" if case["option"] == 1 else "story.long-segments", **case)
                segments.append([name, *(self._value(cell, unit=False) for cell in cells.values())])
                heads = [self.say.with_unit(self.dimensions.quantity(q), cell.unit) for q, cell in cells.items()]
            else:
                values = {quantity: self._value(cell) for quantity, cell in cells.items()}
                yield Paragraph(self.say(f"story.{_sentence_for(self.part, case)}", **self._subjects(case), **values))
        if segments:
            yield Listing([self.say("dimension.segment"), *heads], segments)

    def checks(self) -> Iterator[Node]:
        say, design, rows, failed = self.say, self.book.publication.design(self.member), list[list[Words]](), False
        for item in items(self.part, design, self.plan.context):
            if (limit := item.most if item.least is None else item.least) is None:
                continue
            cell, subjects = self.by_case[case_text(item.case)][item.quantity], self._subjects(dict(item.case))
            which = [each for each in subjects.values() if isinstance(each, Said)]
            which += [say(f"value.{item.case['part']}")] if "part" in item.case else []
            which = [Said(text[:1].lower() + text[1:] for text in words) for words in which]
            name = say.with_unit(say.join((self.dimensions.quantity(item.quantity), *which)), cell.unit)
            pair = [self._value(cell._replace(flags=""), unit=False), say.figure(significant(limit, 3))]
            verdict = say("example.fails" if INADEQUATE in cell.flags else "example.passes")
            rows.append([name, *(pair if item.least is None else pair[::-1]), verdict])
            failed |= INADEQUATE in cell.flags
        if rows:
            yield Listing([say(f"example.{name}") for name in ("check", "needs", "has", "verdict")], rows)
            name_of_member = self.dimensions.names[self.member.key]
            yield Paragraph(say("story.fails" if failed else "story.passes", member=name_of_member), strong=True)


def wall_story(book: Book, plan: Plan, number: str, with_sketch: bool) -> Article:
    say, (givens, *others) = book.say, notes_of(book, [plan])
    nodes: list[Node] = [Paragraph(givens, style="lead")]
    if with_sketch:
        nodes.append(Figures([wall_sketch(book, plan.context.options.givens)], 1))
    for member in plan.members:
        story = _Story(book, plan, member)
        nodes += [Paragraph(say.value(story.dimensions.names[member.key]), strong=True)] * (len(plan.members) > 1)
        nodes += [*story.sentences(), *story.checks()]
    nodes += [Paragraph(note, style="small") for note in others]
    title = say.join((say.value(number), title_of(book, plan)), " ")
    return Article(plan.table.id, title, nodes, "story")
