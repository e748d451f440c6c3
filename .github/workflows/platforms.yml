# The checks of docs/platforms.md, on real machines.
name: platforms
on: [push, pull_request]
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - run: rustup component add rust-src && rustup toolchain install 1.89 --profile minimal
      - run: make test-rust test-c test-threads check-oldest-rust test-crate

  arm:
    runs-on: ubuntu-24.04-arm
    steps:
      - uses: actions/checkout@v7
      - run: make test-rust test-arm ARM_CC=cc QEMU=

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v7
      - run: brew install coreutils
      - run: make check-macos MACOS_CC=cc
      - run: make run test-rust
      - run: make install PREFIX="$RUNNER_TEMP/prefix"

  windows:
    runs-on: windows-latest
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - uses: actions/checkout@v7
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          path-type: inherit
          install: make mingw-w64-ucrt-x86_64-gcc mingw-w64-ucrt-x86_64-python
      - run: rustup target add x86_64-pc-windows-gnu
      - run: make test-windows WINDOWS_CC=gcc WINE=

  wheels:
    strategy:
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - if: runner.os == 'Linux'
        run: make wheel
      - if: runner.os != 'Linux'
        run: python -m pip wheel --no-deps --wheel-dir build/wheel ./bindings/python
      - run: python -m pip install build/wheel/*.whl && python examples/solve.py
        shell: bash
      - uses: actions/upload-artifact@v7
        with:
          name: wheel-${{ matrix.os }}
          path: build/wheel/*.whl
