"""What a joint shows besides its numbers. These only describe; `sheets` does the drawing."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

Point = tuple[float, float]


class Part(NamedTuple):
    outline: Sequence[Point]
    material: Literal["body", "mate", "seal", "bolt"] = "body"


class Label(NamedTuple):
    """Text at `at`, with a leader to `to`."""

    text: str
    at: Point
    to: Point | None = None


class Dimension(NamedTuple):
    text: str
    start: Point
    end: Point


class Level(NamedTuple):
    """A thin horizontal line from x0 to x1, named at its x1 end."""

    text: str
    y: float
    x0: float
    x1: float


Sketch = Sequence[Part | Label | Dimension | Level]


def box(x0: float, x1: float, y0: float, y1: float) -> list[Point]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


class Series(NamedTuple):
    """A line of a chart. `points` is a function of named nodes that gives its (x, y) pairs; `reads` renames them."""

    name: str
    points: Callable[..., Sequence[tuple[Any, Any]]]
    reads: Sequence[str] = ()


@dataclass(frozen=True)
class Profile:
    """A table function that spills curves: a row of headings, then `rows` rows from `solver` for one design.

    The solver reads the nodes that its arguments name. With `whole`, it gets the Evaluation, to vary it.
    """

    name: str
    headings: tuple[str, ...]
    rows: int
    solver: Callable[..., Any]
    doc: str
    whole: bool = False


@dataclass(frozen=True)
class Chart:
    """Lines from `series`, and from a profile: its first column against each of `columns`."""

    title: str
    x_title: str
    y_title: str
    series: Sequence[Series] = ()
    profile: Profile | None = None
    columns: Sequence[int] = ()


@dataclass(frozen=True)
class Comparison:
    """Nodes set side by side: for each row's title, one node under each heading."""

    title: str
    headings: Sequence[str]
    rows: Mapping[str, Sequence[str]]
    note: str = ""


@dataclass(frozen=True)
class Picture:
    """A solid model to draw: `solver` takes the Evaluation and gives a mechanics.solid.Solution."""

    title: str
    solver: Callable[..., Any]
