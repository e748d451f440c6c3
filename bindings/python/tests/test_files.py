"""The command's input files."""

import pytest
from borderbasis import InvalidInput, compute, solve, vanishing_ideal


def test_the_examples_of_the_paper(root):
    ideal, points = (root / "examples" / f"five-points.{kind}" for kind in ("ideal", "csv"))
    assert compute(ideal).order_ideal == ["1", "y", "x", "y^2", "x^2"]
    assert vanishing_ideal(points, avoid=["x*y"]).polynomials == compute(ideal).polynomials
    assert vanishing_ideal(points, characteristic=2).dimension == 4
    assert {s.exact for s in solve(ideal)} == {(-1, 1), (1, 1), (0, 0), (1, 0), (0, -1)}


def test_a_file_brings_its_ring(tmp_path):
    path = tmp_path / "system.ideal"
    path.write_text("b, a\n7\na^2 - 2, b - a", encoding="utf-16")
    assert [solution["b"] for solution in solve(path)] == [3, 4]
    with pytest.raises(InvalidInput, match="its own variables"):
        solve(path, characteristic=0)


def test_a_fault_in_a_file_has_its_place(tmp_path):
    path = tmp_path / "system.ideal"
    with pytest.raises(FileNotFoundError):
        compute(path)
    path.write_text("x\n0\nx + z")
    with pytest.raises(InvalidInput) as caught:
        compute(path)
    assert (caught.value.line, caught.value.column) == (3, 5)
