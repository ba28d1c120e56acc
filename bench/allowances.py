"""Prints what a sample of each shipped table's cells allow, as JSON. The mutation benchmark compares these."""

import json
from collections.abc import Iterator
from pathlib import Path
from random import Random

from loadbook.project.load import load_publication
from loadbook.project.paths import Paths, publications
from loadbook.tables.plan import plans

ROWS, CELLS = 2, 12  # of each table, and of each of those rows


def allowances(root: Path) -> Iterator[tuple[str, float]]:
    for name in publications(root):
        publication = load_publication(Paths(root, name)).publication
        for plan in plans(publication):
            for key in Random(0).sample(list(plan.rows), min(ROWS, len(plan.rows))):
                design = publication.design(plan.rows[key])
                points = plan.points(plan.rows[key], design)
                for point in Random(key).sample(points, min(CELLS, len(points))):
                    if (value := plan.compute(design, point).value) is not None:
                        cell = f"{name} {plan.table.id} {key} {point.quantity} {point.case}"
                        yield cell, value * plan.quantities[point.quantity].unsafe


if __name__ == "__main__":
    print(json.dumps(list(allowances(Path()))))
