"""What a host feels: large and small calls, cancellation, refusals and reading."""

import json
import math
import random

import systems
from harness import programs
from harness.bench import BUILD, PRIME, ROOT, Bench, Problem
from harness.programs import BORDERBASIS, JSON
from harness.report import Report, cost, duration, number, size

from .marks import chained


def api(bench: Bench) -> Report:
    """`bb_compute` with default options, and so on every core, against the known sizes."""
    report = Report(["system", "μ", "ν", "`bb_compute`"])

    def measure(label: str, problem: Problem, *known: int) -> None:
        found = programs.facts(bench, problem)
        sizes = len(found.order_ideal), len(found.border)
        if not bench.quick and sizes[: len(known)] != known:
            bench.fault(f"{label} must have the sizes {known}")
        report.row(label, *sizes, duration(found.seconds))

    for name, characteristic, dimension, length in [
        ("katsura-12", PRIME, 4096, 22839),
        ("eco-12", PRIME, 1024, 6684),
        ("reimer-7", PRIME, 2880, 6294),
        ("noon-7", PRIME, 2173, 4251),
        ("cyclic-7", PRIME, 924, 2160),
        ("grid-5-10", PRIME, 100000, 50000),
        ("cyclic-7", 0, 924, 2160),
    ]:
        problem = bench.problem(name, characteristic)
        measure(problem.label, problem, dimension, length)
    problem = bench.problem("katsura-8", 0)
    measure(problem.label, problem, 256)
    problem = bench.problem("dense-10")
    measure(f"{problem.label}, marked", chained(bench, problem), 1024)
    return report


def calls(bench: Bench) -> Report:
    """`bb_compute` and `bb_basis_free` on the published examples, with default options."""
    report = Report(["example", "calls per second"])
    lines = (ROOT / "tests" / "cases" / "published.jsonl").read_text().splitlines()
    for index, case in enumerate(map(json.loads, lines)):
        path = bench.write(f"published-{index}.txt", case["input"])
        run = bench.run(BUILD / "calls", path, "0.02" if bench.quick else "0.5", repeat=False)
        found = run.json()
        if found["dimension"] != (case["dimension"] if case["admissible"] else None):
            bench.fault(f"{case['name']} has the wrong answer")
        report.row(case["name"].replace("*", "\\*"), number(found["rate"]))
    return report


def cancellation(bench: Bench) -> Report:
    """The longest delay is the longest wait for a check point, and then the longest unwinding."""
    report = Report(["system", "check points", "longest gap", "longest unwinding"])
    runs = [("katsura-12", PRIME, []), ("dense-7", 0, []), ("katsura-9", 0, ["solve"])]
    for name, characteristic, words in runs:
        problem = bench.problem(name, characteristic)
        label = ", ".join([problem.label, *words])
        found = bench.run(BUILD / "cancel", problem.path, *words, timeout=180, repeat=False).json()
        gap, unwinding = found["gap"], found["unwinding"]
        report.row(label, found["check_points"], duration(gap), duration(unwinding))
    return report


def refusals(bench: Bench) -> Report:
    """Input past the limits, in 4 GB of address space."""
    report = Report(["input", "status", "time and memory"])
    x = list("abcdefgh")
    inputs = {
        "a million parentheses": ["(" * 10**6 + "a" + ")" * 10**6],
        "(a+…+h+1)^5000": [f"({'+'.join(x)}+1)^5000"],
        "the sum of a/i up to 200,000": ["+".join(f"a/{i}" for i in range(1, 200001))],
        "a tower of powers": ["(" * 8 + "9*a" + ")^999" * 8],
        "eight generators of degree 1000": [f"{a}^1000-{x[i - 1]}-1" for i, a in enumerate(x)],
    }
    for index, (label, generators) in enumerate(inputs.items()):
        path = bench.write(f"refusal-{index}.txt", systems.file_text(x, 0, generators))
        command = (BORDERBASIS, "compute", path, *JSON)
        run = bench.run(*command, timeout=20, address_space=4 * 10**9, exit_codes=(2, 3))
        report.row(label, f"`{run.json()['status']}`" if run.finished else "none", cost(run))
    return report


def _long_file(length: int) -> str:
    """Ten generators, each with a tenth of the length and with few repeated terms."""
    rng, x = random.Random(length), systems.variables(6)
    halves = [
        ["*".join(f"{a}^{rng.randrange(1, 99)}" for a in names) for _ in range(5000)]
        for names in (x[:3], x[3:])
    ]
    generator = "+".join(
        f"{rng.randrange(PRIME)}*{rng.choice(halves[0])}*{rng.choice(halves[1])}"
        for _ in range(length // 10 // 46)
    )
    return systems.file_text(x, 0, [generator] * 10)


def reading(bench: Bench) -> Report:
    """`bb_ideal_parse` on a file and on one ten times as long."""
    report = Report(["file", "time", "MB per second", "peak memory"])
    times = []
    for length in (10**5, 10**6) if bench.quick else (10**7, 10**8):
        path = bench.write(f"long-{length}.txt", _long_file(length))
        run, length = bench.run(BUILD / "read", path), path.stat().st_size
        times.append(run.json()["seconds"] if run.finished else math.nan)
        speed = number(length / 1e6 / times[-1])
        report.row(size(length), duration(times[-1]), speed, size(run.peak_bytes))
    return report
