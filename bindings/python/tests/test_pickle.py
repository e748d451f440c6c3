"""Pickles: round trips, and stored ones that every later release must open.

The files in pickles/ are never rewritten. A new version of the format adds its own.
"""

import copy
import io
import json
import pickle
import random
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction
from multiprocessing import get_context
from pathlib import Path

import borderbasis
import pytest
import sympy
from borderbasis import InvalidInput, compute, solve, vanishing_ideal
from sympy.abc import x, y

XY = ["x", "y"]
FIVE = ["x^2 + [x*y] - 1/2*y^2 - x - 1/2*y", "[y^3] - y", "[x*y^2] - x*y"]
MIXED = ["(x^2 - 2)*(x - 1)^2*(x^2 + 1)", "3*y - x"]
FACTS = "variables characteristic dimension order_ideal border polynomials method certainty"
FACTS += " method_certainty binding_marks moved_marks universe_size"

BASES = {
    "marked": lambda: compute(FIVE, XY),
    "probable": lambda: compute(MIXED, XY, method="search", cheap_proofs=False),
    "moved marks": lambda: compute(["[x^2] + y^2", "[x^2] - 1"], XY, order="deglex"),
    "not radical": lambda: compute(["(x - y)^2*x", "[y] - 2*x + 1"], XY),
    "prime field": lambda: compute(FIVE, XY, characteristic=2**63 - 25),
    "large prime": lambda: compute(FIVE, XY, characteristic=2**255 - 19),
    "lex": lambda: vanishing_ideal([(0, 0), (1, 1), (4, 2)], XY, order="lex", avoid=["x*y"]),
    "unit": lambda: compute([1], XY),
    "dictionaries": lambda: compute([{(2,): 3, (0,): -(10**40)}], ["x"]),
    "sympy": lambda: compute([x**2 - 2, sympy.Symbol("y", positive=True) - x]),
}


def quadrics(*marks):
    """Dense ones, on which the fractions of the paper's algorithm swell."""
    rng, terms = random.Random(1), "a^2 a*b a*c a*d b^2 b*c b*d c^2 c*d d^2 a b c d 1"
    marked = (terms.replace(mark, f"[{mark}]") if mark else terms for mark in marks)
    return ["+".join(f"{rng.randint(1, 10**20)}*{t}" for t in row.split()) for row in marked]


def again(value, protocol=None):
    return pickle.loads(pickle.dumps(value, protocol))


def facts(basis):
    return {name: getattr(basis, name) for name in FACTS.split()}


def stored(name):
    return pickle.loads((Path(__file__).parent / "pickles" / f"{name}.pickle").read_bytes())


def altered(value, **changes):
    other = type(value).__new__(type(value))
    other.__setstate__(value.__getstate__() | changes)
    return other


@pytest.mark.parametrize("name", BASES)
def test_a_basis_comes_back(name):
    basis = BASES[name]()
    for protocol in range(2, pickle.HIGHEST_PROTOCOL + 1):
        assert facts(again(again(basis, protocol))) == facts(basis)
    restored = again(basis)
    assert restored.multiplication_matrix("x") == basis.multiplication_matrix("x")
    assert restored.solve() == basis.solve()
    assert facts(restored.radical()) == facts(basis.radical())
    assert json.loads(restored.format("json")) | {"universe_size": None} == json.loads(
        basis.format("json")
    ) | {"universe_size": None}


@pytest.mark.parametrize("name", ["text", "singular", "macaulay2", "cocoa", "latex", "svg"])
def test_a_restored_basis_is_written_as_it_was(name):
    for basis in BASES["probable"](), BASES["marked"]():
        lines = [line for line in basis.format(name).splitlines() if "universe size" not in line]
        assert again(basis).format(name).splitlines() == lines


def test_a_proved_basis_may_have_a_probable_method():
    basis = compute(quadrics("a*b", "b*c", None, None), list("abcd"), certify=True)
    restored = again(basis)
    assert (restored.certainty, restored.method_certainty) == ("proved", "probable")
    for name in "text", "json", "singular", "latex":
        lines = [line for line in basis.format(name).splitlines() if "universe" not in line]
        assert [x for x in restored.format(name).splitlines() if "universe" not in x] == lines
    assert BASES["marked"]().method_certainty == "proved"


def test_pickling_proves_nothing():
    basis = again(BASES["probable"]())
    other = basis.for_order_ideal(basis.order_ideal)
    results = basis.solve(certify=True), basis.parametrize(certify=True), basis.term_ordering()
    for result in basis, other, basis.radical(), basis.order_ideals(certify=True), *results:
        assert result.certainty == "probable"
    with pytest.raises(borderbasis.NoBasis) as refusal:
        basis.for_order_ideal([1])
    assert refusal.value.certainty == "probable"


def test_a_coefficient_too_long_for_text():
    basis = compute([{(1,): 3, (0,): 10**5000}], ["x"])
    assert again(basis).polynomials == [{(1,): 1, (0,): Fraction(10**5000, 3)}]


def test_solutions_come_back(system):
    found = solve(system["generators"], system["variables"], characteristic=system["p"])
    restored = again(found)
    assert (restored, repr(restored), str(restored)) == (found, repr(found), str(found))
    for solution, other in zip(found, again(list(found)), strict=True):
        assert (solution, solution.box, solution.real) == (other, other.box, other.real)
        assert repr(solution.approximate) == repr(other.approximate)


def test_restored_solutions_have_no_formats():
    found = solve(MIXED, XY)
    assert copy.deepcopy(found).format() == found.format()
    with pytest.raises(InvalidInput, match="from a pickle"):
        again(found).format()


def test_through_another_process():
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        basis = pool.submit(compute, MIXED, XY).result()
        assert pool.submit(basis.solve).result() == solve(MIXED, XY)
        assert pool.submit(basis.parametrize).result() == basis.parametrize()


def test_a_pickle_names_only_its_public_class():
    class Recorder(pickle.Unpickler):
        def find_class(self, module, name):
            names.add(f"{module}.{name}")
            return super().find_class(module, name)

    names, basis = set(), compute([x**2 - 2, 3 * y - 1])
    Recorder(io.BytesIO(pickle.dumps([basis, basis.solve(), basis.solve()[0]]))).load()
    assert names == {"borderbasis.Basis", "borderbasis.Solutions", "borderbasis.Solution"}


def test_a_newer_format_is_refused_and_new_keys_are_not():
    basis = compute(FIVE, XY)
    for value in basis, basis.solve(), basis.solve()[0]:
        with pytest.raises(InvalidInput, match="format version 2.*upgrade"):
            altered(value, format=2)
        assert list(altered(value, later="addition")) == list(value)


def test_a_damaged_basis_is_not_computed_with():
    basis = compute(FIVE, XY)
    tails = [([0], [1, 1]), *basis.__getstate__()["tails"][1:]]
    with pytest.raises(InvalidInput, match="damaged"):
        altered(basis, tails=tails).normal_form("x^5")


def test_stored_bases_of_version_1():
    marked, probable, modular = stored("1-bases")
    assert (marked.method, marked.certainty, marked.universe_size) == ("marking", "proved", 13)
    assert marked.binding_marks == ["x*y", "y^3", "x*y^2"]
    assert marked[0] == "x*y + x^2 - 1/2*y^2 - x - 1/2*y" and marked.normal_form("x^1001") == "x"
    assert (probable.method, probable.certainty) == ("search", "probable")
    assert probable.polynomials == [x**2 - sympy.Rational(10**30, 3)]
    assert (modular.characteristic, modular.moved_marks) == (7, [1])
    assert modular.groebner_basis() == [{(0, 2): 1, (0, 0): 1}, {(2, 0): 1, (0, 0): 6}]


def test_stored_solutions_of_version_1():
    mixed, modular, single = stored("1-solutions")
    assert (mixed.over, mixed.certainty, mixed.dimension) == ("complex", "probable", 6)
    assert [s["x"] for s in mixed] == pytest.approx([-(2**0.5), 1, 2**0.5, -1j, 1j])
    assert [s.real for s in mixed] == [True, True, True, False, False]
    assert mixed[2].box[0][0] ** 2 < 2 < mixed[2].box[0][1] ** 2
    assert (single, single.exact, single.multiplicity) == (mixed[1], (1, Fraction(1, 3)), 2)
    assert all(solution.algebraic is None for solution in [*mixed, *modular, single])
    assert (modular.characteristic, modular.to_sympy()) == (7, [{x: 3}, {x: 4}])
