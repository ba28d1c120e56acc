"""What `loadbook select` reads and prints."""

from argparse import Namespace
from math import ceil

from pydantic import ValidationError

from loadbook.advice.rating import Rating
from loadbook.base.errors import Fault, InputError
from loadbook.base.units import METRIC
from loadbook.catalog.settings import Demand
from loadbook.cli.arguments import DEMAND
from loadbook.tables.cell import csv_text

COLUMNS = ("member", "weight_lb_ft", "utilisation", "governs", "remarks")


def demand_of(given: Namespace) -> Demand:
    values = {"limit": given.limit, "sheathed": not given.unsheathed}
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


def _row(rating: Rating) -> tuple[str, ...]:
    check, remarks = rating.governing, []
    if rating.stiffeners:
        remarks.append("needs web stiffeners")
    elif len(rating.crippling) > 1:
        remarks.append(f"needs {rating.crippling[-1].bearing:g} in of bearing")
    if rating.bridging_rows is not None:
        remarks.append(f"{rating.bridging_rows} rows of bridging")
    if rating.outside_range:
        remarks.append("outside the standard's range")
    governs = check.reading.governs + (f" ({check.combination})" if check.combination else "")
    return (
        rating.member.key,
        f"{rating.weight:.3f}",
        f"{ceil(1000 * check.utilisation) / 1000:.3f}",
        governs,
        "; ".join(remarks),
    )


def listing(ratings: list[Rating], as_csv: bool) -> str:
    rows = [_row(rating) for rating in ratings]
    if as_csv:
        return csv_text(COLUMNS, rows)
    if not rows:
        return "No member meets this demand.\n"
    widths = [max(map(len, column)) for column in zip(COLUMNS, *rows, strict=True)]
    return "".join("  ".join(map(str.ljust, row, widths)).rstrip() + "\n" for row in (COLUMNS, *rows))
