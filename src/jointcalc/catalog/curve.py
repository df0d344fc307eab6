"""Ranges that are taken whole, such as a user's own measured curve."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any


class Whole:
    """What was read from such a range. One serves every design of a call, and an empty one is false."""

    def rows(self) -> list[list[Any]]:
        """Cells that read as the same again."""
        raise NotImplementedError


@dataclass(frozen=True)
class Curve(Whole):
    """Points with rising x."""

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

    def rows(self) -> list[list[Any]]:
        return [[float(x), float(y)] for x, y in zip(self.x, self.y, strict=True)]

    def __bool__(self) -> bool:
        return bool(self.x)
