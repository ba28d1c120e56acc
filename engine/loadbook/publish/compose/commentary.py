"""The numbered commentary. Every figure in it comes from the publication's settings and edition."""

from collections.abc import Iterator

from loadbook.advice.factors import crippling_factors
from loadbook.base.units import rounded
from loadbook.cells.account_notes import left_to_the_designer
from loadbook.cells.kind import Measure
from loadbook.materials.steel.any_shape.outline_design import OutlineDesign
from loadbook.materials.steel.any_shape.width_design import WidthDesign
from loadbook.materials.steel.member import SteelMember
from loadbook.materials.wood.member import TimberMember
from loadbook.publish.compose.settings_in_words import setting_names
from loadbook.publish.figures.sketches import designator_diagram
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Figures, Heading, Node, Paragraph
from loadbook.publish.model.phrases import Words
from loadbook.sections.steel import E, G

_OF_COLUMNS = (
    "column", "compression", "distortional-compression", "interaction", "column_buckling",
    "second_order", "axial_bending",
)  # fmt: skip
_OF_HOLES = ("small_holes", "hole_cold_work", "lateral_buckling_section")
_OF_WALLS = ("stud_crippling", "sheathing_prevents_distortion")
OTHER_LIMITS = (1000, 720, 600, 240, 180)


def steel_members(book: Book) -> list[SteelMember]:
    listed = {member.key: member for plan in book.plans for member in plan.members}
    return [member for member in listed.values() if isinstance(member, SteelMember)]


def timber_members(book: Book) -> list[TimberMember]:
    listed = {member.key: member for plan in book.plans for member in plan.members}
    return [member for member in listed.values() if isinstance(member, TimberMember)]


def designated(book: Book) -> list[SteelMember]:
    """The studs and tracks that have standard designators."""
    return [member for member in steel_members(book) if member.designator and member.shape in ("C", "track")]


def typical(members: list[SteelMember]) -> SteelMember:
    """The one nearest to an everyday stud."""
    return min(members, key=lambda m: (abs(m.depth_in - 6), abs(m.flange_in - 1.625), abs(m.thickness_in - 0.0566)))


def _applies(book: Book, subject: str) -> bool:
    """Whether a clause or a convention is about anything that this book has."""
    if subject in _OF_COLUMNS:
        return any(plan.use == "wall" and "height" not in plan.kind.quantities for plan in book.plans)
    if subject in _OF_HOLES:
        return any(member.hole_in for member in steel_members(book))
    return subject not in _OF_WALLS or any(plan.use in ("wall", "header") for plan in book.plans)


def commentary(book: Book) -> Article:
    say, nodes = book.say, list[Node]()
    sections = {"basis": _basis, "products": _products, "resistances": _resistances, "loads": _loads, "supply": _supply}
    filled = [(name, clauses) for name, make in sections.items() if (clauses := list(filter(any, make(book))))]
    for number, (name, clauses) in enumerate(filled, 1):
        nodes.append(Heading(say.join((say.value(f"{number}"), say(f"commentary.{name}")), "  ")))
        nodes += [Paragraph(words, f"{number}.{at}") for at, words in enumerate(clauses, 1)]
        named = designated(book)
        if name == "products" and named and "designator" not in book.layout.order:
            nodes.append(Figures([designator_diagram(book, typical(named))], 1))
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
    if edition.name == "o86-19":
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
    say, members = book.say, steel_members(book)
    if lumber := timber_members(book):
        yield say("commentary.wood-values")
        yield from (say(f"commentary.grade-{grade}") for grade in dict.fromkeys(member.grade for member in lumber))
    if not members:
        return
    lips: dict[float, set[float]] = {}
    for member in sorted(members, key=lambda member: member.flange_in):
        if member.lip_in and member.shape == "C" and member.designator:
            lips.setdefault(member.flange_in, set()).add(member.lip_in)

    def sizes(values: set[float], unit: str = "in") -> Words:
        if len(values) > 4:
            return say("commentary.range", least=Measure(min(values), unit), most=Measure(max(values), unit))
        return say.join((say.value(Measure(value, unit)) for value in sorted(values)), "; ")

    yield say(
        "commentary.steel", grades=sizes({m.fy_ksi for m in members}, "ksi"), E=Measure(E, "ksi"), G=Measure(G, "ksi")
    )
    if less := {Fy for member in members if (Fy := getattr(book.publication.design(member), "Fy", 0)) < member.fy_ksi}:
        yield say("commentary.design-yield", grades=sizes(less, "ksi"))
    if lips:
        pairs = (say("commentary.lip", flange=Measure(flange, "in"), lip=sizes(own)) for flange, own in lips.items())
        yield say("commentary.lips", lips=say.join(pairs, "; "))
    yield say("commentary.radii", radii=sizes({round(R, 4) for m in members for R in m.centre_line().radii}))
    if holes := {m.hole_in for m in members if m.hole_in}:
        length = Measure(max(m.hole_length_in for m in members if m.hole_in), "in")
        yield say(
            "commentary.holes", depths=sizes(holes), length=length, apart=Measure(24, "in"), end=Measure(12, "in")
        )
        if any(note.phrase == "no-holes" for plan in book.plans for note in book.notes.get(plan.table.id, ())):
            yield say("commentary.header-holes")
    if any(member.shape == "track" for member in members):
        yield say("commentary.track")


def _resistances(book: Book) -> Iterator[Words]:
    say, publication = book.say, book.publication
    edition, method, chosen = publication.edition, publication.settings.method, publication.basis.conventions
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
    if timber_members(book):
        yield say(f"commentary.wood-factors-{method}")
    wanted = ("plate", "bending", "lateral", "distortional-bending", "shear", "crippling", "column", "compression")
    clauses = [
        key
        for key in (*wanted, "distortional-compression", "interaction")
        if key in edition.clauses and _applies(book, key)
    ]
    if clauses:
        yield say("commentary.clauses", clauses=say.join(map(book.clause_name, clauses), "; "))
    designs = [publication.design(member) for member in steel_members(book)]
    if not designs and edition.material == "steel":
        return
    if drawn := [each for each in designs if isinstance(getattr(each, "single", each), OutlineDesign)]:
        if any(isinstance(each, WidthDesign) for each in drawn):
            yield say("commentary.outline-widths")
        if not all(isinstance(each, WidthDesign) and each.member.pitch_in for each in drawn):
            yield say("commentary.finite-strips")
        if chosen.rotational_stiffness_kip and len(drawn) == len(designs):
            yield say("note.rotational-stiffness", stiffness=Measure(chosen.rotational_stiffness_kip, "kip"))
        if len(drawn) == len(designs):  # the other conventions are for closed forms
            if chosen.member_buckling == "whole-run":
                yield say("convention.member_buckling.whole-run")
            are_sheets = all(isinstance(each, WidthDesign) and each.member.cover_width_in for each in drawn)
            stress = "allowable-moment" if are_sheets else chosen.deflection_stress.replace(".", "")
            is_plain = not _applies(book, "small_holes") and not book.is_for_the_record
            yield say(f"commentary.deflection-{stress}" if is_plain else f"convention.deflection_stress.{stress}")
            return
        yield say("commentary.channels-only")
    for name in type(chosen).model_fields:
        key = f"convention.{name}.{str(getattr(chosen, name)).lower().replace('.', '')}"
        if name in edition.conventions and say.has(key) and _applies(book, name):
            yield say(key)
    if "rotational_stiffness_kip" in edition.conventions:
        phrase = "distortional" if _applies(book, "column") and _applies(book, "small_holes") else "distortional-plain"
        yield say(f"commentary.{phrase}", stiffness=Measure(chosen.rotational_stiffness_kip, "kip"))
    if fitted := chosen.fitted:
        yield say(
            "commentary.fitted",
            bending=fitted.hole_bending,
            lateral=fitted.lateral_bending,
            slope=fitted.hole_shear_slope,
        )


def _height_factor(book: Book, limit: float) -> float:
    """Deflection over height grows as the cube of the height in bending, but only as the height in shear."""
    studs = (member for plan in book.plans if "height_l360" in plan.quantities for member in plan.members)
    deflects_in_shear = any(
        isinstance(stud, TimberMember) and (stud.k_1e6_lb or stud.e_basis == "true") for stud in studs
    )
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
    quantities = {name for plan in book.plans for name in plan.quantities}
    if "height_l360" in quantities:
        factors = (say("commentary.limit", limit=n, factor=_height_factor(book, n)) for n in OTHER_LIMITS)
        yield say("commentary.other-limits", factors=say.join(factors, "; "))
    if "load_l360" in quantities:
        yield say("commentary.joist-limits")
    if "axial" in quantities:
        yield say("commentary.no-interpolation")


def _supply(book: Book) -> Iterator[Words]:
    say, notes = book.say, (note for plan in book.plans for note in plan.kind.commentary(plan.context))
    yield from dict.fromkeys(say(f"commentary.{phrase}", **values) for phrase, values in notes)
    of_tables = (note for plan in book.plans for note in book.notes.get(plan.table.id, ()))
    if states := left_to_the_designer(of_tables):
        yield say("commentary.left-to-the-designer", states=say.limit_states(states))
    if timber_members(book):
        yield say("commentary.beyond-wood")
    elif book.publication.edition.material == "steel":
        yield say("commentary.beyond-columns" if _applies(book, "column") else "commentary.beyond")
