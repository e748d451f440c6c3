"""One solution, as a value that no longer needs the library."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from numbers import Integral
from typing import Any, Self

from . import _numbers, _payload, _sage, _sympy
from ._algebraic import Algebraic, Bounds
from ._listing import Listing
from ._numbers import Number
from ._payload import Payload
from ._ring import Ring


class _ByVariable(Mapping[Any, Algebraic]):
    """As in a solution, a name and its symbol are the same key."""

    def __init__(self, variables: tuple[Any, ...], numbers: tuple[Algebraic, ...]) -> None:
        self._variables = variables
        self._numbers = dict(zip(map(str, variables), numbers, strict=True))

    def __getitem__(self, variable: Any) -> Algebraic:
        return self._numbers[str(variable)]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._variables)

    def __len__(self) -> int:
        return len(self._variables)

    def __repr__(self) -> str:
        return repr(dict(self))


class Solution:
    """One zero of an ideal. It never changes.

    `solution["x"]`, `solution[0]` and `x, y = solution` give coordinates: the exact ones if there
    are any, or else the approximate ones, which for Sage's polynomials are intervals. With
    `exact=True`, Sage's polynomials get elements of `AA` and `QQbar` in place of intervals.

    Two solutions are equal if their variables, their field, their multiplicity and their exact
    coordinates or boxes are.
    """

    _ring: Ring
    _digits: int
    _multiplicity: int
    _real: bool
    _exact: tuple[Number, ...] | None
    _box: tuple[Bounds, ...] | None
    _approximate: tuple[complex, ...] | None
    _text: tuple[str, ...]
    _algebraic: tuple[Algebraic, ...] | None

    def __init__(self) -> None:
        raise TypeError("a Solution comes from solve")

    @classmethod
    def _of(cls, ring: Ring, digits: int, record: Payload) -> Self:
        solution = cls.__new__(cls)
        solution._load(ring, digits, record)
        return solution

    def _load(self, ring: Ring, digits: int, record: Payload) -> None:
        """The record is that of a pickle, whose lists are laid out as the library's are."""
        self._ring, self._digits, self._text = ring, digits, tuple(record["text"])
        self._multiplicity, self._real = record["multiplicity"], record["real"]
        self._exact = record["exact"] and tuple(_numbers.from_integers(record["exact"]))
        self._box = self._approximate = None
        if not ring.characteristic:
            ends = map(Fraction, _numbers.from_integers(record["box"]))
            self._box = tuple(zip(ends, ends, ends, ends, strict=True))
            real, imaginary = record["approximate"][::2], record["approximate"][1::2]
            self._approximate = tuple(real if self._real else map(complex, real, imaginary))
        self._algebraic = None
        if numbers := record.get("algebraic"):
            self._algebraic = tuple(
                Algebraic(
                    polynomial=tuple(number["polynomial"]),
                    radicals=number["radicals"],
                    box=self._box[i] if self._box else None,
                    characteristic=ring.characteristic,
                )
                for i, number in enumerate(numbers)
            )

    def _dump(self) -> Payload:
        box, approximate = self._box, self._approximate
        numbers = [
            {"polynomial": x.polynomial, "radicals": x.radicals} for x in self._algebraic or ()
        ]
        return {
            "multiplicity": self._multiplicity,
            "real": self._real,
            "exact": self._exact and _numbers.to_integers(self._exact),
            "box": box and _numbers.to_integers(end for bounds in box for end in bounds),
            "approximate": approximate and [part for z in approximate for part in (z.real, z.imag)],
            "text": list(self._text),
            "algebraic": numbers or None,
        }

    def __getstate__(self) -> Payload:
        return _payload.begin(self._ring) | {"digits": self._digits} | self._dump()

    def __setstate__(self, payload: Payload) -> None:
        self._load(_payload.ring_of(payload), payload["digits"], payload)

    @property
    def variables(self) -> list[Any]:
        """The names or the symbols, in the order of the coordinates."""
        return list(self._ring.variables)

    @property
    def multiplicity(self) -> int:
        """The dimension of the local ring at this zero."""
        return self._multiplicity

    @property
    def real(self) -> bool:
        """Whether every coordinate is real. This is decided, and over F_p it is false."""
        return self._real

    @property
    def exact(self) -> tuple[Number, ...] | None:
        """The coordinates, or None unless they all lie in the ground field."""
        return self._exact and tuple(self._ring.native(self._exact))

    @property
    def box(self) -> tuple[Bounds, ...] | None:
        """For each coordinate, the lower and upper bound of its real part, and then those of its
        imaginary part. The box holds no other solution. Over F_p it is None."""
        return self._box

    @property
    def approximate(self) -> tuple[complex, ...] | None:
        """The coordinates as `float` if it is real, or else as `complex`. Over F_p it is None."""
        return self._approximate

    @property
    def text(self) -> tuple[str, ...]:
        """The coordinates as the command prints them, with all the digits that were asked for.
        Radicals are in `algebraic`."""
        return self._text

    @property
    def algebraic(self) -> Mapping[Any, Algebraic] | None:
        """Each variable's coordinate as an algebraic number, or None without `exact=True`."""
        numbers = self._algebraic
        return None if numbers is None else _ByVariable(self._ring.variables, numbers)

    def to_sympy(self) -> dict[Any, Any]:
        """SymPy's numbers by symbol, ready for `subs`: exact ones, or else floats with the digits
        that were asked for. With `exact=True`, radicals and `CRootOf` take the place of floats."""
        if self._exact:
            values = list(map(_sympy.rational, self._exact))
        elif self._algebraic:
            values = [number.to_sympy() for number in self._algebraic]
        else:
            values = [_sympy.approximation(bounds, self._digits) for bounds in self._box or ()]
        return dict(zip(self._ring.symbols, values, strict=True))

    def _coordinates(self) -> tuple[Any, ...]:
        if self._ring.notation == "sage" and self._box and not self._exact:
            if self._algebraic:
                return tuple(number.to_sage() for number in self._algebraic)
            return tuple(_sage.intervals(self._box, self._real))
        return self.exact or self._approximate or ()

    def __len__(self) -> int:
        return len(self._text)

    def __iter__(self) -> Iterator[Any]:
        return iter(self._coordinates())

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, slice | Integral):
            return self._coordinates()[key if isinstance(key, slice) else int(key)]
        return self._coordinates()[self._ring.position(key)]

    def _value(self) -> tuple[object, ...]:
        place = self._exact or self._box
        return self._ring.names, self._ring.characteristic, self._multiplicity, place

    def __eq__(self, other: object) -> bool:
        return self._value() == other._value() if isinstance(other, Solution) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._value())

    def _shown(self, listing: Listing) -> list[str]:
        return listing.coordinates(self._text, self._algebraic)

    def _line(self, listing: Listing) -> str:
        line = ", ".join(map("{} = {}".format, self._ring.names, self._shown(listing)))
        return line + (f"  (multiplicity {self._multiplicity})" if self._multiplicity > 1 else "")

    def __str__(self) -> str:
        listing = Listing(self._ring)
        return "\n".join([self._line(listing), *listing.definitions()])

    def __repr__(self) -> str:
        return f"<{'; '.join(str(self).splitlines())}>"
