"""Side by side with msolve, Singular and the `groebner` crate."""

import sys
from collections.abc import Callable
from dataclasses import replace

from harness import answers, programs
from harness.bench import CURVE_25519, PRIME, ROOT, Bench, Problem, Run
from harness.report import Report, cost, speedup

Program = Callable[[Bench, Problem], Run]
Check = Callable[[Bench, Problem, Run], str]


def _dimension(bench: Bench, problem: Problem) -> int:
    return len(programs.facts(bench, problem).order_ideal)


def summary(bench: Bench) -> Report:
    """The whole basis, not printed, against the leading terms of a Gröbner basis."""
    report = Report(["system", "μ", "borderbasis", "msolve `-g 1`", "speed-up", "the crate"])

    def compare(label: str, problem: Problem, ours: Run) -> None:
        peers = [programs.msolve_leading_terms(bench, problem)]
        peers.append(programs.groebner_crate(bench, problem))
        is_finite = ours.json()["status"] == "ok"
        for peer in peers:
            (answers.leading_terms if is_finite else answers.no_pure_power)(bench, problem, peer)
        dimension = _dimension(bench, problem) if is_finite else "∞"
        msolve, crate = peers
        report.row(label, dimension, cost(ours), cost(msolve), speedup(ours, msolve), cost(crate))

    names = ["katsura-11", "dense-11", "dense-3-12", "eco-12", "noon-7", "reimer-7", "cyclic-7"]
    for name in [*names, "cyclic-8", "sudoku-40", "sudoku-45-1", "boolean-16-16"]:
        problem = bench.problem(name, 2 if name.startswith("boolean") else PRIME)
        ours = bench.run(*programs.summary_command(problem), exit_codes=(0, 1))
        compare(problem.label, problem, ours)
    problem = bench.problem("colouring-40-3")
    compare(f"{problem.label}, `groebner`", problem, programs.ask(bench, "groebner", problem))
    return report


def printed(bench: Bench) -> Report:
    """The basis printed in full, against the normal forms of the border."""
    report = Report(["system", "μ", "ν", "printed", "msolve `-n`", "speed-up", "agree"])
    for name in ["katsura-11", "dense-11", "eco-12", "reimer-7", "noon-7", "cyclic-7"]:
        problem = bench.problem(name)
        ours, peer = programs.printed(bench, problem), programs.msolve_normal_forms(bench, problem)
        sizes = _dimension(bench, problem), len(programs.facts(bench, problem).border)
        agree = answers.normal_forms(bench, problem, peer)
        report.row(problem.name, *sizes, cost(ours), cost(peer), speedup(ours, peer), agree)
    return report


def rationals(bench: Bench) -> Report:
    """The reduced Gröbner basis over Q."""
    report = Report(["system", "borderbasis", "msolve `-g 2`", "speed-up", "the crate", "speed-up"])
    for name in ["katsura-9", "dense-7", "cyclic-7", "eco-10"]:
        problem = bench.problem(name, 0)
        ours = programs.ask(bench, "groebner", problem)
        msolve = programs.msolve_groebner_basis(bench, problem)
        crate = programs.groebner_crate(bench, problem)
        answers.groebner_basis(bench, problem, ours, msolve)
        answers.leading_terms(bench, problem, crate)
        cells = (cell for peer in (msolve, crate) for cell in (cost(peer), speedup(ours, peer)))
        report.row(problem.name, cost(ours), *cells)
    return report


def singular(bench: Bench) -> Report:
    """Where msolve has nothing to offer, and the module inside Singular."""
    report = Report(["work", "borderbasis", "the peer", "speed-up"])

    def row(work: str, ours: Run, peer: Run) -> None:
        report.row(work, cost(ours), cost(peer), speedup(ours, peer))

    problem = bench.problem("katsura-9", 32003)
    ours = programs.singular_module(bench, problem)
    peer = programs.singular_normal_forms(bench, problem)
    answers.border_basis(bench, problem, ours)
    answers.normal_forms(bench, problem, peer)
    row(f"{problem.label}, our module against Singular's `std` and `reduce`", ours, peer)

    problem = bench.problem("shape-4-300")
    before = ['attrib(I, "isSB", 1);', f"ring S = {PRIME}, ({','.join(problem.names)}), dp;"]
    timed = ["ideal G = fglm(R, I);"]
    peer = programs.singular(
        bench, problem, "fglm", order="lp", before=before, timed=timed, result="lead(G)"
    )
    answers.leading_terms(bench, problem, peer)
    work = f"{problem.label}, `groebner` against Singular's `fglm`"
    row(work, programs.ask(bench, "groebner", problem), peer)

    problem = bench.problem("katsura-8", CURVE_25519)
    ours = programs.ask(bench, "groebner", problem)
    timed = ["ideal G = std(I);"]
    peer = programs.singular(bench, problem, "std", timed=timed, result="size(kbase(G))")
    if peer.finished:
        same = f"[{2 ** (len(problem.names) - 1)}]" in peer.output.read_text()
        answers.verdict(bench, problem, "the dimensions", same)
    row(f"{problem.label}, `groebner` against Singular's `std`", ours, peer)

    problem = bench.problem("rounds-7", CURVE_25519)
    found = programs.ask(bench, "parametrize", problem)
    w = "+".join(f"{c}*t^{k}" for k, c in enumerate(found.json()["polynomial"]))
    path = bench.write("roots.txt", f"t\n{CURVE_25519}\n{w}\n")
    ours = programs.ask(bench, "solve", replace(problem, path=path))
    peer = bench.run(sys.executable, ROOT / "benches" / "tools" / "roots.py", found.output)
    roots = sorted(int(solution["exact"][0]) for solution in ours.json()["solutions"])
    answers.verdict(bench, problem, "the roots", roots == peer.json()["roots"])
    work = f"the polynomial of {problem.label}, `solve` against python-flint's `roots`"
    row(work, ours, replace(peer, seconds=peer.json()["seconds"]))
    return report


# The next katsura system takes about eight times as long, so a program's curve ends at its first
# time above its patience, in seconds.
CURVES: dict[str, tuple[Program, Check | None, float]] = {
    "borderbasis `--summary`": (programs.summary, None, 3),
    "borderbasis, printed": (programs.printed, None, 1),
    "msolve `-g 1`": (programs.msolve_leading_terms, answers.leading_terms, 2),
    "msolve `-n`": (programs.msolve_normal_forms, answers.normal_forms, 2),
    "`groebner` crate": (programs.groebner_crate, answers.leading_terms, 2),
    "Singular `std`, `reduce`": (programs.singular_normal_forms, answers.normal_forms, 2),
    "Singular `borderBasis`": (programs.singular_border_basis, answers.border_basis, 2),
}


def scaling(bench: Bench) -> Report:
    """Every program on growing katsura systems."""
    report = Report(["system", "μ", *CURVES, "agree"], curves={label: [] for label in CURVES})
    climbing = set(CURVES)
    for n in range(6, 14, 2 if bench.quick else 1):
        problem = bench.problem(f"katsura-{n}")
        dimension = 2 ** (len(problem.names) - 1)
        cells, checks = [], []
        for label, (program, check, patience) in CURVES.items():
            if label not in climbing:
                cells.append("not run")
                continue
            run = program(bench, problem)
            cells.append(cost(run))
            if run.finished:
                report.curves[label].append((dimension, run.seconds))
                checks += [check(bench, problem, run)] if check else []
            if not run.finished or run.seconds > patience:
                climbing.remove(label)
        report.row(problem.name, dimension, *cells, answers.together(*checks))
    return report
