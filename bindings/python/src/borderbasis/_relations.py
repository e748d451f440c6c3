"""SymPy's relations, quotients and roots, as text. The library takes roots in no other form.

Each operand has its own brackets. Only variables are named, since they may spell `abs` or `I`.
"""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any

from . import _sympy
from ._errors import InvalidInput


def is_needed(value: object) -> bool:
    """Whether a generator is SymPy's, and more than a polynomial or an equation between two."""
    if not _sympy.owns(value):
        return False
    import sympy

    def is_beyond(part: Any) -> bool:
        if isinstance(part, sympy.Pow):
            return not (part.exp.is_Integer and part.exp >= 0)
        return part is sympy.I or isinstance(part, sympy.Abs)

    if isinstance(value, sympy.Expr | sympy.Equality):
        return any(map(is_beyond, sympy.preorder_traversal(value)))
    return isinstance(value, sympy.logic.boolalg.Boolean)


def items(value: Any, symbols: Sequence[Any], spell: Callable[[int], str]) -> list[str]:
    """One for each part of a conjunction. `spell` gives the text of a variable by its position."""
    import sympy

    positions = {symbol: position for position, symbol in enumerate(symbols)}

    def operand(part: Any) -> str:
        return f"({expression(part)})"

    def expression(part: Any) -> str:
        if part in positions:
            return spell(positions[part])
        if isinstance(part, sympy.Rational):
            # Python refuses to write a very long `int` in decimal.
            return f"{Decimal(int(part.p))}/{Decimal(int(part.q))}"
        if part is sympy.I:
            return "(-1)^(1/2)"
        if isinstance(part, sympy.Add | sympy.Mul):
            return (" + " if part.is_Add else "*").join(map(operand, part.args))
        if isinstance(part, sympy.Pow) and part.exp.is_Rational:
            return f"{operand(part.base)}^({expression(part.exp)})"
        # A root of an unknown makes the problem real, but a root of a constant does not.
        if isinstance(part, sympy.Abs) and (part.free_symbols or part.args[0].is_real):
            return f"({operand(part.args[0])}^2)^(1/2)"
        if isinstance(part, sympy.Float):
            raise InvalidInput("a float is not exact: write it as a Rational")
        raise InvalidInput(
            f"{part} is not made of rational numbers, I and the variables "
            f"{', '.join(map(str, symbols))} by arithmetic, rational powers and Abs"
        )

    def item(part: Any) -> str:
        if isinstance(part, sympy.Rel):
            sign = "=" if part.rel_op == "==" else part.rel_op
            return f"{operand(part.lhs)} {sign} {operand(part.rhs)}"
        if isinstance(part, sympy.logic.boolalg.BooleanAtom):
            raise InvalidInput(
                f"SymPy has already evaluated this relation to {part}: "
                "use symbols without assumptions, or evaluate=False"
            )
        if not isinstance(part, sympy.Expr):
            raise InvalidInput(f"only And can join relations, and not {type(part).__name__}")
        return expression(part)

    return list(map(item, value.args if isinstance(value, sympy.And) else [value]))
