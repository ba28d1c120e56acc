import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

from support import PLAIN_SETTINGS, TINY_MEMBERS, TINY_SETTINGS, Project

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")
SLOWEST = ("product", "workflow", "publish", "advice", "releases", "preview")


def pytest_collection_modifyitems(items):
    """The slowest folders go first, so that the workers finish together."""
    order = {folder: at for at, folder in enumerate(SLOWEST)}
    items.sort(key=lambda item: order.get(item.path.parent.name, len(order)))


@pytest.fixture
def tiny(tmp_path):
    """A small bilingual project, in a folder whose name has a space and an accent."""
    return Project(tmp_path / "aciérie du nord", "tiny").write(TINY_SETTINGS, TINY_MEMBERS)


@pytest.fixture
def example(tmp_path):
    return lambda name: Project.from_example(tmp_path / name, name)


@pytest.fixture
def plain(tmp_path):
    """One stud and its properties, by S100-16 and ASD."""
    return Project(tmp_path / "plain", "t").write(PLAIN_SETTINGS, "designation,fy_ksi\n600S162-54,50\n")


@pytest.fixture(scope="module")
def browser():
    """The system's Chromium or Chrome, or else Playwright's own."""
    from playwright.sync_api import sync_playwright

    installed = next(filter(None, map(shutil.which, ("chromium", "google-chrome", "chromium-browser"))), None)
    with sync_playwright() as playwright:
        if not installed and not Path(playwright.chromium.executable_path).exists() and not os.environ.get("CI"):
            pytest.skip("needs a browser, which ./test.sh installs")
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
        yield playwright.chromium.launch(executable_path=installed, args=quiet)


@pytest.fixture
def show(browser, tmp_path):
    pages, errors = [], []

    def open_page(html, **options):
        (path := tmp_path / f"{len(pages)}.html").write_text(html, encoding="utf-8")
        pages.append(page := browser.new_page(**options))
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: request.url.startswith(("file:", "data:")) or errors.append(request.url))
        page.goto(path.as_uri())
        return page

    yield open_page
    for page in pages:
        page.close()
    assert errors == []
