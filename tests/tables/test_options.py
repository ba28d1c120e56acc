"""Each kind of table has its own options and axes, and old spellings give the old values."""

import json

import pytest
from jsonschema import Draft202012Validator

from loadbook import InputError
from loadbook.catalog.conventions import Conventions
from loadbook.kinds import KINDS
from loadbook.project.schema import settings_schema
from loadbook.releases.accepted import Acceptance
from loadbook.releases.record import input_sums
from loadbook.tables.publication import Publication
from support import causes

SPANS = {"span_ft": [16]}
FLOOR = {"dead_psf": [10], "live_psf": [40], "spacing_in": [16], "limit": [360]}
WALL = {"load_psf": [20], "spacing_in": [16], "limit": [360]}
EXAMPLE = {"title": "A wall", "table": "x", "height_ft": 10, "spacing_in": 16, "wind_psf": 20}


@pytest.fixture
def stud(plain):
    return plain.listing(designation="600S162-54", fy_ksi=50)


def fault(project):
    with pytest.raises(InputError) as raised:
        project.book()
    (only,) = raised.value.faults
    return str(only)


def line_of(project, text):
    return next(at for at, line in enumerate(project.settings.read_text().splitlines(), 1) if text in line)


@pytest.mark.parametrize(
    ("kind", "grid", "options", "field", "cause"),
    [
        ("header-loads", SPANS, {"rise": 4}, "options.rise", "means nothing to a header-loads table, which reads: "),
        ("header-loads", SPANS, {"punchd": True}, "options.punchd", "Did you mean punched?"),
        ("header-loads", SPANS, {"deflection_limit": 5}, "options.deflection_limit", "equal to 30"),
        ("header-loads", SPANS | {"limit": [240]}, {}, "grid.0.limit", "Give it under options."),
        ("header-loads", SPANS | {"screw": [10]}, {}, "grid.0.screw", "table are: span_ft, spans."),
        ("screws", {"screw": 10}, {}, "grid.0.screw", "should be a valid list"),
        ("joist-spans", FLOOR, {"repetitive": False}, "options.repetitive", "means nothing to steel under s100-16."),
    ],
)
def test_a_fault_in_an_option_or_an_axis_names_its_file_line_and_cause(stud, kind, grid, options, field, cause):
    found = fault(stud.table(kind, grid, options=options))
    line = line_of(stud, f" {field.rpartition('.')[2]}:")
    assert f"{stud.name}.yaml, line {line}, tables.0.{field}" in found
    assert cause in found


def test_the_old_spelling_of_a_limit_gives_the_same_cells_and_the_same_checksums(stud):
    usual = stud.table("header-loads", SPANS).book()
    old = stud.table("header-loads", SPANS, options={"deflection_limit": 720}).book()
    new = stud.table("header-loads", SPANS, options={"limit": 720}).book()
    assert old.cells == new.cells
    assert float(new.cells[0].value) == pytest.approx(float(usual.cells[0].value) / 2)  # deflection governs both
    assert input_sums(old.publication) == input_sums(new.publication)
    assert new.publication.to_json()["settings"]["tables"][0]["options"]["deflection_limit"] == 720
    both = stud.table("header-loads", SPANS, options={"limit": 720, "deflection_limit": 240})
    assert "deflection_limit is the old spelling of limit" in fault(both)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ({"outline_strength": "effective-width"}, "effective-width-all-shapes"),
        ({"local_buckling": "direct-strength"}, "direct-strength"),
        ({"local_buckling": "direct-strength", "outline_strength": "effective-width"}, "direct-strength-channels-only"),
    ],
)
def test_the_two_old_methods_for_local_buckling_are_read_as_one_and_stored_as_they_were(old, new):
    """A checksum is of what is not at its default, in the order that the first releases had."""
    typed = {"cold_work": "bending", **old, "deck_inertia": "averaged"}
    conventions = Conventions.model_validate(typed)
    assert conventions.local_buckling == new
    assert list(conventions.model_dump(exclude_defaults=True).items()) == list(typed.items())
    assert Conventions.model_validate(conventions.model_dump()).local_buckling == new


@pytest.mark.parametrize(
    "conventions",
    [
        {"local_buckling": "effective-width-all-shapes", "outline_strength": "direct-strength"},
        {"outline_strength": "widths"},
    ],
)
def test_an_old_method_that_cannot_be_read_says_what_to_write(stud, conventions):
    assert "outline_strength is now part of local_buckling" in fault(stud.set(conventions=conventions))


def test_an_old_acceptance_covers_only_the_method_that_it_named():
    accepted = Acceptance(cause="conventions.outline_strength", up_to_percent=50, reason="Agreed")
    assert accepted.covers("conventions.local_buckling effective-width -> effective-width-all-shapes")
    assert not accepted.covers("conventions.local_buckling effective-width -> direct-strength")
    assert not accepted.covers("conventions.local_buckling direct-strength -> effective-width-all-shapes")


@pytest.mark.parametrize(("old", "new"), [(True, "segments"), (False, "as-the-publication")])
def test_bay_by_bay_is_read_as_a_tables_member_buckling_and_stored_as_it_was(old, new):
    options = KINDS["span-loads"].options.model_validate({"bay_by_bay": old})
    assert options.member_buckling == new
    assert options.model_dump()["bay_by_bay"] is old
    accepted = Acceptance(cause="options.bay_by_bay false -> true", up_to_percent=50, reason="Agreed")
    assert accepted.covers("options.member_buckling as-the-publication -> segments")


def test_an_acceptance_that_names_the_old_spelling_still_covers_the_change(stud):
    stud.table("header-loads", SPANS, options={"deflection_limit": 480}).freeze()
    review = stud.table("header-loads", SPANS, options={"limit": 360}).review()
    (cause,) = causes(review)
    assert cause == "options.limit 480 -> 360"
    assert Acceptance(cause="options.deflection_limit", up_to_percent=50, reason="Agreed").covers(cause)
    assert not Acceptance(cause="options.total_limit", up_to_percent=50, reason="Agreed").covers(cause)


@pytest.mark.parametrize(
    ("typed", "is_sheathed"),
    [({}, True), ({"unsheathed": True}, False), ({"sheathed": "no"}, False), ({"sheathed": True}, True)],
)
def test_an_example_is_sheathed_unless_either_spelling_says_otherwise(stud, typed, is_sheathed):
    publication = stud.table("wall-heights", WALL).set(examples=[EXAMPLE | typed]).book().publication
    assert publication.settings.examples[0].sheathed is is_sheathed
    assert Publication.from_json(publication.to_json()).settings.examples[0].sheathed is is_sheathed


@pytest.mark.parametrize("spelling", ["sizes", "families"])
def test_either_spelling_makes_members_from_lists_of_sizes(stud, spelling):
    stud.set(**{spelling: [{"depths": [800], "flanges": [200], "mils": [68], "fy_ksi": 50}]})
    assert set(stud.book().publication.members) == {"600S162-54-50ksi", "800S200-68-50ksi"}


def test_a_release_that_stored_every_kinds_options_and_axes_reads_as_its_own_kind(stud):
    publication = stud.table("joist-spans", FLOOR).book().publication
    stored = json.loads(json.dumps(publication.to_json()))
    (table,) = stored["settings"]["tables"]
    table["options"] |= {"head_in": 0.3125, "deflection_limit": 360, "givens": {}}
    table["grid"][0] |= {"screw": None, "span_ft": None}
    assert Publication.from_json(stored).settings.tables == publication.settings.tables


def test_a_table_that_changes_its_kind_has_that_for_a_cause(stud):
    stud.table("joist-line-loads", SPANS, quantities=["load=load_total"], options={"limit": 480}).freeze()
    (cause,) = causes(stud.table("header-loads", SPANS, options={"limit": 480, "punched": True}).review())
    assert cause.startswith("kind joist-line-loads -> header-loads")
    assert "limit" not in cause


def test_the_schema_gives_each_kind_its_own_options_with_their_defaults_and_help():
    schema = json.loads(settings_schema())
    for kind in KINDS.values():
        for model in (kind.options, kind.grid):
            described = schema["$defs"][model.__name__]["properties"]
            assert [name for name in model.model_fields if not described[name].get("description")] == []
    assert schema["$defs"]["JoistSpanOptions"]["properties"]["bearing_in"]["default"] == 3.5
    assert schema["$defs"]["DeckLoadOptions"]["properties"]["bearing_in"]["default"] == 1.5

    def is_valid(**table):
        book = {"format": 1, "title": "T", "layout": "plain", "standard": "s100-16", "method": "asd"}
        return Draft202012Validator(schema).is_valid(book | {"tables": [{"id": "x", **table}]})

    assert is_valid(kind="screws", grid={"screw": [10]}, options={"head_in": 0.5})
    assert is_valid(kind="header-loads", grid=[SPANS], options={"deflection_limit": 240})
    assert not is_valid(kind="header-loads", options={"head_in": 0.5})
    assert not is_valid(kind="header-loads", grid={"screw": [10]})
