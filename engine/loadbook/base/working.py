"""The record behind a calculation sheet.

Engine code wraps each equation in `step`, and each branch condition in `holds`. Normally they
only hand their argument back. While `recording`, they also read their own call from the source,
so a sheet shows the very expression that ran, and there is no second copy of a formula to drift.
"""

import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass, field
from types import FrameType
from typing import Any, Literal, NamedTuple

from loadbook.base.formula import Formula, read_call

Stretch = tuple[float, float, float, float]


class Line(NamedTuple):
    """A line of a sheet. `symbol` is a name in the source, the phrase key of a heading, or a limit state."""

    kind: Literal["heading", "given", "step", "condition", "candidate", "governs", "resistance", "lost"]
    symbol: str
    value: float = 0.0
    unit: str = ""
    clause: str = ""
    formula: Formula | None = None
    scope: tuple[str, ...] = ()  # the function, module and package that its names belong to
    arm: float = 0.0  # of a length that is lost


@dataclass
class Working:
    formulas: bool = True  # without them, a recording only learns which clauses were used
    lines: list[Line] = field(default_factory=list)
    # For each effective section: the phrase key of its caption, and the stretches that are lost.
    losses: list[tuple[str, Sequence[Stretch]]] = field(default_factory=list)
    # The same for an outline: each stretch is its two ends.
    effective: list[tuple[Any, tuple[Any, ...]]] = field(default_factory=list)
    # Each outline that finite strips solved, with its action.
    buckled: list[tuple[Any, Any]] = field(default_factory=list)
    # Each beam that was analysed: its actions, its span, and the load that the result stands for.
    beams: list[tuple[Any, float, float]] = field(default_factory=list)


_current: ContextVar[Working | None] = ContextVar("working", default=None)


@dataclass
class Nudge:
    """Factors, by clause, on each figure that the clause gives. A value that then moves rests on the clause."""

    factors: Mapping[str, float]
    met: set[str] = field(default_factory=set)  # those of the clauses that gave a figure

    def on(self, value: float, clause: str) -> float:
        if clause not in self.factors:
            return value
        self.met.add(clause)
        return value * self.factors[clause]


_nudge: ContextVar[Nudge | None] = ContextVar("nudge", default=None)


@contextmanager
def nudged(nudge: Nudge) -> Iterator[None]:
    """A design that is used here keeps nudged strengths, so it must serve nothing else."""
    token = _nudge.set(nudge)
    try:
        yield
    finally:
        _nudge.reset(token)


@contextmanager
def _using(working: Working | None) -> Iterator[None]:
    token = _current.set(working)
    try:
        yield
    finally:
        _current.reset(token)


@contextmanager
def recording(formulas: bool = True) -> Iterator[Working]:
    working = Working(formulas)
    with _using(working):
        yield working


def silence() -> AbstractContextManager[None]:
    """Keep the trial passes of an iteration off the sheet."""
    return _using(None) if is_recording() else nullcontext()


def is_recording() -> bool:
    return _current.get() is not None


def _scope(frame: FrameType) -> tuple[str, ...]:
    return (frame.f_code.co_name, *frame.f_globals["__name__"].split(".")[:-3:-1])


def step(value: float, unit: str = "", clause: str = "") -> float:
    """Use as `symbol = step(expression, unit, clause)`."""
    if (working := _current.get()) is not None:
        frame = sys._getframe(1)
        symbol, formula = read_call(frame) if working.formulas else ("", None)
        working.lines.append(Line("step", symbol, value, unit, clause, formula, _scope(frame)))
    if clause and (nudge := _nudge.get()) is not None:
        return nudge.on(value, clause)
    return value


def holds(condition: bool, clause: str = "") -> bool:
    """Use as `if holds(a <= b):`, to show why a branch was taken."""
    if (working := _current.get()) is not None and working.formulas:
        _, formula = read_call(frame := sys._getframe(1))
        working.lines.append(Line("condition", "", float(condition), "", clause, formula, _scope(frame)))
    return condition


def given(symbol: str, value: float, unit: str = "", clause: str = "") -> float:
    """A value that is not worked on the sheet: an input, a coefficient or the end of a search."""
    if (working := _current.get()) is not None:
        working.lines.append(Line("given", symbol, value, unit, clause, None, _scope(sys._getframe(1))))
    if clause and (nudge := _nudge.get()) is not None:
        return nudge.on(value, clause)
    return value


def heading(phrase: str) -> None:
    if (working := _current.get()) is not None:
        working.lines.append(Line("heading", phrase))


def note(line: Line) -> None:
    if (working := _current.get()) is not None:
        working.lines.append(line)


def draw(caption: str, lost: Sequence[Stretch]) -> None:
    if (working := _current.get()) is not None:
        working.losses.append((caption, tuple(lost)))


def draw_effective(outline: Any, lost: Sequence[Any]) -> None:
    if (working := _current.get()) is not None:
        working.effective.append((outline, tuple(lost)))


def show_buckling(outline: Any, action: Any) -> None:
    if (working := _current.get()) is not None:
        working.buckled.append((outline, action))


def show_beam(actions: Any, L: float, w: float) -> None:
    if (working := _current.get()) is not None:
        working.beams.append((actions, L, w))
