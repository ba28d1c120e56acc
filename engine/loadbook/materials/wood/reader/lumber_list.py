"""A list of wood as the trade keeps it: the standards' own headings, and grades that are crossed with sizes."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, fields, replace

from loadbook.base import limits
from loadbook.base.errors import Fault, InputError, nearest
from loadbook.catalog.headings import Columns, clean, stem_and_unit
from loadbook.catalog.lumber_settings import Lumber
from loadbook.catalog.numbers import plain_number
from loadbook.catalog.settings import Settings
from loadbook.catalog.tabular import Row
from loadbook.catalog.yaml_file import YamlFile
from loadbook.materials.wood import lumber_grades, lumber_sizes
from loadbook.materials.wood.reader import one_size
from loadbook.materials.wood.reader.grading import CLUES, is_under_the_nds, names_of, stated_grade, stated_kind

_STRESSES = one_size.STRESSES
# The standards list these too, and no table here depends on them.
_NOT_USED = ("agency", "specific_gravity", "density", "ftn", "ftp", "fvy", "fcp_y", "ey", "ex_true")
COLUMNS = ("species", "commercial_grade", "material", "size_class", "sizes", *_STRESSES, *_NOT_USED)
_OTHER_NAMES = {
    "species": ("species_group", "species_combination", "wood_species", "essence", "essences"),
    "commercial_grade": ("species_and_commercial_grade", "lumber_grade", "classe", "combination_symbol", "layup"),
    "material": ("material_type", "grading"),
    "size_class": ("size_classification", "category", "categorie"),
    "size": ("nominal_size",),
    "plies": ("ply", "plis", "number_of_plies", "no_of_plies", "n_plies"),
    "fb": ("fbx", "fb_pos", "fbx_pos", "fb_positive", "bending"),
    "fb_negative": ("fbneg", "fb_neg", "fbx_neg"),
    "fb_flat": ("fby",),
    "ft": ("ftg", "tension", "tension_parallel_to_grain"),
    "fv": ("fvx", "shear_parallel_to_grain"),
    "fc": ("fc_para", "fc_par", "fc_parallel", "fcll", "fc_ll", "compression_parallel_to_grain"),
    "fcp": ("fc_perp_x", "fc_perpx", "compression_perpendicular_to_grain"),
    "fcp_y": ("fc_perp_y", "fc_perpy"),
    "e": ("ex", "ex_app", "moe", "modulus_of_elasticity"),
    "emin_x": ("ex_min", "exmin", "eminx"),
    "emin_y": ("ey_min", "eymin", "eminy"),
    "e05": ("e_05", "e0_05", "e_0_05"),
    "agency": ("grading_rules_agency",),
    "specific_gravity": ("g", "sg", "specific_gravity_g"),
    "density": ("rho",),
}
USUAL_NAMES = {theirs: ours for ours, names in _OTHER_NAMES.items() for theirs in names}
_SIGNS = {r"[⊥┴⟂]": " perp ", r"(?i)(?<=fb)(x?) ?\+": r"\1 pos ", r"(?i)(?<=fb)(x?) ?[-−–](?= ?($|[(\[,]))": r"\1 neg "}
_NONE_GIVEN = ("-", "--", "–", "—", "n/a", "na", "-1")
# Of a modulus.
_LEAST_MPA = 2500
_MOST_MPA = 1e5
_BETWEEN_SIZES = re.compile(r"\s*(?:;|,\s)\s*|(?<=\d),(?=\(|\d ?[x×])")


@dataclass(frozen=True)
class LumberColumns(Columns):
    """Signs tell Fc⊥ from Fc, and Fb− from Fb+. A row that has a species or a size needs no designation."""

    @classmethod
    def like(cls, columns: Columns) -> "LumberColumns":
        same = {each.name: getattr(columns, each.name) for each in fields(Columns)}
        return replace(cls(**same), usual_names={**columns.usual_names, **USUAL_NAMES})

    def name_of(self, heading: str) -> str:
        if clean(heading) not in self.mapped:
            for sign, word in _SIGNS.items():
                heading = re.sub(sign, word, heading)
        return super().name_of(heading)

    def missing(self, names: Collection[str]) -> list[str]:
        is_graded = "grade" in names or "commercial_grade" in names
        has_values = any(name in names for name in ("fb", "fb_psi", "fb_mpa"))
        return [] if is_graded and has_values else super().missing(names)


def mapping_faults(file: YamlFile, columns: Columns) -> Iterator[Fault]:
    """Ft is several times Fv, and E nearly three times Emin. Only a lesser value may stand for another."""
    unmapped = replace(columns, mapped={})
    for heading, column in columns.mapped.items():
        theirs = stem_and_unit(unmapped.name_of(heading))[0]
        ours = stem_and_unit(column)[0]
        if ours in ("fv", "fcp", "emin", "e05") and theirs in ("fb", "ft", "fc", "e"):
            cause = f"means {theirs}, and cannot stand for {ours}. Remove this: the heading is read as it is."
            yield file.fault(("member_columns", heading), cause)


def _unit_of_its_stresses(modulus: str) -> str:
    """A modulus shows its unit beyond doubt, as a strength does not: 25 may be in MPa, or a slip for 825 psi."""
    digits = re.sub("[.,]", "", modulus) if re.fullmatch(r"\d+[.,]\d{3}", modulus) else modulus  # 12.500
    with suppress(ValueError):
        return "mpa" if _LEAST_MPA < float(plain_number(digits)) < _MOST_MPA else "psi"
    return "mpa" if modulus.lower().endswith("mpa") else "psi"


def _with_units(row: Row, own: Collection[str], faults: list[Fault]) -> Row:
    values = dict(row.fields)
    unit = "mpa" if row.get("e_mpa") else "psi" if row.get("e_psi") else _unit_of_its_stresses(row.get("e"))
    for stress in _STRESSES:
        for name in (stress, f"{stress}_psi", f"{stress}_mpa"):
            if name not in own and row.get(name).lower() in _NONE_GIVEN:
                values[name] = ""
        if stress in own or stress not in values:
            continue
        text = values.pop(stress)
        if text and (values.get(f"{stress}_psi") or values.get(f"{stress}_mpa")):
            faults.append(row.fault(stress, "is given twice, with a unit and without. Keep one."))
        elif not values.get(f"{stress}_{unit}"):
            values[f"{stress}_{unit}"] = text
    return replace(row, fields=values)


def _with_clues(row: Row, own: Collection[str]) -> Row:
    """A species, a grade or a count of plies that is carried or ignored may still lower a value."""
    clues = [row.get("description")]
    for name in filter(row.get, own):
        meaning = USUAL_NAMES.get(name, name)
        if meaning in ("species", "commercial_grade", "material", "size"):
            clues.append(row.get(name))
        elif meaning == "plies":
            clues.append(f"{row.get(name)} plies")
    return replace(row, fields=row.fields | {CLUES: " ; ".join(clues)})


def _label(row: Row) -> str:
    grade = row.get("commercial_grade") or row.get("grade")
    return row.get("designation") or row.get("name") or f"{row.get('species')} {grade}".strip()


def _in_size(row: Row, size: str, tags: Collection[str]) -> Row:
    label = _label(row)
    values = {
        "size": size,
        "designation": f"{size} {label}",
        "name": f"{size} {row.get('name') or label}",
        "family": row.get("family") or label,
        "tags": " ".join((row.get("tags"), *tags)).strip(),
    }
    if row.get("formerly"):
        values["formerly"] = f"{size} {row.get('formerly')}"
    return replace(row, fields=row.fields | values)


def _piece(row: Row, size: str) -> tuple[float, float] | None:
    """None for a faulty size, which is told when its member is read."""
    with suppress(ValueError):
        return lumber_sizes.read_size(size, stated_kind(row) in ("visual", "msr"))[:2]
    return None


def _mixed_sizes(row: Row, pieces: list[tuple[float, float]]) -> str:
    """Why one row's values cannot serve all of these pieces. Empty if they can."""
    if stated_kind(row) != "visual":
        return ""
    thickest = lumber_sizes.THICKEST_DIMENSION_LUMBER
    classes = {(min(piece) > thickest, lumber_sizes.is_beam_or_stringer(*piece)) for piece in pieces}
    if len(classes) > 1:
        return "Dimension lumber, posts and beams each have their own values"
    widths = {min(round(max(piece)), 11) for piece in pieces if min(piece) <= thickest}
    words = f"{row.get('species')} ; {stated_grade(row)} ; {names_of(row)}"
    is_by_width = lumber_grades.is_southern_pine(words) and not row.get("size_class")
    return "Southern Pine has its own values for each width" if is_by_width and len(widths) > 1 else ""


def _is_chosen(row: Row, entry: Lumber) -> bool:
    def is_among(texts: tuple[str, ...], wanted: list[str]) -> bool:
        return not wanted or not set(map(lumber_grades.words_of, texts)).isdisjoint(map(lumber_grades.words_of, wanted))

    grades = (row.get("grade"), row.get("commercial_grade"), _label(row))
    if entry.exclude and is_among((_label(row),), entry.exclude):
        return False
    return is_among((row.get("species"),), entry.species) and is_among(grades, entry.grades)


class _Crossing:
    """Makes a member's row for each size of each grade."""

    def __init__(self, file: YamlFile, settings: Settings, faults: list[Fault]) -> None:
        self.file = file
        self.settings = settings
        self.faults = faults
        self.used: set[tuple[int, str]] = set()

    def _is_graded_in(self, row: Row, size: str) -> bool:
        piece = _piece(row, size)
        return piece is None or not one_size.outside_its_grade(row, *piece, is_under_the_nds(self.settings))

    def rows_of(self, row: Row, own_sizes: list[str]) -> list[Row]:
        tags_by_size: dict[str, list[str]] = {size: [] for size in own_sizes}
        for at, entry in enumerate(self.settings.lumber):
            if own_sizes or not _is_chosen(row, entry):
                continue
            for size in (size for size in entry.sizes if self._is_graded_in(row, size)):
                self.used.add((at, size))
                tags_by_size.setdefault(size, []).extend(entry.tags)
        pieces = [piece for size in tags_by_size if (piece := _piece(row, size))]
        if reason := _mixed_sizes(row, pieces):
            cause = f"{reason}, so one row cannot serve {', '.join(tags_by_size)}. Give each its row, and its class."
            self.faults.append(row.fault("size_class", cause))
        return [_in_size(row, size, dict.fromkeys(tags)) for size, tags in tags_by_size.items()]

    def tell_what_is_unused(self, grades: list[Row]) -> None:
        for at, entry in enumerate(self.settings.lumber):
            before = len(self.faults)
            for field, column in (("species", "species"), ("grades", "grade")):
                for name in getattr(entry, field):
                    alone = Lumber.model_validate({"sizes": entry.sizes, field: [name]})
                    if not any(_is_chosen(row, alone) for row in grades):
                        listed = list(dict.fromkeys(row.get(column) for row in grades))
                        cause = f"{name!r} is in no row that lacks a size. {nearest(name, listed)}"
                        self.faults.append(self.file.fault(("lumber", at, field), cause.strip()))
            labels = {lumber_grades.words_of(_label(row)): _label(row) for row in grades}
            for name in entry.exclude:
                if lumber_grades.words_of(name) not in labels:
                    cause = f"{name!r} is no row that lacks a size. {nearest(name, list(labels.values()))}"
                    self.faults.append(self.file.fault(("lumber", at, "exclude"), cause.strip()))
            unused = [size for size in entry.sizes if (at, size) not in self.used]
            if unused and len(self.faults) == before:
                cause = f"the list has no grade, without a size of its own, that comes in {', '.join(unused)}."
                self.faults.append(self.file.fault(("lumber", at, "sizes"), cause))


def member_rows(
    rows: list[Row], own: Collection[str], file: YamlFile, settings: Settings, faults: list[Fault]
) -> list[Row]:
    """One row for each member, with its name and the units of its stresses. `own` is carried or ignored."""
    crossing = _Crossing(file, settings, faults)
    found = list[Row]()
    grades = list[Row]()
    for listed in rows:
        if all(text in ("", *_NONE_GIVEN) for text in listed.fields.values()):  # a rule of dashes
            continue
        aside = {name: text for name, text in listed.fields.items() if name in own}
        whole = _with_clues(_with_units(listed, own, faults), own)
        row = replace(whole, fields={name: text for name, text in whole.fields.items() if name not in own})
        if row.get("depths_mm") or one_size.has_a_size(row) or stated_kind(row) == "i-joist":
            made = [row]
            if "designation" not in row.fields:
                name = row.get("name") or f"{one_size.size_as_typed(row)} {_label(row)}".strip()
                made = [replace(row, fields=row.fields | {"designation": name})]
        elif row.get("sizes") or settings.lumber:
            made = crossing.rows_of(row, list(filter(None, _BETWEEN_SIZES.split(row.get("sizes")))))
            grades.append(row)
        elif any(map(one_size.has_a_size, rows)) or any("depths_mm" in each.fields for each in rows[:1]):
            made = [row]  # it only lacks its size
        else:
            cause = "is missing. To cross a list of grades with sizes, set lumber: [{sizes: [2x8, 2x10]}]."
            raise InputError([*faults, row.fault("size", cause)])
        found += [replace(each, fields=each.fields | aside) for each in made]
        if len(found) > limits.MEMBERS:
            raise InputError(file.fault(("lumber",), f"more than {limits.MEMBERS:,} members, which is the limit."))
    crossing.tell_what_is_unused(grades)
    return found
