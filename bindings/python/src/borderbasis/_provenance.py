"""How a basis was found. The library cannot be told this, so a pickled basis has it only here."""

import re
from dataclasses import dataclass
from typing import Literal, Self

from ._errors import Certainty
from ._library import CERTAINTIES, Handle, lib, unpack
from ._ring import Exponents, Ring

LEFT_OUT = "components of positive dimension"


@dataclass(frozen=True, kw_only=True)
class Provenance:
    method: Literal["marking", "search"]
    certainty: Certainty
    method_certainty: Certainty
    binding_marks: list[Exponents]
    moved_marks: list[int]
    universe_size: int | None
    left_out: bool

    @classmethod
    def of(cls, ring: Ring, basis: Handle) -> Self:
        return cls(
            method="marking" if lib.bb_basis_method(basis) == lib.BB_METHOD_MARKING else "search",
            certainty=CERTAINTIES[lib.bb_basis_certainty(basis)],
            method_certainty=CERTAINTIES[lib.bb_basis_method_certainty(basis)],
            binding_marks=ring.exponents(lib.bb_basis_binding_marks(basis)),
            moved_marks=unpack(
                lib.bb_basis_moved_marks(basis), lib.bb_basis_moved_mark_count(basis)
            ),
            universe_size=lib.bb_basis_universe_size(basis) or None,
            left_out=bool(lib.bb_basis_has_left_out(basis)),
        )

    def correct(self, text: str) -> str:
        """The library writes a basis that it has rebuilt as proved, and as found by a search."""
        text = re.sub(r'(method"?: "?)search', rf"\g<1>{self.method}", text, count=1)
        if self.method_certainty != self.certainty:
            text = re.sub(r'(?m)^(.*)certainty("?: "?)proved(.*\n)', self._add_line, text, count=1)
        text = re.sub(r'(certainty"?: "?)proved', rf"\g<1>{self.certainty}", text, count=1)
        if self.left_out and LEFT_OUT not in text:
            text = re.sub(r'(?m)^(.*)dimension"?: ', _add_left_out, text, count=1)
        return text.replace('"moved_marks": []', f'"moved_marks": {self.moved_marks}', 1)

    def _add_line(self, line: re.Match[str]) -> str:
        """The method's certainty follows that of the basis, in a line of the same form."""
        before, colon, after = line.groups()
        name = "method_certainty" if before.endswith('"') else "method certainty"
        return f"{line[0]}{before}{name}{colon}{self.method_certainty}{after}"


def _add_left_out(line: re.Match[str]) -> str:
    """That fact comes before the dimension, in a line of the same form."""
    fact = f'left_out": "{LEFT_OUT}",' if line[1].endswith('"') else f"left out: {LEFT_OUT}"
    return f"{line[1]}{fact}\n{line[0]}"
