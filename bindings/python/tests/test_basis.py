"""Bases from text, dictionaries and points, against the paper and against planted answers."""

import copy
from fractions import Fraction
from typing import Any
from xml.etree import ElementTree

import borderbasis
import numpy
import pytest
from borderbasis import compute, vanishing_ideal

XY = ["x", "y"]
POINTS = [(-1, 1), (1, 1), (0, 0), (1, 0), (0, -1)]
FIVE = ["x^2 + [x*y] - 1/2*y^2 - x - 1/2*y", "[y^3] - y", "[x*y^2] - x*y"]


def test_published_examples(case: Any) -> None:
    expected, arguments = case["marking"], (case["generators"], case["variables"])
    if expected["status"] != "ok":
        with pytest.raises(borderbasis.NotOrderIdeal) as stop:
            compute(*arguments, order=case["order"], method="marking")
        witness = stop.value.witness
        assert witness is not None and witness["set"] == expected["order_ideal"]
        assert witness["term"] in witness["set"] and witness["divisor"] not in witness["set"]
        return
    basis = compute(*arguments, order=case["order"], method="marking")
    assert (basis.dimension, basis.method) == (case["dimension"], "marking")
    assert (basis.order_ideal, basis.border) == (expected["order_ideal"], expected["border"])
    assert (basis.polynomials, basis.binding_marks) == (expected["basis"], case["binding_marks"])
    searched = compute(*arguments, order=case["order"], method="search", certify=True)
    assert (searched.order_ideal, searched.certainty) == (case["greedy"], "proved")


def test_a_basis_is_a_sequence() -> None:
    basis = compute(FIVE, XY)
    assert (len(basis), basis[-1], list(basis)) == (5, "x^3 - x", basis.polynomials)
    with pytest.raises(IndexError):
        basis[5]
    assert basis[1:3] == [basis[1], basis[2]]


def test_changing_a_result_leaves_the_basis_alone() -> None:
    basis = compute([{(2,): 1, (0,): -2}], ["x"])
    for result in basis.order_ideal, basis.border, basis.polynomials[0]:
        result.clear()
    assert (basis.order_ideal, basis.border) == ([(0,), (1,)], [(2,)])
    assert basis.polynomials == [{(2,): 1, (0,): -2}]


def test_marks_apart_from_the_text() -> None:
    plain = [generator.replace("[", "").replace("]", "") for generator in FIVE]
    assert "x*y" in compute(plain, XY).order_ideal
    for mark in "x*y", (1, 1), numpy.array([1, 1]):
        assert compute(plain, XY, marks=[mark, "0", 0]).border == compute(FIVE, XY).border
    assert compute(["[x^2] + y^2", "[x^2] - 1"], XY).moved_marks == [1]


@pytest.mark.parametrize("digits", [1, 19, 20, 200, 5000])
def test_long_coefficients(digits: int) -> None:
    long = Fraction(-(10**digits) - 1, 7**digits)
    basis = compute([{(2, 0): 1, (0, 0): long}, {(0, 1): 3, (1, 0): 1}], XY)
    assert basis.order_ideal == [(0, 0), (0, 1)]
    assert basis[1] == {(0, 2): 1, (0, 0): long / 9}
    assert basis.multiplication_matrix("y") == [[0, 1], [-long / 9, 0]]
    assert compute([f"x - 1{'0' * digits}"], ["x"]).minimal_polynomial("x") == [-(10**digits), 1]


@pytest.mark.parametrize("p", [2, 32003, 2**63 - 25])
def test_prime_fields(p: int) -> None:
    basis = compute(["x^2 - 1/3", "y - x"], XY, characteristic=p)
    assert basis.multiplication_matrix("x") == [[0, 1], [pow(3, -1, p), 0]]
    assert basis.normal_form({(2000, 0): -1}) == {(0, 0): -pow(3, -1000, p) % p}


def test_the_unit_ideal() -> None:
    basis = compute(["x", 0, "x - 1"], ["x"])
    assert (basis.order_ideal, basis.polynomials) == ([], ["1"])
    assert (basis.multiplication_matrix("x"), basis.normal_form("x")) == ([], "0")
    assert basis.sparse_multiplication_matrix("x") == {}


def test_normal_forms() -> None:
    basis = compute(FIVE, XY)
    assert basis.normal_forms(["x^1001", "y^3 - y", 7]) == ["x", "0", "7"]
    assert basis.contains("x^3 - x") and not basis.contains("x^2 - x")


def test_the_values_at_a_point_are_a_right_eigenvector() -> None:
    basis = compute(FIVE, XY)
    matrix = basis.multiplication_matrix("x + 3*y")
    for x, y in POINTS:
        values = numpy.array([1, y, x, y * y, x * x])
        assert list(numpy.array(matrix) @ values) == list((x + 3 * y) * values)
    entries = {(i, j): c for i, row in enumerate(matrix) for j, c in enumerate(row) if c}
    assert basis.sparse_multiplication_matrix("x + 3*y") == entries


def test_a_given_order_ideal() -> None:
    terms = ["1", "y", "x", "y^2", "x*y"]
    basis = compute(FIVE, XY, order_ideal=terms)
    assert basis.order_ideal == terms
    assert basis.polynomials == compute(FIVE, XY).for_order_ideal(terms).polynomials
    with pytest.raises(borderbasis.NoBasis) as refusal:
        basis.for_order_ideal(["1", "x", "x^2", "x^3", "y"])
    assert refusal.value.witness is not None
    assert refusal.value.witness["relation"] in ("x^3 - x", "-x^3 + x")
    with pytest.raises(borderbasis.NoBasis) as refusal:
        basis.for_order_ideal([1])
    assert refusal.value.witness == {"found": 1, "needed": 5}


def test_points() -> None:
    expected = compute(FIVE, XY).polynomials
    for points in POINTS * 2, numpy.array(POINTS), [(f"{x}.0", f"{2 * y}/2") for x, y in POINTS]:
        assert vanishing_ideal(points, XY, avoid=["x*y"]).polynomials == expected
    assert vanishing_ideal([(0, 0), (1, 1), (4, 2)], XY, order="lex").order_ideal[-1] == "y^2"
    with pytest.raises(borderbasis.NoBasis):
        vanishing_ideal([(0, 0), (0, 1)], XY, order_ideal=["1", "x"])


def test_a_notebook_gets_a_picture_where_there_is_one() -> None:
    picture = compute(FIVE, XY)._repr_svg_()
    assert picture is not None and ElementTree.fromstring(picture).tag.endswith("svg")
    basis = compute(list("abcd"), list("abcd"), certify=True)
    assert basis._repr_svg_() is None
    assert repr(basis) == "<border basis in Q[a, b, c, d]: dimension 1, proved>"


def test_a_basis_comes_back_from_its_polynomials() -> None:
    basis = compute(FIVE, XY)
    assert copy.deepcopy(basis).polynomials == basis.polynomials
    again = compute(basis.polynomials, XY, order_ideal=basis.order_ideal)
    assert again.polynomials == basis.polynomials
