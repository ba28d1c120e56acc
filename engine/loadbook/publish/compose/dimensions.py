"""The dimensions along which a table's cells are arranged, and what each is called."""

from collections.abc import Callable, Hashable
from functools import cached_property
from typing import Any, NamedTuple

from loadbook.base import units
from loadbook.catalog.members import Member
from loadbook.cells.axes import AXES
from loadbook.cells.cell import TEXT, parse_case
from loadbook.cells.kind import Measure
from loadbook.materials import describe
from loadbook.publish.compose.products import name_in_words
from loadbook.publish.model.layout import Layout
from loadbook.publish.model.phrases import Phrases, Said, Words, among_words
from loadbook.tables.plan import Plan

_PAIR_SIGNS = {"": "", "back-to-back": "\u00a0][", "boxed": "\u00a0[]"}


class Level(NamedTuple):
    """A row of headers, or a column of labels."""

    title: Words
    label: Callable[[Any], Words]


class Dimensions:
    """Names and orders the rows and columns of one table, with any others that are printed with it."""

    def __init__(
        self,
        plans: list[Plan],
        say: Phrases,
        layout: Layout,
        marks: dict[tuple[str, str], str],
        plain_inches: bool = False,
    ) -> None:
        """`plain_inches` is for a worksheet, whose cells stay numbers and so cannot be feet and inches."""
        self.plain_inches = plain_inches
        self.plans, self.plan, self.say, self.layout, self.marks = plans, plans[0], say, layout, marks
        self.members: dict[str, Member] = {key: member for plan in plans for key, member in plan.rows.items()}
        self.data = self.plan.table.data
        given = [name for grid in self.plan.table.grid for name in grid.axes()]
        self.axes = list(dict.fromkeys(self.data.axes if self.data else given))

    def resolve(self, name: str) -> str:
        """An axis may be named in either of its units."""
        twins = (axis for axis in self.axes if name in AXES and axis in AXES and AXES[axis].base == AXES[name].base)
        return name if name in self.axes else next(twins, name)

    def of_member(self, name: str, key: str) -> Hashable:
        member = self.members.get(key)
        if name == "member":
            return key
        if name == "carried":
            return " · ".join(text for _, text in member.carried) if member and member.carried else None
        return describe(member).along(name) if member else None

    def of_point(self, name: str, table: str, quantity: str, case: str) -> Hashable:
        return {"table": table, "quantity": quantity, "case": case}.get(name, parse_case(case).get(name))

    def rank(self, name: str) -> Callable[[Any], Any] | None:
        """How a dimension's values are sorted; None keeps the order in which they first appear."""
        if name == "thickness":
            return lambda value: value
        if name not in self.axes:
            return None
        first = self.plan.table.grid[0].axes()[name] if self.plan.table.grid else []
        if first and isinstance(first[0], str):
            return None
        sign = -1 if len(first) > 1 and first == sorted(first, reverse=True) else 1
        return lambda value: (1, value) if isinstance(value, str) else (0, sign * value)

    def levels(self, name: str, in_header: bool) -> list[Level]:
        say, context = self.say, self.plan.context
        if name == "quantity":
            groups = (
                [Level((), self.group)] if in_header and any(q.group for q in self.plan.quantities.values()) else []
            )
            return [*groups, Level(() if in_header else say("dimension.quantity"), self.quantity)]
        if name == "thickness":
            grade = Level(say.with_unit(say.value("Fy"), self._unit("ksi")), lambda v: self._number(v[1], "ksi", 0))
            return [Level(say("dimension.thickness"), self._thickness), *([grade] if in_header else [])]
        levels = [Level(self._title(name), lambda value: self._label(name, value))]
        if in_header and name in AXES and AXES[name].base == "load_psf" and self.plan.kind.takes_wind:
            unit = AXES[name].unit
            if context.for_strength > 1:
                title = say.with_unit(say("dimension.factored"), self._unit(unit))
                levels.append(Level(title, lambda p: self._number(p * context.for_strength, unit)))
            if context.options.get("unreduced_up_to_psf", 0):
                to_base = AXES[name].to_base
                levels.append(
                    Level(
                        say("dimension.deflection-factor"),
                        lambda p: self._number(context.for_deflection(p * to_base), ""),
                    )
                )
        if in_header and name == "loading":
            levels += self._crippling_coefficients()
        return levels

    def _crippling_coefficients(self) -> list[Level]:
        publication = self.plan.publication
        method = publication.settings.method
        of_each = [describe(member).crippling_terms(publication.edition, method) for member in self.members.values()]
        if not of_each or not of_each[0] or any(terms != of_each[0] for terms in of_each):
            return []

        def label(loading: str) -> Words:
            terms = of_each[0][loading]
            return self.say.figure("; ".join(f"{s}\u00a0=\u00a0{v:g}" for s, v in terms.items()))

        return [Level(self.say("dimension.coefficients"), label)]

    def _unit(self, unit: str) -> str:
        return self.say.converted(Measure(1, unit)).unit

    def _number(self, value: float, unit: str, decimals: int | None = None) -> Said:
        shown, _ = self.say.converted(Measure(value, unit))
        text = units.significant(shown, 5) if decimals is None else units.rounded(shown, decimals)
        return self.say.figure(text)

    def _title(self, name: str) -> Words:
        say = self.say
        if name == "member":
            return say.text(self.data.key_title) if self.data and self.data.key_title else say("dimension.member")
        if name == "carried":
            return say.value(" · ".join(heading for heading, _ in next(iter(self.members.values())).carried))
        if name in ("depth", "design_thickness", "radius"):
            return say.with_unit(say(f"dimension.{name}"), self._unit("in"))
        return say.with_unit(self._bare_title(name), self._unit(AXES[name].unit) if name in AXES else "")

    def _bare_title(self, name: str) -> Said:
        say = self.say
        if name not in AXES:
            return say(f"dimension.{name}") if say.has(f"dimension.{name}") else say.value(name.replace("_", " "))
        base = AXES[name].base
        if base == "load_psf" and self.plan.kind.takes_wind:
            base = self.plan.table.pressure
        if base == "live_psf" and self.plan.context.passing != "live":
            base = f"{self.plan.context.passing}-load"
        if base == "height_ft" and self.plan.table.options.get("column", False):
            return say("quantity.height")
        return say(f"dimension.{base}")

    def _label(self, name: str, value: Any) -> Words:
        say = self.say
        if name == "member":
            return say.value(self.names.get(value, value) + self.marks.get((self.plan.table.id, value), ""))
        if name == "family":
            family = self.plan.context.settings.conventions.families.get(value)
            return say.text(family.title) if family and family.title else say.value(value)
        if name == "table":
            return self._table_label(value)
        if name == "case":
            return self.case(value)
        if name == "carried":
            return say.value(value)
        if isinstance(value, str):
            return say(f"value.{value}") if not self.data and say.has(f"value.{value}") else say.value(value)
        if name in ("depth", "series"):
            return self._number(value, "in", 0) if say.metric else say.figure(units.fraction(value))
        if name in ("design_thickness", "radius"):
            return self._number(value, "in", 2 if say.metric else 4)
        if name == "screw":
            return say("screw-size", size=value)
        if name == "limit":
            return say.value(f"L/{value:g}")
        if name == "length_m":
            return say.figure(f"{value:.2f} ({units.significant(value / units.FOOT_M, 2)}′)")
        return self._number(value, AXES[name].unit if name in AXES else "")

    def _table_label(self, table: str) -> Words:
        plan = next(plan for plan in self.plans if plan.table.id == table)
        if len({each.table.options.get("sheathed", False) for each in self.plans}) == len(self.plans):
            return self.say("value.sheathed" if plan.table.options.get("sheathed", False) else "value.unsheathed")
        return self.say.text(plan.table.title) if plan.table.title else self.say.value(table)

    def _thickness(self, value: tuple[float, float, str]) -> Words:
        t, _, mils = value
        if mils:
            return self.say.value(mils)
        return self._number(t, "in") if self.say.metric else self.say.figure(units.gauge(t))

    def case(self, text: str) -> Words:
        return self.say.join((self.caption(name, value) for name, value in parse_case(text).items()), "; ")

    def case_in_words(self, text: str) -> Said:
        """A case as a phrase, with its units: specified wind load 20 psf, spacing 16 in."""
        say, parts = self.say, []
        for name, value in parse_case(text).items():
            unit = AXES[name].unit if name in AXES and not isinstance(value, str) else ""
            title = Said(
                each[:1].lower() + each[1:] if each[1:2].islower() else each for each in self._bare_title(name)
            )
            shown = say.value(Measure(float(value), unit)) if unit else among_words(self._label(name, value))
            is_plain = unit or name == "limit"
            parts.append(say.join((title, shown), " ") if is_plain else say("caption", title=title, value=shown))
        return say.join(parts, "; " if say.decimal_comma else ", ")

    def what(self, quantity: str) -> Words:
        """A quantity's name where it stands alone, with no table's heading above it."""
        say, key = self.say, f"alone.{'' if self.data else self.source(quantity)}"
        if say.has(key):
            return say(key)
        if self.plan.kind.lists_properties:
            plain = self.source(quantity).replace("_perforated", "")
            words = say(f"meaning.{plain}") if say.has(f"meaning.{plain}") else self.quantity(quantity)
            return say("alone.perforated", what=Said(words)) if plain != self.source(quantity) else words
        return self.quantity(quantity)

    def caption(self, name: str, value: Any) -> Words:
        level = self.levels(name, False)[0]
        if name in ("member", "quantity", "family", "table", "case"):
            return level.label(value)
        return self.say("caption", title=Said(level.title), value=among_words(level.label(value)))

    def source(self, quantity: str) -> str:
        """The name under which the quantity's words are kept."""
        found = self.plan.quantities[quantity]
        return found.label or next((k for k, q in self.plan.kind.quantities.items() if q is found), quantity)

    def quantity(self, name: str) -> Words:
        if self.data:
            return self.say.text(self.data.values[self.data.column_of(name)[0]].title)
        return self.say(f"quantity.{self.source(name)}")

    def symbol(self, name: str) -> str:
        method = "allowable" if self.plan.publication.settings.method == "asd" else "factored"
        keys = [] if self.data else [f"symbol.{method}.{self.source(name)}", f"symbol.{self.source(name)}"]
        return next((self.say(key)[0] for key in keys if self.say.has(key)), "")

    def unit_of(self, quantity: str) -> str:
        column = self.data.values[self.data.column_of(quantity)[0]] if self.data else None
        form = self.plan.formats[quantity]
        if not self.plain_inches and (form.to_the_inch or (column and column.feet_and_inches and form.unit == "in")):
            return "ft-in"
        return "" if form.unit == TEXT else form.unit

    @property
    def in_feet_and_inches(self) -> frozenset[str]:
        return frozenset(name for name in self.plan.quantities if self.unit_of(name) == "ft-in")

    def group(self, quantity: str) -> Words:
        group = self.plan.quantities[quantity].group
        if self.layout.flows and not any(describe(member).is_punched for member in self.members.values()):
            group = {"unperforated": "gross", "perforated": "effective"}.get(group, group)
        return self.say(f"group.{group}") if group else self.say.value("")

    @cached_property
    def names(self) -> dict[str, str]:
        """Names by size are used only where they tell every member apart."""
        names = {
            key: self._name(key, member) + _PAIR_SIGNS[member.pair if key == member.key else ""]
            for key, member in self.members.items()
        }
        return names if len(set(names.values())) == len(names) else {key: key for key in names}

    def name_of(self, member: Member) -> str:
        """Even if its row is one that it shares."""
        own = self._name(member.key, member) + _PAIR_SIGNS[member.pair]
        return self.names.get(member.key, own)

    def _name(self, key: str, member: Member) -> str:
        return name_in_words(self.say, describe(member).row_name(key, self.layout.member_names))
