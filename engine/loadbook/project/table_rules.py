"""What the tables' settings must satisfy, beyond their schema."""

from collections.abc import Hashable, Iterator

from loadbook.base import limits
from loadbook.base.errors import nearest
from loadbook.catalog.table_settings import Table
from loadbook.cells.axes import AXES, OF_THE_CELL, OF_THE_MEMBER
from loadbook.cells.cell import NOT_RATED
from loadbook.cells.kind import Kind
from loadbook.kinds import KINDS
from loadbook.standards.edition import Design, MissingValueError, NotOfferedError
from loadbook.tables.plan import Plan, plans
from loadbook.tables.publication import Publication

Finding = tuple[tuple[str | int, ...], str]


def settings_faults(publication: Publication) -> Iterator[Finding]:
    settings = publication.settings
    ids = [table.id for table in settings.tables]
    for index, table in enumerate(settings.tables):
        if table.id in ids[:index]:
            yield ("tables", index, "id"), f"{table.id} is the id of an earlier table."
        hosts = [other.id for other in settings.tables[:index] if not other.print_with and other.kind == table.kind]
        if table.print_with and table.print_with not in hosts:
            yield (
                ("tables", index, "print_with"),
                f"must be an earlier table of the same kind. {nearest(table.print_with, hosts)}",
            )
        for field, cause in _table_faults(publication, table):
            yield ("tables", index, *field.split(".")), cause
    for group in ("examples", "sheets", "signature_curves", "pages", "details"):
        for index, item in enumerate(getattr(settings, group)):
            for field in ("table", "after", "before"):
                if (name := getattr(item, field, None)) and name not in ids:
                    yield (group, index, field), f"{name!r} is not a table. {nearest(name, ids)}"


def settings_warnings(publication: Publication) -> Iterator[Finding]:
    for index, table in enumerate(publication.settings.tables):
        context = publication.context(table)
        for field, cause in KINDS[table.kind].warnings(context):
            yield ("tables", index, *field.split(".")), cause
        shapes = KINDS[table.kind].shapes
        tagged = (m for m in publication.members.values() if table.tag in m.tags)
        if unsuited := next((m for m in tagged if shapes and m.shape not in shapes), None):
            cause = f"selects {unsuited.key}, but a {table.kind} table takes no {unsuited.shape}. It is left out."
            yield ("tables", index, "tag"), cause
        sheets = (member for member in Plan(publication, table).members if member.cover_width_in)
        if not KINDS[table.kind].use.takes_sheets and (sheet := next(sheets, None)):
            cause = f"takes members at a spacing, so the sheet {sheet.key} is left blank. Use deck-loads or deck-spans."
            yield ("tables", index, "kind"), cause
        if context.slender_mark != table.options.get("slender_mark", context.slender_mark):
            yield ("tables", index, "options", "slender_mark"), "* has another meaning in this table, so ‡ is used."


def _table_faults(publication: Publication, table: Table) -> Iterator[tuple[str, str]]:
    offered = [name for name, kind in KINDS.items() if kind.asks in ("", *publication.edition.offers)]
    if table.kind not in offered:
        instead = KINDS[table.kind].instead if table.kind in KINDS else ""
        advice = f"Use {instead}." if instead in offered else nearest(table.kind, offered)
        yield "kind", f"{table.kind!r} is not a kind of {publication.edition.material} table. {advice}"
        return
    kind = KINDS[table.kind]
    yield from kind.faults(publication.context(table))
    if table.data and kind.asks:
        yield "data", 'belongs only to a table of kind "data".'
    for name in sorted(table.options.model_fields_set.difference(kind.options_for(publication.edition))):
        yield f"options.{name}", f"means nothing to {publication.edition.material} under {publication.edition.name}."
    if table.pressure == "ultimate" and publication.loads.specified_over_ultimate is None:
        yield "pressure", f"{publication.loads.code} has no ultimate wind pressure."
    if table.pressure != "specified" and not kind.takes_wind:
        yield "pressure", f"means nothing to a {kind.name} table."
    sources = [entry.rpartition("=")[2] for entry in table.quantities]
    if unknown := [name for name in sources if name not in kind.quantities]:
        yield from (("quantities", f"{name!r} is unknown. {nearest(name, kind.quantities)}") for name in unknown)
        return
    if table.data and table.id not in publication.supplied:
        return
    plan = Plan(publication, table)
    yield from _grid_faults(plan, kind)
    yield from _arrangement_faults(plan)


def _grid_faults(plan: Plan, kind: Kind) -> Iterator[tuple[str, str]]:
    needed = {axis for quantity in plan.quantities.values() for axis in quantity.axes}
    for axes in [grid.axes() for grid in plan.table.grid] or [{}]:
        bases = [AXES[name].base for name in axes]
        for axis in sorted(needed - set(bases) - set(kind.optional_axes)):
            yield "grid", f"needs {' or '.join(name for name in AXES if AXES[name].base == axis)}."
        for name, values in axes.items():
            base = AXES[name].base
            if base not in needed:
                yield f"grid.{name}", "is used by none of the table's quantities."
            elif bases.count(base) > 1:
                yield f"grid.{name}", "is given in two units. Keep one."
            elif not values or len(set(values)) < len(values):
                yield f"grid.{name}", "must list at least one value, and none twice."
            elif base == "load_psf" and 0 in values and not kind.allows_no_load:
                yield f"grid.{name}", "must be above zero: with no load there is no limit."
    if len({tuple(grid.axes()) for grid in plan.table.grid}) > 1:
        yield "grid", "every part must have the same axes."


def _arrangement_faults(plan: Plan) -> Iterator[tuple[str, str]]:
    table = plan.table
    axes = [name for grid in table.grid for name in grid.axes()] + (table.data.axes if table.data else [])
    known = [
        *OF_THE_MEMBER,
        *OF_THE_CELL,
        *axes,
        *(name for name in AXES if any(AXES[name].base == base_of(a) for a in axes)),
    ]
    placed: list[str] = []
    for field in ("pages", "blocks", "rows", "columns"):
        for name in getattr(table, field) or ():
            if (name := name.removeprefix("-")) not in known:
                yield field, f"{name!r} is not a dimension of this table. {nearest(name, known)}"
            elif base_of(name) in placed:
                yield field, f"{name} is placed twice."
            placed.append(base_of(name))
    for field, names in (("decimals", table.decimals), ("breaks", table.breaks)):
        for name in names:
            if name not in plan.quantities:
                yield field, f"{name!r} is not among the table's quantities. {nearest(name, plan.quantities)}"
    if chart := table.chart:
        if chart.quantity not in plan.quantities:
            yield "chart.quantity", f"is not among the table's quantities. {nearest(chart.quantity, plan.quantities)}"
        used = axes if table.data else getattr(plan.quantities.get(chart.quantity), "axes", axes)
        for field, name in (("x", chart.x), ("series", chart.series)):
            if name != "member" and (name not in known or base_of(name) not in map(base_of, used)):
                yield f"chart.{field}", f"{name!r} must be member, or an axis of {chart.quantity}."
        if base_of(chart.x) == base_of(chart.series) and chart.x != "member":
            yield "chart.series", "must differ from x."


def base_of(dimension: str) -> str:
    return AXES[dimension].base if dimension in AXES else dimension


def _try_each_sort_of_cell(plan: Plan, designs: list[Design]) -> None:
    """A cell that is blank may have stopped before it needed what is lacking, so another of its sort is tried."""
    tried = set[Hashable]()
    for design in reversed(designs):
        for point in reversed(plan.points(design.member, design)):
            at = point.at
            sort = (point.quantity, bool(at.get("load_psf")), at.get("loading"), at.get("spans"), at.get("bracing"))
            if sort not in tried:
                result = plan.compute(design, point)
                if result.value is not None or result.governs.startswith(NOT_RATED):
                    tried.add(sort)


def content_faults(publication: Publication) -> Iterator[Finding]:
    """Faults in tables whose settings are valid: too many cells, none, or some that the edition cannot rate."""
    every = plans(publication)
    if not every:
        yield ("tables",), "no table has any members. Give the members the tags that the tables select."
    if (count := sum(plan.most_cells() for plan in every)) > limits.CELLS:
        yield ("tables",), f"would make {count:,} cells, and the limit is {limits.CELLS:,}."
        return
    for plan in every:
        alike: dict[object, list[Design]] = {}
        for design in map(publication.design, plan.rows.values()):
            alike.setdefault((design.member.shape, design.lacking, bool(design.not_rated)), []).append(design)
        for designs in alike.values():
            try:
                _try_each_sort_of_cell(plan, designs)
            except MissingValueError as error:
                cause = f"is missing, and the table {plan.table.id} needs it."
                yield from ((("members", each.member.key, str(error)), cause) for each in designs)
            except NotOfferedError as error:
                place = ("tables", publication.settings.tables.index(plan.table))
                yield place, f"{publication.edition.name} has no rule here for {error}."


def coverage(publication: Publication) -> tuple[list[int], set[str]]:
    """The tables with no members, and the members that are in some table."""
    every = [Plan(publication, table) for table in publication.settings.tables]
    empty = [index for index, plan in enumerate(every) if not plan.rows and not plan.table.data]
    return empty, {member.key for plan in every for member in plan.members}
