"""A table's question for the finder, with the checks at the supports that `select` adds to it."""

from collections.abc import Callable
from functools import cache
from math import inf

from loadbook.advice import bearings
from loadbook.base.errors import InputError
from loadbook.catalog.members import Member
from loadbook.catalog.settings import Demand
from loadbook.cells.account_notes import account_notes
from loadbook.cells.cell import NOT_RATED
from loadbook.cells.demands.enquiry import Enquiry
from loadbook.cells.demands.questions import Allowance, Question, SecondCheck
from loadbook.cells.demands.readers import Worked
from loadbook.cells.kind import Measure, Note
from loadbook.tables.notes import condition_note
from loadbook.tables.plan import Plan
from loadbook.tables.solve import Designs


def question_of(plan: Plan, designs: Designs) -> Question | None:
    answers = plan.kind.demand
    if not answers or not answers.can_be_asked(plan.true_names) or not (question := answers.question(plan, designs)):
        return None
    is_a_wall = plan.use == "wall"
    allowances = _end_bearings(designs, is_a_wall)
    # Stiffeners are usual for joists, so only a stud is ruled out.
    supports = (
        SecondCheck("crippling", reaction, when, allowances, rules_out=is_a_wall)
        for when, reaction in question.reactions
    )
    return question._replace(second_checks=(*question.second_checks, *supports))


def _end_bearings(designs: Designs, is_a_wall: bool) -> Callable[[Member], list[Allowance]]:
    """The reaction that each length of bearing allows, in the order in which `select` tries them."""
    wall, floor = (
        Demand(height_ft=1, spacing_in=1, wind_psf=1),
        Demand(use="floor", span_ft=1, spacing_in=1, live_psf=1),
    )
    enquiry = Enquiry(designs, Worked(designs), wall if is_a_wall else floor)

    @cache
    def allowances(member: Member) -> list[Allowance]:
        if designs.of(member).needs_stiffeners:
            return [Allowance(inf)]  # the member's own mark asks for them
        try:
            checks = list(bearings.at_the_ends(enquiry, member, inf, longer_bearings=True))
        except InputError:
            return [Allowance(inf, (Note("finder.unchecked"),))]
        if checks[-1].reading.governs.startswith(NOT_RATED):
            return [Allowance(inf, (Note("finder.stiffeners"),))]
        found = []
        for at, check in enumerate(checks):
            longer = [Note("finder.bearing", {"#": Measure(check.bearing, "in")})] * (at > 0)
            conditions = (condition_note(each, []) for each in check.reading.conditions)
            found.append(
                Allowance(
                    check.reading.value, (*longer, *conditions, *account_notes({member.key: check.reading.account}))
                )
            )
        return found

    return allowances
