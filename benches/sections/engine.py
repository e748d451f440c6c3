"""The kernels, and how time and memory grow."""

import json
import math
import random
import subprocess
import sys

from harness import programs
from harness.answers import expect_dimension
from harness.bench import BUILD, PRIME, ROOT, Bench
from harness.programs import BORDERBASIS, JSON, ONE_THREAD
from harness.report import Report, cost, number, size


def _blas_rate() -> float:
    # Settings in the environment could force an older kernel on it.
    command = [sys.executable, str(ROOT / "benches" / "tools" / "blas.py")]
    return float(subprocess.check_output(command, env={"OPENBLAS_NUM_THREADS": "1"}))


def _products_of_doubles(bits: int) -> int:
    """The fewest pairs of limbs for which 128 products of least size add up exactly."""
    splits = ((left, right) for left in range(1, 9) for right in range(1, 9))
    return min(a * b for a, b in splits if math.ceil(bits / a) + math.ceil(bits / b) - 2 <= 53 - 7)


def kernels(bench: Bench) -> Report:
    """The matrix product at size 1024, in 10⁹ multiply-adds a second."""
    report = Report(["kernel", "bits of the prime", "product", "in registers", "share"])
    command = ["cargo", "bench", "--quiet", "--features", "bench", "--bench", "kernels"]
    # In the usual directory, this build and the library's would replace each other.
    command += ["--no-default-features", "--target-dir", str(BUILD / "kernels")]
    lines = subprocess.check_output(command, cwd=ROOT, text=True).splitlines()
    found = [json.loads(line) for line in lines if line.startswith("{")]
    if not found:
        raise ValueError("the benchmark of the kernels printed no result")
    for line in found:
        rates = (number(line[key] / 1e9) for key in ("product_rate", "register_rate"))
        report.row(line["kernel"], line["bits"], *rates, f"{line['share']:.0%}")
    doubles = _blas_rate()
    for bits in sorted({line["bits"] for line in found}):
        rate = doubles / _products_of_doubles(bits)
        report.row("OpenBLAS, at best", bits, number(rate / 1e9), "", "")
    return report


def memory(bench: Bench) -> Report:
    """The size of a result is taken as four bytes for each non-zero coefficient."""
    report = Report(["system", "size of the result", "`--summary`"])
    for name in ("katsura-12", "grid-5-10"):
        problem = bench.problem(name)
        result = 4 * programs.facts(bench, problem).coefficients
        report.row(problem.name, size(result), cost(programs.summary(bench, problem)))
    return report


def large(bench: Bench) -> Report:
    """High degree in one variable, and the largest katsura system."""
    report = Report(["system", "μ", "`--summary`"])
    for name in ("grid-1-6000", "grid-1-60000", "katsura-13"):
        problem = bench.problem(name)
        run = programs.summary(bench, problem, timeout=180)
        report.row(problem.name, run.json()["dimension"] if run.finished else "", cost(run))
    return report


def points(bench: Bench) -> Report:
    """The vanishing ideal of random points in five variables."""
    report = Report(["points", "`points --summary`"])
    counts, rng, runs = (10, 100) if bench.quick else (300, 3000), random.Random(5), []
    for count in counts:
        rows = (",".join(str(rng.randrange(PRIME)) for _ in range(5)) for _ in range(count))
        path = bench.write(f"points-{count}.csv", "\n".join(["x1,x2,x3,x4,x5", *rows, ""]))
        flags = ("--characteristic", str(PRIME), "--summary", *ONE_THREAD, *JSON)
        runs.append(bench.run(BORDERBASIS, "points", path, *flags))
        expect_dimension(bench, path.name, runs[-1], count)
        report.row(count, cost(runs[-1]))
    return report
