"""Exact border bases of zero-dimensional polynomial ideals, without a term ordering.

>>> import borderbasis
>>> basis = borderbasis.compute(["x^2+[x*y]-1", "y^2-x"], variables=["x", "y"])
>>> basis.dimension
4
>>> basis.normal_form("x*y")
'-x^2 + 1'
"""

from ._answers import Answer, Count
from ._basis import Basis
from ._compute import compute, radical, vanishing_ideal
from ._errors import (
    Cancelled,
    Error,
    InvalidInput,
    LimitReached,
    NoBasis,
    NoSeparatingForm,
    NotOrderIdeal,
    NotZeroDimensional,
    Undecided,
)
from ._library import version as _version
from ._parametrization import Parametrization
from ._questions import groebner_basis, minimal_polynomial, normal_forms
from ._solution import Solution
from ._solutions import Solutions
from ._solve import count_solutions, parametrize, solve

__version__: str = _version()

__all__ = [
    "Answer",
    "Basis",
    "Cancelled",
    "Count",
    "Error",
    "InvalidInput",
    "LimitReached",
    "NoBasis",
    "NoSeparatingForm",
    "NotOrderIdeal",
    "NotZeroDimensional",
    "Parametrization",
    "Solution",
    "Solutions",
    "Undecided",
    "compute",
    "count_solutions",
    "groebner_basis",
    "minimal_polynomial",
    "normal_forms",
    "parametrize",
    "radical",
    "solve",
    "vanishing_ideal",
]

# Tracebacks and pickles name the package, and not the private module.
for _name in __all__:
    globals()[_name].__module__ = __name__
