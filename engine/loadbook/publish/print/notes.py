"""Numbered notes in print: the languages side by side, and each note level with its translation."""

from collections.abc import Sequence
from functools import lru_cache

from loadbook.publish.model import metrics
from loadbook.publish.model.book import Book
from loadbook.publish.model.phrases import Words
from loadbook.publish.model.sizing import NOTE_LINE, NOTE_SIZE
from loadbook.publish.print.canvas import Canvas, Style
from loadbook.publish.print.tags import Tag

GUTTER, INDENT = 12.0, 1.9 * NOTE_SIZE


class SetNotes:
    def __init__(self, book: Book, notes: Sequence[Words], width: float, first: int = 1, label: str = "{}.") -> None:
        self.languages, self.first, self.label = book.say.languages, first, label
        self.column = (width + GUTTER) / len(self.languages)
        ems = (self.column - GUTTER - INDENT) / NOTE_SIZE
        self.wrapped = [[_wrapped(text, ems) for text in words] for words in notes]
        self.heights = [NOTE_LINE * max(map(len, note)) for note in self.wrapped]
        self.height = sum(self.heights)

    def draw(self, canvas: Canvas, y: float) -> float:
        """Returns where they end."""
        items, style = [], Style("regular", NOTE_SIZE)
        for number, (note, height) in enumerate(zip(self.wrapped, self.heights, strict=True), self.first):
            texts = []
            for at, (language, lines) in enumerate(zip(self.languages, note, strict=True)):
                x = at * self.column
                kids = canvas.line(y + NOTE_LINE / 2, [(x, self.label.format(number)), (x + INDENT, lines[0])], style)
                kids += canvas.lines(x + INDENT, y + NOTE_LINE, lines[1:], style, NOTE_LINE)
                texts.append(Tag("P", kids, language if at else ""))
            items.append(Tag("LI", [Tag("LBody", texts)]))
            y += height
        canvas.structure += [Tag("L", items)] if items else []
        return y


@lru_cache(maxsize=2048)
def _wrapped(text: str, ems: float) -> list[str]:
    return metrics.regular().wrap(text, ems)
