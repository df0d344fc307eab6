"""A result with its faults beside it, so that in an array only the bad designs fail."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from jointcalc.catalog.kinds import Block, Kind, Number, Text, Value
from jointcalc.errors import NUM, InputError

# None, one InputError for every design, or an object array that holds one or None for each.
Fault = Any
REQUIRED: Any = type("Required", (), {"__repr__": lambda self: "required"})()


def fault_where(mask: Value, error: InputError) -> Fault:
    if not isinstance(mask, np.ndarray):
        return error if mask else None
    return np.where(mask, np.array(error, dtype=object), np.array(None)) if mask.any() else None


def failed(fault: Fault) -> Value:
    return fault.astype(bool) if isinstance(fault, np.ndarray) else np.bool_(fault is not None)


def first_fault(earlier: Fault, later: Fault) -> Fault:
    if earlier is None or later is None:
        return later if earlier is None else earlier
    if not isinstance(earlier, np.ndarray):
        return earlier
    return np.where(failed(earlier), earlier, np.array(later, dtype=object))


def is_array(raw: Any) -> bool:
    return isinstance(raw, list | tuple | range) or bool(getattr(raw, "ndim", 0))


def read_value(kind: Kind, name: str, raw: Any, default: Any, unit: str = "") -> tuple[Value, Fault]:
    """One argument, a single value or an array, as its kind. A default of None makes it optional."""
    if type(raw) is float or isinstance(kind, Block) or not is_array(raw):
        try:
            value = kind.read(name, raw[()] if isinstance(raw, np.ndarray) else raw, unit)
        except InputError as error:
            return kind.absent, error
        if value is not None:
            return value, None
        if default is REQUIRED:
            return kind.absent, InputError(f"{name} is required, but has no value", inputs=[name])
        return kind.absent if default is None else default, None
    # A list may mix TRUE with numbers, which numpy would turn into 1.
    array = np.array(raw, dtype=object) if isinstance(raw, list | tuple) else np.asarray(raw)
    if array.dtype == object and all(type(item) is float for item in array.flat):
        array = array.astype(float)
    if isinstance(kind, Number) and array.dtype.kind in "fiu":
        return _read_numbers(kind, name, array.astype(float, copy=False), default, unit)
    if (
        array.dtype.kind in "UO"
        and array.size > 100
        and (repeated := _read_few(kind, name, array, default, unit)) is not None
    ):
        return repeated, None
    return _read_each(kind, name, array, default, unit)


def _read_few(kind: Kind, name: str, array: np.ndarray, default: Any, unit: str) -> np.ndarray | None:
    """A long column of a few sound words, read by comparing whole arrays instead of cell by cell."""
    if not isinstance(kind, Text):
        return None
    words: list[str] = []
    codes = np.full(array.shape, -1)
    while len(words) < 8 and codes.min() < 0:
        if not isinstance(raw := array.flat[codes.argmin()], str):
            return None
        word, fault = read_value(kind, name, str(raw), default, unit)
        if fault:
            return None
        try:
            codes[array == raw] = len(words)
        except (TypeError, ValueError):
            # pandas' NA refuses to be compared.
            return None
        words.append(word)
    return np.array(words)[codes] if codes.min() >= 0 else None


def _read_numbers(kind: Number, name: str, array: np.ndarray, default: Any, unit: str) -> tuple[Value, Fault]:
    try:
        values = kind.converted(array, unit)
    except ValueError as error:
        return kind.absent, InputError(f"{name}: {error}", inputs=[name])
    if values.size and not kind.whole and kind.holds(values.min()) and kind.holds(values.max()):
        return values, None
    odd = ~kind.holds(values)
    if not odd.any():
        return values, None
    values, faults = values.copy(), np.full(values.shape, None)
    values[odd], faults[odd] = _read_each(kind, name, values[odd], default, "")
    return values, faults if faults.any() else None


def _read_each(kind: Kind, name: str, array: np.ndarray, default: Any, unit: str) -> tuple[Value, Fault]:
    seen: dict[tuple[type, Any], tuple[Value, Fault]] = {}
    values, faults = [], []
    for item in array.astype(object).ravel().tolist():
        if type(item) is not float and is_array(item):
            return kind.absent, InputError(f"{name} has rows of different lengths", inputs=[name])
        key = (type(item), str(item))
        if key not in seen:
            seen[key] = read_value(kind, name, item, default, unit)
        values.append(seen[key][0])
        faults.append(seen[key][1])
    fault = np.array(faults, dtype=object).reshape(array.shape) if any(faults) else None
    return np.array(values, dtype=float if isinstance(kind, Number) else str).reshape(array.shape), fault


def aligned(raws: dict[str, Any], labels: Any = None) -> dict[str, Any]:
    """Each pandas Series in the order of `labels`, or of the first. One that is merely numbered may go by position."""
    for name, raw in raws.items():
        if hasattr(raw, "iloc") and raw.ndim == 1:
            labels = raw.index if labels is None else labels
            if raw.index.equals(labels):
                continue
            if raw.index.is_unique and len(raw) == len(labels) and labels.isin(raw.index).all():
                raws = raws | {name: raw.reindex(labels)}
            elif not any(list(index) == list(range(len(index))) for index in (raw.index, labels)):
                raise InputError(f"{name} has other labels than the designs. Give it as a list", inputs=[name])
    return raws


def common_shape(values: dict[str, Value]) -> tuple[int, ...]:
    shapes = {name: value.shape for name, value in values.items() if type(value) is np.ndarray}
    try:
        return np.broadcast_shapes(*shapes.values()) if shapes else ()
    except ValueError:
        sizes = ", ".join(f"{name} is {'×'.join(map(str, shape))}" for name, shape in shapes.items())
        raise InputError(f"the ranges do not fit together: {sizes}", inputs=shapes) from None


class Outcome(NamedTuple):
    """A value or an array of them. `labels` is the index of the DataFrame that the designs came in."""

    value: Value
    fault: Fault = None
    labels: Any = None

    @classmethod
    def of(cls, name: str, value: Value, fault: Fault, shape: tuple[int, ...], labels: Any = None) -> "Outcome":
        """Spread a value over all the designs, and refuse what is not finite."""
        if not shape:
            finite = isinstance(value, str) or abs(value) < np.inf
        else:
            value = value if np.shape(value) == shape else np.broadcast_to(value, shape).copy()
            finite = True if value.dtype.kind in "UO" else np.isfinite(value)
        if not (finite.all() if type(finite) is np.ndarray else finite):
            error = InputError(f"{name} has no finite value for these inputs", NUM, [name])
            fault = first_fault(fault, fault_where(np.logical_not(finite), error))
        if shape and fault is not None:
            fault = np.broadcast_to(np.array(fault, dtype=object), shape)
        return cls(value, fault, labels)

    @classmethod
    def joined(cls, parts: Sequence["Outcome"], labels: Any) -> "Outcome":
        """Of several lists of designs, end to end."""
        if whole := [part for part in parts if isinstance(part.fault, InputError)]:
            return whole[0]
        values, faults = np.concatenate([part.value for part in parts]), None
        if any(part.fault is not None for part in parts):
            faults = np.concatenate([np.broadcast_to(np.array(part.fault), len(part.value)) for part in parts])
        return cls(values, faults, labels)

    def python(self) -> Any:
        """The plain value. Raises the first fault, and says which design has it."""
        if isinstance(self.fault, InputError):
            raise self.fault
        if self.fault is not None:
            place = tuple(int(index) for index in np.argwhere(failed(self.fault))[0])
            error = self.fault[place]
            design = self.labels[place[0]] if self.labels is not None else ", ".join(map(str, place))
            raise InputError(f"design {design}: {error}", error.code, error.inputs)
        return self._labelled(self.value)

    def masked(self) -> Any:
        """The plain value, with NaN for each design that has a fault."""
        blank = "" if np.asarray(self.value).dtype.kind == "U" else np.nan
        return self._labelled(np.where(failed(self.fault), blank, self.value)[()])

    def _labelled(self, value: Value) -> Any:
        if self.labels is not None and np.shape(value) == (len(self.labels),):
            import pandas as pd

            return pd.Series(value, index=self.labels)
        return value.item() if isinstance(value, np.generic) else value

    def cells(self) -> Any:
        """What a worksheet shows: one value, or a list of rows, with error values for the faults."""
        if isinstance(self.fault, InputError):
            return self.fault.code
        if not isinstance(self.value, np.ndarray):
            return self.value.item() if isinstance(self.value, np.generic) else self.value
        grid = self.value.astype(object)
        if self.fault is not None:
            bad = failed(self.fault)
            grid[bad] = np.array([error.code for error in self.fault[bad]], dtype=object)
        return grid.reshape(len(grid), -1).tolist()
