"""The solutions of an ideal, read out of the library once."""

import operator
from collections.abc import Iterator, Sequence
from typing import Any, Literal, Self, Unpack, overload

from . import _numbers
from ._errors import Certainty, InvalidInput
from ._library import CERTAINTIES, Handle, ffi, from_c, lib, make, run
from ._options import OVERS, Budget, Options, Over, choice, constants
from ._ring import Ring, listed
from ._solution import Solution

DEFAULT_DIGITS = 15
FORMATS = constants("FORMAT", "text json csv singular macaulay2 cocoa latex svg")


def _read(ring: Ring, handle: Handle, digits: int, options: Options) -> Iterator[Solution]:
    count, nvars = lib.bb_solutions_length(handle), len(ring.variables)
    bounds = doubles = None
    if not ring.characteristic:
        found = options.make("coefficients", lib.bb_solutions_bounds, handle, 0, count)
        bounds = _numbers.from_library(found)
        array = ffi.new("double[]", count * nvars * 2)
        run(lib.bb_solutions_to_doubles, handle, array, len(array))
        doubles = list(array)
    for i in range(count):
        exact = lib.bb_solutions_exact(handle, i)
        texts = (
            make("string", lib.bb_solutions_text, handle, i, j, ffi.NULL) for j in range(nvars)
        )
        yield Solution._of(
            ring,
            digits,
            multiplicity=lib.bb_solutions_multiplicity(handle, i),
            real=bool(lib.bb_solutions_is_real(handle, i)),
            exact=_numbers.from_library(exact) if exact else None,
            box=bounds and bounds[4 * nvars * i : 4 * nvars * (i + 1)],
            approximate=doubles and doubles[2 * nvars * i : 2 * nvars * (i + 1)],
            text=list(map(from_c, texts)),
        )


class Solutions(Sequence[Solution]):
    """The solutions that were asked for, each once, with the real ones first. It never changes.

    Two are equal if they list equal solutions and agree in `over`, `dimension` and `distinct`.
    """

    _ring: Ring
    _handle: Handle
    _digits: int
    _listed: tuple[Solution, ...]
    _certainty: Certainty
    _over: Over
    _dimension: int
    _distinct: int

    def __init__(self) -> None:
        raise TypeError("Solutions come from solve")

    @classmethod
    def _of(cls, ring: Ring, handle: Handle, digits: int, options: Options) -> Self:
        self = cls.__new__(cls)
        self._ring, self._handle, self._digits = ring, handle, operator.index(digits)
        self._listed = tuple(_read(ring, handle, self._digits, options))
        self._certainty = CERTAINTIES[lib.bb_solutions_certainty(handle)]
        self._over = next(x for x in OVERS if OVERS[x] == lib.bb_solutions_over(handle))
        self._dimension = lib.bb_solutions_dimension(handle)
        self._distinct = lib.bb_solutions_distinct(handle)
        return self

    @property
    def variables(self) -> list[Any]:
        """The names or the symbols, in the order of the coordinates."""
        return list(self._ring.variables)

    @property
    def characteristic(self) -> int:
        """0 for Q, or the prime."""
        return self._ring.characteristic

    @property
    def certainty(self) -> Certainty:
        """How sure the parametrization behind them is. All that follows it is rigorous."""
        return self._certainty

    @property
    def over(self) -> Over:
        """Which solutions these are."""
        return self._over

    @property
    def dimension(self) -> int:
        """The sum of the multiplicities of all solutions, listed or not."""
        return self._dimension

    @property
    def distinct(self) -> int:
        """The number of solutions over the algebraic closure, listed or not."""
        return self._distinct

    def __len__(self) -> int:
        return len(self._listed)

    @overload
    def __getitem__(self, index: int) -> Solution: ...
    @overload
    def __getitem__(self, index: slice) -> list[Solution]: ...
    def __getitem__(self, index: int | slice) -> Solution | list[Solution]:
        return list(self._listed[index]) if isinstance(index, slice) else self._listed[index]

    def _value(self) -> tuple[object, ...]:
        ring = self._ring.names, self.characteristic
        return ring, self._over, self._dimension, self._distinct, self._listed

    def __eq__(self, other: object) -> bool:
        return self._value() == other._value() if isinstance(other, Solutions) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._value())

    def format(
        self,
        name: Literal[
            "text", "json", "csv", "singular", "macaulay2", "cocoa", "latex", "svg"
        ] = "text",
        *,
        plane: Sequence[Any] | None = None,
        **budget: Unpack[Budget],
    ) -> str:
        """The solutions as the command prints them. "svg" plots the real ones in the `plane` of
        two variables, by default the first two."""
        number, options = choice("format", name, FORMATS), Options(budget)
        if plane is None:
            text = options.make("string", lib.bb_solutions_write, self._handle, number)
            return from_c(text)
        plane = listed("plane", plane, ordered=True)
        if name != "svg" or len(plane) != 2:
            raise InvalidInput('a plane is two variables, and is for the format "svg"')
        try:
            axes = list(map(self._ring.position, plane))
        except KeyError as error:
            raise InvalidInput(f"plane: {error.args[0]}") from None
        return from_c(options.make("string", lib.bb_solutions_plot, self._handle, *axes))

    def _summary(self) -> str:
        kind = f"{self._over} solution" if self._over != "field" else "solution"
        where = f" in {self._ring.field}" if self._over == "field" else ""
        facts = f"dimension {self._dimension}, {self._distinct} distinct, {self._certainty}"
        return f"{len(self)} {kind}{'s' * (len(self) != 1)}{where}: {facts}"

    def __str__(self) -> str:
        return "\n".join(map(str, self)) or self._summary()

    def __repr__(self) -> str:
        return f"<{self._summary()}>"

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self
