"""The polynomials of a basis inside the library, and their part of a pickle."""

from dataclasses import dataclass
from typing import Self

from . import _numbers
from ._errors import InvalidInput, NoBasis
from ._library import Handle, ffi, lib, make
from ._options import Options, Order
from ._payload import Payload
from ._ring import Exponents, Ring


@dataclass
class Stored:
    """A `bb_basis`, or from a pickle a `bb_prebasis`. The library takes that for a basis only after
    a proof, which can cost more than finding it did. So the proof waits until an operation needs
    it, and keeps to that operation's budgets."""

    order_ideal: Handle
    basis: Handle | None = None
    prebasis: Handle | None = None

    @classmethod
    def of(cls, basis: Handle) -> Self:
        borrowed = lib.bb_basis_order_ideal_handle(basis)
        return cls(make("order_ideal", lib.bb_order_ideal_clone, borrowed), basis)

    @property
    def terms(self) -> Handle:
        return lib.bb_order_ideal_terms(self.order_ideal)

    @property
    def border(self) -> Handle:
        return lib.bb_order_ideal_border(self.order_ideal)

    def polynomial(self, index: int) -> Handle:
        if self.prebasis is not None:
            return make("poly", lib.bb_prebasis_polynomial, self.prebasis, index)
        return make("poly", lib.bb_basis_polynomial, self.basis, index)

    def handle(self, options: Options) -> Handle:
        if self.basis is None:
            try:
                self.basis = options.make("basis", lib.bb_prebasis_to_basis, self.prebasis)
            except NoBasis as error:
                raise InvalidInput(f"the pickle of this basis is damaged: {error}") from None
        return self.basis

    def marked(self, ring: Ring, marks: list[Exponents], options: Options) -> Handle:
        """A handle that knows its binding marks. A list of order ideals can put them back."""
        basis = self.handle(options)
        if not marks or lib.bb_terms_length(lib.bb_basis_binding_marks(basis)):
            return basis
        inputs = *ring.pack(marks), lib.BB_SCOPE_DEGREE_COMPATIBLE
        orders = options.make("orders", lib.bb_orders_of_basis, basis, *inputs)
        self.basis = options.make("basis", lib.bb_orders_basis, orders, self.order_ideal)
        return self.basis

    def dump(self, ring: Ring) -> Payload:
        terms, border = ring.exponents(self.terms), ring.exponents(self.border)
        positions, tails = {term: i for i, term in enumerate(terms)}, []
        for poly in map(self.polynomial, range(len(border))):
            _, *inside = ring.unpack(lib.bb_poly_exponents(poly), lib.bb_poly_length(poly))
            integers = _numbers.integers_from_library(lib.bb_poly_coefficients(poly))
            tails.append(([positions[term] for term in inside], integers[2:]))
        return {"order_ideal": terms, "border": border, "tails": tails}

    @classmethod
    def load(cls, ring: Ring, order: Order | None, payload: Payload) -> Self:
        terms, polys, options = payload["order_ideal"], [], Options({})
        options.set(order=order)
        for lead, (positions, integers) in zip(payload["border"], payload["tails"], strict=True):
            support = ring.pack([lead, *(terms[position] for position in positions)])
            values = _numbers.integers_to_library([1, 1, *integers])
            polys.append(make("poly", lib.bb_poly_new, ring.handle, *support, values, ffi.NULL))
        inside = options.make("order_ideal", lib.bb_order_ideal_new, ring.handle, *ring.pack(terms))
        prebasis = options.make("prebasis", lib.bb_prebasis_new, inside, polys, len(polys))
        return cls(inside, prebasis=prebasis)
