"""What an approval covers: the chapters, tables, members and pages of the book."""

from collections import Counter
from collections.abc import Iterator

from loadbook.publish.compose.load_tables import full_title, table_numbers
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Heading, Listing, Node, Paragraph
from loadbook.publish.model.phrases import Words
from loadbook.releases.signing.words import by_sort, count_in_a_column, member_names, sort_named


def _count_cells(book: Book, table: str) -> Counter[str]:
    """A supplied table may hold words, which have no value."""
    return Counter("values" if cell.value or cell.printed else "blanks" for cell in book.cells_of(table))


def coverage(book: Book) -> Iterator[Node]:
    say = book.say
    counts = {plan.table.id: _count_cells(book, plan.table.id) for plan in book.plans}
    totals = {
        "tables": len(set(table_numbers(book).values())),
        "members": len({member.key for plan in book.plans for member in plan.members}),
        "calculated": sum(counts[plan.table.id]["values"] for plan in book.plans if not plan.table.data),
        "supplied": sum(counts[plan.table.id]["values"] for plan in book.plans if plan.table.data),
        "blanks": sum(each["blanks"] for each in counts.values()),
    }
    yield Paragraph(say("signing.totals", **totals), strong=True)
    if book.chapters:
        yield from _other_contents(book)
    for volume in book.volumes:
        if volume.whole:
            yield Heading(say("title.chapter", number=volume.number, title=volume.title), 3)
            yield Paragraph(volume.basis)
        yield _tables(volume, counts)
        yield from _members(volume)
        yield from _other_contents(volume)


def _tables(book: Book, counts: dict[str, Counter[str]]) -> Listing:
    say, numbers = book.say, table_numbers(book)
    rows: list[list[Words]] = []
    for plan in book.plans:
        title, own, members = full_title(book, plan), counts[plan.table.id], len(plan.members)
        if data := plan.table.data:
            title = say("signing.from-file", title=title, file=data.file)
            members = len({cell.member for cell in book.cells_of(plan.table.id)})
        figures = (members, own["values"], own["blanks"])
        rows.append([say.value(numbers[plan.table.id]), title, *(count_in_a_column(say, n) for n in figures)])
    return Listing([say(f"signing.head.{name}") for name in ("table", "title", "members", "values", "blanks")], rows)


def _members(book: Book) -> Iterator[Node]:
    say, names = book.say, member_names(book)
    listed = {member.key: member for plan in book.plans for member in plan.members}
    rows: list[list[Words]] = [
        [sort_named(say, sort), count_in_a_column(say, len(own)), say.value("; ".join(names[m.key] for m in own))]
        for sort, own in by_sort(listed.values()).items()
    ]
    if rows:
        yield Listing([say(f"signing.head.{name}") for name in ("sort", "members", "names")], rows)
    if unused := [name for key, name in names.items() if key not in listed]:
        yield Paragraph(say("signing.in-no-table", names="; ".join(unused)))


def _other_contents(book: Book) -> Iterator[Node]:
    say, settings, names = book.say, book.publication.settings, member_names(book)
    contents = {
        "pages": [say.text(page.title) for page in settings.pages],
        "details": [say.text(detail.caption) for detail in settings.details],
        "examples": [say.text(example.title) for example in settings.examples],
        "sheets": [say.value(names.get(sheet.member, sheet.member)) for sheet in settings.sheets],
        "curves": [say.value(names.get(each.member, each.member)) for each in settings.signature_curves],
    }
    for name, titles in contents.items():
        if titles:
            yield Paragraph(say(f"signing.contents.{name}", titles=say.join(titles, "; ")))
