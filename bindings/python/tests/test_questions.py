"""Answers straight from generators, against SymPy."""

import pickle
from functools import partial

import pytest
import sympy
from borderbasis import compute, groebner_basis, minimal_polynomial, normal_forms, solve
from sympy.abc import t, x, y, z

SYSTEM = [2 * x**2 + x * y - z, (y - 1) * (y + z) - 3, z**2 + x * y - 10**20]


@pytest.mark.parametrize("p", [0, 32003])
@pytest.mark.parametrize(
    "order, name", [("degrevlex", "grevlex"), ("deglex", "grlex"), ("lex", "lex")]
)
def test_groebner_bases(order, name, p):
    field = {"modulus": p} if p else {"domain": "QQ"}
    ours = groebner_basis(SYSTEM, characteristic=p, order=order, certify=True)
    theirs = sympy.groebner(SYSTEM, x, y, z, order=name, **field)
    assert {sympy.Poly(g, x, y, z, **field).as_expr() for g in ours} == set(theirs.exprs)
    assert ours.certainty == "proved"


def test_cheap_proofs_can_be_turned_off():
    for call in groebner_basis, solve, partial(compute, method="search"):
        assert call(SYSTEM).certainty == "proved"
        assert call(SYSTEM, cheap_proofs=False).certainty == "probable"


def test_a_minimal_polynomial():
    ours = minimal_polynomial(x + y / 2, [x**3 - 2, y**2 - 3], certify=True)
    theirs = sympy.minimal_polynomial(sympy.cbrt(2) + sympy.sqrt(3) / 2, t, polys=True)
    assert ours == theirs.monic().all_coeffs()[::-1]
    assert pickle.loads(pickle.dumps(ours)).certainty == "proved"


def test_normal_forms():
    f = sympy.expand((x + y + 2 * z) ** 4)
    theirs = sympy.groebner(SYSTEM, x, y, z, order="grevlex", domain="QQ")
    assert normal_forms([f, SYSTEM[0]], SYSTEM) == [theirs.reduce(f)[1], 0]
    assert normal_forms(["x*y"], [x**2 + x * y - 1, y**2 - x], marks=[x * y, None]) == ["-x^2 + 1"]
    assert normal_forms([y], [x**2 - 2, y - 3 * x], order_ideal=[1, x]) == [3 * x]
    assert normal_forms([], SYSTEM) == []
