"""The usual headings of a member list, and the files that it names. Quick to import, since every build asks."""

import json
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from difflib import get_close_matches
from pathlib import PurePosixPath

from loadbook.base import limits
from loadbook.base.errors import InputError
from loadbook.catalog.headings import Columns, clean, column_name, stem_and_unit
from loadbook.catalog.source import Source
from loadbook.catalog.tabular import read_rows

# Each material's reader adds those of its own trade.
USUAL_NAMES = {
    **dict.fromkeys(("designator", "section", "member", "product", "profile"), "designation"),
    **dict.fromkeys(("web", "web_depth", "web_size", "profondeur"), "depth"),
    "outline_file": "outline",
    "tag": "tags",
}


# What catalogues usually mean by a letter. It is only ever suggested, since D is a lip as often as a depth.
_LIKELY = {
    **dict.fromkeys(("id", "name", "code", "type", "size"), "designation"),
    **dict.fromkeys(("h", "d", "a", "height"), "depth_in"),
    **dict.fromkeys(("b", "bf", "width"), "flange_in"),
    "c": "lip_in",
    **dict.fromkeys(("r", "ri"), "radius_in"),
    **dict.fromkeys(("theta", "angle", "θ"), "lip_angle_deg"),
}
_NAMES_AND_SIZES = (
    "designation", "tags", "shape", "name", "family", "formerly", "report", "outline", "outline_layer", "outline_units",
    "depth", "width", "flange", "bottom_flange", "lip", "lip_angle_deg", "thickness", "radius", "hole", "hole_length",
)  # fmt: skip


def guessable(known: Collection[str]) -> set[str]:
    """The columns that advice may offer. A strength, a stiffness or a factor is never among them."""
    return {name for name in known if stem_and_unit(name)[0] in _NAMES_AND_SIZES}


def advice_on(headings: list[str], known: Collection[str]) -> str:
    """A mapping to start from, for the headings of a member list that are not ours.

    It never offers to ignore a column, which may hold a hole, a species or a lower grade.
    """
    guesses, others, free = dict[str, str](), [], guessable(known)
    for heading in headings[:20]:
        name = column_name(heading)
        stem, _, unit = name.rpartition("_")
        likely = _LIKELY.get(name) or _LIKELY.get(stem, "").replace("_in", f"_{unit}")
        offers = [each for each in (likely, *get_close_matches(name, known, 1, 0.85)) if each in free]
        key = heading if heading.isalnum() else json.dumps(heading, ensure_ascii=False)
        if offers:
            guesses[key] = offers[0]
            free.remove(offers[0])
        else:
            others.append(key)
    sentences = ["To read these headings as they are, say under member_columns which of our columns each one is."]
    if others:
        sentences.append(
            f"No guess is made for {', '.join(others)}. A column may be carried or ignored only if no strength "
            "depends on it."
        )
    if guesses:
        pairs = ", ".join(f"{theirs}: {ours}" for theirs, ours in guesses.items())
        sentences.append(f"Check this guess, and its units: member_columns: {{{pairs}}}")
    return " ".join(sentences)


def outline_path(name: str) -> str:
    """An outline file's path from the project's root, whichever way its slashes lean."""
    return PurePosixPath("config", name.replace("\\", "/")).as_posix()


def outlines_named(source: Source, member_columns: Mapping[str, str]) -> list[str]:
    """The outline files that a member list names. Faults in the list are left for validation to report."""
    with suppress(InputError):
        usual = Columns(["designation"], {"designation", "outline"}, USUAL_NAMES)
        mapped = {clean(heading): usual.name_of(use) for heading, use in member_columns.items()}
        rows = read_rows(source, replace(usual, mapped=mapped), limits.MEMBERS, [])
        return sorted({outline_path(name) for row in rows if (name := row.get("outline"))})
    return []
