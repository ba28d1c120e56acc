"""A row of a wood list that gives several depths, to a member."""

import re
from collections.abc import Iterator

from loadbook.base.errors import Fault, InputError, nearest
from loadbook.base.units import INCH_MM, METRIC
from loadbook.catalog.member_list import Doubt, tags_of
from loadbook.catalog.numbers import plain_number, without_thousands
from loadbook.catalog.settings import Settings
from loadbook.catalog.tabular import Row
from loadbook.materials.wood import lumber_sizes
from loadbook.materials.wood.member import WoodMember, in_several_depths
from loadbook.materials.wood.reader.grading import read_grading, stated_kind
from loadbook.materials.wood.reader.one_size import outside_its_grade
from loadbook.materials.wood.reader.wood_values import modulus_doubts, specified_doubts

PLAUSIBLE = {
    "width_mm": (15, 400), "e_mpa": (3000, 30000), "e05_mpa": (2000, 30000), "fb_mpa": (1, 100),
    "fc_mpa": (1, 100), "fv_mpa": (0.2, 15), "fcp_mpa": (0.5, 25), "ft_mpa": (0.5, 100),
}  # fmt: skip
DEPTHS = (38, 1200)
COLUMNS = (
    "designation", "tags", "name", "family", "grade", "depths_mm", *PLAUSIBLE,
    "deflection_only", "not_makers_data",
)  # fmt: skip
GRADES = ("visual", "msr", "engineered")
_ANSWERS = {"": False, "no": False, "false": False, "non": False, "yes": True, "true": True, "oui": True}
ENGINEERED_E05_OVER_E = 0.87


def _value_doubts(kind: str, values: dict[str, float]) -> Iterator[Doubt]:
    in_psi = {name.replace("_mpa", "_psi"): value / METRIC["psi"].factor for name, value in values.items()}
    for doubt in (*modulus_doubts(kind, in_psi), *specified_doubts(kind, in_psi)):
        yield doubt._replace(column=doubt.column.replace("_psi", "_mpa"))


def _size_doubts(row: Row, width: float, depths: list[float]) -> Iterator[Doubt]:
    b = width / INCH_MM
    if lumber_sizes.nominal_of(b) in (2, 4):
        yield Doubt("width_mm", f"{width:g} looks nominal, and is rated as it is. Give the actual width.")
    if stated_kind(row) == "engineered":
        return
    if nominal := [f"{depth:g}" for depth in depths if lumber_sizes.nominal_of(depth / INCH_MM)]:
        cause = f"{', '.join(nominal)}: these look nominal, and are rated as they are. Give the actual depths."
        yield Doubt("depths_mm", cause)
    for depth in depths if row.get("size_class") or stated_kind(row) == "visual" else ():
        if cause := outside_its_grade(row, b, depth / INCH_MM, is_under_the_nds=False):
            yield Doubt("depths_mm", f"{depth:g} {cause}", is_impossible=True)


def member_of(row: Row, settings: Settings, warnings: list[Fault]) -> WoodMember:
    faults: list[Fault] = []

    def number(field: str, text: str, bounds: tuple[float, float]) -> float:
        # Only a modulus reaches the thousands, and none has three decimals.
        digits = re.sub(r"[,. ](?=\d{3}$)", "", text) if bounds[0] > 1000 else text.replace(",", ".")
        if field == "depths_mm":
            digits = without_thousands(text).replace(",", ".")
        try:
            value = float(plain_number(digits, "."))
        except ValueError as error:
            faults.append(row.fault(field, str(error)))
            return 0.0
        if not bounds[0] <= value <= bounds[1]:
            faults.append(row.fault(field, f"{text} is outside {bounds[0]} to {bounds[1]}. Check its unit."))
        return value

    values = {f: number(f, row.get(f), bounds) if row.get(f) else 0.0 for f, bounds in PLAUSIBLE.items()}
    depths = sorted({number("depths_mm", each, DEPTHS) for each in row.get("depths_mm").split()})
    if not depths:
        faults.append(row.fault("depths_mm", "is empty. List the depths on offer, with spaces between."))
    grade = stated_kind(row)
    family = row.get("family").lower()
    if grade not in GRADES:
        offer = nearest(row.get("grade").lower(), GRADES)
        faults.append(row.fault("grade", f"{row.get('grade')!r} is an unknown grade. {offer}"))
    families = settings.conventions.families
    if family and family not in families:
        faults.append(row.fault("family", f"{family!r} is not in conventions.families. {nearest(family, families)}"))
    deflection_only = _ANSWERS.get(row.get("deflection_only").lower())
    if deflection_only is None:
        faults.append(row.fault("deflection_only", 'must be "yes", "no" or empty.'))

    faults += [row.fault(field, "is missing.") for field in ("width_mm", "e_mpa") if not row.get(field)]
    if not deflection_only:
        strengths = ["fb_mpa", "fc_mpa", *(["e05_mpa", "fcp_mpa"] if grade in ("visual", "msr") else [])]
        cause = "is missing. Give it, or set deflection_only to yes to publish with no strength check."
        faults += [row.fault(field, cause) for field in strengths if not row.get(field)]
    if values["e05_mpa"] > values["e_mpa"] > 0:
        faults.append(row.fault("e05_mpa", "is above e_mpa, the mean."))
    borrowed = tuple(row.get("not_makers_data").lower().split())
    faults += [
        row.fault("not_makers_data", f"{each!r} is not a column of values. {nearest(each, PLAUSIBLE)}")
        for each in borrowed
        if each not in PLAUSIBLE
    ]
    if faults:
        raise InputError(faults)
    grading = read_grading(row, settings, warnings)
    for doubt in (*_value_doubts(grading.kind, values), *_size_doubts(row, values["width_mm"], depths)):
        (faults if doubt.is_impossible else warnings).append(row.fault(doubt.column, doubt.cause))
    if faults:
        raise InputError(faults)
    values["e05_mpa"] = values["e05_mpa"] or ENGINEERED_E05_OVER_E * values["e_mpa"]
    key = row.get("designation")
    return in_several_depths(
        key=key,
        tags=tags_of(row),
        name=row.get("name") or key,
        family=family,
        grade=grading.kind,
        depths_mm=tuple(depths),
        deflection_only=bool(deflection_only),
        not_makers_data=borrowed,
        reread=row.merged,
        species=grading.species,
        commercial_grade=grading.commercial_grade,
        **values,
    )
