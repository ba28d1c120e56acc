"""The reference pages: symbols, sketches, headings, the designator, colours and metric conversion."""

from itertools import zip_longest

from loadbook.base import units
from loadbook.materials import describe
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.products import designator_example, material_commentary, tabled_members
from loadbook.publish.compose.table_figures import one_of_each_series, profiles_above
from loadbook.publish.figures.sketches import designator_diagram, sketch_of
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Figures, Heading, Listing, Node, Paragraph
from loadbook.publish.model.phrases import Words


def _dimensions(book: Book) -> list[Dimensions]:
    return [Dimensions([plan], book.say, book.layout, {}) for plan in book.plans if not plan.table.data]


def symbols(book: Book) -> Article | None:
    say, rows = book.say, dict[tuple[str, Words], list[Words]]()
    for each in _dimensions(book):
        for name in each.plan.quantities:
            if symbol := each.symbol(name):
                meaning = say(f"meaning.{each.source(name).replace('_perforated', '')}")
                rows.setdefault((symbol, meaning), [say.value(symbol), meaning, say.unit(each.unit_of(name))])
    header: list[Words] = [say("heading.symbol"), say("heading.meaning"), say("heading.unit")]
    ordered = [rows[key] for key in sorted(rows, key=lambda key: key[0].lower())]
    return Article("symbols", say("title.symbols"), [Listing(header, ordered)]) if rows else None


def sketches(book: Book) -> Article | None:
    """The profiles that stand above no table of properties."""
    shown = {describe(member).series for plan in book.plans for member in profiles_above(book, plan, plan.members)}
    every = sorted(tabled_members(book), key=lambda member: describe(member).series_order)
    has_outlines = any(describe(member).outline for member in every)
    members = one_of_each_series([each for each in every if describe(each).series not in shown])
    figures = [figure for member in members if (figure := sketch_of(book, member))]
    nodes: list[Node] = [
        Figures(figures, 3 if book.layout.flows else 2),
        *[Paragraph(book.say("sketch.legend"))] * has_outlines,
    ]
    return Article("sketches", book.say("title.sketches"), nodes) if figures else None


def key(book: Book) -> Article | None:
    """The table headings, language by language."""
    say = book.say
    if len(say.languages) < 2:
        return None
    terms = {each.quantity(name) for each in _dimensions(book) for name in each.plan.quantities}
    terms |= {each.levels(axis, False)[0].title for each in _dimensions(book) for axis in each.axes}
    rows: list[list[Words]] = [[say.value(text) for text in words] for words in sorted(terms) if len(set(words)) > 1]
    # In two halves side by side, to take half the room.
    half, blank = (len(rows) + 1) // 2, [say.value("")] * len(say.languages)
    paired = [[*left, *right] for left, right in zip_longest(rows[:half], rows[half:], fillvalue=blank)]
    return Article("key", say("title.key"), [Listing([say.value(name) for name in say("language") * 2], paired)])


def designator(book: Book) -> Article | None:
    example = designator_example(tabled_members(book))
    if example is None:
        return None
    nodes: list[Node] = [Figures([designator_diagram(book, example)], 1), Paragraph(book.say("sketch.grade"))]
    return Article("designator", book.say("title.designator"), nodes)


def colour_code(book: Book) -> Article | None:
    say, code = book.say, book.publication.settings.brand.colour_code
    rows: list[list[Words]] = [
        [say.figure(size), say(f"colour.{name}") if say.has(f"colour.{name}") else say.value(name)]
        for size, name in code.items()
    ]
    listing = Listing([say("dimension.thickness"), say("heading.colour")], rows)
    return Article("colour-code", say("title.colour-code"), [listing]) if rows else None


def conversions(book: Book) -> Article:
    """The page of metric conversions, from the same table of units that converts the cells."""
    say = book.say
    material = material_commentary(book)

    def number(value: float, decimals: int) -> Words:
        return say.figure(units.rounded(value, decimals))

    def sizes(inches: tuple[float, ...]) -> Words:
        return say.figure("; ".join(f"{size:g} ({size * units.INCH_MM:.0f})" for size in inches))

    factors: list[list[Words]] = [
        [say.unit(unit), say.figure(units.significant(twin.factor, 6)), say.unit(twin.unit)]
        for unit, twin in units.METRIC.items()
        if unit not in material.unused_units
    ]
    nodes: list[Node] = [
        Paragraph(say("conversion.rule")),
        Listing([say("conversion.from"), say("conversion.by"), say("conversion.to")], factors),
    ]
    if standard := material.standard_sizes():
        rows = [
            [
                say.value(str(mils)),
                number(t, 4),
                *(number(t * share * units.INCH_MM, 3) for share in (1, standard.least_share_of_thickness)),
            ]
            for mils, t in standard.thickness_by_mils.items()
        ]
        design, least = say("conversion.design"), say("conversion.minimum")
        header: list[Words] = [
            say.value("mil"),
            say.with_unit(design, "in"),
            say.with_unit(design, "mm"),
            say.with_unit(least, "mm"),
        ]
        nodes += [
            Heading(say("conversion.sizes")),
            Listing(header, rows),
            Paragraph(say("conversion.webs", sizes=sizes(standard.webs))),
            Paragraph(say("conversion.flanges", sizes=sizes(standard.flanges))),
        ]
    return Article("conversions", say("title.conversions"), nodes)
