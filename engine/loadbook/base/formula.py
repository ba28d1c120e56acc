"""Read the source of a running `step(...)` call, as an expression with the values that it has just then."""

import ast
from functools import reduce
from types import FrameType
from typing import Any, NamedTuple

_OPERATORS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "×", ast.Div: "/", ast.Pow: "^"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "="}
FUNCTIONS = ("sqrt", "min", "max", "abs", "ceil", "floor")


class Named(NamedTuple):
    """A variable. Its name is empty for a number that is written out in the source."""

    name: str
    value: float


class Operation(NamedTuple):
    operator: str  # a sign, "negative", or one of FUNCTIONS
    operands: tuple["Formula", ...]


Formula = Named | Operation


def read_call(frame: FrameType) -> tuple[str, Formula]:
    """The name that the frame's current call is assigned to, and its first argument as a formula."""
    from executing import Source

    call = Source.executing(frame).node
    if not isinstance(call, ast.Call):
        raise RuntimeError("a calculation sheet needs the engine's source, which cannot be read")
    statement: Any = call
    while not isinstance(statement, ast.stmt):
        statement = statement.parent
    name = ast.unparse(statement.targets[0]) if isinstance(statement, ast.Assign) else ""
    return name, _formula(call.args[0], frame.f_globals | dict(frame.f_locals))


def _formula(node: ast.expr, scope: dict[str, Any]) -> Formula:
    def of(operator: str, *operands: ast.expr) -> Operation:
        return Operation(operator, tuple(_formula(each, scope) for each in operands))

    match node:
        case ast.Constant(value=int() | float() as value):
            return Named("", value)
        case ast.Name() | ast.Attribute():
            first, *rest = path = ast.unparse(node).split(".")
            return Named(path[-1], float(reduce(getattr, rest, scope[first])))
        case ast.UnaryOp(op=ast.USub()):
            return of("negative", node.operand)
        case ast.BinOp():
            return of(_OPERATORS[type(node.op)], node.left, node.right)
        case ast.Call(func=ast.Name(id=name)) if name in FUNCTIONS:
            return of(name, *node.args)
        case ast.Compare(ops=[operator], comparators=[right]):
            return of(_COMPARISONS[type(operator)], node.left, right)
    raise RuntimeError(f"a calculation sheet cannot show {ast.unparse(node)}")
