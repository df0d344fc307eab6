"""Inputs that a table supplies where they are left blank: the dimensions of a size, the modulus of a material."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from jointcalc.catalog.curve import Whole
from jointcalc.catalog.expression import given, missing
from jointcalc.catalog.formula import Parameter
from jointcalc.catalog.function import Argument, Function
from jointcalc.catalog.kinds import Kind, Value
from jointcalc.catalog.outcome import REQUIRED, Fault, Outcome, common_shape, first_fault, read_value
from jointcalc.errors import InputError

# Where an input's value came from, if not from a table.
GIVEN, DEFAULT, OVERRULED = "given", "default", "given, not the table's"
# A typed number within this share of the table's is the same one, rounded.
SAME_WITHIN = 0.002


@dataclass(frozen=True)
class Found:
    """`source` names the table and its row, for a checker."""

    value: Value
    source: str


class NotTabled(InputError):
    """A table has no such value. That is an error only for an input that has no default to fall back on."""


def _plain(value: Any) -> Any:
    return None if value != value or value == "" or (isinstance(value, Whole) and not value) else value


def for_each(function: Callable[..., Any], arguments: Sequence[Value]) -> np.ndarray:
    """A function of plain values, run once for each distinct design. It gets None for what is absent.

    The array holds its results, and the InputErrors that it raised.
    """

    @cache
    def answer(*values: Any) -> Any:
        try:
            return function(*values)
        except InputError as error:
            return error

    columns = np.broadcast_arrays(*(np.asarray(argument) for argument in arguments))
    answers = np.empty(columns[0].size, dtype=object)
    rows = zip(*(map(_plain, column.ravel().tolist()) for column in columns), strict=True)
    answers[:] = [answer(*row) for row in rows]
    return answers.reshape(columns[0].shape)


def _faults(answers: Sequence[Any], shape: tuple[int, ...]) -> Fault:
    errors = [answer if isinstance(answer, InputError) else None for answer in answers]
    return np.array(errors, dtype=object).reshape(shape)[()] if any(errors) else None


class Filled(NamedTuple):
    value: Value
    source: Value
    fault: Fault


@dataclass(frozen=True)
class Supply:
    """The input `target` is looked up where it is blank and one of the inputs `keys` is given.

    `find` takes the keys, then the nodes `also`, and gives a Found. It raises NotTabled where the table has nothing,
    and InputError where the design must be refused.
    """

    target: str
    find: Callable[..., Found]
    keys: tuple[str, ...]
    also: tuple[str, ...] = ()

    @property
    def reads(self) -> tuple[str, ...]:
        return self.keys + self.also

    def answer(self, *values: Any) -> Found | None:
        return self.find(*values) if any(key is not None for key in values[: len(self.keys)]) else None

    def overruled(self, typed: Value, arguments: Sequence[Value]) -> Value:
        """Where a typed value stands in the place of another that the table has."""

        def differs(own: Any, *values: Any) -> bool:
            if own is None or not (found := self.answer(*values)):
                return False
            return (
                own != found.value if isinstance(own, str) else abs(own - found.value) > SAME_WITHIN * abs(found.value)
            )

        # Where the table has nothing, the answer is an error.
        return np.equal(for_each(differs, [typed, *arguments]), True)

    def fill(self, kind: Kind, typed: Value, arguments: Sequence[Value], required: bool) -> Filled:
        """The input with its blanks filled, as far as the table goes."""

        def checked(blank: bool, *values: Any) -> Found | None:
            name, reason = self.target, ""
            try:
                if blank and (found := self.answer(*values)):
                    return Found(kind.read(name, found.value), found.source)
            except NotTabled as error:
                reason = f": {error}"
            except InputError as error:
                raise InputError(f"{name} cannot be looked up: {error}", error.code, [name, *error.inputs]) from None
            if blank and required:
                raise InputError(f"{name} is required, but has no value{reason}", inputs=[name])
            return None

        answers = for_each(checked, [missing(typed), *arguments])
        flat = answers.ravel().tolist()
        found = [answer if type(answer) is Found else Found(kind.absent, "") for answer in flat]
        value = np.array([item.value for item in found]).reshape(answers.shape)
        source = np.array([item.source for item in found]).reshape(answers.shape)
        return Filled(np.where(given(typed), typed, value)[()], source[()], _faults(flat, answers.shape))


def lookup_function(
    name: str, doc: str, find: Callable[..., Any], source: str, *parameters: tuple[Parameter, str]
) -> Function:
    """A table as a worksheet function. Each parameter comes with its help; `find` gives a number or text."""
    names = [parameter.name for parameter, _ in parameters]

    def compute(*cells: Any) -> Outcome:
        values, fault = {}, None
        for (parameter, _), cell in zip(parameters, cells, strict=True):
            values[parameter.name], later = read_value(parameter.kind, parameter.name, cell, parameter.default)
            fault = first_fault(fault, later)
        shape = common_shape(values)
        if isinstance(fault, InputError):
            return Outcome(None, fault)

        def sound(refused: Any, *plain: Any) -> Any:
            return refused or find(*plain)

        answers = for_each(sound, [np.array(fault, dtype=object), *values.values()])
        flat = answers.ravel().tolist()
        numbers = all(isinstance(answer, float) for answer in flat)
        return Outcome((answers.astype(float) if numbers else answers)[()], _faults(flat, shape))

    def python(*arguments: Any, **named: Any) -> Any:
        cells = [*arguments, *(named.pop(own, None) for own in names[len(arguments) :])]
        if named or len(cells) > len(names):
            raise InputError(f"{name} takes {', '.join(names)}, once each", inputs=named)
        return compute(*cells).python()

    arguments = tuple(Argument(item.name, words, item.default is not REQUIRED) for item, words in parameters)
    return Function(name, doc, arguments, compute, python, source=source)
