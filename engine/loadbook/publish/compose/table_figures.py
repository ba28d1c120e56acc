"""The small drawings above a table: its profiles, and its spans."""

from loadbook.catalog.members import Member
from loadbook.cells.cell import parse_case
from loadbook.cells.diagrams import WallDiagram
from loadbook.materials import describe
from loadbook.publish.compose.products import typical
from loadbook.publish.figures.sketches import sketch_of
from loadbook.publish.figures.span_diagrams import span_diagram, wall_diagram
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Figure, TableRow
from loadbook.tables.plan import Plan

MOST_PROFILES = 4


def one_of_each_series(members: list[Member]) -> list[Member]:
    series: dict[object, list[Member]] = {}
    for member in members:
        series.setdefault(describe(member).series, []).append(member)
    series.pop(None, None)
    return [typical(same) for same in series.values()]


def profiles_above(book: Book, plan: Plan, members: list[Member]) -> list[Member]:
    chosen = one_of_each_series(members) if book.layout.flows and plan.kind.lists_properties else []
    return chosen if len(chosen) <= MOST_PROFILES else []


def figures_above(book: Book, plan: Plan, members: list[Member], rows: list[TableRow]) -> list[Figure]:
    if plan.kind.lists_properties:
        return [figure for member in profiles_above(book, plan, members) if (figure := sketch_of(book, member))]
    diagram = plan.kind.diagram(plan.context)
    if not book.layout.flows or diagram is None:
        return []
    cases = [parse_case(case) for case in {cell.case for row in rows for cell in row.cells if cell}]
    counts = sorted({int(case.get("spans", 1)) for case in cases})
    if isinstance(diagram, WallDiagram):
        return [wall_diagram(book, diagram, count) for count in counts]
    braces = sorted({diagram.braces(case) for case in cases})
    return [span_diagram(book, diagram, count, braces) for count in counts]
