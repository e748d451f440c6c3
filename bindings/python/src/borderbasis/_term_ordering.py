"""Whether a term ordering gives an order ideal."""

from dataclasses import dataclass
from typing import Any, Self

from ._errors import Certainty
from ._library import Handle, lib, unpack
from ._ring import Ring


@dataclass(frozen=True, kw_only=True)
class TermOrdering:
    """The answer of `Basis.term_ordering`, with its evidence. It is true for "yes"."""

    weights: list[int] | None
    """For "yes", a positive weight for each variable, under which each corner is heavier than the
    other terms of its polynomial."""
    inequalities: list[tuple[Any, Any, int]]
    """For "no", triples (corner, term, multiplier). Each corner would have to be larger than its
    term. But with the multipliers as exponents, the corners' product divides the terms'."""
    certainty: Certainty

    @classmethod
    def _of(cls, ring: Ring, handle: Handle, certainty: Certainty) -> Self:
        weights = lib.bb_weighting_weights(handle)
        corners = ring.write_terms(lib.bb_weighting_corners(handle))
        terms = ring.write_terms(lib.bb_weighting_terms(handle))
        multipliers = unpack(lib.bb_weighting_multipliers(handle), len(terms))
        return cls(
            weights=unpack(weights, len(ring.variables)) if weights else None,
            inequalities=list(zip(corners, terms, multipliers, strict=True)),
            certainty=certainty,
        )

    def __bool__(self) -> bool:
        return self.weights is not None
