"""A calculation sheet, in words."""

from collections.abc import Iterator
from itertools import groupby

from loadbook.advice.sheets import Sheet
from loadbook.base.formula import FIGURES, symbol
from loadbook.base.units import feet_and_inches, significant
from loadbook.base.working import Line
from loadbook.catalog.members import SteelMember
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.load_tables import title_of
from loadbook.publish.figures.beam_figures import beam_figure
from loadbook.publish.figures.buckling_figures import buckling_figure, with_legend
from loadbook.publish.figures.sketches import effective_sketch, section_sketch
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Equation, Equations, Figures, Heading, Node, Paragraph
from loadbook.publish.model.phrases import Said, Words
from loadbook.sections.steel import MU, E, G
from loadbook.standards.cold_formed.design import SteelDesign
from loadbook.tables.axes import AXES, in_base_units
from loadbook.tables.cell import TEXT, marks_text, parse_case
from loadbook.tables.notes import condition_note

_STEEL = ("D", "B", "C", "t", "R", "dh", "h", "w", "d", "bend")
_WOOD = {
    "b": ("width_mm", "mm"), "E": ("e_mpa", "MPa"), "E05": ("e05_mpa", "MPa"), "fb": ("fb_mpa", "MPa"),
    "fc": ("fc_mpa", "MPa"), "fv": ("fv_mpa", "MPa"), "fcp": ("fcp_mpa", "MPa"), "ft": ("ft_mpa", "MPa"),
}  # fmt: skip


def sheet_article(book: Book, sheet: Sheet, anchor: str = "sheet") -> Article:
    say, cell, plan = book.say, sheet.cell, sheet.plan
    dimensions = Dimensions([plan], say, book.layout, {})
    name = dimensions.names.get(cell.member, cell.member)
    what = say.join((dimensions.quantity(cell.quantity), dimensions.case(cell.case)), "; ")
    nodes: list[Node] = [Paragraph(say.join((Said(title_of(book, plan)), what), " · ")), Paragraph(book.basis)]
    if sheet.member is None:
        nodes.append(Paragraph(say("sheet.supplied", file=plan.table.data.file if plan.table.data else "")))
    else:
        nodes += [Heading(say("sheet.inputs")), Equations([Equation("input", _inputs(book, sheet), ())])]
        if isinstance(sheet.member, SteelMember) and sheet.working.losses:
            section = sheet.member.channel()
            drawn = dict.fromkeys(sheet.working.losses)
            nodes.append(
                Figures([effective_sketch(book, section, lost, say(f"sheet.{key}")) for key, lost in drawn], 4)
            )
            nodes.append(Paragraph(say("sheet.hollow"), explains_figures=True))
        if isinstance(sheet.member, SteelMember) and (not sheet.member.is_channel or sheet.member.pair):
            nodes.append(Figures([section_sketch(book, sheet.member)]))
        if beams := [beam_figure(book, *each) for each in sheet.working.beams[-1:]]:
            nodes += [Figures(beams, 1), Paragraph(say("diagram.legend"), explains_figures=True)]
        nodes += _working(book, sheet.working.lines)
        nodes += with_legend(book, [buckling_figure(book, *each) for each in dict.fromkeys(sheet.working.buckled)])
    is_short = len(sheet.working.lines) < 12 and len(say.languages) == 1
    choices = (say(f"value.{v}") for v in parse_case(cell.case).values() if say.has(f"value.{v}"))
    short = say.join((dimensions.quantity(cell.quantity), *choices))
    nodes += [Heading(say("sheet.result")), *_result(book, sheet)]
    return Article(anchor, say("sheet.title", member=name, what=short), nodes, "sheet", is_short)


def _amount(book: Book, value: float, unit: str) -> Said:
    say = book.say
    return say.join((say.value(say.number(significant(value, FIGURES))), say.value(say.unit(unit)[0])), "\u00a0")


def _inputs(book: Book, sheet: Sheet) -> Words:
    """In the units of the working, whatever those of the publication."""
    member, values = sheet.member, list[tuple[str, float, str]]()
    if isinstance(member, SteelMember):
        design = book.publication.design(member)
        assert isinstance(design, SteelDesign)
        if member.is_channel:
            values += [(name, getattr(member.channel(), name), "in") for name in _STEEL]
        else:
            values += [("D", member.depth_in, "in"), ("t", member.thickness_in, "in"), ("dh", member.hole_in, "in")]
        values += [("a", member.fastener_spacing_in, "in")]
        values += [
            ("Lh", member.hole_length_in if member.hole_in else 0, "in"),
            ("Fsy", member.fy_ksi if design.Fy < member.fy_ksi else 0, "ksi"),
            ("Fy", design.Fy, "ksi"),
            ("Fu", member.fu_ksi, "ksi"),
        ]
        values += [("E", E, "ksi"), ("G", G, "ksi"), ("μ", MU, "")]
    else:
        values += [(name, getattr(member, field), unit) for name, (field, unit) in _WOOD.items()]
    case = parse_case(sheet.cell.case)
    for axis, value in (in_base_units(case) if isinstance(member, SteelMember) else case).items():
        if axis in AXES and not isinstance(value, str):
            values.append((axis.partition("_")[0], value, AXES[axis].unit))
    say = book.say
    return say.join(
        (
            say.join((say.value(name), _amount(book, value, unit)), "\u00a0=\u00a0")
            for name, value, unit in values
            if value
        ),
        ";  ",
    )


def _working(book: Book, lines: list[Line]) -> Iterator[Node]:
    for is_heading, run in groupby(lines, lambda line: line.kind == "heading"):
        if is_heading:
            names = dict.fromkeys(line.symbol for line in run)
            yield Heading(book.say.join((book.say(f"sheet.{name}") for name in names), " · "), 3)
        else:
            yield Equations([_equation(book, line) for line in run])


def _equation(book: Book, line: Line) -> Equation:
    say, clause = book.say, book.clause(line.clause) if line.clause else ()
    if line.kind in ("candidate", "governs"):
        words = say(
            f"sheet.{line.kind}", state=say.limit_state(line.symbol), value=_amount(book, line.value, line.unit)
        )
        return Equation(line.kind, words, clause)
    shown = [say.value(say.number(text)) for text in dict.fromkeys(line.formula or ())]
    if line.kind == "condition":
        answer = say("sheet.yes" if line.value else "sheet.no")
        return Equation(
            "condition",
            say.join((say.join(shown, " ?  "), say.value(" / ".join(dict.fromkeys(answer)))), " :  "),
            clause,
        )
    name = say.value(symbol(line.symbol) if line.kind == "given" else line.symbol)
    return Equation("step", say.join((name, *shown, _amount(book, line.value, line.unit)), " = "), clause)


def _result(book: Book, sheet: Sheet) -> Iterator[Node]:
    say, cell, edition = book.say, sheet.cell, book.publication.edition
    if sheet.member is not None and not edition.text_seen:
        yield Paragraph(say("note.reconstructed" if edition.reconstructed else "commentary.text-not-seen"))
    if cell.governs and sheet.member is not None:
        yield Paragraph(say("sheet.governed", state=say.limit_state(cell.governs)))
    if sheet.conditions:
        yield Paragraph(say("conditions.title"))
        yield from (Paragraph(say.note(condition_note(each, [cell.member])), "•") for each in sheet.conditions)
    if sheet.result is not None:
        quantity = sheet.plan.quantities[cell.quantity]
        amounts = dict.fromkeys(
            (_amount(book, sheet.result, quantity.unit), _amount(book, float(cell.value), cell.unit))
        )
        yield Paragraph(say("sheet.unrounded", value=say.join(amounts, " = ")))
    is_text = cell.unit == TEXT
    printed = say.value((cell.printed if is_text else say.number(cell.printed)) + marks_text(cell.flags))
    if cell.printed and sheet.plan.formats[cell.quantity].to_the_inch:
        published = say.value(feet_and_inches(float(cell.printed)) + marks_text(cell.flags))
    elif cell.printed:
        published = say.join((printed, say.unit("" if is_text else cell.unit)), "\u00a0")
    else:
        published = printed if cell.flags else say("sheet.blank")
    yield Paragraph(say("sheet.published", value=published), strong=True)


def as_plain_text(article: Article) -> str:
    """For the terminal, in the first language."""
    lines = [article.title[0], "=" * len(article.title[0])]
    for node in article.nodes:
        if isinstance(node, Heading):
            lines += ["", node.words[0]]
        elif isinstance(node, Paragraph) and not node.explains_figures:
            lines.append(f"- {node.words[0]}" if node.label else node.words[0])
        elif isinstance(node, Equations):
            lines += [
                f"  {each.words[0]}" + (f"   [{each.clause[0]}]" if any(each.clause) else "") for each in node.lines
            ]
    return "\n".join(lines).replace("\u00a0", " ")
