"""A layout: templates/layouts/NAME/layout.yaml, with its style.css."""

from pathlib import Path
from typing import Literal

from loadbook.base.errors import FieldError, nearest
from loadbook.catalog.model import Strict
from loadbook.catalog.settings import Colour
from loadbook.catalog.yaml_file import read_yaml
from loadbook.publish.model.templates import names_in, template_sources

Slot = Literal[
    "contents", "front-pages", "commentary", "symbols", "examples", "sketches", "key", "tables", "sheets",
    "details", "back-pages", "designator", "colour-code", "conversions",
]  # fmt: skip


class Layout(Strict):
    order: list[Slot]
    """What follows the cover. Whatever a publication places after a table goes there instead."""
    colour: Colour
    accent: Colour
    contents_on_cover: bool = False
    member_names: Literal["designator", "spaced", "size"] = "designator"
    title_band: bool = False
    """Table titles in white on the brand's colour, with the design method beside them."""
    note_numbers_in_titles: bool = False
    sketch_above_properties: bool = False
    depth_bands: bool = False
    flows: bool = True
    """Tables share pages, in type that suits their size, with their diagrams. Otherwise each begins a page."""
    commentary_columns: Literal[1, 2] = 1
    """For one language. Several always stand side by side."""


def read_layout(root: Path, name: str) -> Layout:
    if not (sources := template_sources(root, f"layouts/{name}/layout.yaml")):
        known = {path.parent.name for path in names_in(root, "layouts", "*/layout.yaml")}
        raise FieldError("layout", f"{name!r} is unknown. {nearest(name, known)}")
    return read_yaml(sources[-1]).as_model(Layout)
