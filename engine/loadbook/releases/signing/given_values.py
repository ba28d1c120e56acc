"""Every field of every member, with its defaults resolved, and the tables that were supplied."""

from collections.abc import Iterator
from dataclasses import MISSING
from typing import Any

from loadbook.catalog.members import Member
from loadbook.materials import describe
from loadbook.publish.compose.load_tables import full_title, table_numbers
from loadbook.publish.compose.products import sentence
from loadbook.publish.compose.settings_in_words import setting_name, setting_names
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Heading, Listing, Node, Paragraph
from loadbook.publish.model.phrases import Phrases, Said, Words
from loadbook.releases.signing.words import by_sort, member_names, sort_named, unit_shown, value_in_words

# Its names and its sort, which head its row; the tables that it is in; and a record that only a comparison reads.
NOT_VALUES = ("key", "name", "designator", "shape", "grade", "tags", "reread")
_OWN_WORDS = ("family", "species", "report", "formerly", "outline")  # the user's, which are never a choice's name
MOST_HEADING = 125  # characters in the headings of a table, which then fit across a page
# With more members than this that their designations describe, a field's values are listed in place of the members.
MOST_ROWS = 30
MOST_NAMED = 3


def _in_words(say: Phrases, name: str, value: Any, *, with_unit: bool = True) -> Said:
    if name in _OWN_WORDS:
        return say.value(value)
    if name == "corners":
        return say.value(len(value))
    if name == "carried":
        return say.join((say("caption", title=heading, value=text) for heading, text in value), "; ")
    if name == "not_makers_data":
        return setting_names(say, list(value))
    return value_in_words(say, name, value, with_unit=with_unit)


class _Group:
    """Members of one sort. A field of zero is one that was not given, unless its default is none."""

    def __init__(self, say: Phrases, members: list[Member], names: dict[str, str]) -> None:
        self.say, self.members, self.names = say, members, names
        self.stored = {member.key: describe(member).stored for member in members}
        defaults = describe(members[0]).defaults
        self.defaults = {
            name: defaults.get(name, MISSING) for name in self.stored[members[0].key] if name not in NOT_VALUES
        }
        self.holders: dict[str, dict[Any, list[str]]] = {name: {} for name in self.defaults}
        for member in members:
            for name, holders in self.holders.items():
                holders.setdefault(self.stored[member.key][name], []).append(names[member.key])
        self.varying = [name for name, holders in self.holders.items() if len(holders) > 1]

    def _has(self, name: str, value: Any) -> bool:
        return bool(value) or (value is not None and self.defaults[name] is None)

    def _shown(self, name: str, value: Any, *, with_unit: bool = True) -> Said:
        if self._has(name, value) or value is False:
            return _in_words(self.say, name, value, with_unit=with_unit)
        return self.say.value("–")

    def common(self) -> Said:
        say = self.say
        first = self.stored[self.members[0].key]
        shared = (name for name in self.defaults if name not in self.varying and self._has(name, first[name]))
        told = (say("caption", title=setting_name(say, n), value=self._shown(n, first[n])) for n in shared)
        return say.join(told, " · ")

    def _columns(self) -> Iterator[dict[str, Said]]:
        """The fields that vary, with their headings, for as many tables as they need."""
        say, columns, width = self.say, dict[str, Said](), 0
        for name in self.varying:
            heading = say.with_unit(setting_name(say, name), unit_shown(say, name))
            own = max(map(len, heading)) + len(" | ")
            if columns and width + own > MOST_HEADING:
                yield columns
                columns, width = {}, 0
            columns[name] = heading
            width += own
        if columns:
            yield columns

    def by_member(self) -> Iterator[Listing]:
        say = self.say
        for columns in self._columns():
            rows: list[list[Words]] = [
                [
                    say.value(self.names[member.key]),
                    *(self._shown(name, self.stored[member.key][name], with_unit=False) for name in columns),
                ]
                for member in self.members
            ]
            yield Listing([say("signing.head.member"), *columns.values()], rows)

    def by_field(self) -> Listing:
        """A value that no designation tells, such as a tested strength, names all its members."""
        say, rows = self.say, list[list[Words]]()
        for name in self.varying:
            is_optional = not self.defaults[name]
            told = []
            for value, names in self.holders[name].items():
                is_named = len(names) <= MOST_NAMED or (is_optional and self._has(name, value) and name != "carried")
                who = ", ".join(names) if is_named else len(names)
                told.append(say("signing.held-by", value=self._shown(name, value), who=who))
            rows.append([setting_name(say, name), say.join(told, "; ")])
        return Listing([say("signing.head.field"), say("signing.head.held-by")], rows)

    def nodes(self) -> Iterator[Node]:
        say = self.say
        if any(common := self.common()):
            title = say("signing.all-of-them") if len(self.members) > 1 else say.value(self.names[self.members[0].key])
            yield Paragraph(say("caption", title=title, value=common), style="lead" if self.varying else "")
        are_designated = all(describe(member).designator for member in self.members)
        if are_designated and len(self.members) > MOST_ROWS and self.varying:
            yield self.by_field()
        else:
            yield from self.by_member()


def _assumed(say: Phrases, members: list[Member]) -> list[Said]:
    """What Loadbook takes of a material, where no list gives it."""
    notes = {note.phrase: note for member in members for note in describe(member).assumed()}
    return [sentence(say, notes[phrase]) for phrase in sorted(notes)]


def given_values(book: Book) -> Iterator[Node]:
    say, names, numbers = book.say, member_names(book), table_numbers(book)
    members = list(book.publication.members.values())
    if members:
        yield Paragraph(say.join((say("signing.every-field"), *_assumed(say, members)), " "))
    for plan in book.plans:
        if data := plan.table.data:
            table = say("table-title", number=numbers[plan.table.id], title=full_title(book, plan))
            supplied = say("signing.supplied", count=len(book.cells_of(plan.table.id)), file=data.file)
            yield Paragraph(say("caption", title=table, value=supplied), "•")
    for sort, of_the_sort in by_sort(members).items():
        yield Heading(sort_named(say, sort), 4 if book.whole else 3)
        for model in dict.fromkeys(type(describe(member)) for member in of_the_sort):
            yield from _Group(say, [member for member in of_the_sort if type(describe(member)) is model], names).nodes()
