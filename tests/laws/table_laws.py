"""The laws of a table's cells. Each takes a worked book, and yields a Trial for each comparison that it makes."""

import re
from dataclasses import replace
from itertools import chain
from math import inf, isclose, log
from typing import Any, NamedTuple

import twins

from loadbook.publish.compose.commentary import commentary
from loadbook.publish.compose.table_notes import notes_of
from loadbook.publish.model.book import Book
from loadbook.tables.checks import failures
from loadbook.tables.solve import calculate

NOISE = 1e-4  # finite strips are rounded to six figures, and their minima are found to about four
ROUNDED_FACTOR = 0.0005
CLIFF = 0.03
CLIFF_WIDTH = 0.002
# A stiffener or a longer bearing is needed; the web is slender.
WARNING_MARKS = "*¶‡"
# These describe a member, or what its own strength asks of something else. They allow nothing.
DESCRIPTIONS = {
    "rx", "ry", "lu", "lu_negative", "brace_force", "brace_stiffness", "end_bearing", "inner_bearing",
    "deflection_ratio",
}  # fmt: skip


class Trial(NamedTuple):
    holds: bool
    change: str  # what differs between the two
    quantity: str
    before: Any
    after: Any
    twin: Any = None  # the second book, or demand


def _pairs(worked, twin):
    """A value that is not rated says nothing of what the member would carry."""
    for name, before in worked.values.items() if twin else ():
        if name in twin.values and before.is_rated:
            yield name, before, twin.values[name]


def _allowances(worked, twin):
    for name, before, after in _pairs(worked, twin):
        if name not in DESCRIPTIONS and worked.plan.quantities[name.split()[0]].unsafe:
            yield name, before, after


def is_more(after, before):
    return after > before and not isclose(after, before, rel_tol=NOISE, abs_tol=1e-9)


def _allows_no_more(before, after):
    """A lesser value may do without a mark, since it brings a lesser reaction."""
    if is_more(after.allows, before.allows):
        return False
    lost = set(before.marks) & set(WARNING_MARKS) - set(after.marks)
    return not lost or after.number is None or is_more(before.allows, after.allows)


def _no_twin_allows_more(worked, named_twins):
    for change, book in named_twins:
        for name, before, after in _allowances(worked, worked.twin(book)):
            yield Trial(_allows_no_more(before, after), change, name, before, after, book)


def a_harder_case_allows_no_more(worked, random):
    """So it is safe to read the next harder grid point, and to use a shorter span or a closer spacing."""
    return _no_twin_allows_more(worked, twins.worse_cases(worked.book, random))


def a_worse_condition_allows_no_more(worked, random):
    """So whatever a note gives as "at least", "at most" or "or less" is safe on the side that it permits."""
    book, plan = worked.book, worked.plan
    readable = plan.kind.options_for(worked.publication.edition)
    worse = chain(twins.worse_options(book, plan.table.options, readable, random), twins.worse_settings(book, random))
    return _no_twin_allows_more(worked, worse)


def a_weaker_member_allows_no_more(worked, random):
    weaker = twins.weaker_members(worked.book, random)
    if worked.book.material in ("tested", "pitch") and worked.conditions & {"given-end-bearing", "given-inner-bearing"}:
        # The table then asks for the bearing of the test, so a longer one is a better support and no weaker a member.
        weaker = (twin for twin in weaker if twin[0] != "tested_bearing_in")
    return _no_twin_allows_more(worked, weaker)


def a_missing_value_allows_no_more_in_silence(worked, random):
    for change, book in twins.with_a_value_left_out(worked.book):
        twin = worked.twin(book)
        for name, before, after in _allowances(worked, twin):
            holds = _allows_no_more(before, after) or bool(set(_notes(twin)) - set(_notes(worked)))
            yield Trial(holds, change, name, before, after, book)


def _agree(before, after):
    if before.number is None or after.number is None:
        return before.number is after.number
    return isclose(before.number, after.number, rel_tol=10 * NOISE, abs_tol=1e-6) and before.marks == after.marks


def _the_twin_agrees(worked, change, book, sideways=()):
    twin = worked.twin(book)
    yield Trial(twin is not None, change, "", "read", "refused", book)
    for name, before in worked.values.items() if twin else ():
        if name not in sideways:
            after = twin.values[name]
            yield Trial(_agree(before, after), change, name, before, after, book)


def a_mirrored_twin_agrees(worked, random):
    for change, book in twins.mirrored(worked.book):
        yield from _the_twin_agrees(worked, change, book, ("xcg", "xo", "xsc", "m", "ixy", "principal_angle"))


def a_metric_twin_agrees(worked, random):
    return _the_twin_agrees(worked, "metric", twins.metric(worked.book))


def _jump(low, high, name):
    a, b = low.values[name].number, high.values[name].number
    return abs(log(b / a)) if a and b and a * b > 0 else 0.0


def a_small_change_of_shape_makes_no_cliff(worked, random):
    """Takes a step of an eighth, and halves it towards the greater jump for as long as that could hide a cliff."""
    ways = list(twins.reshapings(worked.book))
    for change, reshaped in random.sample(ways, min(1, len(ways))):
        ends = [(1.0, worked), (factor := random.choice([0.88, 1.12]), worked.twin(reshaped(factor)))]
        names = [
            name
            for name, _, _ in _allowances(worked, ends[1][1])
            if not worked.plan.quantities[name.split()[0]].is_chosen
        ]
        if not names:
            continue
        name = max(names, key=lambda each: _jump(worked, ends[1][1], each))
        while abs(ends[0][0] - ends[1][0]) > CLIFF_WIDTH and _jump(ends[0][1], ends[1][1], name) > CLIFF:
            factor = (ends[0][0] + ends[1][0]) / 2
            if (middle := worked.twin(reshaped(factor))) is None:
                break
            jumps = [_jump(end, middle, name) for _, end in ends]
            if abs(jumps[0] - jumps[1]) < CLIFF / 2:  # a slope, since a cliff would lie in one half
                break
            ends = [ends[jumps[1] > jumps[0]], (factor, middle)]
        (near, one), (far, other) = ends
        is_a_cliff = abs(near - far) <= CLIFF_WIDTH and _jump(one, other, name) > CLIFF
        yield Trial(not is_a_cliff, change, name, one.values[name], other.values[name], (one, other))


def _book_of(worked):
    return Book(worked.root, worked.publication, *calculate(worked.publication))


def _notes(worked):
    book = _book_of(worked)
    return [words[0] for words in notes_of(book, book.plans)]


def a_book_that_is_read_can_be_published(worked, random):
    """Its cells pass the build's own check, and every note has its words."""
    book = _book_of(worked)
    found = list(failures(worked.publication, book.cells))
    yield Trial(not found, "check", "", "passes", found)
    for words in notes_of(book, book.plans):
        yield Trial("{" not in words[0], "notes", "", "words", words[0])


def scaling_to_another_limit_is_safe(worked, random):
    """As the commentary says to: a height by the factor that it prints, and a load by the ratio of the limits."""
    book, limit = worked.book, random.choice([180, 240, 600, 720])
    height, load = worked.values.get("height_l360"), worked.values.get("load_l360")
    if height and height.number and (factor := _commentarys_factor(worked, limit)):
        other = book.but("table", quantities=["height", "height_strength"]).but("case", limit=limit)
        values = worked.twin(other).values
        if values["height"].number:
            scaled = min(height.number * (factor - ROUNDED_FACTOR), values["height_strength"].number)
            yield Trial(
                not is_more(scaled, values["height"].number), "limit", "height", scaled, values["height"], other
            )
    if load and load.number:
        other = book.without("case", "spacing_in").without("options", *book.options)
        other = other.but("table", quantities=["load_live"]).but("options", limit=limit)
        worked_out = worked.twin(replace(other, kind="joist-line-loads")).values["load_live"]
        if worked_out.governs == "deflection":
            scaled = load.number * 360 / limit * book.case["spacing_in"] / 12
            yield Trial(not is_more(scaled, worked_out.number), "limit", "load", scaled, worked_out, other)


def _commentarys_factor(worked, limit):
    found = re.search(rf"L/{limit}, (\d(\.\d+)?)", repr(commentary(_book_of(worked))))
    return float(found[1]) if found else None


def the_lesser_neighbouring_height_is_safe(worked, random):
    """How the commentary says to read a table of axial loads."""
    book = worked.book
    if book.kind != "axial-loads":
        return
    below = book.case["height_ft"] - random.uniform(0.1, 1.9)
    lower, upper = (worked.twin(book.but("case", height_ft=round(height, 2))) for height in (below, below + 2))
    for name, exact in worked.values.items() if lower and upper else ():
        lesser = min(lower.values[name], upper.values[name], key=lambda value: value.allows)
        yield Trial(not exact.is_rated or not is_more(lesser.allows, exact.allows), "height_ft", name, exact, lesser)


def a_span_carries_its_load(worked, random):
    """A deck at its tabulated span, or at any that is shorter, carries the load by the table of loads."""
    book = worked.book
    if book.kind != "deck-spans" or not (span := worked.values["span_gravity"].number) or span == inf:
        return
    other = book.without("case", "load_psf").but("table", quantities=["load_gravity", "load_deflection"])
    other = replace(other, kind="deck-loads").but("case", span_ft=span * random.choice([1, 0.95, 0.6]))
    loads = worked.publication.loads
    needs = {"load_gravity": max(loads.dead, loads.live), "load_deflection": 1}
    for name, value in twin.values.items() if (twin := worked.twin(other)) else ():
        needed = needs[name] * book.case["load_psf"]
        yield Trial(not is_more(needed, value.allows), "span_ft", name, needed, value, other)


def _whole_load(worked, name, value):
    """In pounds, on one span of one member, at no more than the load for strength. None for other cells."""
    book, case, loads = worked.book, worked.book.case, worked.publication.loads
    width = 1 if "cover_width_in" in book.member else case.get("spacing_in", 12) / 12
    if name in ("load_total", "load_gravity") or (book.kind, name) == ("header-loads", "load"):
        pieces = 2 if book.kind == "header-loads" and "report" in book.member else 1
        return value * case["span_ft"] / pieces
    if name in ("load_strength", "pressure_gravity"):
        return value * width * case["span_ft"]
    if book.kind == "joist-spans":
        return value * width * (loads.dead * case["dead_psf"] + min(loads.live, loads.snow) * case["live_psf"])
    if name in ("span", "span_gravity"):
        return value * width * loads.dead * case["load_psf"]
    if name in ("height", "height_bridged", "height_strength", "height_sheathed", "height_unsheathed"):
        return value * width * worked.plan.context.for_strength * case["load_psf"]
    return None


def a_given_strength_is_never_passed_over(worked, random):
    """By statics, an end takes half of a simple span's load, and over 3/8 of a continuous one's."""
    book, options = worked.book, worked.book.options
    if book.material not in ("i_joist", "certified", "certified_sheet") or options.get("end_span_ratio", 1) < 1:
        return
    if any(map(options.get, ("overhang_ft", "lap_share", "laps_ft", "rise"))):
        return
    if book.kind == "data":  # which is supplied, and owes nothing to the member
        return
    share = 1 / 2 if book.case.get("spans", 1) == 1 else 3 / 8
    for_duration = 1.6 if book.kind == "wall-heights" else 1.25
    pounds = {
        "shear_lb": for_duration,
        "end_reaction_lb": for_duration,
        "vn_kips": 1000,
        "tested_end_crippling_kips": 1000,
    }
    for name, value in worked.values.items():
        if not value.number or not (load := _whole_load(worked, name, value.number)):
            continue
        for column in (column for column in pounds if column in book.member):
            is_relieved = "end" in column and ("*" in value.marks or options.get("web_stiffeners"))
            most = pounds[column] * book.member[column]
            yield Trial(is_relieved or not is_more(share * load, most), column, name, f"{most:.0f} lb", value)


LAWS = (
    a_book_that_is_read_can_be_published,
    a_harder_case_allows_no_more,
    a_worse_condition_allows_no_more,
    a_weaker_member_allows_no_more,
    a_missing_value_allows_no_more_in_silence,
    a_given_strength_is_never_passed_over,
    a_mirrored_twin_agrees,
    a_metric_twin_agrees,
    a_small_change_of_shape_makes_no_cliff,
    scaling_to_another_limit_is_safe,
    the_lesser_neighbouring_height_is_safe,
    a_span_carries_its_load,
)
