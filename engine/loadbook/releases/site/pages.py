"""The site's own pages: the home page, and one for each book and each product."""

import re
from functools import cached_property
from itertools import groupby, pairwise
from pathlib import Path
from typing import Any
from urllib.parse import quote

from loadbook.catalog.settings import Settings
from loadbook.publish.model.phrases import Phrases, Said, distinct, on_one_line
from loadbook.publish.model.templates import render
from loadbook.releases.by_product import WITHDRAWN, ProductChange, changes_between
from loadbook.releases.site.fates import Fates, in_natural_order
from loadbook.releases.site.marks import link, script_with_source
from loadbook.releases.site.shelf import Issue, ReleaseSeries, phrases_for

MOST_UNGROUPED = 24  # products in one list


def _page(
    root: Path, template: str, say: Phrases, settings: Settings, scripts: tuple[str, ...], **values: Any
) -> bytes:
    script, source = script_with_source(root, *scripts)
    return render(
        root,
        template,
        say=lambda key, **figures: on_one_line(say(key, **figures)),
        said=say,
        language=say.languages[0],
        languages=say.languages,
        brand=settings.brand,
        script=script,
        script_source=source,
        **values,
    ).encode()


def _series_of(name: str) -> str:
    """600S, of a standard designator. Of any other name, its first word."""
    found = re.match(r"\d+[A-Z]+(?=\d)|[^\s-]*", name)
    return found[0] if found else ""


class BookPages:
    def __init__(self, root: Path, series: ReleaseSeries) -> None:
        self.root, self.series, self.fates = root, series, Fates(series)
        self.current, self.home, self.say = series.current, series.name, series.current.say
        self.title = on_one_line(self.say.text(self.current.settings.title))

    def address_of(self, role: str) -> str:
        """Of a file of the current release. Empty if it has none."""
        file = self.current.file_for(role)
        return file and f"{self.home}/{file}"

    def _address(self, issue: Issue, file: str) -> str:
        return f"{self.home}/{file}" if issue is self.current else f"{issue.folder}/superseded/{issue.name}/{file}"

    def _facts(self, issue: Issue) -> list[str]:
        """A line in each language."""
        say = self.say
        lines = [say(f"document.{name}", value=value) for name, value in issue.settings.document if value]
        date = issue.facts.get("date")
        lines.append(say("site.released", name=issue.name, date=date) if date else say("site.release", name=issue.name))
        lines += map(say.value, issue.settings.evaluation_reports)
        if approvals := issue.facts.get("approvals"):
            lines.append(say("approved.review-short", names=", ".join(each["by"] for each in approvals)))
        if issue.settings.title != self.current.settings.title:
            lines.insert(0, say.text(issue.settings.title))
        return distinct(say.join(lines, " · "))

    def told(self, issue: Issue, page: str) -> dict[str, Any]:
        """What a page says of one release."""
        books = []
        for file in issue.files:
            if self.say.has(key := f"site.{issue.role_of(file).replace('.', '-')}"):
                books.append((link(page, self._address(issue, file)), on_one_line(self.say(key))))
        sheets = [
            (link(page, self._address(issue, file)), self.fates.name(key, self.say))
            for key, file in issue.sheets.items()
        ]
        sheets.sort(key=lambda sheet: in_natural_order(sheet[1]))
        return {
            "facts": self._facts(issue),
            "books": books,
            "sheets": sheets,
            "reprinted": self.series.is_current(issue),
        }

    def products(self, page: str) -> list[dict[str, Any]]:
        """Each product that the book has ever had, for a list and its search."""
        found = []
        for key, fate in self.fates.products.items():
            sheet, successor = self.current.sheets.get(key), self.fates.successor(fate)
            status = ""
            if not self.fates.is_current(fate):
                now = self.say("site.now", name=self.fates.name(successor, self.say)) if successor else None
                status = on_one_line(now or self.say("site.withdrawn"))
            found.append({
                "name": self.fates.name(key, self.say),
                "names": self.fates.names(key),
                "page": link(page, f"{self.home}/{self.fates.page(key)}"),
                "sheet": link(page, f"{self.home}/{sheet}") if sheet else "",
                "status": status,
            })  # fmt: skip
        return sorted(
            found, key=lambda each: (in_natural_order(_series_of(each["name"])), in_natural_order(each["name"]))
        )

    def index(self) -> bytes:
        page = f"{self.home}/index.html"
        products = self.products(page)
        listed = [each for each in products if not each["status"]]
        groups = [(name, list(own)) for name, own in groupby(listed, lambda each: _series_of(each["name"]))]
        if len(listed) <= MOST_UNGROUPED or len(groups) > len(listed) / 2:
            groups = [("", listed)]
        if former := [each for each in products if each["status"]]:
            groups.append((on_one_line(self.say("site.former-products")), former))
        values = {
            "title": self.title,
            "current": self.told(self.current, page),
            "earlier": [self.told(issue, page) for issue in reversed(self.series.issues[:-1])],
            "groups": groups,
        }
        return _page(self.root, "site-book.html", self.say, self.current.settings, ("names", "site-search"), **values)

    @cached_property
    def _changes(self) -> dict[tuple[Issue, str], list[ProductChange]]:
        """By release and key. A page tells in its own place of a product that has left the list."""
        found: dict[tuple[Issue, str], list[ProductChange]] = {}
        for before, issue in pairwise(self.series.issues):
            for change in [] if issue.is_a_reprint else changes_between(self.root, before.snapshot(), issue.snapshot()):
                if change.status != WITHDRAWN or change.key in issue.publication.members:
                    found.setdefault((issue, change.key), []).append(change)
        return found

    def _in_todays_languages(self, issue: Issue, change: ProductChange) -> list[tuple[str, str]]:
        told = dict(zip(issue.settings.languages, change.words, strict=True))
        return [(language, text) for language, text in told.items() if language in self.say.languages] or [
            *told.items()
        ]

    def _history(self, key: str, page: str) -> list[dict[str, Any]]:
        """Newest first, under each name that it has had."""
        say, line = self.say, self.fates.products[key].line
        found: list[dict[str, Any]] = []
        for issue, own in line.keys.items():
            if issue.is_a_reprint:
                continue
            changes = self._changes.get((issue, own), [])
            told = [(self._in_todays_languages(issue, change), change.allows_less) for change in changes]
            if not told:
                words = say("site.unchanged" if found else "site.first-published")
                told = [(list(zip(say.languages, words, strict=True)), False)]
            links = []
            if notice := issue.file_for("notice.html"):
                links.append((link(page, self._address(issue, notice)), on_one_line(say("site.notice-html"))))
            if issue is not self.current and (sheet := issue.sheets.get(own)):
                links.append((link(page, self._address(issue, sheet)), on_one_line(say("site.its-sheet"))))
            found.append({"facts": self._facts(issue), "told": told, "links": links})
        return found[::-1]

    def _current_links(self, key: str, page: str) -> list[tuple[str, Said]]:
        links = []
        if sheet := self.current.sheets.get(key):
            links.append((link(page, f"{self.home}/{sheet}"), self.say("site.current-sheet")))
        if edition := self.address_of("html"):
            table = self.fates.supplied[self.current].get(key)
            anchor = quote(table, safe="") if table else f"member={quote(key, safe='')}"
            links.append((f"{link(page, edition)}#{anchor}", self.say("site.its-tables")))
        if book := self.address_of("pdf"):
            links.append((link(page, book), self.say("site.pdf")))
        return links

    def product(self, key: str) -> bytes:
        fates, say = self.fates, self.say
        fate, page = fates.products[key], f"{self.home}/{fates.page(key)}"
        is_current, successor = fates.is_current(fate), fates.successor(fate)
        links = self._current_links(key, page) if is_current else []
        if not successor:
            links = [("../index.html#products", say("site.products"))]
        elif not is_current:
            links = [(link(page, f"{self.home}/{fates.page(successor)}"), say.value(fates.name(successor, say)))]
        values = {
            "title": f"{fates.name(key, say)} · {self.title}",
            "product": fates.name(key, say),
            "book": self.title,
            "facts": self._facts(self.current) if is_current else [],
            "fate": None if is_current else fates.of_a_former_product(key, say),
            "links": [(address, on_one_line(words)) for address, words in links],
            "history": self._history(key, page),
        }
        return _page(self.root, "site-product.html", say, self.current.settings, (), **values)

    def forwarding(self, page: str, target: str) -> bytes:
        """For an address under a former name."""
        values = {"title": self.title, "target": link(page, target)}
        return _page(self.root, "site-moved.html", self.say, self.current.settings, ("site-moved",), **values)


def home_phrases(root: Path, books: list[BookPages]) -> Phrases:
    """In every language that a book has."""
    languages = list(dict.fromkeys(language for book in books for language in book.say.languages))
    return phrases_for(root, Settings.model_construct(languages=languages))


def home_page(root: Path, books: list[BookPages]) -> bytes:
    listed = [
        {"title": book.title, "page": quote(f"{book.home}/index.html"), **book.told(book.current, "index.html")}
        for book in books
    ]
    groups = [(book.title, book.products("index.html")) for book in books]
    first = books[0].current.settings if books else Settings.model_construct()
    values = {"title": first.brand.name, "books": listed, "groups": groups}
    return _page(root, "site.html", home_phrases(root, books), first, ("names", "site-search"), **values)
