"""An order ideal on its own: its border, its corners and the index of a term."""

from collections.abc import Iterable
from typing import Any, Unpack

from ._library import ffi, lib, run
from ._options import Budget, Options, Order
from ._ring import Ring, listed


class OrderIdeal:
    """A finite set of terms that holds every divisor of each, or else `NotOrderIdeal`.

    >>> OrderIdeal(["1", "x", "y", "x*y"], ["x", "y"]).corners
    ['y^2', 'x^2']
    """

    def __init__(
        self,
        terms: Iterable[Any],
        variables: Iterable[Any] | None = None,
        *,
        order: Order | None = None,
        **budget: Unpack[Budget],
    ) -> None:
        terms = listed("terms", terms)
        self._ring = Ring.infer(variables, None, terms)
        options = Options(budget, explain=self._ring.explain)
        options.set(order=order)
        self._handle = self._ring.read_order_ideal(terms, options)

    @property
    def terms(self) -> list[Any]:
        """Ascending in the order."""
        return self._ring.write_terms(lib.bb_order_ideal_terms(self._handle))

    @property
    def border(self) -> list[Any]:
        """The terms outside that are a variable times a term inside."""
        return self._ring.write_terms(lib.bb_order_ideal_border(self._handle))

    @property
    def corners(self) -> list[Any]:
        """The terms outside whose proper divisors all lie inside."""
        corners = Options({}).make("terms", lib.bb_order_ideal_corners, self._handle)
        return self._ring.write_terms(corners)

    def index(self, term: Any) -> int:
        """0 inside, 1 on the border, 2 on the border of their union, and so on."""
        exponents, _ = self._ring.read_terms("term", [term], Options({}))
        index = ffi.new("uint64_t *")
        run(lib.bb_order_ideal_index, self._handle, exponents, index)
        return int(index[0])

    def __repr__(self) -> str:
        return f"OrderIdeal({self.terms}, {list(self._ring.variables)})"
