"""The steps of the paper's algorithm."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ._library import Handle, ffi, from_c, lib, make, run
from ._options import Options
from ._ring import Exponents, Ring


@dataclass(frozen=True, kw_only=True)
class Step:
    """The state of the paper's algorithm after one step. It prints as what that step changed."""

    number: int
    """1 for T1, and so on."""
    next: int | None
    """The step that follows, or None after T9 and at a stop in T7."""
    universe: list[Any]
    """U, ascending."""
    v: list[tuple[Any, Any]]
    """V, as pairs of a polynomial and its mark. From T3 to T5 it is the paper's V'."""
    w: list[tuple[Any, Any]]
    """W' after T3, W from T4 to T6, and otherwise empty."""
    order_ideal: list[Any]
    """O from T7 on, and otherwise empty. At a stop in T7 it is no order ideal."""
    text: str = field(repr=False)

    def __str__(self) -> str:
        return self.text


def _copy(ring: Ring, trace: Handle) -> Callable[[], Step]:
    """Copies what the library only lends. The result writes it in the ring's notation, later."""

    def rows(which: int) -> list[tuple[Handle, Exponents]]:
        return [
            (
                make("poly", lib.bb_poly_clone, lib.bb_trace_polynomial(trace, which, index)),
                ring.unpack(lib.bb_trace_mark(trace, which, index), 1)[0],
            )
            for index in range(lib.bb_trace_length(trace, which))
        ]

    number, following = lib.bb_trace_step(trace), lib.bb_trace_next_step(trace)
    universe = ring.exponents(lib.bb_trace_universe(trace))
    order_ideal = ring.exponents(lib.bb_trace_order_ideal(trace))
    v, w = rows(lib.BB_TRACE_V), rows(lib.BB_TRACE_W)
    text = from_c(make("string", lib.bb_trace_text, trace))
    return lambda: Step(
        number=number,
        next=following or None,
        universe=list(map(ring.write_term, universe)),
        v=[(ring.write(poly), ring.write_term(mark)) for poly, mark in v],
        w=[(ring.write(poly), ring.write_term(mark)) for poly, mark in w],
        order_ideal=list(map(ring.write_term, order_ideal)),
        text=text,
    )


def listen(ring: Ring, options: Options, listener: Callable[[Step], object]) -> None:
    if not callable(listener):
        raise TypeError("trace must be a function that takes a Step, such as print")

    def prepare(trace: Handle, _: Handle) -> Callable[[], object]:
        step = _copy(ring, trace)
        return lambda: listener(step())

    callback = options.relay("bb_trace_callback", prepare)
    run(lib.bb_options_set_trace, options.handle, callback, ffi.NULL)
