"""Prebases and border division, whose identities SymPy checks."""

import borderbasis
import pytest
import sympy
from borderbasis import InvalidInput, Prebasis, compute
from sympy.abc import x, y

RULES = [3 * x**2 - 3, y - 2 * x, x * y - 1]
DIVIDEND = (x + 2 * y + 1) ** 4


def test_a_prebasis_that_is_no_basis():
    prebasis = Prebasis(RULES, marks=[x**2, y, x * y])
    assert (prebasis.order_ideal, prebasis.border) == ([1, x], [y, x * y, x**2])
    first, second, remainder = prebasis.failing_pair()
    assert first != second and {first, second} < set(prebasis.border)
    assert remainder != 0 and sympy.degree(remainder, x) <= 1 and not remainder.has(y)
    with pytest.raises(borderbasis.NoBasis) as refusal:
        prebasis.to_basis()
    assert refusal.value.witness == {"relation": remainder}


def test_a_prebasis_that_is_one():
    rules = [x**2 - 1, y - 2 * x, x * y - 2]
    prebasis = Prebasis(rules, order_ideal=[1, x])
    assert prebasis.failing_pair() is None
    basis = prebasis.to_basis()
    assert (set(basis), basis.certainty) == (set(rules), "proved")


def test_division():
    basis = compute([x**2 + x * y - 1, y**2 - x], marks=[x * y, None])
    for divisor, polynomials in (Prebasis(RULES, order_ideal=[1, x]), RULES), (basis, basis):
        quotients, remainder = divisor.divide(DIVIDEND)
        multiples = sum(q * g for q, g in zip(quotients, polynomials, strict=True))
        assert sympy.expand(multiples + remainder - DIVIDEND) == 0
        assert set(remainder.as_coefficients_dict()) <= set(divisor.order_ideal)


def test_the_example_of_apcocoa_s_manual():
    prebasis = Prebasis([x**2 + x + 1, x * y + y, y**2 + x + 1], order_ideal=[1, x, y])
    f = x**3 * y**2 - x * y**2 + x**2 + 2
    assert prebasis.divide(f, as_listed=True) == ([x * y**2 - y**2 + 1, -y, 2], -3 * x - 1)
    assert prebasis.divide(f)[1] == -2 * x - 1


@pytest.mark.parametrize(
    "polynomials, cause",
    [
        (["[x] - 1", "y - 1"], r"polynomials\[1\] has no mark"),
        (["[x] - 1"], "infinitely many"),
        (["[x^2] - 1", "[y] - 1"], r"border term x\*y"),
    ],
)
def test_what_is_no_prebasis(polynomials, cause):
    with pytest.raises(InvalidInput, match=cause):
        Prebasis(polynomials, ["x", "y"])
