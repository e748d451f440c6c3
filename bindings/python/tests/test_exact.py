"""Exact coordinates, against FLINT's factors and SymPy's numbers."""

import json
import math
import pickle
import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import FrozenInstanceError, replace

import flint
import pytest
import sympy
from borderbasis import InvalidInput, compute, solve
from sympy.abc import t, x, y

XY = ["x", "y"]
MIXED = ["(x^3 - x - 1)*(x^2 + 12)*(3*x - 1)^2", "y - x^2"]
WITH_RADICALS = [
    "x^2 - 12", "x^2 + 1", "4*x^2 + 27", "x^2 - x - 1", "3*x^2 + 5*x + 7", "x^4 - 2", "x^4 + 1",
    "x^4 - 6*x^2 + 7", "x^4 - 10*x^2 + 1", "x^4 + 3*x^2 + 1", "5*x^4 + x^2 + 3", "x^8 - x^4 - 1",
    "x^8 + 3", "(2*x - 1)^4 - 3", "x^2 - 2*10^40",
]  # fmt: skip


def planted(rng):
    """A product whose factors may repeat, and may factor further."""
    product = flint.fmpz_poly([1])
    for _ in range(rng.randint(1, 4)):
        lower = [rng.randint(-30, 30) for _ in range(rng.randint(1, 5))]
        factor = flint.fmpz_poly([*lower, rng.randint(1, 6)])
        inner = flint.fmpz_poly([0, 0, 1] if len(lower) < 3 and rng.random() < 0.5 else [0, 1])
        product *= factor(inner) ** rng.choice([1, 1, 2, 3])
    return product


def integers(polynomial):
    return tuple(map(int, polynomial.coeffs()))


def generator(polynomial):
    return {(k,): c for k, c in enumerate(integers(polynomial))}


def assert_in_box(value, box):
    """The value has far more digits than the box, whose sides may have no length."""
    near = value.evalf(60)
    slack = abs(near) / 10**50
    for part, low, high in zip(near.as_real_imag(), box[::2], box[1::2], strict=True):
        assert sympy.Rational(low) - slack <= part <= sympy.Rational(high) + slack


def check_radicals(solutions):
    for solution in solutions:
        for number, box in zip(solution.algebraic.values(), solution.box, strict=True):
            if number.radicals is not None:
                value = sympy.sympify(number.radicals)
                assert_in_box(value, box)
                assert_in_box(number.to_sympy(), box)
            else:
                assert len(number.polynomial) > 3


@pytest.mark.parametrize("seed", range(30))
def test_minimal_polynomials_are_flint_s_factors(seed):
    product = planted(random.Random(seed))
    found = solve([generator(product)], ["x"], exact=True)
    expected = {(integers(f), count): f.degree() for f, count in product.factor()[1]}
    assert Counter((s.algebraic["x"].polynomial, s.multiplicity) for s in found) == expected
    check_radicals(found)


@pytest.mark.parametrize("seed", range(10))
def test_a_second_coordinate_has_a_factor_of_sympy_s_resultant(seed):
    rng = random.Random(seed)
    f = sympy.Poly(integers(planted(rng))[::-1], x).sqf_part().as_expr()
    g = rng.randint(1, 3) * y - x**2 - rng.randint(-1, 1) * x
    found = solve([f, g], exact=True)
    _, factors = sympy.Poly(sympy.resultant(f, g, x), y).factor_list()
    expected = {tuple(factor.all_coeffs()[::-1]) for factor, _ in factors}
    assert {s.algebraic[y].polynomial for s in found} == expected
    check_radicals(found)


@pytest.mark.parametrize("polynomial", WITH_RADICALS)
def test_every_root_has_radicals(polynomial):
    found = solve([polynomial], ["x"], exact=True)
    assert all(s.algebraic["x"].radicals for s in found)
    check_radicals(found)


@pytest.mark.parametrize("polynomial", ["x^3 - 2", "x^3 + 16", "4*x^5 + 3", "x^6 - 2*x^3 - 1"])
def test_odd_roots_have_principal_values(polynomial):
    check_radicals(solve([polynomial], ["x"], exact=True))


def test_radicals_of_published_systems(system):
    if not system["p"]:
        check_radicals(solve(system["generators"], system["variables"], exact=True))


@pytest.mark.parametrize("f", [x**3 - 2, x**3 - 4 * x - 8, x**5 - 4 * x + 2, x**4 - x + 1], ids=str)
def test_sympy_gets_the_right_root(f):
    """SymPy halves the roots of the second."""
    found = solve([f], exact=True, digits=1)
    roots = [s[x] for s in found.to_sympy()]
    assert len(set(roots)) == len(found)
    for root, solution in zip(roots, found, strict=True):
        assert bool(solution.algebraic[x].radicals) != root.has(sympy.CRootOf)
        near = root.replace(lambda e: isinstance(e, sympy.CRootOf), lambda e: e.eval_approx(70))
        assert_in_box(near, solution.box[0])


def test_close_roots_are_told_apart():
    f = x**5 - 2 * (1000 * x - 1) ** 2
    found = solve([f], over="real", exact=True, digits=1)
    assert [s[x] for s in found.to_sympy()] == sympy.real_roots(f, radicals=False)


def test_a_real_coordinate_of_a_solution_that_is_not_real():
    for solution in solve([x**3 - 3 * x + 1, y**2 + 1], exact=True):
        assert solution.algebraic[x].real and not solution.algebraic[y].real
        assert_in_box(solution.to_sympy()[x], solution.box[0])
        assert solution.to_sympy()[y] ** 2 == -1


def test_the_mapping_and_its_numbers():
    assert solve(["x^2 - 2"], ["x"])[0].algebraic is None
    first, second = (s.algebraic for s in solve([x**2 - 2, y - x], exact=True))
    assert list(first) == [x, y] and first["x"] is first[x] and t not in first
    assert first[x] == first[y] != second[x] and len({*first.values(), *second.values()}) == 2
    assert len({s.algebraic["x"] for s in solve(["x^5 - x - 1"], ["x"], exact=True)}) == 5
    with pytest.raises(FrozenInstanceError):
        first[x].radicals = None


def test_a_prime_field():
    found = solve(["x^2 - 2"], ["x"], characteristic=7, exact=True)
    assert [s.algebraic["x"].polynomial for s in found] == [(4, 1), (3, 1)]
    assert [s.algebraic["x"].to_sympy() for s in found] == [3, 4]
    assert str(found) == "x = 3\nx = 4" and str(found) in found.format()


@pytest.mark.parametrize("names", [XY, ["t", "p1"], ["t0", "t"], ["pp_2", "p"], ["t_1", "t1"]])
def test_printing_is_the_library_s(names):
    generators = ["({0}^3 - {0} - 1)*({0}^2 + 12)*(3*{0} - 1)^2", "{1} - {0}^2"]
    found = solve([text.format(*names) for text in generators], names, exact=True)
    assert found.format().endswith(f"\n{found}\n")
    assert str(found).splitlines()[-1] in found._repr_html_()
    for solution, entry in zip(found, json.loads(found.format("json"))["solutions"], strict=True):
        assert entry["algebraic"] == [
            {"polynomial": list(map(str, number.polynomial)), "radicals": number.radicals}
            for number in solution.algebraic.values()
        ]


def test_a_basis_and_an_executor_give_the_same():
    expected = str(solve(MIXED, XY, exact=True))
    assert str(compute(MIXED, XY).solve(exact=True)) == expected
    with ThreadPoolExecutor(2) as pool:
        assert str(solve(MIXED, XY, exact=True, executor=pool)) == expected


def test_exact_solutions_come_back_from_a_pickle():
    found = solve(MIXED, XY, exact=True)
    restored, single = pickle.loads(pickle.dumps((found, found[-1])))
    assert str(restored) == str(found) and str(single) == str(found[-1])
    assert [s.algebraic for s in restored] == [s.algebraic for s in found]
    assert single.to_sympy() == found[-1].to_sympy()


@pytest.mark.parametrize("text", ["", "exit()", "sqrt(2", "2 3", "sqrt(2).real", "2**3", "x"])
def test_damaged_radicals_are_not_run(text):
    number = solve(["x^2 - 2"], ["x"], exact=True)[0].algebraic["x"]
    with pytest.raises(InvalidInput, match="damaged"):
        replace(number, radicals=text).to_sympy()


def test_radicals_too_long_for_int():
    shift = math.factorial(2000)
    found = solve([{(2,): 1, (1,): -2 * shift, (0,): shift**2 - 2}], ["x"], exact=True)
    assert found[1].to_sympy()[x] - shift == sympy.sqrt(2)
