"""A recording of the engine, as numbered parts in which nothing is worked twice."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from itertools import groupby

from loadbook.base.formula import Formula, Named
from loadbook.base.units import significant
from loadbook.base.working import Line
from loadbook.publish.compose.sheets.notation import Notation, NotationEntry, entry_for, rounded_off
from loadbook.publish.model.book import Book
from loadbook.publish.model.maths import Compound, Setter, Symbol, Term
from loadbook.publish.model.nodes import Equation, Equations, Heading, Listing, Node, Paragraph
from loadbook.publish.model.phrases import NO_BREAK, Words

FIGURES = 5
_OPPOSITES = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠"}
_ELEMENTS = ("flange", "lip", "web", "effective-properties")  # headings within a part
_REMARKS = ("cold-work-allowed", "cold-work-barred")
# These parts find every property of the section, of which a cell needs only some.
_PROPERTIES = ("gross-section", "gross-outline", "torsion-exact", "torsion-square")
Item = Equation | Heading | Listing | Paragraph


@dataclass
class WorkingPart:
    names: list[str]  # phrase keys
    items: list[Item] = field(default_factory=list)
    values: set[float] = field(default_factory=set)  # that were first found here


def _symbols_in(term: Term) -> Iterator[Symbol]:
    if isinstance(term, Symbol):
        yield term
    elif isinstance(term, Compound):
        for operand in term.operands:
            yield from _symbols_in(operand)


class Steps:
    def __init__(self, book: Book) -> None:
        self.book, self.say, self.notation = book, book.say, Notation()
        self.parts = [WorkingPart([])]
        self._shown: dict[Hashable, Symbol | None] = {}

    def number(self, value: float, figures: int = FIGURES) -> str:
        if abs(value) == float("inf"):
            return "∞"
        return self.say.number(significant(rounded_off(value), figures)).replace("-", "−")

    def stated(self, name: str, value: float, entry: NotationEntry, unit: str, clause: str = "") -> Equation:
        """A value that is given, not worked."""
        wanted = entry.symbol._replace(letter=entry.symbol.letter.replace("*", "R"))
        sides = (self.notation.define(name, value, wanted), self.number(value))
        return self._equation("input", self.say(f"step.{entry.key}"), sides, unit, clause)

    def _equation(self, style: str, says: Words, sides: tuple[Term, ...], unit: str, clause: str) -> Equation:
        say, text = self.say, (" : " if style == "condition" else " = ").join(map(Setter().set, sides))
        plain = say.join((says, say.join((say.value(text), say.unit(unit)), NO_BREAK)), ": ")
        return Equation(style, plain, self.book.clause(clause) if clause else (), says, sides, say.unit(unit))

    def read(self, lines: list[Line], result: float | None) -> None:
        kinds = {"governs": "candidate"}
        for kind, run in groupby(lines, lambda line: kinds.get(line.kind, line.kind)):
            if kind == "candidate":
                self._compared(list(run))
            elif kind == "lost":
                self._lost(list(run))
            elif kind != "resistance":
                for line in run:
                    (self._heading if kind == "heading" else self._worked)(line)
        self._drop_unused(result)

    def _is_new(self, key: Hashable) -> bool:
        is_new = key not in self._shown
        self._shown.setdefault(key, None)
        return is_new

    def _heading(self, line: Line) -> None:
        part, words = self.parts[-1], self.say(f"sheet.{line.symbol}")
        if line.symbol in _ELEMENTS:
            part.items.append(Heading(words, 4))
        elif line.symbol in _REMARKS:
            part.items += [Paragraph(words)] if self._is_new(line.symbol) else []
        elif part.names == ["deflection"] and not part.items:  # which begins with an effective section
            part.names.append(line.symbol)
        else:
            self.parts.append(WorkingPart([line.symbol]))

    def _in_symbols(self, formula: Formula, scope: tuple[str, ...]) -> Term:
        """A value that no step has worked is stated first, or else is shown as its number."""
        if not isinstance(formula, Named):
            return Compound(formula.operator, tuple(self._in_symbols(each, scope) for each in formula.operands))
        name, value = formula
        if name in ("", "pi"):
            return self._in_numbers(formula)
        if (known := self.notation.find(name, value)) is not None:
            return known
        if (entry := entry_for(name, scope)) is None or entry.unit is None:
            return self.number(value)
        self.parts[-1].items.append(stated := self.stated(name, value, entry, entry.unit))
        return stated.sides[0]

    def _in_numbers(self, formula: Formula) -> Term:
        if not isinstance(formula, Named):
            return Compound(formula.operator, tuple(map(self._in_numbers, formula.operands)))
        return Symbol("π") if formula.name == "pi" else self.number(formula.value, FIGURES if formula.name else 12)

    def _worked(self, line: Line) -> None:
        part, entry = self.parts[-1], entry_for(line.symbol, line.scope)
        if line.formula is None:
            if entry and not self.notation.named(line.symbol, line.value):
                part.items.append(self.stated(line.symbol, line.value, entry, line.unit, line.clause))
                part.values.add(line.value)
            return
        symbols, numbers = self._in_symbols(line.formula, line.scope), self._in_numbers(line.formula)
        if line.kind == "condition":
            assert isinstance(symbols, Compound)
            assert isinstance(numbers, Compound)
            sign = symbols.operator if line.value else _OPPOSITES[symbols.operator]
            if self._is_new(true := tuple(dict.fromkeys(each._replace(operator=sign) for each in (symbols, numbers)))):
                part.items.append(self._equation("condition", self.say("sheet.since"), true, "", line.clause))
            return
        assert entry is not None, f"{line.symbol} in {line.scope} is not in templates/notation.yaml"
        if earlier := self._shown.get(key := (entry.symbol, numbers)):
            self.notation.restate(line.symbol, line.value, earlier)
            return
        self._shown[key] = symbol = self.notation.define(line.symbol, line.value, self._wanted(entry, symbols))
        sides = tuple(dict.fromkeys((symbol, symbols, numbers, self.number(line.value))))
        part.items.append(self._equation("step", self.say(f"step.{entry.key}"), sides, line.unit, line.clause))
        part.values.add(line.value)

    def _wanted(self, entry: NotationEntry, formula: Term) -> Symbol:
        if entry.symbol.letter != "*":
            return entry.symbol
        letters = (each.letter for each in _symbols_in(formula) if each.letter in "MPVFWISAJZΔ")
        is_factored = entry.key == "Ra" and self.book.publication.settings.method != "asd"
        return Symbol(next(letters, "R"), "r" if is_factored else entry.symbol.subscript)

    def _compared(self, lines: list[Line]) -> None:
        if not self._is_new(tuple((line.symbol, rounded_off(line.value)) for line in lines)):
            return
        say = self.say
        for line in dict.fromkeys(lines):
            state = say.limit_state(line.symbol)
            says = say("sheet.which-governs", state=state) if line.kind == "governs" else state
            sides = (self.number(line.value),)
            self.parts[-1].items.append(self._equation(line.kind, capitalised(says), sides, line.unit, line.clause))

    def _lost(self, lines: list[Line]) -> None:
        if self._is_new(tuple((line.value, line.arm) for line in lines)):
            say = self.say
            header = [say("sheet.piece"), *(say.with_unit(say(f"sheet.{name}"), "in") for name in ("lost", "arm"))]
            rows = [
                [say(f"sheet.{line.symbol}"), *(say.figure(self.number(each)) for each in (line.value, line.arm))]
                for line in lines
            ]
            self.parts[-1].items.append(Listing([*header], [[*row] for row in rows]))

    def _drop_unused(self, result: float | None) -> None:
        used: set[Term] = set()
        answer = None if result is None else self.number(result)
        # A sheet that ends among the properties is for one of them, and keeps them all.
        has_more = any(part.items and not set(part.names) & set(_PROPERTIES) for part in self.parts)
        for part in reversed(self.parts):
            kept: list[Item] = []
            for item in reversed(part.items):
                if isinstance(item, Equation):
                    is_idle = item.sides[0] not in used and item.sides[-1] != answer
                    if is_idle and has_more and set(part.names) & set(_PROPERTIES):
                        continue
                    used.update(symbol for side in item.sides for symbol in _symbols_in(side))
                if not isinstance(item, Heading) or (kept and not isinstance(kept[-1], Heading)):
                    kept.append(item)
            part.items = kept[::-1]
        self.parts = [part for part in self.parts if part.items]

    def part_of(self, value: float) -> str:
        """The number of the part that finds a value."""
        return next((str(number) for number, part in enumerate(self.parts, 1) if value in part.values), "")

    def nodes(self) -> Iterator[Node]:
        say = self.say
        for number, part in enumerate(self.parts, 1):
            title = say.join((say(f"sheet.{name}") for name in part.names or ["working"]), ": ")
            yield Heading(say.join((say.value(f"{number}."), title), " "), 3)
            for is_equation, run in groupby(part.items, lambda item: isinstance(item, Equation)):
                items = list(run)
                yield from (item for item in items if not isinstance(item, Equation))
                if is_equation:
                    yield Equations([item for item in items if isinstance(item, Equation)])


def capitalised(words: Words) -> Words:
    return tuple(text[:1].upper() + text[1:] for text in words)
