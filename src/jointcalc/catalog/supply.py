"""Inputs that a table supplies where they are left blank: the dimensions of a size, the modulus of a material."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from jointcalc.catalog.curve import Whole
from jointcalc.catalog.distinct import Answers, answers_of
from jointcalc.catalog.expression import given, missing
from jointcalc.catalog.formula import Parameter, read_arguments
from jointcalc.catalog.function import Argument, Function
from jointcalc.catalog.kinds import Kind, Value
from jointcalc.catalog.outcome import REQUIRED, Fault, Outcome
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


def _look_up(function: Callable[..., Any], arguments: Sequence[Value]) -> Answers:
    """The function gets None for what is absent."""
    return answers_of(lambda *values: function(*map(_plain, values)), arguments)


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

    def _answer(self, *values: Any) -> Found | None:
        return self.find(*values) if any(key is not None for key in values[: len(self.keys)]) else None

    def of_one(self, arguments: Sequence[Value]) -> Found | InputError | None:
        """What the table has for one design. None where no key is given."""
        return _look_up(self._answer, arguments).distinct[0]

    def overruled(self, typed: Value, arguments: Sequence[Value]) -> Value:
        """Where a typed value stands in the place of another that the table has."""

        def differs(own: Any, *values: Any) -> bool:
            if own is None or not (found := self._answer(*values)):
                return False
            return (
                own != found.value if isinstance(own, str) else abs(own - found.value) > SAME_WITHIN * abs(found.value)
            )

        # Where the table has nothing, the answer is an error.
        return _look_up(differs, [typed, *arguments]).spread(lambda answer: answer is True, bool)

    def fill(self, kind: Kind, typed: Value, arguments: Sequence[Value], required: bool) -> Filled:
        """The input with its blanks filled, as far as the table goes."""

        def checked(blank: bool, *values: Any) -> Found | None:
            name, reason = self.target, ""
            try:
                if blank and (found := self._answer(*values)):
                    return Found(kind.read(name, found.value), found.source)
            except NotTabled as error:
                reason = f": {error}"
            except InputError as error:
                raise InputError(f"{name} cannot be looked up: {error}", error.code, [name, *error.inputs]) from None
            if blank and required:
                raise InputError(f"{name} is required, but has no value{reason}", inputs=[name])
            return None

        answers = _look_up(checked, [missing(typed), *arguments])
        value: Value = np.where(given(typed), typed, answers.spread(lambda found: getattr(found, "value", kind.absent)))
        return Filled(value[()], answers.spread(lambda found: getattr(found, "source", "")), answers.faults)


def lookup_function(
    name: str, doc: str, find: Callable[..., Any], source: str, *parameters: tuple[Parameter, str]
) -> Function:
    """A table as a worksheet function. Each parameter comes with its help; `find` gives a number or text."""
    declared = [parameter for parameter, _ in parameters]
    names = [parameter.name for parameter in declared]

    def compute(*cells: Any) -> Outcome:
        values, fault, _ = read_arguments(declared, cells)
        if isinstance(fault, InputError):
            return Outcome(None, fault)

        def sound(refused: Any, *plain: Any) -> Any:
            return refused or find(*plain)

        answers = _look_up(sound, [np.array(fault, dtype=object), *values.values()])
        numbers = all(isinstance(answer, float) for answer in answers.distinct)
        return Outcome(answers.spread(lambda answer: answer, float if numbers else object), answers.faults)

    def python(*arguments: Any, **named: Any) -> Any:
        cells = [*arguments, *(named.pop(own, None) for own in names[len(arguments) :])]
        if named or len(cells) > len(names):
            raise InputError(f"{name} takes {', '.join(names)}, once each", inputs=named)
        return compute(*cells).python()

    arguments = tuple(Argument(item.name, words, item.default is not REQUIRED) for item, words in parameters)
    return Function(name, doc, arguments, compute, python, source=source)
