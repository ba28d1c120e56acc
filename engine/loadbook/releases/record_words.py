"""The words of a book's record, in terms that do not change with its units, its pages or its approval."""

import re
from collections.abc import Iterator
from html import unescape

from loadbook.base import files
from loadbook.catalog.source import Source
from loadbook.materials import describe
from loadbook.publish.compose.commentary import commentary
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.load_tables import title_of
from loadbook.publish.compose.prose import pictures_in, prose_lines
from loadbook.publish.compose.table_notes import notes_of
from loadbook.publish.model import assets
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Heading, Paragraph
from loadbook.publish.model.phrases import Words
from loadbook.releases import own_wording
from loadbook.tables.plan import Plan

# By place ("title", "stud-heights/notes"), then by language.
Texts = dict[str, dict[str, list[str]]]


def words_of(book: Book) -> Texts:
    languages, root = book.publication.settings.languages, book.root
    texts = composed_words(book)
    everything = (book, *book.chapters)
    texts["pages"] = {
        language: [line for each in everything for line in _pages(each, at)] for at, language in enumerate(languages)
    }
    texts["pictures"] = _by_language(book, [words for each in everything for words in _pictures(each)])
    texts["phrases"] = {
        language: [each.line for each in own_wording.phrases(root, language) if not each.is_as_shipped]
        for language in languages
    }
    templates = [each.line for each in own_wording.templates(root) if not each.is_as_shipped]
    texts["templates"] = dict.fromkeys(languages, templates)
    return texts


def composed_words(book: Book) -> Texts:
    """Those that Loadbook composes from the settings and members alone, and so can compose again for a release."""
    say, settings = book.say, book.publication.settings
    volumes = [each.for_the_record for each in book.volumes]
    places: dict[str, list[Words]] = {
        "title": [say.text(settings.title)],
        "subtitle": [say.text(settings.subtitle)],
        "reports": [say.value(text) for each in volumes for text in each.publication.settings.evaluation_reports],
        "chapters": [
            say.join((say.value(f"{each.number}."), each.title, say.text(each.publication.settings.subtitle)), " ")
            for each in book.chapters
        ],
        "commentary": [words for each in volumes for words in _commentary(each)],
        "examples": [words for each in volumes for words in _examples(each)],
        "products": [words for each in volumes for words in _products(each)],
    }
    for volume in volumes:
        for plan in volume.plans:
            places[f"{plan.table.id}/title"] = [title_of(volume, plan)]
            places[f"{plan.table.id}/headings"] = list(dict.fromkeys(_headings(volume, plan)))
            places[f"{plan.table.id}/notes"] = notes_of(volume, [plan])
    return {place: _by_language(book, listed) for place, listed in places.items()}


def _by_language(book: Book, listed: list[Words]) -> dict[str, list[str]]:
    languages = book.publication.settings.languages
    return {language: [words[at] for words in listed if any(words)] for at, language in enumerate(languages)}


def _headings(book: Book, plan: Plan) -> Iterator[Words]:
    """What its rows and columns are called. Which cases and products it has is told by its cells."""
    say, dimensions = book.say, Dimensions([plan], book.say, book.layout, {})
    if plan.table.number:
        yield say("title.table", number=plan.table.number)
    for name in ("member", *dimensions.axes):
        yield from (level.title for level in dimensions.levels(name, in_header=True))
    for name in plan.quantities:
        yield say.join((dimensions.group(name), dimensions.quantity(name), say.value(dimensions.symbol(name))), " · ")


def _commentary(book: Book) -> Iterator[Words]:
    """But for its summary of the members' sizes, which are in the record themselves."""
    of_the_products, heading = book.say("commentary.products")[0], ""
    for node in commentary(book).nodes:
        if isinstance(node, Heading):
            heading = node.words[0]
        elif isinstance(node, Paragraph) and not (of_the_products and heading.endswith(of_the_products)):
            yield node.words


def _examples(book: Book) -> Iterator[Words]:
    """By their givens. Their working follows from those, the members and the settings."""
    say, settings = book.say, book.publication.settings
    for item in (*settings.examples, *settings.sheets, *settings.signature_curves):
        givens = item.model_dump(exclude_defaults=True, exclude={"title", "after"})
        listed = say.value(", ".join(f"{name} {value}" for name, value in givens.items()))
        yield say.join((say.text(getattr(item, "title", {})), listed), ": ")


def _products(book: Book) -> Iterator[Words]:
    """What is printed of them besides their values."""
    say, settings = book.say, book.publication.settings
    yield from (say.text(text) for _, text in settings.material)
    yield from (say.value(f"{thickness}: {colour}") for thickness, colour in settings.brand.colour_code.items())
    yield from (say.text(family.title) for family in settings.conventions.families.values())
    for key, member in sorted(book.publication.members.items()):
        yield from (say.value(f"{key}: {heading} {text}") for heading, text in member.carried)
        if report := describe(member).report:
            yield say.value(f"{key}: {report}")


def _pages(book: Book, language: int) -> Iterator[str]:
    for page in book.publication.settings.pages:
        title = book.say.text(page.title)[language]
        yield title
        source = assets.content(book.root, book.say.text(page.file)[language])
        yield from (f"{title}: {line}" for line in prose_lines(source))


def _pictures(book: Book) -> Iterator[Words]:
    say, settings = book.say, book.publication.settings
    for page in settings.pages:
        for file in dict.fromkeys(say.text(page.file)):
            for picture in pictures_in(book.root, assets.content(book.root, file)):
                yield say.join((say.text(page.title), say.value(_picture(picture))), ": ")
    for detail in settings.details:
        yield say.join((say.text(detail.caption), say.value(_picture(assets.content(book.root, detail.file)))), ": ")


def _picture(source: Source) -> str:
    """A drawing's lettering, and a checksum of the file."""
    raw = source.read_bytes().replace(b"\r\n", b"\n")
    is_a_drawing = source.path.suffix.lower() == ".svg"
    texts = re.findall(r"(?s)<text\b[^>]*>(.*?)</text>", raw.decode(errors="replace")) if is_a_drawing else []
    lettering = [unescape(re.sub(r"<[^>]*>", "", text)) for text in texts]
    return " ".join(" ".join([*lettering, f"[{files.digest(raw)[:8]}]"]).split())
