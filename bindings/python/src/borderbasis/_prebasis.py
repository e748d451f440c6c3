"""Border prebases that the caller supplies."""

from collections.abc import Iterable
from typing import Any, Unpack, cast

from ._basis import Basis
from ._division import divide
from ._errors import InvalidInput, NotZeroDimensional
from ._ideal import Generators, ideal_of, mark_of, read_ideal, refuse_conditions
from ._library import Handle, ffi, lib, make
from ._options import Budget, Options, Order, Settings
from ._ring import Ring


def _below_marks(ring: Ring, ideal: Handle, options: Options) -> Handle:
    """The order ideal of the ideal that the marks alone generate."""
    marks = [mark_of(ring, ideal, index) for index in range(lib.bb_ideal_length(ideal))]
    if None in marks:
        raise InvalidInput(
            f"polynomials[{marks.index(None)}] has no mark: "
            "mark its border term, or give order_ideal"
        )
    monomials = ideal_of(ring, [{mark: 1} for mark in marks], None, options)
    try:
        basis = options.make("basis", lib.bb_compute, monomials)
    except NotZeroDimensional:
        raise InvalidInput("not a prebasis: infinitely many terms lie below its marks") from None
    return make("order_ideal", lib.bb_order_ideal_clone, lib.bb_basis_order_ideal_handle(basis))


class Prebasis:
    """One polynomial for each border term of an order ideal, with its other terms inside.

    Either each polynomial is marked at its border term, or `order_ideal` is given. The arguments
    are as for `compute`.

    >>> Prebasis(["[x^2] - 1", "[x*y] - 1", "[y] - 2*x"], ["x", "y"]).divide("x^3")
    (['x', '0', '0'], 'x')
    """

    def __init__(
        self,
        polynomials: Generators,
        variables: Iterable[Any] | None = None,
        *,
        characteristic: int | None = None,
        marks: Iterable[Any] | None = None,
        order_ideal: Iterable[Any] | None = None,
        order: Order | None = None,
        labels: bool | None = None,
        **budget: Unpack[Budget],
    ) -> None:
        settings = cast(Settings, {**budget, "order": order, "labels": labels})
        ring, ideal, options = read_ideal(polynomials, variables, characteristic, settings, marks)
        refuse_conditions(ideal, "a prebasis")
        if order_ideal is None:
            terms = _below_marks(ring, ideal, options)
        else:
            terms = ring.read_order_ideal(order_ideal, options)
        count = lib.bb_ideal_length(ideal)
        polys = [make("poly", lib.bb_ideal_generator, ideal, index) for index in range(count)]
        self._ring, self._order, self._order_ideal = ring, order, terms
        self._handle = options.make("prebasis", lib.bb_prebasis_new, terms, polys, count)

    @property
    def order_ideal(self) -> list[Any]:
        """Its terms, ascending."""
        return self._ring.write_terms(lib.bb_order_ideal_terms(self._order_ideal))

    @property
    def border(self) -> list[Any]:
        """Its terms, ascending."""
        return self._ring.write_terms(lib.bb_order_ideal_border(self._order_ideal))

    def failing_pair(self, **budget: Unpack[Budget]) -> tuple[Any, Any, Any] | None:
        """None if this is a border basis. Otherwise two neighbouring border terms, and what remains
        of their S-polynomial. Either answer is proved."""
        pair = ffi.new("size_t *"), ffi.new("size_t *")
        rest = Options(budget).make(
            "poly", lib.bb_prebasis_failing_pair, self._handle, outputs=pair
        )
        if not rest:
            return None
        border = self.border
        return border[pair[0][0]], border[pair[1][0]], self._ring.write(rest)

    def to_basis(self, **budget: Unpack[Budget]) -> Basis[Any]:
        """The prebasis as a proved basis of the ideal that it generates, or else `NoBasis`."""
        options = Options(budget, explain=self._ring.explain)
        handle = options.make("basis", lib.bb_prebasis_to_basis, self._handle)
        return Basis._of(self._ring, handle, self._order)

    def divide(
        self, polynomial: Any, *, as_listed: bool = False, **budget: Unpack[Budget]
    ) -> tuple[list[Any], Any]:
        """A quotient for each polynomial as it was given, and the remainder.

        Where several border terms could rewrite a term, the smallest does. With `as_listed`, the
        one whose polynomial was given first does, as in ApCoCoA's `BorderDivAlg`.
        """
        function = lib.bb_prebasis_divide_as_listed if as_listed else lib.bb_prebasis_divide
        return divide(self._ring, function, self._handle, polynomial, Options(budget))
