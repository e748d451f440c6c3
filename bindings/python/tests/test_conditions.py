"""Denominators, conditions and roots, in text and from SymPy, and ideals of positive dimension."""

import json
import operator
import pickle
import random
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path
from typing import Any

import borderbasis as bb
import pytest
import sympy
from sympy import Abs, And, Eq, I, Ne, Rational, sqrt
from sympy.abc import x, y, z

LINE_AND_POINTS = [(x - y) * (x**2 - 2), (x - y) * (y - 5)]
RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "!=": operator.ne,
}


def points(*arguments: Any, **options: Any) -> list[Any]:
    return [solution.exact for solution in bb.solve(*arguments, **options)]


@pytest.mark.parametrize("sign", RELATIONS)
@pytest.mark.parametrize("seed", range(4))
def test_planted_solutions_on_and_off_a_boundary(sign: str, seed: int) -> None:
    draw = random.Random(seed)
    roots = [Rational(n, 3) for n in draw.sample(range(-20, 20), 5)]
    pole, boundary = roots[:2]
    equation = Eq(sympy.prod(x - root for root in roots).expand() / (x - pole), 0)
    expected = [(r,) for r in sorted(roots[1:]) if RELATIONS[sign](r, boundary)]
    assert points([equation, sympy.Rel(x, boundary, sign)]) == expected
    assert points([str(equation), f"x {sign} {boundary}"], ["x"]) == expected


@pytest.mark.parametrize(
    ("system", "expected"),
    [
        ([Eq((x**2 - 1) / (x - 1), 2)], []),
        ([1 / (1 + 1 / x) - Rational(2, 3)], [2]),
        ([x**-2 - 4], [Rational(-1, 2), Rational(1, 2)]),
        ([Eq(sqrt(x + 7), x + 1)], [2]),
        ([x ** Rational(-3, 2) - 8], [Rational(1, 4)]),
        ([Abs(x - 3) - 1], [2, 4]),
        ([sqrt(2) * x - sqrt(6)], [sqrt(3)]),
        ([x - sqrt(3 + 2 * sqrt(2))], [1 + sqrt(2)]),
        ([I * x + 2], [2 * I]),
        ([x - sympy.cbrt(-8)], [1 + sqrt(3) * I]),
        ([And(Eq(x**3, x), x > -1, Ne(x, 1))], [0]),
    ],
    ids=str,
)
def test_sympy_is_taken_as_it_is(system: list[Any], expected: list[Any]) -> None:
    assert [point[x].expand() for point in bb.solve(system, exact=True).to_sympy()] == expected


def test_a_coefficient_too_long_for_text() -> None:
    assert points([1 / x - (10**5000 + 1)]) == [(Fraction(1, 10**5000 + 1),)]


def test_names_do_not_change_the_meaning() -> None:
    current = sympy.Symbol("I")
    assert bb.solve([current - 2 * I], exact=True).to_sympy() == [{current: 2 * I}]
    for names in "a b s q r t", "A b s", "sqrt abs Abs", "e E i":
        first, *others = sympy.symbols(names)
        found = points([sqrt(Abs(first)) - 2, *others], [first, *others])
        assert [point[0] for point in found] == [-4, 4]
    for odd in sympy.IndexedBase("t")[1], sympy.Symbol("x", real=True), sympy.Dummy("x"):
        assert bb.solve([1 / odd - 2]).to_sympy() == [{odd: Rational(1, 2)}]


@pytest.mark.parametrize("name", ["a,b", "2", "x + y", "x*y", "-x", "%i", r"\alpha", "x y", "(x)"])
def test_an_odd_name_is_right_or_refused(name: str) -> None:
    odd = sympy.Symbol(name)
    try:
        found = bb.solve([2 / odd - 1, x - 3, y - 5 * I], exact=True)
    except bb.InvalidInput as error:
        assert "rename" in str(error)
    else:
        assert found.to_sympy() == [{odd: 2, x: 3, y: 5 * I}]


@pytest.mark.parametrize(
    ("generator", "words"),
    [
        (sympy.sin(x) > 0, "sin"),
        (1 / x - sympy.pi, "pi"),
        (1 / x - y, "y is not"),
        (2**x, r"2\*\*x"),
        (x > 0.5, "float"),
        (x < sympy.oo, "oo"),
        ((x < 0) | (x > 1), "Or"),
        (sympy.Symbol("x", positive=True) > 0, "assumptions"),
        (x != 0, "Ne"),
    ],
    ids=str,
)
def test_what_stays_refused(generator: Any, words: str) -> None:
    with pytest.raises(bb.InvalidInput, match=rf"^generators\[1\]: .*{words}"):
        bb.solve([x**2 - 1, generator], [x])


def test_a_failure_names_no_place_in_text_that_the_caller_never_wrote() -> None:
    with pytest.raises(bb.InvalidInput, match=r"^generators\[0\]: a prime field") as caught:
        bb.solve([And(Ne(x, 0), x > 1), x - 2], characteristic=7)
    assert caught.value.column is None


@pytest.mark.parametrize("p", [0, 7])
def test_other_calls_take_the_saturated_ideal(p: int) -> None:
    system = [And(Ne(x, 0), Ne(y, 3)), x * (x + y), x * (y**2 + 1)]
    assert bb.groebner_basis(system, characteristic=p) == [x + y, y**2 + 1]
    assert bb.compute(system, characteristic=p, marks=[None, x * y, None]).dimension == 2
    assert bb.dimension(system, characteristic=p).degree == 2
    for real in x > 0, x - sqrt(2):
        with pytest.raises(bb.InvalidInput):
            bb.compute([x**2 - 2, real], characteristic=p)


def test_nothing_loses_a_condition(tmp_path: Path) -> None:
    system = ["[x^2] - x", "x != 0"]
    file = tmp_path / "system.ideal"
    file.write_text("x\n0\n" + ", ".join(system))
    for given in system, file:
        assert points(given, ["x"]) == points(given, ["x"], checkpoint=tmp_path / "kept") == [(1,)]
        assert pickle.loads(pickle.dumps(bb.compute(given, ["x"]))).solve()[0].exact == (1,)
        with pytest.raises(bb.InvalidInput, match="conditions"):
            bb.Prebasis(given, ["x"], order_ideal=["1", "x"])
        with pytest.raises(bb.InvalidInput, match="interreduction"):
            bb.interreduce(given, ["x"])
        for call in bb.solve, bb.parametrize, bb.groebner_basis:
            with ThreadPoolExecutor(1) as pool, pytest.raises(bb.InvalidInput, match="executor"):
                call(given, ["x"], executor=pool)


def test_an_executor_takes_no_positive_dimension() -> None:
    with ThreadPoolExecutor(1) as pool:
        for call, option in (bb.solve, "isolated"), (bb.groebner_basis, "any_dimension"):
            with pytest.raises(bb.InvalidInput, match=option):
                call(LINE_AND_POINTS, executor=pool, **{option: True})


@pytest.mark.parametrize("p", [0, 32003])
@pytest.mark.parametrize("seed", range(4))
def test_planted_points_beside_a_curve(p: int, seed: int) -> None:
    a, b, c = random.Random(seed).sample(range(1, 100), 3)
    # The point over c lies on the parabola, so it is embedded.
    system = [(y - x**2) * g for g in ((x - a) ** 2 * (x - b) * (x - c), y - c * x)]
    found = bb.solve(system, characteristic=p, isolated=True)
    assert {s.exact: s.multiplicity for s in found} == {(a, a * c): 2, (b, b * c): 1}
    assert found.left_out and "left out" in repr(found)
    curve = bb.dimension(system, characteristic=p, certify=True)
    assert curve == bb.Dimension(
        krull_dimension=1, degree=2, free_variables=[y], certainty="proved"
    )


def test_every_question_takes_the_isolated_part() -> None:
    with pytest.raises(bb.NotZeroDimensional):
        bb.solve(LINE_AND_POINTS)
    assert bb.count_solutions(LINE_AND_POINTS, isolated=True) == 2
    assert bb.groebner_basis(LINE_AND_POINTS, isolated=True) == [y - 5, x**2 - 2]
    assert bb.minimal_polynomial(x, LINE_AND_POINTS, isolated=True) == [-2, 0, 1]
    assert bb.normal_forms([x**2 * y], LINE_AND_POINTS, isolated=True) == [10]
    assert len(bb.parametrize(LINE_AND_POINTS, isolated=True).polynomial) == 3
    assert bb.decompose(LINE_AND_POINTS, isolated=True).dimension == 2
    assert bb.radical(LINE_AND_POINTS, isolated=True).left_out
    assert list(bb.order_ideals(LINE_AND_POINTS, isolated=True)) == [[1, x]]
    assert bb.dimension(LINE_AND_POINTS, isolated=True).krull_dimension == 0


@pytest.mark.parametrize("call", [bb.solve, bb.compute])
def test_pickles_keep_what_was_left_out(call: Any) -> None:
    for system, left_out in (LINE_AND_POINTS, True), ([x - 1], False):
        found = call(system, isolated=True)
        assert found.left_out is pickle.loads(pickle.dumps(found)).left_out is left_out
    earlier = found.__getstate__()
    del earlier["left_out"]
    found.__setstate__(earlier)
    assert found.left_out is False


def test_a_restored_basis_writes_what_was_left_out() -> None:
    basis = bb.compute(LINE_AND_POINTS, isolated=True, method="search")
    restored = pickle.loads(pickle.dumps(basis))
    assert "left_out" in json.loads(restored.format("json"))
    for name in "text", "json", "singular", "macaulay2", "cocoa", "latex":
        assert restored.format(name) == basis.format(name)


@pytest.mark.parametrize("seed", range(4))
def test_any_dimension_against_sympy(seed: int) -> None:
    draw = random.Random(seed)
    terms = [1, x, y, z, x * y, y * z, x**2, z**2]
    *system, f = (sum(draw.randint(-9, 9) * term for term in terms) for _ in range(3))
    theirs = sympy.groebner(system, x, y, z, order="grevlex", domain="QQ")
    assert set(bb.groebner_basis(system, any_dimension=True)) == set(theirs.exprs)
    assert bb.normal_forms([f**2], system, any_dimension=True) == [theirs.reduce(f**2)[1]]


def test_the_dimension_at_its_ends() -> None:
    assert bb.dimension(["1"], ["x"]).krull_dimension == -1
    assert bb.dimension(["0"], ["x", "y"]).free_variables == ["x", "y"]
