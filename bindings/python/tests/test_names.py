"""Any name that a ring takes also serves with an executor, in a checkpoint and in a pickle."""

import json
import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
import sympy
from borderbasis import NoBasis, compute, groebner_basis, parametrize, solve

NAMES = [r"\alpha", "a,b", "a b", " y", "y ", "x_{1,2}", "x'", "2", "1/2", "-y", "y^2", "y*y"]
NAMES += ["[y]", "(", "#", "//", ";", '"', "α", "ring", "x0", "x1", "y2"]
SYMBOLS = [*map(sympy.Symbol, NAMES), sympy.Dummy("x"), sympy.IndexedBase("t")[1, -2]]
y = sympy.Symbol("y")

each_symbol = pytest.mark.parametrize("x", SYMBOLS, ids=str)


def system(x):
    """Its coefficients take more primes than the caller computes by itself."""
    return [x**2 + 3**200 * x * y - 1, y**2 - x / 5**100], [x, y]


class Counting(ThreadPoolExecutor):
    images = 0

    def submit(self, work, *arguments):
        self.images += work.__name__ == "compute_image"
        return super().submit(work, *arguments)


@each_symbol
@pytest.mark.parametrize("question", [solve, parametrize, groebner_basis])
def test_with_an_executor(question, x):
    with Counting(1) as executor:
        assert question(*system(x), executor=executor) == question(*system(x))
    assert executor.images


@pytest.mark.parametrize("order", ["degrevlex", "deglex"])
def test_generators_that_the_workers_must_get_unchanged(order):
    """Images are named for the generators, so those of a tidied copy would be refused."""
    generators = [
        f"y^2 + {3**200}*[x*z] - 1",
        0,
        "x^2 - y",
        "x^2 - y",
        {(0, 0, 2): 2, (1, 0, 0): 6},
    ]
    arguments = generators, ["x", "y", "z"]
    with Counting(1) as executor:
        spread = parametrize(*arguments, order=order, executor=executor)
    assert executor.images and spread == parametrize(*arguments, order=order)


@each_symbol
def test_in_a_checkpoint(x, tmp_path):
    expected = parametrize(*system(x), checkpoint=tmp_path)
    assert list(tmp_path.iterdir())
    assert parametrize(*system(x), checkpoint=tmp_path) == expected
    with Counting(1) as executor:
        assert parametrize(*system(x), checkpoint=tmp_path, executor=executor) == expected
    assert not executor.images


@each_symbol
@pytest.mark.parametrize("notation", ["sympy", "dict"])
def test_in_a_pickle(notation, x):
    if notation == "sympy":
        basis = compute([x**2 + x * y - 1, y**2 - x], [x, y], marks=[x * y, None])
    else:
        generators = [{(2, 0): 1, (1, 1): 1, (0, 0): -1}, {(0, 2): 1, (1, 0): -1}]
        basis = compute(generators, [str(x), "y"], marks=[(1, 1), None])
    with pytest.raises(NoBasis) as refusal:
        basis.for_order_ideal([1])
    results = basis.solve(), basis.solve()[0], basis.parametrize()
    restored, error, *others = pickle.loads(pickle.dumps([basis, refusal.value, *results]))
    assert tuple(others) == results and error.witness == refusal.value.witness
    for fact in "variables", "polynomials", "binding_marks":
        assert getattr(restored, fact) == getattr(basis, fact)
    assert restored.solve() == basis.solve()
    assert json.loads(restored.format("json"))["variables"] == [str(x), "y"]
