"""Primes of over 63 bits, against the images of results over Q and against planted solutions."""

import pickle
import random
from fractions import Fraction

import borderbasis
import pytest
import sympy
from borderbasis import InvalidInput, Prebasis, compute, solve, vanishing_ideal
from sympy.abc import x, y

PRIMES = {
    "2^63+29": 2**63 + 29,
    "2^64-2^32+1": 2**64 - 2**32 + 1,
    "2^64+13": 2**64 + 13,
    "2^255-19": 2**255 - 19,
    "2^1024-105": 2**1024 - 105,
}
XY = ["x", "y"]
SYSTEM = [
    {(2, 0): 3, (1, 1): -(10**30), (0, 0): Fraction(1, 7)},
    {(0, 3): 5, (1, 1): 2, (1, 0): -1, (0, 0): 11},
]
MARKS = [(1, 1), None]
F = {(5, 2): 1, (0, 4): Fraction(-2, 3), (1, 0): 1}


@pytest.fixture(params=PRIMES)
def p(request):
    return PRIMES[request.param]


def image(value, p):
    """Reduces all numbers but the keys of dictionaries, which are exponents or indices."""
    if isinstance(value, dict):
        return {key: image(number, p) for key, number in value.items()}
    if isinstance(value, list | tuple):
        return [image(member, p) for member in value]
    return value.numerator * pow(value.denominator, -1, p) % p


def answers(p):
    ring = {"variables": XY, "characteristic": p}
    basis = compute(SYSTEM, marks=MARKS, **ring)
    prebasis = Prebasis(basis.polynomials, order_ideal=basis.order_ideal, **ring)
    points = [(1, 2), (-3, Fraction(1, 5)), (10**40, 2)]
    return {
        "basis": basis.polynomials,
        "search": compute(SYSTEM, marks=MARKS, method="search", **ring).polynomials,
        "restored": pickle.loads(pickle.dumps(basis)).normal_form(F),
        "radical": borderbasis.radical([{(2, 0): 1, (1, 0): -6, (0, 0): 9}, F], **ring).polynomials,
        "points": vanishing_ideal(points, **ring).multiplication_matrix(F),
        "normal forms": [basis.normal_form(F), *borderbasis.normal_forms([F], SYSTEM, **ring)],
        "matrix": basis.multiplication_matrix(F),
        "sparse matrix": basis.sparse_multiplication_matrix("y"),
        "minimal polynomial": basis.minimal_polynomial(F),
        "direct minimal polynomial": borderbasis.minimal_polynomial(F, SYSTEM, **ring),
        "groebner": [basis.groebner_basis("lex"), borderbasis.groebner_basis(SYSTEM, **ring)],
        "other order ideal": basis.for_order_ideal([(0, i) for i in range(6)]).polynomials,
        "division": [list(basis.divide(F)), list(prebasis.divide(F, as_listed=True))],
        "prebasis": prebasis.to_basis().polynomials,
        "interreduced": [f for f, _ in borderbasis.interreduce([*SYSTEM, F], **ring)],
    }


def test_results_are_the_images_of_those_over_q(p):
    assert answers(p) == image(answers(0), p)


def test_order_ideals_and_steps_are_those_over_q(p):
    def facts(p):
        steps = []
        basis = compute(SYSTEM, XY, characteristic=p, method="marking", trace=steps.append)
        listed = basis.order_ideals(degree_compatible=False)
        best = listed.best({(3, 0): 2, (0, 3): 1}).weight
        trace = [(step.number, step.universe) for step in steps]
        return sorted(listed), best, basis.term_ordering().weights, trace

    assert facts(p) == facts(0)


def test_planted_solutions(p):
    rng = random.Random(p)
    points = sorted((rng.randrange(p), rng.randrange(p)) for _ in range(7))
    generators = vanishing_ideal(points, XY, characteristic=p).polynomials
    found = solve(generators, XY, characteristic=p)
    assert sorted(solution.exact for solution in found) == points
    assert sorted(map(tuple, found.to_numpy().tolist())) == points
    assert pickle.loads(pickle.dumps(found)) == found and found.characteristic == p
    assert borderbasis.count_solutions(generators, XY, characteristic=p) == 7

    def value(coefficients, t):
        return sum(c * pow(t, i, p) for i, c in enumerate(coefficients)) % p

    form = borderbasis.parametrize(generators, XY, characteristic=p)
    derivative = [i * c for i, c in enumerate(form.polynomial)][1:]
    for point in points:
        t = sum(c * a for c, a in zip(form.form, point, strict=True))
        assert value(form.polynomial, t) == 0
        assert [value(v, t) for v in form.numerators] == [
            a * value(derivative, t) % p for a in point
        ]


def test_sympy_brings_its_field(p):
    a = pow(3, 1000, p)
    generators = [sympy.Poly(f, x, y, modulus=p) for f in (x**2 - a**2, y + x - 1)]
    expected = [{x: root, y: (1 - root) % p} for root in sorted([a, p - a])]
    assert solve(generators).to_sympy() == expected
    assert compute(generators).normal_form(y**2) == (a**2 - 1) % p + 2 * y


def test_a_file_brings_its_field(tmp_path):
    path = tmp_path / "system.ideal"
    path.write_text("x\n2^255 - 19\nx + 1")
    basis = compute(path)
    assert (basis.characteristic, basis.normal_form("x")) == (2**255 - 19, str(2**255 - 20))


@pytest.mark.parametrize(
    "number",
    [2**64 - 1, (2**89 - 1) * (2**127 - 1), 2**1024 + 643, 10**5000],
    ids=["the header's stand-in", "composite", "prime but too large", "too long for text"],
)
def test_what_is_no_field(number):
    with pytest.raises(InvalidInput, match="characteristic"):
        compute(["x"], ["x"], characteristic=number)
