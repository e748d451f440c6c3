#!/usr/bin/env python3
"""Run the benchmark, keep each section's results as JSON, and write them into the page.

`make bench` builds what this needs and calls it. A crash, or a disagreement between programs,
makes the exit code 1.
"""

import argparse
import json
import sys
import tempfile
import time
import traceback
from dataclasses import asdict
from pathlib import Path

from harness import page
from harness.bench import BUILD, ROOT, Bench
from harness.report import Report, markdown
from sections import SECTIONS


def run_section(bench: Bench, name: str, kept: Path) -> None:
    print(f"\n## {name}\n", flush=True)
    start = time.monotonic()
    # An older result must not stand in for one that fails now.
    kept.unlink(missing_ok=True)
    try:
        report = SECTIONS[name](bench)
    except Exception:
        bench.fault(f"the section {name} broke off\n{traceback.format_exc()}")
        return
    kept.write_text(json.dumps(asdict(report), indent=1, ensure_ascii=False))
    print(markdown(report.header, report.rows))
    print(f"\n({time.monotonic() - start:.0f} s)", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    known = ", ".join(SECTIONS)
    parser.add_argument("sections", nargs="*", help=f"any of {known}; by default, the page's")
    parser.add_argument("--quick", action="store_true", help="small systems; leave docs/ alone")
    parser.add_argument("--limit", type=int, default=60, help="seconds for a peer; 60 by default")
    parser.add_argument("--render", action="store_true", help="only write out the kept results")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.sections if name not in SECTIONS]:
        parser.error(f"no section is called {unknown[0]}; there are {known}")

    results = BUILD / ("quick" if arguments.quick else "results")
    results.mkdir(parents=True, exist_ok=True)
    kept = {name: results / f"{name}.json" for name in SECTIONS}
    with tempfile.TemporaryDirectory(dir=BUILD) as work:
        bench = Bench(Path(work), arguments.quick, max(arguments.limit, 1))
        usual = [name for name in SECTIONS if arguments.quick or page.shows(name)]
        for name in [] if arguments.render else arguments.sections or usual:
            run_section(bench, name, kept[name])

    reports = {
        name: Report(**json.loads(path.read_text())) for name, path in kept.items() if path.exists()
    }
    path = results / page.PAGE.name if arguments.quick else page.PAGE
    page.render(reports, path)
    print(f"\nWrote {path.relative_to(ROOT)}", *bench.faults, sep="\nFAULT: ")
    return 1 if bench.faults else 0


if __name__ == "__main__":
    sys.exit(main())
