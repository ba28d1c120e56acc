"""The calculations that a reviewer asks for: the basis of design, and a sheet for each limit state of each table."""

from collections.abc import Iterator
from dataclasses import replace

from loadbook.advice.sheets import explain
from loadbook.base.progress import counted
from loadbook.cells.cell import NOT_RATED, Cell
from loadbook.publish.compose.commentary import commentary
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.load_tables import table_numbers
from loadbook.publish.compose.sheets.article import sheet_article
from loadbook.publish.compose.sheets.steps import capitalised
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Listing, Paragraph
from loadbook.publish.model.phrases import Words
from loadbook.tables.plan import Plan


def typical_cells(book: Book, plan: Plan) -> Iterator[tuple[Cell, int]]:
    """For each limit state that governs in a table, the middle one of its cells, and how many they are."""
    by_state: dict[str, list[Cell]] = {}
    for cell in book.cells_of(plan.table.id):
        if not cell.governs.startswith(NOT_RATED) and (cell.governs or cell.value):
            by_state.setdefault(cell.governs, []).append(cell)
    for state, cells in by_state.items():
        if state or len(by_state) == 1:  # a table of geometry alone still gets one sheet
            shown = [cell for cell in cells if cell.printed] or cells
            yield shown[len(shown) // 2], len(cells)


def title_of(book: Book) -> Words:
    return book.say(
        "caption", title=book.say("title.calculations"), value=book.say.text(book.publication.settings.title)
    )


def calculations(book: Book) -> list[Article]:
    say, numbers, sheets, index = book.say, table_numbers(book), list[Article](), list[list[Words]]()
    for plan in counted([plan for plan in book.plans if not plan.table.data], "tables worked"):
        dimensions, table = (
            Dimensions([plan], book.of(plan).say, book.of(plan).layout, {}),
            say("title.table", number=numbers[plan.table.id]),
        )
        for cell, count in typical_cells(book, plan):
            number, name = len(sheets) + 1, dimensions.names[cell.member]
            state = say.limit_state(cell.governs) if cell.governs else say.join([dimensions.what(cell.quantity)])
            sheet = explain(book.publication, cell.table, cell.member, cell.quantity, cell.case)
            title = say("calculations.numbered", number=number, table=table, member=name, state=state)
            sheets.append(replace(sheet_article(book, sheet, f"sheet--{number}"), title=title))
            index.append([say.value(number), table, capitalised(state), say.value(count), say.value(name)])
    heads = ("calculations.sheet", "dimension.table", "sheet.state", "calculations.count", "dimension.member")
    listing = Listing([say(key) for key in heads], index)
    return [
        *(
            replace(
                commentary(each),
                anchor=each.anchor("commentary"),
                title=say.join((say("calculations.basis"), each.title if each.whole else say.value("")), ": "),
            )
            for each in book.volumes
        ),
        Article("index", say("calculations.index"), [Paragraph(say("calculations.intro")), listing]),
        *sheets,
    ]
