"""An equation in other units. Only its constants change: 2000·M/r in N·m and mm is 24·M/r in lbf·ft and inches."""

import math
from dataclasses import dataclass
from typing import Any

from jointcalc.catalog import notation
from jointcalc.catalog.declaration import Declaration
from jointcalc.catalog.expression import Expr, combine
from jointcalc.catalog.kinds import Kind
from jointcalc.catalog.unit_systems import UnitSystem
from jointcalc.documents.report.arithmetic import is_a, names_in

_ALIKE = ("+", "-", "min", "max", "neg", "abs")


def _is_symbolic(equation: Any) -> bool:
    """2π is printed as such, so it takes no factor in."""
    return isinstance(equation, Expr) or notation.recognise(abs(float(equation))) is not None


def _constant_factors(equation: Any) -> list[float]:
    if is_a(equation, "*", "/"):
        return [factor for operand in equation.operands for factor in _constant_factors(operand)]
    return [] if _is_symbolic(equation) else [equation]


def _stands_for_units(equation: Any) -> tuple[bool, bool]:
    """Thousands in a product turn metres into millimetres."""
    factors = _constant_factors(equation)
    return any(factor % 1000 == 0 for factor in factors), bool(factors)


@dataclass
class Converter:
    """A scale is how many of the system's units go into one of the functions' own. Factors get so many `digits`."""

    joint: Declaration
    system: UnitSystem
    digits: int

    def _times(self, equation: Any, factor: float) -> Any:
        if math.isclose(factor, 1, rel_tol=1e-12):
            return equation
        if _is_symbolic(equation):
            return Expr("*", float(f"{factor:.{self.digits}g}"), equation)
        return float(f"{factor * equation:.{self.digits}g}")

    def _kind(self, name: Expr) -> Kind:
        return self.joint.nodes[name.operands[0]].kind

    def _scale(self, equation: Any) -> float:
        """That of its value, were its constants plain numbers."""
        if not names_in(equation):
            return 1.0
        first, last = equation.operands[0], equation.operands[-1]
        if equation.op == "name":
            return 1 / self.system.size(self._kind(equation).unit)
        if equation.op in _ALIKE:
            return self._scale(first if names_in(first) else last)
        if equation.op in ("*", "/"):
            return self._scale(first) * self._scale(last) ** (1 if equation.op == "*" else -1)
        power = 0.5 if equation.op == "sqrt" else last if equation.op == "^" else 0
        return 1.0 if isinstance(power, Expr) else self._scale(first) ** power

    def _zero(self, equation: Any) -> float:
        return self.system.zero(self._kind(equation)) if is_a(equation, "name") else 0.0

    def _at(self, equation: Any, scale: float) -> Any:
        """An equation in the system's values that gives `scale` times what this one does."""
        if not names_in(equation):
            return self._times(equation, scale)
        op, operands, excess = equation.op, equation.operands, scale / self._scale(equation)
        if op == "name":
            return self._times(combine("-", equation, self._zero(equation)), excess)
        if op == "-" and self._zero(operands[0]) == self._zero(operands[1]) != 0:
            return self._times(equation, excess)
        if op in _ALIKE:
            return Expr(op, *(self._at(operand, scale) for operand in operands))
        if op in ("*", "/"):
            left, right = map(self._scale, operands)
            if _stands_for_units(operands[1]) > _stands_for_units(operands[0]):
                right *= excess if op == "*" else 1 / excess
            else:
                left *= excess
            return combine(op, self._at(operands[0], left), self._at(operands[1], right))
        if op == "sqrt":
            return Expr(op, self._at(operands[0], scale**2))
        if op == "^" and not isinstance(operands[1], Expr) and operands[1]:
            return Expr(op, self._at(operands[0], scale ** (1 / operands[1])), operands[1])
        return self._times(Expr(op, *(self._at(operand, 1) for operand in operands)), scale)

    def equation(self, equation: Any, result: Kind) -> Any:
        if not self.system.converts:
            return equation
        return combine("+", self._at(equation, 1 / self.system.size(result.unit)), self.system.zero(result))

    def comparison(self, comparison: Expr) -> Expr:
        left, right = comparison.operands
        if not self.system.converts or isinstance(left, str) or isinstance(right, str):
            return comparison
        if is_a(left, "name") and not isinstance(right, Expr):
            return Expr(comparison.op, left, self.system.shown(float(right), self._kind(left)))
        scale = self._scale(left if names_in(left) else right)
        return Expr(comparison.op, self._at(left, scale), self._at(right, scale))
