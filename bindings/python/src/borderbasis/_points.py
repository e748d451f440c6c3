"""Points for the library, from their coordinates or from a CSV file."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import Any, TypeAlias

from . import _numbers
from ._errors import InvalidInput
from ._library import Handle, lib
from ._options import Options
from ._ring import Ring, listed

Points: TypeAlias = Iterable[Iterable[Any]] | PathLike[str]


def read_points(
    points: Points, variables: Iterable[Any] | None, characteristic: int | None, options: Options
) -> tuple[Ring, Handle]:
    if isinstance(points, PathLike):
        if variables is not None:
            raise InvalidInput("a file of points names its variables in its header")
        data = Path(points).read_bytes()
        field = _numbers.characteristic_to_library(characteristic or 0)
        handle = options.make("points", lib.bb_points_parse_csv, data, len(data), field)
        return Ring.copy_of(lib.bb_points_ring(handle)), handle
    ring = Ring.infer(variables, characteristic, [])
    rows = [listed("a point", point, ordered=True) for point in listed("points", points)]
    for index, row in enumerate(rows):
        if len(row) != len(ring.variables):
            raise InvalidInput(f"points[{index}] needs {len(ring.variables)} coordinates")
    coordinates = _numbers.to_library(ring.read_number(x, options) for row in rows for x in row)
    return ring, options.make("points", lib.bb_points_new, ring.handle, coordinates)
