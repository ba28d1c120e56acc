"""A project on disk, and the few ways in which tests drive it."""

import contextlib
import csv
import io
import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml

from loadbook.catalog.conventions import Conventions
from loadbook.catalog.settings import Settings
from loadbook.catalog.tabular import Row
from loadbook.checks.beam_column import axial_capacity
from loadbook.cli import main
from loadbook.loads.cases import Service
from loadbook.materials import EDITIONS
from loadbook.materials.steel.reader.rows import steel_member
from loadbook.project.load import load_publication
from loadbook.project.paths import Paths
from loadbook.publish.compose.table_notes import notes_of
from loadbook.publish.model.book import Book
from loadbook.releases.accepted import read_accepted
from loadbook.releases.review import Review
from loadbook.releases.snapshot import snapshot_of
from loadbook.releases.store import Releases
from loadbook.standards.beam_column_member import Post
from loadbook.standards.edition import Basis
from loadbook.tables.solve import calculate
from loadbook.workflow.new_project import start_project

CHECKOUT = Path(__file__).parent.parent
EXAMPLES = (
    "cssbi-58",
    "cssbi-58-current",
    "esr-2054",
    "bailey",
    "us-current",
    "tall-walls",
    "wall-notes",
    "custom-sections",
    "purlins",
    "deck",
    "canada-current",
    "tall-walls-current",
    "wood-us",
    "wood-canada",
)
BOOKS = (*EXAMPLES, "catalogue")
TINY_SETTINGS = """\
format: 1
title: {en: Tiny tables, fr: Petits tableaux}
layout: cssbi-58
standard: nas-2001
method: lsd
load_code: nbc-1995
languages: [en, fr]
tables:
  - id: properties
    kind: section-properties
    quantities: [weight, area, mrx_perforated, vr]
  - id: heights
    kind: wall-heights
    tag: stud
    grid: {load_psf: [10, 30], spacing_in: [16, 24]}
    quantities: [height_strength, height_l360]
    options: {mark_crippling: true}
  - id: axial
    kind: axial-loads
    tag: stud
    pressure: factored
    grid: {height_ft: [8, 14], load_psf: [0, 40], spacing_in: [24]}
"""
TINY_MEMBERS = """\
designation,fy_ksi,tags,lip_in
362S162-33,33,stud,
600S162-54,50,stud,0.5
600T125-54,50,track,
"""


PLAIN_SETTINGS = """\
format: 1
title: Test
layout: plain
standard: s100-16
method: asd
tables:
  - id: p
    kind: section-properties
    quantities: [area, ix, va_perforated, mrx_perforated]
"""


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


def book_of(root, name):
    publication = load_publication(Paths(root, name)).publication
    return Book(root, publication, *calculate(publication))


@cache
def shipped(name):
    return book_of(CHECKOUT, name)


def design(designation, standard="nas-2001", method="lsd", conventions=None, **fields):
    row = Row("test", 1, {"designation": designation} | {name: str(value) for name, value in fields.items()})
    member = steel_member(row, Settings.model_construct(), [])
    return EDITIONS[standard].design(member, Basis(method, Conventions(**(conventions or {}))))


def axial_load(stud, L, w, braced_at):
    return axial_capacity(stud, L, w, Post(braced_at), without_wind=Service(), with_wind=Service())


def shipped_design(name, key):
    publication = shipped(name).publication
    return publication.design(publication.members[key])


def causes(review):
    return {cause.text for change in review.real for cause in change.causes}


def read_csv(path):
    return list(csv.DictReader(io.StringIO(path.read_text(encoding="utf-8"))))


def reference(name):
    """Printed values that may not be redistributed. The test is skipped unless they lie beside the checkout."""
    path = CHECKOUT.parent / "shared/reference" / name
    if not path.exists():
        pytest.skip(f"{name} is not here")
    return read_csv(path)


def half_empty_pages(pdf):
    """The numbers of the pages whose ink ends above the middle of their frame, and how many were looked at."""
    import pypdfium2
    from PIL import ImageOps

    pages, found = list(pypdfium2.PdfDocument(pdf))[1:-1], []
    for number, page in enumerate(pages, 2):
        picture = page.render(scale=0.5, grayscale=True).to_pil()
        frame = picture.crop((0, 17, picture.width, picture.height - 23))
        found += [number] * (ImageOps.invert(frame.convert("L")).getbbox()[3] < frame.height / 2)
    return found, len(pages)


class Project:
    def __init__(self, root, name):
        self.root, self.name, self.paths = root, name, Paths(root, name)
        self.settings, self.members = root / self.paths.settings_file, root / f"config/members/{name}.csv"
        self.output = self.paths.output

    @classmethod
    def from_example(cls, root, name):
        start_project(root, name)
        return cls(root, name)

    def write(self, settings, members):
        self.put(self.settings, settings)
        self.put(self.members, members)
        return self

    def put(self, path, content):
        path = self.root / path
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def edit(self, path, old, new):
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_bytes(text.replace(old, new).encode())

    def set(self, **values):
        content = yaml.safe_load(self.settings.read_text(encoding="utf-8")) | values
        self.put(self.settings, yaml.safe_dump(content, allow_unicode=True, sort_keys=False))
        return self

    def run(self, *words):
        out, err = io.StringIO(), io.StringIO()
        with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
            status = main([words[0], "--project", str(self.root), *map(str, words[1:])])
        return Outcome(status, out.getvalue(), err.getvalue())

    def build(self, *words, formats="csv"):
        return self.run("build", "--formats", formats, "--cores", "2", *words)

    def start(self, *words, environment=None, **options):
        command = [sys.executable, "-m", "loadbook", *words]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        return subprocess.Popen(command, cwd=self.root, env=os.environ | (environment or {}), **pipes, **options)

    def book(self):
        return book_of(self.root, self.name)

    def cells(self):
        return {cell.identity: cell for cell in self.book().cells}

    def values(self):
        """The values of a table that has one member and one case, by quantity. A blank is zero."""
        return {cell.quantity: float(cell.value or 0) for cell in self.book().cells}

    def only_cell(self):
        (cell,) = self.book().cells
        return cell

    def listing(self, **columns):
        """Make this its only member."""
        self.put(self.members, f"{','.join(columns)}\n{','.join(map(str, columns.values()))}\n")
        return self

    def printed(self, member, quantity):
        (cell,) = (cell for cell in self.book().cells if (cell.member, cell.quantity) == (member, quantity))
        return cell.printed + cell.flags

    def table(self, kind, grid=None, **more):
        """Make this its only table."""
        return self.set(tables=[{"id": "x", "kind": kind, **({"grid": grid} if grid else {}), **more}])

    def notes(self, table="x"):
        book = self.book()
        plans = [plan for plan in book.plans if plan.table.id == table]
        return " ".join(words[0] for words in notes_of(book, plans)).replace("\u00a0", " ")

    def snapshot(self, engine="this"):
        return snapshot_of(self.book(), engine)

    def freeze(self, name="r1", engine="this"):
        """A release, without the workflow."""
        Releases(self.paths).write(name, self.snapshot(engine), {})
        return self

    def review(self, against="r1"):
        book = self.book()
        return Review(book, Releases(self.paths).read(against), snapshot_of(book, "this"), read_accepted(self.paths))

    def published(self):
        return {path.name: path.read_bytes() for path in self.output.iterdir() if path.is_file()}


def find(page, table=None, **fields):
    """Put a question to the finder, as a person would. Gives the rows of the members that pass.

    `table` counts the tables that it offers. Without one, give `use`.
    """
    if table is None:
        page.select_option("#finder-use", fields.pop("use"))
    else:
        page.select_option("#finder-table", index=table + 1)
    for name, value in fields.items():
        field = page.locator(f"#finder-form [name={name}]")
        if field.is_hidden():
            page.click("#finder-more summary")
        if isinstance(value, bool):
            field.set_checked(value)
        elif field.evaluate("field => field.tagName") == "SELECT":
            field.select_option(str(value))
        else:
            field.fill(str(value))
    page.locator("#finder-form button").press("Enter")
    return page.eval_on_selector_all(
        "#finder-results:not([hidden]) tbody tr",
        "rows => rows.map(row => [...row.cells].map(cell => cell.textContent))",
    )


def program(name):
    """A checker that ./test.sh installs. Under CI it must be there."""
    if not (path := shutil.which(name)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {name}, which ./test.sh installs with conda")
    return path
