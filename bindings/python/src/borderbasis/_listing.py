"""Solutions as the command lists them. A pickle has no handle, so the library cannot do this."""

import re
from collections.abc import Iterable, Sequence
from itertools import count

from ._algebraic import Algebraic
from ._options import Options
from ._ring import Ring


class Listing:
    """Names each minimal polynomial whose roots have no radicals, in the order of first use."""

    def __init__(self, ring: Ring) -> None:
        self._ring = ring
        self._names: dict[tuple[int, ...], str] = {}
        stems = {name.rstrip("0123456789_") for name in ring.names}
        self._stem = next("p" * length for length in count(1) if "p" * length not in stems)

    def coordinates(self, texts: Sequence[str], numbers: Iterable[Algebraic] | None) -> list[str]:
        return list(texts if numbers is None else map(self._coordinate, texts, numbers))

    def _coordinate(self, decimal: str, number: Algebraic) -> str:
        if number.radicals is not None:
            return number.radicals
        name = self._names.setdefault(number.polynomial, f"{self._stem}{len(self._names) + 1}")
        return f"{decimal} (root of {name})"

    def definitions(self) -> list[str]:
        """One line for each polynomial that has been named so far."""
        if not self._names:
            return []
        # In other systems, t_1 and t[1] take the name t too.
        taken = {re.sub(r"_[0-9]*$", "", re.split(r"[(\[]", x)[0]) for x in self._ring.names}
        unknown = next(t for zeros in count() if (t := "t" + "0" * zeros) not in taken)
        line, options = Ring.of([unknown], self._ring.characteristic, "text"), Options({})
        return [
            f"{name} = {line.write(line.read(dict(enumerate(polynomial)), options))}"
            for polynomial, name in self._names.items()
        ]
