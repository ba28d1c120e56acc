"""Arithmetic that is written once, and evaluated both here and in the web page.

`2 * named("span_ft")` is an expression, and not yet a number. A condition is one that gives 1 or 0. Given only
numbers, each function here gives a number, so a rule of a standard can be written with them and serve both ways.
"""

import math
import operator
from collections.abc import Callable, Iterable, Mapping
from functools import reduce
from typing import Any, TypeAlias, overload


class Expression:
    def __init__(self, operation: str, *operands: Any) -> None:
        self.operation = operation
        self.operands = operands

    def __bool__(self) -> bool:
        raise TypeError("An expression has no value yet. Use choose(), all_of() or any_of().")

    def __add__(self, other: "Term") -> "Expression":
        return Expression("+", self, other)

    def __sub__(self, other: "Term") -> "Expression":
        return Expression("-", self, other)

    def __rsub__(self, other: "Term") -> "Expression":
        return Expression("-", other, self)

    def __mul__(self, other: "Term") -> "Expression":
        return Expression("*", self, other)

    def __truediv__(self, other: "Term") -> "Expression":
        return Expression("/", self, other)

    def __rtruediv__(self, other: "Term") -> "Expression":
        return Expression("/", other, self)

    def __pow__(self, exponent: float) -> "Expression":
        return Expression("^", self, exponent)

    def __gt__(self, other: "Term") -> "Expression":
        return Expression(">", self, other)

    def __lt__(self, other: "Term") -> "Expression":
        return Expression(">", other, self)

    __radd__ = __add__
    __rmul__ = __mul__


Term: TypeAlias = float | Expression


def _quotient(above: float, below: float) -> float:
    return above / below if below else math.inf


# templates/scripts/selector.js has the same operations.
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _quotient,
    "^": operator.pow,
    ">": operator.gt,
    "max": lambda *values: max(values),
    "min": lambda *values: min(values),
    "log10": math.log10,
    "among": lambda value, *others: value in others,
}


def _apply(operation: str, *operands: Term) -> Any:
    if any(isinstance(each, Expression) for each in operands):
        return Expression(operation, *operands)
    return _OPERATIONS[operation](*operands)


def named(name: str) -> Expression:
    """A value that the asker gives. It is zero if it is left out."""
    return Expression("named", name)


def is_given(name: str) -> Expression:
    return Expression("given", name)


def figure(name: str, of_a_subject: Callable[[Any], float]) -> Expression:
    """A value that belongs to whatever is asked about, such as a member's stiffness."""
    return Expression("figure", name, of_a_subject)


@overload
def greatest(*values: float) -> float: ...
@overload
def greatest(*values: Term) -> Term: ...
def greatest(*values: Term) -> Any:
    return _apply("max", *values)


def least(*values: Term) -> Term:
    found: Term = _apply("min", *values)
    return found


def ratio(above: float, below: float) -> float:
    """It is infinite where `below` is zero, as any quotient of expressions is."""
    found: float = _apply("/", above, below)
    return found


def log10(value: float) -> float:
    found: float = _apply("log10", value)
    return found


def is_among(value: Expression, others: Iterable[float]) -> Expression:
    return Expression("among", value, *others)


def choose(condition: Term, *, then: Term | str, otherwise: Term | str) -> Any:
    """Only the branch that is chosen is evaluated. Any value but zero is true."""
    if isinstance(condition, Expression):
        return Expression("choose", condition, then, otherwise)
    return then if condition else otherwise


def unless(condition: Term) -> Term:
    found: Term = choose(condition, then=0, otherwise=1)
    return found


def all_of(*conditions: Term) -> Term:
    return reduce(lambda rest, first: choose(first, then=rest, otherwise=0), reversed(conditions), 1)


def any_of(*conditions: Term) -> Term:
    return reduce(lambda rest, first: choose(first, then=1, otherwise=rest), reversed(conditions), 0)


class Evaluator:
    """Gives each expression its value, for one set of named values and one subject."""

    def __init__(self, values: Mapping[str, Any], subject: Any = None) -> None:
        self._values = values
        self._subject = subject
        self._known: dict[Expression, Any] = {}

    def knowing(self, **more: Any) -> "Evaluator":
        return Evaluator({**self._values, **more}, self._subject)

    def __call__(self, term: Term | str) -> Any:
        if not isinstance(term, Expression):
            return term
        if term not in self._known:
            self._known[term] = self._value_of(term)
        return self._known[term]

    def _value_of(self, expression: Expression) -> Any:
        operands = expression.operands
        match expression.operation:
            case "named":
                return self._values.get(operands[0]) or 0
            case "given":
                return self._values.get(operands[0]) is not None
            case "figure":
                return operands[1](self._subject)
            case "choose":
                condition, then, otherwise = operands
                return self(then if self(condition) else otherwise)
        return _OPERATIONS[expression.operation](*map(self, operands))
