"""Numbers as they are printed, and the value of a traced equation."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from jointcalc.catalog.expression import UFUNCS, Expr, covers, given, interpolate

RESULT_DIGITS = 4
_OPERATIONS: dict[str, Callable[..., Any]] = {op: getattr(np, name) for name, op in UFUNCS.items()} | {
    "pi": lambda: math.pi, "given": given, "covers": covers, "interpolate": interpolate,
}  # fmt: skip


class Figure(NamedTuple):
    """`digits` times ten to the `power`. `place` is the worth of the last digit that was kept."""

    digits: str
    power: int
    place: float

    @property
    def value(self) -> float:
        return float(f"{self.digits}e{self.power}")


def figure(value: float, digits: int = RESULT_DIGITS) -> Figure:
    """A whole number keeps all its digits, up to a million.

    >>> [figure(value)[:2] for value in (0.123456, 12345.6, -2.9e7, 0)]
    [('0.1235', 0), ('12346', 0), ('-2.9', 7), ('0', 0)]
    """
    mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
    power, place = int(exponent), 10.0 ** (int(exponent) - digits + 1)
    if -3 <= power < 6:
        mantissa, power, place = f"{value + 0.0:.{max(0, digits - 1 - power)}f}", 0, min(place, 1)
    return Figure(mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa, power, place)


def value_of(equation: Any, named: Callable[[str], Any]) -> Any:
    """Of an equation with no choices left in it."""
    if not isinstance(equation, Expr):
        return equation if isinstance(equation, str | bool | np.bool_) else np.float64(equation)
    if equation.op == "name":
        return named(equation.operands[0])
    with np.errstate(all="ignore"):
        return _OPERATIONS[equation.op](*(value_of(operand, named) for operand in equation.operands))


def names_in(equation: Any) -> list[str]:
    if not isinstance(equation, Expr):
        return []
    if equation.op == "name":
        return [equation.operands[0]]
    return [name for operand in equation.operands for name in names_in(operand)]


def is_a(equation: Any, *ops: str) -> bool:
    return isinstance(equation, Expr) and equation.op in ops
