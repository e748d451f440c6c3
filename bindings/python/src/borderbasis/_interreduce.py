"""The paper's Marked Interreduction."""

from collections.abc import Iterable
from typing import Any, Unpack

from ._ideal import Generators, read_ideal
from ._library import lib, make
from ._options import Settings
from ._ring import listed


def interreduce(
    generators: Generators,
    variables: Iterable[Any] | None = None,
    *,
    characteristic: int | None = None,
    marks: Iterable[Any] | None = None,
    enumeration: Iterable[Any] = (),
    **settings: Unpack[Settings],
) -> list[tuple[Any, Any]]:
    """Pairs of a polynomial and its mark. They span the same vector space as the generators, and
    each is monic in a mark that occurs in no other.

    A generator without a mark, or whose mark is cancelled, takes its first term in `enumeration`:
    all terms of the generators, with no rise in degree. By default they descend in `order`.

    >>> interreduce(["[x] + y", "[x] - 1"], ["x", "y"])
    [('x - 1', 'x'), ('y + 1', 'y')]
    """
    ring, ideal, options = read_ideal(generators, variables, characteristic, settings, marks)
    enumeration = listed("enumeration", enumeration, ordered=True)
    terms = ring.read_terms("enumeration", enumeration, options)
    reduced = options.make("ideal", lib.bb_ideal_interreduce, ideal, *terms)
    rows = []
    for index in range(lib.bb_ideal_length(reduced)):
        poly = make("poly", lib.bb_ideal_generator, reduced, index)
        mark = make("terms", lib.bb_ideal_mark, reduced, index)
        rows.append((ring.write(poly), ring.write_terms(mark)[0]))
    return rows
