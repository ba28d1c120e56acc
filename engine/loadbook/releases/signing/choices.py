"""The choices that let the book allow more, and then every setting that its values depend on."""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from pydantic import BaseModel

from loadbook.advice.departures import WORDS_OF_A_FAMILY, Choice, Gain, gains, usual_option
from loadbook.catalog.conventions import WoodFamily
from loadbook.catalog.table_settings import Table
from loadbook.loads.codes import Combination, Loads, load_codes, resolve_loads
from loadbook.materials import describe
from loadbook.publish.compose.load_tables import full_title, table_numbers
from loadbook.publish.compose.settings_in_words import setting_name
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Listing, Node, Paragraph
from loadbook.publish.model.phrases import Phrases, Said, Words
from loadbook.releases.signing.words import tables_named, value_in_words
from loadbook.tables.plan import CALCULATED_FROM, Plan

# These say where the loads came from, which the review's heading and its doubts tell.
_ABOUT_THE_LOAD_CODE = ("code", "title", "verified", "calibrated", "lowered")


class _Setting(NamedTuple):
    path: str
    value: Any
    is_default: bool


def _name(say: Phrases, path: str) -> Said:
    """A constant of a group has its own name after the group's."""
    *groups, name = path.split(".")
    if groups[-1:] in (["fitted"], ["givens"]):
        key = f"signing.{groups[-1]}.{name}"
        own = say(key) if say.has(key) else say.value(name.replace("_", " "))
        return say.join((setting_name(say, groups[-1]), own))
    return setting_name(say, path)


def _chosen(say: Phrases, choice: Choice) -> Said:
    value, instead = (value_in_words(say, choice.setting, each) for each in (choice.value, choice.instead))
    return say("signing.instead-of", name=_name(say, choice.setting), value=value, instead=instead)


def _gained(say: Phrases, gain: Gain) -> Said:
    told = []
    if gain.count:
        told.append(say("signing.gain", count=gain.count, tried=gain.tried))
    if gain.rises:
        told.append(say("signing.by", typical=round(gain.typical, 1), most=round(max(gain.rises), 1)))
    if gain.else_blank:
        told.append(say("signing.else-blank", count=gain.else_blank))
    if gain.else_marked:
        told.append(say("signing.else-marked", count=gain.else_marked, tried=gain.tried))
    if gain.is_a_sample:
        told.append(say("signing.of-a-sample"))
    return say.join(told, " ")


def less_cautious_choices(book: Book) -> Iterator[Node]:
    say = book.say
    found, untried = gains(book.publication, book.notes, partial(resolve_loads, codes=load_codes(book.root)))
    found.sort(key=lambda gain: -max(gain.rises, default=0))
    yield Paragraph(say("signing.each-choice"), style="lead")
    if found:
        rows: list[list[Words]] = [
            [_chosen(say, gain.choice), tables_named(book, gain.tables), _gained(say, gain)] for gain in found
        ]
        yield Listing([say("signing.choice"), say("signing.used-in"), say("signing.what-it-gains")], rows)
    else:
        yield Paragraph(say("signing.nothing-gained"))
    for choice, table in untried:
        yield Paragraph(say("signing.untried", choice=_chosen(say, choice), table=tables_named(book, [table])), "•")


def _fields_of(model: BaseModel, path: str) -> Iterator[_Setting]:
    for name, value in model:
        if isinstance(value, BaseModel):
            yield from _fields_of(value, f"{path}.{name}")
        else:
            yield _Setting(f"{path}.{name}", value, value == type(model).model_fields[name].default)


def _of_the_book(book: Book) -> Iterator[_Setting]:
    publication = book.publication
    settings, conventions = publication.settings, publication.basis.conventions
    for name, field in type(settings).model_fields.items():
        if name in CALCULATED_FROM and name != "conventions":
            yield _Setting(name, getattr(settings, name), getattr(settings, name) == field.default)
    for setting in _fields_of(conventions, "conventions"):
        name = setting.path.split(".")[1]
        if name in publication.edition.conventions and name != "families":
            yield setting
    if "families" in publication.edition.conventions:
        for family in dict.fromkeys(describe(member).family for member in publication.members.values()):
            own = _fields_of(conventions.families.get(family, WoodFamily()), f"conventions.families.{family}")
            yield from (each for each in own if each.path.rpartition(".")[2] not in WORDS_OF_A_FAMILY)


def _of_a_table(plan: Plan) -> Iterator[_Setting]:
    table = plan.table
    if plan.kind.takes_wind:
        yield _Setting("pressure", table.pressure, table.pressure == Table.model_fields["pressure"].default)
    for name in plan.kind.options_for(plan.publication.edition):
        value = getattr(table.options, name)
        if isinstance(value, BaseModel):
            yield from (_Setting(f"options.{name}.{key}", each, False) for key, each in value)
        else:
            yield _Setting(name, value, value == usual_option(plan, name))


def _combination(say: Phrases, loads: Loads, shares: Combination) -> Said:
    """With the factors themselves, as a code prints them."""
    terms = (
        say(f"signing.load.{load}", factor=share * getattr(loads, load)) for load, share in shares.items() if share
    )
    return say.join(terms, " + ")


def _of_the_loads(book: Book) -> Iterator[Said]:
    say, loads = book.say, book.publication.loads
    for name, value in loads:
        if name in _ABOUT_THE_LOAD_CODE or value in (None, []):
            continue
        title = say("signing.importance-factor") if name == "importance" else setting_name(say, name)
        if isinstance(value, list):
            words = say.join((_combination(say, loads, shares) for shares in value), "; ")
        else:
            words = value_in_words(say, name, value)
        yield say("caption", title=title, value=words)


def _row(say: Phrases, title: Words, settings: list[_Setting]) -> list[Words]:
    def told(are_defaults: bool) -> Said:
        own = [
            say("caption", title=_name(say, path), value=value_in_words(say, path, value))
            for path, value, is_default in settings
            if is_default == are_defaults
        ]
        return say.join(own, " · ") if own else say.value("–")

    return [title, told(False), told(True)]


def every_setting(book: Book) -> Iterator[Node]:
    say, numbers = book.say, table_numbers(book)
    yield Paragraph(
        say("caption", title=say.text(book.publication.loads.title), value=say.join(_of_the_loads(book), " · "))
    )
    rows = [_row(say, say("signing.whole-book"), list(_of_the_book(book)))]
    for plan in book.plans:
        if settings := list(_of_a_table(plan)):
            title = say("title.chapter", number=numbers[plan.table.id], title=full_title(book, plan))
            rows.append(_row(say, title, settings))
    yield Listing([say(f"signing.head.{name}") for name in ("table", "chosen", "defaults")], rows)
