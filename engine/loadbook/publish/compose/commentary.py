"""The numbered commentary. Every figure in it comes from the publication's settings and edition."""

from collections.abc import Iterator
from functools import partial

from loadbook.advice.factors import crippling_factors
from loadbook.base.notes import Note
from loadbook.base.units import rounded
from loadbook.cells.account_notes import left_to_the_designer
from loadbook.materials import describe
from loadbook.publish.compose.products import designator_example, material_commentary, sentence, tabled_members
from loadbook.publish.compose.settings_in_words import setting_names
from loadbook.publish.figures.sketches import designator_diagram
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Figures, Heading, Node, Paragraph
from loadbook.publish.model.phrases import Words
from loadbook.standards.account import LimitState
from loadbook.tables.plan import Plan

_OF_COLUMNS = (
    "column", "compression", "distortional-compression", "interaction", "column_buckling",
    "second_order", "axial_bending",
)  # fmt: skip
_OF_HOLES = ("small_holes", "hole_cold_work", "lateral_buckling_section")
_OF_WALLS = ("stud_crippling", "sheathing_prevents_distortion")
OTHER_LIMITS = (1000, 720, 600, 240, 180)


def _applies(book: Book, subject: str) -> bool:
    """Whether a clause or a convention is about anything that this book has."""
    if subject in _OF_COLUMNS:
        return any(LimitState.COMPRESSION_WITH_BENDING in plan.kind.use.needs for plan in book.plans)
    if subject in _OF_HOLES:
        return any(describe(member).is_punched for member in tabled_members(book))
    return subject not in _OF_WALLS or any(plan.use in ("wall", "header") for plan in book.plans)


def commentary(book: Book) -> Article:
    say, nodes = book.say, list[Node]()
    sections = {"basis": _basis, "products": _products, "resistances": _resistances, "loads": _loads, "supply": _supply}
    filled = [(name, clauses) for name, make in sections.items() if (clauses := list(filter(any, make(book))))]
    example = designator_example(tabled_members(book))
    for number, (name, clauses) in enumerate(filled, 1):
        nodes.append(Heading(say.join((say.value(f"{number}"), say(f"commentary.{name}")), "  ")))
        nodes += [Paragraph(words, f"{number}.{at}") for at, words in enumerate(clauses, 1)]
        if name == "products" and example and "designator" not in book.layout.order:
            nodes.append(Figures([designator_diagram(book, example)], 1))
    columns = book.layout.commentary_columns if len(say.languages) == 1 else 1
    return Article("commentary", say("title.commentary"), nodes, "two-columns" if columns == 2 else "article")


def edition_doubts(book: Book) -> Iterator[Words]:
    """What the publisher's engineer must confirm of the standard and the load code as a whole."""
    say, publication = book.say, book.publication
    edition = publication.edition
    if edition.reconstructed:
        yield say("note.reconstructed")
    elif not edition.text_seen:
        yield say("commentary.text-not-seen")
    if not publication.loads.verified:
        yield say("commentary.code-unverified", code=say.text(publication.loads.title))
    if edition.lacks_only_a_stud_table:
        yield from [say("commentary.no-stud-table")] if any(plan.use == "wall" for plan in book.plans) else ()
    elif publication.settings.method == "lsd" and not all(plan.kind.is_printed_in_canada for plan in book.plans):
        yield say("commentary.no-canadian-table")


def _basis(book: Book) -> Iterator[Words]:
    say, publication = book.say, book.publication
    method, code = say(f"method.{publication.settings.method}"), say.text(publication.loads.title)
    yield say("commentary.standard", standard=publication.edition.title, method=method, code=code)
    yield say("review")
    yield from edition_doubts(book)
    notes = (note for plan in book.plans for note in book.notes.get(plan.table.id, ()))
    if unverified := {key for note in notes for key in note.values.get("clauses", ())}:
        yield say("note.unverified", clauses=say.join(map(book.clause_name, sorted(unverified)), "; "))
    if publication.idle_conventions:
        yield say("commentary.idle", names=setting_names(say, publication.idle_conventions))
    yield say(f"commentary.rounding-{publication.settings.rounding}")


def _products(book: Book) -> Iterator[Words]:
    table_notes = {note.phrase for plan in book.plans for note in book.notes.get(plan.table.id, ())}
    for note in material_commentary(book).products(table_notes):
        yield sentence(book.say, note)


def _conventions(book: Book) -> Iterator[Note]:
    """Each choice that means something in the edition, and to this book."""
    for name, choice in book.publication.basis.conventions.model_dump().items():  # as stored, with the channels' method
        key = f"convention.{name}.{str(choice).lower().replace('.', '')}"
        if name in book.publication.edition.conventions and book.say.has(key) and _applies(book, name):
            yield Note(key)


def _resistances(book: Book) -> Iterator[Words]:
    say, publication = book.say, book.publication
    edition = publication.edition
    method = publication.settings.method
    used = {action: [getattr(each, method)] for action, each in edition.factors.items() if _applies(book, action)}
    if "crippling" in used:
        used["crippling"] = crippling_factors(book.plans, book.notes)
    factors = (
        say("commentary.factor", action=say(f"clause.{action}"), factor=say.join(map(say.value, values), " / "))
        for action, values in used.items()
        if values
    )
    if edition.factors:
        phrase = "commentary.safety-factors" if method == "asd" else "commentary.resistance-factors"
        yield say(phrase, factors=say.join(factors, "; "))
    material = material_commentary(book)
    yield from (sentence(say, note) for note in material.factors())
    wanted = ("plate", "bending", "lateral", "distortional-bending", "shear", "crippling", "column", "compression")
    clauses = [
        key
        for key in (*wanted, "distortional-compression", "interaction")
        if key in edition.clauses and _applies(book, key)
    ]
    if clauses:
        yield say("commentary.clauses", clauses=say.join(map(book.clause_name, clauses), "; "))
    for note in material.methods(list(_conventions(book)), partial(_applies, book), book.is_for_the_record):
        yield sentence(say, note)


def _has_heights_at_one_limit(plan: Plan) -> bool:
    return any(quantity.is_a_height_at_one_limit for quantity in plan.quantities.values())


def _height_factor(book: Book, limit: float) -> float:
    """Deflection over height grows as the cube of the height in bending, but only as the height in shear."""
    studs = (member for plan in book.plans if _has_heights_at_one_limit(plan) for member in plan.members)
    deflects_in_shear = any(describe(stud).deflects_in_shear for stud in studs)
    if deflects_in_shear and limit > 360:
        return float(rounded(360 / limit, 3))
    return float(rounded((360 / limit) ** (1 / 3), 3))


def _loads(book: Book) -> Iterator[Words]:
    say, loads = book.say, book.publication.loads
    yield say(
        "commentary.load-factors", dead=loads.dead, live=loads.live, wind=loads.wind, deflection=loads.wind_deflection
    )
    if loads.importance:
        yield say("commentary.importance", factor=loads.importance)
    if any(map(_has_heights_at_one_limit, book.plans)):
        factors = (say("commentary.limit", limit=n, factor=_height_factor(book, n)) for n in OTHER_LIMITS)
        yield say("commentary.other-limits", factors=say.join(factors, "; "))
    of_quantities = {quantity.commentary for plan in book.plans for quantity in plan.quantities.values()}
    for phrase in sorted(of_quantities - {""}):
        yield say(f"commentary.{phrase}")


def _supply(book: Book) -> Iterator[Words]:
    say, notes = book.say, (note for plan in book.plans for note in plan.kind.commentary(plan.context))
    yield from dict.fromkeys(say(f"commentary.{phrase}", **values) for phrase, values in notes)
    of_tables = (note for plan in book.plans for note in book.notes.get(plan.table.id, ()))
    if states := left_to_the_designer(of_tables):
        yield say("commentary.left-to-the-designer", states=say.limit_states(states))
    for note in material_commentary(book).beyond_the_tables(has_columns=_applies(book, "column")):
        yield sentence(say, note)
