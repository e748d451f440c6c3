"""What every call on generators begins with: their ring, the options, and the library's ideal."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import Any, TypeAlias

from ._errors import Error, InvalidInput
from ._library import Handle, lib, make, run, to_c
from ._options import Options, Settings
from ._reading import set_field, warn_of_notes
from ._ring import Exponents, Ring, listed
from ._trace import listen

Generators: TypeAlias = Iterable[Any] | PathLike[str]


def new_options(settings: Settings, reads_ideal_file: bool = False) -> Options:
    if settings.get("labels") is not None and not reads_ideal_file:
        raise InvalidInput("labels is for an ideal file")
    return Options({**settings, "trace": None}, Settings)


def configure(
    ring: Ring, options: Options, settings: Settings, order_ideal: Iterable[Any] | None
) -> None:
    """Adds what needs the ring, which for a file is known only once it has been read."""
    options.explain = ring.explain
    if (listener := settings.get("trace")) is not None:
        listen(ring, options, listener)
    if order_ideal is not None:
        terms = ring.read_order_ideal(order_ideal, options)
        run(lib.bb_options_set_order_ideal, options.handle, terms)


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
    options = new_options(settings, isinstance(generators, PathLike))
    if isinstance(generators, PathLike):
        if marks is not None:
            raise InvalidInput("an ideal file has its own marks")
        if variables is not None:
            options.set(variables=", ".join(map(str, listed("variables", variables, ordered=True))))
        set_field(options, characteristic)
        data = Path(generators).read_bytes()
        ideal = options.make("ideal", lib.bb_ideal_parse_with, data, len(data))
        ring = Ring.copy_of(lib.bb_ideal_ring(ideal))
    else:
        generators = listed("generators", generators, ordered=marks is not None)
        ring = Ring.infer(variables, characteristic, generators)
        ideal = ideal_of(ring, generators, marks, options)
    warn_of_notes(lib.bb_ideal_notes, ideal)
    configure(ring, options, settings, order_ideal)
    return ring, ideal, options
