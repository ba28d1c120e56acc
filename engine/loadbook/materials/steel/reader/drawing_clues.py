"""Set what a drawing shows against what the member list says of it."""

from collections.abc import Iterator

from loadbook.base.errors import Fault, InputError
from loadbook.base.units import INCH_MM, significant
from loadbook.materials.steel.drawings.library import User
from loadbook.materials.steel.member import WIDEST_SIDE_LAP
from loadbook.materials.steel.reader.values import column_of

SAME_THICKNESS = 1.06
OTHER_SCALE = 1.45
# A drawing in inches that is at least this big would be a sound section in millimetres too.
COULD_BE_MILLIMETRES = 15.0
SLENDER_FLAT = 300
# Of a sheet's own width.
LEAST_COVER = 0.62
MOST_COVER = 1.04
PICTURE = "To see what was read, run: loadbook check --pictures DIR"


def doubts_about(users: list[User]) -> list[Fault]:
    """Warnings about one file. Raises where two clues contradict each other."""
    warnings = [*_thickness(users), *_units(users), *_sharp_corners(users)]
    return warnings + [each for user in users for each in _cover(user)]


def _is_sized(users: list[User]) -> bool:
    return any(
        user.drawing.is_dimensioned or user.member.cover_width_in or user.row.get(column_of(user.row, "depth_in"))
        for user in users
    )


def _thickness(users: list[User]) -> Iterator[Fault]:
    """One drawing serves many thicknesses. But if it shows none of them, it may not be at full size."""
    shown = [(user, user.drawing.thickness) for user in users if user.drawing.thickness]
    if not shown:
        return
    ratio, index = min(
        (max(t / u.member.thickness_in, u.member.thickness_in / t), at) for at, (u, t) in enumerate(shown)
    )
    (drawing, row, member), t = shown[index]
    cause = f"is {significant(member.thickness_in)} in, but {drawing.file} is drawn {significant(t)} in thick"
    if ratio > OTHER_SCALE and not _is_sized(users):
        advice = "If it is not at full size, redraw it. If it is, give depth_in to confirm that."
        raise InputError(row.fault(column_of(row, "thickness_in"), f"{cause}. {advice}"))
    if ratio > SAME_THICKNESS:
        yield row.fault(column_of(row, "thickness_in"), f"{cause}. Its centre line is taken as it is drawn.")


def _units(users: list[User]) -> Iterator[Fault]:
    for drawing, row, member in () if _is_sized(users) else users[:1]:
        outline = member.centre_line()
        size = max(outline.box.width, outline.box.depth)
        t = max(user.member.thickness_in for user in users)
        if drawing.says_inches and not drawing.thickness and size >= COULD_BE_MILLIMETRES:
            is_metric = any(name.endswith("_mm") and text for name, text in row.fields.items())
            is_slender = max(flat.width for flat in outline.flats) / t > SLENDER_FLAT
            cause = (
                f"says inches, which makes {member.key} {outline.box.depth:.3g} in deep and {outline.box.width:.3g} in "
                f"wide, in a sheet {t * INCH_MM:.2g} mm thick. Its units are doubtful: give outline_units, in or mm."
            )
            if (is_metric or is_slender) and outline.box.depth > COULD_BE_MILLIMETRES / 2:
                raise InputError(Fault(cause, drawing.file))
            if is_metric or is_slender or outline.box.depth > COULD_BE_MILLIMETRES:
                yield Fault(cause, drawing.file)


def _sharp_corners(users: list[User]) -> Iterator[Fault]:
    """A list of corners gives sharp ones by its nature. A drawing that shows them may mean them."""
    for drawing, row, member in users:
        sharp = [corner for corner in drawing.corners[1:-1] if corner.radius is None]
        is_assumed = drawing.thickness or not row.get(column_of(row, "radius_in"))
        if sharp and is_assumed and drawing.file.lower().endswith(".dxf"):
            cause = f"has sharp corners, which are rounded to an inside radius of {significant(member.radius_in)} in"
            yield Fault(f"{cause} for {member.key}. Give radius_in, or draw the bends.", drawing.file, sharp[0].place)
            return


def _cover(user: User) -> Iterator[Fault]:
    drawing, row, member = user
    cover = member.cover_width_in
    if member.pitch_in or not cover:
        return
    width = member.centre_line().box.width
    column = column_of(row, "cover_width_in")
    cause = f"is {significant(cover)} in, and {drawing.file} is {significant(width)} in wide"
    if cover < LEAST_COVER * width:
        raise InputError(
            row.fault(column, f"{cause}. Give the width that the whole sheet covers. For one pitch, give pitch_in.")
        )
    if cover < (1 - WIDEST_SIDE_LAP) * width:
        yield row.fault(column, f"{cause}. So wide a lap earns nothing: strengths are for a foot of the sheet itself.")
    elif cover > MOST_COVER * width:
        yield row.fault(column, f"{cause}. A sheet cannot cover more than its width, so its values come out low.")
