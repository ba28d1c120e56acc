"""A few random books of every kind obey the laws, and the generator draws all that a user can set."""

import re
from functools import cache
from random import Random
from typing import Literal, get_args, get_origin

import pytest
from choices import AXES, CONVENTIONS, DEMANDS, OPTIONS
from exceptions import EXCEPTIONS
from random_books import CHECKOUT, draw_book
from random_members import STEEL, WOOD
from select_laws import FLAGS, OF_EVERY_USE
from trials import LAWS, Tally

from loadbook.catalog.conventions import Conventions
from loadbook.catalog.members import SHAPES
from loadbook.catalog.settings import Demand
from loadbook.cells import axes
from loadbook.kinds import KINDS
from loadbook.loads.codes import load_codes
from loadbook.materials import EDITIONS

EVERY_OPTION = {name: field for kind in KINDS.values() for name, field in kind.options.model_fields.items()}


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_random_books_obey_the_laws(kind, tmp_path):
    """To see a breach again: python bench/laws.py --seed 0 --books 3 --kind KIND --keep DIR."""
    tally = Tally()
    for number in range(3 if KINDS[kind].demand else 1):
        tally.try_book(f"0-{number}", tmp_path, kind)
    assert [str(breach) for breach in tally.breaches] == []
    assert tally.trials["a_metric_twin_agrees"] > tally.books


@cache
def drawn():
    random = Random(0)
    return [
        draw_book(random, name)
        for name, kind in KINDS.items()
        for _ in range(150 * (1 + len(kind.options.model_fields)))
    ]


def choices_of(field):
    """Every value of a setting that has only a few."""
    found, waiting = set(), [field.annotation]
    while waiting:
        annotation = waiting.pop()
        if annotation is bool:
            found |= {True, False}
        elif get_origin(annotation) is Literal:
            found |= set(get_args(annotation))
        elif get_origin(annotation) not in (list, dict):
            waiting += get_args(annotation)
    return found


def test_every_kind_is_drawn_with_each_of_its_options_and_quantities():
    for name, kind in KINDS.items():
        books = [book for book in drawn() if book.kind == name]
        assert books, name
        assert {option for book in books for option in book.options} == set(kind.options.model_fields), name
        if not kind.listed:
            assert {each for book in books for each in book.table.get("quantities", ())} == set(kind.quantities), name


@pytest.mark.parametrize(("fields", "part"), [(EVERY_OPTION, "options"), (Conventions.model_fields, "conventions")])
def test_every_option_and_convention_is_drawn_with_each_of_its_choices(fields, part):
    for name, field in fields.items():
        values = [getattr(book, part)[name] for book in drawn() if name in getattr(book, part)]
        assert values, f"Add {name} to tests/laws/choices.py."
        assert all(choice in values for choice in choices_of(field)), name
    assert set(OPTIONS) | set(CONVENTIONS) <= set(EVERY_OPTION) | set(Conventions.model_fields)


def test_every_edition_method_load_code_material_shape_and_axis_is_drawn():
    settings = [book.settings for book in drawn()]
    every_method = {(name, method) for name, edition in EDITIONS.items() for method in edition.methods}
    assert {(each["standard"], each["method"]) for each in settings} == every_method
    assert {each["load_code"] for each in settings} == set(load_codes(CHECKOUT))
    assert {book.material for book in drawn()} == {*STEEL, *WOOD}
    assert {book.member.get("shape") for book in drawn()} >= set(SHAPES)
    assert {axis for book in drawn() for axis in book.case} == set(AXES) == {each.base for each in axes.AXES.values()}


def test_every_flag_of_select_is_drawn():
    only_narrow_the_list = {"depth_in", "flange_in", "fy_ksi"}
    set_by_the_book = {"use", "span_ft", "height_ft"}
    assert {*DEMANDS, "unsheathed"} == Demand.names_read() - only_narrow_the_list - set_by_the_book
    assert {*OF_EVERY_USE, "axial_kips", "spans"}.union(*FLAGS.values()) == set(DEMANDS)


def test_the_manual_lists_every_law_and_every_exception_with_its_clause():
    manual = (CHECKOUT / "docs/laws.md").read_text(encoding="utf-8")
    assert [law.__name__ for law in LAWS if f"`{law.__name__}`" not in manual] == []
    listed = re.findall(r"^\| ([^|]+) \| ([^|]+) \|", manual.partition("## Exceptions")[2].partition("\n## ")[0], re.M)
    assert listed[1:] == [(each.name, each.clause) for each in EXCEPTIONS]
