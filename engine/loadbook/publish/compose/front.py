"""What opens a book and its chapters: pictures, and the history of its revisions."""

from itertools import zip_longest

from loadbook.publish.compose.load_tables import printed_together, title_of
from loadbook.publish.compose.table_figures import one_of_each_series
from loadbook.publish.figures.artwork import artwork
from loadbook.publish.model import assets
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Article, Figure, Listing, Opening
from loadbook.publish.model.phrases import Said, Words, on_one_line


def _picture(book: Book, file: str | None) -> Figure:
    if file:
        return Figure(book.title, uri=assets.image_uri(assets.content(book.root, file)))
    by_chapter = (one_of_each_series(list(each.publication.members.values())) for each in book.volumes)
    members = [member for turn in zip_longest(*by_chapter) for member in turn if member]
    members = members or list(book.publication.members.values())[:3]
    return Figure(book.title, artwork(book, members, on_one_line(book.say("sketch.artwork"))))


def cover_picture(book: Book) -> Figure | None:
    file = book.publication.settings.cover.image
    return _picture(book, file) if file or (book.layout.flows and not book.layout.contents_on_cover) else None


def opening(chapter: Book) -> Opening:
    assert chapter.whole is not None
    say, settings = chapter.say, chapter.publication.settings
    file = chapter.whole.publication.settings.chapters[chapter.number - 1].image or settings.cover.image
    tables: list[tuple[str, Words]] = [
        (group[0].table.id, say("table-title", number=number, title=Said(title_of(chapter, group[0]))))
        for number, group in printed_together(chapter)
    ]
    subtitle, picture = say.text(settings.subtitle), _picture(chapter, file)
    return Opening(chapter.anchor("opening"), chapter.number, chapter.title, subtitle, chapter.basis, picture, tables)


def history(book: Book) -> Article | None:
    say, document = book.say, book.publication.settings.document
    if book.whole or not document.revision:
        return None
    present = book.what_changed or say("history.current")
    rows: list[list[Words]] = [[say.value(document.revision), say.value(document.date), present]]
    for revision in book.history:
        if revision.what_changed:
            what = say.text(revision.what_changed)
        elif revision.changed is None:
            what = say("history.issued")
        else:  # an early release kept only its counts
            what = say("history.changed", changed=revision.changed, fell=revision.fell)
        rows.append([say.value(revision.name), say.value(revision.date), what])
    header: list[Words] = [say(f"history.{name}") for name in ("revision", "date", "what")]
    return Article("history", say("title.history"), [Listing(header, rows, (0,))])
