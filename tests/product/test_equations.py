"""An engineer can check every equation of the engine against its source."""

import ast
import re

from support import CHECKOUT

ENGINE = CHECKOUT / "engine/loadbook"
# F2.1, G5, 6.5.4.1, Eq. 1.1-2, Table 4A or App. 2.
CLAUSE = re.compile(
    r"\b[A-Z]?\d+(\.\d+)+\b(?! ?(in|mm|ft|ksi|%))|\b[A-M]\d\b|\b(Eqs?\.|Table|App\.|Appendix|Clause) ?\w"
)
MECHANICS = re.compile(
    r"\b(statics|geometry|mechanics|equilibrium|theory|theorem|Euler|Mohr"
    r"|load factors|change of units|fitted|reconstructed)\b",
    re.IGNORECASE,
)


def equations():
    """Each function that calls `step`: where it is, and whether it gives a source."""
    for path in sorted(ENGINE.rglob("*.py")):
        source = path.read_text("utf-8")
        for function in ast.walk(ast.parse(source)) if "loadbook.base.working" in source else ():
            if isinstance(function, ast.FunctionDef) and calls_step(function):
                place = f"{path.relative_to(ENGINE).as_posix()}: {function.name}"
                yield place, gives_a_source(ast.get_docstring(function) or "")


def calls_step(node):
    """Leaving out the functions within it, which answer for themselves."""
    own = [child for child in ast.iter_child_nodes(node) if not isinstance(child, ast.FunctionDef)]
    return (isinstance(node, ast.Call) and getattr(node.func, "id", "") == "step") or any(map(calls_step, own))


def gives_a_source(docstring):
    return bool(CLAUSE.search(docstring) or MECHANICS.search(docstring))


def test_every_function_with_an_equation_gives_its_clause_or_its_mechanics():
    found = dict(equations())
    assert len(found) > 150
    assert [place for place, is_given in found.items() if not is_given] == []


def test_a_docstring_that_only_describes_gives_no_source():
    assert gives_a_source("The shear strength of a web (G2.1, Eq. G2.1-1).")
    assert gives_a_source("Statics: half of the load goes to each end.")
    assert not gives_a_source("The shear strength of a web, on 1.5 in of bearing.")
    assert not gives_a_source("")
