"""Time the real solutions of an ideal file on a local Dask cluster: workers.py FILE N

The N workers are processes, and they and the caller have one thread each. It prints one JSON
object. `seconds` leaves out the start of the cluster. `serial_seconds` is the part in which the
caller did not wait for a worker, and which more workers cannot shorten: planning, lifting, roots.
"""

import argparse
import json
import logging
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import borderbasis
from distributed import Client, LocalCluster

DIGITS = 38


class Report(logging.Handler):
    """Keeps the figures that the package logs when it has all images."""

    figures: Mapping[str, Any] | None = None

    def emit(self, record: logging.LogRecord) -> None:
        if isinstance(record.args, Mapping):
            self.figures = record.args


def load_package() -> None:
    import borderbasis  # noqa: F401


def measure(file: Path, workers: int) -> dict[str, float]:
    report, log = Report(), logging.getLogger("borderbasis")
    log.addHandler(report)
    log.setLevel(logging.INFO)
    cluster = LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
        memory_limit=None,
        silence_logs=logging.ERROR,
    )
    with cluster, Client(cluster) as client:
        client.run(load_package)
        start = time.perf_counter()
        solutions = borderbasis.solve(
            file, over="real", digits=DIGITS, threads=1, executor=client.get_executor()
        )
        seconds = time.perf_counter() - start
    if report.figures is None:
        raise SystemExit(f"{file}: only an ideal over Q has work for a cluster")
    return {
        "seconds": seconds,
        "solutions": len(solutions),
        "images": report.figures["images"],
        "serial_seconds": seconds - report.figures["waited"],
    }


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("workers", type=int)
    arguments = parser.parse_args()
    if arguments.workers < 1:
        parser.error("it takes at least one worker")
    print(json.dumps(measure(arguments.file, arguments.workers)))
