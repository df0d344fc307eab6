"""Plain Python over an array of designs, run once for each that is distinct."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from jointcalc.catalog.kinds import Value
from jointcalc.catalog.outcome import Fault
from jointcalc.errors import InputError


class Answers(NamedTuple):
    """What the function gave, or the InputError that it raised; and each design's place among those."""

    distinct: list[Any]
    places: np.ndarray

    def spread(self, part: Callable[[Any], Any], dtype: Any = None) -> Value:
        """A part of each answer, for every design."""
        return np.array([part(answer) for answer in self.distinct], dtype=dtype)[self.places]

    @property
    def faults(self) -> Fault:
        if not any(isinstance(answer, InputError) for answer in self.distinct):
            return None
        return self.spread(lambda answer: answer if isinstance(answer, InputError) else None, object)


def answers_of(function: Callable[..., Any], arguments: Sequence[Value]) -> Answers:
    columns = np.broadcast_arrays(*(np.asarray(argument) for argument in arguments))
    varying = [column for column, argument in zip(columns, arguments, strict=True) if np.ndim(argument)]
    # One NaN is not equal to the next, and each would count as another design.
    keys = (np.where(own != own, np.array(None), own) if own.dtype.kind == "f" else own for own in varying)
    first: dict[tuple[Any, ...], int] = {}
    rows = zip(*(own.ravel().tolist() for own in keys), strict=True) if varying else [()]
    found = [first.setdefault(row, at) for at, row in enumerate(rows)]
    distinct = []
    for at in first.values():
        try:
            distinct.append(function(*(column.item(at) for column in columns)))
        except InputError as error:
            distinct.append(error)
    return Answers(distinct, np.searchsorted(list(first.values()), found).reshape(columns[0].shape))
