"""The wheel, the source package and the editable install, each used outside the checkout.

`make test-python-packages` builds the first two, and names its folder in BORDERBASIS_BUILD.
"""

import os
import shutil
import struct
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

BUILD = Path(os.environ["BORDERBASIS_BUILD"])
(WHEEL,) = (BUILD / "wheel").glob("*.whl")
(SDIST,) = (BUILD / "sdist").glob("*.tar.gz")
SOLVE = "import borderbasis; print(borderbasis.solve(['x^2 - 2'], ['x'], digits=5)[1])"


@pytest.fixture
def python(tmp_path):
    """Runs the Python of a new environment, and gives what it prints."""
    subprocess.check_call([sys.executable, "-m", "venv", tmp_path / "environment"])

    def run(*arguments, **variables):
        command = [tmp_path / "environment" / "bin" / "python", *arguments]
        environment = os.environ | variables
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    return run


@pytest.fixture
def unpacked(tmp_path):
    subprocess.check_call(["tar", "--extract", "--file", SDIST, "--directory", tmp_path])
    return tmp_path / SDIST.name.removesuffix(".tar.gz")


def test_the_wheel_is_manylinux(python):
    report = subprocess.check_output([sys.executable, "-m", "auditwheel", "show", WHEEL], text=True)
    _, _, interpreter, abi, platforms = WHEEL.stem.split("-")
    assert (interpreter, abi) == ("py3", "none") and platforms.startswith("manylinux")
    assert any(f'"{platform}"' in report for platform in platforms.split("."))
    assert "borderbasis/py.typed" in zipfile.ZipFile(WHEEL).namelist()
    python("-m", "pip", "install", WHEEL)
    assert python("-c", SOLVE) == "x = 1.4142\n"


def test_the_source_package_builds_with_cargo(python, tmp_path):
    # Optimizing takes longer than it saves here.
    quick = {"BORDERBASIS_LIBRARY": "", "CARGO_PROFILE_RELEASE_OPT_LEVEL": "0"}
    apart = {"CARGO_TARGET_DIR": str(tmp_path / "target")}
    python("-m", "pip", "install", "--no-cache-dir", SDIST, **quick, **apart)
    assert python("-c", SOLVE) == "x = 1.4142\n"


def test_the_source_package_makes_itself_again(unpacked):
    command = [sys.executable, "-P", "-m", "build", "--sdist", "--no-isolation", unpacked]
    subprocess.check_call(command)
    with tarfile.open(SDIST) as first, tarfile.open(unpacked / "dist" / SDIST.name) as second:
        assert sorted(first.getnames()) == sorted(second.getnames())
        assert not [name for name in first.getnames() if name.endswith((".so", "_header.py"))]


@pytest.mark.parametrize("mode", ["lenient", "strict"])
def test_an_editable_install(python, root, tmp_path, mode):
    checkout, built = tmp_path / "checkout", shutil.ignore_patterns("build", "*.egg-info")
    for folder in "bindings/python", "include":
        shutil.copytree(root / folder, checkout / folder, ignore=built)
    shutil.copy(root / "Cargo.toml", checkout)
    package = checkout / "bindings" / "python"
    python("-m", "pip", "install", "-e", package, f"--config-settings=editable_mode={mode}")
    with (package / "src" / "borderbasis" / "__init__.py").open("a") as source:
        source.write("print('edited')\n")
    assert python("-c", SOLVE) == "edited\nx = 1.4142\n"


@pytest.mark.parametrize(
    "platform, name", [("darwin", "libborderbasis.dylib"), ("win32", "borderbasis.dll")]
)
def test_the_name_of_the_library_on_other_systems(unpacked, platform, name):
    """A stand-in for cargo reports this system's library under the other's name."""
    shutil.copy(os.environ["BORDERBASIS_LIBRARY"], unpacked / name)
    files = f'["{unpacked / name}.lib", "{unpacked / name}"]'
    (unpacked / "cargo").write_text(f"#!/bin/sh\necho '{{\"filenames\": {files}}}'\n")
    (unpacked / "cargo").chmod(0o755)
    source = unpacked / "src" / "borderbasis" / "_platform.py"
    source.write_text(source.read_text().replace("sys.platform", repr(platform)))
    environment = os.environ | {"BORDERBASIS_LIBRARY": "", "CARGO": str(unpacked / "cargo")}
    command = [sys.executable, "setup.py", "build_py", "--build-lib", "built"]
    subprocess.check_call(command, cwd=unpacked, env=environment)
    assert (unpacked / "built" / "borderbasis" / name).is_file()
    printed = subprocess.check_output([sys.executable, "-c", SOLVE], cwd=unpacked / "built")
    assert printed == b"x = 1.4142\n"


@pytest.mark.parametrize(
    "interpreter, cpu, tag",
    [
        ("macosx-10.9-universal2", 0x0100000C, "macosx_11_0_arm64"),
        ("macosx-10.13-universal2", 0x01000007, "macosx_10_13_x86_64"),
        ("macosx-14.0-arm64", 0x0100000C, "macosx_14_0_arm64"),
    ],
)
def test_a_macos_wheel_is_tagged_for_its_library(unpacked, interpreter, cpu, tag):
    """The library's stand-in is the header of a Mach-O file without load commands."""
    library = unpacked / "stand-in"
    library.write_bytes(struct.pack("<8I", 0xFEEDFACF, cpu, 0, 6, 0, 0, 0, 0))
    source = unpacked / "src" / "borderbasis" / "_platform.py"
    source.write_text(source.read_text().replace("sys.platform", repr("darwin")))
    variables = {"BORDERBASIS_LIBRARY": str(library), "_PYTHON_HOST_PLATFORM": interpreter}
    command = [sys.executable, "-P", "-m", "build", "--wheel", "--no-isolation", unpacked]
    subprocess.check_call(command, env=os.environ | variables)
    (wheel,) = (unpacked / "dist").iterdir()
    assert wheel.name.endswith(f"-py3-none-{tag}.whl")
    with zipfile.ZipFile(wheel) as files:
        (metadata,) = (name for name in files.namelist() if name.endswith("/WHEEL"))
        assert f"Tag: py3-none-{tag}" in files.read(metadata).decode().splitlines()
