"""Tables, sorts of member and the values of fields, as the review names them."""

from collections.abc import Iterable, Mapping
from typing import Any

from loadbook.base.units import significant
from loadbook.catalog.members import Member
from loadbook.cells.kind import Measure
from loadbook.materials import describe
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.compose.load_tables import table_numbers
from loadbook.publish.compose.settings_in_words import setting_value, unit_of
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import NO_BREAK, Phrases, Said

FIGURES = 5
Sort = tuple[str, ...]  # phrase keys under signing.sort


def tables_named(book: Book, ids: Iterable[str]) -> Said:
    numbers = table_numbers(book)
    return book.say.value(", ".join(dict.fromkeys(numbers[table] for table in ids)))


def count_in_a_column(say: Phrases, count: int) -> Said:
    return say.value(say.number(str(count)))


def member_names(book: Book) -> dict[str, str]:
    """By key, as the book prints them. Members that it prints alike, or not at all, go by their keys."""
    names: dict[str, str] = {}
    for plan in book.plans:
        dimensions = Dimensions([plan], book.of(plan).say, book.of(plan).layout, {})
        names |= {member.key: dimensions.name_of(member) for member in plan.members if member.key not in names}
    if len(set(names.values())) < len(names):
        names = {}
    return {key: names.get(key, key) for key in book.publication.members}


def sort_named(say: Phrases, sort: Sort) -> Said:
    return say.join(say(f"signing.sort.{part}") for part in sort)


def by_sort(members: Iterable[Member]) -> dict[Sort, list[Member]]:
    found: dict[Sort, list[Member]] = {}
    for member in members:
        found.setdefault(describe(member).sort, []).append(member)
    return found


def unit_shown(say: Phrases, path: str) -> str:
    return say.converted(Measure(0.0, unit_of(path))).unit


def value_in_words(say: Phrases, path: str, value: Any, *, with_unit: bool = True) -> Said:
    """Any value that a setting or a member's field can have."""
    name = path.rpartition(".")[2]
    if say.has(key := f"signing.choice-of.{name}.{'none' if value is None else value}"):
        return say(key)
    if value is None or value in ((), [], {}):
        return say("choice.none")
    if isinstance(value, bool):
        return say(f"choice.{str(value).lower()}")
    if isinstance(value, int | float):
        number, unit = say.converted(Measure(value, unit_of(path)), exact=True)
        text = significant(number, FIGURES)
        if not with_unit:  # in a column, which has one set of numbers for all its languages
            return say.value(say.number(text))
        figure = Said(text.replace(".", mark) for mark in say("decimal-mark"))
        return say.join((figure, say.unit(unit)), NO_BREAK)
    if isinstance(value, Mapping):
        pairs = ((value_in_words(say, "", key), value_in_words(say, path, each)) for key, each in value.items())
        return say.join(say("caption", title=key, value=each) for key, each in pairs)
    if isinstance(value, list | tuple):
        between = "; " if isinstance(value[0], list | tuple) else " / "
        return say.join((value_in_words(say, path, each, with_unit=with_unit) for each in value), between)
    return setting_value(say, path, value)
