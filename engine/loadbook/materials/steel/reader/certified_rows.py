"""A row of a member list whose shape is "certified": a maker's own values, with their source."""

from loadbook.base.errors import Fault, InputError
from loadbook.base.units import INCH_MM, KIP_KN, METRIC
from loadbook.catalog.member_list import tags_of
from loadbook.catalog.tabular import Row
from loadbook.materials.steel.member import CertifiedMember
from loadbook.materials.steel.reader.makers_values import about_certified
from loadbook.materials.steel.reader.rows import tested_values
from loadbook.materials.steel.reader.values import SPELLINGS, column_of, number_in, raise_or_warn, typed_values

# Each value's metric column, that unit in the imperial one, and its plausible range.
_VALUES = {
    "ix_in4": ("ix_mm4", INCH_MM**4, (1e-4, 2000)),
    "ix_negative_in4": ("ix_negative_mm4", INCH_MM**4, (1e-4, 2000)),
    "mn_kip_in": ("mn_kn_m", METRIC["kip-in"].factor, (0.01, 10000)),
    "mn_negative_kip_in": ("mn_negative_kn_m", METRIC["kip-in"].factor, (0.01, 10000)),
    "vn_kips": ("vn_kn", KIP_KN, (0.01, 200)),
    "lu_in": ("lu_mm", INCH_MM, (1, 600)),
    "weight_lb_ft": ("weight_n_m", METRIC["lb/ft"].factor, (0.05, 100)),
}
COLUMNS = ("report", *(column for name, (metric, _, _) in _VALUES.items() for column in (name, metric)))
_TESTED = tuple(f"tested_{name}" for name in ("shear", "end_crippling", "interior_crippling"))
NOMINAL = (
    "mn_kip_in", "mn_kn_m", "mn_negative_kip_in", "mn_negative_kn_m", "vn_kips", "vn_kn",
    *(f"{name}_{unit}" for name in _TESTED for unit in ("kips", "kn")),
)  # fmt: skip
PER_WIDTH = (*NOMINAL, "ix_in4", "ix_mm4", "ix_negative_in4", "ix_negative_mm4", "weight_lb_ft", "weight_n_m")
_SIZES = ("depth_in", "flange_in", "thickness_in", "fy_ksi", "cover_width_in")
_OF_A_SHAPE = (
    "outline", "pair", "lip_angle_deg", "tested_shear_kips", "tested_shear_kn",
    *(column for name in ("pitch_in", "bottom_flange_in") for column in SPELLINGS[name]),
)  # fmt: skip


def is_certified(row: Row) -> bool:
    """Raises for a row that has certified values and some other shape."""
    if row.get("shape").lower() in ("certified", "certifié"):
        return True
    if column := next((name for name in COLUMNS if row.get(name) and name != "weight_lb_ft"), None):
        shape = repr(row.get("shape")) if row.get("shape") else "empty"
        cause = f'belongs to a member of shape "certified", and this row\'s shape is {shape}. Any other is calculated.'
        raise InputError(row.fault(column, cause))
    return False


def _value(row: Row, name: str, width_in: float, faults: list[Fault]) -> float:
    metric, factor, (least, most) = _VALUES[name]
    if row.get(name) and row.get(metric):
        faults.append(row.fault(name, f"is given twice, here and as {metric}. Keep one."))
    metric_bounds = float(f"{least * factor:.2g}"), float(f"{most * factor:.2g}")
    in_metric = number_in(row, metric, metric_bounds, faults, width_in=width_in)
    return number_in(row, name, (least, most), faults, width_in=width_in) or (in_metric or 0.0) / factor


def _not_for_it(column: str) -> str:
    if column.startswith("tested_shear"):
        return "is not for a certified member. Give its nominal shear strength as vn_kips or vn_kn."
    if column in SPELLINGS["pitch_in"]:
        return "is not for a certified member. Give the width that its values are for as cover_width_in."
    return "is not for a certified member, whose values are its report's. Leave it empty."


def certified_member(row: Row, warnings: list[Fault]) -> CertifiedMember:
    faults: list[Fault] = []
    typed = {field: each.value for field, each in typed_values(row, faults, warnings).items()}
    values = {name: typed.get(name, 0.0) for name in _SIZES}
    values |= {name: _value(row, name, values["cover_width_in"], faults) for name in _VALUES}
    values |= {name: value for name, value in tested_values(row, typed, faults).items() if name != "tested_shear_kips"}
    if not row.get("report"):
        faults.append(row.fault("report", "is missing. A certified member needs the source of its values."))
    if not faults and not any(values[name] for name in ("mn_kip_in", "mn_negative_kip_in", "ix_in4")):
        faults.append(row.fault("mn_kip_in", "is missing. Give the nominal moment, or at least ix_in4."))
    if (values["tested_end_crippling_kips"] or values["tested_interior_crippling_kips"]) and not values[
        "tested_bearing_in"
    ]:
        faults.append(
            row.fault("tested_bearing_in", "is missing. A crippling strength holds from its own bearing length up.")
        )
    faults += [row.fault(column, _not_for_it(column)) for column in _OF_A_SHAPE if row.get(column)]
    if faults:
        raise InputError(faults)
    if not values["weight_lb_ft"]:
        warnings.append(row.fault("weight_lb_ft", f"is empty, so {row.get('designation')} is listed last by weight."))
    if typed.get("hole_in"):
        warnings.append(
            row.fault(column_of(row, "hole_in"), "has no effect: certified values must allow for any hole.")
        )
    member = CertifiedMember(
        row.get("designation"), tags_of(row), row.get("report"), carried=(), reread=(), formerly="", **values
    )
    raise_or_warn(row, about_certified(member), warnings)
    return member
