"""The two stages that calculate: resistances, then the grids that they scale to."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from functools import lru_cache, partial
from typing import Any

from loadbook.base.progress import counted
from loadbook.catalog.members import SteelMember
from loadbook.project.paths import Paths
from loadbook.sections.gross import Gross
from loadbook.standards.edition import Design
from loadbook.standards.strength import Conditions, Strength
from loadbook.tables.cell import Cell, csv_rows
from loadbook.tables.notes import notes_to_json, table_notes
from loadbook.tables.plan import Plan, plans
from loadbook.tables.publication import Publication
from loadbook.workflow.handover import get, put, put_cells
from loadbook.workflow.jobs.reuse import Reuse, reusing

MOST_DESIGNS_KEPT = 2000


def _design(publication: Publication, key: str, sections: dict[str, Any], solved: list[Any]) -> Design:
    design = publication.design(publication.members[key])
    if key in sections:
        vars(design)["gross"] = Gross(*sections[key])
    design.solved = {
        tuple(call): Strength.from_json(found) if isinstance(found, list) else found for call, found in solved
    }
    return design


def solve_capacities(paths: Paths, threads: int) -> int:
    resolved, sections = get(paths, "members.json"), get(paths, "sections.json")
    publication = Publication.from_json(resolved)
    tables_of: dict[str, list[Plan]] = {}
    for plan in plans(publication):
        for member in plan.rows.values():
            tables_of.setdefault(member.key, []).append(plan)

    def solve(key: str) -> list[Any]:
        design = _design(publication, key, sections, [])
        for plan in tables_of[key]:
            for point in plan.resistance_points(publication.members[key], design):
                plan.compute(design, point)
        return list(design.solved.items())

    # Finite strips run outside Python's lock, so members that need them are solved side by side.
    by_strips = any(isinstance(m, SteelMember) and not m.is_channel for m in publication.members.values())
    by_strips |= publication.basis.conventions.elastic_buckling == "finite-strip"
    with reusing(paths, "capacities", resolved) as reuse, ThreadPoolExecutor(threads if by_strips else 1) as pool:
        pending = {key: pool.submit(copy_context().run, reuse.get, "", key, partial(solve, key)) for key in tables_of}
        solved = {key: each.result() for key, each in counted(pending.items(), "members rated")}
    put(paths, "capacities.json", solved)
    return sum(map(len, solved.values()))


def fill_grids(paths: Paths) -> int:
    resolved, sections, solved = (get(paths, f"{name}.json") for name in ("members", "sections", "capacities"))
    publication = Publication.from_json(resolved)
    design_of = lru_cache(MOST_DESIGNS_KEPT)(lambda key: _design(publication, key, sections, solved[key]))

    def written(cells: list[Cell]) -> tuple[str, int, str]:
        return csv_rows(cells), len(cells), "".join(sorted({cell.flags for cell in cells}))

    def fill(plan: Plan, row: str) -> tuple[tuple[str, int, str], dict[str, Conditions]]:
        cells, conditions = plan.fill(row, design_of(plan.rows[row].key))
        return written(cells), conditions

    notes = {}

    def texts(reuse: Reuse) -> Iterator[tuple[str, str, int]]:
        for plan in plans(publication):
            text, count, flags = written(list(plan.supplied_cells()))
            yield plan.table.id, text, count
            conditions, marks = {}, {flags}
            for row, member in counted(plan.rows.items(), f"rows of {plan.table.id} filled"):
                (text, count, flags), conditions[row] = reuse.get(plan.table.id, member.key, partial(fill, plan, row))
                marks.add(flags)
                yield plan.table.id, text, count
            notes[plan.table.id] = table_notes(plan, marks, conditions)

    with reusing(paths, "cells", resolved) as reuse:
        total = put_cells(paths, csv_rows([Cell._fields]), texts(reuse))
    put(paths, "notes.json", notes_to_json(notes))
    return total
