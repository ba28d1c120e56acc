"""Turn the source of a running `step(...)` call into an equation that an engineer can read."""

import ast
from collections.abc import Callable
from functools import reduce
from types import FrameType
from typing import NamedTuple

from loadbook.base.units import significant

FIGURES = 5
_GREEK = {
    "alpha": "α", "beta": "β", "delta": "δ", "Delta": "Δ", "lam": "λ", "mu": "μ", "MU": "μ",
    "omega": "ω", "Omega": "Ω", "phi": "φ", "pi": "π", "psi": "ψ", "rho": "ρ", "sigma": "σ", "xi": "ξ",
}  # fmt: skip
_OPERATORS = {ast.Add: ("+", 1), ast.Sub: ("−", 1), ast.Mult: ("×", 2), ast.Div: ("/", 2)}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "="}
_POWERS = {2: "²", 3: "³", 4: "⁴"}
_FUNCTIONS = {"sqrt": "√", "min": "min", "max": "max", "abs": "abs", "ceil": "ceil", "floor": "floor"}
_ATOM = 4


class Formula(NamedTuple):
    symbols: str
    numbers: str


def symbol(name: str) -> str:
    """sigma_ey reads σey."""
    head, _, tail = name.partition("_")
    if head in _GREEK:
        return _GREEK[head] + tail
    return name


def read_call(frame: FrameType) -> tuple[str, Formula]:
    """The name that the frame's current call is assigned to, and its first argument as a formula."""
    from executing import Source

    call = Source.executing(frame).node
    if not isinstance(call, ast.Call):
        raise RuntimeError("a calculation sheet needs the engine's source, which cannot be read")
    statement = getattr(call, "parent", None)
    name = ast.unparse(statement.targets[0]) if isinstance(statement, ast.Assign) else ""
    scope = frame.f_globals | dict(frame.f_locals)

    def as_number(path: list[str]) -> str:
        if path == ["pi"]:
            return "π"
        value = reduce(getattr, path[1:], scope[path[0]])
        text = significant(float(value), FIGURES)
        return f"({text.replace('-', '−')})" if value < 0 else text

    expression = call.args[0]
    return symbol(name), Formula(_show(expression, lambda path: symbol(path[-1])), _show(expression, as_number))


def _show(node: ast.expr, leaf: Callable[[list[str]], str], least_rank: int = 0) -> str:
    text, rank = _ranked(node, leaf)
    return f"({text})" if rank < least_rank else text


def _ranked(node: ast.expr, leaf: Callable[[list[str]], str]) -> tuple[str, int]:
    match node:
        case ast.Constant(value=int() | float() as value):
            return significant(value, 12), _ATOM
        case ast.Name() | ast.Attribute():
            return leaf(ast.unparse(node).split(".")), _ATOM
        case ast.UnaryOp(op=ast.USub()):
            return "−" + _show(node.operand, leaf, 2), 1
        case ast.BinOp(op=ast.Pow()):
            base = _show(node.left, leaf, _ATOM)
            if isinstance(node.right, ast.Constant) and node.right.value in _POWERS:
                return base + _POWERS[int(str(node.right.value))], 3
            return f"{base}^{_show(node.right, leaf, _ATOM)}", 3
        case ast.BinOp():
            sign, rank = _OPERATORS[type(node.op)]
            right_rank = rank + 1 if isinstance(node.op, ast.Sub | ast.Div) else rank
            return f"{_show(node.left, leaf, rank)} {sign} {_show(node.right, leaf, right_rank)}", rank
        case ast.Call(func=ast.Name(id=name)) if name in _FUNCTIONS:
            return f"{_FUNCTIONS[name]}({'; '.join(_show(each, leaf) for each in node.args)})", _ATOM
        case ast.Compare():
            rest = zip(node.ops, node.comparators, strict=True)
            tail = "".join(f" {_COMPARISONS[type(op)]} {_show(right, leaf)}" for op, right in rest)
            return _show(node.left, leaf) + tail, 0
    raise RuntimeError(f"a calculation sheet cannot show {ast.unparse(node)}")
