"""Builds the wheel: the package, the shared library, and cffi's tables for the C header.

The source package carries the crate in rust/. In a checkout, the crate is two folders up.

Cargo builds the library, unless BORDERBASIS_LIBRARY names one that is built from this source.
"""

import json
import os
import re
import runpy
import shutil
import struct
import subprocess
import tomllib
from pathlib import Path

from cffi import FFI
from setuptools import Distribution, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
ROOT = HERE / "rust" if (HERE / "rust").is_dir() else HERE.parents[1]
MANIFEST = tomllib.loads((ROOT / "Cargo.toml").read_text(encoding="utf-8"))
SOURCE = Path("src", "borderbasis")
LIBRARY_NAME: str = runpy.run_path(str(HERE / SOURCE / "_platform.py"))["LIBRARY_NAME"]
GENERATED = LIBRARY_NAME, "_header.py"

# How a Mach-O file for one 64-bit architecture begins. For each CPU type that may follow, its name
# in a wheel's tag, and the oldest macOS for which pip knows that name.
MACH_O_MAGIC = 0xFEEDFACF
MACH_O_CPUS = {0x01000007: ("x86_64", (10, 4)), 0x0100000C: ("arm64", (11, 0))}


def shared_library() -> str:
    if built := os.environ.get("BORDERBASIS_LIBRARY"):
        return built
    cargo = shutil.which(os.environ.get("CARGO", "cargo"))
    if cargo is None:
        raise SystemExit("building borderbasis needs Rust, and cargo was not found")
    flags = ["--release", "--locked", "--no-default-features", "--crate-type=cdylib"]
    command = [cargo, "rustc", "--lib", *flags, "--message-format=json-render-diagnostics"]
    messages = map(json.loads, subprocess.check_output(command, cwd=ROOT).splitlines())
    files: list[str] = [file for message in messages for file in message.get("filenames", [])]
    return next(file for file in files if Path(file).name == LIBRARY_NAME)


def declarations() -> str:
    """The header without the directives that cffi cannot read."""
    header = (ROOT / "include" / "borderbasis.h").read_text(encoding="utf-8")
    header = re.sub(r"(?s)#ifdef __cplusplus.*?#endif", "", header)
    return re.sub(r"(?m)^#(?!define BB_).*", "", header)


def crate_files() -> list[Path]:
    """What the library is built from. Cargo also wants the file of each target that is declared."""
    names = ["Cargo.toml", "Cargo.lock", "build.rs", "LICENSE", "README.md"]
    names += [f"benches/{bench['name']}.rs" for bench in MANIFEST.get("bench", [])]
    trees = [path for tree in ("src", "include") for path in (ROOT / tree).rglob("*")]
    return [ROOT / name for name in names] + list(filter(Path.is_file, trees))


def macos_tag(interpreters_tag: str, library: Path) -> str:
    """The interpreter may hold two architectures, but cargo builds for one."""
    with library.open("rb") as file:
        magic, cpu = struct.unpack("<II", file.read(8))
    if magic != MACH_O_MAGIC:
        return interpreters_tag
    architecture, oldest = MACH_O_CPUS[cpu]
    major, minor = max(oldest, tuple(map(int, interpreters_tag.split("_")[1:3])))
    return f"macosx_{major}_{minor}_{architecture}"


class BuildPackage(build_py):
    def run(self) -> None:
        super().run()
        package = SOURCE if self.editable_mode else Path(self.build_lib, "borderbasis")
        library = shared_library()
        # Writing into the old file would crash a process that has it loaded.
        (package / LIBRARY_NAME).unlink(missing_ok=True)
        shutil.copy(library, package / LIBRARY_NAME)
        ffi = FFI()
        ffi.cdef(declarations())
        ffi.set_source("borderbasis._header", None)
        ffi.emit_python_code(str(package / "_header.py"))

    def get_output_mapping(self) -> dict[str, str]:
        """A strict editable install links only the files that are listed here."""
        built = Path(self.build_lib, "borderbasis")
        generated = {str(built / name): str(SOURCE / name) for name in GENERATED}
        return super().get_output_mapping() | generated


class SourceWithCrate(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        # An editable install leaves its generated files among the sources.
        super().make_release_tree(base_dir, [x for x in files if Path(x).name not in GENERATED])
        for path in crate_files():
            copy = Path(base_dir, "rust", path.relative_to(ROOT))
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(path, copy)


class NativeDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return True


class WheelForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        platform = super().get_tag()[2]
        # An editable install asks before the library is built, and its wheel goes nowhere else.
        library = Path(self.bdist_dir or "", "borderbasis", LIBRARY_NAME)
        if platform.startswith("macosx") and not self.plat_name_supplied and library.is_file():
            platform = macos_tag(platform, library)
        return "py3", "none", platform


setup(
    version=MANIFEST["package"]["version"],
    distclass=NativeDistribution,
    cmdclass={"build_py": BuildPackage, "bdist_wheel": WheelForAnyPython, "sdist": SourceWithCrate},
)
