"""Plain results that also say how sure they are."""

from collections.abc import Iterable
from typing import Self, TypeVar

from ._errors import Certainty

T = TypeVar("T")


class Answer(list[T]):
    """A list with a `certainty`."""

    certainty: Certainty

    @classmethod
    def _of(cls, values: Iterable[T], certainty: Certainty) -> Self:
        answer = cls(values)
        answer.certainty = certainty
        return answer


class Count(int):
    """An integer with a `certainty`."""

    certainty: Certainty

    @classmethod
    def _of(cls, value: int, certainty: Certainty) -> Self:
        count = cls(value)
        count.certainty = certainty
        return count
