"""Writes the kept results into the performance page, each as the paragraph after its marker."""

import os
import platform
import re
import subprocess
from collections.abc import Mapping
from pathlib import Path

from .plot import draw
from .programs import MSOLVE
from .report import Report, markdown

PAGE = Path(__file__).parents[2] / "docs" / "performance.md"


def machine() -> str:
    """The hardware and the versions."""

    def version(*command: str | Path) -> str:
        said = subprocess.run(command, input="", capture_output=True, text=True, check=False)
        found = re.search(r"\d+\.\d+\.\d+", said.stdout + said.stderr)
        return found[0] if found else "unknown"

    cpu = dict(re.findall(r"(?m)^(.+?)\s*: (.*)$", Path("/proc/cpuinfo").read_text()))
    model = cpu.get("model name", platform.machine())
    if "cpu family" in cpu:
        model += f" (family {cpu['cpu family']})"
    vectors = [name for name in ("avx2", "avx512f", "avx512ifma") if name in cpu.get("flags", "")]
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    manifest = Path(__file__).parents[1] / "groebner" / "Cargo.toml"
    crate = re.findall(r'"=([\d.]+)"', manifest.read_text())[0]
    hardware = ", ".join([model, f"{os.cpu_count()} cores", *vectors, f"{memory:.0f} GiB"])
    return (
        f"{hardware}. Rust {version('rustc', '-V')}, msolve {version(MSOLVE, '-V')}, "
        f"Singular {version('Singular', '--dump-versiontuple')}, `groebner` {crate}."
    )


def shows(section: str) -> bool:
    return f"<!-- bench:{section} -->" in PAGE.read_text()


def render(reports: Mapping[str, Report], path: Path) -> None:
    """Writes the page to a path, with these results in place of those that it has."""
    blocks = {name: markdown(report.header, report.rows) for name, report in reports.items()}
    for name, report in reports.items():
        if report.curves:
            draw(report.curves, path.with_suffix(".svg"))
            blocks[name] = f"![Time against the dimension μ]({path.stem}.svg)"
    page = PAGE.read_text()
    for name, text in (blocks | {"machine": machine()}).items():
        head, marker, rest = page.partition(f"<!-- bench:{name} -->\n")
        if marker:
            page = head + marker + text + "\n\n" + rest.partition("\n\n")[2]
    path.write_text(page)
