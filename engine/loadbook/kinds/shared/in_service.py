"""The limit states of service that a table of loads does not calculate, and whether they apply."""

from loadbook.cells.kind import Context
from loadbook.standards.account import Account, Left, LimitState, Moot, does_not_apply, left
from loadbook.standards.edition import Design


def without_vibration(context: Context) -> Account:
    if context.passing == "live":
        return left(Left.NO_METHOD, LimitState.VIBRATION)
    return does_not_apply(Moot.NOT_A_FLOOR, LimitState.VIBRATION)


def without_long_term_deflection(design: Design) -> Account:
    """Only wood creeps. O86 gives a limit for that (5.4.3), and the NDS leaves the limit to the designer (3.5.2)."""
    if not design.depends_on_duration:
        return does_not_apply(Moot.NOT_IN_THE_STANDARD, LimitState.LONG_TERM_DEFLECTION)
    return left(Left.NOT_HERE if design.long_term_limit else Left.NO_METHOD, LimitState.LONG_TERM_DEFLECTION)
