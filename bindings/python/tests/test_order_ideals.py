"""Listing and ranking order ideals and the term-ordering test, against brute force in SymPy."""

from itertools import combinations

import borderbasis
import pytest
import sympy
from borderbasis import InvalidInput, OrderIdeal, compute, order_ideals, vanishing_ideal
from sympy.abc import x, y

POINTS = [(-1, 1), (1, 1), (0, 0), (1, 0), (0, -1)]
FIVE = [x**2 + x * y - y**2 / 2 - x - y / 2, y**3 - y, x * y**2 - x * y]


def identifiable_models():
    """The order ideals whose terms have independent values on the points."""
    terms = [(i, j) for i in range(5) for j in range(5) if (i + 1) * (j + 1) <= 5]
    for model in combinations(terms, 5):
        closed = all({(max(i - 1, 0), j), (i, max(j - 1, 0))} <= set(model) for i, j in model)
        if closed and sympy.Matrix([[a**i * b**j for i, j in model] for a, b in POINTS]).det():
            yield frozenset(x**i * y**j for i, j in model)


def test_the_published_counts(case):
    found = order_ideals(case["generators"], case["variables"], order=case["order"])
    assert found.count() == len(list(found)) == case["admissible"]


def test_the_models_of_a_design():
    basis, models = vanishing_ideal(POINTS, [x, y]), set(identifiable_models())
    found = basis.order_ideals(degree_compatible=False, certify=True)
    assert (found.count(), found.certainty) == (len(models), "proved")
    assert set(map(frozenset, found)) == models and list(found) == []
    avoiding = basis.order_ideals(avoid=[x * y], degree_compatible=False)
    assert set(map(frozenset, avoiding)) == {model for model in models if x * y not in model}
    weights = {x * y: 3, y**2: -1, x**2: 2}
    best = found.best(weights)
    assert best.weight == max(sum(weights.get(term, 0) for term in model) for model in models)
    assert best.optimal and sum(weights.get(term, 0) for term in best.order_ideal) == best.weight


def test_the_scope():
    basis = vanishing_ideal([(0, 0), (1, 2), (2, 1)], ["x", "y"], order="lex")
    assert list(basis.order_ideals()) == [["1", "y", "x"]]
    assert basis.order_ideals(degree_compatible=False).count() == 3


def test_no_order_ideal_and_the_empty_one():
    none = order_ideals(["[x^3]", "[y^3]", "x^2 + [x*y] + y^2"], ["x", "y"])
    assert list(none) == []
    with pytest.raises(borderbasis.NoBasis):
        none.best({})
    assert list(order_ideals([1], ["x"])) == [[]]


def test_bad_weights_and_budgets():
    found = compute(FIVE).order_ideals()
    for weights, kind in ({x: 2**63}, InvalidInput), ({x: 0.5}, TypeError), ([x], TypeError):
        with pytest.raises(kind):
            found.best(weights)
    with pytest.raises(borderbasis.Undecided):
        found.count(steps=1)


def test_a_term_ordering_exists():
    basis = compute(FIVE)
    answer = basis.term_ordering()
    assert answer and answer.inequalities == []
    for corner in OrderIdeal(basis.order_ideal).corners:
        terms = sympy.Poly(basis[basis.border.index(corner)], x, y).monoms()
        weights = {x**i * y**j: i * answer.weights[0] + j * answer.weights[1] for i, j in terms}
        assert weights.pop(corner) > max(weights.values())


def test_no_term_ordering_exists():
    answer = compute(FIVE, marks=[x * y, None, None]).term_ordering()
    assert not answer and answer.weights is None and answer.inequalities
    ratio = sympy.prod((term / corner) ** power for corner, term, power in answer.inequalities)
    assert ratio.is_polynomial(x, y)


def test_an_order_ideal_on_its_own():
    square = OrderIdeal([x * y, 1, x, y], order="lex")
    assert (square.terms, square.corners) == ([1, y, x, x * y], [y**2, x**2])
    assert square.border == [y**2, x * y**2, x**2, x**2 * y]
    assert [square.index(term) for term in (x, "y^2", (3, 3))] == [0, 1, 4]
    with pytest.raises(borderbasis.NotOrderIdeal) as refusal:
        OrderIdeal(["1", "x^2"], ["x"])
    assert refusal.value.witness["divisor"] == "x"
