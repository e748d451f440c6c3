"""What reading an ideal and reading a table share: the field, and the reader's notes."""

import inspect
import warnings
from collections.abc import Callable
from pathlib import Path

from . import _numbers
from ._errors import InputWarning
from ._library import Handle, from_c, make
from ._options import Options


def set_field(options: Options, characteristic: int | None) -> None:
    """It takes the place of what the file says."""
    if characteristic is not None:
        # Python refuses to write a very long integer in decimal.
        options.set(characteristic=hex(_numbers.characteristic(characteristic)))


def warn_of_notes(function: Callable[..., int], handle: Handle) -> None:
    for note in from_c(make("string", function, handle)).splitlines():
        warnings.warn(note, InputWarning, stacklevel=_depth_in_package())


def _depth_in_package() -> int:
    """A warning should name the caller's line, however deep the call went."""
    frame, depth = inspect.currentframe(), 0
    while frame and Path(frame.f_code.co_filename).parent == Path(__file__).parent:
        frame, depth = frame.f_back, depth + 1
    return depth
