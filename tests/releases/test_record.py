"""The record holds all that a reader relies on, and the approval, the comparison and the gate all read it."""

import io
import random
import re
import shutil
from dataclasses import replace
from html import unescape

import pypdf
import pytest
import yaml

from loadbook.base import limits
from loadbook.base.errors import InputError
from loadbook.base.resources import SHIPPED
from loadbook.publish.model import phrases
from loadbook.publish.model.book import Approver
from loadbook.publish.print.edition import brochure_pdf
from loadbook.publish.web.edition import web_page
from loadbook.releases import record
from loadbook.releases.approvals import record_approval, standing_of
from loadbook.releases.people import may_be_one_person
from loadbook.releases.record import changed_parts
from loadbook.releases.review import Review
from loadbook.releases.snapshot import snapshot_of
from loadbook.workflow.checking import check_inputs
from support import CHECKOUT, Project

# What the manual says that a reprint may change.
IMPRINT = re.compile(r"brand\.(name|tagline|contact)|document\.")
OWN_PHRASES = "templates/locales/en.yaml"


@pytest.fixture
def rich(tmp_path):
    leaving_out = shutil.ignore_patterns("approvals", "releases")
    return Project(
        shutil.copytree(CHECKOUT / "tests/data/format-1-approved", tmp_path / "p", ignore=leaving_out), "walls"
    )


def approve(project, by="A. Engineer"):
    record_approval(project.paths, project.book(), Approver(by, "", "2026-05-04"))
    return project


def standing(project):
    return standing_of(project.paths, project.book())


def web_words(book):
    """With its pictures, and with the data from which its scripts write."""
    page = re.sub(r"(?s)<style>.*?</style>|<script>.*?</script>", "", web_page(book))
    return unescape(re.sub(r"<(?!img)[^>]*>", " ", page)).split()


def pdf_words(book):
    pages = pypdf.PdfReader(io.BytesIO(brochure_pdf(book, None, 1).content)).pages
    return " ".join(page.extract_text() for page in pages).split()


def leaves(tree, path=()):
    if isinstance(tree, dict | list):
        for key, branch in tree.items() if isinstance(tree, dict) else enumerate(tree):
            yield from leaves(branch, (*path, key))
    else:
        yield path, tree


def other_than(value):
    return not value if isinstance(value, bool) else value + " too" if isinstance(value, str) else value * 1.2


def edited_settings(path):
    for (*parents, last), value in leaves(yaml.safe_load(path.read_text())):
        branch = content = yaml.safe_load(path.read_text())
        for key in parents:
            branch = branch[key]
        branch[last] = other_than(value)
        yield ".".join(map(str, (*parents, last))), path, yaml.safe_dump(content, allow_unicode=True, sort_keys=False)


def edited_files(project):
    """Each number and each word of the lists, the pages and the drawings."""
    for path in (project.members, *sorted(project.root.glob("config/content/*"))):
        text = path.read_text()
        start = text.index("\n") if path.suffix == ".csv" else text.index(">") if path.suffix == ".svg" else 0
        for found in re.compile(r"\d+|[a-z]{5,}").finditer(text, start):
            other = str(int(found[0]) + 1) if found[0].isdigit() else found[0] + "s"
            yield f"{path.name} at {found.start()}", path, text[: found.start()] + other + text[found.end() :]


def edited_phrases(project, page, chance, count):
    """Some of the shipped ones that this book prints."""
    text, own = " ".join(page), (project.root / OWN_PHRASES).read_text()
    shipped = phrases.locale(SHIPPED, "en")
    printed = [
        key for key, words in shipped.items() if len(words) > 8 and words[:30] in text and key != "note.supplied"
    ]
    for key in chance.sample(printed, count):
        yield key, project.root / OWN_PHRASES, own + yaml.safe_dump({key: "Other words"})


def edited_templates(project, names):
    for name in names:
        text = (SHIPPED / "templates" / name).read_text()
        at = text.rindex("{% endblock %}") if "extends" in text else max(text.rfind("</"), 0)
        yield name, project.root / "templates" / name, text[:at] + "<p>Add a tenth.</p>" + text[at:]
    yield "no notes", project.root / "templates/notes.html", ""


def words_that_changed(project, edits, words_of):
    """Holds the record to each edit in turn. Returns those that changed the words."""
    book = project.book()
    before, words, found = snapshot_of(book, "this"), words_of(book), []
    for name, path, content in list(edits):
        original = path.read_bytes() if path.exists() else None
        project.put(path, content)
        try:
            check_inputs(project.paths)
            book = project.book()
        except InputError:
            book = None
        if book and words_of(book) != words:
            found.append(name)
            after = snapshot_of(book, "this")
            assert after.checksums != before.checksums, name
            if not IMPRINT.match(name):
                assert changed_parts(before.checksums, after.checksums), f"an approval would outlive {name}"
                review = Review(book, replace(before, name="r1"), after)
                assert review.real or review.comparison.texts or review.comparison.idle or review.carried_over, name
        path.unlink() if original is None else path.write_bytes(original)
    return found


@pytest.mark.slow
@pytest.mark.parametrize(("inputs", "least"), [("settings", 25), ("files", 20), ("phrases", 10), ("templates", 6)])
def test_whenever_the_words_of_the_web_page_change_the_record_does(rich, inputs, least):
    edits = {
        "settings": lambda: edited_settings(rich.settings),
        "files": lambda: edited_files(rich),
        "phrases": lambda: edited_phrases(rich, web_words(rich.book()), random.Random(29), 20),
        "templates": lambda: edited_templates(
            rich, ("article.html", "table.html", "notes.html", "web.html", "cover.html")
        ),
    }[inputs]()
    assert len(words_that_changed(rich, edits, web_words)) >= least


@pytest.mark.slow
def test_whenever_the_words_that_only_the_pdf_has_change_the_record_does(rich):
    rich.set(tables=[yaml.safe_load(rich.settings.read_text())["tables"][-1]], examples=[], languages=["en"])
    footer = ("footer", rich.root / OWN_PHRASES, "review-short: Fit for any use\n")
    edits = [footer, *edited_templates(rich, ("front.html", "text-table.html"))]
    assert words_that_changed(rich, edits, pdf_words) == ["footer", "front.html", "text-table.html", "no notes"]


@pytest.mark.parametrize(
    ("file", "content", "cause"),
    [
        (OWN_PHRASES, "unmarked: {crippling-mark: Any bearing will do.}", "phrases"),
        (OWN_PHRASES, "dimension: {specified: Factored wind load}", "headings of heights"),
        ("templates/notes.html", "", "templates"),
        ("templates/styles/custom.css", ".notes-list { color: red; display: none }", "templates"),
        ("templates/styles/custom.css", 'td::after { content: "0" }', "templates"),
    ],
)
def test_the_projects_own_wording_lapses_an_approval_and_shows_in_the_comparison(rich, file, content, cause):
    approve(rich).freeze().put(file, content)
    assert cause in standing(rich).doubts[0]
    assert (rich.review().verdict["change"] > 0, rich.review().designs_stand) == (True, False)


def test_looks_are_outside_the_record(rich):
    approve(rich).freeze().put("templates/styles/custom.css", "h2 { color: red; align-content: center }")
    rich.put("templates/notes.html", (SHIPPED / "templates/notes.html").read_text().replace("notes-list", "mine"))
    rich.put(OWN_PHRASES, (rich.root / OWN_PHRASES).read_text() + "report: {title: Our changes}\n")
    rich.edit(rich.root / "config/content/installation.md", "carries a", "carries\r\na")
    rich.edit(rich.settings, "name: Example Framing", "name: Other Framing, colour: '#112233'")
    rich.set(paper="a4", document={"revision": "B"})
    assert standing(rich).approvers
    assert (rich.review().comparison.texts, rich.review().designs_stand) == ([], True)


def test_a_load_in_a_page_is_compared_in_its_own_words(rich):
    rich.freeze().edit(rich.root / "config/content/installation.md", "100", "900")
    review = rich.review()
    ((place, old, new),) = review.comparison.texts
    assert (place, old[-13:], new[-13:]) == ("pages", "up to 100 lb.", "up to 900 lb.")
    assert (review.designs_stand, review.changed_places[0][0]) == (False, "The page “Installation”")


def test_the_title_of_a_chapter_is_in_the_record(rich):
    book = approve(Project(rich.root, "book")).freeze()
    book.edit(book.settings, "title: Floors", "title: Roofs")
    assert "chapters" in standing(book).doubts[0]
    assert [each.place for each in book.review().comparison.texts] == ["chapters"]


def test_loadbooks_own_rewording_lapses_no_approval_and_hides_no_edit(rich, monkeypatch):
    approve(rich).freeze()
    merged = phrases._merged

    def reworded(sources):
        is_shipped = sources and sources[0].path.is_relative_to(SHIPPED)
        return merged(sources) | ({"note.limiting-height": "In other words."} if is_shipped else {})

    monkeypatch.setattr(phrases, "_merged", reworded)
    monkeypatch.setattr(record, "_loadbook", lambda: "a later one")
    assert standing(rich).approvers
    review = rich.review()
    assert ({each.place for each in review.reworded}, review.comparison.texts) == (
        {"heights/notes", "plain-heights/notes"},
        [],
    )

    assert (review.verdict["change"], review.designs_stand) == (0, False)

    rich.edit(rich.settings, "both flanges", "one flange")
    assert rich.review().comparison.texts == [("heights/notes", "Brace both flanges.", "Brace one flange.")]


@pytest.mark.parametrize(
    ("column", "old", "new", "trips", "fell"),
    [
        ("", "1 hr", "2 hr", True, True),
        ("", "2 hr", "1 hr", True, True),
        ("", "2 hr", "", True, True),
        (", unsafe: neither", "1 hr", "2 hr", False, False),
        (", unsafe: higher", "1 hr", "1 1/2 hr", True, False),
        (", unsafe: higher", "2 hr", "3/4 hr", False, True),
        (", unsafe: higher", "2 hr", "90 min", True, True),
        (", unsafe: lower", "2 hr", "1 hr", True, False),
        (", order: [1 hr, 90 min, 2 hr]", "2 hr", "90 min", False, True),
        (", order: [1 hr, 90 min, 2 hr]", "1 hr", "90 min", True, False),
    ],
)
def test_a_changed_text_trips_the_gate_unless_its_column_says_that_it_is_safe(rich, column, old, new, trips, fell):
    rich.edit(rich.settings, "title: Fire rating", f"title: Fire rating{column}")
    rich.freeze().edit(rich.root / "config/content/composite.csv", old, new)
    review = rich.review()
    assert (review.verdict["increase"], len(review.falls), review.designs_stand) == (trips, fell, False)


def test_a_column_cannot_be_called_safe_in_the_edit_that_changes_it(rich):
    rich.freeze().edit(rich.settings, "title: Fire rating", "title: Fire rating, unsafe: neither")
    rich.edit(rich.root / "config/content/composite.csv", "1 hr", "2 hr")
    assert rich.review().verdict["increase"] == 1


@pytest.mark.parametrize(
    ("old", "new", "carried"),
    [
        ("362S162-33,33,0.5", "362S162-33,33,0.4", [("composite", "362S162-33", False)]),
        ("362S162-33,33,0.5,galvanized,\n", "", [("composite", "362S162-33", True)]),
        ("600S162-54,50", "600S162-54,33", [("", "600S162-54-33ksi", False), ("composite", "600S162-54", False)]),
        ("painted", "bare", []),
    ],
)
def test_a_supplied_or_tested_value_that_outlives_its_member_is_found(rich, old, new, carried):
    rich.freeze().edit(rich.members, old, new)
    assert [(each.table, each.row, each.is_withdrawn) for each in rich.review().carried_over] == carried


@pytest.mark.slow
def test_a_value_that_is_carried_over_trips_the_gate_until_it_is_renewed_or_accepted(rich):
    deck, gate = Project(rich.root, "deck").freeze(), ("diff", "deck", "--formats", "csv", "--fail-on", "increase")
    deck.edit(deck.members, "0.0295", "0.0280")
    tripped = deck.run(*gate)
    assert (tripped.status, "certified values have not: D22" in tripped.out) == (3, True)
    deck.put("config/accepted/deck.yaml", "against: r1\ncarried_over: {D*: The tests were of the thinner sheet.}\n")
    assert deck.run(*gate).status == 0

    rich.freeze().edit(rich.members, "362S162-33,33,0.5", "362S162-33,33,0.4")
    rich.edit(rich.root / "config/content/composite.csv", "15.5,1 hr", "15.0,3/4 hr")
    assert rich.review().carried_over == []


@pytest.mark.parametrize(
    ("one", "other", "is_one"),
    [
        ("Jane Doe", "Jane Doe, P.Eng.", True),
        ("Jane Doe PE", "Dr. Jane Doe P. Eng.", True),
        ("Doe, Jane", "Jane Q. Doe, S.E., LEED AP", True),
        ("Hélène Côté, ing.", "H. Cote", True),
        ("Jane Doe", "John Doe", False),
        ("Li Peng", "Li Wei", False),
        ("A. Engineer", "B. Engineer", False),
        ("Jane Doe, P.Eng.", "Paul Roy, P.Eng.", False),
        ("John Doe, Jr.", "John Doe, Sr.", False),
    ],
)
def test_one_person_is_known_under_any_title(one, other, is_one):
    assert may_be_one_person(one, other) == may_be_one_person(other, one) == is_one


def test_one_person_cannot_approve_twice(plain):
    found = standing(approve(approve(plain.set(approvals_needed=2), "Jane Doe"), "Jane Doe, P.Eng."))
    assert (found.approvers, "count as one person" in found.doubts[0]) == ((), True)


def test_a_book_is_a_draft_and_needs_approvals_as_its_chapters_do(rich):
    Project(rich.root, "deck").set(draft=True, approvals_needed=2)
    book = approve(Project(rich.root, "book"))
    assert ('class="draft"' in web_page(book.book()), standing(book).needed, standing(book).approvers) == (True, 2, ())


def test_chapters_share_one_limit_of_cells(rich, monkeypatch):
    sizes = [len(Project(rich.root, name).cells()) for name in ("floors", "deck")]
    monkeypatch.setattr(limits, "CELLS", sum(sizes) - 1)
    assert rich.run("check", "floors", "deck").status == 0
    assert "cells together" in rich.run("check", "book").err


@pytest.mark.slow
def test_the_approval_of_a_book_covers_its_chapters_when_they_are_built_with_it(rich):
    rich.settings.unlink()
    approve(Project(rich.root, "book"))
    assert rich.build("--require-approval").status == 0
    assert rich.build("deck", "--require-approval").status == 3
