"""Systems whose answer is as short as their text, at the sizes where a general method is slow."""

import itertools
import random
from collections.abc import Callable
from dataclasses import dataclass

import systems
from harness import programs
from harness.bench import Bench, Problem
from harness.report import Report, cost


def lex_basis(degree: int) -> systems.System:
    draw = random.Random(degree).randrange

    def tail() -> str:
        return " + ".join(f"{draw(1, 32003)}*z^{k}" for k in range(degree))

    return ["x", "y", "z"], [f"z^{degree} + {tail()}", f"y - ({tail()})", "x - y^2 - z"]


def products(n: int) -> systems.System:
    names = systems.variables(n)
    return names, [f"{x}*{y}" for x, y in itertools.combinations_with_replacement(names, 2)]


def each(pattern: str) -> Callable[[int], systems.System]:
    return lambda n: (systems.variables(n), [pattern.format(x=x) for x in systems.variables(n)])


def half_ones(n: int) -> systems.System:
    names, generators = each("{x}^2 - {x}")(n)
    return names, [*generators, f"{' + '.join(names)} - {n // 2}"]


def one(pattern: str) -> Callable[[int], systems.System]:
    return lambda n: (["x"], [pattern.format(n=n)])


@dataclass(frozen=True)
class Family:
    """The second size gives about ten times the input or the answer."""

    label: str
    system: Callable[[int], systems.System]
    sizes: tuple[int, int]
    characteristic: int = 0
    flags: tuple[str, ...] = ()


REAL = ("--over", "real")
FAMILIES = [
    Family("f(z), y − g(z), x − y² − z of degree n, modulo 32003", lex_basis, (500, 5000), 32003),
    Family("x − 10ⁿ", one("x - 10^{n}"), (10**5, 10**6)),
    Family("x² − 2·10ⁿ", one("x^2 - 2*10^{n}"), (10**5, 10**6)),
    Family("(x − 10ⁿ)²(x − 1)", one("(x - 10^{n})^2*(x - 1)"), (10**4, 10**5)),
    Family("xⁿ(x − 1)", one("x^{n}*(x - 1)"), (5000, 50000)),
    Family(
        "(x² − 3x + 1)(x² − 2·10ⁿ), real",
        one("(x^2 - 3*x + 1)*(x^2 - 2*10^{n})"),
        (20000, 200000),
        flags=REAL,
    ),
    Family("10ⁿ(x − 1)² − 2, real", one("10^{n}*(x - 1)^2 - 2"), (20000, 200000), flags=REAL),
    Family("all xᵢxⱼ in n variables", products, (80, 250)),
    Family("xᵢ² − xᵢ in n variables", each("{x}^2 - {x}"), (10, 13)),
    Family("the same with Σxᵢ = n/2", half_ones, (10, 14)),
    Family("xᵢ² − 2 in n variables", each("{x}^2 - 2"), (10, 13)),
    Family("xⁿ − 2", one("x^{n} - 2"), (500, 5000)),
]


def simple(bench: Bench) -> Report:
    """`solve` on each family, at two sizes."""
    report = Report(["system", "n", "time and memory", "n", "time and memory"])
    for index, family in enumerate(FAMILIES):
        cells: list[int | str] = []
        for size in (3, 4) if bench.quick else family.sizes:
            names, generators = family.system(size)
            text = systems.file_text(names, family.characteristic, generators)
            path = bench.write(f"simple-{index}-{size}.txt", text)
            problem = Problem(family.label, family.characteristic, names, generators, path)
            cells += [size, cost(programs.ask(bench, "solve", problem, *family.flags))]
        report.row(family.label, *cells)
    return report
