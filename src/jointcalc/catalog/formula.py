"""A formula: one typed function that carries its symbol, unit, valid range and source."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce, update_wrapper
from itertools import islice
from types import FunctionType
from typing import Any, Literal, NamedTuple

import numpy as np

from jointcalc.catalog.distinct import answers_of
from jointcalc.catalog.expression import Expr
from jointcalc.catalog.kinds import Kind, Number, Value, kind_of, with_nan_refused
from jointcalc.catalog.outcome import (
    REQUIRED,
    Fault,
    Outcome,
    aligned,
    common_shape,
    failed,
    fault_where,
    first_fault,
    read_value,
)
from jointcalc.errors import NUM, CellError, InputError

# algebra: numpy on whole arrays, which can be traced. solver: any Python, run for one design at a time.
# lookup: any Python on a text and perhaps a size, which a portable sheet tabulates over that text's choices.
Method = Literal["algebra", "solver", "lookup"]


class Parameter(NamedTuple):
    name: str
    kind: Kind
    default: Any = REQUIRED


class Term:
    """A small function of named values, usually a lambda. A default of None lets that value be absent."""

    def __init__(
        self, function: Callable[..., Any], reads: Sequence[str] = (), needs: Sequence[str] | None = None
    ) -> None:
        self.function = function
        parameters = [] if reads else _arguments(function)
        self.reads = tuple(reads) or tuple(name for name, _, _ in parameters)
        self.needs = tuple(reads) or tuple(name for name, _, default in parameters if default is not None)
        if needs is not None:
            self.needs = tuple(needs)

    def trace(self) -> Any:
        return self.function(*(Expr("name", name) for name in self.reads))

    def renamed(self, names: Mapping[str, str]) -> "Term":
        """The same function of other nodes."""
        reads, needs = ([names.get(name, name) for name in own] for own in (self.reads, self.needs))
        return Term(self.function, reads, needs)


class Rule(Term):
    """A condition on named values, with the words that go with it, and the error that a breach gives."""

    def __init__(
        self,
        function: Callable[..., Any],
        message: str,
        reads: Sequence[str] = (),
        needs: Sequence[str] | None = None,
        code: CellError = NUM,
    ) -> None:
        super().__init__(function, reads, needs)
        self.message, self.code = message, code

    def breach(self, names: Sequence[str], values: Sequence[Value], skipped: Value = False) -> Fault:
        """A fault, naming the values that clash, for each design where the condition does not hold."""
        holds = self.function(*values)
        if not isinstance(holds, np.ndarray) and holds:
            return None
        shown = (
            f"{name} = {value:g}" if isinstance(value, float) and value == value else name
            for name, value in zip(names, values, strict=True)
        )
        error = InputError(f"{self.message} ({', '.join(shown)})", self.code, names)
        return fault_where(np.logical_not(holds | skipped), error)


def summary(documented: Any) -> str:
    """The first paragraph of a docstring, on one line."""
    return " ".join((inspect.getdoc(documented) or "").split("\n\n")[0].split())


def _arguments(function: Callable[..., Any]) -> list[tuple[str, Any, Any]]:
    """The name, annotation and default of each. inspect.signature would take a tenth of our import."""
    if type(function) is not FunctionType or vars(function) or function.__code__.co_kwonlyargcount:
        found = inspect.signature(function).parameters.values()
        return [
            (item.name, item.annotation, REQUIRED if item.default is item.empty else item.default) for item in found
        ]
    names, defaults = function.__code__.co_varnames[: function.__code__.co_argcount], function.__defaults__ or ()
    padded = [*[REQUIRED] * (len(names) - len(defaults)), *defaults]
    return [(name, function.__annotations__.get(name), default) for name, default in zip(names, padded, strict=True)]


def _kind(function: Any, annotation: Any) -> Kind:
    """Under `from __future__ import annotations` an annotation is its own source text."""
    if annotation is None:
        raise TypeError(f"each argument and the result of {function.__name__} need a kind, such as Length")
    return kind_of(eval(annotation, inspect.unwrap(function).__globals__) if type(annotation) is str else annotation)


def parameters_of(function: Callable[..., Any]) -> tuple[Parameter, ...]:
    parameters = []
    for name, annotation, default in _arguments(function):
        kind = with_nan_refused(_kind(function, annotation), default)
        parameters.append(Parameter(name, kind, np.float64(default) if isinstance(default, int | float) else default))
    return tuple(parameters)


def read_arguments(
    parameters: Sequence[Parameter], arguments: Sequence[Any]
) -> tuple[dict[str, Value], Fault, tuple[int, ...]]:
    """Each argument as its kind, each design's first fault, and the shape that they have together."""
    values, faults = {}, []
    for index, (name, kind, default) in enumerate(parameters):
        values[name], fault = read_value(kind, name, arguments[index] if index < len(arguments) else None, default)
        if fault is not None:
            faults.append(fault)
    # First, since the faults of ranges that do not fit together cannot be combined.
    shape = common_shape(values)
    return values, reduce(first_fault, faults, None), shape


def packed(solver: Callable[..., Any], *records: Any) -> Callable[..., Any]:
    """A solver of NamedTuples, as a function of their fields: for those that read very many nodes."""

    def unpacked(*fields: Any) -> Any:
        remaining = iter(fields)
        return solver(*(record(*islice(remaining, len(record._fields))) for record in records))

    fields = [field for record in records for field in inspect.signature(record).parameters.values()]
    vars(unpacked)["__signature__"] = inspect.Signature([field.replace(kind=field.KEYWORD_ONLY) for field in fields])
    return unpacked


def solve_once(function: Callable[..., Any], arguments: Sequence[Value], names: Sequence[str]) -> Any:
    """Run a solver on one design. An absent value goes in as None, since NaN would defeat its cache."""
    plain = [None if item != item else item.item() if isinstance(item, np.generic) else item for item in arguments]
    try:
        return function(*plain)
    except ArithmeticError as error:
        raise InputError(f"{error} (from {', '.join(names)})", NUM, names) from None


@dataclass(eq=False)
class Formula:
    """Call it like the function it wraps, on numbers, text with units, arrays, or one DataFrame of designs."""

    function: Callable[..., Any]
    name: str
    worksheet_name: str | None
    symbol: str
    doc: str
    source: str
    parameters: tuple[Parameter, ...]
    kind: Kind
    requires: Sequence[Rule] = ()
    method: Method = "algebra"

    def __post_init__(self) -> None:
        # So that help() and doctest find the function's own docstring.
        update_wrapper(self, self.function, updated=())

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(parameter.name for parameter in self.parameters)

    def __call__(self, *arguments: Any, **named: Any) -> Any:
        if len(arguments) == 1 and hasattr(arguments[0], "columns") and len(self.names) > 1:
            frame, arguments = arguments[0], ()
            named = {name: frame[name] for name in self.names if name in frame} | named
        for name in named:
            if name not in self.names[len(arguments) :]:
                raise InputError(f"{self.name} takes {', '.join(self.names)} once each, not {name}", inputs=[name])
        ordered: list[Any] = [*arguments, *(named.get(name) for name in self.names[len(arguments) :])]
        labels = next((item.index for item in ordered if hasattr(item, "iloc") and item.ndim == 1), None)
        ordered[: len(self.names)] = aligned(dict(zip(self.names, ordered, strict=False))).values()
        return self.outcome(*ordered)._replace(labels=labels).python()

    def outcome(self, *arguments: Any) -> Outcome:
        """Read raw arguments, check them and compute."""
        if len(arguments) > len(self.parameters):
            raise InputError(f"{self.worksheet_name or self.name} takes at most {len(self.parameters)} arguments")
        values, fault, shape = read_arguments(self.parameters, arguments)
        with np.errstate(all="ignore"):
            value, fault = self.apply(tuple(values.values()), self.names, fault)
        return Outcome.of(self.name, value, fault, shape)

    def apply(
        self, values: Sequence[Value], names: Sequence[str], fault: Fault = None, skipped: Value = False
    ) -> tuple[Value, Fault]:
        """Compute from values already read. `names` are the caller's names for them, for messages."""
        for rule in self.requires:
            if not isinstance(fault, InputError):
                places = [self.names.index(name) for name in rule.reads]
                breach = rule.breach([names[at] for at in places], [values[at] for at in places], skipped)
                fault = first_fault(fault, breach)
        if isinstance(fault, InputError):
            return self.kind.absent, fault
        if self.method != "algebra":
            return self._each(values, names, fault, skipped)
        value = self.function(*values)
        return value[()] if type(value) is np.ndarray and not value.ndim else value, fault

    def _each(self, values: Sequence[Value], names: Sequence[str], fault: Fault, skipped: Value) -> tuple[Value, Fault]:
        def solved(idle: bool, *arguments: Any) -> Any:
            return np.nan if idle else solve_once(self.function, arguments, names)

        answers = answers_of(solved, [failed(fault) | skipped, *values])
        results = answers.spread(lambda answer: np.nan if isinstance(answer, InputError) else answer, float)
        return results, first_fault(fault, answers.faults)

    def trace(self, arguments: Sequence[Any]) -> Any:
        """The equation in terms of the given symbols or numbers. None for a solver or a lookup."""
        return self.function(*arguments) if self.method == "algebra" else None

    @classmethod
    def derived(cls, name: str, symbol: str, doc: str, kind: Kind, function: Callable[..., Any],
                reads: dict[str, Any], source: str = "") -> "Formula":  # fmt: skip
        """A formula that the catalogue itself makes, from named values with their defaults."""
        parameters = tuple(Parameter(read, _ANY, default) for read, default in reads.items())
        return cls(function, name, None, symbol, doc, source, parameters, kind)


_ANY = Number("any")


def formula(
    worksheet_name: str | None, symbol: str, source: str, requires: Sequence[Rule] = (), method: Method = "algebra"
) -> Callable[[Callable[..., Any]], Formula]:
    """Declare a formula. Its annotations give the units and ranges, and its docstring the help."""

    def declare(function: Callable[..., Any]) -> Formula:
        # From Python 3.14 a wrapper such as lru_cache's no longer has the annotations of its function.
        kind = _kind(function, inspect.unwrap(function).__annotations__.get("return"))
        parameters = parameters_of(function)
        name, doc = function.__name__, summary(function)
        return Formula(function, name, worksheet_name, symbol, doc, source, parameters, kind, requires, method)

    return declare
