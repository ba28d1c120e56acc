"""What `loadbook select` reads and prints."""

from argparse import Namespace
from dataclasses import replace
from math import ceil
from pathlib import Path

from pydantic import ValidationError

from loadbook.advice.rating import Rating
from loadbook.base.errors import Fault, FieldError, InputError
from loadbook.base.units import METRIC
from loadbook.catalog.settings import Demand
from loadbook.cells.account_notes import account_notes
from loadbook.cells.cell import csv_text
from loadbook.cells.kind import Note
from loadbook.cli.arguments import DEMAND
from loadbook.loads.codes import load_codes, resolve_loads
from loadbook.publish.model.phrases import NO_BREAK, Phrases
from loadbook.standards.strength import Condition, Conditions, when
from loadbook.tables.notes import condition_note
from loadbook.tables.publication import Publication

COLUMNS = ("member", "weight_lb_ft", "utilisation", "governs", "remarks")


def demand_of(given: Namespace, publication: Publication) -> Demand:
    values = {"limit": given.limit, "unsheathed": given.unsheathed}
    values |= {} if given.total_limit is None else {"total_limit": given.total_limit}
    values |= {name: getattr(given, name) for name in ("use", "spans", "bridging_rows", "storage")}
    for name, (_, metric, unit) in DEMAND.items():
        if getattr(given, metric) is not None:
            values[name] = getattr(given, metric) / METRIC[unit].factor
        elif getattr(given, name) is not None:
            values[name] = getattr(given, name)
    if "spacing_in" not in values:
        if not all(member.cover_width_in for member in publication.members.values()):
            raise InputError("Give the spacing, as --spacing-in or --spacing-mm.")
        values["spacing_in"] = 12  # a deck has none
    try:
        return Demand.model_validate(values)
    except ValidationError as error:
        raise InputError(
            Fault(f"{e['msg']}.", field=f"--{e['loc'][0]}".replace("_", "-")) for e in error.errors()
        ) from None


def with_importance(publication: Publication, category: str | None, root: Path) -> Publication:
    """The category replaces the publication's own, so its factor cannot enter twice."""
    if category is None:
        return publication
    settings = publication.settings.model_copy(update={"importance": category})
    try:
        return replace(publication, settings=settings, loads=resolve_loads(settings, load_codes(root)))
    except FieldError as error:
        raise InputError(Fault(str(error), field="--importance")) from None


def _row(rating: Rating, say: Phrases) -> tuple[str, ...]:
    check, remarks = rating.governing, []
    if rating.stiffeners:
        remarks.append(say("example.stiffeners")[0])
    elif len(rating.crippling) > 1:
        remarks.append(f"needs {rating.crippling[-1].bearing:g} in of bearing")
    if rating.inner_stiffeners and not rating.stiffeners:
        remarks.append(say("example.needs-inner-stiffeners")[0])
    if rating.bridging_rows is not None:
        remarks.append(f"{rating.bridging_rows} rows of bridging")
    remarks += (say.brief(note)[0] for note in (*_notes([rating]), *_checks([rating])))
    governs = check.reading.governs + (f" ({check.combination})" if check.combination else "")
    return (
        rating.member.key,
        f"{rating.weight:.3f}" if rating.weight else "",
        f"{ceil(1000 * check.utilisation) / 1000:.3f}",
        governs,
        "; ".join(dict.fromkeys(filter(None, remarks))).replace(NO_BREAK, " "),
    )


def _conditions(rating: Rating) -> Conditions:
    """Those of its table, but for the duration where the demand's own was taken, and with the bearing that was."""
    found = rating.conditions
    names = {condition.name for condition in found}
    tabulated = {name for name in names if name.startswith("duration-")}
    if tabulated and any(check.combination for check in rating.checks):  # and so is not already combined
        rate_needs_kd = "bearing-rate" in names and any(name.startswith("duration-lsd") for name in tabulated)
        found = (
            *(condition for condition in found if condition.name not in tabulated),
            Condition("own-durations"),
            *when(rate_needs_kd, Condition("rate-at-standard-duration")),
        )
    if len(rating.crippling) == 1 and not rating.stiffeners and "on-end-bearing" not in names:
        found = (*found, Condition("checked-bearing", rating.crippling[0].bearing))
    return found


def _notes(ratings: list[Rating]) -> list[Note]:
    holders: dict[Condition, list[str]] = {}
    for rating in ratings:
        for condition in _conditions(rating):
            holders.setdefault(condition, []).append(rating.member.key)
    return [condition_note(condition, members) for condition, members in holders.items()]


def _checks(ratings: list[Rating]) -> list[Note]:
    return list(account_notes({rating.member.key: rating.account for rating in ratings}))


def listing(ratings: list[Rating], say: Phrases, as_csv: bool) -> str:
    """The passing members as CSV or text, with their conditions in short. The text ends with them in full."""
    rows = [_row(rating, say) for rating in ratings]
    if as_csv:
        return csv_text(COLUMNS, rows)
    if not rows:
        return "No member meets this demand.\n"
    widths = [max(map(len, column)) for column in zip(COLUMNS, *rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in (COLUMNS, *rows)]
    lines += ["", *(say.note(note)[0] for note in _checks(ratings))]
    if notes := _notes(ratings):
        lines += ["", say("conditions.title")[0], *(f"- {say.note(note)[0]}" for note in notes)]
    return "\n".join(lines).replace(NO_BREAK, " ") + "\n"
