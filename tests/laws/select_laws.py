"""The laws of `select`. They are tried at the edge: the longest span or height at which the member passes."""

from dataclasses import replace
from random import Random
from weakref import WeakKeyDictionary

from choices import CARRIED_WIDTH, DEMANDS
from table_laws import Trial, is_more

from loadbook.advice.choosing import select
from loadbook.base.errors import InputError
from loadbook.catalog.settings import Demand

SHORTEST, LONGEST = 2.0, 48.0  # ft
EDGE = 1.01
FLAGS = {
    "wall": ("wind_psf", "deflection_wind_psf", "sheathed"),
    "loaded wall": ("wind_psf", "deflection_wind_psf", "sheathed", "dead_kips", "live_kips", "snow_kips", "storage"),
    "floor": ("dead_psf", "live_psf", "snow_psf", "storage", "total_limit"),
    "header": ("dead_psf", "live_psf", "snow_psf", "storage", "total_limit"),
    "ceiling": ("dead_psf", "live_psf", "total_limit", "bridging_rows"),
    "roof": (
        "dead_psf", "live_psf", "snow_psf", "wind_psf", "down_wind_psf", "deflection_wind_psf", "total_limit",
        "bridging_rows",
    ),
}  # fmt: skip
OF_EVERY_USE = ("spacing_in", "limit", "bearing_in")
_EDGES = WeakKeyDictionary()


class Question:
    """A random demand that the book's table can answer, with its length left open."""

    def __init__(self, worked, random):
        self.worked, use = worked, worked.plan.use
        self.choices = DEMANDS | ({"spacing_in": CARRIED_WIDTH} if use == "header" else {})
        self.length_name = "height_ft" if use == "wall" else "span_ft"
        self.names = (*OF_EVERY_USE, *FLAGS["loaded wall" if worked.book.kind == "axial-loads" else use])
        needed = ("spacing_in", "wind_psf" if use == "wall" else "dead_psf", "dead_kips")
        needed += ("bearing_in",) * ("fcp_psi" in worked.book.member)
        self.flags = {
            name: self.choices[name].draw(random) for name in self.names if name in needed or random.random() < 0.6
        }
        if worked.book.kind == "axial-loads" and random.random() < 0.2:
            self.names = (*OF_EVERY_USE, *FLAGS["wall"], "axial_kips")
            self.flags = {name: self.choices[name].draw(random) for name in self.names}
        if use != "wall":
            self.flags["use"] = use
        self.flags["spans"] = worked.book.case.get("spans", 1)
        self.passing = self.failing = None
        self._find_the_edge()

    def rating(self, length, **changed):
        """None if the member does not pass. Raises InputError if the demand is refused."""
        demand = Demand(**self.flags | changed | {self.length_name: length})
        return next(iter(select(self.worked.publication, demand)), None)

    def passes(self, length, **changed):
        try:
            return self.rating(length, **changed) is not None
        except InputError:
            return False

    def _find_the_edge(self):
        short = next((length for length in (8.0, 4.0, SHORTEST) if self.passes(length)), None)
        if short is None or self.passes(LONGEST):
            return
        long = LONGEST if short == 8 else 2 * short
        while long / short > EDGE:
            middle = (short * long) ** 0.5
            short, long = (middle, long) if self.passes(middle) else (short, middle)
        self.passing, self.failing = short, long * 1.001

    def worse(self, random):
        demand = Demand(**self.flags | {self.length_name: 1})
        for name in self.names:
            if (worse := self.choices[name].worse_than(getattr(demand, name), random)) is not None:
                yield name, worse


def _question(worked):
    """One for each book, since its edge takes a dozen answers to find. None if there is no edge."""
    answers = worked.plan.kind.demand
    if worked not in _EDGES and answers and answers.is_for_select and worked.book.kind != "deck-spans":
        _EDGES[worked] = Question(worked, Random(repr(worked.book)))
    question = _EDGES.get(worked)
    return question if question and question.passing else None


def _needs(rating):
    return {"ends"} if rating.stiffeners else {"inner supports"} if rating.inner_stiffeners else set()


def select_passes_no_worse_demand(worked, random):
    """Where it fails a member, or asks for stiffeners or a longer bearing, no one worse flag changes its mind."""
    if not (question := _question(worked)):
        return
    needs = _needs(question.rating(question.passing))
    for name, value in question.worse(random):
        flags = question.flags | {name: value}
        passes = question.passes(question.failing, **{name: value})
        yield Trial(not passes, name, "select", f"fails at {question.failing:.3f} {question.flags}", "passes", flags)
        if needs and question.passes(question.passing, **{name: value}):
            still = _needs(question.rating(question.passing, **{name: value}))
            yield Trial(bool(still), name, "select", f"stiffen {needs} {question.flags}", "unmarked", flags)
    for factor in (random.uniform(1, 1.1), random.uniform(1.1, 2)):
        passes = question.passes(question.failing * factor)
        before = f"fails at {question.failing:.3f} {question.flags}"
        yield Trial(not passes, question.length_name, "select", before, f"passes {factor:.3f} times", question.flags)


def _tabulated(question):
    """The table at the demand itself: its case, and the least that each quantity must be.

    Dead load with the table's own passing load is among the combinations of every load code, and so is wind alone.
    """
    worked, length = question.worked, question.passing
    demand = Demand(**question.flags | {question.length_name: length})
    loads, kind = worked.publication.loads, worked.book.kind
    factored = loads.dead * demand.dead_psf + loads.live * demand.live_psf
    is_a_sheet = bool({"cover_width_in", "pitch_in"} & set(worked.book.member))
    width = 1 if is_a_sheet else demand.spacing_in / 12
    wind = demand.wind_psf / worked.plan.context.to_specified
    case = {"spacing_in": demand.spacing_in, "limit": demand.limit, question.length_name: length}
    if kind == "wall-heights":
        return case | {"load_psf": wind}, {"height" if demand.sheathed else "height_bridged": length}
    if kind == "axial-loads":
        if demand.axial_kips:
            return case | {"load_psf": wind}, {"axial": demand.axial_kips}
        return case | {"load_psf": 0}, {"axial": loads.dead * demand.dead_kips + loads.live * demand.live_kips}
    if kind == "joist-spans":
        return case | {"dead_psf": demand.dead_psf, "live_psf": demand.live_psf or 1e-6, "limit": 30}, {"span": length}
    if kind == "ceiling-spans":
        bracing = "midspan" if demand.bridging_rows else "none"
        return case | {"load_psf": demand.dead_psf + demand.live_psf, "bracing": bracing}, {"span": length}
    if kind == "joist-loads":
        return case, {"load_strength": factored}
    if kind in ("joist-line-loads", "header-loads"):
        return case, {"load" if kind == "header-loads" else "load_total": factored * width}
    uplift = loads.wind * demand.wind_psf - loads.resisting_dead * demand.dead_psf
    needs = {"load_gravity": factored * width} | ({"load_uplift": uplift * width} if uplift > 0 else {})
    return case | {"bridging_rows": demand.bridging_rows}, needs


def _worked_at_the_demand(question, case, quantities):
    """With the table's limits on deflection as loose as they may be, since the demand has its own."""
    book, kind = question.worked.book, question.worked.plan.kind
    axes = {axis for name in quantities for axis in kind.quantities[name].axes}
    case = {axis: value for axis, value in (book.case | case).items() if axis in axes}
    loosest = {"limit": 30, "total_limit": None}
    if bearing := question.flags.get("bearing_in"):
        loosest |= {"bearing_in": bearing, "interior_bearing_in": bearing}
    other = replace(book, case=case).but(
        "options", **{n: value for n, value in loosest.items() if n in kind.options.model_fields}
    )
    other = other.without("options", "stop_below_psf", "blank_beyond_limit", "blank_below_kips")
    return question.worked.twin(other.but("table", quantities=list(quantities)))


def select_passes_nothing_that_the_table_fails(worked, random):
    if not (question := _question(worked)):
        return
    case, needs = _tabulated(question)
    if worked.book.kind == "wall-heights" and not question.flags.get("sheathed", True):
        needs = {name: question.passing for name in worked.values if name in ("height_bridged", "height_unsheathed")}
    if worked.book.kind == "wall-heights":
        case["limit"] = 30
    twin = _worked_at_the_demand(question, case, needs) if needs else None
    is_stiffened = bool(_needs(question.rating(question.passing)))
    for name, value in twin.values.items() if twin else ():
        is_mended = is_stiffened and any(word in value.governs for word in ("crippling", "bearing", "reaction"))
        holds = is_mended or not is_more(needs[name], value.allows)
        yield Trial(holds, "demand", name, f"passes {needs[name]:.6g} {question.flags}", value, twin.book)


def select_passes_no_crushed_bearing(worked, random):
    """A wood beam's reaction, by statics, against Fc⊥ on its bearing with every factor at its most generous."""
    member, question = worked.book.member, _question(worked)
    if not question or "fcp_psi" not in member or not (bearing := question.flags.get("bearing_in")):
        return
    flags, loads = question.flags, worked.publication.loads
    if question.length_name != "span_ft" or flags["spans"] > 1:
        return
    pressure = loads.dead * flags["dead_psf"] + loads.live * flags.get("live_psf", 0)
    reaction = pressure * flags["spacing_in"] / 12 * question.passing / 2
    most = 1.25 * member["fcp_psi"] * member["width_in"] * member.get("plies", 1) * bearing
    holds = reaction <= most or question.rating(question.passing).stiffeners  # which for wood is a longer bearing
    yield Trial(holds, "bearing_in", "select", f"takes {most:.0f} lb", f"passes {reaction:.0f} lb", flags)


LAWS = (select_passes_no_worse_demand, select_passes_nothing_that_the_table_fails, select_passes_no_crushed_bearing)
