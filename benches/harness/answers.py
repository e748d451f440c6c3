"""Whether a peer's answer is ours.

Lists of polynomials are compared by their values at a random point, modulo the characteristic, or
modulo a large prime over Q. Each check gives a cell for a table, and records a fault if it fails.
"""

import math
import mmap
import random
import re
import subprocess
from fractions import Fraction
from pathlib import Path

from . import programs, terms
from .bench import BUILD, PRIME, Bench, Problem, Run

UNCHECKED = "not checked"


def verdict(bench: Bench, problem: Problem, what: str, agree: bool) -> str:
    if not agree:
        bench.fault(f"{what} disagree on {problem.path.name}")
    return "yes" if agree else "**no**"


def expect_dimension(bench: Bench, problem: str, run: Run, dimension: int) -> None:
    if run.finished and run.json()["dimension"] != dimension:
        bench.fault(f"{problem} must have the dimension {dimension}")


def together(*verdicts: str) -> str:
    """One disagreement outweighs all else."""
    if "**no**" in verdicts:
        return "**no**"
    if "yes" not in verdicts:
        return UNCHECKED
    return "yes, where finished" if UNCHECKED in verdicts else "yes"


def _list_start(path: Path, key: str) -> int:
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as text:
        found = re.search(key.encode() + rb"\s*\[", text)
        if found is None:
            raise ValueError(f"{path} holds no list")
        return found.end()


class Point:
    """The same random point for each answer to a problem."""

    def __init__(self, problem: Problem) -> None:
        self.prime = problem.characteristic or PRIME
        rng = random.Random(problem.name)
        self.coordinates = [rng.randrange(self.prime) for _ in range(len(problem.names) + 1)]
        self.named = [self.coordinates[int(name[1:])] for name in problem.names]

    def term(self, term: terms.Term) -> int:
        powers = (pow(x, e, self.prime) for x, e in zip(self.named, term, strict=True))
        return math.prod(powers) % self.prime

    def values(self, path: Path, key: str = "", monic: bool = False) -> list[int]:
        """The values of the first list in a file, or of the one after a JSON key."""
        arguments = [_list_start(path, key), self.prime, *self.coordinates]
        lines = subprocess.check_output([BUILD / "evaluate", path, *map(str, arguments)])
        pairs = (map(int, line.split()) for line in lines.splitlines())
        return [v * pow(c, -1, self.prime) % self.prime if monic else v for c, v in pairs]


def _terms(problem: Problem, peer: Run) -> set[terms.Term]:
    listed = peer.output.read_text().rpartition("[")[2].split(",")
    return {terms.read_term(text, problem.names) for text in listed}


def leading_terms(bench: Bench, problem: Problem, peer: Run) -> str:
    """They must be the corners of our order ideal."""
    if not peer.finished:
        return UNCHECKED
    ours = terms.corners(programs.facts(bench, problem).order_ideal)
    return verdict(bench, problem, "the leading terms", ours == _terms(problem, peer))


def no_pure_power(bench: Bench, problem: Problem, peer: Run) -> str:
    """In a positive dimension, some variable has no power among the leading terms."""
    if not peer.finished:
        return UNCHECKED
    powers = [term for term in _terms(problem, peer) if sum(term) == max(term)]
    return verdict(bench, problem, "the dimensions", len(powers) < len(problem.names))


def groebner_basis(bench: Bench, problem: Problem, run: Run, peer: Run) -> str:
    """Made monic, it must be ours."""
    if not peer.finished:
        return UNCHECKED
    point = Point(problem)
    ours = point.values(run.output, '"basis":')
    theirs = point.values(peer.output, monic=True)
    return verdict(bench, problem, "the Gröbner bases", sorted(ours) == sorted(theirs))


def normal_forms(bench: Bench, problem: Problem, peer: Run) -> str:
    """Each border term less its normal form must be our polynomial for it."""
    run = programs.printed(bench, problem)
    if not (peer.finished and run.finished):
        return UNCHECKED
    point = Point(problem)
    border = map(point.term, programs.facts(bench, problem).border)
    forms = point.values(peer.output)
    theirs = [(term - form) % point.prime for term, form in zip(border, forms, strict=True)]
    ours = point.values(run.output, '"basis":')
    return verdict(bench, problem, "the normal forms", ours == theirs)


def border_basis(bench: Bench, problem: Problem, peer: Run, key: str = "") -> str:
    """It must have our polynomials, in any order and with any repeats."""
    run = programs.printed(bench, problem)
    if not (peer.finished and run.finished):
        return UNCHECKED
    point = Point(problem)
    ours, theirs = point.values(run.output, '"basis":'), point.values(peer.output, key, monic=True)
    return verdict(bench, problem, "the border bases", set(ours) == set(theirs))


def real_solutions(bench: Bench, problem: Problem, ours: Run, peer: Run) -> str:
    """Each of msolve's boxes must meet exactly one of ours."""
    if not (ours.finished and peer.finished):
        return UNCHECKED
    numbers = re.findall(r"(-?\d+)(?: / 2\^(\d+))?", peer.output.read_text())[2:]
    bounds = [Fraction(int(value), 2 ** int(power or 0)) for value, power in numbers]
    step = 2 * len(problem.names)
    theirs = [bounds[start : start + step] for start in range(0, len(bounds), step)]
    boxes = [
        [Fraction(bound) for side in solution["box"] for bound in side[:2]]
        for solution in ours.json()["solutions"]
    ]

    def meet(a: list[Fraction], b: list[Fraction]) -> bool:
        return all(a[i] <= b[i + 1] and b[i] <= a[i + 1] for i in range(0, step, 2))

    matches = [sum(meet(box, other) for box in boxes) for other in theirs]
    return verdict(bench, problem, "the real solutions", matches == [1] * len(boxes))
