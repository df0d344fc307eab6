"""A user's own measured curve, given as a range of two columns."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Curve:
    """Points with rising x. One curve serves every design of a call."""

    x: tuple[float, ...] = ()
    y: tuple[float, ...] = ()

    @classmethod
    def through(cls, points: Iterable[tuple[float, float]]) -> "Curve":
        pairs = list(points)
        if len(pairs) < 2:
            raise ValueError("a curve needs at least two points")
        x, y = zip(*pairs, strict=True)
        if any(x[index] >= x[index + 1] for index in range(len(x) - 1)):
            raise ValueError("a curve's first column must rise from row to row")
        return cls(x, y)

    def __bool__(self) -> bool:
        return bool(self.x)
