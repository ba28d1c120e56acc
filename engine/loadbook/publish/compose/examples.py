"""A design example, in words."""

from collections.abc import Iterator

from loadbook.advice.choosing import work_example
from loadbook.advice.demands import question_of, with_its_use
from loadbook.advice.enquiry import DemandCheck
from loadbook.advice.rating import Rating
from loadbook.advice.readers import Printed
from loadbook.base.units import feet_and_inches, significant
from loadbook.catalog.settings import Demand, Example
from loadbook.cells.account_notes import account_notes
from loadbook.cells.axes import AXES
from loadbook.cells.cell import Cell, parse_case
from loadbook.cells.demands.questions import Read
from loadbook.cells.kind import Measure
from loadbook.publish.compose.dimensions import Dimensions
from loadbook.publish.model.book import Book
from loadbook.publish.model.nodes import Heading, Listing, Node, Paragraph
from loadbook.publish.model.phrases import Said, Words
from loadbook.standards.strength import EXTRAPOLATED
from loadbook.tables.notes import condition_note

MOST_LISTED = 150
_GIVENS = {
    "height_ft": "ft", "span_ft": "ft", "spacing_in": "in", "wind_psf": "psf", "down_wind_psf": "psf",
    "deflection_wind_psf": "psf",
    "dead_psf": "psf", "live_psf": "psf", "snow_psf": "psf", "dead_kips": "kip", "live_kips": "kip",
    "snow_kips": "kip", "axial_kips": "kip",
    "depth_in": "in", "flange_in": "in", "fy_ksi": "ksi", "bearing_in": "in",
}  # fmt: skip


class ExampleWriter:
    def __init__(self, book: Book, numbers: dict[str, str]) -> None:
        self.book, self.say, self.numbers = book, book.say, numbers
        self.dimensions = {plan.table.id: Dimensions([plan], book.say, book.layout, {}) for plan in book.plans}

    def nodes(self, number: int, example: Example) -> Iterator[Node]:
        say = self.say
        yield Heading(say("example.title", number=number, title=say.text(example.title)))
        plan = self.dimensions[example.table].plan if example.table in self.dimensions else None
        demand = with_its_use(example, filter(None, [plan]))
        renamed = {"header": {"spacing_in": "tributary"}, "roof": {"wind_psf": "uplift"}}.get(demand.use or "", {})
        is_deck = bool(plan and plan.kind.demand and not plan.kind.demand.needs_spacing)
        givens = [
            say(f"given.{renamed.get(name, name)}", value=self._measure(Measure(value, unit)))
            for name, unit in _GIVENS.items()
            if (value := getattr(example, name)) and not (is_deck and name == "spacing_in")
        ]
        givens.append(say("given.limit", value=example.limit))
        if example.span_ft:
            givens.append(say("given.total_limit", value=example.total_limit))
        if not example.sheathed:
            givens.append(say("given.unsheathed"))
        givens += [say("given.spans", value=example.spans)] * (example.spans > 1)
        givens += [say("given.bridging_rows", value=example.bridging_rows)] * bool(example.bridging_rows)
        givens += [say("given.storage")] * example.storage
        yield Paragraph(say("example.givens", givens=say.join(givens, "; ")), style="lead")
        passing, choice, conditions, account = work_example(self.book.publication, example, self._printed(example))
        if choice is None:
            yield Paragraph(say("example.none"), strong=True)
            return
        if len(passing) > 1:
            yield Paragraph(say("example.passing", table=self.numbers[example.table], count=len(passing)), style="lead")
            yield self._candidates(demand, passing, choice)
        yield Paragraph(say("example.checks", member=self._name(choice)), style="lead")
        header = [say(f"example.{name}") for name in ("check", "source", "needs", "has", "verdict")]
        checks = choice.checks if choice.stiffeners and not example.span_ft else (*choice.checks, *choice.crippling)
        yield Listing([*header], [self._check(check) for check in (*checks, *filter(None, [choice.inner]))])
        yield Paragraph(self._conclusion(demand, choice), strong=True)
        yield Paragraph(say.join(map(say.note, account_notes({self._name(choice): account})), " "))
        if conditions:
            notes = (say.note(condition_note(condition, [self._name(choice)])) for condition in conditions)
            yield Paragraph(say.join((say("conditions.title"), *notes), " "))

    def _printed(self, example: Example) -> Printed:
        """The cells that an example can read: those of its own table, and of those for deflection and crippling."""
        plans = self.book.plans
        tables = {plan.table.id for plan in plans if plan.table.id == example.table or plan.kind.end_bearing}
        question = question_of(self.dimensions[example.table].plan, plans, from_print=True, demand=example)
        for requirement in question.requirements if question else ():
            if isinstance(requirement.allowed, Read) and requirement.allowed.table:
                tables.add(requirement.allowed.table)
        return Printed(cell for table in tables for cell in self.book.cells_of(table))

    def _name(self, rating: Rating) -> str:
        return self.dimensions[rating.table].names[rating.member.key]

    def _candidates(self, example: Demand, passing: list[Rating], choice: Rating) -> Listing:
        say, rows = self.say, list[list[Words]]()
        listed = [rating for at, rating in enumerate(passing) if at < MOST_LISTED or rating is choice]
        deciding = choice.checks.index(max(choice.checks, key=lambda check: check.utilisation))
        for rating in listed:
            remarks = [say("example.lightest")] if rating is passing[0] else []
            if rating.stiffeners:
                remarks.append(say("example.stiffeners"))
            elif rating is choice and passing[0].stiffeners:
                remarks.append(say("example.lightest-plain"))
            if EXTRAPOLATED in rating.marks:
                remarks.append(say("example.outside"))
            tightest = rating.checks[deciding]
            weight = Measure(rating.weight * 12 / (12 if rating.member.cover_width_in else example.spacing_in), "psf")
            if example.use == "header":
                weight = Measure(rating.weight, "lb/ft")
            has = Measure(tightest.reading.value, tightest.unit)
            rows.append(
                [say.value(self._name(rating)), self._number(weight, 4), self._number(has), say.join(remarks, "; ")]
            )
        weighs, allows = (say.converted(each).unit for each in (weight, has))
        header: list[Words] = [
            say("dimension.member"), say.with_unit(say("quantity.weight"), weighs),
            say.with_unit(self._check_name(choice.checks[deciding]), allows), say("example.remarks"),
        ]  # fmt: skip
        return Listing(header, rows, tuple({0, listed.index(choice)}))

    def _is_to_the_inch(self, unit: str) -> bool:
        return unit == "ft" and self.book.publication.settings.feet_and_inches and not self.say.metric

    def _measure(self, measure: Measure) -> Said:
        return self.say.value(feet_and_inches(measure.value) if self._is_to_the_inch(measure.unit) else measure)

    def _number(self, measure: Measure, figures: int = 3) -> Said:
        if self._is_to_the_inch(measure.unit):
            return self._measure(measure)
        value = self.say.converted(measure, exact=True).value
        return self.say.figure(significant(value, 4 if measure.unit == "ft" else figures))

    def _reading(self, cell: Cell) -> Said:
        say, case = self.say, parse_case(cell.case)
        where = (self._where(axis, value) for axis, value in case.items() if not isinstance(value, str))
        shown = feet_and_inches(float(cell.printed)) if cell.printed and self._is_to_the_inch(cell.unit) else ""
        printed = say.figure((shown or cell.printed) + cell.flags)
        return say("example.at", value=printed, case=say.join(where)) if case else printed

    def _where(self, axis: str, value: float) -> Said:
        say, measure = self.say, Measure(value, AXES[axis].unit)
        match AXES[axis].base:
            case "limit":
                return say.value(f"L/{value:g}")
            case "spans":
                return say("example.spans", value=value) if value > 1 else say("example.one-span")
            case "bridging_rows":
                return say("example.rows", value=value)
            case "dead_psf" | "live_psf":
                return say(f"example.{axis[:4]}", value=measure)
        return say.value(measure)

    def _check_name(self, check: DemandCheck) -> Said:
        key = f"check.{check.name}"
        name = self.say(
            f"{key}-ft" if check.unit == "ft" and self.say.has(f"{key}-ft") else key,
            bearing=Measure(check.bearing, "in"),
        )
        return self.say.join((name, self.say.figure(check.combination)))

    def _check(self, check: DemandCheck) -> list[Words]:
        say, cell = self.say, check.reading.cell
        name = self._check_name(check)
        source = say("example.calculated")
        if cell:
            source = say("example.read", table=self.numbers[cell.table], cells=self._reading(cell))
        verdict = say("example.passes" if check.utilisation <= 1 else "example.fails")
        needs, has = (Measure(value, check.unit) for value in (check.needs, check.reading.value))
        return [say.with_unit(name, say.converted(has).unit), source, self._number(needs), self._number(has), verdict]

    def _conclusion(self, demand: Demand, choice: Rating) -> Words:
        say = self.say
        phrase = "example.use-one" if demand.use == "header" or choice.member.cover_width_in else "example.use"
        parts = [say(phrase, member=self._name(choice), spacing=Measure(demand.spacing_in, "in"))]
        if choice.stiffeners:
            parts.append(say("example.add-stiffeners"))
        elif len(choice.crippling) > 1:
            first, last = (Measure(choice.crippling[at].bearing, "in") for at in (0, -1))
            parts.append(say("example.longer-leg", first=first, last=last))
        if choice.inner_stiffeners and not choice.stiffeners:
            parts.append(say("example.inner-stiffeners"))
        if choice.bridging_rows is not None:
            parts.append(say("example.bridging", rows=choice.bridging_rows))
        return say.join(parts, " ")
