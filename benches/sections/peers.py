"""Side by side with msolve, Singular and the `groebner` crate."""

from collections.abc import Callable

from harness import answers, programs
from harness.bench import PRIME, Bench, Problem, Run
from harness.report import Report, cost, geometric_mean, speedup

Program = Callable[[Bench, Problem], Run]
Check = Callable[[Bench, Problem, Run], str]


def _dimension(bench: Bench, problem: Problem) -> int:
    return len(programs.facts(bench, problem).order_ideal)


def summary(bench: Bench) -> Report:
    """The whole basis, not printed, against the leading terms of a Gröbner basis."""
    report = Report(
        ["system", "μ", "`--summary`", "msolve `-g 1`", "speed-up", "`groebner`", "speed-up"]
        + ["agree"]
    )
    goals = {"katsura-11": 3, "katsura-12": 3, "dense-11": 3, "eco-12": 1}
    others = ["reimer-7", "noon-7", "cyclic-7", "dense-2-40", "dense-3-12", "boolean-14-10"]
    for name in [*goals, *others]:
        problem = bench.problem(name, 2 if name.startswith("boolean") else PRIME)
        ours = programs.summary(bench, problem)
        peers = [programs.msolve_leading_terms(bench, problem)]
        peers.append(programs.groebner_crate(bench, problem))
        report.row(
            problem.label,
            _dimension(bench, problem),
            cost(ours),
            *(cell for peer in peers for cell in (cost(peer), speedup(ours, peer))),
            answers.together(*(answers.leading_terms(bench, problem, peer) for peer in peers)),
        )
        if name in goals:
            work = f"{problem.name}, `--summary` against msolve `-g 1`"
            report.at_least(work, goals[name], speedup(ours, peers[0]))
    return report


def printed(bench: Bench) -> Report:
    """The basis printed in full, against the normal forms of the border."""
    report = Report(["system", "μ", "ν", "printed", "msolve `-n`", "speed-up", "agree"])
    ratios = []
    for name in ["katsura-11", "dense-11", "eco-12", "reimer-7", "noon-7", "cyclic-7"]:
        problem = bench.problem(name)
        ours, peer = programs.printed(bench, problem), programs.msolve_normal_forms(bench, problem)
        ratios.append(speedup(ours, peer))
        sizes = _dimension(bench, problem), len(programs.facts(bench, problem).border)
        agree = answers.normal_forms(bench, problem, peer)
        report.row(problem.name, *sizes, cost(ours), cost(peer), ratios[-1], agree)
        report.at_least(f"{problem.name}, printed, against msolve `-n`", 1, ratios[-1])
    report.at_least("the geometric mean of those six", 4, geometric_mean(ratios))
    return report


def rationals(bench: Bench) -> Report:
    """The whole basis over Q, against a reduced Gröbner basis."""
    report = Report(
        ["system", "μ", "`--summary`", "msolve `-g 2`", "our time ÷ its", "`groebner`"]
        + ["our time ÷ its", "agree"]
    )
    for name in ["katsura-9", "cyclic-7", "eco-10", "dense-7"]:
        problem = bench.problem(name, 0)
        ours = programs.summary(bench, problem)
        msolve = programs.msolve_groebner_basis(bench, problem)
        crate = programs.groebner_crate(bench, problem)
        ratio = speedup(ours, msolve).inverse()
        report.row(
            problem.name,
            _dimension(bench, problem),
            cost(ours),
            *(cost(msolve), ratio, cost(crate), speedup(ours, crate).inverse()),
            answers.together(
                answers.groebner_basis(bench, problem, msolve),
                answers.leading_terms(bench, problem, crate),
            ),
        )
        report.at_most(f"{problem.name} over Q, time against msolve `-g 2`", 3, ratio)
    return report


def singular(bench: Bench) -> Report:
    """Against `std` and `reduce`: the command over Q, and the module inside Singular."""
    report = Report(["work", "borderbasis", "`std` and `reduce`", "speed-up", "agree"])

    def compare(work: str, problem: Problem, ours: Run, *checks: str) -> None:
        peer = programs.singular_normal_forms(bench, problem)
        agree = answers.together(answers.normal_forms(bench, problem, peer), *checks)
        report.row(work, cost(ours), cost(peer), speedup(ours, peer), agree)
        report.at_least(f"{work}, against `std` and `reduce`", 10, speedup(ours, peer))

    problem = bench.problem("katsura-7", 0)
    compare(f"{problem.name} over Q, `--summary`", problem, programs.summary(bench, problem))
    problem = bench.problem("katsura-9", 32003)
    module = programs.singular_module(bench, problem)
    work = f"{problem.label}, `markedBorderBasis` in Singular"
    compare(work, problem, module, answers.border_basis(bench, problem, module))
    return report


# The next katsura system takes about eight times as long, so a program's curve ends at its first
# time above its patience, in seconds.
CURVES: dict[str, tuple[Program, Check | None, float]] = {
    "borderbasis `--summary`": (programs.summary, None, 20),
    "borderbasis, printed": (programs.printed, None, 1),
    "msolve `-g 1`": (programs.msolve_leading_terms, answers.leading_terms, 8),
    "msolve `-n`": (programs.msolve_normal_forms, answers.normal_forms, 4),
    "`groebner` crate": (programs.groebner_crate, answers.leading_terms, 5),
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
