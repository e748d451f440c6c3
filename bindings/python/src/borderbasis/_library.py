"""Calling the C API: its conventions for errors and ownership, written once.

A handle is a cffi pointer that frees itself. What C lends from a handle is good only while a Python
name still holds that handle. cffi releases the GIL for the length of every call.
"""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeAlias

from ._errors import BY_STATUS, Certainty, Error, InvalidInput
from ._header import ffi as ffi
from ._platform import LIBRARY_NAME

Handle: TypeAlias = Any
Explain: TypeAlias = Callable[[Handle], dict[str, Any] | None]
"""Reads the witness of a `bb_error`."""

lib = ffi.dlopen(str(Path(__file__).with_name(LIBRARY_NAME)))

CERTAINTIES: dict[int, Certainty] = {
    lib.BB_CERTAINTY_PROVED: "proved",
    lib.BB_CERTAINTY_PROBABLE: "probable",
}


def to_c(text: str) -> Handle:
    if "\0" in text:
        raise InvalidInput("text cannot hold the character NUL")
    # The library refuses a lone surrogate, as it does all that is not UTF-8.
    return ffi.new("char[]", text.encode(errors="surrogatepass"))


def from_c(text: Handle) -> str:
    return str(ffi.string(text), "utf-8")


def version() -> str:
    return from_c(lib.bb_version())


def run(function: Callable[..., int], *arguments: object, explain: Explain | None = None) -> None:
    """Calls a function whose last parameter is `err`, and raises its failure."""
    place = ffi.new("bb_error **")
    status = function(*arguments, place)
    if status != lib.BB_OK:
        raise _exception(status, ffi.gc(place[0], lib.bb_error_free), explain)


def _exception(status: int, cause: Handle, explain: Explain | None) -> Error:
    kind = BY_STATUS.get(from_c(lib.bb_status_name(status)), Error)
    error = kind(from_c(lib.bb_error_message(cause)))
    error.line, error.column = lib.bb_error_line(cause) or None, lib.bb_error_column(cause) or None
    error.certainty = CERTAINTIES.get(lib.bb_error_certainty(cause))
    error.witness = explain(cause) if explain else None
    return error


def make(
    kind: str,
    function: Callable[..., int],
    *arguments: object,
    outputs: Sequence[Handle] = (),
    explain: Explain | None = None,
) -> Handle:
    """Calls a function that ends in `out`, any further outputs and `err`, and owns the `bb_<kind>`
    that it gives."""
    out = ffi.new("char **" if kind == "string" else f"bb_{kind} **")
    run(function, *arguments, out, *outputs, explain=explain)
    return own(kind, out[0])


def own(kind: str, pointer: Handle) -> Handle:
    return ffi.gc(pointer, getattr(lib, f"bb_{kind}_free"))


def unpack(array: Handle, count: int) -> list[int]:
    return list(ffi.unpack(array, count)) if count else []
