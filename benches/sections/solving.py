"""The solver, against msolve and against itself."""

import re

from harness import answers, programs
from harness.bench import Bench
from harness.programs import ask
from harness.report import Report, cost, geometric_mean, speedup

REAL = ("--over", "real", "--digits", "38")


def solving(bench: Bench) -> Report:
    """The real solutions over Q, and the parametrization modulo a prime."""
    report = Report(["work", "μ", "borderbasis", "msolve", "speed-up", "agree"])
    ratios = []
    for name in ["katsura-9", "eco-11", "dense-7", "noon-5", "cyclic-6", "reimer-5", "kuramoto-6"]:
        problem = bench.problem(name, 0)
        ours = ask(bench, "solve", problem, *REAL)
        peer = programs.msolve_real_solutions(bench, problem)
        ratios.append(speedup(ours, peer))
        agree = answers.real_solutions(bench, problem, ours, peer)
        work = f"{problem.label}, real"
        report.row(work, ours.json()["dimension"], cost(ours), cost(peer), ratios[-1], agree)
    report.row("the geometric mean of those", "", "", "", geometric_mean(ratios), "")

    problem = bench.problem("katsura-8", 0)
    ours = ask(bench, "solve", problem, "--certify")
    peer = programs.msolve_real_solutions(bench, problem)
    work = f"{problem.label}: ours complex and proved, its real"
    report.row(work, ours.json()["dimension"], cost(ours), cost(peer), speedup(ours, peer), "")

    for name in ["katsura-11", "dense-11", "eco-12", "noon-6", "reimer-6", "cyclic-7"]:
        problem = bench.problem(name)
        ours, peer = (
            ask(bench, "parametrize", problem),
            programs.msolve_parametrization(bench, problem),
        )
        # The forms can differ, so only the degrees of the polynomials are compared.
        degree = re.search(r"\[1,\s*\[\[(\d+),", peer.output.read_text())
        agree = answers.UNCHECKED
        if degree:
            same = int(degree[1]) == ours.json()["distinct"]
            agree = answers.verdict(bench, problem, "the numbers of solutions", same)
        work = f"{problem.label}, `parametrize`"
        report.row(
            work, ours.json()["dimension"], cost(ours), cost(peer), speedup(ours, peer), agree
        )
    return report


def growth(bench: Bench) -> Report:
    """One answer against another, and the largest solve."""
    report = Report(["work", "time and memory"])
    problem = bench.problem("katsura-9", 0)
    report.row(f"{problem.label}, `parametrize`", cost(ask(bench, "parametrize", problem)))
    minimal = ask(bench, "minpoly", problem, problem.names[-1])
    report.row(f"{problem.label}, `minpoly` of the last variable", cost(minimal))
    problem = bench.problem("katsura-11", 0)
    for digits in ("38", "380"):
        run = ask(bench, "solve", problem, "--over", "real", "--digits", digits, timeout=900)
        report.row(f"{problem.label}, real, {digits} digits", cost(run))
    return report
