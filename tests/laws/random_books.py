"""Random books, each of one member in one table at one case, and the working of them."""

import json
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

import yaml
from choices import AXES, CONVENTIONS, GIVENS, IMPORTANCE, OPTIONS, PRESSURE
from random_members import draw_member

from loadbook.base.errors import InputError
from loadbook.cells.cell import NOT_RATED
from loadbook.kinds import KINDS
from loadbook.loads.codes import load_codes
from loadbook.materials import EDITIONS
from loadbook.project.load import load_publication
from loadbook.project.paths import Paths
from loadbook.tables.checks import generosity
from loadbook.tables.plan import plans

CHECKOUT = Path(__file__).parents[2]
SUPPLIED = {"file": "content/data.csv", "axes": ["load_psf"], "values": {"height": {"title": "H", "unit": "ft"}}}
# Conventions that choose a slow method are drawn less often.
RARE = {"elastic_buckling": 0.15, "member_buckling": 0.4}
# Options that the settings refuse, or that mean nothing, without another or beside another.
NEEDS = {"screw_spacing_in": {"sheathed"}, "subfloor_mm": {"vibration"}, "end_thickness_in": {"lap_share", "laps_ft"}}
EXCLUDES = {
    "column": {"sheathed", "bridging_in", "repetitive"},
    "vibration": {"rise", "live_load"},
    "lap_share": {"laps_ft"},
}
OF_A_SHEET = {"load_per_width"}
OF_WOOD = {"fb", "fv", "fc", "fcp", "e", "moment", "moment_negative", "shear", "ei", "end_bearing", "inner_bearing"}
MOST_QUANTITIES = 5


@dataclass(frozen=True)
class RandomBook:
    material: str
    settings: dict
    kind: str
    member: dict
    corners: tuple = ()
    case: dict = field(default_factory=dict)
    options: dict = field(default_factory=dict)
    conventions: dict = field(default_factory=dict)
    table: dict = field(default_factory=dict)  # its other keys
    corner_unit: str = "in"

    def but(self, part, **values):
        """Its twin, with other values in one of its parts."""
        return replace(self, **{part: getattr(self, part) | values})

    def without(self, part, *names):
        return replace(self, **{part: {name: v for name, v in getattr(self, part).items() if name not in names}})

    def files(self):
        """The whole project. JSON is YAML too, but for keys that are numbers."""
        grid = {"grid": {axis: [value] for axis, value in self.case.items()}} if self.case else {}
        table = {"id": "x", "kind": self.kind, "options": self.options} | grid | self.table
        settings = {"format": 1, "title": "Laws", "layout": "plain", "conventions": self.conventions, "tables": [table]}
        member = self.member | ({"outline": "content/outline.csv"} if self.corners else {})
        text = json.dumps(settings | self.settings, ensure_ascii=False)
        found = {
            "config/publications/t.yaml": text.replace('"1.5":', "1.5:").replace('"2.5":', "2.5:"),
            "config/members/t.csv": f"{','.join(member)}\n{','.join(map(str, member.values()))}\n",
        }
        if self.corners:
            rows = "".join(f"{x:.6f},{y:.6f}\n" for x, y in self.corners)
            found["config/content/outline.csv"] = f"x_{self.corner_unit},y_{self.corner_unit}\n{rows}"
        if self.kind == "data":
            found["config/content/data.csv"] = "member,load_psf,height\nM,5,12.5\n"
        return found

    def write(self, root):
        for name, text in self.files().items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_text(text, encoding="utf-8")


class Value(NamedTuple):
    """A cell, as the laws compare it."""

    number: float | None  # in imperial units
    allows: float  # higher is the unsafe way, and a blank allows nothing
    marks: str
    governs: str

    @property
    def is_rated(self):
        return not self.governs.startswith(NOT_RATED)

    def __str__(self):
        return f"{'blank' if self.number is None else f'{self.number:.6g}'}{self.marks} ({self.governs})"


class WorkedBook:
    """A book that was read from its files, as a user's is. Raises InputError if it is refused."""

    def __init__(self, book, root):
        book.write(root)
        self.book, self.root = book, root
        loaded = load_publication(Paths(root, "t"))
        self.publication, self.warnings = loaded.publication, loaded.warnings
        (self.plan,) = plans(self.publication)

    @cached_property
    def _rows(self):
        return [self.plan.fill(key, self.publication.design(member)) for key, member in self.plan.rows.items()]

    @cached_property
    def values(self):
        """By quantity. A worked wall has several cases of each, which follow its name."""
        found = {}
        for cell in (*self.plan.supplied_cells(), *(cell for row in self._rows for cell in row.cells)):
            factor = self.plan.formats[cell.quantity].factor
            number = float(cell.value) / factor if cell.value else None
            allows = generosity(cell, self.plan.quantities[cell.quantity]) / factor
            name = f"{cell.quantity} {cell.case}" if self.plan.kind.listed else cell.quantity
            found[name] = Value(number, allows, cell.flags, cell.governs)
        return found

    @cached_property
    def conditions(self):
        return {condition[0] for row in self._rows for listed in row.conditions.values() for condition in listed}

    def twin(self, book):
        """None if the twin is refused, which allows nothing."""
        try:
            return WorkedBook(book, self.root)
        except InputError:
            return None


@cache
def _example_givens():
    settings = yaml.safe_load((CHECKOUT / "config/publications/tall-walls.yaml").read_text(encoding="utf-8"))
    return next(table["options"]["givens"] for table in settings["tables"] if "options" in table)


@cache
def _load_codes():
    return load_codes(CHECKOUT)


def _materials(kind, edition):
    if edition.material == "wood":
        is_tall = kind.shapes == ("wood",) or "beams" not in edition.offers
        return ["tall_wall"] if is_tall else ["sawn", "sawn", "composite", "glulam", "i_joist"]
    if kind.shapes == ("track",):
        return ["track"]
    if kind.name.startswith("deck"):
        return ["pitch", "pitch", "pitch", "sheet", "certified_sheet", "certified_sheet"]
    found = ["channel"] * 3 + ["track"] * (not kind.shapes or "track" in kind.shapes)
    if "local_buckling" in edition.conventions:  # the older editions rate only channels
        found += ["pair", "zed", "small_shape", "outline", "tested", "certified", "certified"]
        found += ["zed"] * 4 * (kind.name == "span-loads") + ["pitch"] * (kind.name in ("span-loads", "web-crippling"))
    return found


def _settings(random, edition, method):
    codes = [name for name, code in _load_codes().items() if method in code.methods]
    settings = {"standard": edition.name, "method": method, "load_code": random.choice(codes)}
    if _load_codes()[settings["load_code"]].importance and random.random() < 0.3:
        settings["importance"] = IMPORTANCE.draw(random)
    return settings


def _conventions(random, edition):
    names = [name for name in sorted(edition.conventions) if random.random() < RARE.get(name, 0.5)]
    return {name: CONVENTIONS[name].draw(random) for name in (*names, *edition.required_conventions)}


def _options(random, kind, edition, material):
    if "givens" in kind.options.model_fields:
        return {"givens": _example_givens() | {name: choice.draw(random) for name, choice in GIVENS.items()}}
    names = [name for name in kind.options_for(edition) if random.random() < 0.4]
    options = {name: OPTIONS[name].draw(random) for name in names if name != "vibration" or material == "sawn"}
    for name, others in EXCLUDES.items():
        if options.get(name):
            options = {key: value for key, value in options.items() if key not in others}
    return {name: v for name, v in options.items() if name not in NEEDS or any(map(options.get, NEEDS[name]))}


def _quantities(random, kind, edition, material):
    """The usual ones, so that `select` can use the table, and some of the others."""
    if kind.listed or not kind.quantities:
        return []
    names = [name for name in kind.quantities if name not in OF_A_SHEET or material in ("pitch", "sheet")]
    if edition.material == "steel":
        names = [name for name in names if name not in OF_WOOD]
    elif kind.lists_properties:
        names = [name for name in names if name in OF_WOOD]
    if kind.lists_properties:
        return random.sample(names, min(MOST_QUANTITIES, len(names)))
    usual = list(kind.usual or names)
    return usual + [name for name in names if name not in usual and random.random() < 0.4]


def _weight(kind):
    """A kind is drawn the more often the more options it has. The parts of a worked wall share one turn."""
    return 0.3 if kind.listed or not kind.asks else 1.5 + len(kind.options.model_fields) / 2


def draw_book(random, kind_name=None):
    kinds = list(KINDS.values())
    kind = KINDS[kind_name] if kind_name else random.choices(kinds, list(map(_weight, kinds)))[0]
    editions = [each for each in EDITIONS.values() if kind.asks in ("", *each.offers)]
    if kind.name.startswith("deck"):
        editions = [each for each in editions if "local_buckling" in each.conventions]
    edition = random.choices(editions, [5 if each.material == "wood" else len(each.methods) for each in editions])[0]
    method = random.choice(edition.methods)
    material = random.choice(_materials(kind, edition))
    member, corners = draw_member(material, random, is_canadian=method == "lsd")
    quantities = _quantities(random, kind, edition, material)
    axes = dict.fromkeys(axis for name in quantities for axis in kind.quantities[name].axes)
    case = {axis: AXES[axis].draw(random) for axis in axes}
    if kind.name.startswith("deck") and "span_ft" in case:
        case["span_ft"] = round(2 + case["span_ft"] / 3, 2)
    table = {"quantities": quantities} if kind.asks else {"data": SUPPLIED}
    if kind.takes_wind:
        table["pressure"] = PRESSURE.draw(random)
    conventions = _conventions(random, edition)
    if material == "tall_wall" and "families" in conventions:
        member["family"] = "own"
    if kind.listed:
        member["depths_mm"] = "286"
    options = _options(random, kind, edition, material)
    if options.get("nonstructural"):
        case["load_psf"] = min(case["load_psf"], 10)
    settings = _settings(random, edition, method)
    if table.get("pressure") == "ultimate" and not _load_codes()[settings["load_code"]].specified_over_ultimate:
        del table["pressure"]
    return RandomBook(material, settings, kind.name, member, corners, case, options, conventions, table)
