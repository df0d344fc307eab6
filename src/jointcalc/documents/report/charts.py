"""A report's charts, with the legend beside the curves."""

import math
from collections.abc import Iterator, Sequence
from itertools import cycle, groupby
from typing import Any, NamedTuple

import numpy as np

from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.figures import Chart, Point
from jointcalc.catalog.formula import Term
from jointcalc.catalog.unit_systems import UnitSystem
from jointcalc.errors import InputError
from jointcalc.system import drawing

# Points: the picture, and the frame of the curves in it.
_WIDTH, _HEIGHT = 490, 190
_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 325, 7, 158
# Told apart in grey print too, by their dashes.
_STROKES = [
    ("#1F5FA8", "none"), ("#D9781E", "5 2.5"), ("#2E8B57", "1.5 2"), ("#7A4FA3", "7 2 1.5 2"), ("#666666", "10 3"),
    ("#17A2B8", "5 2 1.5 2 1.5 2"),
]  # fmt: skip
_MARKERS = [("#B3261E", 4), ("#222222", 12), ("#7A4FA3", 3)]
_Line = tuple[str, Any, Any]


class _Axis(NamedTuple):
    """`start` and `end` are where its first and last tick lie in the picture."""

    ticks: list[float]
    start: float
    end: float

    @classmethod
    def over(cls, values: Sequence[float], start: float, end: float) -> "_Axis":
        """
        >>> _Axis.over([0.3, 47], 0, 100).ticks
        [0.0, 10.0, 20.0, 30.0, 40.0, 50.0]
        """
        low, high = min(values), max(values)
        span = max(high - low, 1e-3 * abs(high)) or 1.0
        decade = 10.0 ** math.floor(math.log10(span / 6))
        step = next(decade * multiple for multiple in (1, 2, 5, 10) if decade * multiple >= span / 6)
        first = math.floor(low / step + 1e-9)
        last = max(math.ceil(high / step - 1e-9), first + 1)
        return cls([step * number for number in range(first, last + 1)], start, end)

    def place(self, value: float) -> float:
        return self.start + (self.end - self.start) * (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


def _lines(design: Evaluation, chart: Chart, system: UnitSystem) -> Iterator[_Line]:
    """Those that this design has, in the functions' units."""
    if chart.profile:
        try:
            rows = design.profile(chart.profile)[1:]
        except InputError:
            rows = []
        table = np.array([[cell if isinstance(cell, float) else np.nan for cell in row] for row in rows])
        for column in chart.columns if rows else ():
            yield system.heading(chart.profile.headings[column])[0], table[:, 0], table[:, column]
    for series in chart.series:
        term = Term(series.points, series.reads)
        if all(design.outcome(name).fault is None for name in term.needs):
            with np.errstate(all="ignore"):
                points = np.array(term.function(*map(design.get, term.reads)), dtype=float)
            yield series.name, points[:, 0], points[:, 1]


def _frame(across: _Axis, up: _Axis, x_title: str, y_title: str) -> Iterator[str]:
    def label(tick: float) -> str:
        return f"{tick:.8g}".replace("-", "−")

    for tick in across.ticks:
        x = across.place(tick)
        yield drawing.shape("polyline", [(x, _TOP), (x, _BOTTOM)], stroke="#D3DAE2", stroke_width=0.5)
        yield drawing.text(label(tick), (x, _BOTTOM + 9))
    for tick in up.ticks:
        y = up.place(tick)
        yield drawing.shape("polyline", [(_LEFT, y), (_RIGHT, y)], stroke="#D3DAE2", stroke_width=0.5)
        yield drawing.text(label(tick), (_LEFT - 4, y), "end")
    yield drawing.shape(
        "polyline", [(_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)], stroke="black", stroke_width=0.6
    )
    yield drawing.text(x_title, ((_LEFT + _RIGHT) / 2, _BOTTOM + 23))
    yield drawing.text(y_title, (0, 0), transform=f"translate(7 {(_TOP + _BOTTOM) / 2}) rotate(-90)")


def _marker(at: Point, colour: str, corners: int) -> str:
    turns = (2 * math.pi * corner / corners for corner in range(corners))
    return drawing.shape(
        "polygon", [(at[0] + 3.2 * math.sin(turn), at[1] - 3.2 * math.cos(turn)) for turn in turns], fill=colour
    )


def _is_finite(point: Point) -> bool:
    return math.isfinite(point[0] + point[1])


def svg(design: Evaluation, chart: Chart, system: UnitSystem) -> str:
    """Empty if the design has no curve to plot."""
    (x_title, x_kind), (y_title, y_kind) = map(system.heading, (chart.x_title, chart.y_title))
    lines = {
        name: [(system.shown(float(x), x_kind), system.shown(float(y), y_kind)) for x, y in zip(xs, ys, strict=True)]
        for name, xs, ys in _lines(design, chart, system)
        if np.isfinite(xs + ys).any()
    }
    if not any(len(points) > 1 for points in lines.values()):
        return ""
    xs, ys = zip(*(point for points in lines.values() for point in points if _is_finite(point)), strict=True)
    across, up = _Axis.over(xs, _LEFT, _RIGHT), _Axis.over(ys, _BOTTOM, _TOP)
    parts, strokes, markers = list(_frame(across, up, x_title, y_title)), cycle(_STROKES), cycle(_MARKERS)
    for number, (name, points) in enumerate(lines.items()):
        placed = [(across.place(x), up.place(y)) for x, y in points]
        key = (_TOP + _BOTTOM) / 2 + 14 * (number - (len(lines) - 1) / 2)
        parts.append(drawing.text(name, (_RIGHT + 46, key), "start"))
        if len(points) == 1:
            look = next(markers)
            parts += [_marker(placed[0], *look), _marker((_RIGHT + 29, key), *look)]
            continue
        colour, dashes = next(strokes)
        runs: list[list[Point]] = [list(run) for finite, run in groupby(placed, _is_finite) if finite]
        runs.append([(_RIGHT + 16, key), (_RIGHT + 42, key)])
        for run in runs:
            parts.append(drawing.shape("polyline", run, stroke=colour, stroke_width=1.4, stroke_dasharray=dashes))
    return drawing.svg(_WIDTH, _HEIGHT, parts)
