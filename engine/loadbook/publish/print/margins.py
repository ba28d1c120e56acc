"""What stands around a page: its running head, its footer, its number and any watermark."""

from collections.abc import Iterator
from contextlib import contextmanager

from loadbook.publish.model import metrics
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Words, distinct, on_one_line
from loadbook.publish.print.canvas import Canvas, Style

GREY, SIZE, LINE, MOST_LINES = "#555555", 6.6, 7.6, 4


@contextmanager
def no_part_of_the_text(canvas: Canvas) -> Iterator[None]:
    canvas.operators.append("/Artifact<</Type/Pagination>>BDC q")
    yield
    canvas.operators.append("Q EMC")


def watermark(canvas: Canvas, book: Book) -> None:
    if not book.publication.settings.draft:
        return
    with no_part_of_the_text(canvas):
        canvas.operators.append("/Faint gs")
        for at, word in enumerate(distinct(book.say("draft"))):
            half = 48 * canvas.fonts.width("bold", word)
            x, y = canvas.frame.width / 2 - 0.82 * half, 0.35 * canvas.frame.height + 0.57 * half + 115 * at
            canvas.line(y, [(x, word)], Style("bold", 96, "#a00000"), tagged=False, turn=35)


def footer_lines(book: Book, width: float) -> list[str]:
    say = book.say
    standing = say("marked-up-footer", release=book.marked_against) if book.marked_against else say("review-short")
    texts = [
        " · ".join(map(on_one_line, book.control)),
        f"{book.publication.settings.brand.name[:70]} · {on_one_line(standing)}",
    ]
    control, own = (metrics.regular().wrap(text, (width - 30) / SIZE) if text else [] for text in texts)
    return [*control[: MOST_LINES - 1], *own][:MOST_LINES]


def draw_margins(canvas: Canvas, book: Book, number: int | None, head: Words) -> Canvas:
    """A cover has no number."""
    watermark(canvas, book)
    if number is None:
        return canvas
    (width, height), grey = canvas.frame, Style("regular", SIZE, GREY)
    with no_part_of_the_text(canvas):
        lines = footer_lines(book, width)
        for at, line in enumerate(lines):
            canvas.line(height + 16 + LINE * (at - (len(lines) - 1) / 3), [(0, line)], grey, tagged=False)
        right = width - 8.5 * canvas.fonts.width("bold", str(number))
        canvas.line(height + 16, [(right, str(number))], Style("bold", 8.5, book.colour), tagged=False)
        if any(head):
            left, title = (metrics.bold().wrap(on_one_line(each), width / 2 / 7.5)[0] for each in (head, book.title))
            canvas.line(-15, [(0, left)], Style("bold", 7.5, book.colour), tagged=False)
            canvas.line(-15, [(width - SIZE * canvas.fonts.width("regular", title), title)], grey, tagged=False)
    return canvas
