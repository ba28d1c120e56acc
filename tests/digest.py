"""A small digest of every shipped table. `python tests/digest.py` renews it, and shows what moved."""

import csv
import hashlib
from itertools import groupby

from support import CHECKOUT, EXAMPLES, read_csv, shipped

FILE = CHECKOUT / "tests/data/shipped-tables.csv"


def digest_of(name):
    """For each table: its count of values, the sum of their sizes, and a checksum of all that it prints."""
    for table, group in groupby(shipped(name).cells, lambda cell: cell.table):
        cells = list(group)
        values = [abs(float(cell.value)) for cell in cells if cell.value]
        printed = hashlib.sha256(repr([(*cell.identity, cell.printed, cell.flags) for cell in cells]).encode())
        figures = {"values": str(len(values)), "sum": f"{sum(values):.5g}", "printed": printed.hexdigest()[:10]}
        yield {"publication": name, "table": table, **figures}


def stored(name):
    return [row for row in read_csv(FILE) if row["publication"] == name] if FILE.exists() else []


def renew():
    old = {(row["publication"], row["table"]): row for name in EXAMPLES for row in stored(name)}
    new = {(row["publication"], row["table"]): row for name in EXAMPLES for row in digest_of(name)}
    for key in old | new:
        if (was := old.get(key)) != (now := new.get(key)):
            told = (f"{row['values']} values that sum to {row['sum']}" if row else "nothing" for row in (was, now))
            print(f"{' '.join(key)}: {', now '.join(told)}")
    with FILE.open("w", newline="") as stream:
        writer = csv.DictWriter(stream, ("publication", "table", "values", "sum", "printed"), lineterminator="\n")
        writer.writeheader()
        writer.writerows(new.values())


if __name__ == "__main__":
    renew()
