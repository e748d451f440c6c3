"""Components, against planted ones and FLINT's factors."""

import itertools
import json
import pickle
import random

import flint
import pytest
import sympy
from borderbasis import (
    Basis,
    Cancelled,
    InvalidInput,
    LimitReached,
    NotZeroDimensional,
    compute,
    decompose,
    groebner_basis,
)
from sympy.abc import x, y

XY = ["x", "y"]
MIXED = ["(x - 1)^2*(x^2 - 2)*(x^3 - x - 1)", "3*y - x^2"]
FIELDS = [0, 2, 3, 7, 32003, 2**61 - 1]


def sizes(found):
    return [(component.degree, component.multiplicity) for component in found]


def ideals(found):
    return [tuple(component.basis.groebner_basis()) for component in found]


def planted(rng, p):
    """The coefficients of a product, and FLINT's factors of it."""
    make = (lambda c: flint.nmod_poly(c, p)) if p else flint.fmpz_poly
    product = make([1])
    for _ in range(rng.randint(2, 3)):
        lower = [rng.randint(-9, 9) for _ in range(rng.randint(1, 3))]
        product *= make([*lower, 1]) ** rng.randint(1, 3)
    return product, product.factor()[1]


def text(polynomial, argument):
    return " + ".join(f"({int(c)})*({argument})^{k}" for k, c in enumerate(polynomial.coeffs()))


@pytest.mark.parametrize("p", FIELDS)
@pytest.mark.parametrize("seed", range(6))
def test_planted_components(seed, p):
    """In u = x + c*y and v = y - u^2, the ideal (f(u), v^e) has a component for each factor."""
    rng = random.Random(seed)
    product, factors = planted(rng, p)
    u, e = f"x + {rng.randint(0, 3)}*y", rng.randint(1, 2)
    v = f"y - ({u})^2"

    def ideal(f, power):
        return tuple(groebner_basis([text(f, u), f"({v})^{power}"], XY, characteristic=p))

    generators = [text(product, u), f"({v})^{e}"]
    primary = {ideal(f**k, e): (f.degree(), k * e) for f, k in factors}
    prime = {ideal(f, 1): (f.degree(), k * e) for f, k in factors}
    basis = compute(generators, XY, characteristic=p)
    for radical, expected in (False, primary), (True, prime):
        found = decompose(generators, XY, characteristic=p, radical=radical, certify=True)
        assert dict(zip(ideals(found), sizes(found), strict=True)) == expected
        assert sizes(found) == sorted(expected.values())
        assert (found.dimension, found.certainty) == (basis.dimension, "proved")
        assert ideals(basis.decompose(radical=radical)) == ideals(found)
    for summary in (
        basis.decompose(summary=True),
        decompose(generators, XY, characteristic=p, summary=True),
    ):
        assert sizes(summary) == sizes(found) and all(c.basis is None for c in summary)


@pytest.mark.parametrize("p", [2, 3])
def test_more_points_than_a_linear_form_separates(p):
    found = decompose([f"x^{p} - x", f"y^{p} - y"], XY, characteristic=p)
    points = [solution.exact for component in found for solution in component.basis.solve()]
    assert sorted(points) == list(itertools.product(range(p), repeat=2))
    assert sizes(found) == [(1, 1)] * p**2


def test_a_field_splits_over_itself():
    assert sizes(decompose(["x^2 + x + 1", "y^2 + y + 1"], XY, characteristic=2)) == [(2, 1)] * 2
    assert sizes(decompose(["x^3 - 2", "y^3 - 2"], XY)) == [(3, 1), (6, 1)]


def test_a_component_is_an_ordinary_basis():
    *_, last = found = decompose([(x - 1) * (x**2 - 2), y - x])
    assert isinstance(last.basis, Basis) and last.basis.normal_form(x**3) == 2 * y
    assert last.basis.solve(exact=True)[1].to_sympy() == {x: sympy.sqrt(2), y: sympy.sqrt(2)}
    assert (found.variables, found.characteristic, found[1:]) == ([x, y], 0, [last])
    assert repr(found) == "<2 components in Q[x, y]: dimension 3, proved>"
    assert [c["degree"] for c in json.loads(found.format("json"))["components"]] == [1, 2]


def test_no_components_and_failures():
    assert (len(decompose([1], XY)), decompose([1], XY).dimension) == (0, 0)
    with pytest.raises(NotZeroDimensional):
        decompose(["x*y"], XY)
    large = [{(300, 0): 1, (0, 1): -1, (0, 0): -1}, {(0, 30): 1, (1, 0): -1}]
    with pytest.raises(Cancelled):
        decompose(large, XY, time_limit=0.05)
    with pytest.raises(LimitReached):
        decompose(large, XY, memory_limit=100_000)


@pytest.mark.parametrize("summary", [False, True])
@pytest.mark.parametrize("p", [0, 7])
def test_a_decomposition_comes_back_from_a_pickle(p, summary):
    found = decompose(MIXED, XY, characteristic=p, summary=summary)
    restored = pickle.loads(pickle.dumps(found))
    assert (repr(restored), sizes(restored)) == (repr(found), sizes(found))
    assert summary or ideals(restored) == ideals(found)
    with pytest.raises(InvalidInput, match="from a pickle"):
        restored.format()


def test_the_components_of_a_probable_basis_are_probable():
    basis = compute(MIXED, XY, method="search", cheap_proofs=False)
    found = pickle.loads(pickle.dumps(basis)).decompose(certify=True)
    assert {found.certainty, *(c.basis.certainty for c in found)} == {"probable"}
    assert json.loads(found.format("json"))["certainty"] == "probable"
