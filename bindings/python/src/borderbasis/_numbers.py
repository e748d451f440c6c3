"""Exact numbers to and from the library. They cross as limbs: Python refuses to convert an integer
of over 4300 digits to text."""

import operator
import sys
from array import array
from collections.abc import Iterable, Sequence
from fractions import Fraction
from numbers import Rational
from typing import Any, TypeAlias

from ._errors import InvalidInput
from ._library import Handle, ffi, lib, make, run, unpack
from ._options import as_integer

Number: TypeAlias = int | Fraction


def exact(value: Any) -> Number:
    """An integer or a fraction of Python, NumPy, SymPy, gmpy2 or Sage."""
    if isinstance(value, int | Fraction):
        return value
    if isinstance(value, Rational):
        parts: list[Any] = [value.numerator, value.denominator]
        # In Sage these are methods.
        return Fraction(*(int(part() if callable(part) else part) for part in parts))
    # This comes second, since Sage's fractions have the method too.
    if hasattr(value, "__index__"):
        return operator.index(value)
    raise InvalidInput(
        f"a number must be an integer or a fraction, and not of the type {type(value).__name__}"
    )


def characteristic(value: int) -> int:
    """The library judges whether it is a prime, and not too large."""
    if (number := as_integer("the characteristic", value)) < 0:
        raise InvalidInput("the characteristic must be 0 or a prime")
    return number


def characteristic_to_library(value: int) -> list[int]:
    """Its limbs, the lowest first."""
    number = characteristic(value)
    limbs = array("Q", number.to_bytes(8 * ((number.bit_length() + 63) // 64), "little"))
    _swap_on_big_endian(limbs)
    return limbs.tolist()


def characteristic_from_library(ring: Handle) -> int:
    return integers_from_library(make("coefficients", lib.bb_ring_exact_characteristic, ring))[0]


def _swap_on_big_endian(limbs: "array[int]") -> None:
    if sys.byteorder == "big":
        limbs.byteswap()


def to_integers(values: Iterable[Number]) -> list[int]:
    """Each number's numerator, and then its denominator."""
    return [integer for value in values for integer in (value.numerator, value.denominator)]


def from_integers(integers: Sequence[int]) -> list[Number]:
    pairs = zip(integers[::2], integers[1::2], strict=True)
    return [top if bottom == 1 else Fraction(top, bottom) for top, bottom in pairs]


def integers_to_library(integers: Iterable[int]) -> Handle:
    sizes, limbs = [], array("Q")
    for integer in integers:
        size = (integer.bit_length() + 63) // 64
        sizes.append(-size if integer < 0 else size)
        limbs.frombytes(abs(integer).to_bytes(8 * size, "little"))
    _swap_on_big_endian(limbs)
    arrays = sizes, len(sizes) // 2, ffi.from_buffer("uint64_t[]", limbs), len(limbs)
    return make("coefficients", lib.bb_coefficients_from_limbs, *arrays, ffi.NULL)


def integers_from_library(values: Handle) -> list[int]:
    count = lib.bb_coefficients_length(values)
    sizes = ffi.new("int64_t[]", 2 * count)
    limbs = array("Q", [0]) * lib.bb_coefficients_limb_count(values)
    buffer = ffi.from_buffer("uint64_t[]", limbs)
    run(lib.bb_coefficients_to_limbs, values, sizes, count, buffer, len(limbs))
    _swap_on_big_endian(limbs)
    integers, start = [], 0
    for size in sizes:
        integer = int.from_bytes(limbs[start : start + abs(size)], "little")
        integers.append(-integer if size < 0 else integer)
        start += abs(size)
    return integers


def to_library(values: Iterable[Number]) -> Handle:
    return integers_to_library(to_integers(values))


def from_library(values: Handle) -> list[Number]:
    """Residues are in 0..p-1, and a whole number is an `int`."""
    if residues := lib.bb_coefficients_residues(values):
        return list(unpack(residues, lib.bb_coefficients_length(values)))
    return from_integers(integers_from_library(values))
