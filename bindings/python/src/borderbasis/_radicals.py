"""The library's radicals as SymPy's expressions. The text may come from a pickle, so it is parsed
here and never run as code."""

import re
from collections import deque
from decimal import Decimal
from typing import Any

from ._errors import InvalidInput


def to_sympy(text: str) -> Any:
    parser = _Parser(text)
    value = parser.sum()
    parser.expect("")
    return value


class _Parser:
    """Recursive descent, with one method for each level of precedence."""

    def __init__(self, text: str) -> None:
        self._tokens = deque([*re.findall(r"[0-9]+|sqrt|\S", text), ""])

    def _take(self, *choices: str) -> str | None:
        return self._tokens.popleft() if self._tokens[0] in choices else None

    def expect(self, token: str) -> None:
        if self._take(token) is None:
            raise InvalidInput(f"the radicals are damaged at {self._tokens[0] or 'their end'!r}")

    def sum(self) -> Any:
        value = self._product()
        while sign := self._take("+", "-"):
            value = value + self._product() if sign == "+" else value - self._product()
        return value

    def _product(self) -> Any:
        value = self._power()
        while operator := self._take("*", "/"):
            value = value * self._power() if operator == "*" else value / self._power()
        return value

    def _power(self) -> Any:
        if self._take("-"):
            return -self._power()
        base = self._atom()
        return base ** self._power() if self._take("^") else base

    def _atom(self) -> Any:
        import sympy

        if re.fullmatch("[0-9]+", self._tokens[0]):
            # `int` refuses text of over 4300 digits.
            return sympy.Integer(int(Decimal(self._tokens.popleft())))
        if self._take("I"):
            return sympy.I
        is_root = self._take("sqrt")
        self.expect("(")
        value = self.sum()
        self.expect(")")
        return sympy.sqrt(value) if is_root else value
