"""The pieces of HTML that the web page and the PDF share."""

from collections.abc import Callable, Iterator
from functools import partial
from html import escape
from itertools import groupby, pairwise
from typing import Any

from markupsafe import Markup

from loadbook.cells.cell import TEXT, Cell, marks_text
from loadbook.publish.compose.front import cover_picture
from loadbook.publish.figures import svg
from loadbook.publish.markup.maths import MathMl, PrintedMaths
from loadbook.publish.model import assets
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Block, Equation, Header, LoadTable, Opening, Part, TableRow
from loadbook.publish.model.phrases import Said, SharedNumber, Words, on_one_line
from loadbook.publish.model.sizing import Shown
from loadbook.publish.model.templates import render

LONGEST_ON_A_LINE = 170  # characters of an equation


class Html:
    def __init__(self, book: Book, for_print: bool = False, states: dict[str, int] | None = None) -> None:
        self.book, self.say, self.for_print = book, book.say, for_print
        self.setter = PrintedMaths() if for_print else MathMl()
        self.states = {} if states is None else states  # limit states, numbered as the cells first name them

    def words(self, words: Words) -> Markup:
        """Text as HTML: a span for each language, unless they all say the same."""
        if isinstance(words, SharedNumber) and not self.for_print:
            return self.on_one_line(words.own, words[0])
        if len(set(words)) < 2:
            return Markup(escape(words[0]) if words else "")
        pairs = zip(self.say.languages, words, strict=True)
        return Markup(" ".join(f'<span lang="{language}">{escape(text)}</span>' for language, text in pairs))

    def on_one_line(self, words: Words, shown: str = "") -> Markup:
        """Where there is no room for a line each. The page's script puts in the language that is chosen."""
        text = escape(shown or on_one_line(words))
        return Markup(f"<span{svg.translations(words)}>{text}</span>" if len(set(words)) > 1 else text)

    def maths(self, equation: Equation) -> Markup:
        """Its sides are set apart, so that a line can break between them."""
        between = " &nbsp;:&nbsp; " if equation.style == "condition" else " =&nbsp;"
        unit = f"&nbsp;{self.on_one_line(equation.unit, equation.unit[0])}" if any(equation.unit) else ""
        sides = list(map(self.setter.set, equation.sides))
        if len(sides) == 4 and len(equation.words[0]) > LONGEST_ON_A_LINE:  # the numbers go under the symbols
            sides[1] += "<br>"
        return Markup(between.join(sides) + unit)

    def _picture(self, file: str | None) -> str:
        return assets.image_uri(assets.content(self.book.root, file)) if file else ""

    def opening(self, opening: Opening) -> Markup:
        return self.render("opening.html", opening=opening, for_print=self.for_print)

    def render(self, name: str, **values: Any) -> Markup:
        book, settings = self.book, self.book.publication.settings
        shared = {
            "words": self.words, "one_line": self.on_one_line, "say": self.say,
            "languages": self.say.languages, "brand": settings.brand,
            "title": self.say.text(settings.title), "subtitle": self.say.text(settings.subtitle), "basis": book.basis,
            "draft": settings.draft, "marked_against": book.marked_against,
            "logo": partial(self._picture, settings.brand.logo), "control": book.control,
            "seal": partial(self._picture, settings.brand.seal if book.approvers else None),
            "picture": partial(cover_picture, book), "is_approved": bool(book.approvers),
        }  # fmt: skip
        return Markup(render(book.root, name, **(shared | values)))

    def article(self, article: Article, defer: bool = False) -> Markup:
        nodes = [(type(node).__name__, node) for node in article.nodes]
        return self.render("article.html", article=article, nodes=nodes, maths=self.maths, defer=defer)

    def heading_of(self, table: LoadTable, part: Part | None = None) -> Said:
        return self.say("table-title", number=part.number if part else table.number, title=Said(table.title))

    def table(self, table: LoadTable, block: Block, caption: Words) -> Markup:
        head = "".join(
            f"<tr>{''.join(self._header(header, block) for header in row)}</tr>"
            for _, row in groupby(block.headers, lambda header: header.row)
        )
        members = f' data-members="{escape(" ".join(block.members))}"' if block.members else ""
        style = "load text" if table.has_text else "load"
        body = "".join(self._groups(table, block))
        return Markup(
            f'<table class="{style}"{members}><caption>{self.words(caption)}</caption>'
            f"<thead>{head}</thead>{body}</table>"
        )

    def _header(self, header: Header, block: Block) -> str:
        spans = "".join(
            f' {name}="{count}"' for name, count in (("colspan", header.across), ("rowspan", header.down)) if count > 1
        )
        if not any(header.words) and not header.symbol:
            return f"<td{spans}></td>"
        titles_a_row = header.column == 0 and header.row + header.down < block.depth
        scope = "row" if titles_a_row else "colgroup" if header.across > 1 else "col"
        symbol = f" <i>{escape(header.symbol)}</i>" if header.symbol else ""
        return f'<th scope="{scope}"{spans}>{self.words(header.words)}{symbol}</th>'

    def _groups(self, table: LoadTable, block: Block) -> Iterator[str]:
        cell_html = self._cell_writer(table)
        starts = [at for at, row in enumerate(block.rows) if row.opens == 0]
        for start, end in pairwise([*starts, len(block.rows)]):
            rows = block.rows[start:end]
            if rows[0].band:
                band = f'<th scope="rowgroup" colspan="{block.stub + block.width}">{self.words(rows[0].band)}</th>'
                yield f'<tbody class="band"><tr>{band}</tr></tbody>'
            members = " ".join(dict.fromkeys(row.member for row in rows))
            yield f'<tbody data-members="{escape(members)}">' if members else "<tbody>"
            for at, row in enumerate(rows):
                yield '<tr class="shaded">' if row.shaded else "<tr>"
                yield from self._labels(rows, at, block.member_level)
                yield "".join(map(cell_html, row.cells)) + "</tr>\n"
            yield "</tbody>"

    def _labels(self, rows: list[TableRow], at: int, member_level: int | None) -> Iterator[str]:
        row = rows[at]
        for level in range(row.opens, len(row.labels)):
            down = next((n for n in range(1, len(rows) - at) if rows[at + n].opens <= level), len(rows) - at)
            first = ' class="first"' if level == 0 else ""
            scope = "rowgroup" if level == 0 and down > 1 else "row"
            span = f' rowspan="{down}"' if down > 1 else ""
            member = f' data-member="{escape(row.member)}"' if level == member_level and not self.for_print else ""
            yield f'<th scope="{scope}"{span}{first}{member}>{self.words(row.labels[level])}</th>'

    def _cell_writer(self, table: LoadTable) -> Callable[[Cell | None], str]:
        shown, states, markup = Shown.of(table, self.say.decimal_comma), self.states, self.book.markup or {}
        numbers = self.book.cell_numbers

        def cell_html(cell: Cell | None) -> str:
            if cell is None:
                return "<td></td>"
            text = shown.number(cell, cell.printed)
            if cell.unit == TEXT:
                text = escape(text)
            was = markup.get(cell[:4]) if markup else None
            # A changed cell shows its member's marks too, which may be all that changed.
            if cell.flags and (marks := marks_text(cell.flags) if was else shown.marks(cell)):
                text += f"<b>{escape(marks)}</b>"
            state = f' data-g="{states.setdefault(cell.governs, len(states))}"' if cell.governs else ""
            if numbers:
                state += f' data-cell="{numbers[cell[:4]]}"'
            if was:
                old = escape(shown.earlier(cell, was))
                style = "unsafe" if was.unsafe else "changed fell" if was.large_fall else "changed"
                return f'<td{state} class="{style}">{text} <del>{old}</del></td>'
            return f'<td{state} class="words">{text}</td>' if cell.unit == TEXT else f"<td{state}>{text}</td>"

        return cell_html
