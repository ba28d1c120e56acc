"""Which of an edition's conventions reproduce a printed brochure, and what is left unexplained."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations
from math import inf
from typing import Any, Literal, NamedTuple, get_args, get_origin

from loadbook.base.errors import InputError
from loadbook.catalog.conventions import Conventions
from loadbook.cells.cell import TOO_HIGH_TO_PRINT, Cell, Identity, parse_case
from loadbook.cells.kind import Point
from loadbook.releases.changes import SAFE, UNSAFE, Change, Comparison, compare
from loadbook.releases.snapshot import Snapshot
from loadbook.tables.plan import plans
from loadbook.tables.publication import Publication
from loadbook.tables.solve import Designs

Choices = tuple[tuple[str, Any], ...]  # the conventions that differ from the project's, in order of name
MOST_SEARCHED = 6000  # printed cells. The search takes an even sample of this many, and its answer is tried on all.
MOST_TRIED_IN_PAIRS = 10  # conventions


class MatchedConvention(NamedTuple):
    """A convention of the best match that differs from the project's."""

    name: str
    value: Any
    higher: list[Change]  # values that it makes less cautious
    lower: list[Change]


@dataclass(frozen=True)
class Match:
    now: Comparison  # with the project's own conventions
    best: Comparison
    findings: list[MatchedConvention]
    undecided: list[str]  # conventions that move no printed cell
    unexplained: list[Change]  # where print promises more first, and then by size
    misprints: dict[Identity, str]  # with the reason for suspecting each


def _alternatives(publication: Publication) -> dict[str, list[Any]]:
    """Every value of each of the edition's conventions that is a choice among a few."""
    found: dict[str, list[Any]] = {}
    for name, field in Conventions.model_fields.items():
        kind = field.annotation
        if get_origin(kind) is Literal:
            found[name] = list(get_args(kind))
        elif kind is bool:
            found[name] = [False, True]
        elif get_origin(kind) is list:
            items = get_args(get_args(kind)[0])
            found[name] = [each for count in range(len(items) + 1) for each in combinations(items, count)]
    return {name: values for name, values in found.items() if name in publication.edition.conventions}


class _Trials:
    """The printed cells, calculated under one set of conventions after another."""

    def __init__(self, publication: Publication, printed: list[Cell]) -> None:
        self.publication, self.printed = publication, Snapshot("printed", printed)
        self.points: dict[str, dict[str, list[Point]]] = defaultdict(dict)
        self.scores: dict[Choices, tuple[int, int]] = {}
        wanted, designs = {cell.identity for cell in printed}, Designs(publication)
        rows = {cell[:2] for cell in printed}
        for plan in plans(publication):
            for key, member in (row for row in plan.rows.items() if (plan.table.id, row[0]) in rows):
                points = plan.points(member, designs.of(member))
                self.points[plan.table.id][key] = [
                    p for p in points if (plan.table.id, key, p.case, p.quantity) in wanted
                ]

    def snapshot(self, choices: Choices) -> Snapshot:
        settings = self.publication.settings
        chosen = {name: list(value) if isinstance(value, tuple) else value for name, value in choices}
        conventions = settings.conventions.model_copy(update=chosen)
        publication = replace(self.publication, settings=settings.model_copy(update={"conventions": conventions}))
        designs, cells = Designs(publication), list[Cell]()
        for plan in plans(publication):
            cells += plan.supplied_cells()
            for key, points in self.points[plan.table.id].items():
                marks = plan.member_marks(design := designs.of(plan.rows[key]))
                cells += (plan.cell(key, point, plan.compute(design, point), marks) for point in points)
        return Snapshot("", cells, publication)

    def against_print(self, snapshot: Snapshot) -> Comparison:
        return compare(self.printed, snapshot, self.publication)

    def misfit(self, choices: Choices) -> tuple[int, int]:
        """Least is best. A number that is merely within tolerance counts too, since some conventions move little."""
        if choices not in self.scores:
            found = self.against_print(self.snapshot(choices))
            self.scores[choices] = (4 * len(found.real) + len(found.changes), len(choices))
        return self.scores[choices]


def _search(trials: _Trials, alternatives: dict[str, list[Any]]) -> Choices:
    """Take the best single change while any helps, and then the best pair, since some help only together."""
    own = {name: getattr(trials.publication.settings.conventions, name) for name in alternatives}
    own = {name: tuple(value) if isinstance(value, list) else value for name, value in own.items()}
    moves = [(name, value) for name, values in alternatives.items() for value in values]

    def neighbours(choices: Choices, count: int) -> Iterator[Choices]:
        now = own | dict(choices)
        for changed in combinations((move for move in moves if now[move[0]] != move[1]), count):
            yield tuple(sorted((name, value) for name, value in (now | dict(changed)).items() if value != own[name]))

    best: Choices = ()
    counts = (1, 2) if len(alternatives) <= MOST_TRIED_IN_PAIRS else (1,)
    while True:
        steps = (min((best, *neighbours(best, count)), key=trials.misfit) for count in counts)
        if (better := next((step for step in steps if step != best), None)) is None:
            return best
        best = better


def _suspects(printed: list[Cell], unexplained: list[Change]) -> Iterator[Identity]:
    """Printed numbers that disagree though most of their neighbours agree. One that recurs in its row is no slip."""
    wrong, rows = {change.cell.identity for change in unexplained}, defaultdict[tuple[str, ...], list[Cell]](list)
    for cell in (cell for cell in printed if cell.printed):
        rows[cell[:2]].append(cell)
    numbers = [change for change in unexplained if change.percent is not None]
    repeats = Counter((*change.cell[:2], change.old, change.new) for change in numbers)
    for cell in (change.cell for change in numbers if repeats[*change.cell[:2], change.old, change.new] == 1):
        case, row, nearby = parse_case(cell.case), rows[cell[:2]], list[Cell]()
        for axis, value in case.items():
            line = (c for c in row if c.quantity == cell.quantity and {**parse_case(c.case), axis: value} == case)
            ordered = [c for _, c in sorted((parse_case(c.case)[axis], c) for c in line)]
            at = [c.identity for c in ordered].index(cell.identity)
            nearby += ordered[max(at - 1, 0) : at] + ordered[at + 1 : at + 2]
        # A property has no axis, and a brochure may be typed only in part. The rest of the table must then do.
        nearby = nearby or [c for c in printed if c.table == cell.table and c.identity != cell.identity]
        if nearby and sum(c.identity in wrong for c in nearby) < len(nearby) / 2:
            yield cell.identity


def is_only_a_mark(change: Change) -> bool:
    return change.kind == "flags" or any(
        cell and TOO_HIGH_TO_PRINT in cell.flags for cell in (change.before, change.after)
    )


def _urgency(change: Change) -> tuple[bool, bool, float]:
    """Print promises more where our value is the more cautious one."""
    return change.risk != SAFE, is_only_a_mark(change), -abs(inf if change.percent is None else change.percent)


def match(publication: Publication, release: Snapshot) -> Match:
    printed, alternatives = list(release.cells), _alternatives(publication)
    every, sample = _Trials(publication, printed), _Trials(publication, printed[:: len(printed) // MOST_SEARCHED + 1])
    choices, ours = _search(sample, alternatives), every.snapshot(())
    if not (now := every.against_print(ours)).compared:
        raise InputError(f"No cell of release {release.name} is in {publication.name} as it now stands.")
    best = every.against_print(chosen := every.snapshot(choices))
    findings, undecided = [], []
    for name, value in choices:
        without = every.snapshot(tuple(each for each in choices if each[0] != name))
        moved = compare(without, chosen, publication).real
        by_risk = ([change for change in moved if change.risk == risk] for risk in (UNSAFE, SAFE))
        findings.append(MatchedConvention(name, value, *by_risk))
    for name, values in alternatives.items():
        others = (tuple(sorted((dict(choices) | {name: value}).items())) for value in values)
        if name not in dict(choices) and len({sample.misfit(each)[0] for each in others}) == 1:
            undecided.append(name)
    unexplained = sorted(best.real, key=_urgency)
    misprints = dict.fromkeys(_suspects(printed, unexplained), "") | dict(release.remarks)
    return Match(now, best, findings, undecided, unexplained, misprints)
