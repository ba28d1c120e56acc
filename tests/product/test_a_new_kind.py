"""A new kind of table is one folder and one registration, since nothing else knows the kinds by name."""

import ast
import re
import shutil

import openpyxl
import pypdf
import pytest

from loadbook.kinds import KINDS
from support import CHECKOUT, read_csv

ENGINE = CHECKOUT / "engine/loadbook"
# It says a book in the words of the first release, which knew these kinds and no others.
FROZEN = ENGINE / "releases/first_approvals"
QUANTITIES = {name for kind in KINDS.values() for name in kind.quantities}
# Such words as "height" and "screws" mean other things too, so they count only where a table is tested for them.
ONLY_OF_A_KIND = {name for name in KINDS if "-" in name} | {
    name for kind in KINDS.values() if not kind.listed for name in kind.quantities if "_" in name
}
OF_A_TABLE = re.compile(r"\.(quantities|quantity|sources|chosen|true_names)\b|\bquantities\b|kind\.name|table\.kind")


def names_asked_for(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Constant) and node.value in ONLY_OF_A_KIND:
            yield node.value
        elif isinstance(node, ast.Compare | ast.BinOp) and OF_A_TABLE.search(ast.unparse(node)):
            sides = [side for side in ast.iter_child_nodes(node) if not isinstance(side, ast.Call)]
            words = {each.value for side in sides for each in ast.walk(side) if isinstance(each, ast.Constant)}
            yield from words & {*QUANTITIES, *KINDS}
        elif isinstance(node, ast.Attribute) and ast.unparse(node).endswith("kind.name"):
            yield "kind.name"


@pytest.mark.slow
def test_nothing_that_publishes_or_compares_asks_for_a_kind_or_a_quantity_by_name():
    paths = [path for name in ("publish", "releases", "advice", "preview") for path in (ENGINE / name).rglob("*.py")]
    asked = {path: set(names_asked_for(path.read_text("utf-8"))) for path in paths if path.parent != FROZEN}
    for pattern in ("*.html", "scripts/*.js", "styles/*.css", "layouts/*/*"):
        for path in (CHECKOUT / "templates").glob(pattern):
            asked[path] = ONLY_OF_A_KIND.intersection(re.findall(r"[\w-]+", path.read_text("utf-8", "replace")))
    assert {path.relative_to(CHECKOUT).as_posix(): names for path, names in asked.items() if names} == {}


@pytest.mark.parametrize("source", ['kind == "joist-spans"', '"height" in plan.quantities', "plan.kind.name[:4]"])
def test_such_a_question_is_found(source):
    assert list(names_asked_for(source))


@pytest.fixture
def with_bundles(tmp_path_factory):
    """The environment in which Loadbook is a copy with one more folder, and its registration."""
    checkout = tmp_path_factory.mktemp("checkout")
    for folder in ("engine", "templates", "rules", "profiles", "config"):
        shutil.copytree(CHECKOUT / folder, checkout / folder)
    shutil.copy(CHECKOUT / "Snakefile", checkout)
    kinds = checkout / "engine/loadbook/kinds"
    shutil.copytree(CHECKOUT / "tests/data/new_kind", kinds / "bundle_weights")
    listed = (kinds / "__init__.py").read_text("utf-8")
    listed = listed.replace("\nKINDS:", "from loadbook.kinds.bundle_weights.cells import KIND as BUNDLES\n\nKINDS:", 1)
    (kinds / "__init__.py").write_text(listed.replace("SUPPLIED,", "SUPPLIED, BUNDLES,"), "utf-8")
    return {"PYTHONPATH": str(checkout / "engine")}


@pytest.mark.slow
def test_a_new_kind_is_checked_calculated_published_explained_and_compared(plain, with_bundles):
    def run(*words):
        process = plain.start(*words, environment=with_bundles, encoding="utf-8")
        said = "".join(process.communicate())
        return process.returncode, said.replace("\u00a0", " ")

    def with_pieces(count):
        plain.table("bundle-weights", {"cut_ft": [8, 10]}, options={"pieces": count})

    plain.listing(designation="600S162-54", fy_ksi=50).set(languages=["en", "fr"])
    with_pieces(0)
    status, said = run("check", plain.name)
    assert status != 0
    assert re.search(r"line \d+, tables.0.options.pieces: Input should be greater than or equal to 1", said)

    with_pieces(20)
    status, said = run("build", plain.name)
    assert status == 0, said
    cells = {row["case"]: float(row["value"]) for row in read_csv(plain.output / "cells.csv")}
    # The SSMA's catalogue gives this stud 1.89 lb/ft.
    assert cells == pytest.approx({"cut_ft=8": 20 * 8 * 1.89, "cut_ft=10": 20 * 10 * 1.89}, rel=0.005)
    (html,), (pdf,), (xlsx,) = (plain.output.glob(f"{plain.name}.{each}") for each in ("html", "pdf", "xlsx"))
    printed = [
        html.read_text("utf-8"),
        " ".join(page.extract_text() for page in pypdf.PdfReader(pdf).pages),
        " ".join(str(value) for sheet in openpyxl.load_workbook(xlsx) for row in sheet.values for value in row),
    ]
    for text in printed:
        for words in ("Bundle weights", "Cut length", "Un paquet compte 20 pièces", "378"):
            assert words in " ".join(text.split())

    status, said = run("explain", plain.name, "x", "600S162-54-50ksi", "cut_ft=10")
    assert status == 0, said
    assert "Weight of the whole bundle" in said
    assert "Number of pieces" in said

    assert run("release", plain.name, "first")[0] == 0
    with_pieces(10)
    run("build", plain.name, "--formats", "csv")
    changes = read_csv(plain.output / "changes.csv")
    assert [(row["kind"], row["cause"]) for row in changes] == [("decreased", "options.pieces 20 -> 10")] * 2
