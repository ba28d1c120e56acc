"""Expressions and accounts, in the forms that selector.js reads."""

import json
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from loadbook.base.expressions import Expression, Term
from loadbook.standards.account import IN_AN_ANSWER, Account, LimitState, of_one_quantity, precedence_in

NOT_IN_THE_ACCOUNT = "9"


def short(value: float, figures: int = 12) -> float:
    """A whole number loses its ".0", which a page has thousands of."""
    rounded = float(f"{value:.{figures}g}")
    return int(rounded) if rounded.is_integer() else rounded


class FinderSteps:
    """Every expression of a page, as a list in which each distinct step stands once. `[7]` refers to the eighth."""

    def __init__(self) -> None:
        self.listed: list[list[Any]] = []
        self._places: dict[str, int] = {}
        self._written: dict[Expression, list[int]] = {}

    def of(self, term: Term | str) -> Any:
        if not isinstance(term, Expression):
            return term if isinstance(term, str) else short(term)
        if term not in self._written:
            operands = term.operands[:1] if term.operation == "figure" else term.operands
            step = [term.operation, *map(self.of, operands)]
            place = self._places.setdefault(json.dumps(step), len(self.listed))
            if place == len(self.listed):
                self.listed.append(step)
            self._written[term] = [place]
        return self._written[term]


def figures_in(question: Iterable[Any]) -> dict[str, Callable[[Any], float]]:
    """Every figure of a member that any part of a question uses, by name."""
    found, seen, parts = {}, set[int](), list(question)
    while parts:
        part = parts.pop()
        if isinstance(part, dict):
            parts += part.values()
        elif isinstance(part, list | tuple):
            parts += part
        elif isinstance(part, Expression) and id(part) not in seen:
            seen.add(id(part))
            parts += part.operands
            if part.operation == "figure":
                found[part.operands[0]] = part.operands[1]
    return found


@lru_cache(maxsize=1024)
def account_text(account: Account) -> str:
    """A digit for each limit state: its entry's place in IN_AN_ANSWER. So of two accounts, the lesser digit holds."""
    digits = {entry.state: str(precedence_in(IN_AN_ANSWER, entry)) for entry in of_one_quantity([account])}
    return "".join(digits.get(state, NOT_IN_THE_ACCOUNT) for state in LimitState).rstrip(NOT_IN_THE_ACCOUNT)
