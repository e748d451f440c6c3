"""Marked ideals: marks that no term ordering gives, random markings, and the paper's algorithm."""

import random
from collections import Counter
from itertools import pairwise
from typing import Any

from harness import answers, programs, terms
from harness.bench import PRIME, Bench, Problem
from harness.programs import BORDERBASIS, JSON, ONE_THREAD
from harness.report import Report, cost, duration


def _marked(bench: Bench, problem: Problem, label: str, marks: list[str]) -> Problem:
    return bench.variant(problem, label, list(map(terms.with_mark, problem.generators, marks)))


def chained(bench: Bench, problem: Problem) -> Problem:
    """With the marks x1*x2, x2*x3, ..., xn^2, which no term ordering gives."""
    x = problem.names
    marks = [f"{a}*{b}" for a, b in pairwise(x)] + [f"{x[-1]}^2"]
    return _marked(bench, problem, "chain", marks)


def _combination(problem: Problem, found: Any, rng: random.Random) -> str | None:
    """A random combination of the basis, or None if it is not a prebasis that avoids the marks."""
    read = {t: terms.read_term(t, problem.names) for t in found["order_ideal"] + found["border"]}
    inside = {read[term] for term in found["order_ideal"]}
    if (
        not terms.is_order_ideal(inside)
        or terms.border(inside) != {read[term] for term in found["border"]}
        or any(terms.read_term(mark, problem.names) in inside for mark in found["binding_marks"])
    ):
        return None
    allowed = set(found["order_ideal"])
    total: Counter[str] = Counter()
    for head, polynomial in zip(found["border"], found["basis"], strict=True):
        coefficients = {term: c for c, term in terms.summands(polynomial)}
        if coefficients.get(head) != 1 or coefficients.keys() - allowed != {head}:
            return None
        factor = rng.randrange(1, PRIME)
        for term, coefficient in coefficients.items():
            total[term] += factor * coefficient
    return "+".join(f"{coefficient % PRIME}*{term}" for term, coefficient in total.items())


def _confirm(bench: Bench, problem: Problem, bases: list[tuple[int, str | None]]) -> str:
    """A prebasis is the border basis if it lies in the ideal and has the quotient's dimension."""
    if not bases:
        return "no basis to check"
    if any(combination is None for _, combination in bases):
        return answers.verdict(bench, problem, "a basis and the contract", False)
    zeros = ",".join(f"reduce({text}, G), vdim(G) - {dimension}" for dimension, text in bases)
    timed = ["ideal G = std(I);", f"ideal zeros = {zeros};"]
    run = programs.singular(bench, problem, "confirm", timed=timed, result="size(zeros)")
    if not run.finished:
        return answers.UNCHECKED
    return answers.verdict(bench, problem, "the marked bases", "[0]" in run.output.read_text())


def markings(bench: Bench) -> Report:
    """Random markings under the default method and budget."""
    report = Report(
        ["system", "basis", "no basis", "undecided", "slowest", "unmarked", "Singular agrees"]
    )
    draws = 3 if bench.quick else 20
    names = ["dense-8", "katsura-8", "eco-8", "noon-5", "cyclic-6", "reimer-5"]
    for name in names:
        problem, rng = bench.problem(name), random.Random(name)
        choices = [terms.top_terms(generator, problem.names) for generator in problem.generators]
        bases, refusals, slowest = [], 0, 0.0
        for draw, marks in enumerate([list(map(rng.choice, choices)) for _ in range(draws)]):
            path = _marked(bench, problem, f"marking-{draw}", marks).path
            command = (BORDERBASIS, "compute", path, *ONE_THREAD, *JSON)
            run = bench.run(*command, timeout=20, repeat=False, exit_codes=(0, 1, 3))
            found = run.json() if run.finished else {"status": "undecided"}
            if found["status"] == "ok":
                bases.append((len(found["order_ideal"]), _combination(problem, found, rng)))
            refusals += found["status"] == "no_basis"
            slowest = max(slowest, run.seconds)
        counts = len(bases), refusals, draws - len(bases) - refusals
        times = map(duration, (slowest, programs.printed(bench, problem).seconds))
        report.row(problem.name, *counts, *times, _confirm(bench, problem, bases))
    return report


def paper(bench: Bench) -> Report:
    """How far the method `marking` goes: each family grows until a system takes a second."""
    report = Report(["system", "μ", "universe", "`marking`", "the engine", "agree"])
    families = {"katsura": range(5, 12), "dense": range(5, 12), "noon": range(3, 8)}
    for family, sizes in (families | {"cyclic": range(5, 8)}).items():
        for n in sizes[1:2] if bench.quick else sizes:
            problem = bench.problem(f"{family}-{n}")
            flags = ("--method", "marking", *ONE_THREAD, *JSON)
            run = bench.run(
                BORDERBASIS, "compute", problem.path, *flags, timeout=10, exit_codes=(0, 3)
            )
            found = run.json() if run.finished else {"status": "ok"}
            if found["status"] != "ok":
                report.row(problem.name, "", "", f"refused: {found['status']}", "", "")
                break
            report.row(
                problem.name,
                *(found.get(key, "") for key in ("dimension", "universe_size")),
                cost(run),
                cost(programs.printed(bench, problem)),
                answers.border_basis(bench, problem, run, '"basis":'),
            )
            if not run.finished or run.seconds > 1:
                break
    return report
