"""The rows of the report's tables, in words."""

from collections.abc import Hashable
from functools import cache, lru_cache

from loadbook.publish.model.phrases import Said, Words
from loadbook.releases.changes import Change
from loadbook.releases.review import Review, Tally

HEADS = ("table", "page", "member", "case", "quantity", "old", "new", "percent", "risk", "cause")
SHORT_HEADS = ("place", "member", "case", "old", "new", "percent")
MOST_TALLIES = 8


def _verdict(review: Review, change: Change) -> tuple[Said, Said]:
    say = review.say
    risk = say(f"risk.{change.risk if change.is_real else change.kind}")
    return risk, say.join((review.wording.causes(change), review.note(change)), "; ")


def fields(review: Review, change: Change) -> list[Words]:
    """Under HEADS."""
    say, wording, cell = review.say, review.wording, change.cell
    names = (review.pages.page_of(cell) or "", wording.member(cell.table, cell.member))
    what = (wording.case(cell.table, cell.case), wording.quantity(cell.table, cell.quantity, cell.unit))
    return [
        wording.table(cell.table),
        *map(say.value, names),
        *what,
        *map(say.value, review.row(change)),
        *_verdict(review, change),
    ]


def short_fields(review: Review, change: Change) -> list[Words]:
    """Under SHORT_HEADS."""
    say, wording, cell = review.say, review.wording, change.cell
    member = say.value(wording.member(cell.table, cell.member))
    return [review.where(change), member, wording.what(cell), *map(say.value, review.row(change))]


def tallies(review: Review, most: int | None = None) -> dict[str, list[tuple[Said, Tally]]]:
    """By table and by cause, each with its words. Past `most` rows, the rest are summed."""
    found = {}
    for name, rows, words in (
        ("table", review.by_table, review.wording.table),
        ("cause", review.by_cause, review.wording.cause),
    ):
        shown, rest = (rows[: most - 1], rows[most - 1 :]) if most and len(rows) > most else (rows, [])
        found[name] = [(words(row.name), row) for row in shown]
        if rest:
            sums = map(sum, zip(*(row[1:] for row in rest), strict=True))
            found[name].append((review.say("cause.others"), Tally("", *sums)))
    return found


@lru_cache(maxsize=1)  # the page and the workbook both ask
def numbered_rows(review: Review) -> tuple[list[Words], list[list[int]]]:
    """Every change under HEADS, with each field as an index into one list of words, since most of them repeat."""
    index: dict[Words, int] = {}
    verdicts: dict[Hashable, list[int]] = {}
    wording, rows = review.wording, []

    def number(words: Words) -> int:
        return index.setdefault(words, len(index))

    plain, table = cache(lambda text: number((text,))), cache(lambda name: number(wording.table(name)))
    case, quantity = cache(lambda *key: number(wording.case(*key))), cache(lambda *key: number(wording.quantity(*key)))
    for change in review.changes:
        cell, shares = change.cell, tuple((text, share and round(share, 1)) for text, share in change.causes)
        if (key := (change.risk, change.kind, shares, change.states, change.accepted)) not in verdicts:
            verdicts[key] = list(map(number, _verdict(review, change)))
        where = table(cell.table), plain(str(review.pages.page_of(cell) or "")), plain(wording.member(*cell[:2]))
        what = case(cell.table, cell.case), quantity(cell.table, cell.quantity, cell.unit)
        rows.append([*where, *what, *map(plain, review.row(change)), *verdicts[key]])
    return list(index), rows
