"""What `loadbook select` reads and prints."""

from argparse import Namespace
from math import ceil

from pydantic import ValidationError

from loadbook.advice.rating import Rating
from loadbook.base.errors import Fault, InputError
from loadbook.base.units import METRIC
from loadbook.catalog.settings import Demand
from loadbook.cli.arguments import DEMAND
from loadbook.publish.phrases import NO_BREAK, Phrases
from loadbook.standards.strength import Condition
from loadbook.tables.cell import csv_text
from loadbook.tables.kind import Note
from loadbook.tables.notes import condition_note

COLUMNS = ("member", "weight_lb_ft", "utilisation", "governs", "remarks")


def demand_of(given: Namespace) -> Demand:
    values = {"limit": given.limit, "total_limit": given.total_limit, "sheathed": not given.unsheathed}
    for name, (_, metric, unit) in DEMAND.items():
        if getattr(given, metric) is not None:
            values[name] = getattr(given, metric) / METRIC[unit].factor
        elif getattr(given, name) is not None:
            values[name] = getattr(given, name)
    try:
        return Demand.model_validate(values)
    except ValidationError as error:
        raise InputError(
            Fault(f"{e['msg']}.", field=f"--{e['loc'][0]}".replace("_", "-")) for e in error.errors()
        ) from None


def _row(rating: Rating, say: Phrases) -> tuple[str, ...]:
    check, remarks = rating.governing, []
    if rating.stiffeners:
        remarks.append("needs web stiffeners")
    elif len(rating.crippling) > 1:
        remarks.append(f"needs {rating.crippling[-1].bearing:g} in of bearing")
    if rating.bridging_rows is not None:
        remarks.append(f"{rating.bridging_rows} rows of bridging")
    remarks += (say.brief(note)[0] for note in _notes([rating]))
    governs = check.reading.governs + (f" ({check.combination})" if check.combination else "")
    return (
        rating.member.key,
        f"{rating.weight:.3f}",
        f"{ceil(1000 * check.utilisation) / 1000:.3f}",
        governs,
        "; ".join(dict.fromkeys(filter(None, remarks))).replace(NO_BREAK, " "),
    )


def _notes(ratings: list[Rating]) -> list[Note]:
    holders: dict[Condition, list[str]] = {}
    for rating in ratings:
        for condition in rating.conditions:
            holders.setdefault(condition, []).append(rating.member.key)
    return [condition_note(condition, members) for condition, members in holders.items()]


def listing(ratings: list[Rating], say: Phrases, as_csv: bool) -> str:
    """Each row has its conditions in short. Under the table for a person to read, they stand in full."""
    rows = [_row(rating, say) for rating in ratings]
    if as_csv:
        return csv_text(COLUMNS, rows)
    if not rows:
        return "No member meets this demand.\n"
    widths = [max(map(len, column)) for column in zip(COLUMNS, *rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in (COLUMNS, *rows)]
    if notes := _notes(ratings):
        lines += ["", say("conditions.title")[0], *(f"- {say.note(note)[0]}" for note in notes)]
    return "\n".join(lines).replace(NO_BREAK, " ") + "\n"
