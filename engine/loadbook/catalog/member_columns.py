"""The usual headings of a member list, and the files that it names. Quick to import, since every build asks."""

from contextlib import suppress
from pathlib import PurePosixPath

from loadbook.base import limits
from loadbook.base.errors import InputError
from loadbook.catalog.headings import Columns
from loadbook.catalog.source import Source
from loadbook.catalog.tabular import read_rows

USUAL_NAMES = {
    **dict.fromkeys(("designator", "section", "member", "product", "profile"), "designation"),
    **dict.fromkeys(("web", "web_depth", "web_size", "profondeur"), "depth"),
    **dict.fromkeys(("flange_width", "flange_size", "leg", "semelle"), "flange"),
    **dict.fromkeys(("lip_length", "return_lip", "stiffening_lip"), "lip"),
    **dict.fromkeys(("t", "design_thickness", "epaisseur"), "thickness"),
    **dict.fromkeys(("inside_radius", "bend_radius", "inside_bend_radius", "corner_radius", "rayon"), "radius"),
    **dict.fromkeys(("hole_depth", "punchout", "punchout_depth"), "hole"),
    **dict.fromkeys(("yield", "yield_strength", "yield_stress", "grade"), "fy"),
    **dict.fromkeys(("tensile", "tensile_strength"), "fu"),
    "punchout_length": "hole_length",
    "elongation": "elongation_pct",
    "lip_angle": "lip_angle_deg",
    "lip_angle_degrees": "lip_angle_deg",
    "top_flange": "flange",
    "outline_file": "outline",
    "tag": "tags",
    "gage": "gauge",
    "ga": "gauge",
    "mil": "mils",
    "thickness_mil": "mils",
    "thickness_mils": "mils",
}


def outline_path(name: str) -> str:
    """An outline file's path from the project's root, whichever way its slashes lean."""
    return PurePosixPath("config", name.replace("\\", "/")).as_posix()


def outlines_named(source: Source) -> list[str]:
    """The outline files that a member list names. Faults in the list are left for validation to report."""
    with suppress(InputError):
        rows = read_rows(source, Columns(["designation"], {"designation", "outline"}, USUAL_NAMES), limits.MEMBERS, [])
        return sorted({outline_path(name) for row in rows if (name := row.get("outline"))})
    return []
