"""Components, factors, algebraic coordinates and isolated solutions."""

import time

import flint

import systems
from harness import programs
from harness.bench import Bench, Problem, Run
from harness.report import Report, duration, growth, speedup


def swinnerton_dyer(count: int) -> flint.fmpz_poly:
    """The minimal polynomial of the sum of the square roots of the first primes."""
    return flint.fmpz_poly.swinnerton_dyer(count)


def polynomial_of(bench: Bench, name: str) -> flint.fmpz_poly:
    """The w of a system, with integer coefficients."""
    found = programs.ask(bench, "parametrize", bench.problem(name, 0)).json()["polynomial"]
    return flint.fmpq_poly([flint.fmpq(text) for text in found]).numer()


def as_problem(bench: Bench, label: str, polynomial: flint.fmpz_poly) -> Problem:
    generators = [" + ".join(f"({c})*t^{k}" for k, c in enumerate(polynomial.coeffs()) if c)]
    path = bench.write(f"factor-{polynomial.degree()}.txt", systems.file_text(["t"], 0, generators))
    return Problem(label, 0, ["t"], generators, path)


def degrees(run: Run) -> list[int]:
    return [component["degree"] for component in run.json()["components"]]


def exact(bench: Bench) -> Report:
    """`decompose` against Singular and python-flint, and `solve --exact` against `solve`."""
    report = Report(["work", "borderbasis", "against", "its time", "our time over that"])
    for name in ["katsura-6", "cyclic-6"]:
        problem = bench.problem(name, 0)
        ours = programs.ask(bench, "decompose", problem)
        before, timed = ['LIB "primdec.lib";'], ["list L = primdecGTZ(I);"]
        peer = programs.singular(
            bench, problem, "primdec", before=before, timed=timed, result="size(L)"
        )
        if peer.finished and f"[{len(degrees(ours))}]" not in peer.output.read_text():
            bench.fault(f"Singular finds other components of {name}")
        theirs = ("over " if peer.timed_out else "") + duration(peer.seconds)
        share = f"1 in {speedup(ours, peer)}".removesuffix("×")
        report.row(f"`decompose`, {name}", duration(ours.seconds), "`primdecGTZ`", theirs, share)

    polynomials = {
        f"the w of {name}": polynomial_of(bench, name) for name in ["cyclic-7", "katsura-8"]
    }
    polynomials["Swinnerton-Dyer's of degree 128"] = swinnerton_dyer(4 if bench.quick else 7)
    for label, polynomial in polynomials.items():
        ours = programs.ask(bench, "decompose", as_problem(bench, label, polynomial), "--summary")
        times = []
        for _ in range(3):
            start = time.perf_counter()
            _, factors = polynomial.factor()
            times.append(time.perf_counter() - start)
        if sorted(factor.degree() for factor, _ in factors) != degrees(ours):
            bench.fault(f"python-flint finds other factors of {label}")
        peer = Run(min(times), 0, ours.output)
        report.row(
            f"factoring {label}",
            duration(ours.seconds),
            "python-flint",
            duration(peer.seconds),
            growth(peer, ours),
        )

    for name in ["cyclic-6", "katsura-7"]:
        problem = bench.problem(name, 0)
        plain, ours = bench.in_turns(
            [programs.command("solve", problem, *flags) for flags in [(), ("--exact",)]]
        )
        report.row(
            f"`solve --exact`, {name}",
            duration(ours.seconds),
            "`solve`",
            duration(plain.seconds),
            growth(plain, ours),
        )
    return report


def isolated(bench: Bench) -> Report:
    """Counting isolated solutions over Q, against one Gröbner basis modulo a prime."""
    report = Report(
        [
            "system",
            "isolated solutions",
            "borderbasis",
            "msolve `-g 2` modulo a prime",
            "our time over that",
        ]
    )
    for name in ["cyclic-8"]:
        problem = bench.problem(name, 0)
        ours = programs.ask(bench, "solve", problem, "--isolated", "--count")
        peer = programs.msolve_groebner_basis(bench, bench.problem(name))
        report.row(
            problem.name,
            ours.json()["count"],
            duration(ours.seconds),
            duration(peer.seconds),
            growth(peer, ours),
        )
    return report
