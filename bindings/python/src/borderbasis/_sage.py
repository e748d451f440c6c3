"""Sage's polynomials, matrices and intervals, term by term and never through text.

Sage is imported only once the caller has passed something of Sage's.
"""

import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache
from typing import Any

from . import _numbers
from ._errors import InvalidInput
from ._numbers import Number

LEAST_INTERVAL_BITS = 53


def _is_a(value: object, module: str, name: str) -> bool:
    """Nothing is an instance of a class that has not been loaded."""
    return isinstance(value, getattr(sys.modules.get(f"sage.rings.{module}"), name, ()))


def _is_univariate(value: object) -> bool:
    return _is_a(value, "polynomial.polynomial_element", "Polynomial")


def owns(value: object) -> bool:
    return _is_univariate(value) or _is_a(value, "polynomial.multi_polynomial", "MPolynomial")


def is_ring(value: Any) -> bool:
    """Any ring: `generators` refuses those that are not of polynomials."""
    return _is_a(value, "ring", "Ring")


def is_ideal(value: object) -> bool:
    return _is_a(value, "ideal", "Ideal_generic")


def generators(ring_or_ideal: Any) -> list[Any]:
    found = list(ring_or_ideal.gens())
    if not all(map(owns, found)):
        raise InvalidInput(f"{ring_or_ideal} is neither a polynomial ring nor an ideal of one")
    return found


@cache
def _field(characteristic: int) -> Any:
    """Each call of `GF` proves its prime anew, which for a large one takes seconds."""
    from sage.rings.finite_rings.finite_field_constructor import GF
    from sage.rings.rational_field import QQ

    return GF(characteristic) if characteristic else QQ


def characteristic(value: Any) -> int | None:
    """That of its prime field. Integers and fractions fit any ring."""
    from sage.rings.integer_ring import ZZ

    ring, base = value.parent(), value.base_ring()
    if base is ZZ or base is _field(0):
        return None
    p = base.characteristic()
    if not (p and ZZ(p).is_pseudoprime() and base.cardinality() == p):
        raise InvalidInput(f"the coefficients must lie in Q or a prime field, and not in {base}")
    if p == 2 and ring.gen() ** 2 == ring.gen():
        raise InvalidInput("a Boolean ring is not supported: use GF(2), and add each x^2 + x")
    return int(p)


def variables(values: Iterable[Any]) -> list[Any]:
    """Those of the polynomials' rings, in their order."""
    rings = dict.fromkeys(value.parent() for value in values)
    return list({str(x): x for ring in rings for x in ring.gens()}.values())


def symbols(names: Sequence[str], characteristic: int, known: Iterable[Any] = ()) -> list[Any]:
    """The variables in one ring over the field: a known polynomial's, if it has them all."""
    from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

    field = _field(characteristic)
    for ring in (value.parent() for value in known):
        if set(names) <= set(ring.variable_names()):
            ring = ring.change_ring(field)
            break
    else:
        try:
            ring = PolynomialRing(field, list(names))
        except ValueError as error:
            raise InvalidInput(f"Sage refuses the variables: {error}") from None
    return [ring.gens_dict()[name] for name in names]


def read(value: Any, names: Sequence[str]) -> Iterator[tuple[list[int], Number]]:
    """Variables are matched by name, as in Sage's own conversions."""
    if others := {str(x) for x in value.variables()}.difference(names):
        raise InvalidInput(f"{min(others)} is none of the variables {', '.join(names)}")
    own, is_residue = value.parent().variable_names(), value.base_ring().characteristic() != 0
    for term, c in value.dict().items():
        powers = dict(zip(own, [term] if _is_univariate(value) else term, strict=True))
        yield [powers.get(name, 0) for name in names], int(c) if is_residue else _numbers.exact(c)


def number(value: Number, characteristic: int) -> Any:
    return _field(characteristic)(value)


def write(terms: Iterable[tuple[Sequence[int], Number]], symbols: Sequence[Any]) -> Any:
    ring = symbols[0].parent()
    field, summands = ring.base_ring(), {}
    places = [ring.variable_names().index(str(x)) for x in symbols]
    for term, c in terms:
        exponents = [0] * ring.ngens()
        for place, exponent in zip(places, term, strict=True):
            exponents[place] = exponent
        summands[exponents[0] if _is_univariate(symbols[0]) else tuple(exponents)] = field(c)
    return ring(summands)


def matrix(
    entries: Sequence[Number] | Mapping[tuple[int, int], Number], size: int, characteristic: int
) -> Any:
    """A square matrix: dense from a flat list, and sparse from a dictionary."""
    from sage.matrix.constructor import Matrix

    return Matrix(_field(characteristic), size, size, entries, sparse=isinstance(entries, Mapping))


def intervals(box: Sequence[Sequence[Fraction]], real: bool) -> list[Any]:
    """The precision holds every bound, so that rounding does not let in another solution."""
    from sage.rings.complex_interval_field import ComplexIntervalField
    from sage.rings.real_mpfi import RealIntervalField

    bits = max(LEAST_INTERVAL_BITS, *(end.numerator.bit_length() for ends in box for end in ends))
    reals, rationals = RealIntervalField(bits), _field(0)
    sides = [[reals(*map(rationals, pair)) for pair in (ends[:2], ends[2:])] for ends in box]
    return [pair[0] if real else ComplexIntervalField(bits)(*pair) for pair in sides]


def root_in(polynomial: Sequence[int], bounds: Sequence[Fraction], real: bool) -> Any:
    """The only root of an irreducible polynomial within the bounds, in `AA` or `QQbar`."""
    from sage.rings.qqbar import AA, QQbar

    if len(polynomial) == 2:
        return AA(number(Fraction(-polynomial[0], polynomial[1]), 0))
    (interval,) = intervals([bounds], real)
    return (AA if real else QQbar).polynomial_root(_field(0)["x"](list(polynomial)), interval)
