"""What stands at each address that a book has ever had. It follows from the releases, so a fresh site has it too."""

from collections.abc import Iterator
from typing import Any

from loadbook.publish.model.phrases import Phrases
from loadbook.releases.site.marks import Caution, link, with_bar, with_warning
from loadbook.releases.site.pages import BookPages
from loadbook.releases.site.shelf import Issue

Contents = Iterator[tuple[str, bytes]]


def _read(issue: Issue, file: str) -> bytes:
    """git may have changed a page's line endings."""
    raw = issue.files[file].read_bytes()
    return raw.replace(b"\r\n", b"\n") if file.endswith(".html") else raw


class Addresses:
    def __init__(self, pages: BookPages) -> None:
        self.pages, self.root, self.series, self.fates = pages, pages.root, pages.series, pages.fates
        self.current, self.home = pages.series.current, pages.series.name
        self.index = f"{self.home}/index.html"

    def own(self) -> Contents:
        """The current release, the site's pages, and a marked copy of each earlier release."""
        for file in self.current.files:
            yield (address := f"{self.home}/{file}"), self._current(file, address)
        yield self.index, self.pages.index()
        for key in self.fates.products:
            yield f"{self.home}/{self.fates.page(key)}", self.pages.product(key)
        for issue in self.series.issues[:-1]:
            yield from self._archive(issue, issue.folder)

    def former(self) -> Contents:
        """The addresses that earlier releases had while they were current, and all those under a former name."""
        done = {f"{self.home}/{file}" for file in self.current.files}
        for at, issue in reversed(list(enumerate(self.series.issues))):
            # A folder of releases may have been renamed, perhaps more than once, since this one was made.
            later = [each.issued_as for each in self.series.issues[at + 1 :] if each.folder == issue.folder]
            for name in dict.fromkeys((issue.folder, issue.issued_as, *later)):
                for file in issue.files:
                    if (address := f"{name}/{file}") not in done:
                        done.add(address)
                        yield address, self._in_place_of(issue, file, address)
                if name != issue.folder and name in later:
                    yield from self._archive(issue, name)
                if name != self.home and name not in done:
                    done.add(name)
                    yield from self._forwarding_pages(name)

    def _forwarding_pages(self, name: str) -> Contents:
        for page in ("index.html", *map(self.fates.page, self.fates.products)):
            yield f"{name}/{page}", self.pages.forwarding(f"{name}/{page}", f"{self.home}/{page}")

    def _superseded(self, issue: Issue, file: str, target: str) -> Caution:
        """A web page says it briefly, since its warning stays on the screen."""
        say = issue.say
        if self.series.is_current(issue):
            return Caution(say("site.stamp-reprinted"), say("site.earlier-printing"), target)
        later = self.series.issues[self.series.issues.index(issue) + 1 :]
        sentence = say("site.superseded-by", since=next(each for each in later if not each.is_a_reprint).label(say))
        return Caution(say("site.stamp"), say("site.see-current") if file.endswith(".html") else sentence, target)

    def _archive(self, issue: Issue, name: str) -> Contents:
        products = {file: key for key, file in issue.sheets.items()}
        for file in issue.files:
            target = self.index
            if file in products:
                target = f"{self.home}/{self.fates.page(products[file])}"
            elif issue.role_of(file) == "html":
                target = self.pages.address_of("html") or self.index
            address = f"{name}/superseded/{issue.name}/{file}"
            caution = self._superseded(issue, file, target)
            yield address, with_warning(self.root, issue.say, address, _read(issue, file), caution)

    def _in_place_of(self, issue: Issue, file: str, address: str) -> bytes:
        """Today's file of that kind, if there is one. Or else the last that was there, with what became of it."""
        key = next((key for key, sheet in issue.sheets.items() if sheet == file), "")
        today = self.current.sheets.get(key, "") if key else self.current.file_for(issue.role_of(file))
        if today and file.endswith(".html"):
            return self.pages.forwarding(address, f"{self.home}/{today}")
        if today:
            return _read(self.current, today)
        say = issue.say
        caution = self._superseded(issue, file, self.index)
        if key:
            fate = self.fates.products[key]
            caution = caution._replace(target=f"{self.home}/{self.fates.page(key)}")
            if not self.fates.is_current(fate):
                word = say("site.stamp" if self.fates.successor(fate) else "site.withdrawn")
                sentence = say.join((self.fates.of_a_former_product(key, say), say("site.do-not-use")), " ")
                caution = Caution(word, sentence, caution.target)
        return with_warning(self.root, say, address, _read(issue, file), caution)

    def _current(self, file: str, address: str) -> bytes:
        raw, say = _read(self.current, file), self.current.say
        if not file.endswith(".html"):
            return raw
        targets = [("index.html", say("site.all-books")), (self.index, say("site.products-and-revisions"))]
        for role, phrase in (("html", "html"), ("pdf", "pdf"), ("notice.html", "notice-html")):
            if (target := self.pages.address_of(role)) and target != address:
                targets.append((target, say(f"site.{phrase}")))
        links = [(link(address, target), words) for target, words in targets]
        is_the_edition = self.current.role_of(file) == "html"
        return with_bar(self.root, raw, say, links, data=self._anchors(address, say) if is_the_edition else None)

    def _anchors(self, address: str, say: Phrases) -> dict[str, Any]:
        """For the web edition's script: each product's page, and where the anchors of earlier editions now lead."""
        fates = self.fates
        products = []
        for key, fate in fates.products.items():
            product: dict[str, Any] = {"key": key, "name": fates.name(key, say)}
            product["page"] = link(address, f"{self.home}/{fates.page(key)}")
            product["names"] = fates.names(key)
            if not fates.is_current(fate):
                product |= {"successor": fates.successor(fate), "fate": fates.of_a_former_product(key, say)}
            products.append(product)
        tables = []
        for key, fate in fates.tables.items():
            table = self.current.settings.table(fates.successor(fate))
            found: dict[str, Any] = {"id": key, "successor": table.id if table else ""}
            found["anchor"] = (table.print_with or table.id) if table else ""
            if not fates.is_current(fate):
                found["fate"] = fates.of_a_former_table(key, say)
                if not table and (file := fate.last.file_for("html")):
                    found["last"] = link(address, f"{fate.last.folder}/superseded/{fate.last.name}/{file}")
            tables.append(found)
        phrases = {name: say(f"site.{name}") for name in ("sheet-and-changes", "last-printed", "part-gone")}
        return {"languages": say.languages, "products": products, "tables": tables, "phrases": phrases}
