"""What every pickle shares: the version of its format, and its ring.

A pickle names only its public class, and holds a dictionary of plain data that docs/python.md
describes. A release may add keys. It raises VERSION only if an older one would misread the result,
and it goes on reading every earlier version.
"""

from typing import Any, TypeAlias

from . import _sympy
from ._errors import InvalidInput
from ._library import version
from ._ring import Ring

VERSION = 1

Payload: TypeAlias = dict[str, Any]


def begin(ring: Ring) -> Payload:
    return {
        "format": VERSION,
        "variables": list(ring.names),
        "characteristic": ring.characteristic,
        "notation": ring.notation,
        "symbols": _symbols(ring),
    }


def _symbols(ring: Ring) -> list[Any] | None:
    """The host's own variables, only where their names do not give them back."""
    if ring.notation == "sympy" and ring.variables != tuple(map(_sympy.symbol, ring.names)):
        return list(ring.variables)
    return None


def ring_of(payload: Payload) -> Ring:
    """Every reader starts here, since nothing else in a newer format can be trusted."""
    if payload["format"] > VERSION:
        raise InvalidInput(
            f"this pickle has format version {payload['format']}, and borderbasis {version()} "
            f"reads versions up to {VERSION}: upgrade borderbasis to open it"
        )
    variables, notation = payload["symbols"] or payload["variables"], payload["notation"]
    if notation == "sympy":
        variables = list(map(_sympy.symbol, variables))
    return Ring.of(variables, payload["characteristic"], notation)
