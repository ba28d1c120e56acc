"""A setting's name and values, as a reader would say them."""

from collections.abc import Mapping

from loadbook.cells.kind import Measure
from loadbook.materials import EDITIONS
from loadbook.publish.model.phrases import Phrases, Said

# By the ending of a name. The first that fits is the unit.
_UNITS = {
    "weight_lb_ft": "lb/ft", "_lb_ft": "lb-ft", "_kip_in": "kip-in", "_1e6_lb_in2": "1e6 lb-in2", "_1e6_lb": "1e6 lb",
    "_in": "in", "_in4": "in4", "_ft": "ft", "_psf": "psf", "_psi": "psi", "_ksi": "ksi", "_lb": "lb", "_kip": "kip",
    "_kips": "kip", "_mm": "mm", "_mpa": "MPa", "_pct": "%", "_deg": "deg",
}  # fmt: skip


def unit_of(name: str) -> str:
    return next((unit for ending, unit in _UNITS.items() if name.endswith(ending)), "")


def _known_part(say: Phrases, path: str) -> str:
    """Of a path such as conventions.families.spruce.wind_coefficient, the part that has words."""
    parts = path.split(".")
    has_own_keys = parts[1:2] in (["fitted"], ["givens"])
    return (
        parts[1] if has_own_keys else next((part for part in reversed(parts) if say.has(f"setting.{part}")), parts[-1])
    )


def setting_name(say: Phrases, path: str) -> Said:
    name = _known_part(say, path)
    words = say(f"setting.{name}") if say.has(f"setting.{name}") else say.value(name.replace("_", " ").capitalize())
    parts = path.split(".")
    return say.join((words, say.value(f"({parts[2]})")), " ") if parts[1:2] == ["families"] and parts[2:] else words


def setting_value(say: Phrases, path: str, text: str, titles: Mapping[str, Said] = {}) -> Said:
    """`text` is the value as changes.csv has it. `titles` are those of load codes, by name."""
    name = path.rpartition(".")[2]
    if text.startswith("["):
        listed = [each.strip("[] ") for each in text.split(",")]
        return say.join(setting_value(say, path, each) for each in listed)
    if name == "standard" and text in EDITIONS:
        return say.value(EDITIONS[text].title)
    if name == "load_code" and text in titles:
        return titles[text]
    for key in (f"{name}.{text}", f"choice.{text.replace('.', '') or 'none'}"):
        if key.startswith(("method.", "kind.", "choice.")) and say.has(key) and name not in ("tag", "tags", "family"):
            return say(key)
    try:
        return say.value(Measure(float(text), unit_of(name)))
    except ValueError:
        return say.value(text)


def setting_names(say: Phrases, names: list[str]) -> Said:
    return say.join((Said(text[:1].lower() + text[1:] for text in setting_name(say, name)) for name in names), "; ")
