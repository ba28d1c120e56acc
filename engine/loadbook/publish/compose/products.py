"""What any member shows of itself, whatever it is made of: its material's values, and a drawing."""

from loadbook.catalog.members import Member
from loadbook.cells.kind import Measure
from loadbook.materials.steel.member import SteelMember
from loadbook.materials.wood.member import TimberMember, WoodMember
from loadbook.publish.figures.sketches import lumber_sketch, section_sketch, timber_sketch
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Figure


def material_of(member: Member) -> dict[str, Measure]:
    """By symbol. What was not given is left out."""
    if isinstance(member, WoodMember):
        names = {"E": "e", "E05": "e05", **{name: name for name in ("fb", "fc", "fv", "fcp", "ft")}}
        values = {symbol: Measure(getattr(member, f"{name}_mpa"), "MPa") for symbol, name in names.items()}
    elif isinstance(member, TimberMember):
        names = {"Fb": "fb", "Fv": "fv", "Fc": "fc", "Fcp": "fcp", "Epsi": "e", "Emin": "emin"}
        values = {
            f"nds_2018.{symbol}": Measure(getattr(member, f"{name}_psi"), "psi") for symbol, name in names.items()
        }
        values |= {"E05": Measure(member.e05_psi, "psi")}
        values |= {"nds_2018.b": Measure(member.width_in, "in"), "nds_2018.d": Measure(member.depth_in, "in")}
    elif isinstance(member, SteelMember):
        values = {"Fy": Measure(member.fy_ksi, "ksi"), "Fu": Measure(member.fu_ksi, "ksi")}
        values |= {"t": Measure(member.thickness_in, "in"), "dh": Measure(member.hole_in, "in")}
        values |= {"Lh": Measure(member.hole_in and member.hole_length_in, "in")}
    else:
        values = {"Fy": Measure(member.fy_ksi, "ksi"), "t": Measure(member.thickness_in, "in")}
        values |= {"D": Measure(member.depth_in, "in")}
    return {symbol: measure for symbol, measure in values.items() if measure.value}


def sketch_of(book: Book, member: Member) -> Figure | None:
    if isinstance(member, SteelMember):
        return section_sketch(book, member)
    if isinstance(member, TimberMember):
        return lumber_sketch(book, member)
    return timber_sketch(book, member) if isinstance(member, WoodMember) else None
