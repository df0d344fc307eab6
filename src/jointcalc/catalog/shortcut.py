"""A quick way through a joint for one ordinary design, since a worksheet calls with one design at a time.

The general evaluation is run once for each pattern of given inputs and choices. The equations that it used are traced
into one Python function on plain floats, which gives the same bits. At anything unusual it gives up, and the general
evaluation finds the reason.
"""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.expression import UFUNCS, Expr
from jointcalc.catalog.kinds import Number
from jointcalc.catalog.steps import SameAs, Step
from jointcalc.catalog.tables import Design

if TYPE_CHECKING:
    from jointcalc.catalog.joint import Joint

_INFIX = {"^": "**", "=": "==", "<>": "!="} | {
    sign: sign for sign in ("+", "-", "*", "/", "<", "<=", ">", ">=", "and", "or")
}
_CALLED = {op: name for name, op in UFUNCS.items()}
_MOST_PATTERNS = 256
# numpy's own are slow on single numbers. As there, NaN wins.
_FAST = {
    "min": lambda first, second: first if first < second or first != first else second,
    "max": lambda first, second: first if first > second or first != first else second,
    "abs": abs,
}


def _python(node: Any) -> str:
    if not isinstance(node, Expr):
        return f"({str(node) if isinstance(node, str) else float(node)!r})"
    if node.op == "name":
        return f"_{node.operands[0]}"
    if node.op == "choose":
        key, options = node.operands
        return (
            "("
            + "".join(f"{_python(value)} if {_python(key)} == {name!r} else " for name, value in options.items())
            + "nan)"
        )
    parts = list(map(_python, node.operands))
    if node.op in _INFIX:
        return f"({parts[0]} {_INFIX[node.op]} {parts[1]})"
    if node.op in _FAST:
        return f"{node.op}({', '.join(parts)})"
    forms = {"neg": "(-{0})", "not": "(not {0})", "if": "({1} if {0} else {2})", "given": "({0} == {0} != '')"}
    return forms[node.op].format(*parts) if node.op in forms else f"float(np.{_CALLED[node.op]}({', '.join(parts)}))"


def _lines_of(step: Step, evaluation: Evaluation, known: dict[str, Any]) -> list[str]:
    """Raises LookupError for a step that cannot be traced."""
    lines, absent = [], evaluation.is_absent(step.name)
    if step.options or (step.lazy and not evaluation.is_absent(step.reads[0])):
        if step.options and step.reads[0] not in evaluation.joint.inputs:
            raise LookupError
        return [f"_{step.name} = _{step.options[known[step.reads[0]]] if step.options else step.reads[0]}"]
    if step.when and not any(map(evaluation.is_absent, step.when.needs)):
        applies = bool(step.when.function(*(known[name] for name in step.when.reads)))
        lines.append(f"if bool({_python(step.when.trace())}) is not {applies}: return None")
    if absent:
        return [*lines, f"_{step.name} = {_python(step.kind.absent)}"]
    if step.formula.method == "lookup":
        behind = (evaluation.joint.inputs[name].kind for name in evaluation.joint.inputs_behind(step.name))
        if not any(isinstance(kind, Number) for kind in behind):
            return [*lines, f"_{step.name} = {_python(known[step.name])}"]
    if step.formula.method != "algebra":
        raise LookupError
    arguments = dict(zip(step.formula.names, step.traced_arguments(), strict=True))
    lines += [
        f"if not {_python(rule.function(*map(arguments.get, rule.reads)))}: return None"
        for rule in step.formula.requires
    ]
    return [*lines, f"_{step.name} = {_python(step.trace())}"]


def _compile(evaluation: Evaluation, quantity: str, numbers: tuple[str, ...]) -> Callable[..., Any]:
    joint, known, lines = evaluation.joint, evaluation.computed(), []
    for name in numbers:
        kind = joint.inputs[name].kind
        assert isinstance(kind, Number)
        sign = "<=" if kind.closed else "<"
        whole = f" and _{name}.is_integer()" * kind.whole
        lines.append(f"if not ({kind.low} {sign} _{name} {sign} {kind.high} and _{name} < inf{whole}): return None")
    for name, item in joint.inputs.items():
        if name in joint.ranges:
            lines.append(f"_{name} = ''")
        elif name not in numbers and not isinstance(item.default, SameAs):
            lines.append(f"_{name} = {_python(known[name])}")
    for item in joint.found_late:
        if item.name not in numbers and isinstance(item.default, SameAs):
            lender = item.default.name
            lines += _lines_of(joint.steps[lender], evaluation, known) if lender in joint.steps else []
            lines.append(f"_{item.name} = _{lender}")
    lines += [f"_{name} = {f'_{item.name}' if item.name in numbers else 'nan'}" for name, item in joint.stated.items()]
    for name in [name for name in known if name in joint.steps]:
        lines += _lines_of(joint.steps[name], evaluation, known)
    for rule in joint.requires:
        if not any(map(evaluation.is_absent, rule.needs)):
            lines.append(f"if not {_python(rule.trace())}: return None")
    body = "".join(f"\n    {line}" for line in [*lines, f"return _{quantity}"])
    # Only the catalogue's own names and numbers reach this text, and choices as quoted strings.
    scope: dict[str, Any] = {"np": np, "nan": math.nan, "inf": math.inf, **_FAST}
    exec(f"def shortcut({', '.join(f'_{name}' for name in numbers)}):{body}", scope)
    return scope["shortcut"]


class Shortcuts:
    def __init__(self, joint: "Joint", quantity: str) -> None:
        self.joint, self.quantity = joint, quantity
        self._units = {name: item.kind.unit for name, item in joint.inputs.items() if isinstance(item.kind, Number)}
        self._compiled: dict[Any, Callable[..., Any] | None] = {}

    def value(self, design: Design) -> float | None:
        if design.case:
            return None
        numbers, names, words = [], [], []
        units = self._units
        for name, (raw, unit) in design.entries.items():
            if type(raw) is float and (units.get(name) == unit or (not unit and name in units)):
                numbers.append(raw)
                names.append(name)
            elif name not in units and type(raw) in (str, float):
                words.append((name, raw))
            elif raw is not None:
                return None
        pattern = tuple(names), tuple(words)
        if pattern not in self._compiled:
            # What a table supplies may follow a number, such as the temperature.
            if self.joint.supplied_by(design.entries):
                return None
            evaluation = Evaluation(self.joint, design)
            if (
                len(self._compiled) >= _MOST_PATTERNS
                or any(map(math.isnan, numbers))
                or evaluation.outcome(self.quantity).fault
            ):
                return None
            try:
                self._compiled[pattern] = _compile(evaluation, self.quantity, pattern[0])
            except LookupError:
                self._compiled[pattern] = None
        shortcut = self._compiled[pattern]
        try:
            with np.errstate(all="ignore"):
                result = shortcut(*numbers) if shortcut else None
        except (ArithmeticError, TypeError, NameError):
            return None
        return result if type(result) is float and math.isfinite(result) else None
