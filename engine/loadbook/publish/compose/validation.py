"""Faults that only publishing would meet, found before anything is built."""

from collections.abc import Callable, Iterator, Set
from functools import partial
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from loadbook.advice.demands import demand_fault, suitable, with_its_use
from loadbook.advice.sheets import drawn_member, explain
from loadbook.base.errors import Fault, FieldError, InputError
from loadbook.catalog.model import ANY_LANGUAGE, Text, in_language
from loadbook.catalog.settings import Settings
from loadbook.catalog.source import Source
from loadbook.catalog.yaml_file import Location, YamlFile
from loadbook.publish.compose.prose import pictures_in, prose_html
from loadbook.publish.model import assets, metrics
from loadbook.publish.model.book import Book, source_date
from loadbook.publish.model.layout import read_layout
from loadbook.publish.model.old_copies import old_phrases, old_scripts
from loadbook.publish.model.phrases import locale_faults, untranslated
from loadbook.publish.model.templates import names_in

LEAST_DPI, IN_THE_TEXT = 150, 3.4  # dots an inch, and the least width of a picture in the text, in inches
_TEXT_VALIDATOR = Text.__metadata__[0]  # type: ignore[attr-defined]


def _texts(value: Any, location: Location = (), is_text: bool = False) -> Iterator[tuple[Location, dict[str, str]]]:
    """Every text by language in the settings."""
    if isinstance(value, BaseModel):
        for name, field in type(value).model_fields.items():
            marked = _TEXT_VALIDATOR in field.metadata or name in ("notes", "marks")
            yield from _texts(getattr(value, name), (*location, name), marked)
    elif is_text and value and isinstance(value, dict) and all(isinstance(each, str) for each in value.values()):
        yield location, value
    elif isinstance(value, dict | list):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _texts(each, (*location, key), is_text)


def _pictures(settings: Settings) -> Iterator[tuple[Location, str, float]]:
    """Each picture that the settings name, and about how many inches wide it prints."""
    named: list[tuple[Location, str | None, float]] = [
        (("cover", "image"), settings.cover.image, 8.5),
        (("brand", "logo"), settings.brand.logo, 1.0),
        (("brand", "seal"), settings.brand.seal, 1.2),
        *((("chapters", at, "image"), each.image, 7.5) for at, each in enumerate(settings.chapters)),
        *((("details", at, "file"), each.file, IN_THE_TEXT) for at, each in enumerate(settings.details)),
    ]
    return ((location, file, width) for location, file, width in named if file)


def _pages(settings: Settings) -> Iterator[tuple[Location, str]]:
    return ((("pages", at, "file"), file) for at, page in enumerate(settings.pages) for file in page.file.values())


def _files(root: Path, settings: Settings) -> Iterator[tuple[Location, str, Callable[[Source], object]]]:
    yield from ((location, file, partial(prose_html, root)) for location, file in _pages(settings))
    yield from ((location, file, assets.picture) for location, file, _ in _pictures(settings))
    for name in ("font", "bold_font"):
        if file := getattr(settings.brand, name):
            yield ("brand", name), file, assets.font_bytes


def _printed_pictures(book: Book) -> Iterator[tuple[Location, Source, float]]:
    root, settings = book.root, book.publication.settings
    yield from ((location, assets.content(root, file), width) for location, file, width in _pictures(settings))
    for location, file in _pages(settings):
        yield from ((location, each, IN_THE_TEXT) for each in pictures_in(root, assets.content(root, file)))


def _coarse_pictures(book: Book, file: YamlFile) -> Iterator[Fault]:
    for location, source, width in _printed_pictures(book):
        if (pixels := assets.picture(source).pixels) and pixels < LEAST_DPI * width:
            cause = f"{source.name} is too coarse for print: {pixels} pixels wide, and not {LEAST_DPI * width:.0f}."
            yield file.fault(location, cause)


def content_faults(root: Path, settings: Settings, file: YamlFile) -> Iterator[Fault]:
    """Faults that show in the settings alone: layout, languages, files and examples."""
    source_date()
    try:
        read_layout(root, settings.layout)
    except FieldError as error:
        yield file.fault((error.field,), str(error))
    if len(set(settings.languages)) < len(settings.languages):
        yield file.fault(("languages",), "lists a language twice.")
    known = {path.stem for path in names_in(root, "locales", "*.yaml")}
    for language in settings.languages:
        if language not in known:
            cause = (
                f"{language} has no templates/locales/{language}.yaml. To add it, copy en.yaml there and translate it."
            )
            yield file.fault(("languages",), cause)
            continue
        yield from locale_faults(root, language)
        for location, text in _texts(settings.model_copy(update={"tables": []}) if settings.chapters else settings):
            if language not in text and ANY_LANGUAGE not in text:
                yield file.fault(location, f"has no text in {language}.")
    for location, name, read in _files(root, settings):
        try:
            read(assets.content(root, name))
        except InputError as error:
            yield file.fault(location, str(error))
    for at, example in enumerate(settings.examples):
        if cause := demand_fault(example):
            yield file.fault(("examples", at), cause)


def use_faults(book: Book, file: YamlFile) -> Iterator[Fault]:
    """Faults that show only once the publication has loaded: an example that its table cannot answer."""
    by_id = {plan.table.id: plan for plan in book.plans}
    for at, example in enumerate(book.publication.settings.examples):
        if example.table not in by_id:
            continue
        if cause := demand_fault(demand := with_its_use(example, [by_id[example.table]])):
            yield file.fault(("examples", at), cause)
        elif not suitable([by_id[example.table]], demand):
            yield file.fault(("examples", at, "table"), f"{example.table} cannot answer a demand of this kind.")


def warnings(book: Book, file: YamlFile) -> Iterator[Fault]:
    publication = book.publication
    for at, sheet in enumerate(publication.settings.sheets):
        try:
            explain(publication, sheet.table, sheet.member, sheet.quantity, sheet.case, formulas=False)
        except InputError as error:
            yield file.fault(("sheets", at), f"is left out. {error}")
    for at, curves in enumerate(publication.settings.signature_curves):
        try:
            drawn_member(publication, curves.member)
        except InputError as error:
            yield file.fault(("signature_curves", at), f"is left out. {error}")
    for language in book.say.languages:
        if keys := untranslated(book.root, language):
            cause = f"lacks {len(keys)} newer phrases, which are printed in English. The first is {keys[0]}."
            yield Fault(cause, f"templates/locales/{language}.yaml")
    yield from old_phrases(book.root, book.say.languages)
    yield from old_scripts(book.root)
    yield from _missing_letters(book, file)
    yield from _coarse_pictures(book, file)


def _missing_letters(book: Book, file: YamlFile) -> Iterator[Fault]:
    """The PDF uses no font of the system's. A letter that its own lack is printed in its plain form, or as ?."""
    publication, settings, brand = book.publication, book.publication.settings, book.publication.settings.brand
    shipped = metrics.regular().advances.keys()
    own = metrics.face_of(assets.content(book.root, brand.font).path).advances.keys() if brand.font else set()

    def lacking(text: str, letters: Set[str]) -> str:
        return " ".join(sorted({c for c in text if not c.isascii() and not c.isspace()} - letters)[:20])

    texts = [*publication.members, brand.name, *brand.contact, *brand.engineer, *(line[0] for line in book.control)]
    texts += [in_language(text, language) for _, text in _texts(settings) for language in book.say.languages]
    texts += [text for member in publication.members.values() for pair in member.carried for text in pair]
    texts += {text for cells in publication.supplied.values() for cell in cells for text in cell[1:]}
    texts += [assets.content(book.root, name).read_text() for _, name in _pages(settings)]
    for location, source, _ in _printed_pictures(book):
        name = source.name.removeprefix("config/")
        if source.path.suffix.lower() == ".svg" and (odd := lacking(assets.svg_text(source), shipped)):
            cause = f"{name} has {odd}, which the PDF's font lacks. Save the drawing with its text as outlines."
            yield file.fault(location, cause)
    if odd := lacking("".join(texts), shipped | own):
        yield file.fault(("brand", "font"), f"the PDF's fonts lack {odd}. Give a font that has them.")
