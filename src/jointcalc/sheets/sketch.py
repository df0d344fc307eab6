"""A joint's labelled sketch as a picture."""

import math
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from jointcalc.catalog.declaration import Declaration
from jointcalc.catalog.figures import Dimension, Label, Level, Part, Point, Sketch
from jointcalc.system import drawing

# The colour of each, and the slope of its hatching.
_MATERIALS = {"body": ("#dfe6ee", 45), "mate": ("#e9e4d8", -45), "seal": ("#e8923a", 0), "bolt": ("#aab4bf", 0)}
_INK = "#33404f"
_THIN = {"stroke": _INK, "stroke_width": 0.6}
_HALF_HEIGHT, _MARGIN = 0.6 * drawing.FONT_POINTS, 2


class _Words(NamedTuple):
    """Their middle is so many points `off` a place in the sketch."""

    text: str
    at: Point
    off: Point = (0, 0)


def _words_of(item: Label | Dimension | Level) -> _Words:
    aside = drawing.text_width(item.text) / 2 + 3
    if isinstance(item, Level):
        return _Words(item.text, (item.x1, item.y), (aside if item.x1 > item.x0 else -aside, 0))
    if isinstance(item, Dimension):
        middle = (item.start[0] + item.end[0]) / 2, (item.start[1] + item.end[1]) / 2
        return _Words(item.text, middle, (-aside, 0) if item.start[0] == item.end[0] else (0, -7))
    return _Words(item.text, item.at)


def _ink(sketch: Sketch, scale: float) -> Iterator[Point]:
    """The corners of all that is drawn, in points and with y downward."""
    for item in sketch:
        places = item.outline if isinstance(item, Part) else item[1:] if isinstance(item, Dimension) else ()
        yield from ((scale * x, -scale * y) for x, y in places)
        if not isinstance(item, Part):
            text, (x, y), (right, down) = _words_of(item)
            for side in (-1, 1):
                yield scale * x + right + side * drawing.text_width(text) / 2, -scale * y + down + side * _HALF_HEIGHT


def _fitted(sketch: Sketch, width: float, height: float) -> Callable[[Point], Point]:
    """The drawing is scaled until it fills the frame with its labels, which keep their size."""
    scale = 1e6
    for _ in range(12):
        xs, ys = zip(*_ink(sketch, scale), strict=True)
        scale *= min((width - 2 * _MARGIN) / (max(xs) - min(xs)), (height - 2 * _MARGIN) / (max(ys) - min(ys)))
    left, top = (width - max(xs) - min(xs)) / 2, (height - max(ys) - min(ys)) / 2
    return lambda point: (left + scale * point[0], top - scale * point[1])


def _arrowhead(tip: Point, tail: Point) -> str:
    heading = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
    barbs = [(tip[0] + 3.5 * math.cos(heading + turn), tip[1] + 3.5 * math.sin(heading + turn)) for turn in (-0.4, 0.4)]
    return drawing.shape("polyline", [barbs[0], tip, barbs[1]], **_THIN)


def _leader(text: str, start: Point, end: Point) -> str:
    """It begins at the edge of the words."""
    across, down = end[0] - start[0], end[1] - start[1]
    hidden = 1 / max(abs(across) / (drawing.text_width(text) / 2 + 1), abs(down) / _HALF_HEIGHT, 1)
    return drawing.shape("polyline", [(start[0] + hidden * across, start[1] + hidden * down), end], **_THIN)


def _lines(item: Part | Label | Dimension | Level, place: Callable[[Point], Point]) -> Iterator[str]:
    if isinstance(item, Part):
        yield drawing.shape(
            "polygon", map(place, item.outline), fill=f"url(#{item.material})", stroke=_INK, stroke_width=0.8
        )
    elif isinstance(item, Level):
        ends = map(place, [(item.x0, item.y), (item.x1, item.y)])
        yield drawing.shape("polyline", ends, stroke=_INK, stroke_width=0.5, stroke_dasharray="5 1.5 0.7 1.5")
    elif isinstance(item, Dimension):
        start, end = place(item.start), place(item.end)
        yield from (drawing.shape("polyline", [start, end], **_THIN), _arrowhead(start, end), _arrowhead(end, start))
    elif item.to:
        yield _leader(item.text, place(item.at), place(item.to))


def _hatching() -> Iterator[str]:
    for name, (colour, slope) in _MATERIALS.items():
        line = drawing.shape("polyline", [(2, 0), (2, 4)], stroke=_INK, stroke_width=0.3) * bool(slope)
        tile = drawing.element("rect", x=-1, y=-1, width=6, height=6, fill=colour) + line
        turn = {"patternUnits": "userSpaceOnUse", "patternTransform": f"rotate({slope})"}
        yield drawing.element("pattern", tile, id=name, width=4, height=4, **turn)


@cache
def svg(joint: Declaration, width: float, height: float) -> str:
    """Of that size in points."""
    place = _fitted(joint.sketch, width, height)
    parts = [*_hatching(), *(line for item in joint.sketch for line in _lines(item, place))]
    for text, at, off in (_words_of(item) for item in joint.sketch if not isinstance(item, Part)):
        (x, y), half = place(at), drawing.text_width(text) / 2
        if off[1]:
            ground = {"x": x - half, "y": y - 11.5, "width": 2 * half, "height": 9, "fill": "white", "opacity": 0.85}
            parts.append(drawing.element("rect", "", **ground))
        parts.append(drawing.text(text, (x + off[0], y + off[1])))
    return drawing.svg(width, height, parts)


@cache
def png(joint: Declaration, width: float, height: float) -> bytes:
    return drawing.as_png(svg(joint, width, height), 200)
