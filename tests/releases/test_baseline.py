"""The notice, the history and the review are against what customers hold, whatever else has been released."""

import re
import shutil
import tempfile
from html import unescape
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, precondition, rule, run_state_machine_as_test

from loadbook.base import files
from loadbook.base.errors import InputError
from loadbook.project.history import earlier_revisions
from loadbook.publish.web.edition import web_page
from loadbook.releases.approvals import as_it_stands
from loadbook.releases.store import Releases
from loadbook.workflow.releasing import issue_book
from support import PLAIN_SETTINGS, Project

STAND = "still stand"


class Issue(NamedTuple):
    """A release as this test remembers it, apart from all that Loadbook stores."""

    name: str
    revision: str
    lip: float
    shelf_load: int
    values: dict


class Publisher:
    """Drives one publication without the workflow, and keeps its own account of what customers hold."""

    def __init__(self, root, names_revisions=True):
        self.project = Project(root, "t").write(PLAIN_SETTINGS, "")
        self.project.set(pages=[{"title": "Shelves", "file": "shelves.md"}])
        self.revision, self.formerly = "", []
        self.issues, self.imports, self.count = [], [], 0  # the issues leave out reprints
        self.edit(0.5, 100)
        if names_revisions:
            self.next_revision()

    def edit(self, lip, shelf_load):
        self.lip, self.shelf_load = lip, shelf_load
        self.project.listing(designation="600S162-54", fy_ksi=50, lip_in=lip)
        self.project.put("config/shelves.md", f"A shelf carries {shelf_load} lb.\n")

    def next_revision(self):
        self.revision = chr(ord(self.revision or "@") + 1)
        self.project.set(document={"revision": self.revision})

    def rename(self):
        old = self.project
        self.formerly.append(old.name)
        self.project = Project(old.root, old.name + "x").write(old.settings.read_text(), old.members.read_text())
        self.project.set(formerly=self.formerly)
        old.settings.unlink()

    def _name(self):
        self.count += 1
        return f"r{self.count}"

    def import_print(self):
        """One value, which is lower than any that the book will have."""
        name = self._name()
        rows = "table,member,case,quantity,printed\np,600S162-54-50ksi,,area,0.1\n"
        done = self.project.run("release", self.project.name, name, "--from-csv", self.project.put("print.csv", rows))
        assert done.status == 0, done.err
        self.imports.append(name)

    def _release(self, name):
        paths = self.project.paths
        book, standing = as_it_stands(paths, self.project.book())
        page = self.project.put(paths.brochure("html"), web_page(book))
        return issue_book(paths, name, book, standing, [page]), book

    def draft(self):
        self.project.set(draft=True, document={})
        self._release(self._name())
        self.project.set(draft=False, document={"revision": self.revision})

    def release(self):
        """Returns the words of its notice, having held them to what this test knows."""
        values = {identity: float(cell.printed) for identity, cell in self.project.cells().items()}
        now = Issue(self._name(), self.revision, self.lip, self.shelf_load, values)
        if any(each.revision == now.revision != "" and each[1:] != now[1:] for each in self.issues):
            with pytest.raises(InputError, match="already out"):
                self._release(now.name)
            return None
        folder, book = self._release(now.name)
        if not self.issues or self.issues[-1][1:] != now[1:]:
            self.issues.append(now)
            self.in_print = self.imports[-1:]
        facts = files.read_json(folder / "release.json")["issue"]
        self.notice = words_of(folder / f"issued/{self.project.name}.notice.html")
        if len(self.issues) == 1:
            assert [facts["against"]] == (self.in_print or [None])
            assert STAND not in self.notice
            return self.notice
        held = self.issues[-2]
        fell = sum(values[identity] < value for identity, value in held.values.items())
        assert (facts["against"], facts["fell"]) == (held.name, fell)
        assert (STAND in self.notice) == (not fell and held.shelf_load == now.shelf_load)
        assert (f"revision {held.revision}" if held.revision else f"release {held.name}") in self.notice
        if now.revision:
            assert [each.name for each in book.history] == [each.revision for each in self.issues[-2::-1]]
        return self.notice

    def site(self):
        folder = self.project.root / "site"
        done = self.project.run("site", folder)
        assert done.status == 0, done.err
        notices = [words_of(path) for path in folder.glob("*/*.notice.html")]
        assert any(STAND in each for each in notices) == (STAND in self.notice)
        for page in (each for each in folder.glob("*/*.html") if each.stem == each.parent.name):
            assert re.findall(r"A shelf carries (\d+)", page.read_text()) in ([], [str(self.issues[-1].shelf_load)])


def words_of(page):
    if not page.exists():
        return ""
    text = re.sub(r"(?s)<(style|script)\b.*?</\1>|<[^>]*>", " ", page.read_text(encoding="utf-8"))
    return " ".join(unescape(text).split())


class Publishing(RuleBasedStateMachine):
    @initialize(names_revisions=st.booleans())
    def start(self, names_revisions):
        self.root = Path(tempfile.mkdtemp())
        self.publisher = Publisher(self.root, names_revisions)

    def teardown(self):
        if hasattr(self, "root"):
            shutil.rmtree(self.root)

    @rule(lip=st.sampled_from([0.4, 0.5, 0.6]), shelf_load=st.sampled_from([100, 100, 900]), is_released=st.booleans())
    def edit(self, lip, shelf_load, is_released):
        self.publisher.edit(lip, shelf_load)
        if is_released:
            self.release(is_a_new_revision=True)

    @rule(is_a_new_revision=st.booleans())
    def release(self, is_a_new_revision):
        if is_a_new_revision and self.publisher.revision:
            self.publisher.next_revision()
        self.publisher.release()

    @rule(colour=st.sampled_from(["#112233", "#445566"]))
    def reprint(self, colour):
        self.publisher.project.set(brand={"colour": colour})
        self.publisher.release()

    @rule()
    def import_print(self):
        self.publisher.import_print()

    @rule()
    def draft(self):
        self.publisher.draft()

    @rule()
    def rename(self):
        self.publisher.rename()

    @precondition(lambda self: self.publisher.issues)
    @rule()
    def site(self):
        self.publisher.site()


@pytest.mark.slow
def test_no_sequence_of_steps_makes_the_notice_or_the_history_untrue():
    seeded = settings(
        max_examples=12,
        stateful_step_count=12,
        derandomize=True,
        database=None,
        phases=[Phase.generate],  # shrinking a failure would take minutes
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(Publishing, settings=seeded)


@pytest.mark.slow
def test_a_fall_is_told_past_an_import_a_draft_a_new_name_and_a_reprint(tmp_path):
    publisher = Publisher(tmp_path)
    publisher.release()
    publisher.edit(0.4, 100)
    for step in (publisher.import_print, publisher.draft, publisher.rename, publisher.next_revision):
        step()
    notice = publisher.release()
    assert "allow less than in revision A" in notice
    publisher.project.set(brand={"colour": "#112233"})
    assert publisher.release() == notice
    publisher.site()
    assert [(each.name, each.fell > 0) for each in earlier_revisions(publisher.project.paths, "C")] == [
        ("B", True),
        ("A", False),
    ]


@pytest.mark.slow
def test_a_build_sets_its_notice_and_review_against_the_last_issue_and_the_release_keeps_the_review_that_was_read(
    tmp_path,
):
    publisher = Publisher(tmp_path)
    publisher.release()
    publisher.import_print()
    publisher.edit(0.4, 100)
    publisher.next_revision()
    project = publisher.project
    built = project.build("--notice", "--review", formats="html")
    assert "Customers hold r1" in built.err
    assert "allow less than in revision A" in words_of(project.paths.brochure("notice.html"))
    review = project.paths.brochure("review.html")
    assert "r2" not in words_of(review)

    signed = project.put(review, review.read_bytes() + b"<!-- read and signed -->").read_bytes()
    assert project.run("approve", "t", "--by", "A. Engineer").status == 0
    assert project.build(formats="html").status == project.run("release", "t", "r3").status == 0
    releases = Releases(project.paths)
    assert [path.read_bytes() for path in releases.reviews("r3").values()] == [signed]
    assert not any("review" in name for name in releases.issued("r3"))
