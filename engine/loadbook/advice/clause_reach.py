"""Which values rest on a clause. Every value is worked again with the clause's figures nudged, to see if it moves."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby
from math import isclose, sqrt

from loadbook.base.working import Nudge, nudged
from loadbook.cells.cell import Cell
from loadbook.cells.kind import LOWER, Point, Quantity
from loadbook.tables.plan import Plan
from loadbook.tables.publication import Publication
from loadbook.tables.solve import Designs

NUDGE = 1e-4
SAME = 1e-9  # cells.csv has twelve figures
# A clause whose figure goes into a solver that no step shows, and the clause that gives the solver's result.
_THROUGH = {"web-flexibility": "whole-run"}
Value = tuple[Point, float]  # as published, unrounded


def _is_a_need(quantity: Quantity) -> bool:
    """What a table's own load needs, such as a bearing. It is rounded up, so a nudge moves it only by chance."""
    return quantity.unsafe == LOWER and not quantity.follows_load


class _Trial:
    """The members' designs, with some clauses nudged."""

    def __init__(self, publication: Publication, clauses: Sequence[str]) -> None:
        # No two clauses have factors in a simple ratio, so that one nudge cannot undo another.
        self.factors = {clause: 1 + NUDGE * sqrt(2 + at / 7) for at, clause in enumerate(clauses)}
        self.designs = Designs(publication)
        self.nudges: dict[str, Nudge] = {}  # by member, since a design keeps its strengths from table to table

    def moved(self, plan: Plan, row: str, values: Iterable[Value]) -> list[Value]:
        """Those that move, and those whose governing strength is of a nudged clause."""
        member, found = plan.rows[row], []
        with nudged(nudge := self.nudges.setdefault(member.key, Nudge(self.factors))):
            design = self.designs.of(member)
            for point, value in values:
                result = plan.compute(design, point)
                again = (result.value or 0.0) * plan.formats[point.quantity].factor
                if result.clause in self.factors:
                    nudge.met.add(result.clause)
                moves = not isclose(again, value, rel_tol=SAME) and not _is_a_need(plan.quantities[point.quantity])
                if result.clause in self.factors or moves:
                    found.append((point, value))
        return found


class ClauseReach:
    """All the clauses are nudged together first. Only a value that then moves is tried with each in turn."""

    def __init__(self, publication: Publication, clauses: Sequence[str]) -> None:
        self._together = _Trial(publication, clauses)
        self._alone = {clause: _Trial(publication, [clause]) for clause in clauses}

    def of(self, plan: Plan, cells: Iterable[Cell], named: Sequence[str]) -> Counter[str]:
        """How many of a table's values each clause enters. `named` are the clauses in the table's notes."""
        counts = Counter[str]()
        for row, own in groupby(cells, lambda cell: cell.member):
            member = plan.rows[row]
            points = plan.points(member, plan.publication.design(member))
            values = [(point, float(cell.value)) for point, cell in zip(points, own, strict=True) if cell.value]
            moved = self._together.moved(plan, row, values)
            met = self._together.nudges[member.key].met
            of_the_row = self._shares(plan, row, moved, sorted(met - set(_THROUGH)))
            for clause in met.intersection(_THROUGH, named):
                of_the_row[clause] = of_the_row.get(_THROUGH[clause], 0)
            counts.update(of_the_row)
        return +counts

    def _shares(self, plan: Plan, row: str, moved: list[Value], clauses: list[str]) -> dict[str, int]:
        """A value that none of the other clauses moves must rest on the last, and needs no trial."""
        if not clauses:
            return {}
        *others, last = clauses
        by_clause = {clause: self._alone[clause].moved(plan, row, moved) for clause in others}
        of_others = {(point.quantity, point.case) for own in by_clause.values() for point, _ in own}
        in_doubt = [(point, value) for point, value in moved if (point.quantity, point.case) in of_others]
        of_the_last = len(moved) - len(in_doubt) + len(self._alone[last].moved(plan, row, in_doubt))
        return {clause: len(own) for clause, own in by_clause.items()} | {last: of_the_last}
