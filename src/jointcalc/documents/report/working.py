"""A design's steps as they would be worked by hand: the branch that applies, with its numbers put in."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from jointcalc.catalog import notation
from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.expression import Expr, combine
from jointcalc.catalog.kinds import Number
from jointcalc.catalog.steps import Step
from jointcalc.catalog.unit_systems import UnitSystem
from jointcalc.documents.report.arithmetic import RESULT_DIGITS, Figure, figure, is_a, names_in, value_of
from jointcalc.documents.report.converting import Converter

_OPPOSITES = {"<": ">=", ">=": "<", ">": "<=", "<=": ">", "=": "<>", "<>": "="}
_CONDITIONS = (*_OPPOSITES, "and", "or", "not", "given", "covers")
_MOST_DIGITS, _NOISE = 17, 1e-9
# A number that was typed with no more digits than these is never rounded.
_TYPED_DIGITS = 6


@dataclass
class Worked:
    """`numbers` put into `equation` give `result`, to its last digit. `since` are the comparisons that chose it.

    A step that is no equation has `words`, and the nodes that it `reads`. One that has no value has no `result`.
    """

    step: Step
    result: Figure | str | None
    equation: Any = None
    numbers: Mapping[str, Figure] = field(default_factory=dict)
    since: list[Expr] = field(default_factory=list)
    words: str = ""
    reads: list[Any] = field(default_factory=list)


def _contains(equation: Any, op: str) -> bool:
    return isinstance(equation, Expr) and (equation.op == op or any(_contains(item, op) for item in equation.operands))


def _same(first: Any, second: Any) -> bool:
    return notation.excel(first, str) == notation.excel(second, str)


def _rounded(value: float, digits: int) -> Figure:
    whole = figure(value, max(digits, _TYPED_DIGITS))
    return whole if math.isclose(whole.value, value, rel_tol=1e-15) else figure(value, digits)


class Working:
    """A step that only renames or halves is left out, and later steps read what it stood for."""

    def __init__(self, design: Evaluation, system: UnitSystem) -> None:
        self.design, self.joint, self.system = design, design.joint, system
        self._converter, self._finely = (Converter(design.joint, system, digits) for digits in (7, 12))
        self._stands_for: dict[str, Any] = {}

    def _own(self, name: str) -> Any:
        """In the functions' unit."""
        value = self.design.raw(name)
        return value[()] if isinstance(value, np.ndarray) else value

    def shown(self, name: str) -> Any:
        value = self._own(name)
        return (
            self.system.shown(float(value), self.joint.nodes[name].kind)
            if isinstance(value, float | int | np.number)
            else value
        )

    def _holds(self, condition: Any, since: list[Expr]) -> bool:
        """`since` gets the comparisons that settle it."""
        if not is_a(condition, *_CONDITIONS):
            return bool(value_of(self._resolved(condition, since), self._own))
        if condition.op == "not":
            return not self._holds(condition.operands[0], since)
        if condition.op in ("and", "or"):
            reasons: list[Expr] = []
            for operand in condition.operands:
                if self._holds(operand, own := list[Expr]()) == (condition.op == "or"):
                    since += own
                    return condition.op == "or"
                reasons += own
            since += reasons
            return condition.op == "and"
        if condition.op == "given":
            return bool(value_of(Expr("given", self._resolved(condition.operands[0], [], bare=True)), self._own))
        sides = [self._resolved(operand, since) for operand in condition.operands]
        holds = bool(value_of(Expr(condition.op, *sides), self._own))
        if condition.op in _OPPOSITES and names_in(Expr("+", *sides)):
            since.append(Expr(condition.op if holds else _OPPOSITES[condition.op], *sides))
        return holds

    def _resolved(self, equation: Any, since: list[Expr], bare: bool = False) -> Any:
        """Without its choices. If `bare`, its names stay as they are."""
        if not isinstance(equation, Expr):
            return equation.item() if isinstance(equation, np.generic | np.ndarray) else equation
        op, operands = equation.op, equation.operands
        if op == "name":
            return equation if bare else self._stands_for.get(operands[0], equation)
        if op == "if":
            return self._resolved(operands[1 if self._holds(operands[0], since) else 2], since, bare)
        if op == "choose":
            key = self._resolved(operands[0], since)
            since.append(Expr("=", key, text := str(value_of(key, self._own))))
            return self._resolved(operands[1].get(text, np.nan), since, bare)
        if op in _CONDITIONS:
            return int(self._holds(equation, since))
        parts = [self._resolved(operand, since, bare) for operand in operands]
        for at in (0, 1) if op == "max" else ():
            # A 0 that only stands in for what this design lacks.
            lacking = is_a(operands[at], "if") and is_a(operands[at].operands[0], "given") and _same(parts[at], 0)
            if lacking and value_of(parts[1 - at], self._own) >= 0:
                return parts[1 - at]
        if op in ("min", "max") and _same(*parts):
            return parts[0]
        if op in ("+", "-", "*", "neg", "min", "max") and not any(isinstance(part, Expr) for part in parts):
            return float(value_of(Expr(op, *parts), self._own))
        return combine(op, *parts) if op in ("+", "-", "*", "/") else Expr(op, *parts)

    def _numbers(self, equation: Any, result: Figure) -> dict[str, Figure] | None:
        """With the fewest digits that give the result: a difference of near numbers needs more."""
        values = {name: self.shown(name) for name in names_in(equation)}
        allowed = result.place / 2 * (1 + 1e-9) if result.value else 1e-14
        for digits in range(RESULT_DIGITS, _MOST_DIGITS + 1):
            numbers = {name: _rounded(value, digits) for name, value in values.items()}
            keyed_in = {name: np.float64(number.value) for name, number in numbers.items()}
            if abs(value_of(equation, keyed_in.__getitem__) - result.value) <= allowed:
                return numbers
        return None

    def _put_in(self, step: Step, equation: Any, since: list[Expr]) -> Worked:
        reasons = [self._converter.comparison(notation.without_slack(comparison)) for comparison in since]
        reasons = [item for at, item in enumerate(reasons) if not any(_same(item, other) for other in reasons[:at])]
        if not isinstance(step.kind, Number):
            return Worked(step, str(self._own(step.name)), since=reasons)
        result = figure(self.shown(step.name))
        # Slack and long factors show only where they matter. What cancels to a few bits of noise is 0.
        tidy = self._converter.equation(notation.without_slack(equation), step.kind)
        exact = self._finely.equation(equation, step.kind)
        noise = [(tidy, figure(0))] * (abs(result.value) < _NOISE)
        for form, shown in ((tidy, result), (exact, result), *noise):
            if (numbers := self._numbers(form, shown)) is not None:
                return Worked(step, shown, form, numbers, reasons)
        return Worked(step, result, exact, since=reasons)

    def _is_left_out(self, step: Step, equation: Any, since: list[Expr]) -> bool:
        halves = is_a(equation, "/") and is_a(equation.operands[0], "name") and _same(equation.operands[1], 2)
        by_size = any(not isinstance(comparison.operands[1], str) for comparison in since)
        if by_size or not (halves or is_a(equation, "name")):
            return False
        source = self.joint.nodes[names_in(equation)[0]]
        if source.kind.unit != step.kind.unit:
            return False
        # An input that is called 2ρ has said what ρ is.
        if source.symbol != f"2{step.symbol}":
            self._stands_for[step.name] = equation
        return True

    def _described(self, step: Step, words: str) -> Worked:
        kept = (name for name in step.reads if name in self.joint.nodes and not self.design.is_absent(name))
        reads = [self._term(name) for name in dict.fromkeys(kept)]
        value = self.shown(step.name)
        return Worked(step, figure(value) if isinstance(value, float) else str(value), words=words, reads=reads)

    def steps(self, steps: list[Step]) -> Iterator[Worked]:
        """Give it the sections in their order."""
        for step in (step for step in steps if not self.design.is_absent(step.name)):
            if fault := self.design.outcome(step.name).fault:
                yield Worked(step, None, words=f"It has no value: {fault}")
            elif step.by_cases and self.design.design.case:
                yield self._described(step, step.by_cases)
            elif step.formula.method != "algebra":
                yield self._described(
                    step, "solved numerically from" if step.formula.method == "solver" else "from a table, by"
                )
            elif _contains(equation := self._resolved(step.trace(), since := list[Expr]()), "interpolate"):
                yield self._described(step, "read from the curve, by")
            elif not self._is_left_out(step, equation, since):
                yield self._put_in(step, equation, since)

    def _term(self, name: str) -> Any:
        return self._stands_for.get(name, Expr("name", name))

    def utilisation(self, criterion: Criterion) -> Worked | None:
        if self.design.is_absent(criterion.utilisation):
            return None
        step, capacity = self.joint.steps[criterion.utilisation], self._term(criterion.capacity)
        value, ratio = self._own(step.name), self._term(criterion.demand) / capacity if criterion.demand else None
        if ratio is not None and np.isclose(value_of(ratio, self._own), value, rtol=1e-8, atol=0):
            return self._put_in(step, ratio, [])
        words = "met, with no demand on" if value <= 1 else "not met, and set to this for too little of"
        return Worked(step, figure(value), words=words, reads=[capacity])
