"""One exception for each status of the library, and its one warning. All can be pickled."""

from typing import Any, ClassVar, Literal

Certainty = Literal["proved", "probable"]


class Error(Exception):
    """Any failure. Raised as it is, it is a fault in the library, which Python survives."""

    status: ClassVar[str] = "panic"
    """The name that the command's JSON has for it."""
    certainty: Certainty | None = None
    """How sure a mathematical "no" is."""
    witness: dict[str, Any] | None = None
    """The evidence for a "no". Each subclass names its keys."""
    line: int | None = None
    """Where in a text the fault lies, from 1."""
    column: int | None = None


class InvalidInput(Error, ValueError):
    """Malformed text, a bad mark or option, or a ring that is not supported."""

    status = "invalid_input"


class NotOrderIdeal(Error):
    """A set of terms is not closed under divisors, as when the paper's algorithm stops in T7.

    The witness has the `set`, a `term` of it, and a `divisor` of that term which is not in it.
    """

    status = "not_order_ideal"


class NoBasis(Error):
    """No order ideal avoids the marks, or the given one carries no basis.

    A witness has a `degree` in which the `found` dimension is below the `needed` one, or the
    `found` and the `needed` size of the order ideal, or a `relation` between its terms.
    """

    status = "no_basis"


class NotZeroDimensional(Error):
    """The ideal has infinitely many zeros."""

    status = "not_zero_dimensional"


class NoSeparatingForm(Error):
    """The field is so small that no linear form takes distinct values on all solutions."""

    status = "no_separating_form"


class Undecided(Error):
    """A search used up its steps."""

    status = "undecided"


class Cancelled(Error):
    """The time limit has passed. Ctrl-C raises `KeyboardInterrupt` instead."""

    status = "cancelled"


class LimitReached(Error):
    """The memory budget, one of the stated limits, or a checkpoint that cannot be written."""

    status = "limit"


class InputWarning(UserWarning):
    """A note of the reader: what it has assumed, or what is easily meant otherwise."""


BY_STATUS: dict[str, type[Error]] = {kind.status: kind for kind in Error.__subclasses__()}
