"""Only a material's own folder, and the kinds of table for that material, know what a member is made of."""

import ast
import json
from dataclasses import fields

import pytest

from loadbook.catalog.members import SHAPES, Member
from loadbook.materials import MATERIALS, describe
from loadbook.materials.wood.member import WoodMember, from_stored
from loadbook.project.load import load_publication
from loadbook.project.paths import Paths
from support import CHECKOUT

ENGINE = CHECKOUT / "engine/loadbook"
FOR_ANY_MATERIAL = ("cells", "tables", "project", "advice", "publish", "releases", "workflow", "preview", "cli")
FROZEN = ENGINE / "releases/first_approvals/commentary.py"
MODELS = [model for material in MATERIALS.values() for model in material.descriptions]
OWN_FIELDS = {name for model in MODELS for name in (*dir(model), *(each.name for each in fields(model)))}
OWN_FIELDS -= {*dir(Member), "name"}
MATERIALS_AND_SHAPES = {*MATERIALS, *SHAPES, "certified", "timber", "i-joist"}


def texts_in(nodes):
    return {each.value for node in nodes for each in ast.walk(node) if isinstance(each, ast.Constant)}


def asks_the_material(node):
    """An import contract cannot see these: a shape or a material against a word, or a field got by its name."""
    if isinstance(node, ast.Compare):
        is_of_a_member = isinstance(node.left, ast.Attribute) and node.left.attr in ("shape", "material")
        return is_of_a_member and bool(texts_in(node.comparators) & MATERIALS_AND_SHAPES)
    if isinstance(node, ast.Call) and ast.unparse(node.func) in ("getattr", "hasattr"):
        return bool(texts_in(node.args[1:2]) & OWN_FIELDS)
    return False


def questions_in(source):
    return [node.lineno for node in ast.walk(ast.parse(source)) if asks_the_material(node)]


@pytest.mark.parametrize(
    "source", ['m.shape == "track"', 'edition.material != "wood"', 'm.shape in ("C", "Z")', 'getattr(m, "hole_in", 0)']
)
def test_a_question_about_the_material_is_seen(source):
    assert questions_in(source) == [1]


@pytest.mark.slow
def test_nothing_that_serves_any_material_asks_which_it_has():
    files = [ENGINE / "api.py", *(path for package in FOR_ANY_MATERIAL for path in (ENGINE / package).rglob("*.py"))]
    found = {
        path.relative_to(ENGINE).as_posix(): questions_in(path.read_text("utf-8")) for path in files if path != FROZEN
    }
    assert {name: lines for name, lines in found.items() if lines} == {}


@pytest.mark.parametrize("name", ["deck", "custom-sections", "tall-walls", "wood-canada"])
def test_a_member_comes_back_from_a_release_as_it_went_in(name):
    publication = load_publication(Paths(CHECKOUT, name)).publication
    for member in publication.members.values():
        back = publication.material.stored_member(json.loads(json.dumps(describe(member).stored)))
        assert describe(back).stored == describe(member).stored
        assert list(describe(member).differences(describe(back))) == []


def test_a_product_in_several_depths_keeps_the_terms_of_its_list():
    """The fields are those that the first release stored, in their order, on which its approvals rest."""
    stored = {
        "key": "spf", "tags": (), "name": "S-P-F", "family": "lumber", "grade": "visual", "width_mm": 38.0,
        "depths_mm": (140.0, 184.0), "e_mpa": 9500.0, "e05_mpa": 6500.0, "fb_mpa": 11.8, "fc_mpa": 11.5, "fv_mpa": 1.0,
        "fcp_mpa": 5.3, "ft_mpa": 5.5, "deflection_only": False, "not_makers_data": (),
    }  # fmt: skip
    member = from_stored(dict(stored))
    assert isinstance(member, WoodMember)
    assert member.fb_psi == pytest.approx(11.8 * 145.0377, rel=1e-6)  # psi in one MPa
    assert list(describe(member).given.items()) == list(stored.items())
    stronger = describe(member).with_stored({"fb_mpa": 16.5})
    assert [each[:2] for each in describe(member).differences(describe(stronger))] == [("fb_mpa", (11.8, 16.5))]
