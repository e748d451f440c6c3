"""The command's input files."""

import warnings

import borderbasis
import pytest
from borderbasis import InputWarning, InvalidInput, compute, solve, vanishing_ideal

pytestmark = pytest.mark.filterwarnings("error::borderbasis.InputWarning")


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
    with pytest.raises(InvalidInput, match="its own marks"):
        compute(path, marks=[None, None])


def test_the_caller_can_overrule_it(tmp_path):
    path = tmp_path / "system.ideal"
    path.write_text("b, a\n7\na^2 - 9, b - 2*a")
    assert [s.exact for s in solve(path, ["a", "b"], characteristic=0)] == [(-3, -6), (3, 6)]
    p = 2**127 - 1
    assert [s.exact for s in solve(path, characteristic=p)] == [(6, 3), (p - 6, p - 3)]
    for field in 15, -7, 10**5000:
        with pytest.raises(InvalidInput):
            solve(path, characteristic=field)


def test_notes_are_warnings_at_the_caller_s_line(tmp_path):
    path = tmp_path / "pasted.txt"
    path.write_text("x10^2 + x2^2 = 5\nx10*x2 = 2")
    with pytest.warns(InputWarning, match="x2, x10") as notes:
        assert solve(path).variables == ["x2", "x10"]
    with pytest.warns(InputWarning, match="is the variable") as more:
        assert compute(["2e-3"], ["e"]).polynomials == ["e - 3/2"]
    assert [note.filename for note in [*notes, *more]] == [__file__] * 2


def test_labels_or_equations(tmp_path):
    warnings.simplefilter("ignore", InputWarning)
    path = tmp_path / "pasted.txt"
    path.write_text("e1 = x^2 - 1")
    assert [s.exact for s in solve(path, labels=True)] == [(-1,), (1,)]
    assert borderbasis.groebner_basis(path, labels=True) == ["x^2 - 1"]
    path.write_text("f1 = [x^2] - 1")
    assert compute(path).dimension == 2
    assert borderbasis.Prebasis(path, labels=True).border == ["x^2"]
    with pytest.raises(borderbasis.NotZeroDimensional):
        compute(path, labels=False)
    with pytest.raises(InvalidInput, match="for an ideal file"):
        compute(["x"], ["x"], labels=True)


def test_columns_of_a_table(tmp_path):
    path = tmp_path / "trial.csv"
    path.write_text("name,dose,time\nAnn,1,2\nBob,3,5\n")
    with pytest.warns(InputWarning, match="name"):
        assert vanishing_ideal(path).variables == ["dose", "time"]
    picked = vanishing_ideal(path, columns=[3, "dose"], characteristic=2**64 + 13)
    assert (picked.variables, picked.characteristic) == (["time", "dose"], 2**64 + 13)
    assert [s.exact for s in picked.solve()] == [(2, 1), (5, 3)]
    with pytest.raises(InvalidInput, match="weight"):
        vanishing_ideal(path, columns=["weight"])
    with pytest.raises(InvalidInput, match="for a file"):
        vanishing_ideal([(1, 2)], ["x", "y"], columns=[1])


def test_a_fault_in_a_file_has_its_place(tmp_path):
    path = tmp_path / "system.ideal"
    with pytest.raises(FileNotFoundError):
        compute(path)
    path.write_text("x\n0\nx + z")
    with pytest.raises(InvalidInput) as caught:
        compute(path)
    assert (caught.value.line, caught.value.column) == (3, 5)
