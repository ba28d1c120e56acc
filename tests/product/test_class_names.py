"""A class's name has one meaning in the whole engine, so that a reader need not look at the imports."""

import ast

import pytest

from support import CHECKOUT

ENGINE = CHECKOUT / "engine/loadbook"


@pytest.mark.slow
def test_no_two_classes_have_one_name():
    """A leading underscore does not make a name another."""
    homes = {}
    for path in sorted(ENGINE.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ClassDef):
                homes.setdefault(node.name.lstrip("_"), []).append(path.relative_to(ENGINE).as_posix())
    assert "Member" in homes
    assert {name: files for name, files in homes.items() if len(files) > 1} == {}
