"""The worksheet functions that follow from a joint's declaration."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from jointcalc.catalog import notation
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.expression import Expr
from jointcalc.catalog.figures import Profile
from jointcalc.catalog.formula import Formula
from jointcalc.catalog.function import LONGEST_TEXT, Argument, Function, shorten
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.kinds import Block
from jointcalc.catalog.outcome import REQUIRED, Outcome
from jointcalc.catalog.shortcut import Shortcuts
from jointcalc.catalog.steps import Input
from jointcalc.catalog.supply import DEFAULT, GIVEN
from jointcalc.catalog.tables import Design
from jointcalc.errors import InputError

TABLE = Argument("table", "The joint: columns of name, value and unit; or a header row of names and one row a design.")
QUANTITY = Argument("quantity", "The name or symbol of an input, step or result.")
OVERRIDES = Argument("overrides", "Pairs of name and value that replace the table's. A range of values spills.", True)


def _with_unit(doc: str, unit: str) -> str:
    first, _, rest = doc.partition(". ")
    return f"{first.rstrip('.')}, in {unit}. {rest}".strip() if unit else doc


def formula_function(formula: Formula, joint: Joint | None) -> Function:
    """A formula as a worksheet function. Its arguments borrow their help from the joint's nodes of the same name."""
    arguments = []
    for name, kind, default in formula.parameters:
        words = joint.nodes[name].doc if joint and name in joint.nodes else name.replace("_", " ").capitalize()
        blank = "" if default is REQUIRED else " Optional." if default is None else f" Default {default}."
        arguments.append(Argument(name, f"{words.rstrip('.')} ({kind.describe()}).{blank}", default is not REQUIRED))

    def equation() -> str:
        traced = formula.trace([Expr("name", name) for name in formula.names])
        return "" if traced is None else notation.readable(traced, str)

    doc, name = _with_unit(formula.doc, formula.kind.unit), str(formula.worksheet_name)
    return Function(name, doc, tuple(arguments), formula.outcome, formula, equation=equation, source=formula.source)


def _fitted_to_cells(values: np.ndarray) -> np.ndarray:
    """One long text, such as a long `not_checked`, would spoil a whole array on its way to Excel."""
    if values.dtype.kind not in "UO":
        return values
    return np.vectorize(lambda cell: shorten(cell) if type(cell) is str else cell, otypes=[object])(values)


def _table_function(
    joint: Joint, name: str, doc: str, answer: Callable[..., Outcome], *extra: Argument, source: str = "",
    plain: Callable[..., Any] | None = None,
) -> Function:  # fmt: skip
    """`answer` takes the evaluation and the extra arguments. `plain` takes the design, if Python should differ."""
    count = len(extra)

    def compute(table: Any, *cells: Any) -> Outcome:
        evaluation = joint.evaluate_cells(table, cells[count:])
        outcome = answer(evaluation, *cells[:count])
        if isinstance(outcome.value, np.ndarray):
            outcome = outcome._replace(value=_fitted_to_cells(outcome.value))
        gaps = evaluation.design.gaps
        if gaps is None or not isinstance(outcome.value, np.ndarray):
            return outcome
        # An empty row keeps its place, or the results below it would stand beside the wrong designs.
        return Outcome(np.where(gaps, "", outcome.value.astype(object)), np.where(gaps, np.array(None), outcome.fault))

    def python(table: Any = None, /, *arguments: Any, **overrides: Any) -> Any:
        named = [overrides.pop(argument.name, None) for argument in extra[len(arguments) :]]
        design, given = joint.read(table, *arguments[count:], **overrides), [*arguments[:count], *named]
        return plain(design, *given) if plain else answer(joint.evaluate(design), *given).python()

    full_name, arguments = f"{joint.prefix}_{name}", (TABLE, *extra)
    return Function(full_name, doc, arguments, compute, python, OVERRIDES, source=source, joint=joint.name)


def _values(evaluation: Evaluation, quantity: Any) -> Outcome:
    if not isinstance(quantity, list | tuple):
        return evaluation.answer(quantity)
    evaluation.require_single("a range of quantities")
    names = np.array(quantity, dtype=object)
    values, faults = np.full(names.shape, None), np.full(names.shape, None)
    for index, name in np.ndenumerate(names):
        try:
            values[index] = evaluation.answer(name).python()
        except InputError as error:
            faults[index] = error
    return Outcome(values, faults if faults.any() else None)


def _plain_values(joint: Joint, design: Design, quantity: Any) -> Any:
    if isinstance(quantity, list | tuple):
        return _values(joint.evaluate(design), quantity).python()
    return joint.outcome(design, quantity).python()


def _steps(evaluation: Evaluation) -> Outcome:
    evaluation.require_single("the list of steps")
    joint = evaluation.joint
    slow: set[str] = set()
    for section in joint.on_request:
        if any(step.formula.method == "solver" for step in section.steps):
            slow.update(step.name for step in section.steps)
    rows: list[list[Any]] = [["name", "symbol", "value", "unit", "source"]]
    # A workbook may read the verdict from the last row.
    for name in [*(name for name in joint.nodes if name != "verdict"), "verdict"]:
        node = joint.nodes[name]
        if name not in slow and not isinstance(node.kind, Block) and not evaluation.is_absent(name):
            value = evaluation.outcome(name).cells()
            source = str(np.ravel(evaluation.source(name).value)[0])
            source = node.source if source in (GIVEN, DEFAULT) else source
            value = value[0][0] if isinstance(value, list) else value
            value = shorten(value) if type(value) is str else value
            rows.append([name, node.symbol, value, node.kind.unit, source])
    return Outcome(rows)


def _check(evaluation: Evaluation) -> Outcome:
    messages = evaluation.messages()
    if not evaluation.shape:
        lines = [""]
        for message in messages[()]:
            if lines[-1] and len(lines[-1]) + len(message) >= LONGEST_TEXT - len(_MORE):
                lines[-1] += _MORE
                lines.append("")
            lines[-1] = shorten(f"{lines[-1]} {message}".strip(), LONGEST_TEXT - len(_MORE))
        return Outcome(lines[0] or "OK") if len(lines) == 1 else Outcome([[line] for line in lines])
    return Outcome(np.vectorize(lambda found: shorten(" ".join(found)) or "OK", otypes=[object])(messages))


_MORE = " (more below)"


def _check_in_full(joint: Joint, design: Design) -> Any:
    evaluation = joint.evaluate(design)
    texts = np.vectorize(lambda found: " ".join(found) or "OK", otypes=[object])(evaluation.messages())
    return Outcome(texts[()], None, evaluation.design.labels).python()


def _input_row(joint: Joint, item: Input) -> list[Any]:
    default = float(item.default) if isinstance(item.default, float) else item.default
    choices = "" if item.kind.unit or not hasattr(item.kind, "choices") else f": {item.kind.describe()}"
    note = f"{item.doc}{choices} ({joint.when_blank(item)})"
    # A default that may be favourable, once typed into a table, would count as the user's word.
    if item.name in joint.noted or item.name in joint.supplies:
        default = None
    return [item.name, default if isinstance(default, float | str) else "", item.kind.unit, note]


def _result(joint: Joint, name: str, quantity: str) -> Function:
    node = joint.nodes[quantity]
    doc = _with_unit(node.doc, node.kind.unit)
    general = _table_function(
        joint, name, doc, lambda evaluation: evaluation.answer(quantity), source=node.source,
        plain=lambda design: joint.outcome(design, quantity).python(),
    )  # fmt: skip
    shortcuts = Shortcuts(joint, quantity)

    def compute(table: Any, *cells: Any) -> Outcome:
        value = shortcuts.value(joint.read_pairs(table, cells, spill=True))
        return general.compute(table, *cells) if value is None else Outcome(value)

    return replace(general, compute=compute)


def _profile(joint: Joint, profile: Profile) -> Function:
    return _table_function(joint, profile.name, profile.doc, lambda evaluation: Outcome(evaluation.profile(profile)))


def joint_functions(joint: Joint) -> Iterator[Function]:
    """The functions that take the whole joint."""
    for name, quantity in joint.results.items():
        yield _result(joint, name, quantity)
    for profile in joint.profiles:
        yield _profile(joint, profile)
    doc = "Any one input, step or result of the joint."
    yield _table_function(joint, "VALUE", doc, _values, QUANTITY, plain=partial(_plain_values, joint))
    doc = "Where an input's value comes from: given, default, or the table of sizes or materials that supplied it."
    yield _table_function(joint, "SOURCE", doc, Evaluation.source, QUANTITY)
    yield _table_function(joint, "STEPS", "Every input and step: name, symbol, value, unit and source.", _steps)
    doc = "The joint's errors, failed criteria and warnings in words, or OK."
    yield replace(_table_function(joint, "CHECK", doc, _check, plain=partial(_check_in_full, joint)), spills=True)

    def inputs() -> list[list[Any]]:
        rows = [_input_row(joint, item) for item in joint.declared if not isinstance(item.kind, Block)]
        return [["name", "value", "unit", "note"], *rows]

    doc = "The joint's input names, defaults and units, to start a table from."
    yield Function(f"{joint.prefix}_INPUTS", doc, (), lambda: Outcome(inputs()), inputs)


def formulas_of(joint: Joint) -> Iterator[Formula]:
    for section in [*joint.sections, *joint.on_request]:
        found = [*(step.formula for step in section.steps), *section.formulas]
        yield from (formula for formula in found if formula.worksheet_name)
