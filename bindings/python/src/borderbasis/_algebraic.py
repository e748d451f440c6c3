"""One coordinate as an algebraic number."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, TypeAlias

from . import _radicals, _sage, _sympy

Bounds: TypeAlias = tuple[Fraction, Fraction, Fraction, Fraction]


@dataclass(frozen=True, kw_only=True, eq=False)
class Algebraic:
    """A coordinate from `solve(..., exact=True)`: the only root of its polynomial within its box.

    Two are equal if their fields, their polynomials and their radicals are. Those without radicals
    must also have the same box.
    """

    polynomial: tuple[int, ...]
    """The minimal polynomial, the constant coefficient first. Over Q the integers are coprime."""
    radicals: str | None
    """Text such as "(1 + sqrt(5))/2", with principal values, or None if it has no short form."""
    box: Bounds | None = field(repr=False)
    """Bounds on the real part, and then on the imaginary part. Over F_p it is None."""
    characteristic: int = field(repr=False)

    @property
    def real(self) -> bool:
        """Whether it is real, as it can be in a solution that is not. Over F_p it is false."""
        return self.box is not None and self.box[2] <= 0 <= self.box[3]

    def _in_ground_field(self) -> Fraction:
        constant, leading = self.polynomial
        if p := self.characteristic:
            return Fraction(-constant * pow(leading, -1, p) % p)
        return Fraction(-constant, leading)

    def to_sympy(self) -> Any:
        """Its radicals, or else a `CRootOf`. For a root that is not real SymPy must isolate all
        roots of the polynomial, which is slow at high degrees."""
        if self.box is None or len(self.polynomial) == 2:
            return _sympy.rational(self._in_ground_field())
        if self.radicals is not None:
            return _radicals.to_sympy(self.radicals)
        return _sympy.root_in(self.polynomial, self.box, self.real)

    def to_sage(self) -> Any:
        """An element of `AA` if it is real, or else of `QQbar`. Over F_p it is one of `GF(p)`."""
        if self.box is None:
            return _sage.number(self._in_ground_field().numerator, self.characteristic)
        return _sage.root_in(self.polynomial, self.box, self.real)

    def _value(self) -> tuple[object, ...]:
        return self.characteristic, self.polynomial, self.radicals or self.box

    def __eq__(self, other: object) -> bool:
        return self._value() == other._value() if isinstance(other, Algebraic) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._value())
