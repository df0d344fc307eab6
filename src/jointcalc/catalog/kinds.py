"""What a value may be: its unit and range, or its choices. Formulas carry these in their annotations."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any

import numpy as np

from jointcalc.catalog.curve import Curve
from jointcalc.errors import ERROR_TEXTS, NUM, CellError, InputError, one_of
from jointcalc.reading.names import plain_name, split_header
from jointcalc.reading.values import figure, in_unit, is_blank, is_nan

# A number, an array of numbers, or a symbol being traced into an equation: formulas cannot tell which.
Value = Any
_LOAD_UNITS = ("N", "MPa", "N·m", "N·mm")


def pass_on_error(name: str, raw: object) -> None:
    if isinstance(raw, str) and (isinstance(raw, CellError) or raw in ERROR_TEXTS):
        raise InputError(f"{name} holds the error {raw}", CellError(raw), [name])


class Kind:
    """The base of all kinds. `absent` stands in for an optional value that was not given."""

    unit: str = ""
    absent: Any = ""

    def read(self, name: str, raw: Any, unit: str = "") -> Any:
        """One cell's value as this kind, or None for a blank."""
        if is_blank(raw):
            return None
        pass_on_error(name, raw)
        try:
            return self._convert(name, raw, unit)
        except InputError:
            raise
        except (ValueError, OverflowError) as error:
            raise InputError(f"{name}: {error}", inputs=[name]) from None

    def _convert(self, name: str, raw: Any, unit: str) -> Any:
        raise NotImplementedError

    def describe(self) -> str:
        raise NotImplementedError


@dataclass(frozen=True)
class Number(Kind):
    """A number between `low` and `high`, both left out unless `closed`. Outside `usual` the unit looks wrong.

    A `difference` of temperatures is converted without the zero of their scales. For a `load`, NaN is an error and not
    a blank, since it is what a failed merge of two tables leaves behind.
    """

    unit: str = ""
    low: float = -math.inf
    high: float = math.inf
    closed: bool = False
    whole: bool = False
    usual: tuple[float, float] | None = None
    difference: bool = False
    load: bool = False
    absent = np.float64("nan")

    def converted(self, number: Value, unit: str) -> Value:
        return in_unit(number, unit, self.unit, self.difference)

    def holds(self, value: Value) -> Value:
        if self.closed:
            inside = (value >= self.low) & ((value <= self.high) if self.high < math.inf else (value < math.inf))
        else:
            inside = (value > self.low) & (value < self.high)
        return inside & (np.floor(value) == value) if self.whole else inside

    def read(self, name: str, raw: Any, unit: str = "") -> Any:
        # Nearly every value is a plain float well inside its range, and Excel waits on each.
        plain = type(raw) is float and (not unit or unit == self.unit) and self.low < raw < self.high
        if plain and (not self.whole or raw.is_integer()):
            return np.float64(raw)
        if self.load and is_nan(raw):
            raise InputError(f"{name} is empty (NaN). Give a number, which for a load may be 0", inputs=[name])
        return super().read(name, raw, unit)

    def _convert(self, name: str, raw: Any, unit: str) -> np.float64:
        value = np.float64(self.converted(*figure(raw, unit)))
        if not self.holds(value):
            raise InputError(f"{name} = {value:g} must be {self.limits() or 'finite'}", NUM, [name])
        return value

    def limits(self) -> str:
        words = ("at least", "at most") if self.closed else ("above", "below")
        ends = [
            f"{word} {end:g}" for word, end in zip(words, (self.low, self.high), strict=True) if abs(end) < math.inf
        ]
        return ("a whole number, " if self.whole else "") + " and ".join(ends)

    def describe(self) -> str:
        return ", ".join(filter(None, [self.unit, self.limits()])) or "a number"


@dataclass(frozen=True)
class Text(Kind):
    """Text that `parse` puts into its standard spelling. `choices` are what a sheet offers in its list.

    `sizes` gives a choice's limits of size, for the lookups that take a size too. `examples` are for messages.
    Where any text is taken, `knows` tells the usual ones from the rest.
    `marked` completes a text by the heading or unit that it stands under.
    """

    choices: tuple[str, ...] = ()
    parse: Callable[[str], str] | None = None
    sizes: Callable[[str], Sequence[float]] | None = None
    examples: str = ""
    knows: Callable[[str], bool] = bool
    marked: Callable[[str, str], str] | None = None

    def _convert(self, name: str, raw: Any, unit: str) -> str:
        # A bolt class arrives as the number 10.9 as often as it does as text.
        text = f"{raw:g}" if isinstance(raw, float) else str(raw).strip()
        if self.parse:
            return self.parse(self.marked(text, unit) if self.marked else text)
        spelled = plain_name(text).replace(",", ".")
        if spelled not in self.choices:
            raise ValueError(f'"{text}" is not {self.describe()}')
        return spelled

    def describe(self) -> str:
        if self.parse:
            return f"text such as {self.examples or f'{self.choices[0]} or {self.choices[-1]}'}"
        return one_of(self.choices) if self.choices else "text"


class Block(Kind):
    """A range that is taken whole instead of being spread over designs. It goes beside a table, as an override."""


@dataclass(frozen=True)
class Points(Block):
    """A curve in two columns."""

    x: Number
    y: Number
    absent = Curve()

    def _convert(self, name: str, raw: Any, unit: str) -> Curve | None:
        if isinstance(raw, Curve):
            return raw or None
        grid = np.array(raw, dtype=object)
        if grid.ndim != 2 or grid.shape[1] != 2:
            raise ValueError(f"must be {self.describe()}")
        rows = [row for row in grid.tolist() if not all(map(is_blank, row))]
        x_unit = y_unit = ""
        if rows and all(isinstance(cell, str) and cell.strip()[:1].isalpha() for cell in rows[0]):
            x_unit, y_unit = (split_header(cell)[1] for cell in rows.pop(0))
        points = [(self.x.read(name, x, x_unit), self.y.read(name, y, y_unit)) for x, y in rows]
        if any(x is None or y is None for x, y in points):
            raise ValueError("a point of the curve has only one of its two values")
        return Curve.through(points) if points else None

    def describe(self) -> str:
        return f"a range of two columns: {self.x.unit} and {self.y.unit}"


def kind_of(annotation: Any) -> Kind:
    """The kind inside an annotation such as `Length`."""
    for extra in getattr(annotation, "__metadata__", ()):
        if isinstance(extra, Kind):
            return extra
    raise TypeError(f"{annotation!r} names no kind: annotate with Length, Force or the like")


def with_nan_refused(kind: Kind, default: Any, load: bool = False) -> Kind:
    """The kind of an argument or input, marked as a load if it is declared as one, or if a blank means no force."""
    if not isinstance(kind, Number):
        return kind
    zero_force = isinstance(default, int | float) and default == 0 and kind.unit in _LOAD_UNITS and not kind.usual
    return replace(kind, load=True) if load or zero_force else kind


def positive(unit: str = "", usual: tuple[float, float] | None = None) -> Number:
    return Number(unit, 0, usual=usual)


def not_negative(unit: str = "") -> Number:
    return Number(unit, 0, closed=True)


Length = Annotated[Value, positive("mm")]
Diameter = Annotated[Value, positive("mm", usual=(2, 20_000))]
Distance = Annotated[Value, not_negative("mm")]
Offset = Annotated[Value, Number("mm")]
Area = Annotated[Value, positive("mm²")]
SignedArea = Annotated[Value, Number("mm²")]
Volume = Annotated[Value, positive("mm³")]
SignedVolume = Annotated[Value, Number("mm³")]
Inertia = Annotated[Value, positive("mm⁴")]
Decay = Annotated[Value, positive("1/mm")]
Force = Annotated[Value, Number("N")]
Load = Annotated[Value, positive("N")]
Clamp = Annotated[Value, not_negative("N")]
Moment = Annotated[Value, Number("N·mm")]
TwistStiffness = Annotated[Value, positive("N·mm")]
LineLoad = Annotated[Value, Number("N/mm")]
Stiffness = Annotated[Value, positive("N/mm")]
Compliance = Annotated[Value, positive("mm/N")]
Flexibility = Annotated[Value, Number("mm/N")]
Pressure = Annotated[Value, not_negative("MPa")]
Stress = Annotated[Value, Number("MPa")]
Strength = Annotated[Value, positive("MPa", usual=(10, 5000))]
Modulus = Annotated[Value, positive("MPa", usual=(5000, 700_000))]
Hardening = Annotated[Value, Number("MPa", 0, closed=True, usual=(0, 100_000))]
Poisson = Annotated[Value, Number("", 0, 0.49, closed=True)]
Friction = Annotated[Value, Number("", 0, 1, closed=True)]
Share = Annotated[Value, Number("", 0, 1, closed=True)]
Ratio = Annotated[Value, Number()]
Factor = Annotated[Value, positive()]
Count = Annotated[Value, Number("", 1, closed=True, whole=True)]
Angle = Annotated[Value, Number("deg", 0, 90)]
Temperature = Annotated[Value, Number("°C", -273.15, usual=(-270, 700))]
Expansion = Annotated[Value, Number("1/K", 0, 1e-3, closed=True, usual=(4e-7, 4e-5))]
Rotation = Annotated[Value, Number("rad")]
Words = Annotated[Value, Text()]
