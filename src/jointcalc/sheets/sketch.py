"""A joint's labelled sketch as a picture."""

import io
from functools import cache
from typing import Any

from jointcalc.catalog.figures import Dimension, Label, Level, Part
from jointcalc.catalog.joint import Joint

# It comes with matplotlib, and is narrow.
STYLE: Any = {"font.family": "STIXGeneral", "font.size": 9.5, "hatch.linewidth": 0.3}
_MATERIALS = {
    "body": ("#dfe6ee", "////"),
    "mate": ("#e9e4d8", "\\\\\\\\"),
    "seal": ("#e8923a", ""),
    "bolt": ("#aab4bf", ""),
}
_INK = "#33404f"
_THIN = {"color": _INK, "lw": 0.6, "shrinkA": 0, "shrinkB": 0}


def _draw(axes: Any, item: Part | Label | Dimension | Level) -> None:
    from matplotlib.patches import Polygon

    if isinstance(item, Part):
        color, hatch = _MATERIALS[item.material]
        axes.add_patch(Polygon(item.outline, facecolor=color, edgecolor=_INK, hatch=hatch, lw=0.8))
    elif isinstance(item, Level):
        axes.plot([item.x0, item.x1], [item.y] * 2, color=_INK, lw=0.5, dashes=(8, 2, 1, 2))
        side = "left" if item.x1 > item.x0 else "right"
        axes.annotate(f" {item.text} ", (item.x1, item.y), ha=side, va="center", annotation_clip=False)
    elif isinstance(item, Dimension):
        axes.annotate("", item.start, item.end, arrowprops={"arrowstyle": "<->", "mutation_scale": 6, **_THIN})
        middle = (item.start[0] + item.end[0]) / 2, (item.start[1] + item.end[1]) / 2
        upright = item.start[0] == item.end[0]
        box = {"facecolor": "white", "edgecolor": "none", "pad": 0.5, "alpha": 0.85}
        axes.annotate(item.text, middle, (-4, 0) if upright else (0, 7), textcoords="offset points",
                      ha="right" if upright else "center", va="center", bbox=box)  # fmt: skip
        axes.update_datalim([item.start, item.end])
    else:
        leader = {"arrowstyle": "-", **_THIN} if item.to else None
        axes.annotate(item.text, item.to or item.at, item.at, ha="center", va="center", arrowprops=leader)
        axes.update_datalim([item.at])


def _fit(axes: Any, width: float, height: float) -> None:
    """The drawing is scaled until it fills the figure with its labels, which keep their size."""
    from matplotlib.text import Text
    from matplotlib.transforms import Bbox

    (x, y), size = axes.dataLim.get_points().mean(axis=0), max(axes.dataLim.size / (width, height)) * 1.2
    for _ in range(4):
        axes.set(xlim=(x - size * width / 2, x + size * width / 2), ylim=(y - size * height / 2, y + size * height / 2))
        for label in axes.texts:
            label.update_positions(axes.figure.canvas.get_renderer())
        labels = [Text.get_window_extent(label) for label in axes.texts if label.get_text()]
        inked = Bbox.union([*labels, axes.dataLim.transformed(axes.transData)])
        x, y = axes.transData.inverted().transform(inked.get_points().mean(axis=0))
        size *= 1.025 * max(inked.size / axes.bbox.size)


def figure_of(joint: Joint, width: float, height: float) -> Any:
    """Of that size in points. Make and save it under STYLE."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = FigureCanvasAgg(Figure(figsize=(width / 72, height / 72), dpi=200)).figure
    axes = figure.add_axes((0, 0, 1, 1))
    axes.set_axis_off()
    for item in joint.sketch:
        _draw(axes, item)
    _fit(axes, width, height)
    return figure


@cache
def png(joint: Joint, width: float, height: float) -> bytes:
    from matplotlib import rc_context

    with rc_context(STYLE):
        stream = io.BytesIO()
        figure_of(joint, width, height).savefig(stream, format="png", transparent=True, metadata={"Software": None})
    return stream.getvalue()
