"""What every pickle shares: the version of its format, and its ring.

A pickle names only its public class, and holds a dictionary of plain data that docs/python.md
describes. A release may add keys. It raises VERSION only if an older one would misread the result,
and it goes on reading every earlier version.
"""

from collections.abc import Sequence
from typing import Any, TypeAlias

from . import _sage, _sympy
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


def _named(names: Sequence[str], characteristic: int, notation: str) -> list[Any]:
    if notation == "sage":
        return _sage.symbols(names, characteristic)
    return list(map(_sympy.symbol, names) if notation == "sympy" else names)


def _symbols(ring: Ring) -> list[Any] | None:
    """The host's own variables, only where their names do not give them back."""
    own, named = list(ring.variables), _named(ring.names, ring.characteristic, ring.notation)
    if ring.notation == "sage":
        return None if own[0].parent() is named[0].parent() else own
    return own if ring.notation == "sympy" and own != named else None


def ring_of(payload: Payload) -> Ring:
    """Every reader starts here, since nothing else in a newer format can be trusted."""
    if payload["format"] > VERSION:
        raise InvalidInput(
            f"this pickle has format version {payload['format']}, and borderbasis {version()} "
            f"reads versions up to {VERSION}: upgrade borderbasis to open it"
        )
    field, notation = payload["characteristic"], payload["notation"]
    variables = payload["symbols"] or _named(payload["variables"], field, notation)
    return Ring.of(variables, field, notation)
