"""Border division, by a basis or by a prebasis."""

from collections.abc import Callable
from typing import Any

from ._library import Handle, ffi, own
from ._options import Options
from ._ring import Ring


def divide(
    ring: Ring, function: Callable[..., int], divisors: Handle, polynomial: Any, options: Options
) -> tuple[list[Any], Any]:
    dividend, place = ring.read(polynomial, options), ffi.new("bb_poly **")
    try:
        quotients = options.make("polys", function, divisors, dividend, outputs=[place])
    finally:
        # An interrupt can arrive after the call has succeeded.
        remainder = own("poly", place[0])
    ring = ring.like([polynomial])
    return ring.write_all(quotients), ring.write(remainder)
