"""What every call on generators begins with: their ring, the options, and the library's ideal."""

from collections.abc import Iterable
from typing import Any, TypeAlias

from ._errors import Error, InvalidInput
from ._library import Handle, lib, make, run, to_c
from ._options import Options, Settings
from ._ring import Exponents, Ring, listed

Generators: TypeAlias = Iterable[Any]


def options_for(ring: Ring, settings: Settings, order_ideal: Iterable[Any] | None) -> Options:
    options = Options(settings, Settings, ring.explain)
    if order_ideal is not None:
        terms = ring.read_order_ideal(order_ideal, options)
        run(lib.bb_options_set_order_ideal, options.handle, terms)
    return options


def mark_of(ring: Ring, ideal: Handle, index: int) -> Exponents | None:
    mark = make("terms", lib.bb_ideal_mark, ideal, index)
    return next(iter(ring.exponents(mark)), None)


def _mark(ring: Ring, ideal: Handle, index: int, term: Exponents) -> None:
    if mark_of(ring, ideal, index) not in (None, term):
        raise InvalidInput("its brackets and its entry in marks name different terms")
    run(lib.bb_ideal_set_mark, ideal, index, ring.pack([term])[0])


def ideal_of(
    ring: Ring, generators: list[Any], marks: Iterable[Any] | None, options: Options
) -> Handle:
    marks = [None] * len(generators) if marks is None else listed("marks", marks, ordered=True)
    if len(marks) != len(generators):
        raise InvalidInput("marks needs one entry for each generator, with None for no mark")
    ideal = make("ideal", lib.bb_ideal_new, ring.handle)
    for index, (generator, mark) in enumerate(zip(generators, marks, strict=True)):
        try:
            if isinstance(generator, str):
                options.run(lib.bb_ideal_add_text, ideal, to_c(generator))
            else:
                run(lib.bb_ideal_add, ideal, ring.read(generator, options))
            if mark is not None and (term := ring.read_mark(mark, options)) is not None:
                _mark(ring, ideal, index, term)
        except Error as error:
            error.args = (f"generators[{index}]: {error}",)
            raise
    return ideal


def read_ideal(
    generators: Generators,
    variables: Iterable[Any] | None,
    characteristic: int | None,
    settings: Settings,
    marks: Iterable[Any] | None = None,
    order_ideal: Iterable[Any] | None = None,
) -> tuple[Ring, Handle, Options]:
    generators = listed("generators", generators, ordered=marks is not None)
    ring = Ring.infer(variables, characteristic, generators)
    options = options_for(ring, settings, order_ideal)
    return ring, ideal_of(ring, generators, marks, options), options
