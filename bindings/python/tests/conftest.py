"""The tests run on the installed package. Only their cases, the examples and the docs come from the
checkout."""

import json
from pathlib import Path
from typing import Any

import pytest

ROOT = Path(__file__).resolve().parents[3]


def cases(name: str) -> list[Any]:
    """Those of one file, each with its input taken apart."""
    found = list(map(json.loads, (ROOT / "tests" / "cases" / name).read_text().splitlines()))
    for case in found:
        names, field, generators = case["input"].split("\n", 2)
        case.update(variables=names.split(","), generators=generators.split(","), p=int(field))
    return found


@pytest.fixture
def root() -> Path:
    return ROOT


@pytest.fixture(params=cases("published.jsonl"), ids=lambda case: case["name"])
def case(request: pytest.FixtureRequest) -> Any:
    """A published example."""
    return request.param


@pytest.fixture(params=cases("solutions.jsonl"), ids=lambda case: case["name"])
def system(request: pytest.FixtureRequest) -> Any:
    """A system with solutions that other programs found."""
    return request.param
