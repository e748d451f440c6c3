"""Solutions in NumPy, in SymPy and in a notebook."""

import sys
from xml.etree import ElementTree

import nbformat
import numpy
import sympy
from borderbasis import solve
from nbclient import NotebookClient
from sympy.abc import x, y

SYSTEM = [(x**2 - 2) * (x - 1) * (x**2 + x + 1), 3 * y - x]


def cells(table):
    return [[cell.text for cell in row] for row in ElementTree.fromstring(table).iter("tr")]


def test_numpy():
    array = solve(SYSTEM).to_numpy()
    assert (array.shape, array.dtype) == ((5, 2), complex)
    assert abs(numpy.array(sympy.lambdify([x, y], SYSTEM)(*array.T))).max() < 1e-13
    real = numpy.asarray(solve(SYSTEM, over="real"))
    assert real.dtype == float and numpy.allclose(real, array[:3])
    assert solve([x**2 + 1, y], over="real").to_numpy().shape == (0, 2)
    p = 2**63 - 25
    assert solve([x + 1], characteristic=p).to_numpy().tolist() == [[p - 1]]


def test_sympy():
    ours, theirs = solve(SYSTEM, digits=50).to_sympy(), sympy.solve(SYSTEM, dict=True)
    assert len(ours) == len(theirs) and {x: 1, y: sympy.Rational(1, 3)} in ours
    for exact in theirs:
        assert any(all(abs((one[v] - exact[v]).n(60)) < 1e-49 for v in (x, y)) for one in ours)
    assert [one[x].is_real for one in ours] == [True, True, True, False, False]
    assert solve(["x^2 + 4"], ["x"]).to_sympy()[0][x].is_imaginary


def test_sympy_beyond_the_range_of_doubles():
    tiny = solve([10**1000 * x**2 - 2]).to_sympy()[1][x]
    assert abs(tiny * 10**500 - sympy.sqrt(2)) < 1e-14


def test_a_table_is_escaped_and_cut_short():
    table = solve([sympy.Symbol("<b>") ** 101 - 1], digits=3)._repr_html_()
    assert cells(table)[0] == [None, "<b>", "multiplicity"] and len(cells(table)) == 101
    assert "101 complex solutions" in table and "the first 100" in table


def test_a_notebook(tmp_path, monkeypatch):
    for variable in "IPYTHONDIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR":
        monkeypatch.setenv(variable, str(tmp_path))
    monkeypatch.setenv("JUPYTER_PATH", f"{sys.prefix}/share/jupyter")
    sources = [
        "import borderbasis; borderbasis.solve(['x^2 - 2', '(y - 1)^2'], ['x', 'y'], digits=3)",
        "borderbasis.compute(['x^2 + [x*y] - 1', 'y^2 - x'], ['x', 'y'], trace=print)",
    ]
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, sources)))
    solving, tracing = NotebookClient(notebook, kernel_name="python3").execute().cells
    assert cells(solving.outputs[0].data["text/html"]) == [
        [None, "x", "y", "multiplicity"],
        ["0", "-1.41", "1.00", "2"],
        ["1", "1.41", "1.00", "2"],
    ]
    assert tracing.outputs[0].text.startswith("(T1)")
    assert "image/svg+xml" in tracing.outputs[-1].data
