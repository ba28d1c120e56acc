"""An equation as a reader sees it, and the rules for setting one in any medium."""

from typing import NamedTuple


class Symbol(NamedTuple):
    letter: str
    subscript: str = ""


class Compound(NamedTuple):
    operator: str  # as in base.formula
    operands: tuple["Term", ...]


Term = Symbol | Compound | str  # text is a number, already in the publication's style
_RANKS = {"+": 1, "−": 1, "negative": 1, "×": 2, "/": 2, "^": 3, **dict.fromkeys("<≤>≥=≠", 0)}
_ATOM = 4
WIDEST_FRACTION = 100  # in characters. A stacked fraction cannot break across lines.


class Setter:
    """Sets a term as plain text. A subclass replaces the small methods with those of its own medium."""

    stacks_fractions = False

    def symbol(self, symbol: Symbol) -> str:
        return symbol.letter + symbol.subscript

    def number(self, text: str) -> str:
        return text

    def operator(self, sign: str) -> str:
        return f" {sign} "

    def times(self, before_a_number: bool) -> str:
        return self.operator("×")

    def punctuation(self, text: str) -> str:
        return text

    def fenced(self, inside: str, is_tall: bool) -> str:
        return f"({inside})"

    def root(self, inside: str, is_tall: bool) -> str:
        return f"√({inside})"

    def power(self, base: str, exponent: Term) -> str:
        return base + ({"2": "²", "3": "³", "4": "⁴"}.get(str(exponent)) or f"^{self._within(exponent, _ATOM, False)}")

    def fraction(self, above: str, below: str) -> str:
        return f"{above} / {below}"

    def set(self, term: Term) -> str:
        return self._ranked(term, self.stacks_fractions)[0]

    def _within(self, term: Term, least_rank: int, stack: bool) -> str:
        text, rank = self._ranked(term, stack)
        return self.fenced(text, stack and _has_fraction(term)) if rank < least_rank else text

    def _ranked(self, term: Term, stack: bool) -> tuple[str, int]:
        """The text, and how tightly it binds."""
        if isinstance(term, Symbol):
            return self.symbol(term), _ATOM
        if isinstance(term, str):
            return self.number(term), 1 if term.startswith("−") else _ATOM
        operator, (first, *rest) = term
        rank = _RANKS.get(operator, _ATOM)
        if stack and operator in "×/" and (parts := _over_and_under(term))[1] and _fits(term):
            above, below = (self._product(each) for each in parts)
            return self.fraction(above, below), 2
        if operator == "negative":
            return self.punctuation("−") + self._within(first, 2, stack), rank
        if operator == "^":
            return self.power(self._within(first, _ATOM, stack), rest[0]), rank
        if operator == "sqrt":
            return self.root(self._ranked(first, stack)[0], stack and _has_fraction(first)), 3 if stack else rank
        if rank == _ATOM:
            inside = self.punctuation("; ").join(self._ranked(each, stack)[0] for each in term.operands)
            return self.punctuation(operator) + self.fenced(inside, stack and _has_fraction(term)), rank
        sign = self.times(_begins_with_a_number(rest[0])) if operator == "×" else self.operator(operator)
        right = self._within(rest[0], rank + (operator in "−/" or _is_negative(rest[0])), stack)
        return self._within(first, rank, stack) + sign + right, rank

    def _product(self, factors: list[Term]) -> str:
        """One line of a stacked fraction. Any fraction within it is set on that line."""
        whole = factors[0]
        for factor in factors[1:]:
            whole = Compound("×", (whole, factor))
        return self._ranked(whole, False)[0]


def _over_and_under(term: Term) -> tuple[list[Term], list[Term]]:
    """The factors of a run of multiplications and divisions."""
    if not isinstance(term, Compound) or term.operator not in ("×", "/"):
        return [term], []
    (above, below), last = _over_and_under(term.operands[0]), term.operands[1]
    return ([*above, last], below) if term.operator == "×" else (above, [*below, last])


def _fits(term: Term) -> bool:
    return all(len(Setter()._product(each)) <= WIDEST_FRACTION for each in _over_and_under(term))


def _has_fraction(term: Term) -> bool:
    if not isinstance(term, Compound):
        return False
    return term.operator == "/" or any(map(_has_fraction, term.operands[: 1 if term.operator == "^" else None]))


def _is_negative(term: Term) -> bool:
    return term.startswith("−") if isinstance(term, str) else term[0] == "negative"


def _begins_with_a_number(term: Term) -> bool:
    return isinstance(term, str) or (isinstance(term, Compound) and _begins_with_a_number(term.operands[0]))
