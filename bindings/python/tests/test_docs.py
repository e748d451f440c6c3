"""The manual page, the docstrings and the examples do what they say."""

import doctest
import re
import subprocess
import sys
from importlib.resources import files
from pathlib import Path

import borderbasis


def test_the_manual_page(root: Path) -> None:
    blocks = re.findall(r"(?s)```pycon\n(.*?)```", (root / "docs" / "python.md").read_text())
    test = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, "python.md", None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert attempted and not failed


def test_the_docstrings() -> None:
    failed, attempted = doctest.testmod(borderbasis)
    assert attempted and not failed


def test_the_example(root: Path) -> None:
    printed = subprocess.check_output([sys.executable, root / "examples" / "solve.py"], text=True)
    # The real solutions are (±(√6 ± √2)/2, 1/x).
    assert printed.splitlines()[1:5] == [
        "x = -1.93185165257813657349948639946, y = -0.517638090205041524697797675248",
        "x = -0.517638090205041524697797675248, y = -1.93185165257813657349948639946",
        "x = 0.517638090205041524697797675248, y = 1.93185165257813657349948639946",
        "x = 1.93185165257813657349948639946, y = 0.517638090205041524697797675248",
    ]
    assert printed.endswith("touches the circle at (3, 4), with multiplicity 2\n")


def test_the_preimage(root: Path) -> None:
    script = root / "examples" / "preimage.py"
    printed = subprocess.check_output([sys.executable, script], text=True)
    assert "b'attack at dawn'" in printed.split("preimage", 1)[1]


def test_the_package_says_that_it_is_typed() -> None:
    assert files(borderbasis).joinpath("py.typed").is_file()
