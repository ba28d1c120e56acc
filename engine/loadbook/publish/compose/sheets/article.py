"""A calculation sheet, put together, and its form for a terminal."""

from collections.abc import Iterator
from math import degrees

from loadbook.advice.sheets import Sheet
from loadbook.cells.cell import parse_case
from loadbook.materials import describe
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.load_tables import table_numbers, title_of
from loadbook.publish.compose.sheets import summary
from loadbook.publish.compose.sheets.steps import Steps
from loadbook.publish.figures.beam_figures import beam_figure
from loadbook.publish.figures.buckling_figures import buckling_figure, with_legend
from loadbook.publish.figures.outline_sketches import effective_outline_sketch
from loadbook.publish.figures.sketches import effective_sketch, sketch_of
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Equations, Facts, Figures, Heading, Listing, Node, Paragraph
from loadbook.publish.model.phrases import NO_BREAK, Said, Words


def sheet_article(book: Book, sheet: Sheet, anchor: str = "sheet") -> Article:
    book = book.of(sheet.plan)
    say, cell, plan = book.say, sheet.cell, sheet.plan
    dimensions = Dimensions([plan], say, book.layout, {})
    name, what = dimensions.names.get(cell.member, cell.member), Said(dimensions.what(cell.quantity))
    value = summary.published(book, sheet)
    answer = say("sheet.answer", what=what, value=value)
    if cell.governs and sheet.member is not None:
        answer = say.join((answer, say("sheet.governed", state=say.limit_state(cell.governs))), " ")
    table = say("table-title", number=table_numbers(book)[plan.table.id], title=Said(title_of(book, plan)))
    nodes: list[Node] = [
        Paragraph(answer, strong=True, style="answer"),
        Paragraph(say.join((table, book.basis), " · ")),
    ]
    if cell.case:
        nodes.append(Paragraph(say("example.givens", givens=dimensions.case_in_words(cell.case))))
    if sheet.member is None:
        nodes.append(Paragraph(say("sheet.supplied", file=plan.table.data.file if plan.table.data else "")))
    else:
        nodes += _calculated(book, sheet, name)
    nodes.append(Paragraph(say("sheet.published", value=value), strong=True))
    chosen = (value for value in parse_case(cell.case).values() if say.has(f"value.{value}"))
    choices = (say(f"sheet.with-{v}" if say.has(f"sheet.with-{v}") else f"value.{v}") for v in chosen)
    return Article(anchor, say("sheet.title", member=name, what=say.join((what, *choices))), nodes, "sheet")


def _calculated(book: Book, sheet: Sheet, name: str) -> Iterator[Node]:
    say, steps = book.say, Steps(book)
    yield summary.member_facts(sheet, steps)
    steps.read(sheet.working.lines, sheet.result)
    yield from summary.limit_states(book, sheet, steps)
    yield from summary.caveats(book, sheet, name)
    if steps.parts:
        yield Heading(say("sheet.working"))
    if say.metric and sheet.member and not describe(sheet.member).is_worked_in_metric:
        yield Paragraph(say("sheet.imperial"))
    yield from _figures(book, sheet, steps)
    yield from steps.nodes()
    yield from with_legend(book, [buckling_figure(book, *each) for each in dict.fromkeys(sheet.working.buckled)])
    if sheet.result is not None:
        unit = sheet.plan.quantities[sheet.cell.quantity].unit
        yield Paragraph(say("sheet.unrounded", value=summary.amount(steps, sheet.result, unit, 5)))


def _figures(book: Book, sheet: Sheet, steps: Steps) -> Iterator[Node]:
    say, member = book.say, sheet.member
    if beams := [beam_figure(book, *each) for each in sheet.working.beams[-1:]]:
        yield from (Figures(beams, 1), Paragraph(say("diagram.legend"), explains_figures=True))
    if member is None:
        return
    outline = describe(member).outline
    channel = describe(member).channel
    if outline is None:
        return
    if outlines := dict.fromkeys(sheet.working.effective):
        yield Figures([effective_outline_sketch(*each, say("sheet.effective-outline")) for each in list(outlines)[:4]])
        yield Paragraph(say("sheet.hollow"), explains_figures=True)
    drawn = dict.fromkeys(sheet.working.losses)
    if channel and drawn:
        yield Figures([effective_sketch(book, channel, lost, say(f"sheet.{key}")) for key, lost in drawn], 4)
        yield Paragraph(say("sheet.hollow"), explains_figures=True)
    if (channel is None or member.pair) and (sketch := sketch_of(book, member)):
        yield Figures([sketch])
    if channel is None:
        header: list[Words] = [say("sheet.flat"), say.with_unit(say("sheet.flat-width"), "in")]
        header += [say.with_unit(say("sheet.flat-slope"), "deg")]
        rows = ((at, flat.width, degrees(flat.heading) % 180) for at, flat in enumerate(outline.flats, 1))
        yield Listing(header, [[say.figure(steps.number(round(each, 6), 4)) for each in row] for row in rows])


def as_plain_text(article: Article) -> str:
    """The sheet for a terminal, in the first language."""
    lines = [article.title[0], "=" * len(article.title[0])]
    for node in article.nodes:
        if isinstance(node, Heading):
            lines += [f"  {node.words[0]}"] if node.level > 3 else ["", node.words[0]]
        elif isinstance(node, Paragraph) and not node.explains_figures:
            lines.append(f"- {node.words[0]}" if node.label else node.words[0])
        elif isinstance(node, Facts):
            lines += (f"  {each.words[0]}" for each in node.lines)
        elif isinstance(node, Equations):
            lines += (f"    {e.words[0]}" + (f"   [{e.clause[0]}]" if any(e.clause) else "") for e in node.lines)
        elif isinstance(node, Listing):
            rows = [[words[0] for words in row] for row in (node.header, *node.rows)]
            widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
            lines += ["", *("    " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows), ""]
    return "\n".join(lines).replace(NO_BREAK, " ").replace("\n\n\n", "\n\n")
