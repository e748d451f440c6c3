"""SymPy in and out, against SymPy's own Gröbner bases."""

import subprocess
import sys
from typing import Any

import pytest
import sympy
from borderbasis import InvalidInput, compute, vanishing_ideal
from sympy.abc import a, x, y, z

SYSTEM = [x**2 + x * y - z / 2, (y - 1) * (y + z) - 3, z**2 + x * y - 10**200]


@pytest.mark.parametrize("p", [0, 32003])
def test_against_groebner(p: int) -> None:
    field = {"modulus": p} if p else {"domain": "QQ"}
    system = [2 * generator for generator in SYSTEM]
    theirs = sympy.groebner(system, x, y, z, order="grevlex", **field)
    marked = compute(system, characteristic=p, marks=[x * y, None, z**2])
    assert marked.dimension == 7 and not {x * y, z**2} & set(marked.order_ideal)
    assert all(map(theirs.contains, marked))
    ours = {sympy.Poly(g, x, y, z, **field) for g in marked.groebner_basis()}
    # With python-flint installed, equal polynomials over F_p can have different hashes.
    assert {g.as_expr() for g in ours} == set(theirs.exprs)
    f = (x + y + 2 * z) ** 4
    difference = compute(system, characteristic=p).normal_form(f) - theirs.reduce(f.expand())[1]
    assert sympy.Poly(difference, x, y, z, **field).is_zero


def test_a_coefficient_too_long_for_text() -> None:
    long = sympy.Rational(10**5000 + 1, 3)
    assert compute([x - long]).polynomials == [x - long]


def test_polynomials_bring_their_ring() -> None:
    _, v, u = sympy.ring("y,x", sympy.GF(7))
    polys = [sympy.Poly(g, y, x, modulus=7) for g in (x**2 - 3, y - x)]
    for generators in polys, [u**2 - 3, v - u], sympy.groebner(polys):
        basis = compute(generators)
        assert (basis.variables, basis.characteristic, basis.order_ideal) == ([y, x], 7, [1, x])
        assert basis.normal_form(y**4) == 2
    assert compute([u**2 - 3, v - u], [u, v], marks=[None, u]).order_ideal == [1, y]


def test_symbols_come_back_as_they_were() -> None:
    odd = [sympy.Symbol("x", positive=True), sympy.Dummy("x"), sympy.Symbol(r"\alpha, 1")]
    odd.append(sympy.IndexedBase("t")[1])
    generators = [s - 1 for s in odd]
    assert set(compute(generators, odd)) == set(compute(generators)) == set(generators)
    assert compute([odd[0] ** 2 - 2], ["x"]).order_ideal == [1, odd[0]]
    assert vanishing_ideal([[sympy.Rational(1, 2)]], odd[:1])[0] == odd[0] - sympy.Rational(1, 2)


def test_symbols_are_sorted_by_name_and_number() -> None:
    symbols = list(sympy.symbols("x2 x10 y"))
    assert compute(reversed(symbols)).variables == symbols
    assert compute(symbols, set(symbols)).variables == symbols


def test_a_normal_form_is_written_like_its_argument() -> None:
    basis = compute([sympy.Eq(x**2, 2)])
    assert [basis.normal_form(f) for f in (x**3, "x^3", {(3,): 1})] == [2 * x, "2*x", {(1,): 2}]
    assert compute(["x^2 - 2"], ["x"]).normal_form(x**3) == 2 * x


@pytest.mark.parametrize(
    "generator",
    [
        *(x - a, x - sympy.sqrt(2), x - sympy.I, x - sympy.pi, x - 0.5, x - sympy.oo),
        *(sympy.sqrt(x), x ** sympy.Rational(5, 2), x**x, sympy.sin(x), x > 1),
        sympy.Poly(x - 0.5),
        sympy.Poly(x - a, x),
        sympy.Poly(x**2 - 2, extension=sympy.sqrt(2)),
        sympy.Poly(x - 1, modulus=5),
    ],
    ids=str,
)
def test_unsupported_rings(generator: Any) -> None:
    with pytest.raises(InvalidInput):
        compute([generator], [x], characteristic=0)


def test_sympy_and_numpy_are_not_needed() -> None:
    script = """
import sys
sys.modules["sympy"] = sys.modules["numpy"] = None
import borderbasis
print(borderbasis.compute(["x^2+[x*y]-1", "y^2-x"], variables=["x", "y"]).dimension)
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "4\n"
