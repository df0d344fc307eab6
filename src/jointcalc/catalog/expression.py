"""Tracing: a formula called on symbols gives its own equation, so that no equation is typed twice."""

from collections.abc import Callable, Mapping
from functools import reduce
from itertools import compress
from operator import and_
from typing import Any

import numpy as np

from jointcalc.catalog.curve import Whole
from jointcalc.catalog.kinds import Value

UFUNCS = {
    "add": "+", "subtract": "-", "multiply": "*", "divide": "/", "power": "^", "negative": "neg",
    "less": "<", "less_equal": "<=", "greater": ">", "greater_equal": ">=", "equal": "=", "not_equal": "<>",
    "bitwise_and": "and", "bitwise_or": "or", "logical_not": "not", "absolute": "abs", "sqrt": "sqrt", "log": "ln",
    "log10": "log10", "exp": "exp", "sin": "sin", "cos": "cos", "tan": "tan", "arctan": "atan", "radians": "radians",
    "degrees": "degrees", "minimum": "min", "maximum": "max", "floor": "int",
}  # fmt: skip
_NO_FORM = "has no form in a cell. The manual's page on extending lists what has, and shows a solver for the rest"
_CONDITIONS = ("<", "<=", ">", ">=", "=", "<>", "and", "or", "not", "given")


def _operator(op: str, reflected: bool = False) -> Callable[..., Any]:
    return lambda *operands: combine(op, *(operands[::-1] if reflected else operands))


class Expr:
    """A node of an equation: an operator and its operands, or the operator "name" and a name."""

    def __init__(self, op: str, *operands: Any) -> None:
        self.op = op
        self.operands = operands

    __add__, __radd__ = _operator("+"), _operator("+", True)
    __sub__, __rsub__ = _operator("-"), _operator("-", True)
    __mul__, __rmul__ = _operator("*"), _operator("*", True)
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", True)
    __pow__, __rpow__ = _operator("^"), _operator("^", True)
    __and__, __rand__ = _operator("and"), _operator("and", True)
    __or__, __ror__ = _operator("or"), _operator("or", True)
    __lt__, __le__, __gt__, __ge__ = _operator("<"), _operator("<="), _operator(">"), _operator(">=")
    __eq__, __ne__ = _operator("="), _operator("<>")
    __neg__, __abs__ = _operator("neg"), _operator("abs")

    def __bool__(self) -> bool:
        raise TypeError("a formula works on whole arrays: use np.where, & and | instead of if, and, or")

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any) -> Any:
        if ufunc.__name__ not in UFUNCS:
            raise TypeError(f"np.{ufunc.__name__} {_NO_FORM}")
        return combine(UFUNCS[ufunc.__name__], *operands)

    def __array_function__(self, function: Callable[..., Any], types: Any, operands: Any, keywords: Any) -> Any:
        if function is not np.where:
            raise TypeError(f"np.{function.__name__} {_NO_FORM}")
        return Expr("if", *operands)

    def __float__(self) -> float:
        raise TypeError("a formula works on whole arrays: use numpy instead of math")


def _is(operand: Any, number: float) -> bool:
    return isinstance(operand, int | float) and operand == number


def combine(op: str, *operands: Any) -> Any:
    """Build a node, without the zeros and ones that a constant argument leaves behind."""
    operands = tuple(operand.item() if isinstance(operand, np.ndarray) else operand for operand in operands)
    left, right = operands[0], operands[-1]
    if op in ("+", "-") and all(isinstance(item, Expr) and item.op in _CONDITIONS for item in operands):
        raise TypeError("numpy does not count conditions that are added: write np.where(condition, 1, 0) for each")
    if (op == "*" and (_is(left, 0) or _is(right, 0))) or (op == "/" and _is(left, 0)):
        return 0.0
    if (op in ("+", "-") and _is(right, 0)) or (op in ("*", "/") and _is(right, 1)):
        return left
    if (op == "+" and _is(left, 0)) or (op == "*" and _is(left, 1)):
        return right
    if (op == "-" and _is(left, 0)) or (op == "*" and _is(left, -1)):
        return Expr("neg", right)
    if op in ("min", "max") and left is right:
        return left
    if op in ("+", "-") and isinstance(right, Expr) and right.op == "neg":
        return Expr("-" if op == "+" else "+", left, right.operands[0])
    return Expr(op, *operands)


def given(value: Value) -> Value:
    """Whether an optional value is there."""
    if isinstance(value, Expr):
        return Expr("given", value)
    if isinstance(value, str | Whole):
        return np.bool_(bool(value))
    return value != "" if np.asarray(value).dtype.kind == "U" else np.equal(value, value)


def all_given(*values: Value) -> Value:
    return reduce(and_, map(given, values))


def missing(value: Value) -> Value:
    return np.logical_not(given(value))


def otherwise(value: Value, fallback: Value) -> Value:
    """An optional value where it is given, and the fallback elsewhere."""
    if isinstance(value, float):
        return value if value == value else fallback
    return np.where(given(value), value, fallback)


def choose(key: Value, options: Mapping[str, Value]) -> Value:
    """The option that a text input names."""
    if isinstance(key, Expr):
        return Expr("choose", key, dict(options))
    if isinstance(key, str):
        return options.get(key, np.nan)
    return np.select([key == name for name in options], list(options.values()), np.nan)


def listed(conditions: Mapping[str, Value]) -> Value:
    """The words whose conditions hold, with commas between."""
    if any(isinstance(condition, Expr) for condition in conditions.values()):
        return Expr("listed", *(part for word, condition in conditions.items() for part in (condition, word)))
    flags = np.stack(np.broadcast_arrays(*conditions.values()), axis=-1).astype(bool)
    # Each design's flags as one string of bytes, so that designs which are alike share their text.
    packed = np.packbits(flags.reshape(-1, len(conditions)), axis=1)
    _, firsts, places = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_index=True, return_inverse=True)
    texts = [", ".join(compress(conditions, row)) for row in flags.reshape(-1, len(conditions))[firsts]]
    return np.array(texts)[places].reshape(flags.shape[:-1])


def interpolate(curve: Value, x: Value) -> Value:
    """A curve's y at x, along straight lines between its points."""
    return Expr("interpolate", curve, x) if isinstance(curve, Expr) else np.interp(x, curve.x, curve.y)


def covers(curve: Value, x: Value) -> Value:
    """Whether x lies between a curve's first and last point."""
    return Expr("covers", curve, x) if isinstance(curve, Expr) else (x >= curve.x[0]) & (x <= curve.x[-1])
